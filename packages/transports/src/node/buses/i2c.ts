import { busNamed, type Panel } from "#core";
import { BackpackFramer, backpackMap } from "../../framing/backpack.ts";
import { controlByte, controlPairs } from "../../framing/select-bit.ts";
import type { BackpackBus, I2cBus } from "../../wiring/buses.ts";
import { pinsOf } from "../../wiring/chips.ts";
import type { Host } from "../linux/host.ts";
import { I2cDevice, i2cTarget } from "../linux/i2c-device.ts";
import type { Driver } from "./linux-transport.ts";
import { sideLines } from "./side-lines.ts";

export function i2cDriver(host: Host, config: I2cBus, panel: Panel, stretch: number): Driver {
  const target = i2cTarget(host.root, config);
  const paired = 9e6 / target.hertz < (pinsOf(panel).i2cByteMicros ?? 0) * stretch;
  return {
    bus: busNamed(`i2c@${Math.max(1e3, paired ? target.hertz / 2 : target.hertz)}`),
    open(hold, lit) {
      const device = hold(new I2cDevice(host, target));
      const side = sideLines(host, config, hold, lit);
      if (paired) return { ...side, frame: controlPairs, send: ({ bytes }) => device.send(bytes) };
      return { ...side, send: ({ kind, bytes }) => device.send(bytes, [controlByte(kind)]) };
    },
  };
}

/** The MCP23008's registers, and the bit of IOCON that keeps its register pointer still. */
const MCP = { direction: 0x00, control: 0x05, port: 0x09, byteMode: 0x20 };

export function backpackDriver(host: Host, config: BackpackBus): Driver {
  const target = i2cTarget(host.root, config);
  const header = config.type === "mcp23008" ? [MCP.port] : [];
  return {
    bus: busNamed(`${config.type}@${target.hertz}`),
    open(hold, lit) {
      const device = hold(new I2cDevice(host, target));
      const framer = new BackpackFramer(backpackMap(config), 9e6 / target.hertz);
      const rest = () => device.send(Uint8Array.of(framer.idle), header);
      let isPrepared = false;
      framer.lit = lit;

      // A PCF8574 powers up with E and R/W high, and an MCP23008 with its pins as inputs.
      async function prepare() {
        if (config.type === "mcp23008") await device.send(Uint8Array.of(MCP.control, MCP.byteMode));
        await rest();
        if (config.type === "mcp23008") await device.send(Uint8Array.of(MCP.direction, 0));
        isPrepared = true;
      }

      return {
        async frame(commands) {
          // Lone nibbles mean a restart or a refresh, and the expander may have lost its power just as the chip did.
          if (!isPrepared || commands.some((event) => "bytes" in event && event.highNibbleOnly)) await prepare();
          return framer.frame(commands);
        },
        send: ({ bytes }) => device.send(bytes, header),
        backlight(on) {
          framer.lit = on;
          return isPrepared ? rest() : prepare();
        },
      };
    },
  };
}
