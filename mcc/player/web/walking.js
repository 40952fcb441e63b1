// The shortest way through frames that name their neighbours.
/** @import {Scene} from "./types.js" */

/** Return the keys that lead from one frame to the nearest of a place, if any do.
 * @param {Scene["frames"]} frames @param {string} start @param {string} place */
export function wayTo(frames, start, place) {
  const ways = new Map([[start, /** @type {string[]} */ ([])]]);
  for (const [key, way] of ways) {
    if (frames[key].place === place) return way;
    for (const next of frames[key].near ?? []) if (!ways.has(next)) ways.set(next, [...way, next]);
  }
  return undefined;
}
