// How widgets adapt where room is short: nothing that the user needs may be cut or hidden.
import { signal } from "@preact/signals";
import {
  Action,
  Box,
  Confirm,
  Icon,
  IpField,
  List,
  Menu,
  Modal,
  NumberField,
  PinLock,
  Readout,
  Slider,
  StatusBar,
  Tab,
  Tabs,
  Text,
  TextField,
  ThemeProvider,
  Toggle,
} from "dotwire";
import { renderApp } from "dotwire/testing";
import { describe, expect, test } from "vitest";
import { allText, FIVE_PANELS, keys, onLcd } from "./screens.ts";

const nothing = () => {};
const SHAPES = [
  ...[...FIVE_PANELS, "hd44780-20x4", "ssd1306-128x32", "ssd1327"].map((panel) => [panel, 0]),
  ...["ssd1325", "sed1335", "t8000"].map((panel) => [panel, 90]),
];

describe("a value with no room beside its label", () => {
  test("gets a line of its own, also while it is edited", () => {
    const screen = onLcd(
      <Menu>
        <IpField label="Address" value={signal("192.168.100.210")} />
      </Menu>,
    );
    expect(screen.text()).toEqual([">Address        ", " 192.168.100.210"]);
    keys(screen, "enter up");
    expect(screen.text()).toEqual([" Address        ", ">193.168.100.210"]);
  });

  test("keeps that line when it gets shorter, so the page holds still", () => {
    const state = signal("Heating up now");
    const screen = onLcd(
      <Menu>
        <Readout label="State" value={state} />
      </Menu>,
    );
    state.value = "Off";
    expect(screen.text()).toEqual([">State          ", "             Off"]);
  });

  test("gets it only after an edit, whose place is kept", () => {
    const name = signal("Workshop1");
    const screen = onLcd(
      <Menu>
        <TextField label="Name" value={name} />
      </Menu>,
    );
    keys(screen, "enter up enter up*2 enter enter");
    expect(screen.text()).toEqual([">Name           ", "     Workshop1ab"]);
  });

  test("shares the line on a panel of one row", () => {
    const screen = renderApp(
      <Menu>
        <Readout label="Frequency" value="55.0000 Hz" />
      </Menu>,
      { panel: "hd44780-16x1" },
    );
    expect(screen.text()).toEqual([">Freq 55.0000 Hz"]);
  });

  test("makes every row of a list that high", () => {
    const render = (i) => <Readout label={`Zone ${i}`} value={`${20 + i}°C`} />;
    const screen = renderApp(<List title="Zones" count={9} render={render} />, { panel: "hd44780-8x2" });
    expect(screen.text()).toEqual([">Zone 0 ", "    20°C"]);
    screen.press("up");
    expect(screen.text()).toEqual([">Zone 8 ", "    28°C"]);
  });
});

describe.each([...SHAPES, ["hd44780-8x2", 0]])("on %s turned by %d", (panel, rotation) => {
  test("a field shows its label and its value whole", () => {
    const screen = renderApp(
      <Menu title="Player">
        <NumberField label="Fan on" value={signal(21.5)} step={0.5} unit="°C" />
      </Menu>,
      { panel, rotation },
    );
    expect(allText(screen)).toMatch(/Fan on\s+21.5°C/);
  });

  test("a question can be read to its end, above both answers", () => {
    const message = "Erase every saved profile, and all the settings with them, for good?";
    const screen = renderApp(<Confirm title="Reset" message={message} onConfirm={nothing} onCancel={nothing} />, {
      panel,
      rotation,
    });
    expect(allText(screen)).toMatch(/Yes\W+No/);
    const seen = Array.from({ length: 60 }, () => (screen.advance(500), allText(screen)));
    expect(seen.some((text) => text.includes("good?"))).toBe(true);
  });

  test("a menu in a dialog shows more than its first row", () => {
    const rows = ["One", "Two"].map((label) => <Action key={label} label={label} onPress={nothing} />);
    expect(
      allText(
        renderApp(
          <Modal title="Pick">
            <Menu>{rows}</Menu>
          </Modal>,
          { panel, rotation },
        ),
      ),
    ).toMatch(/One\W+Two/);
  });
});

test("a long list in a dialog still costs only the rows in view", () => {
  const rendered = new Set();
  const render = (i) => (rendered.add(i), (<Action label={`Row ${i}`} onPress={nothing} />));
  const screen = renderApp(
    <Modal title="Pick">
      <List count={100_000} render={render} />
    </Modal>,
    { panel: "t8000" },
  );
  screen.press("up");
  expect(allText(screen)).toContain("Row 99999");
  expect(rendered.size).toBeLessThanOrEqual(20);
});

test("a dialog on a small panel leaves no sliver of what lies behind", () => {
  const screen = renderApp(
    <>
      <Box grow={1} background={1} />
      <Modal />
    </>,
    { panel: "ssd1325" },
  );
  expect(screen.bitmap().pixels.some(Boolean)).toBe(false);
});

test("the position gives way to a title", () => {
  const rows = ["A", "B"].map((label) => <Action key={label} label={label} onPress={nothing} />);
  expect(renderApp(<Menu title="Player">{rows}</Menu>, { panel: "hd44780-8x2" }).text()[0]).toBe("Player  ");
});

test("a slider's bar holds still when an edit starts and when the number gets longer", () => {
  const screen = renderApp(
    <Menu>
      <Slider label="Bass" value={signal(99)} disabled={false} />
    </Menu>,
    { panel: "sed1335" },
  );
  // The bar's top edge, which is dark while the focus bar is behind it.
  const edge = (ink) => new RegExp(`${ink}{90,96}(?!${ink})`).exec(screen.picture()[4]).index;
  const focused = edge("\\.");
  screen.press("enter");
  const editing = edge("#");
  screen.press("up");
  expect([editing, edge("#")]).toEqual([focused, focused]);
});

describe("on one row", () => {
  const panel = "hd44780-16x1";

  test("a tab's title shows for a moment, and then its page", () => {
    const screen = renderApp(
      <Tabs>
        <Tab title="One">
          <Text>first</Text>
        </Tab>
        <Tab title="Two">
          <Text>second</Text>
        </Tab>
      </Tabs>,
      { panel },
    );
    expect(screen.text()).toEqual(["first           "]);
    screen.press("down");
    expect(screen.text()).toEqual(["Two          2/2"]);
    screen.advance(500);
    expect([screen.text(), screen.timers()]).toEqual([["second          "], 0]);
  });

  test("a wrong PIN is told", () => {
    const screen = renderApp(<PinLock title="Service" pin="1234" />, { panel });
    keys(screen, "enter*4");
    expect(screen.text()).toEqual(["Wrong PIN   0---"]);
  });
});

test("an encoder gets out of a list in a tab", () => {
  const list = <List count={3} render={(i) => <Action label={`Row ${i}`} onPress={nothing} />} />;
  const screen = onLcd(
    <Tabs>
      <Tab title="One">{list}</Tab>
      <Tab title="Two">
        <Text>second</Text>
      </Tab>
    </Tabs>,
  );
  screen.turn(3);
  expect(allText(screen)).toContain("second");
});

test("a theme translates the words that widgets bring, and keeps the rest", () => {
  const screen = onLcd(
    <ThemeProvider theme={{ words: { back: "Zurück", off: "Aus", yes: "Ja" } }}>
      <Menu>
        <Menu label="Mehr">
          <Toggle label="Licht" value={signal(false)} />
          <Action label="Leeren" confirm="Sicher?" onPress={nothing} />
        </Menu>
      </Menu>
    </ThemeProvider>,
  );
  const shown = ["enter", "down enter", "back down"].map((script) => (keys(screen, script), allText(screen)));
  expect(shown.join()).toMatch(/Aus[^]*Ja +\[No\][^]*Zurück/);
});

test("tabs draw closer to show every title, and can do without their bar", () => {
  const tabs = ["All", "CPU", "RAM", "Net", "Host"].map((title) => (
    <Tab key={title} title={title}>
      <Text>page</Text>
    </Tab>
  ));
  expect(renderApp(<Tabs>{tabs}</Tabs>, { panel: "ssd1325" }).text()[0]).toMatch(/^All +CPU +RAM +Net +Host$/);
  expect(onLcd(<Tabs bar={false}>{tabs}</Tabs>).text()[0]).toBe("page            ");
});

test("the bars of two sliders are in line", () => {
  const screen = renderApp(
    <Menu>
      <Action label="A" onPress={nothing} />
      <Slider label="B" value={100} unit="%" />
      <Slider label="C" value={9} max={9} />
    </Menu>,
    { panel: "sed1335" },
  );
  const starts = [20, 36].map((y) => screen.picture()[y].search(/#{90}/));
  expect(starts[0]).toBeGreaterThan(0);
  expect(starts[1]).toBe(starts[0]);
});

test("an icon among a status bar's children is level with the title's", () => {
  const screen = renderApp(
    <StatusBar icon="stop">
      <Icon icon="stop" />
    </StatusBar>,
    { panel: "sed1335" },
  );
  const topOf = (x) => screen.picture({ x, y: 0, width: 40, height: 16 }).findIndex((row) => row.includes("."));
  expect(topOf(0)).toBeGreaterThan(0);
  expect(topOf(200)).toBe(topOf(0));
});

test("starting an edit leaves a label whole that only just fits", () => {
  const screen = renderApp(
    <Box width={128} grow={1}>
      <Menu>
        <NumberField label="Soak at" value={signal(150)} unit="°C" />
      </Menu>
    </Box>,
    { panel: "sed1335" },
  );
  screen.press("enter");
  expect(allText(screen)).toMatch(/^Soak at *150°C$/);
});
