import { BigDigits, Box, StatusBar, Text, ThemeProvider, useTheme, type ThemeChange } from "dotwire";
import type { VNode } from "preact";
import { useIsNarrow, useRoom } from "../shared/use-room.ts";
import { CurveChart } from "./curve-chart.tsx";
import { OvenMenu } from "./oven-menu.tsx";
import type { Oven } from "./use-oven.ts";

/** Under the oven's own title bar, a submenu's title is a plain heading. */
const HEADINGS: ThemeChange = ({ background, muted, rowHeight }) => ({
  titleBackground: background,
  titleText: muted,
  titleHeight: rowHeight,
});

/** The menu. Where there is room, the oven's temperature and the curve that is being edited stand beside it. */
export function Home({ oven }: { oven: Oven }): VNode {
  const room = useRoom();
  const { padding, titleGap } = useTheme();
  const isNarrow = useIsNarrow();
  if (room === "lines" || room === "small") {
    const status = <Text shrink={0}>{oven.temperature}°C</Text>;
    return (
      <OvenMenu
        oven={oven}
        title={isNarrow ? "Oven" : "Reflow"}
        icon={isNarrow ? undefined : "flame"}
        status={status}
      />
    );
  }
  const menu = (
    <ThemeProvider theme={HEADINGS}>
      <OvenMenu oven={oven} />
    </ThemeProvider>
  );
  return (
    <Box grow={1} gap={titleGap}>
      <StatusBar title="Reflow oven" icon="flame">
        <Text>{oven.activity}</Text>
      </StatusBar>
      {room === "wide" ? (
        <Box grow={1} direction="row">
          <Box width={128}>{menu}</Box>
          <Box grow={1} paddingX={padding} paddingBottom={8} gap={8}>
            <BigDigits value={oven.temperature} unit="°C" height={24} align="right" />
            <CurveChart oven={oven} />
          </Box>
        </Box>
      ) : (
        <>
          <Box height={80} direction="row" paddingX={padding} paddingY={4} gap={8}>
            <CurveChart oven={oven} hasAxis />
            <BigDigits value={oven.temperature} unit="°C" width={96} height={40} alignSelf="center" align="right" />
          </Box>
          {menu}
        </>
      )}
    </Box>
  );
}
