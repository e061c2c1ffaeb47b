/** The report of `normalize`, as it goes to standard error. */
import type { Detail, Reason } from "../../../types/data/table.js";
import type { ColumnSummary, Outcome } from "../../data/normalize/index.js";
import { columns } from "../layout.js";
import { escaped, quoted } from "../messages.js";
import { inFlags } from "./flags.js";

const DETAILS_OF_EACH = 5;

/** The gravest first. */
const COUNTED: readonly (readonly [Reason, noun: string, outcome: string])[] = [
  ["dimension", "cell", "of the wrong dimension left empty"],
  ["unreadable", "cell", "that could not be read left empty"],
  ["ragged", "row", "with too few or too many cells"],
  ["corrected", "cell", "kept from running as a formula"],
  ["missing", "marker", "of a missing value left empty"],
  ["skipped", "line", "skipped"],
];

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

function conversion({ type, from, to }: ColumnSummary): string {
  if (type === "folded") return "units, now in the header";
  return from.length === 1 && from[0] === to ? `${to}` : `${from.join(", ")} → ${to}`;
}

function detailLine({ line, column, text, message }: Detail): string {
  const place = column === undefined ? `line ${line}` : `line ${line}, column ${quoted(column)}`;
  return `  ${escaped(`${place}: ${quoted(text)}: ${inFlags(message)}`)}\n`;
}

export function reportText({ report, columns: summaries }: Outcome): string {
  const changed = summaries.filter(({ type }) => type !== "passed");
  const passed = summaries.length - changed.length;
  const counts = COUNTED.filter(([reason]) => report.counts[reason]).map(([reason, noun, outcome]) => {
    const details = report.details.filter((detail) => detail.reason === reason).slice(0, DETAILS_OF_EACH);
    return `${counted(report.counts[reason], noun)} ${outcome}\n${details.map(detailLine).join("")}`;
  });
  return [
    `${counted(report.rowsIn, "row")} in, ${report.rowsOut.toLocaleString("en")} out\n`,
    columns(
      changed.map((column) => [escaped(quoted(column.header)), escaped(conversion(column))]),
      "  ",
    ),
    passed ? `${counted(passed, "column")} passed through\n` : "",
    ...counts,
    ...report.warnings.map((warning) => `warning: ${escaped(inFlags(warning))}\n`),
  ].join("");
}
