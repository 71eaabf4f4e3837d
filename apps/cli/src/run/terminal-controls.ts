import { Bitmap, KEYS, type Glass } from "#core";
import { orient } from "#images";
import { screenText } from "#testing";
import type { Ending } from "../session/ending.ts";
import type { Setup } from "../session/setup.ts";
import type { View } from "../terminal/layout.ts";
import type { Stage } from "./stage.ts";

/** The EXIF orientation that undoes each rotation, without and with mirroring. */
const UNDOING = { 0: [1, 2], 90: [8, 7], 180: [3, 4], 270: [6, 5] };

/** What the keys of the terminal do during `run`, and what it shows. */
export class TerminalControls {
  readonly #stage: Stage;
  readonly #ending: Ending;
  readonly #canSwitch: boolean;
  #text: readonly string[] = [];
  /** Keys wait their turn, so that none reaches a display that a switch of panels is closing. */
  #queue = Promise.resolve();

  constructor(stage: Stage, ending: Ending, canSwitch: boolean) {
    this.#stage = stage;
    this.#ending = ending;
    this.#canSwitch = canSwitch;
  }

  press(name: string): Promise<void> {
    const done = this.#queue.then(() => this.#act(name));
    this.#queue = done.catch(() => {});
    return done;
  }

  view(): View {
    const { setup, tap, display } = this.#stage;
    const glass = tap.glass();
    const text = () => {
      try {
        this.#text = screenText(display, glass);
      } catch {
        // A slow bus leaves the glass behind the frame until the write is over, so the last text still holds.
      }
      return this.#text;
    };
    const hints = ["q quit", "↑↓←→ move", "enter select", "esc back", ...(this.#canSwitch ? ["p panel"] : [])];
    return { panel: setup.panel, glass: asMounted(glass, setup), status: tap.status, hints, text };
  }

  async #act(name: string): Promise<void> {
    const key = KEYS.find((known) => known === name);
    if (key) this.#stage.host.press(key);
    else if (name === "q") this.#ending.end();
    else if (this.#canSwitch && name.toLowerCase() === "p") await this.#stage.switchPanel(name === "p" ? 1 : -1);
  }
}

/** The glass as someone sees it who has mounted the panel turned, so that up is up. */
export function asMounted(glass: Glass, { rotation = 0, mirror }: Pick<Setup, "rotation" | "mirror">): Glass {
  const { bitmap } = glass;
  const stored = { width: bitmap.width, height: bitmap.height, gray: bitmap.pixels };
  const { width, height, gray } = orient(stored, UNDOING[rotation][mirror ? 1 : 0]);
  return { ...glass, bitmap: new Bitmap(width, height, bitmap.depth, gray) };
}
