/** Reads Arrow's record batches as groups. */
import { type ArrowData, type ArrowType, arrowDecoding, arrowValues } from "./arrow-values.js";
import { type DecodedField, decodeColumn, decodedField, requireDistinct } from "./decoding.js";
import { damaged } from "./format.js";
import { type Group, joined, type ReadContext } from "./group.js";
import { missing } from "./peer.js";
import { readFieldMetadata } from "./unit-metadata.js";

interface ArrowSchema {
  readonly fields: readonly {
    readonly name: string | null;
    readonly type: ArrowType;
    readonly metadata: ReadonlyMap<string, string>;
  }[];
}

interface RecordBatch {
  readonly numRows: number;
  readonly data: { readonly children: readonly unknown[] };
}

/** An apache-arrow `Table`, or an open reader. */
export interface RecordBatches {
  readonly schema: ArrowSchema;
  readonly batches: Iterable<RecordBatch> | AsyncIterable<RecordBatch>;
}

function fieldsOf({ fields }: ArrowSchema, context: ReadContext): DecodedField[] {
  const named = fields.map(({ name, type, metadata }) => ({ name: name ?? "", type, metadata }));
  requireDistinct(named.map(({ name }) => name));
  return named.map(({ name, type, metadata }) =>
    decodedField(name, arrowDecoding(type, name), readFieldMetadata(metadata, name), context),
  );
}

/** The first group is empty, so that there is always one. */
export async function* batchGroups({ schema, batches }: RecordBatches, context: ReadContext): AsyncGenerator<Group> {
  try {
    const fields = fieldsOf(schema, context);
    yield joined(fields, []);
    let before = 0;
    for await (const { numRows: size, data } of batches) {
      const columns = fields.map((field, index) =>
        decodeColumn(field, size, arrowValues(data.children[index] as ArrowData), before, context),
      );
      yield { fields, size, columns };
      before += size;
    }
  } catch (error) {
    throw damaged("arrow", error);
  }
}

export async function* arrowGroups(messages: AsyncIterable<Uint8Array>, context: ReadContext): AsyncGenerator<Group> {
  const { RecordBatchReader } = await import("apache-arrow").catch(missing("apache-arrow"));
  // What the source throws goes around apache-arrow, so that it is never taken for a fault of the data.
  const failures: unknown[] = [];
  async function* source() {
    try {
      yield* messages;
    } catch (error) {
      failures.push(error);
    }
  }
  try {
    const reader = await (await RecordBatchReader.from(source())).open();
    yield* batchGroups({ schema: reader.schema, batches: reader }, context);
  } catch (error) {
    failures.push(damaged("arrow", error));
  }
  if (failures.length > 0) throw failures[0];
}
