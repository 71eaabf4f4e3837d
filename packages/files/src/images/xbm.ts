import type { Raster } from "#images";
import { checkSize } from "./limits.ts";

const defined = (side: string) => new RegExp(`#[ \\t]*define[ \\t]+\\S{0,255}${side}[ \\t]+(\\d+)`, "i");

export const looksLikeXbm = (text: string): boolean => defined("width").test(text);

/** Reads an X bitmap, which is C source. A set bit is lit, as in the display libraries that use the format. */
export function decodeXbm(source: string): Raster {
  const text = source.replace(/\/\*.*?(\*\/|$)|\/\/[^\n]*/gs, " ");
  const [width, height] = ["width", "height"].map((side) => Number(defined(side).exec(text)?.[1] ?? 0));
  checkSize(width, height);
  const [open, close] = [text.indexOf("{"), text.indexOf("}")];
  if (open < 0 || close < open) throw new Error("it ends early");
  const wordBits = /\bshort\b/.test(text.slice(0, open)) ? 16 : 8;
  const rowWords = Math.ceil(width / wordBits);
  if (close - open < rowWords * height) throw new Error("it ends early");

  const words = text.slice(open + 1, close).matchAll(/[^\s,]+/g);
  const gray = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let left = 0; left < width; left += wordBits) {
      const token = words.next().value?.[0];
      if (token === undefined) throw new Error("it ends early");
      const word = Number(token);
      if (!Number.isInteger(word)) throw new Error(`${JSON.stringify(token.slice(0, 20))} is not a number`);
      for (let bit = 0; bit < wordBits && left + bit < width; bit++)
        gray[y * width + left + bit] = (word >> bit) & 1 ? 255 : 0;
    }
  }
  return { width, height, gray };
}
