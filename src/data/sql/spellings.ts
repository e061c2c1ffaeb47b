/** Lists the spellings of units that a query knows. What each one means is for the reader's `Labels` to say. */
import { quantityOf, typedQuantity, type UnitRecord, unitRecord } from "../../core/index.js";
import { format, type One, type Registry, unitsIn } from "../../index.js";
import { areSame, type Known, type Labels } from "../cells/labels.js";
import type { QuantityField } from "../field-record.js";

/** One unit, and the ways in which rows may write it. */
export interface Spelled {
  readonly known: Known;
  readonly spellings: string[];
}

/** The symbols that are tried in another case. A wrong guess costs a search for suggestions, so they are few. */
const SHORT = /^[a-z]{2,3}$|^°.$|^.{1,2}\/.$/i;

/** The symbols to which people add an s. */
const COUNTED = /^(?:lb|kg|oz|yd|km|gal|min|yr)$/;

function written(unit: UnitRecord, count: number, style: "ascii" | "long"): string {
  return format(typedQuantity(quantityOf(count, unit)) as One, { style }).replace(/^\d ?/, "");
}

function guessesFor(unit: UnitRecord): string[] {
  const names = [written(unit, 1, "long"), written(unit, 2, "long")].flatMap((name) => [
    name,
    name.replace(/(met|lit)er/g, "$1re"),
  ]);
  const { symbol } = unit;
  const cased = SHORT.test(symbol) ? [symbol.toLowerCase(), symbol.toUpperCase()] : [];
  const plural = COUNTED.test(symbol) ? [`${symbol}s`, `${symbol.toUpperCase()}S`] : [];
  const degrees = /^°./.test(symbol) ? [symbol.slice(1), `deg ${symbol.slice(1)}`] : [];
  return [symbol, written(unit, 1, "ascii"), symbol.replace("µ", "μ"), ...names, ...cased, ...plural, ...degrees];
}

/** Spellings of the column's own unit, or if it has none, of every unit of the field's dimension. */
export function usualSpellings(field: QuantityField, labels: Labels, own: Known | undefined, registry: unknown) {
  const list = (registry as Registry | undefined)?.unitsIn ?? unitsIn;
  const others = () => list(field.unit.dimension as never).map((unit) => unitRecord(unit, "list"));
  return (own ? [own.unit as UnitRecord] : [field.unit, ...others()]).flatMap(guessesFor).filter((guess) => {
    const meaning = labels.read(guess);
    return !meaning.reason && (!own || areSame(own, meaning));
  });
}

/** The column's own unit comes first. */
export function groupByUnit(meanings: Iterable<readonly [string, Known]>, own: Known | undefined): Spelled[] {
  // The readings that `areSame` compares. Trying each pair would take longer than all the rest.
  const keyOf = ({ convert }: Known) => `${convert?.(1)} ${convert?.(2)}`;
  const groups = new Map<string, Spelled>(own && [[keyOf(own), { known: own, spellings: [] }]]);
  for (const [spelling, known] of meanings) {
    const key = keyOf(known);
    if (!groups.get(key)?.spellings.push(spelling)) groups.set(key, { known, spellings: [spelling] });
  }
  return [...groups.values()];
}
