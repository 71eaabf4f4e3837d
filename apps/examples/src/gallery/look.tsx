import { useSignal, type Signal } from "@preact/signals";
import {
  Choice,
  Menu,
  Slider,
  themes,
  Toggle,
  useControls,
  usePanel,
  type Controls,
  type ThemeChange,
  type Words,
} from "dotwire";
import type { VNode } from "preact";

export const THEMES = { default: {}, ...themes } satisfies Record<string, ThemeChange>;

export const LANGUAGES = {
  English: {},
  Deutsch: {
    back: "Zurück",
    yes: "Ja",
    no: "Nein",
    on: "An",
    off: "Aus",
    done: "Fertig",
    erase: "ENTF",
    wrongPin: "Falsche PIN",
    empty: "Leer",
  },
} satisfies Record<string, Partial<Words>>;

interface LookProps {
  theme: Signal<keyof typeof THEMES>;
  language: Signal<keyof typeof LANGUAGES>;
}

const namesOf = <T extends object>(table: T) => Object.keys(table) as (keyof T & string)[];

export function Look({ theme, language }: LookProps): VNode {
  return (
    <Menu title="Look" icon="sun">
      <Choice label="Theme" value={theme} options={namesOf(THEMES)} />
      <Choice label="Words" value={language} options={namesOf(LANGUAGES)} />
      <Menu title="Glass">
        <GlassRows />
      </Menu>
    </Menu>
  );
}

/** The panel's own controls. They hold only while this page is open, so none can leave the gallery unreadable. */
function GlassRows(): VNode {
  const { controls, technology } = usePanel();
  const [contrast, backlight] = [useSignal(80), useSignal(100)];
  const [reverse, doubleHeight] = [useSignal(false), useSignal(false)];
  const fade = useSignal<NonNullable<Controls["fade"]>>("off");
  useControls({ contrast: contrast.value / 100, backlight: backlight.value / 100, reverse, doubleHeight, fade });
  return (
    <>
      <Slider label="Contrast" value={contrast} min={10} step={10} hidden={!controls.includes("contrast")} />
      <Slider label="Backlight" value={backlight} step={10} hidden={technology === "oled"} />
      <Toggle label="Reverse" value={reverse} hidden={!controls.includes("reverse")} />
      <Toggle label="Double" value={doubleHeight} hidden={!controls.includes("doubleHeight")} />
      <Choice label="Fade" value={fade} options={["off", "pulse", "out"]} hidden={!controls.includes("fade")} />
    </>
  );
}
