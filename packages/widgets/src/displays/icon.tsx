import type { VNode } from "preact";
import { DotwireError, type Bitmap, type Picture } from "#core";
import { Image, usePanel, valueOf, type Bindable, type ElementProps, type MaybeSignal } from "#renderer";
import { useTheme } from "../theme.tsx";
import { ICON_CHARACTERS, iconDrawing, type IconName } from "./icons/drawings.ts";

export type { IconName };

/** The names of the built-in icons. */
export const iconNames = Object.keys(ICON_CHARACTERS) as readonly IconName[];

/** A built-in icon by name, or a picture of your own. */
export type IconSource = IconName | Bitmap | Picture;

export interface IconProps extends Bindable<ElementProps> {
  icon: MaybeSignal<IconSource>;
  /** The most pixels that a built-in icon may be high. On a character panel it is always one cell. Default: a line. */
  size?: number;
}

/** A small picture in the current colour. */
export function Icon({ icon, size, ...element }: IconProps): VNode {
  const { font } = useTheme();
  const { kind, height } = usePanel();
  const source = valueOf(icon);
  if (typeof source !== "string") return <Image shrink={0} {...element} src={source} stencil />;
  if (!Object.hasOwn(ICON_CHARACTERS, source))
    throw new DotwireError(`There is no icon named ${JSON.stringify(source)}. The icons are: ${iconNames.join(", ")}.`);
  const drawing = iconDrawing(source, kind === "cells" ? 0 : Math.min(height, size ?? font.lineHeight));
  return <Image shrink={0} {...element} src={drawing} alt={ICON_CHARACTERS[source]} stencil />;
}
