/** Lays a query out in stages, each of which adds columns to the one before. */

/** A condition and its result. A branch that is not wanted is falsy. */
export type Branch = readonly [condition: string, result: string] | false | undefined;

/** The result of the first branch whose condition holds. */
export function firstOf(branches: readonly Branch[], otherwise = "NULL"): string {
  const cases = branches.flatMap((branch) => (branch ? [`WHEN ${branch[0]} THEN ${branch[1]}`] : []));
  if (!cases.length) return otherwise;
  const lines = otherwise === "NULL" ? cases : [...cases, `ELSE ${otherwise}`];
  return cases.length > 1 ? `CASE\n      ${lines.join("\n      ")}\n    END` : `CASE ${lines.join(" ")} END`;
}

/** Only the first stage sees the table's columns, and only the last SELECT has the fields' names, so none can clash. */
export class Query {
  readonly #stages: string[][] = [];

  add(stage: number, column: string): void {
    this.#stages[stage] ??= [];
    this.#stages[stage].push(column);
  }

  /** `table` and `outputs` are SQL. */
  write(table: string, outputs: readonly string[], conditions: readonly string[]): string {
    // A stage must not hide the table.
    const prefix = /stage\d/i.test(table) ? "step" : "stage";
    const stages = this.#stages.map((columns, index) => {
      const [selected, from] = index ? [["*", ...columns], prefix + index] : [columns, `${table} AS source`];
      return `${prefix}${index + 1} AS (\n  SELECT\n    ${selected.join(",\n    ")}\n  FROM ${from}\n)`;
    });
    const where = conditions.length ? `\nWHERE ${conditions.join(" AND ")}` : "";
    return `WITH ${stages.join(", ")}\nSELECT\n  ${outputs.join(",\n  ")}\nFROM ${prefix}${stages.length}${where}`;
  }
}
