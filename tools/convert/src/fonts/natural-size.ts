import type { Contour, OutlineFont } from "#files/fonts";

const SAMPLE_TEXT = "AKMNRSWXaegkmsvxz024578%&";
const SAMPLE_COUNT = 25;
const LARGEST_SIZE = 128;
/** In pixels. Font units are whole numbers, so an em of 1000 cannot hold a 12-pixel grid exactly. */
const TOLERANCE = 0.06;

function sampleOf({ codePoints }: OutlineFont): number[] {
  const letters = Array.from(SAMPLE_TEXT, (each) => each.charCodeAt(0)).filter((each) => codePoints.includes(each));
  const step = Math.ceil(codePoints.length / SAMPLE_COUNT);
  return letters.length >= 5 ? letters : codePoints.filter((_, index) => index % step === 0);
}

function isRectilinear(contour: Contour): boolean {
  return contour.every((from, index) => {
    const to = contour[(index + 1) % contour.length];
    return Math.min(Math.abs(from.x - to.x), Math.abs(from.y - to.y)) <= 1;
  });
}

/** The smallest em, in pixels, at which a font drawn of square dots lies on the pixel grid; nothing for other fonts. */
export function naturalSize(font: OutlineFont): number | undefined {
  const glyphs = font.outlines(sampleOf(font), font.unitsPerEm, false).filter(({ contours }) => contours.length > 0);
  const square = glyphs.filter(({ contours }) => contours.every(isRectilinear));
  if (square.length === 0 || square.length < 0.8 * glyphs.length) return undefined;
  // Distances within a glyph, since some fonts draw their whole grid off the origin.
  const distances = square
    .flatMap(({ contours }) => contours.flat().flatMap(({ x, y }) => [x - contours[0][0].x, y - contours[0][0].y]))
    .map(Math.abs)
    .filter((distance) => distance > 1);
  const fits = (size: number) => {
    const pixels = distances.map((distance) => (distance * size) / font.unitsPerEm);
    const onGrid = pixels.filter((each) => each > 0.5 && Math.abs(each - Math.round(each)) <= TOLERANCE);
    return onGrid.length >= 0.98 * distances.length;
  };
  // A dot need not divide the em: 100 units in 1024 make 10.24 pixels.
  const dot = distances.reduce((smallest, distance) => Math.min(smallest, distance), Infinity);
  const sizes = [...Array.from({ length: LARGEST_SIZE }, (_, index) => index + 1), font.unitsPerEm / dot];
  const size = sizes.find((each) => each >= 3 && each <= LARGEST_SIZE && fits(each));
  const fractional = font.unitsPerEm / dot;
  return size !== undefined && fractional < size - 1 && fits(fractional) ? fractional : size;
}
