/** The chips' own text and shapes, asked for by real components. */
import { signal } from "@preact/signals";
import { Box, Canvas, Menu, Readout, romFont, Text, ThemeProvider, themes } from "dotwire";
import { renderApp, type TestOptions } from "dotwire/testing";
import { describe, expect, test } from "vitest";
import { changedRunsBytes } from "./t8000-rig.ts";

const PAGES = [
  "Nozzle:215 C,Bed:60 C,Chamber:31 C,Part fan:100%,Print speed:85%,Flow rate:98%,Layer:112/340,Height:22.4 mm,Filament:PETG,Used:14.2 m,Elapsed:2h41,Remaining:5h07,Z offset:-0.08,Door sensor:Closed",
  "Output level:-12 dB,Balance:Centre,Bass:+2,Treble:-1,Loudness:Off,Source:Optical,Sample rate:96 kHz,Crossfade:4 s,Repeat:Album,Shuffle:On,Sleep timer:45 min,Display:Dimmed,Standby after:1 h,Firmware:2.10.3",
].map((rows) => rows.split(",").map((row) => row.split(":")));

function Page({ index, theme }) {
  return (
    <ThemeProvider theme={theme}>
      <Menu title={`Page ${index + 1}`}>
        {PAGES[index].map(([label, value]) => (
          <Readout label={label} value={value} />
        ))}
      </Menu>
    </ThemeProvider>
  );
}

/** The glass of a panel that has never shown anything else. */
const fresh = (app, options: TestOptions) => renderApp(app, { panel: options.panel, features: "none" }).bitmap();

describe.each(["safe", "all"])("%s", (features) => {
  describe.each(["sed1335", "sed1335-320x240", "t8000"])("romFont on %s", (panel) => {
    const options = { panel, features, cost: "bytes" } as const;

    test("costs about a byte a character, and leaves nothing behind", () => {
      const lines = (words: string) => (
        <Box>
          {Array.from({ length: 14 }, () => (
            <Text font={romFont}>{words}</Text>
          ))}
        </Box>
      );
      const screen = renderApp(lines("The quick brown fox jumps over"), options);
      const { bytes } = screen.measure(() => screen.render(lines("a_lazy_dog,_and_then_runs_home")));
      expect(bytes / (14 * 30)).toBeLessThanOrEqual(1.35);
      expect(screen.bitmap().equals(fresh(lines("a_lazy_dog,_and_then_runs_home"), options))).toBe(true);
      screen.render(lines("Short"));
      expect(screen.bitmap().equals(fresh(lines("Short"), options))).toBe(true);
      screen.render(<Box />);
      expect(screen.bitmap().pixels.every((level) => level === 0)).toBe(true);
    });

    test("a menu looks the same after a moving highlight and a page switch as when drawn afresh", () => {
      const screen = renderApp(<Page index={0} theme={themes.rom} />, options);
      screen.press("down", "down", "up", "up");
      screen.render(<Page index={1} theme={themes.rom} />);
      expect(screen.bitmap().equals(fresh(<Page index={1} theme={themes.rom} />, options))).toBe(true);
    });
  });

  test("on the T8000, a 14-row page switch in the ROM font takes a tenth of the changed runs of that menu in pixels", () => {
    const options = { panel: "t8000", features, cost: "bytes" } as const;
    const fourteenRows = { rowHeight: 16, titleHeight: 16, titleGap: 0 };
    const [first, second] = [0, 1].map((index) => fresh(<Page index={index} theme={fourteenRows} />, options));
    const screen = renderApp(<Page index={0} theme={themes.rom} />, options);
    const { bytes } = screen.measure(() => screen.render(<Page index={1} theme={themes.rom} />));
    expect(screen.text()).toHaveLength(1 + 14);
    expect(bytes).toBeLessThanOrEqual(changedRunsBytes(first, second) / 10);
  });

  test("on the T8000, a native needle costs a few packets and leaves no trail", () => {
    const angle = signal(0);
    const Dial = ({ native }) => (
      <Canvas
        width={320}
        height={240}
        native={native}
        draw={(pen) => {
          pen.circle(160, 120, 100);
          pen.line(160, 120, 160 + 90 * Math.cos(angle.value), 120 + 90 * Math.sin(angle.value));
          pen.fillCircle(160, 120, 9, 0.6);
        }}
      />
    );
    const options = { panel: "t8000", features, cost: "bytes" } as const;
    const [native, pixels] = [true, false].map((native) => renderApp(<Dial native={native} />, options));
    for (let step = 1; step <= 8; step++) {
      let ours = 0;
      const theirs = pixels.measure(() => (ours = native.measure(() => (angle.value = 0.7 * step)).bytes)).bytes;
      expect(ours).toBeLessThanOrEqual(50);
      expect(ours).toBeLessThan(theirs / 3);
    }
    expect(native.bitmap().equals(fresh(<Dial native />, options))).toBe(true);
    native.render(<Box />);
    expect(native.bitmap().pixels.every((level) => level === 0)).toBe(true);
  });
});
