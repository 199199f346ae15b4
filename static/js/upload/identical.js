// Tells whether a stored file has the same bytes as a local one. A CRC32C is not enough for that: a file that holds
// checksums of its own can change and keep its CRC32C, and the change would then never be uploaded.
import { largestBody, read } from "./channel.js";
import { request } from "./request.js";

/** @import { Destination, Existing } from "./destination.js" */

/**
 * @param {Destination} destination
 * @param {Existing} stored
 * @param {Blob} content
 * @param {AbortSignal} signal
 * @returns {Promise<boolean>} false also if it cannot be told, since uploading the file is then the safe course
 */
export async function isIdentical(destination, stored, content, signal) {
  if (stored.size !== content.size) return false;
  // Browsers offer SHA-256 only over HTTPS and on localhost.
  const compare = window.isSecureContext ? hasSameDigests : hasSameBytes;
  try {
    return await compare(destination, stored, content, signal);
  } catch {
    signal.throwIfAborted();
    return false;
  }
}

/**
 * @param {Destination} destination
 * @param {Existing} stored
 * @param {Blob} content
 * @param {AbortSignal} signal
 */
async function hasSameDigests(destination, { key, version }, content, signal) {
  for (let offset = 0; offset < content.size; offset += largestBody) {
    const piece = await read(content.slice(offset, offset + largestBody));
    const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", piece));
    const sha256 = [...digest].map((byte) => byte.toString(16).padStart(2, "0")).join("");
    const query = new URLSearchParams({ key, version, sha256, offset: String(offset), length: String(piece.byteLength) });
    const answer = await request("GET", `${destination.url.pathname}/same?${query}`, null, { signal });
    if (!answer.same) return false;
  }
  return true;
}

/**
 * Downloads the stored file as far as its first difference.
 * @param {Destination} destination
 * @param {Existing} stored
 * @param {Blob} content
 * @param {AbortSignal} signal
 */
async function hasSameBytes(destination, { key }, content, signal) {
  const response = await fetch(new URL(`download?${new URLSearchParams({ key })}`, destination.url), { signal, redirect: "error" });
  if (!response.ok || !response.body) return false;
  const reader = response.body.getReader();
  let offset = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    const local = new Uint8Array(await read(content.slice(offset, offset + next.value.length)));
    if (next.value.some((byte, index) => byte !== local[index])) {
      await reader.cancel();
      return false;
    }
    offset += local.length;
  }
  return offset === content.size;
}
