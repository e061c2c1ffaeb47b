/**
 * The draws that all others are made from. They are those of NumPy's RandomState, on MT19937.
 *
 * A seed's stream is promised never to change. So in this folder no draw may be added, dropped or reordered.
 */
import { mersenne } from "pure-rand/generator/mersenne";

export type Sampler = () => number;

export class Stream {
  private readonly words: { next(): number };
  private spare: number | undefined;

  constructor(seed: number) {
    this.words = mersenne(seed);
  }

  /** One of the 2⁵³ evenly spaced values in [0, 1). */
  fraction(): number {
    return ((this.words.next() >>> 5) * 2 ** 26 + (this.words.next() >>> 6)) / 2 ** 53;
  }

  /** A whole number from 0 to `last`, which is below 2⁵³. Those past it are drawn again, so none is favoured. */
  upTo(last: number): number {
    if (!last) return 0;
    const upper = Math.floor(last / 2 ** 32);
    const mask = -1 >>> Math.clz32(upper || last);
    for (;;) {
      const bits = (this.words.next() & mask) >>> 0;
      const value = upper ? bits * 2 ** 32 + (this.words.next() >>> 0) : bits;
      if (value <= last) return value;
    }
  }

  /** A standard normal value. Marsaglia's polar method makes two at a time. */
  gaussian(): number {
    const { spare } = this;
    this.spare = undefined;
    if (spare !== undefined) return spare;
    for (;;) {
      const x = 2 * this.fraction() - 1;
      const y = 2 * this.fraction() - 1;
      const square = x * x + y * y;
      if (square >= 1 || !square) continue;
      const factor = Math.sqrt((-2 * Math.log(square)) / square);
      this.spare = factor * x;
      return factor * y;
    }
  }

  /** An exponential value with mean 1, given that it is at most `width`. */
  exponential(width = Infinity): number {
    return -Math.log1p(this.fraction() * Math.expm1(-width));
  }
}
