/** Finds the units that a column's own cells state, or the cells of a column beside it. */
import { areAlike, type UnitRecord } from "../../core/index.js";
import { Labels, SHARED } from "../cells/labels.js";
import type { ColumnName } from "./column-name.js";
import type { Sample } from "./sample.js";
import { judge, type Setting } from "./verdict.js";

export interface CellUnits {
  /** Those of the commonest dimension, the commonest first. With none, the cells are no quantities. */
  readonly units: readonly UnitRecord[];
  /** Set if some cells are in units of another dimension. */
  readonly isMixed?: boolean;
  /** Why the cells are not taken for quantities, though they look like them. */
  readonly doubt?: string | undefined;
}

/** More spellings than this are free text. */
const MAX_LABELS = 50;

/** Reads labels as in a column that is known to convert to this unit. */
export function labelsLike(unit: UnitRecord): Labels {
  return new Labels({ unit, axiom: undefined, aliases: new Map(), fuzzy: false }, SHARED);
}

/** The units must account for half of `total` cells. */
export function unitsAmong(
  written: readonly (readonly [string, Setting])[],
  total: number,
  name: ColumnName,
): CellUnits {
  const tally = new Map<string, { label: string; setting: Setting; count: number }>();
  for (const [label, setting] of written) {
    const key = `${setting} ${label}`;
    tally.set(key, { label, setting, count: (tally.get(key)?.count ?? 0) + 1 });
  }
  const judged = [...tally.values()]
    .sort((a, b) => b.count - a.count)
    .slice(0, MAX_LABELS)
    .map((each) => ({ ...each, verdict: judge(each.label, name, each.setting) }));
  const certain = judged.flatMap(({ verdict }) => (verdict.type === "unit" ? [verdict.unit] : []));
  const anchor = certain.find((unit) => name.speaksFor(unit)) ?? certain[0];
  if (!anchor) {
    const [{ verdict, count = 0 } = {}] = judged;
    const isUnitLike = verdict?.type === "doubtful" || verdict?.type === "misspelled";
    return { units: [], doubt: isUnitLike && count * 2 >= total ? verdict.why : undefined };
  }
  const labels = labelsLike(anchor);
  const units = new Set<UnitRecord>();
  let accounted = 0;
  for (const { label, verdict, count } of judged) {
    const known = verdict.type === "unit" ? verdict : labels.read(label);
    if (!("unit" in known) || typeof known.unit === "function") continue;
    // Beside "cm", "m" is certain. Nothing makes "ton" so.
    if (verdict.type === "doubtful" && /^(?:tons?|cal|calories|gr|mt|mil)$/i.test(label))
      return { units: [], doubt: verdict.why };
    accounted += count;
    if (areAlike(known.unit.dimension, anchor.dimension)) units.add(known.unit);
  }
  if (accounted * 2 < total) return { units: [], doubt: "only some of its cells state a unit" };
  const isMixed = certain.some((unit) => !areAlike(unit.dimension, anchor.dimension));
  // Such as "5 N" and "10 S".
  if (isMixed && !name.speaksFor(anchor) && judged.every(({ label }) => /^[A-Z]$/.test(label)))
    return { units: [], doubt: "the letters after its numbers may be no units" };
  return { units: [...units], isMixed };
}

export function unitsInCells({ texts, numbered }: Sample, name: ColumnName): CellUnits {
  const labelled = numbered.filter(({ label }) => /^[\p{L}°%‰℃℉˚'"′″]/u.test(label));
  const areDecades = name.has(/\b(?:age|period|era)\b/) && labelled.every(({ text }) => /^\d+0s$/.test(text));
  const areCodes = name.measuresNothing && labelled.some(({ label, isAttached }) => isAttached && label !== "%");
  const areHours = labelled.every(({ text }) => /^(?:0?\d|1[0-2])(?:\.[0-5]\d)? ?[ap]m$/i.test(text));
  if (areDecades || areCodes || areHours) return { units: [] };
  const written = labelled.map(({ label, isAttached }) => [label, isAttached ? "attached" : "reserved"] as const);
  const found = unitsAmong(written, texts.length, name);
  // A remark such as "2 days" among others is not worth a warning.
  return found.units.length || numbered.length * 2 >= texts.length ? found : { units: [] };
}
