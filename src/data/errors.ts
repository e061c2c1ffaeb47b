import { quote } from "../core/index.js";
import { MeasurandError } from "../index.js";

/** Where in a source something is. A fault of the whole source has no place. */
export interface Place {
  readonly line?: number | undefined;
  readonly column?: string | undefined;
}

export function spellPlace({ line, column }: Place): string {
  const parts = [line !== undefined && `line ${line}`, column !== undefined && `column ${quote(column)}`];
  return parts.filter(Boolean).join(", ");
}

/** A file or table cannot be read as it stands. `cause` holds the error that a cell gave, if there was one. */
export class DataError extends MeasurandError {
  override readonly name = "DataError";
  override readonly code = "DATA";
  /** Counted from 1: a file's line, or else the number of a row. */
  readonly line: number | undefined;
  /** The column's header. */
  readonly column: string | undefined;

  constructor(problem: string, place: Place = {}, options?: ErrorOptions) {
    super(`Cannot read ${spellPlace(place) || "the data"}: ${problem}`, options);
    this.line = place.line;
    this.column = place.column;
  }
}
