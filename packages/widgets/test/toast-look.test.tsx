import { Action, Menu, Toasts, useTheme, useToast } from "dotwire";
import { renderApp } from "dotwire/testing";
import { describe, expect, test } from "vitest";

describe.each(["ssd1325", "ssd1306", "ssd1306-128x32", "sed1335", "t8000"])(
  "on %s a toast hides whole rows",
  (panel) => {
    test.each(["Preset saved", "The card is full, so the preset was not saved"])("%s", (message) => {
      let toast, theme;
      function Rows() {
        [toast, theme] = [useToast(), useTheme()];
        const rows = Array.from({ length: 12 }, (_, row) => (
          <Action key={row} label={"Égj".repeat(10)} onPress={() => {}} />
        ));
        return <Menu title="Presets">{rows}</Menu>;
      }
      const screen = renderApp(
        <Toasts>
          <Rows />
        </Toasts>,
        { panel },
      );
      const { width, height } = screen.bitmap();
      const middle = () => screen.picture({ x: width / 2 - 16, y: 0, width: 32, height });
      const before = middle();
      toast(message);
      const edge = middle().findIndex((line, y) => line !== before[y]);
      const rowTop = edge - ((edge - theme.titleHeight - theme.titleGap) % theme.rowHeight);
      expect(edge).toBeGreaterThan(theme.titleHeight);
      expect(before.slice(rowTop, edge).join("")).toMatch(/^\.*$/);
    });
  },
);
