import { DotwireError } from "#core";

/** Six bits a character, the highest first. Bits are read straight from the text, so nothing is decoded ahead. */
const ALPHABET = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

function sextet(code: number): number {
  if (code >= 97) return code - 71;
  if (code === 95) return 63;
  if (code >= 65) return code - 65;
  return code === 45 ? 62 : code + 4;
}

/** How many bits `BitWriter.unsigned` takes for a value. */
export function unsignedLength(value: number): number {
  return 2 * (31 - Math.clz32(value + 1)) + 1;
}

export class BitWriter {
  private readonly characters: string[] = [];
  private pending = 0;
  private pendingCount = 0;

  bits(value: number, count: number): void {
    for (let bit = count - 1; bit >= 0; bit--) {
      this.pending = (this.pending << 1) | ((value >>> bit) & 1);
      if (++this.pendingCount < 6) continue;
      this.characters.push(ALPHABET[this.pending]);
      this.pending = this.pendingCount = 0;
    }
  }

  /** An exponential Golomb code: small values take few bits, and none is too large. */
  unsigned(value: number): void {
    const zeros = unsignedLength(value) >> 1;
    this.bits(0, zeros);
    this.bits(value + 1, zeros + 1);
  }

  signed(value: number): void {
    this.unsigned(value > 0 ? 2 * value - 1 : -2 * value);
  }

  finish(): string {
    this.bits(0, (6 - this.pendingCount) % 6);
    return this.characters.join("");
  }
}

export function damagedFont(): DotwireError {
  return new DotwireError("A font module is damaged. Generate it again with `dotwire font`.");
}

export class BitReader {
  /** In bits. */
  position = 0;
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  bits(count: number): number {
    if (this.position + count > this.text.length * 6) throw damagedFont();
    let value = 0;
    for (const end = this.position + count; this.position < end; this.position++) {
      const character = sextet(this.text.charCodeAt((this.position / 6) | 0));
      value = (value << 1) | ((character >> (5 - (this.position % 6))) & 1);
    }
    return value;
  }

  unsigned(): number {
    let zeros = 0;
    while (this.bits(1) === 0) if (++zeros > 24) throw damagedFont();
    return (1 << zeros) + this.bits(zeros) - 1;
  }

  signed(): number {
    const code = this.unsigned();
    return code % 2 === 1 ? (code + 1) / 2 : 0 - code / 2;
  }
}
