/** Defines a schema: checks how its fields rest on one another, and reads sources through them. */
import type { MakeSchema, ReadResult } from "../../types/data/schema.js";
import type { FileSource } from "../../types/data/table.js";
import { alternatives, InvalidArgumentError, nearestSpellings, quote, reject, typedFunction } from "../core/index.js";
import { FieldFace } from "./field.js";
import type { FieldRecord, Measured } from "./field-record.js";
import { type Plan, Reading } from "./reading.js";
import { type Fields, wholeColumnOption } from "./refine/index.js";
import { columnIn } from "./refine/linked.js";
import { Reporter } from "./report.js";
import { batchesInMemory, batchesOfFile, checkReadOptions } from "./sources.js";
import { toSQL } from "./sql/index.js";

function refuse(name: string, problem: string): never {
  throw new InvalidArgumentError(`Cannot use the field ${quote(name)}: ${problem}`);
}

/** The fields that one reads must be there, and hold what it expects. */
function checkLinks(name: string, field: FieldRecord, declared: Fields): string[] {
  if (field.type !== "quantity" && field.type !== "derived") return [];
  const needed = [...field.links.values(), ...(field.along === undefined ? [] : [field.along])];
  for (const other of needed) {
    const found = declared.get(other);
    const nearest = found ? [] : nearestSpellings(other, declared.keys());
    const advice = nearest.length ? `. Did you mean ${alternatives(nearest.map(quote))}?` : "";
    if (!found) refuse(name, `the schema has no field ${quote(other)}${advice}`);
    const isAxis = found.type === "date" && ![...field.links.values()].includes(other);
    if (!("unit" in found || isAxis)) refuse(name, `the field ${quote(other)} holds no quantities`);
  }
  const noRows = (other: string) => columnIn((declared.get(other) as Measured).unit, new Float64Array(0));
  const inputs = Object.fromEntries(Array.from(field.links, ([key, other]) => [key, noRows(other)]));
  // Each of these throws for a name or a dimension that does not fit.
  if (field.type === "derived") field.formula(inputs);
  else if (field.links.size) field.axiom?.with(inputs);
  return needed;
}

function planOf(given: unknown): Plan {
  const entries = typeof given === "object" && given && !Array.isArray(given) ? Object.entries(given) : [];
  if (!entries.length) reject("define a schema", "an object with at least one field", given);
  const declared = new Map(entries.map(([name, face]) => [name, FieldFace.recordOf(face, name)]));
  const fields = new Map<string, FieldRecord>();
  const visit = (name: string, path: readonly string[]) => {
    if (fields.has(name)) return;
    if (path.includes(name))
      refuse(name, `it rests on itself (${[...path.slice(path.indexOf(name)), name].join(" → ")})`);
    const field = declared.get(name) as FieldRecord;
    for (const other of checkLinks(name, field, declared)) visit(other, [...path, name]);
    fields.set(name, field);
  };
  for (const name of declared.keys()) visit(name, []);
  return { names: [...declared.keys()], fields };
}

function defineSchema(given: unknown): object {
  const plan = planOf(given);
  const start = (unchecked: unknown) => {
    const options = checkReadOptions(unchecked);
    const reporter = new Reporter(options.maxDetails);
    return { options, reporter, reading: new Reading(plan, options, reporter) };
  };

  function read(source: unknown, unchecked?: unknown): ReadResult<object> {
    const { options, reporter, reading } = start(unchecked);
    for (const batch of batchesInMemory(source, options, reporter)) reading.add(batch);
    return reading.take();
  }

  async function load(source: FileSource, unchecked?: unknown): Promise<ReadResult<object>> {
    const { options, reporter, reading } = start(unchecked);
    for await (const batch of batchesOfFile(source, options, reporter)) reading.add(batch);
    return reading.take();
  }

  function stream(source: FileSource, unchecked?: unknown): AsyncIterable<ReadResult<object>> {
    const { options, reporter, reading } = start(unchecked);
    for (const [name, field] of plan.fields) {
      const option = wholeColumnOption(field);
      if (option) refuse(name, `${option} needs the whole column, which a stream never holds. Use load()`);
    }
    return (async function* () {
      for await (const batch of batchesOfFile(source, options, reporter)) {
        reading.add(batch);
        yield reading.take();
      }
    })();
  }

  return Object.freeze({ read, load, stream, toSQL: (options: unknown) => toSQL(plan, options) });
}

/**
 * Says which columns a source must have, and what to make of them.
 *
 * @example
 * const Parcels = schema({ id: field(String), weight: field(Kilogram) });
 * Parcels.read("id,weight\nA1,12.5 lbs").table.weight; // [5.669904625] kg
 */
export const schema: MakeSchema = /* @__PURE__ */ typedFunction(defineSchema);
