// The structures are those of <linux/spi/spidev.h>. They are the same at 32 and 64 bits.
import { DotwireError } from "#core";
import { openDevice, type Device } from "./devices.ts";
import { readSystemFile, type Host } from "./host.ts";
import { codeOf, type Libc } from "./libc.ts";

const READ_MODE = 0x80016b01;
const WRITE_MODE = 0x40016b01;
const ONE_MESSAGE = 0x40206b00;

export const DEFAULT_SPI_DEVICE = "/dev/spidev0.0";

/** Above this many microseconds, a call is worth handing to another thread. */
const LONGEST_BLOCKING_CALL = 500;

/** The driver rounds a transfer up to its DMA alignment, 128 bytes at most, before comparing it with its buffer. */
function messageLimit(root: string): number {
  const size = Number(readSystemFile(root, "/sys/module/spidev/parameters/bufsiz")?.toString()) || 4096;
  // 65535 bytes is the most that a Raspberry Pi's controller moves in one transfer.
  return size < 128 ? size : Math.min(size, 65535) & ~127;
}

/** The mode byte also clears the flags for lowest bit first and three wires, which another program may have left. */
function setMode(libc: Libc, descriptor: number, path: string, mode: number): void {
  try {
    libc.ioctl(descriptor, WRITE_MODE, Buffer.of(mode));
  } catch (error) {
    if (codeOf(error) !== "EINVAL") throw error;
    throw new DotwireError(`${path} cannot do SPI mode ${mode}. On a Raspberry Pi, use ${DEFAULT_SPI_DEVICE}.`);
  }
}

/** Throws unless the device can be opened and has the mode. Sends nothing, and leaves its mode as it was. */
export function checkSpiDevice({ libc, root }: Host, path: string, mode: 0 | 3): void {
  openDevice(root, "spi", path, (descriptor) => {
    const before = Buffer.alloc(1);
    libc.ioctl(descriptor, READ_MODE, before);
    if (before[0] === mode) return;
    setMode(libc, descriptor, path, mode);
    setMode(libc, descriptor, path, before[0]);
  }).close();
}

export class SpiDevice {
  readonly #host: Host;
  readonly #device: Device;
  readonly #hertz: number;
  /** The kernel is given this buffer's address, so it must lie outside the heap, where nothing moves it. */
  readonly #buffer: Buffer;
  readonly #transfer = Buffer.alloc(32);

  constructor(host: Host, path: string, mode: 0 | 3, hertz: number) {
    this.#host = host;
    this.#hertz = hertz;
    this.#buffer = Buffer.allocUnsafeSlow(messageLimit(host.root));
    this.#transfer.writeBigUInt64LE(host.libc.address(this.#buffer), 0);
    this.#transfer.writeUInt32LE(hertz, 20);
    this.#transfer.writeUInt8(8, 26);
    this.#device = openDevice(host.root, "spi", path, (fd) => setMode(host.libc, fd, path, mode));
  }

  /** Chip select rises between messages, so they are cut only at multiples of `unit` bytes. */
  async send(bytes: Uint8Array, unit = 1): Promise<void> {
    const { libc } = this.#host;
    const { descriptor } = this.#device;
    const limit = this.#buffer.length - (this.#buffer.length % unit);
    try {
      for (let start = 0; start < bytes.length; start += limit) {
        const part = bytes.subarray(start, start + limit);
        this.#buffer.set(part);
        this.#transfer.writeUInt32LE(part.length, 16);
        const isBrief = (8e6 * bytes.length) / this.#hertz <= LONGEST_BLOCKING_CALL;
        if (isBrief) libc.ioctl(descriptor, ONE_MESSAGE, this.#transfer);
        else await libc.ioctlAsync(descriptor, ONE_MESSAGE, this.#transfer);
      }
    } catch (error) {
      throw this.#device.explain(error);
    }
  }

  close(): void {
    this.#device.close();
  }
}
