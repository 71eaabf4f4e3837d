import { KEYS, messageOf, type Glass } from "#core";
import { screenText } from "#testing";
import type { Ending } from "../session/ending.ts";
import type { View } from "../terminal/layout.ts";
import type { Stage } from "./stage.ts";

/** What the keys of the terminal do during `run`, and what it shows. */
export class TerminalControls {
  readonly #stage: Stage;
  readonly #ending: Ending;
  readonly #canSwitch: boolean;
  #showsText = false;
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
    const { setup, tap } = this.#stage;
    const glass = tap.glass();
    const panelHint = this.#canSwitch ? ["p panel"] : [];
    const hints = [
      "q quit",
      "↑↓←→ move",
      "enter select",
      "esc back",
      ...panelHint,
      this.#showsText ? "t picture" : "t text",
    ];
    return {
      panel: setup.panel,
      glass,
      status: tap.status,
      hints,
      text: this.#showsText ? this.#text(glass) : undefined,
    };
  }

  async #act(name: string): Promise<void> {
    const key = KEYS.find((known) => known === name);
    if (key) this.#stage.display.press(key);
    else if (name === "q") this.#ending.end();
    else if (name === "t") this.#showsText = !this.#showsText;
    else if (this.#canSwitch && name.toLowerCase() === "p") await this.#stage.switchPanel(name === "p" ? 1 : -1);
  }

  #text(glass: Glass): string[] {
    try {
      return screenText(this.#stage.display, glass);
    } catch (error) {
      // A slow bus leaves the glass behind the frame until the write is over.
      return [this.#stage.setup.hardware ? "…" : messageOf(error)];
    }
  }
}
