import { Signal } from "@preact/signals";
import type { MaybeSignal } from "./props.ts";

/** A signal's value, or the plain value itself. In a component, reading a signal subscribes to it. */
export function valueOf<T>(source: MaybeSignal<T>): T {
  return (source instanceof Signal ? source.value : source) as T;
}
