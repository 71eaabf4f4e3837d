import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { VirtualClock } from "#core";
import { Contacts, settlingTimes } from "../src/keys/contacts.ts";
import { Debouncer } from "../src/keys/debounce.ts";

const [A, B, SWITCH] = [0, 1, 2];

function rig(input, { hasBack = false, closed = [] } = {}) {
  const clock = new VirtualClock();
  const keys = [];
  const emit = ({ key, repeat }) => keys.push(repeat ? `${key}+` : key);
  const contacts = new Contacts(input, closed, { clock, emit, hasBack });
  const debouncer = new Debouncer(clock, settlingTimes(input), (pin, level, at) => contacts.set([[pin, level]], at));
  /** Moves a contact, with some bounces half a millisecond apart, and lets time pass. */
  const move = (pin, level, rest = 20, bounces = 0) => {
    for (let left = 2 * bounces; left >= 0; left--) {
      debouncer.edge(pin, left % 2 ? !level : level, clock.now());
      clock.advance(left ? 0.5 : rest);
    }
  };
  let position = 0;
  /** Turns the shaft by edges, clockwise if positive. */
  const turn = (edges, bounces = 0) => {
    for (let i = 0; i < Math.abs(edges); i++) {
      const crossed = edges > 0 ? position++ : --position;
      const phase = position & 3;
      if (crossed & 1) move(B, phase >= 2, 5, bounces);
      else move(A, phase === 1 || phase === 2, 5, bounces);
    }
  };
  return { clock, keys, contacts, move, turn };
}

describe("buttons", () => {
  const input = { type: "buttons", pins: { up: A, down: B, enter: SWITCH } };

  it("sends one key for a press that bounces, and none for a spike", () => {
    const { keys, move, clock } = rig(input);
    move(A, true, 100, 6);
    move(A, false, 100, 6);
    move(B, true, 9);
    move(B, false);
    expect([keys, clock.pending]).toEqual([["up"], 0]);
  });

  it("repeats a direction after 400 ms and every 80, until it is let go", () => {
    const { keys, move } = rig(input);
    move(B, true, 10 + 400 + 2 * 80 + 5);
    move(B, false, 1000);
    expect(keys).toEqual(["down", "down+", "down+", "down+"]);
  });

  it("sends back while enter is still held, and then no enter", () => {
    const { keys, move } = rig(input);
    move(SWITCH, true, 580);
    move(SWITCH, false);
    move(SWITCH, true, 615);
    expect(keys).toEqual(["enter", "back"]);
    move(SWITCH, false, 2000);
    expect(keys).toEqual(["enter", "back"]);
  });

  it.each([
    [input, true],
    [{ ...input, longPress: 0 }, false],
  ])("sends enter on the press, once, when no long press is needed", (config, hasBack) => {
    const { keys, move } = rig(config, { hasBack });
    move(SWITCH, true, 2000);
    expect(keys).toEqual(["enter"]);
  });

  it("ignores a button that was down at the start, and leaves no timer behind", () => {
    const { keys, move, contacts, clock } = rig(input, { closed: [SWITCH] });
    move(SWITCH, false);
    move(A, true);
    contacts.stop();
    expect([keys, clock.pending]).toEqual([["up"], 0]);
  });
});

describe.each([1, 2, 4])("an encoder with %d edges a detent", (edges) => {
  const input = { type: "encoder", a: A, b: B, enter: SWITCH, edges };

  it("sends one key a detent, however it bounces and wobbles", () => {
    const moves = fc.array(fc.tuple(fc.constantFrom(-1, 1), fc.nat(2), fc.integer({ min: 1 - edges, max: edges - 1 })));
    fc.assert(
      fc.property(moves, (list) => {
        const { keys, turn } = rig(input);
        for (const [direction, bounces, wobble] of list) {
          turn(wobble, bounces);
          turn(-wobble, bounces);
          turn(direction * edges, bounces);
        }
        expect(keys).toEqual(list.map(([direction]) => (direction > 0 ? "down" : "up")));
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  it("moves nothing when the shaft slips during a press, and counts right afterwards", () => {
    const { keys, move, turn, clock } = rig(input);
    const slip = Math.ceil(edges / 2);
    move(SWITCH, true, 30, 3);
    turn(slip, 1);
    move(SWITCH, false, 12, 3);
    turn(-slip, 1);
    clock.advance(100);
    turn(edges);
    expect(keys).toEqual(["enter", "down"]);
  });

  it("can be reversed", () => {
    const { keys, turn } = rig({ ...input, reverse: true });
    turn(edges);
    expect(keys).toEqual(["up"]);
  });
});

it("counts a detent of which one edge was missed", () => {
  const { keys, contacts } = rig({ type: "encoder", a: A, b: B });
  for (const [a, b] of ["01", "10", "00"]) contacts.set(new Map([[A, a === "1"]]).set(B, b === "1"), 0);
  expect(keys).toEqual(["up"]);
});
