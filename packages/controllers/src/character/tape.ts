import { CommandWriter, type Commands } from "#core";
import { wrap } from "./layout.ts";
import { allLines, SLOW_MICROS, type Link } from "./link.ts";
import { addressCommand, CGRAM, NOWHERE, placeAfter, type Step } from "./places.ts";

/**
 * Issues instructions while following the chip's registers and adding up the cost.
 * A fork records no bytes, so a plan is priced by the same code that later sends it.
 */
export class Tape {
  readonly link: Link;
  cost = 0;
  /** The place of the address counter. */
  pointer = NOWHERE;
  /** 0 while unknown. */
  step: Step | 0 = 0;
  autoShift = false;
  /** The lines that a shift moves. */
  mask: number;
  /** How many cells each line has moved left. Replaced, never changed, so forks share it. */
  shifts: readonly number[];
  #open: "command" | "data" | undefined;
  readonly #out: CommandWriter | undefined;

  constructor(link: Link, from?: Tape) {
    this.link = link;
    this.mask = from?.mask ?? allLines(link);
    this.shifts = from?.shifts ?? link.chip.layout.starts.map(() => 0);
    this.#out = from ? undefined : new CommandWriter();
  }

  fork(): Tape {
    const fork = new Tape(this.link, this);
    fork.pointer = this.pointer;
    fork.step = this.step;
    fork.autoShift = this.autoShift;
    fork.#open = this.#open;
    return fork;
  }

  /** Marks the end of a frame on a fork: the next byte opens a transfer. */
  idle(): this {
    this.#open = undefined;
    return this;
  }

  finish(): Commands {
    this.idle().cost = 0;
    return this.#out?.finish() ?? [];
  }

  /** Stops trusting the registers, after a start-up sequence that enabled all lines. */
  forget(): void {
    this.pointer = NOWHERE;
    this.step = 0;
    this.mask = allLines(this.link);
  }

  command(...bytes: readonly number[]): void {
    for (const byte of bytes) this.#send("command", byte);
  }

  /** A data byte that is an instruction's parameter, and no write to RAM. */
  parameter(byte: number): void {
    this.#send("data", byte);
  }

  /** One strobe, whatever the width of the bus. */
  highNibble(byte: number): void {
    this.#out?.highNibble(byte);
  }

  reset(): void {
    this.#out?.reset();
  }

  /** Waits for an execution time, stretched. */
  wait(micros: number): void {
    this.#pause(micros * this.link.stretch);
  }

  /** What `seek` would cost now, with the change back to data. */
  get seekCost(): number {
    return this.link.byte + (this.#open === "data" ? 2 : this.#open ? 0 : 1) * this.link.select;
  }

  seek(place: number): void {
    if (place === this.pointer) return;
    this.#send("command", addressCommand(this.link.chip.layout, place));
    this.pointer = place;
  }

  write(place: number, value: number): void {
    this.seek(place);
    this.#send("data", value);
    if (this.autoShift && place < CGRAM) this.#moved(this.step);
    this.pointer = placeAfter(this.link.chip, place, this.step || 1);
  }

  entryMode(step: Step, autoShift: boolean): void {
    if (step === this.step && autoShift === this.autoShift) return;
    this.#send("command", 0x04 | (step > 0 ? 2 : 0) | Number(autoShift));
    this.step = step;
    this.autoShift = autoShift;
  }

  selectLines(mask: number): void {
    if (mask === this.mask) return;
    this.command(...this.link.chip.shiftMask!(mask));
    this.mask = mask;
  }

  /** Moves the selected lines left, or right if `cells` is negative. */
  shift(cells: number): void {
    for (let count = Math.abs(cells); count > 0; count--) this.#send("command", cells > 0 ? 0x18 : 0x1c);
    if (cells) this.#moved(cells);
  }

  /** Undoes every shift. */
  home(): void {
    this.#slow(0x02);
  }

  /** Fills DDRAM with spaces and undoes every shift. */
  clear(): void {
    const shifted = this.shifts.some(Boolean);
    this.#slow(0x01);
    if (shifted && !this.link.chip.clearUnshifts) this.home();
  }

  #slow(byte: number): void {
    this.#send("command", byte, SLOW_MICROS * this.link.stretch);
    this.pointer = 0;
    this.shifts = this.shifts.map(() => 0);
    // Sources disagree on whether these two set the direction back to increment.
    if (this.step < 0) this.step = 0;
  }

  #moved(cells: number): void {
    const { length } = this.link.chip.layout;
    this.shifts = this.shifts.map((shift, line) => ((this.mask >> line) & 1 ? wrap(shift + cells, length) : shift));
  }

  #send(kind: "command" | "data", byte: number, pause = this.link.pause): void {
    const { costs } = this.link;
    this.cost += costs.byte + (!this.#open ? costs.transfer : this.#open === kind ? 0 : costs.select);
    this.#open = kind;
    this.#out?.write(kind, [byte]);
    if (pause) this.#pause(pause);
  }

  #pause(micros: number): void {
    this.cost += micros * this.link.costs.wait;
    this.#open = undefined;
    this.#out?.wait(micros);
  }
}
