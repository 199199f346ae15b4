// The dialog in which a task is shown over the page that it was begun from.

const dialog = document.createElement("dialog");
dialog.className = "task-dialog";
dialog.setAttribute("aria-labelledby", "task-title");

dialog.addEventListener("click", (event) => {
  if (!(event.target instanceof Element) || !event.target.closest("[data-close-task]")) return;
  event.preventDefault();
  dialog.close();
});

/** @param {Document} page */
export function taskOf(page) {
  return page.querySelector("main [data-task]");
}

export function isTaskOpen() {
  return dialog.isConnected;
}

/**
 * Shows a page's task, with the page's notices.
 * @param {Element} task
 * @param {() => void} onDismiss is called if the person closes the dialog
 */
export function openTask(task, onDismiss) {
  const notices = task.ownerDocument.querySelector("[data-notices]");
  if (notices) task.firstElementChild?.after(notices);
  dialog.replaceChildren(task);
  dialog.onclose = onDismiss;
  // It comes first so that its labels find their own fields, if the page behind it has others with the same ids.
  if (!dialog.isConnected) document.body.prepend(dialog);
  if (!dialog.open) dialog.showModal();
  const first = dialog.querySelector("[aria-invalid], [autofocus]") ?? dialog.querySelector("[data-close-task]");
  if (first instanceof HTMLElement) first.focus();
}

/** Closes the dialog, if it is open. The focus returns to where it was before. */
export function closeTask() {
  dialog.onclose = null;
  dialog.close();
  dialog.remove();
  dialog.replaceChildren();
}
