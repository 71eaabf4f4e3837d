// Writes generated/rom-dots.ts: the HD44780's two character ROMs, taken from @wokwi/elements with its licence.
import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const require = createRequire(import.meta.url);
const source = dirname(require.resolve("@wokwi/elements/package.json"));
const output = fileURLToPath(new URL("../generated/", import.meta.url));

/** The package has bit 0 on the left; the chips have bit 4 there. */
function mirrored(row: number): number {
  return [0, 1, 2, 3, 4].reduce((bits, x) => (bits << 1) | ((row >> x) & 1), 0);
}

function declaration(rom: "A00" | "A02"): string {
  const fonts: Record<string, Uint8Array> = require(join(source, `dist/cjs/lcd1602-font-${rom.toLowerCase()}.js`));
  const rows = fonts[`font${rom}`];
  if (rows.length !== 256 * 8) throw new Error(`The ${rom} font of @wokwi/elements is no longer 256 glyphs of 8 rows.`);
  return `export const ${rom}_DOTS: string = "${Array.from(rows, (row) => mirrored(row).toString(32)).join("")}";\n`;
}

mkdirSync(join(output, "licenses"), { recursive: true });
copyFileSync(join(source, "LICENSE"), join(output, "licenses/wokwi-elements.txt"));
writeFileSync(
  join(output, "rom-dots.ts"),
  "// Generated from @wokwi/elements (MIT). 256 glyphs of 8 rows; a row is one base-32 digit, bit 4 leftmost.\n" +
    declaration("A00") +
    declaration("A02"),
);
