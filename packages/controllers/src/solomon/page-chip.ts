import { scaled, type Chip } from "./backend.ts";

/** As an opcode it only moves the column. As a parameter, unlike the no-op E3, it cannot start a zoom or a fade. */
const PADDING = 0x00;
/** The set-up of a horizontal scroll takes the most. */
const MOST_PARAMETERS = 6;

/** What the SSD1306 and SH1106 share. `modes` are the commands that they do not. */
export function pageChip(height: number, modes: readonly (readonly number[])[], usualContrast: number): Chip {
  const common = [
    [0xd5, 0x80], // clock
    [0xa8, height - 1], // lines
    [0xd3, 0x00], // offset
    [0xa1], // columns from the far end
    [0xc8], // COM lines from the far end
    [0xda, height > 32 ? 0x12 : 0x02], // COM wiring
    [0xa4], // show RAM
  ];
  return {
    resync: (out) => out.write("command", new Uint8Array(MOST_PARAMETERS).fill(PADDING)),
    configure: (out) => out.write("command", [...modes, ...common].flat()),
    contrast: (out, level) => out.command(0x81, level === undefined ? usualContrast : scaled(level, 0xff)),
    normal: 0xa6,
  };
}
