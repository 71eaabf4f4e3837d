export type * from "../wiring/buses.ts";
export type * from "../wiring/inputs.ts";
export type { Wiring } from "../wiring/check.ts";
export { openWiring } from "./open.ts";
export { diagnoseWiring, type Finding } from "./diagnose.ts";
