// The player as a Streamlit component. It outlives every rerun, so its figures are never rebuilt.
/** @import {Action, Plotly, Scene} from "./types.js" */
/** @import {Command} from "./controls.js" */
import { commandFor } from "./controls.js";
import { element } from "./dom.js";
import { Player } from "./player.js";

/**
 * @typedef {{scene: Scene, id: string, start: string, opened: number, stale: boolean,
 *   provisional: boolean, layout: string, plotly: string}} Data See mcc/ui/player.py.
 * @typedef {{data: Uint8Array, parentElement: HTMLElement,
 *   setTriggerValue: (name: string, value: Action) => void}} Component
 */

const LINK_MILLISECONDS = 150;
const ANSWER_MILLISECONDS = 4000;

/** @param {string} path @returns {Promise<Plotly>} */
async function loadPlotly(path) {
  // The path names the version, and the server's headers alone would not let it be cached.
  const source = await (await fetch(path, { cache: "force-cache" })).blob();
  const script = element("script", { src: URL.createObjectURL(source) });
  await new Promise((resolve) => {
    script.addEventListener("load", resolve);
    document.head.append(script);
  });
  return Reflect.get(window, "Plotly");
}

class AppHost {
  /** @param {Data} data @param {Component} component */
  constructor(data, component) {
    this.component = component;
    this.shown = { id: "", opened: -1, plotly: data.plotly };
    /** @type {Map<string, string>} The frame at which each scene was left. */
    this.left = new Map();
    /** @type {{field: HTMLElement, at: number, commands: Command[]} | undefined} */
    this.entered = undefined;
    /** @type {Promise<Plotly> | undefined} */
    this.loading = undefined;
    this.linkTimer = 0;
    this.linkedAt = 0;
    this.player = new Player(this, data.scene);
    addEventListener("keydown", (event) => this.press(event));
    addEventListener("keydown", (event) => this.leaveField(event), { capture: true });
  }

  plotly() {
    this.loading ??= loadPlotly(this.shown.plotly);
    return this.loading;
  }

  /** @param {Action} action */
  send({ set, open }) {
    this.component.setTriggerValue("action", { set, open });
  }

  /** @param {Record<string, string>} link @param {string[]} params */
  writeLink(link, params) {
    const { pathname } = location;
    const write = () => {
      if (location.pathname !== pathname) return;
      const url = new URL(location.href);
      for (const name of params) {
        if (name in link) url.searchParams.set(name, link[name]);
        else url.searchParams.delete(name);
      }
      if (url.searchParams.toString() === new URLSearchParams(location.search).toString()) return;
      history.replaceState(history.state, "", url);
      this.linkedAt = performance.now();
    };
    // Browsers refuse an address that changes as fast as a drag does.
    clearTimeout(this.linkTimer);
    if (performance.now() - this.linkedAt > LINK_MILLISECONDS) write();
    else this.linkTimer = window.setTimeout(write, LINK_MILLISECONDS);
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    const { root, scene } = this.player;
    const command = commandFor(event);
    if (!command || !root.isConnected || root.inert || scene.steps.length === 1) return;
    event.preventDefault();
    this.entered?.commands.push(command);
    this.player.command(command);
  }

  /** Enter hands the keys from a field to the player. @param {KeyboardEvent} event */
  leaveField({ key, target, ctrlKey, metaKey }) {
    const { root, scene } = this.player;
    const selector = ctrlKey || metaKey ? "textarea" : "input:not([role=combobox])";
    if (key !== "Enter" || !(target instanceof HTMLElement) || !target.matches(selector)) return;
    if (!root.isConnected || scene.steps.length === 1) return;
    this.entered = { field: target, at: performance.now(), commands: [] };
    if (!root.inert) setTimeout(() => root.focus({ preventScroll: true }));
  }

  /** @param {Data} data @param {Component} component */
  update({ scene, id, start, opened, stale, provisional, layout }, component) {
    const { player, shown, left } = this;
    const isAnswer = this.entered && performance.now() - this.entered.at < ANSWER_MILLISECONDS;
    const entered = isAnswer ? this.entered : undefined;
    const wasStale = player.root.inert;
    this.entered = undefined;
    this.component = component;
    player.root.dataset.layout = layout;
    player.root.inert = stale;
    if (player.root.parentNode !== component.parentElement) {
      component.parentElement.append(player.root);
    }
    left.set(shown.id, player.key);
    if (opened !== shown.opened) left.clear();
    if (id !== shown.id || opened !== shown.opened) {
      // A lesson that is made again, fuller or with other messages, stays on its screen.
      const stays = scene.chapters.length && player.scene.chapters.length && left.size;
      player.load(scene, stays ? player.key : (!entered && left.get(id)) || start);
      // Keys pressed while the server was still answering were meant for this scene.
      for (const command of entered?.commands ?? []) player.command(command);
    } else this.writeLink(player.frame.link, scene.params);
    Object.assign(shown, { id, opened });
    if (provisional) this.send({});
    if (entered && stale) entered.field.focus();
    else if (entered && wasStale) player.root.focus({ preventScroll: true });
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
