import { largestBody } from "./channel.js";
import { find } from "./dom.js";
import { count, size } from "./format.js";
import { JobRow } from "./jobrow.js";
import { bytesOf } from "./queue.js";

/** @import { Job } from "./job.js" */
/** @import { Queue } from "./queue.js" */

const redrawEvery = 250;

/** The panel that follows the queue. */
export class Progress {
  /** @type {Map<Job, JobRow>} */
  #rows = new Map();

  /**
   * @param {HTMLElement} panel
   * @param {Queue} queue
   */
  constructor(panel, queue) {
    this.panel = panel;
    this.queue = queue;
    this.title = find(panel, "h2", HTMLElement);
    this.bar = find(panel, ":scope > progress", HTMLProgressElement);
    this.detail = find(panel, "[data-current]", HTMLElement);
    this.list = find(panel, "[data-jobs]", HTMLElement);
    this.problems = find(panel, "[role=log]", HTMLElement);
    this.template = find(panel, "template", HTMLTemplateElement);
    this.cancel = find(panel, "[data-cancel]", HTMLButtonElement);
    this.retry = find(panel, "[data-retry]", HTMLButtonElement);
    this.close = find(panel, "[data-close]", HTMLButtonElement);
    this.cancel.onclick = () => void queue.cancel(queue.having("waiting", "sending", "paused", "failed"));
    this.retry.onclick = () => queue.having("failed").forEach((job) => queue.resume(job));
    this.close.onclick = () => location.reload();
    panel.addEventListener("click", () => this.#draw());
  }

  show() {
    if (this.panel.hidden) setInterval(() => this.#draw(), redrawEvery);
    this.panel.hidden = false;
    this.#draw();
  }

  /** @param {string} message about an upload that could not start */
  report(message) {
    this.problems.appendChild(document.createElement("li")).textContent = message;
    this.show();
  }

  #draw() {
    const jobs = this.queue.having("waiting", "sending", "paused", "failed", "stored");
    const [stored, failed, paused] = [this.queue.having("stored").length, this.queue.having("failed").length, this.queue.having("paused").length];
    const busy = jobs.length - stored - failed - paused;
    const sent = jobs.reduce((sum, job) => sum + job.sent, 0);
    let title = `Uploading: ${stored.toLocaleString("en")} of ${count(jobs.length, "file")}`;
    if (busy === 0 && paused > 0) title = `${count(paused, "file")} paused`;
    if (busy === 0 && failed > 0) title = `${count(failed, "file")} not uploaded`;
    if (this.queue.jobs.size === 0) title = "The upload did not start";
    if (this.title.textContent !== title) this.title.textContent = title; // it is read aloud
    this.bar.hidden = this.detail.hidden = jobs.length < 2;
    this.bar.value = (sent + stored) / Math.max(bytesOf(jobs) + jobs.length, 1);
    this.detail.textContent = `${size(sent)} of ${size(bytesOf(jobs))}`;
    this.cancel.hidden = jobs.length - stored < 2;
    this.retry.hidden = failed === 0;
    this.close.hidden = busy > 0;
    this.#drawRows(new Set(jobs.filter(deservesRow)));
  }

  /** @param {Set<Job>} jobs */
  #drawRows(jobs) {
    for (const [job, row] of this.#rows) {
      if (jobs.has(job)) continue;
      row.element.remove();
      this.#rows.delete(job);
    }
    for (const job of jobs) {
      const row = this.#rows.get(job) ?? new JobRow(this.template, job, this.queue);
      if (!row.element.isConnected) this.list.append(row.element);
      this.#rows.set(job, row);
      row.draw();
    }
  }
}

/**
 * A folder can hold thousands of small files, so those are listed only once they have begun.
 * @param {Job} job
 */
function deservesRow(job) {
  return job.state !== "stored" && (job.state !== "waiting" || job.upload.content.size > largestBody);
}
