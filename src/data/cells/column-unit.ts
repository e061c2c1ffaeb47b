/** Finds the unit that a column's bare numbers are in. */
import { ONE, quote } from "../../core/index.js";
import type { Heading } from "../batch.js";
import { DataError, type Place } from "../errors.js";
import type { QuantityField } from "../field-record.js";
import { bracketsOf } from "../header.js";
import { areSame, type Fault, type Known, type Labels } from "./labels.js";

/** "(2020)" and "(10 m)" say when and where a value was taken more often than they give its unit. */
export function startsWithNumber(label: string): boolean {
  return /^[(\s]*[\d.]/.test(label) && !/^(?:1$|1 ?\/|10(?:\^|\*\*|[⁻²³⁴⁵⁶⁷⁸⁹])|1e-?\d)/.test(label);
}

function meaningOf(label: string, field: QuantityField, labels: Labels): Known | Fault {
  if (field.aliases.has(label)) return labels.read(label);
  if (label === "-" || label === "–") return labels.of(ONE);
  if (!startsWithNumber(label)) return labels.read(label.replace(/^in (?=\S)/, ""));
  return { reason: "unreadable", message: `${quote(label)} starts with a number. If it is the unit, give it an alias` };
}

/** The column's unit, or why it has none. It throws where that is certain to be a fault, whatever the cells hold. */
export function unitOfColumn(field: QuantityField, heading: Heading, labels: Labels, place: Place): Known | Fault {
  const { from } = field;
  const insist = (found: Known | Fault) => {
    if (found.reason) throw new DataError(found.message, place, { cause: found.cause });
    return found;
  };
  if (heading.unit) return insist(labels.of(heading.unit));
  if (from.type === "cell" || from.type === "column") return { reason: "unreadable", message: "it has no unit" };
  const written = [
    ...(heading.label && from.type !== "header" ? [heading.label] : []),
    ...(from.type === "unitsRow" ? [] : bracketsOf(heading.text).flatMap(({ label }) => label || [])),
  ];
  const meanings = written.map((label) => meaningOf(label, field, labels));
  const fitting = meanings.filter((meaning) => !meaning.reason);
  const [first, ...others] = from.type === "fixed" ? [insist(labels.of(from.unit)), ...fitting] : fitting;
  const rival = first && others.find((other) => !areSame(first, other));
  if (rival) {
    const advice =
      from.type === "fixed"
        ? "If the column is wrong, give its spelling an alias"
        : 'Set the option from to "header" or "unitsRow"';
    throw new DataError(`it is said to be in both ${first.unit.symbol} and ${rival.unit.symbol}. ${advice}`, place);
  }
  if (first) return first;
  if (from.type === "any" && !written.length && field.unit === ONE) return labels.of(ONE);
  const where = { any: "it", header: "its header", unitsRow: "the units row", fixed: "it" }[from.type];
  const fault = meanings.find(({ reason }) => reason) as Fault | undefined;
  const absent: Fault = {
    reason: "unreadable",
    message: `${fault ? fault.message.replace(/[^?]$/, "$&.") : `${where} states no unit.`} Set the option from to the unit of its numbers`,
    cause: fault?.cause,
  };
  return from.type === "any" ? absent : insist(absent);
}
