import { fromAscii, type Bitmap } from "#core";
import { LARGE } from "./large.ts";
import { MEDIUM } from "./medium.ts";
import { SMALL } from "./small.ts";

/** The character that stands for each icon in a character panel's screen text. */
export const ICON_CHARACTERS = {
  check: "✓",
  cross: "✗",
  plus: "+",
  up: "↑",
  down: "↓",
  play: "▶",
  pause: "‖",
  stop: "■",
  next: "»",
  previous: "«",
  repeat: "↻",
  music: "♪",
  volume: "◀",
  home: "⌂",
  settings: "⚙",
  info: "i",
  warning: "!",
  lock: "#",
  clock: "◷",
  bell: "⍾",
  folder: "▰",
  file: "▯",
  thermometer: "♨",
  flame: "♠",
  drop: "♦",
  fan: "✣",
  sun: "☼",
  battery: "▮",
  bolt: "↯",
  wifi: "≋",
  heart: "♥",
  power: "⏻",
  chip: "▣",
  chart: "▟",
} as const;

export type IconName = keyof typeof ICON_CHARACTERS;

/** A sheet is blocks of drawings side by side, each block under a line of their names. */
function rowsOf(sheet: string, name: IconName): string[] {
  for (const block of sheet.trim().split("\n\n")) {
    const [names, ...rows] = block.split("\n").map((line) => line.split(/ +/));
    if (names.includes(name)) return rows.map((row) => row[names.indexOf(name)]);
  }
  return [];
}

const SHEETS = [
  { sheet: LARGE, height: 13 },
  { sheet: MEDIUM, height: 9 },
];

const drawn = new Map<string, Bitmap>();

/** The largest drawing, or whole multiple of one, that is at most `size` pixels high; the smallest if none is. */
export function iconDrawing(name: IconName, size: number): Bitmap {
  const [best] = SHEETS.map(({ sheet, height }) => ({ sheet, height, scale: Math.floor(size / height) }))
    // Past twice the large drawing, its finer detail is worth more than a closer fit.
    .filter(({ scale, sheet }) => scale >= 1 && (sheet === LARGE || size < 26))
    .sort((a, b) => b.height * b.scale - a.height * a.scale);
  const { sheet, height, scale } = best ?? { sheet: SMALL, height: 7, scale: 1 };
  const key = `${name} ${height} ${scale}`;
  let bitmap = drawn.get(key);
  if (!bitmap) {
    const rows = rowsOf(sheet, name).flatMap((row) =>
      Array<string>(scale).fill(row.replace(/./g, (dot) => dot.repeat(scale))),
    );
    drawn.set(key, (bitmap = fromAscii(rows)));
  }
  return bitmap;
}
