// The player in a file of its own, with no server. A frame's address is its part after the #.
/** @import {Caption, Host, SavedScene} from "./types.js" */
import { Address } from "./address.js";
import { commandFor } from "./controls.js";
import { element } from "./dom.js";
import { takeOffline } from "./offline.js";
import { Player } from "./player.js";

/** @type {SavedScene} A lab's view says what it was saved from; the lesson does not. */
const scene = JSON.parse(document.getElementById("scene")?.textContent ?? "");
const { saved } = scene;
const opening = saved?.start ?? scene.steps[0];
const address = new Address(() => true);
takeOffline(scene);

/** @type {Host} */
const host = {
  name: saved?.name ?? "lesson",
  writeLink() {
    address.write((url) => {
      url.hash = player.key === opening ? "" : encodeURIComponent(player.key);
    });
  },
  send() {
    throw new Error("A scene in a file must not need the server.");
  },
  plotly: Promise.resolve(Reflect.get(window, "Plotly")),
};

/** @param {Caption} caption */
function headingOf({ title, inputs, notes }) {
  const given = inputs.map(([name, text]) =>
    element("span", {}, `${name}: `, element("b", {}, text)),
  );
  const parts = [element("h1", {}, title), element("p", {}, ...given, notes)];
  return element("header", { class: "mcc-caption" }, ...parts);
}

const player = new Player(host, scene);
player.root.dataset.layout = saved ? "saved" : "file";
document.querySelector("main")?.replaceChildren(...(saved ? [headingOf(saved)] : []), player.root);
if (saved) document.title = saved.title;

function follow() {
  const [[screen] = [""]] = new URLSearchParams(location.hash.slice(1));
  player.load(scene, screen, opening);
  if (!screen || player.find(screen)) return;
  player.act({ say: [{ text: "This link names no screen, so the page opens at its start." }] });
}

follow();
addEventListener("hashchange", follow);
addEventListener("keydown", (event) => {
  const command = commandFor(event);
  if (!command || scene.steps.length === 1) return;
  event.preventDefault();
  player.command(command);
});
