export { DITHERS, quantize, type Dither, type ToneOptions } from "./dither.ts";
export { checkImageOptions, MAX_SIDE, prepare, type ImageOptions } from "./prepare.ts";
export { flatten, fromBitmap, fromRgba, orient, type Raster, type RasterFrame, type Size } from "./raster.ts";
export { FITS, type Fit } from "./resize.ts";
export { packImage, unpackImage, type PackedImage } from "./packed.ts";
