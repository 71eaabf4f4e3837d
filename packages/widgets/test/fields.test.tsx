import { computed, signal } from "@preact/signals";
import {
  Action,
  Choice,
  DateField,
  IpField,
  Menu,
  MultiChoice,
  NumberField,
  PinLock,
  Slider,
  TextField,
  TimeField,
  Toggle,
} from "dotwire";
import { renderApp } from "dotwire/testing";
import { useState } from "preact/hooks";
import { describe, expect, test } from "vitest";
import { allText, FIVE_PANELS, keys, onLcd } from "./screens.ts";

function field(Field, initial, props = {}, panel = "hd44780") {
  const value = signal(initial);
  const commits = [];
  const screen = renderApp(
    <Menu>
      <Field label="X" value={value} onCommit={(next) => commits.push(next)} {...props} />
    </Menu>,
    { panel },
  );
  return { screen, value, commits };
}

/** Each script uses up, down and enter alone, and ends with the key that commits. */
const FIELDS = [
  ["NumberField", NumberField, 0.1, { step: 0.1, unit: "V" }, "enter up up enter", 0.3, "0.3V"],
  ["Slider", Slider, 50, { step: 10 }, "enter down enter", 40, "40"],
  [
    "Choice",
    Choice,
    1,
    {
      options: [
        { value: 1, label: "Low" },
        { value: 9, label: "High" },
      ],
    },
    "enter up*3 enter",
    9,
    "High",
  ],
  ["MultiChoice", MultiChoice, ["c"], { options: ["a", "b", "c"] }, "enter enter down*3 enter", ["a", "c"], "2/3"],
  ["TimeField", TimeField, "23:00", {}, "enter up enter down enter", "00:59", "00:59"],
  ["DateField", DateField, "2024-01-31", {}, "enter enter up enter enter", "2024-02-29", "2024-02-29"],
  ["IpField", IpField, "10.0.0.255", {}, "enter enter down enter enter up enter", "10.255.0.0", "10.255.0.0"],
  ["TextField", TextField, "hi", {}, "enter down enter up*3 enter enter", "hb", "hb"],
];

describe.each(FIELDS)("%s", (name, Field, initial, props, script, result, text) => {
  test.each(FIVE_PANELS)("is edited with three buttons on %s, and commits once", (panel) => {
    const { screen, value, commits } = field(Field, initial, props, panel);
    keys(screen, script);
    expect([value.value, commits]).toEqual([result, [result]]);
    expect(allText(screen)).toContain(text);
  });

  test("is edited with an encoder, which raises clockwise", () => {
    const { screen, value } = field(Field, initial, props);
    const clockwise = name === "MultiChoice" ? "down" : "up";
    for (const [key, count = 1] of script.split(" ").map((word) => word.split("*"))) {
      if (key === "enter") screen.press(key);
      else screen.turn(key === clockwise ? +count : -count);
    }
    expect(value.value).toEqual(result);
  });

  test("previews, and cancel restores", () => {
    const { screen, value, commits } = field(Field, initial, props);
    const before = screen.text();
    keys(screen, script.replace(/ enter$/, ""));
    expect(value.value).toEqual(result);
    screen.press("back");
    expect([value.value, commits, screen.text()]).toEqual([initial, [], before]);
  });

  test("takes a value with onChange", () => {
    let latest;
    function Controlled() {
      const [value, setValue] = useState(initial);
      latest = value;
      return (
        <Menu>
          <Field label="X" value={value} onChange={setValue} {...props} />
        </Menu>
      );
    }
    keys(onLcd(<Controlled />), script);
    expect(latest).toEqual(result);
  });
});

test("a toggle flips at once", () => {
  const { screen, value, commits } = field(Toggle, false, { onLabel: "Yes" });
  screen.press("enter");
  expect([value.value, commits, screen.text()[0]]).toEqual([true, [true], ">X           Yes"]);
});

test("a switch shows its state", () => {
  const { screen } = field(Toggle, false, { disabled: true }, "ssd1306");
  expect(screen.picture({ x: 111, y: 3, width: 14, height: 7 })).toEqual([
    "..##########..",
    ".#..........#.",
    "#.###........#",
    "#.###........#",
    "#.###........#",
    ".#..........#.",
    "..##########..",
  ]);
});

test("on cells the marker moves to the value being edited", () => {
  const { screen } = field(Slider, 50, { unit: "%" });
  screen.press("enter");
  expect(screen.text()[0]).toBe(" █████      >50%");
});

test("a computed value is changed through onChange alone", () => {
  const millivolts = signal(1000);
  const volts = computed(() => millivolts.value / 1000);
  keys(
    onLcd(<NumberField label="V" value={volts} onChange={(next) => (millivolts.value = next * 1000)} />),
    "enter up enter",
  );
  expect(millivolts.value).toBe(2000);
});

test.each(["removed", "disabled"])("an edit is undone when its field is %s", (how) => {
  const [value, isGone] = [signal(1), signal(false)];
  const App = () => (
    <Menu>{!(isGone.value && how === "removed") && <NumberField label="X" value={value} disabled={isGone} />}</Menu>
  );
  const screen = onLcd(<App />);
  keys(screen, "enter up");
  isGone.value = true;
  screen.advance(0);
  expect(value.value).toBe(1);
});

describe("numbers", () => {
  test.each([
    [95, { max: 100, step: 10 }, "up*3", 100, "100"],
    [10, { min: 0, max: 10, wrap: true }, "up", 0, "0"],
    [0, { min: 0, max: 359, wrap: true }, "down*2", 358, "358"],
    [0.5, { step: 0.25 }, "down*2", 0, "0.00"],
    [-0.1, { step: 0.1 }, "up", 0, "0.0"],
    [1e-7, { step: 1e-7 }, "up*2", 3e-7, "0.0000003"],
    [NaN, { min: 5, max: 9 }, "up", 5, "5"],
  ])("%d with %j after %s", (initial, props, script, result, text) => {
    const { screen, value } = field(NumberField, initial, props);
    keys(screen, `enter ${script} enter`);
    expect([value.value, screen.text()[0].slice(2).trim()]).toEqual([result, text]);
  });

  test("55.0000 becomes 55.4321 in 17 inputs", () => {
    const { screen, commits } = field(NumberField, 55, { min: 0, max: 99.9999, step: 0.0001, digits: true });
    keys(screen, "enter*3 up*4 enter up*3 enter up*2 enter up enter");
    expect(commits).toEqual([55.4321]);
  });

  const wide = () => {
    const made = field(NumberField, 0, { min: 0, max: 65_535 });
    made.screen.press("enter");
    return made;
  };

  test("five fast turns of 20 detents cross 0 to 65535, and reversing takes one step", () => {
    const { screen, value } = wide();
    screen.turn(100, 40);
    expect(value.value).toBe(65_535);
    screen.turn(-1, 40);
    expect(value.value).toBe(65_534);
  });

  test("a held key accelerates too, and slow presses never do", () => {
    const { screen, value } = wide();
    keys(screen, "up*30");
    expect(value.value).toBe(30);
    screen.hold("up", 7000);
    expect(value.value).toBe(65_535);
  });

  test("a fast turn in a menu moves one row a detent", () => {
    const screen = onLcd(
      <Menu>
        {Array.from({ length: 40 }, (_, i) => (
          <Action key={i} label={`Row ${i}`} onPress={() => {}} />
        ))}
      </Menu>,
    );
    screen.turn(25, 5);
    expect(screen.text()[1]).toBe(">Row 25         ");
  });

  test("a step of 0 is refused", () => {
    expect(() => field(NumberField, 0, { step: 0 })).toThrow("Use a number above 0");
  });
});

describe("text", () => {
  test("an earlier character is changed or deleted in place", () => {
    const { screen, commits } = field(TextField, "cab", { characters: "abc" });
    keys(screen, "enter left*3 down enter down*2 enter right enter");
    expect(commits).toEqual(["bb"]);
  });

  test("at its longest it offers only OK and DEL, and a long text scrolls to the wheel", () => {
    const { screen, value } = field(TextField, "abcdefghijklmnopqrst", { maxLength: 20 });
    keys(screen, "enter up");
    expect([value.value.length, screen.text()[1]]).toEqual([20, ">klmnopqrst[DEL]"]);
  });

  test("a secret is starred", () => {
    const { screen } = field(TextField, "pw", { secret: true });
    keys(screen, "enter up");
    expect(screen.text()[0]).toBe(" X          >**a");
  });
});

test("an empty or damaged time, date or address can still be edited", () => {
  const results = [
    [TimeField, "", 3],
    [DateField, "2023-14-99", 4],
    [IpField, "999", 5],
  ].map(([Field, initial, presses]) => {
    const { screen, value } = field(Field, initial);
    keys(screen, `enter*${presses}`);
    return value.value;
  });
  expect(results).toEqual(["00:00", "2023-12-31", "255.0.0.0"]);
});

describe.each(FIVE_PANELS)("a PIN lock on %s", (panel) => {
  const locked = (pin) =>
    renderApp(
      <Menu>
        <PinLock title="Service" pin={pin} length={2}>
          <Action label="Secret" onPress={() => {}} />
        </PinLock>
      </Menu>,
      { panel },
    );

  test("opens for the right digits, and locks again when left", () => {
    const screen = locked("19");
    keys(screen, "enter enter enter");
    expect(allText(screen)).toContain("Wrong PIN");
    keys(screen, "up enter down enter");
    expect(allText(screen)).toContain("Secret");
    keys(screen, "back enter");
    expect(allText(screen)).not.toContain("Secret");
  });

  test("waits for an async check", async () => {
    const screen = locked((digits) => Promise.resolve(digits === "00"));
    keys(screen, "enter*3");
    expect(allText(screen)).not.toContain("Secret");
    await expect.poll(() => allText(screen)).toContain("Secret");
  });
});
