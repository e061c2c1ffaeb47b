import { NOUN } from "../core/argument.js";
import { areAlike, unitOfDimension } from "../core/conversion.js";
import { type DimensionRecord, dimensionRecord } from "../core/dimension.js";
import { isUnitFactor } from "../core/factor.js";
import { checkOptions, isBoolean, isText } from "../core/options.js";
import { QuantityRecord, quantityOf } from "../core/quantity.js";
import { isUnit, typedUnit, unitRecord } from "../core/unit.js";
import type { UnitRecord } from "../core/unit-record.js";
import { readValue } from "../core/value.js";
import { catalogueLexicon } from "./catalogue.js";
import { Converter } from "./convert.js";
import { addBaseDimension, addDerivedDimension, addUnit } from "./definitions.js";
import { readJSON } from "./json.js";
import { plainMeaning } from "./meanings.js";
import { type ParseOptions, readQuantity } from "./quantity-text.js";
import { normalize } from "./source.js";
import { Vocabulary } from "./vocabulary.js";

const PARSE_CHECKS = { locale: isText, exact: isBoolean };
const NO_OPTIONS: ParseOptions = {};

/** What a `Registry` is at run time. */
export class RegistryRecord {
  readonly vocabulary: Vocabulary = new Vocabulary();
  private converter = new Converter(this.vocabulary);

  private record(text: unknown): UnitRecord {
    const normal = normalize(text, "unit");
    return plainMeaning(this.vocabulary.meanings(normal), normal);
  }

  private named(dimension: unknown): DimensionRecord {
    return typeof dimension === "string" ? this.dimension(dimension) : dimensionRecord(dimension, "look up units");
  }

  unit(text: unknown): unknown {
    return typedUnit(this.record(text));
  }

  quantity(value: unknown, text: unknown): QuantityRecord {
    const record = this.record(text);
    return quantityOf(readValue(value, record.symbol), record);
  }

  parse(text: unknown, second?: unknown, third?: unknown): QuantityRecord {
    const isOptions = typeof second === "object" && second !== null && !(NOUN in second) && third === undefined;
    const dimension = isOptions || second === undefined ? undefined : dimensionRecord(second, "read the text");
    const options = isOptions ? second : third;
    return readQuantity(
      this.vocabulary,
      text,
      dimension,
      options === undefined ? NO_OPTIONS : checkOptions<ParseOptions>(options, PARSE_CHECKS),
    );
  }

  convert(value: unknown, unit?: unknown): unknown {
    return this.converter.start(value, unit);
  }

  fromJSON(json: unknown, dimension?: unknown, holds?: unknown): QuantityRecord {
    return readJSON(
      this.vocabulary,
      json,
      dimension === undefined ? dimension : dimensionRecord(dimension, "read the JSON"),
      holds,
    );
  }

  dimension(text: unknown): DimensionRecord {
    return this.vocabulary.dimension(normalize(text, "dimension"));
  }

  dimensionOf(of: unknown): DimensionRecord {
    const { dimension, role } =
      of instanceof QuantityRecord
        ? of.record
        : typeof of === "string"
          ? this.record(of)
          : unitRecord(of, "find a dimension");
    const isIt = ({ signature, details }: DimensionRecord) =>
      signature === dimension.signature && details.admits === role;
    return (role === "difference" && this.dimensions().find(isIt)) || dimension;
  }

  dimensions(): DimensionRecord[] {
    return this.vocabulary.dimensions.map(({ dimension }) => dimension);
  }

  unitsIn(dimension: unknown): object[] {
    const wanted = this.named(dimension);
    const units = [...catalogueLexicon().entries, ...this.vocabulary.own.entries].map(({ unit }) => unit);
    const { admits } = wanted.details;
    return units.filter((unit) => {
      const record = unitRecord(unit, "list");
      return areAlike(record.dimension, wanted) && (!admits || record.role === admits || record.role === "plain");
    });
  }

  baseOf(dimension: unknown): unknown {
    const wanted = this.named(dimension);
    const coherent = this.unitsIn(wanted).filter((unit) => {
      const { factor, role, dimension: own } = unitRecord(unit, "list");
      return role === "plain" && own.kind === wanted.kind && isUnitFactor(factor);
    });
    return coherent[0] ?? typedUnit(unitOfDimension(wanted));
  }

  defineUnit(symbol: unknown, size: unknown, options?: unknown): unknown {
    const record = addUnit(this.vocabulary, symbol, size, options);
    this.converter = new Converter(this.vocabulary);
    return typedUnit(record);
  }

  defineDimension(name: unknown, unit: unknown, options?: unknown): unknown {
    if (isUnit(unit)) return addDerivedDimension(this.vocabulary, name, unitRecord(unit, "define a dimension"));
    const record = addBaseDimension(this.vocabulary, name, unit, options);
    this.converter = new Converter(this.vocabulary);
    return { dimension: record.dimension, unit: typedUnit(record) };
  }
}
