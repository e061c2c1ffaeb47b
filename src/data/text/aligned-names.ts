/** Finds the names in a header that is aligned with spaces, which may have spaces of their own. */

function depthOf(token: string): number {
  return token.replace(/[^([]/g, "").length - token.replace(/[^)\]]/g, "").length;
}

/** A bracket runs to its end, and with `toNames` belongs to the name before it. */
function joinBrackets(tokens: readonly string[], toNames: boolean): string[] {
  const names: string[] = [];
  let depth = 0;
  let previous = ")";
  for (const token of tokens) {
    const joins = depth > 0 || (toNames && /^[([]/.test(token) && !/[)\]]$/.test(previous));
    names.push(joins ? `${names.pop()} ${token}` : token);
    depth = Math.max(0, depth + depthOf(token));
    previous = token;
  }
  return names;
}

/**
 * The reading that has as many names as the data has columns, or else the likeliest. One space parts a bracket from
 * the word before it only where a row of units may be, `isBelowNames`.
 */
export function alignedNames(
  tokens: readonly string[],
  text: string,
  width: number | undefined,
  isBelowNames: boolean,
): readonly string[] {
  const likeliest = joinBrackets(tokens, true);
  if (likeliest.length === width) return likeliest;
  const byWideGaps = text.includes('"') ? [] : text.trim().split(/\s{2,}|\t/);
  const readings = isBelowNames ? [byWideGaps, joinBrackets(tokens, false)] : [byWideGaps];
  return readings.find((names) => names.length === width && width > 1) ?? likeliest;
}
