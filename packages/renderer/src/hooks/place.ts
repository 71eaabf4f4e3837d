import { useLayoutEffect, useMemo } from "preact/hooks";
import { useLatest } from "./latest.ts";
import { useSession } from "./session.ts";

/**
 * Keeps a piece of navigation state through a reload. `read` gives it as plain data; the hook returns what `read` gave
 * under the same name before the reload, or nothing on an ordinary mount.
 */
export function usePlace<T>(name: string, read: () => T): T | undefined {
  const { places } = useSession();
  const latest = useLatest(read);
  useLayoutEffect(() => {
    const reader = () => latest.current();
    places.readers.set(reader, name);
    return () => void places.readers.delete(reader);
  }, [name]);
  return useMemo(() => (Object.hasOwn(places.earlier, name) ? (places.earlier[name] as T) : undefined), [places]);
}
