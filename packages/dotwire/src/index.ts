// The JSX transform imports it from here when a key follows a spread.
export { createElement } from "preact";
export { Bitmap, DotwireError, fromAscii } from "#core";
export type { Clock, Controls, Depth, Key, KeyEvent, Picture, Rect } from "#core";
export { graphemes } from "#fonts";
export {
  Box,
  Canvas,
  Image,
  inTreeOrder,
  offsetWithin,
  Portal,
  romFont,
  Scope,
  Text,
  useActive,
  useAnimation,
  useClock,
  useControls,
  useGuard,
  useInterval,
  useKeys,
  useLatest,
  usePanel,
  usePlace,
  useTimeout,
  valueOf,
} from "#renderer";
export type {
  BoxProps,
  CanvasProps,
  ElementHandle,
  ImageProps,
  Length,
  MaybeSignal,
  PanelInfo,
  Pen,
  Shade,
  TextProps,
} from "#renderer";
export type { Display, FrameCost } from "#runtime";
export * from "#widgets";
export { createDisplay, type DisplayOptions } from "./internal/create-display.ts";
