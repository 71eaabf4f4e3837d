import { useLayoutEffect } from "preact/hooks";
import type { Controls } from "#core";
import type { Bindable } from "../props.ts";
import { valueOf } from "../value-of.ts";
import { useSession } from "./session.ts";

/** Sets contrast, backlight, power and the like while the component is mounted. A panel ignores what it lacks. */
export function useControls(controls: Bindable<Controls>): void {
  const { controls: stack } = useSession();
  const values: Controls = Object.fromEntries(Object.entries(controls).map(([name, value]) => [name, valueOf(value)]));
  useLayoutEffect(() => stack.request(values), [JSON.stringify(values)]);
}
