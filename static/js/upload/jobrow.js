import { find } from "../dom.js";
import { duration, size } from "../format.js";

/** @import { Job } from "./job.js" */
/** @import { Queue } from "./queue.js" */

/** One file in the upload panel. */
export class JobRow {
  /**
   * @param {HTMLTemplateElement} template
   * @param {Job} job
   * @param {Queue} queue
   */
  constructor(template, job, queue) {
    this.job = job;
    this.element = find(document.importNode(template.content, true), "li", HTMLElement);
    this.bar = find(this.element, "progress", HTMLProgressElement);
    this.status = find(this.element, "p", HTMLElement);
    this.toggle = find(this.element, "[data-toggle]", HTMLButtonElement);
    const [name, cancel] = [find(this.element, "bdi", HTMLElement), find(this.element, "[data-drop]", HTMLButtonElement)];
    name.textContent = name.title = this.bar.ariaLabel = job.upload.path;
    cancel.ariaLabel = `Cancel ${job.upload.path}`;
    cancel.onclick = () => {
      if (job.state !== "stored") void queue.cancel(job);
    };
    this.toggle.onclick = () => {
      if (this.#isStopped()) queue.resume(job);
      else if (job.state !== "stored") job.stop("paused");
    };
  }

  draw() {
    const { state, sent, upload } = this.job;
    const verb = this.#isStopped() ? "Resume" : "Pause";
    this.element.dataset.state = state;
    if (this.toggle.textContent !== verb) this.toggle.textContent = verb;
    this.toggle.ariaLabel = `${verb} ${upload.path}`;
    this.bar.value = sent / Math.max(upload.content.size, 1);
    this.status.textContent = this.#describe();
  }

  #isStopped() {
    return this.job.state === "paused" || this.job.state === "failed";
  }

  #describe() {
    const { state, note, sent, meter, upload } = this.job;
    const amount = `${size(sent)} of ${size(upload.content.size)}`;
    if (state === "waiting" || state === "paused") return `${amount} · ${state}`;
    if (note) return note;
    const speed = meter.bytesPerSecond();
    return speed < 1 ? amount : `${amount} · ${size(speed)}/s · ${duration((upload.content.size - sent) / speed)} left`;
  }
}
