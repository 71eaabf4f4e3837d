import { CommandWriter, type Commands } from "#core";

/** Gives every byte its own wrapping, so that commands and data can share a transfer. Waits and resets stay. */
function wrapEach(commands: Commands, wrap: (out: CommandWriter, isData: boolean, byte: number) => void): Commands {
  const out = new CommandWriter();
  for (const event of commands) {
    if (event.kind === "wait") out.wait(event.micros);
    else if (event.kind === "reset") out.reset();
    else for (const byte of event.bytes) wrap(out, event.kind === "data", byte);
  }
  return out.finish();
}

/** A nibble with its lowest bit first, then four zeros. */
function lowBitFirst(nibble: number): number {
  return ((nibble & 1) << 7) | ((nibble & 2) << 5) | ((nibble & 4) << 3) | ((nibble & 8) << 1);
}

export const SPI_FRAME_BYTES = 3;

/** The US2066's SPI frames, packed for a host that sends the highest bit first, the only order a Raspberry Pi has. */
export function spiFrames(commands: Commands): Commands {
  return wrapEach(commands, (out, isData, byte) =>
    out.data(isData ? 0xfa : 0xf8, lowBitFirst(byte & 15), lowBitFirst(byte >> 4)),
  );
}

/** Opens an I2C transfer whose other bytes are all of one kind. */
export function controlByte(kind: "command" | "data"): number {
  return kind === "data" ? 0x40 : 0x00;
}

/** Puts a control byte with its continuation bit before every byte. That halves the pace without ending the transfer. */
export function controlPairs(commands: Commands): Commands {
  return wrapEach(commands, (out, isData, byte) => out.data(isData ? 0xc0 : 0x80, byte));
}
