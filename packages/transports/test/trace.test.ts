import fc from "fast-check";
import { expect, test } from "vitest";
import { findPanel } from "#controllers";
import { busNamed, CommandWriter, withSettings } from "#core";
import { formatCommands, parseTrace, traceTransport } from "#transports";

test("a recording opens with its controller, and marks each frame", () => {
  let text = "";
  const panel = withSettings(findPanel("hd44780-20x4"), { rom: "a02" });
  const transport = traceTransport(panel, (more) => (text += more), busNamed("parallel4"));
  void transport.write(new CommandWriter().reset().highNibble(0x30).wait(1500).command(1).data(0xff, 0).finish());
  transport.endFrame();
  void transport.write(new CommandWriter().command(8).finish());
  expect(text.split("\n")).toEqual([
    "# controller: hd44780",
    "# version: 1",
    "# bus: parallel4",
    "# panel: hd44780-20x4",
    "# settings: rom=a02",
    "R",
    "C 30 # high nibble",
    "W 1500",
    "C 01",
    "D FF 00",
    "F",
    "C 08",
    "",
  ]);
  const trace = parseTrace(text);
  expect(trace).toMatchObject({
    controller: "hd44780",
    bus: "parallel4",
    panel: "hd44780-20x4",
    settings: ["rom=a02"],
  });
  expect(trace.frames[0].lines).toEqual([6, 7, 8, 9, 10]);
  expect(trace.frames[0].commands[1]).toMatchObject({ highNibbleOnly: true });
  expect(trace.tail.commands).toEqual([{ kind: "command", bytes: Uint8Array.of(8) }]);
});

test("every byte and wait comes back in its order", () => {
  const event = fc.oneof(
    fc.record({
      kind: fc.constantFrom("command", "data"),
      bytes: fc.uint8Array({ minLength: 1, maxLength: 200, size: "max" }),
    }),
    fc.record({ kind: fc.constant("wait"), micros: fc.nat(1e7) }),
    fc.constant({ kind: "reset" }),
  );
  const flat = (commands) =>
    commands.flatMap(({ kind, bytes, micros }) => (bytes ? [...bytes].map((byte) => kind + byte) : [kind + micros]));
  fc.assert(
    fc.property(fc.array(event), (commands) => {
      expect(flat(parseTrace(formatCommands(commands)).tail.commands)).toEqual(flat(commands));
    }),
    { seed: 1 },
  );
});

test("case, spacing, comments and line endings do not matter", () => {
  const events = (text) => parseTrace(text).frames.map((frame) => frame.commands);
  expect(events("  c\taf  0x3f # on\r\n\r\nw 1.5\rf \n")).toEqual(events("C AF 3F\nW 1.5\nF"));
});

test.each([
  ["C 1G", 'a.trace:2: "1G" is not a byte'],
  ["D", "a.trace:2: D has no bytes"],
  [`D${" 00".repeat(65)}`, "at most 64 bytes"],
  ["W -5", "cannot read the wait"],
  ["W 1e30", "cannot read the wait"],
  ["F 1", "F takes nothing"],
  ["X 00", '"X" is not a trace event'],
  ["# version: 2", "this trace is version 2"],
  ["# version: one", "is not a trace version"],
])("%s is refused with its line", (line, message) => {
  expect(() => parseTrace(`# controller: ssd1325\n${line}\n`, "a.trace")).toThrow(message);
});
