import type { UnitRecord } from "./unit-record.js";

interface Entry<T> {
  readonly left: UnitRecord;
  readonly right: UnitRecord;
  readonly result: T;
}

const SLOTS = 1024;

/**
 * Remembers a function of two units. A look-up is one array read, at a slot found from the units' ids.
 * Pairs that share a slot wait in a map behind it, which is emptied when full, so that memory is bounded.
 */
export class PairCache<T> {
  private readonly slots: (Entry<T> | undefined)[] = new Array(SLOTS).fill(undefined);
  private readonly overflow = new Map<string, Entry<T>>();

  constructor(private readonly compute: (left: UnitRecord, right: UnitRecord, action: string) => T) {}

  /** `action` words the error, if there is one. */
  get(left: UnitRecord, right: UnitRecord, action: string): T {
    const slot = (left.id * 97 + right.id) & (SLOTS - 1);
    const entry = this.slots[slot];
    return entry !== undefined && entry.left === left && entry.right === right
      ? entry.result
      : this.fill(slot, left, right, action);
  }

  private fill(slot: number, left: UnitRecord, right: UnitRecord, action: string): T {
    const key = `${left.id} ${right.id}`;
    const entry = this.overflow.get(key) ?? { left, right, result: this.compute(left, right, action) };
    if (this.overflow.size >= 4 * SLOTS) this.overflow.clear();
    this.overflow.set(key, entry);
    this.slots[slot] = entry;
    return entry.result;
  }
}
