import { useSignal } from "@preact/signals";
import { createPortal, h, type ComponentChildren, type ContainerNode, type Ref, type VNode } from "preact";
import { Bitmap, DotwireError } from "#core";
import { useSession } from "./hooks/session.ts";
import { useTimeout } from "./hooks/timers.ts";
import type { ElementKind } from "./host/nodes.ts";
import { hostName } from "./host/stage.ts";
import type { Bindable, BoxStyle, CanvasStyle, ElementHandle, ImageStyle, TextStyle } from "./props.ts";
import { valueOf } from "./value-of.ts";

interface WithRef {
  ref?: Ref<ElementHandle>;
}

export type BoxProps = Bindable<BoxStyle> & WithRef & { children?: ComponentChildren };
export type TextProps = Bindable<TextStyle> & WithRef & { children?: ComponentChildren };
export type ImageProps = Bindable<ImageStyle> & WithRef;
export type CanvasProps = Bindable<CanvasStyle> & WithRef;

function host(kind: ElementKind, { children, ref, ...bound }: WithRef & { children?: ComponentChildren }): VNode {
  return h(hostName(kind), { bound, ref }, children) as VNode;
}

/** Lays out its children in a column or a row, and clips them to its border. */
export function Box(props: BoxProps): VNode {
  return host("box", props);
}

/** Shows strings, numbers and signals of them. */
export function Text(props: TextProps): VNode {
  return host("text", props);
}

/** Shows a bitmap or a converted image at its own size, and plays it if it is animated. */
export function Image(props: ImageProps): VNode {
  const src = valueOf(props.src);
  if (!(src instanceof Bitmap) && !src?.delays) {
    throw new DotwireError(
      "<Image> needs a picture as its src. Convert the file with `dotwire image`, or read it with loadImage.",
    );
  }
  const delays = src instanceof Bitmap || props.frame !== undefined ? [] : src.delays;
  const playing = useSignal(0);
  useTimeout(
    () => playing.value++,
    delays.length > 1 ? delays[playing.value % delays.length] : null,
    delays.length > 1 && playing.value,
  );
  const style: ImageProps = { ...props, frame: props.frame ?? playing };
  return host("image", style);
}

/** A surface for lines, rectangles and circles. It has no size of its own: give it one, or let it grow. */
export function Canvas(props: CanvasProps): VNode {
  return host("canvas", props);
}

export interface PortalProps {
  /** The box that receives the children, after its own. Default: the whole screen, over the app. */
  into?: ElementHandle;
  children?: ComponentChildren;
}

/** Shows its children in another box, while they keep the context of this place. */
export function Portal({ into, children }: PortalProps): VNode {
  const { overlay } = useSession();
  return createPortal(children, (into ?? overlay) as unknown as ContainerNode);
}
