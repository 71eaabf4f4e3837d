export { describeError, formatPlace, ModuleError, placeOf, type SourcePlace } from "./errors.ts";
export { importUserModule, type ModuleExports } from "./import.ts";
export { watchUserModule, type WatchHandlers } from "./watch.ts";
