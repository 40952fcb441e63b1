// The buttons, the keys, and the line that shows how far along a scene is.
/** @import {Scene} from "./types.js" */
/** @import {Player} from "./player.js" */
import { assign, button, element, motionIsWelcome } from "./dom.js";
import { SaveMenu } from "./saving.js";

/** @typedef {"back" | "next" | "play" | "reset"} Command */
/** @type {Record<string, Command>} */
const COMMANDS = {
  n: "next",
  pagedown: "next",
  arrowright: "next",
  b: "back",
  pageup: "back",
  arrowleft: "back",
  p: "play",
  0: "reset",
};
const FIELDS = "textarea, input:not([type=range], [type=checkbox], [type=radio], [role=combobox])";
const USES_ARROWS = "input, [role=tab], [role=slider], [role=radio], [role=listbox], [role=menu]";

/** Return the command for a key, unless the key is meant for something else.
 * @param {KeyboardEvent} event */
export function commandFor({ key, target, ctrlKey, metaKey, altKey, defaultPrevented }) {
  if (ctrlKey || metaKey || altKey || !(target instanceof Element)) return undefined;
  if (key.startsWith("Arrow") && (defaultPrevented || target.closest(USES_ARROWS)))
    return undefined;
  const isOfNoUseThere = target.matches("[type=number]") && /^[a-z]$/i.test(key);
  const isTyped = target.matches(key.startsWith("Page") ? "textarea" : FIELDS);
  if (isTyped && !isOfNoUseThere) return undefined;
  return COMMANDS[key.toLowerCase()];
}

export class Controls {
  /** @param {Player} player */
  constructor(player) {
    this.player = player;
    /** @param {Command} command @param {string} label @param {string} key */
    const control = (command, label, key) => {
      const node = button([label], () => player.command(command), `mcc-${command}`);
      assign(node, { "aria-keyshortcuts": key, title: `Key: ${key}` });
      return node;
    };
    this.back = control("back", "Back", "B");
    this.next = control("next", "Next", "N");
    this.play = control("play", "Play", "P");
    this.reset = control("reset", "Reset", "0");
    this.count = element("span", { class: "mcc-count" });
    this.menu = new SaveMenu(player);
    this.buttons = element("div", {}, this.back, this.next, this.play, this.reset);
    /** On a phone the bar stays in view, and covers words for as long as this is out of view. */
    this.end = element("div", { class: "mcc-end" });
    const behavior = () => (motionIsWelcome() ? "smooth" : "auto");
    const readOn = () => player.root.scrollIntoView({ block: "end", behavior: behavior() });
    const more = button(["Read on ↓"], readOn, "mcc-read-on");
    more.hidden = true;
    new IntersectionObserver((changes) => {
      for (const { isIntersecting } of changes) more.hidden = isIntersecting;
    }).observe(this.end);
    const leave = () => player.act({ go: player.way.exit });
    this.leave = button(["↩ Back to the lesson"], leave, "mcc-leave");
    const parts = [more, this.leave, this.buttons, this.count, this.menu.node];
    this.bar = element("div", { class: "mcc-bar" }, ...parts);
    this.chapters = element("nav", { class: "mcc-chapters", "aria-label": "Chapters" });
  }

  /** @param {Scene} scene */
  load({ chapters, steps }) {
    this.chapters.hidden = !chapters.length;
    this.buttons.hidden = steps.length === 1;
    this.play.hidden = this.reset.hidden = chapters.length > 0;
    const tabs = chapters.map(({ title, step }, index) => {
      const label = [String(index + 1), element("span", {}, title)];
      const tab = button(label, () => this.player.act({ go: steps[step] }));
      assign(tab, { title, "aria-label": `Chapter ${index + 1}: ${title}` });
      tab.style.flexGrow = String((chapters[index + 1]?.step ?? steps.length) - step);
      return tab;
    });
    this.chapters.replaceChildren(...tabs);
  }

  show() {
    const { scene, frame, way, preceding, following, timer } = this.player;
    const { chapters, steps, noun } = scene;
    const { step } = way.exit ? scene.frames[way.exit] : frame;
    const count = `${way.exit ? "Side trip:" : noun} ${way.step + 1} of ${way.steps.length}`;
    this.count.textContent = steps.length > 1 ? count : "";
    if (!way.exit && this.leave.matches(":focus")) this.player.root.focus({ preventScroll: true });
    this.leave.hidden = !way.exit;
    // Unlike `disabled`, this leaves the focus where it is.
    for (const node of [this.back, this.reset]) assign(node, { "aria-disabled": !preceding });
    assign(this.next, { "aria-disabled": !following });
    this.next.classList.toggle("mcc-main", !frame.ask);
    this.play.textContent = timer ? "Pause" : "Play";
    this.menu.show();
    chapters.forEach(({ step: first }, index) => {
      const end = chapters[index + 1]?.step ?? steps.length;
      const tab = /** @type {HTMLElement} */ (this.chapters.children[index]);
      const done = Math.min(1, Math.max(0, (step + 1 - first) / (end - first)));
      tab.style.setProperty("--done", `${100 * done}%`);
      assign(tab, { "aria-current": first <= step && step < end ? "step" : undefined });
    });
  }
}
