// @jsxImportSource dotwire
import { computed, signal } from "@preact/signals";
import * as dotwire from "dotwire";
import { Action, Box, Menu, NumberField, StripChart, Text, ThemeProvider, Toggle, useInterval, useKeys } from "dotwire";
import { renderApp } from "dotwire/testing";
import { afterEach, expect, test, vi } from "vitest";
import { PROP_TABLE } from "../src/internal/prop-table.ts";

const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
afterEach(() => warn.mockClear());

test("the table holds every public component", () => {
  const components = Object.entries(dotwire).filter(([name]) => /^[A-Z]/.test(name));
  const unlisted = components.filter(([, value]) => !PROP_TABLE.has(value)).map(([name]) => name);
  expect(unlisted.sort()).toEqual(["Bitmap", "DotwireError"]);
});

test.each([
  [() => <Action label="Go" onClick={() => {}} />, '<Action> needs the prop "onPress". Use it in place of "onClick".'],
  [() => <Toggle lable="Fan" value={signal(true)} />, '"label". Use it in place of "lable".'],
  [() => <NumberField label="A" />, '<NumberField> needs the prop "value". Add it.'],
  [
    () => <NumberField label="A" value={signal(1)} min="0" />,
    '"min" of <NumberField> is the text "0". Give it a number',
  ],
  [() => <StripChart values={signal(3)} />, "is of type number. Give it an array."],
  [() => <ThemeProvider theme="light" />, "Give it an object."],
  [() => <Box direction="horizontal" />, "Use one of: row, column."],
  [() => <Box width="10px" />, '"10px" is not a length'],
  [() => <Box paddingTop={signal("2")} />, '"2" is not a length'],
  [() => <Box>hello</Box>, 'The text "hello" needs a <Text>'],
  [() => <Menu>{[[].length && <Text />]}</Menu>, 'The text "0" needs a <Text>'],
  [() => <Box>{[<div key="a" />]}</Box>, "A panel cannot show <div>"],
  [() => <Text>{<b>a</b>}</Text>, "A panel cannot show <b>"],
  [() => <Text>{<Text>a</Text>}</Text>, "holds only text"],
  [() => <Menu.Item />, "component is undefined"],
])("an element that cannot work is refused where it is written: %#", (make, message) => {
  expect(make).toThrow(message);
});

test.each([
  [() => <Box flexDirection="row" />, 'has no prop "flexDirection". Did you mean "direction"?'],
  [() => <Box style={{}} />, "There is no CSS"],
  [() => <Menu heading="A" />, "It takes: label,"],
  [() => <Menu constructor="A" />, 'has no prop "constructor"'],
  [() => <NumberField label="A" value={5} />, "edits are lost"],
])("a doubtful element is warned of once, with its line: %#", (make, message) => {
  make();
  make();
  expect(warn.mock.calls).toEqual([[expect.stringContaining(message)]]);
  expect(warn.mock.calls[0][0]).toMatch(/props\.test\.tsx:\d+: </);
});

test("what the types allow passes in silence, and no computed signal runs early", () => {
  const unready = computed(() => expect.unreachable());
  const elements = [
    <NumberField label={[][0]} value={5} onChange={() => {}} />,
    <Toggle label="A" value={true} disabled />,
    <Text color={unready} />,
    <StripChart values={new Float32Array(3)} />,
    <Menu key="a" back={false} />,
    <Box width="50%" gap="1lh">
      {[" ", null, false, unready]}
    </Box>,
    <Text>{[1, "a", <>b</>]}</Text>,
    <p>A web page of the app's own</p>,
  ];
  expect([elements.length, warn.mock.calls]).toEqual([8, []]);
});

test.each([
  [() => useInterval(1000, () => {}), "useInterval takes a function first"],
  [() => useKeys({ Enter: () => {} }), 'Unknown key "Enter"'],
])("a misused hook names the fix: %#", (App, message) => {
  expect(() => renderApp(<App />)).toThrow(message);
});

test("a misused renderApp names the fix", () => {
  expect(() => renderApp(Menu)).toThrow("Pass <App />, not App.");
  expect(() => renderApp(<Menu />, "hd44780")).toThrow("Name the panel in an object");
  expect(() => renderApp(<Menu />).press(["up"])).toThrow("Use one of: up,");
});
