import { expect, test } from "vitest";
import { busNamed, busTime, BYTE_COSTS, CommandWriter, countBytes, priceOf } from "#core";

const plain = (commands) =>
  commands.map((event) => (event.bytes ? [event.kind, ...event.bytes] : [event.kind, event.micros]));

test("neighbours of one kind are joined", () => {
  const commands = new CommandWriter().command(1).command(2).data(3).wait(1.5).wait(0).wait(3).data(4).finish();
  expect(plain(commands)).toEqual([
    ["command", 1, 2],
    ["data", 3],
    ["wait", 5],
    ["data", 4],
  ]);
});

test("finished commands stay as they were while the writer goes on", () => {
  const writer = new CommandWriter();
  const first = writer.data(1, 2).finish();
  const long = Array.from({ length: 9000 }, (_, i) => i & 255);
  const second = writer.data(7).write("data", long).finish();
  expect(plain(first)).toEqual([["data", 1, 2]]);
  expect(plain(second)).toEqual([["data", 7, ...long]]);
});

test("bus time counts bytes, transfers, select changes and waits", () => {
  const commands = new CommandWriter().command(1, 2).data(3).wait(200).command(4).finish();
  expect(busTime(commands, busNamed("spi"))).toBe(4 * 2 + 2 * 12 + 14 + 200);
  expect(priceOf(commands, BYTE_COSTS)).toBe(countBytes(commands));
});

test("a bus name survives being read again", () => {
  expect(busNamed("PCF8574@400kHz")).toMatchObject({ name: "pcf8574@400000", byteMicros: 90, dataLines: 4 });
  expect(busNamed("pcf8574@400000")).toEqual(busNamed("pcf8574@0.4MHz"));
});

test.each([
  ["can", /Unknown bus "can". Use one of: spi/],
  ["spi@fast", /like spi@400kHz/],
  ["spi@0", /from 1kHz/],
  ["parallel@1M", /no clock/],
])("the bus %s is refused", (name, message) => {
  expect(() => busNamed(name)).toThrow(message);
});
