import { readSync, realpathSync } from "node:fs";
import { basename } from "node:path";
import { DotwireError } from "#core";
import type { BackpackBus, I2cBus } from "../../wiring/buses.ts";
import { openDevice, type Device } from "./devices.ts";
import { readSystemFile, type Host } from "./host.ts";
import { codeOf } from "./libc.ts";

// From <linux/i2c-dev.h> and <linux/i2c.h>.
const SET_ADDRESS = 0x0703;
const GET_FUNCTIONS = 0x0705;
const PLAIN_TRANSFERS = 1;
/** i2c-dev cuts a longer write short. */
const DRIVER_LIMIT = 8192;

/** Microseconds. Adapters time out on long transfers, and other devices share the bus. */
const LONGEST_TRANSFER = 100_000;
const DEFAULT_ADDRESSES = { i2c: 0x3c, pcf8574: 0x27, mcp23008: 0x20 };
/** Drivers differ in how they report a missing acknowledge. */
const UNANSWERED = ["ENXIO", "EREMOTEIO", "EIO"];
/** From a transfer, these speak of the wires and not of another program. */
const JAMMED = ["EAGAIN", "EBUSY", "ETIMEDOUT"];

export interface I2cTarget {
  readonly path: string;
  readonly address: number;
  readonly hertz: number;
  /** The device tree's rate, where there is one. */
  readonly knownHertz?: number;
}

/** Too high a rate only costs time, while too low a one would outrun the chip, so the higher claim wins. */
export function i2cTarget(root: string, bus: I2cBus | BackpackBus): I2cTarget {
  const { device: path = "/dev/i2c-1", address = DEFAULT_ADDRESSES[bus.type] } = bus;
  const property = readSystemFile(root, `/sys/class/i2c-dev/${nameOf(root, path)}/device/of_node/clock-frequency`);
  const knownHertz = property?.length === 4 ? property.readUInt32BE() : undefined;
  return { path, address, knownHertz, hertz: Math.max(bus.hertz ?? 0, knownHertz ?? 0) || 400e3 };
}

function nameOf(root: string, path: string): string {
  try {
    return basename(realpathSync(root + path));
  } catch {
    return basename(path);
  }
}

export const hex = (address: number) => `0x${address.toString(16).padStart(2, "0")}`;

export class I2cDevice {
  readonly #host: Host;
  readonly #target: I2cTarget;
  readonly #device: Device;

  constructor(host: Host, target: I2cTarget) {
    const { path, address } = target;
    this.#host = host;
    this.#target = target;
    this.#device = openDevice(host.root, "i2c", path, (descriptor) => {
      const functions = Buffer.alloc(8);
      host.libc.ioctl(descriptor, GET_FUNCTIONS, functions);
      if (!(functions[0] & PLAIN_TRANSFERS)) {
        throw new DotwireError(`${path} can do only SMBus commands. Use a bus that can do plain I2C transfers.`);
      }
      try {
        host.libc.ioctl(descriptor, SET_ADDRESS, address);
      } catch (error) {
        if (codeOf(error) !== "EBUSY") throw error;
        throw new DotwireError(
          `A kernel driver holds address ${hex(address)} on ${path}. Remove its dtoverlay from /boot/firmware/config.txt.`,
        );
      }
    });
  }

  /** One transfer where it fits. A longer run is cut at even offsets, and each part opens with `header`. */
  async send(bytes: Uint8Array, header: readonly number[] = []): Promise<void> {
    const limit = Math.floor(Math.min(DRIVER_LIMIT - 2, (LONGEST_TRANSFER * this.#target.hertz) / 9e6)) & ~1;
    for (let start = 0; start < bytes.length; start += limit) {
      const transfer = Buffer.concat([Buffer.from(header), bytes.subarray(start, start + limit)]);
      try {
        const count = await this.#host.libc.writeAsync(this.#device.descriptor, transfer);
        if (count !== transfer.length) throw new Error(`only ${count} of ${transfer.length} bytes went out`);
      } catch (error) {
        throw this.#explain(error);
      }
    }
  }

  /** Sends the address alone or, where the adapter cannot, reads one byte. Neither changes anything in a panel. */
  answers(): boolean {
    const { descriptor } = this.#device;
    try {
      try {
        this.#host.libc.write(descriptor, Buffer.alloc(1).subarray(0, 0));
      } catch (error) {
        if (codeOf(error) !== "ENOTSUP") throw error;
        readSync(descriptor, Buffer.alloc(1));
      }
      return true;
    } catch (error) {
      if (UNANSWERED.includes(codeOf(error) ?? "")) return false;
      throw this.#explain(error);
    }
  }

  unanswered(): DotwireError {
    const { path, address } = this.#target;
    const number = /\d+$/.exec(nameOf(this.#host.root, path))?.[0] ?? "BUS";
    return new DotwireError(
      `Nothing answers at ${hex(address)} on ${path}. Check SDA, SCL and power, and find the address with: i2cdetect -y ${number}`,
    );
  }

  close(): void {
    this.#device.close();
  }

  #explain(error: unknown): DotwireError {
    const code = codeOf(error) ?? "";
    if (UNANSWERED.includes(code)) return this.unanswered();
    if (!JAMMED.includes(code)) return this.#device.explain(error);
    return new DotwireError(
      `Something holds ${this.#target.path} low (${code}). Look for a short, missing pull-ups or a module without power.`,
    );
  }
}
