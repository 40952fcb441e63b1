// Streamlit keeps only the last of the requests that reach it together, so they go one at a time.

/** An answer that is later than this may never come, and must not hold up the next request. */
const PATIENCE_MILLISECONDS = 4000;
const PAUSE_MILLISECONDS = 60;

export class Requests {
  constructor() {
    /** @type {(() => void)[]} The first has been sent, and is not answered yet. */
    this.queue = [];
    this.timer = 0;
  }

  /** @param {() => void} send */
  add(send) {
    if (this.queue.push(send) === 1) this.sendFirst();
  }

  /** @param {boolean} isOutdated Whether those that wait were meant for another scene. */
  answered(isOutdated) {
    if (isOutdated) this.queue = [];
    clearTimeout(this.timer);
    if (!this.queue.length) return;
    // A request carries the texts of the fields, so they must have taken their new ones first.
    const isRunning = document.querySelector(".stApp:not([data-test-script-state=notRunning])");
    const then = isRunning ? () => this.answered(false) : () => this.sendNext();
    this.timer = setTimeout(then, PAUSE_MILLISECONDS);
  }

  sendNext() {
    this.queue.shift();
    if (this.queue.length) this.sendFirst();
  }

  sendFirst() {
    this.timer = setTimeout(() => this.sendNext(), PATIENCE_MILLISECONDS);
    this.queue[0]();
  }
}
