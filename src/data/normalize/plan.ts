/** Decides, from a source's first rows, what becomes of each column. */
import { InvalidArgumentError, quote, stepOf, type UnitRecord } from "../../core/index.js";
import type { UnitSystem } from "../../index.js";
import type { Batch, Heading } from "../batch.js";
import { Nulls, USUAL_NULLS } from "../cells/nulls.js";
import { headerWith } from "../csv-writer.js";
import type { Reporter } from "../report.js";
import { type Choice, type ColumnChoices, certainUnit, choicesFor, statedUnit, wantedUnit } from "./choices.js";
import { ColumnName, recordOf } from "./column-name.js";
import { MEANINGS } from "./doubtful-spellings.js";
import { type Found, findUnit } from "./finding.js";
import { labelsDatePart, unitInHeader } from "./header-unit.js";
import { sampleOf } from "./sample.js";
import { areEqual, targetOf } from "./target.js";
import { unitColumns } from "./unit-column.js";

export interface PlanOptions extends ColumnChoices {
  readonly system: UnitSystem;
  readonly nulls?: readonly (string | number)[] | undefined;
}

export interface Converted extends Found {
  readonly type: "converted";
  readonly index: number;
  /** As a CSV file has it. */
  readonly header: string;
  readonly target: UnitRecord;
  /** Set if its readings on a scale such as °C are differences. */
  readonly isDifference: boolean;
  readonly unitIndex: number | undefined;
}

export interface Passed {
  /** A column of units is folded into the header of its numbers. */
  readonly type: "passed" | "folded";
  readonly index: number;
  readonly name: string;
  readonly header: string;
}

export type ColumnPlan = Converted | Passed;

function passed(heading: Heading, index: number): Passed {
  const { text, label, unit } = heading;
  if (unit) return { type: "passed", index, name: text, header: headerWith(text, unit.symbol) };
  const header = label && !labelsDatePart(heading) ? `${text} (${label})`.trim() : text;
  return { type: "passed", index, name: header, header };
}

/** With the unit's symbol, unless that would be read back as another unit. */
function headerOf(name: string, target: UnitRecord): string {
  const spelled = (spelling: string) => headerWith(name, spelling);
  const { unit } = unitInHeader({ text: spelled(target.symbol) }, []);
  if (!unit || areEqual(unit, target)) return spelled(target.symbol);
  const meant = MEANINGS.get(target.symbol)?.find(({ unit }) => unit && areEqual(recordOf(unit), target));
  return spelled(meant?.unit ?? target.symbol);
}

/** The conversion of a column whose unit is found, or why there can be none. */
function conversionOf(found: Found, text: string, { to }: Choice, system: UnitSystem) {
  const [first] = found.units;
  const point = found.units.find(({ role }) => role === "point");
  // A unit that is stated or stored says for itself whether it is a difference.
  const isNamed = new ColumnName(found.name).isDifference;
  const isGiven = found.by === "option" || (found.by === "metadata" && point);
  const wanted = to === undefined ? undefined : wantedUnit(to, text, first);
  const scale = point ?? (wanted?.role === "point" && first.role === "plain" ? wanted : undefined);
  const byName = scale && !isGiven ? isNamed : false;
  if (byName === undefined) return `its name may mean a difference, in ${stepOf(scale ?? first).symbol}`;
  const isDifference = byName || first.role === "difference";
  const stepped = (unit: UnitRecord) => (isDifference && unit.role === "point" ? stepOf(unit) : unit);
  const units = found.units.map(stepped) as [UnitRecord, ...UnitRecord[]];
  const target = wanted ? stepped(wanted) : targetOf(units[0], system);
  return { units, target, isDifference, header: headerOf(found.name, target) };
}

export function planColumns(batch: Batch, options: PlanOptions, reporter: Reporter): ColumnPlan[] {
  const { headings } = batch;
  const nulls = new Nulls([...USUAL_NULLS, ...(options.nulls ?? [])]);
  const samples = headings.map((_, index) => sampleOf(batch, index, nulls));
  // In a column of units, "mm" is no marker.
  const noUnit = new Nulls(USUAL_NULLS.filter((marker) => marker !== "mm"));
  const pairs = unitColumns(headings, samples);
  const choices = choicesFor(batch, options);

  const plans = headings.map((heading, index): ColumnPlan => {
    const { text } = heading;
    const choice = choices.get(index) ?? {};
    const sample = samples[index];
    if (choice.keep !== undefined || !sample) return passed(heading, index);
    const like = certainUnit(choice.to);
    const stated = choice.from === undefined ? undefined : statedUnit(choice.from, text, like);
    const pair = pairs.get(index);
    const beside = pair && sampleOf(batch, pair.index, noUnit);
    const found = findUnit({ heading, headings, sample, beside, stated, like });
    const conversion = found.units ? conversionOf(found, text, choice, options.system) : found.doubt;
    if (found.units && typeof conversion === "object") {
      if (
        conversion.units.some(({ role, dimension }) => role === "point" && dimension.signature !== "K") &&
        conversion.target.linear
      )
        reporter.warn(
          `The column ${quote(text)} is a gauge pressure. It is made absolute by adding one standard atmosphere`,
        );
      const unitIndex = found.by === "column" ? pair?.index : undefined;
      return { type: "converted", index, ...found, ...conversion, unitIndex };
    }
    const advice = "To convert it, state its unit with the option from";
    if (choice.to !== undefined)
      throw new InvalidArgumentError(
        `Cannot convert the column ${quote(text)}: ${conversion ?? "it has no unit"}. ${advice}`,
      );
    if (conversion) reporter.warn(`The column ${quote(text)} is left as it is: ${conversion}. ${advice}`);
    return passed(heading, index);
  });

  for (const [partner, { index, isShared }] of pairs) {
    const [numbers, units] = [plans[partner], plans[index]];
    if (numbers?.type !== "converted" || units?.type !== "passed") continue;
    // Under its old header it would misstate the converted numbers.
    const isKept = isShared || numbers.by !== "column" || choices.get(index)?.keep !== undefined;
    const name = `${units.name} (original)`;
    plans[index] = isKept ? { ...units, name, header: name } : { ...units, type: "folded" };
  }
  return plans;
}
