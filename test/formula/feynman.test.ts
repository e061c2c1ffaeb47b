/** The hundred equations of the Feynman Symbolic Regression Database, as `formula` strings. */
import { type Quantity, unit } from "measurand";
import { beforeAll, describe, expect, test } from "vitest";
import { FASTEST } from "../support/compilers.js";
import { hasShared, readShared } from "../support/shared.js";
import { infer, run, type StaticVerdict } from "../types/verdicts.js";

type Reading = readonly [value: number, unit: string];

interface Law {
  readonly id: string;
  readonly formula: string;
  readonly inputs: Readonly<Record<string, Reading>>;
  readonly result: Reading;
}

const laws: Law[] = hasShared ? readShared("feynman.json") : [];

function objectOf({ inputs }: Law, write: (reading: Reading) => string): string {
  return `{ ${Object.entries(inputs).map(([name, reading]) => `${name}: ${write(reading)}`)} }`;
}

const definition = (law: Law, text: string) => `formula("${text}", ${objectOf(law, ([, of]) => `unit("${of}")`)})`;

const evaluation = (law: Law) =>
  `${definition(law, law.formula)}(${objectOf(law, ([value, of]) => `quantity(${value}, "${of}")`)})`;

/** The database counts an angle as a pure number. */
const resultUnit = (law: Law) => unit(law.formula.startsWith("arcsin") ? "rad" : law.result[1]);

/** The law with one use of a dimensioned input squared. The true law is subtracted, to state the dimension that is due. */
function mutantsOf(law: Law): string[] {
  const text = law.formula;
  return [...text.matchAll(/[A-Za-z]\w*/g)]
    .filter(([name]) => (law.inputs[name]?.[1] ?? "1") !== "1")
    .map(({ 0: name, index }) => `${text.slice(0, index)}(${name}**2)${text.slice(index + name.length)}`)
    .map((wrong) => definition(law, `${wrong} - (${text})`));
}

describe.skipIf(!hasShared)("the Feynman equations", () => {
  const inferred = new Map<string, StaticVerdict | undefined>();

  beforeAll(async () => {
    const expressions = laws.flatMap((law) => [evaluation(law), ...mutantsOf(law)]);
    const verdicts = await infer(FASTEST, expressions);
    for (const [i, expression] of expressions.entries()) inferred.set(expression, verdicts[i]);
  });

  test("there are a hundred, and each that has a dimensioned input has a wrong version", () => {
    const isPure = (law: Law) => Object.values(law.inputs).every(([, of]) => of === "1");
    expect(laws).toHaveLength(100);
    expect(laws.filter((law) => mutantsOf(law).length === 0)).toEqual(laws.filter(isPure));
  });

  test.each(laws)("$id: tsc infers the result, and the value agrees", (law) => {
    const { signature } = resultUnit(law).dimension;
    expect(inferred.get(evaluation(law))).toEqual({ claims: [{ signature, unit: "SI", kind: "none", role: "plain" }] });

    const verdict = run(evaluation(law));
    if ("error" in verdict) throw verdict.error;
    const value = verdict.value as Quantity;
    expect(value.unit.dimension.signature).toBe(signature);
    expect(Math.abs(value.mag / law.result[0] - 1)).toBeLessThan(1e-12);
  });

  test("every wrong version is refused by tsc, and when it is defined", () => {
    for (const mutant of laws.flatMap(mutantsOf)) {
      expect(inferred.get(mutant)?.refusal, mutant).toMatch(/Refused<"Cannot (add|subtract|take \w+): expected/);
      expect(run(mutant), mutant).toMatchObject({ error: { name: "DimensionMismatchError" } });
    }
  });
});
