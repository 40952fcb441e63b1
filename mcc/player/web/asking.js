// Streamlit keeps only the last of the requests that reach it together, so they go one at a time.

/** An answer that is later than this may never come, and must not hold up the next request. */
const PATIENCE_MILLISECONDS = 4000;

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
    clearTimeout(this.timer);
    this.queue = isOutdated ? [] : this.queue.slice(1);
    if (this.queue.length) this.sendFirst();
  }

  sendFirst() {
    this.timer = setTimeout(() => this.answered(false), PATIENCE_MILLISECONDS);
    this.queue[0]();
  }
}
