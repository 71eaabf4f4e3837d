import { MAX_PANELS, type PanelFacts } from "../protocol.ts";
import { send } from "./connection.ts";
import { Icon } from "./icons.tsx";
import { Popup } from "./popup.tsx";
import { isConnected, panels, picked, session } from "./state.ts";

const SHORTCUTS = [
  ["↑ ↓ ← →", "Move"],
  ["Enter Space", "Select"],
  ["Esc Backspace", "Back"],
  ["Wheel", "Turn the encoder"],
  ["0", "Show all panels"],
  ["1–8", "Show one panel large"],
  ["D", "Dirty regions"],
  ["B", "Layout boxes"],
  [", .", "Previous and next frame"],
];

export function Header({ panel }: { panel: PanelFacts }) {
  return (
    <header class="header">
      <h1>
        <img src="icon.svg" alt="" width={22} height={22} />
        <span class="wide-only">
          dotwire <span class="faint">studio</span>
        </span>
      </h1>
      <span class="app-name" title={session.value?.app}>
        {session.value?.app.split(/[\\/]/).at(-1)}
      </span>
      <Status />
      <nav>
        <button
          class="button"
          aria-label="Restart"
          title="Run the app anew, from its first screen"
          onClick={() => send({ type: "restart" })}
        >
          <Icon name="reload" />
          <span class="wide-only">Restart</span>
        </button>
        {!session.value?.hardware && <PanelChooser />}
        <SaveMenu panel={panel} />
        <div class="wide-only">
          <Popup label="Shortcuts" face={<Icon name="help" />}>
            {SHORTCUTS.map(([keys, meaning]) => (
              <p class="shortcut" key={keys}>
                {meaning}
                <span>
                  {keys.split(" ").map((key) => (
                    <kbd key={key}>{key}</kbd>
                  ))}
                </span>
              </p>
            ))}
          </Popup>
        </div>
      </nav>
    </header>
  );
}

function Status() {
  const [tone, word, more] = describeStatus();
  return (
    <p class="status" role="status" data-tone={tone}>
      <b>{word}</b>
      <span class="wide-only">{more}</span>
    </p>
  );
}

function describeStatus(): [tone: "good" | "wait" | "bad", word: string, more?: string] {
  const { problem, hardware, loadTime } = session.value ?? {};
  if (!isConnected.value) return ["wait", "Offline", "waiting for dotwire studio to start again"];
  if (hardware?.fault) return ["bad", "Panel lost", hardware.fault];
  if (problem) return ["bad", "Error", problem.place];
  if (loadTime === undefined) return ["wait", "Loading"];
  return ["good", hardware ? "Mirroring" : "Live", `${hardware ? "the real panel, " : ""}loaded in ${loadTime} ms`];
}

function PanelChooser() {
  const running = panels.value.map(({ name }) => name);
  const toggle = (name: string) =>
    send({
      type: "panels",
      names: running.includes(name) ? running.filter((other) => other !== name) : [...running, name],
    });
  const face = (
    <>
      <Icon name="add" />
      <span class="wide-only">Panels</span>
    </>
  );
  return (
    <Popup label="Panels" face={face}>
      <p class="popup-note">Each panel runs its own copy of the app. Changing the set restarts it.</p>
      {session.value?.catalog.map(({ name, description }) => {
        const isOn = running.includes(name);
        const isFixed = running.length === (isOn ? 1 : MAX_PANELS);
        return (
          <button
            class="item"
            key={name}
            role="checkbox"
            aria-checked={isOn}
            disabled={isFixed}
            onClick={() => toggle(name)}
          >
            <span class="tick">{isOn && <Icon name="enter" />}</span>
            <span>
              {name}
              <small>{description}</small>
            </span>
          </button>
        );
      })}
    </Popup>
  );
}

function SaveMenu({ panel }: { panel: PanelFacts }) {
  const frame = picked.value?.frame;
  const [at, which] = frame === undefined ? ["", "The glass"] : [`/${frame}`, `Frame ${frame}`];
  const files = [
    [`photo${at}`, "PNG", `${which}, as the module looks`],
    [`dots${at}`, "Gray PNG", `${which}, one pixel per dot`],
    ["gif", "Animated GIF", "The timeline, with long pauses cut"],
    ["trace", "Trace", "The bus traffic, for dotwire replay"],
  ];
  const face = (
    <>
      <Icon name="save" />
      <span class="wide-only">Save</span>
    </>
  );
  return (
    <Popup label="Save" face={face}>
      <p class="popup-note">From {panel.name}</p>
      {files.map(([path, title, note]) => (
        <a class="item" key={title} href={`save/${panel.id}/${path}`} download>
          <span>
            {title}
            <small>{note}</small>
          </span>
        </a>
      ))}
    </Popup>
  );
}
