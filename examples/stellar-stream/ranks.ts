/** The indices of the values, from the least to the greatest. */
export function ranking(values: Float64Array | Uint32Array): Uint32Array {
  return Uint32Array.from(values.keys()).sort((a, b) => (values[a] ?? 0) - (values[b] ?? 0) || a - b);
}

/** Spearman's ρ between a list's order and that of its values: 1 if they only rise, and −1 if they only fall. */
export function rankCorrelation(values: Float64Array): number {
  const count = values.length;
  const squares = ranking(values).reduce((total, index, rank) => total + (index - rank) ** 2, 0);
  return 1 - (6 * squares) / (count * (count ** 2 - 1));
}
