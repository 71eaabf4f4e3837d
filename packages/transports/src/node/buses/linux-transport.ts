import type { Bus, BusEvent, Commands, Transport } from "#core";
import { RESET_MICROS } from "../../wiring/chips.ts";
import { Pacer } from "./pacer.ts";

export type Bytes = Extract<BusEvent, { bytes: Uint8Array }>;

/** An open bus. */
export interface Port {
  /** Turns commands into what `send` takes. Default: unchanged. */
  frame?(commands: Commands): Commands | Promise<Commands>;
  /** Settles once the bytes are on the wire. */
  send(event: Bytes, pacer: Pacer): Promise<void>;
  /** Called after the last event of a write. */
  finish?(): void;
  /** Absent where no reset line is wired. */
  readonly reset?: (level: number) => void;
  backlight(lit: boolean): void | Promise<void>;
}

/** Hands a device to the transport, which closes it. */
export type Hold = <T extends { close(): void }>(device: T) => T;

export interface Driver {
  readonly bus: Bus;
  open(hold: Hold, lit: boolean): Port;
}

/** What all Linux buses share: waits, the reset pulse, and closing after a failure so that the next call opens anew. */
export class LinuxTransport implements Transport {
  readonly bus: Bus;
  readonly #driver: Driver;
  readonly #stretch: number;
  #held: { close(): void }[] = [];
  #port: Port | undefined;
  #lit = true;

  constructor(driver: Driver, stretch: number) {
    this.bus = driver.bus;
    this.#driver = driver;
    this.#stretch = stretch;
  }

  open(): Promise<void> {
    return this.#using(() => {});
  }

  write(commands: Commands): Promise<void> {
    return this.#using(async (port) => {
      const pacer = new Pacer();
      for (const event of (await port.frame?.(commands)) ?? commands) {
        if (event.kind === "wait") await pacer.wait(event.micros);
        else if (event.kind !== "reset") await port.send(event, pacer);
        else if (port.reset) {
          port.reset(0);
          await pacer.wait(RESET_MICROS * this.#stretch);
          port.reset(1);
        }
        if (pacer.isTired) await pacer.rest();
      }
      port.finish?.();
    });
  }

  backlight(level: number): Promise<void> {
    this.#lit = level > 0;
    return this.#using((port) => port.backlight(this.#lit));
  }

  close(): void {
    this.#port = undefined;
    for (const device of this.#held.splice(0).reverse()) device.close();
  }

  async #using(action: (port: Port) => void | Promise<void>): Promise<void> {
    const hold: Hold = (device) => {
      this.#held.push(device);
      return device;
    };
    try {
      await action((this.#port ??= this.#driver.open(hold, this.#lit)));
    } catch (error) {
      this.close();
      throw error;
    }
  }
}
