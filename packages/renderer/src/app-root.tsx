import type { Signal } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { useErrorBoundary } from "preact/hooks";
import { messageOf } from "#core";
import { cell } from "#fonts/builtin";
import { Box, Portal, Text } from "./elements.tsx";
import { useKeys } from "./hooks/keys.ts";
import { usePanel } from "./hooks/session.ts";

export interface Failure {
  readonly error: unknown;
  /** The tree itself is broken and has to go. After a mere callback's error the app keeps its state. */
  readonly isFatal: boolean;
}

interface AppRootProps {
  failure: Signal<Failure | undefined>;
  onCrash: (error: unknown) => void;
  children?: ComponentChildren;
}

/** Holds the app, and covers it with an error until a key is pressed. */
export function AppRoot({ failure, onCrash, children }: AppRootProps): VNode {
  const [caught, retry] = useErrorBoundary(onCrash) as [unknown, () => void];
  const dismiss = () => {
    failure.value = undefined;
    retry();
  };
  useKeys(dismiss, { capture: true, active: failure.value !== undefined });
  return (
    <>
      {!caught && !failure.value?.isFatal && <App>{children}</App>}
      {failure.value && (
        <Portal>
          <ErrorScreen error={failure.value.error} />
        </Portal>
      )}
    </>
  );
}

/** A boundary catches only what is thrown below another component. */
function App({ children }: { children?: ComponentChildren }): ComponentChildren {
  return children;
}

const MAX_MESSAGE = 1000;

function ErrorScreen({ error }: { error: unknown }): VNode {
  const { kind, width, height } = usePanel();
  const message = messageOf(error).slice(0, MAX_MESSAGE);
  return (
    <Box position="absolute" width="100%" height="100%" background={0} font={height < 128 ? cell : undefined} gap={1}>
      {kind === "pixels" && (
        <Box direction="row" justify="between" inverse padding={1}>
          <Text>Error</Text>
          {width >= 128 && <Text>Press a key</Text>}
        </Box>
      )}
      <Box grow={1} paddingX={1}>
        <Text grow={1} wrap ellipsis>
          {kind === "pixels" ? message : `Error: ${message}`}
        </Text>
      </Box>
    </Box>
  );
}
