export { decodeImage, readImage } from "./decode.ts";
export { encodeColorPng, encodeGrayPng, type RgbaImage } from "./encode-png.ts";
