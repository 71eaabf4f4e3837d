import type { PackedFont } from "#fonts";
import { HEADER, quote } from "./source-code.ts";

export type Language = "ts" | "js";

/** The stored font as an object literal. */
export function packedLiteral(font: PackedFont): string {
  const list = (items: readonly string[]) => `[${items.map((item) => `\n    ${quote(item)},`).join("")}\n  ]`;
  return `{
  version: ${font.version},
  name: ${quote(font.name)},
  notice: ${quote(font.notice)},
  ascent: ${font.ascent},
  descent: ${font.descent},
  lineHeight: ${font.lineHeight},
  depth: ${font.depth},
  starts: [${font.starts.join(", ")}],
  blocks: ${list(font.blocks)},
  kerning: ${font.kerning.length > 0 ? list(font.kerning) : "[]"},
}`;
}

/** A module whose default export is the font. */
export function fontModule(font: PackedFont, language: Language): string {
  const imports = language === "ts" ? "type Font, unpackFont" : "unpackFont";
  return `${HEADER}
import { ${imports} } from "dotwire/fonts";

// prettier-ignore
const font${language === "ts" ? ": Font" : ""} = unpackFont(${packedLiteral(font)});

export default font;
`;
}
