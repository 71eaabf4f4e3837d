export { convertFont, loadFont } from "#convert/fonts";
export type { ConvertedFont, FontInput, FontOptions, FontSource } from "#convert/fonts";
export { convertImage, loadImage, type ConvertImageOptions } from "#convert/images";
