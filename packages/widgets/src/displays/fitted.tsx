import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import type { Rect } from "#core";
import { Box, valueOf, type Bindable, type ElementProps, type Length } from "#renderer";

/** What every element takes, and so every display. */
export type PlacementProps = Bindable<ElementProps>;

/** In pixels. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

interface FittedProps extends PlacementProps {
  /** The width to ask for, given the height that the box has got. */
  naturalWidth: (height: number) => Length;
  /** The height to ask for where the parent has none to share out, as in a menu. */
  naturalHeight: Length;
  children: (size: Size) => ComponentChildren;
}

/**
 * A box whose content is chosen for the room it gets. That content lies outside the flow, so it cannot change the room.
 * It takes the spare room unless it is given a size.
 */
export function Fitted({ naturalWidth, naturalHeight, children, ...element }: FittedProps): VNode {
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  const isSized = element.width !== undefined || element.height !== undefined;
  const measure = (bounds: Rect) => {
    setSize(bounds);
    valueOf(element.onLayout)?.(bounds);
  };
  return (
    <Box grow={isSized ? 0 : 1} {...element} onLayout={measure}>
      <Box width={naturalWidth(size.height)} height={naturalHeight} />
      <Box position="absolute" width="100%" height="100%" justify="center">
        {size.width > 0 && size.height > 0 && children(size)}
      </Box>
    </Box>
  );
}
