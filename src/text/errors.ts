import { MeasurandError } from "../core/errors.js";

/** Text is not a unit, a quantity or a dimension. */
export class ParseError extends MeasurandError {
  override readonly name: string = "ParseError";
  override readonly code: string = "PARSE";

  constructor(
    message: string,
    /** Where in the text the trouble starts, from 0. */
    readonly position: number,
  ) {
    super(message);
  }
}

/** No unit or dimension has this spelling. */
export class UnknownUnitError extends ParseError {
  override readonly name = "UnknownUnitError";
  override readonly code = "UNKNOWN_UNIT";

  constructor(
    message: string,
    position: number,
    /** The nearest spellings, best first. */
    readonly suggestions: readonly string[],
  ) {
    super(message, position);
  }
}

/** A spelling has several meanings, and nothing says which. */
export class AmbiguousUnitError extends MeasurandError {
  override readonly name = "AmbiguousUnitError";
  override readonly code = "AMBIGUOUS_UNIT";

  constructor(
    message: string,
    /** The symbols of the units that it could mean. */
    readonly candidates: readonly string[],
  ) {
    super(message);
  }
}

/** A unit or dimension cannot be defined, most often because its name is taken. */
export class DefinitionError extends MeasurandError {
  override readonly name = "DefinitionError";
  override readonly code = "DEFINITION";
}
