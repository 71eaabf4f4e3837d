import { describe, expect, test } from "vitest";
import { findPanel } from "#controllers";
import { seededRandom } from "#core";
import { frameOf, randomScene } from "../scenes.ts";
import { painted, PANELS, rig } from "./rig.ts";

const BUSES = ["spi", "i2c", "parallel", "bridge@115200", "spi@100kHz"];

describe.each(PANELS)("%s", (name) => {
  test("the glass shows every frame, on any bus and with any features", () => {
    const names = findPanel(name).controller.features.map((feature) => feature.name);
    for (let seed = 0; seed < (name === "ssd1325" ? 120 : 30); seed++) {
      const random = seededRandom(seed);
      const features = ["safe", "all", ["none", ...names.filter(() => random(2))]][seed % 3];
      const options = {
        seed,
        features,
        bus: BUSES[random(5)],
        cost: random(2) ? "bytes" : "time",
        stretch: 1 + random(2),
      };
      const { surface, show, send, backend } = rig(name, options);
      randomScene(surface, seed, 20).forEach((bitmap, index) => {
        show(bitmap, `frame ${index} with ${JSON.stringify(options)}`);
        if (random(30) === 0) send(backend.refresh());
      });
    }
  });

  test("an unchanged frame sends nothing", () => {
    const { surface, show } = rig(name, { features: "all" });
    for (const bitmap of randomScene(surface, 4)) {
      show(bitmap);
      expect(show(bitmap.clone())).toEqual([]);
    }
  });

  test("each corner lights alone", () => {
    const { surface, show, blank } = rig(name);
    show(blank());
    for (const y of [0, surface.height - 1]) {
      for (const x of [0, surface.width - 1]) expect(show(painted(blank(), [x, y, 1, 1]))).not.toEqual([]);
    }
  });

  test("a wrong damage hint changes nothing", () => {
    const { surface, show, send, backend, expectGlass } = rig(name);
    const [first, second] = randomScene(surface, 1, 2, ["page"]);
    show(first);
    send(backend.draw({ ...frameOf(second), damage: [] }));
    expectGlass(second);
  });
});
