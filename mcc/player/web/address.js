// Keeps the step in the browser's address, without adding to its history.

/** Safari refuses more than 100 changes in 30 s, which a drag or a held key would make. */
const ADDRESS_MILLISECONDS = 320;

export class Address {
  /** @param {() => boolean} isOurs Whether the address is one that the scene on show came from. */
  constructor(isOurs) {
    this.isOurs = isOurs;
    this.timer = 0;
    this.changedAt = -Infinity;
    /** The address as it was last written, until Back or Forward leaves it. */
    this.written = "";
    addEventListener("popstate", () => {
      clearTimeout(this.timer);
      if (location.href !== this.written) this.written = "";
    });
  }

  /** @param {(url: URL) => void} edit */
  write(edit) {
    clearTimeout(this.timer);
    if (performance.now() - this.changedAt > ADDRESS_MILLISECONDS) this.replace(edit);
    else this.timer = window.setTimeout(() => this.replace(edit), ADDRESS_MILLISECONDS);
  }

  /** @param {(url: URL) => void} edit */
  replace(edit) {
    if (location.href !== this.written && !this.isOurs()) return;
    const url = new URL(location.href);
    edit(url);
    if (url.href !== location.href) {
      try {
        history.replaceState(history.state, "", url);
      } catch {
        // A course site's sandboxed frame may have no address that can change.
      }
      this.changedAt = performance.now();
    }
    this.written = location.href;
  }
}
