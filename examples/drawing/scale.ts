/** A range of magnitudes, with round numbers to mark along it. */
export interface Scale {
  /** Where a magnitude falls, from 0 at the low end to 1 at the high end. */
  fraction(magnitude: number): number;
  readonly ticks: readonly number[];
}

const MOST_TICKS = 7;

/** The range that holds every finite value, widened at each end by `margin` of its length. */
export function scaleOf(columns: readonly Iterable<number>[], margin: number): Scale {
  let [least, most] = [Infinity, -Infinity];
  for (const column of columns) {
    for (const value of column) {
      if (!Number.isFinite(value)) continue;
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
  }
  if (least > most) [least, most] = [0, 1];
  const size = Math.max(Math.abs(least), Math.abs(most));
  const isFlat = most - least <= size * 1e-9;
  const padding = isFlat ? size / 10 || 1 : (most - least) * margin;
  const [low, high] = [least - padding, most + padding];
  return { fraction: (magnitude) => (magnitude - low) / (high - low), ticks: ticksBetween(low, high) };
}

/** The multiples of 1, 2 or 5 times a power of ten. */
function ticksBetween(low: number, high: number): number[] {
  const finest = (high - low) / (MOST_TICKS - 1);
  const decade = 10 ** Math.floor(Math.log10(finest));
  const step = decade * ([1, 2, 5].find((multiple) => multiple * decade >= finest) ?? 10);
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length: count }, (_, index) => Number(((first + index) * step).toPrecision(13)));
}

/** A tick as it is printed. */
export function tickLabel(tick: number): string {
  const size = Math.abs(tick);
  const plain = String(tick);
  const short = size >= 1e5 || (size > 0 && size < 1e-3) ? tick.toExponential().replace("e+", "e") : plain;
  return (short.length < plain.length ? short : plain).replaceAll("-", "−");
}
