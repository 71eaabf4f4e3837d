/** Bytes to be written to RAM, in any order, each address once. */
export class Writes {
  /** Each is an address times 256 plus its byte. */
  readonly entries: number[] = [];

  add(address: number, byte: number): void {
    this.entries.push((address << 8) | byte);
  }

  /** The addresses, ascending. */
  addresses(): Int32Array {
    const { entries } = this;
    const addresses = new Int32Array(entries.length);
    for (let i = 0; i < entries.length; i++) addresses[i] = entries[i] >> 8;
    return addresses.sort();
  }

  applyTo(ram: Uint16Array): void {
    for (const entry of this.entries) ram[entry >> 8] = entry & 0xff;
  }

  /** Those whose address passes a test, and the rest. */
  partition(test: (address: number) => boolean): [Writes, Writes] {
    const [passed, failed] = [new Writes(), new Writes()];
    for (const entry of this.entries) (test(entry >> 8) ? passed : failed).entries.push(entry);
    return [passed, failed];
  }
}
