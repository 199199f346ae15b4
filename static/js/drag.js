// Moves rows that are dragged onto a folder, or onto a step of the breadcrumb.
import { find } from "./dom.js";
import { count } from "./format.js";
import { onPage } from "./page.js";
import { fieldsOf, rowBoxes } from "./selection.js";

/** A drag of this type is ours. The uploader takes only drags of files from the computer. */
const dragType = "application/x-cairn-rows";

/**
 * @typedef {object} Drag
 * @property {HTMLInputElement[]} boxes the check boxes of the rows that are dragged
 * @property {boolean} coversEveryPage
 */

/**
 * @param {HTMLElement} settings
 * @param {AbortSignal} signal
 */
function enableDragging(settings, signal) {
  const form = find(document, "form.selection", HTMLFormElement);
  /** @type {Drag | null} */
  let drag = null;

  for (const box of liveBoxes(form)) {
    const row = rowOf(box);
    row.draggable = true;
    // A picture that is dragged by itself would count as a file to upload.
    for (const part of row.querySelectorAll("a, img")) part.setAttribute("draggable", "false");
  }

  /** @param {DragEvent} event */
  function start({ target, dataTransfer }) {
    const box = target instanceof HTMLElement && target.draggable ? rowBoxes(target)[0] : undefined;
    if (!box || !dataTransfer) return;
    drag = {
      boxes: box.checked ? liveBoxes(form).filter((other) => other.checked) : [box],
      coversEveryPage: box.checked && fieldsOf(form).has("all"),
    };
    dataTransfer.setData(dragType, "1");
    dataTransfer.effectAllowed = "move";
    showBadge(dataTransfer, drag);
    for (const dragged of drag.boxes) rowOf(dragged).classList.add("dragged");
  }

  /** @param {DragEvent} event */
  function hover(event) {
    const target = drag && targetAt(event.target, drag);
    highlight(target?.element);
    if (target) event.preventDefault();
  }

  /** @param {DragEvent} event */
  function drop(event) {
    const target = drag && targetAt(event.target, drag);
    if (!drag || !target) return;
    event.preventDefault();
    send(settings.dataset.dragTo ?? "", moveFields(form, drag, settings.dataset.bucket ?? "", target.folder));
    end();
  }

  function end() {
    for (const dragged of drag?.boxes ?? []) rowOf(dragged).classList.remove("dragged");
    drag = null;
    highlight(undefined);
  }

  form.addEventListener("dragstart", start, { signal });
  document.addEventListener("dragenter", hover, { signal });
  document.addEventListener("dragover", hover, { signal });
  document.addEventListener("drop", drop, { signal });
  document.addEventListener("dragend", end, { signal });
}

/** @param {HTMLFormElement} form */
function liveBoxes(form) {
  return rowBoxes(form).filter((box) => !box.closest(".gone"));
}

/** @param {HTMLInputElement} box */
function rowOf(box) {
  return /** @type {HTMLElement} */ (box.closest("tr, li"));
}

/**
 * A key with a line break is escaped in the page: see exactAttrs in web/form.go.
 * @param {HTMLInputElement} box
 */
function keyOf(box) {
  return box.name.endsWith(".escaped") ? decodeURIComponent(box.value.replaceAll("+", " ")) : box.value;
}

/** @param {string} key */
function parentOf(key) {
  return key.slice(0, key.replace(/\/$/, "").lastIndexOf("/") + 1);
}

/** @param {string[]} keys */
function commonParent(keys) {
  let parent = parentOf(keys[0] ?? "");
  while (!keys.every((key) => parentOf(key).startsWith(parent))) parent = parentOf(parent);
  return parent;
}

/**
 * Finds the folder under the pointer, if the rows can go there.
 * @param {EventTarget | null} under
 * @param {Drag} drag
 * @returns {{ element: Element, folder: string } | null}
 */
function targetAt(under, drag) {
  const element = under instanceof Element ? under.closest(".breadcrumb a, form.selection [draggable=true]") : null;
  if (!element) return null;
  const box = rowBoxes(element)[0];
  if (box && !box.name.startsWith("folder")) return null;
  const folder = box ? keyOf(box) : (new URL(element.getAttribute("href") ?? "", location.href).searchParams.get("prefix") ?? "");
  const keys = drag.boxes.map(keyOf);
  const isInsideItself = keys.some((key) => key.endsWith("/") && folder.startsWith(key));
  return isInsideItself || folder === commonParent(keys) ? null : { element, folder };
}

/** @param {Element | undefined} element */
function highlight(element) {
  for (const other of document.querySelectorAll(".drop-target")) other.classList.toggle("drop-target", other === element);
  element?.classList.add("drop-target");
}

/**
 * Shows what is dragged in a small label, since a picture of a whole row would hide the folders.
 * @param {DataTransfer} dataTransfer
 * @param {Drag} drag
 */
function showBadge(dataTransfer, { boxes, coversEveryPage }) {
  const badge = document.createElement("div");
  badge.className = "drag-badge";
  const [first] = boxes;
  if (coversEveryPage) badge.textContent = "All selected";
  else if (first && boxes.length === 1) badge.textContent = keyOf(first).slice(parentOf(keyOf(first)).length);
  else badge.textContent = count(boxes.length, "item");
  document.body.append(badge);
  dataTransfer.setDragImage(badge, 0, 0);
  requestAnimationFrame(() => badge.remove());
}

/**
 * @param {HTMLFormElement} form
 * @param {Drag} drag
 * @param {string} bucket
 * @param {string} folder
 * @returns {URLSearchParams} what the form of Move would send
 */
function moveFields(form, drag, bucket, folder) {
  const fields = drag.coversEveryPage ? fieldsOf(form) : new URLSearchParams({ back: fieldsOf(form).get("back") ?? "" });
  if (!drag.coversEveryPage) {
    for (const box of drag.boxes) fields.append(box.name, box.value);
    fields.set("prefix.escaped", encodeURIComponent(commonParent(drag.boxes.map(keyOf))));
  }
  fields.set("to-bucket", bucket);
  fields.set("to-folder", folder.replaceAll(/[\r\n]/g, ""));
  fields.set("opened.escaped", encodeURIComponent(folder));
  return fields;
}

/**
 * @param {string} action
 * @param {URLSearchParams} fields
 */
function send(action, fields) {
  document.getElementById("dropped")?.remove();
  const form = Object.assign(document.createElement("form"), { id: "dropped", method: "post", action, hidden: true });
  for (const [name, value] of fields) form.append(Object.assign(document.createElement("input"), { type: "hidden", name, value }));
  document.body.append(form);
  form.requestSubmit();
}

onPage((signal) => {
  const settings = document.querySelector("[data-drag-to]");
  if (settings instanceof HTMLElement) enableDragging(settings, signal);
});
