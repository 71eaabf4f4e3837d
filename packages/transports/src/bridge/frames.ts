/** CRC-16/X-25. Its final inversion keeps a frame with a stray zero at the end from passing. */
export function crc16(bytes: Iterable<number>): number {
  let crc = 0xffff;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >> 1) ^ 0x8408 : crc >> 1;
  }
  return crc ^ 0xffff;
}

/** The most bytes between two zeros on the line: the size of one of the firmware's slots. */
export const FRAME_LIMIT = 128;
/** What is left of that after the stuffing byte and the checksum. */
export const MESSAGE_LIMIT = FRAME_LIMIT - 3;

/** Adds the checksum, removes zeros by consistent overhead byte stuffing (COBS), and ends the frame with a zero. */
export function encodeFrame(message: readonly number[]): Uint8Array {
  const crc = crc16(message);
  const frame = Uint8Array.of(0, ...message, crc & 0xff, crc >> 8, 0);
  // Each zero becomes the distance to the next. Frames are too short for a distance to overflow.
  for (let zero = 0; zero < frame.length - 1;) {
    const next = frame.indexOf(0, zero + 1);
    frame[zero] = next - zero;
    zero = next;
  }
  return frame;
}

/** Finds the intact messages in a stream of bytes. Damage costs the frame it is in, and at most one more. */
export class FrameReader {
  #frame: number[] = [];

  read(bytes: Uint8Array): number[][] {
    const messages: number[][] = [];
    for (const byte of bytes) {
      if (byte === 0) {
        const message = decode(this.#frame);
        if (message) messages.push(message);
        this.#frame = [];
      } else if (this.#frame.length <= FRAME_LIMIT) this.#frame.push(byte);
    }
    return messages;
  }
}

function decode(frame: number[]): number[] | undefined {
  if (frame.length < 4 || frame.length > FRAME_LIMIT) return undefined;
  let zero = 0;
  while (zero < frame.length) {
    const distance = frame[zero];
    frame[zero] = 0;
    zero += distance;
  }
  const message = frame.slice(1, -2);
  const [low, high] = frame.slice(-2);
  return zero === frame.length && crc16(message) === (low | (high << 8)) ? message : undefined;
}
