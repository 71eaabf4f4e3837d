import type { Commands, Glass } from "#core";
import type { ChipEmulator, DecodedCommand } from "#emulator";
import { TIMELINE_FRAMES, type FrameSummary, type Marks } from "../protocol.ts";

export interface RecordedFrame extends FrameSummary {
  readonly commands: Commands;
  /** Milliseconds, on the process's clock. */
  readonly at: number;
  readonly backlight: number;
  /** Dropped once the frame has long left the timeline. */
  marks?: Marks;
}

/** A reel is full at this many frames, or this many bytes. An event takes the memory of about `EVENT_BYTES`. */
const REEL_FRAMES = 5000;
const REEL_BYTES = 32 * 2 ** 20;
const EVENT_BYTES = 100;

/**
 * The commands sent to one panel. Pictures, listings and the chip's memory are not stored: an emulator replays them.
 *
 * Frames are kept on two reels, and the older is dropped when a third begins. A reel opens with a frame that trusts
 * nothing in the chip, so the start-up frame and any one reel make a trace that stands alone.
 */
export class Recording {
  readonly #createEmulator: () => ChipEmulator;
  #startUp: RecordedFrame | undefined;
  #older: RecordedFrame[] = [];
  #newer: RecordedFrame[] = [];
  #weight = 0;
  /** The emulator that was used last, and the frame it has reached. Most questions are about that one or the next. */
  #playhead: { emulator: ChipEmulator; number: number; commands: DecodedCommand[] } | undefined;

  constructor(createEmulator: () => ChipEmulator) {
    this.#createEmulator = createEmulator;
  }

  get newest(): RecordedFrame | undefined {
    return this.#newer.at(-1);
  }

  /** The number of the first frame that is still held. */
  get oldest(): number {
    return (this.#older[0] ?? this.#newer[0])?.number ?? 1;
  }

  /** It is time for a refresh, to open a new reel. */
  get isFull(): boolean {
    return this.#newer.length >= REEL_FRAMES || this.#weight >= REEL_BYTES;
  }

  /** `opens` marks a refresh: `reel` begins a new reel with it, and `recording` forgets all before it too. */
  add(frame: Omit<RecordedFrame, "number">, opens?: "reel" | "recording"): void {
    const recorded = { ...frame, number: (this.newest?.number ?? 0) + 1 };
    this.#startUp ??= recorded;
    if (opens) [this.#older, this.#newer, this.#weight] = [opens === "reel" ? this.#newer : [], [], 0];
    this.#newer.push(recorded);
    this.#weight += frame.bytes + EVENT_BYTES * frame.commands.length;
    const stale = this.frame(recorded.number - 2 * TIMELINE_FRAMES);
    if (stale) stale.marks = undefined;
  }

  frame(number: number): RecordedFrame | undefined {
    const index = number - this.oldest;
    return this.#older[index] ?? this.#newer[index - this.#older.length];
  }

  /** The frames from a number on. */
  from(number: number): RecordedFrame[] {
    const index = Math.max(0, number - this.oldest);
    return [...this.#older.slice(index), ...this.#newer.slice(Math.max(0, index - this.#older.length))];
  }

  /** All that is held, as a chip can take it from power-up. */
  fromPowerUp(): RecordedFrame[] {
    return [...(this.#startUp && this.oldest > 1 ? [this.#startUp] : []), ...this.from(1)];
  }

  /** A frame's commands as the chip understood them, and the chip just after. The frame must be held. */
  replay(number: number): { readonly emulator: ChipEmulator; readonly commands: readonly DecodedCommand[] } {
    const last = this.#playhead;
    if (last?.number === number) return last;
    const goesOn = last && last.number < number && last.number >= this.oldest;
    const emulator = goesOn ? last.emulator : this.#createEmulator();
    let commands: DecodedCommand[] = [];
    for (const frame of goesOn ? this.from(last.number + 1) : this.fromPowerUp()) {
      if (frame.number < number) emulator.feed(frame.commands);
      else if (frame.number === number) commands = emulator.explain(frame.commands);
    }
    this.#playhead = { emulator, number, commands };
    return this.#playhead;
  }

  /** Each frame from a number on, with the glass after it and the milliseconds until the next. */
  *film(first: number): Generator<{ frame: RecordedFrame; glass: Glass; lasts: number }> {
    const emulator = this.#createEmulator();
    const frames = this.fromPowerUp();
    for (const [index, frame] of frames.entries()) {
      emulator.feed(frame.commands);
      const lasts = (frames[index + 1]?.at ?? Infinity) - frame.at;
      if (frame.number >= first) yield { frame, glass: emulator.glass(), lasts };
    }
  }
}
