/** Gives an estimator of bare numbers inputs and outputs with units. */
import type { MakeEstimator, Missing } from "../../types/ml/estimator.js";
import {
  checkOptions,
  InvalidArgumentError,
  isCheckedBelow,
  isOneOf,
  isUnit,
  quantityOf,
  quote,
  ShapeError,
  spellShape,
  typedFunction,
  type UnitRecord,
  unitRecord,
  ValueArray,
} from "../core/index.js";
import { type Enforcer, enforcer } from "./bounds.js";
import { type Column, commonShape, namedEntries, pick, readable, valueAt, widened } from "./columns.js";
import { Learner } from "./learner.js";
import { PiRecord, UnfittedPi } from "./pi-transformer.js";
import { columnsOf, matrixOf, usableRows } from "./rows.js";

/** An input or an output, and the unit in which the estimator sees it. */
interface Port {
  readonly name: string;
  readonly label: string;
  readonly unit: unknown;
  readonly record: UnitRecord;
}

interface Output extends Port {
  readonly bounds: readonly Enforcer[];
}

interface Setup {
  readonly learner: Learner;
  readonly features: (table: unknown, action: string) => Column[];
  readonly outputs: readonly Output[];
  /** Whether the outputs come and go as an object, rather than as one quantity. */
  readonly isNamed: boolean;
  readonly missing: Missing;
}

function portOf(name: string, label: string, unit: unknown): Port {
  return { name, label, unit, record: unitRecord(unit, `declare ${label}`) };
}

function readPorts(units: unknown, noun: string, expected: string): Port[] {
  const action = `declare the ${noun}s`;
  const entries = namedEntries(units, action, expected);
  if (!entries.length) throw new InvalidArgumentError(`Cannot ${action}: expected at least one`);
  return entries.map(([name, unit]) => portOf(name, `the ${noun} ${quote(name)}`, unit));
}

function columnOf({ label, unit, record }: Port, given: unknown): Column {
  const action = `use ${label}`;
  // `to` lets a unit that has bounds check them. It gives an axiom's quantity, whose reading is in `mag` alone.
  const { mag, shape } = widened(readable(given, action), record, action).to(unit);
  return { label, values: typeof mag === "number" ? mag : new ValueArray(mag, shape) };
}

function columnsIn(ports: readonly Port[], table: unknown, action: string): Column[] {
  const names = ports.map(({ name }) => name);
  return pick(table, names, action).map((given, i) => columnOf(ports[i] as Port, given));
}

function readFeatures(inputs: unknown): Setup["features"] {
  if (inputs instanceof UnfittedPi)
    throw new InvalidArgumentError("Cannot declare the inputs: fit the transformer first");
  if (inputs instanceof PiRecord) return (table, action) => inputs.columns(table, action);
  const ports = readPorts(inputs, "input", "an object of units, or a fitted piTransformer");
  return (table, action) => columnsIn(ports, table, action);
}

/** What an `Estimator` is at run time; types/ml/estimator.ts documents the members. */
class EstimatorRecord {
  readonly #setup: Setup;

  constructor(setup: Setup) {
    this.#setup = setup;
  }

  get raw(): unknown {
    return this.#setup.learner.predictor("give the raw estimator");
  }

  fit(table: unknown, target: unknown): this | Promise<this> {
    const { learner, features, outputs, isNamed, missing } = this.#setup;
    const x = features(table, "fit");
    const y = isNamed ? columnsIn(outputs, target, "fit") : outputs.map((output) => columnOf(output, target));
    const shape = commonShape([...x, ...y], "fit") ?? [];
    const lone = y.find(({ values }) => typeof values === "number");
    if (lone && shape.length) {
      throw new ShapeError(`Cannot fit: expected ${lone.label} to have shape ${spellShape(shape)}, got a single value`);
    }
    const rows = usableRows([...x, ...y], shape, missing, "fit");
    if (!rows.length) throw new ShapeError("Cannot fit: there is no complete row");
    const targets = matrixOf(y, rows);
    return learner.fit(matrixOf(x, rows), isNamed ? targets : targets.flat())?.then(() => this) ?? this;
  }

  predict(table: unknown): unknown {
    const { learner, features, outputs, isNamed, missing } = this.#setup;
    const predictor = learner.predictor("predict");
    const x = features(table, "predict");
    const shape = commonShape(x, "predict");
    const rows = usableRows(x, shape ?? [], missing, "predict");
    const answers = rows.length ? predictor.predict(matrixOf(x, rows)) : [];
    const predictions = columnsOf(answers, outputs.length, rows, shape ?? []).map((values, i) => {
      const { name, unit, record, bounds } = outputs[i] as Output;
      const unbounded = quantityOf(shape ? values : valueAt(values, 0), record);
      return [name, bounds.reduce((prediction, enforce) => enforce(prediction), unbounded).to(unit)] as const;
    });
    return isNamed ? Object.fromEntries(predictions) : predictions[0]?.[1];
  }

  bound(given: unknown): EstimatorRecord {
    const { outputs, isNamed } = this.#setup;
    const byName = new Map(isNamed ? namedEntries(given, "set a bound", "bounds for each output") : [["", given]]);
    for (const name of byName.keys()) {
      if (!outputs.some((output) => output.name === name)) {
        throw new InvalidArgumentError(`Cannot set a bound: there is no output ${quote(name)}`);
      }
    }
    const narrowed = outputs.map((output) => {
      const { name, record, bounds } = output;
      if (isNamed && byName.get(name) === undefined) return output;
      return {
        ...output,
        bounds: [...bounds, enforcer(byName.get(name), record, isNamed ? ` in ${quote(name)}` : "")],
      };
    });
    return new EstimatorRecord({ ...this.#setup, outputs: narrowed });
  }
}

/**
 * Wraps an estimator of bare numbers, so that it takes and gives quantities. It sees them in the units declared here.
 * `source` has `predict`, and `fit` or `train`; or it is a function that trains such an object and returns it.
 *
 * @example
 * const model = estimator(new RandomForestRegression({}), { inputs: { load: Newton }, output: Millimeter });
 * model.fit(table, table.stretch).predict({ load: PoundForce(3) }); // in mm
 */
export const estimator: MakeEstimator = /* @__PURE__ */ typedFunction((source, options) => {
  const learner = new Learner(source);
  const checks = { inputs: isCheckedBelow, output: isCheckedBelow, missing: isOneOf({ raise: 0, drop: 0, keep: 0 }) };
  const given = checkOptions<{ inputs: unknown; output: unknown; missing?: Missing }>(options, checks);
  const { inputs, output, missing = "raise" } = given;
  const features = readFeatures(inputs);
  const isNamed = !isUnit(output);
  const ports = isNamed
    ? readPorts(output, "output", "a unit or an object of units")
    : [portOf("", "the output", output)];
  const outputs = ports.map((port) => ({ ...port, bounds: [] }));
  return new EstimatorRecord({ learner, features, outputs, isNamed, missing });
});
