/**
 * Makes an element look like a fresh copy by changing only what differs, so that focus,
 * selection, scrolling and open details stay. Children are matched by id, and otherwise in order.
 * @param {Element} shown
 * @param {Element} fresh
 */
export function morph(shown, fresh) {
  copyAttributes(shown, fresh);
  const freshIDs = new Set([...fresh.children].map((child) => child.id));
  for (const child of [...shown.children]) {
    if (child.id && !freshIDs.has(child.id)) child.remove();
  }
  let next = shown.firstChild;
  for (const wanted of [...fresh.childNodes]) {
    if (next && isSame(next, wanted)) {
      update(next, wanted);
      next = next.nextSibling;
    } else {
      shown.insertBefore(wanted, next);
    }
  }
  while (next) {
    const spare = next;
    next = next.nextSibling;
    spare.remove();
  }
}

/**
 * @param {Node} shown
 * @param {Node} fresh
 */
function isSame(shown, fresh) {
  return shown.nodeName === fresh.nodeName && (!(shown instanceof Element && fresh instanceof Element) || shown.id === fresh.id);
}

/**
 * @param {Node} shown
 * @param {Node} fresh
 */
function update(shown, fresh) {
  if (shown instanceof Element && fresh instanceof Element) morph(shown, fresh);
  else if (shown.nodeValue !== fresh.nodeValue) shown.nodeValue = fresh.nodeValue;
}

/**
 * @param {Element} shown
 * @param {Element} fresh
 */
function copyAttributes(shown, fresh) {
  if (shown instanceof HTMLDetailsElement) fresh.toggleAttribute("open", shown.open);
  for (const name of shown.getAttributeNames()) {
    if (!fresh.hasAttribute(name)) shown.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (shown.getAttribute(name) !== value) shown.setAttribute(name, value);
  }
}
