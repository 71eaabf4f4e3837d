import { computed, signal } from "@preact/signals";
import { createContext, createRef } from "preact";
import { useContext, useEffect, useErrorBoundary, useState } from "preact/hooks";
import { describe, expect, test } from "vitest";
import { Box, Canvas, Portal, Scope, Text, useControls, useInterval, useKeys } from "#renderer";
import { cells, mount, pixels } from "./mount.tsx";

const WIDE = cells(90, 2);
const shown = (screen) =>
  screen
    .picture()
    .map((line) => line.trim())
    .join(" ")
    .trim();

test("state, effects, context and refs", () => {
  const Name = createContext("");
  const ref = createRef();
  function Greeting() {
    const [word, setWord] = useState("");
    useEffect(() => setWord("hi"), []);
    return (
      <Text ref={ref} alignSelf="end">
        {word} {useContext(Name)}
      </Text>
    );
  }
  expect(
    mount(
      <Name value="you">
        <Greeting />
      </Name>,
      cells(8, 1),
    ).picture(),
  ).toEqual(["  hi you"]);
  expect(ref.current.bounds).toEqual({ x: 10, y: 0, width: 30, height: 8 });
});

test("keys keep state through a reorder", () => {
  let created = 0;
  const Item = () => <Text>{useState(() => ++created)[0]}</Text>;
  const list = (keys) => (
    <Box direction="row">
      {keys.map((key) => (
        <Item key={key} />
      ))}
    </Box>
  );
  const screen = mount(list(["a", "b", "c"]), WIDE);
  screen.view.render(list(["c", "d", "a"]));
  expect(shown(screen)).toBe("341");
});

test("two displays share a signal, and there is no global document", () => {
  const value = signal("a");
  const screens = [mount(<Text>{value}</Text>, WIDE), mount(<Text>{value}!</Text>, WIDE)];
  value.value = "b";
  expect(screens.map(shown)).toEqual(["b", "b!"]);
  expect(globalThis.document).toBeUndefined();
});

test("a removed subtree lets go of its signals", () => {
  let watchers = 0;
  const watched = () => signal(1, { watched: () => watchers++, unwatched: () => watchers-- });
  const [width, x] = [watched(), watched()];
  const screen = mount(
    <Box>
      <Box width={width}>
        <Canvas height={1} draw={(pen) => pen.pixel(x.value, 0)} />
      </Box>
    </Box>,
    pixels(4, 4),
  );
  expect(watchers).toBe(2);
  screen.view.render(null);
  expect(watchers).toBe(0);
});

test("a portal shows over the app", () => {
  const app = (
    <Box width="2ch">
      <Text>ab</Text>
      <Portal>
        <Text position="absolute" left="1ch">
          over
        </Text>
      </Portal>
    </Box>
  );
  expect(shown(mount(app, WIDE))).toBe("aover");
});

test("an interval keeps time and ends with its component", () => {
  let ticks = 0;
  const Ticker = () => useInterval(() => ticks++, 100);
  const screen = mount(<Ticker />, WIDE);
  screen.clock.advance(1050);
  screen.view.render(null);
  expect([ticks, screen.clock.pending]).toEqual([10, 0]);
});

test("the later request for a control wins while it lasts", () => {
  const isDim = signal(true);
  const Set = (controls) => useControls(controls);
  const App = () => (
    <>
      <Set contrast={0.8} backlight={0.5} />
      {isDim.value && <Set contrast={0.1} />}
    </>
  );
  const screen = mount(<App />, WIDE);
  expect(screen.view.controls()).toEqual({ contrast: 0.1, backlight: 0.5 });
  isDim.value = false;
  screen.frame();
  expect(screen.view.controls()).toEqual({ contrast: 0.8, backlight: 0.5 });
});

describe("keys", () => {
  const heard = [];
  const Listener = ({ name, capture = false, takes = false, children = null }) => {
    useKeys(() => (heard.push(name), takes), { capture });
    return children;
  };
  const order = (app) => (mount(app, WIDE).view.press({ key: "up" }), heard.splice(0));

  test("go to capturing handlers, then from the inside out until one takes them", () => {
    const app = (
      <Listener name="spy" capture>
        <Listener name="never">
          <Listener name="outer" takes>
            <Listener name="inner" />
          </Listener>
        </Listener>
      </Listener>
    );
    expect(order(app)).toEqual(["spy", "inner", "outer"]);
  });

  test("stay inside a modal scope and out of an inactive one", () => {
    const app = (
      <>
        <Scope modal>
          <Listener name="dialog" />
          <Scope active={false}>
            <Listener name="asleep" />
          </Scope>
        </Scope>
        <Listener name="behind" />
      </>
    );
    expect(order(app)).toEqual(["dialog"]);
  });
});

describe("errors", () => {
  const boom = () => {
    throw new Error("boom");
  };
  const Broken = () => boom();
  const BrokenEffect = () => useEffect(boom, []);
  function Restless() {
    const [count, setCount] = useState(0);
    useEffect(() => setCount(count + 1));
    return null;
  }
  function Wobbly() {
    const [width, setWidth] = useState(5);
    return <Box width={width} height={8} onLayout={() => setWidth(15 - width)} />;
  }

  test.each([
    ["a component", <Broken />, "boom"],
    ["an effect", <BrokenEffect />, "boom"],
    ["a drawing", <Canvas grow={1} draw={boom} />, "boom"],
    ["a bound signal", <Box width={computed(boom)} />, "boom"],
    ["an HTML element", <div />, "A panel cannot show <div>"],
    ["bare text", <Box>hello</Box>, 'The text "hello" needs a <Text>'],
    ["bare text at the top", "hello", 'The text "hello" needs a <Text>'],
    [
      "a box in a text",
      <Text>
        <Box />
      </Text>,
      "holds only text",
    ],
    ["a word from CSS", <Box justify="space-between" />, 'Unknown justify "space-between"'],
    ["a box's word on a text", <Text align="end" />, "left, center, right"],
    ["a named font", <Text font="sans" />, "needs a font"],
    ["a named colour", <Box background={computed(() => "white")} />, "needs a shade"],
    ["a wrong length", <Box width="3em" />, '"3em" is not a length'],
    [
      "a wrong scroll length",
      <Box grow={1} scrollY="3em">
        <Text>a</Text>
      </Box>,
      '"3em" is not a length',
    ],
    ["an endless effect", <Restless />, "An effect sets state every time"],
    ["an endless layout", <Wobbly />, "The layout never settles"],
  ])("in %s show on the panel and are logged once", (_, app, message) => {
    const screen = mount(app, WIDE);
    expect(shown(screen)).toContain(message);
    expect(screen.errors.map((error) => error.message)).toEqual([expect.stringContaining(message)]);
    screen.view.render(<Text>mended</Text>);
    expect(shown(screen)).toBe("mended");
  });

  test("are kept inside an error boundary", () => {
    const Boundary = ({ children }) => (useErrorBoundary()[0] ? <Text>caught</Text> : children);
    const screen = mount(
      <>
        <Boundary>
          <Broken />
        </Boundary>
        <Text>alive</Text>
      </>,
      WIDE,
    );
    expect([shown(screen), screen.errors]).toEqual(["caught alive", []]);
  });

  test("of an async handler leave the app's state, and a key dismisses them", async () => {
    function Counter() {
      const [count, setCount] = useState(0);
      useKeys({ up: () => setCount(count + 1), enter: () => Promise.reject(new Error("late")) });
      return <Text>{count}</Text>;
    }
    const screen = mount(<Counter />, WIDE);
    screen.view.press({ key: "up" });
    screen.view.press({ key: "enter" });
    await Promise.resolve();
    expect(shown(screen)).toBe("Error: late");
    screen.view.press({ key: "up" });
    expect(shown(screen)).toBe("1");
  });

  test("of a render are tried again on a key", () => {
    let isBroken = true;
    const Flaky = () => (isBroken ? boom() : <Text>fine</Text>);
    const screen = mount(<Flaky />, WIDE);
    isBroken = false;
    screen.view.press({ key: "enter" });
    expect(shown(screen)).toBe("fine");
  });
});
