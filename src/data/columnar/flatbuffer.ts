/** As much of FlatBuffers as Arrow's schemas take. Parquet holds such a schema, and must not need apache-arrow. */
import { viewOf } from "./bytes.js";

/** A table's fields by slot. A number is a scalar of at most 32 bits, and not negative. */
export interface TableNode {
  readonly slots: readonly (Node | number | undefined)[];
}

/** A table within the bytes of another buffer. */
export interface BorrowedNode {
  readonly bytes: Uint8Array;
  readonly position: number;
}

type Node = TableNode | BorrowedNode | string | readonly TableNode[];

/** Gives a multiple of 8 bytes. Offsets point forward, so each node is written before its children. */
export function writeFlatbuffer(root: TableNode): Uint8Array {
  const out: number[] = [];
  const put = (at: number, value: number, size = 4) => {
    for (let byte = 0; byte < size; byte++) out[at + byte] = (value >>> (8 * byte)) & 0xff;
  };
  const push = (value: number, size = 4) => put(out.length, value, size);
  const align = (size: number) => {
    while (out.length % size) out.push(0);
  };
  const link = (at: number, node: Node) => put(at, write(node) - at);

  function writeTable({ slots }: TableNode): number {
    const vtable = out.length;
    push(4 + 2 * slots.length, 2);
    push(4 + 4 * slots.length, 2);
    for (const [slot, value] of slots.entries()) push(value === undefined ? 0 : 4 + 4 * slot, 2);
    align(4);
    const start = out.length;
    push(start - vtable);
    for (const value of slots) push(typeof value === "number" ? value : 0);
    for (const [slot, value] of slots.entries()) {
      if (value !== undefined && typeof value !== "number") link(start + 4 + 4 * slot, value);
    }
    return start;
  }

  function write(node: Node): number {
    align(8);
    const start = out.length;
    if (typeof node === "string") {
      const bytes = new TextEncoder().encode(node);
      push(bytes.length);
      for (const byte of bytes) out.push(byte);
      out.push(0);
      return start;
    }
    if ("slots" in node) return writeTable(node);
    if ("bytes" in node) {
      for (const byte of node.bytes) out.push(byte);
      return start + node.position;
    }
    push(node.length);
    for (const _ of node) push(0);
    for (const [index, table] of node.entries()) link(start + 4 + 4 * index, table);
    return start;
  }

  push(0);
  link(0, root);
  align(8);
  return Uint8Array.from(out);
}

/** Reads a table. Whatever points outside the buffer throws. */
export class FlatTable implements BorrowedNode {
  readonly #view: DataView;

  /** With no position, the buffer's root. */
  constructor(
    readonly bytes: Uint8Array,
    readonly position: number = viewOf(bytes).getUint32(0, true),
  ) {
    this.#view = viewOf(bytes);
  }

  /** Where the vtable holds a slot's offset. */
  #entry(slot: number): number | undefined {
    const vtable = this.position - this.#view.getInt32(this.position, true);
    const entry = 4 + 2 * slot;
    return entry < this.#view.getInt16(vtable, true) ? vtable + entry : undefined;
  }

  #place(slot: number): number | undefined {
    const entry = this.#entry(slot);
    const offset = entry === undefined ? 0 : this.#view.getInt16(entry, true);
    return offset ? this.position + offset : undefined;
  }

  #follow(place: number): number {
    const offset = this.#view.getInt32(place, true);
    if (offset <= 0) throw new RangeError("an offset points backward");
    return place + offset;
  }

  #vector(slot: number, itemSize: number): { start: number; length: number } {
    const place = this.#place(slot);
    if (place === undefined) return { start: 0, length: 0 };
    const start = this.#follow(place) + 4;
    const length = this.#view.getUint32(start - 4, true);
    if (start + length * itemSize > this.bytes.length) throw new RangeError("a list is longer than its message");
    return { start, length };
  }

  byte(slot: number): number {
    const place = this.#place(slot);
    return place === undefined ? 0 : this.#view.getUint8(place);
  }

  long(slot: number): number {
    const place = this.#place(slot);
    return place === undefined ? 0 : Number(this.#view.getBigInt64(place, true));
  }

  /** Does nothing to a field that is absent. */
  setLong(slot: number, value: number): void {
    const place = this.#place(slot);
    if (place !== undefined) this.#view.setBigInt64(place, BigInt(value), true);
  }

  /** Also from any other table that shares this one's vtable. */
  remove(slot: number): void {
    const entry = this.#entry(slot);
    if (entry !== undefined) this.#view.setInt16(entry, 0, true);
  }

  text(slot: number): string {
    const { start, length } = this.#vector(slot, 1);
    return new TextDecoder().decode(this.bytes.subarray(start, start + length));
  }

  table(slot: number): FlatTable | undefined {
    const place = this.#place(slot);
    return place === undefined ? undefined : new FlatTable(this.bytes, this.#follow(place));
  }

  tables(slot: number): FlatTable[] {
    const { start, length } = this.#vector(slot, 4);
    return Array.from({ length }, (_, index) => new FlatTable(this.bytes, this.#follow(start + 4 * index)));
  }

  structs(slot: number, size: number): DataView[] {
    const { start, length } = this.#vector(slot, size);
    const { buffer, byteOffset } = this.bytes;
    return Array.from({ length }, (_, index) => new DataView(buffer, byteOffset + start + size * index, size));
  }
}
