import type { CheckedName, CodataConstant, CodataText } from "../../types/codata.js";
import { InvalidArgumentError, quote, reject } from "../core/index.js";
import { codataRows } from "./generated/codata.js";
import { nearestNames } from "./nearest-names.js";

let table: ReadonlyMap<string, unknown> | undefined;

/**
 * A CODATA 2022 constant, by its name in NIST's listing. A literal name gives the constant's own type.
 *
 * @example
 * codata("Bohr radius"); // 5.29177210544e-11 m
 */
export function codata<N extends CodataText>(name: CheckedName<N>): CodataConstant<N>;
export function codata(name: unknown): unknown {
  if (typeof name !== "string") reject("look up a constant", "its name", name);
  table ??= new Map(codataRows().flatMap(([names, value]) => names.split(";").map((each) => [each, value] as const)));
  const found = table.get(name);
  if (found) return found;
  const nearest = nearestNames(name, table.keys()).map((each) => `"${each}"`);
  const advice = nearest.length
    ? `Did you mean ${nearest.join(" or ")}?`
    : 'Use a name of NIST\'s, such as "Bohr radius"';
  throw new InvalidArgumentError(`CODATA has no constant named ${quote(name)}. ${advice}`);
}
