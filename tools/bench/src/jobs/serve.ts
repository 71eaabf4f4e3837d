import { buffer } from "node:stream/consumers";
import { deserialize } from "node:v8";

/** The other end of `runJob`. */
export async function serve<Request>(answer: (request: Request) => unknown): Promise<void> {
  const request = deserialize(await buffer(process.stdin)) as Request;
  console.log(JSON.stringify(await answer(request)));
}
