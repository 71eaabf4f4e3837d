import type { SideLines } from "../../wiring/buses.ts";
import { requestOutputs } from "../linux/gpio-lines.ts";
import type { Host } from "../linux/host.ts";
import type { Hold, Port } from "./linux-transport.ts";

/** The part of a port that drives the reset and backlight lines. */
export function sideLines(host: Host, config: SideLines, hold: Hold, lit: boolean): Pick<Port, "reset" | "backlight"> {
  const { chip, reset, backlight } = config;
  const lines = hold(requestOutputs(host, chip, { reset: [reset, 1, "rests"], backlight: [backlight, Number(lit)] }));
  return {
    reset: reset === undefined ? undefined : (level) => lines.set("reset", level),
    backlight: (on) => lines.set("backlight", Number(on)),
  };
}
