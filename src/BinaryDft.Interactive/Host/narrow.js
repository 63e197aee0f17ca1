// Lays out a figure of the Plot class again for a narrow screen: smaller type, shorter lines, and panels in one column.
// Plotly breaks no lines and leaves no room for a title, so the sizes are worked out here. All are in pixels.

const narrow = {
    type: 13,
    titleType: 15,
    line: 20,
    margin: 12,
    axisMargin: 58,
    axisGap: 58,
    tallestPanel: 250,
    markerScale: 0.7,
};

/** The width of a label as Plotly will draw it. */
function textWidth(label, size, family) {
    const pen = document.createElement("canvas").getContext("2d");
    pen.font = `${size}px ${family}`;
    return pen.measureText(label.replace(/&\w+;/g, "&")).width;
}

/** The lines of a label, broken afresh. */
function linesOf(label, fits) {
    const lines = [];
    for (const word of label.split(/<br>| /)) {
        if (lines.length > 0 && fits(`${lines.at(-1)} ${word}`)) {
            lines[lines.length - 1] += ` ${word}`;
        } else {
            lines.push(word);
        }
    }
    return lines;
}

/** Breaks the labels that the holders keep under a key, and returns the height of the tallest. */
function rewrap(holders, key, size, family, room) {
    let most = 0;
    for (const holder of holders) {
        const lines = linesOf(holder[key] ?? "", line => textWidth(line, size, family) <= room);
        holder[key] = lines.join("<br>");
        most = Math.max(most, lines.length);
    }
    return most * narrow.line;
}

/** Entries that overflow one row are set in columns as wide as the widest. */
function legendHeight({ data, layout }, room) {
    const symbol = 46;
    const names = new Set(data.filter(trace => trace.showlegend).map(trace => trace.name));
    const widths = [...names].map(name => symbol + textWidth(name, narrow.type, layout.font.family));
    const fitsOneRow = widths.reduce((sum, width) => sum + width, 0) <= room;
    const columns = fitsOneRow ? names.size : Math.floor(room / Math.max(...widths));
    return Math.ceil(names.size / Math.max(1, columns)) * narrow.line;
}

/** Puts the panels one under another, and returns the height that they take together. */
function stackPanels(layout, headingHeight) {
    const area = layout.height - layout.margin.t - layout.margin.b;
    const panels = Object.keys(layout).filter(key => /^yaxis\d*$/.test(key))
        .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
        .map(key => ({ x: layout[key.replace("y", "x")], y: layout[key] }));
    // Strips that share one horizontal axis are one under another already.
    if (panels.some(({ x }) => x === undefined)) {
        return area;
    }
    const gap = headingHeight + (layout.xaxis.visible === false ? narrow.margin : narrow.axisGap);
    const shareOf = ({ domain = [0, 1] }) => domain[1] - domain[0];
    const heights = panels.map(({ y }) => Math.min(shareOf(y) * area, narrow.tallestPanel));
    const total = heights.reduce((sum, height) => sum + gap + height);
    let above = 0;
    panels.forEach(({ x, y }, i) => {
        x.domain = [0, 1];
        y.domain = [Math.max(0, 1 - (above + heights[i]) / total), 1 - above / total];
        // Panels in a row may have shared the label of the first.
        y.title ??= layout.yaxis.title;
        for (const title of [x.title, y.title].filter(title => title)) {
            title.font = { ...title.font, size: narrow.type };
        }
        above += heights[i] + gap;
    });
    return total;
}

/** Changes the figure, and the titles and headings that its slider will put in. */
function makeNarrow(figure, width) {
    const { data, layout } = figure;
    const family = layout.font.family;
    const stops = (layout.sliders?.[0].steps ?? []).map(step => step.args[1]);
    const left = layout.yaxis.visible === false ? narrow.margin : narrow.axisMargin;
    const titleRoom = width - 2 * narrow.margin;
    const titleHeight = Math.max(
        rewrap([layout.title], "text", narrow.titleType, family, titleRoom),
        rewrap(stops, "title.text", narrow.titleType, family, titleRoom));
    const headings = [layout, ...stops].flatMap(part => part.annotations ?? []).filter(note => note.name === "panel");
    const headingHeight = rewrap(headings, "text", narrow.type, family, width - left - narrow.margin);
    const area = stackPanels(layout, headingHeight);
    const top = 2 * narrow.margin + titleHeight + legendHeight(figure, width - left - narrow.margin) + headingHeight;

    layout.height = top + area + layout.margin.b;
    layout.margin = { t: top, b: layout.margin.b, l: left, r: narrow.margin };
    layout.font.size = narrow.type;
    layout.title.font = { ...layout.title.font, size: narrow.titleType };
    layout.title.y = 1 - (narrow.margin + narrow.titleType) / layout.height;
    layout.legend.y = 1 + (headingHeight + 2) / area;
    for (const trace of data) {
        if (typeof trace.marker?.size === "number") {
            trace.marker.size *= narrow.markerScale;
        }
        if (trace.colorbar) {
            trace.colorbar.title.font = { size: narrow.type };
        }
    }
    // The toolbar would cover the title.
    figure.config = { ...figure.config, displayModeBar: false };
}
