export { type ConvertedFont, convertFont, type FontInput, loadFont } from "./convert.ts";
export { listCharacters } from "./describe.ts";
export type { FontOptions, FontSource } from "./options.ts";
