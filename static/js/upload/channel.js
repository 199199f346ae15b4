import { hasStatus, request } from "./request.js";

/** Browsers open six connections to a host; this leaves room to keep browsing. */
export const parallelBodies = 4;
export const largestBody = 8 << 20;
const leastAfterDrops = 1 << 20;

/** A proxy refused a body, and the channel's limit is now below its size. */
export class BodyTooLarge extends Error {}

/** Sends content a few requests at a time, and learns how large a body gets through. */
export class Channel {
  limit = largestBody;
  #free = parallelBodies;
  /** @type {(() => void)[]} */
  #waiting = [];

  /**
   * @param {string} address
   * @param {Blob} body
   * @param {{ signal: AbortSignal, onProgress: (sent: number) => void }} options
   */
  async put(address, body, options) {
    if (this.#free > 0) this.#free--;
    else await new Promise((resolve) => this.#waiting.push(() => resolve(null)));
    try {
      return await request("PUT", address, body, options);
    } catch (error) {
      await this.#learnFrom(error, body);
      throw hasStatus(error, 413) ? new BodyTooLarge("A proxy refuses the upload as too large.") : error;
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#free++;
    }
  }

  /**
   * @param {unknown} error
   * @param {Blob} body
   */
  async #learnFrom(error, body) {
    if (hasStatus(error, 0)) await read(body.slice(0, 1)); // an unreadable file looks like a lost connection
    // Some proxies hang up on a large body, so that the browser never sees their 413.
    const dropped = hasStatus(error, 0) && body.size > leastAfterDrops && (await isReachable());
    if (dropped || (hasStatus(error, 413) && body.size > 0)) this.limit = Math.min(this.limit, 2 ** (Math.ceil(Math.log2(body.size)) - 1));
  }
}

function isReachable() {
  return request("GET", "/healthz", null).then(
    () => true,
    (error) => !hasStatus(error, 0),
  );
}

/** @param {Blob} content */
export async function read(content) {
  try {
    return await content.arrayBuffer();
  } catch (cause) {
    throw new Error("The file has changed, or can no longer be read. Choose it again.", { cause });
  }
}
