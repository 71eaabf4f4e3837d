import { buffer } from "node:stream/consumers";
import { deserialize } from "node:v8";

/** The other end of `runJob`. */
export function serve<Request>(answer: (request: Request) => unknown): void {
  void buffer(process.stdin).then(async (input) =>
    console.log(JSON.stringify(await answer(deserialize(input) as Request))),
  );
}
