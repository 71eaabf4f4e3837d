import { DotwireError, type Clock } from "#core";
import { encodeFrame, FRAME_LIMIT, FrameReader } from "./frames.ts";
import type { Batch } from "./pack.ts";
import { MESSAGE, PROTOCOL_VERSION } from "./protocol.ts";
import type { BridgeSetup } from "./setup.ts";

export interface SessionEvents {
  send(bytes: Uint8Array): void;
  /** The key pins, a bit each, set where the contact is closed. Called once at the start and then for each change. */
  pins(closed: number): void;
  /** Called once, after which the session is over. */
  failed(error: Error): void;
}

/** Milliseconds to allow for USB, on top of the time that the line and the firmware need. */
const LATENCY = 100;
/** Opening the port restarts the board, and the slowest boot loader then listens for about two seconds. */
const HELLOS = 50;
const RESENDS = 20;
/** An idle session asks this often, in milliseconds, whether the board is still there. */
const HEARTBEAT = 1000;

interface Queued extends Batch {
  readonly done?: () => void;
}

/**
 * One conversation with the firmware, from hello to the first failure. Batches are numbered and sent a window at a
 * time. The firmware runs only the one it expects, and confirms it afterwards; on a gap or a silence, everything
 * unconfirmed is sent again (go-back-N). So each batch reaches the panel once, whole and in order.
 */
export class BridgeSession {
  readonly #setup: BridgeSetup;
  readonly #clock: Clock;
  readonly #events: SessionEvents;
  readonly #id: number;
  readonly #reader = new FrameReader();
  /** Unconfirmed batches. The first has the number `#first`, and `#sent` of them are on their way. */
  readonly #queue: Queued[] = [];
  #first = 0;
  #sent = 0;
  /** 0 until the firmware has answered. */
  #window = 0;
  /** Marks each round of resending, so that one loss, which the rest of its window also reports, is answered once. */
  #attempt = 1;
  #strikes = 0;
  #keyCount = 0;
  #cancel: (() => void) | undefined;
  #over = false;

  /** `id` is from 1 to 255, and tells this session's answers from an earlier one's. */
  constructor(setup: BridgeSetup, id: number, clock: Clock, events: SessionEvents) {
    this.#setup = setup;
    this.#id = id;
    this.#clock = clock;
    this.#events = events;
    this.#greet();
  }

  /** Calls `done` when the last of at least one batch has been run. */
  run(batches: readonly Batch[], done: () => void): void {
    const wasIdle = this.#queue.length === 0;
    for (const [index, batch] of batches.entries()) {
      this.#queue.push(index === batches.length - 1 ? { ...batch, done } : batch);
    }
    this.#fillWindow();
    if (wasIdle && this.#window) this.#watch();
  }

  receive(bytes: Uint8Array): void {
    for (const [type, ...fields] of this.#reader.read(bytes)) {
      if (this.#over) return;
      if (type === MESSAGE.ready && !this.#window) this.#onReady(fields);
      else if (type === MESSAGE.done && this.#window) this.#onDone(fields);
      else if (type === MESSAGE.keys && this.#window) this.#onKeys(fields);
    }
  }

  stop(): void {
    this.#over = true;
    this.#cancel?.();
  }

  #greet(): void {
    if (this.#strikes++ === HELLOS) {
      const { baud } = this.#setup;
      return this.#fail(`does not answer at ${baud} baud. Check the port, and flash the firmware (docs/bridge.md).`);
    }
    this.#after(LATENCY, () => this.#greet());
    // The zero ends whatever half frame the firmware holds.
    const hello = encodeFrame([MESSAGE.hello, PROTOCOL_VERSION, this.#id, ...this.#setup.settings]);
    this.#events.send(Uint8Array.of(0, ...hello));
  }

  #onReady([version, id, window, keyCount, pins]: number[]): void {
    if (version !== PROTOCOL_VERSION) {
      const fix = version > PROTOCOL_VERSION ? "Update dotwire, or flash" : "Flash";
      return this.#fail(`speaks protocol ${version}, not ${PROTOCOL_VERSION}. ${fix} this dotwire's firmware.`);
    }
    if (id !== this.#id || !window) return;
    this.#window = Math.min(window, 127);
    this.#keyCount = keyCount;
    this.#progress();
    this.#events.pins(pins);
  }

  #onDone([id, expected, gapAttempt, stuck]: number[]): void {
    if (id !== this.#id) return this.#fail("has restarted. If that recurs, give the panel a supply of its own.");
    if (stuck) return this.#fail('finds the FIFO always full. Check /RD and D0, or remove "bus.rd".');
    const confirmed = (expected - this.#first) & 0xff;
    if (confirmed > 0 && confirmed <= this.#sent) {
      this.#first = expected;
      this.#sent -= confirmed;
      for (const { done } of this.#queue.splice(0, confirmed)) done?.();
      // After a gap, the new batches would only be thrown away with the others.
      if (gapAttempt === this.#attempt) this.#rewind();
      this.#progress();
    } else if (gapAttempt === this.#attempt) this.#resend();
  }

  /** The message holds the latest states, oldest first, so a lost one is made up for by the next. */
  #onKeys([id, count, ...states]: number[]): void {
    const unseen = Math.min((count - this.#keyCount) & 0xff, states.length);
    if (id !== this.#id || unseen === 0) return;
    this.#keyCount = count;
    for (const state of states.slice(-unseen)) this.#events.pins(state);
  }

  #progress(): void {
    this.#strikes = 0;
    this.#fillWindow();
    this.#watch();
  }

  #resend(): void {
    if (++this.#strikes > RESENDS) return this.#fail("has stopped answering. Check its cable.");
    this.#rewind();
    this.#fillWindow();
    this.#watch();
  }

  #rewind(): void {
    this.#sent = 0;
    this.#attempt = (this.#attempt % 255) + 1;
    this.#events.send(Uint8Array.of(0));
  }

  #fillWindow(): void {
    while (!this.#over && this.#sent < Math.min(this.#window, this.#queue.length)) {
      const number = (this.#first + this.#sent) & 0xff;
      this.#events.send(encodeFrame([MESSAGE.run, number, this.#attempt, ...this.#queue[this.#sent++].ops]));
    }
  }

  #watch(): void {
    if (this.#queue.length === 0) return this.#after(HEARTBEAT, () => this.run([{ ops: [], micros: 0 }], () => {}));
    // A whole window that has been given up may still be ahead on the line.
    const onLine = (this.#window + 1) * FRAME_LIMIT * (10_000 / this.#setup.baud);
    this.#after(LATENCY + onLine + this.#queue[0].micros / 1000, () => this.#resend());
  }

  #after(milliseconds: number, callback: () => void): void {
    this.#cancel?.();
    if (!this.#over) this.#cancel = this.#clock.after(milliseconds, callback);
  }

  #fail(problem: string): void {
    this.stop();
    this.#events.failed(new DotwireError(`The bridge on ${this.#setup.device} ${problem}`));
  }
}
