// The figures on screen as one SVG or PNG file, dark on white for a slide or a page.
/** @import {Figure} from "./figure.js" */
import { assign, element, SVG } from "./dom.js";
import { PRINT_INK } from "./figure.js";

const PNG_SCALE = 3;

/** @param {HTMLElement} stage @param {Figure[]} figures */
function asSvg(stage, figures) {
  const { x, y, width, height } = stage.getBoundingClientRect();
  const whole = document.createElementNS(SVG, "svg");
  const font = getComputedStyle(stage).fontFamily;
  assign(whole, { width, height, color: PRINT_INK, "font-family": font });
  const paper = document.createElementNS(SVG, "rect");
  assign(paper, { width, height, fill: "white" });
  const title = document.createElementNS(SVG, "title");
  title.textContent = figures.map(({ picture }) => picture?.canvas.alt).join(" ");
  whole.append(title, paper);
  for (const { node, plot, marks } of figures) {
    const box = node.getBoundingClientRect();
    const drawnMarks = /** @type {Element} */ (marks.svg.cloneNode(true));
    for (const text of drawnMarks.querySelectorAll("text")) text.removeAttribute("style");
    const axes = plot.style.visibility ? [] : [...plot.querySelectorAll("svg.main-svg")];
    for (const sheet of [...axes.map((svg) => svg.cloneNode(true)), drawnMarks]) {
      const place = { x: box.x - x, y: box.y - y, width: box.width, height: box.height };
      assign(/** @type {Element} */ (sheet), place);
      whole.append(sheet);
    }
  }
  // Plotly's lines would otherwise stay thin while the rest of the figure is enlarged.
  for (const path of whole.querySelectorAll("path")) path.style.removeProperty("vector-effect");
  return new Blob([new XMLSerializer().serializeToString(whole)], { type: "image/svg+xml" });
}

/** @param {Blob} svg @returns {Promise<Blob | null>} */
async function asPng(svg) {
  const image = element("img", { src: URL.createObjectURL(svg) });
  await image.decode();
  const [width, height] = [PNG_SCALE * image.width, PNG_SCALE * image.height];
  const canvas = element("canvas", { width, height });
  canvas.getContext("2d")?.drawImage(image, 0, 0, width, height);
  URL.revokeObjectURL(image.src);
  return new Promise((resolve) => canvas.toBlob(resolve));
}

/** @param {HTMLElement} stage @param {Figure[]} figures @param {string} format */
export async function saveFigures(stage, figures, format) {
  const svg = asSvg(stage, figures);
  const file = format === "svg" ? svg : await asPng(svg);
  if (!file) return;
  const link = element("a", { href: URL.createObjectURL(file), download: `mcc-figure.${format}` });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}
