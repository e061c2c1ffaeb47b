/** Takes samples in interleaved rounds, so that a slow spell of the machine falls on every contender alike. */

export function mapValues<Name extends string, A, B>(
  record: Record<Name, A>,
  change: (value: A, name: Name) => B,
): Record<Name, B> {
  const names = Object.keys(record) as Name[];
  return Object.fromEntries(names.map((name) => [name, change(record[name], name)])) as Record<Name, B>;
}

export function interleave<Name extends string, Contender, Sample>(
  rounds: number,
  contenders: Record<Name, Contender>,
  sample: (contender: Contender) => Sample,
): Record<Name, Sample[]> {
  const samples = mapValues(contenders, (): Sample[] => []);
  for (let round = 0; round < rounds; round++) {
    mapValues(contenders, (contender, name) => samples[name].push(sample(contender)));
  }
  return samples;
}

/** The upper median. */
export function median(samples: readonly number[]): number {
  return [...samples].sort((a, b) => a - b)[samples.length >> 1] ?? Number.NaN;
}
