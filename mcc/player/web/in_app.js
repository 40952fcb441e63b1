// The player as a Streamlit component. It outlives every rerun, so its figures are never rebuilt.
/** @import {Action, Caption, Plotly, Scene} from "./types.js" */
/** @import {Command} from "./controls.js" */
import { Address } from "./address.js";
import { Requests } from "./asking.js";
import { commandFor } from "./controls.js";
import { loadPlotly, pageWith } from "./loading.js";
import { Player } from "./player.js";

/**
 * @typedef {{scene: Scene, id: string, start: string, opened: number, fault: string,
 *   series: string, layout: string, plotly: string, page: string,
 *   link: Record<string, string>, name: string, caption: Caption | null, blank: string}} Data
 *   See mcc/ui/player.py.
 * @typedef {{data: Uint8Array, parentElement: HTMLElement,
 *   setTriggerValue: (name: string, value: Action) => void}} Component
 */

const nameOf = (/** @type {Data} */ { opened, id, start }) => `${opened} ${id} ${start}`;

/** A scene plays on while the server answers a link, or Back. Its step must stay out of that address.
 * @param {Data} data */
function isAddressOf({ page, link }) {
  const query = new Map(new URLSearchParams(location.search));
  // Streamlit keeps these two from the server.
  for (const name of ["embed", "embed_options"]) query.delete(name);
  const isSame = [...query].every(([name, value]) => link[name] === value);
  const isOnPage = location.pathname.split("/").filter(Boolean).at(-1) === page;
  return isOnPage && isSame && query.size === Object.keys(link).length;
}

/** On a narrow screen, Streamlit leaves a tab that a link has opened out of sight.
 * @param {HTMLElement} inside */
function revealTab(inside) {
  const tab = inside.closest(".stTabs")?.querySelector("[role=tab][aria-selected=true]");
  const strip = tab?.closest("[role=tablist]");
  if (!tab || !strip || strip.scrollWidth <= strip.clientWidth) return;
  const [own, whole] = [tab, strip].map((node) => node.getBoundingClientRect());
  strip.scrollLeft += own.left - whole.left - (whole.width - own.width) / 2;
}

class AppHost {
  /** @param {Data} data @param {Component} component */
  constructor(data, component) {
    this.component = component;
    /** @type {Promise<Plotly>} */
    this.plotly = loadPlotly(data.plotly, (trouble) => this.player.warn(trouble));
    /** @type {Data | undefined} */
    this.shown = undefined;
    /** @type {Map<string, string>} The frame at which each scene was left. */
    this.left = new Map();
    /** Whether the player has asked for another scene of this tab, which opens at its start. */
    this.hasAsked = false;
    /** @type {{field: HTMLElement, commands: Command[]} | undefined} Until the server answers. */
    this.entered = undefined;
    this.requests = new Requests();
    this.address = new Address(() => isAddressOf(this.shown ?? data));
    this.player = new Player(this, data.scene);
    addEventListener("keydown", (event) => this.press(event));
    addEventListener("keydown", (event) => this.leaveField(event), { capture: true });
    for (const turningAway of ["pointerdown", "focusin"]) {
      addEventListener(
        turningAway,
        () => {
          this.entered = undefined;
        },
        { capture: true },
      );
    }
  }

  get name() {
    return this.shown?.name ?? "";
  }

  get asPage() {
    const { shown, player, name } = this;
    if (!shown?.caption) return undefined;
    const saved = { ...shown.caption, name, start: player.key };
    return () => pageWith(shown.blank, { ...player.scene, saved });
  }

  /** @param {Action} action */
  send({ set, open }) {
    if (!open) {
      return this.requests.add(() => {
        this.hasAsked = Boolean(set && !("view" in set));
        this.component.setTriggerValue("action", { set });
      });
    }
    this.hasAsked = false;
    // Streamlit follows the history. Its own switch_page would leave a stray entry there.
    history.pushState(null, "", open);
    dispatchEvent(new PopStateEvent("popstate"));
  }

  /** @param {Record<string, string>} link @param {string[]} params */
  writeLink(link, params) {
    this.address.write(({ searchParams }) => {
      // Any edit encodes the whole query afresh, so a link that is right is left as it was typed.
      for (const name of params.filter((name) => searchParams.get(name) !== (link[name] ?? null))) {
        if (name in link) searchParams.set(name, link[name]);
        else searchParams.delete(name);
      }
    });
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const { root, scene } = this.player;
    const command = commandFor(event);
    if (!command || !root.isConnected) return;
    this.entered?.commands.push(command);
    if (root.inert || scene.steps.length === 1) return;
    event.preventDefault();
    this.player.command(command);
  }

  /** Enter hands the keys from a field to the player, as the next scene may have steps.
   * @param {KeyboardEvent} event */
  leaveField({ key, target, ctrlKey, metaKey, isComposing }) {
    const { root } = this.player;
    const selector = ctrlKey || metaKey ? "textarea" : "input:not([role=combobox])";
    if (key !== "Enter" || !(target instanceof HTMLElement) || !target.matches(selector)) return;
    if (isComposing || !root.isConnected) return;
    if (root.contains(target)) this.player.words.entry.requestSubmit();
    target.blur();
    root.focus({ preventScroll: true });
    this.entered = { field: target, commands: [] };
  }

  /** @param {Data} data @param {Component} component */
  update(data, component) {
    const { player, shown, entered, hasAsked } = this;
    const { root } = player;
    this.entered = undefined;
    this.hasAsked = false;
    this.component = component;
    this.shown = data;
    root.dataset.layout = data.layout;
    // A field among the words has to stay alive, so that its text can be corrected.
    const isOwnFault = Boolean(data.fault && player.frame.entry);
    root.inert = Boolean(data.fault) && !isOwnFault;
    if (root.parentNode !== component.parentElement) {
      revealTab(component.parentElement);
      component.parentElement.append(root);
    }
    if (shown && nameOf(shown) === nameOf(data)) {
      if (hasAsked && !data.series && !data.fault) player.load(data.scene, data.start);
      this.writeLink(player.frame.link, data.scene.params);
    } else if (data.series && shown?.series === data.series) {
      player.load(data.scene, player.key, player.scene.steps[player.frame.step]);
    } else {
      if (shown) this.left.set(nameOf(shown), player.key);
      const left = entered || hasAsked ? undefined : this.left.get(nameOf(data));
      player.load(data.scene, left ?? data.start);
      // Keys pressed while the server was still answering were meant for this scene.
      if (shown?.opened === data.opened)
        for (const key of entered?.commands ?? []) player.command(key);
    }
    if (isOwnFault) player.words.answer({ say: [{ text: data.fault }], right: false });
    else if (shown?.fault) player.words.answer();
    const keepsKeys = data.fault || data.scene.steps.length === 1;
    if (entered) (keepsKeys ? entered.field : root).focus({ preventScroll: true });
    const isElsewhere = shown?.opened !== data.opened || shown.name !== data.name;
    this.requests.answered(isElsewhere || Boolean(data.fault));
  }
}

/** @param {Component} component */
export default function mount(component) {
  /** @type {Data} */
  const data = JSON.parse(new TextDecoder().decode(component.data));
  // Streamlit may load this module afresh, so the one player is kept on the window.
  /** @type {AppHost} */
  const host = Reflect.get(window, "mccHost") ?? new AppHost(data, component);
  Reflect.set(window, "mccHost", host);
  host.update(data, component);
}
