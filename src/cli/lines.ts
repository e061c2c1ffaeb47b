/** Reads bytes as lines of text, in bounded memory. */

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : "utf-8";
}

/** UTF-8, or UTF-16 if a byte order mark says so. The mark is dropped. */
async function* decode(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let head: Uint8Array = new Uint8Array();
  for await (const chunk of chunks) {
    if (!decoder) head = Buffer.concat([head, chunk]);
    if (head.length < 2) continue;
    const bytes = decoder ? chunk : head;
    decoder ??= new TextDecoder(encodingOf(head));
    yield decoder.decode(bytes, { stream: true });
  }
  yield decoder ? decoder.decode() : new TextDecoder().decode(head);
}

/** The lines that each chunk completes. Of a line past `maxLength`, enough is kept to show that it is too long. */
export async function* readLines(chunks: AsyncIterable<Uint8Array>, maxLength: number): AsyncGenerator<string[]> {
  let partial = "";
  let isAfterReturn = false;
  for await (const text of decode(chunks)) {
    if (!text) continue;
    const lines = (partial + (isAfterReturn ? text.replace(/^\n/, "") : text)).split(/\r\n?|\n/);
    isAfterReturn = text.endsWith("\r");
    partial = (lines.pop() ?? "").slice(0, maxLength + 1);
    if (lines.length) yield lines;
  }
  if (partial) yield [partial];
}
