/** Enters what happens to one field's cells in the report, or throws. */
import type { Reason } from "../../../types/data/table.js";
import { describe, QuantityRecord, quote } from "../../core/index.js";
import { DataError, spellPlace } from "../errors.js";
import type { Reporter } from "../report.js";

/** The rows at hand, as they stood in the source. */
export interface Origin {
  line(row: number): number;
  readonly cells: ArrayLike<unknown>;
}

export function textOf(cell: unknown): string {
  if (cell === null || cell === undefined) return "";
  if (cell instanceof Date) return cell.toJSON() ?? "Invalid Date";
  return typeof cell !== "object" || cell instanceof QuantityRecord ? String(cell).trim() : describe(cell);
}

export class Account {
  origin: Origin = { line: (row) => row + 1, cells: [] };

  constructor(
    /** The header, or the name of a derived field. */
    readonly column: string,
    private readonly onError: "raise" | "coerce" | "clip",
    private readonly reporter: Reporter,
  ) {}

  note(row: number, reason: Reason, message: () => string): void {
    const { origin } = this;
    this.reporter.note(reason, origin.line(row), this.column, () => [textOf(origin.cells[row]), message()]);
  }

  /** A cell that holds a marker of a missing value. */
  marker(row: number): void {
    this.note(row, "missing", () => "it marks a missing value");
  }

  /** A bad cell. Unless this throws, the caller does what `outcome` says. */
  reject(row: number, reason: Reason, problem: () => string, cause?: unknown, outcome = "It is left missing"): void {
    if (this.onError !== "raise") {
      this.note(row, reason, () => `${problem().replace(/[^?]$/, "$&.")} ${outcome}`);
      return;
    }
    const [text, message] = [textOf(this.origin.cells[row]), problem()];
    this.refuse(row, !text || message.includes(quote(text)) ? message : `in ${quote(text)}, ${message}`, cause);
  }

  refuse(row: number, problem: string, cause?: unknown): never {
    const place = { line: this.origin.line(row), column: this.column };
    throw new DataError(problem, place, cause === undefined ? undefined : { cause });
  }

  warn(row: number, message: string): void {
    this.reporter.warn(`In ${spellPlace({ line: this.origin.line(row), column: this.column })}, ${message}`);
  }
}
