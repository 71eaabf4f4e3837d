/** Lines are given by their offset on the GPIO chip, which on a Raspberry Pi is the BCM number. */
export interface GpioChoice {
  /** The GPIO chip's label, or its path. Default: the one behind a Raspberry Pi's header. */
  readonly chip?: string;
}

/** Lines that a module may have on any bus. */
export interface SideLines extends GpioChoice {
  /** The line to /RES. Without it, start-up recovers only as far as commands can. */
  readonly reset?: number;
  /** A line that switches the backlight on when high. */
  readonly backlight?: number;
}

/** The kernel's spidev driver. */
export interface SpiBus extends SideLines {
  readonly type: "spi";
  /** Default `/dev/spidev0.0`. */
  readonly device?: string;
  /** Default 4,000,000, and 500,000 for the US2066. */
  readonly hertz?: number;
  /** The line to D/C. The US2066 has none; every other chip needs it. */
  readonly dc?: number;
}

interface I2cDevice {
  /** Default `/dev/i2c-1`. */
  readonly device?: string;
  /** Seven bits. Default 0x3c for `i2c`, 0x27 for `pcf8574` and 0x20 for `mcp23008`. */
  readonly address?: number;
  /** The rate that the bus runs at; this does not set it. Default: what the device tree says, or else 400,000. */
  readonly hertz?: number;
}

/** A chip that speaks I2C itself. */
export interface I2cBus extends I2cDevice, SideLines {
  readonly type: "i2c";
}

/** Which port bit, 0 to 7, reaches which pin of an HD44780. A bit that is not named, such as R/W, is kept low. */
export interface BackpackMap {
  readonly rs: number;
  readonly e: number;
  /** DB4 to DB7. */
  readonly data: readonly number[];
  readonly backlight?: number;
  /** The backlight is on while its bit is low. Default `false`. */
  readonly backlightActiveLow?: boolean;
}

export type BackpackName = "common" | "lcm1602" | "mjkdz" | "electrofun" | "adafruit";

/** An HD44780 behind an I2C port expander. */
export interface BackpackBus extends I2cDevice {
  readonly type: "pcf8574" | "mcp23008";
  /** Default `"common"` for the PCF8574 and `"adafruit"` for the MCP23008. */
  readonly board?: BackpackName | BackpackMap;
}

/** A parallel bus on GPIO lines. Give `wr` for the 8080 way, or `e` for the 6800 and HD44780 way. */
export interface ParallelBus extends SideLines {
  readonly type: "parallel";
  /** DB0 to DB7, or DB4 to DB7 of an HD44780. */
  readonly data: readonly number[];
  /** The line that tells commands from data: RS, D/C, A0 or A1. */
  readonly dc: number;
  readonly wr?: number;
  /** With `wr`. It is held high, except to poll a T8000's FIFO. Leave it out if the pin is tied high. */
  readonly rd?: number;
  readonly e?: number;
  /** With `e`. It is held low. Leave it out if the pin is tied low. */
  readonly rw?: number;
  /** Leave it out if /CS is tied low. */
  readonly cs?: number;
}

export type BridgeLink = "spi" | "8080" | "6800" | "4-bit";

/** An Arduino Uno or Nano that runs the bridge firmware. */
export interface BridgeBus {
  readonly type: "bridge";
  /** Its serial port, such as `/dev/ttyACM0` or `COM3`. */
  readonly device: string;
  /** How the panel hangs on the board. Default: `4-bit` for the HD44780, else `spi` if the chip has it, else `8080`. */
  readonly link?: BridgeLink;
  /** The fastest SPI clock to use. Default as for `spi`. */
  readonly hertz?: number;
  /** The rate that the firmware was built for. Default 1,000,000. */
  readonly baud?: number;
  /** A T8000's /RD is wired, so its FIFO can be polled. Default `false`. */
  readonly rd?: boolean;
}

export type BusConfig = SpiBus | I2cBus | BackpackBus | ParallelBus | BridgeBus;
