import { useRef } from "preact/hooks";

/** Lets a long-lived callback see the value from the newest render. */
export function useLatest<T>(value: T): { readonly current: T } {
  const latest = useRef(value);
  latest.current = value;
  return latest;
}
