import { createContext, type ComponentChildren, type VNode } from "preact";
import { useContext, useMemo } from "preact/hooks";
import type { Font } from "#fonts";
import { cell, large, tiny } from "#fonts/builtin";
import { Box, romFont, usePanel, type PanelInfo, type Shade } from "#renderer";

/** The words that widgets show by themselves, for translation. */
export interface Words {
  readonly back: string;
  readonly yes: string;
  readonly no: string;
  readonly on: string;
  readonly off: string;
  /** Commits a `MultiChoice`. */
  readonly done: string;
  /** With `erase`, the two commands on a `TextField`'s wheel. */
  readonly accept: string;
  readonly erase: string;
  readonly wrongPin: string;
  /** In a `Log` or `Table` with nothing to show. */
  readonly empty: string;
}

const ENGLISH: Words = {
  back: "Back",
  yes: "Yes",
  no: "No",
  on: "On",
  off: "Off",
  done: "Done",
  accept: "OK",
  erase: "DEL",
  wrongPin: "Wrong PIN",
  empty: "Empty",
};

/** How widgets look. Lengths are pixels. */
export interface Theme {
  readonly font: Font;
  /** For captions and axes. */
  readonly smallFont: Font;
  /** For a screen's main value. */
  readonly largeFont: Font;
  readonly background: Shade;
  readonly text: Shade;
  /** Values and captions. */
  readonly muted: Shade;
  /** Rules, tracks and disabled items. */
  readonly faint: Shade;
  readonly titleBackground: Shade;
  readonly titleText: Shade;
  readonly titleHeight: number;
  /** Between a title bar and the rows under it. */
  readonly titleGap: number;
  readonly rowHeight: number;
  /** Left and right of a row's text. */
  readonly padding: number;
  readonly radius: number;
  /** A filled bar, or a marker that lights few pixels. Character panels always use the marker. */
  readonly focus: "bar" | "marker";
  /** Milliseconds for scrolling and sliding, on panels that are fast enough. 0 turns them off. */
  readonly transition: number;
  readonly words: Words;
}

type Changes = Partial<Omit<Theme, "words">> & { readonly words?: Partial<Words> };

/** Changes to a theme, or a function that works them out for a panel. */
export type ThemeChange = Changes | ((theme: Theme, panel: PanelInfo) => Changes);

type Sizes = Pick<Theme, "font" | "titleHeight" | "titleGap" | "rowHeight" | "padding" | "radius">;

/** On panels with a grid, every sum of these that ends at a line of text is a multiple of the grid. */
function sizesFor(font: Font, { kind, width, height, grid }: PanelInfo): Sizes {
  if (kind === "cells") return { font, titleHeight: 8, titleGap: 0, rowHeight: 8, padding: 0, radius: 0 };
  if (grid > 1) {
    const line = Math.ceil(font.lineHeight / grid) * grid;
    const isRoomy = Math.min(width, height) >= 15 * line && line > grid;
    if (isRoomy)
      return {
        font,
        titleHeight: line + 2 * grid,
        titleGap: grid / 2,
        rowHeight: line + grid,
        padding: 2 * grid,
        radius: 4,
      };
    return { font, titleHeight: line, titleGap: grid, rowHeight: line, padding: grid, radius: line > grid ? 3 : 0 };
  }
  const isLow = height < 48;
  const rowHeight = font.lineHeight + (font.lineHeight <= 8 || height >= 128 ? 2 : 0);
  return {
    font,
    titleHeight: isLow ? rowHeight : rowHeight + 2,
    titleGap: isLow ? 1 : 2,
    rowHeight,
    padding: width < 96 ? 2 : 3,
    radius: 2,
  };
}

const defaults = new WeakMap<PanelInfo, Theme>();

function defaultTheme(panel: PanelInfo): Theme {
  const isMono = panel.depth === 1;
  // On a small mono panel a lit title would run into the focus bar under it, so the title gets a rule instead.
  const isTitleLit = isMono && (panel.kind === "cells" || Math.min(panel.width, panel.height) > 64);
  const theme = defaults.get(panel) ?? {
    ...sizesFor(panel.font, panel),
    smallFont: panel.height >= 128 ? cell : tiny,
    largeFont: panel.height >= 48 ? large : panel.font,
    background: 0,
    text: 1,
    muted: isMono ? 1 : 0.75,
    faint: isMono ? 1 : 0.33,
    titleBackground: isTitleLit ? 1 : isMono ? 0 : 0.25,
    titleText: isTitleLit ? 0 : 1,
    focus: panel.kind === "cells" ? "marker" : "bar",
    transition: 150,
    words: ENGLISH,
  };
  defaults.set(panel, theme);
  return theme;
}

/** Ready-made changes for `ThemeProvider`. */
export const themes = {
  /** Dark on light. */
  light: (theme) => ({
    background: 1 - theme.background,
    text: 1 - theme.text,
    muted: 1 - theme.muted,
    faint: 1 - theme.faint,
    titleBackground: 1 - theme.titleBackground,
    titleText: 1 - theme.titleText,
  }),
  /** A small font, for more rows. */
  compact: (_theme, panel) => sizesFor(cell, panel),
  /** No lit bars, which spares an OLED. */
  quiet: (theme) => ({ focus: "marker", titleBackground: theme.background, titleText: theme.text }),
  /** The chip's own font on the panels that have one, at about a byte a character. */
  rom: (_theme, panel) => (panel.grid > 1 ? { ...sizesFor(romFont, panel), smallFont: romFont } : {}),
} as const satisfies Record<string, ThemeChange>;

const ThemeContext = createContext<Theme | undefined>(undefined);

/** The theme in force: the panel's default, with the changes of every enclosing `ThemeProvider`. */
export function useTheme(): Theme {
  const panel = usePanel();
  return useContext(ThemeContext) ?? defaultTheme(panel);
}

export interface ThemeProviderProps {
  theme: ThemeChange;
  children?: ComponentChildren;
}

/** Changes the theme for everything inside, and fills the room it is given with the theme's background. */
export function ThemeProvider({ theme: change, children }: ThemeProviderProps): VNode {
  const outer = useTheme();
  const panel = usePanel();
  const changes = typeof change === "function" ? change(outer, panel) : change;
  const resized = changes.font && changes.font !== outer.font ? sizesFor(changes.font, panel) : {};
  const words = { ...outer.words, ...changes.words };
  const merged = {
    ...outer,
    ...resized,
    ...changes,
    words: useMemo(() => words, Object.values(words)),
    ...(panel.kind === "cells" && {
      ...sizesFor(outer.font, panel),
      font: changes.font ?? outer.font,
      focus: "marker" as const,
    }),
  };
  const theme = useMemo(() => merged, Object.values(merged));
  return (
    <ThemeContext value={theme}>
      <Box grow={1} {...surfaceOf(theme)}>
        {children}
      </Box>
    </ThemeContext>
  );
}

/** The props that give a box the theme's look, wherever in the tree it ends up. */
export function surfaceOf({ font, text, background }: Theme): { font: Font; color: Shade; background: Shade } {
  return { font, color: text, background };
}
