const ORIENTATION_TAG = 0x0112;

/** The orientation, 1 to 8, in a TIFF block of EXIF data. A damaged block counts as upright. */
export function exifOrientation(tiff: Buffer): number {
  if (tiff.length < 8) return 1;
  const little = tiff[0] === 0x49;
  const short = (at: number) => (little ? tiff.readUInt16LE(at) : tiff.readUInt16BE(at));
  const directory = little ? tiff.readUInt32LE(4) : tiff.readUInt32BE(4);
  if (directory + 2 > tiff.length) return 1;
  const end = Math.min(tiff.length, directory + 2 + 12 * short(directory));
  for (let entry = directory + 2; entry + 12 <= end; entry += 12) {
    if (short(entry) === ORIENTATION_TAG) return short(entry + 8);
  }
  return 1;
}
