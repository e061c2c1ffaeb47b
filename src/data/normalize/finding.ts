/** Weighs all that a file says of one column's unit. */
import { quote, type UnitRecord } from "../../core/index.js";
import type { Heading } from "../batch.js";
import { labelsLike, unitsAmong, unitsInCells } from "./cell-units.js";
import { ColumnName } from "./column-name.js";
import { type HeaderUnit, unitInHeader } from "./header-unit.js";
import { isNumeric, type Sample } from "./sample.js";
import { areEqual } from "./target.js";

export interface Found {
  /** The header without its unit. */
  readonly name: string;
  /** The units that its first rows are in, the commonest first. */
  readonly units: readonly [UnitRecord, ...UnitRecord[]];
  /** Who says so. Only the last two may change from row to row. */
  readonly by: "option" | "metadata" | "heading" | "cells" | "column";
}

export interface NotFound {
  readonly units?: undefined;
  /** Set if the column seems to have a unit. */
  readonly doubt?: string | undefined;
}

export interface Evidence {
  readonly heading: Heading;
  readonly headings: readonly Heading[];
  readonly sample: Sample;
  /** The cells of its column of units. */
  readonly beside: Sample | undefined;
  /** The unit that the user says it is in. */
  readonly stated: UnitRecord | undefined;
  /** A unit that the user says it converts to. */
  readonly like: UnitRecord | undefined;
}

/** The header less the unit that a stated one replaces. A remark, such as the "min" of a temperature, stays. */
function nameUnder(stated: UnitRecord, { heading, headings }: Evidence): string {
  const { mentions } = unitInHeader(heading, headings);
  const labels = labelsLike(stated);
  const replaced =
    mentions.find(({ label, verdict }) => verdict.type === "unit" || !labels.read(label).reason) ??
    mentions.find(
      ({ label, verdict }) =>
        verdict.type === "misspelled" || (verdict.type === "doubtful" && !/^(?:min|[NSEW])$/i.test(label)),
    );
  return replaced?.name ?? heading.text;
}

function byColumn(beside: Sample, header: HeaderUnit, name: ColumnName): Found | NotFound | undefined {
  const written = beside.texts.map((text) => [text, text.length > 1 ? "reserved" : "shared"] as const);
  const { units, isMixed, doubt } = unitsAmong(written, written.length, name);
  const [first, ...others] = units;
  if (!first) return doubt && !header.unit ? { doubt: `in its column of units, ${doubt}` } : undefined;
  if (isMixed && !name.speaksFor(first)) return { doubt: "its column of units holds several dimensions" };
  const { unit } = header;
  if (unit && !units.every((each) => areEqual(each, unit)))
    return { doubt: `its header says ${quote(unit.symbol)}, and its column of units does not` };
  return { name: header.name, units: [first, ...others], by: "column" };
}

/** Clock times, dates, and words under a name that promises no quantity, are no faulty numbers. */
function holdsOtherThings({ texts, numbered }: Sample, unit: UnitRecord, name: ColumnName): boolean {
  if (!texts.length) return false;
  if (texts.every((text) => /^\d+(?::\d\d|([-/])\d+\1\d)/.test(text))) return true;
  return !numbered.length && !name.speaksFor(unit) && !texts.some((text) => /^[+-]?inf/i.test(text));
}

export function findUnit(evidence: Evidence): Found | NotFound {
  const { heading, headings, sample, beside, stated, like } = evidence;
  if (stated) return { name: nameUnder(stated, evidence), units: [stated], by: "option" };
  const header = unitInHeader(heading, headings, like);
  if (heading.unit) {
    const isRepeated = header.unit && areEqual(header.unit, heading.unit);
    return { name: isRepeated ? header.name : heading.text, units: [heading.unit], by: "metadata" };
  }
  const name = new ColumnName(header.name, like);
  const fromColumn = beside && byColumn(beside, header, name);
  if (fromColumn) return fromColumn;
  if (header.unit) {
    if (holdsOtherThings(sample, header.unit, name)) return { doubt: "its cells are not numbers" };
    return { name: header.name, units: [header.unit], by: "heading" };
  }
  const { units, doubt } = unitsInCells(sample, name);
  const [first, ...others] = units;
  if (first) return { name: nameUnder(first, evidence), units: [first, ...others], by: "cells" };
  const unknown = header.mentions.flatMap(({ verdict }) => ("why" in verdict ? [verdict.why] : []));
  return { doubt: header.doubt ?? doubt ?? (isNumeric(sample) || !sample.texts.length ? unknown[0] : undefined) };
}
