const memorySeconds = 5;

/** Measures a speed, giving most weight to the last few seconds. */
export class Meter {
  #bytes = 0;
  #seconds = 0;
  #at = performance.now();

  /** @param {number} bytes sent since the last call */
  add(bytes) {
    const passed = (performance.now() - this.#at) / 1000;
    const kept = Math.exp(-passed / memorySeconds);
    this.#at += passed * 1000;
    this.#bytes = this.#bytes * kept + bytes;
    this.#seconds = this.#seconds * kept + passed;
  }

  bytesPerSecond() {
    this.add(0);
    return this.#seconds > 0 ? this.#bytes / this.#seconds : 0;
  }
}
