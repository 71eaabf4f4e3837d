/**
 * Writes in page mode: a run of columns within one page, after one byte for the page and one for each half of the column.
 *
 * The runs of each page are a shortest path over its changed spans, and optimal for that page. Pages go from the top,
 * and an address byte that can be left out between two pages is left out but not sought.
 */
import type { CommandWriter, Costs } from "#core";
import type { Plane } from "#diff/compare";
import { changedSpans, cheapestRuns, type Span } from "#diff/runs";

const SET_LOW_COLUMN = 0x00;
const SET_HIGH_COLUMN = 0x10;
const SET_PAGE = 0xb0;

export interface PageRuns {
  /** Addresses in the plane. */
  readonly runs: Span[];
  readonly cost: number;
}

export class PageWriter {
  readonly #firstColumn: number;
  readonly #costs: Costs;
  /** For the end of each span of a page, where the next one starts. */
  readonly #following = new Int32Array(129);
  #page = -1;
  #column = -1;
  /**
   * The column's high half while it can be relied on. The datasheets leave open whether setting the low half keeps the
   * pointer's high half or the one last sent, so it is known only while the two agree.
   */
  #high = -1;

  /** `firstColumn` is the RAM column at the left edge of the glass. */
  constructor(firstColumn: number, costs: Costs) {
    this.#firstColumn = firstColumn;
    this.#costs = costs;
  }

  forget(): void {
    this.#page = this.#column = this.#high = -1;
  }

  plan(ram: Plane, wanted: Plane): PageRuns {
    const { byte, select } = this.#costs;
    const open = 2 * (byte + select);
    const runs: Span[] = [];
    let cost = 0;
    for (let from = 0; from < ram.pixels.length; from += ram.width) {
      const spans = changedSpans(ram.pixels, wanted.pixels, { from, to: from + ram.width });
      if (spans.length === 0) continue;
      const following = this.#following;
      spans.forEach(({ end }, index) => (following[end - from] = spans[index + 1]?.start ?? 2 * ram.pixels.length));
      const high = (address: number) => (address - from + this.#firstColumn) >> 4;
      const price = (start: number, end: number) =>
        open + (end - start - (high(start) === high(following[end - from]) ? 1 : 0)) * byte;
      const page = cheapestRuns(spans, price, open / byte);
      runs.push(...page.runs);
      cost += byte + page.cost;
    }
    return { runs, cost };
  }

  write(out: CommandWriter, runs: readonly Span[], { pixels, width }: Plane): void {
    for (const { start, end } of runs) {
      const page = Math.floor(start / width);
      const column = (start % width) + this.#firstColumn;
      if (page !== this.#page || column !== this.#column) {
        if (page !== this.#page) out.command(SET_PAGE + page);
        out.command(SET_LOW_COLUMN + (column & 15));
        if (column >> 4 !== this.#high) out.command(SET_HIGH_COLUMN + (this.#high = column >> 4));
      }
      out.write("data", pixels, start, end);
      this.#page = page;
      this.#column = column + end - start;
      if (this.#column >> 4 !== this.#high) this.#high = -1;
    }
  }
}
