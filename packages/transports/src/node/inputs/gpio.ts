import type { Input } from "#core";
import { Contacts, settlingTimes } from "../../keys/contacts.ts";
import { Debouncer } from "../../keys/debounce.ts";
import type { ButtonsInput, EncoderInput } from "../../wiring/inputs.ts";
import { GpioLines, LINE } from "../linux/gpio-lines.ts";
import type { Host } from "../linux/host.ts";
import { clockTime, EventReader } from "./event-reader.ts";
import { reopening } from "./reopening.ts";

// From struct gpio_v2_line_event. With active-low lines the kernel inverts, so rising always means closing.
const EVENT_SIZE = 48;
const RISING = 1;

export function gpioInput(host: Host, input: ButtonsInput | EncoderInput, hasBack: boolean): Input {
  const settling = settlingTimes(input);
  const offsets = [...settling.keys()].map(Number);
  const bias = input.activeLow === false ? LINE.pullDown : LINE.pullUp | LINE.activeLow;
  return reopening((emit, onGone) => {
    const lines = new GpioLines(host, input.chip, offsets, LINE.input | LINE.bothEdges | bias);
    let levels: number;
    try {
      host.libc.setNonBlocking(lines.descriptor);
      levels = lines.get();
    } catch (error) {
      lines.close();
      throw error;
    }
    const reader = new EventReader(host.libc, {
      descriptor: lines.descriptor,
      size: EVENT_SIZE,
      onEvent: (event) =>
        debouncer.edge(event.readUInt32LE(12), event.readUInt32LE(8) === RISING, clockTime(event.readBigUInt64LE(0))),
      onGone,
    });
    // A key's timer must not fire while its release is still being debounced.
    const clock = {
      now: () => reader.clock.now(),
      after: (milliseconds: number, callback: () => void) => debouncer.afterSettling(milliseconds, callback),
    };
    const closed = offsets.filter((_, bit) => levels & (1 << bit));
    const contacts = new Contacts(input, closed, { clock, emit, hasBack });
    const debouncer = new Debouncer(reader.clock, settling, (pin, level, at) => contacts.set([[pin, level]], at));
    return async () => {
      debouncer.stop();
      contacts.stop();
      await reader.stop();
      lines.close();
    };
  });
}
