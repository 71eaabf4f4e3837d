import { DotwireError, oneOf } from "#core";
import type { Font } from "#fonts";
import { parseLength } from "../layout/length.ts";

const ALIGNMENTS = ["start", "center", "end", "stretch", "baseline"];
const TEXT_ALIGNMENTS = ["left", "center", "right"];

const WORDS = new Map([
  ["direction", ["row", "column"]],
  ["position", ["flow", "absolute"]],
  ["justify", ["start", "center", "end", "between"]],
  ["align", ALIGNMENTS],
  ["alignSelf", ALIGNMENTS],
]);

const SHADES = new Set(["color", "background", "borderColor"]);

const LENGTHS = new Set([
  ..."width height minWidth maxWidth minHeight maxHeight left top right bottom gap scrollX scrollY".split(" "),
  ..."padding paddingX paddingY paddingLeft paddingRight paddingTop paddingBottom".split(" "),
]);

/** `dotwire run` checks no types, and habits from CSS would otherwise fail in silence or far from their cause. */
export function checkProp(name: string, value: unknown, isText: boolean): void {
  if (value === undefined || value === null || value === false) return;
  const words = isText && name === "align" ? TEXT_ALIGNMENTS : WORDS.get(name);
  if (words) oneOf(name, typeof value === "string" ? value : typeof value, words);
  else if (name === "font" && typeof (value as Partial<Font>).glyph !== "function")
    throw new DotwireError(
      'The font prop needs a font. Import one from "dotwire/fonts", or make one with `dotwire font`.',
    );
  else if (typeof value !== "number" && SHADES.has(name))
    throw new DotwireError(`The ${name} prop needs a shade. Use a number from 0 (dark) to 1 (fully lit).`);
  else if (typeof value !== "number" && LENGTHS.has(name)) parseLength(value);
}
