/** When a value, or a table of them, may stand for what a model was declared with. */
import type { NameOf } from "../named.js";
import type { Magnitude, Marked, PureNumber, QuantityLike, Traits } from "../quantity.js";
import type { Fine, Unless } from "../refusal.js";
import type { CompareProblem, DimensionProblem } from "../sum-rules.js";

/** A scalar or an array, but no tensor. */
export type Readable<M = Magnitude> = Marked<Traits, string, M>;

/** The type of the quantities of each column, by its name. */
export type Columns = { readonly [name: string]: QuantityLike };

type NameFor<T extends Traits> = NameOf<T["dimension"], T["kind"]>;

/** As in a conversion, an unknown dimension is left to the run time. */
type NatureProblem<Action extends string, S extends Traits, T extends Traits> = string extends
  | S["dimension"]
  | T["dimension"]
  ? Fine
  : DimensionProblem<"", S, T> extends Fine
    ? CompareProblem<S, T> extends Fine
      ? Fine
      : `Cannot ${Action}: a point and a difference do not convert to each other`
    : `Cannot ${Action}: expected ${NameFor<S>}, got ${NameFor<T>}`;

/** Whether `V` converts to `Expected`, and has a magnitude in `M`. */
export type ValueProblem<Action extends string, Expected, V, M = Magnitude> = Expected extends QuantityLike
  ? V extends Readable<M>
    ? NatureProblem<Action, Expected["~nature"], V["~nature"]>
    : V extends number
      ? NatureProblem<Action, Expected["~nature"], PureNumber>
      : `Cannot ${Action}: expected a ${Magnitude extends M ? "scalar or array" : "scalar"} quantity`
  : never;

/** The problems in a union, or `Fine` if there are none. */
export type Worst<Problems> = [Problems] extends [Fine] ? Fine : Exclude<Problems, Fine>;

interface Open {
  readonly [name: string]: unknown;
}

/** `Unless` for an object. Without `Open`, tsc would call the first property of a refused literal an unknown one. */
export type RefusedIf<Problem, Accepted> = Unless<Problem, Accepted> & ([Problem] extends [Fine] ? unknown : Open);

/** The table must have each column that is expected, and may have others. */
// Names that tsc does not know are left to the run time.
export type TableProblem<Expected, Table> = string extends keyof Expected
  ? Fine
  : Worst<
      {
        [Name in keyof Expected & (string | number)]: Name extends keyof Table
          ? ValueProblem<`use ${Name}`, Expected[Name], Table[Name]>
          : `There is no column ${Name}`;
      }[keyof Expected & (string | number)]
    >;

type IsScalar<V> = V extends number | Readable<number>
  ? true
  : V extends Readable<Exclude<Magnitude, number>>
    ? false
    : boolean;

/** `true` for each column that is certainly an array. */
type ArrayColumns<Expected, Table> = {
  [Name in keyof Expected & keyof Table]: [IsScalar<Table[Name]>] extends [false] ? true : never;
}[keyof Expected & keyof Table];

/** The magnitude of a result that has a value for each row: a number only if every column is a scalar. */
export type RowMagnitude<Expected, Table> = [IsScalar<Table[keyof Expected & keyof Table]>] extends [true]
  ? number
  : [ArrayColumns<Expected, Table>] extends [never]
    ? number | Float64Array
    : Float64Array;
