import { PNG } from "pngjs";
import { Bitmap, DotwireError } from "#core";
import { type Font, type FontData, graphemes, setLine, type TextLine } from "#fonts";
import { drawGlyph } from "./draw.ts";

const MARGIN = 4;
const MAX_PIXELS = 32_000_000;
/** Small sheets are enlarged up to about this width, so that single dots can be judged. */
const VIEWING_WIDTH = 1600;
/** The level of the box behind each glyph, which shows its advance and the font's height. */
const BOX_LEVEL = 2;
const SAMPLES = [
  "The quick brown fox jumps over the lazy dog.",
  "SPHINX OF BLACK QUARTZ, JUDGE MY VOW!",
  "0123456789 -12.5°C 10:48 (72%) ÅÉgjpqy_",
  "Größe, déjà vu, señor, smörgås, žluťoučký kůň, żółć",
  "Ξεσκεπάζω την ψυχοφθόρα βδελυγμία.",
  "Съешь же ещё этих мягких французских булок.",
];

/** The sample sentences that the font can spell. */
function sampleLines(font: Font): TextLine[] {
  const isSpelled = (word: string) => Array.from(word).every((each) => font.glyph(each.codePointAt(0)!));
  const sentences = SAMPLES.map((sample) => sample.split(" ").filter(isSpelled).join(" "));
  return sentences.filter(Boolean).map((sentence) => setLine(font, graphemes(sentence)));
}

function encode(sheet: Bitmap): Buffer {
  const scale = Math.max(1, Math.min(4, Math.floor(VIEWING_WIDTH / sheet.width), Math.floor(4096 / sheet.height)));
  const [width, height] = [sheet.width * scale, sheet.height * scale];
  const data = Buffer.alloc(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) data[y * width + x] = 17 * sheet.get(Math.floor(x / scale), Math.floor(y / scale));
  }
  return PNG.sync.write({ width, height, data } as PNG, {
    colorType: 0,
    inputColorType: 0,
    inputHasAlpha: false,
    filterType: 2,
  });
}

/** A PNG of sample sentences, and below them every glyph in the order of its code point. */
export function specimen(font: Font, data: FontData): Buffer {
  const rowHeight = font.ascent + font.descent + 2;
  const samples = sampleLines(font);
  const glyphs = [...data.glyphs].sort(([a], [b]) => a - b).map(([, glyph]) => glyph);
  const spans = glyphs.map(({ left, width, advance }) => Math.max(advance, left + width) - Math.min(0, left) + 2);
  const square = Math.sqrt(spans.reduce((sum, span) => sum + span, 0) * rowHeight);
  const width = Math.ceil(
    [...spans, ...samples.map((line) => line.width)].reduce((a, b) => Math.max(a, b), square * 1.4),
  );
  let [x, row] = [0, samples.length];
  const places = spans.map((span) => {
    if (x + span > width) [x, row] = [0, row + 1];
    x += span;
    return { x: MARGIN + x - span, y: MARGIN + row * rowHeight };
  });
  const height = (row + 1) * rowHeight;
  if (width * height > MAX_PIXELS) {
    throw new DotwireError(`The specimen is larger than the limit of ${MAX_PIXELS} pixels. Use fewer characters.`);
  }

  const sheet = new Bitmap(width + 2 * MARGIN, height + 2 * MARGIN, 4);
  samples.forEach((line, index) => {
    for (const placed of line.glyphs)
      drawGlyph(sheet, placed.glyph, MARGIN + placed.x, MARGIN + index * rowHeight + font.ascent);
  });
  glyphs.forEach((glyph, index) => {
    const pen = places[index].x - Math.min(0, glyph.left);
    sheet.fill({ x: pen, y: places[index].y, width: glyph.advance, height: rowHeight - 2 }, BOX_LEVEL);
    drawGlyph(sheet, glyph, pen, places[index].y + font.ascent);
  });
  return encode(sheet);
}
