import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { DotwireError } from "#core";
import { fileError } from "./file-errors.ts";

export const MIB = 1024 * 1024;

/** Reads a whole file or pipe, and refuses one of more than `limit` bytes without holding it in memory. */
export function readBytes(path: string, limit: number): Buffer {
  const tooLarge = () =>
    new DotwireError(`${path} is larger than the limit of ${limit / MIB} MiB. Use a smaller file.`);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    const { size } = fstatSync(descriptor);
    if (size > limit) throw tooLarge();
    const chunks: Buffer[] = [];
    for (let total = 0; ;) {
      const chunk = Buffer.allocUnsafe(Math.max(size - total, 65536));
      const count = readSync(descriptor, chunk);
      if (count === 0) return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, count));
      total += count;
      if (total > limit) throw tooLarge();
    }
  } catch (error) {
    throw fileError("read", path, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Text as editors save it: UTF-8, UTF-16 with or without a mark, or else Windows-1252. Lines end in `\n`. */
export function decodeText(bytes: Uint8Array): string {
  return decode(bytes).replace(/\r\n?/g, "\n");
}

function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const hasMark = first === 0xef && second === 0xbb;
    // Streaming goes through ICU. Node's shortcut for whole buffers reads 0x80 to 0x9F as Latin-1 controls.
    return new TextDecoder("windows-1252").decode(bytes.subarray(hasMark ? 3 : 0), { stream: true });
  }
}

export function readText(path: string, limit: number): string {
  return decodeText(readBytes(path, limit));
}
