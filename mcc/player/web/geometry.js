// From the units of a picture's axes to pixels.
/** @import {Canvas, Item, Layer} from "./types.js" */
import { MONOSPACE } from "./dom.js";

/**
 * @typedef {object} Shape A mark in pixels. `moving` holds whatever can be halfway.
 * @property {string} id
 * @property {Item} item
 * @property {number[][]} [points] Only a line has them.
 * @property {number[]} [pivot] x, y, and the plot's width over its height.
 * @property {number[]} [origin] Where a new mark comes from.
 * @property {Record<string, number>} moving
 */

const FONT = 18;
const SMALLEST_FONT = 8.5;
const LETTER_WIDTH = 0.6;
/** @type {Record<string, number>} The share of a label that lies left of its anchor. */
const BEFORE_ANCHOR = { start: 0, middle: 0.5, end: 1 };
const ruler = /** @type {CanvasRenderingContext2D} */ (
  document.createElement("canvas").getContext("2d")
);

export class Geometry {
  /** @param {Canvas} canvas @param {number} width @param {number} height @param {string} family */
  constructor(canvas, width, height, family) {
    const scale = Math.min(1.5, Math.max(0.76, Math.min(innerWidth / 1280, innerHeight / 720)));
    this.canvas = canvas;
    this.width = width;
    this.height = height;
    this.family = family;
    this.scale = scale;
    this.font = 17 * scale;
    this.left = (canvas.left ?? (canvas.y.visible === false ? 4 : 62)) * scale;
    this.right = width - (canvas.right ?? 14) * scale;
    /** @type {Shape[]} */
    this.heading = [];
    this.bandTop = this.layOutHeading();
    const rows = canvas.rows ?? 0;
    this.rowHeight = rows ? Math.min(Math.max(36 * scale, height / 12), (0.5 * height) / rows) : 0;
    this.top = this.bandTop + rows * this.rowHeight + 8;
    this.bottom = height - (canvas.x.visible === false ? 4 : 54 * scale);
    this.unitX = (this.right - this.left) / (canvas.x.range[1] - canvas.x.range[0]);
    this.unitY = (this.bottom - this.top) / (canvas.y.range[1] - canvas.y.range[0]);
  }

  /** @param {number} value */
  x(value) {
    return this.left + (value - this.canvas.x.range[0]) * this.unitX;
  }

  /** @param {number} value @param {boolean} [band] Whether it counts the rows above the plot. */
  y(value, band) {
    if (band) return this.bandTop + (value + 0.5) * this.rowHeight;
    return this.bottom - (value - this.canvas.y.range[0]) * this.unitY;
  }

  /** Lay out the title and the key, wrapping as needed, and return the height that they take. */
  layOutHeading() {
    const { title, key = [] } = this.canvas;
    const line = 1.45 * this.font;
    let [x, y] = [6, line / 2];
    /** @param {string} id @param {Partial<Item>} look @param {Record<string, number>} more */
    const add = (id, look, more) => {
      const item = { x: 0, y: 0, ink: "currentColor", anchor: "start", ...look };
      const moving = { x, y, w: 0, h: 0, font: this.font, opacity: 1, fill: 1, ...more };
      this.heading.push({ id: `heading/${id}`, item, moving });
    };
    if (title) {
      const font = Math.min(1.08 * this.font, this.width / (LETTER_WIDTH * title.length));
      add(`title/${title}`, { label: title }, { font });
      x += LETTER_WIDTH * font * title.length + 20;
    }
    for (const { name, ink, dash, shape, fill = 1 } of key) {
      const needed = 42 + LETTER_WIDTH * this.font * name.length;
      if (x > 6 && x + needed - 12 > this.width) [x, y] = [6, y + line];
      if (shape) add(`sample/${name}`, { ink, shape }, { x: x + 14, w: 13, h: 13, fill });
      else {
        const points = [x, x + 24].map((end) => [end, y]);
        const item = { x, y, ink, dash, stroke: 3.5 };
        this.heading.push({ id: `heading/line/${name}`, item, points, moving: { opacity: 1 } });
      }
      add(`name/${name}`, { label: name, ink }, { x: x + 30 });
      x += needed;
    }
    return this.heading.length ? y + line / 2 : 0;
  }

  /** @param {Layer} layer @param {number} count How many of its points to take. */
  shapes(layer, count) {
    if (layer.kind === "line") return [this.line(layer, count)];
    const fields = Object.entries(layer);
    return layer.x.slice(0, count).map((_, index) => {
      const own = fields.map(([name, all]) => [name, Array.isArray(all) ? all[index] : all]);
      const item = /** @type {Item} */ (Object.fromEntries(own.filter(([, v]) => v !== null)));
      return this.glyph(`${layer.id}/${item.ids ?? index}`, layer.kind, item);
    });
  }

  /** @param {Layer} layer @param {number} count @returns {Shape} */
  line(layer, count) {
    const item = /** @type {Item} */ (/** @type {unknown} */ (layer));
    const dy = (/** @type {number} */ index) =>
      ((Array.isArray(item.dy) ? item.dy[index] : item.dy) ?? 0) * this.scale;
    const points = layer.x
      .slice(0, count)
      .map((x, index) => [this.x(x), this.y(layer.y[index], item.band) + dy(index)]);
    const aspect = (this.right - this.left) / (this.bottom - this.top);
    const pivot = layer.pivot && [this.x(layer.pivot[0]), this.y(layer.pivot[1]), aspect];
    const moving = { opacity: item.opacity ?? 1, turn: layer.turn ?? 0 };
    return { id: layer.id, item, points, pivot, moving };
  }

  /** @param {string} id @param {string} kind @param {Item} item @returns {Shape} */
  glyph(id, kind, item) {
    const unitY = item.band ? this.rowHeight : Math.abs(this.unitY);
    const room = item.fit ? item.fit * this.unitX : Infinity;
    let [w, h, font] = [0, 0, (item.font ?? FONT) * this.scale];
    if (kind === "boxes") [w, h] = [(item.w ?? 1) * this.unitX, (item.h ?? 1) * unitY];
    if (kind === "dots") {
      const tallest = item.band ? 0.92 * unitY : item.h ? item.h * unitY : Infinity;
      w = h = Math.max(2.5, Math.min((item.size ?? 14) * this.scale, room, tallest));
    }
    const letters = LETTER_WIDTH * [...(item.label ?? "")].length;
    font = Math.min(
      font,
      kind === "text" ? room / letters : Math.min((0.9 * w) / letters, 0.9 * h),
    );
    const [x, y] = [this.x(item.x), this.y(item.y, item.band)];
    const wanted = x + (item.dx ?? 0) * this.scale;
    const moving = {
      x: kind === "text" ? this.keptInside(wanted, item, font) : wanted,
      y: y + (item.dy ?? 0) * this.scale,
      w,
      h,
      font: font < SMALLEST_FONT ? 0 : font,
      opacity: item.opacity ?? 1,
      fill: item.fill ?? 1,
    };
    const origin =
      item.from_y === undefined ? undefined : [this.x(item.from_x ?? item.x), this.y(item.from_y)];
    return { id, item, origin, moving };
  }

  /** Move a label in from the figure's side: a number that is cut off reads as another number.
   * @param {number} x @param {Item} item @param {number} font */
  keptInside(x, { label = "", anchor = "middle", mono }, font) {
    const share = BEFORE_ANCHOR[anchor];
    const placed = (/** @type {number} */ length) =>
      Math.max(share * length, Math.min(x, this.width - (1 - share) * length));
    // Most labels would fit even with square letters, and need no measuring.
    if (placed(font * label.length) === x) return x;
    ruler.font = `600 ${font}px ${mono ? MONOSPACE : this.family}`;
    return placed(ruler.measureText(label).width);
  }
}
