// The structures are those of <linux/gpio.h>, ABI version 2. They are the same at 32 and 64 bits.
import { DotwireError } from "#core";
import { openDevice, type Device } from "./devices.ts";
import { listDevices, type Host } from "./host.ts";
import { codeOf } from "./libc.ts";

const GET_CHIP_INFO = 0x8044b401;
const GET_LINE_INFO = 0xc100b405;
const LINE_USED = 1;

const PI_5_LABEL = "pinctrl-rp1";
/** The chips behind the header of a Raspberry Pi 5, 4, and the older ones. Their numbers vary between kernels. */
const HEADER_LABELS = [PI_5_LABEL, "pinctrl-bcm2711", "pinctrl-bcm2835"];

export interface GpioChip extends Device {
  readonly path: string;
  readonly label: string;
  readonly lineCount: number;
  readonly isPiHeader: boolean;
  /** A Pi 5's lines are behind PCIe: a write returns before it arrives, and several may then arrive together. */
  readonly postsWrites: boolean;
}

function nameAt(buffer: Buffer, offset: number): string {
  return buffer.toString("utf8", offset, offset + 32).split("\0")[0];
}

function openPath({ libc, root }: Host, path: string): GpioChip {
  const info = Buffer.alloc(68);
  const device = openDevice(root, "gpio", path, (descriptor) => libc.ioctl(descriptor, GET_CHIP_INFO, info));
  const label = nameAt(info, 32);
  const [isPiHeader, postsWrites] = [HEADER_LABELS.includes(label), label === PI_5_LABEL];
  return { ...device, path, label, lineCount: info.readUInt32LE(64), isPiHeader, postsWrites };
}

/** Opens a chip by its label or path; by default, a Raspberry Pi's header. */
export function openGpioChip(host: Host, wanted: string | undefined): GpioChip {
  if (wanted?.startsWith("/")) return openPath(host, wanted);
  if (wanted && /^gpiochip\d+$/.test(wanted)) return openPath(host, `/dev/${wanted}`);
  const paths = listDevices(host.root, "/dev", /^gpiochip\d+$/);
  const labels = new Set<string>();
  let failure: unknown;
  for (const path of paths.length ? paths : ["/dev/gpiochip0"]) {
    try {
      const chip = openPath(host, path);
      if (wanted === undefined ? chip.isPiHeader : chip.label === wanted) return chip;
      labels.add(JSON.stringify(chip.label));
      chip.close();
    } catch (error) {
      failure ??= error;
    }
  }
  const problem = wanted ? `No GPIO chip has the label "${wanted}".` : "No GPIO chip is a Raspberry Pi's header.";
  throw failure ?? new DotwireError(`${problem} Set "chip" in the config to one of: ${[...labels].join(", ")}.`);
}

/** Throws, naming the holder and the fix, unless the line is there to be requested. */
export function demandFreeLine({ libc }: Host, chip: GpioChip, line: number): void {
  if (line >= chip.lineCount) {
    throw new DotwireError(`${chip.label} has no line ${line}. Use one from 0 to ${chip.lineCount - 1}.`);
  }
  const info = Buffer.alloc(256);
  info.writeUInt32LE(line, 64);
  try {
    libc.ioctl(chip.descriptor, GET_LINE_INFO, info);
  } catch (error) {
    if (codeOf(error) !== "EINVAL" && codeOf(error) !== "ENOTTY") throw chip.explain(error);
    throw new DotwireError("This kernel lacks version 2 of the GPIO interface. Update to Linux 5.10 or newer.");
  }
  if (!(info.readUInt32LE(72) & LINE_USED)) return;
  const holder = nameAt(info, 32);
  throw new DotwireError(
    `GPIO ${line} is in use by ${holder ? `"${holder}"` : "the kernel"}. ${howToFree(holder, line)}`,
  );
}

function howToFree(holder: string, line: number): string {
  if (holder === "sysfs")
    return "Find its number with: ls /sys/class/gpio\nThen write that to /sys/class/gpio/unexport.";
  if (holder.startsWith("spi0")) {
    const fix =
      line === 7 ? "put dtoverlay=spi0-1cs in /boot/firmware/config.txt" : "sudo raspi-config nonint do_spi 1";
    return `SPI holds it as a chip select. Choose another line, or free it: ${fix}`;
  }
  if (/^(onewire|w1)/.test(holder)) return "Choose another line, or free it: sudo raspi-config nonint do_onewire 1";
  const stop = "stop the program that holds it. Find that with: sudo lsof | grep gpio-line";
  if (holder === "dotwire") return `Another dotwire app is running, perhaps as a service; ${stop}`;
  return `Choose another line, remove its dtoverlay from /boot/firmware/config.txt, or ${stop}`;
}
