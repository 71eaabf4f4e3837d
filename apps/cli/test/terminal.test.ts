import { execFileSync, spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { install, MENU } from "./installation.ts";

const { write, cli, folder } = install();
const hasTmux = spawnSync("tmux", ["-V"]).status === 0;

test.runIf(hasTmux || process.env.CI)("a session in a real terminal", async () => {
  const tmux = (...args) =>
    execFileSync("tmux", ["-u", "-f", "/dev/null", "-S", join(folder, "tmux"), ...args], { encoding: "utf8" });
  const sees = (pattern) =>
    vi.waitFor(() => expect(tmux("capture-pane", "-p")).toMatch(pattern), { timeout: 30_000, interval: 100 });
  write("app.tsx", `${MENU}\nconsole.log("hello");`);
  const script = `"${process.execPath}" "${cli}" run app.tsx --panel t8000 --watch; echo "exit $?"; stty -a | grep -o ".icanon"; cat`;
  tmux("new-session", "-d", "-x", "80", "-y", "24", "-c", folder, "sh", "-c", script);
  onTestFinished(() => void tmux("kill-server"));

  await sees(/Volume 40[^]*t8000 · \d+ bytes, .* on parallel · reduced[^]*hello/);
  tmux("send-keys", "Down", "Enter");
  await sees(/Inner one/);
  write("app.tsx", MENU.replace("one", "two"));
  await sees(/Inner two/);
  write("app.tsx", MENU.replace("<NumberField", "<<"));
  await sees(/Inner two[^]*app\.tsx:7:\d+: /);
  write("app.tsx", MENU.replace("return (", "null.x; return ("));
  await sees(/Inner two[^]*app\.tsx:5:\d+: Cannot read/);
  write("app.tsx", MENU.replace('"one"', '"one" bold'));
  await sees(/Inner one[^]*app\.tsx:8: <Readout> has no prop "bold"/);
  write("app.tsx", MENU.replace("one", "three"));
  await sees(/Inner three(?![^]*app\.tsx)/);

  tmux("send-keys", "p");
  await sees(/[\u2801-\u28ff][^]*ssd1306 · /);
  tmux("resize-window", "-x", "140", "-y", "40");
  await sees(/^[^\u2801-\u28ff]*[▀█][^\u2801-\u28ff]*$/);
  tmux("send-keys", "C-c");
  await sees(/hello\n[^]*"bold"[^]*\nexit 0\n icanon/);
  expect(tmux("capture-pane", "-p", "-S", "-")).not.toMatch(/[▀█]/);
  expect(tmux("display-message", "-p", "#{alternate_on} #{cursor_flag} #{wrap_flag}")).toBe("0 1 1\n");
});
