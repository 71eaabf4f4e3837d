import { KEYS, type Key } from "#core";
import type * as Wiring from "#transports/node";
import { isRecord } from "../json.ts";
import { between, choice, fields, flag, list, optional, rule, table, text, typed, whole } from "./rules.ts";
import type { Rule, Rules } from "./rules.ts";

const line = whole(0, 65535, "a GPIO line number (on a Raspberry Pi the BCM number, not the header position)");
const optionalLine = optional(line);
const chip = optional(text("a GPIO chip's label or path, as gpiodetect lists them"));
const device = text("the path of a device");
const hertz = optional(whole(1e3, 1e8, "a rate in hertz from 1000 to 100000000"));
/** Already checked, when it picked the other rules. */
const type: Rule = () => {};

const sideLines = { chip, reset: optionalLine, backlight: optionalLine };
const i2cDevice = {
  type,
  device: optional(device),
  address: optional(whole(0x08, 0x77, "a 7-bit address from 0x08 to 0x77; halve an 8-bit one, so 0x78 becomes 0x3c")),
  hertz,
};

const portBit = whole(0, 7);
const backpackMap = fields<Wiring.BackpackMap>({
  rs: portBit,
  e: portBit,
  data: list(portBit, "the four port bits of DB4 to DB7", (length) => length === 4),
  backlight: optional(portBit),
  backlightActiveLow: flag,
});
const backpackName = choice("common", "lcm1602", "mjkdz", "electrofun", "adafruit");
const backpack = fields<Wiring.BackpackBus>({
  ...i2cDevice,
  board: optional((value, path) => (isRecord(value) ? backpackMap : backpackName)(value, path)),
});

const buses: Record<Wiring.BusConfig["type"], Rule> = {
  spi: fields<Wiring.SpiBus>({ type, device: optional(device), hertz, dc: optionalLine, ...sideLines }),
  i2c: fields<Wiring.I2cBus>({ ...i2cDevice, ...sideLines }),
  pcf8574: backpack,
  mcp23008: backpack,
  parallel: fields<Wiring.ParallelBus>({
    type,
    data: list(line, "the eight lines of DB0 to DB7, or the four of DB4 to DB7", (length) => [4, 8].includes(length)),
    dc: line,
    wr: optionalLine,
    rd: optionalLine,
    e: optionalLine,
    rw: optionalLine,
    cs: optionalLine,
    ...sideLines,
  }),
  bridge: fields<Wiring.BridgeBus>({
    type,
    device: text('the board\'s serial port, such as "/dev/ttyACM0" or "COM3"'),
    link: optional(choice("spi", "8080", "6800", "4-bit")),
    hertz,
    baud: optional(whole(9600, 1e6)),
    rd: flag,
  }),
};

const bridgePin = rule('a GPIO line number, or a bridge pin from "A1" to "A5"', (value) =>
  typeof value === "string" ? /^A[1-5]$/.test(value) : false,
);
const pin: Rule = (value, path) => (typeof value === "number" ? line : bridgePin)(value, path);
const milliseconds = (least: number, most: number) => optional(between(least, most, "milliseconds"));
const keyTiming = {
  repeatAfter: milliseconds(0, 60_000),
  repeatEvery: milliseconds(10, 60_000),
  longPress: milliseconds(0, 60_000),
};
const contacts = { chip, activeLow: flag, debounce: milliseconds(0, 100), ...keyTiming };
const pinsByKey = fields(Object.fromEntries(KEYS.map((key) => [key, optional(pin)])) as Rules<Record<Key, unknown>>);
const somePin = rule(
  "at least one button, such as { enter: 13 }",
  (value) => isRecord(value) && Object.values(value).some((entry) => entry !== undefined),
);

const inputs: Record<Wiring.InputConfig["type"], Rule> = {
  buttons: fields<Wiring.ButtonsInput>({
    type,
    pins: (value, path) => [somePin, pinsByKey].forEach((check) => check(value, path)),
    ...contacts,
  }),
  encoder: fields<Wiring.EncoderInput>({
    type,
    a: pin,
    b: pin,
    enter: optional(pin),
    edges: optional(choice(1, 2, 4)),
    reverse: flag,
    ...contacts,
  }),
  evdev: fields<Wiring.EvdevInput>({
    type,
    device,
    keys: optional(
      table(choice(...KEYS), 'keys by their codes, such as { 57: "enter" }', (name) => /^\d+$/.test(name)),
    ),
    grab: flag,
    reverse: flag,
    ...keyTiming,
  }),
};

export const busRule = typed(buses, "write");
export const inputRule = typed(inputs, "listen");
