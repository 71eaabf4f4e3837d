export { buildStandalone, type StandaloneOptions } from "./build.ts";
export { HEADING } from "./launcher.ts";
