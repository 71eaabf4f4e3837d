import { ANY, type Layout, type Screen } from "./layout.ts";
import { SPACE } from "./symbols.ts";

/** How many different screens are remembered, which is the longest cycle that is noticed. */
const REMEMBERED = 32;

/** Cells of a list's row that may differ as it moves: its selection marker and its scroll mark. */
const MARKER_CELLS = 2;

/** A guess at the screens to come, made from those that were. */
export interface Forecast {
  /**
   * `cycle`: this screen was seen before, and what followed then will follow again, round and round.
   * `return`: a new page, from which the user may go back. `trend`: what just moved or changed will do so again.
   */
  readonly kind: "cycle" | "return" | "trend";
  readonly screens: readonly Screen[];
  /** The number of cells that differ from the screen before. */
  readonly changed: number;
}

/** Symbols below `ANY` stand for whatever is new, and differ from all that is real. */
const novel = (depth: number) => ANY - 1 - depth;

function difference(a: Screen, b: Screen): number {
  let count = 0;
  for (let spot = 0; spot < a.length; spot++) if (a[spot] !== b[spot]) count++;
  return count;
}

/** The screens shown so far. */
export class History {
  readonly #layout: Layout;
  /** Newest first. */
  readonly #screens: Screen[] = [];

  constructor(layout: Layout) {
    this.#layout = layout;
  }

  /** Notes the screen that is about to be shown, and guesses at those after it. */
  advance(screen: Screen): Forecast {
    const screens = this.#screens;
    screens.unshift(screen);
    screens.length = Math.min(screens.length, REMEMBERED);
    if (screens.length < 2) return { kind: "trend", screens: [], changed: 0 };
    const changed = difference(screen, screens[1]);
    const trend = this.#trend(screen, screens[1]);
    if (!trend.moving && !this.#listScrolled(screen, screens[1])) {
      const period = this.#period(changed);
      if (period) return { kind: "cycle", screens: screens.slice(0, period).reverse(), changed };
      if (changed >= this.#layout.visible) return { kind: "return", screens: [screens[1]], changed };
    }
    return { kind: "trend", screens: trend.screens, changed };
  }

  /** How many screens before the present one a symbol was last shown, or `Infinity`. */
  age(symbol: number): number {
    const age = this.#screens.findIndex((screen, index) => index > 0 && screen.includes(symbol));
    return age < 0 ? Infinity : age;
  }

  /** Whether a line's text went to another line. A user who scrolls a list goes up and down as no forecast can tell. */
  #listScrolled(now: Screen, before: Screen): boolean {
    const { span, starts } = this.#layout;
    const line = (screen: Screen, index: number) => screen.slice(index * span, (index + 1) * span);
    return starts.some((_, to) => {
      const text = line(now, to);
      const unlike = starts.map((_, from) => difference(text, line(before, from)));
      return unlike[to] > MARKER_CELLS && Math.min(...unlike) <= MARKER_CELLS && text.some((symbol) => symbol > SPACE);
    });
  }

  /** How far back the best likeness of the present screen lies; 0 if none is much closer than the last screen. */
  #period(changed: number): number {
    const screens = this.#screens;
    let period = 0;
    let least = Infinity;
    for (let back = 2; back < screens.length; back++) {
      const unlike = difference(screens[0], screens[back]);
      if (unlike * 3 >= changed) continue;
      // Having come there by the same way makes it likelier to go on by the same way.
      const score = unlike + (back + 1 < screens.length ? difference(screens[1], screens[back + 1]) / 2 : changed / 4);
      if (score < least) [period, least] = [back, score];
    }
    return period;
  }

  /** Each line keeps the speed that explains most of its change, and what that leaves unexplained changes again. */
  #trend(now: Screen, before: Screen): { screens: Screen[]; moving: boolean } {
    const { span, visible, starts } = this.#layout;
    const screens = [now.slice(), now.slice()];
    let moving = false;
    for (let start = 0; start < starts.length * span; start += span) {
      const explained = (offset: number, speed: number) =>
        offset + speed >= 0 && offset + speed < visible && now[start + offset] === before[start + offset + speed];
      let speed = 0;
      let most = -1;
      for (const candidate of [0, 1, -1, 2, -2, 3, -3]) {
        let count = 0;
        for (let offset = 0; offset < visible; offset++) if (explained(offset, candidate)) count++;
        if (count > most && (candidate === 0 || count * 4 >= (visible - 1) * 3)) [speed, most] = [candidate, count];
      }
      moving ||= speed !== 0;
      screens.forEach((screen, depth) => {
        const source = depth ? screens[depth - 1] : now;
        for (let offset = 0; offset < visible; offset++) {
          screen[start + offset] = explained(offset, speed) ? source[start + offset + speed] : novel(depth);
        }
      });
    }
    return { screens, moving };
  }
}
