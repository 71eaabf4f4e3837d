import { renderApp } from "dotwire/testing";

export const FIVE_PANELS = ["hd44780", "us2066", "sed1335", "ssd1325", "t8000"];

/** The smallest of the usual panels, where a whole screen is two short strings. */
export const onLcd = (app, options = {}) => renderApp(app, { panel: "hd44780", ...options });

export const allText = (screen) => screen.text().join("\n");

/** Presses keys named in a string, such as `"enter up*3 enter"`. */
export function keys(screen, script) {
  for (const word of script.split(" ")) {
    const [key, count = 1] = word.split("*");
    screen.press(...Array(Number(count)).fill(key));
  }
}
