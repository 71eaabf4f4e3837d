import type { VNode } from "preact";
import { Bitmap, fromAscii, type Picture } from "#core";
import { Image, valueOf, type Bindable, type ElementProps, type MaybeSignal } from "#renderer";

const ART = {
  check: { alt: "✓", rows: [".....", "....#", "...##", "#.##.", "###..", ".#...", "....."] },
  lock: { alt: "#", rows: [".###.", "#...#", "#...#", "#####", "##.##", "##.##", "#####"] },
};

export type IconName = keyof typeof ART;

/** A built-in icon by name, or a picture of your own. */
export type IconSource = IconName | Bitmap | Picture;

export interface IconProps extends Bindable<ElementProps> {
  icon: MaybeSignal<IconSource>;
}

/** A small picture in the current colour. */
export function Icon({ icon, ...element }: IconProps): VNode {
  const source = valueOf(icon);
  if (typeof source !== "string") return <Image shrink={0} {...element} src={source} stencil />;
  return <Image shrink={0} {...element} src={fromAscii(ART[source].rows)} alt={ART[source].alt} stencil />;
}
