// Marks keep their identity from frame to frame, and move to their new places.
/** @import {Item} from "./types.js" */
/** @import {Shape} from "./geometry.js" */
import { createMark, dressMark, nameMark, placeMark } from "./painting.js";

/** @typedef {{node: SVGGElement, from: Shape, now: Shape, to: Shape, leaving: boolean,
 *   dressedAs?: Item}} Mark */

const FAINTEST = 0.03;

/** A line's points beyond those that it had are drawn in; those that it loses are drawn back.
 * @param {number[][]} from @param {number[][]} to @param {number} t */
function blendPoints(from, to, t) {
  const shared = Math.min(from.length, to.length);
  const mix = (/** @type {number[]} */ a, /** @type {number[]} */ b, share = t) =>
    a.map((value, axis) => value + (b[axis] - value) * share);
  const points = to.slice(0, shared).map((point, index) => mix(from[index], point));
  const longer = from.length > to.length ? from : to;
  const reach = from.length + (to.length - from.length) * t;
  // The unshared points travel with the last shared one, so that the line keeps its shape.
  const shift = points.at(-1)?.map((value, axis) => value - longer[shared - 1][axis]) ?? [0, 0];
  const rest = longer.slice(shared).map(([x, y]) => [x + shift[0], y + shift[1]]);
  points.push(...rest.slice(0, Math.floor(reach) - shared));
  const [last, next] = [points.at(-1), rest[points.length - shared]];
  return last && next ? [...points, mix(last, next, reach % 1)] : points;
}

/** @param {Shape} from @param {Shape} to @param {number} t @returns {Shape} */
function blend(from, to, t) {
  if (t >= 1) return to;
  const moving = { ...to.moving };
  for (const name in moving) {
    const start = from.moving[name] ?? moving[name];
    moving[name] = start + (moving[name] - start) * t;
  }
  return { ...to, moving, points: to.points && blendPoints(from.points ?? [], to.points, t) };
}

/** The state from which a new mark comes in. @param {Shape} shape @returns {Shape} */
function entering(shape) {
  const { points, origin, item, moving } = shape;
  const isDrawnIn = points && !item.fill && !item.shape && !shape.pivot && points.length > 2;
  if (isDrawnIn) return { ...shape, points: points.slice(0, 1) };
  const place = origin ? { x: origin[0], y: origin[1], opacity: 0.4 } : { opacity: 0 };
  return { ...shape, moving: /** @type {Shape["moving"]} */ ({ ...moving, ...place }) };
}

/** @param {Mark} mark */
function paint(mark) {
  if (mark.leaving) return mark.node.setAttribute("opacity", mark.now.moving.opacity.toFixed(3));
  if (mark.dressedAs !== mark.to.item) dressMark(mark.node, mark.to);
  mark.dressedAs = mark.to.item;
  placeMark(mark.node, mark.now);
}

export class Marks {
  /** @param {SVGSVGElement} svg */
  constructor(svg) {
    this.svg = svg;
    /** @type {Map<string, Mark>} */
    this.marks = new Map();
    this.request = 0;
  }

  /** @param {Shape[]} shapes @param {number} milliseconds */
  moveTo(shapes, milliseconds) {
    const wanted = new Set(shapes.map((shape) => shape.id));
    for (const [id, mark] of this.marks) {
      mark.from = mark.now;
      mark.leaving = !wanted.has(id);
      if (mark.leaving) {
        mark.to = { ...mark.now, moving: { ...mark.now.moving, opacity: 0 } };
        nameMark(mark.node, {});
      }
    }
    /** @type {Element | null} */
    let place = this.svg.firstElementChild;
    for (const shape of shapes) {
      const { node } = this.aim(shape);
      // A node that is put back loses its focus and its colour transition, so most stay put.
      while (place && !wanted.has(place.getAttribute("data-mark") ?? "")) {
        place = place.nextElementSibling;
      }
      if (node === place) place = node.nextElementSibling;
      else this.svg.insertBefore(node, place);
    }
    this.run(milliseconds);
  }

  /** @param {Shape} shape */
  aim(shape) {
    let mark = this.marks.get(shape.id);
    if (!mark) {
      const from = entering(shape);
      mark = { node: createMark(shape), from, now: from, to: from, leaving: false };
      this.marks.set(shape.id, mark);
    }
    if (mark.to !== shape) nameMark(mark.node, shape.item);
    mark.to = shape;
    return mark;
  }

  /** @param {number} milliseconds */
  run(milliseconds) {
    cancelAnimationFrame(this.request);
    const moving = [...this.marks].filter(([, mark]) => mark.now !== mark.to);
    const start = performance.now() - 16;
    const tick = () => {
      const elapsed = milliseconds ? (performance.now() - start) / milliseconds : Infinity;
      let isDone = true;
      for (const [id, mark] of moving) {
        // What leaves goes quickly, so that two pictures are never on top of each other for long.
        const own = mark.leaving ? 2.5 * elapsed : elapsed - (mark.to.item.delay ?? 0);
        const t = Math.min(1, Math.max(0, own));
        if (mark.now === mark.to) continue;
        mark.now = blend(mark.from, mark.to, t * t * (3 - 2 * t));
        // What has not set off, or is too faint to see, waits, so that the first frame comes sooner.
        const isSeen = mark.dressedAs || mark.now.moving.opacity > FAINTEST;
        if (t === 1 || (t > 0 && isSeen)) paint(mark);
        isDone &&= t === 1;
        if (t === 1 && mark.leaving) {
          mark.node.remove();
          this.marks.delete(id);
        }
      }
      this.svg.toggleAttribute("data-moving", !isDone);
      if (!isDone) this.request = requestAnimationFrame(tick);
    };
    if (!milliseconds) return tick();
    this.svg.toggleAttribute("data-moving", true);
    this.request = requestAnimationFrame(tick);
  }

  /** The marks that can be pointed at. */
  get targets() {
    return [...this.marks.values()].filter(
      ({ to, leaving }) => !leaving && !to.points && (to.item.action || to.item.tip),
    );
  }
}
