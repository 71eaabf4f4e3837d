import { expect, test } from "vitest";
import { parseJson } from "#files";

test.each([
  ["a stray word", '{\n"panel": "ssd1306",\n"bus": i2c}', 3],
  ["a stray word near the start", '{\n"a": x}', 2],
  ["a stray word near the end of a long file", `{"a": [${"1,\n".repeat(40)}]}`, 41],
  ["a hexadecimal number", '{\n"address": 0x3c}', 2],
  ["a comment", "\n\n// mine\n{}", 3],
  ["a missing end", '{\n"a":\n[\n', 3],
])("%s is refused with its line", (_, text, line) => {
  expect(() => parseJson(text, "my.json")).toThrow(new RegExp(`^my.json is not valid JSON at line ${line}: [^\n]+$`));
});
