/** Steps between neighbouring floats. */

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The greatest double below a finite `x`. */
export function doubleBelow(x: number): number {
  if (!x) return -Number.MIN_VALUE;
  bits.setFloat64(0, x);
  bits.setBigInt64(0, bits.getBigInt64(0) + (x > 0 ? -1n : 1n));
  return bits.getFloat64(0);
}

/** The greatest Float32 that is at most `x`. */
export function float32Floor(x: number): number {
  const nearest = Math.fround(x);
  if (nearest <= x) return nearest;
  bits.setFloat32(0, nearest);
  bits.setInt32(0, bits.getInt32(0) + (nearest > 0 ? -1 : 1));
  return bits.getFloat32(0);
}
