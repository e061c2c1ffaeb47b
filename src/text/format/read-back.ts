/** Asks the parser what a spelling would be read as, so that `format` writes none that means something else. */
import { ratioBetween } from "../../core/conversion.js";
import { MeasurandError } from "../../core/errors.js";
import type { UnitRecord } from "../../core/unit-record.js";
import { plainMeaning } from "../meanings.js";
import { Vocabulary } from "../vocabulary.js";

let vocabulary: Vocabulary | undefined;

/** The unit that the text spells with the catalogue alone, if it spells one. */
export function unitSpelled(text: string): UnitRecord | undefined {
  vocabulary ??= new Vocabulary();
  try {
    return plainMeaning(vocabulary.meanings(text), text);
  } catch (error) {
    if (error instanceof MeasurandError) return undefined;
    throw error;
  }
}

/** The first spelling that is read as the unit. For a user's unit, it is the first that is not read as another. */
export function firstFaithful(unit: UnitRecord, spellings: readonly string[]): string | undefined {
  return spellings.find((spelling) => {
    const read = unitSpelled(spelling);
    if (!read) return !unitSpelled(unit.symbol);
    const [top, bottom] = ratioBetween(read, unit);
    return top === bottom && read.dimension.signature === unit.dimension.signature;
  });
}
