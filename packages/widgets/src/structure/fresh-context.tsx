import type { ComponentChildren, VNode } from "preact";
import { FocusContext } from "../focus/focus-ring.ts";
import { BackContext, PageContext, StackingWidthContext } from "../menu/page-context.ts";

/** Cuts a dialog or screen off from the menu in which it was declared, so that a menu inside it is a menu of its own. */
export function FreshContext({ onBack, children }: { onBack?: () => void; children?: ComponentChildren }): VNode {
  return (
    <PageContext value={undefined}>
      <FocusContext value={undefined}>
        <StackingWidthContext value={undefined}>
          <BackContext value={onBack}>{children}</BackContext>
        </StackingWidthContext>
      </FocusContext>
    </PageContext>
  );
}
