// The player in a file of its own, with no server. A screen's address is its part after the #.
/** @import {Host, Scene} from "./types.js" */
import { Address } from "./address.js";
import { commandFor } from "./controls.js";
import { Player } from "./player.js";

/** @type {Scene} */
const scene = JSON.parse(document.getElementById("scene")?.textContent ?? "");
const address = new Address(() => true);

/** @type {Host} */
const host = {
  writeLink(link) {
    address.write((url) => {
      url.hash = Object.values(link)[0] ?? "";
    });
  },
  send() {
    throw new Error("A scene in a file must not need the server.");
  },
  plotly: Promise.resolve(Reflect.get(window, "Plotly")),
};

const player = new Player(host, scene);
player.root.dataset.layout = "file";
document.querySelector("main")?.replaceChildren(player.root);

function follow() {
  const screen = location.hash.slice(1);
  player.load(scene, screen);
  if (!screen || player.find(screen)) return;
  player.act({ say: [{ text: "This link names no screen, so the lesson starts at its first." }] });
}

follow();
addEventListener("hashchange", follow);
addEventListener("keydown", (event) => {
  const command = commandFor(event);
  if (!command) return;
  event.preventDefault();
  player.command(command);
});
