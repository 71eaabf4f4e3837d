// A reflow-oven controller with a simulated oven.
import { Screen, ScreenStack, Toasts } from "dotwire";
import type { VNode } from "preact";
import { Home } from "./reflow/home.tsx";
import { RunScreen } from "./reflow/run-screen.tsx";
import { useOven } from "./reflow/use-oven.ts";

export default function ReflowOven(): VNode {
  return (
    <Toasts>
      <Controller />
    </Toasts>
  );
}

function Controller(): VNode {
  const oven = useOven();
  return (
    <ScreenStack home={<Home oven={oven} />}>
      <Screen name="run">
        <RunScreen oven={oven} />
      </Screen>
    </ScreenStack>
  );
}
