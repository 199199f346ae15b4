import { find } from "../dom.js";
import { count, size } from "../format.js";
import { largestBody } from "./channel.js";
import { JobRow } from "./jobrow.js";
import { bytesOf } from "./queue.js";
import { drawReport } from "./report.js";

/** @import { Batch } from "./batch.js" */
/** @import { Job, State } from "./job.js" */
/** @import { Queue } from "./queue.js" */
/** @import { Report } from "./report.js" */

/** A failing server can refuse thousands of files, and a few of them show the cause. */
const mostRows = 50;

/** The panel that follows the uploads, and then reports on them. It stays while pages change. */
export class Panel {
  /** @type {Map<Job, JobRow>} */
  #rows = new Map();

  /**
   * @param {HTMLTemplateElement} template
   * @param {Queue} queue
   * @param {Set<Batch>} batches the unfinished ones
   */
  constructor(template, queue, batches) {
    const panel = find(document.importNode(template.content, true), "section", HTMLElement);
    this.element = panel;
    this.queue = queue;
    this.batches = batches;
    this.title = find(panel, "h2", HTMLElement);
    this.bar = find(panel, ":scope > progress", HTMLProgressElement);
    this.detail = find(panel, "[data-current]", HTMLElement);
    this.list = find(panel, "[data-jobs]", HTMLElement);
    this.reports = find(panel, "[data-reports]", HTMLElement);
    this.rowTemplate = find(panel, "template[data-row]", HTMLTemplateElement);
    this.reportTemplate = find(panel, "template[data-report]", HTMLTemplateElement);
    this.cancel = find(panel, "[data-cancel]", HTMLButtonElement);
    this.retry = find(panel, "[data-retry]", HTMLButtonElement);
    this.close = find(panel, "[data-close]", HTMLButtonElement);
    this.fold = find(panel, "[data-fold]", HTMLButtonElement);
    this.cancel.onclick = () => this.#cancelAll();
    this.retry.onclick = () => this.#having("failed").forEach((job) => queue.resume(job));
    this.close.onclick = () => this.reports.replaceChildren();
    this.fold.onclick = () => (this.fold.ariaExpanded = String(this.fold.ariaExpanded !== "true"));
    panel.addEventListener("click", () => this.draw());
    document.body.append(panel);
  }

  /** @param {Report} report */
  report(report) {
    this.dropPlainReports();
    const element = drawReport(this.reportTemplate, report);
    // A form must be on the page when it is sent, so its report goes just afterwards.
    element.addEventListener("submit", () => setTimeout(() => this.#remove(element)));
    this.reports.prepend(element);
    this.fold.ariaExpanded = "true";
  }

  /** Drops the reports of uploads that went as expected. */
  dropPlainReports() {
    for (const element of this.reports.querySelectorAll(":scope > [data-tone=plain]")) this.#remove(element);
  }

  /** @param {Element} element */
  #remove(element) {
    element.remove();
    this.draw();
  }

  draw() {
    const jobs = this.#having("waiting", "sending", "paused", "failed", "stored");
    const stored = this.#having("stored").length;
    const sent = jobs.reduce((sum, job) => sum + job.sent, 0);
    const title = this.#title(stored, jobs.length);
    if (this.title.textContent !== title) this.title.textContent = title;
    this.element.hidden = this.batches.size === 0 && !this.reports.firstChild;
    this.bar.hidden = this.detail.hidden = jobs.length < 2;
    this.bar.value = (sent + stored) / Math.max(bytesOf(jobs) + jobs.length, 1);
    this.detail.textContent = `${size(sent)} of ${size(bytesOf(jobs))}`;
    this.cancel.hidden = jobs.length - stored < 2 && !this.#isChecking();
    this.retry.hidden = this.#having("failed").length === 0;
    this.close.hidden = this.batches.size > 0;
    this.fold.hidden = this.batches.size === 0;
    this.#drawRows(new Set(jobs.filter(deservesRow).slice(0, mostRows)));
  }

  /**
   * @param {number} stored
   * @param {number} total
   */
  #title(stored, total) {
    const [failed, paused] = [this.#having("failed").length, this.#having("paused").length];
    if (this.#having("waiting", "sending").length > 0) return `Uploading: ${stored.toLocaleString("en")} of ${count(total, "file")}`;
    if (this.#isChecking()) return "Checking which files are here already…";
    if (failed > 0) return `${count(failed, "file")} not uploaded`;
    return paused > 0 ? `${count(paused, "file")} paused` : "Uploads";
  }

  #isChecking() {
    return [...this.batches].some((batch) => batch.isChecking);
  }

  /** @param {State[]} states */
  #having(...states) {
    return [...this.batches].flatMap((batch) => batch.having(...states));
  }

  #cancelAll() {
    for (const batch of this.batches) batch.stopper.abort();
    for (const job of this.#having("waiting", "sending", "paused", "failed")) void this.queue.cancel(job);
  }

  /** @param {Set<Job>} jobs */
  #drawRows(jobs) {
    for (const [job, row] of this.#rows) {
      if (jobs.has(job)) continue;
      row.element.remove();
      this.#rows.delete(job);
    }
    for (const job of jobs) {
      const row = this.#rows.get(job) ?? new JobRow(this.rowTemplate, job, this.queue);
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
