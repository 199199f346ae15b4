import { BodyTooLarge, parallelBodies, read } from "./channel.js";
import { crc32c } from "./crc32c.js";
import { size } from "../format.js";
import { hasStatus } from "./request.js";

/** @import { Job } from "./job.js" */

/** @typedef {{ offset: number, size: number }} Stretch */
/** @typedef {Stretch & { crc32c: number }} Part */

/** A file on its way up in parts. The server's list of them says what is left to send. */
export class PartedUpload {
  id = "";
  /** A part starts at a multiple of this. */
  grain = 1;
  /** @type {Map<number, Part>} the stored parts that are known to match the file, by offset */
  parts = new Map();
  /** True while the server may have joined the parts without its answer arriving. */
  joining = false;

  /** @param {Job} job */
  constructor(job) {
    this.job = job;
    this.content = job.upload.content;
  }

  /**
   * Does what is left. After a failure it can be called again.
   * @param {AbortSignal} signal
   * @returns {Promise<{ version: string }>}
   */
  async send(signal) {
    if (!this.joining) {
      while (!(await this.#open(signal))) await this.abort();
      await this.#fillGaps(signal);
    }
    this.joining = true;
    try {
      return await this.job.post("finish", { upload: this.id, fingerprint: String(this.#fingerprint()) }, signal);
    } catch (error) {
      if (hasStatus(error, 404, 412)) this.joining = false;
      throw error;
    }
  }

  async abort() {
    try {
      if (this.id) await this.job.post("abort", { upload: this.id });
    } catch (error) {
      if (!hasStatus(error, 404)) throw error;
    }
    this.id = "";
  }

  /**
   * Finds or starts the upload, and tells whether all that it holds is of this file.
   * @param {AbortSignal} signal
   */
  async #open(signal) {
    /** @type {{ id: string, grain: number, parts: Part[] }} */
    const stored = await this.job.post("start", { size: String(this.content.size), type: this.content.type }, signal);
    const known = this.parts;
    [this.id, this.grain, this.parts] = [stored.id, stored.grain, new Map()];
    let checked = 0;
    for (const part of stored.parts) {
      const sent = known.get(part.offset);
      if (sent?.size !== part.size || sent.crc32c !== part.crc32c) {
        signal.throwIfAborted();
        this.job.note = `Checking what was sent before: ${size(checked)}`;
        if (part.offset + part.size > this.content.size || crc32c(await read(this.#slice(part))) !== part.crc32c) return false;
      }
      this.parts.set(part.offset, part);
      checked += part.size;
    }
    return true;
  }

  /** @param {AbortSignal} signal */
  async #fillGaps(signal) {
    const { chain, gaps } = this.#survey();
    this.job.startFrom(chain.reduce((sum, part) => sum + part.size, 0));
    /** @type {unknown[]} */
    const errors = [];
    const lane = async () => {
      while (gaps.length > 0 && errors.length === 0) await this.#sendPart(this.#cut(gaps), signal).catch((error) => errors.push(error));
    };
    await Promise.all(Array.from({ length: parallelBodies }, lane));
    if (errors.length > 0) throw errors[0];
  }

  /**
   * Takes the next part from the first gap.
   * @param {Stretch[]} gaps
   * @returns {Stretch}
   */
  #cut(gaps) {
    const most = Math.max(Math.floor(this.job.channel.limit / this.grain), 1) * this.grain;
    const { offset, size } = gaps[0];
    if (size <= most) gaps.shift();
    else gaps[0] = { offset: offset + most, size: size - most };
    return { offset, size: Math.min(size, most) };
  }

  /**
   * @param {Stretch} stretch
   * @param {AbortSignal} signal
   */
  async #sendPart(stretch, signal) {
    try {
      const query = { upload: this.id, offset: String(stretch.offset) };
      this.parts.set(stretch.offset, await this.job.put("/part", query, this.#slice(stretch), signal));
    } catch (error) {
      if (!(error instanceof BodyTooLarge) || stretch.size > this.grain) throw error;
      throw new Error(`A proxy refuses the smallest parts that this file can have. Raise its body limit above ${size(this.grain)}.`, { cause: error });
    }
  }

  /** Walks the parts as the server will, passing over any that begin inside another. */
  #survey() {
    /** @type {{ chain: Part[], gaps: Stretch[] }} */
    const found = { chain: [], gaps: [] };
    let end = 0;
    for (const part of [...this.parts.values()].sort((a, b) => a.offset - b.offset)) {
      if (part.offset < end) continue;
      if (part.offset > end) found.gaps.push({ offset: end, size: part.offset - end });
      found.chain.push(part);
      end = part.offset + part.size;
    }
    if (end < this.content.size) found.gaps.push({ offset: end, size: this.content.size - end });
    return found;
  }

  #fingerprint() {
    const { chain } = this.#survey();
    const sums = new DataView(new ArrayBuffer(4 * chain.length));
    chain.forEach((part, index) => sums.setUint32(4 * index, part.crc32c));
    return crc32c(sums.buffer);
  }

  /** @param {Stretch} stretch */
  #slice({ offset, size }) {
    return this.content.slice(offset, offset + size);
  }
}
