// Changes pages in place, so that uploads go on, tasks open in a dialog, and a list keeps its scroll position.
// The server sends whole pages as always. A browser without the Navigation API loads them itself.
//
// A page has one entry in the history, and a dialog has one more, however many steps its task takes.
// No entry is ever a POST, so Back and reload never send a form again.
import { bodyOf, fetchCopy, fetchPage, isSamePage, leadsToFile, needsOtherAssets } from "./answer.js";
import { announceNotices, showProblem } from "./notices.js";
import { pageChanged } from "./page.js";
import { noteInput, notePlace } from "./place.js";
import { closeTask, isTaskOpen, openTask, taskOf } from "./task.js";

/** @import { Answer } from "./answer.js" */

/** These paths are left to the browser: they lead out of the signed-in console. */
const elsewhere = /^\/(logout|login\/oidc|shared(\/.*)?|metrics)$/;
const unreachable = "Cairn did not answer. Check your connection, and try again.";
const unconfirmed = "Cairn did not answer, so this may or may not have been done. Check your connection, and look before you try again.";

/** The history entry of the page that is shown, which may be behind a dialog. */
let pageEntry = { key: "", address: "" };
/** It is true when something has changed that the page behind the dialog may not show. */
let isStale = false;
/** @type {{ isPost: boolean, stopper: AbortController } | null} */
let pending = null;

/** @param {NavigateEvent} event */
function handleNavigation(event) {
  if (!event.canIntercept || event.hashChange || event.navigationType === "reload" || event.info === "load") return;
  if (event.navigationType === "traverse") {
    event.intercept({ focusReset: "manual", handler: () => arriveAt(event.destination, /** @type {Answer | undefined} */ (event.info)) });
    return;
  }
  if (event.destination.sameDocument || !event.cancelable || leadsToFile(event)) return;
  if (elsewhere.test(new URL(event.destination.url).pathname)) return;
  event.preventDefault();
  const body = bodyOf(event);
  // A second press of a button must not send its form twice.
  if (!(body && pending?.isPost)) void request(event.destination.url, body);
}

/**
 * Runs one change of page, in place of any that is under way.
 * @param {boolean} isPost
 * @param {(signal: AbortSignal) => Promise<void>} change
 */
async function run(isPost, change) {
  pending?.stopper.abort();
  const own = { isPost, stopper: new AbortController() };
  pending = own;
  document.documentElement.dataset.loading = "";
  try {
    await change(own.stopper.signal);
  } catch (error) {
    if (own.stopper.signal.aborted) return;
    if (!(error instanceof TypeError)) throw error; // That is how fetch reports a lost connection.
    showProblem(isPost ? unconfirmed : unreachable);
  } finally {
    if (pending === own) {
      pending = null;
      delete document.documentElement.dataset.loading;
      window.dispatchEvent(new Event("cairn:shown"));
    }
  }
}

/**
 * Follows a link, or sends a form.
 * @param {string} address
 * @param {URLSearchParams | FormData | null} body
 */
function request(address, body) {
  return run(body !== null, async (signal) => {
    const answer = await fetchPage(address, body, signal);
    if (!answer && body) showProblem(unconfirmed);
    else if (!answer) load(address);
    else if (answer.address && needsOtherAssets(answer.page)) load(answer.address);
    else await present(answer, body !== null);
  });
}

/**
 * Leaves an address to the browser.
 * @param {string} address
 */
function load(address) {
  window.navigation.navigate(address, { info: "load" });
}

/**
 * @param {Answer} answer
 * @param {boolean} wasPost
 */
async function present(answer, wasPost) {
  const failure = answer.page.querySelector("[data-failure]")?.getAttribute("data-failure");
  if (failure && !answer.address && showProblem(failure)) return;
  const task = taskOf(answer.page);
  if (task && canHoldDialog()) {
    isStale ||= wasPost && answer.address !== null;
    if (isTaskOpen()) history.replaceState(history.state, "", answer.address);
    else enterTask(answer.address);
    await showTask(task);
    return;
  }
  const here = isTaskOpen() ? pageEntry.address : location.href;
  if (answer.address && isSamePage(answer.address, here)) {
    if (isTaskOpen()) window.navigation.traverseTo(pageEntry.key, { info: answer });
    else await redraw(answer.page);
    return;
  }
  // A form that comes back with a mistake marked is still the same step.
  const isSameStep = isTaskOpen() || (!answer.address && !answer.ok);
  if (isSameStep) history.replaceState(null, "", answer.address ?? here);
  else history.pushState(null, "", answer.address);
  await showPage(answer.page);
  scrollToStart();
}

/** A task that was opened as a page of its own goes on as one. */
function canHoldDialog() {
  return document.querySelector(".shell") !== null && !taskOf(document);
}

/** @param {string | null} address */
function enterTask(address) {
  notePageEntry();
  history.pushState({ over: pageEntry.key }, "", address);
}

function notePageEntry() {
  pageEntry = { key: window.navigation.currentEntry?.key ?? "", address: location.href };
}

/**
 * Shows what belongs to an entry that Back or Forward has led to.
 * @param {NavigationDestination} entry
 * @param {Answer} [ready] the entry's page, if it has just been fetched
 */
function arriveAt(entry, ready) {
  return run(false, async (signal) => {
    if (isTaskOpen() && entry.key === pageEntry.key) {
      closeTask();
      const answer = ready ?? (isStale ? await fetchPage(entry.url, null, signal) : null);
      if (answer) await redraw(answer.page);
      else pageChanged();
      return;
    }
    // What is shown no longer fits the address, so a failure is left to the browser to explain.
    const answer = await fetchPage(entry.url, null, signal).catch(() => signal.throwIfAborted());
    if (!answer?.address || needsOtherAssets(answer.page)) {
      location.reload();
      return;
    }
    // Replacing the entry without need would keep the browser from restoring its scroll position.
    if (answer.address !== entry.url) history.replaceState(history.state, "", answer.address);
    const task = taskOf(answer.page);
    if (task && history.state?.over === pageEntry.key) await showTask(task);
    else await showPage(answer.page);
  });
}

/** @param {Element} task */
function showTask(task) {
  const modules = modulesOf(task);
  openTask(task, () => window.navigation.traverseTo(pageEntry.key));
  return enhance(modules);
}

/** @param {Document} page */
async function showPage(page) {
  const modules = replaceBody(page);
  const first = document.querySelector("main [aria-invalid]") ?? document.querySelector("[autofocus]") ?? document.getElementById("content");
  if (first instanceof HTMLElement) first.focus({ preventScroll: true });
  await enhance(modules);
}

function scrollToStart() {
  scrollTo(0, 0);
  const target = document.getElementById(location.hash.slice(1));
  if (target) target.scrollIntoView();
  else if (document.activeElement?.id !== "content") document.activeElement?.scrollIntoView({ block: "nearest" });
}

/**
 * Shows a newer copy of the page that is shown.
 * @param {Document} page
 * @param {() => void} [restoreMore]
 */
async function redraw(page, restoreMore) {
  const restorePlace = notePlace();
  const modules = replaceBody(page);
  restoreMore?.();
  restorePlace();
  await enhance(modules);
}

/**
 * @param {Document} page
 * @returns {string[]} the modules that it needs
 */
function replaceBody(page) {
  const modules = modulesOf(page);
  const railPosition = document.querySelector(".rail nav")?.scrollTop ?? 0;
  closeTask();
  // Pictures that are still on their way would hold the few connections that a browser opens.
  for (const picture of document.querySelectorAll("main img")) {
    if (picture instanceof HTMLImageElement && !picture.complete) picture.removeAttribute("src");
  }
  for (const child of document.querySelectorAll("body > :not([data-stays])")) child.remove();
  document.body.prepend(...page.body.children);
  document.title = page.title;
  document.querySelector(".rail nav")?.scrollTo(0, railPosition);
  notePageEntry();
  isStale = false;
  return modules;
}

/** @param {ParentNode} root */
function modulesOf(root) {
  return [...root.querySelectorAll("script[type=module]")].map((script) => script.getAttribute("src") ?? "");
}

/** @param {string[]} modules those that are loaded already are not run again */
async function enhance(modules) {
  pageChanged();
  announceNotices();
  await Promise.all([...new Set(modules)].map((module) => import(module).catch(reportError)));
}

/** Draws the page again with its ticks, its text and its notices, without getting in the person's way. */
async function refreshPage() {
  if (isTaskOpen()) {
    isStale = true;
    return;
  }
  if (pending) {
    window.addEventListener("cairn:shown", () => void refreshPage(), { once: true });
    return;
  }
  await run(false, async (signal) => {
    const page = await fetchCopy(location.href, signal);
    if (!page) return;
    const [notices, restoreInput] = [document.querySelector("[data-notices]"), noteInput()];
    await redraw(page, () => {
      restoreInput();
      if (notices) document.querySelector("[data-notices]")?.replaceWith(notices);
    });
  });
}

if ("navigation" in window) {
  notePageEntry();
  window.navigation.addEventListener("navigate", handleNavigation);
  window.addEventListener("cairn:refresh", (event) => {
    event.preventDefault();
    void refreshPage();
  });
}
