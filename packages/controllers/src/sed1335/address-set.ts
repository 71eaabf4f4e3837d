import type { Span } from "#diff/runs";

/** A set of RAM addresses that gives them back in order, without sorting. */
export class AddressSet {
  readonly #words: Int32Array;
  readonly #list: Int32Array;

  constructor(size: number) {
    this.#words = new Int32Array((size + 31) >> 5);
    this.#list = new Int32Array(size);
  }

  add(address: number): void {
    this.#words[address >> 5] |= 1 << (address & 31);
  }

  /**
   * Removes the addresses outside the `spared` spans, and returns them ascending. The result lasts until the next call.
   */
  take(spared: readonly Span[] = []): Int32Array {
    const [words, list] = [this.#words, this.#list];
    let count = 0;
    for (let word = 0; word < words.length; word++) {
      if (words[word] === 0) continue;
      let rest = words[word];
      for (const { start, end } of spared) rest &= bitsBelow(start - 32 * word) | ~bitsBelow(end - 32 * word);
      words[word] ^= rest;
      for (; rest !== 0; rest &= rest - 1) list[count++] = 32 * word + 31 - Math.clz32(rest & -rest);
    }
    return list.subarray(0, count);
  }
}

function bitsBelow(bit: number): number {
  return bit <= 0 ? 0 : bit >= 32 ? -1 : ~(-1 << bit);
}
