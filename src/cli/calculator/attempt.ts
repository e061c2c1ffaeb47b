/** Tries a reading that the library may refuse. */
import { MeasurandError } from "../../index.js";

export type Attempt<T> = { value: T; error?: undefined } | { value?: undefined; error: MeasurandError };

export function attempt<T>(work: () => T): Attempt<T> {
  try {
    return { value: work() };
  } catch (error) {
    if (error instanceof MeasurandError) return { error };
    throw error;
  }
}
