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

  /** Removes the addresses that pass a test, and returns them ascending. The result lasts until the next call. */
  take(test?: (address: number) => boolean): Int32Array {
    const [words, list] = [this.#words, this.#list];
    let count = 0;
    for (let word = 0; word < words.length; word++) {
      for (let rest = words[word]; rest !== 0; rest &= rest - 1) {
        const bit = rest & -rest;
        const address = 32 * word + 31 - Math.clz32(bit);
        if (test && !test(address)) continue;
        words[word] ^= bit;
        list[count++] = address;
      }
    }
    return list.subarray(0, count);
  }
}
