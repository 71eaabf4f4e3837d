import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { Command } from "commander";
import { expect, test, vi } from "vitest";
import { register } from "../../../../apps/cli/src/commands/font.ts";
import { dejaVu, scratchFolder, tiny5 } from "./samples.ts";

const scratch = scratchFolder();

async function font(...args: string[]) {
  const program = new Command().exitOverride();
  register(program);
  const spies = [process.stdout, process.stderr].map((stream) => vi.spyOn(stream, "write").mockReturnValue(true));
  try {
    await program.parseAsync(["font", ...args], { from: "user" });
    const [stdout, stderr] = spies.map((spy) => spy.mock.calls.map(([text]) => text).join(""));
    return { stdout, stderr };
  } finally {
    vi.restoreAllMocks();
  }
}

test("--preview prints the font's full height and the text's advance, and nothing else", async () => {
  const { stdout, stderr } = await font(tiny5(), "--chars", "Hi中", "--preview", "Hi");
  expect(stdout).toBe(".......\n.....#.\n#..#...\n#..#.#.\n####.#.\n#..#.#.\n#..#.#.\n.......\n.......\n");
  expect(stderr).toContain("1 character is missing: 中 (U+4E2D)");
});

test("one run writes several outputs, with options for each file and art from a file", async () => {
  const [module, bdf, png] = ["ui.mjs", "UI.BDF", "ui.png"].map((name) => scratch(name));
  const art = scratch("bell.txt", "\ufeff.#.\r\n###\r\n");
  const sources = [`${tiny5()}:range=a-c`, `${dejaVu()}:size=12:chars=★`];
  await font(...sources, "--glyph", `U+1F514=${art}`, "--glyph", "==##/../##", "-o", module, "-o", bdf, "-o", png);
  expect(readFileSync(module, "utf8")).toContain("const font = unpackFont({");
  expect(readFileSync(bdf, "utf8").match(/(?<=STARTCHAR ).*/g)).toEqual([
    "uni003D",
    "uni0061",
    "uni0062",
    "uni0063",
    "uni2605",
    "u1F514",
  ]);
  expect(readFileSync(png).toString("latin1", 1, 4)).toBe("PNG");
});

test("a refusal leaves every output as it was", async () => {
  const [old, fresh] = [scratch("old.ts", "precious"), scratch("fresh.bdf")];
  const cut = scratch("cut.ttf", readFileSync(dejaVu()).subarray(0, 50_000));
  await expect(font(cut, "--size", "9", "-o", old)).rejects.toThrow(/^Cannot use the font .*cut short[^\n]*$/);
  await expect(
    font(dejaVu(), "--size", "20", "--chars", "W", "--format", "cgram", "-o", fresh, "-o", old),
  ).rejects.toThrow("5x8");
  await expect(font(tiny5(), "--chars-from", old, "-o", old)).rejects.toThrow("also an input");
  await expect(font(tiny5(), "-o", scratch("font.xyz"))).rejects.toThrow("--format");
  await expect(font(tiny5(), "--size", "big", "-o", old)).rejects.toThrow("--size takes");
  await expect(font(tiny5(), "--glyph", `A=${scratch("empty.txt", "")}`, "-o", old)).rejects.toThrow("no picture");
  expect([readFileSync(old, "utf8"), existsSync(fresh)]).toEqual(["precious", false]);
});

test("a module written into the scanned folder does not change the next one", async () => {
  mkdirSync(scratch("src"));
  scratch("src/app.ts", 'export default "é";');
  const convert = async () => {
    await font(tiny5(), "--name", "Señor", "--chars-from", scratch("src"), "-o", scratch("src/font.ts"));
    return readFileSync(scratch("src/font.ts"), "utf8");
  };
  expect(await convert()).toBe(await convert());
});

test("a font's name cannot steer the terminal", async () => {
  expect((await font(tiny5(), "--name", "\x1b[2Jx")).stderr).toMatch(/^\ufffd\[2Jx: \d+ glyphs, size 8 px/);
});
