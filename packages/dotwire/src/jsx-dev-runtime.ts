export { Fragment, jsxDEV } from "preact/jsx-dev-runtime";
export type { JSX } from "./jsx-runtime.ts";
