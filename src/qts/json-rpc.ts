/** JSON-RPC over streams, framed by Content-Length headers as in the Language Server Protocol. */
import { Buffer } from "node:buffer";

const [PARSE_ERROR, METHOD_NOT_FOUND, INTERNAL_ERROR] = [-32700, -32601, -32603];

export function frame(message: object): string {
  const body = JSON.stringify({ jsonrpc: "2.0", ...message });
  return `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
}

/** The text of each message in a stream. */
export async function* unframe(input: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let pending = Buffer.alloc(0);
  for await (const chunk of input) {
    pending = Buffer.concat([pending, chunk]);
    for (let gap = pending.indexOf("\r\n\r\n"); gap >= 0; gap = pending.indexOf("\r\n\r\n")) {
      const end = gap + 4 + Number(/content-length: *(\d+)/i.exec(pending.toString("latin1", 0, gap))?.[1] ?? 0);
      if (pending.length < end) break;
      yield pending.toString("utf8", gap + 4, end);
      pending = pending.subarray(end);
    }
  }
}

/** The reply to a message; a notification gets none. `answer` returns `undefined` for an unknown method. */
export function reply(text: string, answer: (method: string, params: unknown) => unknown): object | undefined {
  let id: unknown = null;
  try {
    const request = JSON.parse(text);
    id = request.id;
    if (id === undefined) return undefined;
    const result = answer(request.method, request.params);
    if (result !== undefined) return { id, result };
    return { id, error: { code: METHOD_NOT_FOUND, message: `Unknown method ${request.method}` } };
  } catch (error) {
    return { id, error: { code: id === null ? PARSE_ERROR : INTERNAL_ERROR, message: String(error) } };
  }
}
