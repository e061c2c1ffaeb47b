/** What the comment at the end of an example's line says about that line. */

export interface Claim {
  readonly kind: "error" | "value" | "throws";
  /** The line without its comment. */
  readonly code: string;
  readonly text: string;
}

const patterns = [
  ["error", /^(.*?)\/\/ error: (.+)$/],
  ["value", /^(.*?)\/\/ => (.+)$/],
  // An error's name starts with a capital, which tells a claim from prose such as "throws if it is empty".
  ["throws", /^(.*?)\/\/ throws ([A-Z].*)$/],
] as const;

export function claimOf(line: string): Claim | undefined {
  for (const [kind, pattern] of patterns) {
    const [, code = "", text] = pattern.exec(line.trimEnd()) ?? [];
    if (text) return { kind, code: code.trim(), text };
  }
  return undefined;
}
