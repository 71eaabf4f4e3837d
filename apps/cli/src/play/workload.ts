import { CELL_HEIGHT, CellGrid, DotwireError, type Cell, type CellFrame, type Panel } from "#core";
import { isRecord, parseJson } from "#files";
import { cellFromFonts, graphemes } from "#fonts";
import { cell } from "#fonts/builtin";

const WORKLOAD_VERSION = 1;
const SHAPE = '{"frames": [{"lines": ["Hello", "world"]}]}';
/** Far more than fits any panel. Splitting a longer line into characters would only delay its error. */
const LONGEST_LINE = 4096;
/** Shown in place of a glyph that finds no free CGRAM slot. */
const STAND_IN = "#";

type Fail = (message: string) => never;

const codeOf = (char: string) => `U+${(char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;

/** Reads a character workload: `lines` for each frame, and `glyphs` for the characters that are 5x8 pictures. */
export function* readWorkload(text: string, path: string, panel: Panel): Generator<CellFrame> {
  const failAt =
    (place: string): Fail =>
    (message) => {
      throw new DotwireError(`${path}${place}: ${message}`);
    };
  const fail: Fail = failAt("");
  const { surface } = panel;
  if (surface.kind !== "cells") {
    fail(`this is a character workload, and the ${panel.name} is a graphic panel. Use --panel hd44780 or us2066.`);
  }
  const workload = parseJson(text, path);
  if (isRecord(workload) && (workload.version ?? WORKLOAD_VERSION) !== WORKLOAD_VERSION) {
    fail(`this dotwire reads workloads of version ${WORKLOAD_VERSION} only. Update dotwire.`);
  }
  if (!isRecord(workload) || !Array.isArray(workload.frames) || workload.frames.length === 0) {
    fail(`it has no frames. Write it like ${SHAPE}.`);
  }
  for (const [index, frame] of workload.frames.entries()) {
    const grid = new CellGrid(surface.columns, surface.rows);
    fillGrid(grid, frame, failAt(`, frame ${index + 1}`));
    yield { kind: "cells", grid };
  }
}

function fillGrid(grid: CellGrid, frame: unknown, fail: Fail): void {
  const { lines, glyphs } = isRecord(frame) ? frame : {};
  if (!Array.isArray(lines) || !lines.every((line) => typeof line === "string")) {
    fail('"lines" must be a list of strings, one for each row.');
  }
  const pictures = readGlyphs(glyphs ?? {}, fail);
  lines.forEach((line, row) => {
    const chars = graphemes(line.trimEnd().slice(0, LONGEST_LINE));
    if (chars.length > (row < grid.rows ? grid.columns : 0)) {
      fail(`line ${row + 1} does not fit on ${grid.columns}x${grid.rows} cells. Shorten it, or choose a larger panel.`);
    }
    chars.forEach((char, column) => {
      const picture = pictures.get(char);
      if (!picture && /\p{Co}/u.test(char)) fail(`line ${row + 1} uses ${codeOf(char)}. Draw it under "glyphs".`);
      grid.set(column, row, picture ?? cellFromFonts(char, [cell]));
    });
  });
}

function readGlyphs(glyphs: unknown, fail: Fail): Map<string, Cell> {
  if (!isRecord(glyphs))
    fail('"glyphs" must map characters to their rows, as in {"\\ue000": [0, 10, 31, 31, 14, 4, 0, 0]}.');
  const isRow = (row: unknown): row is number => typeof row === "number" && (row & 31) === row;
  return new Map(
    Object.entries(glyphs).map(([char, rows]) => {
      if (!Array.isArray(rows) || rows.length !== CELL_HEIGHT || !rows.every(isRow)) {
        fail(`the glyph ${codeOf(char)} must be ${CELL_HEIGHT} whole numbers from 0 to 31, top row first.`);
      }
      return [char.normalize(), { char: STAND_IN, rows, picture: true }];
    }),
  );
}
