import type { FunctionComponent } from "preact";

/** The example apps by the name that `dotwire run --example` takes. */
export const examples: Record<string, () => Promise<{ default: FunctionComponent }>> = {
  reflow: () => import("./demo.tsx"),
  player: () => import("./player.tsx"),
  monitor: () => import("./monitor.tsx"),
  gallery: () => import("./gallery.tsx"),
};
