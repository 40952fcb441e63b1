// One figure: Plotly draws its axes and charts, and the marks move on top of them.
/** @import {Action, Host, Layer, Picture} from "./types.js" */
/** @import {Shape} from "./geometry.js" */
import { element, motionIsWelcome, SVG } from "./dom.js";
import { Geometry } from "./geometry.js";
import { Marks } from "./motion.js";
import { Pointer } from "./pointing.js";

/** The style sheet replaces this with the theme's text colour; an export keeps it. */
export const PRINT_INK = "#1b1e27";

export class Figure {
  /** @param {Host} host @param {Element} root @param {(action: Action) => void} act */
  constructor(host, root, act) {
    this.host = host;
    this.plot = element("div", { class: "mcc-plot", "aria-hidden": true });
    this.marks = new Marks(document.createElementNS(SVG, "svg"));
    this.node = element("figure", { class: "mcc-figure" }, this.plot, this.marks.svg);
    this.pointer = new Pointer(this, root, act);
    /** @type {Picture | undefined} */
    this.picture = undefined;
    /** @type {Geometry | undefined} */
    this.geometry = undefined;
    /** @type {WeakMap<Layer, Shape[]>} A layer that stays keeps its shapes, and is not redrawn. */
    this.laidOut = new WeakMap();
    this.plotted = "";
    this.resizing = new ResizeObserver(() => {
      const { clientWidth, clientHeight } = this.node;
      const isSame = this.geometry?.width === clientWidth && this.geometry.height === clientHeight;
      if (this.picture && clientWidth && clientHeight && !isSame) this.show(this.picture, 0);
    });
    this.resizing.observe(this.node);
  }

  /** @param {Picture} picture @param {number} milliseconds */
  show(picture, milliseconds) {
    this.picture = picture;
    this.node.setAttribute("aria-label", picture.canvas.alt);
    const { clientWidth: width, clientHeight: height } = this.node;
    if (!width || !height) {
      // Observing afresh draws it once it is in view, even at the size that it had before.
      this.resizing.disconnect();
      this.resizing.observe(this.node);
      this.geometry = undefined;
      return;
    }
    let { geometry } = this;
    if (
      geometry?.canvas !== picture.canvas ||
      geometry.width !== width ||
      geometry.height !== height
    ) {
      geometry = new Geometry(
        picture.canvas,
        width,
        height,
        getComputedStyle(this.node).fontFamily,
      );
      this.laidOut = new WeakMap();
    }
    const duration = this.geometry && motionIsWelcome() ? milliseconds : 0;
    const laidOutBy = geometry;
    this.geometry = geometry;
    const shapes = picture.layers.flatMap(({ layer, count }) => {
      if (layer.kind === "line" && count < layer.x.length) return laidOutBy.shapes(layer, count);
      const all = this.laidOut.get(layer) ?? laidOutBy.shapes(layer, layer.x.length);
      this.laidOut.set(layer, all);
      return all.slice(0, count);
    });
    this.marks.moveTo([...geometry.heading, ...shapes], duration);
    this.pointer.offerFocus();
    this.drawAxes(geometry, duration);
  }

  /** @param {Geometry} geometry @param {number} milliseconds */
  async drawAxes({ canvas, width, height, left, right, top, bottom, font, family }, milliseconds) {
    const { x, y, data = [] } = canvas;
    const isEmpty = x.visible === false && y.visible === false && !data.length;
    this.plot.style.visibility = isEmpty ? "hidden" : "";
    const margin = { l: left, r: width - right, t: top, b: height - bottom };
    const wanted = JSON.stringify([data, { xaxis: x, yaxis: y, width, height, margin }]);
    if (isEmpty || wanted === this.plotted) return;
    this.plotted = wanted;
    this.plot.ariaBusy = "true";
    const plotly = await this.host.plotly;
    // The marks get their first frame on screen before Plotly takes its turn.
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    if (this.plotted !== wanted) return;
    const [traces, layout] = JSON.parse(wanted);
    const hadSameSize = this.plot.dataset.size === `${width} ${height}`;
    this.plot.dataset.size = `${width} ${height}`;
    Object.assign(layout, {
      font: { size: font, color: PRINT_INK, family },
      paper_bgcolor: "transparent",
      plot_bgcolor: "transparent",
      showlegend: false,
      hovermode: data.length ? "closest" : false,
      hoverlabel: { bgcolor: "white", font: { color: "black", size: font } },
      dragmode: x.fixedrange ? false : "zoom",
      transition: data.length && hadSameSize ? { duration: milliseconds } : undefined,
    });
    // Unless it is static, Plotly covers the page on a press, and takes the click for itself.
    const config = { staticPlot: !data.length, displayModeBar: false, showTips: false };
    await plotly.react(this.plot, traces, layout, config);
    if (this.plotted === wanted) this.plot.ariaBusy = null;
  }

  remove() {
    this.plotted = "";
    this.resizing.disconnect();
    this.node.remove();
    if (this.plot.dataset.size) this.host.plotly.then((plotly) => plotly.purge(this.plot));
  }
}
