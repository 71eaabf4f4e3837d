import { setTimeout } from "node:timers/promises";
import { messageOf, type Panel } from "#core";
import { PROTOCOL_VERSION } from "../bridge/protocol.ts";
import type { BackpackBus, BusConfig, I2cBus, SpiBus } from "../wiring/buses.ts";
import { checkWiring, isInput, isTransport, linkOf, pinUses, type PinUse, type Wiring } from "../wiring/check.ts";
import { pinsOf, spiHertz, spiMode } from "../wiring/chips.ts";
import { demandFreeLine, openGpioChip } from "./linux/gpio-chip.ts";
import { requestOutputs } from "./linux/gpio-lines.ts";
import { loadHost, type Host } from "./linux/host.ts";
import { hex, I2cDevice, i2cTarget, type I2cTarget } from "./linux/i2c-device.ts";
import { checkSpiDevice, DEFAULT_SPI_DEVICE } from "./linux/spi-device.ts";
import { openLinuxInput, openTransport } from "./open.ts";

export interface Finding {
  readonly verdict: "ok" | "warning" | "problem";
  readonly subject: string;
  readonly text: string;
}

/** Returns what is in order, or throws what is not. */
type Check = (warn: (text: string) => void) => string | Promise<string>;

/** Milliseconds for a chip to come out of reset. */
const WAKING = 10;

/**
 * Checks every part of the wiring by itself, so that one run shows all faults. Nothing is drawn, and no line driven
 * but an I2C panel's reset.
 */
export async function diagnoseWiring(wiring: Wiring, root = ""): Promise<Finding[]> {
  const findings: Finding[] = [];
  const check = async (subject: string, run: Check) => {
    const warnings: Finding[] = [];
    try {
      const text = await run((warning) => warnings.push({ verdict: "warning", subject, text: warning }));
      findings.push({ verdict: "ok", subject, text }, ...warnings);
    } catch (error) {
      findings.push({ verdict: "problem", subject, text: messageOf(error) }, ...warnings);
    }
  };
  await check("wiring", (warn) => describeWiring(wiring, warn));
  if (findings[0].verdict === "problem") return findings;

  const { bus, inputs = [] } = wiring;
  if (!isTransport(bus) && bus.type !== "parallel") await check("bus", (warn) => checkBus(wiring, bus, root, warn));
  const lines = pinUses(wiring).filter(({ pin }) => typeof pin === "number");
  for (const name of new Set(lines.map(({ chip }) => chip))) {
    const uses = lines.filter(({ chip }) => chip === name);
    await check("gpio", async (warn) => checkLines(await loadHost(root), uses, bus, warn));
  }
  for (const input of inputs) {
    if (isInput(input) || input.type !== "evdev") continue;
    await check("input", async () => {
      await openLinuxInput(input, false, root);
      return `${input.device} can be read`;
    });
  }
  return findings;
}

function describeWiring(wiring: Wiring, warn: (text: string) => void): string {
  checkWiring(wiring);
  const { panel, bus, inputs = [] } = wiring;
  const keys = inputs.map((input) => (isInput(input) ? "your own input" : input.type)).join(", ") || "no inputs";
  if (isTransport(bus)) return `your own transport, which is not checked; ${keys}`;
  const { hasReset, highVolts, spiLimit = Infinity } = pinsOf(panel);
  if (hasReset && (bus.type === "spi" || bus.type === "parallel") && bus.reset === undefined) {
    warn('No reset line. Tie /RES high, or wire it and add "bus.reset": a restart then recovers from every state.');
  }
  if (bus.type === "spi" && spiHertz(panel, bus.hertz) > spiLimit) {
    warn(`The ${panel.controller.name} is rated for ${spiLimit} Hz. Lower "bus.hertz" if the picture has errors.`);
  }
  if (bus.type === "parallel" && highVolts) {
    warn(
      `On 5 V, the ${panel.controller.name} needs ${highVolts} V on its control pins, and GPIO lines give 3.3 V. ` +
        "Make sure that they go through a 5 V buffer such as a 74HCT245 (docs/wiring.md).",
    );
  }
  const link = bus.type === "bridge" || bus.type === "parallel" ? ` (${linkOf(bus, panel)})` : "";
  return `${bus.type}${link}; ${keys}`;
}

async function checkBus(wiring: Wiring, bus: BusConfig, root: string, warn: (text: string) => void): Promise<string> {
  if (bus.type === "spi") return checkSpi(await loadHost(root), bus, wiring.panel);
  if (bus.type !== "bridge" && bus.type !== "parallel") {
    const host = await loadHost(root);
    const reset = bus.type === "i2c" ? await leaveReset(host, bus) : undefined;
    try {
      return checkI2c(host, bus, warn);
    } finally {
      reset?.close();
    }
  }
  await (await openTransport(wiring, root)).close?.();
  return `the bridge answers, with protocol ${PROTOCOL_VERSION}`;
}

/** A chip in reset does not answer, and most of a Pi's lines are pulled down until a program takes them. */
async function leaveReset(host: Host, bus: I2cBus): Promise<{ close(): void } | undefined> {
  if (bus.reset === undefined || linesOfBus(bus).includes(bus.reset)) return undefined;
  try {
    const line = requestOutputs(host, bus.chip, { reset: [bus.reset, 1, "rests"] });
    await setTimeout(WAKING);
    return line;
  } catch {
    // The check of the lines says why.
    return undefined;
  }
}

function checkSpi(host: Host, { device = DEFAULT_SPI_DEVICE }: SpiBus, panel: Panel): string {
  checkSpiDevice(host, device, spiMode(panel));
  return `${device} can be used; SPI cannot tell whether a panel is there`;
}

function checkI2c(host: Host, bus: I2cBus | BackpackBus, warn: (text: string) => void): string {
  const target = i2cTarget(host.root, bus);
  const { path, address, hertz, knownHertz } = target;
  if (!knownHertz && !bus.hertz) warn(`The rate of ${path} is unknown, so ${hertz} Hz is assumed. Set "bus.hertz".`);
  else if (bus.type === "pcf8574" && hertz > 100e3) warn(`The PCF8574 is rated for 100000 Hz, and this is ${hertz}.`);
  if (knownHertz && bus.hertz && bus.hertz !== knownHertz) {
    warn(
      `${path} runs at ${knownHertz} Hz; "bus.hertz" does not change that.\n` +
        `On a Raspberry Pi, put dtparam=i2c_arm_baudrate=${bus.hertz} in /boot/firmware/config.txt.`,
    );
  }
  const device = new I2cDevice(host, target);
  try {
    if (device.answers()) return `a device answers at ${hex(address)} on ${path}, at ${hertz} Hz`;
  } finally {
    device.close();
  }
  const others = answeringAddresses(host, target, bus.type).map(hex).join(" and ");
  if (!others) throw device.unanswered();
  throw new Error(`Nothing answers at ${hex(address)} on ${path}, but something does at ${others}. Set "bus.address".`);
}

/** Asks only where a module of this kind can be strapped to answer. */
function answeringAddresses(host: Host, target: I2cTarget, type: (I2cBus | BackpackBus)["type"]): number[] {
  const eightFrom = (first: number) => Array.from({ length: 8 }, (_, index) => first + index);
  const possible = { i2c: [0x3c, 0x3d], mcp23008: eightFrom(0x20), pcf8574: [0x20, 0x38].flatMap(eightFrom) };
  return possible[type].filter((address) => {
    let device: I2cDevice | undefined;
    try {
      return (device = new I2cDevice(host, { ...target, address })).answers();
    } catch {
      // A kernel driver holds this address, so it is no panel of ours.
      return false;
    } finally {
      device?.close();
    }
  });
}

/** The header lines that a bus takes. The kernel lets a program request them, which silently cuts the bus off. */
function linesOfBus(bus: Wiring["bus"]): readonly number[] {
  if (isTransport(bus) || bus.type === "parallel" || bus.type === "bridge") return [];
  if (bus.type !== "spi") return (bus.device ?? "/dev/i2c-1") === "/dev/i2c-1" ? [2, 3] : [];
  const { device = DEFAULT_SPI_DEVICE } = bus;
  return device.includes("spidev0.") ? [10, 11] : device.includes("spidev1.") ? [20, 21] : [];
}

function checkLines(host: Host, uses: readonly PinUse[], bus: Wiring["bus"], warn: (text: string) => void): string {
  const chip = openGpioChip(host, uses[0].chip);
  const problems: string[] = [];
  for (const { field, pin } of uses) {
    const line = Number(pin);
    try {
      demandFreeLine(host, chip, line);
    } catch (error) {
      problems.push(`"${field}": ${messageOf(error)}`);
      continue;
    }
    if (!chip.isPiHeader) continue;
    if (line > 27)
      warn(`"${field}" is GPIO ${line}, which is not on the header. Use BCM numbers, as \`pinout\` shows.`);
    if (linesOfBus(bus).includes(line)) problems.push(`"${field}": GPIO ${line} carries the bus. Choose another line.`);
  }
  chip.close();
  if (problems.length > 0) throw new Error(problems.join("\n"));
  return `free on ${chip.label} (${chip.path}): ${uses.map(({ pin }) => pin).join(", ")}`;
}
