/** Prints tables and verdicts. */

/** Three significant digits, or every digit of a larger whole part. */
export function figure(value: number): string {
  return value.toLocaleString("en-US", value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 });
}

/** The first column is set left, and the others right. */
export function printTable(title: string, header: readonly string[], rows: readonly (string | number)[][]): void {
  const lines = [header, ...rows.map((row) => row.map((cell) => (typeof cell === "number" ? figure(cell) : cell)))];
  const width = (column: number) => Math.max(...lines.map((line) => line[column]?.length ?? 0));
  console.log(`\n${title}`);
  for (const line of lines) {
    const cells = line.map((cell, column) => (column === 0 ? cell.padEnd(width(0)) : cell.padStart(width(column))));
    console.log(`  ${cells.join("   ")}`);
  }
}

export function printBudget(what: string, value: number, relation: "≤" | "<" | "≥", limit: number): void {
  const met = { "≤": value <= limit, "<": value < limit, "≥": value >= limit }[relation];
  console.log(`  ${met ? "met   " : "MISSED"} ${what}: ${figure(value)} (budget ${relation} ${figure(limit)})`);
}
