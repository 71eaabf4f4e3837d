import { busNamed, type Panel } from "#core";
import { SPI_FRAME_BYTES, spiFrames } from "../../framing/select-bit.ts";
import type { SpiBus } from "../../wiring/buses.ts";
import { pinsOf, selectLevel, spiHertz, spiMode } from "../../wiring/chips.ts";
import { requestOutputs } from "../linux/gpio-lines.ts";
import type { Host } from "../linux/host.ts";
import { DEFAULT_SPI_DEVICE, SpiDevice } from "../linux/spi-device.ts";
import type { Driver } from "./linux-transport.ts";
import { sideLines } from "./side-lines.ts";

export function spiDriver(host: Host, config: SpiBus, panel: Panel): Driver {
  const chip = pinsOf(panel);
  const hertz = spiHertz(panel, config.hertz);
  return {
    bus: busNamed(`${chip.framedSpi ? "spi-framed" : "spi"}@${hertz}`),
    open(hold, lit) {
      const device = hold(new SpiDevice(host, config.device ?? DEFAULT_SPI_DEVICE, spiMode(panel), hertz));
      const side = sideLines(host, config, hold, lit);
      if (chip.framedSpi)
        return { ...side, frame: spiFrames, send: ({ bytes }) => device.send(bytes, SPI_FRAME_BYTES) };
      const select = hold(requestOutputs(host, config.chip, { dc: [config.dc, chip.commandLevel] }));
      return {
        ...side,
        send({ kind, bytes }) {
          select.set("dc", selectLevel(chip, kind));
          return device.send(bytes);
        },
      };
    },
  };
}
