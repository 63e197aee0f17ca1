// The binarydft-chart element. It holds a description in a paragraph and a Plotly figure as JSON.
// The browser runs it for charts that came before this script as well as after, and whenever a notebook shows a cell again.

// Charts are laid out between these widths. Outside them the whole picture is scaled, so that no label is cut.
const narrowest = 620;
const widest = 900;
const defaultHeight = 450;

customElements.define("binarydft-chart", class extends HTMLElement {
    #sizes = new ResizeObserver(() => requestAnimationFrame(() => this.#fit()));
    #frame;
    #plot;
    #width;
    #height;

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
        return Plotly.toImage(this.#plot, { format, scale, width: widest, height: this.#height });
    }

    async #fit() {
        const room = this.clientWidth;
        const width = Math.min(Math.max(room, narrowest), widest);
        if (room === 0) {
            return;
        }
        if (!this.#plot) {
            this.drawn = this.#draw(width);
        } else if (width !== this.#width) {
            this.drawn = this.drawn.then(() => Plotly.relayout(this.#plot, { width }));
        }
        this.#width = width;
        this.#plot.style.width = `${width}px`;
        this.#plot.style.transform = room === width ? "" : `scale(${room / width})`;
        this.#frame.style.height = `${this.#height * room / width}px`;
        await this.drawn;
    }

    #draw(width) {
        const description = this.querySelector("p");
        const source = this.querySelector("script");
        const figure = JSON.parse(source.textContent);
        this.#height = figure.layout.height ?? defaultHeight;

        this.#plot = Object.assign(document.createElement("div"), { style: "transform-origin:0 0" });
        this.#frame = Object.assign(document.createElement("div"), { style: "overflow:hidden;border-radius:6px;contain:inline-size" });
        this.#frame.setAttribute("role", "img");
        this.#frame.setAttribute("aria-label", description.textContent);
        this.#frame.append(this.#plot);
        description.hidden = true;
        this.replaceChildren(description, source, this.#frame, this.#saveButtons(description.textContent));

        const layout = { ...figure.layout, width, height: this.#height };
        if (matchMedia("(pointer: coarse)").matches) {
            // A finger on a chart should scroll the page.
            layout.dragmode = false;
        }
        const config = { ...figure.config, responsive: false, displaylogo: false };
        return Plotly.newPlot(this.#plot, { data: figure.data, layout, config, frames: figure.frames });
    }

    #saveButtons(description) {
        const name = description.toLowerCase().match(/[\p{L}\p{N}]+/gu)?.slice(0, 8).join("-") ?? "chart";
        const bar = Object.assign(document.createElement("div"), { className: "binarydft-save", style: "text-align:right;font-size:13px;opacity:0.75" });
        for (const [format, scale] of [["svg", 1], ["png", 2]]) {
            bar.append(Object.assign(document.createElement("button"), {
                textContent: `Save as ${format.toUpperCase()}`,
                style: "border:0;background:none;color:inherit;font:inherit;text-decoration:underline;cursor:pointer;padding:4px 8px",
                onclick: async () => Object.assign(document.createElement("a"), {
                    href: await this.picture(format, scale),
                    download: `${name}.${format}`,
                }).click(),
            }));
        }
        return bar;
    }
});
