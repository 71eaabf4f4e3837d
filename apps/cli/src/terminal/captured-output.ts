import { stripVTControlCharacters } from "node:util";
import { printable } from "#core";

const KEPT_LINES = 1000;
const LONGEST_LINE = 10_000;

/** Holds back what the process prints, so that an app's `console.log` does not tear the picture. */
export class CapturedOutput {
  readonly #lines: { readonly stream: NodeJS.WriteStream; text: string; isHidden?: boolean }[] = [];
  readonly #restorers: (() => void)[];
  #dropped = 0;

  constructor(onChange: () => void) {
    this.#restorers = [process.stdout, process.stderr].map((stream) => {
      const original = stream.write.bind(stream);
      stream.write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
        this.#add(stream, typeof chunk === "string" ? chunk : Buffer.from(chunk).toString());
        onChange();
        const done = rest.at(-1);
        if (typeof done === "function") process.nextTick(done);
        return true;
      };
      return () => (stream.write = original);
    });
  }

  /** The latest lines, as plain text. */
  latest(count: number): string[] {
    const lines = this.#lines.slice(Math.max(0, this.#lines.length - count));
    return lines.filter(({ isHidden }) => !isHidden).map(({ text }) => plain(text).trimEnd());
  }

  /** Leaves the lines so far out of `latest`. They are still printed on release. */
  hide(): void {
    for (const line of this.#lines) line.isHidden = true;
  }

  /** Stops capturing, and prints what was held back. */
  release(): void {
    for (const restore of this.#restorers) restore();
    if (this.#dropped > 0) process.stderr.write(`dotwire: ${this.#dropped} earlier lines of output were dropped\n`);
    for (const { stream, text } of this.#lines.splice(0)) stream.write(text.endsWith("\n") ? text : `${text}\n`);
  }

  #add(stream: NodeJS.WriteStream, chunk: string): void {
    for (const text of chunk.split(/(?<=\n)/)) {
      const last = this.#lines.at(-1);
      const isOpen = last?.stream === stream && !last.isHidden && !last.text.endsWith("\n");
      if (isOpen && last.text.length < LONGEST_LINE) last.text += text;
      else this.#lines.push({ stream, text });
    }
    this.#dropped += this.#lines.splice(0, this.#lines.length - KEPT_LINES).length;
  }
}

/** One line of text that cannot move the cursor or change colours. */
export function plain(text: string): string {
  return printable(stripVTControlCharacters(text).replace(/[\t\n\r]/g, " "));
}
