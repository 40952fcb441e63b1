// What the player fetches from the app's server.
/** @import {Plotly, SavedScene} from "./types.js" */
import { element } from "./dom.js";

const LONGEST_PAUSE_MILLISECONDS = 15_000;

/** @param {string} address @returns {Promise<Plotly | undefined>} */
async function tryScript(address) {
  const script = element("script", { src: address });
  await new Promise((resolve) => {
    for (const end of ["load", "error"]) script.addEventListener(end, resolve);
    document.head.append(script);
  });
  script.remove();
  return Reflect.get(window, "Plotly");
}

/** Try until it has arrived.
 * @param {string} path @param {(trouble: string) => void} tell */
export async function loadPlotly(path, tell) {
  const address = new URL(path, location.href).href;
  for (let failures = 0; ; failures++) {
    // Another address gets past a bad copy in a cache.
    const plotly = await tryScript(failures ? `${address}?again=${Date.now()}` : address);
    tell(plotly ? "" : "The axes could not be downloaded. Trying again…");
    if (plotly) return plotly;
    const pause = Math.min(1000 * 2 ** failures, LONGEST_PAUSE_MILLISECONDS);
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
}

/** Return the exporter's page with a scene in it. @param {string} path @param {SavedScene} scene */
export async function pageWith(path, scene) {
  const response = await fetch(path).catch(() => undefined);
  const page = new DOMParser().parseFromString((await response?.text()) ?? "", "text/html");
  const slot = page.getElementById("scene");
  if (!slot) throw new Error("the app's server did not answer");
  const escaped = (/** @type {string} */ unit) =>
    `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  slot.textContent = JSON.stringify(scene).replace(/[^ -~]|</g, escaped);
  return new Blob([`<!doctype html>\n${page.documentElement.outerHTML}`], { type: "text/html" });
}
