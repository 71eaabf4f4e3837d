/** Smaller fonts are done before a bar could be read. */
const MIN_GLYPHS = 2000;
const BAR_WIDTH = 30;
const CLEAR_LINE = "\r\x1b[K";

export interface ProgressBar {
  readonly update: (done: number, total: number) => void;
  clear(): void;
}

/** A bar on one line of a terminal. A pipe or a log file gets nothing. */
export function progressBar(stream: Pick<NodeJS.WriteStream, "isTTY" | "write">): ProgressBar {
  let shown: number | undefined;
  return {
    update(done, total) {
      const percent = Math.floor((done * 100) / total);
      if (!stream.isTTY || total < MIN_GLYPHS || percent === shown) return;
      shown = percent;
      const bar = "#".repeat((done * BAR_WIDTH) / total).padEnd(BAR_WIDTH, "-");
      stream.write(`${CLEAR_LINE}[${bar}] ${percent}% ${done}/${total} glyphs`);
    },
    clear() {
      if (shown !== undefined) stream.write(CLEAR_LINE);
    },
  };
}
