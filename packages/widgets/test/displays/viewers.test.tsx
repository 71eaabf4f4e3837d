import { signal } from "@preact/signals";
import { Box, Idle, Log, LongText, Menu, Tab, Table, Tabs, Text } from "dotwire";
import { monkey, renderApp } from "dotwire/testing";
import { describe, expect, test, vi } from "vitest";
import { allText, FIVE_PANELS, keys, onLcd } from "../screens.ts";
import { corner, onMono } from "./pictures.ts";

const numbered = (length, from = 0) => Array.from({ length }, (_, i) => `Line ${from + i}`);
const trimmed = (screen) => screen.text().map((line) => line.trimEnd());

const ROWS = [
  { name: "node", cpu: 12.5, mem: 120 },
  { name: "chromium-browser", cpu: 48, mem: 900 },
  { name: "sshd", cpu: NaN, mem: 6 },
];
const COLUMNS = [
  { title: "Name", value: "name" },
  { title: "CPU", value: "cpu", decimals: 1 },
  { title: "MB", value: (row) => row.mem },
];

describe("LongText", () => {
  test("wraps, and moves by a line or a screenful", () => {
    const screen = onLcd(<LongText text={"The oven stays hot for ten minutes.\r\nDo not open it.\nThank you.\n"} />);
    expect(trimmed(screen)).toEqual(["The oven stays", "hot for ten"]);
    keys(screen, "down");
    expect(trimmed(screen)).toEqual(["hot for ten", "minutes."]);
    keys(screen, "right down*3");
    expect(trimmed(screen)).toEqual(["Do not open it.", "Thank you."]);
    keys(screen, "left");
    expect(trimmed(screen)).toEqual(["hot for ten", "minutes."]);
  });

  test("reaches every line of a text that it lays out in portions", () => {
    const screen = onLcd(<LongText text={numbered(1200).join("\n")} />);
    for (let top = 0; top < 1200; top += 2) {
      expect(trimmed(screen)).toEqual(numbered(2, top));
      screen.press("right");
    }
  });

  test("opens ten million characters", () => {
    expect(trimmed(onLcd(<LongText text={"All work. ".repeat(1_000_000)} />))[0]).toBe("All work. All");
  });

  test("stays in view when the text gets shorter", () => {
    const text = signal(numbered(9).join("\n"));
    const screen = onLcd(<LongText text={text} />);
    keys(screen, "down*7");
    text.value = "Short";
    expect(trimmed(screen)).toEqual(["Short", ""]);
  });
});

describe("Log", () => {
  test("follows the newest line", () => {
    const lines = signal([]);
    const screen = onLcd(<Log lines={lines} />);
    expect(trimmed(screen)).toEqual(["Empty", ""]);
    lines.value = numbered(1);
    expect(trimmed(screen)).toEqual(["Line 0", ""]);
    lines.value = [...numbered(100_000), "The heater is off again"];
    expect(trimmed(screen)).toEqual(["The heater is", "off again"]);
  });

  test("cuts long lines without wrap", () => {
    expect(trimmed(onLcd(<Log wrap={false} lines={["The heater is off again", "Ok"]} />))).toEqual([
      "The heater is o…",
      "Ok",
    ]);
  });

  test("holds still while scrolled back, even as old lines are dropped", () => {
    const lines = signal(numbered(5));
    const screen = onLcd(<Log lines={lines} />);
    keys(screen, "up*2");
    expect(screen.measure(() => (lines.value = numbered(5, 10))).bytes).toBe(0);
    expect(trimmed(screen)).toEqual(numbered(2, 1));
    keys(screen, "down*2");
    expect(trimmed(screen)).toEqual(numbered(2, 13));
  });

  test("scrolls back to the first of many lines", () => {
    const screen = onLcd(<Log lines={numbered(200)} />);
    for (let top = 198; top >= 0; top--) {
      expect(trimmed(screen)).toEqual(numbered(2, top));
      screen.press("up");
    }
    expect(trimmed(screen)).toEqual(numbered(2));
  });
});

describe("Table", () => {
  test("cuts text and never numbers, and its titles scroll away on two rows", () => {
    const screen = onLcd(<Table columns={COLUMNS} rows={ROWS} />);
    expect(screen.text()).toEqual(["Name     CPU  MB", "node    12.5 120"]);
    keys(screen, "down*5");
    expect(screen.text()).toEqual(["chromi… 48.0 900", "sshd       -   6"]);
  });

  test("keeps its titles on a taller panel", () => {
    const rows = numbered(50).map((name, cpu) => ({ name, cpu, mem: 1 }));
    const screen = renderApp(<Table title="Tasks" columns={COLUMNS} rows={rows} />);
    keys(screen, "right down");
    expect(screen.text()).toEqual(["Tasks", "Name CPU MB", "Line 4 4.0 1", "Line 5 5.0 1", "Line 6 6.0 1"]);
  });

  test("rules off its titles, and marks the focus with a bar", () => {
    const table = (
      <Box width={48} height={36}>
        <Table columns={[COLUMNS[2]]} rows={ROWS} onSelect={() => {}} />
      </Box>
    );
    expect(corner(onMono(table), 48, 36)).toMatchInlineSnapshot(`
      "
      ..............................................##
      ..............................................##
      ..............................................##
      ...........................#.....#.####.......##
      ...........................##...##.#...#......##
      ...........................#.#.#.#.#...#......##
      ...........................#..#..#.####.......##
      ...........................#.....#.#...#......##
      ...........................#.....#.#...#......##
      ...........................#.....#.####.......##
      ..............................................##
      ...######################################.....##
      .##########################################...##
      ############################################..##
      ############################################..##
      #########################.####...###...#####..##
      ########################..###.###.#.###.####..##
      #########################.#######.#.###.####..##
      #########################.######.##.###.####..##
      #########################.#####.###.###.####..##
      #########################.####.####.###.####..##
      ########################...##.....##...#####..##
      ############################################..##
      .##########################################...##
      ...............................................#
      ................................................
      ...............................................#
      ........................###...###...###.........
      .......................#...#.#...#.#...#.......#
      .......................#...#.#...#.#...#........
      ........................####.#...#.#...#.......#
      ...........................#.#...#.#...#........
      ..........................#..#...#.#...#.......#
      ........................##....###...###.........
      ...............................................#
      ................................................
      "
    `);
  });

  test("gives each cell a line where the columns do not fit, so that up and down reach all", () => {
    const screen = onLcd(<Table columns={[...COLUMNS, { title: "Threads", value: () => 1234 }]} rows={ROWS} />);
    expect(screen.text()).toEqual(["node            ", " CPU        12.5"]);
    keys(screen, "down*3");
    expect(screen.text()).toEqual([" Threads    1234", "chromium-browser"]);
  });

  test("selects the focused row, and has a line to leave by", () => {
    const onSelect = vi.fn();
    const screen = onLcd(
      <Menu>
        <Table title="Tasks" columns={COLUMNS} rows={ROWS} onSelect={onSelect} />
      </Menu>,
    );
    keys(screen, "enter down");
    expect(screen.text()).toEqual([" node   12.5 120", ">chrom… 48.0 900"]);
    screen.hold("enter", 1000);
    expect(onSelect.mock.calls).toEqual([[ROWS[1], 1]]);
    keys(screen, "down*2");
    expect(trimmed(screen)[1]).toBe(">← Back");
    keys(screen, "enter");
    expect(trimmed(screen)[0]).toMatch(/^>Tasks/);
  });

  test("keeps a focus when rows go, and selects nothing when all have", () => {
    const [rows, onSelect] = [signal(ROWS), vi.fn()];
    const screen = onLcd(<Table columns={COLUMNS} rows={rows} onSelect={onSelect} />);
    keys(screen, "down*2");
    rows.value = ROWS.slice(0, 1);
    expect(screen.text()[1]).toMatch(/^>node/);
    rows.value = [];
    keys(screen, "enter");
    expect([trimmed(screen)[1], onSelect.mock.calls]).toEqual([" Empty", []]);
  });

  test("reads few of 100,000 rows, and widens a column for those further down", () => {
    const read = new Set();
    const columns = [
      { title: "Name", value: () => "A long name for a row" },
      { title: "N", value: (_, i) => (read.add(i), i ** 2) },
    ];
    const screen = onLcd(<Table columns={columns} rows={Array(100_000).fill(0)} />);
    expect(read.size).toBeLessThan(200);
    keys(screen, "right*200");
    expect(screen.text()[1]).toBe("A long n… 160000");
  });
});

describe.each([
  ["LongText", (props) => <LongText {...props} text={numbered(30).join("\n")} />],
  ["Log", (props) => <Log {...props} lines={numbered(30)} />],
  ["Table", (props) => <Table {...props} columns={[{ title: "All", value: String }]} rows={numbered(30)} />],
])("%s", (_, Viewer) => {
  test.each(FIVE_PANELS)("is opened, read to both ends and left with an encoder alone, on %s", (panel) => {
    const screen = renderApp(
      <Menu title="Main">
        <Viewer title="Notes" />
      </Menu>,
      { panel },
    );
    const closed = screen.text();
    screen.press("enter");
    screen.turn(30);
    expect(allText(screen)).toContain("Line 29");
    screen.turn(-30);
    expect(allText(screen)).toContain("Line 0");
    expect(screen.timers()).toBe(0);
    screen.press("enter");
    expect(screen.text()).toEqual(closed);
  });

  test("passes a key on to tabs at its end", () => {
    const screen = renderApp(
      <Tabs>
        <Tab title="One">
          <Viewer />
        </Tab>
        <Tab title="Two">
          <Text>Second</Text>
        </Tab>
      </Tabs>,
    );
    for (let presses = 0; presses < 31 && !allText(screen).includes("Second"); presses++) screen.press("down");
    expect(allText(screen)).toContain("Second");
  });

  test("goes back to where it began on returning home", () => {
    const screen = onLcd(
      <Idle homeAfter={5000}>
        <Viewer />
      </Idle>,
    );
    const start = screen.text();
    keys(screen, "down*9 up*4");
    expect(screen.text()).not.toEqual(start);
    screen.advance(5000);
    expect(screen.text()).toEqual(start);
  });

  test.each(FIVE_PANELS)("always shows a line under random keys, on %s", (panel) => {
    const screen = renderApp(<Viewer title="Notes" />, { panel });
    monkey(screen, { count: 100, check: () => expect(allText(screen)).toContain("Line") });
  });
});
