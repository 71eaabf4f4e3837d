import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { Box, useKeys, type BoxProps } from "#renderer";
import { FocusContext, FocusRing } from "./focus-ring.ts";

export interface FocusGroupProps extends Omit<BoxProps, "ref"> {
  /** The index of the item that has the focus at first. Default 0. */
  initial?: number;
}

/** A box whose buttons and fields share the focus. The arrows move it, and go around at the ends. */
export function FocusGroup({ initial = 0, children, ...box }: FocusGroupProps): VNode {
  const [ring] = useState(() => new FocusRing(initial));
  useLayoutEffect(() => ring.settle(), [ring.revision.value]);
  const [previous, next] = [() => ring.move(-1, true), () => ring.move(1, true)];
  useKeys({ up: previous, left: previous, down: next, right: next });
  return (
    <Box {...box} ref={ring.container}>
      <FocusContext value={ring}>{children}</FocusContext>
    </Box>
  );
}
