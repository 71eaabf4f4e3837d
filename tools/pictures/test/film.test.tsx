import { useSignal } from "@preact/signals";
import { Text, useKeys } from "dotwire";
import omggif from "omggif";
import { expect, test } from "vitest";
import { film } from "../src/film.ts";

test("a film presses its keys on all five panels, and lasts as long as its scenes", async () => {
  const presses = [];
  function Counter() {
    const count = useSignal(0);
    useKeys({ enter: () => presses.push(++count.value) });
    return <Text>{count}</Text>;
  }
  const gif = new omggif.GifReader(await film(Counter, [{ duration: 100 }, { key: "enter", duration: 200 }]));
  expect(presses).toEqual([1, 1, 1, 1, 1]);
  expect(Array.from({ length: gif.numFrames() }, (_, i) => gif.frameInfo(i).delay)).toEqual([10, 20]);
});
