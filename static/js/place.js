// Keeps a person's place on a page while the page is drawn again.

const focusable = "a[href], button, input:not([type=hidden]), select, textarea, summary";

/**
 * Notes the scroll position and the focus.
 * @returns {() => void} puts them back
 */
export function notePlace() {
  const [x, y] = [scrollX, scrollY];
  const findFocus = noteFocus();
  return () => {
    const element = findFocus() ?? document.getElementById("content");
    if (element instanceof HTMLElement) element.focus({ preventScroll: true });
    scrollTo(x, y);
  };
}

/**
 * Notes the focused control as the nth of its row, or else of the page. If the row goes, the focus passes to the
 * first link of the row that takes its place, and never to a button that would act on another file.
 * @returns {() => Element | null | undefined}
 */
function noteFocus() {
  const focused = document.activeElement;
  if (!focused?.matches(focusable)) return () => null;
  const row = focused.closest("tr[id], li[id]");
  if (!row?.parentElement) return () => twinOf(focused, document);
  const siblings = [...row.parentElement.children];
  const position = siblings.indexOf(row);
  const neighbours = [...siblings.slice(position + 1), ...siblings.slice(0, position).reverse()];
  return () => {
    const sameRow = document.getElementById(row.id);
    if (sameRow) return twinOf(focused, sameRow) ?? sameRow.querySelector("a[href]");
    return neighbours.map((neighbour) => document.getElementById(neighbour.id)).find(Boolean)?.querySelector("a[href]");
  };
}

/**
 * Finds the control that stands for an earlier one.
 * @param {Element} control
 * @param {ParentNode} root
 */
function twinOf(control, root) {
  const twins = [...root.querySelectorAll(focusable)].filter((other) => describe(other) === describe(control));
  return twins.find((twin) => twin.checkVisibility());
}

/** @param {Element} control */
function describe(control) {
  return JSON.stringify([control.tagName, control.id, control.getAttribute("name"), control.ariaLabel, control.textContent]);
}

/**
 * Notes what has been ticked and typed.
 * @returns {() => void} enters it again
 */
export function noteInput() {
  const inputs = [...document.querySelectorAll("main input:not([type=hidden], [type=file])")].filter((input) => input instanceof HTMLInputElement);
  const changed = inputs.filter((input) => input.checked !== input.defaultChecked || input.value !== input.defaultValue);
  return () => {
    const fresh = new Map([...document.querySelectorAll("input")].map((input) => [identify(input), input]));
    for (const input of changed) {
      const twin = fresh.get(identify(input));
      if (!twin) continue;
      twin.checked = input.checked;
      twin.value = input.value;
    }
  };
}

/** @param {HTMLInputElement} input */
function identify(input) {
  return JSON.stringify([input.type, input.name, input.defaultValue]);
}
