import { signal } from "@preact/signals";
import { describe, expect, test } from "vitest";
import { fromAscii } from "#core";
import { Box, Canvas, Image, romFont, Text } from "#renderer";
import { blockFont, cells, mount, pixels } from "./mount.tsx";

const drawn = (draw, width, height) => mount(<Canvas grow={1} draw={draw} />, pixels(width, height)).picture();

test("inverse is the exact negative, also of smooth edges", () => {
  const soft = {
    ...blockFont,
    glyph: () => ({ advance: 3, left: 0, top: 1, width: 3, height: 1, coverage: Uint8Array.of(4, 15, 9) }),
  };
  const app = (inverse) => (
    <Box grow={1} inverse={inverse} color={0.7}>
      <Text font={soft}>ab</Text>
    </Box>
  );
  const [plain, negative] = [false, true].map((inverse) => mount(app(inverse), pixels(8, 4, 4)).frame().bitmap.pixels);
  expect([...plain.subarray(16, 19)]).toEqual([3, 11, 7]);
  expect([...negative]).toEqual([...plain].map((level) => 15 - level));
});

test.each([
  [1, "##."],
  [2, "11."],
  [4, "22."],
])("a dim shade stays visible at %i bits", (depth, expected) => {
  expect(mount(<Text color={0.1}>a</Text>, pixels(3, 1, depth)).picture()).toEqual([expected]);
});

test("ink that hangs out of a glyph's advance stays inside the box", () => {
  const hooked = {
    ...blockFont,
    glyph: () => ({ advance: 1, left: -1, top: 3, width: 4, height: 1, coverage: new Uint8Array(4).fill(15) }),
  };
  expect(
    mount(
      <Text alignSelf="start" font={hooked}>
        j
      </Text>,
      pixels(6, 1),
    ).picture(),
  ).toEqual(["####.."]);
});

test("shapes", () => {
  expect(drawn((pen) => pen.line(0, 2, 5, 0), 6, 3)).toEqual(["....##", "..##..", "##...."]);
  expect(drawn((pen) => pen.rect(1, 0, 4, 3), 6, 3)).toEqual([".####.", ".#..#.", ".####."]);
  expect(drawn((pen) => pen.circle(2, 2, 2), 5, 5)).toEqual([".###.", "#...#", "#...#", "#...#", ".###."]);
  expect(drawn((pen) => pen.fillCircle(1, 1, 1), 3, 3)).toEqual([".#.", "###", ".#."]);
});

test("huge and meaningless shapes are clipped or left out", () => {
  const draw = (pen) => {
    pen.line(-1e12, 0, 1e12, 0);
    pen.fillCircle(NaN, 1, 5);
    pen.fillRect(0, 1, Infinity, 1);
  };
  expect(drawn(draw, 3, 2)).toEqual(["###", "..."]);
});

test("a canvas draws again when a signal that it read changes", () => {
  const x = signal(0);
  const screen = mount(<Canvas grow={1} draw={(pen) => pen.pixel(x.value, 0)} />, pixels(3, 1));
  x.value = 2;
  expect(screen.picture()).toEqual(["..#"]);
});

test("an image is opaque, and a stencil takes the colour", () => {
  const src = fromAscii(["#."]);
  const app = (
    <Box direction="row" background={0.2} color={0.6}>
      <Image src={src} />
      <Image src={src} stencil />
    </Box>
  );
  expect(mount(app, pixels(5, 1, 4)).picture()).toEqual(["#.933"]);
});

test("an animated image plays by its delays", () => {
  const frames = [fromAscii(["#."]), fromAscii([".#"])];
  const screen = mount(
    <Image src={{ width: 2, height: 1, delays: [100, 50], frame: (i) => ({ bitmap: frames[i] }) }} />,
    pixels(2, 1),
  );
  const after = (milliseconds) => (screen.clock.advance(milliseconds), screen.picture()[0]);
  expect([after(99), after(1), after(50), after(100)]).toEqual(["#.", ".#", "#.", ".#"]);
});

test("screen text leaves out what is covered or scrolled away", () => {
  const app = (
    <>
      <Box height={8} scrollY={4}>
        <Text>gone</Text>
        <Box direction="row" justify="between">
          <Text>a</Text>
          <Text>b</Text>
        </Box>
        <Text>covered</Text>
      </Box>
      <Text position="absolute" top={4} left={6} width={15} background={0}>
        UP
      </Text>
    </>
  );
  expect(mount(app, pixels(30, 12)).text()).toEqual(["a b", "coUP"]);
});

describe("on cells", () => {
  test("one user-perceived character takes one cell", () => {
    const { grid } = mount(<Text>{"e\u0301👨‍👩‍👧\u001b\u200bx"}</Text>, cells(5, 1)).frame();
    expect(grid.cells.map((cell) => cell.char)).toEqual(["é", "👨‍👩‍👧", "\ufffd", "x", " "]);
    expect(grid.cells[0].rows).toHaveLength(8);
    expect(grid.cells[1].rows).toBeUndefined();
  });

  test("a drawing is cut into glyphs", () => {
    const { grid } = mount(<Canvas grow={1} draw={(pen) => pen.fillRect(0, 0, 7, 8)} />, cells(3, 1)).frame();
    expect(grid.lines()).toEqual(["█▍ "]);
    expect(grid.cells[1]).toMatchObject({ picture: true, rows: Array(8).fill(0b11000) });
  });

  test("the cursor goes with its text", () => {
    const cursor = signal(1);
    const screen = mount(
      <Text align="right" cursor={cursor}>
        ab
      </Text>,
      cells(4, 1),
    );
    expect(screen.frame().grid.cursor).toEqual({ column: 3, row: 0 });
    cursor.value = undefined;
    expect(screen.frame().grid.cursor).toBeUndefined();
  });
});

describe("the chip's own drawing", () => {
  const native = { text: { alignX: 8, alignY: 8, has: (char) => char < "\x7f" }, shapes: true };
  const frameOf = (app) => mount(app, pixels(64, 16), { native }).frame();
  const texts = (frame) => frame.native.map(({ x, text }) => [x, text]);

  test("ROM text leaves the bitmap blank, but for letters that the ROM lacks", () => {
    const frame = frameOf(<Text font={romFont}>abéc</Text>);
    expect(texts(frame)).toEqual([
      [0, "ab"],
      [24, "c"],
    ]);
    expect(new Set([...frame.bitmap.pixels].flatMap((level, i) => (level ? [(i % 64) >> 3] : [])))).toEqual(
      new Set([2]),
    );
  });

  test("cells that are covered or off the grid are drawn in pixels", () => {
    const cover = <Box position="absolute" left={12} width={6} height={3} background={1} />;
    expect(
      texts(
        frameOf(
          <>
            <Text font={romFont}>abcde</Text>
            {cover}
          </>,
        ),
      ),
    ).toEqual([
      [0, "a"],
      [24, "de"],
    ]);
    const shifted = (
      <Box paddingLeft={3}>
        <Text font={romFont}>ab</Text>
      </Box>
    );
    expect(frameOf(shifted).native).toEqual([]);
    expect(frameOf(shifted).bitmap).toEqual(mount(shifted, pixels(64, 16)).frame().bitmap);
  });

  test("shapes stay native unless they are clipped", () => {
    const draw = (pen) => (pen.circle(0, 0, 3), pen.line(10, 1, 20, 9));
    expect(frameOf(<Canvas native grow={1} draw={draw} />).native).toEqual([
      { kind: "line", x0: 10, y0: 1, x1: 20, y1: 9, level: 1 },
    ]);
  });
});
