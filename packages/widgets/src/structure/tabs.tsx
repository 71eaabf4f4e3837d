import { isValidElement, toChildArray, type ComponentChildren, type VNode } from "preact";
import { useContext, useState } from "preact/hooks";
import { DotwireError } from "#core";
import { Box, Scope, Text, useKeys, usePanel, usePlace, useTimeout, valueOf, type MaybeSignal } from "#renderer";
import { PathContext, TabContext } from "../menu/page-context.ts";
import { useIsNarrow, useTextWidth } from "../text-width.ts";
import { surfaceOf, useTheme } from "../theme.tsx";
import { useReturnHome } from "./idle-context.ts";
import { StatusBar } from "./status-bar.tsx";

export interface TabProps {
  title: MaybeSignal<string>;
  children?: ComponentChildren;
}

/** One page of `Tabs`. */
export function Tab({ children }: TabProps): VNode {
  return <>{children}</>;
}

export interface TabsProps {
  /** `false` gives the bar's room to pages that name themselves. Default `true`. */
  bar?: boolean;
  /** `Tab` elements. All stay mounted, so each keeps its state. */
  children?: ComponentChildren;
}

/**
 * Pages side by side. Left and right switch between them, and so do up and down when the page has no use for them,
 * as past either end of a menu; so an encoder reaches every page.
 */
export function Tabs({ bar: hasBar = true, children }: TabsProps): VNode {
  const theme = useTheme();
  const path = useContext(PathContext);
  const tabs = toChildArray(children).map(asTab);
  const saved = usePlace(`${path}/tabs`, (): number => index);
  const [chosen, choose] = useState(saved ?? 0);
  const index = Math.min(chosen, tabs.length - 1);
  const step = (by: number) => (event: { repeat?: boolean }) => {
    if (!event.repeat) choose((index + by + tabs.length) % tabs.length);
  };
  useKeys({ left: step(-1), up: step(-1), right: step(1), down: step(1) }, { active: tabs.length > 1 });
  useReturnHome(() => choose(0));
  // With one row there is no room for a bar, so it covers the page for a moment after each switch.
  const hasOneRow = usePanel().height < theme.titleHeight + theme.rowHeight;
  const [announced, setAnnounced] = useState(index);
  const isAnnouncing = hasBar && hasOneRow && announced !== index;
  useTimeout(() => setAnnounced(index), isAnnouncing ? ANNOUNCEMENT : null, index);
  const bar = <TabBar titles={tabs.map((tab) => tab.props.title)} index={index} />;
  return (
    <Box grow={1} {...surfaceOf(theme)} gap={theme.titleGap}>
      {hasBar && !hasOneRow && bar}
      {tabs.map((tab, i) => (
        <Box key={tab.key ?? i} grow={1} hidden={i !== index}>
          <Scope active={i === index}>
            <PathContext value={`${path}/tab ${i}`}>
              <TabContext value={tabs.length > 1}>{tab}</TabContext>
            </PathContext>
          </Scope>
        </Box>
      ))}
      {isAnnouncing && (
        <Box position="absolute" width="100%">
          {bar}
        </Box>
      )}
    </Box>
  );
}

/** In milliseconds. */
const ANNOUNCEMENT = 700;

function asTab(child: unknown): VNode<TabProps> {
  if (isValidElement(child) && child.type === Tab) return child as VNode<TabProps>;
  throw new DotwireError("The children of <Tabs> must be <Tab> elements. Put your component inside a <Tab>.");
}

/** All titles where they fit, and otherwise the current one with its number. */
function TabBar({ titles, index }: { titles: MaybeSignal<string>[]; index: number }): VNode {
  const theme = useTheme();
  const panel = usePanel();
  const widthOf = useTextWidth();
  const isNarrow = useIsNarrow();
  const [room, setRoom] = useState(panel.width);
  const spare = titles.reduce((left: number, title) => left - widthOf(valueOf(title)), room);
  const padding = Math.min(panel.grid > 1 ? panel.grid : 5, Math.floor(spare / titles.length / 2));
  const fits = panel.kind === "pixels" && padding >= 2;
  return (
    <Box height={theme.titleHeight} onLayout={({ width }) => setRoom(width)}>
      {fits ? (
        <Box direction="row" grow={1}>
          <Box position="absolute" left={0} right={0} bottom={0} height={1} background={theme.faint} />
          {titles.map((title, i) => (
            <Box
              key={i}
              shrink={0}
              paddingX={padding}
              justify="center"
              background={i === index ? theme.titleBackground : undefined}
              inverse={i === index && theme.titleBackground === theme.background}
            >
              <Text wrap={false} color={i === index ? theme.titleText : theme.muted}>
                {title}
              </Text>
            </Box>
          ))}
        </Box>
      ) : (
        <StatusBar title={titles[index]}>
          <Text shrink={0} hidden={isNarrow}>
            {index + 1}/{titles.length}
          </Text>
        </StatusBar>
      )}
    </Box>
  );
}
