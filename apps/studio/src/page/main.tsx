import { effect } from "@preact/signals";
import { render } from "preact";
import { connect } from "./connection.ts";
import { Controls } from "./deck/controls.tsx";
import { Timeline } from "./deck/timeline.tsx";
import { Header } from "./header.tsx";
import { Inspector } from "./inspector/inspector.tsx";
import { listenToKeyboard } from "./keyboard.ts";
import { ProblemCard } from "./stage/problem-card.tsx";
import { Stage } from "./stage/stage.tsx";
import { Toolbar } from "./stage/toolbar.tsx";
import { focused, isConnected, session } from "./state.ts";

function Studio() {
  const panel = focused.value;
  if (!panel) return <p class="splash">Connecting to dotwire studio…</p>;
  return (
    <div class="studio" data-connected={String(isConnected.value)}>
      <Header panel={panel} />
      <main class="bench">
        <Toolbar />
        <Stage panel={panel} />
      </main>
      <Timeline panel={panel} />
      <ProblemCard />
      <Controls />
      <Inspector panel={panel} />
    </div>
  );
}

effect(() => {
  const { app, problem } = session.value ?? {};
  if (app) document.title = `${problem ? "⚠ " : ""}${app} · dotwire studio`;
});
connect();
listenToKeyboard();
render(<Studio />, document.getElementById("studio")!);
