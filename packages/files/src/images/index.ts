export { decodeImage, readImage } from "./decode.ts";
export { encodeColorPng, encodeGrayPng, type RgbaImage } from "./encode-png.ts";
export { encodeGif, GifEncoder, type GifFrame } from "./encode-gif.ts";
