import { DotwireError, KEYS, type Key } from "#core";

/** A key to press, or milliseconds to wait. */
export type Step = Key | number;

const DAY = 86_400_000;

/** Reads a list such as `down,enter,wait:500`. */
export function parseScript(list: string): Step[] {
  const words = list
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  return words.map((word, index) => {
    const key = KEYS.find((known) => known === word);
    if (key) return key;
    const milliseconds = Number(/^wait:(\d+(?:\.\d+)?)$/.exec(word)?.[1]);
    if (milliseconds <= DAY) return milliseconds;
    const advice = word.startsWith("wait")
      ? "Give milliseconds, up to a day's worth, as in wait:500."
      : `Use ${KEYS.join(", ")} or wait:MS.`;
    throw new DotwireError(`Cannot read ${JSON.stringify(word.slice(0, 40))}, entry ${index + 1} of --keys. ${advice}`);
  });
}
