// Plays a scene: shows one frame at a time, and follows what a click, a key or a drag leads to.
/** @import {Action, Canvas, Frame, Host, Layer, Scene, Slider, Span} from "./types.js" */
/** @import {Command} from "./controls.js" */
import { Controls } from "./controls.js";
import { element } from "./dom.js";
import { Figure } from "./figure.js";
import { light } from "./pointing.js";
import { saveFigures } from "./saving.js";
import { Words } from "./words.js";

const STEP_MILLISECONDS = 700;
const DRAG_MILLISECONDS = 220;
const PLAY_MILLISECONDS = 1800;

export class Player {
  /** @param {Host} host @param {Scene} scene */
  constructor(host, scene) {
    this.host = host;
    this.scene = scene;
    this.key = scene.steps[0];
    this.timer = 0;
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
    const heading = element("div", { class: "mcc-heading" }, this.title, this.trail);
    const { chapters, bar } = this.controls;
    const parts = [chapters, heading, this.stage, this.words.node, bar];
    this.root = element(
      "section",
      { class: "mcc", tabindex: -1, "aria-label": "Player" },
      ...parts,
    );
    this.words.node.addEventListener("pointerover", ({ target }) => {
      light(this.root, /** @type {HTMLElement} */ (target).dataset.link);
    });
    this.words.node.addEventListener("pointerleave", () => light(this.root));
  }

  get frame() {
    return this.scene.frames[this.key];
  }

  /** @param {Scene} scene @param {string} key The first frame is shown if there is none such. */
  load(scene, key) {
    this.pause();
    this.scene = scene;
    this.root.classList.toggle("mcc-lesson", scene.chapters.length > 0);
    this.controls.load(scene);
    this.show(Object.hasOwn(scene.frames, key) ? key : scene.steps[0]);
  }

  /** @param {string} key @param {number} milliseconds */
  show(key, milliseconds = STEP_MILLISECONDS) {
    const before = this.frame?.step;
    this.key = key;
    const { frame, scene } = this;
    const slider = /** @type {Slider | undefined} */ (scene.pool[frame.slider ?? -1]);
    const table = /** @type {Span[][][] | undefined} */ (scene.pool[frame.table ?? -1]);
    this.root.dataset.frame = key;
    this.title.textContent = frame.title ?? "";
    this.title.hidden = !frame.title;
    const crumbs = (frame.trail ?? []).map(({ text, on }) =>
      element("li", { "aria-current": on ? "step" : undefined }, text),
    );
    this.trail.replaceChildren(...crumbs);
    this.words.show(key, frame, table, slider);
    this.words.answer();
    this.controls.show(scene, frame, this.timer !== 0);
    light(this.root);
    this.showPictures(frame, slider, milliseconds);
    this.host.writeLink(frame.link, scene.params);
    if (frame.step === before) return;
    this.words.node.scrollTop = 0;
    if (this.root.getBoundingClientRect().top < 0) this.root.scrollIntoView();
  }

  /** @param {Frame} frame @param {Slider | undefined} slider @param {number} milliseconds */
  showPictures({ pictures, stacked }, slider, milliseconds) {
    const { pool } = this.scene;
    const hadFocus = this.stage.contains(document.activeElement);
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
    if (hadFocus && !document.activeElement?.hasAttribute("role")) {
      const entry = this.stage.querySelector("[tabindex='0']") ?? this.root;
      const wasByKey = document.activeElement?.matches(":focus-visible");
      /** @type {HTMLElement} */ (wasByKey ? entry : this.root).focus({ preventScroll: true });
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
    if (action.go) this.show(action.go);
    this.words.answer(action);
    if (action.set || action.open) this.host.send(action);
  }

  get following() {
    return this.frame.next ?? this.scene.steps[this.frame.step + 1];
  }

  /** @param {Command} command */
  command(command) {
    const { steps, chapters } = this.scene;
    if (chapters.length && (command === "play" || command === "reset")) return;
    if (command === "play" && !this.timer) {
      this.timer = window.setInterval(() => this.tick(), PLAY_MILLISECONDS);
      this.tick();
      return;
    }
    const back = steps[Math.max(0, this.frame.step - 1)];
    this.act({ go: { next: this.following, back, reset: steps[0], play: undefined }[command] });
  }

  tick() {
    this.show(this.following ?? this.scene.steps[0]);
    if (!this.following || !this.root.isConnected) this.pause();
  }

  pause() {
    if (!this.timer) return;
    clearInterval(this.timer);
    this.timer = 0;
    this.controls.show(this.scene, this.frame, false);
  }

  /** @param {string} format */
  save(format) {
    saveFigures(this.stage, this.figures, format);
  }
}
