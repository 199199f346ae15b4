import { BodyTooLarge } from "./channel.js";
import { Meter } from "./meter.js";
import { PartedUpload } from "./parts.js";
import { hasStatus, request } from "./request.js";

/** @import { Channel } from "./channel.js" */
/** @import { Picked } from "./picked.js" */
/** @import { Destination } from "./destination.js" */

/** @typedef {Picked & { consent?: string }} Upload consent: when the user was shown what it replaces, if they agreed to that */
/**
 * A job is superseded when the same file is uploaded again before it has ended.
 * @typedef {"waiting" | "sending" | "paused" | "failed" | "stored" | "cancelling" | "cancelled" | "superseded"} State
 */

// No answer, a stall, parts that changed underneath, and a server or a proxy that is not ready.
const passing = [0, 408, 412, 429, 502, 503, 504];
const firstDelay = 500;
const longestDelay = 10_000;

/** One file's upload, through any number of attempts. */
export class Job {
  /** @type {State} */
  state = "waiting";
  /** What is happening, when bytes are not simply flowing. */
  note = "";
  sent = 0;
  /** The version that it made, once it is stored. */
  version = "";
  meter = new Meter();
  stopper = new AbortController();
  /** Settles when the last run has let go of the upload. */
  idle = Promise.resolve();
  /** @type {PartedUpload | undefined} */
  parted;
  #delay = firstDelay;

  /**
   * @param {Upload} upload
   * @param {Destination} destination
   * @param {Channel} channel
   */
  constructor(upload, destination, channel) {
    this.upload = upload;
    this.destination = destination;
    this.channel = channel;
  }

  /** Sends the file until it is stored, fails for good, or is stopped. */
  run() {
    [this.state, this.note] = ["sending", ""];
    const { signal } = (this.stopper = new AbortController());
    this.idle = this.idle.then(async () => {
      try {
        while (!(await this.#attempt(signal))) signal.throwIfAborted();
        [this.state, this.sent] = ["stored", this.upload.content.size];
      } catch (error) {
        if (!signal.aborted) [this.state, this.note] = ["failed", error instanceof Error ? error.message : String(error)];
      }
    });
    return this.idle;
  }

  /** @param {"paused" | "cancelling" | "superseded"} state */
  stop(state) {
    this.state = state;
    this.stopper.abort();
  }

  /**
   * @param {AbortSignal} signal
   * @returns {Promise<boolean>} false if it is worth another
   */
  async #attempt(signal) {
    const { content } = this.upload;
    if (content.size > this.channel.limit) this.parted ??= new PartedUpload(this);
    try {
      const stored = await (this.parted ? this.parted.send(signal) : this.#sendWhole(signal));
      this.version = stored.version;
      return true;
    } catch (error) {
      if (error instanceof BodyTooLarge && content.size > 0) return false; // the limit is lower now
      if (!hasStatus(error, ...passing)) throw error;
    }
    this.note = "The connection was interrupted. Trying again…";
    await pause(this.#delay, signal);
    this.#delay = Math.min(2 * this.#delay, longestDelay);
    return false;
  }

  /** @param {AbortSignal} signal */
  #sendWhole(signal) {
    this.startFrom(0);
    return this.put("", this.#consent(), this.upload.content, signal);
  }

  /** @param {number} stored how many bytes the server already has */
  startFrom(stored) {
    [this.sent, this.note, this.meter] = [stored, "", new Meter()];
  }

  /**
   * @param {string} route
   * @param {Record<string, string>} query
   * @param {Blob} body
   * @param {AbortSignal} signal
   */
  async put(route, query, body, signal) {
    let counted = 0;
    /** @param {number} sent */
    const onProgress = (sent) => {
      this.sent += sent - counted;
      this.meter.add(Math.max(sent - counted, 0));
      counted = sent;
    };
    try {
      const answer = await this.channel.put(`${this.destination.url.pathname}${route}?${this.#fields(query)}`, body, { signal, onProgress });
      onProgress(body.size);
      this.#delay = firstDelay;
      return answer;
    } catch (error) {
      onProgress(0);
      throw error;
    }
  }

  /**
   * @param {string} step
   * @param {Record<string, string>} query
   * @param {AbortSignal} [signal]
   */
  post(step, query, signal) {
    return request("POST", `${this.destination.url.pathname}/${step}?${this.#fields({ ...query, ...this.#consent() })}`, null, { signal });
  }

  /** @param {Record<string, string>} query */
  #fields(query) {
    return new URLSearchParams({ key: this.destination.keyOf(this.upload), ...query });
  }

  /** @returns {Record<string, string>} */
  #consent() {
    return this.upload.consent ? { replace: "1", shown: this.upload.consent } : {};
  }
}

/**
 * @param {number} milliseconds
 * @param {AbortSignal} signal ends it early
 */
function pause(milliseconds, signal) {
  return new Promise((resolve) => {
    setTimeout(resolve, signal.aborted ? 0 : milliseconds);
    signal.addEventListener("abort", resolve, { once: true });
  });
}
