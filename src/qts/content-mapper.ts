/** The process that tsc starts to read `.qts` files. It ends when tsc closes its input. */
import { stdin, stdout } from "node:process";
import { frame, reply, unframe } from "./json-rpc.js";
import { answer } from "./mapper.js";

for await (const text of unframe(stdin)) {
  const response = reply(text, answer);
  if (response) stdout.write(frame(response));
}
