/** One event on the bus, before any SPI, I2C or nibble framing. */
export type BusEvent =
  | {
      /** The state of the select line. */
      readonly kind: "command" | "data";
      readonly bytes: Uint8Array;
      /** On a 4-bit bus, strobe only the high half of each byte, as the HD44780's start-up needs. */
      readonly highNibbleOnly?: boolean;
    }
  | { readonly kind: "wait"; readonly micros: number }
  /** A pulse on the reset line, if one is wired. The time the chip needs afterwards is a wait of its own. */
  | { readonly kind: "reset" };

export type Commands = readonly BusEvent[];

/** Past this many bytes, copying in bulk pays for the view that it needs. */
const LONG_WRITE = 64;

/** Collects bytes and waits, joining neighbours of one kind into one event. */
export class CommandWriter {
  #events: BusEvent[] = [];
  #buffer = new Uint8Array(64);
  #start = 0;
  #end = 0;
  #kind: "command" | "data" = "command";

  command(...bytes: number[]): this {
    return this.write("command", bytes);
  }

  data(...bytes: number[]): this {
    return this.write("data", bytes);
  }

  /** Appends `bytes[from..to)`. */
  write(kind: "command" | "data", bytes: ArrayLike<number>, from = 0, to: number = bytes.length): this {
    if (to <= from) return this;
    if (kind !== this.#kind) this.#closeRun();
    this.#kind = kind;
    this.#reserve(to - from);
    const buffer = this.#buffer;
    if (to - from > LONG_WRITE && bytes instanceof Uint8Array) buffer.set(bytes.subarray(from, to), this.#end);
    else for (let i = from, at = this.#end; i < to; i++) buffer[at++] = bytes[i];
    this.#end += to - from;
    return this;
  }

  /** A command of which a 4-bit bus carries only the high half. */
  highNibble(byte: number): this {
    return this.#push({ kind: "command", bytes: Uint8Array.of(byte), highNibbleOnly: true });
  }

  /** Waits, rounded up to whole microseconds. Zero or less adds nothing. */
  wait(micros: number): this {
    if (micros <= 0) return this;
    this.#closeRun();
    const last = this.#events.at(-1);
    const before = last?.kind === "wait" ? last.micros : 0;
    if (before) this.#events.pop();
    return this.#push({ kind: "wait", micros: before + Math.ceil(micros) });
  }

  reset(): this {
    return this.#push({ kind: "reset" });
  }

  /** Hands over what was written and starts afresh. */
  finish(): Commands {
    this.#closeRun();
    const events = this.#events;
    this.#events = [];
    return events;
  }

  #push(event: BusEvent): this {
    this.#closeRun();
    this.#events.push(event);
    return this;
  }

  #closeRun(): void {
    if (this.#end > this.#start)
      this.#events.push({ kind: this.#kind, bytes: this.#buffer.subarray(this.#start, this.#end) });
    this.#start = this.#end;
  }

  /** Finished events are views into the buffer, so it is replaced when full and never reused. */
  #reserve(count: number): void {
    if (this.#end + count <= this.#buffer.length) return;
    const open = this.#buffer.subarray(this.#start, this.#end);
    this.#buffer = new Uint8Array(Math.max(2 * (open.length + count), Math.min(2 * this.#buffer.length, 4096)));
    this.#buffer.set(open);
    this.#start = 0;
    this.#end = open.length;
  }
}

/** Command and data bytes together. */
export function countBytes(commands: Commands): number {
  let count = 0;
  for (const event of commands) if (event.kind === "command" || event.kind === "data") count += event.bytes.length;
  return count;
}
