import { crc32, deflateSync } from "node:zlib";
import omggif from "omggif";
import { expect, test } from "vitest";
import { fromAscii } from "#core";
import { decodeImage, encodeGif, encodeGrayPng } from "#files/images";
import { fromBitmap } from "#images";

/** Each frame's pixels in a row: `#` lit, `.` dark, `_` transparent, `+` in between. */
const shown = (file) =>
  Array.from(decodeImage(Buffer.from(file), "x"), ({ raster: { gray, alpha } }) =>
    Array.from(gray, (value, i) => (alpha?.[i] === 0 ? "_" : value === 255 ? "#" : value ? "+" : ".")).join(""),
  );

function gif(width, height, frames) {
  const bytes = [];
  const writer = new omggif.GifWriter(bytes, width, height, { palette: [0, 0xffffff, 0x808080, 0] });
  for (const { x, pixels, ...options } of frames) writer.addFrame(x, 0, pixels.length, 1, pixels, options);
  writer.end();
  return Buffer.from(bytes);
}

function png(width, height, data, interlace = 0) {
  const word = (value) => Buffer.from(Uint32Array.of(value).buffer).reverse();
  const chunk = (type, body) => {
    const named = Buffer.concat([Buffer.from(type), body]);
    return Buffer.concat([word(body.length), named, word(crc32(named))]);
  };
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", Buffer.concat([word(width), word(height), Buffer.of(8, 0, 0, 0, interlace)])),
    chunk("IDAT", deflateSync(Buffer.from(data))),
    chunk("IEND", Buffer.of()),
  ]);
}

function bmp(bits, pixels, { header = 40, masks = [] } = {}) {
  const head = Buffer.alloc(14 + Math.max(header, 40 + 4 * masks.length));
  head.write("BM");
  [head.length, header, 2, 1, 1 + (bits << 16), masks.length ? 3 : 0].forEach((value, i) =>
    head.writeUInt32LE(value, 10 + 4 * i),
  );
  masks.forEach((mask, i) => head.writeUInt32LE(mask, 54 + 4 * i));
  return Buffer.concat([head, Buffer.from(pixels)]);
}

test("a GIF's frames are kept, cleared or undone as each asks", () => {
  const file = gif(4, 1, [
    { x: 0, pixels: [1, 1, 1], disposal: 1, delay: 5 },
    { x: 0, pixels: [0, 3], transparent: 3, disposal: 3, delay: 0 },
    { x: 1, pixels: [2], disposal: 2, delay: 30 },
    { x: 3, pixels: [0], delay: 1 },
  ]);
  expect(shown(file)).toEqual(["###_", ".##_", "#+#_", "#_#."]);
  expect(Array.from(decodeImage(file), (frame) => frame.delay)).toEqual([50, 100, 300, 100]);
  expect(() => shown(file.subarray(0, -1))).toThrow("cut short");
});

const XBM =
  "/* logo */\n#define a_width 3\n#define a_height 2\nstatic char a_bits[] PROGMEM = {\n 0x01, // top\n 0x06, };\n";

test.each([
  ["plain PBM", "P1\n# note\n3 2\n011\n1 0 0", "#...##"],
  ["plain PGM", "\ufeffP2\r\n3 1\r\n9\r\n0 4 9\r\n", ".+#"],
  ["16-bit PGM", Buffer.from("P5 2 1 65535\n\xff\xff\0\0", "latin1"), "#."],
  ["PGM that starts with a newline's value", Buffer.from("P5 2 1 255\n\n\xff", "latin1"), "+#"],
  ["XBM", XBM, "#...##"],
  ["XBM in UTF-16", Buffer.from(`\ufeff${XBM}`, "utf16le"), "#...##"],
  ["interlaced PNG", png(2, 2, [0, 255, 0, 0, 0, 9, 255], 1), "#.+#"],
  ["PNG with data after its end", Buffer.concat([png(1, 1, [0, 255]), Buffer.from("more")]), "#"],
  ["555 BMP", bmp(16, [0xff, 0x7f, 0, 0]), "#."],
  ["565 BMP", bmp(16, [0xff, 0xff, 0, 0], { masks: [0xf800, 0x7e0, 0x1f] }), "#."],
  ["BMP with a long header and no masks", bmp(32, [255, 255, 255, 0, 0, 0, 0, 0], { header: 124 }), "#."],
  [
    "BMP with alpha",
    bmp(32, [255, 255, 255, 255, 9, 9, 9, 0], { header: 124, masks: [0xff0000, 0xff00, 0xff, 0xff000000] }),
    "#_",
  ],
])("%s", (_, file, expected) => {
  expect(shown(file)).toEqual([expected]);
});

test.each([
  ["an empty file", "", "it is empty"],
  ["text", "hello", "not an image of a known type"],
  ["a huge PNG", png(60000, 60000, [0]), "60000x60000, over the limit"],
  ["a PNG that unpacks to too much", png(2, 2, Buffer.alloc(1e7), 1), "damaged"],
  ["a PNG with rows missing", png(2, 2, [0, 1, 2]), "rows are missing"],
  ["a huge PGM", "P5 99999 99999 255\n", "over the limit"],
  ["a huge GIF", gif(65535, 65535, [{ x: 0, pixels: [0] }]), "over the limit"],
  [
    "an endless GIF",
    gif(
      5000,
      5000,
      Array.from({ length: 21 }, () => ({ x: 0, pixels: [0] })),
    ),
    "21 frames are over the limit",
  ],
])("%s is refused", (_, file, message) => {
  expect(() => shown(file)).toThrow(message);
});

test("a gray PNG holds evenly spaced levels and the mask", () => {
  const bitmap = fromAscii([".12#"], 2);
  const [{ raster }] = decodeImage(encodeGrayPng(bitmap));
  expect([...raster.gray]).toEqual([0, 85, 170, 255]);
  expect(shown(encodeGrayPng(bitmap, fromAscii([".###"])))).toEqual(["_++#"]);
});

test("a written GIF keeps its pictures and its total time", () => {
  const frame = (row, delay) => {
    const { width, height, gray } = fromBitmap(fromAscii([row]));
    return { image: { width, height, data: Uint8Array.from([...gray].flatMap((v) => [v, v, v, 255])) }, delay };
  };
  const file = encodeGif([frame("#..", 100), frame("#..", 200), frame("##.", 5), frame(".#.", 495), frame("..#", 40)]);
  expect(shown(file)).toEqual(["#..", ".#.", "..#"]);
  expect(Array.from(decodeImage(file), ({ delay }) => delay)).toEqual([300, 500, 40]);
});
