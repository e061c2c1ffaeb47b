/** Defines a formula: reads its text, checks it against its declarations, and gives the function that users call. */
import { INSPECT, quote, reject } from "../core/argument.js";
import { type DimensionRecord, multiplyDimensions } from "../core/dimension.js";
import { InvalidArgumentError } from "../core/errors.js";
import { checkOptions } from "../core/options.js";
import { quantityOf } from "../core/quantity.js";
import { typedUnit } from "../core/unit.js";
import { readArguments, unknownParameter } from "./arguments.js";
import { type Declarations, readDeclarations } from "./declarations.js";
import { differentiate } from "./derivative.js";
import { inferDimension } from "./dimensions.js";
import { Evaluator } from "./evaluator.js";
import type { Expression } from "./expression.js";
import { toLatex } from "./latex.js";
import { parseFormula } from "./parser.js";
import { unitFor } from "./result-unit.js";
import { toText } from "./text.js";

/** `out` is checked against the result's shape and precision, once those are known. */
const OPTION_CHECKS = { out: () => undefined };

function makeFormula(expression: Expression, declarations: Declarations, dimension: DimensionRecord, text?: string) {
  const { parameters } = declarations;
  const unit = unitFor(dimension);
  const evaluator = new Evaluator(expression, declarations);
  const derivatives = new Map<string, object>();
  const spell = () => text ?? toText(expression);

  function call(given: unknown = {}, options?: unknown) {
    const out = options === undefined ? undefined : checkOptions<{ out?: unknown }>(options, OPTION_CHECKS).out;
    return quantityOf(evaluator.evaluate(readArguments(parameters, given), out), unit);
  }

  function derivative(name: unknown): object {
    if (typeof name !== "string") reject("differentiate", "the name of a parameter", name);
    const parameter = parameters.find((each) => each.name === name);
    if (!parameter) throw unknownParameter("differentiate by", name, parameters);
    const result =
      derivatives.get(name) ??
      makeFormula(
        differentiate(expression, name),
        declarations,
        multiplyDimensions(dimension, parameter.unit.dimension, -1),
      );
    derivatives.set(name, result);
    return result;
  }

  return Object.freeze(
    Object.assign(call, {
      raw: evaluator.makeRaw(),
      unit: typedUnit(unit),
      parameters: Object.freeze(parameters.map(({ name }) => name)),
      derivative,
      toLatex: () => toLatex(expression),
      toString: spell,
      [INSPECT]: () => `formula(${JSON.stringify(spell())})`,
    }),
  );
}

export function defineFormula(text: unknown, declared: unknown = {}): object {
  const declarations = readDeclarations(declared);
  const parsed = parseFormula(text, (name) => declarations.units.has(name));
  const dimension = inferDimension(parsed, declarations.units);
  const unused = declarations.parameters.find(({ name }) => !parsed.usedNames.has(name));
  if (unused) {
    throw new InvalidArgumentError(
      `Cannot define ${quote(parsed.text)}: it does not use the parameter ${quote(unused.name)}. Remove the declaration`,
    );
  }
  return makeFormula(parsed.expression, declarations, dimension, parsed.text);
}
