"""Reads a table from standard input, and writes it again with a codec, or with none given describes it as JSON."""
import json
import sys

import pyarrow as pa
import pyarrow.parquet as pq

form, *codec = sys.argv[1:]
source = pa.BufferReader(sys.stdin.buffer.read())
table = pq.ParquetFile(source).read() if form == "parquet" else pa.ipc.open_file(source).read_all()
table.validate(full=True)


def described(field):
    unit = json.loads((field.metadata or {}).get(b"measurand", "{}")).get("unit")
    return [str(field.type), unit, [str(value) for value in table[field.name].to_pylist()]]


if not codec:
    print(json.dumps({field.name: described(field) for field in table.schema}))
    sys.exit()

sink = pa.BufferOutputStream()
if form == "parquet":
    pq.write_table(table, sink, compression=codec[0])
else:
    options = pa.ipc.IpcWriteOptions(compression=None if codec[0] == "none" else codec[0])
    with pa.ipc.new_file(sink, table.schema, options=options) as writer:
        writer.write_table(table)
sys.stdout.buffer.write(sink.getvalue())
