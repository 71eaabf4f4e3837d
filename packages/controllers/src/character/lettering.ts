import type { Cell, CellGrid } from "#core";
import type { Rom } from "./rom.ts";
import { glyphOf, glyphsIn, isGlyph, SLOTS } from "./symbols.ts";

const PLACEHOLDER = "?";
/** The left-aligned blocks. Bundlers cannot escape a pattern, and Node reads a file of pure ASCII faster. */
const BAR = /^[\u2588-\u258f]$/;

/** Pairs of a character and another that reads the same at 5x8 dots. */
const LOOKALIKES = "µμμµßβ|¦ØΦФΦГΓПΠАAВBЕEКKМMНHОOРPСCТTХXаaеeоoрpсcуyхx‘'’'“\"”\"–-—-−-·･";
/** Pairs of a letter that Unicode does not decompose and its plain form. */
const STROKED = "łlŁLøoØOđdĐDıiħhĦH";

function partner(pairs: string, char: string): string | undefined {
  for (let at = 0; at < pairs.length; at += 2) if (pairs[at] === char) return pairs[at + 1];
  return undefined;
}

/** Turns cells into ROM codes and at most eight glyphs, and chooses stand-ins for what is left over. */
export class Lettering {
  readonly #rom: Rom;
  readonly #warn: (message: string) => void;
  #kept: readonly number[] = [];
  #warned = false;

  constructor(rom: Rom, warn: (message: string) => void) {
    this.#rom = rom;
    this.#warn = warn;
  }

  /** A symbol for each cell, and the grid with its stand-ins: `grid` itself if it needs none. */
  spell(grid: CellGrid): { symbols: number[]; shown: CellGrid } {
    const symbols = grid.cells.map((cell) => this.#symbolOf(cell));
    const glyphs = glyphsIn(symbols);
    this.#kept = glyphs.length > SLOTS ? this.#mostImportant(glyphs, symbols, grid.cells) : glyphs;
    let shown = grid;
    symbols.forEach((symbol, index) => {
      if (symbol >= 0 && (!isGlyph(symbol) || this.#kept.includes(symbol))) return;
      const cell = grid.cells[index];
      const lookalike = this.#lookalike(cell);
      if (symbol >= 0 && !lookalike) this.#warnOnce(glyphs.length);
      const char = lookalike ?? (symbol < 0 ? this.#inRom(cell.fallback) : this.#standIn(cell)) ?? PLACEHOLDER;
      if (shown === grid) shown = grid.clone();
      shown.cells[index] = { char };
      symbols[index] = this.#rom.codes.get(char)!;
    });
    return { symbols, shown };
  }

  /** -1 for a letter that there is no way to draw. */
  #symbolOf({ char, rows, picture }: Cell): number {
    const { codes, plain, bars } = this.#rom;
    const code = picture && rows ? undefined : codes.get(char);
    if (code !== undefined || !rows) return code ?? -1;
    const glyph = glyphOf(rows);
    // The bars' dots are known from a chart alone, so only a cell that calls itself a bar is trusted to them.
    return plain.get(glyph) ?? (BAR.test(char) ? bars.get(glyph) : undefined) ?? glyph;
  }

  /** Among equals, what has a slot keeps it, so that no cell flips between a glyph and its stand-in. */
  #mostImportant(glyphs: number[], symbols: readonly number[], cells: readonly Cell[]): number[] {
    const ranked = glyphs.map((glyph) => {
      const users = cells.filter((_, index) => symbols[index] === glyph);
      return {
        glyph,
        distinct: Number(users.some((cell) => !this.#lookalike(cell))),
        priority: Math.max(...users.map((cell) => cell.priority ?? 0)),
        kept: Number(this.#kept.includes(glyph)),
        uses: users.length,
      };
    });
    ranked.sort((a, b) => b.distinct - a.distinct || b.priority - a.priority || b.kept - a.kept || b.uses - a.uses);
    return ranked.slice(0, SLOTS).map(({ glyph }) => glyph);
  }

  /** A letter of the ROM that can take this one's place at no loss. */
  #lookalike({ char, picture }: Cell): string | undefined {
    return picture ? undefined : this.#inRom(char.normalize("NFC"), partner(LOOKALIKES, char));
  }

  #standIn({ char, fallback }: Cell): string | undefined {
    return this.#inRom(char, fallback, char.normalize("NFD").replace(/\p{M}/gu, ""), partner(STROKED, char));
  }

  #inRom(...chars: (string | undefined)[]): string | undefined {
    return chars.find((char) => char !== undefined && this.#rom.codes.has(char));
  }

  #warnOnce(count: number): void {
    if (this.#warned) return;
    this.#warned = true;
    this.#warn(
      `A screen needs ${count} custom glyphs and the panel holds ${SLOTS}, so the least important are shown as plain ` +
        "characters. Use fewer icons, smaller images, or letters that the panel's ROM has.",
    );
  }
}
