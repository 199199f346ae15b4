/** @import { Picked } from "./picked.js" */
/** @import { Progress } from "./progress.js" */
/** @import { Destination } from "./transfer.js" */

/** @typedef {Picked & { consent?: string }} Upload consent: when the user was shown what it replaces, if they agreed to that */

// Browsers open six connections to a host; this leaves room to keep browsing.
const parallelUploads = 4;

/** Sends files a few at a time, and keeps those that fail for another try. */
export class Queue {
  /** @type {Upload[]} */
  waiting = [];
  /** @type {Upload[]} */
  unsent = [];
  workers = 0;
  stopper = new AbortController();

  /**
   * @param {Destination} destination
   * @param {Progress} progress
   * @param {() => void} onStored called when every file is stored
   */
  constructor(destination, progress, onStored) {
    this.destination = destination;
    this.progress = progress;
    this.onStored = onStored;
  }

  /** @param {Upload[]} uploads */
  add(uploads) {
    this.progress.add(uploads);
    this.waiting = this.waiting.concat(uploads);
    while (this.workers < parallelUploads && this.waiting.length > 0) void this.#work();
  }

  cancel() {
    this.unsent = this.unsent.concat(this.waiting.splice(0));
    this.stopper.abort();
    this.stopper = new AbortController();
  }

  retry() {
    this.progress.reset();
    this.add(this.unsent.splice(0));
  }

  async #work() {
    this.workers++;
    for (let next = this.waiting.shift(); next; next = this.waiting.shift()) await this.#send(next);
    if (--this.workers > 0) return;
    if (this.unsent.length > 0) this.progress.stop(this.unsent.length);
    else this.onStored();
  }

  /** @param {Upload} upload */
  async #send(upload) {
    let counted = 0;
    /** @param {number} sent */
    const onProgress = (sent) => {
      this.progress.advance(sent - counted, upload.path);
      counted = sent;
    };
    try {
      await this.destination.send(upload, { consent: upload.consent, signal: this.stopper.signal, onProgress });
      this.progress.storedFiles++;
      onProgress(upload.content.size);
    } catch (error) {
      onProgress(0);
      this.unsent.push(upload);
      this.progress.report(`${upload.path}: ${error instanceof Error ? error.message : error}`);
    }
  }
}
