const MAX_CODES = 4096;

/**
 * Unpacks a GIF frame's colour indexes, from the code size at `offset` and the blocks after it.
 * omggif has such a decoder, but a damaged stream can make it loop for ever or pass unnoticed.
 */
export function unpackLzw(bytes: Uint8Array, offset: number, count: number): Uint8Array {
  const rootBits = bytes[offset];
  if (!(rootBits >= 1 && rootBits <= 8)) throw new Error("a frame's code size is wrong");
  const clear = 1 << rootBits;
  const output = new Uint8Array(count);
  // Every table entry has been output before, so it is kept as a place in the output and a length.
  const starts = new Uint32Array(MAX_CODES);
  const lengths = new Uint16Array(MAX_CODES);
  let [next, width, written, previous] = [clear + 2, rootBits + 1, 0, 0];
  let [at, blockLeft, bits, bitCount] = [offset + 1, 0, 0, 0];
  while (written < count) {
    for (; bitCount < width; bitCount += 8, blockLeft--) {
      blockLeft ||= bytes[at++];
      if (!blockLeft) throw new Error("a frame ends early");
      bits |= bytes[at++] << bitCount;
    }
    const code = bits & ((1 << width) - 1);
    bits >>= width;
    bitCount -= width;
    if (code === clear) {
      [next, width, previous] = [clear + 2, rootBits + 1, 0];
      continue;
    }
    if (previous && next < MAX_CODES) {
      starts[next] = written - previous;
      lengths[next++] = previous + 1;
    }
    if (code === clear + 1 || code >= next) throw new Error("a frame's data is damaged");
    if (next >= 1 << width && width < 12) width++;
    previous = code < clear ? 1 : lengths[code];
    if (code < clear) output[written] = code;
    else for (let i = 0; i < previous; i++) output[written + i] = output[starts[code] + i];
    written += previous;
  }
  return output;
}
