// Every widget, to try on any panel.
import { Idle, Menu, PixelShift, Screen, ScreenStack, ThemeProvider, Toasts } from "dotwire";
import type { VNode } from "preact";
import { Displays } from "./gallery/displays.tsx";
import { Exhibit, EXHIBITS } from "./gallery/exhibits.tsx";
import { Fields } from "./gallery/fields.tsx";
import { LANGUAGES, Look, THEMES } from "./gallery/look.tsx";
import { Structure, TabsScreen } from "./gallery/structure.tsx";
import { useKept } from "./shared/use-kept.ts";

const MINUTE = 60_000;

export default function Gallery(): VNode {
  const theme = useKept<keyof typeof THEMES>("theme", "default");
  const language = useKept<keyof typeof LANGUAGES>("language", "English");
  const home = (
    <Menu title="Gallery" icon="heart">
      <Fields />
      <Displays />
      <Structure />
      <Look theme={theme} language={language} />
    </Menu>
  );
  return (
    <Idle homeAfter={2 * MINUTE} dimAfter={5 * MINUTE} blankAfter={30 * MINUTE}>
      <ThemeProvider theme={THEMES[theme.value]}>
        <ThemeProvider theme={{ words: LANGUAGES[language.value] }}>
          <Toasts>
            <PixelShift>
              <ScreenStack home={home}>
                {Object.keys(EXHIBITS).map((name) => (
                  <Screen key={name} name={name} stay>
                    <Exhibit name={name} />
                  </Screen>
                ))}
                <Screen name="Tabs">
                  <TabsScreen />
                </Screen>
              </ScreenStack>
            </PixelShift>
          </Toasts>
        </ThemeProvider>
      </ThemeProvider>
    </Idle>
  );
}
