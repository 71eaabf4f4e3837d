import type { DecodedCommand } from "./types.ts";

/** Groups the bytes on the bus into the commands that a chip says they were. */
export class Listing {
  readonly #entries: { bytes: number[]; name: string; args: string }[] = [];
  #unclaimed: number[] = [];
  /** The data run that the last entry holds, if it holds one. */
  #run: { name: string; place: string; count: number; text: string } | undefined;

  /** A byte is on its way to the chip. */
  saw(byte: number): void {
    this.#unclaimed.push(byte);
  }

  /** The bytes since the last entry were this command. */
  command(name: string, args = ""): void {
    this.#entries.push({ bytes: this.#unclaimed, name, args });
    this.#unclaimed = [];
    this.#run = undefined;
  }

  /** The bytes since the last entry were further parameters of the command `name`. */
  amend(name: string, args: string): void {
    const last = this.#entries.at(-1);
    if (last?.name !== name) return this.command(name, args);
    last.bytes.push(...this.#unclaimed.splice(0));
    last.args = args;
  }

  /** A byte of data went to `place`. It joins the run before it; `char` is what it spells, if anything. */
  data(name: string, place: string, char = ""): void {
    const run = this.#run?.name === name ? this.#run : { name, place, count: 0, text: "" };
    run.text += char;
    const size = ++run.count === 1 ? "1 byte" : `${run.count} bytes`;
    const args = `${size} at ${run.place}${run.text && ` "${run.text}"`}`;
    // A write command that came just before, with no arguments yet, opens the run.
    if (run === this.#run || this.#entries.at(-1)?.args === "") this.amend(name, args);
    else this.command(name, args);
    this.#run = run;
  }

  /** The newest byte opens a command, and the bytes before it never became one. */
  cutShort(): void {
    const opcode = this.#unclaimed.splice(-1);
    if (this.#unclaimed.length > 0) this.command("unfinished");
    this.#unclaimed = opcode;
  }

  /** A wait or a reset. The bytes of a command that it interrupts stay with that command. */
  event(name: string, args = ""): void {
    this.#entries.push({ bytes: [], name, args });
    this.#run = undefined;
  }

  finish(): DecodedCommand[] {
    if (this.#unclaimed.length > 0) this.command("unfinished");
    return this.#entries;
  }
}
