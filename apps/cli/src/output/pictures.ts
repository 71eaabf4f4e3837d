import { resolve } from "node:path";
import { DotwireError, type Glass, type PanelLook } from "#core";
import { refuseOverwriting, refuseReplacingSource, writeOutput } from "#files";
import type { RgbaImage } from "#files/images";
import { warn } from "../report.ts";
import type { PictureFlags } from "../session/flags.ts";

const MAX_GIF_FRAMES = 3000;
/** Milliseconds for which a GIF rests on its last frame before it loops. */
const CLOSING_REST = 1000;

function refuseOtherType(flag: string, path: string | undefined, type: string): void {
  const named = /\.(png|gif|jpe?g|bmp|webp|svg|p[bgp]m|mp4)$/i.exec(path ?? "")?.[1].toLowerCase();
  if (named && named !== type)
    throw new DotwireError(`${flag} writes a ${type.toUpperCase()}. End the name in .${type}.`);
}

/** Refuses outputs that would overwrite an input, source code or each other, and a scale with nothing to scale. */
export function checkOutputs(flags: PictureFlags & { trace?: string }, inputs: readonly (string | undefined)[]): void {
  const outputs = [flags.screenshot, flags.gif, flags.trace].filter((path) => path !== undefined);
  for (const [index, output] of outputs.entries()) {
    if (output === "") throw new DotwireError("An output has an empty name. Give the path of a file.");
    refuseOverwriting(
      output,
      inputs.filter((path) => path !== undefined),
    );
    refuseReplacingSource(output);
    if (outputs.slice(0, index).some((other) => resolve(other) === resolve(output))) {
      throw new DotwireError(`${output} is named for two outputs. Give each its own file.`);
    }
  }
  refuseOtherType("--screenshot", flags.screenshot, "png");
  refuseOtherType("--gif", flags.gif, "gif");
  if (flags.scale && !flags.screenshot && !flags.gif)
    throw new DotwireError("--scale needs --screenshot or --gif. Add one.");
}

/** Collects what the glass shows, for `--screenshot` and `--gif`. */
export class Pictures {
  readonly #flags: PictureFlags;
  readonly #look: PanelLook;
  readonly #shots: { glass: Glass; at: number }[] = [];
  #isFull = false;

  constructor(flags: PictureFlags, look: PanelLook) {
    this.#flags = flags;
    this.#look = look;
  }

  /** From `at` milliseconds on, the glass showed this. */
  add(glass: () => Glass, at: number): void {
    if (!this.#flags.gif || this.#isFull) return;
    if (this.#shots.at(-1)?.at === at) this.#shots.pop();
    this.#isFull = this.#shots.push({ glass: glass(), at }) === MAX_GIF_FRAMES;
    if (this.#isFull) warn(`the GIF ends here, at its limit of ${MAX_GIF_FRAMES} frames`);
  }

  /** Writes the files. `last` is the glass at the `end`, in milliseconds. */
  async save(last: Glass, end: number): Promise<void> {
    const { screenshot, gif, scale } = this.#flags;
    if (!screenshot && !gif) return;
    const [{ photograph }, codecs] = await Promise.all([import("#emulator"), import("#files/images")]);
    const photo = (glass: Glass): RgbaImage => {
      const fitting = Math.max(2, Math.min(6, Math.floor(720 / glass.bitmap.width)));
      const { width, height, rgba } = photograph(glass, this.#look, { scale: scale ?? fitting });
      return { width, height, data: rgba };
    };
    if (screenshot)
      writeOutput(screenshot, scale ? codecs.encodeColorPng(photo(last)) : codecs.encodeGrayPng(last.bitmap));
    if (gif) writeOutput(gif, codecs.encodeGif(this.#film(photo, end)));
  }

  *#film(photo: (glass: Glass) => RgbaImage, end: number): Generator<{ image: RgbaImage; delay: number }> {
    for (const [index, { glass, at }] of this.#shots.entries()) {
      const until = this.#shots[index + 1]?.at ?? (this.#isFull || end <= at ? at + CLOSING_REST : end);
      yield { image: photo(glass), delay: until - at };
    }
  }
}
