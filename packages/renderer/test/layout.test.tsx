import fc from "fast-check";
import { expect, test } from "vitest";
import { Box, Text } from "#renderer";
import { distribute } from "../src/layout/distribute.ts";
import { blockFont, cells, mount, pixels } from "./mount.tsx";

const shade = (level) => ({ background: level / 15 });
const draw = (app, width, height) => mount(app, pixels(width, height, 4)).picture();
const row = (props, ...children) =>
  draw(
    <Box direction="row" height={1} {...props}>
      {children.map((child, i) => (
        <Box {...shade(i + 1)} {...child} />
      ))}
    </Box>,
    10,
    1,
  )[0];

test.each([
  ["growers share all pixels and none twice", {}, [{ grow: 1 }, { grow: 1 }, { grow: 1 }], "1112223333"],
  ["grow is a weight", {}, [{ grow: 1 }, { width: 2 }, { grow: 3 }], "1122333333"],
  ["a capped grower leaves the rest to the others", {}, [{ grow: 1, maxWidth: 2 }, { grow: 1 }], "1122222222"],
  ["a minimum is no head start", {}, [{ grow: 1, minWidth: 3 }, { grow: 1 }], "1111122222"],
  ["a minimum holds", {}, [{ grow: 1, minWidth: 7 }, { grow: 1 }], "1111111222"],
  [
    "shrinking is in proportion to size",
    {},
    [
      { width: 16, shrink: 1 },
      { width: 4, shrink: 1 },
    ],
    "1111111122",
  ],
  ["a given width does not shrink", {}, [{ width: 8 }, { width: 8, shrink: 1 }], "1111111122"],
  ["gap and padding", { gap: 2, paddingLeft: 1 }, [{ width: 2 }, { width: 2 }], ".11..22..."],
  ["centring rounds down", { justify: "center" }, [{ width: 3 }], "...111...."],
  ["justify end", { justify: "end" }, [{ width: 3 }], ".......111"],
  ["justify between", { justify: "between" }, [{ width: 1 }, { width: 1 }, { width: 1 }], "1...2....3"],
  ["percent and ch", {}, [{ width: "25%" }, { width: "2ch" }], "11222222.."],
  ["hidden takes no room and no gap", { gap: 1 }, [{ width: 2, hidden: true }, { width: 2 }], "22........"],
  [
    "absolute leaves the flow",
    {},
    [{ width: 4 }, { position: "absolute", right: 1, width: 2, height: 1 }],
    "1111...22.",
  ],
  ["absolute between two edges", {}, [{ position: "absolute", left: 2, right: 3, top: 0, bottom: 0 }], "..11111..."],
  ["children are clipped", { width: 4 }, [{ width: 9 }], "1111......"],
  ["scrolling", { scrollX: 3 }, [{ width: 4 }, { width: 2 }], "122......."],
  ["NaN is nothing", {}, [{ width: NaN }, { width: 2 }], "22........"],
])("%s", (_, props, children, expected) => {
  expect(row(props, ...children)).toBe(expected);
});

test("alignment across a row, inside a border", () => {
  const dot = (alignSelf) => <Box width={1} minHeight={1} alignSelf={alignSelf} {...shade(5)} />;
  const app = (
    <Box direction="row" grow={1} border={1} gap={1}>
      {["start", "center", "end", "stretch"].map(dot)}
    </Box>
  );
  expect(draw(app, 9, 5)).toEqual(["#########", "#5.....5#", "#..5...5#", "#....5.5#", "#########"]);
});

test("a box is as high as its wrapped text", () => {
  const app = (
    <>
      <Box width={9}>
        <Text>aa bb</Text>
      </Box>
      <Box height={1} {...shade(3)} />
    </>
  );
  expect(draw(app, 9, 9)).toEqual([
    "##.##....",
    "##.##....",
    "##.##....",
    ".........",
    "##.##....",
    "##.##....",
    "##.##....",
    ".........",
    "333333333",
  ]);
});

test("two fonts share a baseline", () => {
  const tall = { ...blockFont, ascent: 5, lineHeight: 6 };
  const app = (
    <Box direction="row" align="baseline">
      <Text font={tall}>a</Text>
      <Text>b</Text>
    </Box>
  );
  expect(draw(app, 6, 6)).toEqual(["......", "......", "##.##.", "##.##.", "##.##.", "......"]);
});

test("on cells, hairlines and small padding vanish", () => {
  const app = (
    <Box border={1} padding={2}>
      <Box direction="row" gap="1ch">
        <Text grow={1} ellipsis>
          A long label
        </Text>
        <Text>42</Text>
      </Box>
      <Text align="center">mid</Text>
    </Box>
  );
  expect(mount(app, cells(10, 2)).picture()).toEqual(["A long… 42", "   mid    "]);
});

test("flexible items stay within their limits, and fill the room whenever those allow", () => {
  const item = fc.record({ size: fc.nat(40), min: fc.nat(10), extra: fc.nat(60), grow: fc.nat(3), shrink: fc.nat(3) });
  fc.assert(
    fc.property(fc.array(item, { maxLength: 6 }), fc.nat(150), (given, room) => {
      const items = given.map(({ size, min, extra, grow, shrink }) => ({
        min,
        max: min + extra,
        grow,
        shrink,
        size: Math.max(min, Math.min(min + extra, size)),
      }));
      const sum = (of) => items.reduce((total, one) => total + of(one), 0);
      const least = sum((one) => (one.shrink ? one.min : one.size));
      const most = sum((one) => (one.grow ? one.max : one.size));
      distribute(items, room);
      expect(items.every(({ size, min, max }) => Number.isInteger(size) && size >= min && size <= max)).toBe(true);
      expect(sum((one) => one.size)).toBe(Math.max(least, Math.min(most, room)));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("the layout boxes leave out what a fill covers", () => {
  const app = (
    <Box grow={1}>
      <Box width={3} height={1} />
      <Box position="absolute" width={6} height={2} background={0} />
    </Box>
  );
  const widths = mount(app)
    .view.boxes()
    .map(({ width }) => width);
  expect(widths.filter((width) => width < 12)).toEqual([6]);
});
