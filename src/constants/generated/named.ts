// Generated from catalogue/ by `npm run generate`. Do not edit.
import type { Coherent } from "../../../types/named.js";
import { Coulomb, CoulombPerMole, CubicMeterPerKilogramSecondSquared, CubicMeterPerSecondSquared, FaradPerMeter, HenryPerMeter, JoulePerKelvin, JoulePerMoleKelvin, JouleSecond, Kelvin, Kilogram, Meter, MeterPerSecond, MeterPerSecondSquared, One, Pascal, PerMeter, PerMole, Watt, WattPerSquareMeter, WattPerSquareMeterKelvinToTheFourth } from "../../index.js";
import { constant } from "../constant.js";

/** The elementary charge, e. Exact. */
export const elementaryCharge: Coulomb = /* @__PURE__ */ constant("1.602176634e-19", "0", Coulomb);

/** The Faraday constant, F = Nᴀe. Exact. */
export const faradayConstant: CoulombPerMole = /* @__PURE__ */ constant("96485.3321233100184", "0", CoulombPerMole);

/** The Newtonian constant of gravitation, G. */
export const gravitationalConstant: CubicMeterPerKilogramSecondSquared = /* @__PURE__ */ constant("6.6743e-11", "1.5e-15", CubicMeterPerKilogramSecondSquared);

/** The electric constant, ε₀. */
export const vacuumPermittivity: FaradPerMeter = /* @__PURE__ */ constant("8.8541878188e-12", "1.4e-21", FaradPerMeter);

/** The magnetic constant, μ₀. */
export const vacuumPermeability: HenryPerMeter = /* @__PURE__ */ constant("0.00000125663706127", "2e-16", HenryPerMeter);

/** The Boltzmann constant, k. Exact. */
export const boltzmannConstant: JoulePerKelvin = /* @__PURE__ */ constant("1.380649e-23", "0", JoulePerKelvin);

/** The molar gas constant, R = Nᴀk. Exact. */
export const molarGasConstant: JoulePerMoleKelvin = /* @__PURE__ */ constant("8.31446261815324", "0", JoulePerMoleKelvin);

/** The reduced Planck constant, ħ = h/2π, in J·s with no radian. Exact. */
export const reducedPlanckConstant: JouleSecond = /* @__PURE__ */ constant("1.054571817646156391262428003302280744723e-34", "0", JouleSecond);

/** The Planck constant, h. Exact. */
export const planckConstant: JouleSecond = /* @__PURE__ */ constant("6.62607015e-34", "0", JouleSecond);

/** A twelfth of the mass of an atom of carbon-12. */
export const atomicMassConstant: Kilogram = /* @__PURE__ */ constant("1.66053906892e-27", "5.2e-37", Kilogram);

/** The mass of the electron. */
export const electronMass: Kilogram = /* @__PURE__ */ constant("9.1093837139e-31", "2.8e-40", Kilogram);

/** The mass of the neutron. */
export const neutronMass: Kilogram = /* @__PURE__ */ constant("1.67492750056e-27", "8.5e-37", Kilogram);

/** The mass of the proton. */
export const protonMass: Kilogram = /* @__PURE__ */ constant("1.67262192595e-27", "5.2e-37", Kilogram);

/** The Bohr radius, a₀. */
export const bohrRadius: Meter = /* @__PURE__ */ constant("5.29177210544e-11", "8.2e-21", Meter);

/** The speed of light in vacuum, c. Exact. */
export const speedOfLight: MeterPerSecond = /* @__PURE__ */ constant("299792458", "0", MeterPerSecond);

/** Standard gravity, gₙ, as the 3rd CGPM fixed it. Exact. */
export const standardGravity: MeterPerSecondSquared = /* @__PURE__ */ constant("9.80665", "0", MeterPerSecondSquared);

/** The fine-structure constant, α. */
export const fineStructureConstant: One = /* @__PURE__ */ constant("0.0072973525643", "1.1e-12", One);

/** The standard atmosphere. Exact. */
export const standardAtmosphere: Pascal = /* @__PURE__ */ constant("101325", "0", Pascal);

/** The Rydberg constant, R∞. */
export const rydbergConstant: PerMeter = /* @__PURE__ */ constant("10973731.568157", "0.000012", PerMeter);

/** The Avogadro constant, Nᴀ. Exact. */
export const avogadroConstant: PerMole = /* @__PURE__ */ constant("6.02214076e+23", "0", PerMole);

/** The Stefan–Boltzmann constant, σ = 2π⁵k⁴/15h³c². Exact. */
export const stefanBoltzmannConstant: WattPerSquareMeterKelvinToTheFourth = /* @__PURE__ */ constant("5.67037441918442945397099673188923087584e-8", "0", WattPerSquareMeterKelvinToTheFourth);

/** Wien's constant, b: a black body's peak wavelength times its temperature. Exact. */
export const wienDisplacementConstant: Coherent<"m K", number> = /* @__PURE__ */ constant("0.002897771955185172661478605448092884726802", "0", /* @__PURE__ */ Meter.mul(Kelvin));

/** The astronomical unit (IAU 2012 Resolution B2). Exact. */
export const astronomicalUnit: Meter = /* @__PURE__ */ constant("149597870700", "0", Meter);

/** The parsec, 648000/π au (IAU 2015 Resolution B2). Exact. */
export const parsec: Meter = /* @__PURE__ */ constant("30856775814913672.78913937957796471610732", "0", Meter);

/** The Sun's nominal radius (IAU 2015 Resolution B3). Exact. */
export const solarRadius: Meter = /* @__PURE__ */ constant("695700000", "0", Meter);

/** The Earth's nominal equatorial radius (IAU 2015 Resolution B3). Exact. */
export const earthEquatorialRadius: Meter = /* @__PURE__ */ constant("6378100", "0", Meter);

/** The Earth's nominal polar radius (IAU 2015 Resolution B3). Exact. */
export const earthPolarRadius: Meter = /* @__PURE__ */ constant("6356800", "0", Meter);

/** Jupiter's nominal equatorial radius (IAU 2015 Resolution B3). Exact. */
export const jupiterEquatorialRadius: Meter = /* @__PURE__ */ constant("71492000", "0", Meter);

/** Jupiter's nominal polar radius (IAU 2015 Resolution B3). Exact. */
export const jupiterPolarRadius: Meter = /* @__PURE__ */ constant("66854000", "0", Meter);

/** The Sun's nominal GM (IAU 2015 Resolution B3). Exact. */
export const solarMassParameter: CubicMeterPerSecondSquared = /* @__PURE__ */ constant("132712440000000000000", "0", CubicMeterPerSecondSquared);

/** The Earth's nominal GM (IAU 2015 Resolution B3). Exact. */
export const earthMassParameter: CubicMeterPerSecondSquared = /* @__PURE__ */ constant("398600400000000", "0", CubicMeterPerSecondSquared);

/** Jupiter's nominal GM (IAU 2015 Resolution B3). Exact. */
export const jupiterMassParameter: CubicMeterPerSecondSquared = /* @__PURE__ */ constant("126686530000000000", "0", CubicMeterPerSecondSquared);

/** The Sun's nominal GM over G, and so as uncertain as G. */
export const solarMass: Kilogram = /* @__PURE__ */ constant("1.988409870698050731911960804878414215723e+30", "4.5e+25", Kilogram);

/** The Earth's nominal GM over G, and so as uncertain as G. */
export const earthMass: Kilogram = /* @__PURE__ */ constant("5.972167867791378871192484605127129436795e+24", "130000000000000000000", Kilogram);

/** Jupiter's nominal GM over G, and so as uncertain as G. */
export const jupiterMass: Kilogram = /* @__PURE__ */ constant("1.898124597336050222495242946825884362405e+27", "4.3e+22", Kilogram);

/** The Sun's nominal luminosity (IAU 2015 Resolution B3). Exact. */
export const solarLuminosity: Watt = /* @__PURE__ */ constant("3.828e+26", "0", Watt);

/** The luminosity of absolute bolometric magnitude 0 (IAU 2015 Resolution B2). Exact. */
export const zeroPointLuminosity: Watt = /* @__PURE__ */ constant("3.0128e+28", "0", Watt);

/** The nominal total solar irradiance (IAU 2015 Resolution B3). Exact. */
export const solarIrradiance: WattPerSquareMeter = /* @__PURE__ */ constant("1361", "0", WattPerSquareMeter);

/** The irradiance of apparent bolometric magnitude 0 (IAU 2015 Resolution B2). Exact. */
export const zeroPointIrradiance: WattPerSquareMeter = /* @__PURE__ */ constant("2.518021002633400193520534344642443754197e-8", "0", WattPerSquareMeter);

/** The Sun's nominal effective temperature (IAU 2015 Resolution B3). Exact. */
export const solarEffectiveTemperature: Kelvin = /* @__PURE__ */ constant("5772", "0", Kelvin);
