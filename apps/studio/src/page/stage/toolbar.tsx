import { send } from "../connection.ts";
import { Icon } from "../icons.tsx";
import { focused, hasSlowGlass, isSolo, panels, session, showsBoxes, showsDirty, showSolo } from "../state.ts";

export function Toolbar() {
  const { realSpeed = false, hardware } = session.value ?? {};
  const flags = [
    [showsDirty, "dirty", "Dirty", "Fill what the last frame changed, and dash what it repainted (D)"],
    [showsBoxes, "boxes", "Boxes", "Outline the layout boxes (B)"],
    [hasSlowGlass, "plain", "Slow glass", "Let LCD dots follow as slowly as STN glass does"],
  ] as const;
  return (
    <div class="toolbar">
      {panels.value.length > 1 && (
        <div class="segments" role="group" aria-label="View">
          <button aria-pressed={!isSolo.value} onClick={() => showSolo(undefined)}>
            <Icon name="all" />
            All
          </button>
          {panels.value.map(({ name }) => (
            <button
              key={name}
              aria-pressed={isSolo.value && focused.value?.name === name}
              onClick={() => showSolo(name)}
            >
              {name}
            </button>
          ))}
        </div>
      )}
      <div class="switches">
        {flags.map(([flag, tone, label, title]) => (
          <Switch key={label} {...{ tone, label, title }} isOn={flag.value} onFlip={() => (flag.value = !flag.value)} />
        ))}
        {!hardware && (
          <Switch
            tone="plain"
            label="Real speed"
            title="Send each frame no faster than the panel's bus can"
            isOn={realSpeed}
            onFlip={() => send({ type: "speed", real: !realSpeed })}
          />
        )}
      </div>
    </div>
  );
}

function Switch(props: { tone: string; label: string; title: string; isOn: boolean; onFlip: () => void }) {
  return (
    <button
      class="switch"
      role="switch"
      data-tone={props.tone}
      title={props.title}
      aria-checked={props.isOn}
      onClick={props.onFlip}
    >
      {props.label}
    </button>
  );
}
