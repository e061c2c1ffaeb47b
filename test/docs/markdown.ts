/** Finds the TypeScript examples in a Markdown page. */

export interface Example {
  readonly page: string;
  /** The page's line number for the opening fence. */
  readonly line: number;
  /** Whatever follows the language on the fence, such as "nocheck". */
  readonly flags: string;
  readonly lines: readonly string[];
}

export function examplesIn(page: string, markdown: string): Example[] {
  const examples: Example[] = [];
  let open: { fence: string; lines: string[] } | undefined;
  for (const [index, text] of markdown.split(/\r?\n/).entries()) {
    const [, fence, language = "", flags = ""] = /^\s*(`{3,}|~{3,})\s*(\w*)([^`]*)$/.exec(text) ?? [];
    if (open) {
      if (fence?.startsWith(open.fence) && language === "") open = undefined;
      else open.lines.push(text);
    } else if (fence) {
      open = { fence, lines: [] };
      if (/^(ts|typescript)$/i.test(language)) {
        examples.push({ page, line: index + 1, flags: flags.trim(), lines: open.lines });
      }
    }
  }
  return examples;
}
