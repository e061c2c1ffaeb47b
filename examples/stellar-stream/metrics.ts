import { InvalidArgumentError, KilometerPerSecond, Kiloparsec, type Length, type Time, type Velocity } from "measurand";

/** How two stars lie in phase space. */
export interface Separation {
  /** d, in space. */
  readonly distance: Length;
  /** cos θ, between the step and the way that the walk is heading. It is 1 for a star at rest or a step of no length. */
  readonly cosine: number;
  /** Δv, the size of the difference of the velocities. */
  readonly velocityChange: Velocity;
}

export interface Step extends Separation {
  /** The stars' rows, for a metric that knows more about them. */
  readonly from: number;
  readonly to: number;
}

export interface Metric {
  /** How long a step counts as: zero or more. An infinite length forbids it. */
  readonly cost: (step: Step) => Length;
  /**
   * What a step costs at least, if its distance and change of velocity are no less than these and its cosine no more.
   * The k-d tree needs it to pass over a box of stars unseen.
   */
  readonly floor?: (best: Separation) => Length;
}

/** A cost that never falls as stars move apart, in space, angle or velocity, is its own floor. */
export function monotonic(cost: (separation: Separation) => Length): Metric {
  return { cost, floor: cost };
}

/** A negative weight would reward the steps that it is there to discourage. */
function checkWeight(name: string, weight: Length | Time): void {
  if (!(weight.mag >= 0 && weight.mag < Infinity)) {
    throw new InvalidArgumentError(`${name} must be finite and not negative, got ${weight}`);
  }
}

/** d. */
export const spatial = monotonic(({ distance }) => distance);

/** d + λ(1 − cos θ): a step at right angles to the motion counts as λ longer. */
export function alignedMomentum(lambda: Length): Metric {
  const penalty = lambda.to(Kiloparsec);
  checkWeight("λ", lambda);
  return monotonic(({ distance, cosine }) => distance.add(penalty.mul(1 - cosine)));
}

/** √(d² + (τ·Δv)²): a difference of velocity counts as the distance that it makes in a time τ. */
export function phaseSpace(tau: Time): Metric {
  // Steps come in kpc and km/s, so in this unit τ spares each of them a conversion.
  const time = tau.to(Kiloparsec.div(KilometerPerSecond));
  checkWeight("τ", tau);
  return monotonic(({ distance, velocityChange }) => distance.pow(2).add(time.mul(velocityChange).pow(2)).sqrt());
}
