import { DotwireError, messageOf } from "#core";
import { MIB, readText } from "../read.ts";

export function readJson(path: string): unknown {
  const source = readText(path, MIB);
  try {
    return JSON.parse(source);
  } catch (error) {
    const offset = /position (\d+)/.exec(messageOf(error))?.[1];
    const place = offset ? ` at line ${source.slice(0, Number(offset)).split("\n").length}` : "";
    throw new DotwireError(
      `${path} is not valid JSON${place}. Look for a comment, a trailing comma, a hexadecimal number or a name without double quotes.`,
    );
  }
}
