/** An assumption: no datasheet gives the number of steps. */
const STEPS = 16;

/** The fade-out and pulse of Solomon's command 23. */
export class Fade {
  /** The command's parameter: bits 5-4 choose the mode, and a step lasts 8 frames for each count in bits 3-0. */
  setting = 0;
  #startedAt = 0;

  set(setting: number, now: number): void {
    // A fade that has run is replayed only by switching it off first.
    if ((setting ^ this.setting) & 0x30) this.#startedAt = now;
    this.setting = setting;
  }

  /** What is left of the light, 0 to 1. */
  light(now: number, framesPerSecond: number): number {
    if (!(this.setting & 0x20)) return 1;
    const frames = ((now - this.#startedAt) / 1e6) * framesPerSecond;
    const step = Math.floor(frames / (8 * ((this.setting & 15) + 1)));
    return (this.setting & 0x10 ? Math.abs(STEPS - (step % (2 * STEPS))) : Math.max(0, STEPS - step)) / STEPS;
  }
}
