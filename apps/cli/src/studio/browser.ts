import { spawn } from "node:child_process";

/** Opens a page in `BROWSER` or the desktop's browser. Where there is none, the printed address has to do. */
export function openBrowser(url: string): void {
  const [command, ...args] = opener();
  if (command)
    spawn(command, [...args, url], { stdio: "ignore", detached: true })
      .on("error", () => {})
      .unref();
}

function opener(): string[] {
  const { BROWSER, DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (BROWSER) return BROWSER === "none" ? [] : [BROWSER];
  if (process.platform === "darwin") return ["open"];
  if (process.platform === "win32") return ["rundll32", "url.dll,FileProtocolHandler"];
  // With no desktop, xdg-open would start a text browser.
  return DISPLAY || WAYLAND_DISPLAY ? ["xdg-open"] : [];
}
