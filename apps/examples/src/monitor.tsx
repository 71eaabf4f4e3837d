// A system monitor for the machine that it runs on.
import type { ReadonlySignal } from "@preact/signals";
import { Idle, PixelShift, Tab, Tabs, useActive } from "dotwire";
import type { FunctionComponent, VNode } from "preact";
import { Host, Memory, Network, Overview, Processor, type PageProps } from "./monitor/pages.tsx";
import { readSystem, type Snapshot } from "./monitor/system.ts";
import { useFigures, type Figures } from "./monitor/use-figures.ts";
import { useRoom } from "./shared/use-room.ts";

const PAGES = { All: Overview, CPU: Processor, RAM: Memory, Net: Network, Host };

export default function ThisMachine(): VNode {
  return <SystemMonitor read={readSystem} />;
}

export function SystemMonitor({ read }: { read: () => Snapshot }): VNode {
  const figures = useFigures(read);
  return (
    <Idle dimAfter={5 * 60_000} dimTo={0.3}>
      <PixelShift>
        <Tabs bar={useRoom() !== "lines"}>
          {Object.entries(PAGES).map(([title, page]) => (
            <Tab key={title} title={title}>
              <Live page={page} figures={figures} />
            </Tab>
          ))}
        </Tabs>
      </PixelShift>
    </Idle>
  );
}

/** Every tab stays mounted, so only the open one follows the figures. */
function Live({
  page: Page,
  figures,
}: {
  page: FunctionComponent<PageProps>;
  figures: ReadonlySignal<Figures>;
}): VNode {
  return <Page figures={useActive() ? figures.value : figures.peek()} />;
}
