import { fromRgba, type Raster } from "#images";
import { checkSize } from "./limits.ts";

const HASH = 0x23;
const ZERO = 0x30;

/** Reads PBM, PGM and PPM, as text (P1 to P3) or binary (P4 to P6). In a PBM, 1 is black. */
export function decodeNetpbm(bytes: Buffer): Raster {
  const type = bytes[1] - ZERO;
  const [isBinary, isBits, channels] = [type > 3, type % 3 === 1, type % 3 === 0 ? 3 : 1];
  let at = 2;
  const isDigit = () => bytes[at] >= ZERO && bytes[at] <= ZERO + 9;
  const number = (digits = Infinity): number => {
    for (let inComment = false; inComment || !isDigit(); at++) {
      if (at >= bytes.length) throw new Error("it ends early");
      inComment = bytes[at] === HASH || (inComment && bytes[at] !== 10 && bytes[at] !== 13);
      if (!inComment && bytes[at] > 0x20) throw new Error(`byte ${at} is not part of a number`);
    }
    let value = 0;
    for (; isDigit() && digits > 0; digits--) value = 10 * value + bytes[at++] - ZERO;
    return value;
  };

  const [width, height, white] = [number(), number(), isBits ? 1 : number()];
  checkSize(width, height);
  if (white < 1 || white > 65535) throw new Error(`its highest value is ${white}`);
  const count = width * height * channels;
  const rowBytes = Math.ceil(width / 8);
  const needed = !isBinary ? count : isBits ? rowBytes * height : white > 255 ? 2 * count : count;
  // One blank ends the header; programs on Windows write two.
  const start = at + (bytes[at] === 13 && bytes[at + 1] === 10 && bytes.length - at - 2 >= needed ? 2 : 1);
  if (bytes.length - start < needed) throw new Error("it ends early");

  const sample = (index: number): number => {
    if (!isBinary) return number(isBits ? 1 : Infinity);
    if (!isBits) return white > 255 ? bytes.readUInt16BE(start + 2 * index) : bytes[start + index];
    const x = index % width;
    return (bytes[start + ((index - x) / width) * rowBytes + (x >> 3)] >> (7 - (x % 8))) & 1;
  };
  const values = new Uint8Array(channels === 1 ? count : 4 * width * height).fill(255);
  for (let index = 0; index < count; index++) {
    const value = sample(index);
    if (value > white) throw new Error(`it holds a value above ${white}`);
    values[channels === 1 ? index : index + Math.floor(index / 3)] = Math.round(
      (255 * (isBits ? 1 - value : value)) / white,
    );
  }
  return channels === 1 ? { width, height, gray: values } : fromRgba(width, height, values);
}
