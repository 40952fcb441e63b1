// The figures on screen as one SVG, dark on white and cropped, for a slide or a page.
/** @import {Figure} from "./figure.js" */
import { assign, SVG } from "./dom.js";
import { PRINT_INK } from "./figure.js";

const MARGIN = 8;

/** Return a figure's marks without what a quiz asks, and without the theme. @param {Figure} figure */
function finishedMarks({ marks }) {
  marks.run(0);
  const drawn = /** @type {SVGSVGElement} */ (marks.svg.cloneNode(true));
  for (const asking of drawn.querySelectorAll('[data-mark^="question/"]')) asking.remove();
  for (const text of drawn.querySelectorAll("text")) {
    text.removeAttribute("style");
    if (text.textContent === "?") text.remove();
  }
  const halo = { stroke: "white", "stroke-width": 4, "stroke-linejoin": "round" };
  for (const text of drawn.querySelectorAll(".mcc-halo")) {
    assign(text, { ...halo, "paint-order": "stroke" });
  }
  return drawn;
}

/** Return the part of the screen that the figures draw on. @param {Figure[]} figures */
function inkedBox(figures) {
  const sides = figures.map(({ node, plot, marks }) => {
    const { x, y, width, height } = node.getBoundingClientRect();
    const ink = plot.style.visibility ? marks.svg.getBBox() : { x: 0, y: 0, width, height };
    return [
      x + Math.max(0, ink.x - MARGIN),
      y + Math.max(0, ink.y - MARGIN),
      x + Math.min(width, ink.x + ink.width + MARGIN),
      y + Math.min(height, ink.y + ink.height + MARGIN),
    ];
  });
  const [x, y] = [0, 1].map((side) => Math.min(...sides.map((each) => each[side])));
  const [right, bottom] = [2, 3].map((side) => Math.max(...sides.map((each) => each[side])));
  return { x, y, width: Math.ceil(right - x), height: Math.ceil(bottom - y) };
}

/** @param {Figure[]} figures */
export function drawingOf(figures) {
  const drawnMarks = figures.map(finishedMarks);
  const { x, y, width, height } = inkedBox(figures);
  const whole = document.createElementNS(SVG, "svg");
  const font = getComputedStyle(figures[0].node).fontFamily;
  const viewBox = `0 0 ${width} ${height}`;
  assign(whole, { width, height, viewBox, color: PRINT_INK, "font-family": font });
  whole.style.whiteSpace = "pre";
  const paper = document.createElementNS(SVG, "rect");
  assign(paper, { width, height, fill: "white" });
  const title = document.createElementNS(SVG, "title");
  title.textContent = figures.map(({ picture }) => picture?.canvas.alt).join(" ");
  whole.append(title, paper);
  figures.forEach(({ node, plot }, index) => {
    const box = node.getBoundingClientRect();
    const axes = plot.style.visibility ? [] : [...plot.querySelectorAll("svg.main-svg")];
    for (const sheet of [...axes.map((svg) => svg.cloneNode(true)), drawnMarks[index]]) {
      const place = { x: box.x - x, y: box.y - y, width: box.width, height: box.height };
      assign(/** @type {Element} */ (sheet), place);
      whole.append(sheet);
    }
  });
  // Plotly's lines would otherwise stay thin while the rest of the figure is enlarged.
  for (const path of whole.querySelectorAll("path")) path.style.removeProperty("vector-effect");
  return whole;
}
