import { setTimeout } from "node:timers/promises";
import { systemClock, type Input, type Transport } from "#core";
import { bridgeSetup } from "../bridge/setup.ts";
import { BridgeTransport } from "../bridge/transport.ts";
import { checkWiring, contactPins, isInput, isTransport, type Wiring } from "../wiring/check.ts";
import type { ButtonsInput, EncoderInput, InputConfig } from "../wiring/inputs.ts";
import { backpackDriver, i2cDriver } from "./buses/i2c.ts";
import { LinuxTransport } from "./buses/linux-transport.ts";
import { parallelDriver } from "./buses/parallel.ts";
import { serialLine } from "./buses/serial.ts";
import { spiDriver } from "./buses/spi.ts";
import { evdevInput } from "./inputs/evdev.ts";
import { gpioInput } from "./inputs/gpio.ts";
import { loadHost } from "./linux/host.ts";

/**
 * Opens the bus, and makes sure that each input can be opened. Inputs hold their devices only while listened to.
 * `root` comes before every path under /dev and /sys.
 */
export async function openWiring(wiring: Wiring, root = ""): Promise<{ transport: Transport; inputs: Input[] }> {
  checkWiring(wiring);
  const transport = await openTransport(wiring, root);
  const configs = wiring.inputs ?? [];
  const hasBack = configs.some((input) => !isInput(input) && input.type === "buttons" && input.pins.back !== undefined);
  try {
    const inputs: Input[] = [];
    for (const input of configs) {
      if (isInput(input)) inputs.push(input);
      else if (transport instanceof BridgeTransport && isOnBridge(input)) inputs.push(transport.input(input, hasBack));
      else inputs.push(await openLinuxInput(input, hasBack, root));
    }
    return { transport, inputs };
  } catch (error) {
    if (transport !== wiring.bus) await transport.close?.();
    throw error;
  }
}

function isOnBridge(input: InputConfig | Input): input is ButtonsInput | EncoderInput {
  return !isInput(input) && input.type !== "evdev" && contactPins(input).some(([, pin]) => typeof pin === "string");
}

export async function openTransport(
  { panel, bus, inputs = [], stretch = 1 }: Wiring,
  root: string,
): Promise<Transport> {
  if (isTransport(bus)) return bus;
  if (bus.type === "bridge") {
    const setup = bridgeSetup({ panel, bus, stretch, contacts: inputs.filter(isOnBridge) });
    const bridge = new BridgeTransport(setup, serialLine(root, setup.device, setup.baud), systemClock);
    await bridge.open();
    return bridge;
  }
  const host = await loadHost(root);
  const driver = () => {
    if (bus.type === "spi") return spiDriver(host, bus, panel);
    if (bus.type === "i2c") return i2cDriver(host, bus, panel, stretch);
    return bus.type === "parallel" ? parallelDriver(host, bus, panel, stretch) : backpackDriver(host, bus);
  };
  const transport = new LinuxTransport(driver(), stretch);
  await transport.open();
  return transport;
}

export async function openLinuxInput(config: InputConfig, hasBack: boolean, root: string): Promise<Input> {
  const host = await loadHost(root);
  const input = config.type === "evdev" ? evdevInput(host, config, hasBack) : gpioInput(host, config, hasBack);
  const stop = input.listen(() => {});
  // This also lets the pull-ups charge any filter capacitors, so that an encoder's first levels are its true ones.
  if (config.type === "encoder") await setTimeout(30);
  await stop();
  return input;
}
