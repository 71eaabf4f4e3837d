import { AddressSet } from "./address-set.ts";
import type { Solution } from "./cell-solver.ts";
import { UNKNOWN, type Chip } from "./chip.ts";
import { NONE, type Glyph, type GlyphCache } from "./glyph-cache.ts";
import type { Layout } from "./layout.ts";
import type { Run, RunCover } from "./run-cover.ts";
import { tileRow, visibleBits, type Tiles } from "./tiles.ts";
import { cellAddress, rowAddress, sameView, visibleSpans, type View } from "./view.ts";

/** Carries out plans, in the order that shows least of the work. */
export class Sender {
  readonly #chip: Chip;
  readonly #layout: Layout;
  readonly #cache: GlyphCache;
  readonly #runs: RunCover;
  /** Where the model of RAM is ahead of the chip. */
  readonly #unsent: AddressSet;

  constructor(chip: Chip, layout: Layout, cache: GlyphCache, runs: RunCover) {
    this.#chip = chip;
    this.#layout = layout;
    this.#cache = cache;
    this.#runs = runs;
    this.#unsent = new AddressSet(chip.ram.length);
  }

  /**
   * Glyphs first, then what is off the glass, then the new view, and last what can only be written in sight.
   * Returns about how many bytes the writes took.
   */
  send(solution: Solution, tiles: Tiles, view: View, linesOnly: boolean): number {
    const [chip, layout, before] = [this.#chip, this.#layout, this.#chip.view];
    let cost = this.load(solution.glyphs);
    this.#storeCodes(solution.codes, view);
    this.#storeGraphics(solution, tiles, view);
    if (!sameView(before, view)) {
      cost += this.#upload(this.#unsent.take(visibleSpans(before, layout)), linesOnly);
      chip.show(view);
    }
    return cost + this.#upload(this.#unsent.take(), linesOnly);
  }

  load(glyphs: readonly Glyph[]): number {
    if (glyphs.length === 0) return 0;
    const { start, busAddress, codes } = this.#layout.glyphs;
    for (const glyph of glyphs) {
      this.#cache.define(glyph);
      // The ROM's blank has no slot.
      const slot = codes.indexOf(glyph.code);
      if (slot < 0) continue;
      for (let row = 0; row < 8; row++)
        this.#store(start + 8 * slot + row, tileRow(glyph.top, glyph.bottom, row), 0xff);
    }
    return this.#upload(this.#unsent.take(), true, busAddress - start);
  }

  loadFixedGlyphs(): void {
    this.load(this.#cache.fixed());
  }

  /** Blanks all of RAM, so that only ink has to be sent to a spare page or to lines that scroll in. */
  wipe(): void {
    const { textPages, cells, glyphs } = this.#layout;
    const { ram } = this.#chip;
    ram.fill(0);
    for (const page of textPages) ram.fill(glyphs.blank, page, page + cells);
    this.#uploadKnown();
  }

  /** Sends the glyphs and the picture again, and forgets the rest of RAM. */
  resend(): void {
    const { ram, view } = this.#chip;
    const kept = visibleSpans(view, this.#layout).map(({ start, end }) => ({ start, bytes: ram.slice(start, end) }));
    for (const { start, end } of this.#layout.regions) ram.fill(UNKNOWN, start, end);
    for (const { start, bytes } of kept) ram.set(bytes, start);
    this.#uploadKnown();
  }

  #upload(addresses: Int32Array, linesOnly: boolean, offset = 0): number {
    const { runs, cost } = this.#runs.cover(addresses, linesOnly);
    this.#chip.upload(runs, offset);
    return cost;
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
      const unknown = ram.indexOf(UNKNOWN, at);
      at = unknown < 0 ? to : Math.min(to, unknown);
      if (at > start) runs.push({ start, length: at - start, step: 1 });
    }
    return runs;
  }

  #storeCodes(codes: Int16Array, view: View): void {
    const { pitch, rows } = this.#layout;
    for (let row = 0, cell = 0; row < rows; row++) {
      for (let at = rowAddress(view, row, pitch), end = at + pitch; at < end; at++, cell++) {
        if (codes[cell] !== NONE) this.#store(at, codes[cell], 0xff);
      }
    }
  }

  /** The graphics layer gets whatever the glyphs leave over, which is why no choice of codes can spoil the picture. */
  #storeGraphics({ cells, codes }: Solution, tiles: Tiles, view: View): void {
    const { pitch, width } = this.#layout;
    const shapes = this.#cache.tiles;
    for (const cell of cells) {
      const top = tiles[2 * cell] ^ shapes[2 * codes[cell]];
      const bottom = tiles[2 * cell + 1] ^ shapes[2 * codes[cell] + 1];
      const bits = visibleBits(cell % pitch, view.shift, width) & 0xff;
      for (let row = 0, at = cellAddress(view, cell, pitch); row < 8; row++, at += pitch) {
        this.#store(at, tileRow(top, bottom, row), bits);
      }
    }
  }

  /** Changes a byte unless it is known to be right in the `bits` that matter. */
  #store(address: number, byte: number, bits: number): void {
    const { ram } = this.#chip;
    if (((ram[address] ^ byte) & (bits | UNKNOWN)) === 0) return;
    ram[address] = byte;
    this.#unsent.add(address);
  }
}
