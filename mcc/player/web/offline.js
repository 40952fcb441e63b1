// A scene with no server behind it: whatever would need one goes, with the words that invite it.
/** @import {Action, Frame, Layer, Scene} from "./types.js" */

/** @param {Action | null} action @returns {Action | null} */
function offlineAction(action) {
  if (!action || !(action.set || action.open)) return action;
  const { set, open, offline, ...rest } = action;
  return offline ?? (rest.go ? rest : null);
}

/** A mark's tip names its action, and goes with it. @param {Layer} layer */
function disarmLayer(layer) {
  const each = (/** @type {unknown} */ value) =>
    Array.isArray(value) ? value : layer.x.map(() => value ?? null);
  const [given, tips] = [each(layer.action), each(layer.tip)];
  const kept = given.map(offlineAction);
  layer.action = kept;
  layer.tip = tips.map((tip, index) => (given[index] && !kept[index] ? null : tip));
}

/** @param {Frame} frame */
function disarmFrame(frame) {
  const given = frame.choices ?? [];
  frame.choices = given.flatMap((choice) => {
    const action = offlineAction(choice.action);
    return action ? [{ ...choice, action }] : [];
  });
  if (given.some(({ action }) => action.set) && !frame.choices.length) frame.ask = undefined;
  frame.entry = frame.invitation = undefined;
}

/** @param {Scene} scene */
export function takeOffline({ frames, pool }) {
  for (const frame of Object.values(frames)) disarmFrame(frame);
  for (const part of /** @type {Layer[]} */ (pool)) if (part.action) disarmLayer(part);
}
