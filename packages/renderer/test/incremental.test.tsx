import { signal } from "@preact/signals";
import { h } from "preact";
import { expect, test } from "vitest";
import { seededRandom } from "#core";
import { cell, sans, smooth } from "#fonts/builtin";
import { Box, Canvas, romFont, Text } from "#renderer";
import { cells, mount, pixels } from "./mount.tsx";

const LENGTHS = [0, 3, 8, 17, 40, "2ch", "1lh", "50%", "100%"];
const COMMON = {
  width: LENGTHS,
  height: LENGTHS,
  minWidth: LENGTHS,
  maxWidth: LENGTHS,
  maxHeight: LENGTHS,
  left: [-4, 0, 8, "30%"],
  top: [-3, 8],
  right: [0, 5],
  grow: [1, 2],
  shrink: [0, 1],
  position: ["absolute"],
  hidden: [true],
  inverse: [true],
  color: [0, 0.5],
  background: [0, 0.4, 1],
  font: [cell, sans, smooth, romFont],
  alignSelf: ["start", "center", "end", "baseline"],
};
const PROPS = new Map([
  [
    Box,
    {
      ...COMMON,
      direction: ["row"],
      gap: [1, "1ch"],
      padding: [2, 8],
      border: [1, 2],
      radius: [3],
      scrollX: [5, "1ch"],
      scrollY: [3, 8],
      justify: ["center", "end", "between"],
      align: ["center", "end"],
    },
  ],
  [Text, { ...COMMON, wrap: [false], ellipsis: [true], maxLines: [1, 2], align: ["center", "right"], cursor: [0, 2] }],
  [
    Canvas,
    {
      ...COMMON,
      native: [true],
      draw: [(pen) => pen.circle(6, 6, 5), (pen) => pen.line(0, 0, pen.width - 1, pen.height - 1)],
    },
  ],
]);
const WORDS = ["", "a", "Wj", "21°C", "two words", "a much longer text to wrap", "line\nbreak"];

/** A tree that is changed at random: through signals, by rendering again, or both before one frame. */
function randomTree(seed) {
  const random = seededRandom(seed);
  const pick = (choices) => choices[random(choices.length)];
  let keys = 0;
  const restyle = (node) => {
    const choices = PROPS.get(node.type);
    const name = pick(Object.keys(choices));
    const value = random(3) === 0 && name !== "draw" ? undefined : pick(choices[name]);
    if (node.bound[name]) node.bound[name].value = value;
    else if (random(2)) node.bound[name] = signal(value);
    else node.props[name] = value;
  };
  const create = (depth) => {
    const type = depth > 0 && (depth > 2 || random(3)) ? Box : pick([Text, Text, Canvas]);
    const props = type === Canvas ? { width: 14, height: 14, draw: PROPS.get(Canvas).draw[0] } : {};
    const children = type === Box ? Array.from({ length: 1 + random(3) }, () => create(depth - 1)) : [];
    const node = { type, key: keys++, props, bound: {}, children, text: signal(pick(WORDS)) };
    for (let i = random(3); i > 0; i--) restyle(node);
    return node;
  };
  const root = create(3);
  const all = (node) => [node, ...node.children.flatMap(all)];
  const change = () => {
    const node = pick(all(root));
    if (random(2)) restyle(node);
    else if (node.type !== Box) node.text.value = pick(WORDS);
    else {
      const taken = random(3) ? node.children.splice(random(node.children.length), 1) : [];
      node.children.splice(random(node.children.length + 1), 0, ...[[], taken, [create(1)]][random(3)]);
    }
  };
  const element = (node) =>
    h(
      node.type,
      { key: node.key, ...node.props, ...node.bound },
      node.type === Text ? node.text : node.children.map(element),
    );
  return { random, change, element: () => element(root) };
}

const native = { text: { alignX: 4, alignY: 1, has: (char) => char < "\x7f" }, shapes: true };
const content = ({ bitmap, grid, native: items = [] }) =>
  grid ? JSON.stringify(grid) : Buffer.from(bitmap.pixels).toString("hex") + JSON.stringify(items);

test.each([
  ["1 bit", pixels(64, 48, 1), undefined],
  ["2 bits with native drawing", pixels(64, 48, 2), native],
  ["4 bits", pixels(96, 40, 4), undefined],
  ["cells", cells(20, 4), undefined],
])("painting changes equals painting from scratch: %s", (_, surface, support) => {
  const pictures = new Set();
  for (let seed = 1; seed <= 40; seed++) {
    const tree = randomTree(seed);
    let element = tree.element();
    const kept = mount(element, surface, { font: sans, native: support });
    for (let step = 0; step < 30; step++) {
      for (let i = tree.random(4); i >= 0; i--) tree.change();
      if (tree.random(2)) kept.view.render((element = tree.element()));
      const fresh = mount(element, surface, { font: sans, native: support });
      expect(content(kept.frame()) === content(fresh.frame()), `seed ${seed}, step ${step}`).toBe(true);
      pictures.add(content(fresh.frame()));
      fresh.view.unmount();
    }
    expect(kept.errors).toEqual([]);
  }
  expect(pictures.size).toBeGreaterThan(150);
});

test("a signal lays out and paints only its own row, and renders no component", () => {
  const [value, shade] = [signal(5), signal(1)];
  let [renders, glyphsAsked] = [0, 0];
  const watched = { ...sans, glyph: (code) => (glyphsAsked++, sans.glyph(code)) };
  function App() {
    renders++;
    return (
      <>
        <Box direction="row" justify="between">
          <Text>Speed</Text>
          <Text color={shade}>{value}</Text>
        </Box>
        <Text font={watched}>Another row</Text>
      </>
    );
  }
  const screen = mount(<App />, pixels(128, 64, 4), { font: sans });
  glyphsAsked = 0;
  value.value = 1234;
  shade.value = 0.5;
  const { damage } = screen.frame();
  expect([renders, glyphsAsked]).toEqual([1, 0]);
  expect(damage).toEqual([
    { x: 128 - 4 * sans.glyph(0x31).advance, y: 0, width: 4 * sans.glyph(0x31).advance, height: sans.lineHeight },
  ]);
  expect(screen.text()).toEqual(["Speed 1234", "Another row"]);
  expect(screen.view.paint()).toBeUndefined();
});
