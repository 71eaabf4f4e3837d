import { closeSync, constants, openSync, statSync } from "node:fs";
import { DotwireError, messageOf } from "#core";
import { listDevices, readSystemFile } from "./host.ts";
import { codeOf } from "./libc.ts";

interface DeviceKind {
  readonly noun: string;
  readonly group: string;
  /** How a udev rule picks out its kind. */
  readonly udev: string;
  /** Where others of its kind are found. */
  readonly places: readonly (readonly [folder: string, names: RegExp])[];
  readonly ifMissing: string;
}

const KINDS = {
  spi: {
    noun: "an SPI device",
    group: "spi",
    udev: 'SUBSYSTEM=="spidev"',
    places: [["/dev", /^spidev/]],
    ifMissing: "On a Raspberry Pi, switch SPI on with: sudo raspi-config nonint do_spi 0",
  },
  i2c: {
    noun: "an I2C bus",
    group: "i2c",
    udev: 'SUBSYSTEM=="i2c-dev"',
    places: [["/dev", /^i2c-/]],
    ifMissing:
      "On a Raspberry Pi, switch I2C on with: sudo raspi-config nonint do_i2c 0\nElsewhere: sudo modprobe i2c-dev",
  },
  gpio: {
    noun: "a GPIO chip",
    group: "gpio",
    udev: 'SUBSYSTEM=="gpio"',
    places: [["/dev", /^gpiochip/]],
    ifMissing: "List the chips with: gpiodetect\nA container needs them passed in, as with --device /dev/gpiochip0",
  },
  input: {
    noun: "an input device",
    group: "input",
    udev: 'SUBSYSTEM=="input"',
    places: [
      ["/dev/input/by-id", /event/],
      ["/dev/input/by-path", /event/],
    ],
    ifMissing: "Plug it in, and find its path with: sudo evtest",
  },
  serial: {
    noun: "a serial port",
    group: "dialout",
    // The subsystem alone would take /dev/tty and /dev/ptmx away from everyone else.
    udev: 'SUBSYSTEM=="tty", KERNEL=="tty[A-Z]*[0-9]"',
    places: [
      ["/dev/serial/by-id", /./],
      ["/dev", /^(tty(ACM|USB)|cu\.(wch)?usb)/],
    ],
    ifMissing: "Plug the board in, with a cable that carries data.",
  },
} as const satisfies Record<string, DeviceKind>;

export type DeviceKindName = keyof typeof KINDS;

/** An open device file. */
export interface Device {
  readonly descriptor: number;
  /** Words a failed call on this device for the user. */
  explain(error: unknown): DotwireError;
  close(): void;
}

/** Opens a device and prepares it. If either fails, nothing stays open and the error names the fix. */
export function openDevice(root: string, kind: DeviceKindName, path: string, prepare?: (fd: number) => void): Device {
  const explain = (error: unknown) => explainDevice(root, kind, path, error);
  let descriptor: number | undefined;
  try {
    const flags = kind === "input" ? constants.O_RDONLY | constants.O_NONBLOCK : constants.O_RDWR;
    const opened = (descriptor = openSync(root + path, flags));
    prepare?.(opened);
    return { descriptor: opened, explain, close: () => closeSync(opened) };
  } catch (error) {
    if (descriptor !== undefined) closeSync(descriptor);
    throw explain(error);
  }
}

export function explainDevice(root: string, name: DeviceKindName, path: string, error: unknown): DotwireError {
  if (error instanceof DotwireError) return error;
  const kind: DeviceKind = KINDS[name];
  const others = kind.places.flatMap(([folder, names]) => listDevices(root, folder, names));
  const present = others.length ? `\nThis machine has: ${others.join(", ")}` : "";
  const say = (message: string) => new DotwireError(message, { cause: error });
  switch (codeOf(error)) {
    case "ENOENT":
      return say(`${path} does not exist. ${kind.ifMissing}${present}`);
    case "EACCES":
    case "EPERM":
      return say(`No permission to use ${path}. ${permissionFix(root, kind, path)}`);
    case "ENOTTY":
    case "EISDIR":
      return say(`${path} is not ${kind.noun}. Correct the path in the config.${present}`);
    case "EBUSY":
    case "EAGAIN":
      return say(`${path} is in use. Find the program that has it with: sudo fuser -v ${path}`);
    default:
      return say(`Cannot use ${path} (${messageOf(error)}). Check the wiring, and the kernel's log with: sudo dmesg`);
  }
}

function permissionFix(root: string, kind: DeviceKind, path: string): string {
  const { gid = 0, mode = 0 } = statSync(root + path, { throwIfNoEntry: false }) ?? {};
  const groups = (readSystemFile(root, "/etc/group")?.toString() ?? "").split("\n").map((line) => line.split(":"));
  const owner = groups.find((fields) => fields[2] === String(gid))?.[0];
  const join = (group: string) => `sudo usermod -aG ${group} $USER`;
  if (gid !== 0 && owner && mode & 0o060) return `Join its group, then log in again: ${join(owner)}`;
  const rule = `${kind.udev}, GROUP="${kind.group}", MODE="0660"`;
  return [
    "Give it to a group, join that, then log in again:",
    `sudo groupadd -f ${kind.group} && ${join(kind.group)}`,
    `echo '${rule}' | sudo tee /etc/udev/rules.d/60-dotwire-${kind.group}.rules`,
    "sudo udevadm control --reload && sudo udevadm trigger",
  ].join("\n");
}
