import { inflateSync } from "node:zlib";
import pngjs from "pngjs";
import { fromRgba, orient, type Raster } from "#images";
import { exifOrientation } from "./exif.ts";
import { checkSize } from "./limits.ts";

/** Samples a pixel, by colour type. */
const CHANNELS = [1, 0, 3, 1, 2, 0, 4];

export function decodePng(bytes: Buffer): Raster {
  const [width, height] = [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
  checkSize(width, height);
  const { chunks, end } = chunksOf(bytes);
  const named = (type: string) => chunks.filter((chunk) => chunk.type === type).map((chunk) => chunk.data);
  if (chunks[0].type !== "IHDR" || named("IHDR").length > 1) throw new Error("its header is out of place");

  // pngjs neither bounds the unpacked size of an interlaced file nor notices that rows are missing.
  const rowBytes = Math.ceil((width * CHANNELS[bytes[25]] * bytes[24]) / 8) + 1;
  const unpacked = inflateSync(Buffer.concat(named("IDAT")), { maxOutputLength: (rowBytes + 4) * (height + 8) }).length;
  if (!(unpacked >= rowBytes * height)) throw new Error("rows are missing");

  const { data } = pngjs.PNG.sync.read(bytes.subarray(0, end));
  const [exif] = named("eXIf");
  return orient(fromRgba(width, height, data), exif ? exifOrientation(exif) : 1);
}

/** The chunks up to the closing one, after which some programs leave other data. */
function chunksOf(bytes: Buffer): { chunks: { type: string; data: Buffer }[]; end: number } {
  const chunks = [];
  for (let at = 8; at + 12 <= bytes.length && chunks.length < 100_000;) {
    const length = bytes.readUInt32BE(at);
    const type = bytes.toString("latin1", at + 4, at + 8);
    chunks.push({ type, data: bytes.subarray(at + 8, at + 8 + length) });
    at += length + 12;
    if (type === "IEND") return { chunks, end: at };
  }
  throw new Error("it ends early");
}
