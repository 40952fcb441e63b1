// A term shows its meaning when it is pointed at, tapped or reached by the keyboard.
import { element } from "./dom.js";

/** Return the tip for the terms among some words. @param {HTMLElement} words */
export function meaningsOf(words) {
  const tip = element("div", { class: "mcc-tip mcc-meaning", role: "tooltip", hidden: true });
  const hide = () => {
    tip.hidden = true;
  };
  /** @param {Event} event */
  const show = ({ target }) => {
    const term = /** @type {HTMLElement} */ (target);
    tip.textContent = term.dataset.meaning ?? "";
    tip.hidden = !tip.textContent;
    if (tip.hidden) return;
    const [own, all] = [term, words].map((node) => node.getBoundingClientRect());
    tip.style.maxWidth = `${all.width}px`;
    tip.style.left = `${Math.max(all.left, Math.min(own.left, all.right - tip.offsetWidth))}px`;
    tip.style.top = `${own.top - tip.offsetHeight - 4}px`;
  };
  for (const name of ["pointerover", "focusin", "click"]) words.addEventListener(name, show);
  for (const name of ["pointerleave", "focusout"]) words.addEventListener(name, hide);
  addEventListener("scroll", hide, { capture: true });
  new MutationObserver(hide).observe(words, { childList: true, subtree: true });
  return tip;
}
