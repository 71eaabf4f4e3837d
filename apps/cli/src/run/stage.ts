import type { VNode } from "preact";
import { panels } from "#controllers";
import { AppHost } from "#files/app";
import { LiveDisplay } from "#runtime";
import { warn } from "../report.ts";
import { adaptSetup, type Setup } from "../session/setup.ts";
import { Tap } from "../session/tap.ts";

export interface StageOptions {
  readonly emulator: boolean;
  readonly trace?: string;
  readonly onChange: () => void;
  readonly onError: (error: unknown) => void;
}

/** A display whose app, and whose emulated panel, can be swapped without losing the place in the menu. */
export class Stage {
  setup: Setup;
  tap: Tap;
  display: LiveDisplay;
  readonly host: AppHost;
  readonly #first: Setup;
  readonly #options: StageOptions;

  private constructor(setup: Setup, tap: Tap, options: StageOptions) {
    this.#first = this.setup = setup;
    this.#options = options;
    this.tap = tap;
    this.host = new AppHost(options.onError);
    this.display = this.#openDisplay();
    this.host.attach(this.display);
  }

  static async open(setup: Setup, options: StageOptions): Promise<Stage> {
    return new Stage(setup, await Tap.open(setup, options), options);
  }

  /** Shows an app. If it throws while mounting and there was one before, that one stays and the error is thrown. */
  show(app: VNode): void {
    AppHost.show([this.host], [app]);
  }

  /** Moves the app to the next controller's panel, or with a step of -1 to the one before. */
  async switchPanel(step: 1 | -1): Promise<void> {
    const first = this.#first.panel;
    const standard = panels.filter(({ name, controller }) => name === controller.name);
    const cycle = standard.map((panel) => (panel.controller === first.controller ? first : panel));
    if (!cycle.includes(first)) cycle.unshift(first);
    const next = cycle[(cycle.indexOf(this.setup.panel) + step + cycle.length) % cycle.length];
    const setup = next === first ? this.#first : adaptSetup(this.#first, next);
    const tap = await Tap.open(setup, this.#options);
    const place = this.host.place();
    await this.display.close({ keepPicture: true });
    [this.setup, this.tap] = [setup, tap];
    this.display = this.#openDisplay();
    this.host.attach(this.display, place);
    this.#options.onChange();
  }

  #openDisplay(): LiveDisplay {
    this.tap.onChange = this.#options.onChange;
    const { onError } = this.host;
    // Signals are the command's business, since it has a terminal to restore too.
    return new LiveDisplay({ ...this.setup, onExit: undefined, transport: this.tap, onError, onWarning: warn });
  }
}
