import { useComputed } from "@preact/signals";
import type { VNode } from "preact";
import { Box, StatusBar, Text, usePanel, useTheme, type MaybeSignal } from "dotwire";
import { reading, type SceneProps } from "./scene.ts";

export const TILE_LABELS = ["NOZZLE", "BED", "ROOM", "FAN", "FLOW", "SPEED"];
const COLUMNS = 3;

/** Labelled values, three to a row and two rows to a screen. Further rows lie below the glass. */
export function Tiles({ values }: { values: readonly MaybeSignal<string>[] }): VNode {
  const theme = useTheme();
  const isLarge = usePanel().height >= 128;
  const rows = Array.from({ length: values.length / COLUMNS }, (_, row) => row * COLUMNS);
  return (
    <Box grow={1}>
      <StatusBar title="Printing" />
      <Box grow={1}>
        {rows.map((first) => (
          <Box key={first} direction="row" height="50%">
            {values.slice(first, first + COLUMNS).map((value, column) => (
              <Box key={column} grow={1} border={1} borderColor={theme.faint} padding={1} justify="between">
                <Text font={theme.smallFont} color={theme.muted}>
                  {TILE_LABELS[(first + column) % TILE_LABELS.length]}
                </Text>
                <Text font={isLarge ? theme.largeFont : undefined} align="right" wrap={false}>
                  {value}
                </Text>
              </Box>
            ))}
          </Box>
        ))}
      </Box>
    </Box>
  );
}

/** Half of the values change in each frame. */
export function Dashboard({ step }: SceneProps): VNode {
  const values = useComputed(() =>
    TILE_LABELS.map((_, tile) => (20 + 12 * tile + 9 * reading((step.value + tile) >> 1, tile)).toFixed(1)),
  );
  return <Tiles values={values.value} />;
}
