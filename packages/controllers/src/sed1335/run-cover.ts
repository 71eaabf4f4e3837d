/**
 * Covers the bytes that must be written with runs along lines and down columns.
 *
 * A run costs `jump` plus its length, and may resend bytes that are right already. With lines alone the cover is
 * optimal. With columns too it is a heuristic: starting once from lines and once from columns, each line or column in
 * turn gets its cheapest cover while the others stay as they are (a shortest path), and the better result is kept.
 */

/** `length` bytes from `start`, `step` apart. */
export interface Run {
  readonly start: number;
  readonly length: number;
  readonly step: number;
}

export interface Cover {
  readonly runs: Run[];
  /** In bytes. */
  readonly cost: number;
}

/** One of the two ways to walk the addresses. */
interface Axis {
  readonly mark: number;
  readonly step: number;
  /** The addresses, line by line or column by column. */
  readonly order: Int32Array;
}

/** A cover this close to one byte an address is not worth improving. */
const TIGHT = 1.12;

export class RunCover {
  readonly #pitch: number;
  readonly #jump: number;
  readonly #columns: boolean;
  readonly #limit: number;
  /** For each address to be written, the mark of the axis that covers it; 0 elsewhere. */
  readonly #owner: Uint8Array;
  readonly #choices: Uint8Array;

  /**
   * `size` bounds the addresses. `jump` is what starting a run costs, in bytes. A cover that costs `limit` uses one
   * axis.
   */
  constructor(size: number, pitch: number, jump: number, columns: boolean, limit = Infinity) {
    this.#limit = limit;
    this.#pitch = pitch;
    this.#jump = jump;
    this.#columns = columns;
    this.#owner = new Uint8Array(size);
    this.#choices = new Uint8Array(size);
  }

  /** `addresses` ascend. */
  cover(addresses: Int32Array, linesOnly = false): Cover {
    if (addresses.length === 0) return { runs: [], cost: 0 };
    const lines = { mark: 1, step: 1, order: addresses };
    this.#assign(addresses, lines.mark);
    let best = this.#collect([lines]);
    if (this.#columns && !linesOnly && addresses.length > 1 && best.cost > TIGHT * addresses.length) {
      const columns = { mark: 2, step: this.#pitch, order: this.#byColumn(addresses) };
      const mixes = best.cost < this.#limit;
      for (const [first, second] of mixes
        ? [
            [lines, columns],
            [columns, lines],
          ]
        : [[columns, lines]]) {
        this.#assign(addresses, first.mark);
        if (mixes) {
          this.#improve(second, first);
          this.#improve(first, second);
        }
        const cover = this.#collect([lines, columns]);
        if (cover.cost < best.cost) best = cover;
      }
    }
    this.#assign(addresses, 0);
    return best;
  }

  #assign(addresses: Int32Array, mark: number): void {
    const owner = this.#owner;
    for (let i = 0; i < addresses.length; i++) owner[addresses[i]] = mark;
  }

  #byColumn(addresses: Int32Array): Int32Array {
    const pitch = this.#pitch;
    const next = new Int32Array(pitch + 1);
    for (let i = 0; i < addresses.length; i++) next[(addresses[i] % pitch) + 1]++;
    for (let column = 1; column < pitch; column++) next[column] += next[column - 1];
    const order = new Int32Array(addresses.length);
    for (let i = 0; i < addresses.length; i++) order[next[addresses[i] % pitch]++] = addresses[i];
    return order;
  }

  /** Re-decides, a stretch at a time, which addresses `axis` covers and which it leaves to `other`. */
  #improve(axis: Axis, other: Axis): void {
    const { order, step } = axis;
    const [owner, choices, open] = [this.#owner, this.#choices, this.#jump + 1];
    for (let first = 0, i = 0; first < order.length; first = i) {
      // The least cost so far, with the latest address inside a run and outside one.
      let inside = Infinity;
      let outside = 0;
      for (let distance = 0; i < order.length; i++) {
        if (i > first && (distance = this.#distance(order[i - 1], order[i], step)) > open) break;
        const least = Math.min(inside, outside);
        const extend = inside + distance <= least + open;
        choices[i] = (extend || inside <= outside ? 1 : 0) | (inside <= outside ? 2 : 0);
        inside = extend ? inside + distance : least + open;
        outside = least + this.#marginal(order[i], other);
      }
      for (let back = i - 1, covered = inside <= outside; back >= first; back--) {
        owner[order[back]] = covered ? axis.mark : other.mark;
        covered = (choices[back] & (covered ? 1 : 2)) !== 0;
      }
    }
  }

  /** What covering one more address adds to an axis. */
  #marginal(address: number, { mark, step }: Axis): number {
    const owner = this.#owner;
    const open = this.#jump + 1;
    let before = 1;
    let after = 1;
    for (let at = address - step; before < open && (at < 0 || owner[at] !== mark); at -= step) before++;
    for (let at = address + step; after < open && (at >= owner.length || owner[at] !== mark); at += step) after++;
    return Math.min(before, open) + Math.min(after, open) - Math.min(before + after, open);
  }

  /** Steps from one address to a later one; more than a run would bridge if they are not in line. */
  #distance(from: number, to: number, step: number): number {
    if (step === 1) return to - from;
    return to > from && (to - from) % step === 0 ? (to - from) / step : 0x10000;
  }

  #collect(axes: readonly Axis[]): Cover {
    const [owner, jump] = [this.#owner, this.#jump];
    const runs: Run[] = [];
    let cost = 0;
    for (const { mark, step, order } of axes) {
      let run: { start: number; length: number; step: number } | undefined;
      for (let i = 0, last = 0; i < order.length; i++) {
        if (owner[order[i]] !== mark) continue;
        const distance = this.#distance(last, order[i], step);
        last = order[i];
        if (run && distance <= jump + 1) {
          run.length += distance;
          cost += distance;
        } else {
          runs.push((run = { start: last, length: 1, step }));
          cost += jump + 1;
        }
      }
    }
    // Using both axes takes a change of direction.
    return { runs, cost: runs.length > 0 && runs[0].step !== runs[runs.length - 1].step ? cost + 1 : cost };
  }
}
