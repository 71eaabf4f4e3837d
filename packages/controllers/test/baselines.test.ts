/**
 * With all features, the SED1335 and T8000 planners bet on later frames. No lost bet may leave them behind a plain
 * driver.
 */
import { describe, expect, test } from "vitest";
import { Bitmap, countBytes } from "#core";
import { inset, photo, type Grain } from "./photos.ts";
import { randomScene, type SceneEdit } from "./scenes.ts";
import * as sed1335 from "./sed1335-rig.ts";
import * as t8000 from "./t8000-rig.ts";

const FRAMES = 9;
const each = (picture: (index: number) => Bitmap) => Array.from({ length: FRAMES }, (_, index) => picture(index));

describe.each([
  {
    chip: "sed1335",
    size: sed1335.SIZE,
    baseline: sed1335.changedTilesBytes,
    start: () => sed1335.rig({ features: "all" }).show,
  },
  {
    chip: "t8000",
    size: t8000.SIZE,
    baseline: t8000.changedRunsBytes,
    start: () => {
      const { show } = t8000.rig({ features: "all", cost: "bytes" });
      return (picture: Bitmap) => countBytes(show(picture));
    },
  },
])("$chip", ({ size, baseline, start }) => {
  const { width, height } = size;
  /** Our bytes over the baseline's, after the first picture. */
  function share([first, ...pictures]: Bitmap[]): number {
    const show = start();
    show(first);
    let [before, ours, theirs] = [first, 0, 0];
    for (const picture of pictures)
      [before, ours, theirs] = [picture, ours + show(picture), theirs + baseline(before, picture)];
    return ours / theirs;
  }

  describe.each<Grain>(["diffused", "ordered", "noise"])("%s photos", (grain) => {
    const slide = (index: number) => photo(size, grain, index);
    const dark = new Bitmap(width, height, size.depth);
    const workloads = {
      "one after another": slide,
      "in slow motion": (index: number) => photo(size, grain, 1, index / 9),
      "in a frame": (index: number) =>
        inset(dark, slide(index), { x: 37, y: 13, width: width - 70, height: height - 30 }),
      "beside one that stays": (index: number) =>
        inset(slide(99), slide(index), { x: 0, y: 0, width, height: height - 24 }),
      "after a nudge sideways": (index: number) => (index < 2 ? shifted(slide(0), 4 * index) : slide(index)),
    };
    test.each(Object.keys(workloads))("%s cost no more than the baseline", (name) => {
      expect(share(each(workloads[name]))).toBeLessThanOrEqual(1);
    });

    test("that come round again are kept", () => {
      expect(share(Array.from({ length: 19 }, (_, index) => slide(index % 3)))).toBeLessThan(0.4);
    });

    test("that keep sliding are followed", () => {
      expect(share(each((index) => shifted(slide(0), 5 * index)))).toBeLessThan(0.4);
    });
  });

  const kinds: SceneEdit[] = ["page", "value", "dialog", "invert", "scrollBand", "slide", "noise", "specks"];
  test.each(kinds)("edits of the kind %s cost no more than the baseline, in several fonts", (kind) => {
    for (let seed = 1; seed <= 3; seed++) expect(share(randomScene(size, seed, FRAMES, [kind]))).toBeLessThanOrEqual(1);
  });
});

/** Moved to the left, running on into the next row. */
function shifted(picture: Bitmap, distance: number): Bitmap {
  const moved = picture.clone();
  moved.pixels.copyWithin(0, distance);
  return moved;
}
