import type { Depth } from "#core";
import { type FontData, FULL_INK, type Glyph } from "#fonts";

const oneLine = (text: string) => text.replace(/[\p{C}\p{Zl}\p{Zp}]+/gu, " ").trim();
const quoted = (text: string) => `"${oneLine(text).replaceAll('"', '""')}"`;

function hexRow(pixels: Uint8Array, depth: Depth): string {
  const bytes = Buffer.alloc(Math.ceil((pixels.length * depth) / 8));
  pixels.forEach((ink, x) => {
    bytes[(x * depth) >> 3] |= Math.round((ink * ((1 << depth) - 1)) / FULL_INK) << (8 - depth - ((x * depth) & 7));
  });
  return bytes.toString("hex").toUpperCase();
}

function glyphText(codePoint: number, glyph: Glyph, size: number, depth: Depth): string {
  const { advance, left, top, width, height, coverage } = glyph;
  return [
    `STARTCHAR ${codePoint > 0xffff ? "u" : "uni"}${codePoint.toString(16).toUpperCase().padStart(4, "0")}`,
    `ENCODING ${codePoint}`,
    `SWIDTH ${Math.round((advance * 1000) / size)} 0`,
    `DWIDTH ${advance} 0`,
    `BBX ${width} ${height} ${left} ${top - height}`,
    "BITMAP",
    ...Array.from({ length: height }, (_, y) => hexRow(coverage.subarray(y * width, (y + 1) * width), depth)),
    "ENDCHAR",
  ].join("\n");
}

/** BDF 2.1, or 2.3 for a gray font. The format has no place for kerning. `size` is the em in pixels. */
export function bdfText(font: FontData, size: number): string {
  const glyphs = [...font.glyphs].sort(([a], [b]) => a - b);
  const left = glyphs.reduce((least, [, glyph]) => Math.min(least, glyph.left), 0);
  const right = glyphs.reduce((most, [, glyph]) => Math.max(most, glyph.left + glyph.width), 0);
  const advances = glyphs.map(([, glyph]) => glyph.advance);
  const average = Math.round((10 * advances.reduce((sum, advance) => sum + advance, 0)) / advances.length);
  const spacing = new Set(advances).size === 1 ? "M" : "P";
  const family = oneLine(font.name)
    .replace(/[-?*,"]/g, " ")
    .slice(0, 100);
  const noticeLines = font.notice ? font.notice.split("\n").map(oneLine) : [];
  const properties = [
    `FAMILY_NAME ${quoted(font.name)}`,
    ...(font.notice ? [`COPYRIGHT ${quoted(noticeLines[0].slice(0, 200))}`] : []),
    `PIXEL_SIZE ${size}`,
    `POINT_SIZE ${size * 10}`,
    "RESOLUTION_X 72",
    "RESOLUTION_Y 72",
    `SPACING "${spacing}"`,
    `AVERAGE_WIDTH ${average}`,
    'CHARSET_REGISTRY "ISO10646"',
    'CHARSET_ENCODING "1"',
    `FONT_ASCENT ${font.ascent}`,
    `FONT_DESCENT ${font.descent}`,
    `_DOTWIRE_LINE_HEIGHT ${font.lineHeight}`,
  ];
  return [
    `STARTFONT ${font.depth === 1 ? "2.1" : "2.3"}`,
    // X's own tools read lines of at most 1024 bytes.
    ...noticeLines
      .flatMap((line) => line.match(/.{1,200}(?: |$)|.{1,200}/gu) ?? [""])
      .map((line) => `COMMENT ${line}`.trim()),
    `FONT -Misc-${family}-Medium-R-Normal--${size}-${size * 10}-72-72-${spacing}-${average}-ISO10646-1`,
    `SIZE ${size} 72 72${font.depth === 1 ? "" : ` ${font.depth}`}`,
    `FONTBOUNDINGBOX ${right - left} ${font.ascent + font.descent} ${left} ${0 - font.descent}`,
    `STARTPROPERTIES ${properties.length}`,
    ...properties,
    "ENDPROPERTIES",
    `CHARS ${glyphs.length}`,
    ...glyphs.map(([codePoint, glyph]) => glyphText(codePoint, glyph, size, font.depth)),
    "ENDFONT\n",
  ].join("\n");
}
