/** Parts each cell of a column into a number and the label after it. */
import { type DecimalMark, groupingMarks, type MarkOptions } from "../cells/marks.js";
import type { Nulls } from "../cells/nulls.js";
import { firstOf } from "./query.js";
import type { Steps } from "./steps.js";

/** The names of columns. */
export interface Readings {
  /** NULL if the cell is missing or no number. */
  readonly reading: string;
  readonly label: string;
  /** The text in the column of units, if there is one. */
  readonly beside: string | undefined;
}

const SIGN = "[+−–-]?";

/** A number that shows that its column may not have a point for its decimal mark. */
const DOUBTFUL = String.raw`^${SIGN}(?:[0-9.'’\p{Z}]*,[0-9]|[0-9]+(?:\.[0-9]{2,3})+\.[0-9]{3})`;

function classOf(marks: string): string {
  return `[${Array.from(marks, (mark) => `\\x{${mark.codePointAt(0)?.toString(16)}}`).join("")}]`;
}

/** Groups must be regular, in threes or as in India, so that "1,5" is never 15. */
function patternOf(decimal: DecimalMark, marks: string): string {
  const gap = classOf(marks);
  const grouped = marks && `[1-9][0-9]{0,2}(?:${gap}[0-9]{3})+|[1-9][0-9]?(?:${gap}[0-9]{2})+${gap}[0-9]{3}|`;
  return `^${SIGN}(?:(?:${grouped}[0-9]+)(?:[${decimal}][0-9]*)?|[${decimal}][0-9]+)(?:[eE][+-]?[0-9]+)?`;
}

/** A column of a numeric type is taken as it is, since marks apply only to text. */
export function readingsOf(
  steps: Steps,
  column: string,
  unitColumn: string | undefined,
  { decimal: given, grouping }: MarkOptions,
  nulls: Nulls,
): Readings {
  const { dialect } = steps;
  const decimal = given ?? (grouping === "." ? "," : grouping === "," ? "." : undefined);
  const marks = groupingMarks(decimal ?? ".", grouping);
  const source = steps.source(column);
  const { float, text, beside } = steps.next({
    float: firstOf([[steps.isNumeric(source), `TRY_CAST(${source} AS DOUBLE)`]]),
    text: firstOf([[`NOT ${steps.isNumeric(source)}`, steps.trimmed(steps.text(source))]]),
    beside: unitColumn === undefined ? undefined : steps.trimmed(steps.text(steps.source(unitColumn))),
  });
  const { number } = steps.next({
    number: `nullif(regexp_extract(${text}, ${dialect.literal(patternOf(decimal ?? ".", marks))}, 0), '')`,
  });
  const digits = marks ? dialect.without(number, dialect.literal(classOf(marks))) : number;
  const { parsed, label } = steps.next({
    parsed: `TRY_CAST(translate(${digits}, '−–,', '--.') AS DOUBLE)`,
    label: steps.trimmed(`substr(${text}, length(${number}) + 1)`),
  });
  const { reading } = steps.next({
    reading: firstOf(
      [
        [`NOT ${dialect.isNaN}(${float}) AND ${float} IS NOT NULL`, float],
        [`${text} IS NULL OR ${steps.isAmong(`lower(${text})`, nulls.texts)}`, "NULL"],
        // One such cell casts doubt on the "1.234" in other rows, so it ends the query whatever onError says.
        !decimal && [steps.matches(text, DOUBTFUL), steps.fail('expected the option decimal to be "." or ","', text)],
        [steps.isFinite(parsed), parsed],
        [steps.matches(`lower(${text})`, "^[+]?(inf|infinity|∞)$"), steps.number(Infinity)],
        [steps.matches(`lower(${text})`, "^-(inf|infinity|∞)$"), steps.number(-Infinity)],
      ],
      steps.reject("expected a number", text),
    ),
  });
  return { reading, label, beside };
}
