// Lets the left and right arrow keys lead from a file's page to the files around it.

document.addEventListener("keydown", (event) => {
  if (event.key !== "ArrowLeft" && event.key !== "ArrowRight") return;
  if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  if (usesArrowKeys(event.target) || document.querySelector("dialog[open], .menu[open]")) return;
  const link = document.querySelector(`.viewer a[aria-keyshortcuts=${event.key}]`);
  if (!(link instanceof HTMLAnchorElement)) return;
  event.preventDefault();
  link.click();
});

/**
 * Tells whether the keys move a caret, seek or scroll in an element.
 * @param {EventTarget | null} target
 */
function usesArrowKeys(target) {
  if (!(target instanceof Element)) return false;
  if (target.matches("input:not([type=checkbox]), textarea, select, audio, video")) return true;
  return target.matches("[tabindex='0']") && target.scrollWidth > target.clientWidth;
}
