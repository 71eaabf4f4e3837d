import { findPanel, panels } from "#controllers";
import {
  busNamed,
  CELL_HEIGHT,
  CELL_WIDTH,
  DotwireError,
  systemClock,
  type Clock,
  type KeyEvent,
  type Panel,
} from "#core";
import { AppHost, appOf, describeError, type ModuleExports } from "#files/app";
import { LOG_LINES, MAX_PANELS, type LogLine, type Problem, type Session } from "../protocol.ts";
import { Bench } from "./bench.ts";
import { problemOf } from "./problem.ts";
import type { PanelSetup } from "./setup.ts";
import { loaderFor, type AppSource, type Loader } from "./source.ts";

export interface WorkbenchOptions {
  readonly app: AppSource;
  /** The panels to start with. One with hardware must be the only one. */
  readonly setups: readonly PanelSetup[];
  /** How to drive a panel that is added on the page. */
  readonly setupFor: (panel: Panel) => PanelSetup;
  readonly onError: (error: unknown) => void;
  readonly onWarning: (message: string) => void;
}

const LONGEST_LOG_LINE = 2000;

/**
 * An app on several panels. Each panel has its own copy of the app's module: with one copy, a key that reached
 * five menus would step their one signal five times.
 */
export class Workbench {
  benches: readonly Bench[];
  log: readonly LogLine[] = [];
  /** Called when anything that a page shows may have changed. */
  onChange = (): void => {};
  readonly #options: WorkbenchOptions;
  readonly #loader: Loader;
  readonly #stopInputs: (() => void | Promise<void>)[];
  #problem: Problem | undefined;
  #realSpeed = false;
  #fromTheTop = false;
  #savedAt = performance.now();
  #loadTime: number | undefined;
  /** Time stands still while a key goes round, so that every panel finds it equally fast and accelerates alike. */
  #keyTime: number | undefined;
  readonly #clock: Clock = { ...systemClock, now: () => this.#keyTime ?? systemClock.now() };

  constructor(options: WorkbenchOptions) {
    const { app, setups } = (this.#options = options);
    checkCount(setups.length);
    this.benches = setups.map((setup) => this.#open(setup));
    this.#stopInputs = (setups[0].inputs ?? []).map((input) => input.listen((event) => this.press(event)));
    this.#loader = loaderFor(app, {
      copies: () => this.benches.length,
      onSave: () => (this.#savedAt = performance.now()),
      onLoad: (copies) => this.#show(copies),
      onError: (error) => this.report(error, "load"),
      onPrint: (text) => this.#note("print", text),
    });
  }

  /** Loads the app, and from then on whenever it is saved. */
  start(): Promise<void> {
    this.#savedAt = performance.now();
    return this.#loader.start();
  }

  session(): Session {
    const [{ setup, display }] = this.benches;
    return {
      app: this.#options.app.name,
      panels: this.benches.map((bench) => bench.facts),
      catalog: setup.hardware ? [] : this.#catalog().map(({ name, description }) => ({ name, description })),
      realSpeed: this.#realSpeed,
      hardware: setup.hardware && { fault: display.fault?.message },
      loadTime: this.#loadTime,
      problem: this.#problem,
    };
  }

  bench(id: number): Bench | undefined {
    return this.benches.find((bench) => bench.facts.id === id);
  }

  press(event: KeyEvent): void {
    // A key dismisses the error on the panels too.
    if (this.#problem?.during === "run") this.#problem = undefined;
    this.#keyTime = systemClock.now();
    try {
      for (const bench of this.benches) bench.press(event);
    } finally {
      this.#keyTime = undefined;
    }
    this.onChange();
  }

  setRealSpeed(real: boolean): void {
    this.#realSpeed = real;
    for (const { wire } of this.benches) wire.realSpeed = real;
  }

  /** Runs the app anew, with fresh state, from its first screen or at the same place. */
  restart(fromTheTop: boolean): Promise<void> {
    this.#fromTheTop = fromTheTop;
    this.#savedAt = performance.now();
    return this.#loader.restart();
  }

  /** Changes the set of panels. The app restarts, since a new copy would not share the others' state. */
  async choosePanels(names: readonly string[]): Promise<void> {
    this.#refuseWithHardware();
    checkCount(names.length);
    const { setups, setupFor } = this.#options;
    const before = this.benches;

    const wanted = [...new Set(names)].map(
      (name) => setups.find(({ panel }) => panel.name === name) ?? setupFor(findPanel(name)),
    );
    // From small to large, the modules pack best.
    wanted.sort((a, b) => dotsOf(a.panel) - dotsOf(b.panel));
    const place = before[0].host.place();
    this.benches = wanted.map(
      (setup) => before.find((bench) => bench.facts.name === setup.panel.name) ?? this.#open(setup, undefined, place),
    );
    await Promise.all(before.filter((bench) => !this.benches.includes(bench)).map((bench) => bench.close()));
    await this.restart(false);
  }

  /** Starts a panel afresh on another bus or with other features. The app keeps its signals. */
  async configure(old: Bench, bus: string, features: string): Promise<void> {
    this.#refuseWithHardware();
    const fresh = this.#open({ ...old.setup, bus: busNamed(bus), features }, old.host);
    this.benches = this.benches.map((bench) => (bench === old ? fresh : bench));
    // Mounting ends an edit on that panel, so the others mount too, or the next key would part them.
    for (const bench of this.benches) if (bench !== fresh) bench.host.attach(bench.display);
    await old.close();
  }

  /** Shows an error of the app's on the page, and passes it on. */
  readonly report = (error: unknown, during: Problem["during"] = "run"): void => {
    const problem = problemOf(error, during, this.#loader.sources, this.benches.length);
    // Every copy throws the same, and a file that does not load matters more than its last version's faults.
    if (JSON.stringify(problem) === JSON.stringify(this.#problem)) return;
    if (during === "load" || this.#problem?.during !== "load") this.#problem = problem;
    else if (this.log.at(-1)?.text === describeError(error)) return;
    this.#note("error", describeError(error));
    this.#options.onError(error);
  };

  readonly warn = (message: string): void => {
    this.#note("warning", message);
    this.#options.onWarning(message);
  };

  async close(): Promise<void> {
    this.#loader.close();
    await Promise.allSettled(this.benches.map((bench) => bench.close()));
    await Promise.allSettled(this.#stopInputs.map(async (stop) => stop()));
  }

  #open(setup: PanelSetup, host = new AppHost(this.report), place = host.place()): Bench {
    const bench = new Bench(setup, host, { clock: this.#clock, onChange: () => this.onChange(), onWarning: this.warn });
    bench.wire.realSpeed = this.#realSpeed;
    host.attach(bench.display, place);
    return bench;
  }

  #show(copies: readonly ModuleExports[]): void {
    const apps = copies.map((exports) => appOf(exports, this.#options.app.name));
    this.#problem = undefined;
    for (const bench of this.benches) bench.expect(bench.host.app ? "reload" : "start-up");
    const fromTheTop = this.#fromTheTop;
    this.#fromTheTop = false;
    AppHost.show(
      this.benches.map((bench) => bench.host),
      apps,
      fromTheTop,
    );
    this.#loadTime = Math.round(performance.now() - this.#savedAt);
    this.onChange();
  }

  /** The built-in panels, and any of the user's own that the studio started with. */
  #catalog(): Panel[] {
    const own = this.#options.setups.map((setup) => setup.panel);
    return [...own.filter(({ name }) => !panels.some((panel) => panel.name === name)), ...panels];
  }

  #note(kind: LogLine["kind"], text: string): void {
    const line = { number: (this.log.at(-1)?.number ?? 0) + 1, kind, text: text.slice(0, LONGEST_LOG_LINE) };
    this.log = [...this.log.slice(1 - LOG_LINES), line];
    this.onChange();
  }

  #refuseWithHardware(): void {
    if (this.benches[0].setup.hardware)
      throw new DotwireError("A real panel is set up by its config file. Change that.");
  }
}

function dotsOf({ surface }: Panel): number {
  return surface.kind === "pixels"
    ? surface.width * surface.height
    : surface.columns * surface.rows * CELL_WIDTH * CELL_HEIGHT;
}

function checkCount(count: number): void {
  if (count < 1 || count > MAX_PANELS)
    throw new DotwireError(`The studio shows from 1 to ${MAX_PANELS} panels at once, not ${count}. Choose again.`);
}
