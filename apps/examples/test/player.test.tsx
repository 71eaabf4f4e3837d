import { renderApp } from "dotwire/testing";
import { describe, expect, test } from "vitest";
import Player from "../src/player.tsx";
import { advance, reorder, STOPPED } from "../src/player/deck.ts";
import { TRACKS } from "../src/player/library.ts";
import { FIVE_PANELS, play } from "./screens.ts";

const onLcd = () => renderApp(<Player />, { panel: "hd44780" });

describe.each(FIVE_PANELS)("on %s", (panel) => {
  test("it plays, pauses and skips", () => {
    const screen = renderApp(<Player />, { panel });
    expect(play(screen, "enter 5000 enter 5000")).toMatch(/Prélude[^]*0:05/);
    expect(play(screen, "up enter")).toMatch(/Prélude[^]*0:00/);
    expect(play(screen, "down*2 enter*2")).toContain("Clair de lune");
  });

  test("an encoder alone picks a track from an album", () => {
    const screen = renderApp(<Player />, { panel });
    for (const detents of [3, 0, 3, 1]) {
      screen.turn(detents);
      screen.press("enter");
    }
    expect(play(screen, "2000")).toMatch(/Largo[^]*0:02/);
    expect(screen.warnings).toEqual([]);
  });

  test("the volume rises with up and clockwise, and back undoes it", () => {
    const screen = renderApp(<Player />, { panel });
    play(screen, "down*2 enter up");
    screen.turn(1);
    expect(play(screen, "enter enter")).toMatch(/50\s*%/);
    expect(play(screen, "down*4 back enter")).toMatch(/50\s*%/);
    expect(play(screen, "3000")).not.toContain("Volume");
  });
});

test("one track leads to the next", () => {
  expect(play(onLcd(), "enter 253000")).toMatch(/Menuet[^]*0:02/);
});

test.each([
  ["Off", { position: 0, isPlaying: false }],
  ["All", { position: 0, isPlaying: true }],
  ["One", { position: 1, isPlaying: true }],
])("after the last track with repeat %s", (repeat, expected) => {
  const ending = { queue: [0, 1], position: 1, seconds: TRACKS[1].seconds - 1, isPlaying: true };
  expect(advance(ending, repeat)).toMatchObject({ ...expected, seconds: 0 });
});

test("shuffling keeps the current track and every other, and can be undone", () => {
  const deck = { ...STOPPED, position: 5, seconds: 30 };
  const shuffled = reorder(deck, true, 1);
  expect([shuffled.position, shuffled.queue[0]]).toEqual([0, 5]);
  expect(shuffled.queue).not.toEqual(reorder(deck, true, 2).queue);
  expect(reorder(shuffled, false, 1)).toEqual(deck);
});

test("the sleep timer pauses it, and a paused player blanks until a key wakes it", () => {
  const screen = onLcd();
  expect(play(screen, "enter back down*5 enter up enter")).toContain("5 min");
  expect(play(screen, "400000")).toMatch(/Menuet[^]*0:5\d/);
  const paused = screen.text();
  play(screen, "600000");
  expect([screen.controls().power, screen.timers()]).toEqual([false, 0]);
  play(screen, "enter 5000");
  expect(screen.text()).toEqual(paused);
});
