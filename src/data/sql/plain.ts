/** Compiles the reading of a column of text, dates or booleans. */
import { Nulls, USUAL_NULLS } from "../cells/nulls.js";
import { FALSE_WORDS, TRUE_WORDS } from "../cells/plain.js";
import type { PlainField } from "../field-record.js";
import { firstOf } from "./query.js";
import type { Steps } from "./steps.js";

/** The engines disagree on how to read a date from text, and on its zone. So the column must hold dates already. */
function readDates(steps: Steps, source: string): string {
  const isFine = `${source} IS NULL OR ${steps.hasType(source, "^(date|timestamp)")}`;
  return steps.next({ value: firstOf([[isFine, source]], steps.fail("expected a DATE or TIMESTAMP column", source)) })
    .value;
}

/** Gives the name of the column of values. */
export function readPlain(steps: Steps, field: PlainField, column: string): string {
  const source = steps.source(column);
  if (field.type === "date") return readDates(steps, source);
  const isNumeric = steps.isNumeric(source);
  // Through text, since a cast of a date to a number does not compile.
  const number = `TRY_CAST(${steps.text(source)} AS DOUBLE)`;
  const { text } = steps.next({
    text: firstOf(
      [
        [`${source} IS NULL OR NOT ${isNumeric}`, steps.text(source)],
        [`${steps.dialect.isNaN}(${number})`, "NULL"],
        // A whole number reads as "1", whatever its type.
        [`abs(${number}) < 9e15 AND ${number} = floor(${number})`, steps.text(`CAST(${number} AS BIGINT)`)],
      ],
      steps.shown(source),
    ),
  });
  const { word } = steps.next({ word: `lower(${steps.trimmed(text)})` });
  const markers = new Nulls(field.type === "text" ? field.nulls : [...USUAL_NULLS, ...field.nulls]).texts;
  const missing = [`${word} IS NULL${markers.size ? ` OR ${steps.isAmong(word, markers)}` : ""}`, "NULL"] as const;
  const value =
    field.type === "text"
      ? firstOf([missing], text)
      : firstOf(
          [missing, [steps.isAmong(word, TRUE_WORDS), "TRUE"], [steps.isAmong(word, FALSE_WORDS), "FALSE"]],
          steps.reject("expected true or false, yes or no, 1 or 0", text),
        );
  return steps.next({ value }).value;
}
