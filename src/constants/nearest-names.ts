/** Ranks long names by the runs of letters that they share, which survives words left out, added or spelled out. */

const MIN_LIKENESS = 0.3;

function trigrams(name: string): Set<string> {
  const padded = ` ${name.toLowerCase().replace(/[^a-z\d]+/g, " ")} `;
  return new Set(Array.from({ length: padded.length - 2 }, (_, start) => padded.slice(start, start + 3)));
}

/** Up to three of `names`, best first. */
export function nearestNames(given: string, names: Iterable<string>): string[] {
  // NIST's listing shortens "magnetic" and "moment".
  const wanted = trigrams(given.slice(0, 100).replace(/(mag)netic|(mom)ent\b/gi, "$1$2"));
  return Array.from(names, (name) => {
    const own = trigrams(name);
    const shared = [...own].filter((trigram) => wanted.has(trigram)).length;
    return { name, likeness: (2 * shared) / (own.size + wanted.size) };
  })
    .filter(({ likeness }) => likeness >= MIN_LIKENESS)
    .sort((a, b) => b.likeness - a.likeness)
    .slice(0, 3)
    .map(({ name }) => name);
}
