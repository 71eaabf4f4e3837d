import type { Board } from "../board.ts";

export const COLUMNS = 64;
export const ROWS = 80;
const DRAW_MICROS = 200;

/** The bits of command 23. */
const FILL = 0x01;
export const WRAP = 0x02;
const INVERT = 0x10;

interface Settings {
  /** The parameter of command 23. */
  readonly drawOptions: number;
  readonly startLine: number;
  readonly lines: number;
}

/** Command 24. Coordinates are byte columns and rows of RAM, corners included. */
export function drawRectangle(board: Board, ram: Uint8Array, settings: Settings, parameters: readonly number[]): void {
  const [left, top, right, bottom, pattern] = parameters;
  board.execute("a rectangle", DRAW_MICROS);
  if (!isBlock(board, parameters)) return;
  for (let row = top; row <= bottom; row++) {
    const start = row * COLUMNS;
    if (settings.drawOptions & FILL || row === top || row === bottom)
      ram.fill(pattern, start + left, start + right + 1);
    else ram[start + left] = ram[start + right] = pattern;
  }
}

/** Command 25. A block that overlaps its copy arrives intact, as the datasheet's one example pictures it. */
export function copyBlock(board: Board, ram: Uint8Array, settings: Settings, parameters: readonly number[]): void {
  const [left, top, right, bottom, toColumn, toRow] = parameters;
  board.execute("a copy", DRAW_MICROS);
  if (!isBlock(board, parameters) || board.broken.has("copy")) return;
  const lastColumn = settings.drawOptions & WRAP ? toColumn : toColumn + right - left;
  if (lastColumn >= COLUMNS || toRow + bottom - top >= ROWS) {
    return board.complain(`a copy to column ${toColumn} row ${toRow} leaves RAM`);
  }
  const losesHiddenRows = board.broken.has("glyph-cache");
  const source = board.broken.has("overlapping-copy") && !losesHiddenRows ? ram : ram.slice();
  if (losesHiddenRows) {
    for (let line = settings.lines; line < ROWS; line++) {
      const start = ((settings.startLine + line) % ROWS) * COLUMNS;
      source.fill(0, start, start + COLUMNS);
    }
  }
  const inverted = settings.drawOptions & INVERT && !board.broken.has("invert-copy") ? 0xff : 0;
  for (let y = 0; y <= bottom - top; y++) {
    for (let x = 0; x <= right - left; x++) {
      ram[(toRow + y) * COLUMNS + ((toColumn + x) % COLUMNS)] = source[(top + y) * COLUMNS + left + x] ^ inverted;
    }
  }
}

function isBlock(board: Board, [left, top, right, bottom]: readonly number[]): boolean {
  if (left <= right && right < COLUMNS && top <= bottom && bottom < ROWS) return true;
  board.complain(`the corners ${left},${top} and ${right},${bottom} are out of order or outside RAM`);
  return false;
}
