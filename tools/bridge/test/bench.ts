import { setImmediate } from "node:timers/promises";
import { findPanel } from "#controllers";
import { seededRandom, VirtualClock } from "#core";
import { bridgeSetup } from "../../../packages/transports/src/bridge/setup.ts";
import { BridgeTransport } from "../../../packages/transports/src/bridge/transport.ts";
import { ModulePins } from "../../../packages/transports/test/support/module-pins.ts";
import { Uno } from "./simulator.ts";

/** The links that the five modules get when the config names none. */
const STRAPS = { hd44780: "4-bit", us2066: "spi-framed", ssd1325: "spi", sed1335: "8080", t8000: "8080" };

/** The host's transport, a USB cable that hands over its bytes once a millisecond, and a simulated board. */
export class Bench {
  readonly clock = new VirtualClock();
  readonly panel;
  readonly module: ModulePins;
  readonly transport: BridgeTransport;
  uno: Uno;
  /** One byte in this many is dropped, changed or doubled, in each direction. 0 for a clean line. */
  noise = 0;
  isCut = false;
  faults = 0;
  bytesSent = 0;
  readonly #powerUp: (epoch: number) => Uno;
  readonly #random = seededRandom(7);
  #host;

  constructor(flash: Uint16Array, name: string, { bus = {}, contacts = [], stretch = 1, lenient = false } = {}) {
    const panel = (this.panel = findPanel(name));
    this.module = new ModulePins(panel, { stretch, onViolation: lenient ? () => {} : undefined });
    this.#powerUp = (epoch) => new Uno(flash, this.module, bus.link ?? STRAPS[name], epoch);
    this.uno = this.#powerUp(0);
    const setup = bridgeSetup({ panel, bus: { type: "bridge", device: "the bench", ...bus }, contacts, stretch });
    const send = (bytes) => {
      this.bytesSent += bytes.length;
      this.uno.incoming.push(...this.#carry(bytes));
    };
    const openLine = async (events) => {
      this.#host = events;
      return { send, close: async () => (this.#host = undefined) };
    };
    this.transport = new BridgeTransport(setup, openLine, this.clock);
  }

  restartBoard() {
    this.uno = this.#powerUp(this.uno.micros);
  }

  async pass(milliseconds: number) {
    for (let i = 0; i < milliseconds; i++) {
      const due = 1000 * (this.clock.now() + 1);
      this.uno.run(due - this.uno.micros);
      const bytes = this.#carry(this.uno.outgoing.splice(0));
      if (bytes.length) this.#host?.receive(Uint8Array.from(bytes));
      this.clock.advance(1);
      await setImmediate();
    }
  }

  async until<T>(promise: Promise<T>): Promise<T> {
    let isSettled = false;
    const note = () => (isSettled = true);
    promise.then(note, note);
    for (let waited = 0; !isSettled; waited++) {
      if (waited > 60_000) throw new Error("nothing happened for a simulated minute");
      await this.pass(1);
    }
    return promise;
  }

  #carry(bytes): number[] {
    if (this.isCut) return [];
    return [...bytes].flatMap((byte) => {
      if (!this.noise || this.#random(this.noise)) return [byte];
      this.faults++;
      return [[], [byte ^ (1 << this.#random(8))], [0], [byte, this.#random(256)]][this.#random(4)];
    });
  }
}
