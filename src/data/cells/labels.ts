/** Works out which unit a label means, in a column whose dimension is known. */
import {
  areAlike,
  conversions,
  type QuantityRecord,
  quote,
  remember,
  stepOf,
  type UnitRecord,
  unitRecord,
} from "../../core/index.js";
import {
  DimensionMismatchError,
  MeasurandError,
  PressurePoint,
  parse,
  ScaleError,
  TemperaturePoint,
  UnknownUnitError,
  unit,
} from "../../index.js";
import type { AxiomFace, QuantityField } from "../field-record.js";

/** A registry, as text from outside meets it. */
export interface Lookup {
  unit(text: string): unknown;
  parse(text: string, dimension?: unknown): unknown;
}

export const SHARED: Lookup = { unit, parse } as Lookup;

/** A unit that readings are in, and the way from it to the field's. */
export interface Known {
  readonly unit: UnitRecord | AxiomFace;
  /** An axiom has none: its readings wait for their context. */
  readonly convert: ((reading: number) => number) | undefined;
  /** Set if the label was misspelled. */
  readonly correction?: string;
  readonly reason?: undefined;
}

/** Why a cell has no value. */
export interface Fault {
  readonly reason: "unreadable" | "dimension";
  readonly message: string;
  readonly cause?: unknown;
}

/** The library's own errors are faults of the cell. Any other is a bug, and goes on up. */
export function faultOf(error: unknown): Fault {
  if (!(error instanceof MeasurandError)) throw error;
  const isMismatch = error instanceof DimensionMismatchError || error instanceof ScaleError;
  const message = error.message.replace(/^Cannot (?:read the text|convert): /, "");
  return { reason: isMismatch ? "dimension" : "unreadable", message, cause: error };
}

/** Two letters are one slip away from too many units. */
const MIN_FUZZY_LENGTH = 3;

export class Labels {
  readonly #known = new Map<string, Known | Fault>();

  constructor(
    private readonly field: Pick<QuantityField, "unit" | "axiom" | "aliases" | "fuzzy">,
    private readonly lookup: Lookup,
  ) {}

  /** What a trimmed label means. */
  read(label: string): Known | Fault {
    return this.#known.get(label) ?? remember(this.#known, [...label].join(""), this.#workOut(label));
  }

  of(from: UnitRecord | AxiomFace): Known | Fault {
    if (typeof from === "function") return { unit: from, convert: undefined };
    try {
      return { unit: from, convert: conversions.get(from, this.field.unit, "convert").float };
    } catch (error) {
      return faultOf(error);
    }
  }

  /** Reads text such as "5 ft 11 in", or throws. Its unit is as it was written. */
  parse(text: string): QuantityRecord {
    const { dimension, role } = this.field.unit;
    // These two leave a point on its own scale.
    const wide = [TemperaturePoint, PressurePoint].find(({ signature }) => signature === dimension.signature);
    const asked = wide && !dimension.kind && role !== "level" ? wide : dimension;
    return this.lookup.parse(text, asked) as QuantityRecord;
  }

  /** In a column of differences, "°C" is a step of one degree. */
  written(record: UnitRecord): Known | Fault {
    return this.of(this.field.unit.role === "difference" && record.role === "point" ? stepOf(record) : record);
  }

  #workOut(label: string): Known | Fault {
    const { aliases, axiom } = this.field;
    const meant = aliases.get(label) ?? label;
    if (typeof meant !== "string") return this.of(meant);
    if (axiom && meant === axiom.symbol) return this.of(axiom);
    const found = this.#spelled(meant);
    return found.reason && this.field.fuzzy ? (this.#nearest(meant, found.cause) ?? found) : found;
  }

  #spelled(label: string): Known | Fault {
    let refusal: unknown;
    try {
      const plain = unitRecord(this.lookup.unit(label), "read a label");
      const found = this.written(plain);
      if (!found.reason || areAlike(plain.dimension, this.field.unit.dimension)) return found;
      refusal = found.cause;
    } catch (error) {
      refusal = error;
    }
    try {
      // Only the dimension can call up a doubtful reading, as it does the °C of "C".
      const { value, record } = this.parse(`1 ${label}`);
      if (value === 1) return this.written(record);
    } catch {
      // The first refusal speaks of the label alone.
    }
    return faultOf(refusal);
  }

  #nearest(label: string, error: unknown): Known | undefined {
    if (!(error instanceof UnknownUnitError)) return undefined;
    const word = /^[\p{L}°]*/u.exec(label.slice(error.position))?.[0] ?? "";
    if (word.length < MIN_FUZZY_LENGTH) return undefined;
    const [best, ...others] = error.suggestions.flatMap((suggestion) => {
      const spelling = label.slice(0, error.position) + suggestion + label.slice(error.position + word.length);
      const found = this.#spelled(spelling);
      return found.reason ? [] : [{ ...found, correction: `${quote(label)} is taken for ${quote(spelling)}` }];
    });
    return best && others.every((other) => areSame(best, other)) ? best : undefined;
  }
}

/** Whether a reading means the same in both. */
export function areSame(a: Known, b: Known): boolean {
  if (!a.convert || !b.convert) return a.unit === b.unit;
  return a.convert(1) === b.convert(1) && a.convert(2) === b.convert(2);
}
