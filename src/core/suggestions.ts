/** The nearest spellings to one that is unknown. */

/** Edits, where swapping two neighbours is one. */
function distance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replaced = (previous[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = isSwap ? (older[j - 2] ?? 0) + 1 : replaced;
      row[j] = Math.min(replaced, swapped, (previous[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1);
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length] ?? 0;
}

/** Up to three of `spellings`, best first. */
export function nearestSpellings(word: string, spellings: Iterable<string>): string[] {
  const target = word.toLowerCase();
  const reach = target.length > 5 ? 2 : /\p{L}/u.test(target) ? 1 : 0;
  const near: [string, number][] = [];
  for (const spelling of new Set(spellings)) {
    if (Math.abs(spelling.length - target.length) > reach) continue;
    const edits = distance(target, spelling.toLowerCase());
    // Of two that are as near, one with the same first letter is the likelier.
    if (edits <= reach) near.push([spelling, edits + (spelling[0] === word[0] ? 0 : 0.5)]);
  }
  return near
    .sort((a, b) => a[1] - b[1])
    .slice(0, 3)
    .map(([spelling]) => spelling);
}
