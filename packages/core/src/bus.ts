import type { Commands } from "./commands.ts";
import { DotwireError, oneOf } from "./errors.ts";

/** How long things take on the way to a chip, in microseconds. */
export interface Bus {
  /** As `busNamed` reads it and a trace's `# bus:` comment gives it. */
  readonly name: string;
  /** A promise: no transport on this bus delivers a byte sooner than this after the byte or wait before it. */
  readonly byteMicros: number;
  /** An estimate of what a byte costs the host on top of `byteMicros`. */
  readonly overheadMicros?: number;
  /** An estimate: starting a transfer, which happens at first and after every wait. */
  readonly transferMicros: number;
  /** An estimate: changing between command and data within a transfer. */
  readonly selectMicros: number;
  /** 4 where an HD44780 gets each byte as two nibbles. Default 8. */
  readonly dataLines?: 4 | 8;
}

/** What a planner minimises. Under `--cost bytes`, `byte` is 1 and the rest are 0. */
export interface Costs {
  readonly byte: number;
  readonly transfer: number;
  readonly select: number;
  /** Per microsecond of waiting. */
  readonly wait: number;
}

export const BYTE_COSTS: Costs = { byte: 1, transfer: 0, select: 0, wait: 0 };

/** Costs in microseconds of bus time. */
export function timeCosts(bus: Bus): Costs {
  const byte = bus.byteMicros + (bus.overheadMicros ?? 0);
  return { byte, transfer: bus.transferMicros, select: bus.selectMicros, wait: 1 };
}

export function priceOf(commands: Commands, costs: Costs): number {
  let total = 0;
  let open: "command" | "data" | undefined;
  for (const event of commands) {
    if (event.kind === "command" || event.kind === "data") {
      total += event.bytes.length * costs.byte + (!open ? costs.transfer : open !== event.kind ? costs.select : 0);
      open = event.kind;
    } else {
      if (event.kind === "wait") total += event.micros * costs.wait;
      open = undefined;
    }
  }
  return total;
}

/** The estimated microseconds that the commands take on a bus, waits included. */
export function busTime(commands: Commands, bus: Bus): number {
  return priceOf(commands, timeCosts(bus));
}

/** An assumption: one call into a Linux bus driver on a Raspberry Pi. */
const DRIVER_CALL = 12;
/** An assumption: setting a GPIO line through the character device. */
const GPIO_CALL = 2;

type Timing = Omit<Bus, "name">;

/** A port expander needs four port states a byte, and one more to settle RS. An I2C byte takes nine clocks. */
function expander(clock: number, headerBytes: number): Timing {
  const state = 9 * clock;
  return {
    byteMicros: 4 * state,
    transferMicros: DRIVER_CALL + (headerBytes + 1) * state,
    selectMicros: state,
    dataLines: 4,
  };
}

/** The bridge buffers and unpacks, so the line's ten bits a byte are a cost and not a promise. */
function bridge(clock: number): Timing {
  return { byteMicros: 2, overheadMicros: 10 * clock, transferMicros: 40 * clock, selectMicros: 10 * clock };
}

/** `clock` is the length of one bit in microseconds; `hertz` is the default rate, absent where there is no clock. */
const KINDS: Record<string, { hertz?: number; timing(clock: number): Timing }> = {
  // Moving the D/C line ends one SPI message and starts another.
  spi: {
    hertz: 4e6,
    timing: (clock) => ({ byteMicros: 8 * clock, transferMicros: DRIVER_CALL, selectMicros: DRIVER_CALL + GPIO_CALL }),
  },
  // The US2066 wraps each byte in a 24-bit frame that carries the select bit.
  "spi-framed": {
    hertz: 5e5,
    timing: (clock) => ({ byteMicros: 24 * clock, transferMicros: DRIVER_CALL, selectMicros: 0 }),
  },
  // Each run is a transfer that opens with the address and a control byte.
  i2c: {
    hertz: 4e5,
    timing: (clock) => ({
      byteMicros: 9 * clock,
      transferMicros: DRIVER_CALL + 20 * clock,
      selectMicros: DRIVER_CALL + 20 * clock,
    }),
  },
  pcf8574: { hertz: 1e5, timing: (clock) => expander(clock, 1) },
  mcp23008: { hertz: 1e5, timing: (clock) => expander(clock, 2) },
  // Eight GPIO data lines, strobed in the 8080, 6800 or HD44780 way. The select line moves with the data.
  parallel: { timing: () => ({ byteMicros: 4, transferMicros: 0, selectMicros: 0 }) },
  parallel4: { timing: () => ({ byteMicros: 8, transferMicros: 0, selectMicros: 0, dataLines: 4 }) },
  bridge: { hertz: 1e6, timing: bridge },
  bridge4: { hertz: 1e6, timing: (clock) => ({ ...bridge(clock), byteMicros: 4, dataLines: 4 }) },
};

const UNITS: Record<string, number> = { "": 1, k: 1e3, m: 1e6 };

/** Reads a bus name such as `spi`, `i2c@100kHz` or `bridge@115200`. */
export function busNamed(name: string): Bus {
  const [kindName, rate, ...extra] = name.trim().toLowerCase().split("@");
  const kind = KINDS[oneOf("bus", kindName, Object.keys(KINDS))];
  const [, amount, unit] = /^(\d+(?:\.\d+)?) ?([km]?)(?:hz)?$/.exec(rate ?? "") ?? [];
  const hertz = rate === undefined ? kind.hertz : Number(amount) * UNITS[unit];
  if (rate !== undefined && !kind.hertz)
    throw new DotwireError(`The bus "${kindName}" has no clock. Leave out "@${rate}".`);
  if (extra.length || (hertz !== undefined && !(hertz >= 1e3 && hertz <= 1e8))) {
    throw new DotwireError(
      `Cannot read the rate of bus "${name}". Write it like ${kindName}@400kHz, from 1kHz to 100MHz.`,
    );
  }
  return { name: hertz === kind.hertz ? kindName : `${kindName}@${hertz}`, ...kind.timing(hertz ? 1e6 / hertz : 0) };
}
