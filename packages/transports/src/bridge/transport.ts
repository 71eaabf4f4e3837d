import type { Bus, Clock, Commands, Input, Transport } from "#core";
import { Contacts } from "../keys/contacts.ts";
import { BRIDGE_PINS, type ButtonsInput, type EncoderInput } from "../wiring/inputs.ts";
import { pack, type Batch } from "./pack.ts";
import { OP } from "./protocol.ts";
import { BridgeSession } from "./session.ts";
import type { BridgeSetup } from "./setup.ts";

export interface SerialLine {
  send(bytes: Uint8Array): void;
  close(): Promise<void>;
}

export type OpenLine = (events: { receive(bytes: Uint8Array): void; lost(error: Error): void }) => Promise<SerialLine>;

/** Told the key pins, or nothing when the bridge is gone. */
type PinListener = (closed: number | undefined) => void;

/** Drives a panel through the bridge firmware. After a failure, the next call opens the line again. */
export class BridgeTransport implements Transport {
  readonly bus: Bus;
  readonly #setup: BridgeSetup;
  readonly #openLine: OpenLine;
  readonly #clock: Clock;
  readonly #pinListeners = new Set<PinListener>();
  readonly #lostListeners: ((error: Error) => void)[] = [];
  #link: { line: SerialLine; session: BridgeSession } | undefined;
  #closing: Promise<void> | undefined;
  #reject: ((error: Error) => void) | undefined;
  #sessionId = Math.floor(Math.random() * 255);
  #pins: number | undefined;
  #backlight = 255;

  constructor(setup: BridgeSetup, openLine: OpenLine, clock: Clock) {
    this.bus = setup.bus;
    this.#setup = setup;
    this.#openLine = openLine;
    this.#clock = clock;
  }

  /** Opens the line and greets the firmware, unless that is done. */
  async open(): Promise<BridgeSession> {
    if (this.#link) return this.#link.session;
    await this.#closing;
    const id = (this.#sessionId = (this.#sessionId % 255) + 1);
    // A line that has been given up may still speak while it closes.
    const lost = (error: Error) => {
      if (id === this.#sessionId) this.#lose(error);
    };
    const receive = (bytes: Uint8Array) => {
      if (id === this.#sessionId) this.#link?.session.receive(bytes);
    };
    const line = await this.#openLine({ receive, lost });
    const session = new BridgeSession(this.#setup, id, this.#clock, {
      send: (bytes) => line.send(bytes),
      pins: (closed) => this.#setPins(closed),
      failed: lost,
    });
    this.#link = { line, session };
    await this.#run(session, [this.#backlightBatch()]);
    return session;
  }

  async write(commands: Commands): Promise<void> {
    const session = await this.open();
    const batches = pack(commands, this.#setup);
    if (batches.length > 0) await this.#run(session, batches);
  }

  async backlight(level: number): Promise<void> {
    this.#backlight = Math.ceil(255 * Math.min(1, Math.max(0, level)));
    await this.#run(await this.open(), [this.#backlightBatch()]);
  }

  onLost(listener: (error: Error) => void): void {
    this.#lostListeners.push(listener);
  }

  async close(): Promise<void> {
    this.#reject?.(new Error("The bridge was closed during a write."));
    this.#drop();
    await this.#closing;
  }

  /** The keys of buttons or an encoder on the board's own pins, which the firmware has debounced. */
  input(input: ButtonsInput | EncoderInput, hasBack: boolean): Input {
    return {
      listen: (emit) => {
        let contacts: Contacts | undefined;
        const listener: PinListener = (closed) => {
          if (closed === undefined) {
            contacts?.stop();
            contacts = undefined;
            return;
          }
          const levels = BRIDGE_PINS.map((pin, bit) => [pin, (closed & (1 << bit)) !== 0] as const);
          const down = levels.filter(([, isClosed]) => isClosed).map(([pin]) => pin);
          contacts ??= new Contacts(input, down, { clock: this.#clock, emit, hasBack });
          contacts.set(levels, this.#clock.now());
        };
        listener(this.#pins);
        this.#pinListeners.add(listener);
        return () => {
          this.#pinListeners.delete(listener);
          listener(undefined);
        };
      },
    };
  }

  #backlightBatch(): Batch {
    return { ops: [OP.backlight, this.#backlight], micros: 0 };
  }

  #run(session: BridgeSession, batches: readonly Batch[]): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.#link?.session !== session) return reject(new Error("The bridge was lost before a write."));
      this.#reject = reject;
      session.run(batches, () => {
        this.#reject = undefined;
        resolve();
      });
    });
  }

  #lose(error: Error): void {
    if (!this.#link) return;
    const reject = this.#reject;
    this.#drop();
    if (reject) reject(error);
    else for (const listener of this.#lostListeners) listener(error);
  }

  #drop(): void {
    const link = this.#link;
    this.#link = this.#reject = undefined;
    if (!link) return;
    link.session.stop();
    this.#closing = link.line.close();
    this.#setPins(undefined);
  }

  #setPins(closed: number | undefined): void {
    this.#pins = closed;
    for (const listener of this.#pinListeners) listener(closed);
  }
}
