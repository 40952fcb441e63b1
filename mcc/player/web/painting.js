// One mark as SVG. The attributes alone give a figure on white, which is what gets exported.
/** @import {Item} from "./types.js" */
/** @import {Shape} from "./geometry.js" */
import { assign, legible, MONOSPACE, SVG } from "./dom.js";

/** @type {Record<string, string>} */
const DASHES = { dash: "10 8", dot: "1 7", dashdot: "10 7 1 7", longdash: "18 8" };

/** @param {Shape} shape */
export function createMark(shape) {
  const node = document.createElementNS(SVG, "g");
  node.setAttribute("data-mark", shape.id);
  return node;
}

/** Say what a mark is to a pointer or a screen reader.
 * @param {SVGGElement} node @param {Partial<Item>} item */
export function nameMark(node, item) {
  const name = item.tip ?? (item.action ? item.label : undefined);
  assign(node, {
    "data-link": item.link,
    role: name && (item.action ? "button" : "img"),
    "aria-label": name,
    "aria-hidden": name ? undefined : true,
    tabindex: name ? -1 : undefined,
  });
}

/** Set what changes at once. @param {SVGGElement} node @param {Shape} shape */
export function dressMark(node, { item, points, moving }) {
  // Under a mark's body lies its backing, which glows when it is lit. Most lines need none.
  while (node.childElementCount < (points && !item.link ? 1 : 2)) {
    node.append(document.createElementNS(SVG, "path"));
  }
  const outline = { stroke: item.ink, "stroke-dasharray": DASHES[item.dash ?? ""] };
  if (points) {
    const area = { fill: item.fill ? item.ink : "none", "fill-opacity": item.fill };
    const pen = { "stroke-linecap": "round", "stroke-linejoin": "round" };
    const [body, backing] = [...node.children].reverse();
    assign(body, { ...outline, ...area, ...pen, "stroke-width": item.stroke ?? 4 });
    if (backing) assign(backing, { ...pen, fill: "none", stroke: "none" });
    return;
  }
  const [backing, body, oldText] = /** @type {SVGElement[]} */ ([...node.children]);
  const isBare = item.stroke === 0 || item.shape === "ring" || item.shape === "cross";
  assign(backing, { class: isBare ? undefined : "mcc-paper", fill: isBare ? "none" : "white" });
  assign(body, { ...outline, fill: item.ink, "stroke-width": item.stroke ?? 2, class: "mcc-body" });
  // Text is the dearest part to lay out, and most marks have none, or none large enough to read.
  if (!item.label || !moving.font) return oldText?.remove();
  const text = oldText ?? node.appendChild(document.createElementNS(SVG, "text"));
  const isOnInk = Boolean(item.size ?? item.w) && (item.fill ?? 1) > 0.6;
  assign(text, {
    fill: isOnInk ? "white" : item.ink,
    "text-anchor": item.anchor ?? "middle",
    "font-family": item.mono ? MONOSPACE : undefined,
    "font-weight": 600,
    dy: "0.35em",
    class: (item.size ?? item.w) ? undefined : "mcc-halo",
  });
  text.style.fill = isOnInk ? "" : legible(item.ink);
  text.textContent = item.label;
}

/** Set what moves. @param {SVGGElement} node @param {Shape} shape */
export function placeMark(node, { item, points, pivot, moving }) {
  assign(node, { opacity: moving.opacity.toFixed(3) });
  if (points) {
    const turned = pivot ? points.map((point) => turn(point, pivot, moving.turn)) : points;
    const places = turned.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`);
    const d = places.length ? pathThrough(places, item.shape) : "";
    for (const path of node.children) assign(path, { d });
    return;
  }
  const [backing, body, text] = node.children;
  const d = moving.w ? outlineOf(item.shape ?? (item.w ? "box" : "circle"), moving) : "";
  assign(node, { transform: `translate(${moving.x.toFixed(1)} ${moving.y.toFixed(1)})` });
  assign(backing, { d });
  assign(body, { d, "fill-opacity": moving.fill.toFixed(2) });
  if (text) assign(text, { "font-size": moving.font.toFixed(1) });
}

/** @param {string[]} places @param {string} [shape] */
function pathThrough(places, shape) {
  if (shape === "dots") return `M${places.join("h0M")}h0`;
  if (shape === "segments") return places.map((place, index) => "ML"[index % 2] + place).join("");
  return `M${places.join("L")}`;
}

/** @param {string} shape @param {Record<string, number>} size */
function outlineOf(shape, { w, h }) {
  const [a, b] = [w / 2, h / 2];
  if (shape === "diamond") return `M0 ${-1.2 * b}L${1.2 * a} 0L0 ${1.2 * b}L${-1.2 * a} 0Z`;
  if (shape === "cross") return `M${-a} ${-b}L${a} ${b}M${-a} ${b}L${a} ${-b}`;
  const r = shape === "circle" || shape === "ring" ? a : Math.min(5, a / 2, b / 2);
  const corner = (/** @type {number} */ x, /** @type {number} */ y) => `a${r} ${r} 0 0 1 ${x} ${y}`;
  const upper = `M${-a} ${r - b}${corner(r, -r)}H${a - r}${corner(r, r)}`;
  return `${upper}V${b - r}${corner(-r, r)}H${r - a}${corner(-r, -r)}Z`;
}

/** Rotate as if the plot were square, so that a wide path stays inside it on the way round.
 * @param {number[]} point @param {number[]} pivot @param {number} degrees */
function turn([x, y], [cx, cy, aspect], degrees) {
  const [cos, sin] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180));
  const [dx, dy] = [x - cx, y - cy];
  return [cx + dx * cos - dy * aspect * sin, cy + (dx / aspect) * sin + dy * cos];
}
