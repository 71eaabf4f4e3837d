export type { FontFlags } from "./command/flags.ts";
export { runFontCommand } from "./command/run.ts";
export { type ConvertedFont, convertFont, type FontInput, loadFont } from "./convert.ts";
export type { FontOptions, FontSource } from "./options.ts";
