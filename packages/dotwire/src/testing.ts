export { monkey, renderApp, type MonkeyOptions, type TestOptions, type TestScreen, type Traffic } from "#testing";
