import { useSignal, type Signal } from "@preact/signals";
import { usePlace } from "dotwire";

/**
 * A signal of plain data that lives as long as the app, and through a reload or a change of panel.
 * On a device, `savedSignal` from "dotwire/settings" keeps one through a power cut too.
 */
export function useKept<T>(name: string, initial: T): Signal<T> {
  const earlier = usePlace(`kept/${name}`, (): T => kept.peek());
  const kept = useSignal(earlier ?? initial);
  return kept;
}
