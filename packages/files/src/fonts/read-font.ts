import { gunzipSync } from "node:zlib";
import { DotwireError, messageOf } from "#core";
import { decodeText, readBytes } from "../read.ts";
import { readBdf } from "./bdf.ts";
import type { FontFile, ReadOptions } from "./font-file.ts";
import { inflate } from "./inflate.ts";
import { damaged, MAX_FILE_BYTES } from "./limits.ts";
import { readPcf } from "./pcf.ts";
import { readPsf } from "./psf.ts";

const OPENTYPE_SIGNATURES = ["\0\x01\0\0", "true", "OTTO", "ttcf", "wOFF", "wOF2"];

/** Puts the file's name before a reader's complaint. Reading past the end of the data becomes a complaint too. */
export function fontError(path: string, error: unknown): unknown {
  const pastTheEnd = /^ERR_(OUT_OF_RANGE|BUFFER_OUT_OF_BOUNDS)$/.test((error as NodeJS.ErrnoException).code ?? "");
  if (!pastTheEnd && !(error instanceof DotwireError)) return error;
  const reason = messageOf(pastTheEnd ? damaged("its data ends too early") : error);
  return new DotwireError(`Cannot use the font ${path}: ${reason}`, { cause: error });
}

async function parseAnyType(stored: Buffer, options: ReadOptions): Promise<FontFile> {
  const bytes = stored[0] === 0x1f && stored[1] === 0x8b ? inflate(gunzipSync, stored) : stored;
  const signature = bytes.toString("latin1", 0, 4);
  if (OPENTYPE_SIGNATURES.includes(signature)) return (await import("./opentype/read.ts")).readOpenType(bytes, options);
  if (signature === "\x01fcp") return readPcf(bytes, options);
  if (signature === "\x72\xb5\x4a\x86" || signature.startsWith("\x36\x04")) return readPsf(bytes, options.warn);
  if (/^\s*STARTFONT\b/im.test(decodeText(bytes.subarray(0, 8192)))) return readBdf(decodeText(bytes), options);
  const fault = bytes.length === 0 ? "it is empty" : "its content is no font of a known type";
  throw new DotwireError(`${fault}. Use a TTF, OTF, WOFF, WOFF2, BDF, PCF or PSF file.`);
}

/** Reads a font of any supported type, which is found from the content. `path` is only for messages. */
export async function parseFont(bytes: Buffer, path: string, options: ReadOptions): Promise<FontFile> {
  try {
    return await parseAnyType(bytes, { ...options, warn: (message) => options.warn(`${path}: ${message}`) });
  } catch (error) {
    throw fontError(path, error);
  }
}

export function readFontFile(path: string, options: ReadOptions): Promise<FontFile> {
  return parseFont(readBytes(path, MAX_FILE_BYTES), path, options);
}
