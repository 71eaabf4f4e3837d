import { expect, test } from "vitest";
import { convertImage, imageModule, loadImage } from "#convert/images";
import { unpackImage } from "#images";

const ramp = Buffer.concat([Buffer.from("P5 256 16 255\n"), new Uint8Array(4096).map((_, i) => i)]);

test("a module gives the picture that loading the file gives, at every depth", () => {
  const options = { width: 100, height: 10, dither: "atkinson", gamma: 2 };
  const source = imageModule(convertImage(ramp, options));
  expect(source).toContain('import { unpackImage } from "dotwire/images";');
  const fields = /unpackImage\((\{.*\})\);/s.exec(source)[1];
  const packed = JSON.parse(fields.replace(/(\w+): /g, '"$1": ').replace(/,(\s*[\]}])/g, "$1"));
  for (const depth of [1, 2, 4])
    expect(unpackImage(packed).frame(0, depth)).toEqual(loadImage(ramp, options).frame(0, depth));
});

test("a fixed depth makes a smaller module with the same picture at that depth", () => {
  const [any, fixed] = [convertImage(ramp), convertImage(ramp, { bpp: 1 })];
  expect(imageModule(fixed).length).toBeLessThan(imageModule(any).length / 4);
  expect(unpackImage(fixed).frame(0, 1)).toEqual(unpackImage(any).frame(0, 1));
});

test("bad options and missing files are named", () => {
  expect(() => convertImage(ramp, { bpp: 3 })).toThrow("1, 2, 4");
  expect(() => loadImage(new URL("file:///no/such.png"))).toThrow("Cannot read /no/such.png");
});
