import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { findPanel } from "#controllers";
import { VirtualClock } from "#core";
import { crc16, encodeFrame, FRAME_LIMIT, FrameReader, MESSAGE_LIMIT } from "../src/bridge/frames.ts";
import { BridgeSession } from "../src/bridge/session.ts";
import { bridgeSetup } from "../src/bridge/setup.ts";

describe("the bridge's frames", () => {
  it("has the catalogued check value of CRC-16/X-25", () => {
    expect(crc16(Buffer.from("123456789"))).toBe(0x906e);
  });

  it("carries any message, however the line cuts it up", () => {
    const message = fc.array(fc.oneof(fc.constant(0), fc.nat(255)), {
      minLength: 1,
      maxLength: MESSAGE_LIMIT,
      size: "max",
    });
    fc.assert(
      fc.property(message, fc.nat(FRAME_LIMIT), (bytes, cut) => {
        const [frame, reader] = [encodeFrame(bytes), new FrameReader()];
        expect(frame.indexOf(0)).toBe(frame.length - 1);
        expect([...reader.read(frame.subarray(0, cut)), ...reader.read(frame.subarray(cut))]).toEqual([bytes]);
      }),
      { seed: 1 },
    );
  });

  it("never takes a frame with one byte changed or lost for another message", () => {
    const message = [2, 0, 1, 0x43, 0, 0, 7, 0];
    const frame = [...encodeFrame(message)];
    const found = frame.flatMap((_, at) =>
      [[], ...Array.from({ length: 256 }, (_, byte) => [byte])].flatMap((change) =>
        new FrameReader().read(Uint8Array.from([...frame.toSpliced(at, 1, ...change), 0])),
      ),
    );
    expect(new Set(found.map(String))).toEqual(new Set([String(message)]));
  });
});

it.each([
  [0, /protocol 0, not 1. Flash/],
  [2, /protocol 2, not 1. Update dotwire/],
])("refuses firmware of protocol %d", (version, words) => {
  const setup = bridgeSetup({ panel: findPanel("ssd1325"), bus: { type: "bridge", device: "COM3" } });
  const [clock, failures] = [new VirtualClock(), []];
  const session = new BridgeSession(setup, 1, clock, { send() {}, pins() {}, failed: (error) => failures.push(error) });
  session.receive(encodeFrame([0x81, version]));
  expect([failures.map(String), clock.pending]).toEqual([[expect.stringMatching(words)], 0]);
});
