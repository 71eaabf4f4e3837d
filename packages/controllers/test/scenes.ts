import { Bitmap, intersect, seededRandom, type Depth, type PixelFrame, type Random, type Rect } from "#core";

export interface SceneSize {
  readonly width: number;
  readonly height: number;
  readonly depth: Depth;
}

/** Edits a picture the way a user interface does, with a font and a row height drawn from the seed. */
class Scene {
  bitmap: Bitmap;
  readonly history: Bitmap[] = [];
  readonly random: Random;
  readonly cell: { width: number; height: number };
  readonly glyphs: Uint8Array[];

  constructor({ width, height, depth }: SceneSize, seed: number) {
    const random = (this.random = seededRandom(seed));
    this.bitmap = new Bitmap(width, height, depth);
    const cell = (this.cell = random(2) ? { width: 8, height: 8 } : { width: 5 + random(6), height: 7 + random(8) });
    const smooth = random(3) === 0;
    this.glyphs = Array.from({ length: random(4) ? 10 + random(40) : 300 }, () =>
      Uint8Array.from({ length: cell.width * cell.height }, (_, at) => {
        const margin = at % cell.width === cell.width - 1 || at >= cell.width * (cell.height - 1);
        return margin || random(5) > 1 ? 0 : smooth ? this.level() : this.bitmap.maxLevel;
      }),
    );
  }

  level(): number {
    return this.random(this.bitmap.maxLevel + 1);
  }

  rect(): Rect {
    const { random, bitmap } = this;
    const [x, y] = [random(bitmap.width), random(bitmap.height)];
    return { x, y, width: 1 + random(bitmap.width - x), height: 1 + random(bitmap.height - y) };
  }

  /** One row of text. */
  bar(): Rect {
    const { height } = this.cell;
    return { ...this.bitmap.bounds, y: height * this.random(Math.ceil(this.bitmap.height / height)), height };
  }

  paint(rect: Rect, levelAt: (x: number, y: number) => number): void {
    const { x, y, width, height } = intersect(rect, this.bitmap.bounds);
    for (let row = y; row < y + height; row++) {
      for (let column = x; column < x + width; column++) this.bitmap.set(column, row, levelAt(column, row));
    }
  }

  /** Fills an area with lines of text of ragged lengths. */
  write(area: Rect): void {
    const { random, cell, glyphs } = this;
    this.bitmap.fill(area, 0);
    for (let top = area.y; top < area.y + area.height; top += cell.height) {
      const end = area.x + 1 + random(area.width);
      for (let left = area.x; left < end; left += cell.width) {
        const glyph = glyphs[random(glyphs.length)];
        if (random(6) === 0) continue;
        this.paint(intersect(area, { x: left, y: top, ...cell }), (x, y) => glyph[(y - top) * cell.width + x - left]);
      }
    }
  }

  /** Moves the contents of an area, and writes text into what that uncovers. */
  move(area: Rect, dx: number, dy: number): void {
    const old = this.bitmap.clone();
    this.write(area);
    this.paint(intersect(area, { ...area, x: area.x + dx, y: area.y + dy }), (x, y) => old.get(x - dx, y - dy));
  }

  distance(step: number): number {
    return (this.random(3) ? -1 : 1) * (this.random(2) ? step : 1 + this.random(2 * step));
  }
}

const EDITS = {
  page: (scene: Scene) => scene.write(scene.bitmap.bounds),
  text: (scene: Scene) => scene.write(scene.random(2) ? scene.bar() : scene.rect()),
  value(scene: Scene) {
    const { width, height } = scene.cell;
    const x = width * scene.random(Math.ceil(scene.bitmap.width / width));
    scene.write({ x, y: scene.bar().y, width: width * (1 + scene.random(3)), height });
  },
  fill: (scene: Scene) => scene.bitmap.fill(scene.random(8) ? scene.rect() : scene.bitmap.bounds, scene.level()),
  dialog(scene: Scene) {
    const box = scene.rect();
    scene.bitmap.fill(box, scene.bitmap.maxLevel);
    scene.write({ x: box.x + 1, y: box.y + 1, width: box.width - 2, height: box.height - 2 });
  },
  invert(scene: Scene) {
    const area = scene.random(8) ? scene.bar() : scene.bitmap.bounds;
    scene.paint(area, (x, y) => scene.bitmap.maxLevel - scene.bitmap.get(x, y));
  },
  scroll: (scene: Scene) => scene.move(scene.bitmap.bounds, 0, scene.distance(scene.cell.height)),
  scrollBand(scene: Scene) {
    const { bounds } = scene.bitmap;
    const [header, scrollBar] = [scene.cell.height * scene.random(3), 4 * scene.random(2)];
    const area = { x: 0, y: header, width: bounds.width - scrollBar, height: bounds.height - header };
    scene.move(area, 0, scene.distance(scene.cell.height));
  },
  slide(scene: Scene) {
    const area = [scene.bitmap.bounds, scene.bar(), scene.rect()][scene.random(3)];
    scene.move(area, scene.distance(scene.cell.width), 0);
  },
  back(scene: Scene) {
    if (scene.history.length > 0) scene.bitmap = scene.history[scene.random(scene.history.length)].clone();
  },
  noise: (scene: Scene) => scene.paint(scene.random(4) ? scene.rect() : scene.bitmap.bounds, () => scene.level()),
  specks(scene: Scene) {
    const { random, bitmap } = scene;
    for (let count = 1 + random(12); count > 0; count--) {
      bitmap.set(random(bitmap.width), random(bitmap.height), scene.level());
    }
  },
  still() {},
};

export type SceneEdit = keyof typeof EDITS;

/**
 * A repeatable sequence of pictures like those of a user interface: a page of text, then `count - 1` edits of it.
 * An edit often repeats, as when a list keeps scrolling, and now and then two fall in one frame.
 */
export function randomScene(
  size: SceneSize,
  seed: number,
  count = 12,
  edits: readonly SceneEdit[] = Object.keys(EDITS) as SceneEdit[],
): Bitmap[] {
  const scene = new Scene(size, seed);
  const pick = () => edits[scene.random(edits.length)];
  let edit: SceneEdit = "page";
  for (let index = 0; index < count; index++) {
    EDITS[edit](scene);
    if (index > 0 && scene.random(5) === 0) EDITS[pick()](scene);
    scene.history.push(scene.bitmap.clone());
    if (index === 0 || scene.random(3)) edit = pick();
  }
  return scene.history;
}

export function frameOf(bitmap: Bitmap): PixelFrame {
  return { kind: "pixels", bitmap };
}
