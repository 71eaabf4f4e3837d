import { isDeepStrictEqual } from "node:util";
import { probeGuideFor, type ProbeGuide, type Trial } from "#controllers";
import { chooseFeatures, DotwireError, withSettings, type Commands, type Frame, type PanelSettings } from "#core";
import type { ProbeAnswers } from "#files/config";
import type { Bench } from "./bench.ts";
import { ARROWS, asSeen, CORNERS, correctionFor, type Mounting } from "./orientation.ts";
import type { Owner, Question, Topic } from "./owner.ts";
import { edges, grayBars, pointer, write, type Pixels } from "./patterns.ts";
import { tourOf, type Tour } from "./tour.ts";

const NO_PICTURE =
  "The panel does not show the first pattern, so nothing was saved. Run `dotwire doctor`, compare the wires with " +
  'docs/wiring.md, and turn an LCD\'s contrast knob. If the picture is shifted or scrambled, check "panel" in the config ' +
  '(an SH1106 is often sold as an SSD1306), or try "stretch": 2.';
const NO_MOTION =
  'Even plain writes go wrong, so nothing was saved. Shorten the wires, lower the rate of the bus, or try "stretch": 2.';

/** Shows patterns, asks about each, and works out what to save. Later questions rely on earlier answers. */
export class Interview {
  readonly #bench: Bench;
  readonly #owner: Owner;
  readonly #guide: ProbeGuide;
  readonly #verdicts: Record<string, boolean> = {};
  #settings: PanelSettings = {};
  #mounting: Mounting = { corner: 0, arrow: 0 };
  #tour: Tour | undefined;

  constructor(bench: Bench, owner: Owner) {
    this.#bench = bench;
    this.#owner = owner;
    this.#guide = probeGuideFor(bench.panel);
  }

  async run(): Promise<ProbeAnswers> {
    const { surface } = this.#bench.panel;
    const { layouts, grays, letters } = this.#guide;
    const whole =
      surface.kind === "cells"
        ? "Does the panel show exactly this?"
        : "Does the panel show a cross, in a circle, in a frame with all four sides? Shades do not matter yet.";
    if (!(await this.#settle("picture", whole, edges(surface), layouts))) throw new DotwireError(NO_PICTURE);
    if (surface.kind === "pixels") await this.#orient(surface);
    if (surface.kind === "pixels" && surface.depth > 1) {
      const text = "Do the bars go step by step from unlit on one side to fully lit on the other, as here?";
      const isRight = await this.#settle("grays", text, grayBars(surface), grays);
      if (!isRight) this.#owner.tell("No setting puts the grays in order. Check the data lines and the contrast.");
    }
    if (surface.kind === "cells" && letters) {
      const sample = write(surface, [letters.sample]);
      const isRight = await this.#settle("letters", "Does the panel show exactly this?", sample, letters.roms);
      if (!isRight) this.#owner.tell("This character ROM is none that dotwire knows. Keep to letters and digits.");
    }
    await this.#tryUnconfirmed();
    await this.#tryTogether();
    const correction = surface.kind === "pixels" ? correctionFor(this.#mounting) : {};
    return { features: this.#verdicts, settings: this.#settings, ...correction };
  }

  /** Shows a pattern with the present settings, then with each other choice until one is right. */
  async #settle(topic: Topic, text: string, frame: Frame, choices: readonly PanelSettings[] = []): Promise<boolean> {
    const bench = this.#bench;
    const before = bench.panel;
    const shown: Commands[] = [];
    for (const choice of [{}, ...choices]) {
      bench.panel = withSettings(before, choice);
      const [commands] = bench.compile([frame]);
      if (shown.some((earlier) => isDeepStrictEqual(earlier, commands))) continue;
      if (shown.push(commands) > 1) this.#owner.tell(`Trying the setting ${JSON.stringify(choice)}.`);
      if (!(await this.#confirm(topic, text, frame, () => bench.show(frame)))) continue;
      this.#settings = { ...this.#settings, ...choice };
      return true;
    }
    bench.panel = before;
    return false;
  }

  async #orient(surface: Pixels): Promise<void> {
    const draw = () => this.#bench.show(pointer(surface));
    const text = "Hold the panel the way up that it will be used. In which corner is the square?";
    const corner = await this.#ask({ topic: "corner", text, choices: CORNERS }, draw);
    const arrow = await this.#ask({ topic: "arrow", text: "Which way does the arrow point?", choices: ARROWS }, draw);
    this.#mounting = { corner, arrow };
  }

  async #tryUnconfirmed(): Promise<void> {
    const { controller } = this.#bench.panel;
    const { trials = {} } = this.#guide;
    const order = Object.keys(trials);
    const unconfirmed = controller.features.filter(({ safe }) => !safe);
    for (const { name, description } of unconfirmed.sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name))) {
      this.#owner.tell(`Feature ${name}: ${description}`);
      const features = this.#features();
      const works = Object.hasOwn(trials, name)
        ? await this.#tryEach(trials[name](this.#bench.setup([...features, name]), controller))
        : await this.#tourAdding(name, features);
      if (works === undefined) this.#owner.tell("No pattern makes use of it here, so it stays unconfirmed.");
      else this.#verdicts[name] = works;
    }
  }

  async #tryEach(trials: readonly Trial[]): Promise<boolean | undefined> {
    for (const { about, frame, commands } of trials) {
      const text = `This tries ${about}. Do both halves show this figure, whole and alike?`;
      if (!(await this.#confirm("halves", text, frame, () => this.#bench.send(commands)))) return false;
    }
    return trials.length > 0 || undefined;
  }

  /** If the features fail together, they are added one by one to find those at fault, safe ones included. */
  async #tryTogether(): Promise<void> {
    const features = this.#features();
    this.#owner.tell("Last, everything together.");
    if (await this.#showTour(this.#compileTour(features))) return;
    this.#owner.tell("Now with no features, and then with one more each time.");
    if (!(await this.#showTour(this.#compileTour([])))) throw new DotwireError(NO_MOTION);
    const kept: string[] = [];
    for (const name of features) {
      this.#owner.tell(`Adding ${name}.`);
      if ((await this.#tourAdding(name, kept)) === false) this.#verdicts[name] = false;
      else kept.push(name);
    }
  }

  /** Nothing if the feature makes no difference to the bytes, so that the tour cannot judge it. */
  async #tourAdding(name: string, others: readonly string[]): Promise<boolean | undefined> {
    const film = this.#compileTour([...others, name]);
    return isDeepStrictEqual(film, this.#compileTour(others)) ? undefined : this.#showTour(film);
  }

  #compileTour(features: readonly string[]): Commands[] {
    return this.#bench.compile((this.#tour ??= tourOf(this.#bench.panel.surface)).frames, features);
  }

  #showTour(film: readonly Commands[]): Promise<boolean> {
    const { frames, home } = this.#tour!;
    return this.#confirm("tour", "Whenever it came to rest, did it show this picture?", home, async () => {
      this.#owner.tell("Watch the panel: a page moves, and keeps coming back to rest.");
      for (const [index, commands] of film.entries()) {
        await this.#bench.send(commands);
        await this.#owner.watch(frames[index] === home ? "rest" : "step");
      }
    });
  }

  /** The safe features and those confirmed so far. */
  #features(): string[] {
    const confirmed = Object.keys(this.#verdicts).filter((name) => this.#verdicts[name]);
    return [...chooseFeatures(this.#bench.panel.controller, confirmed)];
  }

  async #confirm(topic: Topic, text: string, frame: Frame, draw: () => Promise<void>): Promise<boolean> {
    return (await this.#ask({ topic, text, picture: asSeen(frame, this.#mounting) }, draw)) === 0;
  }

  async #ask(question: Question, draw: () => Promise<void>): Promise<number> {
    for (;;) {
      await draw();
      const answer = await this.#owner.ask(question);
      if (answer !== "again") return answer;
    }
  }
}
