/**
 * From one screen to the next, in three steps: a forecast from the screens so far (history.ts), a CGRAM slot for each
 * glyph (slots.ts), and the cheapest writes and shifts for the cells (search.ts).
 */
import { chooseScroll, type Scrolled } from "./dot-scroll.ts";
import { History, type Forecast } from "./history.ts";
import type { Screen } from "./layout.ts";
import { Memory } from "./memory.ts";
import { planCells, planInPlace, type Plan } from "./search.ts";
import { chooseSlots, residents } from "./slots.ts";
import { glyphsIn, isGlyph } from "./symbols.ts";
import type { Tape } from "./tape.ts";
import { perform } from "./update.ts";

/** How much each further screen of a forecast counts, and how many are looked at. */
const TRUST = {
  cycle: { weight: 0.95, depth: 4 },
  return: { weight: 0.4, depth: 1 },
  trend: { weight: 0.7, depth: 2 },
};

/** A code for a glyph that a forecast needs and no slot holds. */
const NOT_LOADED = 256;

export class Planner {
  readonly #tape: Tape;
  readonly #memory: Memory;
  readonly #history: History;
  #last: Scrolled = { screen: [], mask: 0, dots: 0 };

  /** Wipes the chip's RAM. */
  constructor(tape: Tape) {
    this.#tape = tape;
    this.#memory = new Memory(tape);
    this.#history = new History(tape.link.chip.layout);
    this.#memory.wipe();
  }

  /** Sends everything again, after `CharacterChip.configure`. */
  resend(): void {
    this.#memory.resend();
    this.#scroll(this.#last);
  }

  /** Makes the glass show `wanted`. Lines in the mask `fixed` stay on the cell grid. */
  show(wanted: Screen, fixed: number): void {
    const { chip, features } = this.#tape.link;
    const next = features.has("dot-scroll")
      ? chooseScroll(chip, wanted, this.#last, residents(this.#memory.cgram), fixed)
      : { screen: wanted, mask: 0, dots: 0 };
    if (next.dots === 0) this.#scroll(next);
    this.#write(next.screen, next.dots > 0);
    this.#scroll(next);
    this.#last = next;
  }

  #write(screen: Screen, scrolling: boolean): void {
    const tape = this.#tape;
    const memory = this.#memory;
    const forecast = this.#history.advance(screen);
    const chance = (glyph: number) => this.#chanceOfReuse(glyph, forecast);
    const slots = chooseSlots({ cgram: memory.cgram, showing: memory.showing(), wanted: screen, chance });
    const codes = screen.map((symbol) => slots.get(symbol) ?? symbol);
    memory.loadGlyphs(slots, codes);

    // No source says what a shift or Clear does during dot scroll.
    const { update, style } = scrolling ? planInPlace(tape, memory.ddram, codes) : this.#search(codes, forecast, slots);
    perform(tape, update, style);
    memory.ddram = update.ddram;
  }

  #search(codes: Screen, { kind, screens, changed }: Forecast, slots: ReadonlyMap<number, number>): Plan {
    const { features, chip } = this.#tape.link;
    const held = residents(this.#memory.cgram);
    const isPage = kind !== "trend" && changed >= chip.layout.visible / 2;
    const hasRoom = chip.layout.length >= 2 * chip.layout.visible;
    // A page is worth keeping only if there is room, it returns within the search's horizon, and its glyphs are loaded.
    const paging =
      isPage &&
      features.has("page-cache") &&
      hasRoom &&
      screens.length <= TRUST.cycle.depth &&
      screens.every((screen) => glyphsIn(screen).every((glyph) => held.includes(glyph)));
    const { weight, depth } = TRUST[paging ? kind : "trend"];
    const codeOf = (glyph: number) => slots.get(glyph) ?? (held.includes(glyph) ? held.indexOf(glyph) : NOT_LOADED);
    const unknown = screens.length === 0 || (isPage && !hasRoom) || (kind === "return" && !paging);
    const future = Array.from({ length: unknown ? 0 : depth }, (_, ahead) => ({
      codes: screens[ahead % screens.length].map((symbol) => (isGlyph(symbol) ? codeOf(symbol) : symbol)),
      weight: weight ** (ahead + 1),
    }));
    return planCells(this.#tape, this.#memory.ddram, codes, future, paging);
  }

  /** In a cycle, the glyph that is needed last is worth least; otherwise the one that was shown longest ago. */
  #chanceOfReuse(glyph: number, { kind, screens }: Forecast): number {
    const ahead = kind === "cycle" ? screens.findIndex((screen) => screen.includes(glyph)) : -1;
    if (ahead >= 0) return 0.6 + 0.9 / (1 + ahead);
    const age = this.#history.age(glyph);
    return age === Infinity ? 0 : 0.3 + 0.3 / age;
  }

  #scroll({ mask, dots }: Scrolled): void {
    this.#tape.link.chip.scrollDots?.(this.#tape, mask, dots);
  }
}
