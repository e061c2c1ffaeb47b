import { MeasurandError } from "../core/index.js";

/** A quantity is not in the unit that a guard asks for, or fails a validator. */
export class ValidationError extends MeasurandError {
  override readonly name = "ValidationError";
  override readonly code = "VALIDATION";

  constructor(
    message: string,
    /** The clause that failed, as the message words it. */
    readonly clause: string,
    /** Where in an array the first value that failed is, with an index for each axis. */
    readonly index: readonly number[] | undefined,
  ) {
    super(message);
  }
}

/** No implementation takes the arguments, none of those that do is the most specific, or one is registered twice. */
export class DispatchError extends MeasurandError {
  override readonly name = "DispatchError";
  override readonly code = "DISPATCH";

  constructor(
    message: string,
    /** The parameters of each implementation in question. */
    readonly candidates: readonly string[],
  ) {
    super(message);
  }
}
