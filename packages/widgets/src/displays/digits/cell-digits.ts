import type { Pen } from "#renderer";
import { CELL } from "../ruler.ts";

/**
 * Seven-segment digits, three cells wide. Uprights are whole cells and the bars lie along cell edges, so all digits
 * together need four glyphs, and the point and the colon one each.
 */
const SEGMENTS: Record<string, string> = {
  0: "abcdef",
  2: "abdeg",
  3: "abcdg",
  4: "bcfg",
  5: "acdfg",
  6: "acdefg",
  7: "abc",
  8: "abcdefg",
  9: "abcdfg",
  "-": "g",
  " ": "",
};

const DIGIT_CELLS = 3;
const BAR = 2;
const isMark = (char: string | undefined) => char === "." || char === ":";

/** The column of each character, and then the width of all. A point or colon stands in the gap between two digits. */
function columnsOf(text: string): number[] {
  const columns = [0];
  for (let i = 0; i < text.length; i++) {
    const hasGap = i + 1 < text.length && !isMark(text[i + 1]);
    columns.push(columns[i] + (isMark(text[i]) ? 1 : DIGIT_CELLS + Number(hasGap)));
  }
  return columns;
}

/** In pixels. */
export function cellDigitsWidth(text: string): number {
  return columnsOf(text)[text.length] * CELL.width;
}

/** Fills a canvas that is two or four cells high. */
export function drawCellDigits(pen: Pen, text: string): void {
  const { height } = pen;
  const [cell, half] = [CELL.width, height / 2];
  const columns = columnsOf(text);
  text.split("").forEach((char, i) => {
    const x = columns[i] * cell;
    const bar = (y: number, cells = DIGIT_CELLS) => pen.fillRect(x, y, cells * cell, BAR);
    const upright = (column: number, y: number, length = half) => pen.fillRect(x + column * cell, y, cell, length);
    const dot = (y: number) => pen.fillRect(x + 1, y, 3, 3);
    if (char === ".") dot(height - 3);
    else if (char === ":") for (const y of [half - CELL.height, half]) dot(y + 2);
    else if (char === "1") {
      bar(0, 1);
      upright(1, 0, height);
      bar(height - BAR);
    } else if (char === "+") {
      bar(half - BAR);
      upright(1, half - CELL.height, 2 * CELL.height);
    } else {
      for (const segment of SEGMENTS[char]) {
        if ("agd".includes(segment)) bar(segment === "a" ? 0 : segment === "g" ? half - BAR : height - BAR);
        else upright("bc".includes(segment) ? 2 : 0, "bf".includes(segment) ? 0 : half);
      }
    }
  });
}
