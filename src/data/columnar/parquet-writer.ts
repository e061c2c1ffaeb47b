/** Writes groups as the row groups of a Parquet file. */
import type { SchemaElement } from "hyparquet-writer";
import type { Cells, ColumnType } from "../columns.js";
import type { Encoder, Field } from "./group.js";
import { writeUnits } from "./parquet-units.js";
import { missing } from "./peer.js";

const ELEMENTS: { readonly [Type in ColumnType]: Omit<SchemaElement, "name"> } = {
  float64: { type: "DOUBLE" },
  float32: { type: "FLOAT" },
  text: { type: "BYTE_ARRAY", converted_type: "UTF8", logical_type: { type: "STRING" } },
  date: {
    type: "INT64",
    converted_type: "TIMESTAMP_MILLIS",
    logical_type: { type: "TIMESTAMP", isAdjustedToUTC: true, unit: "MILLIS" },
  },
  boolean: { type: "BOOLEAN" },
  bigint: { type: "INT64" },
};

function sourceOf(name: string, cells: Cells) {
  if (!ArrayBuffer.isView(cells)) return { name, data: cells as unknown[] };
  const data = new Array<number | null>(cells.length);
  let hasNegativeZero = false;
  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row] as number;
    data[row] = Number.isNaN(cell) ? null : cell;
    hasNegativeZero ||= Object.is(cell, -0);
  }
  // The writer's dictionary is a Map, to which -0 is 0.
  return { name, data, ...(hasNegativeZero && { encoding: "PLAIN" as const }) };
}

export async function parquetEncoder(): Promise<(fields: readonly Field[]) => Encoder> {
  const { ByteWriter, ParquetWriter } = await import("hyparquet-writer").catch(missing("hyparquet-writer"));
  return (fields) => {
    const schema: SchemaElement[] = [
      { name: "root", num_children: fields.length },
      ...fields.map(({ name, type }) => ({ name, repetition_type: "OPTIONAL" as const, ...ELEMENTS[type] })),
    ];
    const bytes = new ByteWriter();
    const writer = new ParquetWriter({ writer: bytes, schema, kvMetadata: writeUnits(fields) });
    const drain = () => {
      const written = bytes.getBytes().slice();
      // Its `offset` goes on counting from the start of the file.
      bytes.index = 0;
      return written;
    };
    return {
      add({ size, columns }) {
        writer.write({
          columnData: fields.map(({ name }, index) => sourceOf(name, columns[index] as Cells)),
          rowGroupSize: size,
        });
        // The footer waits for the end, and a least or greatest text would keep the source around it alive until then.
        for (const { meta_data } of writer.row_groups.at(-1)?.columns ?? []) {
          if (meta_data?.statistics) meta_data.statistics = structuredClone(meta_data.statistics);
        }
        return drain();
      },
      finish() {
        writer.finish();
        return drain();
      },
    };
  };
}
