/** Arrow's schema message. The slots and numbers are those of Message.fbs and Schema.fbs, in Arrow's specification. */
import type { ColumnType } from "../columns.js";
import { concatenated, viewOf } from "./bytes.js";
import { type BorrowedNode, FlatTable, type TableNode, writeFlatbuffer } from "./flatbuffer.js";
import type { Field } from "./group.js";
import { fieldMetadata } from "./unit-metadata.js";

export const MESSAGE = { version: 0, headerType: 1, header: 2, bodyLength: 3, metadata: 4 } as const;
export const HEADER = { schema: 1, dictionaryBatch: 2, recordBatch: 3 } as const;
export const SCHEMA = { endianness: 0, fields: 1, metadata: 2 } as const;
export const FIELD = { name: 0, children: 5, metadata: 6 } as const;

/** What a message starts with, before the length of its metadata. */
export const CONTINUATION = -1;
const METADATA_V5 = 4;

/** Each type's member of the union `Type`, and that member's fields. */
const TYPES: { readonly [Type in ColumnType]: readonly [member: number, ...slots: (number | string)[]] } = {
  float64: [3, 2],
  float32: [3, 1],
  text: [5],
  date: [10, 1, "UTC"],
  boolean: [6],
  bigint: [2, 64, 1],
};

/** A message's metadata, with the prefix that it has in a stream. */
export function framed(metadata: Uint8Array): Uint8Array {
  const prefix = new Uint8Array(8);
  viewOf(prefix).setInt32(0, CONTINUATION, true);
  viewOf(prefix).setInt32(4, metadata.length, true);
  return concatenated([prefix, metadata]);
}

/** The metadata of a message, without its prefix. Before Arrow 0.15 that had no continuation marker. */
export function unframed(message: Uint8Array): Uint8Array {
  const start = viewOf(message).getInt32(0, true) === CONTINUATION ? 8 : 4;
  return message.subarray(start, start + viewOf(message).getUint32(start - 4, true));
}

export function schemaMessage(schema: TableNode | BorrowedNode, version: number = METADATA_V5): Uint8Array {
  return writeFlatbuffer({ slots: [version, HEADER.schema, schema] });
}

export function writeSchema(fields: readonly Field[]): Uint8Array {
  const nodes = fields.map((field): TableNode => {
    const [member, ...slots] = TYPES[field.type];
    const metadata = [...fieldMetadata(field)].map((pair) => ({ slots: pair }));
    const nullable = 1;
    return { slots: [field.name, nullable, member, { slots }, undefined, [], metadata] };
  });
  return framed(schemaMessage({ slots: [undefined, nodes] }));
}

export function pairsOf(table: FlatTable, slot: number): Map<string, string> {
  return new Map(table.tables(slot).map((pair) => [pair.text(0), pair.text(1)]));
}

/** Each field's name and metadata. */
export function readSchema(message: Uint8Array): [name: string, metadata: Map<string, string>][] {
  const root = new FlatTable(unframed(message));
  const schema = root.table(MESSAGE.header);
  if (!schema || root.byte(MESSAGE.headerType) !== HEADER.schema) throw new Error("expected a schema");
  return schema.tables(SCHEMA.fields).map((field) => [field.text(FIELD.name), pairsOf(field, FIELD.metadata)]);
}
