import { signal } from "@preact/signals";
import {
  Action,
  Box,
  Idle,
  Menu,
  Modal,
  NumberField,
  PixelShift,
  Screen,
  ScreenStack,
  StatusBar,
  Tab,
  Tabs,
  Text,
  Toasts,
  useControls,
  useKeys,
  useScreens,
  useToast,
} from "dotwire";
import { renderApp } from "dotwire/testing";
import { describe, expect, test } from "vitest";
import { allText, FIVE_PANELS, keys, onLcd } from "./screens.ts";

function Opens({ name, children }) {
  const screens = useScreens();
  useKeys({ enter: () => screens.push(name) });
  return <Text>{children}</Text>;
}

const stack = (stay = false) => (
  <ScreenStack home={<Opens name="b">Home</Opens>}>
    <Screen name="a" stay={stay}>
      <Menu title="Last">
        <Action label="Row" onPress={() => {}} />
      </Menu>
    </Screen>
    <Screen name="b">
      <Opens name="a">Middle</Opens>
    </Screen>
  </ScreenStack>
);

const firstWords = (screen, script) =>
  script.split(" ").map((key) => (screen.press(key), allText(screen).match(/\w+/)[0]));

describe.each(FIVE_PANELS)("on %s", (panel) => {
  test("screens open over each other, and close by back or the Back row", () => {
    expect(firstWords(renderApp(stack(), { panel }), "enter enter back enter")).toEqual([
      "Middle",
      "Last",
      "Middle",
      "Last",
    ]);
    expect(firstWords(renderApp(stack(), { panel }), "enter enter down enter back back").slice(3)).toEqual([
      "Middle",
      "Home",
      "Home",
    ]);
  });

  test("tabs switch by left and right, and by turning past a menu's end", () => {
    const level = signal(0);
    const screen = renderApp(
      <Tabs>
        <Tab title="One">
          <Text>first</Text>
        </Tab>
        <Tab title="Two">
          <Menu>
            <Action label="second" onPress={() => {}} />
            <NumberField label="Level" value={level} />
          </Menu>
        </Tab>
      </Tabs>,
      { panel },
    );
    keys(screen, "down down enter right enter");
    expect([level.value, allText(screen)]).toEqual([1, expect.stringContaining("Level")]);
    screen.press("down");
    expect(allText(screen)).toContain("first");
    keys(screen, "left enter up enter");
    expect(level.value).toBe(2);
  });

  test("a confirmation starts on No, and leaves no trace", () => {
    let erased = 0;
    const screen = renderApp(
      <Menu title="Disk">
        <Action label="Erase" confirm="Erase all?" onPress={() => erased++} />
        <Action label="Other" onPress={() => {}} />
      </Menu>,
      { panel },
    );
    const before = screen.picture();
    screen.press("enter");
    expect(allText(screen)).toMatch(/Erase all\?[^]*Yes.*No/);
    keys(screen, "enter enter down back");
    expect(erased).toBe(0);
    keys(screen, "enter down enter");
    expect([erased, screen.picture()]).toEqual([1, before]);
  });

  test("an urgent toast interrupts a plain one, which comes back", () => {
    let toast;
    const App = () => ((toast = useToast()), (<Text>app</Text>));
    const screen = renderApp(
      <Toasts>
        <App />
      </Toasts>,
      { panel },
    );
    toast("Saved");
    toast("Hot", { priority: 1 });
    const seen = [0, 2000, 2000].map((wait) => (screen.advance(wait), allText(screen).match(/Saved|Hot/)?.[0]));
    expect([seen, screen.timers()]).toEqual([["Hot", "Saved", undefined], 0]);
  });

  test("idling cancels the edit, returns home, dims and blanks; the waking key does nothing", () => {
    const level = signal(1);
    const screen = renderApp(
      <Idle homeAfter={10_000} dimAfter={20_000} blankAfter={30_000}>
        <Menu title="Top">
          <Menu title="Sub">
            <NumberField label="Level" value={level} />
          </Menu>
        </Menu>
      </Idle>,
      { panel },
    );
    const home = screen.picture();
    keys(screen, "enter enter up");
    screen.advance(11_000);
    expect([level.value, screen.picture()]).toEqual([1, home]);
    screen.advance(10_000);
    expect(screen.controls()).toEqual({ contrast: 0.1, backlight: 0.1 });
    screen.advance(10_000);
    expect([screen.bitmap().pixels.some(Boolean), screen.timers()]).toEqual([false, 0]);
    screen.hold("enter", 1000);
    expect([screen.controls(), screen.picture()]).toEqual([{}, home]);
    screen.press("enter");
    expect(allText(screen)).toContain("Level");
  });
});

test("a confirmation on cells", () => {
  const screen = onLcd(<Action label="Erase" confirm="Erase all?" onPress={() => {}} />);
  screen.press("enter");
  expect(screen.text()).toEqual(["   Erase all?   ", "    Yes  [No]   "]);
});

test("a modal keeps keys from what lies behind, even from what is mounted later", () => {
  const isLate = signal(false);
  let heard = 0;
  const Late = () => useKeys(() => heard++);
  const App = () => (
    <>
      <Modal>
        <Text>wait</Text>
      </Modal>
      {isLate.value && <Late />}
    </>
  );
  const screen = onLcd(<App />);
  isLate.value = true;
  keys(screen, "enter back");
  expect([heard, screen.text()[0].trim()]).toEqual([0, "wait"]);
});

test("a toast that waits for a key wakes the panel and takes that key", () => {
  let [toast, presses] = [undefined, 0];
  const App = () => ((toast = useToast()), (<Action label="Go" onPress={() => presses++} />));
  const screen = onLcd(
    <Idle blankAfter={5000}>
      <Toasts>
        <App />
      </Toasts>
    </Idle>,
  );
  screen.advance(6000);
  toast("Door open", { priority: 1, duration: Infinity });
  expect(screen.text()[1]).toBe("* Door open     ");
  keys(screen, "enter enter");
  expect(presses).toBe(1);
});

test.each([
  [false, "Home"],
  [true, "Last"],
])("with stay %s, idling ends on %s", (stay, word) => {
  const screen = onLcd(<Idle homeAfter={1000}>{stack(stay)}</Idle>);
  keys(screen, "enter enter");
  screen.advance(2000);
  expect(allText(screen)).toContain(word);
});

test("open screens survive a reload in their order", () => {
  const screen = onLcd(stack());
  keys(screen, "enter enter");
  screen.display.render(stack(), screen.display.place());
  expect(firstWords(screen, "up back back")).toEqual(["Last", "Middle", "Home"]);
});

test("an unknown screen is named with those that exist", () => {
  const screen = onLcd(
    <ScreenStack home={<Opens name="setings" />}>
      <Screen name="settings" />
    </ScreenStack>,
  );
  expect(() => screen.press("enter")).toThrow('There is no <Screen name="setings">. The screens are: settings.');
});

test("a status bar cuts its title before its state", () => {
  expect(
    onLcd(
      <StatusBar title="A very long title">
        <Text>12:30</Text>
      </StatusBar>,
    ).text()[0],
  ).toBe("A very lo… 12:30");
});

test("pixel shift orbits on an OLED, and rests on an LCD", () => {
  const app = (
    <PixelShift every={1000}>
      <Box position="absolute" left={1} top={1} width={1} height={1} background={1} />
    </PixelShift>
  );
  const screen = renderApp(app, { panel: "ssd1306" });
  const places = Array.from(
    { length: 9 },
    () => (screen.advance(1000), screen.picture({ x: 0, y: 0, width: 3, height: 3 }).join("").indexOf("#")),
  );
  expect(places).toEqual([5, 8, 7, 6, 3, 0, 1, 2, 4]);
  expect(renderApp(app, { panel: "sed1335" }).timers()).toBe(0);
});

test("the US2066 reverses and doubles its first row", () => {
  const picture = (controls) => {
    const App = () => (useControls(controls), (<Text>L</Text>));
    return renderApp(<App />, { panel: "us2066" }).picture({ x: 0, y: 0, width: 5, height: 17 });
  };
  expect([picture({})[6], picture({ reverse: true })[0]]).toEqual(["#####", ".####"]);
  expect(picture({ doubleHeight: true }).filter((row) => row === "#....")).toHaveLength(12);
});

test.each([
  ["screen", stack, "enter enter"],
  [
    "submenu",
    () => (
      <Menu title="Top">
        <Menu title="Sub">
          <Menu title="Deep" />
        </Menu>
      </Menu>
    ),
    "enter enter",
  ],
])("a reload shows an open %s at once, and a key still slides it", (_, app, script) => {
  const screen = renderApp(app(), { panel: "ssd1325" });
  keys(screen, script);
  const before = screen.picture();
  screen.display.render(app(), screen.display.place());
  expect([screen.picture(), screen.timers()]).toEqual([before, 0]);
  for (const key of ["back", "enter"]) expect(screen.measure(() => screen.press(key)).frames).toBeGreaterThan(3);
});
