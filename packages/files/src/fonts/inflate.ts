import { messageOf } from "#core";
import { damaged, MAX_UNPACKED_BYTES, unpacksTooLarge } from "./limits.ts";

type Inflater = (bytes: Buffer, options: { maxOutputLength: number }) => Buffer;

/** Runs one of zlib's functions, and stops it at `limit` bytes of output. */
export function inflate(inflater: Inflater, bytes: Buffer, limit = MAX_UNPACKED_BYTES): Buffer {
  try {
    return inflater(bytes, { maxOutputLength: Math.max(1, limit) });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_BUFFER_TOO_LARGE") throw damaged(messageOf(error));
    throw limit < MAX_UNPACKED_BYTES ? damaged("a table is longer than it says") : unpacksTooLarge();
  }
}
