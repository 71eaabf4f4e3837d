import { CommandWriter, type BackendSetup, type Commands, type NativeCircle, type NativeLine } from "#core";
import { drawingMicros, END_OF_COMMAND, MICROS, OPCODE, viewRegisters, type View } from "./chip.ts";
import type { Stroke } from "./prices.ts";

const END = Uint8Array.of(END_OF_COMMAND);
const ROM_FONT = 0x00;

function littleEndian(...words: number[]): number[] {
  const bytes: number[] = [];
  for (const word of words) bytes.push(word & 0xff, word >> 8);
  return bytes;
}

/** Encodes packets with their waits, and leaves out settings that the chip already has. Coordinates are memory's. */
export class Packets {
  readonly #out = new CommandWriter();
  readonly #setup: BackendSetup;
  /** Registers by address, and colours and charset by opcode. */
  readonly #known = new Map<number, number>();

  constructor(setup: BackendSetup) {
    this.#setup = setup;
  }

  get foreground(): number | undefined {
    return this.#known.get(OPCODE.foreground);
  }

  /** Stops trusting what the chip was told. */
  forget(): void {
    this.#known.clear();
  }

  finish(): Commands {
    return this.#out.finish();
  }

  reset(): void {
    this.#out.reset().wait(MICROS.reset * this.#setup.stretch);
  }

  /** Writes the control port by itself. */
  control(bits: number, micros = 0): void {
    this.#out.command(bits);
    this.#busy(micros);
  }

  send(bytes: readonly number[], micros = 0): void {
    this.#out.write("data", bytes).write("command", END);
    this.#busy(micros);
  }

  register(address: number, value: number, micros = 0): void {
    if (this.#changes(address, value)) this.send([OPCODE.writeRegister, address & 0xff, address >> 8, value], micros);
  }

  show(view: View, micros = 0): void {
    for (const [address, value] of viewRegisters(view)) this.register(address, value, micros);
  }

  /** How many packets `show` would send. */
  countToShow(view: View): number {
    return viewRegisters(view).filter(([address, value]) => this.#known.get(address) !== value).length;
  }

  stroke(opcode: number, { x, y, width, height, level }: Stroke): void {
    this.#colour(OPCODE.foreground, level);
    const corners =
      opcode === OPCODE.drawPixel ? littleEndian(x, y) : littleEndian(x, y, x + width - 1, y + height - 1);
    const pixels = opcode === OPCODE.drawRect ? 2 * (width + height) : width * height;
    this.send([opcode, ...corners], drawingMicros(pixels));
  }

  line({ x0, y0, x1, y1, level }: NativeLine): void {
    this.#colour(OPCODE.foreground, level);
    // No source says what a line does from right to left, or straight up.
    const ends = x0 < x1 || (x0 === x1 && y0 <= y1) ? littleEndian(x0, y0, x1, y1) : littleEndian(x1, y1, x0, y0);
    this.send([OPCODE.drawLine, ...ends], drawingMicros(Math.abs(x1 - x0) + Math.abs(y1 - y0) + 1));
  }

  circle({ x, y, radius, filled, level }: NativeCircle): void {
    this.#colour(OPCODE.foreground, level);
    const side = 2 * radius + 1;
    const opcode = filled ? OPCODE.fillCircle : OPCODE.drawCircle;
    this.send([opcode, ...littleEndian(x, y), radius], drawingMicros(filled ? side * side : 4 * side));
  }

  /** A row of the screen has 40 cells, so any string fits in a packet. */
  text(x: number, y: number, text: string, level: number, background: number): void {
    if (this.#changes(OPCODE.charset, ROM_FONT)) this.send([OPCODE.charset, ROM_FONT]);
    this.#colour(OPCODE.foreground, level);
    this.#colour(OPCODE.background, background);
    this.send([OPCODE.printAt, ...littleEndian(x, y)]);
    const codes = Array.from(text, (char) => char.charCodeAt(0));
    const head = codes.length === 1 ? [OPCODE.showChar] : [OPCODE.showString, codes.length];
    this.send([...head, ...codes], MICROS.character * codes.length);
  }

  /** Writes `bytes[0..count)` from a byte address on, in packets of at most `longest` data bytes. */
  write(address: number, bytes: Uint8Array, count: number, longest: number): void {
    this.send([OPCODE.setPointer, address & 0xff, (address >> 8) & 0xff, address >> 16]);
    for (let from = 0; from < count; from += longest) {
      const length = Math.min(longest, count - from);
      this.#out.write("data", [OPCODE.writeMemory, length]);
      this.#out.write("data", bytes, from, from + length).write("command", END);
      this.#busy(MICROS.writtenByte * length);
    }
  }

  #colour(opcode: number, level: number): void {
    if (this.#changes(opcode, level)) this.send([opcode, level, 0]);
  }

  #changes(key: number, value: number): boolean {
    if (this.#known.get(key) === value) return false;
    this.#known.set(key, value);
    return true;
  }

  /** The next byte takes its own time to arrive, which counts towards the wait. */
  #busy(micros: number): void {
    this.#out.wait(micros * this.#setup.stretch - this.#setup.bus.byteMicros);
  }
}
