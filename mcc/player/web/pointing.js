// Hovering, focusing, tapping and dragging in a figure.
/** @import {Action} from "./types.js" */
/** @import {Mark} from "./motion.js" */
/** @import {Figure} from "./figure.js" */
import { element } from "./dom.js";

const REACH = 20;

const keysOf = (/** @type {Element} */ node) => node.getAttribute("data-link")?.split(" ") ?? [];

/** "a:3+" answers to a:3, a:4 and so on. @param {string} key @param {string} sent */
function answers(key, sent) {
  if (!key.endsWith("+")) return key === sent;
  const [[group, rank], [sentGroup, sentRank]] = [key.split(":"), sent.split(":")];
  return group === sentGroup && Number(sentRank) >= parseInt(rank, 10);
}

/** Light whatever shares a key with `link`, or with a mark that has one of those very keys: so a
 * bead reaches its composition through their dot.
 * @param {Element} root @param {string} [link] */
export function light(root, link) {
  const own = link?.replaceAll("+", "").split(" ") ?? [];
  const nodes = [...root.querySelectorAll(link ? "[data-link]" : ".mcc-lit")];
  const related = nodes.map(keysOf).filter((keys) => keys.some((key) => own.includes(key)));
  const sent = [...new Set([...own, ...related.flat()])];
  for (const node of nodes) {
    const isLit = keysOf(node).some((key) => sent.some((each) => answers(key, each)));
    node.classList.toggle("mcc-lit", isLit);
  }
}

export class Pointer {
  /** @param {Figure} figure @param {Element} root @param {(action: Action) => void} act */
  constructor(figure, root, act) {
    this.figure = figure;
    this.root = root;
    this.tip = element("div", { class: "mcc-tip", hidden: true, "aria-hidden": true });
    /** @type {((x: number) => void) | undefined} Set while the figure can be dragged. */
    this.drag = undefined;
    const { node } = figure;
    node.append(this.tip);
    node.addEventListener("pointermove", (event) => {
      if (node.hasPointerCapture(event.pointerId)) this.dragTo(event);
      else this.point(this.nearest(event));
    });
    node.addEventListener("pointerdown", (event) => {
      if (!this.drag || this.nearest(event)?.to.item.action) return;
      node.setPointerCapture(event.pointerId);
      if (event.pointerType !== "touch") this.dragTo(event);
    });
    node.addEventListener("click", (event) => {
      const mark = event.detail ? this.nearest(event) : this.markAt(event.target);
      const action = mark?.to.item.action;
      this.point(action ? undefined : mark);
      if (action) act(action);
      else if (this.drag) this.dragTo(event);
    });
    node.addEventListener("pointerleave", ({ pointerType }) => {
      if (pointerType !== "touch") this.point(undefined);
    });
    node.addEventListener("focusin", ({ target }) => this.point(this.markAt(target)));
    node.addEventListener("focusout", () => this.point(undefined));
    node.addEventListener("keydown", (event) => this.press(event, act));
  }

  /** The figure is one stop for the Tab key; the arrows move on from there. */
  offerFocus() {
    const { targets } = this.figure.marks;
    const entry =
      this.markAt(document.activeElement) ?? targets.find(({ to }) => to.item.action) ?? targets[0];
    for (const { node } of targets)
      node.setAttribute("tabindex", node === entry?.node ? "0" : "-1");
    this.tip.hidden = true;
  }

  /** @param {KeyboardEvent} event @param {(action: Action) => void} act */
  press(event, act) {
    const mark = this.markAt(event.target);
    const way = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
    if (!mark || !(way || event.key === "Enter" || event.key === " ")) return;
    event.preventDefault();
    const { targets } = this.figure.marks;
    if (way) targets.at((targets.indexOf(mark) + way) % targets.length)?.node.focus();
    else if (mark.to.item.action) act(mark.to.item.action);
  }

  /** @param {EventTarget | null} target */
  markAt(target) {
    return this.figure.marks.targets.find(({ node }) =>
      node.contains(/** @type {Node} */ (target)),
    );
  }

  /** A finger need not hit a small mark exactly. @param {MouseEvent} event */
  nearest(event) {
    const box = this.figure.node.getBoundingClientRect();
    let [best, least] = /** @type {[Mark | undefined, number]} */ ([undefined, REACH]);
    for (const mark of this.figure.marks.targets) {
      const { x, y, w, h } = mark.to.moving;
      const [dx, dy] = [event.clientX - box.x - x, event.clientY - box.y - y].map(Math.abs);
      const outside = Math.hypot(Math.max(0, dx - w / 2), Math.max(0, dy - h / 2));
      const distance = outside + Math.hypot(dx, dy) / 100 - (mark.to.item.action ? 1 : 0);
      if (distance <= least) [best, least] = [mark, distance];
    }
    return best;
  }

  /** @param {Mark | undefined} mark */
  point(mark) {
    const { node } = this.figure;
    const item = mark?.to.item;
    light(this.root, item?.link);
    node.style.cursor = item?.action ? "pointer" : this.drag ? "ew-resize" : "";
    this.tip.hidden = !item?.tip;
    if (!mark || !item?.tip) return;
    const { x, y, h } = mark.to.moving;
    this.tip.textContent = item.tip;
    const left = Math.min(x - this.tip.offsetWidth / 2, node.clientWidth - this.tip.offsetWidth);
    const above = y - h / 2 - this.tip.offsetHeight - 8;
    this.tip.style.left = `${Math.max(0, left)}px`;
    this.tip.style.top = `${above < 0 ? y + h / 2 + 8 : above}px`;
  }

  /** @param {MouseEvent} event */
  dragTo(event) {
    const { geometry, node } = this.figure;
    if (!geometry) return;
    const pixels = event.clientX - node.getBoundingClientRect().x - geometry.left;
    this.drag?.(geometry.canvas.x.range[0] + pixels / geometry.unitX);
  }
}
