// Plotly's script, fetched again until it has arrived.
/** @import {Plotly} from "./types.js" */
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

/** @param {string} path @param {(trouble: string) => void} tell */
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
