/** Converts between stored 8-bit values and light from 0 to 1, in which pixels may be averaged. */
export interface Transfer {
  /** The light of each value. */
  readonly light: Float32Array;
  /** The value whose light is nearest. */
  value(light: number): number;
}

const STEPS = 16383;
const transfers = new Map<number | undefined, Transfer>();

/** The sRGB curve, or a pure power law where `gamma` is given. */
export function transferOf(gamma?: number): Transfer {
  let transfer = transfers.get(gamma);
  if (!transfer) transfers.set(gamma, (transfer = createTransfer(gamma)));
  return transfer;
}

function createTransfer(gamma: number | undefined): Transfer {
  const srgb = (value: number) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  const light = Float32Array.from({ length: 256 }, (_, value) => (gamma ? (value / 255) ** gamma : srgb(value / 255)));
  // The table is indexed by the root of the light, which keeps the darkest values apart.
  let values: Uint8Array | undefined;
  const invert = () => {
    const table = new Uint8Array(STEPS + 1);
    for (let step = 0, value = 0; step <= STEPS; step++) {
      while (value < 255 && (step / STEPS) ** 2 > (light[value] + light[value + 1]) / 2) value++;
      table[step] = value;
    }
    return table;
  };
  return { light, value: (amount) => (values ??= invert())[Math.round(Math.sqrt(Math.min(amount, 1)) * STEPS)] };
}
