export { Fragment } from "preact/jsx-dev-runtime";
export { jsxDEV } from "./internal/checked-jsx.ts";
export type { JSX } from "./jsx-runtime.ts";
