/** Writes groups as the record batches of an Arrow IPC file. */
import type { Data, DataType, Schema } from "apache-arrow";
import { LimitError } from "../../index.js";
import type { Cells, ColumnType } from "../columns.js";
import { concatenated } from "./bytes.js";
import type { Encoder, Field } from "./group.js";
import { missing } from "./peer.js";
import { fieldMetadata } from "./unit-metadata.js";

const MAGIC_SIZE = 8;
const MAX_TEXT_BYTES = 2 ** 31 - 1;

function bitmap(cells: Cells, isSet: (cell: unknown) => boolean): { bits: Uint8Array; clear: number } {
  const bits = new Uint8Array(Math.ceil(cells.length / 8));
  let clear = 0;
  for (let row = 0; row < cells.length; row++) {
    if (isSet(cells[row])) bits[row >> 3] = (bits[row >> 3] as number) | (1 << (row & 7));
    else clear++;
  }
  return { bits, clear };
}

function textBuffers(cells: readonly (string | null)[]): object {
  // A UTF-16 code unit takes at most three bytes.
  const room = 3 * cells.reduce((length, cell) => length + (cell?.length ?? 0), 0);
  if (room > MAX_TEXT_BYTES) throw new LimitError("Cannot write Arrow: a column has over 2 GB of text in one batch");
  const data = new Uint8Array(room);
  const valueOffsets = new Int32Array(cells.length + 1);
  const encoder = new TextEncoder();
  let end = 0;
  for (const [row, cell] of cells.entries()) {
    if (cell) end += encoder.encodeInto(cell, data.subarray(end)).written;
    valueOffsets[row + 1] = end;
  }
  return { data: data.subarray(0, end), valueOffsets };
}

function buffersOf(type: ColumnType, cells: Cells): object {
  switch (type) {
    case "text":
      return textBuffers(cells as (string | null)[]);
    case "boolean":
      return { data: bitmap(cells, Boolean).bits };
    case "date":
      return { data: BigInt64Array.from(cells as (Date | null)[], (date) => BigInt(date?.getTime() ?? 0)) };
    case "bigint":
      return { data: BigInt64Array.from(cells as (bigint | null)[], (whole) => whole ?? 0n) };
    default:
      return { data: cells };
  }
}

export async function arrowEncoder(): Promise<(fields: readonly Field[]) => Encoder> {
  const arrow = await import("apache-arrow").catch(missing("apache-arrow"));
  const types: { readonly [Type in ColumnType]: DataType } = {
    float64: new arrow.Float64(),
    float32: new arrow.Float32(),
    text: new arrow.Utf8(),
    date: new arrow.TimestampMillisecond("UTC"),
    boolean: new arrow.Bool(),
    bigint: new arrow.Int64(),
  };

  function dataOf(type: ColumnType, cells: Cells): Data {
    const { bits: nullBitmap, clear: nullCount } = bitmap(cells, (cell) => cell !== null && !Number.isNaN(cell));
    return arrow.makeData({
      type: types[type],
      length: cells.length,
      nullBitmap,
      nullCount,
      ...buffersOf(type, cells),
    });
  }

  class Sink extends arrow.AsyncByteQueue {
    readonly parts: Uint8Array[] = [];

    override write(bytes: Uint8Array): void {
      this.parts.push(bytes);
    }
  }

  class FileWriter extends arrow.RecordBatchFileWriter {
    // The specification puts a schema after the magic word, for readers that take a file as a stream. apache-arrow 21 omits it.
    protected override _writeSchema(schema: Schema): this {
      super._writeSchema(schema);
      return this._position === MAGIC_SIZE ? this._writeMessage(arrow.Message.from(schema)) : this;
    }
  }

  return (fields) => {
    const schema = new arrow.Schema(
      fields.map((field) => new arrow.Field(field.name, types[field.type], true, fieldMetadata(field))),
    );
    const sink = new Sink();
    const writer = new FileWriter().reset(sink, schema);
    return {
      add({ size, columns }) {
        const children = fields.map(({ type }, index) => dataOf(type, columns[index] as Cells));
        const data = arrow.makeData({ type: new arrow.Struct(schema.fields), length: size, children });
        writer.write(new arrow.RecordBatch(schema, data));
        return concatenated(sink.parts.splice(0));
      },
      finish() {
        writer.finish();
        return concatenated(sink.parts.splice(0));
      },
    };
  };
}
