import { KilometerPerSecond, Kiloparsec, type Length, type Velocity } from "measurand";
import { type FileSource, field, schema } from "measurand/data";
import { stack, take } from "measurand/math";

/** Both are of shape [stars, 3], in any unit. A star is known by its row, from 0. */
export interface Stars {
  readonly position: Length<Float64Array>;
  readonly velocity: Velocity<Float64Array>;
}

const length = field(Kiloparsec, { missing: "raise" });
const speed = field(KilometerPerSecond, { missing: "raise" });
const Catalogue = schema({ x: length, y: length, z: length, vx: speed, vy: speed, vz: speed });

/** Reads the columns x, y, z, vx, vy and vz, in whatever units the file states. */
export async function loadStars(source: FileSource): Promise<{ stars: Stars; warnings: readonly string[] }> {
  const { table, report } = await Catalogue.load(source);
  const position = stack([table.x, table.y, table.z], { axis: 1 });
  const velocity = stack([table.vx, table.vy, table.vz], { axis: 1 });
  return { stars: { position, velocity }, warnings: report.warnings };
}

/** The stars in those rows, in that order. */
export function takeStars({ position, velocity }: Stars, rows: Uint32Array): Stars {
  return { position: take(position, rows, { axis: 0 }), velocity: take(velocity, rows, { axis: 0 }) };
}
