/** The axioms that come with the library. */
import type { Axiom } from "../../types/axioms.js";
import { reject, requireAlike, unitRecord } from "../core/index.js";
import {
  CSSPixel,
  DotPerInch,
  Inch,
  Kelvin,
  type Length,
  MeterPerSecond,
  Pascal,
  type Pressure,
  type Unit,
  type Velocity,
} from "../index.js";
import { axiom } from "./axiom.js";

// Each is built in a named function, so that a bundler can leave out the whole chain. The build inlines an arrow.

function defineMach(): Axiom<Velocity, { readonly temperature: Kelvin }> {
  return axiom("Ma", MeterPerSecond)
    .context({ temperature: Kelvin(288.15) })
    .scale(({ temperature }) => Math.sqrt(1.4 * 287.05287 * temperature.mag))
    .bound({ min: MeterPerSecond(0) });
}

function defineEm(): Axiom<Length, { readonly fontSize: CSSPixel }> {
  return axiom("em", CSSPixel)
    .context({ fontSize: CSSPixel(16) })
    .scale(({ fontSize }) => fontSize.mag);
}

function defineDevicePixel(): Axiom<Length, { readonly density: DotPerInch }> {
  return axiom("px", Inch)
    .context({ density: DotPerInch(96) })
    .scale(({ density }) => 1 / density.mag);
}

/**
 * The speed of sound in dry air at `temperature`, √(γRT), with the γ = 1.4 and R = 287.05287 J/(kg·K) of the
 * International Standard Atmosphere. The default is its sea level, 288.15 K. A Mach number is never negative.
 *
 * @example
 * Mach(2, { temperature: Celsius(-56.5) }).to(MeterPerSecond); // 590.1… m/s
 */
export const Mach: Axiom<Velocity, { readonly temperature: Kelvin }> = /* @__PURE__ */ defineMach();

/**
 * The em of CSS: the `fontSize`, by default 16 CSS pixels.
 *
 * @example
 * Em(1.5, { fontSize: Point(12) }).to(CSSPixel); // 24 px_css
 */
export const Em: Axiom<Length, { readonly fontSize: CSSPixel }> = /* @__PURE__ */ defineEm();

/**
 * A pixel of a screen or printer of this `density`, by default the 96 dpi of CSS.
 *
 * @example
 * DevicePixel(600, { density: DotPerInch(300) }).to(Inch); // 2 in
 */
export const DevicePixel: Axiom<Length, { readonly density: DotPerInch }> = /* @__PURE__ */ defineDevicePixel();

/**
 * A unit of pressure that counts from the `ambient` one, by default a standard atmosphere. Its quantities are the
 * absolute pressures that the readings stand for.
 *
 * @example
 * gauge(Kilopascal)(220, { ambient: Kilopascal(80) }).to(Kilopascal); // 300 kPa
 */
export function gauge(unit: Unit<Pressure>): Axiom<Pressure, { readonly ambient: Pascal }> {
  const action = "make a gauge unit";
  const record = unitRecord(unit, action);
  requireAlike(action, unitRecord(Pascal, action), record);
  if (record.role !== "plain") reject(action, "a unit of absolute pressure", unit);
  return axiom(`${unit.symbol}(g)`, unit)
    .context({ ambient: Pascal(101_325) })
    .shift(({ ambient }) => ambient);
}
