export { flushSettings, savedSignal, type SavedSignalOptions } from "#files/settings";
