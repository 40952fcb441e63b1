// The menu that saves the view: its figures as SVG, PNG or PDF, or all of it as a web page.
/** @import {Player} from "./player.js" */
import { button, element } from "./dom.js";
import { drawingOf } from "./drawing.js";

const PNG_SCALE = 3;

/** @param {SVGSVGElement} drawing */
function asSvg(drawing) {
  return new Blob([new XMLSerializer().serializeToString(drawing)], { type: "image/svg+xml" });
}

/** @param {SVGSVGElement} drawing @returns {Promise<Blob>} */
async function asPng(drawing) {
  const image = element("img", { src: URL.createObjectURL(asSvg(drawing)) });
  await image.decode();
  const [width, height] = [PNG_SCALE * image.width, PNG_SCALE * image.height];
  const canvas = element("canvas", { width, height });
  canvas.getContext("2d")?.drawImage(image, 0, 0, width, height);
  URL.revokeObjectURL(image.src);
  return new Promise((resolve, reject) => {
    canvas.toBlob((png) => (png ? resolve(png) : reject(new Error("the picture is too large"))));
  });
}

/** Open the browser's printing on a sheet of the drawing's size, which it can save as a PDF.
 * @param {SVGSVGElement} drawing @param {string} name */
function printAlone(drawing, name) {
  const [width, height] = [drawing.width, drawing.height].map((side) => side.baseVal.value);
  const paper = element("style", {}, `@page { size: ${width}px ${height}px; margin: 0; }`);
  const sheet = element("div", { class: "mcc-printed" }, paper, drawing);
  const { title } = document;
  // It goes first, so that its own clip paths are found before those of the hidden figures.
  document.body.prepend(sheet);
  document.title = name;
  const restore = () => {
    sheet.remove();
    document.title = title;
  };
  addEventListener("afterprint", restore, { once: true });
  window.print();
}

/** @param {Blob} file @param {string} name */
function download(file, name) {
  const link = element("a", { href: URL.createObjectURL(file), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}

export class SaveMenu {
  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    const drawing = () => drawingOf(player.figures);
    const pdf = this.item("PDF", (name) => printAlone(drawing(), name));
    pdf.title = "In the print dialog, choose Save as PDF";
    this.page = this.item("Web page", async (name) => {
      if (player.host.asPage) download(await player.host.asPage(), `${name}.html`);
    });
    this.page.title = "This view with its steps and motion, as one file that plays offline";
    const items = [
      this.item("SVG", (name) => download(asSvg(drawing()), `${name}.svg`)),
      this.item("PNG", async (name) => download(await asPng(drawing()), `${name}.png`)),
      pdf,
      this.page,
    ];
    const summary = element("summary", {}, "Save figure");
    this.node = element("details", { class: "mcc-save" }, summary, element("div", {}, ...items));
  }

  /** @param {string} label @param {(name: string) => void | Promise<void>} save */
  item(label, save) {
    return button([label], async () => {
      const { host, key, scene, words } = this.player;
      const name = Object.keys(scene.frames).length > 1 ? `${host.name} ${key}` : host.name;
      this.node.open = false;
      try {
        await save(`mcc ${name}`.replace(/[^a-z0-9]+/gi, "-").slice(0, 80));
      } catch (error) {
        const cause = /** @type {Error} */ (error).message;
        words.answer({ say: [{ text: `Nothing was saved: ${cause}.` }], right: false });
      }
    });
  }

  show() {
    this.node.hidden = !this.player.frame.pictures.length;
    this.page.hidden = !this.player.host.asPage;
  }
}
