// Elements from data. Text is only ever set as text, so nothing typed can become markup.
/** @import {Span} from "./types.js" */

export const MONOSPACE = "Source Code Pro, Menlo, Consolas, monospace";
export const SVG = "http://www.w3.org/2000/svg";

/**
 * @param {Element} node
 * @param {Record<string, string | number | boolean | undefined>} attributes Undefined removes one.
 */
export function assign(node, attributes) {
  for (const name in attributes) {
    const value = attributes[name];
    if (value === undefined) node.removeAttribute(name);
    else if (node.getAttribute(name) !== String(value)) node.setAttribute(name, String(value));
  }
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Parameters<typeof assign>[1]} attributes
 * @param {(Node | string)[]} children
 */
export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  assign(node, attributes);
  node.append(...children);
  return node;
}

/** @param {(Node | string)[]} label @param {() => void} press @param {string} [look] */
export function button(label, press, look) {
  const node = element("button", { type: "button", class: look }, ...label);
  node.addEventListener("click", press);
  return node;
}

/** Pull a colour towards the theme's text colour, so that it reads in both. @param {string} ink */
export function legible(ink) {
  return `color-mix(in srgb, ${ink} 68%, var(--mcc-text))`;
}

/** Keep each formula, and each reference to the paper, on one line. @param {string} text */
function tied(text) {
  const joint = / [+−×⊕] | = (?=\d)| =|\b(?:Lemma|Claim|Theorem) /g;
  return text.replace(joint, (found) => found.replaceAll(" ", "\u00a0"));
}

/** @param {Span[]} spans */
export function richText(spans) {
  return spans.map(({ text, tag, ink, link, meaning }) => {
    const node = document.createElement(tag ?? "span");
    node.textContent = tag === "code" ? text : tied(text);
    if (ink) node.style.color = legible(ink);
    assign(node, {
      "data-link": link,
      "data-ink": ink,
      "data-meaning": meaning,
      "aria-description": meaning,
    });
    return node;
  });
}

export function motionIsWelcome() {
  return !matchMedia("(prefers-reduced-motion: reduce)").matches;
}
