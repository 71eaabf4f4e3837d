/** Red, green and blue as `0xRRGGBB`. */
export type Color = number;

/** Bits of colour that a terminal is sent. At 1, there is no colour and pictures are made of shapes alone. */
export type ColorDepth = 1 | 8 | 24;

export function colorDepthOf(stream: NodeJS.WriteStream): ColorDepth {
  const depth = stream.isTTY ? stream.getColorDepth() : 1;
  // Under tmux, Node looks no further and says 256 colours.
  if (depth > 1 && /^(truecolor|24bit)$/.test(process.env.COLORTERM ?? "")) return 24;
  // Terminals that announce 16 colours, as tmux and the Linux console do, still understand the codes for 256.
  return depth >= 24 ? 24 : depth > 1 ? 8 : 1;
}

export function parseColor(hex: string): Color {
  return parseInt(hex.slice(1), 16);
}

const channelsOf = (color: Color) => [color >> 16, (color >> 8) & 255, color & 255];

export function mix(from: Color, to: Color, share: number): Color {
  const target = channelsOf(to);
  return channelsOf(from).reduce(
    (color, value, i) => (color << 8) | Math.round(value + (target[i] - value) * share),
    0,
  );
}

const CUBE = [0, 95, 135, 175, 215, 255];

/** The nearest of xterm's 6x6x6 colour cube and its 24 grays. */
function nearestIndex(color: Color): number {
  const channels = channelsOf(color);
  const steps = channels.map((value) => (value < 48 ? 0 : value < 115 ? 1 : Math.floor((value - 35) / 40)));
  const gray = Math.max(0, Math.min(23, Math.round(((channels[0] + channels[1] + channels[2]) / 3 - 8) / 10)));
  const distance = (other: number[]) => Math.hypot(...channels.map((value, i) => value - other[i]));
  const isGray = distance(channels.map(() => 8 + 10 * gray)) < distance(steps.map((step) => CUBE[step]));
  return isGray ? 232 + gray : 16 + 36 * steps[0] + 6 * steps[1] + steps[2];
}

/** What follows `38;` or `48;` in the escape sequence that selects a colour. */
export function colorCode(color: Color, depth: 8 | 24): string {
  return depth === 24 ? `2;${channelsOf(color).join(";")}` : `5;${nearestIndex(color)}`;
}
