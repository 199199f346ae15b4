import { parallelBodies } from "./channel.js";
import { Job } from "./job.js";

/** @import { State, Upload } from "./job.js" */
/** @import { Destination } from "./transfer.js" */

/** @param {Job[]} jobs */
export function bytesOf(jobs) {
  return jobs.reduce((sum, job) => sum + job.upload.content.size, 0);
}

/** Sends files a few at a time, and keeps those that are paused or have failed. */
export class Queue {
  /** @type {Map<string, Job>} by path */
  jobs = new Map();
  /** Called when every file is stored or cancelled. */
  onDone = () => {};
  /** @type {Job[]} */
  #line = [];
  #workers = 0;
  #cancelling = 0;

  /** @param {Destination} destination */
  constructor(destination) {
    this.destination = destination;
  }

  /** @param {State[]} states */
  having(...states) {
    return [...this.jobs.values()].filter((job) => states.includes(job.state));
  }

  /** @param {Upload[]} uploads each takes the place of any earlier one with its path, and may continue from its parts */
  add(uploads) {
    for (const upload of uploads) {
      const [earlier, job] = [this.jobs.get(upload.path), new Job(upload, this.destination)];
      earlier?.stop("cancelled");
      if (earlier) job.idle = earlier.idle;
      this.jobs.set(upload.path, job);
      this.resume(job);
    }
  }

  /** @param {Job} job */
  resume(job) {
    job.state = "waiting";
    this.#line.push(job);
    if (this.#workers < parallelBodies) void this.#work();
  }

  /** @param {Job[]} jobs */
  async cancel(jobs) {
    this.#cancelling++;
    for (const job of jobs) {
      job.stop("cancelled");
      // Parts that cannot be dropped now are listed under Uploads, and expire.
      job.idle = job.idle.then(() => job.parted?.abort()).catch(() => {});
    }
    await Promise.all(jobs.map((job) => job.idle));
    this.#cancelling--;
    this.#finishIfDone();
  }

  async #work() {
    this.#workers++;
    for (let job = this.#line.shift(); job; job = this.#line.shift()) {
      if (job.state === "waiting") await job.run();
    }
    this.#workers--;
    this.#finishIfDone();
  }

  #finishIfDone() {
    if (this.#workers + this.#cancelling === 0 && this.having("stored", "cancelled").length === this.jobs.size) this.onDone();
  }
}
