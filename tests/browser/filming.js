// Records every frame that the browser draws. The page's clock gains at most 40 ms in a frame,
// so that a motion has as many frames on a busy machine as on a slow projector.
() => {
  const real = performance.now.bind(performance);
  let [shown, drawnAt] = [real(), real()];
  performance.now = () => shown + Math.min(40, real() - drawnAt);
  const figure = document.querySelector(".mcc-figure");
  window.film = [];
  const record = () => {
    [shown, drawnAt] = [performance.now(), real()];
    const marks = {};
    let ink = 0;
    for (const node of figure.querySelectorAll("[data-mark]")) {
      marks[node.dataset.mark] = node.getAttribute("transform") ?? node.firstChild?.getAttribute("d");
      if (!node.dataset.mark.startsWith("heading")) ink += Number(node.getAttribute("opacity"));
    }
    const ticks = [...figure.querySelectorAll(".xtick text, .ytick text")];
    window.film.push({
      isShown: figure.checkVisibility() && figure === document.querySelector(".mcc-figure"),
      axes: ticks.map((tick) => tick.textContent + tick.getAttribute("transform")).join(),
      ink,
      marks,
    });
    requestAnimationFrame(record);
  };
  record();
}
