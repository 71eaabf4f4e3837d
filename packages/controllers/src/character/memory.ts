import { CELL_HEIGHT } from "#core";
import { ANY, placeOf, type Screen } from "./layout.ts";
import { CGRAM, CGRAM_ROWS } from "./places.ts";
import { chooseRuns } from "./runs.ts";
import { barRows, glyphOf, rowsOf, SLOTS, SPACE } from "./symbols.ts";
import type { Tape } from "./tape.ts";

/** What the chip's two RAMs hold, and the writes to them that need no search. */
export class Memory {
  ddram: number[];
  readonly cgram = new Uint8Array(CGRAM_ROWS);
  readonly #tape: Tape;

  constructor(tape: Tape) {
    const { starts, length } = tape.link.chip.layout;
    this.#tape = tape;
    this.ddram = Array.from({ length: starts.length * length }, () => SPACE);
  }

  /** Gives both RAMs known contents, so that any gap can be written over and any glyph updated by rows. */
  wipe(): void {
    const tape = this.#tape;
    tape.clear();
    if (!tape.link.chip.clearUnshifts) tape.home();
    this.ddram.fill(SPACE);
    this.cgram.fill(0);
    if (tape.link.features.has("preload-bars")) {
      for (let width = 1; width < 5; width++) this.cgram.set(barRows(width), (SLOTS - width) * CELL_HEIGHT);
    }
    this.#sendGlyphs();
  }

  /** Sends both RAMs again. The picture moves to the unshifted window, because only Home gives a known shift. */
  resend(): void {
    const tape = this.#tape;
    const { length, span } = tape.link.chip.layout;
    this.ddram = this.ddram.map((_, place) => {
      const line = Math.floor(place / length);
      return this.ddram[line * length + ((place + tape.shifts[line]) % length)];
    });
    this.#sendGlyphs();
    // The window is filled before Home shows it, and the rest only once it is hidden.
    this.ddram.forEach((code, place) => place % length < span && tape.write(place, code));
    tape.home();
    this.ddram.forEach((code, place) => place % length >= span && tape.write(place, code));
  }

  /** The code at each spot of the window. */
  showing(): number[] {
    const { layout } = this.#tape.link.chip;
    return Array.from({ length: layout.starts.length * layout.span }, (_, spot) =>
      spot % layout.span < layout.visible ? this.ddram[placeOf(layout, this.#tape.shifts, spot)] : ANY,
    );
  }

  /**
   * Loads glyphs into their slots. A slot is redrawn only when each cell that shows it is meant to show the new glyph.
   * Other cells get their new codes first, or a space where slots wait on each other in a circle.
   */
  loadGlyphs(slots: ReadonlyMap<number, number>, codes: Screen): void {
    const cached = this.#tape.link.features.has("glyph-cache");
    let pending = [...slots].filter(([glyph, slot]) => glyphOf(this.cgram, slot * CELL_HEIGHT) !== glyph || !cached);
    while (pending.length > 0) {
      const showing = this.showing();
      const waits = (code: number) => pending.some(([, slot]) => slot === code);
      const blocking = [...showing.keys()].filter((spot) => waits(showing[spot]) && showing[spot] !== codes[spot]);
      const free = pending.filter(([, slot]) => !blocking.some((spot) => showing[spot] === slot));
      const ready = blocking.filter((spot) => !waits(codes[spot]));
      if (free.length > 0) this.#upload(free, cached);
      else if (ready.length > 0) this.#rewrite(ready, (spot) => codes[spot]);
      else this.#rewrite([blocking[0]], () => SPACE);
      pending = pending.filter((entry) => !free.includes(entry));
    }
  }

  #upload(glyphs: readonly (readonly [number, number])[], byRows: boolean): void {
    const dirty: number[] = [];
    for (const [glyph, slot] of glyphs) {
      rowsOf(glyph).forEach((bits, y) => {
        if (bits !== this.cgram[slot * CELL_HEIGHT + y] || !byRows) dirty.push(CGRAM + slot * CELL_HEIGHT + y);
        this.cgram[slot * CELL_HEIGHT + y] = bits;
      });
    }
    // CGRAM writes never shift the display, so the entry mode can stay as it is.
    this.#write(dirty, this.#tape.autoShift, (place) => this.cgram[place - CGRAM]);
  }

  #rewrite(spots: readonly number[], codeAt: (spot: number) => number): void {
    const dirty = spots.map((spot) => {
      const place = placeOf(this.#tape.link.chip.layout, this.#tape.shifts, spot);
      this.ddram[place] = codeAt(spot);
      return place;
    });
    this.#write(dirty, false, (place) => this.ddram[place]);
  }

  #write(dirty: number[], autoShift: boolean, valueAt: (place: number) => number): void {
    const tape = this.#tape;
    const step = tape.step || 1;
    tape.entryMode(step, autoShift);
    dirty.sort((a, b) => a - b);
    for (const run of chooseRuns(tape, dirty, step)) for (const place of run) tape.write(place, valueAt(place));
  }

  #sendGlyphs(): void {
    this.#tape.entryMode(1, false);
    this.cgram.forEach((bits, row) => this.#tape.write(CGRAM + row, bits));
  }
}
