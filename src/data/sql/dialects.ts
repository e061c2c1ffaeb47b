/** Where the engines differ: how they quote, and what they call things. */
import { InvalidArgumentError, quote } from "../../core/index.js";

export interface Dialect {
  identifier(name: string): string;
  literal(text: string): string;
  /** `text` without any match of `pattern`. Both are SQL. */
  without(text: string, pattern: string): string;
  /** The exact median, as an aggregate. */
  readonly median: ((value: string) => string) | undefined;
  /** The same value, in a form that keeps the planner from copying its stages into a filter on it. */
  readonly fenced?: (value: string) => string;
  /** A value as people write it, where a cast to text does not give that. */
  readonly shown?: (value: string) => string;
  readonly textType: string;
  readonly infinity: string;
  /** The names of functions. */
  readonly fail: string;
  readonly isNaN: string;
  readonly matches: string;
}

function refuse(text: string, problem: string): never {
  throw new InvalidArgumentError(`Cannot write ${quote(text)} in SQL: ${problem}`);
}

function wellFormed(text: string): string {
  return /\p{Cs}/u.test(text) ? refuse(text, "it holds half of a surrogate pair") : text;
}

function enclose(text: string, mark: string): string {
  return mark + wellFormed(text).replaceAll(mark, mark + mark) + mark;
}

function delimited(name: string, mark: string): string {
  return name && !name.includes("\0") ? enclose(name, mark) : refuse(name, "a name cannot be empty or hold a NUL");
}

function hexOf(character: string): string {
  return character.charCodeAt(0).toString(16).padStart(4, "0");
}

const duckdb: Dialect = {
  identifier: (name) => delimited(name, '"'),
  literal(text) {
    const plain = enclose(text, "'");
    const spliced = plain.replace(/\p{Cc}/gu, (control) => `' || chr(${control.charCodeAt(0)}) || '`);
    return spliced === plain ? plain : `(${spliced})`;
  },
  without: (text, pattern) => `regexp_replace(${text}, ${pattern}, '', 'g')`,
  median: (value) => `median(${value})`,
  textType: "VARCHAR",
  infinity: "CAST('Infinity' AS DOUBLE)",
  fail: "error",
  isNaN: "isnan",
  matches: "regexp_matches",
};

// Spark substitutes variables before it parses, so quotes do not protect a dollar sign and a brace.
const spark: Dialect = {
  identifier: (name) =>
    name.includes("${") ? refuse(name, "Spark would take part of the name for a variable") : delimited(name, "`"),
  literal(text) {
    const escaped = wellFormed(text).replace(/['\\]/g, "\\$&");
    return `'${escaped.replace(/[$\p{Cc}]/gu, (character) => `\\u${hexOf(character)}`)}'`;
  },
  without: (text, pattern) => `regexp_replace(${text}, ${pattern}, '')`,
  median: (value) => `percentile(${value}, 0.5e0)`,
  // Stage by stage, the copy would grow until planning never ended. No filter passes a nondeterministic function.
  fenced: (value) => `CASE WHEN spark_partition_id() >= 0 THEN ${value} END`,
  textType: "STRING",
  infinity: "CAST('Infinity' AS DOUBLE)",
  fail: "raise_error",
  isNaN: "isnan",
  matches: "regexp_like",
};

const trino: Dialect = {
  identifier: (name) => delimited(name, '"'),
  literal(text) {
    const plain = enclose(text, "'");
    return /\p{Cc}/u.test(text) ? `U&${plain.replace(/[\\\p{Cc}]/gu, (character) => `\\${hexOf(character)}`)}` : plain;
  },
  without: (text, pattern) => `regexp_replace(${text}, ${pattern}, '')`,
  median: undefined,
  // A cast gives 25 as "2.5E1".
  shown: (value) => `format('%s', ${value})`,
  textType: "VARCHAR",
  infinity: "infinity()",
  fail: "fail",
  isNaN: "is_nan",
  matches: "regexp_like",
};

export const DIALECTS = { duckdb, spark, trino };
