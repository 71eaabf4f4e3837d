import type { ComponentChildren, VNode } from "preact";
import { FocusContext } from "../focus/focus-ring.ts";
import { BackContext, PageContext, StackingWidthContext, TabContext } from "../menu/page-context.ts";

/** Cuts a dialog or screen off from the menu in which it was declared, so that a menu inside it is a menu of its own. */
export function FreshContext({ onBack, children }: { onBack?: () => void; children?: ComponentChildren }): VNode {
  return (
    <PageContext value={undefined}>
      <FocusContext value={undefined}>
        <StackingWidthContext value={undefined}>
          <TabContext value={false}>
            <BackContext value={onBack}>{children}</BackContext>
          </TabContext>
        </StackingWidthContext>
      </FocusContext>
    </PageContext>
  );
}
