/** Draws magnitudes from an interval, and lists the simpler ones that a magnitude can shrink to. */
import { shortestFloat32 } from "../core/array.js";

/** The part of fast-check's generator that is used. */
export interface Random {
  nextInt(min: number, max: number): number;
}

/** Where no bound is given, magnitudes reach this far. The smallest are as far below 1. */
const REACH = 1e6;

function fraction(random: Random): number {
  return (random.nextInt(0, 2 ** 26 - 1) * 2 ** 27 + random.nextInt(0, 2 ** 27 - 1)) / 2 ** 53;
}

export function largestFloat(isSingle: boolean): number {
  return isSingle ? 3.4028234663852886e38 : Number.MAX_VALUE;
}

/** The floats from `min` to `max`. An end that is infinite is open: draws stay within reach of zero or the other end. */
export class Interval {
  /** What magnitudes shrink towards: the whole number nearest to zero, or failing that a short decimal. */
  readonly simplest: number;
  private readonly low: number;
  private readonly high: number;

  constructor(
    private readonly min: number,
    private readonly max: number,
    private readonly isSingle: boolean,
  ) {
    const beyond = (end: number) => this.round(Math.min(REACH + 1000 * Math.max(end, 0), largestFloat(isSingle)));
    this.low = min === -Infinity ? -beyond(max === Infinity ? 0 : -max) : min;
    this.high = max === Infinity ? beyond(min) : max;
    const nearest = Math.min(Math.max(0, min), max);
    const whole = Math.sign(nearest) * Math.ceil(Math.abs(nearest));
    const decimals = Array.from({ length: 15 }, (_, n) => Number((min / 2 + max / 2).toPrecision(n + 1)));
    this.simplest = [whole, ...decimals].map((x) => this.round(x)).find((x) => this.has(x)) ?? nearest;
  }

  /** To the precision, and never −0. */
  round(x: number): number {
    return (this.isSingle ? Math.fround(x) : x) + 0;
  }

  has(x: number): boolean {
    return Number.isFinite(x) && x >= this.min && x <= this.max;
  }

  /** An end, a small whole number, a short decimal or a full float, the last two of any order of size. */
  draw(random: Random): number {
    const { low, high, simplest } = this;
    const style = random.nextInt(0, 9);
    const along = fraction(random);
    const uniform = low * (1 - along) + high * along;
    const nearest = Math.min(Math.max(0, low), high);
    const scaled = nearest + (uniform - nearest) / (REACH * REACH) ** fraction(random);
    const spread = random.nextInt(0, 2) ? scaled : uniform;
    let wanted = spread;
    if (style === 0) wanted = [low, high, simplest][random.nextInt(0, 2)] as number;
    else if (style <= 2) wanted = simplest + random.nextInt(-10, 10);
    else if (style <= 5) wanted = Number(spread.toPrecision(random.nextInt(1, 4)));
    return [wanted, uniform].map((x) => this.round(x)).find((x) => x >= low && x <= high) ?? simplest;
  }

  /** The count of decimal places. */
  private places(x: number): number {
    if (Number.isInteger(x)) return 0;
    const [mantissa = "", exponent] = (this.isSingle ? shortestFloat32(x) : x).toExponential().split("e");
    return mantissa.replace(/\D/g, "").length - 1 - Number(exponent);
  }

  /** The simplest first. Each other has fewer places than `x`, or as many and is nearer zero, so shrinking ends. */
  simpler(x: number): number[] {
    const { simplest } = this;
    if (x === simplest) return [];
    const places = this.places(x);
    const candidates = [simplest];
    if (places === 0) {
      if (x < 0) candidates.push(-x);
      let gap = Math.trunc((x - simplest) / 2);
      for (; x - gap !== x; gap = Math.trunc(gap / 2)) candidates.push(x - gap);
    } else {
      candidates.push(Math.trunc(x), Math.trunc(x) + Math.sign(x), simplest + 0.1, -x);
      for (let kept = 1; kept < 17; kept++) candidates.push(Number(x.toPrecision(kept)));
    }
    const isSimpler = (y: number) => (this.places(y) - places || Math.abs(y) - Math.abs(x) || x - y) < 0;
    return [...new Set(candidates.map((y) => this.round(y)))].filter(
      (y) => y === simplest || (this.has(y) && isSimpler(y)),
    );
  }
}
