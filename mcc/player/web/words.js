// What stands beside the figures: a frame's words, its question, its choices and its slider.
/** @import {Action, Choice, Frame, Scene, Slider, Span} from "./types.js" */
import { assign, button, element, richText } from "./dom.js";

export class Words {
  /** @param {(action: Action) => void} act @param {(key: string) => void} slide */
  constructor(act, slide) {
    this.act = act;
    this.asked = element("p", { class: "mcc-asked" });
    this.reply = element("p", { class: "mcc-reply", role: "status" });
    this.text = element("div", { class: "mcc-text", "aria-live": "polite" });
    this.choices = element("div", { class: "mcc-choices" });
    this.range = element("input", { type: "range", min: 0 });
    this.caption = element("span");
    this.slider = element("label", { class: "mcc-slider" }, this.caption, this.range);
    this.field = element("input", { type: "text", autocomplete: "off", enterkeyhint: "go" });
    this.fieldName = element("span");
    this.entry = element(
      "form",
      { class: "mcc-entry" },
      element("label", {}, this.fieldName, this.field),
      element("button", {}, "Use"),
    );
    this.entry.addEventListener("submit", (event) => {
      event.preventDefault();
      act({ set: { [this.field.name]: this.field.value } });
    });
    this.ending = element("div", { class: "mcc-ending" });
    const parts = [
      this.asked,
      this.text,
      this.entry,
      this.slider,
      this.choices,
      this.reply,
      this.ending,
    ];
    this.node = element("div", { class: "mcc-words", tabindex: 0 }, ...parts);
    assign(this.node, { role: "group", "aria-label": "About this figure" });
    /** @type {Slider["stops"]} */
    this.stops = [];
    this.range.addEventListener("input", () => slide(this.stops[this.range.valueAsNumber].go));
  }

  /** @param {string} key @param {Scene} scene */
  show(key, { frames, pool }) {
    const frame = frames[key];
    const slider = /** @type {Slider | undefined} */ (pool[frame.slider ?? -1]);
    const table = /** @type {Span[][][] | undefined} */ (pool[frame.table ?? -1]);
    this.asked.replaceChildren(...richText(frame.answers ?? []));
    this.asked.hidden = !frame.answers;
    const paragraph = (/** @type {Span[] | undefined} */ spans, /** @type {string} */ look = "") =>
      spans ? [element("p", { class: look }, ...richText(spans))] : [];
    this.text.replaceChildren(
      ...(frame.words ?? []).flatMap((spans) => paragraph(spans)),
      ...(table ? [tableOf(table)] : []),
      ...paragraph(frame.invitation),
      ...paragraph(frame.ask, "mcc-ask"),
    );
    const choices = frame.choices ?? [];
    const focused = [...this.choices.children].indexOf(document.activeElement ?? this.node);
    const isTrip = (/** @type {Choice} */ { action }) =>
      !frame.aside && frames[action.go ?? ""]?.aside;
    const here = choices.filter((choice) => choice.main || !(choice.action.open || isTrip(choice)));
    const onward = choices.filter((choice) => !here.includes(choice));
    this.choices.replaceChildren(...here.map((choice) => this.control(choice)));
    if (focused >= 0) {
      const heir = this.choices.children[focused] ?? this.node.parentElement;
      /** @type {HTMLElement} */ (heir).focus({ preventScroll: true });
    }
    if (this.ending.matches(":focus-within"))
      this.node.parentElement?.focus({ preventScroll: true });
    this.ending.replaceChildren(
      ...paragraph(frame.takeaway, "mcc-takeaway"),
      ...onward.map((choice) => (isTrip(choice) ? this.sideTrip(choice) : this.control(choice))),
      ...paragraph(frame.note, "mcc-note"),
    );
    for (const term of this.node.querySelectorAll("p [data-meaning]"))
      assign(term, { tabindex: 0 });
    this.offer(frame.entry);
    this.slider.hidden = !slider;
    this.stops = slider?.stops ?? [];
    const index = this.stops.findIndex((stop) => stop.go === key);
    if (slider && index >= 0) {
      this.caption.textContent = `${slider.label}: ${this.stops[index].text}`;
      assign(this.range, { max: this.stops.length - 1, "aria-valuetext": this.stops[index].text });
      this.range.valueAsNumber = index;
    }
  }

  /** What was typed stays until the server has taken it. @param {Frame["entry"]} entry */
  offer(entry) {
    this.entry.hidden = !entry;
    if (!entry) return;
    this.fieldName.textContent = entry.label;
    this.field.name = entry.setting;
    if (this.field.defaultValue === entry.value) return;
    this.field.defaultValue = this.field.value = entry.value;
  }

  /** A reply to a move comes before the new words; one that leaves the question open, after it.
   * @param {Action} [action] */
  answer({ say, right, go } = {}) {
    const verdict = right === undefined ? "" : right ? "✓ " : "✗ ";
    if (go) this.asked.after(this.reply);
    else if (say) this.choices.after(this.reply);
    this.reply.replaceChildren(...(say ? [verdict, ...richText(say)] : []));
    assign(this.reply, { "data-right": right });
    this.node.classList.remove("mcc-tight");
    this.node.classList.toggle("mcc-tight", this.node.scrollHeight > this.node.clientHeight);
    if (say && !go) this.reply.scrollIntoView({ block: "nearest" });
  }

  /** @param {Choice} choice */
  sideTrip({ label, action }) {
    return button(["Side trip: ", ...richText(label)], () => this.act(action), "mcc-trip");
  }

  /** @param {Choice} choice */
  control({ label, action, main }) {
    const look = main ? "mcc-main" : undefined;
    if (!action.open) return button(richText(label), () => this.act(action), look);
    const link = element("a", { href: action.open, class: look }, ...richText(label));
    link.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      this.act(action);
    });
    return link;
  }
}

/** @param {Span[][][]} rows The first is the header. */
function tableOf(rows) {
  const lines = rows.map((row, index) =>
    element("tr", {}, ...row.map((cell) => element(index ? "td" : "th", {}, ...richText(cell)))),
  );
  return element("table", {}, ...lines);
}
