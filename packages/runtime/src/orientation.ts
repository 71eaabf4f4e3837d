import { Bitmap, DotwireError, type Frame, type Rect, type Surface } from "#core";

/** Degrees clockwise by which the picture is turned on the glass. */
export type Rotation = 0 | 90 | 180 | 270;

/** Turns and mirrors frames in software: the chips' own remapping differs between modules and cannot do quarter turns. */
export class Orientation {
  /** What the app draws on. */
  readonly surface: Surface;
  readonly isUpright: boolean;
  readonly #rotation: Rotation;
  readonly #mirror: boolean;

  constructor(glass: Surface, rotation: Rotation = 0, mirror = false) {
    if (![0, 90, 180, 270].includes(rotation))
      throw new DotwireError(`Cannot rotate by ${rotation}. Use 0, 90, 180 or 270.`);
    this.isUpright = rotation === 0 && !mirror;
    if (glass.kind === "cells" && !this.isUpright) {
      throw new DotwireError(
        "A character panel cannot be rotated or mirrored. Remove the option, or use a graphic panel.",
      );
    }
    this.surface =
      glass.kind === "pixels" && rotation % 180 ? { ...glass, width: glass.height, height: glass.width } : glass;
    this.#rotation = rotation;
    this.#mirror = mirror;
  }

  frame(frame: Frame): Frame {
    if (this.isUpright || frame.kind === "cells") return frame;
    const { width, height, depth, pixels } = frame.bitmap;
    const turned = this.#rotation % 180 ? new Bitmap(height, width, depth) : new Bitmap(width, height, depth);
    const indexOf = (point: [number, number]) => point[1] * turned.width + point[0];
    const origin = indexOf(this.#point(0, 0));
    const across = indexOf(this.#point(1, 0)) - origin;
    const down = indexOf(this.#point(0, 1)) - origin;
    for (let y = 0, from = 0; y < height; y++) {
      for (let x = 0, to = origin + y * down; x < width; x++, to += across) turned.pixels[to] = pixels[from++];
    }
    return { kind: "pixels", bitmap: turned, damage: frame.damage?.map((rect) => this.rect(rect)) };
  }

  rect({ x, y, width, height }: Rect): Rect {
    const [x0, y0] = this.#point(x, y);
    const [x1, y1] = this.#point(x + width - 1, y + height - 1);
    return { x: Math.min(x0, x1), y: Math.min(y0, y1), width: Math.abs(x1 - x0) + 1, height: Math.abs(y1 - y0) + 1 };
  }

  #point(column: number, y: number): [number, number] {
    if (this.surface.kind === "cells") return [column, y];
    const [right, bottom] = [this.surface.width - 1, this.surface.height - 1];
    const x = this.#mirror ? right - column : column;
    if (this.#rotation === 90) return [bottom - y, x];
    if (this.#rotation === 180) return [right - x, bottom - y];
    return this.#rotation === 270 ? [y, right - x] : [x, y];
  }
}
