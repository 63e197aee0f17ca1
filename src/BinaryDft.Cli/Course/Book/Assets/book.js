// Read by MathJax when it loads. Only what the book has marked as a formula is typeset, and the menu, which loads more files, is off.
window.MathJax = {
    startup: { elements: [".math"] },
    options: { enableMenu: false },
    svg: { fontCache: "global" },
};

// The contents stand beside the page where there is room, and fold away above it elsewhere.
const contents = document.querySelector(".contents details");
if (contents) {
    const wide = matchMedia("(min-width: 1200px)");
    contents.open = wide.matches;
    wide.addEventListener("change", () => contents.open = wide.matches);
}

// Charts and formulas grow after the browser has jumped to a heading. Keep the heading in view until the reader moves.
const target = document.querySelector(":target") ?? document.getElementById(decodeURIComponent(location.hash.slice(1)));
if (target) {
    const growth = new ResizeObserver(() => target.scrollIntoView());
    growth.observe(document.querySelector("main"));
    for (const move of ["wheel", "pointerdown", "keydown"]) {
        addEventListener(move, () => growth.disconnect(), { passive: true });
    }
}
