// The binarydft-chart element. It holds a description in a paragraph and a Plotly figure as JSON.
// The browser runs it for charts that came before this script as well as after, and whenever a notebook
// shows a cell again.

// Charts are laid out between these widths. Above them the whole picture is enlarged. Below them, a figure of the Plot
// class gets a narrow layout, and any other is scaled down.
const narrowest = 660;
const widest = 900;
const defaultHeight = 450;
// An enlarged chart takes at most this share of the window's height.
const mostOfWindow = 0.9;

const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

customElements.define("binarydft-chart", class extends HTMLElement {
    #sizes = new ResizeObserver(() => requestAnimationFrame(() => this.#fit()));
    #source;
    #description;
    #frame;
    #plot;
    #keys;
    #width;
    #height;
    #wideHeight;
    #isOurs;
    #stop;

    connectedCallback() {
        this.style.cssText = `display:block;max-width:var(--binarydft-chart-width,${widest}px)`;
        this.#sizes.observe(this);
    }

    disconnectedCallback() {
        this.#sizes.disconnect();
    }

    /** The chart as it stands, slider and zoom included, as a data URL. The format is "svg" or "png". */
    async picture(format, scale) {
        await this.#fit();
        const chart = this.#width < narrowest ? this.#figure() : this.#plot;
        return Plotly.toImage(chart, { format, scale, width: widest, height: this.#wideHeight });
    }

    async #fit() {
        const room = this.clientWidth;
        if (room === 0) {
            return;
        }
        if (!this.#plot) {
            this.#build();
        }
        const width = Math.min(Math.max(room, this.#isOurs ? 0 : narrowest), widest);
        if (width !== this.#width) {
            const staysWide = Math.min(width, this.#width ?? 0) >= narrowest;
            const draw = staysWide ? () => Plotly.relayout(this.#plot, { width }) : this.#layOut(width);
            this.drawn = this.drawn?.then(draw) ?? draw();
        }
        this.#width = width;
        const scale = Math.min(room / width, Math.max(1, mostOfWindow * innerHeight / this.#height));
        this.#plot.style.width = `${width}px`;
        this.#plot.style.transform = scale === 1 ? "" : `scale(${scale})`;
        this.#frame.style.height = `${this.#height * scale}px`;
        await this.drawn;
    }

    #build() {
        this.#description = this.querySelector("p");
        this.#source = this.querySelector("script");
        const { layout } = JSON.parse(this.#source.textContent);
        const slider = layout.sliders?.[0];
        this.#isOurs = layout.meta?.headroom !== undefined && Boolean(layout.margin && layout.xaxis && layout.yaxis);
        this.#wideHeight = layout.height ?? defaultHeight;
        this.#stop = slider && (slider.active ?? 0);

        this.#plot = element("div", { style: "transform-origin:0 0" });
        this.#frame = element("div", { style: "overflow:hidden;border-radius:6px;contain:inline-size" });
        this.#frame.setAttribute("role", "img");
        this.#frame.setAttribute("aria-label", this.#description.textContent);
        this.#frame.append(this.#plot);
        this.#description.hidden = true;
        const bar = this.#saveButtons();
        if (slider) {
            this.#keys = this.#keyboardSlider(slider);
            bar.prepend(this.#keys);
        }
        this.replaceChildren(this.#description, this.#source, this.#frame, bar);
    }

    /** A fresh copy of the figure, with the slider where it stands. */
    #figure() {
        const figure = JSON.parse(this.#source.textContent);
        const slider = figure.layout.sliders?.[0];
        if (slider && this.#isOurs) {
            const [{ visible }, { shapes, annotations, "title.text": title }] = slider.steps[this.#stop].args;
            visible.forEach((isShown, i) => figure.data[i].visible = isShown);
            Object.assign(figure.layout, structuredClone({ shapes, annotations }));
            figure.layout.title.text = title;
            slider.active = this.#stop;
        }
        return figure;
    }

    /** Works out the height at once, and returns the function that draws. */
    #layOut(width) {
        const figure = this.#figure();
        if (width < narrowest) {
            makeNarrow(figure, width);
        }
        this.#height = figure.layout.height ?? defaultHeight;
        const layout = { ...figure.layout, width, height: this.#height };
        if (matchMedia("(pointer: coarse)").matches) {
            // A finger on a chart should scroll the page.
            layout.dragmode = false;
        }
        const config = { ...figure.config, responsive: false, displaylogo: false };
        return async () => {
            await Plotly.newPlot(this.#plot, { data: figure.data, layout, config, frames: figure.frames });
            this.#plot.on("plotly_sliderchange", ({ slider }) => this.#follow(slider.active));
            this.#plot.on("plotly_sliderend", () => this.#keys.focus({ preventScroll: true }));
        };
    }

    /** Plotly's slider takes only a pointer. An unseen range control beside it takes the keys and screen readers. */
    #keyboardSlider(slider) {
        const keys = element("input", {
            type: "range",
            max: slider.steps.length - 1,
            value: this.#stop,
            style: "width:1px;height:1px;margin:0;opacity:0",
            onfocus: () => this.#frame.style.outline = keys.matches(":focus-visible") ? "3px solid #0072b2" : "",
            onblur: () => this.#frame.style.outline = "",
            oninput: () => this.#moveTo(keys.valueAsNumber),
        });
        this.#frame.style.outlineOffset = "-3px";
        keys.setAttribute("aria-label", plainText(slider.name ?? "slider"));
        keys.setAttribute("aria-valuetext", plainText(slider.steps[this.#stop].label));
        // JupyterLab has its own uses for the arrow keys.
        keys.setAttribute("data-lm-suppress-shortcuts", "true");
        return keys;
    }

    #moveTo(stop) {
        this.#follow(stop);
        this.drawn = this.drawn.then(async () => {
            const { method = "restyle", args } = this.#plot.layout.sliders[0].steps[stop];
            if (["restyle", "relayout", "update", "animate"].includes(method)) {
                await Plotly[method](this.#plot, ...args);
            }
            await Plotly.relayout(this.#plot, { "sliders[0].active": stop });
        });
    }

    /** Each stop of Plot.Slider carries its own description as its value. */
    #follow(stop) {
        const { label, value } = this.#plot.layout.sliders[0].steps[stop];
        this.#stop = stop;
        this.#keys.value = stop;
        this.#keys.setAttribute("aria-valuetext", plainText(label));
        if (this.#isOurs && value) {
            this.#description.textContent = plainText(value);
            this.#frame.setAttribute("aria-label", this.#description.textContent);
        }
    }

    /** The first words of the description, and then the slider's setting. */
    #fileName() {
        const wordsOf = text => text.toLowerCase().match(/[\p{L}\p{N}]+(\.\d+)?/gu) ?? [];
        const setting = ["aria-label", "aria-valuetext"].map(name => this.#keys?.getAttribute(name) ?? "");
        const opening = wordsOf(this.#description.textContent).slice(0, 8);
        return [...opening, ...setting.flatMap(wordsOf)].join("-") || "chart";
    }

    async #save(format, scale) {
        let href = await this.picture(format, scale);
        if (format === "svg") {
            // XML has no &nbsp;.
            const description = element("desc", { textContent: this.#description.textContent })
                .outerHTML.replaceAll("&nbsp;", " ");
            const end = encodeURIComponent("</svg>");
            href = href.slice(0, href.lastIndexOf(end)) + encodeURIComponent(description) + end;
        }
        element("a", { href, download: `${this.#fileName()}.${format}` }).click();
    }

    #saveButtons() {
        const bar = element("div", {
            className: "binarydft-save",
            style: "text-align:right;font-size:13px;opacity:0.75",
        });
        for (const [format, scale] of [["svg", 1], ["png", 2]]) {
            bar.append(element("button", {
                textContent: `Save as ${format.toUpperCase()}`,
                style: "border:0;background:none;color:inherit;font:inherit;"
                    + "text-decoration:underline;cursor:pointer;padding:4px 8px",
                onclick: () => this.#save(format, scale),
            }));
        }
        return bar;
    }
});

/** A label without the escapes that Plotly needs. */
function plainText(label) {
    return `${label ?? ""}`.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&amp;", "&");
}
