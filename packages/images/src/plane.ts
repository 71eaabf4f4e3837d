import { DotwireError } from "#core";

// A packed plane is base64 of runs of bytes. docs/images.md gives the layout.
const SHORTEST_REPEAT = 3;
const LONGEST_REPEAT = 130;
const LONGEST_LITERAL = 128;

const stepOf = (bits: number) => 255 / ((1 << bits) - 1);

export function packPlane(values: Uint8Array): string {
  const bits = [1, 2, 4].find((few) => values.every((value) => value % stepOf(few) === 0)) ?? 8;
  const bytes = new Uint8Array(Math.ceil((values.length * bits) / 8));
  values.forEach((value, i) => (bytes[(i * bits) >> 3] |= (value / stepOf(bits)) << (8 - bits - ((i * bits) % 8))));

  let text = String.fromCharCode(bits);
  let literalFrom = 0;
  const closeLiteral = (end: number) => {
    if (end > literalFrom) text += String.fromCharCode(end - literalFrom - 1, ...bytes.subarray(literalFrom, end));
    literalFrom = end;
  };
  for (let at = 0; at < bytes.length;) {
    let length = 1;
    while (length < LONGEST_REPEAT && bytes[at + length] === bytes[at]) length++;
    if (length >= SHORTEST_REPEAT) {
      closeLiteral(at);
      text += String.fromCharCode(128 + length - SHORTEST_REPEAT, bytes[at]);
      literalFrom = at += length;
    } else if (++at - literalFrom === LONGEST_LITERAL) closeLiteral(at);
  }
  closeLiteral(bytes.length);
  return btoa(text);
}

export function unpackPlane(plane: string, count: number): Uint8Array {
  const damaged = () => new DotwireError("An image module is damaged. Convert the image again with `dotwire image`.");
  if (!/^[A-Za-z0-9+/]*={0,2}$/.test(plane) || plane.length % 4 !== 0) throw damaged();
  const text = atob(plane);
  const bits = text.charCodeAt(0);
  if (![1, 2, 4, 8].includes(bits)) throw damaged();
  const [step, highest] = [stepOf(bits), (1 << bits) - 1];
  const values = new Uint8Array(count);
  let filled = 0;
  let at = 1;
  while (at < text.length) {
    const head = text.charCodeAt(at++);
    const length = head < 128 ? head + 1 : head - 128 + SHORTEST_REPEAT;
    for (let i = 0; i < length; i++) {
      const byte = text.charCodeAt(head < 128 ? at + i : at);
      for (let shift = 8 - bits; shift >= 0; shift -= bits) values[filled++] = ((byte >> shift) & highest) * step;
    }
    at += head < 128 ? length : 1;
  }
  if (filled < count || filled >= count + 8 / bits || at > text.length) throw damaged();
  return values;
}
