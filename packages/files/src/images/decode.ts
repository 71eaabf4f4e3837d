import { DotwireError, messageOf, printable } from "#core";
import type { Raster, RasterFrame } from "#images";
import { decodeText, readBytes } from "../read.ts";
import { decodeBmp } from "./bmp.ts";
import { decodeGif } from "./gif.ts";
import { decodeJpeg } from "./jpeg.ts";
import { MAX_IMAGE_BYTES } from "./limits.ts";
import { decodeNetpbm } from "./netpbm.ts";
import { decodePng } from "./png.ts";
import { decodeXbm, looksLikeXbm } from "./xbm.ts";

interface Format {
  readonly name: string;
  /** `head` is the file's start, a character for each byte, and `text` the same decoded as text. */
  matches(head: string, text: string): boolean;
  decode(bytes: Buffer): Iterable<RasterFrame>;
}

const still = (decode: (bytes: Buffer) => Raster) => (bytes: Buffer) => [{ raster: decode(bytes), delay: 0 }];

const FORMATS: readonly Format[] = [
  { name: "PNG", matches: (head) => head.startsWith("\x89PNG"), decode: still(decodePng) },
  { name: "JPEG", matches: (head) => head.startsWith("\xff\xd8\xff"), decode: still(decodeJpeg) },
  { name: "GIF", matches: (head) => head.startsWith("GIF8"), decode: decodeGif },
  { name: "BMP", matches: (head) => head.startsWith("BM"), decode: still(decodeBmp) },
  { name: "Netpbm", matches: (head) => /^P[4-6][\s#]/.test(head), decode: still(decodeNetpbm) },
  {
    name: "Netpbm",
    matches: (_, text) => /^\s*P[1-3][\s#]/.test(text),
    decode: still((bytes) => decodeNetpbm(Buffer.from(decodeText(bytes).trimStart()))),
  },
  { name: "XBM", matches: (_, text) => looksLikeXbm(text), decode: still((bytes) => decodeXbm(decodeText(bytes))) },
];

/** Decodes an image of any supported type, found from its content, one frame at a time. `name` is for errors. */
export function* decodeImage(data: Uint8Array, name = "the image"): Generator<RasterFrame> {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.length);
  const start = bytes.subarray(0, 8192);
  const [head, text] = [start.toString("latin1"), decodeText(start)];
  const format = FORMATS.find((candidate) => candidate.matches(head, text));
  if (!format) {
    const fault = bytes.length === 0 ? "it is empty" : "it is not an image of a known type";
    throw new DotwireError(`Cannot read ${name}: ${fault}. Use PNG, JPEG, GIF, BMP, PBM, PGM, PPM or XBM.`);
  }
  try {
    yield* format.decode(bytes);
  } catch (error) {
    if (error instanceof DotwireError) throw new DotwireError(`Cannot read ${name}: ${error.message}`);
    // Reading past the end, in our readers and the libraries', fails with words that mean nothing to a user.
    const detail = error instanceof RangeError || error instanceof TypeError ? "" : ` (${printable(messageOf(error))})`;
    const message = `Cannot read ${name}: this ${format.name} file is damaged or cut short${detail}. Save it again.`;
    throw new DotwireError(message, { cause: error });
  }
}

export function readImage(path: string): Generator<RasterFrame> {
  return decodeImage(readBytes(path, MAX_IMAGE_BYTES), path);
}
