import { find } from "./dom.js";
import { count, size } from "./format.js";

/** @import { Picked } from "./picked.js" */

/** The panel that follows an upload. */
export class Progress {
  files = 0;
  bytes = 0;
  storedFiles = 0;
  sentBytes = 0;

  /** @param {HTMLElement} panel */
  constructor(panel) {
    this.panel = panel;
    this.title = find(panel, "h2", HTMLElement);
    this.bar = find(panel, "progress", HTMLProgressElement);
    this.detail = find(panel, "[data-current]", HTMLElement);
    this.failures = find(panel, "ul", HTMLElement);
    this.cancel = find(panel, "[data-cancel]", HTMLButtonElement);
    this.retry = find(panel, "[data-retry]", HTMLButtonElement);
    this.close = find(panel, "[data-close]", HTMLButtonElement);
  }

  /** @param {Picked[]} files */
  add(files) {
    this.files += files.length;
    this.bytes += files.reduce((sum, file) => sum + file.content.size, 0);
    this.panel.hidden = this.cancel.hidden = false;
    this.retry.hidden = this.close.hidden = true;
    this.advance(0, "");
  }

  /**
   * @param {number} bytes sent since the last call
   * @param {string} path
   */
  advance(bytes, path) {
    this.sentBytes += bytes;
    this.title.textContent = `Uploading: ${this.storedFiles.toLocaleString("en")} of ${count(this.files, "file")}`;
    this.bar.value = (this.sentBytes + this.storedFiles) / (this.bytes + this.files);
    this.detail.textContent = `${size(this.sentBytes)} of ${size(this.bytes)} · ${path}`;
  }

  /** @param {string} message */
  report(message) {
    this.failures.appendChild(document.createElement("li")).textContent = message;
  }

  /** @param {number} unsent how many files can be tried again */
  stop(unsent) {
    this.title.textContent = unsent > 0 ? `${count(unsent, "file")} not uploaded` : "The upload did not start";
    this.detail.textContent = `${count(this.storedFiles, "file")} stored.`;
    this.panel.hidden = this.close.hidden = false;
    this.cancel.hidden = true;
    this.retry.hidden = unsent === 0;
  }

  reset() {
    this.files = this.bytes = this.storedFiles = this.sentBytes = 0;
    this.failures.replaceChildren();
  }
}
