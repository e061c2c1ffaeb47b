import type { AnyQuantity, Unit } from "measurand";

/** A law, worked out for one set of inputs. */
export interface Case {
  /** The volume, chapter and number of the equation. */
  readonly id: string;
  readonly name: string;
  readonly law: (...inputs: never) => AnyQuantity;
  readonly inputs: readonly AnyQuantity[];
  readonly result: AnyQuantity;
}

/** Applies a law and converts its result. tsc checks both the inputs and the unit against the law's signature. */
export function worked<Inputs extends AnyQuantity[], Result extends AnyQuantity>(
  id: string,
  name: string,
  law: (...inputs: Inputs) => Result,
  unit: Unit<NoInfer<Result>>,
  inputs: NoInfer<Inputs>,
): Case {
  return { id, name, law, inputs, result: law(...inputs).to(unit) };
}
