import { inflateSync } from "node:zlib";
import { DotwireError } from "#core";
import type { ReadOptions } from "../font-file.ts";
import { inflate } from "../inflate.ts";
import { damaged, MAX_UNPACKED_BYTES, unpacksTooLarge } from "../limits.ts";

/** The tables of an OpenType font, by tag. */
export type Tables = Map<string, Buffer>;

const tagAt = (bytes: Buffer, offset: number) => bytes.toString("latin1", offset, offset + 4);

function tableBytes(bytes: Buffer, offset: number, length: number): Buffer {
  if (offset + length > bytes.length) throw damaged("a table lies past the end of the file");
  return bytes.subarray(offset, offset + length);
}

type FaceChoice = Partial<Pick<ReadOptions, "face" | "warn">>;

/** Where the chosen font's list of tables starts. */
function faceOffset(bytes: Buffer, { face, warn }: FaceChoice): number {
  if (tagAt(bytes, 0) !== "ttcf") return 0;
  const count = bytes.readUInt32BE(8);
  const choice = `Choose from :face=1 to :face=${count}.`;
  if (face === undefined && count > 1) warn?.(`it holds ${count} fonts, and the first is used. ${choice}`);
  if ((face ?? 0) > count) throw new DotwireError(`it has no face ${face}. ${choice}`);
  return bytes.readUInt32BE(8 + 4 * (face ?? 1));
}

function plainTables(bytes: Buffer, choice: FaceChoice): Tables {
  const start = faceOffset(bytes, choice);
  const tables: Tables = new Map();
  for (let index = 0, count = bytes.readUInt16BE(start + 4); index < count; index++) {
    const entry = start + 12 + index * 16;
    tables.set(tagAt(bytes, entry), tableBytes(bytes, bytes.readUInt32BE(entry + 8), bytes.readUInt32BE(entry + 12)));
  }
  return tables;
}

function woffTables(bytes: Buffer): Tables {
  const tables: Tables = new Map();
  for (let index = 0, total = 0, count = bytes.readUInt16BE(12); index < count; index++) {
    const entry = 44 + index * 20;
    const stored = tableBytes(bytes, bytes.readUInt32BE(entry + 4), bytes.readUInt32BE(entry + 8));
    const length = bytes.readUInt32BE(entry + 12);
    if ((total += length) > MAX_UNPACKED_BYTES) throw unpacksTooLarge();
    tables.set(tagAt(bytes, entry), stored.length < length ? inflate(inflateSync, stored, length) : stored);
  }
  return tables;
}

/** Adds up the table lengths of a WOFF2 directory, before and after the tables' own transforms are undone. */
function woff2Length(bytes: Buffer): number {
  let position = 48;
  const base128 = () => {
    for (let value = 0; ;) {
      const byte = bytes.readUInt8(position++);
      value = value * 128 + (byte & 127);
      if (byte < 128) return value;
    }
  };
  let total = 0;
  for (let count = bytes.readUInt16BE(12); count > 0; count--) {
    const flags = bytes.readUInt8(position++);
    const knownTag = flags & 63;
    if (knownTag === 63) position += 4;
    // Transform 0 means "transformed" for glyf and loca, tags 10 and 11, and "as it is" for the others.
    const transformed = (flags >> 6 === 0) === (knownTag === 10 || knownTag === 11);
    total += Math.max(base128(), transformed ? base128() : 0);
  }
  return total;
}

async function unpackWoff2(bytes: Buffer): Promise<Buffer> {
  if (Math.max(bytes.readUInt32BE(16), woff2Length(bytes)) > MAX_UNPACKED_BYTES) throw unpacksTooLarge();
  const { default: decompress } = await import("woff2-encoder/decompress");
  const plain = await decompress(bytes).catch(() => {
    throw damaged("its WOFF2 data does not unpack");
  });
  return Buffer.from(plain);
}

/** Opens a TTF, OTF, WOFF or WOFF2 file, or one font of a collection. */
export async function readTables(bytes: Buffer, choice: FaceChoice = {}): Promise<Tables> {
  const signature = tagAt(bytes, 0);
  if (signature === "wOFF") return woffTables(bytes);
  return plainTables(signature === "wOF2" ? await unpackWoff2(bytes) : bytes, choice);
}

/** Writes some of the tables as a plain font file, without checksums. */
export function joinTables(tables: Tables, tags: readonly string[]): ArrayBuffer {
  const kept = [...tables].filter(([tag]) => tags.includes(tag));
  let offset = 12 + kept.length * 16;
  const length = kept.reduce((sum, [, table]) => sum + table.length, offset);
  if (length > MAX_UNPACKED_BYTES) throw unpacksTooLarge();
  const file = new ArrayBuffer(length);
  const bytes = Buffer.from(file);
  bytes.write(tables.has("glyf") ? "true" : "OTTO", 0, "latin1");
  bytes.writeUInt16BE(kept.length, 4);
  kept.forEach(([tag, table], index) => {
    const entry = 12 + index * 16;
    bytes.write(tag, entry, "latin1");
    bytes.writeUInt32BE(offset, entry + 8);
    bytes.writeUInt32BE(table.length, entry + 12);
    offset += table.copy(bytes, offset);
  });
  return file;
}
