export { glassMismatch } from "./glass-check.ts";
export { monkey, type MonkeyOptions } from "./monkey.ts";
export { checkGlass, screenText } from "./screen-text.ts";
export {
  EmulatedScreen,
  KEY_INTERVAL,
  renderApp,
  type TestOptions,
  type TestScreen,
  type Traffic,
} from "./test-screen.ts";
