import { CELL_HEIGHT, CELL_PITCH_X, CELL_PITCH_Y, CELL_WIDTH, type Glass, type PanelLook } from "#core";
import { colorCode, colorDepthOf, mix, parseColor, type ColorDepth } from "./colors.ts";

/** A part of a terminal, in characters. */
export interface Room {
  readonly columns: number;
  readonly rows: number;
}

export interface TerminalPicture {
  readonly lines: readonly string[];
  /** In characters. */
  readonly width: number;
}

/** A character with the shades of its ink and paper. A shade is one of the panel's levels, or `BACKDROP`. */
type Mark = readonly [char: string, ink: number, paper: number];

const BACKDROP = -1;
const LARGEST_SCALE = 3;
/** How far to one side, in dots, a ground must be mostly lit to count as bright. */
const GROUND_REACH = 32;
/** The bit of each dot of a braille pattern, row by row. */
const BRAILLE_BITS = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];

/** The least room that shows every dot. */
export function roomFor({ bitmap }: Glass): Room {
  return { columns: Math.ceil(bitmap.width / 2), rows: Math.ceil(bitmap.height / 4) };
}

/** Draws the glass as large as fits: in half blocks, in braille where those do not fit, and scaled down at worst. */
export function drawGlass(glass: Glass, look: PanelLook, room: Room, depth: ColorDepth): TerminalPicture {
  const { width, height } = glass.bitmap;
  const blockScale = Math.min(LARGEST_SCALE, Math.floor(Math.min(room.columns / width, (2 * room.rows) / height)));
  const brailleScale = Math.min(1, (2 * room.columns) / width, (4 * room.rows) / height);
  const [scaleX, scaleY] = blockScale >= 1 ? [blockScale, blockScale / 2] : [brailleScale / 2, brailleScale / 4];
  const [columns, rows] = [Math.ceil(width * scaleX - 1e-6), Math.ceil(height * scaleY - 1e-6)];
  const markAt = blockScale >= 1 ? halfBlocks(glass, blockScale, depth > 1) : braille(glass, brailleScale, depth > 1);
  const marginX = depth > 1 ? Math.min(2, (room.columns - columns) >> 1) : 0;
  const marginY = depth > 1 ? Math.min(1, (room.rows - rows) >> 1) : 0;
  const paint = painter(glass, look, depth);
  const lines = Array.from({ length: rows + 2 * marginY }, (_, line) =>
    paint(
      Array.from({ length: columns + 2 * marginX }, (_, place): Mark => {
        const [column, row] = [place - marginX, line - marginY];
        return column >= 0 && row >= 0 && column < columns && row < rows ? markAt(column, row) : [" ", 0, BACKDROP];
      }),
    ),
  );
  return { lines, width: columns + 2 * marginX };
}

function halfBlocks({ bitmap, cells }: Glass, scale: number, colored: boolean): (column: number, row: number) => Mark {
  const shadeAt = (x: number, y: number) => {
    const isGap = cells && (x % CELL_PITCH_X === CELL_WIDTH || y % CELL_PITCH_Y === CELL_HEIGHT);
    return bitmap.get(x, y) || (isGap || y >= bitmap.height ? BACKDROP : 0);
  };
  const isLit = (shade: number) => Number(3 * shade > bitmap.maxLevel);
  return (column, row) => {
    const x = Math.floor(column / scale);
    const [top, bottom] = [shadeAt(x, Math.floor((2 * row) / scale)), shadeAt(x, Math.floor((2 * row + 1) / scale))];
    if (!colored) return [" ▀▄█"[isLit(top) + 2 * isLit(bottom)], 0, 0];
    return [top === bottom ? " " : "▀", top, bottom];
  };
}

function braille({ bitmap }: Glass, scale: number, colored: boolean): (column: number, row: number) => Mark {
  const levelAt = (x: number, y: number) => {
    let [sum, count] = [0, 0];
    for (let row = Math.round(y / scale); row < Math.round((y + 1) / scale); row++) {
      for (let column = Math.round(x / scale); column < Math.round((x + 1) / scale); column++, count++) {
        sum += bitmap.get(column, row);
      }
    }
    return sum / count;
  };
  // Dark text is lost among bright dots, so it is drawn as dark dots on a solid ground. A cell alone cannot tell
  // such a ground from a thick letter, so its neighbours decide.
  const isOnBrightGround = (column: number, row: number) => {
    const [left, right] = [Math.round((2 * column) / scale), Math.round((2 * column + 2) / scale)];
    const [top, bottom] = [Math.round((4 * row) / scale), Math.round((4 * row + 4) / scale)];
    const share = (from: number, to: number) => {
      let lit = 0;
      for (let y = top; y < bottom; y++)
        for (let x = from; x < to; x++) lit += Number(2 * bitmap.get(x, y) > bitmap.maxLevel);
      return lit / ((to - from) * (bottom - top));
    };
    const around = Math.max(share(left, right + GROUND_REACH), share(left - GROUND_REACH, right));
    return around > 0.55 && share(left, right) > 0;
  };
  return (column, row) => {
    const levels = BRAILLE_BITS.map((_, dot) => levelAt(2 * column + (dot % 2), 4 * row + (dot >> 1)));
    const [darkest, brightest] = [Math.min(...levels), Math.max(...levels)];
    if (colored && 2 * brightest > bitmap.maxLevel && isOnBrightGround(column, row)) {
      const isEven = brightest - darkest <= bitmap.maxLevel / 8;
      return [
        isEven ? " " : dotsWhere(levels, (level) => 2 * level < darkest + brightest),
        Math.floor(darkest),
        Math.ceil(brightest),
      ];
    }
    // A dim ground becomes the paper.
    const paper = colored && 2 * darkest < bitmap.maxLevel ? Math.floor(darkest) : 0;
    // Scaling down thins dark strokes to a faint dip, which must still show.
    const ground = scale < 1 && brightest - darkest > bitmap.maxLevel / 8 ? darkest : paper;
    const cut = colored || ground ? (ground + brightest) / 2 : bitmap.maxLevel / 3;
    return [dotsWhere(levels, (level) => level > cut), Math.ceil(brightest), paper];
  };
}

function dotsWhere(levels: readonly number[], isDot: (level: number) => boolean): string {
  const bits = levels.reduce((sum, level, dot) => sum + (isDot(level) ? BRAILLE_BITS[dot] : 0), 0);
  return bits ? String.fromCharCode(0x2800 + bits) : " ";
}

/** Turns a line of marks into text, with an escape sequence only where a colour changes. */
function painter({ bitmap, brightness }: Glass, look: PanelLook, depth: ColorDepth): (marks: Mark[]) => string {
  if (depth === 1) return (marks) => marks.map(([char]) => char).join("");
  const [unlit, lit] = [parseColor(look.unlit), parseColor(look.lit)];
  // The eye sees half the light as far more than half as bright.
  const glow = brightness ** (1 / 3);
  const levels = Array.from({ length: bitmap.maxLevel + 1 }, (_, level) =>
    mix(unlit, lit, (glow * level) / bitmap.maxLevel),
  );
  const codes = [parseColor(look.backdrop), ...levels].map((color) => colorCode(color, depth));
  return (marks) => {
    let [text, shownInk, shownPaper] = ["", NaN, NaN];
    for (const [char, ink, paper] of marks) {
      if (paper !== shownPaper) text += `\x1b[48;${codes[(shownPaper = paper) + 1]}m`;
      if (ink !== shownInk && char !== " ") text += `\x1b[38;${codes[(shownInk = ink) + 1]}m`;
      text += char;
    }
    return `${text}\x1b[0m`;
  };
}

/** Prints the glass into the terminal's scrollback. A pipe gets every dot, and no colour. */
export function printGlass(glass: Glass, look: PanelLook): void {
  const { stdout } = process;
  const { width, height } = glass.bitmap;
  const columns = Math.min((stdout.isTTY && stdout.columns) || Infinity, width + 4);
  const { lines } = drawGlass(glass, look, { columns, rows: Math.ceil(height / 2) + 2 }, colorDepthOf(stdout));
  stdout.write(`${lines.join("\n")}\n`);
}
