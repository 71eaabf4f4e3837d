// Times Node from start to exit. Forking takes longer the larger the parent is, which would flatter every ratio,
// so this is done from a small process.
import { execFileSync } from "node:child_process";
import { serve } from "./serve.ts";

export interface StartsRequest {
  /** Node's arguments, for each start. */
  readonly commands: readonly (readonly string[])[];
  readonly rounds: number;
}

function timeNode(args: readonly string[]): number {
  const start = performance.now();
  execFileSync(process.execPath, args, { stdio: ["ignore", "ignore", "inherit"] });
  return performance.now() - start;
}

serve(({ commands, rounds }: StartsRequest): number[][] =>
  Array.from({ length: rounds }, () => commands.map(timeNode)),
);
