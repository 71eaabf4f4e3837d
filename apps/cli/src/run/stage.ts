import type { VNode } from "preact";
import { panels } from "#controllers";
import { busNamed, type Panel } from "#core";
import { LiveDisplay } from "#runtime";
import { warn } from "../report.ts";
import type { Setup } from "../session/setup.ts";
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
  readonly #first: Setup;
  readonly #options: StageOptions;
  #app: VNode | undefined;
  /** While an app is being mounted, its errors. */
  #mountErrors: unknown[] | undefined;

  private constructor(setup: Setup, tap: Tap, options: StageOptions) {
    this.#first = this.setup = setup;
    this.#options = options;
    this.tap = tap;
    this.display = this.#openDisplay();
  }

  static async open(setup: Setup, options: StageOptions): Promise<Stage> {
    return new Stage(setup, await Tap.open(setup, options), options);
  }

  /** Shows an app. If it throws while mounting and there was one before, that one stays and the error is thrown. */
  show(app: VNode): void {
    const before = this.#app;
    const place = before && this.display.place();
    const errors: unknown[] = [];
    this.#mountErrors = before && errors;
    this.display.render(app, place);
    this.display.update();
    this.#mountErrors = undefined;
    if (errors.length > 0) {
      this.display.render(before, place);
      throw errors[0];
    }
    this.#app = app;
  }

  /** Moves the app to the next controller's panel, or with a step of -1 to the one before. */
  async switchPanel(step: 1 | -1): Promise<void> {
    const first = this.#first.panel;
    const standard = panels.filter(({ name, controller }) => name === controller.name);
    const cycle = standard.map((panel) => (panel.controller === first.controller ? first : panel));
    if (!cycle.includes(first)) cycle.unshift(first);
    const next = cycle[(cycle.indexOf(this.setup.panel) + step + cycle.length) % cycle.length];
    const setup = next === first ? this.#first : this.#adapt(next);
    const tap = await Tap.open(setup, this.#options);
    const place = this.display.place();
    await this.display.close({ keepPicture: true });
    [this.setup, this.tap] = [setup, tap];
    this.display = this.#openDisplay();
    if (this.#app) this.display.render(this.#app, place);
    this.#options.onChange();
  }

  /** Keeps the choices that mean the same on every panel. */
  #adapt(panel: Panel): Setup {
    const { features, cost, stretch, rotation, mirror } = this.#first;
    const general = features === "all" || features === "none" ? features : undefined;
    const turned = panel.surface.kind === "pixels" ? { rotation, mirror } : {};
    return { panel, bus: busNamed(panel.bus), features: general, cost, stretch, ...turned };
  }

  #openDisplay(): LiveDisplay {
    this.tap.onChange = this.#options.onChange;
    const onError = (error: unknown) => {
      if (this.#mountErrors) this.#mountErrors.push(error);
      else this.#options.onError(error);
    };
    // Signals are the command's business, since it has a terminal to restore too.
    return new LiveDisplay({ ...this.setup, onExit: undefined, transport: this.tap, onError, onWarning: warn });
  }
}
