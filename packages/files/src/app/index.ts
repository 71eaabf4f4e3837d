export { messageWithAdvice } from "./advice.ts";
export { describeError, formatPlace, ModuleError, placeOf, type SourcePlace } from "./errors.ts";
export { AppHost, appOf } from "./host.ts";
export { importUserModule, type ModuleExports } from "./import.ts";
export { runsFromSource } from "./shared-packages.ts";
export { ModuleWatcher, type WatchHandlers } from "./watch.ts";
