type Attributes = Readonly<Record<string, string | number | undefined>>;

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** XML has no way to write these, not even as references. */
const UNWRITABLE = /[^\t\n\r\u{20}-\u{D7FF}\u{E000}-\u{FFFD}\u{10000}-\u{10FFFF}]/gu;

function escaped(content: string): string {
  return content.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character).replace(UNWRITABLE, "\uFFFD");
}

/** A coordinate, to a tenth of a pixel. */
export function rounded(pixels: number): number {
  return Math.round(pixels * 10) / 10;
}

/** An element. Its attributes are escaped, and its children are markup already. */
export function element(name: string, attributes: Attributes, children: readonly string[] = []): string {
  let opening = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) opening += ` ${key}="${typeof value === "number" ? rounded(value) : escaped(value)}"`;
  }
  return children.length === 0 ? `${opening}/>` : `${opening}>${children.join("\n")}</${name}>`;
}

/** Text, which stays text whatever it holds. */
export function text(content: string, attributes: Attributes): string {
  return element("text", attributes, [escaped(content)]);
}
