// Browsers have no CRC32C of their own. This takes four bytes a step, with one table for each.
const polynomial = 0x82f63b78;
const table = new Int32Array(4 * 256);
for (let entry = 0; entry < table.length; entry++) {
  let crc = entry < 256 ? entry : table[entry - 256];
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? polynomial : 0);
  table[entry] = crc;
}

/**
 * @param {ArrayBuffer} buffer
 * @returns {number}
 */
export function crc32c(buffer) {
  const bytes = new DataView(buffer);
  const length = buffer.byteLength;
  let crc = -1;
  let at = 0;
  for (; at + 4 <= length; at += 4) {
    crc ^= bytes.getInt32(at, true);
    crc = table[768 + (crc & 255)] ^ table[512 + ((crc >>> 8) & 255)] ^ table[256 + ((crc >>> 16) & 255)] ^ table[crc >>> 24];
  }
  for (; at < length; at++) crc = (crc >>> 8) ^ table[(crc ^ bytes.getUint8(at)) & 255];
  return ~crc >>> 0;
}
