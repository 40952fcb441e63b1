// Plays a scene: shows one frame at a time, and follows what a click, a key or a drag leads to.
/** @import {Action, Canvas, Frame, Host, Layer, Scene, Slider} from "./types.js" */
/** @import {Command} from "./controls.js" */
import { Controls } from "./controls.js";
import { button, element, motionIsWelcome } from "./dom.js";
import { Figure } from "./figure.js";
import { light } from "./pointing.js";
import { meaningsOf } from "./terms.js";
import { wayTo } from "./walking.js";
import { Words } from "./words.js";

const STEP_MILLISECONDS = 700;
const DRAG_MILLISECONDS = 220;
const WALK_MILLISECONDS = 850;
const PLAY_MILLISECONDS = 1800;

export class Player {
  /** @param {Host} host @param {Scene} scene */
  constructor(host, scene) {
    this.host = host;
    this.scene = scene;
    this.key = scene.steps[0];
    /** The last frame shown on the route, to which a side trip returns. */
    this.origin = "";
    this.timer = 0;
    this.walking = 0;
    this.isFocusByKey = false;
    /** @type {Figure[]} */
    this.figures = [];
    this.controls = new Controls(this);
    this.words = new Words(
      (action) => this.act(action),
      (key) => this.show(key, DRAG_MILLISECONDS),
    );
    this.title = element("h2", { class: "mcc-title" });
    this.trail = element("ol", { class: "mcc-trail", "aria-label": "Where this fits" });
    this.stage = element("div", { class: "mcc-stage" });
    this.warning = element("p", { class: "mcc-warning", role: "alert", hidden: true });
    const heading = element("div", { class: "mcc-heading" }, this.title, this.trail);
    const { chapters, bar, end } = this.controls;
    const parts = [chapters, heading, this.stage, this.warning, this.words.node, bar, end];
    this.root = element(
      "section",
      { class: "mcc", tabindex: -1, "aria-label": "Player" },
      ...parts,
    );
    // Asked now, because any later key makes a clicked mark's focus visible too.
    this.stage.addEventListener("focusin", ({ target }) => {
      this.isFocusByKey = /** @type {Element} */ (target).matches(":focus-visible");
    });
    this.words.node.addEventListener("pointerover", ({ target }) => {
      light(this.root, /** @type {HTMLElement} */ (target).dataset.link);
    });
    this.root.append(meaningsOf(this.words.node));
    this.words.node.addEventListener("pointerleave", () => light(this.root));
  }

  get frame() {
    return this.scene.frames[this.key];
  }

  /** Show the first of these frames that the scene has, or else its opening.
   * @param {Scene} scene @param {string[]} keys */
  load(scene, ...keys) {
    this.pause();
    this.scene = scene;
    this.root.classList.toggle("mcc-lesson", scene.chapters.length > 0);
    this.controls.load(scene);
    if (!Object.hasOwn(scene.frames, this.origin)) this.origin = "";
    this.show(keys.map((key) => this.find(key)).find(Boolean) ?? scene.steps[0]);
  }

  /** Say over the figures what is wrong with them, or take that back. @param {string} trouble */
  warn(trouble) {
    this.warning.textContent = trouble;
    this.warning.hidden = !trouble;
  }

  /** Return the frame that an address stands for, if any. @param {string} address */
  find(address) {
    const { frames, moved } = this.scene;
    if (Object.hasOwn(moved, address)) return moved[address];
    return Object.hasOwn(frames, address) ? address : undefined;
  }

  /** The steps that Back and Next go through here, and the frame that lies at both their ends. */
  get way() {
    const { step, aside } = this.frame;
    if (!aside) return { steps: this.scene.steps, step, exit: undefined };
    const { steps, home } = this.scene.trips[aside.trip];
    return { steps, step: aside.step, exit: this.origin || home };
  }

  /** @param {string} key @param {number} milliseconds @param {Action} [cause] */
  show(key, milliseconds = STEP_MILLISECONDS, cause = undefined) {
    const placeOf = (/** @type {Frame=} */ at) => `${at?.step} ${at?.aside?.step}`;
    const before = placeOf(this.frame);
    this.key = key;
    const { frame, scene } = this;
    if (!frame.aside) this.origin = key;
    const slider = /** @type {Slider | undefined} */ (scene.pool[frame.slider ?? -1]);
    this.root.dataset.frame = key;
    this.title.textContent = frame.title ?? "";
    this.title.hidden = !frame.title;
    const crumbs = (frame.trail ?? []).map(({ text, on, go }) => {
      const crumb = go ? button([text], () => this.act({ go })) : text;
      return element("li", { "aria-current": on ? "step" : undefined }, crumb);
    });
    if (this.trail.matches(":focus-within")) this.root.focus({ preventScroll: true });
    this.trail.replaceChildren(...crumbs);
    this.words.show(key, scene);
    this.words.answer(cause);
    this.controls.show();
    light(this.root);
    // Scrolling lays the page out, which is cheap only before the marks have changed.
    if (placeOf(frame) !== before) {
      this.words.node.scrollTop = 0;
      if (this.root.getBoundingClientRect().top < 0) this.root.scrollIntoView();
    }
    this.host.writeLink(frame.link, scene.params);
    this.showPictures(frame, slider, milliseconds);
  }

  /** @param {Frame} frame @param {Slider | undefined} slider @param {number} milliseconds */
  showPictures({ pictures, stacked }, slider, milliseconds) {
    const { pool } = this.scene;
    const focused = this.stage.querySelector(":focus");
    this.stage.classList.toggle("mcc-stacked", Boolean(stacked));
    this.stage.dataset.figures = String(pictures.length);
    for (const spare of this.figures.splice(pictures.length)) spare.remove();
    const unpacked = pictures.map(({ canvas, layers }, index) => {
      if (!this.figures[index]) {
        this.figures[index] = new Figure(this.host, this.root, (action) => this.act(action));
        this.stage.append(this.figures[index].node);
      }
      const whole = /** @type {Canvas} */ (pool[canvas]);
      this.figures[index].node.style.flexGrow = String(whole.share ?? 1);
      const parts = layers.map((entry) => {
        const [at, count = Infinity] = [entry].flat();
        return { layer: /** @type {Layer} */ (pool[at]), count };
      });
      return { canvas: whole, layers: parts };
    });
    this.figures.forEach((figure, index) => {
      const stops = slider?.figure === index ? slider.stops : undefined;
      figure.pointer.drag = stops && ((x) => this.dragTo(stops, x));
      figure.node.classList.toggle("mcc-draggable", Boolean(stops));
      figure.show(unpacked[index], milliseconds);
    });
    if (focused && !this.stage.querySelector("[role]:focus")) {
      const entry = this.isFocusByKey && this.stage.querySelector("[tabindex='0']");
      /** @type {HTMLElement} */ (entry || this.root).focus({ preventScroll: true });
    }
  }

  /** @param {Slider["stops"]} stops @param {number} x */
  dragTo(stops, x) {
    const { go } = stops.reduce((a, b) => (Math.abs(b.x - x) < Math.abs(a.x - x) ? b : a));
    if (go !== this.key) this.show(go, DRAG_MILLISECONDS);
  }

  /** @param {Action} action */
  act(action) {
    this.pause();
    const way = action.walk && wayTo(this.scene.frames, this.key, action.walk);
    if (way) this.walk(motionIsWelcome() ? way : way.slice(-1));
    else if (action.go) this.show(action.go, STEP_MILLISECONDS, action);
    else this.words.answer(action);
    if (action.set || action.open) this.host.send(action);
  }

  /** @param {string[]} keys */
  walk([next, ...later]) {
    this.root.toggleAttribute("data-moving", later.length > 0);
    if (next) this.show(next);
    if (later.length) this.walking = window.setTimeout(() => this.walk(later), WALK_MILLISECONDS);
  }

  get following() {
    const { steps, step, exit } = this.way;
    return this.frame.next ?? steps[step + 1] ?? exit;
  }

  /** From an answer, the way back leads to its question. The stops of a slider count as one. */
  get preceding() {
    const { steps, step, exit } = this.way;
    const { slider } = this.frame;
    const slides = slider !== undefined && slider === this.scene.frames[steps[step]].slider;
    return this.key === steps[step] || slides ? (steps[step - 1] ?? exit) : steps[step];
  }

  /** @param {Command} command */
  command(command) {
    const { steps, chapters } = this.scene;
    if (chapters.length && (command === "play" || command === "reset")) return;
    if (command === "play" && !this.timer) {
      this.pause();
      this.timer = window.setInterval(() => this.tick(), PLAY_MILLISECONDS);
      this.tick();
      return;
    }
    // Else the key would outline whichever choice takes the place of one that was clicked.
    if (this.words.node.matches(":focus-within")) this.root.focus({ preventScroll: true });
    const ways = { next: this.following, back: this.preceding, reset: steps[0], play: undefined };
    this.act({ go: ways[command] });
  }

  tick() {
    this.show(this.following ?? this.scene.steps[0]);
    if (!this.following || !this.root.isConnected) this.pause();
  }

  pause() {
    clearTimeout(this.walking);
    this.root.removeAttribute("data-moving");
    if (!this.timer) return;
    clearInterval(this.timer);
    this.timer = 0;
    this.controls.show();
  }
}
