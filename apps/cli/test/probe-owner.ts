import { findPanel } from "#controllers";
import { Bitmap, withSettings } from "#core";
import { createEmulator } from "#emulator";
import { glassMismatch } from "#testing";
import { Bench } from "../src/probe/bench.ts";
import { Interview } from "../src/probe/interview.ts";

/** What someone sees of a module that is built in with some quarter turns, and perhaps behind a mirror. */
export function mounted(bitmap, { turns = 0, flipped = false } = {}) {
  const map = (width, height, levelAt) =>
    new Bitmap(
      width,
      height,
      bitmap.depth,
      new Uint8Array(width * height).map((_, at) => levelAt(at % width, Math.floor(at / width))),
    );
  const { width, height } = bitmap;
  if (flipped)
    return mounted(
      map(width, height, (x, y) => bitmap.get(width - 1 - x, y)),
      { turns },
    );
  return turns
    ? mounted(
        map(height, width, (x, y) => bitmap.get(y, height - 1 - x)),
        { turns: turns - 1 },
      )
    : bitmap;
}

/** Which pixels differ from the commonest shade, so that shapes can be compared whatever their shades. */
function shapes({ pixels }) {
  const counts = new Uint32Array(16);
  for (const level of pixels) counts[level]++;
  const ground = counts.indexOf(Math.max(...counts));
  return pixels.map((level) => Number(level !== ground)).join("");
}

function hasTwinHalves({ bitmap, cells }) {
  const { width, height, pixels } = bitmap;
  const [dx, dy] = cells ? [0, (height + 1) / 2] : [width / 2, 0];
  for (let y = 0; y < height - dy; y++) {
    for (let x = 0; x < width - dx; x++) if (bitmap.get(x, y) !== bitmap.get(x + dx, y + dy)) return false;
  }
  // Two blank or evenly striped halves are alike, but no figure.
  return pixels.some((level, at) => at % width >= 8 && level !== pixels[at - 8]);
}

/** Answers from what the glass shows, and knows nothing of what was sent. */
function simulatedOwner(emulator, mounting) {
  const look = () => ({ ...emulator.glass(), bitmap: mounted(emulator.glass().bitmap, mounting) });
  const squareAt = () => {
    const { width, height } = look().bitmap;
    const corners = [
      [0, 0],
      [width - 1, 0],
      [0, height - 1],
      [width - 1, height - 1],
    ];
    // A module with its grays out of order shows the square dark on light.
    const levels = corners.map(([x, y]) => look().bitmap.get(x, y));
    return levels.findIndex((level) => levels.indexOf(level) === levels.lastIndexOf(level));
  };
  const arrowIsUpright = () => {
    const { width, height } = look().bitmap;
    const marks = shapes(look().bitmap);
    const marked = [...Array(width * height).keys()].filter((at) => marks[at] === "1");
    return new Set(marked.map((at) => Math.floor(at / width))).size > new Set(marked.map((at) => at % width)).size;
  };
  let rests = [];
  const shows = (picture, glass = look()) => glassMismatch(picture, glass) === undefined;
  const judges = {
    picture: (picture) =>
      picture.kind === "cells" ? shows(picture) : shapes(picture.bitmap) === shapes(emulator.glass().bitmap),
    grays: shows,
    letters: shows,
    halves: () => hasTwinHalves(emulator.glass()),
    tour: (picture) => rests.length > 1 && rests.every((glass) => shows(picture, glass)),
  };
  const owner = {
    heard: [],
    asked: [],
    tell: (message) => void owner.heard.push(message),
    async watch(moment) {
      if (moment === "rest") rests.push(look());
    },
    async ask({ topic, picture }) {
      const answer =
        topic === "corner" ? squareAt() : Number(topic === "arrow" ? arrowIsUpright() : !judges[topic](picture));
      owner.asked.push({ topic, answer, isAsPictured: picture && shows(picture) });
      rests = [];
      return answer;
    },
  };
  return owner;
}

/** Probes an emulated module. `truth` holds the settings that it really has, which the config does not know. */
export async function probeModule(named, { broken, truth, mounting, bus, stretch, transportOf } = {}) {
  const panel = findPanel(named);
  const emulator = createEmulator(withSettings(panel, truth), { broken, bus, stretch });
  const direct = { bus, write: (commands) => emulator.feed(commands), endFrame: () => emulator.endFrame() };
  const owner = simulatedOwner(emulator, mounting);
  const answers = await new Interview(new Bench(panel, transportOf?.(direct) ?? direct, stretch), owner).run();
  return { answers, owner, emulator };
}
