// The player in a file of its own, with no server. A screen's address is its part after the #.
/** @import {Host, Scene} from "./types.js" */
import { commandFor } from "./controls.js";
import { Player } from "./player.js";

/** @type {Scene} */
const scene = JSON.parse(document.getElementById("scene")?.textContent ?? "");
let linkTimer = 0;

/** @type {Host} */
const host = {
  writeLink(link) {
    clearTimeout(linkTimer);
    const [address] = Object.values(link);
    const write = () => history.replaceState(null, "", address ? `#${address}` : "#");
    // Browsers refuse an address that changes as fast as a drag does.
    if (document.querySelector(".mcc :active")) linkTimer = window.setTimeout(write, 150);
    else write();
  },
  send() {
    throw new Error("A scene in a file must not need the server.");
  },
  plotly: async () => Reflect.get(window, "Plotly"),
};

const player = new Player(host, scene);
player.root.dataset.layout = "file";
document.querySelector("main")?.append(player.root);

function follow() {
  const address = location.hash.slice(1);
  player.load(scene, address);
  if (!address || address === player.key) return;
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
