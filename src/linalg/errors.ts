import { MeasurandError } from "../core/index.js";

/** A matrix is singular or short of full rank, or so near to it that no digit of a solution could be trusted. */
export class SingularMatrixError extends MeasurandError {
  override readonly name = "SingularMatrixError";
  override readonly code = "SINGULAR_MATRIX";
}
