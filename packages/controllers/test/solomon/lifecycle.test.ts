import { describe, expect, test } from "vitest";
import { findPanel } from "#controllers";
import { Bitmap, createBackend, seededRandom } from "#core";
import { frameOf, randomScene } from "../scenes.ts";
import { painted, PANELS, rig, spell } from "./rig.ts";

/** The first `count` bytes of a stream. */
function cut(commands, count) {
  const kept = [];
  for (const event of commands) {
    if (count <= 0) break;
    kept.push(event.bytes ? { ...event, bytes: event.bytes.subarray(0, count) } : event);
    count -= event.bytes?.length ?? 0;
  }
  return kept;
}

/** The places in a stream that are in or next to a command. */
function cutsOf(commands) {
  let count = 0;
  return commands.flatMap(({ bytes = [] }) => {
    count += bytes.length;
    return Array.from({ length: bytes.length > 80 ? 1 : bytes.length }, (_, back) => count - back);
  });
}

describe.each(PANELS)("%s", (name) => {
  test("the glass stays dark until the first frame is whole", () => {
    const { surface, backend, emulator, watch, blank } = rig(name);
    const [picture] = randomScene(surface, 1, 1);
    expect(emulator.glass().bitmap).toEqual(blank());
    expect(watch(backend.draw(frameOf(picture)))).toEqual([picture]);
  });

  test("start-up needs no reset line, wherever the stream before was cut", () => {
    const options = { features: "all", cost: "bytes", onViolation() {} };
    const earlier = rig(name, options);
    const pictures = randomScene(earlier.surface, 2, 3, ["scroll", "invert"]);
    const stream = [...earlier.startUp, ...pictures.flatMap((picture) => earlier.show(picture))];
    const { backend, emulator, show } = rig(name, options);
    for (const count of cutsOf(stream).slice(0, 160)) {
      emulator.feed(cut(stream, count));
      emulator.feed(backend.start().filter(({ kind }) => kind !== "reset"));
      show(pictures[0], `cut after ${count} bytes`);
    }
  });

  test("a refresh mends every fault, and drawing goes on from there", () => {
    const random = seededRandom(6);
    const { surface, backend, emulator, show, send, expectGlass } = rig(name, {
      features: "all",
      cost: "bytes",
      onViolation() {},
    });
    randomScene(surface, 3, 120).forEach((picture, index) => {
      show(picture);
      const { brightness } = emulator.glass();
      const fault = emulator.faults[index % emulator.faults.length];
      emulator.injectFault(fault, random);
      send(backend.refresh());
      expectGlass(picture, fault);
      expect(emulator.glass().brightness, fault).toBe(brightness);
    });
  });

  test("a refresh of a healthy chip cannot be seen", () => {
    const { surface, backend, show, watch } = rig(name, { features: "all" });
    for (const picture of randomScene(surface, 5, 4, ["scroll"])) show(picture);
    expect(watch(backend.refresh())).toEqual([]);
  });

  test("controls act once, outlast a restart, and return to their defaults", () => {
    const { backend, emulator, show, send, expectGlass, blank } = rig(name);
    const picture = painted(blank(), [3, 4, 20, 10]);
    const negative = painted(blank(), [0, 0, 256, 128], [3, 4, 20, 10, 0]);
    show(picture);
    const usual = emulator.glass().brightness;
    send(backend.control({ contrast: 0.1, reverse: true }));
    expect(backend.control({ contrast: 0.1, reverse: true, backlight: 0 })).toEqual([]);
    send([...backend.start(), ...backend.draw(frameOf(picture))]);
    expectGlass(negative);
    expect(emulator.glass().brightness).toBeLessThan(usual);
    send([...backend.control({ power: false }), ...backend.draw(frameOf(negative)), ...backend.refresh()]);
    expectGlass(blank());
    send(backend.control({}));
    expectGlass(negative);
    expect(emulator.glass().brightness).toBe(usual);
  });

  test("switching on before the first frame shows no garbage, and stopping blanks the glass", () => {
    const { backend, show, send, expectGlass, blank } = rig(name);
    send([...backend.control({ power: false }), ...backend.control({ power: true })]);
    expectGlass(blank());
    show(painted(blank(), [0, 0, 9, 9]));
    send(backend.stop());
    expectGlass(blank());
    show(painted(blank(), [0, 0, 9, 9]));
  });

  test("a frame or a surface of another size is refused", () => {
    expect(() => rig(name).backend.draw(frameOf(new Bitmap(8, 8, 1)))).toThrow(/does not fit the panel/);
    const surface = { kind: "pixels", width: 96, height: 16, depth: 1 };
    expect(() => createBackend({ ...findPanel(name), surface })).toThrow(
      /cannot drive this surface\. Give the panel \d+x\d+/,
    );
  });
});

// From the chips' datasheets and, for the SSD1325, the module maker's sample code.
test.each([
  ["ssd1325", "ae b391 a83f a24c a100 ad02 a050 86 b80111223243546576 8140 b251 b155 bc10 b402 b028 be1c bf0f a4 af"],
  ["ssd1306", "ae d580 a83f d300 40 8d14 a1 c8 da12 81cf d9f1 db40 a4 a6 af"],
  ["ssd1306-128x32", "ae a81f da02 8d14 a1 c8 818f af"],
  ["sh1106", "ae d580 a83f d300 40 ad8b a1 c8 da12 8180 d922 db35 a4 a6 b0 02 10 af"],
  ["ssd1327", "fd12 ae a053 a100 a200 a87f ab01 b9 817f a4 15003f 75007f af"],
  ["ssd1322", "fd12 ae ca3f a01411 a100 a200 ab01 b4a0fd c19f c70f b9 a6 a9 151c5b 75007f af"],
])("%s starts with its documented commands", (name, expected) => {
  const { backend, emulator, blank } = rig(name);
  const commands = [...backend.start(), ...backend.draw(frameOf(blank()))];
  const sent = emulator.explain(commands).map(({ bytes }) => Buffer.from(bytes).toString("hex"));
  expect(commands[0].kind).toBe("reset");
  expect(sent).toEqual(expect.arrayContaining(expected.split(" ")));
  expect(sent.at(-1)).toBe("af");
});

test("the SSD1306 stops its charge pump after the display", () => {
  expect(spell(rig("ssd1306").backend.stop())).toBe("ae8d10 100000us");
});
