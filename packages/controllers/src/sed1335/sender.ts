import type { Solution } from "./cell-solver.ts";
import { UNKNOWN, type Chip } from "./chip.ts";
import { NONE, type Glyph, type GlyphCache } from "./glyph-cache.ts";
import { K } from "./knobs.ts";
import type { Layout } from "./layout.ts";
import { RunCover, type Run } from "./run-cover.ts";
import { tileRow } from "./tiles.ts";
import { isVisible, rowAddress, type View } from "./view.ts";
import { Writes } from "./writes.ts";

/** Carries out plans, in the order that shows least of the work. */
export class Sender {
  readonly #chip: Chip;
  readonly #layout: Layout;
  readonly #cache: GlyphCache;
  readonly #runs: RunCover;

  constructor(chip: Chip, layout: Layout, cache: GlyphCache, jump: number, columns: boolean) {
    this.#chip = chip;
    this.#layout = layout;
    this.#cache = cache;
    this.#runs = new RunCover(chip.ram.length, layout.pitch, jump, columns);
  }

  /** Glyphs first, then what is off the glass, then the new view, and last what can only be written in sight. */
  send({ glyphs, codes, graphics }: Solution, view: View): void {
    const chip = this.#chip;
    this.load(glyphs);
    this.#addCodes(graphics, codes, view);
    const [inSight, hidden] = graphics.partition((address) => isVisible(address, chip.view, this.#layout));
    this.#write(hidden);
    chip.show(view);
    this.#write(inSight);
  }

  load(glyphs: readonly Glyph[]): void {
    const { start, busAddress, codes } = this.#layout.glyphs;
    const { ram } = this.#chip;
    const writes = new Writes();
    for (const glyph of glyphs) {
      this.#cache.define(glyph);
      const slot = codes.indexOf(glyph.code);
      for (let row = 0, at = start + 8 * slot; slot >= 0 && row < 8; row++, at++) {
        const byte = tileRow(glyph.top, glyph.bottom, row);
        if (ram[at] !== byte) writes.add(at, byte);
      }
    }
    if (writes.entries.length === 0) return;
    writes.applyTo(ram);
    this.#chip.upload(this.#runs.cover(writes.addresses(), true).runs, busAddress - start);
  }

  /** Blanks the pages that pictures will be drawn on, so that only their ink has to be sent later. */
  wipe(): void {
    const { graphicsPages, textPages, cells, glyphs, graphics } = this.#layout;
    const { ram } = this.#chip;
    const end = graphicsPages.slice(0, K.pre).at(-1)! + 8 * cells;
    ram.fill(0, graphics.start, end).fill(0, glyphs.start, glyphs.end);
    for (const page of textPages) ram.fill(glyphs.blank, page, page + cells);
    this.#uploadKnown();
  }

  /** Sends the glyphs and the picture again, and forgets the rest of RAM. */
  resend(): void {
    const { ram, view } = this.#chip;
    const layout = this.#layout;
    for (const { start, end } of layout.regions) {
      for (let at = start; at < end; at++) if (!isVisible(at, view, layout)) ram[at] = UNKNOWN;
    }
    this.#uploadKnown();
  }

  #uploadKnown(): void {
    const { glyphs, regions } = this.#layout;
    this.#chip.upload(this.#knownRuns(glyphs.start, glyphs.end), glyphs.busAddress - glyphs.start);
    for (const { start, end } of regions) this.#chip.upload(this.#knownRuns(start, end));
  }

  #knownRuns(from: number, to: number): Run[] {
    const { ram } = this.#chip;
    const runs: Run[] = [];
    for (let at = from; at < to; at++) {
      const start = at;
      while (at < to && ram[at] !== UNKNOWN) at++;
      if (at > start) runs.push({ start, length: at - start, step: 1 });
    }
    return runs;
  }

  #addCodes(writes: Writes, codes: Int16Array, view: View): void {
    const { pitch, rows } = this.#layout;
    const { ram } = this.#chip;
    for (let row = 0, cell = 0; row < rows; row++) {
      for (let at = rowAddress(view, row, pitch), end = at + pitch; at < end; at++, cell++) {
        if (codes[cell] !== NONE && codes[cell] !== ram[at]) writes.add(at, codes[cell]);
      }
    }
  }

  #write(writes: Writes): void {
    if (writes.entries.length === 0) return;
    writes.applyTo(this.#chip.ram);
    this.#chip.upload(this.#runs.cover(writes.addresses()).runs);
  }

  loadFixed(): void {
    this.load(this.#cache.fixed());
  }
}
