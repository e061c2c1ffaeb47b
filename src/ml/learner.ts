/** Drives an estimator of bare numbers, whichever way it trains. */
import { InvalidArgumentError, reject } from "../core/index.js";

interface Predictor {
  predict(x: number[][]): unknown;
}

function methodOf(value: unknown, name: string): ((...values: unknown[]) => unknown) | undefined {
  const member = (value as Record<string, unknown> | null | undefined)?.[name];
  return typeof member === "function" ? member.bind(value) : undefined;
}

function isPredictor(value: unknown): value is Predictor {
  return !!methodOf(value, "predict");
}

export class Learner {
  /** An object, or a function that trains one and returns it. */
  readonly #source: unknown;
  #predictor: Predictor | undefined;

  constructor(source: unknown) {
    const action = "wrap an estimator";
    if (isPredictor(source)) this.#predictor = source;
    else if (typeof source !== "function") reject(action, "an object with predict, or a function to train one", source);
    else if (isPredictor(source.prototype)) {
      throw new InvalidArgumentError(`Cannot ${action}: got a class. Pass an instance, or (x, y) => new Model(x, y)`);
    }
    this.#source = source;
  }

  predictor(action: string): Predictor {
    if (!this.#predictor)
      throw new InvalidArgumentError(`Cannot ${action}: the estimator is not fitted. Call fit first`);
    return this.#predictor;
  }

  /** Gives a promise if the training does. */
  fit(x: number[][], y: number[] | number[][]): Promise<void> | undefined {
    const source = this.#source;
    const isObject = isPredictor(source);
    const train = isObject
      ? (methodOf(source, "fit") ?? methodOf(source, "train"))
      : (source as (...values: unknown[]) => unknown);
    if (!train) {
      throw new InvalidArgumentError("Cannot fit: the estimator has no fit or train. Wrap a function that trains one");
    }
    // A method may train its object in place, or return a trained copy.
    const adopt = (result: unknown): undefined => {
      if (isPredictor(result)) this.#predictor = result;
      else if (!isObject) reject("fit", "the training function to return an object with predict", result);
    };
    const result = train(x, y);
    return methodOf(result, "then") ? Promise.resolve(result).then(adopt) : adopt(result);
  }
}
