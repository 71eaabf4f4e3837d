import { signal } from "@preact/signals";
import {
  Action,
  Box,
  List,
  Menu,
  NumberField,
  Readout,
  Separator,
  Text,
  ThemeProvider,
  themes,
  Toggle,
  useFocus,
} from "dotwire";
import { renderApp } from "dotwire/testing";
import { describe, expect, test } from "vitest";
import { allText, FIVE_PANELS, keys, onLcd } from "./screens.ts";

const action = (label, props = {}) => <Action key={label} label={label} onPress={() => {}} {...props} />;
const focusedLine = (screen) =>
  screen
    .text()
    .find((line) => line.startsWith(">"))
    ?.slice(1)
    .trim();

test("on two rows the title scrolls away", () => {
  const screen = onLcd(<Menu title="Main">{["One", "Two", "Three"].map((label) => action(label))}</Menu>);
  expect(screen.text()).toEqual(["Main         1/3", ">One            "]);
  keys(screen, "down*5");
  expect(screen.text()).toEqual([" Two            ", ">Three          "]);
  keys(screen, "up*2");
  expect(screen.text()).toEqual(["Main         1/3", ">One            "]);
});

test("on four rows the title stays, with arrows for what is out of view", () => {
  const rows = [
    action("A"),
    <Separator key="-" label="More" />,
    action("B", { disabled: true }),
    action("C"),
    action("D"),
  ];
  const screen = renderApp(<Menu title="Main">{rows}</Menu>, { panel: "hd44780-20x4" });
  screen.press("down");
  expect(screen.text()).toEqual([
    "Main             2/3",
    "More --------------↑",
    " (B)                ",
    ">C                 ↓",
  ]);
});

test("the focus is a rounded bar, and a scrollbar shows the place", () => {
  const screen = renderApp(<Menu title="Main">{"ABCDEFGH".split("").map((label) => action(label))}</Menu>, {
    panel: "ssd1306",
  });
  expect(screen.picture({ x: 118, y: 13, width: 10, height: 6 })).toEqual([
    "##########",
    "..........",
    "..........",
    "#####...##",
    "######..##",
    "######..##",
  ]);
  keys(screen, "down*7");
  expect(screen.picture({ x: 126, y: 36, width: 2, height: 6 })).toEqual([".#", "..", ".#", "..", "##", "##"]);
});

test("hidden and disabled rows are passed over, and wrap goes around", () => {
  const screen = onLcd(
    <Menu wrap>{[action("A"), action("B", { hidden: true }), action("C", { disabled: true }), action("D")]}</Menu>,
  );
  const visited = ["down", "down", "up"].map((key) => (screen.press(key), focusedLine(screen)));
  expect(visited).toEqual(["D", "A", "D"]);
});

test("the focus follows its key, and falls to the row that takes its place", () => {
  const names = signal(["a", "b", "c"]);
  const Wrapped = ({ name }) => <Box>{action(name)}</Box>;
  const Rows = () => names.value.map((name) => <Wrapped key={name} name={name} />);
  const screen = onLcd(
    <Menu>
      <Rows />
    </Menu>,
  );
  screen.press("down");
  const focusAfter = (next) => ((names.value = next), focusedLine(screen));
  expect(focusAfter(["x", "y", "z", "a", "b", "c"])).toBe("b");
  expect(focusAfter(["b", "x", "y", "z", "a", "c"])).toBe("b");
  expect(focusAfter(["x", "y"])).toBe("x");
  expect(focusAfter([])).toBeUndefined();
  expect(focusAfter(["new"])).toBe("new");
});

test("a row of the user's own takes the focus", () => {
  function Own() {
    const { focused, elementProps } = useFocus();
    return <Text {...elementProps}>{focused ? "mine!" : "mine"}</Text>;
  }
  const screen = onLcd(
    <Menu>
      {action("A")}
      {action("B")}
      <Own />
    </Menu>,
  );
  keys(screen, "down*2");
  expect(screen.text()).toEqual([" B              ", "mine!           "]);
});

describe.each(FIVE_PANELS)("on %s", (panel) => {
  const nested = (
    <Menu title="Top">
      {Array.from({ length: 12 }, (_, i) => action(`Row ${i}`))}
      <Menu title="Inner">
        <Menu title="Deep">
          <Readout label="Leaf" value={1.5} unit="V" />
        </Menu>
      </Menu>
    </Menu>
  );

  test.each([
    ["back", "back back"],
    ["the Back rows", "down enter down enter"],
  ])("%s leads out to the same picture", (_, script) => {
    const screen = renderApp(nested, { panel });
    keys(screen, "down*12");
    const before = screen.picture();
    keys(screen, "enter enter");
    expect(allText(screen)).toMatch(/^Deep.*\n.?Leaf +1.5V/);
    keys(screen, script);
    expect(screen.picture()).toEqual(before);
    expect(screen.timers()).toBe(0);
  });

  test("a long label scrolls while focused, and then the bus goes quiet", () => {
    const screen = renderApp(
      <Menu>
        {action("A")}
        {action("A label that is much too long for any one of the panels: end")}
      </Menu>,
      { panel },
    );
    expect(screen.timers()).toBe(0);
    screen.press("down");
    const seen = Array.from({ length: 60 }, () => (screen.advance(500), allText(screen)));
    expect(seen.some((text) => text.includes(": end"))).toBe(true);
    expect(seen.at(-1)).toMatch(/A label.*…/);
    expect([screen.timers(), screen.measure(() => screen.advance(60_000)).bytes]).toEqual([0, 0]);
  });

  test("a list of 100,000 rows renders only those in view", () => {
    const rendered = new Set();
    const pressed = [];
    const render = (i) => (rendered.add(i), action(`Track ${i}`, { onPress: () => pressed.push(i) }));
    const screen = renderApp(<List title="All" count={100_000} render={render} />, { panel });
    keys(screen, "down enter up*2 enter");
    expect(pressed).toEqual([1, 99_999]);
    expect(allText(screen)).toContain("Track 99999");
    expect(rendered.size).toBeLessThanOrEqual(16);
  });

  test.each(Object.keys(themes))("the %s theme shows the same rows", (name) => {
    const screen = renderApp(
      <ThemeProvider theme={themes[name]}>
        <Menu title="Top">
          <Toggle label="Fan" value={signal(false)} />
        </Menu>
      </ThemeProvider>,
      { panel },
    );
    screen.press("enter");
    expect(allText(screen)).toMatch(/^Top *\n.?Fan +On$/);
  });
});

test("a list follows its count, and its rows can be fields and menus", () => {
  const [count, level] = [signal(50), signal(1)];
  const render = (i) => (
    <Menu title={`Zone ${i}`}>
      <NumberField label="Level" value={level} />
    </Menu>
  );
  const screen = onLcd(
    <Menu>
      <List title="Zones" count={count} render={render} />
    </Menu>,
  );
  keys(screen, "enter right*4 enter enter up enter back");
  expect([level.value, focusedLine(screen)]).toEqual([2, "Zone 8        →"]);
  count.value = 2;
  expect(screen.text()).toEqual([" Zone 1        →", ">← Back         "]);
});

test("a submenu closes when its row is hidden, and stays closed", () => {
  const hidden = signal(false);
  const screen = onLcd(
    <Menu>
      <Menu title="Sub" hidden={hidden}>
        {action("In")}
      </Menu>
      {action("Out")}
    </Menu>,
  );
  screen.press("enter");
  hidden.value = true;
  expect(focusedLine(screen)).toBe("Out");
  hidden.value = false;
  expect(screen.text()).toEqual([" Sub           →", ">Out            "]);
});

test("a held enter presses once", () => {
  let presses = 0;
  onLcd(
    <Menu>
      <Action label="Go" onPress={() => presses++} />
    </Menu>,
  ).hold("enter", 2000);
  expect(presses).toBe(1);
});

test("scrolling is animated on a fast panel only", () => {
  const frames = (options) => {
    const screen = renderApp(<Menu>{"ABCDEF".split("").map((label) => action(label))}</Menu>, {
      panel: "ssd1306",
      ...options,
    });
    keys(screen, "down*4");
    return screen.measure(() => screen.press("down")).frames;
  };
  expect(frames({ bus: "spi" })).toBeGreaterThan(3);
  expect(frames({ bus: "i2c@100kHz" })).toBe(1);
});

test("a reload returns to the same place", () => {
  const app = () => (
    <Menu title="Top">
      {action("A")}
      <Menu title="Sub">
        {action("x")}
        <Menu title="Deep">{["p", "q", "r"].map((label) => action(label))}</Menu>
      </Menu>
    </Menu>
  );
  const screen = onLcd(app());
  keys(screen, "down enter down enter down*2");
  const before = screen.text();
  screen.display.render(app(), JSON.parse(JSON.stringify(screen.display.place())));
  expect(screen.text()).toEqual(before);
  keys(screen, "back");
  expect(focusedLine(screen)).toBe("Deep          →");
  keys(screen, "enter");
  expect(focusedLine(screen)).toBe("p");
});
