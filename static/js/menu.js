// Makes a menu, which is a details element, behave as menus do: it stays inside the window, the arrow keys move
// through it, and it closes on Escape, on a click, and when the focus leaves.
import { find } from "./dom.js";

/** @returns {HTMLDetailsElement | null} */
function openMenu() {
  return document.querySelector("details.menu[open]");
}

/** @param {HTMLDetailsElement} menu */
function close(menu) {
  if (menu.contains(document.activeElement)) find(menu, "summary", HTMLElement).focus({ preventScroll: true });
  menu.open = false;
}

/** @param {HTMLDetailsElement} menu */
function keepInWindow(menu) {
  const items = find(menu, ".menu-items", HTMLElement);
  items.classList.remove("upward", "rightward");
  const list = items.getBoundingClientRect();
  items.classList.toggle("upward", list.bottom > innerHeight && menu.getBoundingClientRect().top > list.height);
  items.classList.toggle("rightward", list.left < 0);
}

/**
 * @param {HTMLDetailsElement} menu
 * @param {1 | -1} step
 */
function moveFocus(menu, step) {
  const items = [...menu.querySelectorAll(".menu-item")].filter((item) => item.checkVisibility());
  const current = items.findIndex((item) => item === document.activeElement);
  const next = items.at(current < 0 && step < 0 ? -1 : (current + step) % items.length);
  if (next instanceof HTMLElement) next.focus();
}

// The toggle event may come after the menu has been drawn, which would make it jump.
new MutationObserver(() => {
  const menu = openMenu();
  if (menu) keepInWindow(menu);
}).observe(document, { subtree: true, attributeFilter: ["open"] });

document.addEventListener("click", ({ target }) => {
  const menu = openMenu();
  if (menu && target instanceof Element && (!menu.contains(target) || target.closest(".menu-item"))) close(menu);
});

document.addEventListener("focusin", ({ target }) => {
  const menu = openMenu();
  if (menu && target instanceof Node && !menu.contains(target)) menu.open = false;
});

document.addEventListener("keydown", (event) => {
  const menu = openMenu();
  if (!menu || !["Escape", "ArrowDown", "ArrowUp"].includes(event.key)) return;
  event.preventDefault();
  if (event.key === "Escape") close(menu);
  else moveFocus(menu, event.key === "ArrowDown" ? 1 : -1);
});
