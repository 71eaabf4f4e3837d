import type { Clock, Glass, KeyEvent } from "#core";
import { createEmulator } from "#emulator";
import type { AppHost } from "#files/app";
import { LiveDisplay, type FrameReport } from "#runtime";
import { screenText } from "#testing";
import { formatFirstBytes } from "#transports";
import {
  packBitmap,
  TIMELINE_FRAMES,
  type FrameDetail,
  type FrameSummary,
  type PanelFacts,
  type Sight,
} from "../protocol.ts";
import { fullRedraw } from "./full-redraw.ts";
import { marksOf } from "./marks.ts";
import { Recording, type RecordedFrame } from "./recording.ts";
import { busesFor, type PanelSetup } from "./setup.ts";
import { Wire } from "./wire.ts";

export interface BenchOptions {
  readonly clock: Clock;
  readonly onChange: () => void;
  readonly onWarning: (message: string) => void;
}

const LISTED_COMMANDS = 2000;
const VIOLATIONS_SHOWN = 5;
/** Milliseconds within which a late frame, such as an animation's first, still counts as the answer to a key. */
const CAUSE_WINDOW = 100;

let lastId = 0;

/** One panel with an app on it: its display, its emulator, and the record of what was sent. */
export class Bench {
  readonly setup: PanelSetup;
  readonly facts: PanelFacts;
  readonly host: AppHost;
  readonly display: LiveDisplay;
  readonly wire: Wire;
  readonly recording: Recording;
  /** What the next write will be, and what the one under way is. */
  #next: WriteNote = { cause: "start-up" };
  #current: WriteNote = {};
  /** The glass after the last frame. */
  #glass: Glass;
  #text: readonly string[] = [];
  #sight: { of: readonly unknown[]; sight: Sight } | undefined;

  constructor(setup: PanelSetup, host: AppHost, { clock, onChange, onWarning }: BenchOptions) {
    const { panel, bus, stretch, rotation = 0, mirror = false, features = "safe" } = (this.setup = setup);
    const { name, description, look, surface } = panel;
    const warn = (message: string) => onWarning(`${name}: ${message}`);
    let violations = 0;
    const onViolation = ({ message }: { message: string }) => {
      if (violations++ < VIOLATIONS_SHOWN) warn(message);
    };
    const onWrite = () => {
      [this.#current, this.#next] = [this.#next, {}];
    };
    this.host = host;
    this.wire = new Wire(bus, createEmulator(panel, { bus, stretch, onViolation }), setup.hardware, {
      onWrite,
      onChange,
    });
    this.recording = new Recording(() => createEmulator(panel, { bus, onViolation() {} }));
    const transport = this.wire;
    // Signals and inputs are the studio's business: it has a server to close, and keys go to every panel.
    const ours = { transport, clock, inputs: [], onExit: undefined, onError: host.onError, onWarning: warn };
    this.display = new LiveDisplay({ ...setup, ...ours });
    this.display.onFrame((report) => {
      this.#record(report);
      onChange();
    });
    this.#glass = this.wire.glass();
    const wiring = { bus: bus.name, buses: busesFor(setup), features: String(features), fullRedraw: fullRedraw(setup) };
    this.facts = { id: ++lastId, name, description, look, surface, rotation, mirror, ...wiring };
  }

  press(event: KeyEvent): void {
    this.expect(event.key);
    this.host.press(event);
  }

  /** Names the cause of the next frame, unless what happens now turns out to change nothing. */
  expect(cause: FrameSummary["cause"]): void {
    if (this.#next.opens || this.#next.cause === "start-up") return;
    const note: WriteNote = (this.#next = { cause });
    const forget = () => {
      if (this.#next === note) this.#next = {};
    };
    queueMicrotask(() => void this.display.flush().then(() => setTimeout(forget, CAUSE_WINDOW).unref()));
  }

  /** Empties the timeline. The picture is sent afresh, so that a trace from here on stands alone. */
  clear(): void {
    if (this.recording.newest) this.#refresh("recording");
  }

  /** The number of the timeline's first frame. */
  get firstShown(): number {
    return Math.max(this.recording.oldest, (this.recording.newest?.number ?? 0) - TIMELINE_FRAMES + 1);
  }

  /** The panel now. It is the same object for as long as nothing has changed. */
  sight(): Sight {
    const [glass, frame, backlight] = [this.wire.glass(), this.recording.newest, this.wire.light];
    const of = [glass, frame, backlight];
    if (this.#sight?.of.every((part, index) => part === of[index])) return this.#sight.sight;
    try {
      this.#text = screenText(this.display, glass);
    } catch {
      // A slow bus leaves the glass behind the frame until the write is over, so the last text still holds.
    }
    this.#sight = { of, sight: { ...sightOf(glass, frame), backlight, text: this.#text } };
    return this.#sight.sight;
  }

  detail(frame: RecordedFrame, wanted: { sight: boolean; chip: boolean }): FrameDetail {
    const { emulator, commands } = this.recording.replay(frame.number);
    const inside = wanted.chip ? emulator.inspect() : undefined;
    const pictures = Object.entries(inside?.pictures ?? {}).map(([name, bitmap]) => [name, packBitmap(bitmap)]);
    return {
      panel: this.facts.id,
      frame: summaryOf(frame),
      sight: wanted.sight ? sightOf(emulator.glass(), frame) : undefined,
      commands: commands
        .slice(0, LISTED_COMMANDS)
        .map(({ bytes, name, args }) => ({ hex: formatFirstBytes(bytes), size: bytes.length, name, args })),
      unlisted: Math.max(0, commands.length - LISTED_COMMANDS),
      chip: inside && { pictures: Object.fromEntries(pictures), registers: inside.registers },
    };
  }

  close(): Promise<void> {
    this.wire.realSpeed = false;
    return this.display.close({ keepPicture: !this.setup.hardware || this.setup.onExit === "keep" });
  }

  #record({ commands, frame, bytes, busTime }: FrameReport): void {
    const { cause, opens } = this.#current;
    const glass = this.wire.glass();
    const marks = marksOf(this.#glass, glass, frame, this.display.boxes());
    const { power = true, backlight = 1 } = this.display.controls();
    const facts = { bytes, micros: busTime, cause, at: performance.now(), backlight: power ? backlight : 0 };
    this.#glass = glass;
    this.recording.add({ ...facts, commands, marks }, opens);
    if (this.recording.isFull && !this.#next.opens) this.#refresh("reel");
  }

  #refresh(opens: WriteNote["opens"]): void {
    this.#next = { cause: "refresh", opens };
    void this.display.resync();
    // Asked for while a synchronous write is ending, it has to be started once that is over.
    queueMicrotask(() => this.display.update());
  }
}

interface WriteNote {
  cause?: FrameSummary["cause"];
  opens?: "reel" | "recording";
}

export function summaryOf({ number, bytes, micros, cause }: RecordedFrame): FrameSummary {
  return { number, bytes, micros, cause };
}

function sightOf({ bitmap, brightness }: Glass, frame: RecordedFrame | undefined): Sight {
  return { bitmap: packBitmap(bitmap), brightness, backlight: frame?.backlight ?? 1, marks: frame?.marks, text: [] };
}
