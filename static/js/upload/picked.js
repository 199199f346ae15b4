/**
 * A file to upload, with its path below the open folder. The path of an empty folder ends in "/".
 * @typedef {{ path: string, content: Blob }} Picked
 */

/**
 * @param {FileList} files from a file or folder input
 * @returns {Picked[]}
 */
export function fromInput(files) {
  return [...files].map((file) => ({ path: file.webkitRelativePath || file.name, content: file }));
}

/**
 * Call this during the drop event: the browser empties the transfer afterwards.
 * @param {DataTransfer} transfer
 * @returns {Promise<Picked[]>}
 */
export async function fromDrop(transfer) {
  const items = [...transfer.items].filter((item) => item.kind === "file");
  const trees = items.map((item) => {
    const entry = item.webkitGetAsEntry();
    if (entry) return walk(entry, "");
    const file = item.getAsFile();
    return file ? [{ path: file.name, content: file }] : [];
  });
  return (await Promise.all(trees)).flat();
}

/**
 * @param {FileSystemEntry} entry
 * @param {string} parent
 * @returns {Promise<Picked[]>}
 */
async function walk(entry, parent) {
  const path = parent + entry.name;
  if (entry.isFile) {
    /** @type {File} */
    const content = await new Promise((resolve, reject) => {
      /** @type {FileSystemFileEntry} */ (entry).file(resolve, () => reject(new Error(`${path} cannot be read.`)));
    });
    return [{ path, content }];
  }
  const children = await childrenOf(/** @type {FileSystemDirectoryEntry} */ (entry));
  if (children.length === 0) return [{ path: `${path}/`, content: new Blob() }];
  return (await Promise.all(children.map((child) => walk(child, `${path}/`)))).flat();
}

/**
 * @param {FileSystemDirectoryEntry} directory
 * @returns {Promise<FileSystemEntry[]>}
 */
async function childrenOf(directory) {
  const reader = directory.createReader();
  const children = [];
  for (;;) {
    // A reader hands over about a hundred entries at a time.
    /** @type {FileSystemEntry[]} */
    const batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return children;
    children.push(...batch);
  }
}
