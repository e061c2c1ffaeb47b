/** Writes one field's part of a query. */
import { spellPlace } from "../errors.js";
import type { Dialect } from "./dialects.js";
import type { Query } from "./query.js";

/** The space that `String.prototype.trim` removes, in the syntax that RE2 and Java share. */
const SPACE = String.raw`[\s\x0B\p{Z}\x{FEFF}]+`;

const NUMERIC_TYPE = "^(u?(tiny|small|big|huge)?int(eger)?|float|real|double|decimal.*)$";

export class Steps {
  #stage = 0;

  constructor(
    private readonly query: Query,
    readonly dialect: Dialect,
    /** Starts the name of each column that is added. */
    private readonly prefix: string,
    /** The name that messages give the source column. */
    private readonly column: string,
    private readonly onError: "raise" | "coerce" | "clip",
  ) {}

  /** Adds a stage of columns, and gives their names. An expression that is `undefined` adds none. */
  next<Columns extends Record<string, string | undefined>>(columns: Columns): Columns {
    const stage = this.#stage++;
    const names = Object.entries(columns).map(([role, expression]) => {
      const name = expression && `${this.prefix}_${role}${stage + 1}`;
      if (name) this.query.add(stage, `${expression} AS ${name}`);
      return [role, name];
    });
    return Object.fromEntries(names);
  }

  /** A column of the table, as the first stage sees it. */
  source(name: string): string {
    return `source.${this.dialect.identifier(name)}`;
  }

  /** With an exponent, a number is a DOUBLE in every dialect. Without one it would be a DECIMAL. */
  number(value: number): string {
    if (value < 0) return `(-${this.number(-value)})`;
    return value === Infinity ? this.dialect.infinity : `${value}`.replace(/^[^e]+$/, "$&e0");
  }

  text(value: string): string {
    return `CAST(${value} AS ${this.dialect.textType})`;
  }

  /** Takes a value that is not NULL. */
  shown(value: string): string {
    return this.dialect.shown?.(value) ?? this.text(value);
  }

  /** NULL if nothing is left. */
  trimmed(text: string): string {
    return `nullif(${this.dialect.without(text, this.dialect.literal(`^${SPACE}|${SPACE}\\z`))}, '')`;
  }

  matches(text: string, pattern: string): string {
    return `${this.dialect.matches}(${text}, ${this.dialect.literal(pattern)})`;
  }

  isAmong(text: string, choices: Iterable<string>): string {
    return `${text} IN (${Array.from(choices, this.dialect.literal).join(", ")})`;
  }

  hasType(column: string, pattern: string): string {
    return this.matches(`lower(typeof(${column}))`, pattern);
  }

  isNumeric(column: string): string {
    return this.hasType(column, NUMERIC_TYPE);
  }

  isFinite(value: string): string {
    return `abs(${value}) < ${this.dialect.infinity}`;
  }

  /** Ends the query with an error. `got` is SQL for the value to show. */
  fail(problem: string, got?: string): string {
    const { fail, literal } = this.dialect;
    const message = `Cannot read ${spellPlace({ column: this.column })}: ${problem}`;
    return `${fail}(${got ? `${literal(`${message}, got `)} || ${this.shown(got)}` : literal(message)})`;
  }

  /** What a bad cell gives. */
  reject(problem: string, got: string): string {
    return this.onError === "raise" ? this.fail(problem, got) : "NULL";
  }
}
