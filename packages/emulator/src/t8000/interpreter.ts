import type { Board } from "../board.ts";
import { hex } from "../chip.ts";
import { labelled, unknownCommand } from "../command-decoder.ts";
import { Canvas, charOf } from "./canvas.ts";
import type { Registers } from "./registers.ts";

const DRAW_MICROS = 35;
const PIXEL_MICROS = 0.065;
const CHARACTER_MICROS = 120;
const WRITE_MICROS = 3.5;
/** The most that any driver is known to send in one write_mem. */
const PROVEN_WRITE = 48;
const CLOCK_KEY = [0x69, 0x45, 0x61, 0x67, 0x6c, 0x65];
const GB2312 = 4;
/** Width and height by character set. */
const CELLS = [
  [8, 8],
  [8, 8],
  [8, 16],
  [16, 16],
  [16, 16],
];

interface Opcode {
  readonly name: string;
  readonly labels: readonly string[];
  /** The bytes of each fixed parameter, low byte first. */
  readonly sizes: readonly number[];
  /** The numbers of bytes that may follow the fixed parameters. Default: none. */
  readonly tail?: (values: readonly number[]) => number[];
  readonly run: (values: readonly number[], tail: Uint8Array) => unknown;
}

/** `fields` is a list such as `x:2 y:2 radius:1`. */
function opcode(name: string, fields: string, run: Opcode["run"], tail?: Opcode["tail"]): Opcode {
  const pairs = fields ? fields.split(" ").map((field) => field.split(":")) : [];
  return { name, labels: pairs.map(([label]) => label), sizes: pairs.map(([, size]) => Number(size)), run, tail };
}

/** Carries out whole packets. */
export class Interpreter {
  foreground = 0;
  background = 0;
  charset = 0;
  pointer = 0;
  #pointerKnown = false;
  #print = [0, 0];
  readonly #board: Board;
  readonly #memory: Uint8Array;
  readonly #registers: Registers;
  readonly #opcodes: Partial<Record<number, Opcode>>;

  constructor(board: Board, memory: Uint8Array, registers: Registers, control: (value: number) => void) {
    this.#board = board;
    this.#memory = memory;
    this.#registers = registers;
    this.#opcodes = { 0x00: opcode("set_control", "value$:1", ([value]) => control(value)), ...this.#table() };
  }

  run(packet: Uint8Array): void {
    const known = this.#opcodes[packet[0]];
    if (!known) return unknownCommand(this.#board, packet[0]);
    let at = 1;
    const values = known.sizes.map((size) => {
      let value = 0;
      for (let shift = 0; shift < 8 * size; shift += 8) value |= packet[at++] << shift;
      return value;
    });
    const lengths = (known.tail?.(values) ?? [0]).map((tail) => at + tail);
    const tail = packet.subarray(at);
    const spelt = packet[0] >> 1 === 0x0b;
    this.#board.listing?.command(
      known.name,
      spelt ? `"${Array.from(tail, charOf).join("")}"` : labelled(known.labels, values),
    );
    if (!lengths.includes(packet.length)) {
      return this.#board.complain(`a ${known.name} packet has ${packet.length} bytes, not ${lengths.join(" or ")}`);
    }
    // Whether the pointer survives other opcodes is unknown, so a driver may not count on it.
    if (packet[0] !== 0x84) this.#pointerKnown = packet[0] === 0x81;
    known.run(values, tail);
  }

  #table(): Partial<Record<number, Opcode>> {
    const board = this.#board;
    const corners = "x0:2 y0:2 x1:2 y1:2";
    const charBytes = () => (CELLS[this.charset][0] === 16 ? [1, 2] : [1]);
    const circle = (name: string, filled: boolean) =>
      this.#drawing(name, "x:2 y:2 radius:1", (on, [x, y, radius]) => on.circle(x, y, radius, filled, this.foreground));
    const rectangle = (name: string, method: "fill" | "outline") =>
      this.#drawing(name, corners, (on, [x0, y0, x1, y1]) => {
        if (x0 > x1 || y0 > y1) board.complain(`the corners ${x0},${y0} and ${x1},${y1} of ${name} are out of order`);
        else on[method](x0, y0, x1, y1, this.foreground);
      });
    return {
      0x10: opcode("charset_config", "set:1", ([set]) => {
        this.charset = set < CELLS.length ? set : 0;
        board.demandRange("the character set", set, 0, CELLS.length - 1);
      }),
      0x12: opcode("set_print_coord", "x:2 y:2", (point) => (this.#print = [...point])),
      0x14: opcode("set_font_fgcolor", "colour:2", ([colour]) => (this.foreground = colour)),
      0x15: opcode("set_font_bgcolor", "colour:2", ([colour]) => (this.background = colour)),
      0x16: opcode("show_char", "", (_, text) => this.#show(1, text), charBytes),
      0x17: opcode(
        "show_string",
        "count:1",
        ([count], text) => this.#show(count, text),
        ([count]) => charBytes().map((size) => size * count),
      ),
      0x20: opcode("td_fgcolor", "colour:2", ([colour]) => (this.foreground = colour)),
      0x23: this.#drawing("draw_pixel", "x:2 y:2", (on, [x, y]) => on.pixel(x, y, this.foreground)),
      0x24: this.#drawing("draw_line", corners, (on, [x0, y0, x1, y1]) =>
        on.line(x0, y0, x1, y1, this.foreground, !board.broken.has("lines")),
      ),
      0x26: rectangle("draw_rect", "outline"),
      0x27: rectangle("fill_rect", "fill"),
      0x28: circle("draw_circle", false),
      0x29: circle("fill_circle", true),
      0x81: opcode("set_mem_ptr", "address$:3", ([address]) => (this.pointer = address)),
      0x82: opcode("read_reg", "register$:2", () => board.complain("read_reg exists only for a serial host")),
      0x83: opcode("write_reg", "register$:2 value$:1", ([address, value]) => {
        if (!this.#registers.set(address, value)) board.complain(`there is no writable register ${hex(address, 4)}`);
      }),
      0x84: opcode(
        "write_mem",
        "count:1",
        (_, data) => this.#store(data),
        ([count]) => [count],
      ),
      0x8f: opcode("mem_clk_en", "_:1 ".repeat(6).trim(), (key) => {
        if (key.some((byte, index) => byte !== CLOCK_KEY[index])) board.complain("mem_clk_en has the wrong key");
      }),
    };
  }

  #drawing(name: string, fields: string, draw: (canvas: Canvas, values: readonly number[]) => void): Opcode {
    return opcode(name, fields, (values) => {
      const canvas = new Canvas(this.#memory, this.#registers);
      draw(canvas, values);
      this.#board.execute(name, DRAW_MICROS + PIXEL_MICROS * canvas.drawn);
      if (canvas.clipped) this.#board.complain(`${name} ${values.join(",")} reaches outside the virtual display`);
    });
  }

  #show(count: number, text: Uint8Array): void {
    const canvas = new Canvas(this.#memory, this.#registers);
    const ascii = text.length === count && (this.charset === 0 || this.charset === GB2312);
    const cell = ascii && this.charset === GB2312 ? [8, 16] : CELLS[this.charset];
    for (let index = 0; index < count; index++, this.#print[0] += cell[0]) {
      const [x, y] = this.#print;
      canvas.character(x, y, cell, ascii ? text[index] : undefined, [this.background, this.foreground]);
    }
    this.#board.execute("text", CHARACTER_MICROS * count);
    if (canvas.clipped) this.#board.complain("text reaches outside the virtual display");
  }

  #store(data: Uint8Array): void {
    const { broken } = this.#board;
    const start = this.pointer;
    // A 16-bit memory that cannot take single bytes drops the low address bit, and an odd last byte.
    const whole = broken.has("unaligned-writes") ? ~1 : ~0;
    const count = (broken.has("long-writes") ? Math.min(data.length, PROVEN_WRITE) : data.length) & whole;
    for (let i = 0; i < count; i++) this.#memory[((start & whole) + i) & (this.#memory.length - 1)] = data[i];
    this.pointer += data.length;
    this.#board.execute("write_mem", WRITE_MICROS * data.length);
    if (this.pointer > this.#memory.length) this.#board.complain(`write_mem at ${hex(start, 5)} runs past the memory`);
    else if (!this.#pointerKnown) this.#board.complain("write_mem needs a set_mem_ptr after any other opcode");
  }
}
