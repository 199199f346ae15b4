import { Channel, parallelBodies } from "./channel.js";
import { Job } from "./job.js";

/** @import { Destination } from "./destination.js" */
/** @import { Upload } from "./job.js" */
/** @import { Picked } from "./picked.js" */

/** @param {Job[]} jobs */
export function bytesOf(jobs) {
  return jobs.reduce((sum, job) => sum + job.upload.content.size, 0);
}

/** Sends files a few at a time, to any number of folders. */
export class Queue {
  /** It is called when a file is stored, fails, or has been cancelled. */
  onChange = () => {};
  #channel = new Channel();
  /** @type {Map<string, Job>} the unfinished ones, by bucket and key */
  #jobs = new Map();
  /** @type {Job[]} */
  #line = [];
  #workers = 0;

  /**
   * @param {Destination} destination
   * @param {Picked} file
   */
  isSending(destination, file) {
    return this.#jobs.has(placeOf(destination, file));
  }

  /**
   * @param {Destination} destination
   * @param {Upload[]} uploads each takes the place of any unfinished one with its key, and may continue from its parts
   * @returns {Job[]}
   */
  add(destination, uploads) {
    return uploads.map((upload) => {
      const job = new Job(upload, destination, this.#channel);
      const earlier = this.#jobs.get(placeOf(destination, upload));
      earlier?.stop("superseded");
      if (earlier) job.idle = earlier.idle;
      this.#jobs.set(placeOf(destination, upload), job);
      this.resume(job);
      return job;
    });
  }

  /** @param {Job} job */
  resume(job) {
    job.state = "waiting";
    this.#line.push(job);
    if (this.#workers < parallelBodies) void this.#work();
  }

  /** @param {Job} job */
  async cancel(job) {
    job.stop("cancelling");
    // Parts that cannot be dropped now are listed under Unfinished uploads, and expire.
    job.idle = job.idle.then(() => job.parted?.abort()).catch(() => {});
    await job.idle;
    if (job.state === "cancelling") job.state = "cancelled";
    this.#noteEnd(job);
  }

  async #work() {
    this.#workers++;
    for (let job = this.#line.shift(); job; job = this.#line.shift()) {
      if (job.state !== "waiting") continue;
      await job.run();
      this.#noteEnd(job);
    }
    this.#workers--;
  }

  /** @param {Job} job */
  #noteEnd(job) {
    const place = placeOf(job.destination, job.upload);
    if (this.#jobs.get(place) === job && (job.state === "stored" || job.state === "cancelled")) this.#jobs.delete(place);
    this.onChange();
  }
}

/**
 * @param {Destination} destination
 * @param {Picked} file
 */
function placeOf(destination, file) {
  return `${destination.url.pathname} ${destination.keyOf(file)}`;
}
