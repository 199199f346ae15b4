// The notices that report what a request did.
import { find } from "./dom.js";

const announcer = document.createElement("div");
announcer.className = "unseen";
announcer.ariaLive = "polite";
announcer.dataset.stays = "";
document.body.append(announcer);

document.addEventListener("click", ({ target }) => {
  if (target instanceof Element) target.closest("[data-dismiss]")?.closest(".notice")?.remove();
});

/** @returns {Element | null} where notices can be seen: in the dialog if one is open, and otherwise on the page */
function noticeArea() {
  return document.querySelector("[data-notices]");
}

/** Has a screen reader say the notices, which it would miss because they came with the element that holds them. */
export function announceNotices() {
  announcer.textContent = noticeArea()?.querySelector("[role=status]")?.textContent ?? "";
}

/**
 * Reports a request that failed, and leaves the page and what was entered as they are.
 * @param {string} message
 * @returns {boolean} false if the page has no place for it
 */
export function showProblem(message) {
  const [area, template] = [noticeArea(), document.querySelector("template[data-problem]")];
  if (!area || !(template instanceof HTMLTemplateElement)) return false;
  const notice = document.importNode(template.content, true);
  find(notice, "[role=alert]", HTMLElement).textContent = message;
  area.replaceChildren(notice);
  area.scrollIntoView({ block: "nearest" });
  return true;
}
