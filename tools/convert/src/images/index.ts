export { convertImage, loadImage, type ConvertImageOptions } from "./convert.ts";
export { imageModule } from "./module.ts";
