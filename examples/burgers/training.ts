/** Trains in rounds. Each draws new points at which to impose the equation, and takes some steps of BFGS on them. */
import { dispose, jit, type Tensor, tidy, valueAndGrad } from "measurand/jax";
import { createRandom } from "measurand/random";
import { Bfgs } from "../learning/bfgs.js";
import { createNetwork, type Network } from "../learning/network.js";
import { weightsOf, withWeights } from "../learning/weights.js";
import { lossOf, type Problem } from "./loss.js";
import { asTensors } from "./model.js";
import { favoring, type Points, scattered } from "./points.js";

export interface Plan {
  readonly seed: number;
  /** The widths of the hidden layers. */
  readonly layers: readonly number[];
  /** How many the equation is imposed at in a round. */
  readonly points: number;
  /** The most that are run. */
  readonly rounds: number;
  /** Training stops once the loss on fresh points is below this. */
  readonly tolerance: number;
}

const STEPS_PER_ROUND = 50;
/** A round's points are chosen from this many times as many. */
const CHOICE = 16;

/** `onRound` is told the loss on points that the network has not been trained on. */
export async function train(problem: Problem, plan: Plan, onRound: (round: number, loss: number) => void) {
  const random = createRandom(plan.seed);
  const survey = jit((network: Network, at: Points<Tensor>) => lossOf(problem, network, at));
  const slope = jit(valueAndGrad((network: Network, at: Points<Tensor>) => lossOf(problem, network, at).loss));
  const first = createNetwork([2, ...plan.layers, 1], random);
  let weights = await weightsOf(first);
  const bfgs = new Bfgs(weights.length);

  for (let round = 0; ; round++) {
    const fresh = scattered(problem.domain, CHOICE * plan.points, random);
    const found = tidy(() => survey(withWeights(first, weights), asTensors(fresh)));
    const [loss, residual] = [found.loss.at().mag, await found.residual?.toQuantity()];
    dispose(found);
    if (!Number.isFinite(loss)) throw new RangeError(`Cannot train: the loss is ${loss} after ${round} rounds`);
    onRound(round, loss);
    if (loss < plan.tolerance || round === plan.rounds) return { network: withWeights(first, weights), loss };

    const at = residual ? favoring(fresh, residual, plan.points, random) : fresh;
    const objective = async (trial: Float64Array) => {
      const [value, gradient] = tidy(() => slope(withWeights(first, trial), asTensors(at)));
      const evaluation = { value: value.at().mag, gradient: await weightsOf(gradient) };
      dispose(value, gradient);
      return evaluation;
    };
    let steps = 0;
    for await (const { point } of bfgs.descend(objective, weights)) {
      weights = point;
      if (++steps === STEPS_PER_ROUND) break;
    }
  }
}
