import { parallelBodies } from "./channel.js";
import { isIdentical } from "./identical.js";
import { settleOverwrites } from "./overwrite.js";

/** @import { Destination, Existing } from "./destination.js" */
/** @import { Job, State } from "./job.js" */
/** @import { Picked } from "./picked.js" */
/** @import { Queue } from "./queue.js" */

const byName = new Intl.Collator(undefined, { numeric: true });

/** The files that were dropped or chosen together. They get one report, and one Undo. */
export class Batch {
  /** @type {Picked[]} */
  files = [];
  /** @type {Set<Picked>} */
  identical = new Set();
  /** @type {Map<string, Existing>} what the folder held under the files' keys */
  existing = new Map();
  /** @type {Job[]} */
  jobs = [];
  /** It is true until the files that need sending are in the queue. */
  isChecking = true;
  /** It says why the upload could not start. */
  problem = "";
  stopper = new AbortController();

  /** @param {Destination} destination */
  constructor(destination) {
    this.destination = destination;
  }

  /**
   * Leaves out the files that are there already, asks about any loss, and queues the rest.
   * @param {Picked[] | Promise<Picked[]>} picking
   * @param {Queue} queue
   */
  async start(picking, queue) {
    const { signal } = this.stopper;
    try {
      this.files = (await picking).toSorted((a, b) => byName.compare(a.path, b.path));
      const survey = await this.destination.survey(this.files, signal);
      this.existing = survey.existing;
      // A file that is on its way under the same name may yet replace the stored one.
      await this.#findIdentical(this.files.filter((file) => !queue.isSending(this.destination, file)));
      const uploads = await settleOverwrites(this.destination, this.files.filter((file) => !this.identical.has(file)), survey);
      signal.throwIfAborted();
      this.jobs = queue.add(this.destination, uploads);
    } catch (error) {
      if (!signal.aborted) this.problem = error instanceof Error ? error.message : String(error);
    } finally {
      this.isChecking = false;
    }
  }

  /** @param {Picked[]} files */
  async #findIdentical(files) {
    const line = files.values();
    const lane = async () => {
      for (const file of line) {
        const stored = this.existing.get(this.destination.keyOf(file));
        if (stored && (await isIdentical(this.destination, stored, file.content, this.stopper.signal))) this.identical.add(file);
      }
    };
    await Promise.all(Array.from({ length: parallelBodies }, lane));
  }

  /** @param {State[]} states */
  having(...states) {
    return this.jobs.filter((job) => states.includes(job.state));
  }

  isFinished() {
    return !this.isChecking && this.having("waiting", "sending", "paused", "failed", "cancelling").length === 0;
  }

  /** Returns the stored files that took the place of another. */
  replacing() {
    return this.having("stored").filter((job) => this.existing.has(this.destination.keyOf(job.upload)));
  }

  /** Returns the replaced versions that were shared by themselves. */
  leftBehind() {
    const replaced = this.replacing().map((job) => this.existing.get(this.destination.keyOf(job.upload)));
    return replaced.flatMap((file) => (file?.sharePage ? [{ key: file.key, sharePage: file.sharePage }] : []));
  }

  /** Returns the paths of the files that have yet to arrive. */
  missing() {
    if (this.isChecking) return this.files.filter((file) => !this.identical.has(file)).map((file) => file.path);
    return this.having("waiting", "sending", "paused", "failed").map((job) => job.upload.path);
  }
}
