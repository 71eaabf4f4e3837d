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
  const buttons = input.type === "buttons" ? offsets : offsets.filter((line) => line === input.enter);
  const closedLines = (levels: number) => offsets.filter((_, bit) => levels & (1 << bit));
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
    let sequence = 0;
    const reader = new EventReader(host.libc, {
      descriptor: lines.descriptor,
      size: EVENT_SIZE,
      onEvent(event) {
        const at = clockTime(event.readBigUInt64LE(0));
        // A full queue drops its oldest events. If a release was among them, the button would stay down for good.
        if (event.readUInt32LE(16) !== sequence + 1) {
          const down = closedLines(levelsOrOpen(lines));
          for (const line of buttons) if (!down.includes(line)) debouncer.edge(line, false, at);
        }
        sequence = event.readUInt32LE(16);
        debouncer.edge(event.readUInt32LE(12), event.readUInt32LE(8) === RISING, at);
      },
      onGone,
    });
    // A key's timer must not fire while its release is still being debounced.
    const clock = {
      now: () => reader.clock.now(),
      after: (milliseconds: number, callback: () => void) => debouncer.afterSettling(milliseconds, callback),
    };
    const contacts = new Contacts(input, closedLines(levels), { clock, emit, hasBack });
    const debouncer = new Debouncer(reader.clock, settling, (pin, level, at) => contacts.set([[pin, level]], at));
    return async () => {
      debouncer.stop();
      contacts.stop();
      await reader.stop();
      lines.close();
    };
  });
}

/** A chip that has just gone away holds no button down; the next read reports its loss. */
function levelsOrOpen(lines: GpioLines): number {
  try {
    return lines.get();
  } catch {
    return 0;
  }
}
