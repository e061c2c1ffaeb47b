/** What a trimmed cell looks like. This is evidence of a file's layout; reading the cell is a later step. */
import { MeasurandError, unit } from "../../index.js";

const MAX_UNIT = 40;
const MAX_LABEL = 1000;

/** Starts as a number does, and so do dates, times and "12.5 lbs". A name such as "10m wind" is none. */
export function isValue(cell: string): boolean {
  return /^[<>~≤≥]?\s?[-+−]?[$€£]?[.,]?\d/.test(cell) && !/^\d+\p{L}+[ _]\p{L}{3}/u.test(cell);
}

/** A number, date or time, and nothing else. */
export function isNumeric(cell: string): boolean {
  return isValue(cell) && !/\p{L}/u.test(cell.replace(/(?<=[\d.])[deT](?=[-+]?\d)|Z$/gi, ""));
}

export function isMissing(cell: string): boolean {
  return (
    /^(MM|NA|na|[Nn]\/[Aa]|#N\/A)$/.test(cell) || /^([-–—?.*]+|nan|null|none|nil|missing|n\.[ad]\.|-?inf)$/i.test(cell)
  );
}

/** Text that might name a column. */
export function isWord(cell: string): boolean {
  return cell !== "" && !isValue(cell) && !isMissing(cell);
}

/** What is within the brackets that enclose a cell, if any do. */
export function bracketed(cell: string): string | undefined {
  if (cell.length > MAX_LABEL) return undefined;
  const match = /^(?:\[([^[\]]*)\]|\(((?:[^()]|\([^()]*\))*)\)|\{([^{}]*)\})$/.exec(cell);
  return (match?.[1] ?? match?.[2] ?? match?.[3])?.trim();
}

/** A name and then a bracket, as in "speed (m/s)". */
export function isNameWithUnit(cell: string): boolean {
  return /^[^([]+[([][^([]*\p{L}[^([]*[)\]]$/u.test(cell.slice(-2 * MAX_UNIT));
}

export function isUnitText(cell: string): boolean {
  if (cell.length > MAX_UNIT || isMissing(cell)) return false;
  try {
    unit(cell);
    return true;
  } catch (error) {
    if (error instanceof MeasurandError) return error.name === "AmbiguousUnitError";
    throw error;
  }
}

/** Whether a row is a line drawn across the table. Up to three dashes in each cell mark missing values. */
export function isRule(cells: readonly string[]): boolean {
  return (
    cells.every((cell) => /^[-=_~+|:\s\u2500-\u257f]*$/.test(cell)) &&
    cells.some((cell) => /[-_~]{4}|[=\u2500-\u257f]{2}|--[+|:]|:--/.test(cell))
  );
}

/** Whether it labels a row that sums up the others. */
export function isSummary(cell: string): boolean {
  return /^(?:(?:grand |sub[- ]?)?totals?|sum|average|mean):?$/i.test(cell);
}

/** How many cells there are up to the last that is not empty. */
export function reachOf(cells: readonly string[]): number {
  let reach = cells.length;
  while (reach > 0 && !cells[reach - 1]?.trim()) reach--;
  return reach;
}
