// Milliseconds from the next key to the frames after the page's first change and its last.
// The player changes its own attributes as a motion begins, so the marks need no watching.
() => {
  window.stopwatch = new Promise((resolve) => {
    let start, first, last, quiet;
    addEventListener("keydown", (key) => (start = key.timeStamp), { once: true, capture: true });
    const finish = () => {
      const isIdle = document.querySelector("[data-test-script-state=notRunning]");
      if (!isIdle || document.querySelector("[data-moving]")) quiet = setTimeout(finish, 100);
      else {
        observer.disconnect();
        resolve({ first, last });
      }
    };
    const drawn = () => {
      last = performance.now() - start;
      first ??= last;
    };
    const observer = new MutationObserver((changes) => {
      const isGlide = ({ target }) => !target.isConnected || target.closest?.(".mcc-figure > svg");
      if (!start || changes.every(isGlide)) return;
      requestAnimationFrame(() => setTimeout(drawn));
      clearTimeout(quiet);
      quiet = setTimeout(finish, 700);
    });
    const everything = { subtree: true, childList: true, attributes: true, characterData: true };
    observer.observe(document.querySelector("[data-testid=stApp]"), everything);
  });
}
