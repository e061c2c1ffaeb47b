/** Finds which unit each row's reading is in. */
import { firstOf } from "./query.js";
import type { Readings } from "./readings.js";
import type { Spelled } from "./spellings.js";
import type { Steps } from "./steps.js";

/** After a number, "1" or ",5" is more of that number, and no unit. */
const DIGITS = /^(?!1\/)[\d.,]/;

function indexOf(steps: Steps, label: string, lists: readonly (readonly string[])[]): string {
  const branches = lists.map((list, index) => list.length > 0 && ([steps.isAmong(label, list), `${index}`] as const));
  return branches.some(Boolean) ? firstOf([[`${label} IS NULL`, "NULL"], ...branches]) : "CAST(NULL AS INTEGER)";
}

/** SQL for a row's index in `units`, or NULL if it has no value. `bare` is that for a number with no unit. */
export function unitOfRow(
  steps: Steps,
  { reading, label, beside }: Readings,
  units: readonly Spelled[],
  sentinels: readonly number[],
  bare: string,
): string {
  const lists = units.map(({ spellings }) => spellings);
  const { own, other } = steps.next({
    own: indexOf(
      steps,
      label,
      lists.map((list) => list.filter((spelling) => !DIGITS.test(spelling))),
    ),
    other: beside && indexOf(steps, beside, lists),
  });
  const unknown = (text: string) => steps.reject("expected a unit among the field's aliases and spellings", text);
  return firstOf(
    [
      [`${reading} IS NULL`, "CAST(NULL AS INTEGER)"],
      [`${label} IS NOT NULL AND ${own} IS NULL`, unknown(label)],
      sentinels.length > 0 && [`${reading} IN (${sentinels.map((each) => steps.number(each)).join(", ")})`, "NULL"],
      !!beside && [`${beside} IS NOT NULL AND ${other} IS NULL`, unknown(beside)],
      !!beside && [`${own} <> ${other}`, steps.reject("expected the cell's own unit in the other column", beside)],
      !!other && [`${other} IS NOT NULL`, other],
      [`${own} IS NOT NULL`, own],
    ],
    bare,
  );
}
