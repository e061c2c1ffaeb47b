// Generated from catalogue/ by `npm run generate`. Do not edit.
import type { Dimension } from "../../../types/dimension.js";
import type * as Q from "../../../types/generated/quantities.js";
import type { Unit } from "../../../types/unit.js";
import { LEVEL_RULES } from "../../core/levels.js";
import { abbreviation, base, difference, dimensionless, level, named, one, plain, point, product, recordOf, withPrefix } from "../define.js";

/** A pure number. */
export const Dimensionless: Dimension<Q.Dimensionless, Q.Dimensionless> = /* @__PURE__ */ dimensionless();
/** A pure number. */
export type Dimensionless<M = number> = Q.Dimensionless<M>;
/** Extent in space. */
export const Length: Dimension<Q.Length, Q.Length> = /* @__PURE__ */ named("length", "m");
/** Extent in space. */
export type Length<M = number> = Q.Length<M>;
/** A body's resistance to acceleration. */
export const Mass: Dimension<Q.Mass, Q.Mass> = /* @__PURE__ */ named("mass", "kg");
/** A body's resistance to acceleration. */
export type Mass<M = number> = Q.Mass<M>;
/** The span between two events. */
export const Time: Dimension<Q.Time, Q.Time> = /* @__PURE__ */ named("time", "s");
/** The span between two events. */
export type Time<M = number> = Q.Time<M>;
/** Charge passing in a unit of time. */
export const Current: Dimension<Q.Current, Q.Current> = /* @__PURE__ */ named("current", "A", { unit: () => recordOf(Ampere) });
/** Charge passing in a unit of time. */
export type Current<M = number> = Q.Current<M>;
/** Hotness, counted from absolute zero. */
export const Temperature: Dimension<Q.Temperature, Q.TemperaturePoint> = /* @__PURE__ */ named("temperature", "K", { unit: () => recordOf(Kelvin) });
/** Hotness, counted from absolute zero. */
export type Temperature<M = number> = Q.Temperature<M>;
/** A count of atoms, molecules or other entities. */
export const Amount: Dimension<Q.Amount, Q.Amount> = /* @__PURE__ */ named("amount of substance", "mol");
/** A count of atoms, molecules or other entities. */
export type Amount<M = number> = Q.Amount<M>;
/** Visible light sent into a unit of solid angle. */
export const LuminousIntensity: Dimension<Q.LuminousIntensity, Q.LuminousIntensity> = /* @__PURE__ */ named("luminous intensity", "cd");
/** Visible light sent into a unit of solid angle. */
export type LuminousIntensity<M = number> = Q.LuminousIntensity<M>;
/** The turn between two directions. */
export const Angle: Dimension<Q.Angle, Q.Angle> = /* @__PURE__ */ named("angle", "rad");
/** The turn between two directions. */
export type Angle<M = number> = Q.Angle<M>;
/** An amount of data. */
export const Information: Dimension<Q.Information, Q.Information> = /* @__PURE__ */ named("information", "bit");
/** An amount of data. */
export type Information<M = number> = Q.Information<M>;
/** The logarithm of a ratio of two like quantities. */
export const Gain: Dimension<Q.Gain, Q.Gain> = /* @__PURE__ */ named("gain", "[gain]", { rules: LEVEL_RULES });
/** The logarithm of a ratio of two like quantities. */
export type Gain<M = number> = Q.Gain<M>;
/** Extent of a surface. */
export const Area: Dimension<Q.Area, Q.Area> = /* @__PURE__ */ named("area", "m^2", { unit: () => recordOf(SquareMeter) });
/** Extent of a surface. */
export type Area<M = number> = Q.Area<M>;
/** Extent of a solid. */
export const Volume: Dimension<Q.Volume, Q.Volume> = /* @__PURE__ */ named("volume", "m^3");
/** Extent of a solid. */
export type Volume<M = number> = Q.Volume<M>;
/** How a cross section's area is spread about an axis. */
export const SecondMomentOfArea: Dimension<Q.SecondMomentOfArea, Q.SecondMomentOfArea> = /* @__PURE__ */ named("second moment of area", "m^4");
/** How a cross section's area is spread about an axis. */
export type SecondMomentOfArea<M = number> = Q.SecondMomentOfArea<M>;
/** Cycles or other counts in a unit of length. */
export const Wavenumber: Dimension<Q.Wavenumber, Q.Wavenumber> = /* @__PURE__ */ named("wavenumber", "m^-1");
/** Cycles or other counts in a unit of length. */
export type Wavenumber<M = number> = Q.Wavenumber<M>;
/** The reciprocal of a focal length. */
export const OpticalPower: Dimension<Q.OpticalPower, Q.OpticalPower> = /* @__PURE__ */ named("optical power", "m^-1");
/** The reciprocal of a focal length. */
export type OpticalPower<M = number> = Q.OpticalPower<M>;
/** A count in a unit of area. */
export const AreaNumberDensity: Dimension<Q.AreaNumberDensity, Q.AreaNumberDensity> = /* @__PURE__ */ named("area number density", "m^-2");
/** A count in a unit of area. */
export type AreaNumberDensity<M = number> = Q.AreaNumberDensity<M>;
/** A count in a unit of volume. */
export const NumberDensity: Dimension<Q.NumberDensity, Q.NumberDensity> = /* @__PURE__ */ named("number density", "m^-3");
/** A count in a unit of volume. */
export type NumberDensity<M = number> = Q.NumberDensity<M>;
/** The opening of a cone of directions. */
export const SolidAngle: Dimension<Q.SolidAngle, Q.SolidAngle> = /* @__PURE__ */ named("solid angle", "rad^2");
/** The opening of a cone of directions. */
export type SolidAngle<M = number> = Q.SolidAngle<M>;
/** A count of anything in a unit of time. */
export const Rate: Dimension<Q.Rate, Q.Rate> = /* @__PURE__ */ named("rate", "s^-1");
/** A count of anything in a unit of time. */
export type Rate<M = number> = Q.Rate<M>;
/** Cycles in a unit of time. */
export const Frequency: Dimension<Q.Frequency, Q.Frequency> = /* @__PURE__ */ named("frequency", "s^-1", { unit: () => recordOf(Hertz), kind: "frequency" });
/** Cycles in a unit of time. */
export type Frequency<M = number> = Q.Frequency<M>;
/** Nuclear decays in a unit of time. */
export const Activity: Dimension<Q.Activity, Q.Activity> = /* @__PURE__ */ named("activity", "s^-1", { unit: () => recordOf(Becquerel), kind: "activity" });
/** Nuclear decays in a unit of time. */
export type Activity<M = number> = Q.Activity<M>;
/** Change of frequency in a unit of time. */
export const FrequencyDrift: Dimension<Q.FrequencyDrift, Q.FrequencyDrift> = /* @__PURE__ */ named("frequency drift", "s^-2");
/** Change of frequency in a unit of time. */
export type FrequencyDrift<M = number> = Q.FrequencyDrift<M>;
/** Distance covered in a unit of time. */
export const Velocity: Dimension<Q.Velocity, Q.Velocity> = /* @__PURE__ */ named("velocity", "m s^-1");
/** Distance covered in a unit of time. */
export type Velocity<M = number> = Q.Velocity<M>;
/** Change of velocity in a unit of time. */
export const Acceleration: Dimension<Q.Acceleration, Q.Acceleration> = /* @__PURE__ */ named("acceleration", "m s^-2");
/** Change of velocity in a unit of time. */
export type Acceleration<M = number> = Q.Acceleration<M>;
/** Change of acceleration in a unit of time. */
export const Jerk: Dimension<Q.Jerk, Q.Jerk> = /* @__PURE__ */ named("jerk", "m s^-3");
/** Change of acceleration in a unit of time. */
export type Jerk<M = number> = Q.Jerk<M>;
/** Time taken over a unit of distance. */
export const Pace: Dimension<Q.Pace, Q.Pace> = /* @__PURE__ */ named("pace", "m^-1 s");
/** Time taken over a unit of distance. */
export type Pace<M = number> = Q.Pace<M>;
/** Angle turned in a unit of time. */
export const AngularVelocity: Dimension<Q.AngularVelocity, Q.AngularVelocity> = /* @__PURE__ */ named("angular velocity", "s^-1 rad");
/** Angle turned in a unit of time. */
export type AngularVelocity<M = number> = Q.AngularVelocity<M>;
/** Change of angular velocity in a unit of time. */
export const AngularAcceleration: Dimension<Q.AngularAcceleration, Q.AngularAcceleration> = /* @__PURE__ */ named("angular acceleration", "s^-2 rad");
/** Change of angular velocity in a unit of time. */
export type AngularAcceleration<M = number> = Q.AngularAcceleration<M>;
/** Phase or direction gained in a unit of length. */
export const AngularWavenumber: Dimension<Q.AngularWavenumber, Q.AngularWavenumber> = /* @__PURE__ */ named("angular wavenumber", "m^-1 rad");
/** Phase or direction gained in a unit of length. */
export type AngularWavenumber<M = number> = Q.AngularWavenumber<M>;
/** What changes a body's momentum. */
export const Force: Dimension<Q.Force, Q.Force> = /* @__PURE__ */ named("force", "kg m s^-2");
/** What changes a body's momentum. */
export type Force<M = number> = Q.Force<M>;
/** The capacity to do work. */
export const Energy: Dimension<Q.Energy, Q.Energy> = /* @__PURE__ */ named("energy", "kg m^2 s^-2", { unit: () => recordOf(Joule), kind: "energy" });
/** The capacity to do work. */
export type Energy<M = number> = Q.Energy<M>;
/** The turning effect of a force about an axis. */
export const Torque: Dimension<Q.Torque, Q.Torque> = /* @__PURE__ */ named("torque", "kg m^2 s^-2", { unit: () => recordOf(NewtonMeter), kind: "torque" });
/** The turning effect of a force about an axis. */
export type Torque<M = number> = Q.Torque<M>;
/** Energy transferred in a unit of time. */
export const Power: Dimension<Q.Power, Q.Power> = /* @__PURE__ */ named("power", "kg m^2 s^-3", { unit: () => recordOf(Watt) });
/** Energy transferred in a unit of time. */
export type Power<M = number> = Q.Power<M>;
/** Force pressing on a unit of area. */
export const Pressure: Dimension<Q.Pressure, Q.PressurePoint> = /* @__PURE__ */ named("pressure", "kg m^-1 s^-2", { unit: () => recordOf(Pascal) });
/** Force pressing on a unit of area. */
export type Pressure<M = number> = Q.Pressure<M>;
/** Internal force across a unit of area of a material. */
export const Stress: Dimension<Q.Stress, Q.PressurePoint> = /* @__PURE__ */ named("stress", "kg m^-1 s^-2");
/** Internal force across a unit of area of a material. */
export type Stress<M = number> = Q.Stress<M>;
/** Energy held in a unit of volume. */
export const EnergyDensity: Dimension<Q.EnergyDensity, Q.PressurePoint> = /* @__PURE__ */ named("energy density", "kg m^-1 s^-2");
/** Energy held in a unit of volume. */
export type EnergyDensity<M = number> = Q.EnergyDensity<M>;
/** Mass in a unit of volume. */
export const Density: Dimension<Q.Density, Q.Density> = /* @__PURE__ */ named("density", "kg m^-3");
/** Mass in a unit of volume. */
export type Density<M = number> = Q.Density<M>;
/** Mass on a unit of area. */
export const AreaDensity: Dimension<Q.AreaDensity, Q.AreaDensity> = /* @__PURE__ */ named("area density", "kg m^-2");
/** Mass on a unit of area. */
export type AreaDensity<M = number> = Q.AreaDensity<M>;
/** Mass in a unit of length. */
export const LinearDensity: Dimension<Q.LinearDensity, Q.LinearDensity> = /* @__PURE__ */ named("linear density", "kg m^-1");
/** Mass in a unit of length. */
export type LinearDensity<M = number> = Q.LinearDensity<M>;
/** Volume taken up by a unit of mass. */
export const SpecificVolume: Dimension<Q.SpecificVolume, Q.SpecificVolume> = /* @__PURE__ */ named("specific volume", "kg^-1 m^3");
/** Volume taken up by a unit of mass. */
export type SpecificVolume<M = number> = Q.SpecificVolume<M>;
/** Surface or cross section for a unit of mass. */
export const SpecificArea: Dimension<Q.SpecificArea, Q.SpecificArea> = /* @__PURE__ */ named("specific area", "kg^-1 m^2");
/** Surface or cross section for a unit of mass. */
export type SpecificArea<M = number> = Q.SpecificArea<M>;
/** Force on a unit of volume. */
export const SpecificWeight: Dimension<Q.SpecificWeight, Q.SpecificWeight> = /* @__PURE__ */ named("specific weight", "kg m^-2 s^-2");
/** Force on a unit of volume. */
export type SpecificWeight<M = number> = Q.SpecificWeight<M>;
/** Change of pressure in a unit of length. */
export const PressureGradient: Dimension<Q.PressureGradient, Q.PressureGradient> = /* @__PURE__ */ named("pressure gradient", "kg m^-2 s^-2");
/** Change of pressure in a unit of length. */
export type PressureGradient<M = number> = Q.PressureGradient<M>;
/** Mass times velocity. */
export const Momentum: Dimension<Q.Momentum, Q.Momentum> = /* @__PURE__ */ named("momentum", "kg m s^-1");
/** Mass times velocity. */
export type Momentum<M = number> = Q.Momentum<M>;
/** Force accumulated over time. */
export const Impulse: Dimension<Q.Impulse, Q.Impulse> = /* @__PURE__ */ named("impulse", "kg m s^-1");
/** Force accumulated over time. */
export type Impulse<M = number> = Q.Impulse<M>;
/** The moment of momentum about an axis. */
export const AngularMomentum: Dimension<Q.AngularMomentum, Q.AngularMomentum> = /* @__PURE__ */ named("angular momentum", "kg m^2 s^-1");
/** The moment of momentum about an axis. */
export type AngularMomentum<M = number> = Q.AngularMomentum<M>;
/** Energy accumulated over time. */
export const Action: Dimension<Q.Action, Q.Action> = /* @__PURE__ */ named("action", "kg m^2 s^-1");
/** Energy accumulated over time. */
export type Action<M = number> = Q.Action<M>;
/** A body's resistance to angular acceleration. */
export const MomentOfInertia: Dimension<Q.MomentOfInertia, Q.MomentOfInertia> = /* @__PURE__ */ named("moment of inertia", "kg m^2");
/** A body's resistance to angular acceleration. */
export type MomentOfInertia<M = number> = Q.MomentOfInertia<M>;
/** Force needed for a unit of deflection. */
export const Stiffness: Dimension<Q.Stiffness, Q.Stiffness> = /* @__PURE__ */ named("stiffness", "kg s^-2");
/** Force needed for a unit of deflection. */
export type Stiffness<M = number> = Q.Stiffness<M>;
/** Work needed to make a unit of new surface. */
export const SurfaceTension: Dimension<Q.SurfaceTension, Q.SurfaceTension> = /* @__PURE__ */ named("surface tension", "kg s^-2");
/** Work needed to make a unit of new surface. */
export type SurfaceTension<M = number> = Q.SurfaceTension<M>;
/** Torque needed for a unit of twist. */
export const RotationalStiffness: Dimension<Q.RotationalStiffness, Q.RotationalStiffness> = /* @__PURE__ */ named("rotational stiffness", "kg m^2 s^-2 rad^-1");
/** Torque needed for a unit of twist. */
export type RotationalStiffness<M = number> = Q.RotationalStiffness<M>;
/** Fraction of volume lost for a unit of pressure. */
export const Compressibility: Dimension<Q.Compressibility, Q.Compressibility> = /* @__PURE__ */ named("compressibility", "kg^-1 m s^2");
/** Fraction of volume lost for a unit of pressure. */
export type Compressibility<M = number> = Q.Compressibility<M>;
/** The strength of the stress field at the tip of a crack. */
export const FractureToughness: Dimension<Q.FractureToughness, Q.FractureToughness> = /* @__PURE__ */ named("fracture toughness", "kg m^-1/2 s^-2");
/** The strength of the stress field at the tip of a crack. */
export type FractureToughness<M = number> = Q.FractureToughness<M>;
/** Energy in a unit of mass. */
export const SpecificEnergy: Dimension<Q.SpecificEnergy, Q.SpecificEnergy> = /* @__PURE__ */ named("specific energy", "m^2 s^-2");
/** Energy in a unit of mass. */
export type SpecificEnergy<M = number> = Q.SpecificEnergy<M>;
/** Power for a unit of mass. */
export const SpecificPower: Dimension<Q.SpecificPower, Q.SpecificPower> = /* @__PURE__ */ named("specific power", "m^2 s^-3");
/** Power for a unit of mass. */
export type SpecificPower<M = number> = Q.SpecificPower<M>;
/** Power in a unit of volume. */
export const PowerDensity: Dimension<Q.PowerDensity, Q.PowerDensity> = /* @__PURE__ */ named("power density", "kg m^-1 s^-3");
/** Power in a unit of volume. */
export type PowerDensity<M = number> = Q.PowerDensity<M>;
/** A body's mass times the constant of gravitation. */
export const GravitationalParameter: Dimension<Q.GravitationalParameter, Q.GravitationalParameter> = /* @__PURE__ */ named("gravitational parameter", "m^3 s^-2");
/** A body's mass times the constant of gravitation. */
export type GravitationalParameter<M = number> = Q.GravitationalParameter<M>;
/** The dimension of the constant of gravitation. */
export const GravitationalCoupling: Dimension<Q.GravitationalCoupling, Q.GravitationalCoupling> = /* @__PURE__ */ named("gravitational coupling", "kg^-1 m^3 s^-2");
/** The dimension of the constant of gravitation. */
export type GravitationalCoupling<M = number> = Q.GravitationalCoupling<M>;
/** Drift velocity for a unit of force. */
export const MechanicalMobility: Dimension<Q.MechanicalMobility, Q.MechanicalMobility> = /* @__PURE__ */ named("mechanical mobility", "kg^-1 s");
/** Drift velocity for a unit of force. */
export type MechanicalMobility<M = number> = Q.MechanicalMobility<M>;
/** Distance covered on a unit volume of fuel. */
export const FuelEconomy: Dimension<Q.FuelEconomy, Q.FuelEconomy> = /* @__PURE__ */ named("fuel economy", "m^-2");
/** Distance covered on a unit volume of fuel. */
export type FuelEconomy<M = number> = Q.FuelEconomy<M>;
/** Volume of fuel used over a unit of distance. */
export const FuelConsumption: Dimension<Q.FuelConsumption, Q.FuelConsumption> = /* @__PURE__ */ named("fuel consumption", "m^2");
/** Volume of fuel used over a unit of distance. */
export type FuelConsumption<M = number> = Q.FuelConsumption<M>;
/** Energy spent over a unit of distance. */
export const EnergyConsumption: Dimension<Q.EnergyConsumption, Q.EnergyConsumption> = /* @__PURE__ */ named("energy consumption", "kg m s^-2");
/** Energy spent over a unit of distance. */
export type EnergyConsumption<M = number> = Q.EnergyConsumption<M>;
/** Volume passing in a unit of time. */
export const VolumeFlowRate: Dimension<Q.VolumeFlowRate, Q.VolumeFlowRate> = /* @__PURE__ */ named("volume flow rate", "m^3 s^-1");
/** Volume passing in a unit of time. */
export type VolumeFlowRate<M = number> = Q.VolumeFlowRate<M>;
/** Mass passing in a unit of time. */
export const MassFlowRate: Dimension<Q.MassFlowRate, Q.MassFlowRate> = /* @__PURE__ */ named("mass flow rate", "kg s^-1");
/** Mass passing in a unit of time. */
export type MassFlowRate<M = number> = Q.MassFlowRate<M>;
/** Resisting force for a unit of velocity. */
export const DampingCoefficient: Dimension<Q.DampingCoefficient, Q.DampingCoefficient> = /* @__PURE__ */ named("damping coefficient", "kg s^-1");
/** Resisting force for a unit of velocity. */
export type DampingCoefficient<M = number> = Q.DampingCoefficient<M>;
/** Mass crossing a unit of area in a unit of time. */
export const MassFlux: Dimension<Q.MassFlux, Q.MassFlux> = /* @__PURE__ */ named("mass flux", "kg m^-2 s^-1");
/** Mass crossing a unit of area in a unit of time. */
export type MassFlux<M = number> = Q.MassFlux<M>;
/** Sound pressure for a unit of particle velocity. */
export const AcousticImpedance: Dimension<Q.AcousticImpedance, Q.AcousticImpedance> = /* @__PURE__ */ named("specific acoustic impedance", "kg m^-2 s^-1");
/** Sound pressure for a unit of particle velocity. */
export type AcousticImpedance<M = number> = Q.AcousticImpedance<M>;
/** Shear stress for a unit of shear rate. */
export const DynamicViscosity: Dimension<Q.DynamicViscosity, Q.DynamicViscosity> = /* @__PURE__ */ named("dynamic viscosity", "kg m^-1 s^-1");
/** Shear stress for a unit of shear rate. */
export type DynamicViscosity<M = number> = Q.DynamicViscosity<M>;
/** Dynamic viscosity over density, or any other coefficient of diffusion. */
export const KinematicViscosity: Dimension<Q.KinematicViscosity, Q.KinematicViscosity> = /* @__PURE__ */ named("kinematic viscosity", "m^2 s^-1");
/** Dynamic viscosity over density, or any other coefficient of diffusion. */
export type KinematicViscosity<M = number> = Q.KinematicViscosity<M>;
/** The reciprocal of dynamic viscosity. */
export const Fluidity: Dimension<Q.Fluidity, Q.Fluidity> = /* @__PURE__ */ named("fluidity", "kg^-1 m s");
/** The reciprocal of dynamic viscosity. */
export type Fluidity<M = number> = Q.Fluidity<M>;
/** Heat exchanged reversibly, over the temperature of the exchange. */
export const Entropy: Dimension<Q.Entropy, Q.Entropy> = /* @__PURE__ */ named("entropy", "kg m^2 s^-2 K^-1");
/** Heat exchanged reversibly, over the temperature of the exchange. */
export type Entropy<M = number> = Q.Entropy<M>;
/** Heat needed for a unit rise in temperature. */
export const HeatCapacity: Dimension<Q.HeatCapacity, Q.HeatCapacity> = /* @__PURE__ */ named("heat capacity", "kg m^2 s^-2 K^-1");
/** Heat needed for a unit rise in temperature. */
export type HeatCapacity<M = number> = Q.HeatCapacity<M>;
/** Heat capacity of a unit of mass. */
export const SpecificHeatCapacity: Dimension<Q.SpecificHeatCapacity, Q.SpecificHeatCapacity> = /* @__PURE__ */ named("specific heat capacity", "m^2 s^-2 K^-1");
/** Heat capacity of a unit of mass. */
export type SpecificHeatCapacity<M = number> = Q.SpecificHeatCapacity<M>;
/** Heat capacity of a unit of volume. */
export const VolumetricHeatCapacity: Dimension<Q.VolumetricHeatCapacity, Q.VolumetricHeatCapacity> = /* @__PURE__ */ named("volumetric heat capacity", "kg m^-1 s^-2 K^-1");
/** Heat capacity of a unit of volume. */
export type VolumetricHeatCapacity<M = number> = Q.VolumetricHeatCapacity<M>;
/** Heat flux for a unit of temperature gradient. */
export const ThermalConductivity: Dimension<Q.ThermalConductivity, Q.ThermalConductivity> = /* @__PURE__ */ named("thermal conductivity", "kg m s^-3 K^-1");
/** Heat flux for a unit of temperature gradient. */
export type ThermalConductivity<M = number> = Q.ThermalConductivity<M>;
/** Heat flow for a unit of temperature difference. */
export const ThermalConductance: Dimension<Q.ThermalConductance, Q.ThermalConductance> = /* @__PURE__ */ named("thermal conductance", "kg m^2 s^-3 K^-1");
/** Heat flow for a unit of temperature difference. */
export type ThermalConductance<M = number> = Q.ThermalConductance<M>;
/** Temperature difference for a unit of heat flow. */
export const ThermalResistance: Dimension<Q.ThermalResistance, Q.ThermalResistance> = /* @__PURE__ */ named("thermal resistance", "kg^-1 m^-2 s^3 K");
/** Temperature difference for a unit of heat flow. */
export type ThermalResistance<M = number> = Q.ThermalResistance<M>;
/** The reciprocal of thermal conductivity. */
export const ThermalResistivity: Dimension<Q.ThermalResistivity, Q.ThermalResistivity> = /* @__PURE__ */ named("thermal resistivity", "kg^-1 m^-1 s^3 K");
/** The reciprocal of thermal conductivity. */
export type ThermalResistivity<M = number> = Q.ThermalResistivity<M>;
/** Thermal conductance of a unit of area. */
export const HeatTransferCoefficient: Dimension<Q.HeatTransferCoefficient, Q.HeatTransferCoefficient> = /* @__PURE__ */ named("heat transfer coefficient", "kg s^-3 K^-1");
/** Thermal conductance of a unit of area. */
export type HeatTransferCoefficient<M = number> = Q.HeatTransferCoefficient<M>;
/** Temperature difference for a unit of heat flux: the R-value. */
export const ThermalInsulance: Dimension<Q.ThermalInsulance, Q.ThermalInsulance> = /* @__PURE__ */ named("thermal insulance", "kg^-1 s^3 K");
/** Temperature difference for a unit of heat flux: the R-value. */
export type ThermalInsulance<M = number> = Q.ThermalInsulance<M>;
/** Fractional change for a unit rise in temperature. */
export const ThermalExpansion: Dimension<Q.ThermalExpansion, Q.ThermalExpansion> = /* @__PURE__ */ named("thermal expansion coefficient", "K^-1");
/** Fractional change for a unit rise in temperature. */
export type ThermalExpansion<M = number> = Q.ThermalExpansion<M>;
/** Change of temperature in a unit of length. */
export const TemperatureGradient: Dimension<Q.TemperatureGradient, Q.TemperatureGradient> = /* @__PURE__ */ named("temperature gradient", "m^-1 K");
/** Change of temperature in a unit of length. */
export type TemperatureGradient<M = number> = Q.TemperatureGradient<M>;
/** Heat radiated by a unit of area, over the fourth power of its temperature. */
export const RadiationCoefficient: Dimension<Q.RadiationCoefficient, Q.RadiationCoefficient> = /* @__PURE__ */ named("radiation coefficient", "kg s^-3 K^-4");
/** Heat radiated by a unit of area, over the fourth power of its temperature. */
export type RadiationCoefficient<M = number> = Q.RadiationCoefficient<M>;
/** Change of temperature in a unit of time. */
export const HeatingRate: Dimension<Q.HeatingRate, Q.HeatingRate> = /* @__PURE__ */ named("heating rate", "s^-1 K");
/** Change of temperature in a unit of time. */
export type HeatingRate<M = number> = Q.HeatingRate<M>;
/** An amount of electricity. */
export const Charge: Dimension<Q.Charge, Q.Charge> = /* @__PURE__ */ named("charge", "s A");
/** An amount of electricity. */
export type Charge<M = number> = Q.Charge<M>;
/** Energy for a unit of charge. */
export const Voltage: Dimension<Q.Voltage, Q.Voltage> = /* @__PURE__ */ named("voltage", "kg m^2 s^-3 A^-1", { unit: () => recordOf(Volt) });
/** Energy for a unit of charge. */
export type Voltage<M = number> = Q.Voltage<M>;
/** Voltage needed for a unit of current. */
export const Resistance: Dimension<Q.Resistance, Q.Resistance> = /* @__PURE__ */ named("resistance", "kg m^2 s^-3 A^-2");
/** Voltage needed for a unit of current. */
export type Resistance<M = number> = Q.Resistance<M>;
/** Current driven by a unit of voltage. */
export const Conductance: Dimension<Q.Conductance, Q.Conductance> = /* @__PURE__ */ named("conductance", "kg^-1 m^-2 s^3 A^2");
/** Current driven by a unit of voltage. */
export type Conductance<M = number> = Q.Conductance<M>;
/** Charge stored for a unit of voltage. */
export const Capacitance: Dimension<Q.Capacitance, Q.Capacitance> = /* @__PURE__ */ named("capacitance", "kg^-1 m^-2 s^4 A^2");
/** Charge stored for a unit of voltage. */
export type Capacitance<M = number> = Q.Capacitance<M>;
/** Flux density summed over a surface. */
export const MagneticFlux: Dimension<Q.MagneticFlux, Q.MagneticFlux> = /* @__PURE__ */ named("magnetic flux", "kg m^2 s^-2 A^-1");
/** Flux density summed over a surface. */
export type MagneticFlux<M = number> = Q.MagneticFlux<M>;
/** Magnetic flux linked by a unit of current. */
export const Inductance: Dimension<Q.Inductance, Q.Inductance> = /* @__PURE__ */ named("inductance", "kg m^2 s^-2 A^-2");
/** Magnetic flux linked by a unit of current. */
export type Inductance<M = number> = Q.Inductance<M>;
/** A material's opposition to current. */
export const Resistivity: Dimension<Q.Resistivity, Q.Resistivity> = /* @__PURE__ */ named("resistivity", "kg m^3 s^-3 A^-2");
/** A material's opposition to current. */
export type Resistivity<M = number> = Q.Resistivity<M>;
/** The reciprocal of resistivity. */
export const Conductivity: Dimension<Q.Conductivity, Q.Conductivity> = /* @__PURE__ */ named("conductivity", "kg^-1 m^-3 s^3 A^2");
/** The reciprocal of resistivity. */
export type Conductivity<M = number> = Q.Conductivity<M>;
/** Resistance of a unit length of conductor. */
export const LinearResistance: Dimension<Q.LinearResistance, Q.LinearResistance> = /* @__PURE__ */ named("linear resistance", "kg m s^-3 A^-2");
/** Resistance of a unit length of conductor. */
export type LinearResistance<M = number> = Q.LinearResistance<M>;
/** Force on a unit of charge. */
export const ElectricField: Dimension<Q.ElectricField, Q.ElectricField> = /* @__PURE__ */ named("electric field", "kg m s^-3 A^-1", { unit: () => recordOf(VoltPerMeter) });
/** Force on a unit of charge. */
export type ElectricField<M = number> = Q.ElectricField<M>;
/** Change of electric field in a unit of length. */
export const ElectricFieldGradient: Dimension<Q.ElectricFieldGradient, Q.ElectricFieldGradient> = /* @__PURE__ */ named("electric field gradient", "kg s^-3 A^-1");
/** Change of electric field in a unit of length. */
export type ElectricFieldGradient<M = number> = Q.ElectricFieldGradient<M>;
/** Electric field summed over a surface. */
export const ElectricFlux: Dimension<Q.ElectricFlux, Q.ElectricFlux> = /* @__PURE__ */ named("electric flux", "kg m^3 s^-3 A^-1");
/** Electric field summed over a surface. */
export type ElectricFlux<M = number> = Q.ElectricFlux<M>;
/** Charge in a unit of length. */
export const LinearChargeDensity: Dimension<Q.LinearChargeDensity, Q.LinearChargeDensity> = /* @__PURE__ */ named("linear charge density", "m^-1 s A");
/** Charge in a unit of length. */
export type LinearChargeDensity<M = number> = Q.LinearChargeDensity<M>;
/** Charge on a unit of area. */
export const SurfaceChargeDensity: Dimension<Q.SurfaceChargeDensity, Q.SurfaceChargeDensity> = /* @__PURE__ */ named("surface charge density", "m^-2 s A");
/** Charge on a unit of area. */
export type SurfaceChargeDensity<M = number> = Q.SurfaceChargeDensity<M>;
/** Charge in a unit of volume. */
export const ChargeDensity: Dimension<Q.ChargeDensity, Q.ChargeDensity> = /* @__PURE__ */ named("charge density", "m^-3 s A");
/** Charge in a unit of volume. */
export type ChargeDensity<M = number> = Q.ChargeDensity<M>;
/** Current through a unit of area. */
export const CurrentDensity: Dimension<Q.CurrentDensity, Q.CurrentDensity> = /* @__PURE__ */ named("current density", "m^-2 A");
/** Current through a unit of area. */
export type CurrentDensity<M = number> = Q.CurrentDensity<M>;
/** Charge times its separation from its opposite. */
export const ElectricDipoleMoment: Dimension<Q.ElectricDipoleMoment, Q.ElectricDipoleMoment> = /* @__PURE__ */ named("electric dipole moment", "m s A");
/** Charge times its separation from its opposite. */
export type ElectricDipoleMoment<M = number> = Q.ElectricDipoleMoment<M>;
/** The second moment of a distribution of charge. */
export const ElectricQuadrupoleMoment: Dimension<Q.ElectricQuadrupoleMoment, Q.ElectricQuadrupoleMoment> = /* @__PURE__ */ named("electric quadrupole moment", "m^2 s A");
/** The second moment of a distribution of charge. */
export type ElectricQuadrupoleMoment<M = number> = Q.ElectricQuadrupoleMoment<M>;
/** Dipole moment induced by a unit of electric field. */
export const Polarizability: Dimension<Q.Polarizability, Q.Polarizability> = /* @__PURE__ */ named("polarizability", "kg^-1 s^4 A^2");
/** Dipole moment induced by a unit of electric field. */
export type Polarizability<M = number> = Q.Polarizability<M>;
/** Electric displacement for a unit of electric field. */
export const Permittivity: Dimension<Q.Permittivity, Q.Permittivity> = /* @__PURE__ */ named("permittivity", "kg^-1 m^-3 s^4 A^2");
/** Electric displacement for a unit of electric field. */
export type Permittivity<M = number> = Q.Permittivity<M>;
/** Flux density for a unit of magnetic field strength. */
export const Permeability: Dimension<Q.Permeability, Q.Permeability> = /* @__PURE__ */ named("permeability", "kg m s^-2 A^-2");
/** Flux density for a unit of magnetic field strength. */
export type Permeability<M = number> = Q.Permeability<M>;
/** Magnetic flux through a unit of area: the B field. */
export const MagneticFluxDensity: Dimension<Q.MagneticFluxDensity, Q.MagneticFluxDensity> = /* @__PURE__ */ named("magnetic flux density", "kg s^-2 A^-1");
/** Magnetic flux through a unit of area: the B field. */
export type MagneticFluxDensity<M = number> = Q.MagneticFluxDensity<M>;
/** Magnetizing current around a unit of length: the H field. */
export const MagneticFieldStrength: Dimension<Q.MagneticFieldStrength, Q.MagneticFieldStrength> = /* @__PURE__ */ named("magnetic field strength", "m^-1 A");
/** Magnetizing current around a unit of length: the H field. */
export type MagneticFieldStrength<M = number> = Q.MagneticFieldStrength<M>;
/** The strength of a magnetic dipole. */
export const MagneticMoment: Dimension<Q.MagneticMoment, Q.MagneticMoment> = /* @__PURE__ */ named("magnetic moment", "m^2 A");
/** The strength of a magnetic dipole. */
export type MagneticMoment<M = number> = Q.MagneticMoment<M>;
/** The field whose curl is the flux density. */
export const MagneticVectorPotential: Dimension<Q.MagneticVectorPotential, Q.MagneticVectorPotential> = /* @__PURE__ */ named("magnetic vector potential", "kg m s^-2 A^-1");
/** The field whose curl is the flux density. */
export type MagneticVectorPotential<M = number> = Q.MagneticVectorPotential<M>;
/** Current linked by a magnetic circuit. */
export const MagnetomotiveForce: Dimension<Q.MagnetomotiveForce, Q.MagnetomotiveForce> = /* @__PURE__ */ named("magnetomotive force", "A");
/** Current linked by a magnetic circuit. */
export type MagnetomotiveForce<M = number> = Q.MagnetomotiveForce<M>;
/** Magnetomotive force needed for a unit of flux. */
export const Reluctance: Dimension<Q.Reluctance, Q.Reluctance> = /* @__PURE__ */ named("reluctance", "kg^-1 m^-2 s^2 A^2");
/** Magnetomotive force needed for a unit of flux. */
export type Reluctance<M = number> = Q.Reluctance<M>;
/** Magnetic moment induced by a unit of flux density. */
export const Magnetizability: Dimension<Q.Magnetizability, Q.Magnetizability> = /* @__PURE__ */ named("magnetizability", "kg^-1 m^2 s^2 A^2");
/** Magnetic moment induced by a unit of flux density. */
export type Magnetizability<M = number> = Q.Magnetizability<M>;
/** Drift velocity for a unit of electric field. */
export const ElectricalMobility: Dimension<Q.ElectricalMobility, Q.ElectricalMobility> = /* @__PURE__ */ named("electrical mobility", "kg^-1 s^2 A");
/** Drift velocity for a unit of electric field. */
export type ElectricalMobility<M = number> = Q.ElectricalMobility<M>;
/** Charge carried by, or freed in, a unit of mass. */
export const SpecificCharge: Dimension<Q.SpecificCharge, Q.SpecificCharge> = /* @__PURE__ */ named("specific charge", "kg^-1 s A");
/** Charge carried by, or freed in, a unit of mass. */
export type SpecificCharge<M = number> = Q.SpecificCharge<M>;
/** Rate of precession for a unit of flux density. */
export const GyromagneticRatio: Dimension<Q.GyromagneticRatio, Q.GyromagneticRatio> = /* @__PURE__ */ named("gyromagnetic ratio", "kg^-1 s A rad");
/** Rate of precession for a unit of flux density. */
export type GyromagneticRatio<M = number> = Q.GyromagneticRatio<M>;
/** Voltage raised by a unit of temperature difference. */
export const SeebeckCoefficient: Dimension<Q.SeebeckCoefficient, Q.SeebeckCoefficient> = /* @__PURE__ */ named("Seebeck coefficient", "kg m^2 s^-3 A^-1 K^-1");
/** Voltage raised by a unit of temperature difference. */
export type SeebeckCoefficient<M = number> = Q.SeebeckCoefficient<M>;
/** Change of voltage in a unit of time. */
export const SlewRate: Dimension<Q.SlewRate, Q.SlewRate> = /* @__PURE__ */ named("slew rate", "kg m^2 s^-4 A^-1");
/** Change of voltage in a unit of time. */
export type SlewRate<M = number> = Q.SlewRate<M>;
/** Noise voltage for the square root of a unit of bandwidth. */
export const VoltageNoiseDensity: Dimension<Q.VoltageNoiseDensity, Q.VoltageNoiseDensity> = /* @__PURE__ */ named("voltage noise density", "kg m^2 s^-5/2 A^-1");
/** Noise voltage for the square root of a unit of bandwidth. */
export type VoltageNoiseDensity<M = number> = Q.VoltageNoiseDensity<M>;
/** Noise current for the square root of a unit of bandwidth. */
export const CurrentNoiseDensity: Dimension<Q.CurrentNoiseDensity, Q.CurrentNoiseDensity> = /* @__PURE__ */ named("current noise density", "s^1/2 A");
/** Noise current for the square root of a unit of bandwidth. */
export type CurrentNoiseDensity<M = number> = Q.CurrentNoiseDensity<M>;
/** Noise in acceleration for the square root of a unit of bandwidth. */
export const AccelerationNoiseDensity: Dimension<Q.AccelerationNoiseDensity, Q.AccelerationNoiseDensity> = /* @__PURE__ */ named("acceleration noise density", "m s^-3/2");
/** Noise in acceleration for the square root of a unit of bandwidth. */
export type AccelerationNoiseDensity<M = number> = Q.AccelerationNoiseDensity<M>;
/** Signal power that matches a detector's noise, for the square root of a unit of bandwidth. */
export const NoiseEquivalentPower: Dimension<Q.NoiseEquivalentPower, Q.NoiseEquivalentPower> = /* @__PURE__ */ named("noise-equivalent power", "kg m^2 s^-5/2");
/** Signal power that matches a detector's noise, for the square root of a unit of bandwidth. */
export type NoiseEquivalentPower<M = number> = Q.NoiseEquivalentPower<M>;
/** A gyroscope's drift in the square root of a unit of time. */
export const AngleRandomWalk: Dimension<Q.AngleRandomWalk, Q.AngleRandomWalk> = /* @__PURE__ */ named("angle random walk", "s^-1/2 rad");
/** A gyroscope's drift in the square root of a unit of time. */
export type AngleRandomWalk<M = number> = Q.AngleRandomWalk<M>;
/** Gain or loss over a unit of length. */
export const Attenuation: Dimension<Q.Attenuation, Q.Attenuation> = /* @__PURE__ */ named("attenuation", "m^-1 [gain]");
/** Gain or loss over a unit of length. */
export type Attenuation<M = number> = Q.Attenuation<M>;
/** Information passing in a unit of time. */
export const DataRate: Dimension<Q.DataRate, Q.DataRate> = /* @__PURE__ */ named("data rate", "s^-1 bit");
/** Information passing in a unit of time. */
export type DataRate<M = number> = Q.DataRate<M>;
/** Information stored on a unit of area. */
export const DataDensity: Dimension<Q.DataDensity, Q.DataDensity> = /* @__PURE__ */ named("data density", "m^-2 bit");
/** Information stored on a unit of area. */
export type DataDensity<M = number> = Q.DataDensity<M>;
/** Power crossing a unit of area. */
export const Irradiance: Dimension<Q.Irradiance, Q.Irradiance> = /* @__PURE__ */ named("irradiance", "kg s^-3", { unit: () => recordOf(WattPerSquareMeter) });
/** Power crossing a unit of area. */
export type Irradiance<M = number> = Q.Irradiance<M>;
/** Energy received by a unit of area. */
export const RadiantExposure: Dimension<Q.RadiantExposure, Q.RadiantExposure> = /* @__PURE__ */ named("radiant exposure", "kg s^-2");
/** Energy received by a unit of area. */
export type RadiantExposure<M = number> = Q.RadiantExposure<M>;
/** Irradiance in a unit of bandwidth. */
export const SpectralFluxDensity: Dimension<Q.SpectralFluxDensity, Q.SpectralFluxDensity> = /* @__PURE__ */ named("spectral flux density", "kg s^-2", { unit: () => recordOf(WattPerSquareMeterHertz) });
/** Irradiance in a unit of bandwidth. */
export type SpectralFluxDensity<M = number> = Q.SpectralFluxDensity<M>;
/** Irradiance in a unit of wavelength. */
export const SpectralIrradiance: Dimension<Q.SpectralIrradiance, Q.SpectralIrradiance> = /* @__PURE__ */ named("spectral irradiance", "kg m^-1 s^-3");
/** Irradiance in a unit of wavelength. */
export type SpectralIrradiance<M = number> = Q.SpectralIrradiance<M>;
/** Power in a unit of length or of wavelength. */
export const LinearPowerDensity: Dimension<Q.LinearPowerDensity, Q.LinearPowerDensity> = /* @__PURE__ */ named("linear power density", "kg m s^-3");
/** Power in a unit of length or of wavelength. */
export type LinearPowerDensity<M = number> = Q.LinearPowerDensity<M>;
/** Power sent into a unit of solid angle. */
export const RadiantIntensity: Dimension<Q.RadiantIntensity, Q.RadiantIntensity> = /* @__PURE__ */ named("radiant intensity", "kg m^2 s^-3 rad^-2");
/** Power sent into a unit of solid angle. */
export type RadiantIntensity<M = number> = Q.RadiantIntensity<M>;
/** Radiant intensity of a unit of projected area. */
export const Radiance: Dimension<Q.Radiance, Q.Radiance> = /* @__PURE__ */ named("radiance", "kg s^-3 rad^-2");
/** Radiant intensity of a unit of projected area. */
export type Radiance<M = number> = Q.Radiance<M>;
/** Radiance in a unit of wavelength. */
export const SpectralRadiance: Dimension<Q.SpectralRadiance, Q.SpectralRadiance> = /* @__PURE__ */ named("spectral radiance", "kg m^-1 s^-3 rad^-2");
/** Radiance in a unit of wavelength. */
export type SpectralRadiance<M = number> = Q.SpectralRadiance<M>;
/** Particles crossing a unit of area in a unit of time. */
export const ParticleFlux: Dimension<Q.ParticleFlux, Q.ParticleFlux> = /* @__PURE__ */ named("particle flux", "m^-2 s^-1");
/** Particles crossing a unit of area in a unit of time. */
export type ParticleFlux<M = number> = Q.ParticleFlux<M>;
/** Radiant power, weighted by the eye's response. */
export const LuminousFlux: Dimension<Q.LuminousFlux, Q.LuminousFlux> = /* @__PURE__ */ named("luminous flux", "cd rad^2");
/** Radiant power, weighted by the eye's response. */
export type LuminousFlux<M = number> = Q.LuminousFlux<M>;
/** Luminous flux falling on a unit of area. */
export const Illuminance: Dimension<Q.Illuminance, Q.Illuminance> = /* @__PURE__ */ named("illuminance", "m^-2 cd rad^2");
/** Luminous flux falling on a unit of area. */
export type Illuminance<M = number> = Q.Illuminance<M>;
/** Luminous intensity of a unit of projected area. */
export const Luminance: Dimension<Q.Luminance, Q.Luminance> = /* @__PURE__ */ named("luminance", "m^-2 cd");
/** Luminous intensity of a unit of projected area. */
export type Luminance<M = number> = Q.Luminance<M>;
/** Luminous flux accumulated over time. */
export const LuminousEnergy: Dimension<Q.LuminousEnergy, Q.LuminousEnergy> = /* @__PURE__ */ named("luminous energy", "s cd rad^2");
/** Luminous flux accumulated over time. */
export type LuminousEnergy<M = number> = Q.LuminousEnergy<M>;
/** Illuminance accumulated over time. */
export const LuminousExposure: Dimension<Q.LuminousExposure, Q.LuminousExposure> = /* @__PURE__ */ named("luminous exposure", "m^-2 s cd rad^2");
/** Illuminance accumulated over time. */
export type LuminousExposure<M = number> = Q.LuminousExposure<M>;
/** Luminous flux for a unit of power. */
export const LuminousEfficacy: Dimension<Q.LuminousEfficacy, Q.LuminousEfficacy> = /* @__PURE__ */ named("luminous efficacy", "kg^-1 m^-2 s^3 cd rad^2");
/** Luminous flux for a unit of power. */
export type LuminousEfficacy<M = number> = Q.LuminousEfficacy<M>;
/** Energy that ionizing radiation leaves in a unit of mass. */
export const AbsorbedDose: Dimension<Q.AbsorbedDose, Q.AbsorbedDose> = /* @__PURE__ */ named("absorbed dose", "m^2 s^-2", { unit: () => recordOf(Gray), kind: "absorbed dose" });
/** Energy that ionizing radiation leaves in a unit of mass. */
export type AbsorbedDose<M = number> = Q.AbsorbedDose<M>;
/** Absorbed dose, weighted by its harm to tissue. */
export const EquivalentDose: Dimension<Q.EquivalentDose, Q.EquivalentDose> = /* @__PURE__ */ named("equivalent dose", "m^2 s^-2", { unit: () => recordOf(Sievert), kind: "equivalent dose" });
/** Absorbed dose, weighted by its harm to tissue. */
export type EquivalentDose<M = number> = Q.EquivalentDose<M>;
/** Absorbed dose in a unit of time. */
export const AbsorbedDoseRate: Dimension<Q.AbsorbedDoseRate, Q.AbsorbedDoseRate> = /* @__PURE__ */ named("absorbed dose rate", "m^2 s^-3", { unit: () => recordOf(GrayPerSecond), kind: "absorbed dose rate" });
/** Absorbed dose in a unit of time. */
export type AbsorbedDoseRate<M = number> = Q.AbsorbedDoseRate<M>;
/** Equivalent dose in a unit of time. */
export const EquivalentDoseRate: Dimension<Q.EquivalentDoseRate, Q.EquivalentDoseRate> = /* @__PURE__ */ named("equivalent dose rate", "m^2 s^-3", { unit: () => recordOf(SievertPerSecond), kind: "equivalent dose rate" });
/** Equivalent dose in a unit of time. */
export type EquivalentDoseRate<M = number> = Q.EquivalentDoseRate<M>;
/** Activity of a unit of mass. */
export const SpecificActivity: Dimension<Q.SpecificActivity, Q.SpecificActivity> = /* @__PURE__ */ named("specific activity", "kg^-1 s^-1");
/** Activity of a unit of mass. */
export type SpecificActivity<M = number> = Q.SpecificActivity<M>;
/** Activity in a unit of volume. */
export const ActivityConcentration: Dimension<Q.ActivityConcentration, Q.ActivityConcentration> = /* @__PURE__ */ named("activity concentration", "m^-3 s^-1");
/** Activity in a unit of volume. */
export type ActivityConcentration<M = number> = Q.ActivityConcentration<M>;
/** Amount of substance in a unit of volume. */
export const Concentration: Dimension<Q.Concentration, Q.Concentration> = /* @__PURE__ */ named("concentration", "m^-3 mol", { unit: () => recordOf(MolePerCubicMeter) });
/** Amount of substance in a unit of volume. */
export type Concentration<M = number> = Q.Concentration<M>;
/** Amount of solute in a unit mass of solvent. */
export const Molality: Dimension<Q.Molality, Q.Molality> = /* @__PURE__ */ named("molality", "kg^-1 mol");
/** Amount of solute in a unit mass of solvent. */
export type Molality<M = number> = Q.Molality<M>;
/** Mass of a unit amount of substance. */
export const MolarMass: Dimension<Q.MolarMass, Q.MolarMass> = /* @__PURE__ */ named("molar mass", "kg mol^-1");
/** Mass of a unit amount of substance. */
export type MolarMass<M = number> = Q.MolarMass<M>;
/** Volume of a unit amount of substance. */
export const MolarVolume: Dimension<Q.MolarVolume, Q.MolarVolume> = /* @__PURE__ */ named("molar volume", "m^3 mol^-1");
/** Volume of a unit amount of substance. */
export type MolarVolume<M = number> = Q.MolarVolume<M>;
/** Energy of a unit amount of substance. */
export const MolarEnergy: Dimension<Q.MolarEnergy, Q.MolarEnergy> = /* @__PURE__ */ named("molar energy", "kg m^2 s^-2 mol^-1");
/** Energy of a unit amount of substance. */
export type MolarEnergy<M = number> = Q.MolarEnergy<M>;
/** Heat capacity of a unit amount of substance. */
export const MolarHeatCapacity: Dimension<Q.MolarHeatCapacity, Q.MolarHeatCapacity> = /* @__PURE__ */ named("molar heat capacity", "kg m^2 s^-2 K^-1 mol^-1");
/** Heat capacity of a unit amount of substance. */
export type MolarHeatCapacity<M = number> = Q.MolarHeatCapacity<M>;
/** Charge of a unit amount of substance. */
export const MolarCharge: Dimension<Q.MolarCharge, Q.MolarCharge> = /* @__PURE__ */ named("molar charge", "s A mol^-1");
/** Charge of a unit amount of substance. */
export type MolarCharge<M = number> = Q.MolarCharge<M>;
/** An electrolyte's conductivity for a unit of concentration. */
export const MolarConductivity: Dimension<Q.MolarConductivity, Q.MolarConductivity> = /* @__PURE__ */ named("molar conductivity", "kg^-1 s^3 A^2 mol^-1");
/** An electrolyte's conductivity for a unit of concentration. */
export type MolarConductivity<M = number> = Q.MolarConductivity<M>;
/** Absorbance for a unit of concentration and of path length. */
export const MolarAbsorptivity: Dimension<Q.MolarAbsorptivity, Q.MolarAbsorptivity> = /* @__PURE__ */ named("molar absorptivity", "m^2 mol^-1");
/** Absorbance for a unit of concentration and of path length. */
export type MolarAbsorptivity<M = number> = Q.MolarAbsorptivity<M>;
/** A count in a unit amount of substance. */
export const ReciprocalAmount: Dimension<Q.ReciprocalAmount, Q.ReciprocalAmount> = /* @__PURE__ */ named("reciprocal amount", "mol^-1");
/** A count in a unit amount of substance. */
export type ReciprocalAmount<M = number> = Q.ReciprocalAmount<M>;
/** Amount of substance on, or above, a unit of area. */
export const AmountPerArea: Dimension<Q.AmountPerArea, Q.AmountPerArea> = /* @__PURE__ */ named("amount per area", "m^-2 mol");
/** Amount of substance on, or above, a unit of area. */
export type AmountPerArea<M = number> = Q.AmountPerArea<M>;
/** Amount of substance passing in a unit of time. */
export const MolarFlowRate: Dimension<Q.MolarFlowRate, Q.MolarFlowRate> = /* @__PURE__ */ named("molar flow rate", "s^-1 mol");
/** Amount of substance passing in a unit of time. */
export type MolarFlowRate<M = number> = Q.MolarFlowRate<M>;
/** Amount that a catalyst converts in a unit of time. */
export const CatalyticActivity: Dimension<Q.CatalyticActivity, Q.CatalyticActivity> = /* @__PURE__ */ named("catalytic activity", "s^-1 mol");
/** Amount that a catalyst converts in a unit of time. */
export type CatalyticActivity<M = number> = Q.CatalyticActivity<M>;
/** Amount of substance crossing a unit of area in a unit of time. */
export const MolarFlux: Dimension<Q.MolarFlux, Q.MolarFlux> = /* @__PURE__ */ named("molar flux", "m^-2 s^-1 mol");
/** Amount of substance crossing a unit of area in a unit of time. */
export type MolarFlux<M = number> = Q.MolarFlux<M>;
/** Change of concentration in a unit of time. */
export const ReactionRate: Dimension<Q.ReactionRate, Q.ReactionRate> = /* @__PURE__ */ named("reaction rate", "m^-3 s^-1 mol");
/** Change of concentration in a unit of time. */
export type ReactionRate<M = number> = Q.ReactionRate<M>;
/** A temperature on any scale, such as one with a zero of its own. It cannot be multiplied. */
export const TemperaturePoint: Dimension<Q.TemperaturePoint, Q.TemperaturePoint> = /* @__PURE__ */ named("temperature point", "K", { unit: () => recordOf(Kelvin), admits: "point" });
/** A temperature on any scale, such as one with a zero of its own. It cannot be multiplied. */
export type TemperaturePoint<M = number> = Q.TemperaturePoint<M>;
/** A difference of temperature, in an absolute unit or a Delta one. */
export const TemperatureDifference: Dimension<Q.TemperatureDifference, Q.TemperatureDifference> = /* @__PURE__ */ named("temperature difference", "K", { unit: () => recordOf(Kelvin), admits: "difference" });
/** A difference of temperature, in an absolute unit or a Delta one. */
export type TemperatureDifference<M = number> = Q.TemperatureDifference<M>;
/** A pressure on any scale, such as one with a zero of its own. It cannot be multiplied. */
export const PressurePoint: Dimension<Q.PressurePoint, Q.PressurePoint> = /* @__PURE__ */ named("pressure point", "kg m^-1 s^-2", { unit: () => recordOf(Pascal), admits: "point" });
/** A pressure on any scale, such as one with a zero of its own. It cannot be multiplied. */
export type PressurePoint<M = number> = Q.PressurePoint<M>;
/** A difference of pressure, in an absolute unit or a Delta one. */
export const PressureDifference: Dimension<Q.PressureDifference, Q.PressureDifference> = /* @__PURE__ */ named("pressure difference", "kg m^-1 s^-2", { unit: () => recordOf(Pascal), admits: "difference" });
/** A difference of pressure, in an absolute unit or a Delta one. */
export type PressureDifference<M = number> = Q.PressureDifference<M>;
/** The unit of a pure number. */
export const One: Unit<Q.One> = /* @__PURE__ */ one();
/** The unit of a pure number. */
export type One<M = number> = Q.One<M>;
/** The SI unit of length. */
export const Meter: Unit<Q.Meter> = /* @__PURE__ */ base(Length, "m|si");
/** The SI unit of length. */
export type Meter<M = number> = Q.Meter<M>;
/** The quectometer: 1e-30 meters. */
export const Quectometer: Unit<Q.Quectometer> = /* @__PURE__ */ withPrefix(Length, "q", "1e-30", Meter);
/** The quectometer: 1e-30 meters. */
export type Quectometer<M = number> = Q.Quectometer<M>;
/** The rontometer: 1e-27 meters. */
export const Rontometer: Unit<Q.Rontometer> = /* @__PURE__ */ withPrefix(Length, "r", "1e-27", Meter);
/** The rontometer: 1e-27 meters. */
export type Rontometer<M = number> = Q.Rontometer<M>;
/** The yoctometer: 1e-24 meters. */
export const Yoctometer: Unit<Q.Yoctometer> = /* @__PURE__ */ withPrefix(Length, "y", "1e-24", Meter);
/** The yoctometer: 1e-24 meters. */
export type Yoctometer<M = number> = Q.Yoctometer<M>;
/** The zeptometer: 1e-21 meters. */
export const Zeptometer: Unit<Q.Zeptometer> = /* @__PURE__ */ withPrefix(Length, "z", "1e-21", Meter);
/** The zeptometer: 1e-21 meters. */
export type Zeptometer<M = number> = Q.Zeptometer<M>;
/** The attometer: 1e-18 meters. */
export const Attometer: Unit<Q.Attometer> = /* @__PURE__ */ withPrefix(Length, "a", "1e-18", Meter);
/** The attometer: 1e-18 meters. */
export type Attometer<M = number> = Q.Attometer<M>;
/** The femtometer: 1e-15 meters. */
export const Femtometer: Unit<Q.Femtometer> = /* @__PURE__ */ withPrefix(Length, "f", "1e-15", Meter);
/** The femtometer: 1e-15 meters. */
export type Femtometer<M = number> = Q.Femtometer<M>;
/** The picometer: 1e-12 meters. */
export const Picometer: Unit<Q.Picometer> = /* @__PURE__ */ withPrefix(Length, "p", "1e-12", Meter);
/** The picometer: 1e-12 meters. */
export type Picometer<M = number> = Q.Picometer<M>;
/** The nanometer: 1e-9 meters. */
export const Nanometer: Unit<Q.Nanometer> = /* @__PURE__ */ withPrefix(Length, "n", "1e-9", Meter);
/** The nanometer: 1e-9 meters. */
export type Nanometer<M = number> = Q.Nanometer<M>;
/** The micrometer: 1e-6 meters. */
export const Micrometer: Unit<Q.Micrometer> = /* @__PURE__ */ withPrefix(Length, "µ", "1e-6", Meter);
/** The micrometer: 1e-6 meters. */
export type Micrometer<M = number> = Q.Micrometer<M>;
/** The millimeter: 1e-3 meters. */
export const Millimeter: Unit<Q.Millimeter> = /* @__PURE__ */ withPrefix(Length, "m", "1e-3", Meter);
/** The millimeter: 1e-3 meters. */
export type Millimeter<M = number> = Q.Millimeter<M>;
/** The centimeter: 1e-2 meters. */
export const Centimeter: Unit<Q.Centimeter> = /* @__PURE__ */ withPrefix(Length, "c", "1e-2", Meter);
/** The centimeter: 1e-2 meters. */
export type Centimeter<M = number> = Q.Centimeter<M>;
/** The decimeter: 1e-1 meters. */
export const Decimeter: Unit<Q.Decimeter> = /* @__PURE__ */ withPrefix(Length, "d", "1e-1", Meter);
/** The decimeter: 1e-1 meters. */
export type Decimeter<M = number> = Q.Decimeter<M>;
/** The decameter: 1e1 meters. */
export const Decameter: Unit<Q.Decameter> = /* @__PURE__ */ withPrefix(Length, "da", "1e1", Meter);
/** The decameter: 1e1 meters. */
export type Decameter<M = number> = Q.Decameter<M>;
/** The hectometer: 1e2 meters. */
export const Hectometer: Unit<Q.Hectometer> = /* @__PURE__ */ withPrefix(Length, "h", "1e2", Meter);
/** The hectometer: 1e2 meters. */
export type Hectometer<M = number> = Q.Hectometer<M>;
/** The kilometer: 1e3 meters. */
export const Kilometer: Unit<Q.Kilometer> = /* @__PURE__ */ withPrefix(Length, "k", "1e3", Meter);
/** The kilometer: 1e3 meters. */
export type Kilometer<M = number> = Q.Kilometer<M>;
/** The megameter: 1e6 meters. */
export const Megameter: Unit<Q.Megameter> = /* @__PURE__ */ withPrefix(Length, "M", "1e6", Meter);
/** The megameter: 1e6 meters. */
export type Megameter<M = number> = Q.Megameter<M>;
/** The gigameter: 1e9 meters. */
export const Gigameter: Unit<Q.Gigameter> = /* @__PURE__ */ withPrefix(Length, "G", "1e9", Meter);
/** The gigameter: 1e9 meters. */
export type Gigameter<M = number> = Q.Gigameter<M>;
/** The terameter: 1e12 meters. */
export const Terameter: Unit<Q.Terameter> = /* @__PURE__ */ withPrefix(Length, "T", "1e12", Meter);
/** The terameter: 1e12 meters. */
export type Terameter<M = number> = Q.Terameter<M>;
/** The petameter: 1e15 meters. */
export const Petameter: Unit<Q.Petameter> = /* @__PURE__ */ withPrefix(Length, "P", "1e15", Meter);
/** The petameter: 1e15 meters. */
export type Petameter<M = number> = Q.Petameter<M>;
/** The exameter: 1e18 meters. */
export const Exameter: Unit<Q.Exameter> = /* @__PURE__ */ withPrefix(Length, "E", "1e18", Meter);
/** The exameter: 1e18 meters. */
export type Exameter<M = number> = Q.Exameter<M>;
/** The zettameter: 1e21 meters. */
export const Zettameter: Unit<Q.Zettameter> = /* @__PURE__ */ withPrefix(Length, "Z", "1e21", Meter);
/** The zettameter: 1e21 meters. */
export type Zettameter<M = number> = Q.Zettameter<M>;
/** The yottameter: 1e24 meters. */
export const Yottameter: Unit<Q.Yottameter> = /* @__PURE__ */ withPrefix(Length, "Y", "1e24", Meter);
/** The yottameter: 1e24 meters. */
export type Yottameter<M = number> = Q.Yottameter<M>;
/** The ronnameter: 1e27 meters. */
export const Ronnameter: Unit<Q.Ronnameter> = /* @__PURE__ */ withPrefix(Length, "R", "1e27", Meter);
/** The ronnameter: 1e27 meters. */
export type Ronnameter<M = number> = Q.Ronnameter<M>;
/** The quettameter: 1e30 meters. */
export const Quettameter: Unit<Q.Quettameter> = /* @__PURE__ */ withPrefix(Length, "Q", "1e30", Meter);
/** The quettameter: 1e30 meters. */
export type Quettameter<M = number> = Q.Quettameter<M>;
/** The SI unit of mass. */
export const Kilogram: Unit<Q.Kilogram> = /* @__PURE__ */ base(Mass, "kg");
/** The SI unit of mass. */
export type Kilogram<M = number> = Q.Kilogram<M>;
/** A thousandth of a kilogram; the SI's prefixes for mass attach to it. */
export const Gram: Unit<Q.Gram> = /* @__PURE__ */ plain(Mass, "g|1/1e3|si");
/** A thousandth of a kilogram; the SI's prefixes for mass attach to it. */
export type Gram<M = number> = Q.Gram<M>;
/** The quectogram: 1e-30 grams. */
export const Quectogram: Unit<Q.Quectogram> = /* @__PURE__ */ withPrefix(Mass, "q", "1e-30", Gram);
/** The quectogram: 1e-30 grams. */
export type Quectogram<M = number> = Q.Quectogram<M>;
/** The rontogram: 1e-27 grams. */
export const Rontogram: Unit<Q.Rontogram> = /* @__PURE__ */ withPrefix(Mass, "r", "1e-27", Gram);
/** The rontogram: 1e-27 grams. */
export type Rontogram<M = number> = Q.Rontogram<M>;
/** The yoctogram: 1e-24 grams. */
export const Yoctogram: Unit<Q.Yoctogram> = /* @__PURE__ */ withPrefix(Mass, "y", "1e-24", Gram);
/** The yoctogram: 1e-24 grams. */
export type Yoctogram<M = number> = Q.Yoctogram<M>;
/** The zeptogram: 1e-21 grams. */
export const Zeptogram: Unit<Q.Zeptogram> = /* @__PURE__ */ withPrefix(Mass, "z", "1e-21", Gram);
/** The zeptogram: 1e-21 grams. */
export type Zeptogram<M = number> = Q.Zeptogram<M>;
/** The attogram: 1e-18 grams. */
export const Attogram: Unit<Q.Attogram> = /* @__PURE__ */ withPrefix(Mass, "a", "1e-18", Gram);
/** The attogram: 1e-18 grams. */
export type Attogram<M = number> = Q.Attogram<M>;
/** The femtogram: 1e-15 grams. */
export const Femtogram: Unit<Q.Femtogram> = /* @__PURE__ */ withPrefix(Mass, "f", "1e-15", Gram);
/** The femtogram: 1e-15 grams. */
export type Femtogram<M = number> = Q.Femtogram<M>;
/** The picogram: 1e-12 grams. */
export const Picogram: Unit<Q.Picogram> = /* @__PURE__ */ withPrefix(Mass, "p", "1e-12", Gram);
/** The picogram: 1e-12 grams. */
export type Picogram<M = number> = Q.Picogram<M>;
/** The nanogram: 1e-9 grams. */
export const Nanogram: Unit<Q.Nanogram> = /* @__PURE__ */ withPrefix(Mass, "n", "1e-9", Gram);
/** The nanogram: 1e-9 grams. */
export type Nanogram<M = number> = Q.Nanogram<M>;
/** The microgram: 1e-6 grams. */
export const Microgram: Unit<Q.Microgram> = /* @__PURE__ */ withPrefix(Mass, "µ", "1e-6", Gram);
/** The microgram: 1e-6 grams. */
export type Microgram<M = number> = Q.Microgram<M>;
/** The milligram: 1e-3 grams. */
export const Milligram: Unit<Q.Milligram> = /* @__PURE__ */ withPrefix(Mass, "m", "1e-3", Gram);
/** The milligram: 1e-3 grams. */
export type Milligram<M = number> = Q.Milligram<M>;
/** The centigram: 1e-2 grams. */
export const Centigram: Unit<Q.Centigram> = /* @__PURE__ */ withPrefix(Mass, "c", "1e-2", Gram);
/** The centigram: 1e-2 grams. */
export type Centigram<M = number> = Q.Centigram<M>;
/** The decigram: 1e-1 grams. */
export const Decigram: Unit<Q.Decigram> = /* @__PURE__ */ withPrefix(Mass, "d", "1e-1", Gram);
/** The decigram: 1e-1 grams. */
export type Decigram<M = number> = Q.Decigram<M>;
/** The decagram: 1e1 grams. */
export const Decagram: Unit<Q.Decagram> = /* @__PURE__ */ withPrefix(Mass, "da", "1e1", Gram);
/** The decagram: 1e1 grams. */
export type Decagram<M = number> = Q.Decagram<M>;
/** The hectogram: 1e2 grams. */
export const Hectogram: Unit<Q.Hectogram> = /* @__PURE__ */ withPrefix(Mass, "h", "1e2", Gram);
/** The hectogram: 1e2 grams. */
export type Hectogram<M = number> = Q.Hectogram<M>;
/** The megagram: 1e6 grams. */
export const Megagram: Unit<Q.Megagram> = /* @__PURE__ */ withPrefix(Mass, "M", "1e6", Gram);
/** The megagram: 1e6 grams. */
export type Megagram<M = number> = Q.Megagram<M>;
/** The gigagram: 1e9 grams. */
export const Gigagram: Unit<Q.Gigagram> = /* @__PURE__ */ withPrefix(Mass, "G", "1e9", Gram);
/** The gigagram: 1e9 grams. */
export type Gigagram<M = number> = Q.Gigagram<M>;
/** The teragram: 1e12 grams. */
export const Teragram: Unit<Q.Teragram> = /* @__PURE__ */ withPrefix(Mass, "T", "1e12", Gram);
/** The teragram: 1e12 grams. */
export type Teragram<M = number> = Q.Teragram<M>;
/** The petagram: 1e15 grams. */
export const Petagram: Unit<Q.Petagram> = /* @__PURE__ */ withPrefix(Mass, "P", "1e15", Gram);
/** The petagram: 1e15 grams. */
export type Petagram<M = number> = Q.Petagram<M>;
/** The exagram: 1e18 grams. */
export const Exagram: Unit<Q.Exagram> = /* @__PURE__ */ withPrefix(Mass, "E", "1e18", Gram);
/** The exagram: 1e18 grams. */
export type Exagram<M = number> = Q.Exagram<M>;
/** The zettagram: 1e21 grams. */
export const Zettagram: Unit<Q.Zettagram> = /* @__PURE__ */ withPrefix(Mass, "Z", "1e21", Gram);
/** The zettagram: 1e21 grams. */
export type Zettagram<M = number> = Q.Zettagram<M>;
/** The yottagram: 1e24 grams. */
export const Yottagram: Unit<Q.Yottagram> = /* @__PURE__ */ withPrefix(Mass, "Y", "1e24", Gram);
/** The yottagram: 1e24 grams. */
export type Yottagram<M = number> = Q.Yottagram<M>;
/** The ronnagram: 1e27 grams. */
export const Ronnagram: Unit<Q.Ronnagram> = /* @__PURE__ */ withPrefix(Mass, "R", "1e27", Gram);
/** The ronnagram: 1e27 grams. */
export type Ronnagram<M = number> = Q.Ronnagram<M>;
/** The quettagram: 1e30 grams. */
export const Quettagram: Unit<Q.Quettagram> = /* @__PURE__ */ withPrefix(Mass, "Q", "1e30", Gram);
/** The quettagram: 1e30 grams. */
export type Quettagram<M = number> = Q.Quettagram<M>;
/** The SI unit of time. */
export const Second: Unit<Q.Second> = /* @__PURE__ */ base(Time, "s|si");
/** The SI unit of time. */
export type Second<M = number> = Q.Second<M>;
/** The quectosecond: 1e-30 seconds. */
export const Quectosecond: Unit<Q.Quectosecond> = /* @__PURE__ */ withPrefix(Time, "q", "1e-30", Second);
/** The quectosecond: 1e-30 seconds. */
export type Quectosecond<M = number> = Q.Quectosecond<M>;
/** The rontosecond: 1e-27 seconds. */
export const Rontosecond: Unit<Q.Rontosecond> = /* @__PURE__ */ withPrefix(Time, "r", "1e-27", Second);
/** The rontosecond: 1e-27 seconds. */
export type Rontosecond<M = number> = Q.Rontosecond<M>;
/** The yoctosecond: 1e-24 seconds. */
export const Yoctosecond: Unit<Q.Yoctosecond> = /* @__PURE__ */ withPrefix(Time, "y", "1e-24", Second);
/** The yoctosecond: 1e-24 seconds. */
export type Yoctosecond<M = number> = Q.Yoctosecond<M>;
/** The zeptosecond: 1e-21 seconds. */
export const Zeptosecond: Unit<Q.Zeptosecond> = /* @__PURE__ */ withPrefix(Time, "z", "1e-21", Second);
/** The zeptosecond: 1e-21 seconds. */
export type Zeptosecond<M = number> = Q.Zeptosecond<M>;
/** The attosecond: 1e-18 seconds. */
export const Attosecond: Unit<Q.Attosecond> = /* @__PURE__ */ withPrefix(Time, "a", "1e-18", Second);
/** The attosecond: 1e-18 seconds. */
export type Attosecond<M = number> = Q.Attosecond<M>;
/** The femtosecond: 1e-15 seconds. */
export const Femtosecond: Unit<Q.Femtosecond> = /* @__PURE__ */ withPrefix(Time, "f", "1e-15", Second);
/** The femtosecond: 1e-15 seconds. */
export type Femtosecond<M = number> = Q.Femtosecond<M>;
/** The picosecond: 1e-12 seconds. */
export const Picosecond: Unit<Q.Picosecond> = /* @__PURE__ */ withPrefix(Time, "p", "1e-12", Second);
/** The picosecond: 1e-12 seconds. */
export type Picosecond<M = number> = Q.Picosecond<M>;
/** The nanosecond: 1e-9 seconds. */
export const Nanosecond: Unit<Q.Nanosecond> = /* @__PURE__ */ withPrefix(Time, "n", "1e-9", Second);
/** The nanosecond: 1e-9 seconds. */
export type Nanosecond<M = number> = Q.Nanosecond<M>;
/** The microsecond: 1e-6 seconds. */
export const Microsecond: Unit<Q.Microsecond> = /* @__PURE__ */ withPrefix(Time, "µ", "1e-6", Second);
/** The microsecond: 1e-6 seconds. */
export type Microsecond<M = number> = Q.Microsecond<M>;
/** The millisecond: 1e-3 seconds. */
export const Millisecond: Unit<Q.Millisecond> = /* @__PURE__ */ withPrefix(Time, "m", "1e-3", Second);
/** The millisecond: 1e-3 seconds. */
export type Millisecond<M = number> = Q.Millisecond<M>;
/** The centisecond: 1e-2 seconds. */
export const Centisecond: Unit<Q.Centisecond> = /* @__PURE__ */ withPrefix(Time, "c", "1e-2", Second);
/** The centisecond: 1e-2 seconds. */
export type Centisecond<M = number> = Q.Centisecond<M>;
/** The decisecond: 1e-1 seconds. */
export const Decisecond: Unit<Q.Decisecond> = /* @__PURE__ */ withPrefix(Time, "d", "1e-1", Second);
/** The decisecond: 1e-1 seconds. */
export type Decisecond<M = number> = Q.Decisecond<M>;
/** The decasecond: 1e1 seconds. */
export const Decasecond: Unit<Q.Decasecond> = /* @__PURE__ */ withPrefix(Time, "da", "1e1", Second);
/** The decasecond: 1e1 seconds. */
export type Decasecond<M = number> = Q.Decasecond<M>;
/** The hectosecond: 1e2 seconds. */
export const Hectosecond: Unit<Q.Hectosecond> = /* @__PURE__ */ withPrefix(Time, "h", "1e2", Second);
/** The hectosecond: 1e2 seconds. */
export type Hectosecond<M = number> = Q.Hectosecond<M>;
/** The kilosecond: 1e3 seconds. */
export const Kilosecond: Unit<Q.Kilosecond> = /* @__PURE__ */ withPrefix(Time, "k", "1e3", Second);
/** The kilosecond: 1e3 seconds. */
export type Kilosecond<M = number> = Q.Kilosecond<M>;
/** The megasecond: 1e6 seconds. */
export const Megasecond: Unit<Q.Megasecond> = /* @__PURE__ */ withPrefix(Time, "M", "1e6", Second);
/** The megasecond: 1e6 seconds. */
export type Megasecond<M = number> = Q.Megasecond<M>;
/** The gigasecond: 1e9 seconds. */
export const Gigasecond: Unit<Q.Gigasecond> = /* @__PURE__ */ withPrefix(Time, "G", "1e9", Second);
/** The gigasecond: 1e9 seconds. */
export type Gigasecond<M = number> = Q.Gigasecond<M>;
/** The terasecond: 1e12 seconds. */
export const Terasecond: Unit<Q.Terasecond> = /* @__PURE__ */ withPrefix(Time, "T", "1e12", Second);
/** The terasecond: 1e12 seconds. */
export type Terasecond<M = number> = Q.Terasecond<M>;
/** The petasecond: 1e15 seconds. */
export const Petasecond: Unit<Q.Petasecond> = /* @__PURE__ */ withPrefix(Time, "P", "1e15", Second);
/** The petasecond: 1e15 seconds. */
export type Petasecond<M = number> = Q.Petasecond<M>;
/** The exasecond: 1e18 seconds. */
export const Exasecond: Unit<Q.Exasecond> = /* @__PURE__ */ withPrefix(Time, "E", "1e18", Second);
/** The exasecond: 1e18 seconds. */
export type Exasecond<M = number> = Q.Exasecond<M>;
/** The zettasecond: 1e21 seconds. */
export const Zettasecond: Unit<Q.Zettasecond> = /* @__PURE__ */ withPrefix(Time, "Z", "1e21", Second);
/** The zettasecond: 1e21 seconds. */
export type Zettasecond<M = number> = Q.Zettasecond<M>;
/** The yottasecond: 1e24 seconds. */
export const Yottasecond: Unit<Q.Yottasecond> = /* @__PURE__ */ withPrefix(Time, "Y", "1e24", Second);
/** The yottasecond: 1e24 seconds. */
export type Yottasecond<M = number> = Q.Yottasecond<M>;
/** The ronnasecond: 1e27 seconds. */
export const Ronnasecond: Unit<Q.Ronnasecond> = /* @__PURE__ */ withPrefix(Time, "R", "1e27", Second);
/** The ronnasecond: 1e27 seconds. */
export type Ronnasecond<M = number> = Q.Ronnasecond<M>;
/** The quettasecond: 1e30 seconds. */
export const Quettasecond: Unit<Q.Quettasecond> = /* @__PURE__ */ withPrefix(Time, "Q", "1e30", Second);
/** The quettasecond: 1e30 seconds. */
export type Quettasecond<M = number> = Q.Quettasecond<M>;
/** The SI unit of electric current. */
export const Ampere: Unit<Q.Ampere> = /* @__PURE__ */ base(Current, "A|si");
/** The SI unit of electric current. */
export type Ampere<M = number> = Q.Ampere<M>;
/** The femtoampere: 1e-15 amperes. */
export const Femtoampere: Unit<Q.Femtoampere> = /* @__PURE__ */ withPrefix(Current, "f", "1e-15", Ampere);
/** The femtoampere: 1e-15 amperes. */
export type Femtoampere<M = number> = Q.Femtoampere<M>;
/** The picoampere: 1e-12 amperes. */
export const Picoampere: Unit<Q.Picoampere> = /* @__PURE__ */ withPrefix(Current, "p", "1e-12", Ampere);
/** The picoampere: 1e-12 amperes. */
export type Picoampere<M = number> = Q.Picoampere<M>;
/** The nanoampere: 1e-9 amperes. */
export const Nanoampere: Unit<Q.Nanoampere> = /* @__PURE__ */ withPrefix(Current, "n", "1e-9", Ampere);
/** The nanoampere: 1e-9 amperes. */
export type Nanoampere<M = number> = Q.Nanoampere<M>;
/** The microampere: 1e-6 amperes. */
export const Microampere: Unit<Q.Microampere> = /* @__PURE__ */ withPrefix(Current, "µ", "1e-6", Ampere);
/** The microampere: 1e-6 amperes. */
export type Microampere<M = number> = Q.Microampere<M>;
/** The milliampere: 1e-3 amperes. */
export const Milliampere: Unit<Q.Milliampere> = /* @__PURE__ */ withPrefix(Current, "m", "1e-3", Ampere);
/** The milliampere: 1e-3 amperes. */
export type Milliampere<M = number> = Q.Milliampere<M>;
/** The kiloampere: 1e3 amperes. */
export const Kiloampere: Unit<Q.Kiloampere> = /* @__PURE__ */ withPrefix(Current, "k", "1e3", Ampere);
/** The kiloampere: 1e3 amperes. */
export type Kiloampere<M = number> = Q.Kiloampere<M>;
/** The megaampere: 1e6 amperes. */
export const Megaampere: Unit<Q.Megaampere> = /* @__PURE__ */ withPrefix(Current, "M", "1e6", Ampere);
/** The megaampere: 1e6 amperes. */
export type Megaampere<M = number> = Q.Megaampere<M>;
/** The SI unit of temperature; it serves as a point and as a difference. */
export const Kelvin: Unit<Q.Kelvin> = /* @__PURE__ */ base(Temperature, "K|si");
/** The SI unit of temperature; it serves as a point and as a difference. */
export type Kelvin<M = number> = Q.Kelvin<M>;
/** The nanokelvin: 1e-9 kelvins. */
export const Nanokelvin: Unit<Q.Nanokelvin> = /* @__PURE__ */ withPrefix(Temperature, "n", "1e-9", Kelvin);
/** The nanokelvin: 1e-9 kelvins. */
export type Nanokelvin<M = number> = Q.Nanokelvin<M>;
/** The microkelvin: 1e-6 kelvins. */
export const Microkelvin: Unit<Q.Microkelvin> = /* @__PURE__ */ withPrefix(Temperature, "µ", "1e-6", Kelvin);
/** The microkelvin: 1e-6 kelvins. */
export type Microkelvin<M = number> = Q.Microkelvin<M>;
/** The millikelvin: 1e-3 kelvins. */
export const Millikelvin: Unit<Q.Millikelvin> = /* @__PURE__ */ withPrefix(Temperature, "m", "1e-3", Kelvin);
/** The millikelvin: 1e-3 kelvins. */
export type Millikelvin<M = number> = Q.Millikelvin<M>;
/** A difference of one degree on the Celsius scale. */
export const DeltaCelsius: Unit<Q.DeltaCelsius> = /* @__PURE__ */ difference(Temperature, "Δ°C", Kelvin);
/** A difference of one degree on the Celsius scale. */
export type DeltaCelsius<M = number> = Q.DeltaCelsius<M>;
/** A point on the Celsius scale, whose zero is 273.15 K. */
export const Celsius: Unit<Q.Celsius> = /* @__PURE__ */ point(Temperature, "°C|5463/20", DeltaCelsius);
/** A point on the Celsius scale, whose zero is 273.15 K. */
export type Celsius<M = number> = Q.Celsius<M>;
/** The SI unit of amount of substance. */
export const Mole: Unit<Q.Mole> = /* @__PURE__ */ base(Amount, "mol|si");
/** The SI unit of amount of substance. */
export type Mole<M = number> = Q.Mole<M>;
/** The femtomole: 1e-15 moles. */
export const Femtomole: Unit<Q.Femtomole> = /* @__PURE__ */ withPrefix(Amount, "f", "1e-15", Mole);
/** The femtomole: 1e-15 moles. */
export type Femtomole<M = number> = Q.Femtomole<M>;
/** The picomole: 1e-12 moles. */
export const Picomole: Unit<Q.Picomole> = /* @__PURE__ */ withPrefix(Amount, "p", "1e-12", Mole);
/** The picomole: 1e-12 moles. */
export type Picomole<M = number> = Q.Picomole<M>;
/** The nanomole: 1e-9 moles. */
export const Nanomole: Unit<Q.Nanomole> = /* @__PURE__ */ withPrefix(Amount, "n", "1e-9", Mole);
/** The nanomole: 1e-9 moles. */
export type Nanomole<M = number> = Q.Nanomole<M>;
/** The micromole: 1e-6 moles. */
export const Micromole: Unit<Q.Micromole> = /* @__PURE__ */ withPrefix(Amount, "µ", "1e-6", Mole);
/** The micromole: 1e-6 moles. */
export type Micromole<M = number> = Q.Micromole<M>;
/** The millimole: 1e-3 moles. */
export const Millimole: Unit<Q.Millimole> = /* @__PURE__ */ withPrefix(Amount, "m", "1e-3", Mole);
/** The millimole: 1e-3 moles. */
export type Millimole<M = number> = Q.Millimole<M>;
/** The kilomole: 1e3 moles. */
export const Kilomole: Unit<Q.Kilomole> = /* @__PURE__ */ withPrefix(Amount, "k", "1e3", Mole);
/** The kilomole: 1e3 moles. */
export type Kilomole<M = number> = Q.Kilomole<M>;
/** The SI unit of luminous intensity. */
export const Candela: Unit<Q.Candela> = /* @__PURE__ */ base(LuminousIntensity, "cd|si");
/** The SI unit of luminous intensity. */
export type Candela<M = number> = Q.Candela<M>;
/** The millicandela: 1e-3 candelas. */
export const Millicandela: Unit<Q.Millicandela> = /* @__PURE__ */ withPrefix(LuminousIntensity, "m", "1e-3", Candela);
/** The millicandela: 1e-3 candelas. */
export type Millicandela<M = number> = Q.Millicandela<M>;
/** The kilocandela: 1e3 candelas. */
export const Kilocandela: Unit<Q.Kilocandela> = /* @__PURE__ */ withPrefix(LuminousIntensity, "k", "1e3", Candela);
/** The kilocandela: 1e3 candelas. */
export type Kilocandela<M = number> = Q.Kilocandela<M>;
/** The SI unit of plane angle. */
export const Radian: Unit<Q.Radian> = /* @__PURE__ */ base(Angle, "rad|si");
/** The SI unit of plane angle. */
export type Radian<M = number> = Q.Radian<M>;
/** The nanoradian: 1e-9 radians. */
export const Nanoradian: Unit<Q.Nanoradian> = /* @__PURE__ */ withPrefix(Angle, "n", "1e-9", Radian);
/** The nanoradian: 1e-9 radians. */
export type Nanoradian<M = number> = Q.Nanoradian<M>;
/** The microradian: 1e-6 radians. */
export const Microradian: Unit<Q.Microradian> = /* @__PURE__ */ withPrefix(Angle, "µ", "1e-6", Radian);
/** The microradian: 1e-6 radians. */
export type Microradian<M = number> = Q.Microradian<M>;
/** The milliradian: 1e-3 radians. */
export const Milliradian: Unit<Q.Milliradian> = /* @__PURE__ */ withPrefix(Angle, "m", "1e-3", Radian);
/** The milliradian: 1e-3 radians. */
export type Milliradian<M = number> = Q.Milliradian<M>;
/** The SI unit of solid angle. */
export const Steradian: Unit<Q.Steradian> = /* @__PURE__ */ plain(SolidAngle, "sr|1|si");
/** The SI unit of solid angle. */
export type Steradian<M = number> = Q.Steradian<M>;
/** The millisteradian: 1e-3 steradians. */
export const Millisteradian: Unit<Q.Millisteradian> = /* @__PURE__ */ withPrefix(SolidAngle, "m", "1e-3", Steradian);
/** The millisteradian: 1e-3 steradians. */
export type Millisteradian<M = number> = Q.Millisteradian<M>;
/** The SI unit of frequency. */
export const Hertz: Unit<Q.Hertz> = /* @__PURE__ */ plain(Frequency, "Hz|1|si");
/** The SI unit of frequency. */
export type Hertz<M = number> = Q.Hertz<M>;
/** The nanohertz: 1e-9 hertz. */
export const Nanohertz: Unit<Q.Nanohertz> = /* @__PURE__ */ withPrefix(Frequency, "n", "1e-9", Hertz);
/** The nanohertz: 1e-9 hertz. */
export type Nanohertz<M = number> = Q.Nanohertz<M>;
/** The microhertz: 1e-6 hertz. */
export const Microhertz: Unit<Q.Microhertz> = /* @__PURE__ */ withPrefix(Frequency, "µ", "1e-6", Hertz);
/** The microhertz: 1e-6 hertz. */
export type Microhertz<M = number> = Q.Microhertz<M>;
/** The millihertz: 1e-3 hertz. */
export const Millihertz: Unit<Q.Millihertz> = /* @__PURE__ */ withPrefix(Frequency, "m", "1e-3", Hertz);
/** The millihertz: 1e-3 hertz. */
export type Millihertz<M = number> = Q.Millihertz<M>;
/** The kilohertz: 1e3 hertz. */
export const Kilohertz: Unit<Q.Kilohertz> = /* @__PURE__ */ withPrefix(Frequency, "k", "1e3", Hertz);
/** The kilohertz: 1e3 hertz. */
export type Kilohertz<M = number> = Q.Kilohertz<M>;
/** The megahertz: 1e6 hertz. */
export const Megahertz: Unit<Q.Megahertz> = /* @__PURE__ */ withPrefix(Frequency, "M", "1e6", Hertz);
/** The megahertz: 1e6 hertz. */
export type Megahertz<M = number> = Q.Megahertz<M>;
/** The gigahertz: 1e9 hertz. */
export const Gigahertz: Unit<Q.Gigahertz> = /* @__PURE__ */ withPrefix(Frequency, "G", "1e9", Hertz);
/** The gigahertz: 1e9 hertz. */
export type Gigahertz<M = number> = Q.Gigahertz<M>;
/** The terahertz: 1e12 hertz. */
export const Terahertz: Unit<Q.Terahertz> = /* @__PURE__ */ withPrefix(Frequency, "T", "1e12", Hertz);
/** The terahertz: 1e12 hertz. */
export type Terahertz<M = number> = Q.Terahertz<M>;
/** The petahertz: 1e15 hertz. */
export const Petahertz: Unit<Q.Petahertz> = /* @__PURE__ */ withPrefix(Frequency, "P", "1e15", Hertz);
/** The petahertz: 1e15 hertz. */
export type Petahertz<M = number> = Q.Petahertz<M>;
/** The SI unit of force. */
export const Newton: Unit<Q.Newton> = /* @__PURE__ */ plain(Force, "N|1|si");
/** The SI unit of force. */
export type Newton<M = number> = Q.Newton<M>;
/** The piconewton: 1e-12 newtons. */
export const Piconewton: Unit<Q.Piconewton> = /* @__PURE__ */ withPrefix(Force, "p", "1e-12", Newton);
/** The piconewton: 1e-12 newtons. */
export type Piconewton<M = number> = Q.Piconewton<M>;
/** The nanonewton: 1e-9 newtons. */
export const Nanonewton: Unit<Q.Nanonewton> = /* @__PURE__ */ withPrefix(Force, "n", "1e-9", Newton);
/** The nanonewton: 1e-9 newtons. */
export type Nanonewton<M = number> = Q.Nanonewton<M>;
/** The micronewton: 1e-6 newtons. */
export const Micronewton: Unit<Q.Micronewton> = /* @__PURE__ */ withPrefix(Force, "µ", "1e-6", Newton);
/** The micronewton: 1e-6 newtons. */
export type Micronewton<M = number> = Q.Micronewton<M>;
/** The millinewton: 1e-3 newtons. */
export const Millinewton: Unit<Q.Millinewton> = /* @__PURE__ */ withPrefix(Force, "m", "1e-3", Newton);
/** The millinewton: 1e-3 newtons. */
export type Millinewton<M = number> = Q.Millinewton<M>;
/** The kilonewton: 1e3 newtons. */
export const Kilonewton: Unit<Q.Kilonewton> = /* @__PURE__ */ withPrefix(Force, "k", "1e3", Newton);
/** The kilonewton: 1e3 newtons. */
export type Kilonewton<M = number> = Q.Kilonewton<M>;
/** The meganewton: 1e6 newtons. */
export const Meganewton: Unit<Q.Meganewton> = /* @__PURE__ */ withPrefix(Force, "M", "1e6", Newton);
/** The meganewton: 1e6 newtons. */
export type Meganewton<M = number> = Q.Meganewton<M>;
/** The giganewton: 1e9 newtons. */
export const Giganewton: Unit<Q.Giganewton> = /* @__PURE__ */ withPrefix(Force, "G", "1e9", Newton);
/** The giganewton: 1e9 newtons. */
export type Giganewton<M = number> = Q.Giganewton<M>;
/** The SI unit of pressure. */
export const Pascal: Unit<Q.Pascal> = /* @__PURE__ */ plain(Pressure, "Pa|1|si");
/** The SI unit of pressure. */
export type Pascal<M = number> = Q.Pascal<M>;
/** The nanopascal: 1e-9 pascals. */
export const Nanopascal: Unit<Q.Nanopascal> = /* @__PURE__ */ withPrefix(Pressure, "n", "1e-9", Pascal);
/** The nanopascal: 1e-9 pascals. */
export type Nanopascal<M = number> = Q.Nanopascal<M>;
/** The micropascal: 1e-6 pascals. */
export const Micropascal: Unit<Q.Micropascal> = /* @__PURE__ */ withPrefix(Pressure, "µ", "1e-6", Pascal);
/** The micropascal: 1e-6 pascals. */
export type Micropascal<M = number> = Q.Micropascal<M>;
/** The millipascal: 1e-3 pascals. */
export const Millipascal: Unit<Q.Millipascal> = /* @__PURE__ */ withPrefix(Pressure, "m", "1e-3", Pascal);
/** The millipascal: 1e-3 pascals. */
export type Millipascal<M = number> = Q.Millipascal<M>;
/** The hectopascal: 1e2 pascals. */
export const Hectopascal: Unit<Q.Hectopascal> = /* @__PURE__ */ withPrefix(Pressure, "h", "1e2", Pascal);
/** The hectopascal: 1e2 pascals. */
export type Hectopascal<M = number> = Q.Hectopascal<M>;
/** The kilopascal: 1e3 pascals. */
export const Kilopascal: Unit<Q.Kilopascal> = /* @__PURE__ */ withPrefix(Pressure, "k", "1e3", Pascal);
/** The kilopascal: 1e3 pascals. */
export type Kilopascal<M = number> = Q.Kilopascal<M>;
/** The megapascal: 1e6 pascals. */
export const Megapascal: Unit<Q.Megapascal> = /* @__PURE__ */ withPrefix(Pressure, "M", "1e6", Pascal);
/** The megapascal: 1e6 pascals. */
export type Megapascal<M = number> = Q.Megapascal<M>;
/** The gigapascal: 1e9 pascals. */
export const Gigapascal: Unit<Q.Gigapascal> = /* @__PURE__ */ withPrefix(Pressure, "G", "1e9", Pascal);
/** The gigapascal: 1e9 pascals. */
export type Gigapascal<M = number> = Q.Gigapascal<M>;
/** The terapascal: 1e12 pascals. */
export const Terapascal: Unit<Q.Terapascal> = /* @__PURE__ */ withPrefix(Pressure, "T", "1e12", Pascal);
/** The terapascal: 1e12 pascals. */
export type Terapascal<M = number> = Q.Terapascal<M>;
/** The SI unit of energy. */
export const Joule: Unit<Q.Joule> = /* @__PURE__ */ plain(Energy, "J|1|si");
/** The SI unit of energy. */
export type Joule<M = number> = Q.Joule<M>;
/** The femtojoule: 1e-15 joules. */
export const Femtojoule: Unit<Q.Femtojoule> = /* @__PURE__ */ withPrefix(Energy, "f", "1e-15", Joule);
/** The femtojoule: 1e-15 joules. */
export type Femtojoule<M = number> = Q.Femtojoule<M>;
/** The picojoule: 1e-12 joules. */
export const Picojoule: Unit<Q.Picojoule> = /* @__PURE__ */ withPrefix(Energy, "p", "1e-12", Joule);
/** The picojoule: 1e-12 joules. */
export type Picojoule<M = number> = Q.Picojoule<M>;
/** The nanojoule: 1e-9 joules. */
export const Nanojoule: Unit<Q.Nanojoule> = /* @__PURE__ */ withPrefix(Energy, "n", "1e-9", Joule);
/** The nanojoule: 1e-9 joules. */
export type Nanojoule<M = number> = Q.Nanojoule<M>;
/** The microjoule: 1e-6 joules. */
export const Microjoule: Unit<Q.Microjoule> = /* @__PURE__ */ withPrefix(Energy, "µ", "1e-6", Joule);
/** The microjoule: 1e-6 joules. */
export type Microjoule<M = number> = Q.Microjoule<M>;
/** The millijoule: 1e-3 joules. */
export const Millijoule: Unit<Q.Millijoule> = /* @__PURE__ */ withPrefix(Energy, "m", "1e-3", Joule);
/** The millijoule: 1e-3 joules. */
export type Millijoule<M = number> = Q.Millijoule<M>;
/** The kilojoule: 1e3 joules. */
export const Kilojoule: Unit<Q.Kilojoule> = /* @__PURE__ */ withPrefix(Energy, "k", "1e3", Joule);
/** The kilojoule: 1e3 joules. */
export type Kilojoule<M = number> = Q.Kilojoule<M>;
/** The megajoule: 1e6 joules. */
export const Megajoule: Unit<Q.Megajoule> = /* @__PURE__ */ withPrefix(Energy, "M", "1e6", Joule);
/** The megajoule: 1e6 joules. */
export type Megajoule<M = number> = Q.Megajoule<M>;
/** The gigajoule: 1e9 joules. */
export const Gigajoule: Unit<Q.Gigajoule> = /* @__PURE__ */ withPrefix(Energy, "G", "1e9", Joule);
/** The gigajoule: 1e9 joules. */
export type Gigajoule<M = number> = Q.Gigajoule<M>;
/** The terajoule: 1e12 joules. */
export const Terajoule: Unit<Q.Terajoule> = /* @__PURE__ */ withPrefix(Energy, "T", "1e12", Joule);
/** The terajoule: 1e12 joules. */
export type Terajoule<M = number> = Q.Terajoule<M>;
/** The petajoule: 1e15 joules. */
export const Petajoule: Unit<Q.Petajoule> = /* @__PURE__ */ withPrefix(Energy, "P", "1e15", Joule);
/** The petajoule: 1e15 joules. */
export type Petajoule<M = number> = Q.Petajoule<M>;
/** The exajoule: 1e18 joules. */
export const Exajoule: Unit<Q.Exajoule> = /* @__PURE__ */ withPrefix(Energy, "E", "1e18", Joule);
/** The exajoule: 1e18 joules. */
export type Exajoule<M = number> = Q.Exajoule<M>;
/** The SI unit of power. */
export const Watt: Unit<Q.Watt> = /* @__PURE__ */ plain(Power, "W|1|si");
/** The SI unit of power. */
export type Watt<M = number> = Q.Watt<M>;
/** The femtowatt: 1e-15 watts. */
export const Femtowatt: Unit<Q.Femtowatt> = /* @__PURE__ */ withPrefix(Power, "f", "1e-15", Watt);
/** The femtowatt: 1e-15 watts. */
export type Femtowatt<M = number> = Q.Femtowatt<M>;
/** The picowatt: 1e-12 watts. */
export const Picowatt: Unit<Q.Picowatt> = /* @__PURE__ */ withPrefix(Power, "p", "1e-12", Watt);
/** The picowatt: 1e-12 watts. */
export type Picowatt<M = number> = Q.Picowatt<M>;
/** The nanowatt: 1e-9 watts. */
export const Nanowatt: Unit<Q.Nanowatt> = /* @__PURE__ */ withPrefix(Power, "n", "1e-9", Watt);
/** The nanowatt: 1e-9 watts. */
export type Nanowatt<M = number> = Q.Nanowatt<M>;
/** The microwatt: 1e-6 watts. */
export const Microwatt: Unit<Q.Microwatt> = /* @__PURE__ */ withPrefix(Power, "µ", "1e-6", Watt);
/** The microwatt: 1e-6 watts. */
export type Microwatt<M = number> = Q.Microwatt<M>;
/** The milliwatt: 1e-3 watts. */
export const Milliwatt: Unit<Q.Milliwatt> = /* @__PURE__ */ withPrefix(Power, "m", "1e-3", Watt);
/** The milliwatt: 1e-3 watts. */
export type Milliwatt<M = number> = Q.Milliwatt<M>;
/** The kilowatt: 1e3 watts. */
export const Kilowatt: Unit<Q.Kilowatt> = /* @__PURE__ */ withPrefix(Power, "k", "1e3", Watt);
/** The kilowatt: 1e3 watts. */
export type Kilowatt<M = number> = Q.Kilowatt<M>;
/** The megawatt: 1e6 watts. */
export const Megawatt: Unit<Q.Megawatt> = /* @__PURE__ */ withPrefix(Power, "M", "1e6", Watt);
/** The megawatt: 1e6 watts. */
export type Megawatt<M = number> = Q.Megawatt<M>;
/** The gigawatt: 1e9 watts. */
export const Gigawatt: Unit<Q.Gigawatt> = /* @__PURE__ */ withPrefix(Power, "G", "1e9", Watt);
/** The gigawatt: 1e9 watts. */
export type Gigawatt<M = number> = Q.Gigawatt<M>;
/** The terawatt: 1e12 watts. */
export const Terawatt: Unit<Q.Terawatt> = /* @__PURE__ */ withPrefix(Power, "T", "1e12", Watt);
/** The terawatt: 1e12 watts. */
export type Terawatt<M = number> = Q.Terawatt<M>;
/** The petawatt: 1e15 watts. */
export const Petawatt: Unit<Q.Petawatt> = /* @__PURE__ */ withPrefix(Power, "P", "1e15", Watt);
/** The petawatt: 1e15 watts. */
export type Petawatt<M = number> = Q.Petawatt<M>;
/** The SI unit of electric charge. */
export const Coulomb: Unit<Q.Coulomb> = /* @__PURE__ */ plain(Charge, "C|1|si");
/** The SI unit of electric charge. */
export type Coulomb<M = number> = Q.Coulomb<M>;
/** The femtocoulomb: 1e-15 coulombs. */
export const Femtocoulomb: Unit<Q.Femtocoulomb> = /* @__PURE__ */ withPrefix(Charge, "f", "1e-15", Coulomb);
/** The femtocoulomb: 1e-15 coulombs. */
export type Femtocoulomb<M = number> = Q.Femtocoulomb<M>;
/** The picocoulomb: 1e-12 coulombs. */
export const Picocoulomb: Unit<Q.Picocoulomb> = /* @__PURE__ */ withPrefix(Charge, "p", "1e-12", Coulomb);
/** The picocoulomb: 1e-12 coulombs. */
export type Picocoulomb<M = number> = Q.Picocoulomb<M>;
/** The nanocoulomb: 1e-9 coulombs. */
export const Nanocoulomb: Unit<Q.Nanocoulomb> = /* @__PURE__ */ withPrefix(Charge, "n", "1e-9", Coulomb);
/** The nanocoulomb: 1e-9 coulombs. */
export type Nanocoulomb<M = number> = Q.Nanocoulomb<M>;
/** The microcoulomb: 1e-6 coulombs. */
export const Microcoulomb: Unit<Q.Microcoulomb> = /* @__PURE__ */ withPrefix(Charge, "µ", "1e-6", Coulomb);
/** The microcoulomb: 1e-6 coulombs. */
export type Microcoulomb<M = number> = Q.Microcoulomb<M>;
/** The millicoulomb: 1e-3 coulombs. */
export const Millicoulomb: Unit<Q.Millicoulomb> = /* @__PURE__ */ withPrefix(Charge, "m", "1e-3", Coulomb);
/** The millicoulomb: 1e-3 coulombs. */
export type Millicoulomb<M = number> = Q.Millicoulomb<M>;
/** The kilocoulomb: 1e3 coulombs. */
export const Kilocoulomb: Unit<Q.Kilocoulomb> = /* @__PURE__ */ withPrefix(Charge, "k", "1e3", Coulomb);
/** The kilocoulomb: 1e3 coulombs. */
export type Kilocoulomb<M = number> = Q.Kilocoulomb<M>;
/** The SI unit of electric potential. */
export const Volt: Unit<Q.Volt> = /* @__PURE__ */ plain(Voltage, "V|1|si");
/** The SI unit of electric potential. */
export type Volt<M = number> = Q.Volt<M>;
/** The picovolt: 1e-12 volts. */
export const Picovolt: Unit<Q.Picovolt> = /* @__PURE__ */ withPrefix(Voltage, "p", "1e-12", Volt);
/** The picovolt: 1e-12 volts. */
export type Picovolt<M = number> = Q.Picovolt<M>;
/** The nanovolt: 1e-9 volts. */
export const Nanovolt: Unit<Q.Nanovolt> = /* @__PURE__ */ withPrefix(Voltage, "n", "1e-9", Volt);
/** The nanovolt: 1e-9 volts. */
export type Nanovolt<M = number> = Q.Nanovolt<M>;
/** The microvolt: 1e-6 volts. */
export const Microvolt: Unit<Q.Microvolt> = /* @__PURE__ */ withPrefix(Voltage, "µ", "1e-6", Volt);
/** The microvolt: 1e-6 volts. */
export type Microvolt<M = number> = Q.Microvolt<M>;
/** The millivolt: 1e-3 volts. */
export const Millivolt: Unit<Q.Millivolt> = /* @__PURE__ */ withPrefix(Voltage, "m", "1e-3", Volt);
/** The millivolt: 1e-3 volts. */
export type Millivolt<M = number> = Q.Millivolt<M>;
/** The kilovolt: 1e3 volts. */
export const Kilovolt: Unit<Q.Kilovolt> = /* @__PURE__ */ withPrefix(Voltage, "k", "1e3", Volt);
/** The kilovolt: 1e3 volts. */
export type Kilovolt<M = number> = Q.Kilovolt<M>;
/** The megavolt: 1e6 volts. */
export const Megavolt: Unit<Q.Megavolt> = /* @__PURE__ */ withPrefix(Voltage, "M", "1e6", Volt);
/** The megavolt: 1e6 volts. */
export type Megavolt<M = number> = Q.Megavolt<M>;
/** The gigavolt: 1e9 volts. */
export const Gigavolt: Unit<Q.Gigavolt> = /* @__PURE__ */ withPrefix(Voltage, "G", "1e9", Volt);
/** The gigavolt: 1e9 volts. */
export type Gigavolt<M = number> = Q.Gigavolt<M>;
/** The SI unit of capacitance. */
export const Farad: Unit<Q.Farad> = /* @__PURE__ */ plain(Capacitance, "F|1|si");
/** The SI unit of capacitance. */
export type Farad<M = number> = Q.Farad<M>;
/** The attofarad: 1e-18 farads. */
export const Attofarad: Unit<Q.Attofarad> = /* @__PURE__ */ withPrefix(Capacitance, "a", "1e-18", Farad);
/** The attofarad: 1e-18 farads. */
export type Attofarad<M = number> = Q.Attofarad<M>;
/** The femtofarad: 1e-15 farads. */
export const Femtofarad: Unit<Q.Femtofarad> = /* @__PURE__ */ withPrefix(Capacitance, "f", "1e-15", Farad);
/** The femtofarad: 1e-15 farads. */
export type Femtofarad<M = number> = Q.Femtofarad<M>;
/** The picofarad: 1e-12 farads. */
export const Picofarad: Unit<Q.Picofarad> = /* @__PURE__ */ withPrefix(Capacitance, "p", "1e-12", Farad);
/** The picofarad: 1e-12 farads. */
export type Picofarad<M = number> = Q.Picofarad<M>;
/** The nanofarad: 1e-9 farads. */
export const Nanofarad: Unit<Q.Nanofarad> = /* @__PURE__ */ withPrefix(Capacitance, "n", "1e-9", Farad);
/** The nanofarad: 1e-9 farads. */
export type Nanofarad<M = number> = Q.Nanofarad<M>;
/** The microfarad: 1e-6 farads. */
export const Microfarad: Unit<Q.Microfarad> = /* @__PURE__ */ withPrefix(Capacitance, "µ", "1e-6", Farad);
/** The microfarad: 1e-6 farads. */
export type Microfarad<M = number> = Q.Microfarad<M>;
/** The millifarad: 1e-3 farads. */
export const Millifarad: Unit<Q.Millifarad> = /* @__PURE__ */ withPrefix(Capacitance, "m", "1e-3", Farad);
/** The millifarad: 1e-3 farads. */
export type Millifarad<M = number> = Q.Millifarad<M>;
/** The SI unit of electric resistance. */
export const Ohm: Unit<Q.Ohm> = /* @__PURE__ */ plain(Resistance, "Ω|1|si");
/** The SI unit of electric resistance. */
export type Ohm<M = number> = Q.Ohm<M>;
/** The microohm: 1e-6 ohms. */
export const Microohm: Unit<Q.Microohm> = /* @__PURE__ */ withPrefix(Resistance, "µ", "1e-6", Ohm);
/** The microohm: 1e-6 ohms. */
export type Microohm<M = number> = Q.Microohm<M>;
/** The milliohm: 1e-3 ohms. */
export const Milliohm: Unit<Q.Milliohm> = /* @__PURE__ */ withPrefix(Resistance, "m", "1e-3", Ohm);
/** The milliohm: 1e-3 ohms. */
export type Milliohm<M = number> = Q.Milliohm<M>;
/** The kiloohm: 1e3 ohms. */
export const Kiloohm: Unit<Q.Kiloohm> = /* @__PURE__ */ withPrefix(Resistance, "k", "1e3", Ohm);
/** The kiloohm: 1e3 ohms. */
export type Kiloohm<M = number> = Q.Kiloohm<M>;
/** The megaohm: 1e6 ohms. */
export const Megaohm: Unit<Q.Megaohm> = /* @__PURE__ */ withPrefix(Resistance, "M", "1e6", Ohm);
/** The megaohm: 1e6 ohms. */
export type Megaohm<M = number> = Q.Megaohm<M>;
/** The gigaohm: 1e9 ohms. */
export const Gigaohm: Unit<Q.Gigaohm> = /* @__PURE__ */ withPrefix(Resistance, "G", "1e9", Ohm);
/** The gigaohm: 1e9 ohms. */
export type Gigaohm<M = number> = Q.Gigaohm<M>;
/** The teraohm: 1e12 ohms. */
export const Teraohm: Unit<Q.Teraohm> = /* @__PURE__ */ withPrefix(Resistance, "T", "1e12", Ohm);
/** The teraohm: 1e12 ohms. */
export type Teraohm<M = number> = Q.Teraohm<M>;
/** The SI unit of electric conductance. */
export const Siemens: Unit<Q.Siemens> = /* @__PURE__ */ plain(Conductance, "S|1|si");
/** The SI unit of electric conductance. */
export type Siemens<M = number> = Q.Siemens<M>;
/** The picosiemens: 1e-12 siemens. */
export const Picosiemens: Unit<Q.Picosiemens> = /* @__PURE__ */ withPrefix(Conductance, "p", "1e-12", Siemens);
/** The picosiemens: 1e-12 siemens. */
export type Picosiemens<M = number> = Q.Picosiemens<M>;
/** The nanosiemens: 1e-9 siemens. */
export const Nanosiemens: Unit<Q.Nanosiemens> = /* @__PURE__ */ withPrefix(Conductance, "n", "1e-9", Siemens);
/** The nanosiemens: 1e-9 siemens. */
export type Nanosiemens<M = number> = Q.Nanosiemens<M>;
/** The microsiemens: 1e-6 siemens. */
export const Microsiemens: Unit<Q.Microsiemens> = /* @__PURE__ */ withPrefix(Conductance, "µ", "1e-6", Siemens);
/** The microsiemens: 1e-6 siemens. */
export type Microsiemens<M = number> = Q.Microsiemens<M>;
/** The millisiemens: 1e-3 siemens. */
export const Millisiemens: Unit<Q.Millisiemens> = /* @__PURE__ */ withPrefix(Conductance, "m", "1e-3", Siemens);
/** The millisiemens: 1e-3 siemens. */
export type Millisiemens<M = number> = Q.Millisiemens<M>;
/** The decisiemens: 1e-1 siemens. */
export const Decisiemens: Unit<Q.Decisiemens> = /* @__PURE__ */ withPrefix(Conductance, "d", "1e-1", Siemens);
/** The decisiemens: 1e-1 siemens. */
export type Decisiemens<M = number> = Q.Decisiemens<M>;
/** The SI unit of magnetic flux. */
export const Weber: Unit<Q.Weber> = /* @__PURE__ */ plain(MagneticFlux, "Wb|1|si");
/** The SI unit of magnetic flux. */
export type Weber<M = number> = Q.Weber<M>;
/** The microweber: 1e-6 webers. */
export const Microweber: Unit<Q.Microweber> = /* @__PURE__ */ withPrefix(MagneticFlux, "µ", "1e-6", Weber);
/** The microweber: 1e-6 webers. */
export type Microweber<M = number> = Q.Microweber<M>;
/** The milliweber: 1e-3 webers. */
export const Milliweber: Unit<Q.Milliweber> = /* @__PURE__ */ withPrefix(MagneticFlux, "m", "1e-3", Weber);
/** The milliweber: 1e-3 webers. */
export type Milliweber<M = number> = Q.Milliweber<M>;
/** The SI unit of magnetic flux density. */
export const Tesla: Unit<Q.Tesla> = /* @__PURE__ */ plain(MagneticFluxDensity, "T|1|si");
/** The SI unit of magnetic flux density. */
export type Tesla<M = number> = Q.Tesla<M>;
/** The femtotesla: 1e-15 teslas. */
export const Femtotesla: Unit<Q.Femtotesla> = /* @__PURE__ */ withPrefix(MagneticFluxDensity, "f", "1e-15", Tesla);
/** The femtotesla: 1e-15 teslas. */
export type Femtotesla<M = number> = Q.Femtotesla<M>;
/** The picotesla: 1e-12 teslas. */
export const Picotesla: Unit<Q.Picotesla> = /* @__PURE__ */ withPrefix(MagneticFluxDensity, "p", "1e-12", Tesla);
/** The picotesla: 1e-12 teslas. */
export type Picotesla<M = number> = Q.Picotesla<M>;
/** The nanotesla: 1e-9 teslas. */
export const Nanotesla: Unit<Q.Nanotesla> = /* @__PURE__ */ withPrefix(MagneticFluxDensity, "n", "1e-9", Tesla);
/** The nanotesla: 1e-9 teslas. */
export type Nanotesla<M = number> = Q.Nanotesla<M>;
/** The microtesla: 1e-6 teslas. */
export const Microtesla: Unit<Q.Microtesla> = /* @__PURE__ */ withPrefix(MagneticFluxDensity, "µ", "1e-6", Tesla);
/** The microtesla: 1e-6 teslas. */
export type Microtesla<M = number> = Q.Microtesla<M>;
/** The millitesla: 1e-3 teslas. */
export const Millitesla: Unit<Q.Millitesla> = /* @__PURE__ */ withPrefix(MagneticFluxDensity, "m", "1e-3", Tesla);
/** The millitesla: 1e-3 teslas. */
export type Millitesla<M = number> = Q.Millitesla<M>;
/** The SI unit of inductance. */
export const Henry: Unit<Q.Henry> = /* @__PURE__ */ plain(Inductance, "H|1|si p:picohenry");
/** The SI unit of inductance. */
export type Henry<M = number> = Q.Henry<M>;
/** The nanohenry: 1e-9 henries. */
export const Nanohenry: Unit<Q.Nanohenry> = /* @__PURE__ */ withPrefix(Inductance, "n", "1e-9", Henry);
/** The nanohenry: 1e-9 henries. */
export type Nanohenry<M = number> = Q.Nanohenry<M>;
/** The microhenry: 1e-6 henries. */
export const Microhenry: Unit<Q.Microhenry> = /* @__PURE__ */ withPrefix(Inductance, "µ", "1e-6", Henry);
/** The microhenry: 1e-6 henries. */
export type Microhenry<M = number> = Q.Microhenry<M>;
/** The millihenry: 1e-3 henries. */
export const Millihenry: Unit<Q.Millihenry> = /* @__PURE__ */ withPrefix(Inductance, "m", "1e-3", Henry);
/** The millihenry: 1e-3 henries. */
export type Millihenry<M = number> = Q.Millihenry<M>;
/** The SI unit of luminous flux. */
export const Lumen: Unit<Q.Lumen> = /* @__PURE__ */ plain(LuminousFlux, "lm|1|si");
/** The SI unit of luminous flux. */
export type Lumen<M = number> = Q.Lumen<M>;
/** The kilolumen: 1e3 lumens. */
export const Kilolumen: Unit<Q.Kilolumen> = /* @__PURE__ */ withPrefix(LuminousFlux, "k", "1e3", Lumen);
/** The kilolumen: 1e3 lumens. */
export type Kilolumen<M = number> = Q.Kilolumen<M>;
/** The SI unit of illuminance. */
export const Lux: Unit<Q.Lux> = /* @__PURE__ */ plain(Illuminance, "lx|1|si");
/** The SI unit of illuminance. */
export type Lux<M = number> = Q.Lux<M>;
/** The millilux: 1e-3 lux. */
export const Millilux: Unit<Q.Millilux> = /* @__PURE__ */ withPrefix(Illuminance, "m", "1e-3", Lux);
/** The millilux: 1e-3 lux. */
export type Millilux<M = number> = Q.Millilux<M>;
/** The kilolux: 1e3 lux. */
export const Kilolux: Unit<Q.Kilolux> = /* @__PURE__ */ withPrefix(Illuminance, "k", "1e3", Lux);
/** The kilolux: 1e3 lux. */
export type Kilolux<M = number> = Q.Kilolux<M>;
/** The SI unit of radioactivity. */
export const Becquerel: Unit<Q.Becquerel> = /* @__PURE__ */ plain(Activity, "Bq|1|si");
/** The SI unit of radioactivity. */
export type Becquerel<M = number> = Q.Becquerel<M>;
/** The millibecquerel: 1e-3 becquerels. */
export const Millibecquerel: Unit<Q.Millibecquerel> = /* @__PURE__ */ withPrefix(Activity, "m", "1e-3", Becquerel);
/** The millibecquerel: 1e-3 becquerels. */
export type Millibecquerel<M = number> = Q.Millibecquerel<M>;
/** The kilobecquerel: 1e3 becquerels. */
export const Kilobecquerel: Unit<Q.Kilobecquerel> = /* @__PURE__ */ withPrefix(Activity, "k", "1e3", Becquerel);
/** The kilobecquerel: 1e3 becquerels. */
export type Kilobecquerel<M = number> = Q.Kilobecquerel<M>;
/** The megabecquerel: 1e6 becquerels. */
export const Megabecquerel: Unit<Q.Megabecquerel> = /* @__PURE__ */ withPrefix(Activity, "M", "1e6", Becquerel);
/** The megabecquerel: 1e6 becquerels. */
export type Megabecquerel<M = number> = Q.Megabecquerel<M>;
/** The gigabecquerel: 1e9 becquerels. */
export const Gigabecquerel: Unit<Q.Gigabecquerel> = /* @__PURE__ */ withPrefix(Activity, "G", "1e9", Becquerel);
/** The gigabecquerel: 1e9 becquerels. */
export type Gigabecquerel<M = number> = Q.Gigabecquerel<M>;
/** The terabecquerel: 1e12 becquerels. */
export const Terabecquerel: Unit<Q.Terabecquerel> = /* @__PURE__ */ withPrefix(Activity, "T", "1e12", Becquerel);
/** The terabecquerel: 1e12 becquerels. */
export type Terabecquerel<M = number> = Q.Terabecquerel<M>;
/** The petabecquerel: 1e15 becquerels. */
export const Petabecquerel: Unit<Q.Petabecquerel> = /* @__PURE__ */ withPrefix(Activity, "P", "1e15", Becquerel);
/** The petabecquerel: 1e15 becquerels. */
export type Petabecquerel<M = number> = Q.Petabecquerel<M>;
/** The SI unit of absorbed dose. */
export const Gray: Unit<Q.Gray> = /* @__PURE__ */ plain(AbsorbedDose, "Gy|1|si");
/** The SI unit of absorbed dose. */
export type Gray<M = number> = Q.Gray<M>;
/** The microgray: 1e-6 grays. */
export const Microgray: Unit<Q.Microgray> = /* @__PURE__ */ withPrefix(AbsorbedDose, "µ", "1e-6", Gray);
/** The microgray: 1e-6 grays. */
export type Microgray<M = number> = Q.Microgray<M>;
/** The milligray: 1e-3 grays. */
export const Milligray: Unit<Q.Milligray> = /* @__PURE__ */ withPrefix(AbsorbedDose, "m", "1e-3", Gray);
/** The milligray: 1e-3 grays. */
export type Milligray<M = number> = Q.Milligray<M>;
/** The centigray: 1e-2 grays. */
export const Centigray: Unit<Q.Centigray> = /* @__PURE__ */ withPrefix(AbsorbedDose, "c", "1e-2", Gray);
/** The centigray: 1e-2 grays. */
export type Centigray<M = number> = Q.Centigray<M>;
/** The kilogray: 1e3 grays. */
export const Kilogray: Unit<Q.Kilogray> = /* @__PURE__ */ withPrefix(AbsorbedDose, "k", "1e3", Gray);
/** The kilogray: 1e3 grays. */
export type Kilogray<M = number> = Q.Kilogray<M>;
/** The SI unit of equivalent dose. */
export const Sievert: Unit<Q.Sievert> = /* @__PURE__ */ plain(EquivalentDose, "Sv|1|si");
/** The SI unit of equivalent dose. */
export type Sievert<M = number> = Q.Sievert<M>;
/** The nanosievert: 1e-9 sieverts. */
export const Nanosievert: Unit<Q.Nanosievert> = /* @__PURE__ */ withPrefix(EquivalentDose, "n", "1e-9", Sievert);
/** The nanosievert: 1e-9 sieverts. */
export type Nanosievert<M = number> = Q.Nanosievert<M>;
/** The microsievert: 1e-6 sieverts. */
export const Microsievert: Unit<Q.Microsievert> = /* @__PURE__ */ withPrefix(EquivalentDose, "µ", "1e-6", Sievert);
/** The microsievert: 1e-6 sieverts. */
export type Microsievert<M = number> = Q.Microsievert<M>;
/** The millisievert: 1e-3 sieverts. */
export const Millisievert: Unit<Q.Millisievert> = /* @__PURE__ */ withPrefix(EquivalentDose, "m", "1e-3", Sievert);
/** The millisievert: 1e-3 sieverts. */
export type Millisievert<M = number> = Q.Millisievert<M>;
/** The SI unit of catalytic activity. */
export const Katal: Unit<Q.Katal> = /* @__PURE__ */ plain(CatalyticActivity, "kat|1|si");
/** The SI unit of catalytic activity. */
export type Katal<M = number> = Q.Katal<M>;
/** The nanokatal: 1e-9 katals. */
export const Nanokatal: Unit<Q.Nanokatal> = /* @__PURE__ */ withPrefix(CatalyticActivity, "n", "1e-9", Katal);
/** The nanokatal: 1e-9 katals. */
export type Nanokatal<M = number> = Q.Nanokatal<M>;
/** The microkatal: 1e-6 katals. */
export const Microkatal: Unit<Q.Microkatal> = /* @__PURE__ */ withPrefix(CatalyticActivity, "µ", "1e-6", Katal);
/** The microkatal: 1e-6 katals. */
export type Microkatal<M = number> = Q.Microkatal<M>;
/** One binary digit (IEC 80000-13). */
export const Bit: Unit<Q.Bit> = /* @__PURE__ */ base(Information, "bit|binary");
/** One binary digit (IEC 80000-13). */
export type Bit<M = number> = Q.Bit<M>;
/** The kilobit: 1e3 bits. */
export const Kilobit: Unit<Q.Kilobit> = /* @__PURE__ */ withPrefix(Information, "k", "1e3", Bit);
/** The kilobit: 1e3 bits. */
export type Kilobit<M = number> = Q.Kilobit<M>;
/** The megabit: 1e6 bits. */
export const Megabit: Unit<Q.Megabit> = /* @__PURE__ */ withPrefix(Information, "M", "1e6", Bit);
/** The megabit: 1e6 bits. */
export type Megabit<M = number> = Q.Megabit<M>;
/** The gigabit: 1e9 bits. */
export const Gigabit: Unit<Q.Gigabit> = /* @__PURE__ */ withPrefix(Information, "G", "1e9", Bit);
/** The gigabit: 1e9 bits. */
export type Gigabit<M = number> = Q.Gigabit<M>;
/** The terabit: 1e12 bits. */
export const Terabit: Unit<Q.Terabit> = /* @__PURE__ */ withPrefix(Information, "T", "1e12", Bit);
/** The terabit: 1e12 bits. */
export type Terabit<M = number> = Q.Terabit<M>;
/** The petabit: 1e15 bits. */
export const Petabit: Unit<Q.Petabit> = /* @__PURE__ */ withPrefix(Information, "P", "1e15", Bit);
/** The petabit: 1e15 bits. */
export type Petabit<M = number> = Q.Petabit<M>;
/** The kibibit: 1024 bits. */
export const Kibibit: Unit<Q.Kibibit> = /* @__PURE__ */ withPrefix(Information, "Ki", "1024", Bit);
/** The kibibit: 1024 bits. */
export type Kibibit<M = number> = Q.Kibibit<M>;
/** The mebibit: 1048576 bits. */
export const Mebibit: Unit<Q.Mebibit> = /* @__PURE__ */ withPrefix(Information, "Mi", "1048576", Bit);
/** The mebibit: 1048576 bits. */
export type Mebibit<M = number> = Q.Mebibit<M>;
/** The gibibit: 1073741824 bits. */
export const Gibibit: Unit<Q.Gibibit> = /* @__PURE__ */ withPrefix(Information, "Gi", "1073741824", Bit);
/** The gibibit: 1073741824 bits. */
export type Gibibit<M = number> = Q.Gibibit<M>;
/** The tebibit: 1099511627776 bits. */
export const Tebibit: Unit<Q.Tebibit> = /* @__PURE__ */ withPrefix(Information, "Ti", "1099511627776", Bit);
/** The tebibit: 1099511627776 bits. */
export type Tebibit<M = number> = Q.Tebibit<M>;
/** A power ratio of 10^0.1 (ISO 80000-3). */
export const Decibel: Unit<Q.Decibel> = /* @__PURE__ */ base(Gain, "dB");
/** A power ratio of 10^0.1 (ISO 80000-3). */
export type Decibel<M = number> = Q.Decibel<M>;
/** The SI unit of area. */
export const SquareMeter: Unit<Q.SquareMeter> = /* @__PURE__ */ product(Area, Meter, 24);
/** The SI unit of area. */
export type SquareMeter<M = number> = Q.SquareMeter<M>;
/** The SI unit of volume. */
export const CubicMeter: Unit<Q.CubicMeter> = /* @__PURE__ */ product(Volume, Meter, 36);
/** The SI unit of volume. */
export type CubicMeter<M = number> = Q.CubicMeter<M>;
/** The SI unit of second moment of area. */
export const MeterToTheFourth: Unit<Q.MeterToTheFourth> = /* @__PURE__ */ product(SecondMomentOfArea, Meter, 48);
/** The SI unit of second moment of area. */
export type MeterToTheFourth<M = number> = Q.MeterToTheFourth<M>;
/** The SI unit of wavenumber. */
export const PerMeter: Unit<Q.PerMeter> = /* @__PURE__ */ product(Wavenumber, Meter, -12);
/** The SI unit of wavenumber. */
export type PerMeter<M = number> = Q.PerMeter<M>;
/** The SI unit of area number density. */
export const PerSquareMeter: Unit<Q.PerSquareMeter> = /* @__PURE__ */ product(AreaNumberDensity, Meter, -24);
/** The SI unit of area number density. */
export type PerSquareMeter<M = number> = Q.PerSquareMeter<M>;
/** The SI unit of number density. */
export const PerCubicMeter: Unit<Q.PerCubicMeter> = /* @__PURE__ */ product(NumberDensity, Meter, -36);
/** The SI unit of number density. */
export type PerCubicMeter<M = number> = Q.PerCubicMeter<M>;
/** The SI unit of rate. */
export const PerSecond: Unit<Q.PerSecond> = /* @__PURE__ */ product(Rate, Second, -12);
/** The SI unit of rate. */
export type PerSecond<M = number> = Q.PerSecond<M>;
/** The SI unit of frequency drift. */
export const HertzPerSecond: Unit<Q.HertzPerSecond> = /* @__PURE__ */ product(FrequencyDrift, Hertz, 12, Second, -12);
/** The SI unit of frequency drift. */
export type HertzPerSecond<M = number> = Q.HertzPerSecond<M>;
/** The SI unit of velocity. */
export const MeterPerSecond: Unit<Q.MeterPerSecond> = /* @__PURE__ */ product(Velocity, Meter, 12, Second, -12);
/** The SI unit of velocity. */
export type MeterPerSecond<M = number> = Q.MeterPerSecond<M>;
/** The SI unit of acceleration. */
export const MeterPerSecondSquared: Unit<Q.MeterPerSecondSquared> = /* @__PURE__ */ product(Acceleration, Meter, 12, Second, -24);
/** The SI unit of acceleration. */
export type MeterPerSecondSquared<M = number> = Q.MeterPerSecondSquared<M>;
/** The SI unit of jerk. */
export const MeterPerSecondCubed: Unit<Q.MeterPerSecondCubed> = /* @__PURE__ */ product(Jerk, Meter, 12, Second, -36);
/** The SI unit of jerk. */
export type MeterPerSecondCubed<M = number> = Q.MeterPerSecondCubed<M>;
/** The SI unit of pace. */
export const SecondPerMeter: Unit<Q.SecondPerMeter> = /* @__PURE__ */ product(Pace, Second, 12, Meter, -12);
/** The SI unit of pace. */
export type SecondPerMeter<M = number> = Q.SecondPerMeter<M>;
/** The SI unit of angular velocity. */
export const RadianPerSecond: Unit<Q.RadianPerSecond> = /* @__PURE__ */ product(AngularVelocity, Radian, 12, Second, -12);
/** The SI unit of angular velocity. */
export type RadianPerSecond<M = number> = Q.RadianPerSecond<M>;
/** The SI unit of angular acceleration. */
export const RadianPerSecondSquared: Unit<Q.RadianPerSecondSquared> = /* @__PURE__ */ product(AngularAcceleration, Radian, 12, Second, -24);
/** The SI unit of angular acceleration. */
export type RadianPerSecondSquared<M = number> = Q.RadianPerSecondSquared<M>;
/** The SI unit of angular wavenumber. */
export const RadianPerMeter: Unit<Q.RadianPerMeter> = /* @__PURE__ */ product(AngularWavenumber, Radian, 12, Meter, -12);
/** The SI unit of angular wavenumber. */
export type RadianPerMeter<M = number> = Q.RadianPerMeter<M>;
/** The SI unit of torque. */
export const NewtonMeter: Unit<Q.NewtonMeter> = /* @__PURE__ */ product(Torque, Newton, 12, Meter, 12);
/** The SI unit of torque. */
export type NewtonMeter<M = number> = Q.NewtonMeter<M>;
/** The SI unit of stress. */
export const NewtonPerSquareMeter: Unit<Q.NewtonPerSquareMeter> = /* @__PURE__ */ product(Stress, Newton, 12, Meter, -24);
/** The SI unit of stress. */
export type NewtonPerSquareMeter<M = number> = Q.NewtonPerSquareMeter<M>;
/** The SI unit of energy density. */
export const JoulePerCubicMeter: Unit<Q.JoulePerCubicMeter> = /* @__PURE__ */ product(EnergyDensity, Joule, 12, Meter, -36);
/** The SI unit of energy density. */
export type JoulePerCubicMeter<M = number> = Q.JoulePerCubicMeter<M>;
/** The SI unit of density. */
export const KilogramPerCubicMeter: Unit<Q.KilogramPerCubicMeter> = /* @__PURE__ */ product(Density, Kilogram, 12, Meter, -36);
/** The SI unit of density. */
export type KilogramPerCubicMeter<M = number> = Q.KilogramPerCubicMeter<M>;
/** The SI unit of area density. */
export const KilogramPerSquareMeter: Unit<Q.KilogramPerSquareMeter> = /* @__PURE__ */ product(AreaDensity, Kilogram, 12, Meter, -24);
/** The SI unit of area density. */
export type KilogramPerSquareMeter<M = number> = Q.KilogramPerSquareMeter<M>;
/** The SI unit of linear density. */
export const KilogramPerMeter: Unit<Q.KilogramPerMeter> = /* @__PURE__ */ product(LinearDensity, Kilogram, 12, Meter, -12);
/** The SI unit of linear density. */
export type KilogramPerMeter<M = number> = Q.KilogramPerMeter<M>;
/** The SI unit of specific volume. */
export const CubicMeterPerKilogram: Unit<Q.CubicMeterPerKilogram> = /* @__PURE__ */ product(SpecificVolume, Meter, 36, Kilogram, -12);
/** The SI unit of specific volume. */
export type CubicMeterPerKilogram<M = number> = Q.CubicMeterPerKilogram<M>;
/** The SI unit of specific area. */
export const SquareMeterPerKilogram: Unit<Q.SquareMeterPerKilogram> = /* @__PURE__ */ product(SpecificArea, Meter, 24, Kilogram, -12);
/** The SI unit of specific area. */
export type SquareMeterPerKilogram<M = number> = Q.SquareMeterPerKilogram<M>;
/** The SI unit of specific weight. */
export const NewtonPerCubicMeter: Unit<Q.NewtonPerCubicMeter> = /* @__PURE__ */ product(SpecificWeight, Newton, 12, Meter, -36);
/** The SI unit of specific weight. */
export type NewtonPerCubicMeter<M = number> = Q.NewtonPerCubicMeter<M>;
/** The SI unit of pressure gradient. */
export const PascalPerMeter: Unit<Q.PascalPerMeter> = /* @__PURE__ */ product(PressureGradient, Pascal, 12, Meter, -12);
/** The SI unit of pressure gradient. */
export type PascalPerMeter<M = number> = Q.PascalPerMeter<M>;
/** The SI unit of momentum. */
export const KilogramMeterPerSecond: Unit<Q.KilogramMeterPerSecond> = /* @__PURE__ */ product(Momentum, Kilogram, 12, Meter, 12, Second, -12);
/** The SI unit of momentum. */
export type KilogramMeterPerSecond<M = number> = Q.KilogramMeterPerSecond<M>;
/** The SI unit of impulse. */
export const NewtonSecond: Unit<Q.NewtonSecond> = /* @__PURE__ */ product(Impulse, Newton, 12, Second, 12);
/** The SI unit of impulse. */
export type NewtonSecond<M = number> = Q.NewtonSecond<M>;
/** The SI unit of angular momentum. */
export const KilogramSquareMeterPerSecond: Unit<Q.KilogramSquareMeterPerSecond> = /* @__PURE__ */ product(AngularMomentum, Kilogram, 12, Meter, 24, Second, -12);
/** The SI unit of angular momentum. */
export type KilogramSquareMeterPerSecond<M = number> = Q.KilogramSquareMeterPerSecond<M>;
/** The SI unit of action. */
export const JouleSecond: Unit<Q.JouleSecond> = /* @__PURE__ */ product(Action, Joule, 12, Second, 12);
/** The SI unit of action. */
export type JouleSecond<M = number> = Q.JouleSecond<M>;
/** The SI unit of moment of inertia. */
export const KilogramSquareMeter: Unit<Q.KilogramSquareMeter> = /* @__PURE__ */ product(MomentOfInertia, Kilogram, 12, Meter, 24);
/** The SI unit of moment of inertia. */
export type KilogramSquareMeter<M = number> = Q.KilogramSquareMeter<M>;
/** The SI unit of stiffness. */
export const NewtonPerMeter: Unit<Q.NewtonPerMeter> = /* @__PURE__ */ product(Stiffness, Newton, 12, Meter, -12);
/** The SI unit of stiffness. */
export type NewtonPerMeter<M = number> = Q.NewtonPerMeter<M>;
/** The SI unit of surface tension. */
export const JoulePerSquareMeter: Unit<Q.JoulePerSquareMeter> = /* @__PURE__ */ product(SurfaceTension, Joule, 12, Meter, -24);
/** The SI unit of surface tension. */
export type JoulePerSquareMeter<M = number> = Q.JoulePerSquareMeter<M>;
/** The SI unit of rotational stiffness. */
export const NewtonMeterPerRadian: Unit<Q.NewtonMeterPerRadian> = /* @__PURE__ */ product(RotationalStiffness, Newton, 12, Meter, 12, Radian, -12);
/** The SI unit of rotational stiffness. */
export type NewtonMeterPerRadian<M = number> = Q.NewtonMeterPerRadian<M>;
/** The SI unit of compressibility. */
export const PerPascal: Unit<Q.PerPascal> = /* @__PURE__ */ product(Compressibility, Pascal, -12);
/** The SI unit of compressibility. */
export type PerPascal<M = number> = Q.PerPascal<M>;
/** The SI unit of fracture toughness. */
export const PascalRootMeter: Unit<Q.PascalRootMeter> = /* @__PURE__ */ product(FractureToughness, Pascal, 12, Meter, 6);
/** The SI unit of fracture toughness. */
export type PascalRootMeter<M = number> = Q.PascalRootMeter<M>;
/** The SI unit of specific energy. */
export const JoulePerKilogram: Unit<Q.JoulePerKilogram> = /* @__PURE__ */ product(SpecificEnergy, Joule, 12, Kilogram, -12);
/** The SI unit of specific energy. */
export type JoulePerKilogram<M = number> = Q.JoulePerKilogram<M>;
/** The SI unit of specific power. */
export const WattPerKilogram: Unit<Q.WattPerKilogram> = /* @__PURE__ */ product(SpecificPower, Watt, 12, Kilogram, -12);
/** The SI unit of specific power. */
export type WattPerKilogram<M = number> = Q.WattPerKilogram<M>;
/** The SI unit of power density. */
export const WattPerCubicMeter: Unit<Q.WattPerCubicMeter> = /* @__PURE__ */ product(PowerDensity, Watt, 12, Meter, -36);
/** The SI unit of power density. */
export type WattPerCubicMeter<M = number> = Q.WattPerCubicMeter<M>;
/** The SI unit of gravitational parameter. */
export const CubicMeterPerSecondSquared: Unit<Q.CubicMeterPerSecondSquared> = /* @__PURE__ */ product(GravitationalParameter, Meter, 36, Second, -24);
/** The SI unit of gravitational parameter. */
export type CubicMeterPerSecondSquared<M = number> = Q.CubicMeterPerSecondSquared<M>;
/** The SI unit of gravitational coupling. */
export const CubicMeterPerKilogramSecondSquared: Unit<Q.CubicMeterPerKilogramSecondSquared> = /* @__PURE__ */ product(GravitationalCoupling, Meter, 36, Kilogram, -12, Second, -24);
/** The SI unit of gravitational coupling. */
export type CubicMeterPerKilogramSecondSquared<M = number> = Q.CubicMeterPerKilogramSecondSquared<M>;
/** The SI unit of mechanical mobility. */
export const MeterPerNewtonSecond: Unit<Q.MeterPerNewtonSecond> = /* @__PURE__ */ product(MechanicalMobility, Meter, 12, Newton, -12, Second, -12);
/** The SI unit of mechanical mobility. */
export type MeterPerNewtonSecond<M = number> = Q.MeterPerNewtonSecond<M>;
/** The SI unit of fuel economy. */
export const MeterPerCubicMeter: Unit<Q.MeterPerCubicMeter> = /* @__PURE__ */ product(FuelEconomy, Meter, -24);
/** The SI unit of fuel economy. */
export type MeterPerCubicMeter<M = number> = Q.MeterPerCubicMeter<M>;
/** The SI unit of fuel consumption. */
export const CubicMeterPerMeter: Unit<Q.CubicMeterPerMeter> = /* @__PURE__ */ product(FuelConsumption, Meter, 24);
/** The SI unit of fuel consumption. */
export type CubicMeterPerMeter<M = number> = Q.CubicMeterPerMeter<M>;
/** The SI unit of energy consumption. */
export const JoulePerMeter: Unit<Q.JoulePerMeter> = /* @__PURE__ */ product(EnergyConsumption, Joule, 12, Meter, -12);
/** The SI unit of energy consumption. */
export type JoulePerMeter<M = number> = Q.JoulePerMeter<M>;
/** The SI unit of volume flow rate. */
export const CubicMeterPerSecond: Unit<Q.CubicMeterPerSecond> = /* @__PURE__ */ product(VolumeFlowRate, Meter, 36, Second, -12);
/** The SI unit of volume flow rate. */
export type CubicMeterPerSecond<M = number> = Q.CubicMeterPerSecond<M>;
/** The SI unit of mass flow rate. */
export const KilogramPerSecond: Unit<Q.KilogramPerSecond> = /* @__PURE__ */ product(MassFlowRate, Kilogram, 12, Second, -12);
/** The SI unit of mass flow rate. */
export type KilogramPerSecond<M = number> = Q.KilogramPerSecond<M>;
/** The SI unit of damping coefficient. */
export const NewtonSecondPerMeter: Unit<Q.NewtonSecondPerMeter> = /* @__PURE__ */ product(DampingCoefficient, Newton, 12, Second, 12, Meter, -12);
/** The SI unit of damping coefficient. */
export type NewtonSecondPerMeter<M = number> = Q.NewtonSecondPerMeter<M>;
/** The SI unit of mass flux. */
export const KilogramPerSquareMeterSecond: Unit<Q.KilogramPerSquareMeterSecond> = /* @__PURE__ */ product(MassFlux, Kilogram, 12, Meter, -24, Second, -12);
/** The SI unit of mass flux. */
export type KilogramPerSquareMeterSecond<M = number> = Q.KilogramPerSquareMeterSecond<M>;
/** The SI unit of specific acoustic impedance. */
export const PascalSecondPerMeter: Unit<Q.PascalSecondPerMeter> = /* @__PURE__ */ product(AcousticImpedance, Pascal, 12, Second, 12, Meter, -12);
/** The SI unit of specific acoustic impedance. */
export type PascalSecondPerMeter<M = number> = Q.PascalSecondPerMeter<M>;
/** The SI unit of dynamic viscosity. */
export const PascalSecond: Unit<Q.PascalSecond> = /* @__PURE__ */ product(DynamicViscosity, Pascal, 12, Second, 12);
/** The SI unit of dynamic viscosity. */
export type PascalSecond<M = number> = Q.PascalSecond<M>;
/** The SI unit of kinematic viscosity. */
export const SquareMeterPerSecond: Unit<Q.SquareMeterPerSecond> = /* @__PURE__ */ product(KinematicViscosity, Meter, 24, Second, -12);
/** The SI unit of kinematic viscosity. */
export type SquareMeterPerSecond<M = number> = Q.SquareMeterPerSecond<M>;
/** The SI unit of fluidity. */
export const PerPascalSecond: Unit<Q.PerPascalSecond> = /* @__PURE__ */ product(Fluidity, Pascal, -12, Second, -12);
/** The SI unit of fluidity. */
export type PerPascalSecond<M = number> = Q.PerPascalSecond<M>;
/** The SI unit of entropy. */
export const JoulePerKelvin: Unit<Q.JoulePerKelvin> = /* @__PURE__ */ product(Entropy, Joule, 12, Kelvin, -12);
/** The SI unit of entropy. */
export type JoulePerKelvin<M = number> = Q.JoulePerKelvin<M>;
/** The joule per kelvin, as calorimetry writes it. */
export const JoulePerCelsius: Unit<Q.JoulePerCelsius> = /* @__PURE__ */ product(HeatCapacity, Joule, 12, DeltaCelsius, -12);
/** The joule per kelvin, as calorimetry writes it. */
export type JoulePerCelsius<M = number> = Q.JoulePerCelsius<M>;
/** The SI unit of specific heat capacity. */
export const JoulePerKilogramKelvin: Unit<Q.JoulePerKilogramKelvin> = /* @__PURE__ */ product(SpecificHeatCapacity, Joule, 12, Kilogram, -12, Kelvin, -12);
/** The SI unit of specific heat capacity. */
export type JoulePerKilogramKelvin<M = number> = Q.JoulePerKilogramKelvin<M>;
/** The SI unit of volumetric heat capacity. */
export const JoulePerCubicMeterKelvin: Unit<Q.JoulePerCubicMeterKelvin> = /* @__PURE__ */ product(VolumetricHeatCapacity, Joule, 12, Meter, -36, Kelvin, -12);
/** The SI unit of volumetric heat capacity. */
export type JoulePerCubicMeterKelvin<M = number> = Q.JoulePerCubicMeterKelvin<M>;
/** The SI unit of thermal conductivity. */
export const WattPerMeterKelvin: Unit<Q.WattPerMeterKelvin> = /* @__PURE__ */ product(ThermalConductivity, Watt, 12, Meter, -12, Kelvin, -12);
/** The SI unit of thermal conductivity. */
export type WattPerMeterKelvin<M = number> = Q.WattPerMeterKelvin<M>;
/** The SI unit of thermal conductance. */
export const WattPerKelvin: Unit<Q.WattPerKelvin> = /* @__PURE__ */ product(ThermalConductance, Watt, 12, Kelvin, -12);
/** The SI unit of thermal conductance. */
export type WattPerKelvin<M = number> = Q.WattPerKelvin<M>;
/** The SI unit of thermal resistance. */
export const KelvinPerWatt: Unit<Q.KelvinPerWatt> = /* @__PURE__ */ product(ThermalResistance, Kelvin, 12, Watt, -12);
/** The SI unit of thermal resistance. */
export type KelvinPerWatt<M = number> = Q.KelvinPerWatt<M>;
/** The SI unit of thermal resistivity. */
export const MeterKelvinPerWatt: Unit<Q.MeterKelvinPerWatt> = /* @__PURE__ */ product(ThermalResistivity, Meter, 12, Kelvin, 12, Watt, -12);
/** The SI unit of thermal resistivity. */
export type MeterKelvinPerWatt<M = number> = Q.MeterKelvinPerWatt<M>;
/** The SI unit of heat transfer coefficient. */
export const WattPerSquareMeterKelvin: Unit<Q.WattPerSquareMeterKelvin> = /* @__PURE__ */ product(HeatTransferCoefficient, Watt, 12, Meter, -24, Kelvin, -12);
/** The SI unit of heat transfer coefficient. */
export type WattPerSquareMeterKelvin<M = number> = Q.WattPerSquareMeterKelvin<M>;
/** The SI unit of thermal insulance. */
export const SquareMeterKelvinPerWatt: Unit<Q.SquareMeterKelvinPerWatt> = /* @__PURE__ */ product(ThermalInsulance, Meter, 24, Kelvin, 12, Watt, -12);
/** The SI unit of thermal insulance. */
export type SquareMeterKelvinPerWatt<M = number> = Q.SquareMeterKelvinPerWatt<M>;
/** The SI unit of thermal expansion coefficient. */
export const PerKelvin: Unit<Q.PerKelvin> = /* @__PURE__ */ product(ThermalExpansion, Kelvin, -12);
/** The SI unit of thermal expansion coefficient. */
export type PerKelvin<M = number> = Q.PerKelvin<M>;
/** The SI unit of temperature gradient. */
export const KelvinPerMeter: Unit<Q.KelvinPerMeter> = /* @__PURE__ */ product(TemperatureGradient, Kelvin, 12, Meter, -12);
/** The SI unit of temperature gradient. */
export type KelvinPerMeter<M = number> = Q.KelvinPerMeter<M>;
/** The unit of the Stefan–Boltzmann constant. */
export const WattPerSquareMeterKelvinToTheFourth: Unit<Q.WattPerSquareMeterKelvinToTheFourth> = /* @__PURE__ */ product(RadiationCoefficient, Watt, 12, Meter, -24, Kelvin, -48);
/** The unit of the Stefan–Boltzmann constant. */
export type WattPerSquareMeterKelvinToTheFourth<M = number> = Q.WattPerSquareMeterKelvinToTheFourth<M>;
/** The SI unit of heating rate. */
export const KelvinPerSecond: Unit<Q.KelvinPerSecond> = /* @__PURE__ */ product(HeatingRate, Kelvin, 12, Second, -12);
/** The SI unit of heating rate. */
export type KelvinPerSecond<M = number> = Q.KelvinPerSecond<M>;
/** The SI unit of resistivity. */
export const OhmMeter: Unit<Q.OhmMeter> = /* @__PURE__ */ product(Resistivity, Ohm, 12, Meter, 12);
/** The SI unit of resistivity. */
export type OhmMeter<M = number> = Q.OhmMeter<M>;
/** The SI unit of conductivity. */
export const SiemensPerMeter: Unit<Q.SiemensPerMeter> = /* @__PURE__ */ product(Conductivity, Siemens, 12, Meter, -12);
/** The SI unit of conductivity. */
export type SiemensPerMeter<M = number> = Q.SiemensPerMeter<M>;
/** The SI unit of linear resistance. */
export const OhmPerMeter: Unit<Q.OhmPerMeter> = /* @__PURE__ */ product(LinearResistance, Ohm, 12, Meter, -12);
/** The SI unit of linear resistance. */
export type OhmPerMeter<M = number> = Q.OhmPerMeter<M>;
/** The SI unit of electric field. */
export const VoltPerMeter: Unit<Q.VoltPerMeter> = /* @__PURE__ */ product(ElectricField, Volt, 12, Meter, -12);
/** The SI unit of electric field. */
export type VoltPerMeter<M = number> = Q.VoltPerMeter<M>;
/** The SI unit of electric field gradient. */
export const VoltPerSquareMeter: Unit<Q.VoltPerSquareMeter> = /* @__PURE__ */ product(ElectricFieldGradient, Volt, 12, Meter, -24);
/** The SI unit of electric field gradient. */
export type VoltPerSquareMeter<M = number> = Q.VoltPerSquareMeter<M>;
/** The SI unit of electric flux. */
export const VoltMeter: Unit<Q.VoltMeter> = /* @__PURE__ */ product(ElectricFlux, Volt, 12, Meter, 12);
/** The SI unit of electric flux. */
export type VoltMeter<M = number> = Q.VoltMeter<M>;
/** The SI unit of linear charge density. */
export const CoulombPerMeter: Unit<Q.CoulombPerMeter> = /* @__PURE__ */ product(LinearChargeDensity, Coulomb, 12, Meter, -12);
/** The SI unit of linear charge density. */
export type CoulombPerMeter<M = number> = Q.CoulombPerMeter<M>;
/** The SI unit of surface charge density. */
export const CoulombPerSquareMeter: Unit<Q.CoulombPerSquareMeter> = /* @__PURE__ */ product(SurfaceChargeDensity, Coulomb, 12, Meter, -24);
/** The SI unit of surface charge density. */
export type CoulombPerSquareMeter<M = number> = Q.CoulombPerSquareMeter<M>;
/** The SI unit of charge density. */
export const CoulombPerCubicMeter: Unit<Q.CoulombPerCubicMeter> = /* @__PURE__ */ product(ChargeDensity, Coulomb, 12, Meter, -36);
/** The SI unit of charge density. */
export type CoulombPerCubicMeter<M = number> = Q.CoulombPerCubicMeter<M>;
/** The SI unit of current density. */
export const AmperePerSquareMeter: Unit<Q.AmperePerSquareMeter> = /* @__PURE__ */ product(CurrentDensity, Ampere, 12, Meter, -24);
/** The SI unit of current density. */
export type AmperePerSquareMeter<M = number> = Q.AmperePerSquareMeter<M>;
/** The SI unit of electric dipole moment. */
export const CoulombMeter: Unit<Q.CoulombMeter> = /* @__PURE__ */ product(ElectricDipoleMoment, Coulomb, 12, Meter, 12);
/** The SI unit of electric dipole moment. */
export type CoulombMeter<M = number> = Q.CoulombMeter<M>;
/** The SI unit of electric quadrupole moment. */
export const CoulombSquareMeter: Unit<Q.CoulombSquareMeter> = /* @__PURE__ */ product(ElectricQuadrupoleMoment, Coulomb, 12, Meter, 24);
/** The SI unit of electric quadrupole moment. */
export type CoulombSquareMeter<M = number> = Q.CoulombSquareMeter<M>;
/** The SI unit of polarizability. */
export const CoulombSquareMeterPerVolt: Unit<Q.CoulombSquareMeterPerVolt> = /* @__PURE__ */ product(Polarizability, Coulomb, 12, Meter, 24, Volt, -12);
/** The SI unit of polarizability. */
export type CoulombSquareMeterPerVolt<M = number> = Q.CoulombSquareMeterPerVolt<M>;
/** The SI unit of permittivity. */
export const FaradPerMeter: Unit<Q.FaradPerMeter> = /* @__PURE__ */ product(Permittivity, Farad, 12, Meter, -12);
/** The SI unit of permittivity. */
export type FaradPerMeter<M = number> = Q.FaradPerMeter<M>;
/** The SI unit of permeability. */
export const HenryPerMeter: Unit<Q.HenryPerMeter> = /* @__PURE__ */ product(Permeability, Henry, 12, Meter, -12);
/** The SI unit of permeability. */
export type HenryPerMeter<M = number> = Q.HenryPerMeter<M>;
/** The SI unit of magnetic field strength. */
export const AmperePerMeter: Unit<Q.AmperePerMeter> = /* @__PURE__ */ product(MagneticFieldStrength, Ampere, 12, Meter, -12);
/** The SI unit of magnetic field strength. */
export type AmperePerMeter<M = number> = Q.AmperePerMeter<M>;
/** The SI unit of magnetic moment. */
export const AmpereSquareMeter: Unit<Q.AmpereSquareMeter> = /* @__PURE__ */ product(MagneticMoment, Ampere, 12, Meter, 24);
/** The SI unit of magnetic moment. */
export type AmpereSquareMeter<M = number> = Q.AmpereSquareMeter<M>;
/** The SI unit of magnetic vector potential. */
export const TeslaMeter: Unit<Q.TeslaMeter> = /* @__PURE__ */ product(MagneticVectorPotential, Tesla, 12, Meter, 12);
/** The SI unit of magnetic vector potential. */
export type TeslaMeter<M = number> = Q.TeslaMeter<M>;
/** The SI unit of reluctance. */
export const PerHenry: Unit<Q.PerHenry> = /* @__PURE__ */ product(Reluctance, Henry, -12);
/** The SI unit of reluctance. */
export type PerHenry<M = number> = Q.PerHenry<M>;
/** The SI unit of magnetizability. */
export const JoulePerTeslaSquared: Unit<Q.JoulePerTeslaSquared> = /* @__PURE__ */ product(Magnetizability, Joule, 12, Tesla, -24);
/** The SI unit of magnetizability. */
export type JoulePerTeslaSquared<M = number> = Q.JoulePerTeslaSquared<M>;
/** The SI unit of electrical mobility. */
export const SquareMeterPerVoltSecond: Unit<Q.SquareMeterPerVoltSecond> = /* @__PURE__ */ product(ElectricalMobility, Meter, 24, Volt, -12, Second, -12);
/** The SI unit of electrical mobility. */
export type SquareMeterPerVoltSecond<M = number> = Q.SquareMeterPerVoltSecond<M>;
/** The SI unit of specific charge. */
export const CoulombPerKilogram: Unit<Q.CoulombPerKilogram> = /* @__PURE__ */ product(SpecificCharge, Coulomb, 12, Kilogram, -12);
/** The SI unit of specific charge. */
export type CoulombPerKilogram<M = number> = Q.CoulombPerKilogram<M>;
/** The SI unit of gyromagnetic ratio. */
export const RadianPerSecondTesla: Unit<Q.RadianPerSecondTesla> = /* @__PURE__ */ product(GyromagneticRatio, Radian, 12, Second, -12, Tesla, -12);
/** The SI unit of gyromagnetic ratio. */
export type RadianPerSecondTesla<M = number> = Q.RadianPerSecondTesla<M>;
/** The SI unit of Seebeck coefficient. */
export const VoltPerKelvin: Unit<Q.VoltPerKelvin> = /* @__PURE__ */ product(SeebeckCoefficient, Volt, 12, Kelvin, -12);
/** The SI unit of Seebeck coefficient. */
export type VoltPerKelvin<M = number> = Q.VoltPerKelvin<M>;
/** The SI unit of slew rate. */
export const VoltPerSecond: Unit<Q.VoltPerSecond> = /* @__PURE__ */ product(SlewRate, Volt, 12, Second, -12);
/** The SI unit of slew rate. */
export type VoltPerSecond<M = number> = Q.VoltPerSecond<M>;
/** The SI unit of voltage noise density. */
export const VoltPerRootHertz: Unit<Q.VoltPerRootHertz> = /* @__PURE__ */ product(VoltageNoiseDensity, Volt, 12, Hertz, -6);
/** The SI unit of voltage noise density. */
export type VoltPerRootHertz<M = number> = Q.VoltPerRootHertz<M>;
/** The SI unit of current noise density. */
export const AmperePerRootHertz: Unit<Q.AmperePerRootHertz> = /* @__PURE__ */ product(CurrentNoiseDensity, Ampere, 12, Hertz, -6);
/** The SI unit of current noise density. */
export type AmperePerRootHertz<M = number> = Q.AmperePerRootHertz<M>;
/** The SI unit of acceleration noise density. */
export const MeterPerSecondSquaredPerRootHertz: Unit<Q.MeterPerSecondSquaredPerRootHertz> = /* @__PURE__ */ product(AccelerationNoiseDensity, Meter, 12, Second, -24, Hertz, -6);
/** The SI unit of acceleration noise density. */
export type MeterPerSecondSquaredPerRootHertz<M = number> = Q.MeterPerSecondSquaredPerRootHertz<M>;
/** The SI unit of noise-equivalent power. */
export const WattPerRootHertz: Unit<Q.WattPerRootHertz> = /* @__PURE__ */ product(NoiseEquivalentPower, Watt, 12, Hertz, -6);
/** The SI unit of noise-equivalent power. */
export type WattPerRootHertz<M = number> = Q.WattPerRootHertz<M>;
/** The SI unit of angle random walk. */
export const RadianPerRootSecond: Unit<Q.RadianPerRootSecond> = /* @__PURE__ */ product(AngleRandomWalk, Radian, 12, Second, -6);
/** The SI unit of angle random walk. */
export type RadianPerRootSecond<M = number> = Q.RadianPerRootSecond<M>;
/** The coherent unit of attenuation. */
export const DecibelPerMeter: Unit<Q.DecibelPerMeter> = /* @__PURE__ */ product(Attenuation, Decibel, 12, Meter, -12);
/** The coherent unit of attenuation. */
export type DecibelPerMeter<M = number> = Q.DecibelPerMeter<M>;
/** The coherent unit of data density. */
export const BitPerSquareMeter: Unit<Q.BitPerSquareMeter> = /* @__PURE__ */ product(DataDensity, Bit, 12, Meter, -24);
/** The coherent unit of data density. */
export type BitPerSquareMeter<M = number> = Q.BitPerSquareMeter<M>;
/** The SI unit of irradiance. */
export const WattPerSquareMeter: Unit<Q.WattPerSquareMeter> = /* @__PURE__ */ product(Irradiance, Watt, 12, Meter, -24);
/** The SI unit of irradiance. */
export type WattPerSquareMeter<M = number> = Q.WattPerSquareMeter<M>;
/** The joule per square meter, as solar engineering writes it. */
export const WattSecondPerSquareMeter: Unit<Q.WattSecondPerSquareMeter> = /* @__PURE__ */ product(RadiantExposure, Watt, 12, Second, 12, Meter, -24);
/** The joule per square meter, as solar engineering writes it. */
export type WattSecondPerSquareMeter<M = number> = Q.WattSecondPerSquareMeter<M>;
/** The SI unit of spectral flux density. */
export const WattPerSquareMeterHertz: Unit<Q.WattPerSquareMeterHertz> = /* @__PURE__ */ product(SpectralFluxDensity, Watt, 12, Meter, -24, Hertz, -12);
/** The SI unit of spectral flux density. */
export type WattPerSquareMeterHertz<M = number> = Q.WattPerSquareMeterHertz<M>;
/** The SI unit of linear power density. */
export const WattPerMeter: Unit<Q.WattPerMeter> = /* @__PURE__ */ product(LinearPowerDensity, Watt, 12, Meter, -12);
/** The SI unit of linear power density. */
export type WattPerMeter<M = number> = Q.WattPerMeter<M>;
/** The SI unit of spectral irradiance. */
export const WattPerSquareMeterPerMeter: Unit<Q.WattPerSquareMeterPerMeter> = /* @__PURE__ */ product(SpectralIrradiance, Watt, 12, Meter, -36);
/** The SI unit of spectral irradiance. */
export type WattPerSquareMeterPerMeter<M = number> = Q.WattPerSquareMeterPerMeter<M>;
/** The SI unit of radiant intensity. */
export const WattPerSteradian: Unit<Q.WattPerSteradian> = /* @__PURE__ */ product(RadiantIntensity, Watt, 12, Steradian, -12);
/** The SI unit of radiant intensity. */
export type WattPerSteradian<M = number> = Q.WattPerSteradian<M>;
/** The SI unit of radiance. */
export const WattPerSquareMeterSteradian: Unit<Q.WattPerSquareMeterSteradian> = /* @__PURE__ */ product(Radiance, Watt, 12, Meter, -24, Steradian, -12);
/** The SI unit of radiance. */
export type WattPerSquareMeterSteradian<M = number> = Q.WattPerSquareMeterSteradian<M>;
/** The SI unit of spectral radiance. */
export const WattPerCubicMeterSteradian: Unit<Q.WattPerCubicMeterSteradian> = /* @__PURE__ */ product(SpectralRadiance, Watt, 12, Meter, -36, Steradian, -12);
/** The SI unit of spectral radiance. */
export type WattPerCubicMeterSteradian<M = number> = Q.WattPerCubicMeterSteradian<M>;
/** The SI unit of particle flux. */
export const PerSquareMeterSecond: Unit<Q.PerSquareMeterSecond> = /* @__PURE__ */ product(ParticleFlux, Meter, -24, Second, -12);
/** The SI unit of particle flux. */
export type PerSquareMeterSecond<M = number> = Q.PerSquareMeterSecond<M>;
/** The SI unit of luminance. */
export const CandelaPerSquareMeter: Unit<Q.CandelaPerSquareMeter> = /* @__PURE__ */ product(Luminance, Candela, 12, Meter, -24);
/** The SI unit of luminance. */
export type CandelaPerSquareMeter<M = number> = Q.CandelaPerSquareMeter<M>;
/** The SI unit of luminous energy. */
export const LumenSecond: Unit<Q.LumenSecond> = /* @__PURE__ */ product(LuminousEnergy, Lumen, 12, Second, 12);
/** The SI unit of luminous energy. */
export type LumenSecond<M = number> = Q.LumenSecond<M>;
/** The SI unit of luminous exposure. */
export const LuxSecond: Unit<Q.LuxSecond> = /* @__PURE__ */ product(LuminousExposure, Lux, 12, Second, 12);
/** The SI unit of luminous exposure. */
export type LuxSecond<M = number> = Q.LuxSecond<M>;
/** The SI unit of luminous efficacy. */
export const LumenPerWatt: Unit<Q.LumenPerWatt> = /* @__PURE__ */ product(LuminousEfficacy, Lumen, 12, Watt, -12);
/** The SI unit of luminous efficacy. */
export type LumenPerWatt<M = number> = Q.LumenPerWatt<M>;
/** The SI unit of absorbed dose rate. */
export const GrayPerSecond: Unit<Q.GrayPerSecond> = /* @__PURE__ */ product(AbsorbedDoseRate, Gray, 12, Second, -12);
/** The SI unit of absorbed dose rate. */
export type GrayPerSecond<M = number> = Q.GrayPerSecond<M>;
/** The SI unit of equivalent dose rate. */
export const SievertPerSecond: Unit<Q.SievertPerSecond> = /* @__PURE__ */ product(EquivalentDoseRate, Sievert, 12, Second, -12);
/** The SI unit of equivalent dose rate. */
export type SievertPerSecond<M = number> = Q.SievertPerSecond<M>;
/** The SI unit of specific activity. */
export const BecquerelPerKilogram: Unit<Q.BecquerelPerKilogram> = /* @__PURE__ */ product(SpecificActivity, Becquerel, 12, Kilogram, -12);
/** The SI unit of specific activity. */
export type BecquerelPerKilogram<M = number> = Q.BecquerelPerKilogram<M>;
/** The SI unit of activity concentration. */
export const BecquerelPerCubicMeter: Unit<Q.BecquerelPerCubicMeter> = /* @__PURE__ */ product(ActivityConcentration, Becquerel, 12, Meter, -36);
/** The SI unit of activity concentration. */
export type BecquerelPerCubicMeter<M = number> = Q.BecquerelPerCubicMeter<M>;
/** The SI unit of concentration. */
export const MolePerCubicMeter: Unit<Q.MolePerCubicMeter> = /* @__PURE__ */ product(Concentration, Mole, 12, Meter, -36);
/** The SI unit of concentration. */
export type MolePerCubicMeter<M = number> = Q.MolePerCubicMeter<M>;
/** The SI unit of molality. */
export const MolePerKilogram: Unit<Q.MolePerKilogram> = /* @__PURE__ */ product(Molality, Mole, 12, Kilogram, -12);
/** The SI unit of molality. */
export type MolePerKilogram<M = number> = Q.MolePerKilogram<M>;
/** The SI unit of molar mass. */
export const KilogramPerMole: Unit<Q.KilogramPerMole> = /* @__PURE__ */ product(MolarMass, Kilogram, 12, Mole, -12);
/** The SI unit of molar mass. */
export type KilogramPerMole<M = number> = Q.KilogramPerMole<M>;
/** The SI unit of molar volume. */
export const CubicMeterPerMole: Unit<Q.CubicMeterPerMole> = /* @__PURE__ */ product(MolarVolume, Meter, 36, Mole, -12);
/** The SI unit of molar volume. */
export type CubicMeterPerMole<M = number> = Q.CubicMeterPerMole<M>;
/** The SI unit of molar energy. */
export const JoulePerMole: Unit<Q.JoulePerMole> = /* @__PURE__ */ product(MolarEnergy, Joule, 12, Mole, -12);
/** The SI unit of molar energy. */
export type JoulePerMole<M = number> = Q.JoulePerMole<M>;
/** The SI unit of molar heat capacity. */
export const JoulePerMoleKelvin: Unit<Q.JoulePerMoleKelvin> = /* @__PURE__ */ product(MolarHeatCapacity, Joule, 12, Mole, -12, Kelvin, -12);
/** The SI unit of molar heat capacity. */
export type JoulePerMoleKelvin<M = number> = Q.JoulePerMoleKelvin<M>;
/** The SI unit of molar charge. */
export const CoulombPerMole: Unit<Q.CoulombPerMole> = /* @__PURE__ */ product(MolarCharge, Coulomb, 12, Mole, -12);
/** The SI unit of molar charge. */
export type CoulombPerMole<M = number> = Q.CoulombPerMole<M>;
/** The SI unit of molar conductivity. */
export const SiemensSquareMeterPerMole: Unit<Q.SiemensSquareMeterPerMole> = /* @__PURE__ */ product(MolarConductivity, Siemens, 12, Meter, 24, Mole, -12);
/** The SI unit of molar conductivity. */
export type SiemensSquareMeterPerMole<M = number> = Q.SiemensSquareMeterPerMole<M>;
/** The SI unit of molar absorptivity. */
export const SquareMeterPerMole: Unit<Q.SquareMeterPerMole> = /* @__PURE__ */ product(MolarAbsorptivity, Meter, 24, Mole, -12);
/** The SI unit of molar absorptivity. */
export type SquareMeterPerMole<M = number> = Q.SquareMeterPerMole<M>;
/** The SI unit of reciprocal amount. */
export const PerMole: Unit<Q.PerMole> = /* @__PURE__ */ product(ReciprocalAmount, Mole, -12);
/** The SI unit of reciprocal amount. */
export type PerMole<M = number> = Q.PerMole<M>;
/** The SI unit of amount per area. */
export const MolePerSquareMeter: Unit<Q.MolePerSquareMeter> = /* @__PURE__ */ product(AmountPerArea, Mole, 12, Meter, -24);
/** The SI unit of amount per area. */
export type MolePerSquareMeter<M = number> = Q.MolePerSquareMeter<M>;
/** The SI unit of molar flow rate. */
export const MolePerSecond: Unit<Q.MolePerSecond> = /* @__PURE__ */ product(MolarFlowRate, Mole, 12, Second, -12);
/** The SI unit of molar flow rate. */
export type MolePerSecond<M = number> = Q.MolePerSecond<M>;
/** The SI unit of molar flux. */
export const MolePerSquareMeterSecond: Unit<Q.MolePerSquareMeterSecond> = /* @__PURE__ */ product(MolarFlux, Mole, 12, Meter, -24, Second, -12);
/** The SI unit of molar flux. */
export type MolePerSquareMeterSecond<M = number> = Q.MolePerSquareMeterSecond<M>;
/** The SI unit of reaction rate. */
export const MolePerCubicMeterSecond: Unit<Q.MolePerCubicMeterSecond> = /* @__PURE__ */ product(ReactionRate, Mole, 12, Meter, -36, Second, -12);
/** The SI unit of reaction rate. */
export type MolePerCubicMeterSecond<M = number> = Q.MolePerCubicMeterSecond<M>;
/** The coherent unit of data rate. */
export const BitPerSecond: Unit<Q.BitPerSecond> = /* @__PURE__ */ abbreviation(DataRate, "bps", Bit, 12, Second, -12);
/** The coherent unit of data rate. */
export type BitPerSecond<M = number> = Q.BitPerSecond<M>;
/** The power of a lens whose focal length is one meter. */
export const Diopter: Unit<Q.Diopter> = /* @__PURE__ */ plain(OpticalPower, "dpt|1");
/** The power of a lens whose focal length is one meter. */
export type Diopter<M = number> = Q.Diopter<M>;
/** One ampere flowing once around a magnetic circuit. */
export const AmpereTurn: Unit<Q.AmpereTurn> = /* @__PURE__ */ plain(MagnetomotiveForce, "At|1");
/** One ampere flowing once around a magnetic circuit. */
export type AmpereTurn<M = number> = Q.AmpereTurn<M>;
/** A full turn. */
export const Revolution: Unit<Q.Revolution> = /* @__PURE__ */ plain(Angle, "rev|2 12");
/** A full turn. */
export type Revolution<M = number> = Q.Revolution<M>;
/** A 360th of a turn (SI Brochure). */
export const Degree: Unit<Q.Degree> = /* @__PURE__ */ plain(Angle, "°|1/180 12");
/** A 360th of a turn (SI Brochure). */
export type Degree<M = number> = Q.Degree<M>;
/** A sixtieth of a degree (SI Brochure). */
export const Arcminute: Unit<Q.Arcminute> = /* @__PURE__ */ plain(Angle, "arcmin|1/10800 12");
/** A sixtieth of a degree (SI Brochure). */
export type Arcminute<M = number> = Q.Arcminute<M>;
/** A sixtieth of an arcminute (SI Brochure). */
export const Arcsecond: Unit<Q.Arcsecond> = /* @__PURE__ */ plain(Angle, "arcsec|1/648e3 12");
/** A sixtieth of an arcminute (SI Brochure). */
export type Arcsecond<M = number> = Q.Arcsecond<M>;
/** A thousandth of an arcsecond. */
export const Milliarcsecond: Unit<Q.Milliarcsecond> = /* @__PURE__ */ plain(Angle, "mas|1/648e6 12");
/** A thousandth of an arcsecond. */
export type Milliarcsecond<M = number> = Q.Milliarcsecond<M>;
/** A millionth of an arcsecond. */
export const Microarcsecond: Unit<Q.Microarcsecond> = /* @__PURE__ */ plain(Angle, "µas|1/648e9 12");
/** A millionth of an arcsecond. */
export type Microarcsecond<M = number> = Q.Microarcsecond<M>;
/** A hundredth of a right angle (ISO 80000-3). */
export const Gradian: Unit<Q.Gradian> = /* @__PURE__ */ plain(Angle, "gon|1/200 12");
/** A hundredth of a right angle (ISO 80000-3). */
export type Gradian<M = number> = Q.Gradian<M>;
/** A quarter of a turn. */
export const Quadrant: Unit<Q.Quadrant> = /* @__PURE__ */ plain(Angle, "quadrant|1/2 12");
/** A quarter of a turn. */
export type Quadrant<M = number> = Q.Quadrant<M>;
/** Fifteen degrees, the unit of right ascension. */
export const HourAngle: Unit<Q.HourAngle> = /* @__PURE__ */ plain(Angle, "hourangle|1/12 12");
/** Fifteen degrees, the unit of right ascension. */
export type HourAngle<M = number> = Q.HourAngle<M>;
/** The step between the 32 points of the compass. */
export const CompassPoint: Unit<Q.CompassPoint> = /* @__PURE__ */ plain(Angle, "compass_point|1/16 12");
/** The step between the 32 points of the compass. */
export type CompassPoint<M = number> = Q.CompassPoint<M>;
/** A 6400th of a turn, close to a milliradian. */
export const NATOMil: Unit<Q.NATOMil> = /* @__PURE__ */ plain(Angle, "mil_NATO|1/3200 12");
/** A 6400th of a turn, close to a milliradian. */
export type NATOMil<M = number> = Q.NATOMil<M>;
/** A patch of sky one degree on a side. */
export const SquareDegree: Unit<Q.SquareDegree> = /* @__PURE__ */ product(SolidAngle, Degree, 24);
/** A patch of sky one degree on a side. */
export type SquareDegree<M = number> = Q.SquareDegree<M>;
/** A patch of sky one arcminute on a side. */
export const SquareArcminute: Unit<Q.SquareArcminute> = /* @__PURE__ */ product(SolidAngle, Arcminute, 24);
/** A patch of sky one arcminute on a side. */
export type SquareArcminute<M = number> = Q.SquareArcminute<M>;
/** A patch of sky one arcsecond on a side. */
export const SquareArcsecond: Unit<Q.SquareArcsecond> = /* @__PURE__ */ product(SolidAngle, Arcsecond, 24);
/** A patch of sky one arcsecond on a side. */
export type SquareArcsecond<M = number> = Q.SquareArcsecond<M>;
/** The whole sphere. */
export const Spat: Unit<Q.Spat> = /* @__PURE__ */ plain(SolidAngle, "spat|4 12");
/** The whole sphere. */
export type Spat<M = number> = Q.Spat<M>;
/** Sixty seconds (SI Brochure). */
export const Minute: Unit<Q.Minute> = /* @__PURE__ */ plain(Time, "min|60");
/** Sixty seconds (SI Brochure). */
export type Minute<M = number> = Q.Minute<M>;
/** The unit of a shaft's speed. */
export const RevolutionPerMinute: Unit<Q.RevolutionPerMinute> = /* @__PURE__ */ abbreviation(AngularVelocity, "rpm", Revolution, 12, Minute, -12);
/** The unit of a shaft's speed. */
export type RevolutionPerMinute<M = number> = Q.RevolutionPerMinute<M>;
/** One turn in a second. */
export const RevolutionPerSecond: Unit<Q.RevolutionPerSecond> = /* @__PURE__ */ abbreviation(AngularVelocity, "rps", Revolution, 12, Second, -12);
/** One turn in a second. */
export type RevolutionPerSecond<M = number> = Q.RevolutionPerSecond<M>;
/** The unit of a gyroscope's reading. */
export const DegreePerSecond: Unit<Q.DegreePerSecond> = /* @__PURE__ */ product(AngularVelocity, Degree, 12, Second, -12);
/** The unit of a gyroscope's reading. */
export type DegreePerSecond<M = number> = Q.DegreePerSecond<M>;
/** Sixty minutes (SI Brochure). */
export const Hour: Unit<Q.Hour> = /* @__PURE__ */ plain(Time, "h|3600");
/** Sixty minutes (SI Brochure). */
export type Hour<M = number> = Q.Hour<M>;
/** The unit of a gyroscope's bias. */
export const DegreePerHour: Unit<Q.DegreePerHour> = /* @__PURE__ */ product(AngularVelocity, Degree, 12, Hour, -12);
/** The unit of a gyroscope's bias. */
export type DegreePerHour<M = number> = Q.DegreePerHour<M>;
/** Angular acceleration in degrees. */
export const DegreePerSecondSquared: Unit<Q.DegreePerSecondSquared> = /* @__PURE__ */ product(AngularAcceleration, Degree, 12, Second, -24);
/** Angular acceleration in degrees. */
export type DegreePerSecondSquared<M = number> = Q.DegreePerSecondSquared<M>;
/** The unit of a gyroscope's noise (IEEE 952). */
export const DegreePerRootHour: Unit<Q.DegreePerRootHour> = /* @__PURE__ */ product(AngleRandomWalk, Degree, 12, Hour, -6);
/** The unit of a gyroscope's noise (IEEE 952). */
export type DegreePerRootHour<M = number> = Q.DegreePerRootHour<M>;
/** IAU 2012 Resolution B2. */
export const AstronomicalUnit: Unit<Q.AstronomicalUnit> = /* @__PURE__ */ plain(Length, "au|149597870700");
/** IAU 2012 Resolution B2. */
export type AstronomicalUnit<M = number> = Q.AstronomicalUnit<M>;
/** IAU 2015 Resolution B2. */
export const Parsec: Unit<Q.Parsec> = /* @__PURE__ */ plain(Length, "pc|969394202136e5 -12|si");
/** IAU 2015 Resolution B2. */
export type Parsec<M = number> = Q.Parsec<M>;
/** The kiloparsec: 1e3 parsecs. */
export const Kiloparsec: Unit<Q.Kiloparsec> = /* @__PURE__ */ withPrefix(Length, "k", "1e3", Parsec);
/** The kiloparsec: 1e3 parsecs. */
export type Kiloparsec<M = number> = Q.Kiloparsec<M>;
/** The megaparsec: 1e6 parsecs. */
export const Megaparsec: Unit<Q.Megaparsec> = /* @__PURE__ */ withPrefix(Length, "M", "1e6", Parsec);
/** The megaparsec: 1e6 parsecs. */
export type Megaparsec<M = number> = Q.Megaparsec<M>;
/** The gigaparsec: 1e9 parsecs. */
export const Gigaparsec: Unit<Q.Gigaparsec> = /* @__PURE__ */ withPrefix(Length, "G", "1e9", Parsec);
/** The gigaparsec: 1e9 parsecs. */
export type Gigaparsec<M = number> = Q.Gigaparsec<M>;
/** The speed of light in vacuum, exact in the SI. */
export const SpeedOfLight: Unit<Q.SpeedOfLight> = /* @__PURE__ */ plain(Velocity, "c|299792458");
/** The speed of light in vacuum, exact in the SI. */
export type SpeedOfLight<M = number> = Q.SpeedOfLight<M>;
/** Twenty-four hours (SI Brochure). */
export const Day: Unit<Q.Day> = /* @__PURE__ */ plain(Time, "d|86400");
/** Twenty-four hours (SI Brochure). */
export type Day<M = number> = Q.Day<M>;
/** The Julian year (IAU). */
export const Year: Unit<Q.Year> = /* @__PURE__ */ plain(Time, "yr|31557600|multiples");
/** The Julian year (IAU). */
export type Year<M = number> = Q.Year<M>;
/** The distance that light covers in a Julian year. */
export const LightYear: Unit<Q.LightYear> = /* @__PURE__ */ plain(Length, "ly|9460730472580800|multiples");
/** The distance that light covers in a Julian year. */
export type LightYear<M = number> = Q.LightYear<M>;
/** The distance that light covers in a day. */
export const LightDay: Unit<Q.LightDay> = /* @__PURE__ */ plain(Length, "light_day|25902068371200");
/** The distance that light covers in a day. */
export type LightDay<M = number> = Q.LightDay<M>;
/** The distance that light covers in an hour. */
export const LightHour: Unit<Q.LightHour> = /* @__PURE__ */ plain(Length, "light_hour|1079252848800");
/** The distance that light covers in an hour. */
export type LightHour<M = number> = Q.LightHour<M>;
/** The distance that light covers in a minute. */
export const LightMinute: Unit<Q.LightMinute> = /* @__PURE__ */ plain(Length, "light_minute|17987547480");
/** The distance that light covers in a minute. */
export type LightMinute<M = number> = Q.LightMinute<M>;
/** The distance that light covers in a second. */
export const LightSecond: Unit<Q.LightSecond> = /* @__PURE__ */ plain(Length, "light_second|299792458");
/** The distance that light covers in a second. */
export type LightSecond<M = number> = Q.LightSecond<M>;
/** The Sun's nominal radius. */
export const SolarRadius: Unit<Q.SolarRadius> = /* @__PURE__ */ plain(Length, "R_sun|6957e5");
/** The Sun's nominal radius. */
export type SolarRadius<M = number> = Q.SolarRadius<M>;
/** The Earth's nominal equatorial radius. */
export const EarthRadius: Unit<Q.EarthRadius> = /* @__PURE__ */ plain(Length, "R_earth|6378100");
/** The Earth's nominal equatorial radius. */
export type EarthRadius<M = number> = Q.EarthRadius<M>;
/** Jupiter's nominal equatorial radius. */
export const JupiterRadius: Unit<Q.JupiterRadius> = /* @__PURE__ */ plain(Length, "R_jup|71492e3");
/** Jupiter's nominal equatorial radius. */
export type JupiterRadius<M = number> = Q.JupiterRadius<M>;
/** The semi-major axis of the Moon's orbit. */
export const LunarDistance: Unit<Q.LunarDistance> = /* @__PURE__ */ plain(Length, "LD|384399e3");
/** The semi-major axis of the Moon's orbit. */
export type LunarDistance<M = number> = Q.LunarDistance<M>;
/** The unit of volume in star counts. */
export const CubicParsec: Unit<Q.CubicParsec> = /* @__PURE__ */ product(Volume, Parsec, 36);
/** The unit of volume in star counts. */
export type CubicParsec<M = number> = Q.CubicParsec<M>;
/** The unit of volume in galaxy surveys. */
export const CubicMegaparsec: Unit<Q.CubicMegaparsec> = /* @__PURE__ */ product(Volume, Megaparsec, 36);
/** The unit of volume in galaxy surveys. */
export type CubicMegaparsec<M = number> = Q.CubicMegaparsec<M>;
/** The Sun's nominal GM. */
export const SolarMassParameter: Unit<Q.SolarMassParameter> = /* @__PURE__ */ plain(GravitationalParameter, "GM_sun|13271244e13");
/** The Sun's nominal GM. */
export type SolarMassParameter<M = number> = Q.SolarMassParameter<M>;
/** The Earth's nominal GM. */
export const EarthMassParameter: Unit<Q.EarthMassParameter> = /* @__PURE__ */ plain(GravitationalParameter, "GM_earth|3986004e8");
/** The Earth's nominal GM. */
export type EarthMassParameter<M = number> = Q.EarthMassParameter<M>;
/** Jupiter's nominal GM. */
export const JupiterMassParameter: Unit<Q.JupiterMassParameter> = /* @__PURE__ */ plain(GravitationalParameter, "GM_jup|12668653e10");
/** Jupiter's nominal GM. */
export type JupiterMassParameter<M = number> = Q.JupiterMassParameter<M>;
/** The unit of GM in astrodynamics. */
export const CubicKilometerPerSecondSquared: Unit<Q.CubicKilometerPerSecondSquared> = /* @__PURE__ */ product(GravitationalParameter, Kilometer, 36, Second, -24);
/** The unit of GM in astrodynamics. */
export type CubicKilometerPerSecondSquared<M = number> = Q.CubicKilometerPerSecondSquared<M>;
/** The Sun's mass, from its nominal GM. */
export const SolarMass: Unit<Q.SolarMass> = /* @__PURE__ */ plain(Mass, "M_sun|13271244e28/66743");
/** The Sun's mass, from its nominal GM. */
export type SolarMass<M = number> = Q.SolarMass<M>;
/** The Earth's mass, from its nominal GM. */
export const EarthMass: Unit<Q.EarthMass> = /* @__PURE__ */ plain(Mass, "M_earth|3986004e23/66743");
/** The Earth's mass, from its nominal GM. */
export type EarthMass<M = number> = Q.EarthMass<M>;
/** Jupiter's mass, from its nominal GM. */
export const JupiterMass: Unit<Q.JupiterMass> = /* @__PURE__ */ plain(Mass, "M_jup|12668653e25/66743");
/** Jupiter's mass, from its nominal GM. */
export type JupiterMass<M = number> = Q.JupiterMass<M>;
/** The density of matter in a galaxy. */
export const SolarMassPerCubicParsec: Unit<Q.SolarMassPerCubicParsec> = /* @__PURE__ */ product(Density, SolarMass, 12, Parsec, -36);
/** The density of matter in a galaxy. */
export type SolarMassPerCubicParsec<M = number> = Q.SolarMassPerCubicParsec<M>;
/** The surface density of a galactic disk. */
export const SolarMassPerSquareParsec: Unit<Q.SolarMassPerSquareParsec> = /* @__PURE__ */ product(AreaDensity, SolarMass, 12, Parsec, -24);
/** The surface density of a galactic disk. */
export type SolarMassPerSquareParsec<M = number> = Q.SolarMassPerSquareParsec<M>;
/** The rate of star formation or of accretion. */
export const SolarMassPerYear: Unit<Q.SolarMassPerYear> = /* @__PURE__ */ product(MassFlowRate, SolarMass, 12, Year, -12);
/** The rate of star formation or of accretion. */
export type SolarMassPerYear<M = number> = Q.SolarMassPerYear<M>;
/** One turn of the Earth relative to the mean equinox, at J2000. */
export const SiderealDay: Unit<Q.SiderealDay> = /* @__PURE__ */ plain(Time, "d_sid|1077051131635411/125e8");
/** One turn of the Earth relative to the mean equinox, at J2000. */
export type SiderealDay<M = number> = Q.SiderealDay<M>;
/** One orbit of the Earth relative to the stars, at J2000. */
export const SiderealYear: Unit<Q.SiderealYear> = /* @__PURE__ */ plain(Time, "yr_sid|2465480450277/78125");
/** One orbit of the Earth relative to the stars, at J2000. */
export type SiderealYear<M = number> = Q.SiderealYear<M>;
/** The mean cycle of the seasons, at J2000. */
export const TropicalYear: Unit<Q.TropicalYear> = /* @__PURE__ */ plain(Time, "yr_trop|3944615652/125");
/** The mean cycle of the seasons, at J2000. */
export type TropicalYear<M = number> = Q.TropicalYear<M>;
/** The mean time from one new moon to the next, at J2000. */
export const SynodicMonth: Unit<Q.SynodicMonth> = /* @__PURE__ */ plain(Time, "mo_syn|797325899031/312500");
/** The mean time from one new moon to the next, at J2000. */
export type SynodicMonth<M = number> = Q.SynodicMonth<M>;
/** One orbit of the Moon relative to the stars, at J2000. */
export const SiderealMonth: Unit<Q.SiderealMonth> = /* @__PURE__ */ plain(Time, "mo_sid|737684861769/312500");
/** One orbit of the Moon relative to the stars, at J2000. */
export type SiderealMonth<M = number> = Q.SiderealMonth<M>;
/** The unit of velocity in ephemerides. */
export const AstronomicalUnitPerDay: Unit<Q.AstronomicalUnitPerDay> = /* @__PURE__ */ product(Velocity, AstronomicalUnit, 12, Day, -12);
/** The unit of velocity in ephemerides. */
export type AstronomicalUnitPerDay<M = number> = Q.AstronomicalUnitPerDay<M>;
/** The megayear: 1e6 years. */
export const Megayear: Unit<Q.Megayear> = /* @__PURE__ */ withPrefix(Time, "M", "1e6", Year);
/** The megayear: 1e6 years. */
export type Megayear<M = number> = Q.Megayear<M>;
/** The unit of velocity in galactic dynamics. */
export const KiloparsecPerMegayear: Unit<Q.KiloparsecPerMegayear> = /* @__PURE__ */ product(Velocity, Kiloparsec, 12, Megayear, -12);
/** The unit of velocity in galactic dynamics. */
export type KiloparsecPerMegayear<M = number> = Q.KiloparsecPerMegayear<M>;
/** The unit of the Hubble constant. */
export const KilometerPerSecondPerMegaparsec: Unit<Q.KilometerPerSecondPerMegaparsec> = /* @__PURE__ */ product(Rate, Kilometer, 12, Second, -12, Megaparsec, -12);
/** The unit of the Hubble constant. */
export type KilometerPerSecondPerMegaparsec<M = number> = Q.KilometerPerSecondPerMegaparsec<M>;
/** The unit of proper motion. */
export const MilliarcsecondPerYear: Unit<Q.MilliarcsecondPerYear> = /* @__PURE__ */ product(AngularVelocity, Milliarcsecond, 12, Year, -12);
/** The unit of proper motion. */
export type MilliarcsecondPerYear<M = number> = Q.MilliarcsecondPerYear<M>;
/** The unit of a pulsar's dispersion measure. */
export const ParsecPerCubicCentimeter: Unit<Q.ParsecPerCubicCentimeter> = /* @__PURE__ */ product(AreaNumberDensity, Parsec, 12, Centimeter, -36);
/** The unit of a pulsar's dispersion measure. */
export type ParsecPerCubicCentimeter<M = number> = Q.ParsecPerCubicCentimeter<M>;
/** The unit of the ionosphere's total electron content. */
export const TECUnit: Unit<Q.TECUnit> = /* @__PURE__ */ plain(AreaNumberDensity, "TECU|1e16");
/** The unit of the ionosphere's total electron content. */
export type TECUnit<M = number> = Q.TECUnit<M>;
/** The Sun's nominal luminosity. */
export const SolarLuminosity: Unit<Q.SolarLuminosity> = /* @__PURE__ */ plain(Power, "L_sun|3828e23");
/** The Sun's nominal luminosity. */
export type SolarLuminosity<M = number> = Q.SolarLuminosity<M>;
/** The unit of gravimetry. */
export const Galileo: Unit<Q.Galileo> = /* @__PURE__ */ plain(Acceleration, "Gal|1/100|si");
/** The unit of gravimetry. */
export type Galileo<M = number> = Q.Galileo<M>;
/** The CGS unit of force. */
export const Dyne: Unit<Q.Dyne> = /* @__PURE__ */ plain(Force, "dyn|1/1e5|si");
/** The CGS unit of force. */
export type Dyne<M = number> = Q.Dyne<M>;
/** The CGS unit of energy. */
export const Erg: Unit<Q.Erg> = /* @__PURE__ */ plain(Energy, "erg|1/1e7");
/** The CGS unit of energy. */
export type Erg<M = number> = Q.Erg<M>;
/** About the kinetic energy of a supernova. */
export const Bethe: Unit<Q.Bethe> = /* @__PURE__ */ plain(Energy, "foe|1e44");
/** About the kinetic energy of a supernova. */
export type Bethe<M = number> = Q.Bethe<M>;
/** The flux density of radio astronomy (IAU, 1973). */
export const Jansky: Unit<Q.Jansky> = /* @__PURE__ */ plain(SpectralFluxDensity, "Jy|1/1e26|si");
/** The flux density of radio astronomy (IAU, 1973). */
export type Jansky<M = number> = Q.Jansky<M>;
/** The nanojansky: 1e-9 janskys. */
export const Nanojansky: Unit<Q.Nanojansky> = /* @__PURE__ */ withPrefix(SpectralFluxDensity, "n", "1e-9", Jansky);
/** The nanojansky: 1e-9 janskys. */
export type Nanojansky<M = number> = Q.Nanojansky<M>;
/** The microjansky: 1e-6 janskys. */
export const Microjansky: Unit<Q.Microjansky> = /* @__PURE__ */ withPrefix(SpectralFluxDensity, "µ", "1e-6", Jansky);
/** The microjansky: 1e-6 janskys. */
export type Microjansky<M = number> = Q.Microjansky<M>;
/** The millijansky: 1e-3 janskys. */
export const Millijansky: Unit<Q.Millijansky> = /* @__PURE__ */ withPrefix(SpectralFluxDensity, "m", "1e-3", Jansky);
/** The millijansky: 1e-3 janskys. */
export type Millijansky<M = number> = Q.Millijansky<M>;
/** The megajansky: 1e6 janskys. */
export const Megajansky: Unit<Q.Megajansky> = /* @__PURE__ */ withPrefix(SpectralFluxDensity, "M", "1e6", Jansky);
/** The megajansky: 1e6 janskys. */
export type Megajansky<M = number> = Q.Megajansky<M>;
/** The flux density of the Sun's radio emission. */
export const SolarFluxUnit: Unit<Q.SolarFluxUnit> = /* @__PURE__ */ plain(SpectralFluxDensity, "sfu|1/1e22");
/** The flux density of the Sun's radio emission. */
export type SolarFluxUnit<M = number> = Q.SolarFluxUnit<M>;
/** A column's emission of photons, for airglow and aurora. */
export const Rayleigh: Unit<Q.Rayleigh> = /* @__PURE__ */ plain(ParticleFlux, "rayleigh|1e10");
/** A column's emission of photons, for airglow and aurora. */
export type Rayleigh<M = number> = Q.Rayleigh<M>;
/** The flux of neutrons or photons, and a collider's luminosity. */
export const PerSquareCentimeterSecond: Unit<Q.PerSquareCentimeterSecond> = /* @__PURE__ */ product(ParticleFlux, Centimeter, -24, Second, -12);
/** The flux of neutrons or photons, and a collider's luminosity. */
export type PerSquareCentimeterSecond<M = number> = Q.PerSquareCentimeterSecond<M>;
/** The nuclear physicist's name for the femtometer. */
export const Fermi: Unit<Q.Fermi> = /* @__PURE__ */ plain(Length, "fermi|1/1e15");
/** The nuclear physicist's name for the femtometer. */
export type Fermi<M = number> = Q.Fermi<M>;
/** The atomic unit of length. */
export const BohrRadius: Unit<Q.BohrRadius> = /* @__PURE__ */ plain(Length, "bohr|33073575659/625e18");
/** The atomic unit of length. */
export type BohrRadius<M = number> = Q.BohrRadius<M>;
/** The X-ray unit based on copper's Kα₁ line. */
export const CopperXUnit: Unit<Q.CopperXUnit> = /* @__PURE__ */ plain(Length, "xu_Cu|100207697/1e21");
/** The X-ray unit based on copper's Kα₁ line. */
export type CopperXUnit<M = number> = Q.CopperXUnit<M>;
/** The X-ray unit based on molybdenum's Kα₁ line. */
export const MolybdenumXUnit: Unit<Q.MolybdenumXUnit> = /* @__PURE__ */ plain(Length, "xu_Mo|3131561/3125e16");
/** The X-ray unit based on molybdenum's Kα₁ line. */
export type MolybdenumXUnit<M = number> = Q.MolybdenumXUnit<M>;
/** The X-ray unit based on tungsten's Kα₁ line. */
export const AngstromStar: Unit<Q.AngstromStar> = /* @__PURE__ */ plain(Length, "angstrom_star|20000299/2e17");
/** The X-ray unit based on tungsten's Kα₁ line. */
export type AngstromStar<M = number> = Q.AngstromStar<M>;
/** A tenth of a nanometer. */
export const Angstrom: Unit<Q.Angstrom> = /* @__PURE__ */ plain(Length, "Å|1/1e10");
/** A tenth of a nanometer. */
export type Angstrom<M = number> = Q.Angstrom<M>;
/** The unit of scattering vectors. */
export const PerAngstrom: Unit<Q.PerAngstrom> = /* @__PURE__ */ product(Wavenumber, Angstrom, -12);
/** The unit of scattering vectors. */
export type PerAngstrom<M = number> = Q.PerAngstrom<M>;
/** The unit of nuclear cross sections. */
export const Barn: Unit<Q.Barn> = /* @__PURE__ */ plain(Area, "barn|1/1e28|si");
/** The unit of nuclear cross sections. */
export type Barn<M = number> = Q.Barn<M>;
/** The femtobarn: 1e-15 barns. */
export const Femtobarn: Unit<Q.Femtobarn> = /* @__PURE__ */ withPrefix(Area, "f", "1e-15", Barn);
/** The femtobarn: 1e-15 barns. */
export type Femtobarn<M = number> = Q.Femtobarn<M>;
/** The picobarn: 1e-12 barns. */
export const Picobarn: Unit<Q.Picobarn> = /* @__PURE__ */ withPrefix(Area, "p", "1e-12", Barn);
/** The picobarn: 1e-12 barns. */
export type Picobarn<M = number> = Q.Picobarn<M>;
/** The nanobarn: 1e-9 barns. */
export const Nanobarn: Unit<Q.Nanobarn> = /* @__PURE__ */ withPrefix(Area, "n", "1e-9", Barn);
/** The nanobarn: 1e-9 barns. */
export type Nanobarn<M = number> = Q.Nanobarn<M>;
/** The microbarn: 1e-6 barns. */
export const Microbarn: Unit<Q.Microbarn> = /* @__PURE__ */ withPrefix(Area, "µ", "1e-6", Barn);
/** The microbarn: 1e-6 barns. */
export type Microbarn<M = number> = Q.Microbarn<M>;
/** The millibarn: 1e-3 barns. */
export const Millibarn: Unit<Q.Millibarn> = /* @__PURE__ */ withPrefix(Area, "m", "1e-3", Barn);
/** The millibarn: 1e-3 barns. */
export type Millibarn<M = number> = Q.Millibarn<M>;
/** The unit of molecular surfaces. */
export const SquareAngstrom: Unit<Q.SquareAngstrom> = /* @__PURE__ */ product(Area, Angstrom, 24);
/** The unit of molecular surfaces. */
export type SquareAngstrom<M = number> = Q.SquareAngstrom<M>;
/** A collider's integrated luminosity. */
export const InverseFemtobarn: Unit<Q.InverseFemtobarn> = /* @__PURE__ */ product(AreaNumberDensity, Femtobarn, -12);
/** A collider's integrated luminosity. */
export type InverseFemtobarn<M = number> = Q.InverseFemtobarn<M>;
/** The volume of a crystal's unit cell. */
export const CubicAngstrom: Unit<Q.CubicAngstrom> = /* @__PURE__ */ product(Volume, Angstrom, 36);
/** The volume of a crystal's unit cell. */
export type CubicAngstrom<M = number> = Q.CubicAngstrom<M>;
/** A twelfth of the mass of a carbon-12 atom. */
export const Dalton: Unit<Q.Dalton> = /* @__PURE__ */ plain(Mass, "Da|41513476723/25e36|si");
/** A twelfth of the mass of a carbon-12 atom. */
export type Dalton<M = number> = Q.Dalton<M>;
/** The kilodalton: 1e3 daltons. */
export const Kilodalton: Unit<Q.Kilodalton> = /* @__PURE__ */ withPrefix(Mass, "k", "1e3", Dalton);
/** The kilodalton: 1e3 daltons. */
export type Kilodalton<M = number> = Q.Kilodalton<M>;
/** The megadalton: 1e6 daltons. */
export const Megadalton: Unit<Q.Megadalton> = /* @__PURE__ */ withPrefix(Mass, "M", "1e6", Dalton);
/** The megadalton: 1e6 daltons. */
export type Megadalton<M = number> = Q.Megadalton<M>;
/** Another name for the dalton. */
export const AtomicMassUnit: Unit<Q.AtomicMassUnit> = /* @__PURE__ */ plain(Mass, "u|41513476723/25e36");
/** Another name for the dalton. */
export type AtomicMassUnit<M = number> = Q.AtomicMassUnit<M>;
/** The atomic unit of mass. */
export const ElectronMass: Unit<Q.ElectronMass> = /* @__PURE__ */ plain(Mass, "m_e|91093837139/1e41");
/** The atomic unit of mass. */
export type ElectronMass<M = number> = Q.ElectronMass<M>;
/** The mass of a proton at rest. */
export const ProtonMass: Unit<Q.ProtonMass> = /* @__PURE__ */ plain(Mass, "m_p|33452438519/2e37");
/** The mass of a proton at rest. */
export type ProtonMass<M = number> = Q.ProtonMass<M>;
/** The mass of a neutron at rest. */
export const NeutronMass: Unit<Q.NeutronMass> = /* @__PURE__ */ plain(Mass, "m_n|20936593757/125e35");
/** The mass of a neutron at rest. */
export type NeutronMass<M = number> = Q.NeutronMass<M>;
/** The proton's charge, exact in the SI. */
export const ElementaryCharge: Unit<Q.ElementaryCharge> = /* @__PURE__ */ plain(Charge, "q_e|801088317/5e27");
/** The proton's charge, exact in the SI. */
export type ElementaryCharge<M = number> = Q.ElementaryCharge<M>;
/** The energy that an electron gains across one volt. */
export const ElectronVolt: Unit<Q.ElectronVolt> = /* @__PURE__ */ plain(Energy, "eV|801088317/5e27|si");
/** The energy that an electron gains across one volt. */
export type ElectronVolt<M = number> = Q.ElectronVolt<M>;
/** The mass whose rest energy is one electronvolt. */
export const ElectronVoltPerCSquared: Unit<Q.ElectronVoltPerCSquared> = /* @__PURE__ */ product(Mass, ElectronVolt, 12, SpeedOfLight, -24);
/** The mass whose rest energy is one electronvolt. */
export type ElectronVoltPerCSquared<M = number> = Q.ElectronVoltPerCSquared<M>;
/** The megaelectronvolt: 1e6 electronvolts. */
export const MegaelectronVolt: Unit<Q.MegaelectronVolt> = /* @__PURE__ */ withPrefix(Energy, "M", "1e6", ElectronVolt);
/** The megaelectronvolt: 1e6 electronvolts. */
export type MegaelectronVolt<M = number> = Q.MegaelectronVolt<M>;
/** The mass whose rest energy is one MeV. */
export const MegaelectronVoltPerCSquared: Unit<Q.MegaelectronVoltPerCSquared> = /* @__PURE__ */ product(Mass, MegaelectronVolt, 12, SpeedOfLight, -24);
/** The mass whose rest energy is one MeV. */
export type MegaelectronVoltPerCSquared<M = number> = Q.MegaelectronVoltPerCSquared<M>;
/** The gigaelectronvolt: 1e9 electronvolts. */
export const GigaelectronVolt: Unit<Q.GigaelectronVolt> = /* @__PURE__ */ withPrefix(Energy, "G", "1e9", ElectronVolt);
/** The gigaelectronvolt: 1e9 electronvolts. */
export type GigaelectronVolt<M = number> = Q.GigaelectronVolt<M>;
/** The mass whose rest energy is one GeV. */
export const GigaelectronVoltPerCSquared: Unit<Q.GigaelectronVoltPerCSquared> = /* @__PURE__ */ product(Mass, GigaelectronVolt, 12, SpeedOfLight, -24);
/** The mass whose rest energy is one GeV. */
export type GigaelectronVoltPerCSquared<M = number> = Q.GigaelectronVoltPerCSquared<M>;
/** The unit of momentum in nuclear physics. */
export const MegaelectronVoltPerC: Unit<Q.MegaelectronVoltPerC> = /* @__PURE__ */ product(Momentum, MegaelectronVolt, 12, SpeedOfLight, -12);
/** The unit of momentum in nuclear physics. */
export type MegaelectronVoltPerC<M = number> = Q.MegaelectronVoltPerC<M>;
/** The unit of momentum in particle physics. */
export const GigaelectronVoltPerC: Unit<Q.GigaelectronVoltPerC> = /* @__PURE__ */ product(Momentum, GigaelectronVolt, 12, SpeedOfLight, -12);
/** The unit of momentum in particle physics. */
export type GigaelectronVoltPerC<M = number> = Q.GigaelectronVoltPerC<M>;
/** The atomic and natural unit of action. */
export const ReducedPlanckConstant: Unit<Q.ReducedPlanckConstant> = /* @__PURE__ */ plain(Action, "ħ|132521403/4e41 -12");
/** The atomic and natural unit of action. */
export type ReducedPlanckConstant<M = number> = Q.ReducedPlanckConstant<M>;
/** ħ over the Bohr radius. */
export const AtomicUnitOfMomentum: Unit<Q.AtomicUnitOfMomentum> = /* @__PURE__ */ plain(Momentum, "au_momentum|132521403/2116708842176e19 -12");
/** ħ over the Bohr radius. */
export type AtomicUnitOfMomentum<M = number> = Q.AtomicUnitOfMomentum<M>;
/** About one generation of a fast chain reaction. */
export const Shake: Unit<Q.Shake> = /* @__PURE__ */ plain(Time, "shake|1/1e8");
/** About one generation of a fast chain reaction. */
export type Shake<M = number> = Q.Shake<M>;
/** The atomic unit of energy. */
export const Hartree: Unit<Q.Hartree> = /* @__PURE__ */ plain(Energy, "E_h|2179872361103/5e29");
/** The atomic unit of energy. */
export type Hartree<M = number> = Q.Hartree<M>;
/** ħ over the hartree. */
export const AtomicUnitOfTime: Unit<Q.AtomicUnitOfTime> = /* @__PURE__ */ plain(Time, "au_time|132521403/17438978888824e11 -12");
/** ħ over the hartree. */
export type AtomicUnitOfTime<M = number> = Q.AtomicUnitOfTime<M>;
/** The electron's speed in the first Bohr orbit. */
export const AtomicUnitOfVelocity: Unit<Q.AtomicUnitOfVelocity> = /* @__PURE__ */ plain(Velocity, "au_velocity|72096173461903039191877/10353234609375e4 12");
/** The electron's speed in the first Bohr orbit. */
export type AtomicUnitOfVelocity<M = number> = Q.AtomicUnitOfVelocity<M>;
/** A hartree over the Bohr radius. */
export const AtomicUnitOfForce: Unit<Q.AtomicUnitOfForce> = /* @__PURE__ */ plain(Force, "au_force|2179872361103/264588605272e8");
/** A hartree over the Bohr radius. */
export type AtomicUnitOfForce<M = number> = Q.AtomicUnitOfForce<M>;
/** The unit of force in atomistic simulation. */
export const ElectronVoltPerAngstrom: Unit<Q.ElectronVoltPerAngstrom> = /* @__PURE__ */ product(Force, ElectronVolt, 12, Angstrom, -12);
/** The unit of force in atomistic simulation. */
export type ElectronVoltPerAngstrom<M = number> = Q.ElectronVoltPerAngstrom<M>;
/** The microelectronvolt: 1e-6 electronvolts. */
export const MicroelectronVolt: Unit<Q.MicroelectronVolt> = /* @__PURE__ */ withPrefix(Energy, "µ", "1e-6", ElectronVolt);
/** The microelectronvolt: 1e-6 electronvolts. */
export type MicroelectronVolt<M = number> = Q.MicroelectronVolt<M>;
/** The millielectronvolt: 1e-3 electronvolts. */
export const MillielectronVolt: Unit<Q.MillielectronVolt> = /* @__PURE__ */ withPrefix(Energy, "m", "1e-3", ElectronVolt);
/** The millielectronvolt: 1e-3 electronvolts. */
export type MillielectronVolt<M = number> = Q.MillielectronVolt<M>;
/** The kiloelectronvolt: 1e3 electronvolts. */
export const KiloelectronVolt: Unit<Q.KiloelectronVolt> = /* @__PURE__ */ withPrefix(Energy, "k", "1e3", ElectronVolt);
/** The kiloelectronvolt: 1e3 electronvolts. */
export type KiloelectronVolt<M = number> = Q.KiloelectronVolt<M>;
/** The teraelectronvolt: 1e12 electronvolts. */
export const TeraelectronVolt: Unit<Q.TeraelectronVolt> = /* @__PURE__ */ withPrefix(Energy, "T", "1e12", ElectronVolt);
/** The teraelectronvolt: 1e12 electronvolts. */
export type TeraelectronVolt<M = number> = Q.TeraelectronVolt<M>;
/** The petaelectronvolt: 1e15 electronvolts. */
export const PetaelectronVolt: Unit<Q.PetaelectronVolt> = /* @__PURE__ */ withPrefix(Energy, "P", "1e15", ElectronVolt);
/** The petaelectronvolt: 1e15 electronvolts. */
export type PetaelectronVolt<M = number> = Q.PetaelectronVolt<M>;
/** Half of the hartree. */
export const Rydberg: Unit<Q.Rydberg> = /* @__PURE__ */ plain(Energy, "Ry|2179872361103/1e30");
/** Half of the hartree. */
export type Rydberg<M = number> = Q.Rydberg<M>;
/** Action in electronvolts. */
export const ElectronVoltSecond: Unit<Q.ElectronVoltSecond> = /* @__PURE__ */ product(Action, ElectronVolt, 12, Second, 12);
/** Action in electronvolts. */
export type ElectronVoltSecond<M = number> = Q.ElectronVoltSecond<M>;
/** The Boltzmann constant's unit in solid-state physics. */
export const ElectronVoltPerKelvin: Unit<Q.ElectronVoltPerKelvin> = /* @__PURE__ */ product(Entropy, ElectronVolt, 12, Kelvin, -12);
/** The Boltzmann constant's unit in solid-state physics. */
export type ElectronVoltPerKelvin<M = number> = Q.ElectronVoltPerKelvin<M>;
/** The unit of linear energy transfer. */
export const KiloelectronVoltPerMicrometer: Unit<Q.KiloelectronVoltPerMicrometer> = /* @__PURE__ */ product(EnergyConsumption, KiloelectronVolt, 12, Micrometer, -12);
/** The unit of linear energy transfer. */
export type KiloelectronVoltPerMicrometer<M = number> = Q.KiloelectronVoltPerMicrometer<M>;
/** An elementary charge in an atomic unit of time. */
export const AtomicUnitOfCurrent: Unit<Q.AtomicUnitOfCurrent> = /* @__PURE__ */ plain(Current, "au_current|582090093676939511217/27608625625e13 12");
/** An elementary charge in an atomic unit of time. */
export type AtomicUnitOfCurrent<M = number> = Q.AtomicUnitOfCurrent<M>;
/** A hartree for an elementary charge. */
export const AtomicUnitOfPotential: Unit<Q.AtomicUnitOfPotential> = /* @__PURE__ */ plain(Voltage, "au_potential|2179872361103/80108831700");
/** A hartree for an elementary charge. */
export type AtomicUnitOfPotential<M = number> = Q.AtomicUnitOfPotential<M>;
/** The proton's field at the Bohr radius. */
export const AtomicUnitOfElectricField: Unit<Q.AtomicUnitOfElectricField> = /* @__PURE__ */ plain(ElectricField, "au_field|1362420225689375e16/26494855061840475903");
/** The proton's field at the Bohr radius. */
export type AtomicUnitOfElectricField<M = number> = Q.AtomicUnitOfElectricField<M>;
/** An elementary charge times the Bohr radius. */
export const AtomicUnitOfDipoleMoment: Unit<Q.AtomicUnitOfDipoleMoment> = /* @__PURE__ */ plain(ElectricDipoleMoment, "au_dipole|26494855061840475903/3125e45");
/** An elementary charge times the Bohr radius. */
export type AtomicUnitOfDipoleMoment<M = number> = Q.AtomicUnitOfDipoleMoment<M>;
/** The unit of polarizability in quantum chemistry. */
export const AtomicUnitOfPolarizability: Unit<Q.AtomicUnitOfPolarizability> = /* @__PURE__ */ plain(Polarizability, "au_polarizability|701977344747933888186202589909523665409/4257563205279296875e61");
/** The unit of polarizability in quantum chemistry. */
export type AtomicUnitOfPolarizability<M = number> = Q.AtomicUnitOfPolarizability<M>;
/** 2e²/h, exact in the SI. */
export const ConductanceQuantum: Unit<Q.ConductanceQuantum> = /* @__PURE__ */ plain(Conductance, "G_q|213914163877964163/27608625625e11");
/** 2e²/h, exact in the SI. */
export type ConductanceQuantum<M = number> = Q.ConductanceQuantum<M>;
/** h/2e, exact in the SI. */
export const FluxQuantum: Unit<Q.FluxQuantum> = /* @__PURE__ */ plain(MagneticFlux, "flux_quantum|44173801/2136235512e13");
/** h/2e, exact in the SI. */
export type FluxQuantum<M = number> = Q.FluxQuantum<M>;
/** The ampere square meter, as CODATA writes it. */
export const JoulePerTesla: Unit<Q.JoulePerTesla> = /* @__PURE__ */ product(MagneticMoment, Joule, 12, Tesla, -12);
/** The ampere square meter, as CODATA writes it. */
export type JoulePerTesla<M = number> = Q.JoulePerTesla<M>;
/** The scale of an electron's magnetic moment. */
export const BohrMagneton: Unit<Q.BohrMagneton> = /* @__PURE__ */ plain(MagneticMoment, "µ_B|92740100657/1e34");
/** The scale of an electron's magnetic moment. */
export type BohrMagneton<M = number> = Q.BohrMagneton<M>;
/** The scale of a nucleus's magnetic moment. */
export const NuclearMagneton: Unit<Q.NuclearMagneton> = /* @__PURE__ */ plain(MagneticMoment, "µ_N|50507837393/1e37");
/** The scale of a nucleus's magnetic moment. */
export type NuclearMagneton<M = number> = Q.NuclearMagneton<M>;
/** √(ħG/c³). */
export const PlanckLength: Unit<Q.PlanckLength> = /* @__PURE__ */ plain(Length, "l_P|3232510048847410573/2e53");
/** √(ħG/c³). */
export type PlanckLength<M = number> = Q.PlanckLength<M>;
/** √(ħG/c⁵). */
export const PlanckTime: Unit<Q.PlanckTime> = /* @__PURE__ */ plain(Time, "t_P|3232510048847410573/599584916e53");
/** √(ħG/c⁵). */
export type PlanckTime<M = number> = Q.PlanckTime<M>;
/** √(ħc/G). */
export const PlanckMass: Unit<Q.PlanckMass> = /* @__PURE__ */ plain(Mass, "m_P|473290725e10/69220152360976091615347031 -12");
/** √(ħc/G). */
export type PlanckMass<M = number> = Q.PlanckMass<M>;
/** √(ħc⁵/G). */
export const PlanckEnergy: Unit<Q.PlanckEnergy> = /* @__PURE__ */ plain(Energy, "E_P|19864458571489287e12/3232510048847410573 -12");
/** √(ħc⁵/G). */
export type PlanckEnergy<M = number> = Q.PlanckEnergy<M>;
/** The Planck energy over the Boltzmann constant. */
export const PlanckTemperature: Unit<Q.PlanckTemperature> = /* @__PURE__ */ plain(Temperature, "T_P|272115870842319e41/61136462553851076167149 -12");
/** The Planck energy over the Boltzmann constant. */
export type PlanckTemperature<M = number> = Q.PlanckTemperature<M>;
/** The microgalileo: 1e-6 galileos. */
export const Microgalileo: Unit<Q.Microgalileo> = /* @__PURE__ */ withPrefix(Acceleration, "µ", "1e-6", Galileo);
/** The microgalileo: 1e-6 galileos. */
export type Microgalileo<M = number> = Q.Microgalileo<M>;
/** The milligalileo: 1e-3 galileos. */
export const Milligalileo: Unit<Q.Milligalileo> = /* @__PURE__ */ withPrefix(Acceleration, "m", "1e-3", Galileo);
/** The milligalileo: 1e-3 galileos. */
export type Milligalileo<M = number> = Q.Milligalileo<M>;
/** The unit of gravity gradient. */
export const Eotvos: Unit<Q.Eotvos> = /* @__PURE__ */ plain(FrequencyDrift, "eotvos|1/1e9");
/** The unit of gravity gradient. */
export type Eotvos<M = number> = Q.Eotvos<M>;
/** The CGS unit of torque and of seismic moment. */
export const DyneCentimeter: Unit<Q.DyneCentimeter> = /* @__PURE__ */ product(Torque, Dyne, 12, Centimeter, 12);
/** The CGS unit of torque and of seismic moment. */
export type DyneCentimeter<M = number> = Q.DyneCentimeter<M>;
/** The CGS unit of power. */
export const ErgPerSecond: Unit<Q.ErgPerSecond> = /* @__PURE__ */ product(Power, Erg, 12, Second, -12);
/** The CGS unit of power. */
export type ErgPerSecond<M = number> = Q.ErgPerSecond<M>;
/** The CGS unit of pressure. */
export const Barye: Unit<Q.Barye> = /* @__PURE__ */ plain(Pressure, "Ba|1/10");
/** The CGS unit of pressure. */
export type Barye<M = number> = Q.Barye<M>;
/** The CGS unit of surface tension. */
export const DynePerCentimeter: Unit<Q.DynePerCentimeter> = /* @__PURE__ */ product(SurfaceTension, Dyne, 12, Centimeter, -12);
/** The CGS unit of surface tension. */
export type DynePerCentimeter<M = number> = Q.DynePerCentimeter<M>;
/** The dyne per centimeter in SI terms. */
export const MillinewtonPerMeter: Unit<Q.MillinewtonPerMeter> = /* @__PURE__ */ product(SurfaceTension, Millinewton, 12, Meter, -12);
/** The dyne per centimeter in SI terms. */
export type MillinewtonPerMeter<M = number> = Q.MillinewtonPerMeter<M>;
/** The CGS unit of column mass and of shielding thickness. */
export const GramPerSquareCentimeter: Unit<Q.GramPerSquareCentimeter> = /* @__PURE__ */ product(AreaDensity, Gram, 12, Centimeter, -24);
/** The CGS unit of column mass and of shielding thickness. */
export type GramPerSquareCentimeter<M = number> = Q.GramPerSquareCentimeter<M>;
/** The CGS unit of opacity. */
export const SquareCentimeterPerGram: Unit<Q.SquareCentimeterPerGram> = /* @__PURE__ */ product(SpecificArea, Centimeter, 24, Gram, -12);
/** The CGS unit of opacity. */
export type SquareCentimeterPerGram<M = number> = Q.SquareCentimeterPerGram<M>;
/** The CGS unit of moment of inertia. */
export const GramSquareCentimeter: Unit<Q.GramSquareCentimeter> = /* @__PURE__ */ product(MomentOfInertia, Gram, 12, Centimeter, 24);
/** The CGS unit of moment of inertia. */
export type GramSquareCentimeter<M = number> = Q.GramSquareCentimeter<M>;
/** The density of carriers or of particles in a plasma. */
export const PerCubicCentimeter: Unit<Q.PerCubicCentimeter> = /* @__PURE__ */ product(NumberDensity, Centimeter, -36);
/** The density of carriers or of particles in a plasma. */
export type PerCubicCentimeter<M = number> = Q.PerCubicCentimeter<M>;
/** The CGS unit of column density. */
export const PerSquareCentimeter: Unit<Q.PerSquareCentimeter> = /* @__PURE__ */ product(AreaNumberDensity, Centimeter, -24);
/** The CGS unit of column density. */
export type PerSquareCentimeter<M = number> = Q.PerSquareCentimeter<M>;
/** The CGS unit of energy flux. */
export const ErgPerSquareCentimeterSecond: Unit<Q.ErgPerSquareCentimeterSecond> = /* @__PURE__ */ product(Irradiance, Erg, 12, Centimeter, -24, Second, -12);
/** The CGS unit of energy flux. */
export type ErgPerSquareCentimeterSecond<M = number> = Q.ErgPerSquareCentimeterSecond<M>;
/** The wavenumber of spectroscopy. */
export const PerCentimeter: Unit<Q.PerCentimeter> = /* @__PURE__ */ product(Wavenumber, Centimeter, -12);
/** The wavenumber of spectroscopy. */
export type PerCentimeter<M = number> = Q.PerCentimeter<M>;
/** The CGS name for one wave in a centimeter. */
export const Kayser: Unit<Q.Kayser> = /* @__PURE__ */ plain(Wavenumber, "kayser|100");
/** The CGS name for one wave in a centimeter. */
export type Kayser<M = number> = Q.Kayser<M>;
/** The CGS unit of dynamic viscosity. */
export const Poise: Unit<Q.Poise> = /* @__PURE__ */ plain(DynamicViscosity, "P|1/10");
/** The CGS unit of dynamic viscosity. */
export type Poise<M = number> = Q.Poise<M>;
/** About the viscosity of water at 20 °C. */
export const Centipoise: Unit<Q.Centipoise> = /* @__PURE__ */ plain(DynamicViscosity, "cP|1/1e3");
/** About the viscosity of water at 20 °C. */
export type Centipoise<M = number> = Q.Centipoise<M>;
/** The viscosity of gases. */
export const Micropoise: Unit<Q.Micropoise> = /* @__PURE__ */ plain(DynamicViscosity, "µP|1/1e7");
/** The viscosity of gases. */
export type Micropoise<M = number> = Q.Micropoise<M>;
/** The CGS unit of kinematic viscosity. */
export const Stokes: Unit<Q.Stokes> = /* @__PURE__ */ plain(KinematicViscosity, "St|1/1e4");
/** The CGS unit of kinematic viscosity. */
export type Stokes<M = number> = Q.Stokes<M>;
/** The viscosity of oils. */
export const Centistokes: Unit<Q.Centistokes> = /* @__PURE__ */ plain(KinematicViscosity, "cSt|1/1e6");
/** The viscosity of oils. */
export type Centistokes<M = number> = Q.Centistokes<M>;
/** The CGS unit of diffusivity. */
export const SquareCentimeterPerSecond: Unit<Q.SquareCentimeterPerSecond> = /* @__PURE__ */ product(KinematicViscosity, Centimeter, 24, Second, -12);
/** The CGS unit of diffusivity. */
export type SquareCentimeterPerSecond<M = number> = Q.SquareCentimeterPerSecond<M>;
/** The reciprocal poise. */
export const Rhe: Unit<Q.Rhe> = /* @__PURE__ */ plain(Fluidity, "rhe|10");
/** The reciprocal poise. */
export type Rhe<M = number> = Q.Rhe<M>;
/** The MKS rayl. */
export const Rayl: Unit<Q.Rayl> = /* @__PURE__ */ plain(AcousticImpedance, "Rayl|1|multiples");
/** The MKS rayl. */
export type Rayl<M = number> = Q.Rayl<M>;
/** The megarayl: 1e6 rayls. */
export const Megarayl: Unit<Q.Megarayl> = /* @__PURE__ */ withPrefix(AcousticImpedance, "M", "1e6", Rayl);
/** The megarayl: 1e6 rayls. */
export type Megarayl<M = number> = Q.Megarayl<M>;
/** Ten MKS rayls. */
export const CGSRayl: Unit<Q.CGSRayl> = /* @__PURE__ */ plain(AcousticImpedance, "Rayl_cgs|10");
/** Ten MKS rayls. */
export type CGSRayl<M = number> = Q.CGSRayl<M>;
/** The electromagnetic unit of current. */
export const Abampere: Unit<Q.Abampere> = /* @__PURE__ */ plain(Current, "abA|10");
/** The electromagnetic unit of current. */
export type Abampere<M = number> = Q.Abampere<M>;
/** Another name for the abampere. */
export const Biot: Unit<Q.Biot> = /* @__PURE__ */ plain(Current, "Bi|10");
/** Another name for the abampere. */
export type Biot<M = number> = Q.Biot<M>;
/** The electrostatic unit of charge. */
export const Statcoulomb: Unit<Q.Statcoulomb> = /* @__PURE__ */ plain(Charge, "statC|1/2997924580");
/** The electrostatic unit of charge. */
export type Statcoulomb<M = number> = Q.Statcoulomb<M>;
/** The electrostatic unit of current. */
export const Statampere: Unit<Q.Statampere> = /* @__PURE__ */ plain(Current, "statA|1/2997924580");
/** The electrostatic unit of current. */
export type Statampere<M = number> = Q.Statampere<M>;
/** The electromagnetic unit of charge. */
export const Abcoulomb: Unit<Q.Abcoulomb> = /* @__PURE__ */ plain(Charge, "abC|10");
/** The electromagnetic unit of charge. */
export type Abcoulomb<M = number> = Q.Abcoulomb<M>;
/** The electromagnetic unit of potential. */
export const Abvolt: Unit<Q.Abvolt> = /* @__PURE__ */ plain(Voltage, "abV|1/1e8");
/** The electromagnetic unit of potential. */
export type Abvolt<M = number> = Q.Abvolt<M>;
/** The electrostatic unit of potential. */
export const Statvolt: Unit<Q.Statvolt> = /* @__PURE__ */ plain(Voltage, "statV|149896229/5e5");
/** The electrostatic unit of potential. */
export type Statvolt<M = number> = Q.Statvolt<M>;
/** The electrostatic unit of electric field. */
export const StatvoltPerCentimeter: Unit<Q.StatvoltPerCentimeter> = /* @__PURE__ */ product(ElectricField, Statvolt, 12, Centimeter, -12);
/** The electrostatic unit of electric field. */
export type StatvoltPerCentimeter<M = number> = Q.StatvoltPerCentimeter<M>;
/** The electromagnetic unit of resistance. */
export const Abohm: Unit<Q.Abohm> = /* @__PURE__ */ plain(Resistance, "abΩ|1/1e9");
/** The electromagnetic unit of resistance. */
export type Abohm<M = number> = Q.Abohm<M>;
/** The electrostatic unit of resistance. */
export const Statohm: Unit<Q.Statohm> = /* @__PURE__ */ plain(Resistance, "statΩ|22468879468420441/25e3");
/** The electrostatic unit of resistance. */
export type Statohm<M = number> = Q.Statohm<M>;
/** The electromagnetic unit of conductance. */
export const Absiemens: Unit<Q.Absiemens> = /* @__PURE__ */ plain(Conductance, "abS|1e9");
/** The electromagnetic unit of conductance. */
export type Absiemens<M = number> = Q.Absiemens<M>;
/** The electrostatic unit of conductance. */
export const Statsiemens: Unit<Q.Statsiemens> = /* @__PURE__ */ plain(Conductance, "statS|25e3/22468879468420441");
/** The electrostatic unit of conductance. */
export type Statsiemens<M = number> = Q.Statsiemens<M>;
/** The electromagnetic unit of capacitance. */
export const Abfarad: Unit<Q.Abfarad> = /* @__PURE__ */ plain(Capacitance, "abF|1e9");
/** The electromagnetic unit of capacitance. */
export type Abfarad<M = number> = Q.Abfarad<M>;
/** The electrostatic unit of capacitance. */
export const Statfarad: Unit<Q.Statfarad> = /* @__PURE__ */ plain(Capacitance, "statF|25e3/22468879468420441");
/** The electrostatic unit of capacitance. */
export type Statfarad<M = number> = Q.Statfarad<M>;
/** The electromagnetic unit of inductance. */
export const Abhenry: Unit<Q.Abhenry> = /* @__PURE__ */ plain(Inductance, "abH|1/1e9");
/** The electromagnetic unit of inductance. */
export type Abhenry<M = number> = Q.Abhenry<M>;
/** The electrostatic unit of inductance. */
export const Stathenry: Unit<Q.Stathenry> = /* @__PURE__ */ plain(Inductance, "statH|22468879468420441/25e3");
/** The electrostatic unit of inductance. */
export type Stathenry<M = number> = Q.Stathenry<M>;
/** The unit of molecular dipole moments. */
export const Debye: Unit<Q.Debye> = /* @__PURE__ */ plain(ElectricDipoleMoment, "D|1/299792458e21");
/** The unit of molecular dipole moments. */
export type Debye<M = number> = Q.Debye<M>;
/** The unit of molecular quadrupole moments. */
export const Buckingham: Unit<Q.Buckingham> = /* @__PURE__ */ plain(ElectricQuadrupoleMoment, "buckingham|1/299792458e31");
/** The unit of molecular quadrupole moments. */
export type Buckingham<M = number> = Q.Buckingham<M>;
/** The electromagnetic unit of magnetic flux. */
export const Maxwell: Unit<Q.Maxwell> = /* @__PURE__ */ plain(MagneticFlux, "Mx|1/1e8");
/** The electromagnetic unit of magnetic flux. */
export type Maxwell<M = number> = Q.Maxwell<M>;
/** The flux that leaves a magnetic pole of unit strength. */
export const UnitPole: Unit<Q.UnitPole> = /* @__PURE__ */ plain(MagneticFlux, "unit_pole|1/25e6 12");
/** The flux that leaves a magnetic pole of unit strength. */
export type UnitPole<M = number> = Q.UnitPole<M>;
/** The electromagnetic unit of flux density. */
export const Gauss: Unit<Q.Gauss> = /* @__PURE__ */ plain(MagneticFluxDensity, "G|1/1e4");
/** The electromagnetic unit of flux density. */
export type Gauss<M = number> = Q.Gauss<M>;
/** A tenth of a tesla. */
export const Kilogauss: Unit<Q.Kilogauss> = /* @__PURE__ */ plain(MagneticFluxDensity, "kgauss|1/10");
/** A tenth of a tesla. */
export type Kilogauss<M = number> = Q.Kilogauss<M>;
/** A thousandth of a gauss. */
export const Milligauss: Unit<Q.Milligauss> = /* @__PURE__ */ plain(MagneticFluxDensity, "mG|1/1e7");
/** A thousandth of a gauss. */
export type Milligauss<M = number> = Q.Milligauss<M>;
/** The scale of the Galaxy's magnetic field. */
export const Microgauss: Unit<Q.Microgauss> = /* @__PURE__ */ plain(MagneticFluxDensity, "µG|1/1e10");
/** The scale of the Galaxy's magnetic field. */
export type Microgauss<M = number> = Q.Microgauss<M>;
/** The electromagnetic unit of magnetomotive force. */
export const Gilbert: Unit<Q.Gilbert> = /* @__PURE__ */ plain(MagnetomotiveForce, "gilbert|5/2 -12");
/** The electromagnetic unit of magnetomotive force. */
export type Gilbert<M = number> = Q.Gilbert<M>;
/** The electromagnetic unit of field strength. */
export const Oersted: Unit<Q.Oersted> = /* @__PURE__ */ plain(MagneticFieldStrength, "Oe|250 -12|si");
/** The electromagnetic unit of field strength. */
export type Oersted<M = number> = Q.Oersted<M>;
/** The kilooersted: 1e3 oersteds. */
export const Kilooersted: Unit<Q.Kilooersted> = /* @__PURE__ */ withPrefix(MagneticFieldStrength, "k", "1e3", Oersted);
/** The kilooersted: 1e3 oersteds. */
export type Kilooersted<M = number> = Q.Kilooersted<M>;
/** The electromagnetic unit of magnetic moment. */
export const ErgPerGauss: Unit<Q.ErgPerGauss> = /* @__PURE__ */ abbreviation(MagneticMoment, "emu", Erg, 12, Gauss, -12);
/** The electromagnetic unit of magnetic moment. */
export type ErgPerGauss<M = number> = Q.ErgPerGauss<M>;
/** The CGS unit of energy density. */
export const ErgPerCubicCentimeter: Unit<Q.ErgPerCubicCentimeter> = /* @__PURE__ */ product(EnergyDensity, Erg, 12, Centimeter, -36);
/** The CGS unit of energy density. */
export type ErgPerCubicCentimeter<M = number> = Q.ErgPerCubicCentimeter<M>;
/** The energy product of a permanent magnet. */
export const MegagaussOersted: Unit<Q.MegagaussOersted> = /* @__PURE__ */ plain(EnergyDensity, "MGOe|25e3 -12");
/** The energy product of a permanent magnet. */
export type MegagaussOersted<M = number> = Q.MegagaussOersted<M>;
/** The international avoirdupois pound, 1959. */
export const Pound: Unit<Q.Pound> = /* @__PURE__ */ plain(Mass, "lb|45359237/1e8");
/** The international avoirdupois pound, 1959. */
export type Pound<M = number> = Q.Pound<M>;
/** The amount whose mass in pounds is its molar mass in grams per mole. */
export const PoundMole: Unit<Q.PoundMole> = /* @__PURE__ */ plain(Amount, "lbmol|45359237/1e5");
/** The amount whose mass in pounds is its molar mass in grams per mole. */
export type PoundMole<M = number> = Q.PoundMole<M>;
/** A cubic decimeter (SI Brochure). */
export const Liter: Unit<Q.Liter> = /* @__PURE__ */ plain(Volume, "L|1/1e3|si");
/** A cubic decimeter (SI Brochure). */
export type Liter<M = number> = Q.Liter<M>;
/** A mole in a liter of solution. */
export const Molar: Unit<Q.Molar> = /* @__PURE__ */ plain(Concentration, "M|1e3");
/** A mole in a liter of solution. */
export type Molar<M = number> = Q.Molar<M>;
/** A millimole in a liter. */
export const Millimolar: Unit<Q.Millimolar> = /* @__PURE__ */ plain(Concentration, "mM|1");
/** A millimole in a liter. */
export type Millimolar<M = number> = Q.Millimolar<M>;
/** A micromole in a liter. */
export const Micromolar: Unit<Q.Micromolar> = /* @__PURE__ */ plain(Concentration, "µM|1/1e3");
/** A micromole in a liter. */
export type Micromolar<M = number> = Q.Micromolar<M>;
/** A nanomole in a liter. */
export const Nanomolar: Unit<Q.Nanomolar> = /* @__PURE__ */ plain(Concentration, "nM|1/1e6");
/** A nanomole in a liter. */
export type Nanomolar<M = number> = Q.Nanomolar<M>;
/** A picomole in a liter. */
export const Picomolar: Unit<Q.Picomolar> = /* @__PURE__ */ plain(Concentration, "pM|1/1e9");
/** A picomole in a liter. */
export type Picomolar<M = number> = Q.Picomolar<M>;
/** The molar, written out. */
export const MolePerLiter: Unit<Q.MolePerLiter> = /* @__PURE__ */ product(Concentration, Mole, 12, Liter, -12);
/** The molar, written out. */
export type MolePerLiter<M = number> = Q.MolePerLiter<M>;
/** The unit of blood glucose and electrolytes. */
export const MillimolePerLiter: Unit<Q.MillimolePerLiter> = /* @__PURE__ */ product(Concentration, Millimole, 12, Liter, -12);
/** The unit of blood glucose and electrolytes. */
export type MillimolePerLiter<M = number> = Q.MillimolePerLiter<M>;
/** The unit of creatinine and bilirubin. */
export const MicromolePerLiter: Unit<Q.MicromolePerLiter> = /* @__PURE__ */ product(Concentration, Micromole, 12, Liter, -12);
/** The unit of creatinine and bilirubin. */
export type MicromolePerLiter<M = number> = Q.MicromolePerLiter<M>;
/** The unit of hormones and vitamins in blood. */
export const NanomolePerLiter: Unit<Q.NanomolePerLiter> = /* @__PURE__ */ product(Concentration, Nanomole, 12, Liter, -12);
/** The unit of hormones and vitamins in blood. */
export type NanomolePerLiter<M = number> = Q.NanomolePerLiter<M>;
/** The mass concentration of a solution. */
export const GramPerLiter: Unit<Q.GramPerLiter> = /* @__PURE__ */ product(Density, Gram, 12, Liter, -12);
/** The mass concentration of a solution. */
export type GramPerLiter<M = number> = Q.GramPerLiter<M>;
/** The deciliter: 1e-1 liters. */
export const Deciliter: Unit<Q.Deciliter> = /* @__PURE__ */ withPrefix(Volume, "d", "1e-1", Liter);
/** The deciliter: 1e-1 liters. */
export type Deciliter<M = number> = Q.Deciliter<M>;
/** The unit of hemoglobin. */
export const GramPerDeciliter: Unit<Q.GramPerDeciliter> = /* @__PURE__ */ product(Density, Gram, 12, Deciliter, -12);
/** The unit of hemoglobin. */
export type GramPerDeciliter<M = number> = Q.GramPerDeciliter<M>;
/** The US unit of blood glucose and cholesterol. */
export const MilligramPerDeciliter: Unit<Q.MilligramPerDeciliter> = /* @__PURE__ */ product(Density, Milligram, 12, Deciliter, -12);
/** The US unit of blood glucose and cholesterol. */
export type MilligramPerDeciliter<M = number> = Q.MilligramPerDeciliter<M>;
/** The unit of solutes in water. */
export const MilligramPerLiter: Unit<Q.MilligramPerLiter> = /* @__PURE__ */ product(Density, Milligram, 12, Liter, -12);
/** The unit of solutes in water. */
export type MilligramPerLiter<M = number> = Q.MilligramPerLiter<M>;
/** The milliliter: 1e-3 liters. */
export const Milliliter: Unit<Q.Milliliter> = /* @__PURE__ */ withPrefix(Volume, "m", "1e-3", Liter);
/** The milliliter: 1e-3 liters. */
export type Milliliter<M = number> = Q.Milliliter<M>;
/** The strength of a liquid medicine. */
export const MilligramPerMilliliter: Unit<Q.MilligramPerMilliliter> = /* @__PURE__ */ product(Density, Milligram, 12, Milliliter, -12);
/** The strength of a liquid medicine. */
export type MilligramPerMilliliter<M = number> = Q.MilligramPerMilliliter<M>;
/** The unit of trace solutes in water. */
export const MicrogramPerLiter: Unit<Q.MicrogramPerLiter> = /* @__PURE__ */ product(Density, Microgram, 12, Liter, -12);
/** The unit of trace solutes in water. */
export type MicrogramPerLiter<M = number> = Q.MicrogramPerLiter<M>;
/** The unit of drugs and markers in blood. */
export const NanogramPerMilliliter: Unit<Q.NanogramPerMilliliter> = /* @__PURE__ */ product(Density, Nanogram, 12, Milliliter, -12);
/** The unit of drugs and markers in blood. */
export type NanogramPerMilliliter<M = number> = Q.NanogramPerMilliliter<M>;
/** The microliter: 1e-6 liters. */
export const Microliter: Unit<Q.Microliter> = /* @__PURE__ */ withPrefix(Volume, "µ", "1e-6", Liter);
/** The microliter: 1e-6 liters. */
export type Microliter<M = number> = Q.Microliter<M>;
/** The unit of blood cell counts. */
export const PerMicroliter: Unit<Q.PerMicroliter> = /* @__PURE__ */ product(NumberDensity, Microliter, -12);
/** The unit of blood cell counts. */
export type PerMicroliter<M = number> = Q.PerMicroliter<M>;
/** The standard atmosphere (10th CGPM, 1954). */
export const Atmosphere: Unit<Q.Atmosphere> = /* @__PURE__ */ plain(Pressure, "atm|101325");
/** The standard atmosphere (10th CGPM, 1954). */
export type Atmosphere<M = number> = Q.Atmosphere<M>;
/** The number density of an ideal gas at 0 °C and one atmosphere. */
export const Amagat: Unit<Q.Amagat> = /* @__PURE__ */ plain(NumberDensity, "amg|6755e31/2514161829");
/** The number density of an ideal gas at 0 °C and one atmosphere. */
export type Amagat<M = number> = Q.Amagat<M>;
/** A mole in a kilogram of solvent. */
export const Molal: Unit<Q.Molal> = /* @__PURE__ */ plain(Molality, "molal|1");
/** A mole in a kilogram of solvent. */
export type Molal<M = number> = Q.Molal<M>;
/** The unit of solutes in seawater. */
export const MillimolePerKilogram: Unit<Q.MillimolePerKilogram> = /* @__PURE__ */ product(Molality, Millimole, 12, Kilogram, -12);
/** The unit of solutes in seawater. */
export type MillimolePerKilogram<M = number> = Q.MillimolePerKilogram<M>;
/** The usual unit of molar mass. */
export const GramPerMole: Unit<Q.GramPerMole> = /* @__PURE__ */ product(MolarMass, Gram, 12, Mole, -12);
/** The usual unit of molar mass. */
export type GramPerMole<M = number> = Q.GramPerMole<M>;
/** The gram per mole, as process engineers write it. */
export const KilogramPerKilomole: Unit<Q.KilogramPerKilomole> = /* @__PURE__ */ product(MolarMass, Kilogram, 12, Kilomole, -12);
/** The gram per mole, as process engineers write it. */
export type KilogramPerKilomole<M = number> = Q.KilogramPerKilomole<M>;
/** The molar volume of a gas. */
export const LiterPerMole: Unit<Q.LiterPerMole> = /* @__PURE__ */ product(MolarVolume, Liter, 12, Mole, -12);
/** The molar volume of a gas. */
export type LiterPerMole<M = number> = Q.LiterPerMole<M>;
/** The molar volume of a liquid or a solid. */
export const CubicCentimeterPerMole: Unit<Q.CubicCentimeterPerMole> = /* @__PURE__ */ product(MolarVolume, Centimeter, 36, Mole, -12);
/** The molar volume of a liquid or a solid. */
export type CubicCentimeterPerMole<M = number> = Q.CubicCentimeterPerMole<M>;
/** The unit of bond and reaction energies. */
export const KilojoulePerMole: Unit<Q.KilojoulePerMole> = /* @__PURE__ */ product(MolarEnergy, Kilojoule, 12, Mole, -12);
/** The unit of bond and reaction energies. */
export type KilojoulePerMole<M = number> = Q.KilojoulePerMole<M>;
/** The thermochemical calorie. */
export const Calorie: Unit<Q.Calorie> = /* @__PURE__ */ plain(Energy, "cal|523/125|si");
/** The thermochemical calorie. */
export type Calorie<M = number> = Q.Calorie<M>;
/** The kilocalorie: 1e3 calories. */
export const Kilocalorie: Unit<Q.Kilocalorie> = /* @__PURE__ */ withPrefix(Energy, "k", "1e3", Calorie);
/** The kilocalorie: 1e3 calories. */
export type Kilocalorie<M = number> = Q.Kilocalorie<M>;
/** The unit of energy in computational chemistry. */
export const KilocaloriePerMole: Unit<Q.KilocaloriePerMole> = /* @__PURE__ */ product(MolarEnergy, Kilocalorie, 12, Mole, -12);
/** The unit of energy in computational chemistry. */
export type KilocaloriePerMole<M = number> = Q.KilocaloriePerMole<M>;
/** The entropy unit of older tables. */
export const CaloriePerMoleKelvin: Unit<Q.CaloriePerMoleKelvin> = /* @__PURE__ */ product(MolarHeatCapacity, Calorie, 12, Mole, -12, Kelvin, -12);
/** The entropy unit of older tables. */
export type CaloriePerMoleKelvin<M = number> = Q.CaloriePerMoleKelvin<M>;
/** The usual unit of molar conductivity. */
export const SiemensSquareCentimeterPerMole: Unit<Q.SiemensSquareCentimeterPerMole> = /* @__PURE__ */ product(MolarConductivity, Siemens, 12, Centimeter, 24, Mole, -12);
/** The usual unit of molar conductivity. */
export type SiemensSquareCentimeterPerMole<M = number> = Q.SiemensSquareCentimeterPerMole<M>;
/** The usual unit of the Beer-Lambert coefficient. */
export const LiterPerMoleCentimeter: Unit<Q.LiterPerMoleCentimeter> = /* @__PURE__ */ product(MolarAbsorptivity, Liter, 12, Mole, -12, Centimeter, -12);
/** The usual unit of the Beer-Lambert coefficient. */
export type LiterPerMoleCentimeter<M = number> = Q.LiterPerMoleCentimeter<M>;
/** The flow of a process stream. */
export const KilomolePerHour: Unit<Q.KilomolePerHour> = /* @__PURE__ */ product(MolarFlowRate, Kilomole, 12, Hour, -12);
/** The flow of a process stream. */
export type KilomolePerHour<M = number> = Q.KilomolePerHour<M>;
/** The enzyme that converts a micromole in a minute. */
export const EnzymeUnit: Unit<Q.EnzymeUnit> = /* @__PURE__ */ plain(CatalyticActivity, "U|1/6e7");
/** The enzyme that converts a micromole in a minute. */
export type EnzymeUnit<M = number> = Q.EnzymeUnit<M>;
/** The rate of a reaction in solution. */
export const MolarPerSecond: Unit<Q.MolarPerSecond> = /* @__PURE__ */ product(ReactionRate, Molar, 12, Second, -12);
/** The rate of a reaction in solution. */
export type MolarPerSecond<M = number> = Q.MolarPerSecond<M>;
/** The activity of an enzyme in serum. */
export const EnzymeUnitPerLiter: Unit<Q.EnzymeUnitPerLiter> = /* @__PURE__ */ product(ReactionRate, EnzymeUnit, 12, Liter, -12);
/** The activity of an enzyme in serum. */
export type EnzymeUnitPerLiter<M = number> = Q.EnzymeUnitPerLiter<M>;
/** The ozone that would make a layer 10 µm deep at 0 °C and one atmosphere. */
export const DobsonUnit: Unit<Q.DobsonUnit> = /* @__PURE__ */ plain(AmountPerArea, "DU|168875e9/378515910691426251");
/** The ozone that would make a layer 10 µm deep at 0 °C and one atmosphere. */
export type DobsonUnit<M = number> = Q.DobsonUnit<M>;
/** The charge of a mole of protons, exact in the SI. */
export const Faraday: Unit<Q.Faraday> = /* @__PURE__ */ plain(Charge, "faraday|120606665154137523/125e10");
/** The charge of a mole of protons, exact in the SI. */
export type Faraday<M = number> = Q.Faraday<M>;
/** The unit of sedimentation coefficients. */
export const Svedberg: Unit<Q.Svedberg> = /* @__PURE__ */ plain(Time, "svedberg|1/1e13");
/** The unit of sedimentation coefficients. */
export type Svedberg<M = number> = Q.Svedberg<M>;
/** A 760th of the standard atmosphere. */
export const Torr: Unit<Q.Torr> = /* @__PURE__ */ plain(Pressure, "Torr|20265/152|si");
/** A 760th of the standard atmosphere. */
export type Torr<M = number> = Q.Torr<M>;
/** A surface's exposure to a gas: a pressure times a time. */
export const Langmuir: Unit<Q.Langmuir> = /* @__PURE__ */ plain(DynamicViscosity, "langmuir|4053/304e5");
/** A surface's exposure to a gas: a pressure times a time. */
export type Langmuir<M = number> = Q.Langmuir<M>;
/** The international yard, 1959. */
export const Yard: Unit<Q.Yard> = /* @__PURE__ */ plain(Length, "yd|1143/1250");
/** The international yard, 1959. */
export type Yard<M = number> = Q.Yard<M>;
/** A third of the international yard. */
export const Foot: Unit<Q.Foot> = /* @__PURE__ */ plain(Length, "ft|381/1250");
/** A third of the international yard. */
export type Foot<M = number> = Q.Foot<M>;
/** A twelfth of the foot: 25.4 mm. */
export const Inch: Unit<Q.Inch> = /* @__PURE__ */ plain(Length, "in|127/5e3");
/** A twelfth of the foot: 25.4 mm. */
export type Inch<M = number> = Q.Inch<M>;
/** The US liquid gallon. */
export const Gallon: Unit<Q.Gallon> = /* @__PURE__ */ plain(Volume, "gal|473176473/125e9");
/** The US liquid gallon. */
export type Gallon<M = number> = Q.Gallon<M>;
/** A quarter of the US gallon. */
export const Quart: Unit<Q.Quart> = /* @__PURE__ */ plain(Volume, "qt|473176473/5e11");
/** A quarter of the US gallon. */
export type Quart<M = number> = Q.Quart<M>;
/** Half of the US quart. */
export const Pint: Unit<Q.Pint> = /* @__PURE__ */ plain(Volume, "pt|473176473/1e12");
/** Half of the US quart. */
export type Pint<M = number> = Q.Pint<M>;
/** A sixteenth of the US pint. */
export const FluidOunce: Unit<Q.FluidOunce> = /* @__PURE__ */ plain(Volume, "fl_oz|473176473/16e12");
/** A sixteenth of the US pint. */
export type FluidOunce<M = number> = Q.FluidOunce<M>;
/** Half of the US pint. */
export const Cup: Unit<Q.Cup> = /* @__PURE__ */ plain(Volume, "cup|473176473/2e12");
/** Half of the US pint. */
export type Cup<M = number> = Q.Cup<M>;
/** Half of the US fluid ounce. */
export const Tablespoon: Unit<Q.Tablespoon> = /* @__PURE__ */ plain(Volume, "tbsp|473176473/32e12");
/** Half of the US fluid ounce. */
export type Tablespoon<M = number> = Q.Tablespoon<M>;
/** A third of the US tablespoon. */
export const Teaspoon: Unit<Q.Teaspoon> = /* @__PURE__ */ plain(Volume, "tsp|157725491/32e12");
/** A third of the US tablespoon. */
export type Teaspoon<M = number> = Q.Teaspoon<M>;
/** One and a half US fluid ounces. */
export const Shot: Unit<Q.Shot> = /* @__PURE__ */ plain(Volume, "shot|1419529419/32e12");
/** One and a half US fluid ounces. */
export type Shot<M = number> = Q.Shot<M>;
/** The cup of US nutrition labels (21 CFR 101.9). */
export const LegalCup: Unit<Q.LegalCup> = /* @__PURE__ */ plain(Volume, "cup_legal|3/12500");
/** The cup of US nutrition labels (21 CFR 101.9). */
export type LegalCup<M = number> = Q.LegalCup<M>;
/** The cup of Australia, Canada and New Zealand. */
export const MetricCup: Unit<Q.MetricCup> = /* @__PURE__ */ plain(Volume, "cup_metric|1/4e3");
/** The cup of Australia, Canada and New Zealand. */
export type MetricCup<M = number> = Q.MetricCup<M>;
/** Three metric teaspoons. */
export const MetricTablespoon: Unit<Q.MetricTablespoon> = /* @__PURE__ */ plain(Volume, "tbsp_metric|3/2e5");
/** Three metric teaspoons. */
export type MetricTablespoon<M = number> = Q.MetricTablespoon<M>;
/** The teaspoon of metric recipes and of medicine. */
export const MetricTeaspoon: Unit<Q.MetricTeaspoon> = /* @__PURE__ */ plain(Volume, "tsp_metric|1/2e5");
/** The teaspoon of metric recipes and of medicine. */
export type MetricTeaspoon<M = number> = Q.MetricTeaspoon<M>;
/** Four metric teaspoons. */
export const AustralianTablespoon: Unit<Q.AustralianTablespoon> = /* @__PURE__ */ plain(Volume, "tbsp_AU|1/5e4");
/** Four metric teaspoons. */
export type AustralianTablespoon<M = number> = Q.AustralianTablespoon<M>;
/** Two metric teaspoons. */
export const Dessertspoon: Unit<Q.Dessertspoon> = /* @__PURE__ */ plain(Volume, "dsp|1/1e5");
/** Two metric teaspoons. */
export type Dessertspoon<M = number> = Q.Dessertspoon<M>;
/** The pharmacist's metric drop. */
export const Drop: Unit<Q.Drop> = /* @__PURE__ */ plain(Volume, "gtt|1/2e7");
/** The pharmacist's metric drop. */
export type Drop<M = number> = Q.Drop<M>;
/** The capacity of a battery. */
export const AmpereHour: Unit<Q.AmpereHour> = /* @__PURE__ */ abbreviation(Charge, "Ah|si", Ampere, 12, Hour, 12);
/** The capacity of a battery. */
export type AmpereHour<M = number> = Q.AmpereHour<M>;
/** The milliampere-hour: 1e-3 ampere-hours. */
export const MilliampereHour: Unit<Q.MilliampereHour> = /* @__PURE__ */ withPrefix(Charge, "m", "1e-3", AmpereHour);
/** The milliampere-hour: 1e-3 ampere-hours. */
export type MilliampereHour<M = number> = Q.MilliampereHour<M>;
/** The capacity of an electrode material. */
export const MilliampereHourPerGram: Unit<Q.MilliampereHourPerGram> = /* @__PURE__ */ product(SpecificCharge, Milliampere, 12, Hour, 12, Gram, -12);
/** The capacity of an electrode material. */
export type MilliampereHourPerGram<M = number> = Q.MilliampereHourPerGram<M>;
/** The unit of apparent power (IEC 80000-6). */
export const VoltAmpere: Unit<Q.VoltAmpere> = /* @__PURE__ */ plain(Power, "VA|1|si");
/** The unit of apparent power (IEC 80000-6). */
export type VoltAmpere<M = number> = Q.VoltAmpere<M>;
/** The kilovolt-ampere: 1e3 volt-amperes. */
export const KilovoltAmpere: Unit<Q.KilovoltAmpere> = /* @__PURE__ */ withPrefix(Power, "k", "1e3", VoltAmpere);
/** The kilovolt-ampere: 1e3 volt-amperes. */
export type KilovoltAmpere<M = number> = Q.KilovoltAmpere<M>;
/** The megavolt-ampere: 1e6 volt-amperes. */
export const MegavoltAmpere: Unit<Q.MegavoltAmpere> = /* @__PURE__ */ withPrefix(Power, "M", "1e6", VoltAmpere);
/** The megavolt-ampere: 1e6 volt-amperes. */
export type MegavoltAmpere<M = number> = Q.MegavoltAmpere<M>;
/** The unit of reactive power (IEC 80000-6). */
export const Var: Unit<Q.Var> = /* @__PURE__ */ plain(Power, "var|1|si");
/** The unit of reactive power (IEC 80000-6). */
export type Var<M = number> = Q.Var<M>;
/** The kilovar: 1e3 vars. */
export const Kilovar: Unit<Q.Kilovar> = /* @__PURE__ */ withPrefix(Power, "k", "1e3", Var);
/** The kilovar: 1e3 vars. */
export type Kilovar<M = number> = Q.Kilovar<M>;
/** The megavar: 1e6 vars. */
export const Megavar: Unit<Q.Megavar> = /* @__PURE__ */ withPrefix(Power, "M", "1e6", Var);
/** The megavar: 1e6 vars. */
export type Megavar<M = number> = Q.Megavar<M>;
/** The field in electrophoresis and in semiconductors. */
export const VoltPerCentimeter: Unit<Q.VoltPerCentimeter> = /* @__PURE__ */ product(ElectricField, Volt, 12, Centimeter, -12);
/** The field in electrophoresis and in semiconductors. */
export type VoltPerCentimeter<M = number> = Q.VoltPerCentimeter<M>;
/** The field under a power line. */
export const KilovoltPerMeter: Unit<Q.KilovoltPerMeter> = /* @__PURE__ */ product(ElectricField, Kilovolt, 12, Meter, -12);
/** The field under a power line. */
export type KilovoltPerMeter<M = number> = Q.KilovoltPerMeter<M>;
/** The dielectric strength of an insulator. */
export const KilovoltPerMillimeter: Unit<Q.KilovoltPerMillimeter> = /* @__PURE__ */ product(ElectricField, Kilovolt, 12, Millimeter, -12);
/** The dielectric strength of an insulator. */
export type KilovoltPerMillimeter<M = number> = Q.KilovoltPerMillimeter<M>;
/** The loading of a wire. */
export const AmperePerSquareMillimeter: Unit<Q.AmperePerSquareMillimeter> = /* @__PURE__ */ product(CurrentDensity, Ampere, 12, Millimeter, -24);
/** The loading of a wire. */
export type AmperePerSquareMillimeter<M = number> = Q.AmperePerSquareMillimeter<M>;
/** The current of an electrode or a solar cell. */
export const MilliamperePerSquareCentimeter: Unit<Q.MilliamperePerSquareCentimeter> = /* @__PURE__ */ product(CurrentDensity, Milliampere, 12, Centimeter, -24);
/** The current of an electrode or a solar cell. */
export type MilliamperePerSquareCentimeter<M = number> = Q.MilliamperePerSquareCentimeter<M>;
/** The resistivity of a semiconductor. */
export const OhmCentimeter: Unit<Q.OhmCentimeter> = /* @__PURE__ */ product(Resistivity, Ohm, 12, Centimeter, 12);
/** The resistivity of a semiconductor. */
export type OhmCentimeter<M = number> = Q.OhmCentimeter<M>;
/** The resistivity of a metal. */
export const MicroohmCentimeter: Unit<Q.MicroohmCentimeter> = /* @__PURE__ */ product(Resistivity, Microohm, 12, Centimeter, 12);
/** The resistivity of a metal. */
export type MicroohmCentimeter<M = number> = Q.MicroohmCentimeter<M>;
/** The resistance of a cable. */
export const OhmPerKilometer: Unit<Q.OhmPerKilometer> = /* @__PURE__ */ product(LinearResistance, Ohm, 12, Kilometer, -12);
/** The resistance of a cable. */
export type OhmPerKilometer<M = number> = Q.OhmPerKilometer<M>;
/** The conductivity of an electrolyte. */
export const SiemensPerCentimeter: Unit<Q.SiemensPerCentimeter> = /* @__PURE__ */ product(Conductivity, Siemens, 12, Centimeter, -12);
/** The conductivity of an electrolyte. */
export type SiemensPerCentimeter<M = number> = Q.SiemensPerCentimeter<M>;
/** The conductivity of seawater. */
export const MillisiemensPerCentimeter: Unit<Q.MillisiemensPerCentimeter> = /* @__PURE__ */ product(Conductivity, Millisiemens, 12, Centimeter, -12);
/** The conductivity of seawater. */
export type MillisiemensPerCentimeter<M = number> = Q.MillisiemensPerCentimeter<M>;
/** The conductivity of fresh water. */
export const MicrosiemensPerCentimeter: Unit<Q.MicrosiemensPerCentimeter> = /* @__PURE__ */ product(Conductivity, Microsiemens, 12, Centimeter, -12);
/** The conductivity of fresh water. */
export type MicrosiemensPerCentimeter<M = number> = Q.MicrosiemensPerCentimeter<M>;
/** The capacitance of a cable. */
export const PicofaradPerMeter: Unit<Q.PicofaradPerMeter> = /* @__PURE__ */ product(Permittivity, Picofarad, 12, Meter, -12);
/** The capacitance of a cable. */
export type PicofaradPerMeter<M = number> = Q.PicofaradPerMeter<M>;
/** The coercivity of a magnet. */
export const KiloamperePerMeter: Unit<Q.KiloamperePerMeter> = /* @__PURE__ */ product(MagneticFieldStrength, Kiloampere, 12, Meter, -12);
/** The coercivity of a magnet. */
export type KiloamperePerMeter<M = number> = Q.KiloamperePerMeter<M>;
/** The mobility of carriers in a semiconductor. */
export const SquareCentimeterPerVoltSecond: Unit<Q.SquareCentimeterPerVoltSecond> = /* @__PURE__ */ product(ElectricalMobility, Centimeter, 24, Volt, -12, Second, -12);
/** The mobility of carriers in a semiconductor. */
export type SquareCentimeterPerVoltSecond<M = number> = Q.SquareCentimeterPerVoltSecond<M>;
/** The sensitivity of a thermocouple. */
export const MicrovoltPerKelvin: Unit<Q.MicrovoltPerKelvin> = /* @__PURE__ */ product(SeebeckCoefficient, Microvolt, 12, Kelvin, -12);
/** The sensitivity of a thermocouple. */
export type MicrovoltPerKelvin<M = number> = Q.MicrovoltPerKelvin<M>;
/** The slew rate of an amplifier. */
export const VoltPerMicrosecond: Unit<Q.VoltPerMicrosecond> = /* @__PURE__ */ product(SlewRate, Volt, 12, Microsecond, -12);
/** The slew rate of an amplifier. */
export type VoltPerMicrosecond<M = number> = Q.VoltPerMicrosecond<M>;
/** An amplifier's voltage noise. */
export const NanovoltPerRootHertz: Unit<Q.NanovoltPerRootHertz> = /* @__PURE__ */ product(VoltageNoiseDensity, Nanovolt, 12, Hertz, -6);
/** An amplifier's voltage noise. */
export type NanovoltPerRootHertz<M = number> = Q.NanovoltPerRootHertz<M>;
/** An amplifier's current noise. */
export const PicoamperePerRootHertz: Unit<Q.PicoamperePerRootHertz> = /* @__PURE__ */ product(CurrentNoiseDensity, Picoampere, 12, Hertz, -6);
/** An amplifier's current noise. */
export type PicoamperePerRootHertz<M = number> = Q.PicoamperePerRootHertz<M>;
/** A watt for an hour. */
export const WattHour: Unit<Q.WattHour> = /* @__PURE__ */ abbreviation(Energy, "Wh|si", Watt, 12, Hour, 12);
/** A watt for an hour. */
export type WattHour<M = number> = Q.WattHour<M>;
/** The milliwatt-hour: 1e-3 watt-hours. */
export const MilliwattHour: Unit<Q.MilliwattHour> = /* @__PURE__ */ withPrefix(Energy, "m", "1e-3", WattHour);
/** The milliwatt-hour: 1e-3 watt-hours. */
export type MilliwattHour<M = number> = Q.MilliwattHour<M>;
/** The kilowatt-hour: 1e3 watt-hours. */
export const KilowattHour: Unit<Q.KilowattHour> = /* @__PURE__ */ withPrefix(Energy, "k", "1e3", WattHour);
/** The kilowatt-hour: 1e3 watt-hours. */
export type KilowattHour<M = number> = Q.KilowattHour<M>;
/** The megawatt-hour: 1e6 watt-hours. */
export const MegawattHour: Unit<Q.MegawattHour> = /* @__PURE__ */ withPrefix(Energy, "M", "1e6", WattHour);
/** The megawatt-hour: 1e6 watt-hours. */
export type MegawattHour<M = number> = Q.MegawattHour<M>;
/** The gigawatt-hour: 1e9 watt-hours. */
export const GigawattHour: Unit<Q.GigawattHour> = /* @__PURE__ */ withPrefix(Energy, "G", "1e9", WattHour);
/** The gigawatt-hour: 1e9 watt-hours. */
export type GigawattHour<M = number> = Q.GigawattHour<M>;
/** The terawatt-hour: 1e12 watt-hours. */
export const TerawattHour: Unit<Q.TerawattHour> = /* @__PURE__ */ withPrefix(Energy, "T", "1e12", WattHour);
/** The terawatt-hour: 1e12 watt-hours. */
export type TerawattHour<M = number> = Q.TerawattHour<M>;
/** The joule, as flash lamps are rated. */
export const WattSecond: Unit<Q.WattSecond> = /* @__PURE__ */ abbreviation(Energy, "Ws", Watt, 12, Second, 12);
/** The joule, as flash lamps are rated. */
export type WattSecond<M = number> = Q.WattSecond<M>;
/** The megacalorie: 1e6 calories. */
export const Megacalorie: Unit<Q.Megacalorie> = /* @__PURE__ */ withPrefix(Energy, "M", "1e6", Calorie);
/** The megacalorie: 1e6 calories. */
export type Megacalorie<M = number> = Q.Megacalorie<M>;
/** The gigacalorie: 1e9 calories. */
export const Gigacalorie: Unit<Q.Gigacalorie> = /* @__PURE__ */ withPrefix(Energy, "G", "1e9", Calorie);
/** The gigacalorie: 1e9 calories. */
export type Gigacalorie<M = number> = Q.Gigacalorie<M>;
/** The calorie of the 1956 steam tables. */
export const InternationalCalorie: Unit<Q.InternationalCalorie> = /* @__PURE__ */ plain(Energy, "cal_IT|10467/2500");
/** The calorie of the 1956 steam tables. */
export type InternationalCalorie<M = number> = Q.InternationalCalorie<M>;
/** The kilocalorie of food labels. */
export const FoodCalorie: Unit<Q.FoodCalorie> = /* @__PURE__ */ plain(Energy, "Cal|4184");
/** The kilocalorie of food labels. */
export type FoodCalorie<M = number> = Q.FoodCalorie<M>;
/** Fahrenheit degrees counted from absolute zero. */
export const Rankine: Unit<Q.Rankine> = /* @__PURE__ */ plain(Temperature, "°R|5/9");
/** Fahrenheit degrees counted from absolute zero. */
export type Rankine<M = number> = Q.Rankine<M>;
/** The International Table British thermal unit. */
export const Btu: Unit<Q.Btu> = /* @__PURE__ */ plain(Energy, "Btu|52752792631/5e7");
/** The International Table British thermal unit. */
export type Btu<M = number> = Q.Btu<M>;
/** The Btu that follows from the thermochemical calorie. */
export const ThermochemicalBtu: Unit<Q.ThermochemicalBtu> = /* @__PURE__ */ plain(Energy, "Btu_th|23722880951/225e5");
/** The Btu that follows from the thermochemical calorie. */
export type ThermochemicalBtu<M = number> = Q.ThermochemicalBtu<M>;
/** The unit of a building's energy use. */
export const ThousandBtu: Unit<Q.ThousandBtu> = /* @__PURE__ */ plain(Energy, "kBtu|52752792631/5e4");
/** The unit of a building's energy use. */
export type ThousandBtu<M = number> = Q.ThousandBtu<M>;
/** The unit in which natural gas is priced. */
export const MillionBtu: Unit<Q.MillionBtu> = /* @__PURE__ */ plain(Energy, "MMBtu|52752792631/50");
/** The unit in which natural gas is priced. */
export type MillionBtu<M = number> = Q.MillionBtu<M>;
/** A hundred thousand International Table Btu. */
export const Therm: Unit<Q.Therm> = /* @__PURE__ */ plain(Energy, "thm|52752792631/500");
/** A hundred thousand International Table Btu. */
export type Therm<M = number> = Q.Therm<M>;
/** The therm of the US gas industry, based on the Btu at 59 °F. */
export const USTherm: Unit<Q.USTherm> = /* @__PURE__ */ plain(Energy, "thm_US|105480400");
/** The therm of the US gas industry, based on the Btu at 59 °F. */
export type USTherm<M = number> = Q.USTherm<M>;
/** The unit of national energy statistics. */
export const Quad: Unit<Q.Quad> = /* @__PURE__ */ plain(Energy, "quad|105505585262e7");
/** The unit of national energy statistics. */
export type Quad<M = number> = Q.Quad<M>;
/** The conventional acceleration of free fall (3rd CGPM, 1901). */
export const StandardGravity: Unit<Q.StandardGravity> = /* @__PURE__ */ plain(Acceleration, "g_n|196133/2e4");
/** The conventional acceleration of free fall (3rd CGPM, 1901). */
export type StandardGravity<M = number> = Q.StandardGravity<M>;
/** The weight of a pound under standard gravity. */
export const PoundForce: Unit<Q.PoundForce> = /* @__PURE__ */ plain(Force, "lbf|8896443230521/2e12");
/** The weight of a pound under standard gravity. */
export type PoundForce<M = number> = Q.PoundForce<M>;
/** 550 foot-pounds in a second. */
export const Horsepower: Unit<Q.Horsepower> = /* @__PURE__ */ plain(Power, "hp|37284993579113511/5e13");
/** 550 foot-pounds in a second. */
export type Horsepower<M = number> = Q.Horsepower<M>;
/** A mechanical horsepower for an hour. */
export const HorsepowerHour: Unit<Q.HorsepowerHour> = /* @__PURE__ */ product(Energy, Horsepower, 12, Hour, 12);
/** A mechanical horsepower for an hour. */
export type HorsepowerHour<M = number> = Q.HorsepowerHour<M>;
/** The work of a gas that expands by a liter against one atmosphere. */
export const LiterAtmosphere: Unit<Q.LiterAtmosphere> = /* @__PURE__ */ product(Energy, Liter, 12, Atmosphere, 12);
/** The work of a gas that expands by a liter against one atmosphere. */
export type LiterAtmosphere<M = number> = Q.LiterAtmosphere<M>;
/** The conventional yield of a metric ton of TNT. */
export const TonOfTNT: Unit<Q.TonOfTNT> = /* @__PURE__ */ plain(Energy, "tTNT|4184e6");
/** The conventional yield of a metric ton of TNT. */
export type TonOfTNT<M = number> = Q.TonOfTNT<M>;
/** A thousand tons of TNT. */
export const KilotonOfTNT: Unit<Q.KilotonOfTNT> = /* @__PURE__ */ plain(Energy, "ktTNT|4184e9");
/** A thousand tons of TNT. */
export type KilotonOfTNT<M = number> = Q.KilotonOfTNT<M>;
/** A million tons of TNT. */
export const MegatonOfTNT: Unit<Q.MegatonOfTNT> = /* @__PURE__ */ plain(Energy, "MtTNT|4184e12");
/** A million tons of TNT. */
export type MegatonOfTNT<M = number> = Q.MegatonOfTNT<M>;
/** 41.868 GJ, by the International Energy Agency's convention. */
export const TonOfOilEquivalent: Unit<Q.TonOfOilEquivalent> = /* @__PURE__ */ plain(Energy, "toe|41868e6|multiples");
/** 41.868 GJ, by the International Energy Agency's convention. */
export type TonOfOilEquivalent<M = number> = Q.TonOfOilEquivalent<M>;
/** Seven tenths of a tonne of oil equivalent. */
export const TonOfCoalEquivalent: Unit<Q.TonOfCoalEquivalent> = /* @__PURE__ */ plain(Energy, "tce|293076e5|multiples");
/** Seven tenths of a tonne of oil equivalent. */
export type TonOfCoalEquivalent<M = number> = Q.TonOfCoalEquivalent<M>;
/** 5.8 million Btu, by US convention. */
export const BarrelOfOilEquivalent: Unit<Q.BarrelOfOilEquivalent> = /* @__PURE__ */ plain(Energy, "boe|1529830986299/250");
/** 5.8 million Btu, by US convention. */
export type BarrelOfOilEquivalent<M = number> = Q.BarrelOfOilEquivalent<M>;
/** The rating of furnaces and air conditioners. */
export const BtuPerHour: Unit<Q.BtuPerHour> = /* @__PURE__ */ abbreviation(Power, "Btuh", Btu, 12, Hour, -12);
/** The rating of furnaces and air conditioners. */
export type BtuPerHour<M = number> = Q.BtuPerHour<M>;
/** About a kilowatt. */
export const BtuPerSecond: Unit<Q.BtuPerSecond> = /* @__PURE__ */ product(Power, Btu, 12, Second, -12);
/** About a kilowatt. */
export type BtuPerSecond<M = number> = Q.BtuPerSecond<M>;
/** The older metric rating of heating plant. */
export const KilocaloriePerHour: Unit<Q.KilocaloriePerHour> = /* @__PURE__ */ product(Power, Kilocalorie, 12, Hour, -12);
/** The older metric rating of heating plant. */
export type KilocaloriePerHour<M = number> = Q.KilocaloriePerHour<M>;
/** The unit of metabolic rate. */
export const KilocaloriePerDay: Unit<Q.KilocaloriePerDay> = /* @__PURE__ */ product(Power, Kilocalorie, 12, Day, -12);
/** The unit of metabolic rate. */
export type KilocaloriePerDay<M = number> = Q.KilocaloriePerDay<M>;
/** About the cooling from a short ton of ice melting in a day. */
export const TonOfRefrigeration: Unit<Q.TonOfRefrigeration> = /* @__PURE__ */ plain(Power, "TR|52752792631/15e6");
/** About the cooling from a short ton of ice melting in a day. */
export type TonOfRefrigeration<M = number> = Q.TonOfRefrigeration<M>;
/** The rating of steam boilers. */
export const BoilerHorsepower: Unit<Q.BoilerHorsepower> = /* @__PURE__ */ plain(Power, "hp_boiler|19619/2");
/** The rating of steam boilers. */
export type BoilerHorsepower<M = number> = Q.BoilerHorsepower<M>;
/** The unit of latent heat in calorimetry. */
export const JoulePerGram: Unit<Q.JoulePerGram> = /* @__PURE__ */ product(SpecificEnergy, Joule, 12, Gram, -12);
/** The unit of latent heat in calorimetry. */
export type JoulePerGram<M = number> = Q.JoulePerGram<M>;
/** The enthalpy in steam tables. */
export const KilojoulePerKilogram: Unit<Q.KilojoulePerKilogram> = /* @__PURE__ */ product(SpecificEnergy, Kilojoule, 12, Kilogram, -12);
/** The enthalpy in steam tables. */
export type KilojoulePerKilogram<M = number> = Q.KilojoulePerKilogram<M>;
/** The heating value of a fuel. */
export const MegajoulePerKilogram: Unit<Q.MegajoulePerKilogram> = /* @__PURE__ */ product(SpecificEnergy, Megajoule, 12, Kilogram, -12);
/** The heating value of a fuel. */
export type MegajoulePerKilogram<M = number> = Q.MegajoulePerKilogram<M>;
/** The older unit of latent heat. */
export const CaloriePerGram: Unit<Q.CaloriePerGram> = /* @__PURE__ */ product(SpecificEnergy, Calorie, 12, Gram, -12);
/** The older unit of latent heat. */
export type CaloriePerGram<M = number> = Q.CaloriePerGram<M>;
/** A battery's energy for its mass. */
export const WattHourPerKilogram: Unit<Q.WattHourPerKilogram> = /* @__PURE__ */ product(SpecificEnergy, Watt, 12, Hour, 12, Kilogram, -12);
/** A battery's energy for its mass. */
export type WattHourPerKilogram<M = number> = Q.WattHourPerKilogram<M>;
/** The enthalpy in US steam tables. */
export const BtuPerPound: Unit<Q.BtuPerPound> = /* @__PURE__ */ product(SpecificEnergy, Btu, 12, Pound, -12);
/** The enthalpy in US steam tables. */
export type BtuPerPound<M = number> = Q.BtuPerPound<M>;
/** A battery's energy for its volume. */
export const WattHourPerLiter: Unit<Q.WattHourPerLiter> = /* @__PURE__ */ product(EnergyDensity, Watt, 12, Hour, 12, Liter, -12);
/** A battery's energy for its volume. */
export type WattHourPerLiter<M = number> = Q.WattHourPerLiter<M>;
/** The heating value of a gas. */
export const MegajoulePerCubicMeter: Unit<Q.MegajoulePerCubicMeter> = /* @__PURE__ */ product(EnergyDensity, Megajoule, 12, Meter, -36);
/** The heating value of a gas. */
export type MegajoulePerCubicMeter<M = number> = Q.MegajoulePerCubicMeter<M>;
/** The customary heating value of a gas. */
export const BtuPerCubicFoot: Unit<Q.BtuPerCubicFoot> = /* @__PURE__ */ product(EnergyDensity, Btu, 12, Foot, -36);
/** The customary heating value of a gas. */
export type BtuPerCubicFoot<M = number> = Q.BtuPerCubicFoot<M>;
/** An electric car's use of energy. */
export const WattHourPerKilometer: Unit<Q.WattHourPerKilometer> = /* @__PURE__ */ product(EnergyConsumption, Watt, 12, Hour, 12, Kilometer, -12);
/** An electric car's use of energy. */
export type WattHourPerKilometer<M = number> = Q.WattHourPerKilometer<M>;
/** The international mile. */
export const Mile: Unit<Q.Mile> = /* @__PURE__ */ plain(Length, "mi|201168/125");
/** The international mile. */
export type Mile<M = number> = Q.Mile<M>;
/** An electric car's use of energy over a mile. */
export const WattHourPerMile: Unit<Q.WattHourPerMile> = /* @__PURE__ */ product(EnergyConsumption, Watt, 12, Hour, 12, Mile, -12);
/** An electric car's use of energy over a mile. */
export type WattHourPerMile<M = number> = Q.WattHourPerMile<M>;
/** An engine's power for its mass. */
export const KilowattPerKilogram: Unit<Q.KilowattPerKilogram> = /* @__PURE__ */ product(SpecificPower, Kilowatt, 12, Kilogram, -12);
/** An engine's power for its mass. */
export type KilowattPerKilogram<M = number> = Q.KilowattPerKilogram<M>;
/** A difference of one degree on the Fahrenheit scale. */
export const DeltaFahrenheit: Unit<Q.DeltaFahrenheit> = /* @__PURE__ */ difference(Temperature, "Δ°F", Rankine);
/** A difference of one degree on the Fahrenheit scale. */
export type DeltaFahrenheit<M = number> = Q.DeltaFahrenheit<M>;
/** The customary unit of heat capacity. */
export const BtuPerFahrenheit: Unit<Q.BtuPerFahrenheit> = /* @__PURE__ */ product(HeatCapacity, Btu, 12, DeltaFahrenheit, -12);
/** The customary unit of heat capacity. */
export type BtuPerFahrenheit<M = number> = Q.BtuPerFahrenheit<M>;
/** The specific heat in engineering tables. */
export const KilojoulePerKilogramKelvin: Unit<Q.KilojoulePerKilogramKelvin> = /* @__PURE__ */ product(SpecificHeatCapacity, Kilojoule, 12, Kilogram, -12, Kelvin, -12);
/** The specific heat in engineering tables. */
export type KilojoulePerKilogramKelvin<M = number> = Q.KilojoulePerKilogramKelvin<M>;
/** The specific heat in chemistry tables. */
export const JoulePerGramKelvin: Unit<Q.JoulePerGramKelvin> = /* @__PURE__ */ product(SpecificHeatCapacity, Joule, 12, Gram, -12, Kelvin, -12);
/** The specific heat in chemistry tables. */
export type JoulePerGramKelvin<M = number> = Q.JoulePerGramKelvin<M>;
/** About the specific heat of water. */
export const CaloriePerGramCelsius: Unit<Q.CaloriePerGramCelsius> = /* @__PURE__ */ product(SpecificHeatCapacity, Calorie, 12, Gram, -12, DeltaCelsius, -12);
/** About the specific heat of water. */
export type CaloriePerGramCelsius<M = number> = Q.CaloriePerGramCelsius<M>;
/** The customary unit of specific heat. */
export const BtuPerPoundFahrenheit: Unit<Q.BtuPerPoundFahrenheit> = /* @__PURE__ */ product(SpecificHeatCapacity, Btu, 12, Pound, -12, DeltaFahrenheit, -12);
/** The customary unit of specific heat. */
export type BtuPerPoundFahrenheit<M = number> = Q.BtuPerPoundFahrenheit<M>;
/** The customary unit of thermal conductivity. */
export const BtuPerHourFootFahrenheit: Unit<Q.BtuPerHourFootFahrenheit> = /* @__PURE__ */ product(ThermalConductivity, Btu, 12, Hour, -12, Foot, -12, DeltaFahrenheit, -12);
/** The customary unit of thermal conductivity. */
export type BtuPerHourFootFahrenheit<M = number> = Q.BtuPerHourFootFahrenheit<M>;
/** A square one foot on a side. */
export const SquareFoot: Unit<Q.SquareFoot> = /* @__PURE__ */ product(Area, Foot, 24);
/** A square one foot on a side. */
export type SquareFoot<M = number> = Q.SquareFoot<M>;
/** The k-factor of US insulation. */
export const BtuInchPerHourSquareFootFahrenheit: Unit<Q.BtuInchPerHourSquareFootFahrenheit> = /* @__PURE__ */ product(ThermalConductivity, Btu, 12, Inch, 12, Hour, -12, Foot, -24, DeltaFahrenheit, -12);
/** The k-factor of US insulation. */
export type BtuInchPerHourSquareFootFahrenheit<M = number> = Q.BtuInchPerHourSquareFootFahrenheit<M>;
/** The US U-factor. */
export const BtuPerHourSquareFootFahrenheit: Unit<Q.BtuPerHourSquareFootFahrenheit> = /* @__PURE__ */ product(HeatTransferCoefficient, Btu, 12, Hour, -12, Foot, -24, DeltaFahrenheit, -12);
/** The US U-factor. */
export type BtuPerHourSquareFootFahrenheit<M = number> = Q.BtuPerHourSquareFootFahrenheit<M>;
/** The US R-value. */
export const SquareFootFahrenheitHourPerBtu: Unit<Q.SquareFootFahrenheitHourPerBtu> = /* @__PURE__ */ product(ThermalInsulance, Foot, 24, DeltaFahrenheit, 12, Hour, 12, Btu, -12);
/** The US R-value. */
export type SquareFootFahrenheitHourPerBtu<M = number> = Q.SquareFootFahrenheitHourPerBtu<M>;
/** The insulation of clothing (ISO 9920). */
export const Clo: Unit<Q.Clo> = /* @__PURE__ */ plain(ThermalInsulance, "clo|31/200");
/** The insulation of clothing (ISO 9920). */
export type Clo<M = number> = Q.Clo<M>;
/** The insulation of bedding. */
export const Tog: Unit<Q.Tog> = /* @__PURE__ */ plain(ThermalInsulance, "tog|1/10");
/** The insulation of bedding. */
export type Tog<M = number> = Q.Tog<M>;
/** The rating of a heat sink. */
export const CelsiusPerWatt: Unit<Q.CelsiusPerWatt> = /* @__PURE__ */ product(ThermalResistance, DeltaCelsius, 12, Watt, -12);
/** The rating of a heat sink. */
export type CelsiusPerWatt<M = number> = Q.CelsiusPerWatt<M>;
/** The customary unit of heat flux. */
export const BtuPerHourSquareFoot: Unit<Q.BtuPerHourSquareFoot> = /* @__PURE__ */ product(Irradiance, Btu, 12, Hour, -12, Foot, -24);
/** The customary unit of heat flux. */
export type BtuPerHourSquareFoot<M = number> = Q.BtuPerHourSquareFoot<M>;
/** A fractional change for each Celsius degree. */
export const PerCelsius: Unit<Q.PerCelsius> = /* @__PURE__ */ product(ThermalExpansion, DeltaCelsius, -12);
/** A fractional change for each Celsius degree. */
export type PerCelsius<M = number> = Q.PerCelsius<M>;
/** A fractional change for each Fahrenheit degree. */
export const PerFahrenheit: Unit<Q.PerFahrenheit> = /* @__PURE__ */ product(ThermalExpansion, DeltaFahrenheit, -12);
/** A fractional change for each Fahrenheit degree. */
export type PerFahrenheit<M = number> = Q.PerFahrenheit<M>;
/** The atmosphere's lapse rate and the geothermal gradient. */
export const KelvinPerKilometer: Unit<Q.KelvinPerKilometer> = /* @__PURE__ */ product(TemperatureGradient, Kelvin, 12, Kilometer, -12);
/** The atmosphere's lapse rate and the geothermal gradient. */
export type KelvinPerKilometer<M = number> = Q.KelvinPerKilometer<M>;
/** The ramp of a furnace or a calorimeter. */
export const KelvinPerMinute: Unit<Q.KelvinPerMinute> = /* @__PURE__ */ product(HeatingRate, Kelvin, 12, Minute, -12);
/** The ramp of a furnace or a calorimeter. */
export type KelvinPerMinute<M = number> = Q.KelvinPerMinute<M>;
/** The flow in pipes and ventilation. */
export const LiterPerSecond: Unit<Q.LiterPerSecond> = /* @__PURE__ */ product(VolumeFlowRate, Liter, 12, Second, -12);
/** The flow in pipes and ventilation. */
export type LiterPerSecond<M = number> = Q.LiterPerSecond<M>;
/** The flow of taps, pumps and medical gases. */
export const LiterPerMinute: Unit<Q.LiterPerMinute> = /* @__PURE__ */ abbreviation(VolumeFlowRate, "lpm", Liter, 12, Minute, -12);
/** The flow of taps, pumps and medical gases. */
export type LiterPerMinute<M = number> = Q.LiterPerMinute<M>;
/** The flow of fuel and of drip irrigation. */
export const LiterPerHour: Unit<Q.LiterPerHour> = /* @__PURE__ */ product(VolumeFlowRate, Liter, 12, Hour, -12);
/** The flow of fuel and of drip irrigation. */
export type LiterPerHour<M = number> = Q.LiterPerHour<M>;
/** A household's use of water. */
export const LiterPerDay: Unit<Q.LiterPerDay> = /* @__PURE__ */ product(VolumeFlowRate, Liter, 12, Day, -12);
/** A household's use of water. */
export type LiterPerDay<M = number> = Q.LiterPerDay<M>;
/** The flow in chromatography and through the kidneys. */
export const MilliliterPerMinute: Unit<Q.MilliliterPerMinute> = /* @__PURE__ */ product(VolumeFlowRate, Milliliter, 12, Minute, -12);
/** The flow in chromatography and through the kidneys. */
export type MilliliterPerMinute<M = number> = Q.MilliliterPerMinute<M>;
/** The rate of an infusion. */
export const MilliliterPerHour: Unit<Q.MilliliterPerHour> = /* @__PURE__ */ product(VolumeFlowRate, Milliliter, 12, Hour, -12);
/** The rate of an infusion. */
export type MilliliterPerHour<M = number> = Q.MilliliterPerHour<M>;
/** The flow in microfluidics. */
export const MicroliterPerMinute: Unit<Q.MicroliterPerMinute> = /* @__PURE__ */ product(VolumeFlowRate, Microliter, 12, Minute, -12);
/** The flow in microfluidics. */
export type MicroliterPerMinute<M = number> = Q.MicroliterPerMinute<M>;
/** The delivery of a compressor. */
export const CubicMeterPerMinute: Unit<Q.CubicMeterPerMinute> = /* @__PURE__ */ product(VolumeFlowRate, Meter, 36, Minute, -12);
/** The delivery of a compressor. */
export type CubicMeterPerMinute<M = number> = Q.CubicMeterPerMinute<M>;
/** The rating of pumps and fans. */
export const CubicMeterPerHour: Unit<Q.CubicMeterPerHour> = /* @__PURE__ */ product(VolumeFlowRate, Meter, 36, Hour, -12);
/** The rating of pumps and fans. */
export type CubicMeterPerHour<M = number> = Q.CubicMeterPerHour<M>;
/** The output of a well or a treatment plant. */
export const CubicMeterPerDay: Unit<Q.CubicMeterPerDay> = /* @__PURE__ */ product(VolumeFlowRate, Meter, 36, Day, -12);
/** The output of a well or a treatment plant. */
export type CubicMeterPerDay<M = number> = Q.CubicMeterPerDay<M>;
/** The flow of US rivers. */
export const CubicFootPerSecond: Unit<Q.CubicFootPerSecond> = /* @__PURE__ */ abbreviation(VolumeFlowRate, "cfs", Foot, 36, Second, -12);
/** The flow of US rivers. */
export type CubicFootPerSecond<M = number> = Q.CubicFootPerSecond<M>;
/** The flow of air in ducts. */
export const CubicFootPerMinute: Unit<Q.CubicFootPerMinute> = /* @__PURE__ */ abbreviation(VolumeFlowRate, "cfm", Foot, 36, Minute, -12);
/** The flow of air in ducts. */
export type CubicFootPerMinute<M = number> = Q.CubicFootPerMinute<M>;
/** The flow of fuel gas. */
export const CubicFootPerHour: Unit<Q.CubicFootPerHour> = /* @__PURE__ */ abbreviation(VolumeFlowRate, "cfh", Foot, 36, Hour, -12);
/** The flow of fuel gas. */
export type CubicFootPerHour<M = number> = Q.CubicFootPerHour<M>;
/** The rating of US pumps. */
export const GallonPerMinute: Unit<Q.GallonPerMinute> = /* @__PURE__ */ abbreviation(VolumeFlowRate, "gpm", Gallon, 12, Minute, -12);
/** The rating of US pumps. */
export type GallonPerMinute<M = number> = Q.GallonPerMinute<M>;
/** The fuel burn of boats and small aircraft. */
export const GallonPerHour: Unit<Q.GallonPerHour> = /* @__PURE__ */ abbreviation(VolumeFlowRate, "gph", Gallon, 12, Hour, -12);
/** The fuel burn of boats and small aircraft. */
export type GallonPerHour<M = number> = Q.GallonPerHour<M>;
/** A US household's use of water. */
export const GallonPerDay: Unit<Q.GallonPerDay> = /* @__PURE__ */ abbreviation(VolumeFlowRate, "gpd", Gallon, 12, Day, -12);
/** A US household's use of water. */
export type GallonPerDay<M = number> = Q.GallonPerDay<M>;
/** The capacity of a US treatment plant. */
export const MillionGallonsPerDay: Unit<Q.MillionGallonsPerDay> = /* @__PURE__ */ plain(VolumeFlowRate, "MGD|157725491/36e8");
/** The capacity of a US treatment plant. */
export type MillionGallonsPerDay<M = number> = Q.MillionGallonsPerDay<M>;
/** The petroleum barrel. */
export const Barrel: Unit<Q.Barrel> = /* @__PURE__ */ plain(Volume, "bbl|9936705933/625e8");
/** The petroleum barrel. */
export type Barrel<M = number> = Q.Barrel<M>;
/** The output of an oil field. */
export const BarrelPerDay: Unit<Q.BarrelPerDay> = /* @__PURE__ */ abbreviation(VolumeFlowRate, "bpd", Barrel, 12, Day, -12);
/** The output of an oil field. */
export type BarrelPerDay<M = number> = Q.BarrelPerDay<M>;
/** The transport of an ocean current. */
export const Sverdrup: Unit<Q.Sverdrup> = /* @__PURE__ */ plain(VolumeFlowRate, "sverdrup|1e6");
/** The transport of an ocean current. */
export type Sverdrup<M = number> = Q.Sverdrup<M>;
/** The air flow into an engine. */
export const GramPerSecond: Unit<Q.GramPerSecond> = /* @__PURE__ */ product(MassFlowRate, Gram, 12, Second, -12);
/** The air flow into an engine. */
export type GramPerSecond<M = number> = Q.GramPerSecond<M>;
/** The reading of a mass flow meter. */
export const KilogramPerMinute: Unit<Q.KilogramPerMinute> = /* @__PURE__ */ product(MassFlowRate, Kilogram, 12, Minute, -12);
/** The reading of a mass flow meter. */
export type KilogramPerMinute<M = number> = Q.KilogramPerMinute<M>;
/** The flow of steam or fuel. */
export const KilogramPerHour: Unit<Q.KilogramPerHour> = /* @__PURE__ */ product(MassFlowRate, Kilogram, 12, Hour, -12);
/** The flow of steam or fuel. */
export type KilogramPerHour<M = number> = Q.KilogramPerHour<M>;
/** A thousand kilograms (SI Brochure). */
export const MetricTon: Unit<Q.MetricTon> = /* @__PURE__ */ plain(Mass, "t|1e3|multiples");
/** A thousand kilograms (SI Brochure). */
export type MetricTon<M = number> = Q.MetricTon<M>;
/** The throughput of a conveyor or a boiler. */
export const MetricTonPerHour: Unit<Q.MetricTonPerHour> = /* @__PURE__ */ product(MassFlowRate, MetricTon, 12, Hour, -12);
/** The throughput of a conveyor or a boiler. */
export type MetricTonPerHour<M = number> = Q.MetricTonPerHour<M>;
/** A plant's output or emissions. */
export const MetricTonPerYear: Unit<Q.MetricTonPerYear> = /* @__PURE__ */ product(MassFlowRate, MetricTon, 12, Year, -12);
/** A plant's output or emissions. */
export type MetricTonPerYear<M = number> = Q.MetricTonPerYear<M>;
/** The flow through a jet or rocket engine. */
export const PoundPerSecond: Unit<Q.PoundPerSecond> = /* @__PURE__ */ product(MassFlowRate, Pound, 12, Second, -12);
/** The flow through a jet or rocket engine. */
export type PoundPerSecond<M = number> = Q.PoundPerSecond<M>;
/** The flow through a turbocharger. */
export const PoundPerMinute: Unit<Q.PoundPerMinute> = /* @__PURE__ */ product(MassFlowRate, Pound, 12, Minute, -12);
/** The flow through a turbocharger. */
export type PoundPerMinute<M = number> = Q.PoundPerMinute<M>;
/** The customary flow of steam or fuel. */
export const PoundPerHour: Unit<Q.PoundPerHour> = /* @__PURE__ */ product(MassFlowRate, Pound, 12, Hour, -12);
/** The customary flow of steam or fuel. */
export type PoundPerHour<M = number> = Q.PoundPerHour<M>;
/** The centipoise in SI terms. */
export const MillipascalSecond: Unit<Q.MillipascalSecond> = /* @__PURE__ */ product(DynamicViscosity, Millipascal, 12, Second, 12);
/** The centipoise in SI terms. */
export type MillipascalSecond<M = number> = Q.MillipascalSecond<M>;
/** A pound-force on a square inch. */
export const Psi: Unit<Q.Psi> = /* @__PURE__ */ plain(Pressure, "psi|8896443230521/129032e4");
/** A pound-force on a square inch. */
export type Psi<M = number> = Q.Psi<M>;
/** The inch-pound-second unit of viscosity. */
export const Reyn: Unit<Q.Reyn> = /* @__PURE__ */ plain(DynamicViscosity, "reyn|8896443230521/129032e4");
/** The inch-pound-second unit of viscosity. */
export type Reyn<M = number> = Q.Reyn<M>;
/** The foot-pound-second unit of viscosity. */
export const PoundPerFootSecond: Unit<Q.PoundPerFootSecond> = /* @__PURE__ */ product(DynamicViscosity, Pound, 12, Foot, -12, Second, -12);
/** The foot-pound-second unit of viscosity. */
export type PoundPerFootSecond<M = number> = Q.PoundPerFootSecond<M>;
/** The slug per foot-second. */
export const PoundForceSecondPerSquareFoot: Unit<Q.PoundForceSecondPerSquareFoot> = /* @__PURE__ */ product(DynamicViscosity, PoundForce, 12, Second, 12, Foot, -24);
/** The slug per foot-second. */
export type PoundForceSecondPerSquareFoot<M = number> = Q.PoundForceSecondPerSquareFoot<M>;
/** The centistokes in SI terms. */
export const SquareMillimeterPerSecond: Unit<Q.SquareMillimeterPerSecond> = /* @__PURE__ */ product(KinematicViscosity, Millimeter, 24, Second, -12);
/** The centistokes in SI terms. */
export type SquareMillimeterPerSecond<M = number> = Q.SquareMillimeterPerSecond<M>;
/** The customary unit of kinematic viscosity. */
export const SquareFootPerSecond: Unit<Q.SquareFootPerSecond> = /* @__PURE__ */ product(KinematicViscosity, Foot, 24, Second, -12);
/** The customary unit of kinematic viscosity. */
export type SquareFootPerSecond<M = number> = Q.SquareFootPerSecond<M>;
/** The transmissivity of an aquifer. */
export const SquareMeterPerDay: Unit<Q.SquareMeterPerDay> = /* @__PURE__ */ product(KinematicViscosity, Meter, 24, Day, -12);
/** The transmissivity of an aquifer. */
export type SquareMeterPerDay<M = number> = Q.SquareMeterPerDay<M>;
/** The permeability of porous rock. */
export const Darcy: Unit<Q.Darcy> = /* @__PURE__ */ plain(Area, "darcy|1/101325e7");
/** The permeability of porous rock. */
export type Darcy<M = number> = Q.Darcy<M>;
/** The permeability of reservoir rock. */
export const Millidarcy: Unit<Q.Millidarcy> = /* @__PURE__ */ plain(Area, "mD|1/101325e10");
/** The permeability of reservoir rock. */
export type Millidarcy<M = number> = Q.Millidarcy<M>;
/** The imperial gallon. */
export const ImperialGallon: Unit<Q.ImperialGallon> = /* @__PURE__ */ plain(Volume, "gal_imp|454609/1e8");
/** The imperial gallon. */
export type ImperialGallon<M = number> = Q.ImperialGallon<M>;
/** A quarter of the imperial gallon. */
export const ImperialQuart: Unit<Q.ImperialQuart> = /* @__PURE__ */ plain(Volume, "qt_imp|454609/4e8");
/** A quarter of the imperial gallon. */
export type ImperialQuart<M = number> = Q.ImperialQuart<M>;
/** An eighth of the imperial gallon. */
export const ImperialPint: Unit<Q.ImperialPint> = /* @__PURE__ */ plain(Volume, "pt_imp|454609/8e8");
/** An eighth of the imperial gallon. */
export type ImperialPint<M = number> = Q.ImperialPint<M>;
/** Half of the imperial pint. */
export const ImperialCup: Unit<Q.ImperialCup> = /* @__PURE__ */ plain(Volume, "cup_imp|454609/16e8");
/** Half of the imperial pint. */
export type ImperialCup<M = number> = Q.ImperialCup<M>;
/** A quarter of the imperial pint. */
export const ImperialGill: Unit<Q.ImperialGill> = /* @__PURE__ */ plain(Volume, "gi_imp|454609/32e8");
/** A quarter of the imperial pint. */
export type ImperialGill<M = number> = Q.ImperialGill<M>;
/** A twentieth of the imperial pint. */
export const ImperialFluidOunce: Unit<Q.ImperialFluidOunce> = /* @__PURE__ */ plain(Volume, "fl_oz_imp|454609/16e9");
/** A twentieth of the imperial pint. */
export type ImperialFluidOunce<M = number> = Q.ImperialFluidOunce<M>;
/** An eighth of the imperial fluid ounce. */
export const ImperialFluidDram: Unit<Q.ImperialFluidDram> = /* @__PURE__ */ plain(Volume, "fl_dr_imp|454609/128e9");
/** An eighth of the imperial fluid ounce. */
export type ImperialFluidDram<M = number> = Q.ImperialFluidDram<M>;
/** Twenty imperial minims. */
export const ImperialFluidScruple: Unit<Q.ImperialFluidScruple> = /* @__PURE__ */ plain(Volume, "fl_scruple|454609/384e9");
/** Twenty imperial minims. */
export type ImperialFluidScruple<M = number> = Q.ImperialFluidScruple<M>;
/** A sixtieth of the fluid drachm. */
export const ImperialMinim: Unit<Q.ImperialMinim> = /* @__PURE__ */ plain(Volume, "minim_imp|454609/768e10");
/** A sixtieth of the fluid drachm. */
export type ImperialMinim<M = number> = Q.ImperialMinim<M>;
/** Two imperial gallons. */
export const ImperialPeck: Unit<Q.ImperialPeck> = /* @__PURE__ */ plain(Volume, "pk_imp|454609/5e7");
/** Two imperial gallons. */
export type ImperialPeck<M = number> = Q.ImperialPeck<M>;
/** Eight imperial gallons. */
export const ImperialBushel: Unit<Q.ImperialBushel> = /* @__PURE__ */ plain(Volume, "bu_imp|454609/125e5");
/** Eight imperial gallons. */
export type ImperialBushel<M = number> = Q.ImperialBushel<M>;
/** The usual cask of ale. */
export const Firkin: Unit<Q.Firkin> = /* @__PURE__ */ plain(Volume, "firkin|4091481/1e8");
/** The usual cask of ale. */
export type Firkin<M = number> = Q.Firkin<M>;
/** Half of the imperial barrel. */
export const Kilderkin: Unit<Q.Kilderkin> = /* @__PURE__ */ plain(Volume, "kilderkin|4091481/5e7");
/** Half of the imperial barrel. */
export type Kilderkin<M = number> = Q.Kilderkin<M>;
/** The British brewer's barrel. */
export const ImperialBarrel: Unit<Q.ImperialBarrel> = /* @__PURE__ */ plain(Volume, "bbl_imp|4091481/25e6");
/** The British brewer's barrel. */
export type ImperialBarrel<M = number> = Q.ImperialBarrel<M>;
/** Ten square chains. */
export const Acre: Unit<Q.Acre> = /* @__PURE__ */ plain(Area, "ac|316160658/78125");
/** Ten square chains. */
export type Acre<M = number> = Q.Acre<M>;
/** A quarter of an acre. */
export const Rood: Unit<Q.Rood> = /* @__PURE__ */ plain(Area, "rood|158080329/156250");
/** A quarter of an acre. */
export type Rood<M = number> = Q.Rood<M>;
/** Fourteen pounds, the British unit of body weight. */
export const Stone: Unit<Q.Stone> = /* @__PURE__ */ plain(Mass, "st|317514659/5e7");
/** Fourteen pounds, the British unit of body weight. */
export type Stone<M = number> = Q.Stone<M>;
/** 112 pounds. */
export const LongHundredweight: Unit<Q.LongHundredweight> = /* @__PURE__ */ plain(Mass, "cwt_long|317514659/625e4");
/** 112 pounds. */
export type LongHundredweight<M = number> = Q.LongHundredweight<M>;
/** 2240 pounds. */
export const LongTon: Unit<Q.LongTon> = /* @__PURE__ */ plain(Mass, "ton_long|317514659/312500");
/** 2240 pounds. */
export type LongTon<M = number> = Q.LongTon<M>;
/** The weight of a long ton under standard gravity. */
export const LongTonForce: Unit<Q.LongTonForce> = /* @__PURE__ */ plain(Force, "tonf_long|62275102613647/625e7");
/** The weight of a long ton under standard gravity. */
export type LongTonForce<M = number> = Q.LongTonForce<M>;
/** Distance driven on an imperial gallon of fuel. */
export const MilePerImperialGallon: Unit<Q.MilePerImperialGallon> = /* @__PURE__ */ abbreviation(FuelEconomy, "mpg_imp", Mile, 12, ImperialGallon, -12);
/** Distance driven on an imperial gallon of fuel. */
export type MilePerImperialGallon<M = number> = Q.MilePerImperialGallon<M>;
/** Eight bits. */
export const Byte: Unit<Q.Byte> = /* @__PURE__ */ plain(Information, "B|8|binary");
/** Eight bits. */
export type Byte<M = number> = Q.Byte<M>;
/** The kilobyte: 1e3 bytes. */
export const Kilobyte: Unit<Q.Kilobyte> = /* @__PURE__ */ withPrefix(Information, "k", "1e3", Byte);
/** The kilobyte: 1e3 bytes. */
export type Kilobyte<M = number> = Q.Kilobyte<M>;
/** The megabyte: 1e6 bytes. */
export const Megabyte: Unit<Q.Megabyte> = /* @__PURE__ */ withPrefix(Information, "M", "1e6", Byte);
/** The megabyte: 1e6 bytes. */
export type Megabyte<M = number> = Q.Megabyte<M>;
/** The gigabyte: 1e9 bytes. */
export const Gigabyte: Unit<Q.Gigabyte> = /* @__PURE__ */ withPrefix(Information, "G", "1e9", Byte);
/** The gigabyte: 1e9 bytes. */
export type Gigabyte<M = number> = Q.Gigabyte<M>;
/** The terabyte: 1e12 bytes. */
export const Terabyte: Unit<Q.Terabyte> = /* @__PURE__ */ withPrefix(Information, "T", "1e12", Byte);
/** The terabyte: 1e12 bytes. */
export type Terabyte<M = number> = Q.Terabyte<M>;
/** The petabyte: 1e15 bytes. */
export const Petabyte: Unit<Q.Petabyte> = /* @__PURE__ */ withPrefix(Information, "P", "1e15", Byte);
/** The petabyte: 1e15 bytes. */
export type Petabyte<M = number> = Q.Petabyte<M>;
/** The exabyte: 1e18 bytes. */
export const Exabyte: Unit<Q.Exabyte> = /* @__PURE__ */ withPrefix(Information, "E", "1e18", Byte);
/** The exabyte: 1e18 bytes. */
export type Exabyte<M = number> = Q.Exabyte<M>;
/** The zettabyte: 1e21 bytes. */
export const Zettabyte: Unit<Q.Zettabyte> = /* @__PURE__ */ withPrefix(Information, "Z", "1e21", Byte);
/** The zettabyte: 1e21 bytes. */
export type Zettabyte<M = number> = Q.Zettabyte<M>;
/** The yottabyte: 1e24 bytes. */
export const Yottabyte: Unit<Q.Yottabyte> = /* @__PURE__ */ withPrefix(Information, "Y", "1e24", Byte);
/** The yottabyte: 1e24 bytes. */
export type Yottabyte<M = number> = Q.Yottabyte<M>;
/** The ronnabyte: 1e27 bytes. */
export const Ronnabyte: Unit<Q.Ronnabyte> = /* @__PURE__ */ withPrefix(Information, "R", "1e27", Byte);
/** The ronnabyte: 1e27 bytes. */
export type Ronnabyte<M = number> = Q.Ronnabyte<M>;
/** The quettabyte: 1e30 bytes. */
export const Quettabyte: Unit<Q.Quettabyte> = /* @__PURE__ */ withPrefix(Information, "Q", "1e30", Byte);
/** The quettabyte: 1e30 bytes. */
export type Quettabyte<M = number> = Q.Quettabyte<M>;
/** The kibibyte: 1024 bytes. */
export const Kibibyte: Unit<Q.Kibibyte> = /* @__PURE__ */ withPrefix(Information, "Ki", "1024", Byte);
/** The kibibyte: 1024 bytes. */
export type Kibibyte<M = number> = Q.Kibibyte<M>;
/** The mebibyte: 1048576 bytes. */
export const Mebibyte: Unit<Q.Mebibyte> = /* @__PURE__ */ withPrefix(Information, "Mi", "1048576", Byte);
/** The mebibyte: 1048576 bytes. */
export type Mebibyte<M = number> = Q.Mebibyte<M>;
/** The gibibyte: 1073741824 bytes. */
export const Gibibyte: Unit<Q.Gibibyte> = /* @__PURE__ */ withPrefix(Information, "Gi", "1073741824", Byte);
/** The gibibyte: 1073741824 bytes. */
export type Gibibyte<M = number> = Q.Gibibyte<M>;
/** The tebibyte: 1099511627776 bytes. */
export const Tebibyte: Unit<Q.Tebibyte> = /* @__PURE__ */ withPrefix(Information, "Ti", "1099511627776", Byte);
/** The tebibyte: 1099511627776 bytes. */
export type Tebibyte<M = number> = Q.Tebibyte<M>;
/** The pebibyte: 1125899906842624 bytes. */
export const Pebibyte: Unit<Q.Pebibyte> = /* @__PURE__ */ withPrefix(Information, "Pi", "1125899906842624", Byte);
/** The pebibyte: 1125899906842624 bytes. */
export type Pebibyte<M = number> = Q.Pebibyte<M>;
/** The exbibyte: 1152921504606846976 bytes. */
export const Exbibyte: Unit<Q.Exbibyte> = /* @__PURE__ */ withPrefix(Information, "Ei", "1152921504606846976", Byte);
/** The exbibyte: 1152921504606846976 bytes. */
export type Exbibyte<M = number> = Q.Exbibyte<M>;
/** The zebibyte: 1180591620717411303424 bytes. */
export const Zebibyte: Unit<Q.Zebibyte> = /* @__PURE__ */ withPrefix(Information, "Zi", "1180591620717411303424", Byte);
/** The zebibyte: 1180591620717411303424 bytes. */
export type Zebibyte<M = number> = Q.Zebibyte<M>;
/** The yobibyte: 1208925819614629174706176 bytes. */
export const Yobibyte: Unit<Q.Yobibyte> = /* @__PURE__ */ withPrefix(Information, "Yi", "1208925819614629174706176", Byte);
/** The yobibyte: 1208925819614629174706176 bytes. */
export type Yobibyte<M = number> = Q.Yobibyte<M>;
/** Half of a byte. */
export const Nibble: Unit<Q.Nibble> = /* @__PURE__ */ plain(Information, "nibble|4");
/** Half of a byte. */
export type Nibble<M = number> = Q.Nibble<M>;
/** The information in an event of probability 1/2. */
export const Shannon: Unit<Q.Shannon> = /* @__PURE__ */ plain(Information, "Sh|1");
/** The information in an event of probability 1/2. */
export type Shannon<M = number> = Q.Shannon<M>;
/** The information in an event of probability 1/e. */
export const Nat: Unit<Q.Nat> = /* @__PURE__ */ plain(Information, "nat|25e57/17328679513998632735430803036454414201887503359006381353017");
/** The information in an event of probability 1/e. */
export type Nat<M = number> = Q.Nat<M>;
/** The information in an event of probability 1/10. */
export const Hartley: Unit<Q.Hartley> = /* @__PURE__ */ plain(Information, "Hart|230258509299404568401799145468436420760110148862877297603333/69314718055994530941723212145817656807550013436025525412068");
/** The information in an event of probability 1/10. */
export type Hartley<M = number> = Q.Hartley<M>;
/** The rate of compressed audio. */
export const KilobitPerSecond: Unit<Q.KilobitPerSecond> = /* @__PURE__ */ abbreviation(DataRate, "kbps", Kilobit, 12, Second, -12);
/** The rate of compressed audio. */
export type KilobitPerSecond<M = number> = Q.KilobitPerSecond<M>;
/** The rate of a home connection. */
export const MegabitPerSecond: Unit<Q.MegabitPerSecond> = /* @__PURE__ */ abbreviation(DataRate, "Mbps", Megabit, 12, Second, -12);
/** The rate of a home connection. */
export type MegabitPerSecond<M = number> = Q.MegabitPerSecond<M>;
/** The rate of a local network. */
export const GigabitPerSecond: Unit<Q.GigabitPerSecond> = /* @__PURE__ */ abbreviation(DataRate, "Gbps", Gigabit, 12, Second, -12);
/** The rate of a local network. */
export type GigabitPerSecond<M = number> = Q.GigabitPerSecond<M>;
/** The rate of a backbone link. */
export const TerabitPerSecond: Unit<Q.TerabitPerSecond> = /* @__PURE__ */ abbreviation(DataRate, "Tbps", Terabit, 12, Second, -12);
/** The rate of a backbone link. */
export type TerabitPerSecond<M = number> = Q.TerabitPerSecond<M>;
/** Eight bits in a second. */
export const BytePerSecond: Unit<Q.BytePerSecond> = /* @__PURE__ */ product(DataRate, Byte, 12, Second, -12);
/** Eight bits in a second. */
export type BytePerSecond<M = number> = Q.BytePerSecond<M>;
/** A thousand bytes in a second. */
export const KilobytePerSecond: Unit<Q.KilobytePerSecond> = /* @__PURE__ */ product(DataRate, Kilobyte, 12, Second, -12);
/** A thousand bytes in a second. */
export type KilobytePerSecond<M = number> = Q.KilobytePerSecond<M>;
/** The throughput of a disk. */
export const MegabytePerSecond: Unit<Q.MegabytePerSecond> = /* @__PURE__ */ product(DataRate, Megabyte, 12, Second, -12);
/** The throughput of a disk. */
export type MegabytePerSecond<M = number> = Q.MegabytePerSecond<M>;
/** The bandwidth of memory. */
export const GigabytePerSecond: Unit<Q.GigabytePerSecond> = /* @__PURE__ */ product(DataRate, Gigabyte, 12, Second, -12);
/** The bandwidth of memory. */
export type GigabytePerSecond<M = number> = Q.GigabytePerSecond<M>;
/** A thousand gigabytes each second. */
export const TerabytePerSecond: Unit<Q.TerabytePerSecond> = /* @__PURE__ */ product(DataRate, Terabyte, 12, Second, -12);
/** A thousand gigabytes each second. */
export type TerabytePerSecond<M = number> = Q.TerabytePerSecond<M>;
/** 1024 bytes in a second. */
export const KibibytePerSecond: Unit<Q.KibibytePerSecond> = /* @__PURE__ */ product(DataRate, Kibibyte, 12, Second, -12);
/** 1024 bytes in a second. */
export type KibibytePerSecond<M = number> = Q.KibibytePerSecond<M>;
/** 2^20 bytes in a second. */
export const MebibytePerSecond: Unit<Q.MebibytePerSecond> = /* @__PURE__ */ product(DataRate, Mebibyte, 12, Second, -12);
/** 2^20 bytes in a second. */
export type MebibytePerSecond<M = number> = Q.MebibytePerSecond<M>;
/** 2^30 bytes in a second. */
export const GibibytePerSecond: Unit<Q.GibibytePerSecond> = /* @__PURE__ */ product(DataRate, Gibibyte, 12, Second, -12);
/** 2^30 bytes in a second. */
export type GibibytePerSecond<M = number> = Q.GibibytePerSecond<M>;
/** The areal density of a disk. */
export const GigabitPerSquareInch: Unit<Q.GigabitPerSquareInch> = /* @__PURE__ */ product(DataDensity, Gigabit, 12, Inch, -24);
/** The areal density of a disk. */
export type GigabitPerSquareInch<M = number> = Q.GigabitPerSquareInch<M>;
/** One symbol in a second. */
export const Baud: Unit<Q.Baud> = /* @__PURE__ */ plain(Rate, "Bd|1|multiples");
/** One symbol in a second. */
export type Baud<M = number> = Q.Baud<M>;
/** The kilobaud: 1e3 baud. */
export const Kilobaud: Unit<Q.Kilobaud> = /* @__PURE__ */ withPrefix(Rate, "k", "1e3", Baud);
/** The kilobaud: 1e3 baud. */
export type Kilobaud<M = number> = Q.Kilobaud<M>;
/** The megabaud: 1e6 baud. */
export const Megabaud: Unit<Q.Megabaud> = /* @__PURE__ */ withPrefix(Rate, "M", "1e6", Baud);
/** The megabaud: 1e6 baud. */
export type Megabaud<M = number> = Q.Megabaud<M>;
/** The gigabaud: 1e9 baud. */
export const Gigabaud: Unit<Q.Gigabaud> = /* @__PURE__ */ withPrefix(Rate, "G", "1e9", Baud);
/** The gigabaud: 1e9 baud. */
export type Gigabaud<M = number> = Q.Gigabaud<M>;
/** One floating-point operation in a second. */
export const Flops: Unit<Q.Flops> = /* @__PURE__ */ plain(Rate, "FLOPS|1|multiples");
/** One floating-point operation in a second. */
export type Flops<M = number> = Q.Flops<M>;
/** The gigaflops: 1e9 flops. */
export const Gigaflops: Unit<Q.Gigaflops> = /* @__PURE__ */ withPrefix(Rate, "G", "1e9", Flops);
/** The gigaflops: 1e9 flops. */
export type Gigaflops<M = number> = Q.Gigaflops<M>;
/** The teraflops: 1e12 flops. */
export const Teraflops: Unit<Q.Teraflops> = /* @__PURE__ */ withPrefix(Rate, "T", "1e12", Flops);
/** The teraflops: 1e12 flops. */
export type Teraflops<M = number> = Q.Teraflops<M>;
/** The petaflops: 1e15 flops. */
export const Petaflops: Unit<Q.Petaflops> = /* @__PURE__ */ withPrefix(Rate, "P", "1e15", Flops);
/** The petaflops: 1e15 flops. */
export type Petaflops<M = number> = Q.Petaflops<M>;
/** A power ratio of ten (ISO 80000-3). */
export const Bel: Unit<Q.Bel> = /* @__PURE__ */ plain(Gain, "bel|10");
/** A power ratio of ten (ISO 80000-3). */
export type Bel<M = number> = Q.Bel<M>;
/** An amplitude ratio of e (ISO 80000-3). */
export const Neper: Unit<Q.Neper> = /* @__PURE__ */ plain(Gain, "Np|2e60/230258509299404568401799145468436420760110148862877297603333");
/** An amplitude ratio of e (ISO 80000-3). */
export type Neper<M = number> = Q.Neper<M>;
/** Pogson's step: five magnitudes are a hundredfold fall in flux. */
export const StellarMagnitude: Unit<Q.StellarMagnitude> = /* @__PURE__ */ plain(Gain, "mag|-4");
/** Pogson's step: five magnitudes are a hundredfold fall in flux. */
export type StellarMagnitude<M = number> = Q.StellarMagnitude<M>;
/** A thousandth of a magnitude. */
export const Millimagnitude: Unit<Q.Millimagnitude> = /* @__PURE__ */ plain(Gain, "mmag|-1/250");
/** A thousandth of a magnitude. */
export type Millimagnitude<M = number> = Q.Millimagnitude<M>;
/** A tenfold fall in the concentration of hydrogen ions. */
export const DeltaPH: Unit<Q.DeltaPH> = /* @__PURE__ */ plain(Gain, "ΔpH|-10");
/** A tenfold fall in the concentration of hydrogen ions. */
export type DeltaPH<M = number> = Q.DeltaPH<M>;
/** The loss in an optical fiber. */
export const DecibelPerKilometer: Unit<Q.DecibelPerKilometer> = /* @__PURE__ */ product(Attenuation, Decibel, 12, Kilometer, -12);
/** The loss in an optical fiber. */
export type DecibelPerKilometer<M = number> = Q.DecibelPerKilometer<M>;
/** The loss in a waveguide, or of ultrasound in tissue. */
export const DecibelPerCentimeter: Unit<Q.DecibelPerCentimeter> = /* @__PURE__ */ product(Attenuation, Decibel, 12, Centimeter, -12);
/** The loss in a waveguide, or of ultrasound in tissue. */
export type DecibelPerCentimeter<M = number> = Q.DecibelPerCentimeter<M>;
/** The attenuation constant of a line. */
export const NeperPerMeter: Unit<Q.NeperPerMeter> = /* @__PURE__ */ product(Attenuation, Neper, 12, Meter, -12);
/** The attenuation constant of a line. */
export type NeperPerMeter<M = number> = Q.NeperPerMeter<M>;
/** Power relative to a milliwatt. */
export const DecibelMilliwatt: Unit<Q.DecibelMilliwatt> = /* @__PURE__ */ level(Power, "dBm|1/1e3", 10, Decibel);
/** Power relative to a milliwatt. */
export type DecibelMilliwatt<M = number> = Q.DecibelMilliwatt<M>;
/** Power relative to a watt. */
export const DecibelWatt: Unit<Q.DecibelWatt> = /* @__PURE__ */ level(Power, "dBW|1", 10, Decibel);
/** Power relative to a watt. */
export type DecibelWatt<M = number> = Q.DecibelWatt<M>;
/** Power relative to a kilowatt. */
export const DecibelKilowatt: Unit<Q.DecibelKilowatt> = /* @__PURE__ */ level(Power, "dBk|1e3", 10, Decibel);
/** Power relative to a kilowatt. */
export type DecibelKilowatt<M = number> = Q.DecibelKilowatt<M>;
/** Power relative to a femtowatt. */
export const DecibelFemtowatt: Unit<Q.DecibelFemtowatt> = /* @__PURE__ */ level(Power, "dBf|1/1e15", 10, Decibel);
/** Power relative to a femtowatt. */
export type DecibelFemtowatt<M = number> = Q.DecibelFemtowatt<M>;
/** Sound power level (ISO 1683). */
export const DecibelSWL: Unit<Q.DecibelSWL> = /* @__PURE__ */ level(Power, "dB_SWL|1/1e12", 10, Decibel);
/** Sound power level (ISO 1683). */
export type DecibelSWL<M = number> = Q.DecibelSWL<M>;
/** Luminosity on the scale of IAU 2015 Resolution B2. */
export const AbsoluteBolometricMagnitude: Unit<Q.AbsoluteBolometricMagnitude> = /* @__PURE__ */ level(Power, "M_bol|30128e24", -2.5, StellarMagnitude);
/** Luminosity on the scale of IAU 2015 Resolution B2. */
export type AbsoluteBolometricMagnitude<M = number> = Q.AbsoluteBolometricMagnitude<M>;
/** Voltage relative to a volt. */
export const DecibelVolt: Unit<Q.DecibelVolt> = /* @__PURE__ */ level(Voltage, "dBV|1", 20, Decibel);
/** Voltage relative to a volt. */
export type DecibelVolt<M = number> = Q.DecibelVolt<M>;
/** Voltage relative to a millivolt. */
export const DecibelMillivolt: Unit<Q.DecibelMillivolt> = /* @__PURE__ */ level(Voltage, "dBmV|1/1e3", 20, Decibel);
/** Voltage relative to a millivolt. */
export type DecibelMillivolt<M = number> = Q.DecibelMillivolt<M>;
/** Voltage relative to a microvolt. */
export const DecibelMicrovolt: Unit<Q.DecibelMicrovolt> = /* @__PURE__ */ level(Voltage, "dBµV|1/1e6", 20, Decibel);
/** Voltage relative to a microvolt. */
export type DecibelMicrovolt<M = number> = Q.DecibelMicrovolt<M>;
/** Voltage relative to √0.6 V, which drives a milliwatt into 600 Ω. */
export const DecibelUnloaded: Unit<Q.DecibelUnloaded> = /* @__PURE__ */ level(Voltage, "dBu|9682458365518542212948163499455999027082304263229/125e47", 20, Decibel);
/** Voltage relative to √0.6 V, which drives a milliwatt into 600 Ω. */
export type DecibelUnloaded<M = number> = Q.DecibelUnloaded<M>;
/** Current relative to a microampere. */
export const DecibelMicroampere: Unit<Q.DecibelMicroampere> = /* @__PURE__ */ level(Current, "dBµA|1/1e6", 20, Decibel);
/** Current relative to a microampere. */
export type DecibelMicroampere<M = number> = Q.DecibelMicroampere<M>;
/** Field strength relative to a microvolt per meter. */
export const DecibelMicrovoltPerMeter: Unit<Q.DecibelMicrovoltPerMeter> = /* @__PURE__ */ level(ElectricField, "dBµV_per_m|1/1e6", 20, Decibel);
/** Field strength relative to a microvolt per meter. */
export type DecibelMicrovoltPerMeter<M = number> = Q.DecibelMicrovoltPerMeter<M>;
/** Sound pressure level in air (ISO 1683). */
export const DecibelSPL: Unit<Q.DecibelSPL> = /* @__PURE__ */ level(Pressure, "dB_SPL|1/5e4", 20, Decibel);
/** Sound pressure level in air (ISO 1683). */
export type DecibelSPL<M = number> = Q.DecibelSPL<M>;
/** Sound pressure level in water (ISO 1683). */
export const DecibelMicropascal: Unit<Q.DecibelMicropascal> = /* @__PURE__ */ level(Pressure, "dBµPa|1/1e6", 20, Decibel);
/** Sound pressure level in water (ISO 1683). */
export type DecibelMicropascal<M = number> = Q.DecibelMicropascal<M>;
/** Sound intensity level (ISO 1683). */
export const DecibelSIL: Unit<Q.DecibelSIL> = /* @__PURE__ */ level(Irradiance, "dB_SIL|1/1e12", 10, Decibel);
/** Sound intensity level (ISO 1683). */
export type DecibelSIL<M = number> = Q.DecibelSIL<M>;
/** Irradiance on the scale of IAU 2015 Resolution B2. */
export const ApparentBolometricMagnitude: Unit<Q.ApparentBolometricMagnitude> = /* @__PURE__ */ level(Irradiance, "m_bol|1176875e8/14683204986482687921289 12", -2.5, StellarMagnitude);
/** Irradiance on the scale of IAU 2015 Resolution B2. */
export type ApparentBolometricMagnitude<M = number> = Q.ApparentBolometricMagnitude<M>;
/** Oke and Gunn's scale, whose zero is 10^-19.44 erg/(s·cm²·Hz). */
export const ABMagnitude: Unit<Q.ABMagnitude> = /* @__PURE__ */ level(SpectralFluxDensity, "mag_AB|36307805477010134246737121236246374566858969058777/1e72", -2.5, StellarMagnitude);
/** Oke and Gunn's scale, whose zero is 10^-19.44 erg/(s·cm²·Hz). */
export type ABMagnitude<M = number> = Q.ABMagnitude<M>;
/** Bandwidth, or carrier power over noise density, relative to a hertz. */
export const DecibelHertz: Unit<Q.DecibelHertz> = /* @__PURE__ */ level(Frequency, "dBHz|1", 10, Decibel);
/** Bandwidth, or carrier power over noise density, relative to a hertz. */
export type DecibelHertz<M = number> = Q.DecibelHertz<M>;
/** Radar cross section relative to a square meter. */
export const DecibelSquareMeter: Unit<Q.DecibelSquareMeter> = /* @__PURE__ */ level(Area, "dBsm|1", 10, Decibel);
/** Radar cross section relative to a square meter. */
export type DecibelSquareMeter<M = number> = Q.DecibelSquareMeter<M>;
/** Acidity, taking the activity of hydrogen ions as their concentration. */
export const PH: Unit<Q.PH> = /* @__PURE__ */ level(Concentration, "pH|1e3", -1, DeltaPH);
/** Acidity, taking the activity of hydrogen ions as their concentration. */
export type PH<M = number> = Q.PH<M>;
/** The brightness of a display. */
export const Nit: Unit<Q.Nit> = /* @__PURE__ */ plain(Luminance, "nit|1");
/** The brightness of a display. */
export type Nit<M = number> = Q.Nit<M>;
/** The CGS unit of luminance. */
export const Stilb: Unit<Q.Stilb> = /* @__PURE__ */ plain(Luminance, "sb|1e4");
/** The CGS unit of luminance. */
export type Stilb<M = number> = Q.Stilb<M>;
/** The luminance of a perfect diffuser under one phot. */
export const Lambert: Unit<Q.Lambert> = /* @__PURE__ */ plain(Luminance, "lambert|1e4 -12");
/** The luminance of a perfect diffuser under one phot. */
export type Lambert<M = number> = Q.Lambert<M>;
/** The luminance of a perfect diffuser under one lux. */
export const Apostilb: Unit<Q.Apostilb> = /* @__PURE__ */ plain(Luminance, "asb|1 -12");
/** The luminance of a perfect diffuser under one lux. */
export type Apostilb<M = number> = Q.Apostilb<M>;
/** The luminance of a perfect diffuser under one foot-candle. */
export const FootLambert: Unit<Q.FootLambert> = /* @__PURE__ */ plain(Luminance, "ftL|1562500/145161 -12");
/** The luminance of a perfect diffuser under one foot-candle. */
export type FootLambert<M = number> = Q.FootLambert<M>;
/** The customary unit of luminance. */
export const CandelaPerSquareFoot: Unit<Q.CandelaPerSquareFoot> = /* @__PURE__ */ product(Luminance, Candela, 12, Foot, -24);
/** The customary unit of luminance. */
export type CandelaPerSquareFoot<M = number> = Q.CandelaPerSquareFoot<M>;
/** The CGS unit of illuminance. */
export const Phot: Unit<Q.Phot> = /* @__PURE__ */ plain(Illuminance, "phot|1e4");
/** The CGS unit of illuminance. */
export type Phot<M = number> = Q.Phot<M>;
/** A lumen on a square foot. */
export const FootCandle: Unit<Q.FootCandle> = /* @__PURE__ */ plain(Illuminance, "fc|1562500/145161");
/** A lumen on a square foot. */
export type FootCandle<M = number> = Q.FootCandle<M>;
/** A lamp's output over its life. */
export const LumenHour: Unit<Q.LumenHour> = /* @__PURE__ */ product(LuminousEnergy, Lumen, 12, Hour, 12);
/** A lamp's output over its life. */
export type LumenHour<M = number> = Q.LumenHour<M>;
/** The exposure of museum objects to light. */
export const LuxHour: Unit<Q.LuxHour> = /* @__PURE__ */ product(LuminousExposure, Lux, 12, Hour, 12);
/** The exposure of museum objects to light. */
export type LuxHour<M = number> = Q.LuxHour<M>;
/** About the irradiance of full sunlight. */
export const KilowattPerSquareMeter: Unit<Q.KilowattPerSquareMeter> = /* @__PURE__ */ product(Irradiance, Kilowatt, 12, Meter, -24);
/** About the irradiance of full sunlight. */
export type KilowattPerSquareMeter<M = number> = Q.KilowattPerSquareMeter<M>;
/** The intensity of a laser beam. */
export const WattPerSquareCentimeter: Unit<Q.WattPerSquareCentimeter> = /* @__PURE__ */ product(Irradiance, Watt, 12, Centimeter, -24);
/** The intensity of a laser beam. */
export type WattPerSquareCentimeter<M = number> = Q.WattPerSquareCentimeter<M>;
/** The unit of limits on exposure to ultraviolet light and radio waves. */
export const MilliwattPerSquareCentimeter: Unit<Q.MilliwattPerSquareCentimeter> = /* @__PURE__ */ product(Irradiance, Milliwatt, 12, Centimeter, -24);
/** The unit of limits on exposure to ultraviolet light and radio waves. */
export type MilliwattPerSquareCentimeter<M = number> = Q.MilliwattPerSquareCentimeter<M>;
/** A thermochemical calorie on a square centimeter. */
export const Langley: Unit<Q.Langley> = /* @__PURE__ */ plain(RadiantExposure, "Ly|41840");
/** A thermochemical calorie on a square centimeter. */
export type Langley<M = number> = Q.Langley<M>;
/** Hourly insolation. */
export const WattHourPerSquareMeter: Unit<Q.WattHourPerSquareMeter> = /* @__PURE__ */ product(RadiantExposure, Watt, 12, Hour, 12, Meter, -24);
/** Hourly insolation. */
export type WattHourPerSquareMeter<M = number> = Q.WattHourPerSquareMeter<M>;
/** Daily or yearly insolation. */
export const KilowattHourPerSquareMeter: Unit<Q.KilowattHourPerSquareMeter> = /* @__PURE__ */ product(RadiantExposure, Kilowatt, 12, Hour, 12, Meter, -24);
/** Daily or yearly insolation. */
export type KilowattHourPerSquareMeter<M = number> = Q.KilowattHourPerSquareMeter<M>;
/** Daily insolation in agronomy. */
export const MegajoulePerSquareMeter: Unit<Q.MegajoulePerSquareMeter> = /* @__PURE__ */ product(RadiantExposure, Megajoule, 12, Meter, -24);
/** Daily insolation in agronomy. */
export type MegajoulePerSquareMeter<M = number> = Q.MegajoulePerSquareMeter<M>;
/** The fluence of a laser pulse. */
export const JoulePerSquareCentimeter: Unit<Q.JoulePerSquareCentimeter> = /* @__PURE__ */ product(RadiantExposure, Joule, 12, Centimeter, -24);
/** The fluence of a laser pulse. */
export type JoulePerSquareCentimeter<M = number> = Q.JoulePerSquareCentimeter<M>;
/** The unit of solar spectra. */
export const WattPerSquareMeterNanometer: Unit<Q.WattPerSquareMeterNanometer> = /* @__PURE__ */ product(SpectralIrradiance, Watt, 12, Meter, -24, Nanometer, -12);
/** The unit of solar spectra. */
export type WattPerSquareMeterNanometer<M = number> = Q.WattPerSquareMeterNanometer<M>;
/** The unit of stellar spectra. */
export const ErgPerSquareCentimeterSecondAngstrom: Unit<Q.ErgPerSquareCentimeterSecondAngstrom> = /* @__PURE__ */ product(SpectralIrradiance, Erg, 12, Centimeter, -24, Second, -12, Angstrom, -12);
/** The unit of stellar spectra. */
export type ErgPerSquareCentimeterSecondAngstrom<M = number> = Q.ErgPerSquareCentimeterSecondAngstrom<M>;
/** The radiance that a satellite's imager reports. */
export const WattPerSquareMeterSteradianMicrometer: Unit<Q.WattPerSquareMeterSteradianMicrometer> = /* @__PURE__ */ product(SpectralRadiance, Watt, 12, Meter, -24, Steradian, -12, Micrometer, -12);
/** The radiance that a satellite's imager reports. */
export type WattPerSquareMeterSteradianMicrometer<M = number> = Q.WattPerSquareMeterSteradianMicrometer<M>;
/** The flux of photons that drive photosynthesis. */
export const MicromolePerSquareMeterSecond: Unit<Q.MicromolePerSquareMeterSecond> = /* @__PURE__ */ product(MolarFlux, Micromole, 12, Meter, -24, Second, -12);
/** The flux of photons that drive photosynthesis. */
export type MicromolePerSquareMeterSecond<M = number> = Q.MicromolePerSquareMeterSecond<M>;
/** A million over a color temperature in kelvins. */
export const Mired: Unit<Q.Mired> = /* @__PURE__ */ plain(ThermalExpansion, "mired|1/1e6");
/** A million over a color temperature in kelvins. */
export type Mired<M = number> = Q.Mired<M>;
/** The older name of the micrometer. */
export const Micron: Unit<Q.Micron> = /* @__PURE__ */ plain(Length, "micron|1/1e6");
/** The older name of the micrometer. */
export type Micron<M = number> = Q.Micron<M>;
/** A square ten meters on a side. */
export const Are: Unit<Q.Are> = /* @__PURE__ */ plain(Area, "are|100");
/** A square ten meters on a side. */
export type Are<M = number> = Q.Are<M>;
/** Ten ares; the metric dunam. */
export const Decare: Unit<Q.Decare> = /* @__PURE__ */ plain(Area, "daa|1e3");
/** Ten ares; the metric dunam. */
export type Decare<M = number> = Q.Decare<M>;
/** A hundred ares (SI Brochure). */
export const Hectare: Unit<Q.Hectare> = /* @__PURE__ */ plain(Area, "ha|1e4");
/** A hundred ares (SI Brochure). */
export type Hectare<M = number> = Q.Hectare<M>;
/** A square one kilometer on a side. */
export const SquareKilometer: Unit<Q.SquareKilometer> = /* @__PURE__ */ product(Area, Kilometer, 24);
/** A square one kilometer on a side. */
export type SquareKilometer<M = number> = Q.SquareKilometer<M>;
/** A square one decimeter on a side. */
export const SquareDecimeter: Unit<Q.SquareDecimeter> = /* @__PURE__ */ product(Area, Decimeter, 24);
/** A square one decimeter on a side. */
export type SquareDecimeter<M = number> = Q.SquareDecimeter<M>;
/** A square one centimeter on a side. */
export const SquareCentimeter: Unit<Q.SquareCentimeter> = /* @__PURE__ */ product(Area, Centimeter, 24);
/** A square one centimeter on a side. */
export type SquareCentimeter<M = number> = Q.SquareCentimeter<M>;
/** A square one millimeter on a side. */
export const SquareMillimeter: Unit<Q.SquareMillimeter> = /* @__PURE__ */ product(Area, Millimeter, 24);
/** A square one millimeter on a side. */
export type SquareMillimeter<M = number> = Q.SquareMillimeter<M>;
/** A square one micrometer on a side. */
export const SquareMicrometer: Unit<Q.SquareMicrometer> = /* @__PURE__ */ product(Area, Micrometer, 24);
/** A square one micrometer on a side. */
export type SquareMicrometer<M = number> = Q.SquareMicrometer<M>;
/** A square one nanometer on a side. */
export const SquareNanometer: Unit<Q.SquareNanometer> = /* @__PURE__ */ product(Area, Nanometer, 24);
/** A square one nanometer on a side. */
export type SquareNanometer<M = number> = Q.SquareNanometer<M>;
/** The femtoliter: 1e-15 liters. */
export const Femtoliter: Unit<Q.Femtoliter> = /* @__PURE__ */ withPrefix(Volume, "f", "1e-15", Liter);
/** The femtoliter: 1e-15 liters. */
export type Femtoliter<M = number> = Q.Femtoliter<M>;
/** The picoliter: 1e-12 liters. */
export const Picoliter: Unit<Q.Picoliter> = /* @__PURE__ */ withPrefix(Volume, "p", "1e-12", Liter);
/** The picoliter: 1e-12 liters. */
export type Picoliter<M = number> = Q.Picoliter<M>;
/** The nanoliter: 1e-9 liters. */
export const Nanoliter: Unit<Q.Nanoliter> = /* @__PURE__ */ withPrefix(Volume, "n", "1e-9", Liter);
/** The nanoliter: 1e-9 liters. */
export type Nanoliter<M = number> = Q.Nanoliter<M>;
/** The centiliter: 1e-2 liters. */
export const Centiliter: Unit<Q.Centiliter> = /* @__PURE__ */ withPrefix(Volume, "c", "1e-2", Liter);
/** The centiliter: 1e-2 liters. */
export type Centiliter<M = number> = Q.Centiliter<M>;
/** The hectoliter: 1e2 liters. */
export const Hectoliter: Unit<Q.Hectoliter> = /* @__PURE__ */ withPrefix(Volume, "h", "1e2", Liter);
/** The hectoliter: 1e2 liters. */
export type Hectoliter<M = number> = Q.Hectoliter<M>;
/** The kiloliter: 1e3 liters. */
export const Kiloliter: Unit<Q.Kiloliter> = /* @__PURE__ */ withPrefix(Volume, "k", "1e3", Liter);
/** The kiloliter: 1e3 liters. */
export type Kiloliter<M = number> = Q.Kiloliter<M>;
/** The megaliter: 1e6 liters. */
export const Megaliter: Unit<Q.Megaliter> = /* @__PURE__ */ withPrefix(Volume, "M", "1e6", Liter);
/** The megaliter: 1e6 liters. */
export type Megaliter<M = number> = Q.Megaliter<M>;
/** The gigaliter: 1e9 liters. */
export const Gigaliter: Unit<Q.Gigaliter> = /* @__PURE__ */ withPrefix(Volume, "G", "1e9", Liter);
/** The gigaliter: 1e9 liters. */
export type Gigaliter<M = number> = Q.Gigaliter<M>;
/** A cubic meter of stacked wood. */
export const Stere: Unit<Q.Stere> = /* @__PURE__ */ plain(Volume, "stere|1");
/** A cubic meter of stacked wood. */
export type Stere<M = number> = Q.Stere<M>;
/** The laboratory's name for a microliter. */
export const Lambda: Unit<Q.Lambda> = /* @__PURE__ */ plain(Volume, "lambda|1/1e9");
/** The laboratory's name for a microliter. */
export type Lambda<M = number> = Q.Lambda<M>;
/** A cube one kilometer on a side. */
export const CubicKilometer: Unit<Q.CubicKilometer> = /* @__PURE__ */ product(Volume, Kilometer, 36);
/** A cube one kilometer on a side. */
export type CubicKilometer<M = number> = Q.CubicKilometer<M>;
/** A cube one decimeter on a side. */
export const CubicDecimeter: Unit<Q.CubicDecimeter> = /* @__PURE__ */ product(Volume, Decimeter, 36);
/** A cube one decimeter on a side. */
export type CubicDecimeter<M = number> = Q.CubicDecimeter<M>;
/** A cube one centimeter on a side. */
export const CubicCentimeter: Unit<Q.CubicCentimeter> = /* @__PURE__ */ product(Volume, Centimeter, 36);
/** A cube one centimeter on a side. */
export type CubicCentimeter<M = number> = Q.CubicCentimeter<M>;
/** The cubic centimeter under its informal symbol. */
export const Cc: Unit<Q.Cc> = /* @__PURE__ */ abbreviation(Volume, "cc", Centimeter, 36);
/** The cubic centimeter under its informal symbol. */
export type Cc<M = number> = Q.Cc<M>;
/** A cube one millimeter on a side. */
export const CubicMillimeter: Unit<Q.CubicMillimeter> = /* @__PURE__ */ product(Volume, Millimeter, 36);
/** A cube one millimeter on a side. */
export type CubicMillimeter<M = number> = Q.CubicMillimeter<M>;
/** The unit of European tables of steel sections. */
export const CentimeterToTheFourth: Unit<Q.CentimeterToTheFourth> = /* @__PURE__ */ product(SecondMomentOfArea, Centimeter, 48);
/** The unit of European tables of steel sections. */
export type CentimeterToTheFourth<M = number> = Q.CentimeterToTheFourth<M>;
/** The second moment of area in millimeters. */
export const MillimeterToTheFourth: Unit<Q.MillimeterToTheFourth> = /* @__PURE__ */ product(SecondMomentOfArea, Millimeter, 48);
/** The second moment of area in millimeters. */
export type MillimeterToTheFourth<M = number> = Q.MillimeterToTheFourth<M>;
/** A thousand metric tons. */
export const Kilotonne: Unit<Q.Kilotonne> = /* @__PURE__ */ plain(Mass, "kt|1e6");
/** A thousand metric tons. */
export type Kilotonne<M = number> = Q.Kilotonne<M>;
/** A million metric tons. */
export const Megatonne: Unit<Q.Megatonne> = /* @__PURE__ */ plain(Mass, "Mt|1e9");
/** A million metric tons. */
export type Megatonne<M = number> = Q.Megatonne<M>;
/** A billion metric tons. */
export const Gigatonne: Unit<Q.Gigatonne> = /* @__PURE__ */ plain(Mass, "Gt|1e12");
/** A billion metric tons. */
export type Gigatonne<M = number> = Q.Gigatonne<M>;
/** The metric quintal of the grain trade. */
export const Quintal: Unit<Q.Quintal> = /* @__PURE__ */ plain(Mass, "quintal|100");
/** The metric quintal of the grain trade. */
export type Quintal<M = number> = Q.Quintal<M>;
/** The metric carat, for gems (4th CGPM, 1907). */
export const Carat: Unit<Q.Carat> = /* @__PURE__ */ plain(Mass, "ct|1/5e3");
/** The metric carat, for gems (4th CGPM, 1907). */
export type Carat<M = number> = Q.Carat<M>;
/** The unit of road speed in most countries. */
export const KilometerPerHour: Unit<Q.KilometerPerHour> = /* @__PURE__ */ product(Velocity, Kilometer, 12, Hour, -12);
/** The unit of road speed in most countries. */
export type KilometerPerHour<M = number> = Q.KilometerPerHour<M>;
/** The kilometer per hour under its informal symbol. */
export const Kph: Unit<Q.Kph> = /* @__PURE__ */ abbreviation(Velocity, "kph", Kilometer, 12, Hour, -12);
/** The kilometer per hour under its informal symbol. */
export type Kph<M = number> = Q.Kph<M>;
/** The unit of orbital and stellar speeds. */
export const KilometerPerSecond: Unit<Q.KilometerPerSecond> = /* @__PURE__ */ product(Velocity, Kilometer, 12, Second, -12);
/** The unit of orbital and stellar speeds. */
export type KilometerPerSecond<M = number> = Q.KilometerPerSecond<M>;
/** The CGS unit of velocity. */
export const CentimeterPerSecond: Unit<Q.CentimeterPerSecond> = /* @__PURE__ */ product(Velocity, Centimeter, 12, Second, -12);
/** The CGS unit of velocity. */
export type CentimeterPerSecond<M = number> = Q.CentimeterPerSecond<M>;
/** The unit of vibration velocity. */
export const MillimeterPerSecond: Unit<Q.MillimeterPerSecond> = /* @__PURE__ */ product(Velocity, Millimeter, 12, Second, -12);
/** The unit of vibration velocity. */
export type MillimeterPerSecond<M = number> = Q.MillimeterPerSecond<M>;
/** The unit of cutting and conveyor speeds. */
export const MeterPerMinute: Unit<Q.MeterPerMinute> = /* @__PURE__ */ product(Velocity, Meter, 12, Minute, -12);
/** The unit of cutting and conveyor speeds. */
export type MeterPerMinute<M = number> = Q.MeterPerMinute<M>;
/** The unit of a machine tool's feed rate. */
export const MillimeterPerMinute: Unit<Q.MillimeterPerMinute> = /* @__PURE__ */ product(Velocity, Millimeter, 12, Minute, -12);
/** The unit of a machine tool's feed rate. */
export type MillimeterPerMinute<M = number> = Q.MillimeterPerMinute<M>;
/** The unit of rainfall intensity. */
export const MillimeterPerHour: Unit<Q.MillimeterPerHour> = /* @__PURE__ */ product(Velocity, Millimeter, 12, Hour, -12);
/** The unit of rainfall intensity. */
export type MillimeterPerHour<M = number> = Q.MillimeterPerHour<M>;
/** The unit of evaporation and daily rainfall. */
export const MillimeterPerDay: Unit<Q.MillimeterPerDay> = /* @__PURE__ */ product(Velocity, Millimeter, 12, Day, -12);
/** The unit of evaporation and daily rainfall. */
export type MillimeterPerDay<M = number> = Q.MillimeterPerDay<M>;
/** The unit of corrosion, plate motion and sea level rise. */
export const MillimeterPerYear: Unit<Q.MillimeterPerYear> = /* @__PURE__ */ product(Velocity, Millimeter, 12, Year, -12);
/** The unit of corrosion, plate motion and sea level rise. */
export type MillimeterPerYear<M = number> = Q.MillimeterPerYear<M>;
/** A runner's pace over a kilometer. */
export const MinutePerKilometer: Unit<Q.MinutePerKilometer> = /* @__PURE__ */ product(Pace, Minute, 12, Kilometer, -12);
/** A runner's pace over a kilometer. */
export type MinutePerKilometer<M = number> = Q.MinutePerKilometer<M>;
/** The unit of a train's acceleration. */
export const KilometerPerHourPerSecond: Unit<Q.KilometerPerHourPerSecond> = /* @__PURE__ */ product(Acceleration, Kilometer, 12, Hour, -12, Second, -12);
/** The unit of a train's acceleration. */
export type KilometerPerHourPerSecond<M = number> = Q.KilometerPerHourPerSecond<M>;
/** The weight of a kilogram under standard gravity. */
export const KilogramForce: Unit<Q.KilogramForce> = /* @__PURE__ */ plain(Force, "kgf|196133/2e4");
/** The weight of a kilogram under standard gravity. */
export type KilogramForce<M = number> = Q.KilogramForce<M>;
/** The weight of a gram under standard gravity. */
export const GramForce: Unit<Q.GramForce> = /* @__PURE__ */ plain(Force, "gf|196133/2e7");
/** The weight of a gram under standard gravity. */
export type GramForce<M = number> = Q.GramForce<M>;
/** The weight of a metric ton under standard gravity. */
export const MetricTonForce: Unit<Q.MetricTonForce> = /* @__PURE__ */ plain(Force, "tf|196133/20");
/** The weight of a metric ton under standard gravity. */
export type MetricTonForce<M = number> = Q.MetricTonForce<M>;
/** The unit of bending moments in structures. */
export const KilonewtonMeter: Unit<Q.KilonewtonMeter> = /* @__PURE__ */ product(Torque, Kilonewton, 12, Meter, 12);
/** The unit of bending moments in structures. */
export type KilonewtonMeter<M = number> = Q.KilonewtonMeter<M>;
/** The unit of a small motor's torque. */
export const NewtonCentimeter: Unit<Q.NewtonCentimeter> = /* @__PURE__ */ product(Torque, Newton, 12, Centimeter, 12);
/** The unit of a small motor's torque. */
export type NewtonCentimeter<M = number> = Q.NewtonCentimeter<M>;
/** The unit of torque in machine design. */
export const NewtonMillimeter: Unit<Q.NewtonMillimeter> = /* @__PURE__ */ product(Torque, Newton, 12, Millimeter, 12);
/** The unit of torque in machine design. */
export type NewtonMillimeter<M = number> = Q.NewtonMillimeter<M>;
/** The gravitational metric unit of torque. */
export const KilogramForceMeter: Unit<Q.KilogramForceMeter> = /* @__PURE__ */ product(Torque, KilogramForce, 12, Meter, 12);
/** The gravitational metric unit of torque. */
export type KilogramForceMeter<M = number> = Q.KilogramForceMeter<M>;
/** The unit of a servo's torque. */
export const KilogramForceCentimeter: Unit<Q.KilogramForceCentimeter> = /* @__PURE__ */ product(Torque, KilogramForce, 12, Centimeter, 12);
/** The unit of a servo's torque. */
export type KilogramForceCentimeter<M = number> = Q.KilogramForceCentimeter<M>;
/** The power that lifts 75 kg by a meter in a second. */
export const MetricHorsepower: Unit<Q.MetricHorsepower> = /* @__PURE__ */ plain(Power, "hp_M|588399/800");
/** The power that lifts 75 kg by a meter in a second. */
export type MetricHorsepower<M = number> = Q.MetricHorsepower<M>;
/** The unit of a spring's rate. */
export const NewtonPerMillimeter: Unit<Q.NewtonPerMillimeter> = /* @__PURE__ */ product(Stiffness, Newton, 12, Millimeter, -12);
/** The unit of a spring's rate. */
export type NewtonPerMillimeter<M = number> = Q.NewtonPerMillimeter<M>;
/** The unit of line loads on beams. */
export const KilonewtonPerMeter: Unit<Q.KilonewtonPerMeter> = /* @__PURE__ */ product(Stiffness, Kilonewton, 12, Meter, -12);
/** The unit of line loads on beams. */
export type KilonewtonPerMeter<M = number> = Q.KilonewtonPerMeter<M>;
/** The unit of a chassis's stiffness in twist. */
export const NewtonMeterPerDegree: Unit<Q.NewtonMeterPerDegree> = /* @__PURE__ */ product(RotationalStiffness, Newton, 12, Meter, 12, Degree, -12);
/** The unit of a chassis's stiffness in twist. */
export type NewtonMeterPerDegree<M = number> = Q.NewtonMeterPerDegree<M>;
/** The unit weight of soil and concrete. */
export const KilonewtonPerCubicMeter: Unit<Q.KilonewtonPerCubicMeter> = /* @__PURE__ */ product(SpecificWeight, Kilonewton, 12, Meter, -36);
/** The unit weight of soil and concrete. */
export type KilonewtonPerCubicMeter<M = number> = Q.KilonewtonPerCubicMeter<M>;
/** The usual unit of fracture toughness. */
export const MegapascalRootMeter: Unit<Q.MegapascalRootMeter> = /* @__PURE__ */ product(FractureToughness, Megapascal, 12, Meter, 6);
/** The usual unit of fracture toughness. */
export type MegapascalRootMeter<M = number> = Q.MegapascalRootMeter<M>;
/** The CGS unit of density. */
export const GramPerCubicCentimeter: Unit<Q.GramPerCubicCentimeter> = /* @__PURE__ */ product(Density, Gram, 12, Centimeter, -36);
/** The CGS unit of density. */
export type GramPerCubicCentimeter<M = number> = Q.GramPerCubicCentimeter<M>;
/** The laboratory's unit for the density of liquids. */
export const GramPerMilliliter: Unit<Q.GramPerMilliliter> = /* @__PURE__ */ product(Density, Gram, 12, Milliliter, -12);
/** The laboratory's unit for the density of liquids. */
export type GramPerMilliliter<M = number> = Q.GramPerMilliliter<M>;
/** About the density of water. */
export const KilogramPerLiter: Unit<Q.KilogramPerLiter> = /* @__PURE__ */ product(Density, Kilogram, 12, Liter, -12);
/** About the density of water. */
export type KilogramPerLiter<M = number> = Q.KilogramPerLiter<M>;
/** The unit of bulk density. */
export const MetricTonPerCubicMeter: Unit<Q.MetricTonPerCubicMeter> = /* @__PURE__ */ product(Density, MetricTon, 12, Meter, -36);
/** The unit of bulk density. */
export type MetricTonPerCubicMeter<M = number> = Q.MetricTonPerCubicMeter<M>;
/** The unit of absolute humidity. */
export const GramPerCubicMeter: Unit<Q.GramPerCubicMeter> = /* @__PURE__ */ product(Density, Gram, 12, Meter, -36);
/** The unit of absolute humidity. */
export type GramPerCubicMeter<M = number> = Q.GramPerCubicMeter<M>;
/** The unit of workplace exposure limits. */
export const MilligramPerCubicMeter: Unit<Q.MilligramPerCubicMeter> = /* @__PURE__ */ product(Density, Milligram, 12, Meter, -36);
/** The unit of workplace exposure limits. */
export type MilligramPerCubicMeter<M = number> = Q.MilligramPerCubicMeter<M>;
/** The unit of pollutants in outdoor air. */
export const MicrogramPerCubicMeter: Unit<Q.MicrogramPerCubicMeter> = /* @__PURE__ */ product(Density, Microgram, 12, Meter, -36);
/** The unit of pollutants in outdoor air. */
export type MicrogramPerCubicMeter<M = number> = Q.MicrogramPerCubicMeter<M>;
/** The grammage of paper and cloth (ISO 536). */
export const GramPerSquareMeter: Unit<Q.GramPerSquareMeter> = /* @__PURE__ */ product(AreaDensity, Gram, 12, Meter, -24);
/** The grammage of paper and cloth (ISO 536). */
export type GramPerSquareMeter<M = number> = Q.GramPerSquareMeter<M>;
/** The gram per square meter under its trade symbol. */
export const Gsm: Unit<Q.Gsm> = /* @__PURE__ */ abbreviation(AreaDensity, "gsm", Gram, 12, Meter, -24);
/** The gram per square meter under its trade symbol. */
export type Gsm<M = number> = Q.Gsm<M>;
/** The rate at which seed or fertilizer is spread. */
export const KilogramPerHectare: Unit<Q.KilogramPerHectare> = /* @__PURE__ */ product(AreaDensity, Kilogram, 12, Hectare, -12);
/** The rate at which seed or fertilizer is spread. */
export type KilogramPerHectare<M = number> = Q.KilogramPerHectare<M>;
/** The unit of crop yield. */
export const MetricTonPerHectare: Unit<Q.MetricTonPerHectare> = /* @__PURE__ */ product(AreaDensity, MetricTon, 12, Hectare, -12);
/** The unit of crop yield. */
export type MetricTonPerHectare<M = number> = Q.MetricTonPerHectare<M>;
/** A gram in a kilometer of yarn (ISO 1144). */
export const Tex: Unit<Q.Tex> = /* @__PURE__ */ plain(LinearDensity, "tex|1/1e6|si");
/** A gram in a kilometer of yarn (ISO 1144). */
export type Tex<M = number> = Q.Tex<M>;
/** The decitex: 1e-1 tex. */
export const Decitex: Unit<Q.Decitex> = /* @__PURE__ */ withPrefix(LinearDensity, "d", "1e-1", Tex);
/** The decitex: 1e-1 tex. */
export type Decitex<M = number> = Q.Decitex<M>;
/** A gram in nine kilometers of yarn. */
export const Denier: Unit<Q.Denier> = /* @__PURE__ */ plain(LinearDensity, "den|1/9e6");
/** A gram in nine kilometers of yarn. */
export type Denier<M = number> = Q.Denier<M>;
/** The unit of a vehicle's emissions. */
export const GramPerKilometer: Unit<Q.GramPerKilometer> = /* @__PURE__ */ product(LinearDensity, Gram, 12, Kilometer, -12);
/** The unit of a vehicle's emissions. */
export type GramPerKilometer<M = number> = Q.GramPerKilometer<M>;
/** The surface area of a powder. */
export const SquareMeterPerGram: Unit<Q.SquareMeterPerGram> = /* @__PURE__ */ product(SpecificArea, Meter, 24, Gram, -12);
/** The surface area of a powder. */
export type SquareMeterPerGram<M = number> = Q.SquareMeterPerGram<M>;
/** Distance driven on a liter of fuel. */
export const KilometerPerLiter: Unit<Q.KilometerPerLiter> = /* @__PURE__ */ product(FuelEconomy, Kilometer, 12, Liter, -12);
/** Distance driven on a liter of fuel. */
export type KilometerPerLiter<M = number> = Q.KilometerPerLiter<M>;
/** Fuel used over a kilometer. */
export const LiterPerKilometer: Unit<Q.LiterPerKilometer> = /* @__PURE__ */ product(FuelConsumption, Liter, 12, Kilometer, -12);
/** Fuel used over a kilometer. */
export type LiterPerKilometer<M = number> = Q.LiterPerKilometer<M>;
/** The usual metric rating of a car's fuel use. */
export const LiterPer100Kilometers: Unit<Q.LiterPer100Kilometers> = /* @__PURE__ */ plain(FuelConsumption, "L_per_100km|1/1e8");
/** The usual metric rating of a car's fuel use. */
export type LiterPer100Kilometers<M = number> = Q.LiterPer100Kilometers<M>;
/** The international nautical mile, 1929. */
export const NauticalMile: Unit<Q.NauticalMile> = /* @__PURE__ */ plain(Length, "nmi|1852");
/** The international nautical mile, 1929. */
export type NauticalMile<M = number> = Q.NauticalMile<M>;
/** A tenth of the nautical mile. */
export const Cable: Unit<Q.Cable> = /* @__PURE__ */ plain(Length, "cable|926/5");
/** A tenth of the nautical mile. */
export type Cable<M = number> = Q.Cable<M>;
/** Three nautical miles. */
export const NauticalLeague: Unit<Q.NauticalLeague> = /* @__PURE__ */ plain(Length, "league_naut|5556");
/** Three nautical miles. */
export type NauticalLeague<M = number> = Q.NauticalLeague<M>;
/** Six feet of depth. */
export const Fathom: Unit<Q.Fathom> = /* @__PURE__ */ plain(Length, "ftm|1143/625");
/** Six feet of depth. */
export type Fathom<M = number> = Q.Fathom<M>;
/** One length of anchor chain. */
export const Shackle: Unit<Q.Shackle> = /* @__PURE__ */ plain(Length, "shackle|3429/125");
/** One length of anchor chain. */
export type Shackle<M = number> = Q.Shackle<M>;
/** A nautical mile in an hour. */
export const Knot: Unit<Q.Knot> = /* @__PURE__ */ plain(Velocity, "kn|463/900");
/** A nautical mile in an hour. */
export type Knot<M = number> = Q.Knot<M>;
/** The former unit of a ship's enclosed volume. */
export const RegisterTon: Unit<Q.RegisterTon> = /* @__PURE__ */ plain(Volume, "ton_reg|55306341/19531250");
/** The former unit of a ship's enclosed volume. */
export type RegisterTon<M = number> = Q.RegisterTon<M>;
/** The unit of cargo charged by volume. */
export const MeasurementTon: Unit<Q.MeasurementTon> = /* @__PURE__ */ plain(Volume, "ton_freight|55306341/48828125");
/** The unit of cargo charged by volume. */
export type MeasurementTon<M = number> = Q.MeasurementTon<M>;
/** A hundred kilopascals. */
export const Bar: Unit<Q.Bar> = /* @__PURE__ */ plain(Pressure, "bar|1e5|si h:hectobar");
/** A hundred kilopascals. */
export type Bar<M = number> = Q.Bar<M>;
/** The diver's unit of pressure, a tenth of a bar. */
export const MeterOfSeawater: Unit<Q.MeterOfSeawater> = /* @__PURE__ */ plain(Pressure, "msw|1e4");
/** The diver's unit of pressure, a tenth of a bar. */
export type MeterOfSeawater<M = number> = Q.MeterOfSeawater<M>;
/** The microbar: 1e-6 bars. */
export const Microbar: Unit<Q.Microbar> = /* @__PURE__ */ withPrefix(Pressure, "µ", "1e-6", Bar);
/** The microbar: 1e-6 bars. */
export type Microbar<M = number> = Q.Microbar<M>;
/** The millibar: 1e-3 bars. */
export const Millibar: Unit<Q.Millibar> = /* @__PURE__ */ withPrefix(Pressure, "m", "1e-3", Bar);
/** The millibar: 1e-3 bars. */
export type Millibar<M = number> = Q.Millibar<M>;
/** The decibar: 1e-1 bars. */
export const Decibar: Unit<Q.Decibar> = /* @__PURE__ */ withPrefix(Pressure, "d", "1e-1", Bar);
/** The decibar: 1e-1 bars. */
export type Decibar<M = number> = Q.Decibar<M>;
/** The kilobar: 1e3 bars. */
export const Kilobar: Unit<Q.Kilobar> = /* @__PURE__ */ withPrefix(Pressure, "k", "1e3", Bar);
/** The kilobar: 1e3 bars. */
export type Kilobar<M = number> = Q.Kilobar<M>;
/** The megabar: 1e6 bars. */
export const Megabar: Unit<Q.Megabar> = /* @__PURE__ */ withPrefix(Pressure, "M", "1e6", Bar);
/** The megabar: 1e6 bars. */
export type Megabar<M = number> = Q.Megabar<M>;
/** A kilogram-force on a square centimeter. */
export const TechnicalAtmosphere: Unit<Q.TechnicalAtmosphere> = /* @__PURE__ */ plain(Pressure, "at|196133/2");
/** A kilogram-force on a square centimeter. */
export type TechnicalAtmosphere<M = number> = Q.TechnicalAtmosphere<M>;
/** The millitorr: 1e-3 torr. */
export const Millitorr: Unit<Q.Millitorr> = /* @__PURE__ */ withPrefix(Pressure, "m", "1e-3", Torr);
/** The millitorr: 1e-3 torr. */
export type Millitorr<M = number> = Q.Millitorr<M>;
/** A column of mercury of density 13595.1 kg/m³ under standard gravity. */
export const MillimeterOfMercury: Unit<Q.MillimeterOfMercury> = /* @__PURE__ */ plain(Pressure, "mmHg|26664477483/2e8");
/** A column of mercury of density 13595.1 kg/m³ under standard gravity. */
export type MillimeterOfMercury<M = number> = Q.MillimeterOfMercury<M>;
/** Ten conventional millimeters of mercury. */
export const CentimeterOfMercury: Unit<Q.CentimeterOfMercury> = /* @__PURE__ */ plain(Pressure, "cmHg|26664477483/2e7");
/** Ten conventional millimeters of mercury. */
export type CentimeterOfMercury<M = number> = Q.CentimeterOfMercury<M>;
/** The conventional inch of mercury, used in altimeters. */
export const InchOfMercury: Unit<Q.InchOfMercury> = /* @__PURE__ */ plain(Pressure, "inHg|3386388640341/1e9");
/** The conventional inch of mercury, used in altimeters. */
export type InchOfMercury<M = number> = Q.InchOfMercury<M>;
/** A column of water of density 1000 kg/m³ under standard gravity. */
export const MeterOfWater: Unit<Q.MeterOfWater> = /* @__PURE__ */ plain(Pressure, "mH2O|196133/20");
/** A column of water of density 1000 kg/m³ under standard gravity. */
export type MeterOfWater<M = number> = Q.MeterOfWater<M>;
/** The conventional centimeter of water, used in ventilators. */
export const CentimeterOfWater: Unit<Q.CentimeterOfWater> = /* @__PURE__ */ plain(Pressure, "cmH2O|196133/2e3");
/** The conventional centimeter of water, used in ventilators. */
export type CentimeterOfWater<M = number> = Q.CentimeterOfWater<M>;
/** The conventional millimeter of water. */
export const MillimeterOfWater: Unit<Q.MillimeterOfWater> = /* @__PURE__ */ plain(Pressure, "mmH2O|196133/2e4");
/** The conventional millimeter of water. */
export type MillimeterOfWater<M = number> = Q.MillimeterOfWater<M>;
/** The conventional inch of water, used in ducts. */
export const InchOfWater: Unit<Q.InchOfWater> = /* @__PURE__ */ plain(Pressure, "inH2O|24908891/1e5");
/** The conventional inch of water, used in ducts. */
export type InchOfWater<M = number> = Q.InchOfWater<M>;
/** The conventional foot of water, a pump's head. */
export const FootOfWater: Unit<Q.FootOfWater> = /* @__PURE__ */ plain(Pressure, "ftH2O|74726673/25e3");
/** The conventional foot of water, a pump's head. */
export type FootOfWater<M = number> = Q.FootOfWater<M>;
/** A pound-force on a square foot. */
export const Psf: Unit<Q.Psf> = /* @__PURE__ */ plain(Pressure, "psf|8896443230521/18580608e4");
/** A pound-force on a square foot. */
export type Psf<M = number> = Q.Psf<M>;
/** The technical atmosphere, as older gauges mark it. */
export const KilogramForcePerSquareCentimeter: Unit<Q.KilogramForcePerSquareCentimeter> = /* @__PURE__ */ product(Pressure, KilogramForce, 12, Centimeter, -24);
/** The technical atmosphere, as older gauges mark it. */
export type KilogramForcePerSquareCentimeter<M = number> = Q.KilogramForcePerSquareCentimeter<M>;
/** A difference of one psi. */
export const DeltaPsi: Unit<Q.DeltaPsi> = /* @__PURE__ */ difference(Pressure, "Δpsi", Psi);
/** A difference of one psi. */
export type DeltaPsi<M = number> = Q.DeltaPsi<M>;
/** Psi above one standard atmosphere. */
export const PsiGauge: Unit<Q.PsiGauge> = /* @__PURE__ */ point(Pressure, "psig|101325", DeltaPsi);
/** Psi above one standard atmosphere. */
export type PsiGauge<M = number> = Q.PsiGauge<M>;
/** A difference of one bar. */
export const DeltaBar: Unit<Q.DeltaBar> = /* @__PURE__ */ difference(Pressure, "Δbar", Bar);
/** A difference of one bar. */
export type DeltaBar<M = number> = Q.DeltaBar<M>;
/** Bars above one standard atmosphere. */
export const BarGauge: Unit<Q.BarGauge> = /* @__PURE__ */ point(Pressure, "barg|101325", DeltaBar);
/** Bars above one standard atmosphere. */
export type BarGauge<M = number> = Q.BarGauge<M>;
/** A difference of one millibar. */
export const DeltaMillibar: Unit<Q.DeltaMillibar> = /* @__PURE__ */ difference(Pressure, "Δmbar", Millibar);
/** A difference of one millibar. */
export type DeltaMillibar<M = number> = Q.DeltaMillibar<M>;
/** Millibars above one standard atmosphere. */
export const MillibarGauge: Unit<Q.MillibarGauge> = /* @__PURE__ */ point(Pressure, "mbarg|101325", DeltaMillibar);
/** Millibars above one standard atmosphere. */
export type MillibarGauge<M = number> = Q.MillibarGauge<M>;
/** A difference of one pascal. */
export const DeltaPascal: Unit<Q.DeltaPascal> = /* @__PURE__ */ difference(Pressure, "ΔPa", Pascal);
/** A difference of one pascal. */
export type DeltaPascal<M = number> = Q.DeltaPascal<M>;
/** Pascals above one standard atmosphere. */
export const PascalGauge: Unit<Q.PascalGauge> = /* @__PURE__ */ point(Pressure, "Pag|101325", DeltaPascal);
/** Pascals above one standard atmosphere. */
export type PascalGauge<M = number> = Q.PascalGauge<M>;
/** A difference of one kilopascal. */
export const DeltaKilopascal: Unit<Q.DeltaKilopascal> = /* @__PURE__ */ difference(Pressure, "ΔkPa", Kilopascal);
/** A difference of one kilopascal. */
export type DeltaKilopascal<M = number> = Q.DeltaKilopascal<M>;
/** Kilopascals above one standard atmosphere. */
export const KilopascalGauge: Unit<Q.KilopascalGauge> = /* @__PURE__ */ point(Pressure, "kPag|101325", DeltaKilopascal);
/** Kilopascals above one standard atmosphere. */
export type KilopascalGauge<M = number> = Q.KilopascalGauge<M>;
/** A difference of one megapascal. */
export const DeltaMegapascal: Unit<Q.DeltaMegapascal> = /* @__PURE__ */ difference(Pressure, "ΔMPa", Megapascal);
/** A difference of one megapascal. */
export type DeltaMegapascal<M = number> = Q.DeltaMegapascal<M>;
/** Megapascals above one standard atmosphere. */
export const MegapascalGauge: Unit<Q.MegapascalGauge> = /* @__PURE__ */ point(Pressure, "MPag|101325", DeltaMegapascal);
/** Megapascals above one standard atmosphere. */
export type MegapascalGauge<M = number> = Q.MegapascalGauge<M>;
/** A thousand pounds-force. */
export const Kip: Unit<Q.Kip> = /* @__PURE__ */ plain(Force, "kip|8896443230521/2e9");
/** A thousand pounds-force. */
export type Kip<M = number> = Q.Kip<M>;
/** A thousand psi. */
export const Ksi: Unit<Q.Ksi> = /* @__PURE__ */ plain(Stress, "ksi|8896443230521/1290320");
/** A thousand psi. */
export type Ksi<M = number> = Q.Ksi<M>;
/** A thousand psf, the unit of bearing pressure on soil. */
export const Ksf: Unit<Q.Ksf> = /* @__PURE__ */ plain(Stress, "ksf|8896443230521/185806080");
/** A thousand psf, the unit of bearing pressure on soil. */
export type Ksf<M = number> = Q.Ksf<M>;
/** The megapascal, as structural codes write it. */
export const NewtonPerSquareMillimeter: Unit<Q.NewtonPerSquareMillimeter> = /* @__PURE__ */ product(Stress, Newton, 12, Millimeter, -24);
/** The megapascal, as structural codes write it. */
export type NewtonPerSquareMillimeter<M = number> = Q.NewtonPerSquareMillimeter<M>;
/** The unit of floor loads. */
export const KilonewtonPerSquareMeter: Unit<Q.KilonewtonPerSquareMeter> = /* @__PURE__ */ product(Stress, Kilonewton, 12, Meter, -24);
/** The unit of floor loads. */
export type KilonewtonPerSquareMeter<M = number> = Q.KilonewtonPerSquareMeter<M>;
/** The pressure gradient in a well. */
export const PsiPerFoot: Unit<Q.PsiPerFoot> = /* @__PURE__ */ product(PressureGradient, Psi, 12, Foot, -12);
/** The pressure gradient in a well. */
export type PsiPerFoot<M = number> = Q.PsiPerFoot<M>;
/** The compressibility of liquids. */
export const PerBar: Unit<Q.PerBar> = /* @__PURE__ */ product(Compressibility, Bar, -12);
/** The compressibility of liquids. */
export type PerBar<M = number> = Q.PerBar<M>;
/** The compressibility of reservoir rock and fluids. */
export const PerPsi: Unit<Q.PerPsi> = /* @__PURE__ */ product(Compressibility, Psi, -12);
/** The compressibility of reservoir rock and fluids. */
export type PerPsi<M = number> = Q.PerPsi<M>;
/** About the activity of a gram of radium-226. */
export const Curie: Unit<Q.Curie> = /* @__PURE__ */ plain(Activity, "Ci|37e9|si");
/** About the activity of a gram of radium-226. */
export type Curie<M = number> = Q.Curie<M>;
/** The picocurie: 1e-12 curies. */
export const Picocurie: Unit<Q.Picocurie> = /* @__PURE__ */ withPrefix(Activity, "p", "1e-12", Curie);
/** The picocurie: 1e-12 curies. */
export type Picocurie<M = number> = Q.Picocurie<M>;
/** The nanocurie: 1e-9 curies. */
export const Nanocurie: Unit<Q.Nanocurie> = /* @__PURE__ */ withPrefix(Activity, "n", "1e-9", Curie);
/** The nanocurie: 1e-9 curies. */
export type Nanocurie<M = number> = Q.Nanocurie<M>;
/** The microcurie: 1e-6 curies. */
export const Microcurie: Unit<Q.Microcurie> = /* @__PURE__ */ withPrefix(Activity, "µ", "1e-6", Curie);
/** The microcurie: 1e-6 curies. */
export type Microcurie<M = number> = Q.Microcurie<M>;
/** The millicurie: 1e-3 curies. */
export const Millicurie: Unit<Q.Millicurie> = /* @__PURE__ */ withPrefix(Activity, "m", "1e-3", Curie);
/** The millicurie: 1e-3 curies. */
export type Millicurie<M = number> = Q.Millicurie<M>;
/** The kilocurie: 1e3 curies. */
export const Kilocurie: Unit<Q.Kilocurie> = /* @__PURE__ */ withPrefix(Activity, "k", "1e3", Curie);
/** The kilocurie: 1e3 curies. */
export type Kilocurie<M = number> = Q.Kilocurie<M>;
/** A million decays in a second. */
export const Rutherford: Unit<Q.Rutherford> = /* @__PURE__ */ plain(Activity, "Rd|1e6");
/** A million decays in a second. */
export type Rutherford<M = number> = Q.Rutherford<M>;
/** One decay in a minute. */
export const DisintegrationPerMinute: Unit<Q.DisintegrationPerMinute> = /* @__PURE__ */ plain(Activity, "dpm|1/60");
/** One decay in a minute. */
export type DisintegrationPerMinute<M = number> = Q.DisintegrationPerMinute<M>;
/** A detector's count rate. */
export const CountPerSecond: Unit<Q.CountPerSecond> = /* @__PURE__ */ plain(Rate, "cps|1");
/** A detector's count rate. */
export type CountPerSecond<M = number> = Q.CountPerSecond<M>;
/** A survey meter's count rate. */
export const CountPerMinute: Unit<Q.CountPerMinute> = /* @__PURE__ */ plain(Rate, "cpm|1/60");
/** A survey meter's count rate. */
export type CountPerMinute<M = number> = Q.CountPerMinute<M>;
/** A hundred ergs in a gram. The bare symbol is the radian unless a dose is expected. */
export const Rad: Unit<Q.Rad> = /* @__PURE__ */ plain(AbsorbedDose, "rad_dose|1/100");
/** A hundred ergs in a gram. The bare symbol is the radian unless a dose is expected. */
export type Rad<M = number> = Q.Rad<M>;
/** A hundredth of a sievert. */
export const Rem: Unit<Q.Rem> = /* @__PURE__ */ plain(EquivalentDose, "rem|1/100|si");
/** A hundredth of a sievert. */
export type Rem<M = number> = Q.Rem<M>;
/** The millirem: 1e-3 rems. */
export const Millirem: Unit<Q.Millirem> = /* @__PURE__ */ withPrefix(EquivalentDose, "m", "1e-3", Rem);
/** The millirem: 1e-3 rems. */
export type Millirem<M = number> = Q.Millirem<M>;
/** The older unit of exposure to X-rays and gamma rays. */
export const Roentgen: Unit<Q.Roentgen> = /* @__PURE__ */ plain(SpecificCharge, "R|129/5e5|si T:teraroentgen");
/** The older unit of exposure to X-rays and gamma rays. */
export type Roentgen<M = number> = Q.Roentgen<M>;
/** The milliroentgen: 1e-3 roentgens. */
export const Milliroentgen: Unit<Q.Milliroentgen> = /* @__PURE__ */ withPrefix(SpecificCharge, "m", "1e-3", Roentgen);
/** The milliroentgen: 1e-3 roentgens. */
export type Milliroentgen<M = number> = Q.Milliroentgen<M>;
/** The dose rate of radiotherapy. */
export const GrayPerMinute: Unit<Q.GrayPerMinute> = /* @__PURE__ */ product(AbsorbedDoseRate, Gray, 12, Minute, -12);
/** The dose rate of radiotherapy. */
export type GrayPerMinute<M = number> = Q.GrayPerMinute<M>;
/** The dose rate near a sealed source. */
export const GrayPerHour: Unit<Q.GrayPerHour> = /* @__PURE__ */ product(AbsorbedDoseRate, Gray, 12, Hour, -12);
/** The dose rate near a sealed source. */
export type GrayPerHour<M = number> = Q.GrayPerHour<M>;
/** The dose rate in an intense field. */
export const SievertPerHour: Unit<Q.SievertPerHour> = /* @__PURE__ */ product(EquivalentDoseRate, Sievert, 12, Hour, -12);
/** The dose rate in an intense field. */
export type SievertPerHour<M = number> = Q.SievertPerHour<M>;
/** The dose rate in a controlled area. */
export const MillisievertPerHour: Unit<Q.MillisievertPerHour> = /* @__PURE__ */ product(EquivalentDoseRate, Millisievert, 12, Hour, -12);
/** The dose rate in a controlled area. */
export type MillisievertPerHour<M = number> = Q.MillisievertPerHour<M>;
/** The reading of a survey meter. */
export const MicrosievertPerHour: Unit<Q.MicrosievertPerHour> = /* @__PURE__ */ product(EquivalentDoseRate, Microsievert, 12, Hour, -12);
/** The reading of a survey meter. */
export type MicrosievertPerHour<M = number> = Q.MicrosievertPerHour<M>;
/** The unit of annual dose limits. */
export const MillisievertPerYear: Unit<Q.MillisievertPerYear> = /* @__PURE__ */ product(EquivalentDoseRate, Millisievert, 12, Year, -12);
/** The unit of annual dose limits. */
export type MillisievertPerYear<M = number> = Q.MillisievertPerYear<M>;
/** The reading of a US survey meter. */
export const MilliremPerHour: Unit<Q.MilliremPerHour> = /* @__PURE__ */ product(EquivalentDoseRate, Millirem, 12, Hour, -12);
/** The reading of a US survey meter. */
export type MilliremPerHour<M = number> = Q.MilliremPerHour<M>;
/** The unit of clearance levels for materials. */
export const BecquerelPerGram: Unit<Q.BecquerelPerGram> = /* @__PURE__ */ product(SpecificActivity, Becquerel, 12, Gram, -12);
/** The unit of clearance levels for materials. */
export type BecquerelPerGram<M = number> = Q.BecquerelPerGram<M>;
/** The specific activity of an isotope. */
export const CuriePerGram: Unit<Q.CuriePerGram> = /* @__PURE__ */ product(SpecificActivity, Curie, 12, Gram, -12);
/** The specific activity of an isotope. */
export type CuriePerGram<M = number> = Q.CuriePerGram<M>;
/** The activity of drinking water. */
export const BecquerelPerLiter: Unit<Q.BecquerelPerLiter> = /* @__PURE__ */ product(ActivityConcentration, Becquerel, 12, Liter, -12);
/** The activity of drinking water. */
export type BecquerelPerLiter<M = number> = Q.BecquerelPerLiter<M>;
/** The US unit of radon in air. */
export const PicocuriePerLiter: Unit<Q.PicocuriePerLiter> = /* @__PURE__ */ product(ActivityConcentration, Picocurie, 12, Liter, -12);
/** The US unit of radon in air. */
export type PicocuriePerLiter<M = number> = Q.PicocuriePerLiter<M>;
/** One part in a hundred. */
export const Percent: Unit<Q.Percent> = /* @__PURE__ */ plain(Dimensionless, "%|1/100");
/** One part in a hundred. */
export type Percent<M = number> = Q.Percent<M>;
/** One part in a thousand. */
export const Permille: Unit<Q.Permille> = /* @__PURE__ */ plain(Dimensionless, "‰|1/1e3");
/** One part in a thousand. */
export type Permille<M = number> = Q.Permille<M>;
/** A hundredth of one percent. */
export const BasisPoint: Unit<Q.BasisPoint> = /* @__PURE__ */ plain(Dimensionless, "bp|1/1e4");
/** A hundredth of one percent. */
export type BasisPoint<M = number> = Q.BasisPoint<M>;
/** A thousandth of one percent, the unit of a reactor's reactivity. */
export const PercentMille: Unit<Q.PercentMille> = /* @__PURE__ */ plain(Dimensionless, "pcm|1/1e5");
/** A thousandth of one percent, the unit of a reactor's reactivity. */
export type PercentMille<M = number> = Q.PercentMille<M>;
/** One part in 10^6. */
export const PartPerMillion: Unit<Q.PartPerMillion> = /* @__PURE__ */ plain(Dimensionless, "ppm|1/1e6");
/** One part in 10^6. */
export type PartPerMillion<M = number> = Q.PartPerMillion<M>;
/** One part in 10^9. */
export const PartPerBillion: Unit<Q.PartPerBillion> = /* @__PURE__ */ plain(Dimensionless, "ppb|1/1e9");
/** One part in 10^9. */
export type PartPerBillion<M = number> = Q.PartPerBillion<M>;
/** One part in 10^12. */
export const PartPerTrillion: Unit<Q.PartPerTrillion> = /* @__PURE__ */ plain(Dimensionless, "pptr|1/1e12");
/** One part in 10^12. */
export type PartPerTrillion<M = number> = Q.PartPerTrillion<M>;
/** One part in 10^15. */
export const PartPerQuadrillion: Unit<Q.PartPerQuadrillion> = /* @__PURE__ */ plain(Dimensionless, "ppq|1/1e15");
/** One part in 10^15. */
export type PartPerQuadrillion<M = number> = Q.PartPerQuadrillion<M>;
/** A stretch of one part in a million. */
export const Microstrain: Unit<Q.Microstrain> = /* @__PURE__ */ plain(Dimensionless, "µε|1/1e6");
/** A stretch of one part in a million. */
export type Microstrain<M = number> = Q.Microstrain<M>;
/** One part of gold in 24 of alloy. */
export const Karat: Unit<Q.Karat> = /* @__PURE__ */ plain(Dimensionless, "karat|1/24");
/** One part of gold in 24 of alloy. */
export type Karat<M = number> = Q.Karat<M>;
/** A tenth of the sky, in reports of cloud cover. */
export const Tenth: Unit<Q.Tenth> = /* @__PURE__ */ plain(Dimensionless, "tenth|1/10");
/** A tenth of the sky, in reports of cloud cover. */
export type Tenth<M = number> = Q.Tenth<M>;
/** An eighth of the sky under cloud (WMO). */
export const Okta: Unit<Q.Okta> = /* @__PURE__ */ plain(Dimensionless, "okta|1/8");
/** An eighth of the sky under cloud (WMO). */
export type Okta<M = number> = Q.Okta<M>;
/** Twelve. */
export const Dozen: Unit<Q.Dozen> = /* @__PURE__ */ plain(Dimensionless, "doz|12");
/** Twelve. */
export type Dozen<M = number> = Q.Dozen<M>;
/** A dozen dozen. */
export const Gross: Unit<Q.Gross> = /* @__PURE__ */ plain(Dimensionless, "gross|144");
/** A dozen dozen. */
export type Gross<M = number> = Q.Gross<M>;
/** Gunter's chain. */
export const Chain: Unit<Q.Chain> = /* @__PURE__ */ plain(Length, "ch|12573/625");
/** Gunter's chain. */
export type Chain<M = number> = Q.Chain<M>;
/** A hundredth of Gunter's chain. */
export const Link: Unit<Q.Link> = /* @__PURE__ */ plain(Length, "li|12573/62500");
/** A hundredth of Gunter's chain. */
export type Link<M = number> = Q.Link<M>;
/** Sixteen and a half feet. */
export const Rod: Unit<Q.Rod> = /* @__PURE__ */ plain(Length, "rd|12573/2500");
/** Sixteen and a half feet. */
export type Rod<M = number> = Q.Rod<M>;
/** An eighth of a mile. */
export const Furlong: Unit<Q.Furlong> = /* @__PURE__ */ plain(Length, "fur|25146/125");
/** An eighth of a mile. */
export type Furlong<M = number> = Q.Furlong<M>;
/** The foot of the Mendenhall Order, 1893. */
export const SurveyFoot: Unit<Q.SurveyFoot> = /* @__PURE__ */ plain(Length, "ft_US|1200/3937");
/** The foot of the Mendenhall Order, 1893. */
export type SurveyFoot<M = number> = Q.SurveyFoot<M>;
/** Gunter's chain in survey feet. */
export const SurveyChain: Unit<Q.SurveyChain> = /* @__PURE__ */ plain(Length, "ch_US|79200/3937");
/** Gunter's chain in survey feet. */
export type SurveyChain<M = number> = Q.SurveyChain<M>;
/** A hundredth of the survey chain. */
export const SurveyLink: Unit<Q.SurveyLink> = /* @__PURE__ */ plain(Length, "li_US|792/3937");
/** A hundredth of the survey chain. */
export type SurveyLink<M = number> = Q.SurveyLink<M>;
/** A quarter of the survey chain. */
export const SurveyRod: Unit<Q.SurveyRod> = /* @__PURE__ */ plain(Length, "rd_US|19800/3937");
/** A quarter of the survey chain. */
export type SurveyRod<M = number> = Q.SurveyRod<M>;
/** The mile in survey feet. */
export const SurveyMile: Unit<Q.SurveyMile> = /* @__PURE__ */ plain(Length, "mi_US|6336e3/3937");
/** The mile in survey feet. */
export type SurveyMile<M = number> = Q.SurveyMile<M>;
/** A 160th of an acre. */
export const SquareRod: Unit<Q.SquareRod> = /* @__PURE__ */ product(Area, Rod, 24);
/** A 160th of an acre. */
export type SquareRod<M = number> = Q.SquareRod<M>;
/** The acre in survey feet. */
export const SurveyAcre: Unit<Q.SurveyAcre> = /* @__PURE__ */ plain(Area, "ac_US|627264e5/15499969");
/** The acre in survey feet. */
export type SurveyAcre<M = number> = Q.SurveyAcre<M>;
/** A square survey mile in the US Public Land Survey. */
export const Section: Unit<Q.Section> = /* @__PURE__ */ plain(Area, "section|40144896e6/15499969");
/** A square survey mile in the US Public Land Survey. */
export type Section<M = number> = Q.Section<M>;
/** Thirty-six sections. */
export const Township: Unit<Q.Township> = /* @__PURE__ */ plain(Area, "twp|1445216256e6/15499969");
/** Thirty-six sections. */
export type Township<M = number> = Q.Township<M>;
/** A point on the Fahrenheit scale, whose zero is 459.67 °R. */
export const Fahrenheit: Unit<Q.Fahrenheit> = /* @__PURE__ */ point(Temperature, "°F|45967/180", DeltaFahrenheit);
/** A point on the Fahrenheit scale, whose zero is 459.67 °R. */
export type Fahrenheit<M = number> = Q.Fahrenheit<M>;
/** Réaumur degrees counted from absolute zero. */
export const AbsoluteReaumur: Unit<Q.AbsoluteReaumur> = /* @__PURE__ */ plain(Temperature, "degRe_abs|5/4");
/** Réaumur degrees counted from absolute zero. */
export type AbsoluteReaumur<M = number> = Q.AbsoluteReaumur<M>;
/** A difference of one degree on the Réaumur scale. */
export const DeltaReaumur: Unit<Q.DeltaReaumur> = /* @__PURE__ */ difference(Temperature, "Δ°Ré", AbsoluteReaumur);
/** A difference of one degree on the Réaumur scale. */
export type DeltaReaumur<M = number> = Q.DeltaReaumur<M>;
/** A point on the scale that runs from 0 at freezing to 80 at boiling. */
export const Reaumur: Unit<Q.Reaumur> = /* @__PURE__ */ point(Temperature, "°Ré|5463/20", DeltaReaumur);
/** A point on the scale that runs from 0 at freezing to 80 at boiling. */
export type Reaumur<M = number> = Q.Reaumur<M>;
/** Seven days. */
export const Week: Unit<Q.Week> = /* @__PURE__ */ plain(Time, "wk|604800");
/** Seven days. */
export type Week<M = number> = Q.Week<M>;
/** Two weeks. */
export const Fortnight: Unit<Q.Fortnight> = /* @__PURE__ */ plain(Time, "fortnight|1209600");
/** Two weeks. */
export type Fortnight<M = number> = Q.Fortnight<M>;
/** A twelfth of a Julian year, not a calendar month. */
export const Month: Unit<Q.Month> = /* @__PURE__ */ plain(Time, "mo|2629800");
/** A twelfth of a Julian year, not a calendar month. */
export type Month<M = number> = Q.Month<M>;
/** The kiloyear: 1e3 years. */
export const Kiloyear: Unit<Q.Kiloyear> = /* @__PURE__ */ withPrefix(Time, "k", "1e3", Year);
/** The kiloyear: 1e3 years. */
export type Kiloyear<M = number> = Q.Kiloyear<M>;
/** The gigayear: 1e9 years. */
export const Gigayear: Unit<Q.Gigayear> = /* @__PURE__ */ withPrefix(Time, "G", "1e9", Year);
/** The gigayear: 1e9 years. */
export type Gigayear<M = number> = Q.Gigayear<M>;
/** A calendar year without a leap day. */
export const CommonYear: Unit<Q.CommonYear> = /* @__PURE__ */ plain(Time, "yr_common|31536e3");
/** A calendar year without a leap day. */
export type CommonYear<M = number> = Q.CommonYear<M>;
/** A calendar year with a leap day. */
export const LeapYear: Unit<Q.LeapYear> = /* @__PURE__ */ plain(Time, "yr_leap|31622400");
/** A calendar year with a leap day. */
export type LeapYear<M = number> = Q.LeapYear<M>;
/** The mean year of the Gregorian calendar. */
export const GregorianYear: Unit<Q.GregorianYear> = /* @__PURE__ */ plain(Time, "yr_greg|31556952");
/** The mean year of the Gregorian calendar. */
export type GregorianYear<M = number> = Q.GregorianYear<M>;
/** Ten Julian years. */
export const Decade: Unit<Q.Decade> = /* @__PURE__ */ plain(Time, "decade|315576e3");
/** Ten Julian years. */
export type Decade<M = number> = Q.Decade<M>;
/** A hundred Julian years (IAU). */
export const Century: Unit<Q.Century> = /* @__PURE__ */ plain(Time, "century|315576e4");
/** A hundred Julian years (IAU). */
export type Century<M = number> = Q.Century<M>;
/** A thousand Julian years. */
export const Millennium: Unit<Q.Millennium> = /* @__PURE__ */ plain(Time, "millennium|315576e5");
/** A thousand Julian years. */
export type Millennium<M = number> = Q.Millennium<M>;
/** One event in a minute. */
export const PerMinute: Unit<Q.PerMinute> = /* @__PURE__ */ product(Rate, Minute, -12);
/** One event in a minute. */
export type PerMinute<M = number> = Q.PerMinute<M>;
/** One event in an hour. */
export const PerHour: Unit<Q.PerHour> = /* @__PURE__ */ product(Rate, Hour, -12);
/** One event in an hour. */
export type PerHour<M = number> = Q.PerHour<M>;
/** One event in a day. */
export const PerDay: Unit<Q.PerDay> = /* @__PURE__ */ product(Rate, Day, -12);
/** One event in a day. */
export type PerDay<M = number> = Q.PerDay<M>;
/** One event in a Julian year. */
export const PerYear: Unit<Q.PerYear> = /* @__PURE__ */ product(Rate, Year, -12);
/** One event in a Julian year. */
export type PerYear<M = number> = Q.PerYear<M>;
/** One failure in a billion hours of operation (JEDEC). */
export const FailureInTime: Unit<Q.FailureInTime> = /* @__PURE__ */ plain(Rate, "FIT|1/36e11");
/** One failure in a billion hours of operation (JEDEC). */
export type FailureInTime<M = number> = Q.FailureInTime<M>;
/** The unit of pulse and of musical tempo. */
export const BeatPerMinute: Unit<Q.BeatPerMinute> = /* @__PURE__ */ plain(Frequency, "bpm|1/60");
/** The unit of pulse and of musical tempo. */
export type BeatPerMinute<M = number> = Q.BeatPerMinute<M>;
/** The rate of pictures in film and video. */
export const FramePerSecond: Unit<Q.FramePerSecond> = /* @__PURE__ */ plain(Frequency, "fps|1");
/** The rate of pictures in film and video. */
export type FramePerSecond<M = number> = Q.FramePerSecond<M>;
/** A 7000th of the pound, shared with the troy and apothecaries' systems. */
export const Grain: Unit<Q.Grain> = /* @__PURE__ */ plain(Mass, "gr|6479891/1e11");
/** A 7000th of the pound, shared with the troy and apothecaries' systems. */
export type Grain<M = number> = Q.Grain<M>;
/** A twentieth of the troy ounce. */
export const Pennyweight: Unit<Q.Pennyweight> = /* @__PURE__ */ plain(Mass, "dwt|19439673/125e8");
/** A twentieth of the troy ounce. */
export type Pennyweight<M = number> = Q.Pennyweight<M>;
/** The ounce of precious metals. */
export const TroyOunce: Unit<Q.TroyOunce> = /* @__PURE__ */ plain(Mass, "ozt|19439673/625e6");
/** The ounce of precious metals. */
export type TroyOunce<M = number> = Q.TroyOunce<M>;
/** Twelve troy ounces. */
export const TroyPound: Unit<Q.TroyPound> = /* @__PURE__ */ plain(Mass, "lbt|58319019/15625e4");
/** Twelve troy ounces. */
export type TroyPound<M = number> = Q.TroyPound<M>;
/** The apothecaries' scruple. */
export const Scruple: Unit<Q.Scruple> = /* @__PURE__ */ plain(Mass, "s_ap|6479891/5e9");
/** The apothecaries' scruple. */
export type Scruple<M = number> = Q.Scruple<M>;
/** Sixty grains. */
export const ApothecaryDram: Unit<Q.ApothecaryDram> = /* @__PURE__ */ plain(Mass, "dr_ap|19439673/5e9");
/** Sixty grains. */
export type ApothecaryDram<M = number> = Q.ApothecaryDram<M>;
/** The same mass as the troy ounce. */
export const ApothecaryOunce: Unit<Q.ApothecaryOunce> = /* @__PURE__ */ plain(Mass, "oz_ap|19439673/625e6");
/** The same mass as the troy ounce. */
export type ApothecaryOunce<M = number> = Q.ApothecaryOunce<M>;
/** The same mass as the troy pound. */
export const ApothecaryPound: Unit<Q.ApothecaryPound> = /* @__PURE__ */ plain(Mass, "lb_ap|58319019/15625e4");
/** The same mass as the troy pound. */
export type ApothecaryPound<M = number> = Q.ApothecaryPound<M>;
/** The South Asian unit of gold. */
export const Tola: Unit<Q.Tola> = /* @__PURE__ */ plain(Mass, "tola|58319019/5e9");
/** The South Asian unit of gold. */
export type Tola<M = number> = Q.Tola<M>;
/** The point of PostScript, PDF and CSS. */
export const Point: Unit<Q.Point> = /* @__PURE__ */ plain(Length, "point|127/36e4");
/** The point of PostScript, PDF and CSS. */
export type Point<M = number> = Q.Point<M>;
/** Twelve points. */
export const Pica: Unit<Q.Pica> = /* @__PURE__ */ plain(Length, "pica|127/3e4");
/** Twelve points. */
export type Pica<M = number> = Q.Pica<M>;
/** A twentieth of a point, used in word processors' files. */
export const Twip: Unit<Q.Twip> = /* @__PURE__ */ plain(Length, "twip|127/72e5");
/** A twentieth of a point, used in word processors' files. */
export type Twip<M = number> = Q.Twip<M>;
/** The point of TeX. */
export const TeXPoint: Unit<Q.TeXPoint> = /* @__PURE__ */ plain(Length, "pt_TeX|127/361350");
/** The point of TeX. */
export type TeXPoint<M = number> = Q.TeXPoint<M>;
/** Twelve TeX points. */
export const TeXPica: Unit<Q.TeXPica> = /* @__PURE__ */ plain(Length, "pc_TeX|254/60225");
/** Twelve TeX points. */
export type TeXPica<M = number> = Q.TeXPica<M>;
/** The smallest length in TeX. */
export const ScaledPoint: Unit<Q.ScaledPoint> = /* @__PURE__ */ plain(Length, "sp_TeX|127/23681433600");
/** The smallest length in TeX. */
export type ScaledPoint<M = number> = Q.ScaledPoint<M>;
/** The continental point, as TeX defines it. */
export const DidotPoint: Unit<Q.DidotPoint> = /* @__PURE__ */ plain(Length, "didot|78613/209040975");
/** The continental point, as TeX defines it. */
export type DidotPoint<M = number> = Q.DidotPoint<M>;
/** Twelve Didot points. */
export const Cicero: Unit<Q.Cicero> = /* @__PURE__ */ plain(Length, "cicero|314452/69680325");
/** Twelve Didot points. */
export type Cicero<M = number> = Q.Cicero<M>;
/** The reference pixel of CSS. */
export const CSSPixel: Unit<Q.CSSPixel> = /* @__PURE__ */ plain(Length, "px_css|127/48e4");
/** The reference pixel of CSS. */
export type CSSPixel<M = number> = Q.CSSPixel<M>;
/** The Q of Japanese typesetting and of CSS. */
export const QuarterMillimeter: Unit<Q.QuarterMillimeter> = /* @__PURE__ */ plain(Length, "Q_css|1/4e3");
/** The Q of Japanese typesetting and of CSS. */
export type QuarterMillimeter<M = number> = Q.QuarterMillimeter<M>;
/** The unit of drawings in Office Open XML (ECMA-376). */
export const EnglishMetricUnit: Unit<Q.EnglishMetricUnit> = /* @__PURE__ */ plain(Length, "EMU|1/36e6");
/** The unit of drawings in Office Open XML (ECMA-376). */
export type EnglishMetricUnit<M = number> = Q.EnglishMetricUnit<M>;
/** The resolution of a printer or a screen. */
export const DotPerInch: Unit<Q.DotPerInch> = /* @__PURE__ */ plain(Wavenumber, "dpi|5e3/127");
/** The resolution of a printer or a screen. */
export type DotPerInch<M = number> = Q.DotPerInch<M>;
/** The metric unit of resolution in CSS. */
export const DotPerCentimeter: Unit<Q.DotPerCentimeter> = /* @__PURE__ */ plain(Wavenumber, "dpcm|100");
/** The metric unit of resolution in CSS. */
export type DotPerCentimeter<M = number> = Q.DotPerCentimeter<M>;
/** A thousandth of an inch. */
export const Thou: Unit<Q.Thou> = /* @__PURE__ */ plain(Length, "thou|127/5e6");
/** A thousandth of an inch. */
export type Thou<M = number> = Q.Thou<M>;
/** A millionth of an inch, the unit of surface roughness. */
export const Microinch: Unit<Q.Microinch> = /* @__PURE__ */ plain(Length, "µin|127/5e9");
/** A millionth of an inch, the unit of surface roughness. */
export type Microinch<M = number> = Q.Microinch<M>;
/** Four inches, the unit of a horse's height. */
export const Hand: Unit<Q.Hand> = /* @__PURE__ */ plain(Length, "hand|127/1250");
/** Four inches, the unit of a horse's height. */
export type Hand<M = number> = Q.Hand<M>;
/** Three miles. */
export const League: Unit<Q.League> = /* @__PURE__ */ plain(Length, "league|603504/125");
/** Three miles. */
export type League<M = number> = Q.League<M>;
/** The height of one slot in an equipment rack (EIA-310). */
export const RackUnit: Unit<Q.RackUnit> = /* @__PURE__ */ plain(Length, "RU|889/2e4");
/** The height of one slot in an equipment rack (EIA-310). */
export type RackUnit<M = number> = Q.RackUnit<M>;
/** A square one inch on a side. */
export const SquareInch: Unit<Q.SquareInch> = /* @__PURE__ */ product(Area, Inch, 24);
/** A square one inch on a side. */
export type SquareInch<M = number> = Q.SquareInch<M>;
/** A square one yard on a side. */
export const SquareYard: Unit<Q.SquareYard> = /* @__PURE__ */ product(Area, Yard, 24);
/** A square one yard on a side. */
export type SquareYard<M = number> = Q.SquareYard<M>;
/** A square one mile on a side. */
export const SquareMile: Unit<Q.SquareMile> = /* @__PURE__ */ product(Area, Mile, 24);
/** A square one mile on a side. */
export type SquareMile<M = number> = Q.SquareMile<M>;
/** The area of a circle one thou across. */
export const CircularMil: Unit<Q.CircularMil> = /* @__PURE__ */ plain(Area, "cmil|16129/1e14 12");
/** The area of a circle one thou across. */
export type CircularMil<M = number> = Q.CircularMil<M>;
/** The unit of large wire sizes (National Electrical Code). */
export const Kcmil: Unit<Q.Kcmil> = /* @__PURE__ */ plain(Area, "kcmil|16129/1e11 12");
/** The unit of large wire sizes (National Electrical Code). */
export type Kcmil<M = number> = Q.Kcmil<M>;
/** The area of a circle one inch across. */
export const CircularInch: Unit<Q.CircularInch> = /* @__PURE__ */ plain(Area, "circ_in|16129/1e8 12");
/** The area of a circle one inch across. */
export type CircularInch<M = number> = Q.CircularInch<M>;
/** A cube one inch on a side. */
export const CubicInch: Unit<Q.CubicInch> = /* @__PURE__ */ product(Volume, Inch, 36);
/** A cube one inch on a side. */
export type CubicInch<M = number> = Q.CubicInch<M>;
/** A cube one foot on a side. */
export const CubicFoot: Unit<Q.CubicFoot> = /* @__PURE__ */ product(Volume, Foot, 36);
/** A cube one foot on a side. */
export type CubicFoot<M = number> = Q.CubicFoot<M>;
/** A cube one yard on a side. */
export const CubicYard: Unit<Q.CubicYard> = /* @__PURE__ */ product(Volume, Yard, 36);
/** A cube one yard on a side. */
export type CubicYard<M = number> = Q.CubicYard<M>;
/** A cube one mile on a side. */
export const CubicMile: Unit<Q.CubicMile> = /* @__PURE__ */ product(Volume, Mile, 36);
/** A cube one mile on a side. */
export type CubicMile<M = number> = Q.CubicMile<M>;
/** A quarter of the US pint. */
export const Gill: Unit<Q.Gill> = /* @__PURE__ */ plain(Volume, "gi|473176473/4e12");
/** A quarter of the US pint. */
export type Gill<M = number> = Q.Gill<M>;
/** An eighth of the US fluid ounce. */
export const FluidDram: Unit<Q.FluidDram> = /* @__PURE__ */ plain(Volume, "fl_dr|473176473/128e12");
/** An eighth of the US fluid ounce. */
export type FluidDram<M = number> = Q.FluidDram<M>;
/** A sixtieth of the US fluid dram. */
export const Minim: Unit<Q.Minim> = /* @__PURE__ */ plain(Volume, "minim|157725491/256e13");
/** A sixtieth of the US fluid dram. */
export type Minim<M = number> = Q.Minim<M>;
/** A fifth of the US gallon, the former bottle of spirits. */
export const Fifth: Unit<Q.Fifth> = /* @__PURE__ */ plain(Volume, "fifth|473176473/625e9");
/** A fifth of the US gallon, the former bottle of spirits. */
export type Fifth<M = number> = Q.Fifth<M>;
/** Half a hogshead. */
export const LiquidBarrel: Unit<Q.LiquidBarrel> = /* @__PURE__ */ plain(Volume, "bbl_liq|29810117799/25e10");
/** Half a hogshead. */
export type LiquidBarrel<M = number> = Q.LiquidBarrel<M>;
/** The barrel on which US beer is taxed. */
export const BeerBarrel: Unit<Q.BeerBarrel> = /* @__PURE__ */ plain(Volume, "bbl_beer|14668470663/125e9");
/** The barrel on which US beer is taxed. */
export type BeerBarrel<M = number> = Q.BeerBarrel<M>;
/** The US wine hogshead. */
export const Hogshead: Unit<Q.Hogshead> = /* @__PURE__ */ plain(Volume, "hhd|29810117799/125e9");
/** The US wine hogshead. */
export type Hogshead<M = number> = Q.Hogshead<M>;
/** The Winchester bushel. */
export const Bushel: Unit<Q.Bushel> = /* @__PURE__ */ plain(Volume, "bu|220244188543/625e10");
/** The Winchester bushel. */
export type Bushel<M = number> = Q.Bushel<M>;
/** A quarter of the US bushel. */
export const Peck: Unit<Q.Peck> = /* @__PURE__ */ plain(Volume, "pk|220244188543/25e12");
/** A quarter of the US bushel. */
export type Peck<M = number> = Q.Peck<M>;
/** An eighth of the US bushel. */
export const DryGallon: Unit<Q.DryGallon> = /* @__PURE__ */ plain(Volume, "gal_dry|220244188543/5e13");
/** An eighth of the US bushel. */
export type DryGallon<M = number> = Q.DryGallon<M>;
/** An eighth of the US peck. */
export const DryQuart: Unit<Q.DryQuart> = /* @__PURE__ */ plain(Volume, "qt_dry|220244188543/2e14");
/** An eighth of the US peck. */
export type DryQuart<M = number> = Q.DryQuart<M>;
/** Half of the US dry quart. */
export const DryPint: Unit<Q.DryPint> = /* @__PURE__ */ plain(Volume, "pt_dry|220244188543/4e14");
/** Half of the US dry quart. */
export type DryPint<M = number> = Q.DryPint<M>;
/** The US barrel for fruit and vegetables. */
export const DryBarrel: Unit<Q.DryBarrel> = /* @__PURE__ */ plain(Volume, "bbl_dry|903336903/78125e5");
/** The US barrel for fruit and vegetables. */
export type DryBarrel<M = number> = Q.DryBarrel<M>;
/** A square foot of lumber one inch thick. */
export const BoardFoot: Unit<Q.BoardFoot> = /* @__PURE__ */ plain(Volume, "fbm|18435447/78125e5");
/** A square foot of lumber one inch thick. */
export type BoardFoot<M = number> = Q.BoardFoot<M>;
/** A stack of firewood 4 by 4 by 8 feet. */
export const Cord: Unit<Q.Cord> = /* @__PURE__ */ plain(Volume, "cord|884901456/244140625");
/** A stack of firewood 4 by 4 by 8 feet. */
export type Cord<M = number> = Q.Cord<M>;
/** An acre of water one foot deep. */
export const AcreFoot: Unit<Q.AcreFoot> = /* @__PURE__ */ plain(Volume, "ac_ft|60228605349/48828125");
/** An acre of water one foot deep. */
export type AcreFoot<M = number> = Q.AcreFoot<M>;
/** An acre of water one inch deep. */
export const AcreInch: Unit<Q.AcreInch> = /* @__PURE__ */ plain(Volume, "ac_in|20076201783/195312500");
/** An acre of water one inch deep. */
export type AcreInch<M = number> = Q.AcreInch<M>;
/** The unit of US water and gas bills. */
export const HundredCubicFeet: Unit<Q.HundredCubicFeet> = /* @__PURE__ */ plain(Volume, "ccf|55306341/19531250");
/** The unit of US water and gas bills. */
export type HundredCubicFeet<M = number> = Q.HundredCubicFeet<M>;
/** The unit of the US natural gas trade; its M is the Roman thousand. */
export const ThousandCubicFeet: Unit<Q.ThousandCubicFeet> = /* @__PURE__ */ plain(Volume, "Mcf|55306341/1953125");
/** The unit of the US natural gas trade; its M is the Roman thousand. */
export type ThousandCubicFeet<M = number> = Q.ThousandCubicFeet<M>;
/** The unit of US tables of steel sections. */
export const InchToTheFourth: Unit<Q.InchToTheFourth> = /* @__PURE__ */ product(SecondMomentOfArea, Inch, 48);
/** The unit of US tables of steel sections. */
export type InchToTheFourth<M = number> = Q.InchToTheFourth<M>;
/** A sixteenth of the pound. */
export const Ounce: Unit<Q.Ounce> = /* @__PURE__ */ plain(Mass, "oz|45359237/16e8");
/** A sixteenth of the pound. */
export type Ounce<M = number> = Q.Ounce<M>;
/** A sixteenth of the ounce. */
export const Dram: Unit<Q.Dram> = /* @__PURE__ */ plain(Mass, "dr|45359237/256e8");
/** A sixteenth of the ounce. */
export type Dram<M = number> = Q.Dram<M>;
/** The short hundredweight. */
export const Hundredweight: Unit<Q.Hundredweight> = /* @__PURE__ */ plain(Mass, "cwt|45359237/1e6");
/** The short hundredweight. */
export type Hundredweight<M = number> = Q.Hundredweight<M>;
/** The short ton. */
export const Ton: Unit<Q.Ton> = /* @__PURE__ */ plain(Mass, "ton|45359237/5e4");
/** The short ton. */
export type Ton<M = number> = Q.Ton<M>;
/** The mass that a pound-force accelerates at one foot per second squared. */
export const Slug: Unit<Q.Slug> = /* @__PURE__ */ plain(Mass, "slug|8896443230521/6096e8");
/** The mass that a pound-force accelerates at one foot per second squared. */
export type Slug<M = number> = Q.Slug<M>;
/** The mass that a pound-force accelerates at one inch per second squared. */
export const Slinch: Unit<Q.Slinch> = /* @__PURE__ */ plain(Mass, "slinch|8896443230521/508e8");
/** The mass that a pound-force accelerates at one inch per second squared. */
export type Slinch<M = number> = Q.Slinch<M>;
/** The unit of road speed in the US and the UK. */
export const MilePerHour: Unit<Q.MilePerHour> = /* @__PURE__ */ abbreviation(Velocity, "mph", Mile, 12, Hour, -12);
/** The unit of road speed in the US and the UK. */
export type MilePerHour<M = number> = Q.MilePerHour<M>;
/** A mile in a second. */
export const MilePerSecond: Unit<Q.MilePerSecond> = /* @__PURE__ */ product(Velocity, Mile, 12, Second, -12);
/** A mile in a second. */
export type MilePerSecond<M = number> = Q.MilePerSecond<M>;
/** The foot-pound-second unit of velocity. */
export const FootPerSecond: Unit<Q.FootPerSecond> = /* @__PURE__ */ product(Velocity, Foot, 12, Second, -12);
/** The foot-pound-second unit of velocity. */
export type FootPerSecond<M = number> = Q.FootPerSecond<M>;
/** The unit of climb rate and of air speed in ducts. */
export const FootPerMinute: Unit<Q.FootPerMinute> = /* @__PURE__ */ abbreviation(Velocity, "fpm", Foot, 12, Minute, -12);
/** The unit of climb rate and of air speed in ducts. */
export type FootPerMinute<M = number> = Q.FootPerMinute<M>;
/** The unit of tape speed and vibration velocity. */
export const InchPerSecond: Unit<Q.InchPerSecond> = /* @__PURE__ */ abbreviation(Velocity, "ips", Inch, 12, Second, -12);
/** The unit of tape speed and vibration velocity. */
export type InchPerSecond<M = number> = Q.InchPerSecond<M>;
/** The unit of a machine tool's feed rate. */
export const InchPerMinute: Unit<Q.InchPerMinute> = /* @__PURE__ */ abbreviation(Velocity, "ipm", Inch, 12, Minute, -12);
/** The unit of a machine tool's feed rate. */
export type InchPerMinute<M = number> = Q.InchPerMinute<M>;
/** The unit of rainfall intensity. */
export const InchPerHour: Unit<Q.InchPerHour> = /* @__PURE__ */ product(Velocity, Inch, 12, Hour, -12);
/** The unit of rainfall intensity. */
export type InchPerHour<M = number> = Q.InchPerHour<M>;
/** A runner's pace over a mile. */
export const MinutePerMile: Unit<Q.MinutePerMile> = /* @__PURE__ */ product(Pace, Minute, 12, Mile, -12);
/** A runner's pace over a mile. */
export type MinutePerMile<M = number> = Q.MinutePerMile<M>;
/** The slowness of sound in a well log. */
export const MicrosecondPerFoot: Unit<Q.MicrosecondPerFoot> = /* @__PURE__ */ product(Pace, Microsecond, 12, Foot, -12);
/** The slowness of sound in a well log. */
export type MicrosecondPerFoot<M = number> = Q.MicrosecondPerFoot<M>;
/** The foot-pound-second unit of acceleration. */
export const FootPerSecondSquared: Unit<Q.FootPerSecondSquared> = /* @__PURE__ */ product(Acceleration, Foot, 12, Second, -24);
/** The foot-pound-second unit of acceleration. */
export type FootPerSecondSquared<M = number> = Q.FootPerSecondSquared<M>;
/** The inch-pound-second unit of acceleration. */
export const InchPerSecondSquared: Unit<Q.InchPerSecondSquared> = /* @__PURE__ */ product(Acceleration, Inch, 12, Second, -24);
/** The inch-pound-second unit of acceleration. */
export type InchPerSecondSquared<M = number> = Q.InchPerSecondSquared<M>;
/** The unit of a vehicle's acceleration. */
export const MilePerHourPerSecond: Unit<Q.MilePerHourPerSecond> = /* @__PURE__ */ product(Acceleration, Mile, 12, Hour, -12, Second, -12);
/** The unit of a vehicle's acceleration. */
export type MilePerHourPerSecond<M = number> = Q.MilePerHourPerSecond<M>;
/** The foot-pound-second unit of jerk. */
export const FootPerSecondCubed: Unit<Q.FootPerSecondCubed> = /* @__PURE__ */ product(Jerk, Foot, 12, Second, -36);
/** The foot-pound-second unit of jerk. */
export type FootPerSecondCubed<M = number> = Q.FootPerSecondCubed<M>;
/** The weight of an ounce under standard gravity. */
export const OunceForce: Unit<Q.OunceForce> = /* @__PURE__ */ plain(Force, "ozf|8896443230521/32e12");
/** The weight of an ounce under standard gravity. */
export type OunceForce<M = number> = Q.OunceForce<M>;
/** The weight of a short ton under standard gravity. */
export const TonForce: Unit<Q.TonForce> = /* @__PURE__ */ plain(Force, "tonf|8896443230521/1e9");
/** The weight of a short ton under standard gravity. */
export type TonForce<M = number> = Q.TonForce<M>;
/** The force that accelerates a pound at one foot per second squared. */
export const Poundal: Unit<Q.Poundal> = /* @__PURE__ */ plain(Force, "pdl|17281869297/125e9");
/** The force that accelerates a pound at one foot per second squared. */
export type Poundal<M = number> = Q.Poundal<M>;
/** The work of a pound-force over a foot; the torque is PoundFoot. */
export const FootPound: Unit<Q.FootPound> = /* @__PURE__ */ plain(Energy, "ft_lbf|3389544870828501/25e14");
/** The work of a pound-force over a foot; the torque is PoundFoot. */
export type FootPound<M = number> = Q.FootPound<M>;
/** The work of a poundal over a foot. */
export const FootPoundal: Unit<Q.FootPoundal> = /* @__PURE__ */ product(Energy, Foot, 12, Poundal, 12);
/** The work of a poundal over a foot. */
export type FootPoundal<M = number> = Q.FootPoundal<M>;
/** A pound-force on an arm of one foot; the energy is FootPound. */
export const PoundFoot: Unit<Q.PoundFoot> = /* @__PURE__ */ abbreviation(Torque, "lbf_ft", PoundForce, 12, Foot, 12);
/** A pound-force on an arm of one foot; the energy is FootPound. */
export type PoundFoot<M = number> = Q.PoundFoot<M>;
/** A pound-force on an arm of one inch. */
export const PoundInch: Unit<Q.PoundInch> = /* @__PURE__ */ abbreviation(Torque, "lbf_in", PoundForce, 12, Inch, 12);
/** A pound-force on an arm of one inch. */
export type PoundInch<M = number> = Q.PoundInch<M>;
/** An ounce-force on an arm of one inch. */
export const OunceInch: Unit<Q.OunceInch> = /* @__PURE__ */ abbreviation(Torque, "ozf_in", OunceForce, 12, Inch, 12);
/** An ounce-force on an arm of one inch. */
export type OunceInch<M = number> = Q.OunceInch<M>;
/** The unit of bending moments in structures. */
export const KipFoot: Unit<Q.KipFoot> = /* @__PURE__ */ product(Torque, Kip, 12, Foot, 12);
/** The unit of bending moments in structures. */
export type KipFoot<M = number> = Q.KipFoot<M>;
/** The rating of electric motors. */
export const ElectricalHorsepower: Unit<Q.ElectricalHorsepower> = /* @__PURE__ */ plain(Power, "hp_E|746");
/** The rating of electric motors. */
export type ElectricalHorsepower<M = number> = Q.ElectricalHorsepower<M>;
/** The foot-pound-second unit of power. */
export const FootPoundPerSecond: Unit<Q.FootPoundPerSecond> = /* @__PURE__ */ product(Power, Foot, 12, PoundForce, 12, Second, -12);
/** The foot-pound-second unit of power. */
export type FootPoundPerSecond<M = number> = Q.FootPoundPerSecond<M>;
/** The total impulse of a rocket motor. */
export const PoundForceSecond: Unit<Q.PoundForceSecond> = /* @__PURE__ */ product(Impulse, PoundForce, 12, Second, 12);
/** The total impulse of a rocket motor. */
export type PoundForceSecond<M = number> = Q.PoundForceSecond<M>;
/** The inertia of a rotor. */
export const PoundSquareFoot: Unit<Q.PoundSquareFoot> = /* @__PURE__ */ product(MomentOfInertia, Pound, 12, Foot, 24);
/** The inertia of a rotor. */
export type PoundSquareFoot<M = number> = Q.PoundSquareFoot<M>;
/** The inertia of a small rotor. */
export const PoundSquareInch: Unit<Q.PoundSquareInch> = /* @__PURE__ */ product(MomentOfInertia, Pound, 12, Inch, 24);
/** The inertia of a small rotor. */
export type PoundSquareInch<M = number> = Q.PoundSquareInch<M>;
/** The inertia of an aircraft. */
export const SlugSquareFoot: Unit<Q.SlugSquareFoot> = /* @__PURE__ */ product(MomentOfInertia, Slug, 12, Foot, 24);
/** The inertia of an aircraft. */
export type SlugSquareFoot<M = number> = Q.SlugSquareFoot<M>;
/** The unit of a spring's rate. */
export const PoundForcePerInch: Unit<Q.PoundForcePerInch> = /* @__PURE__ */ product(Stiffness, PoundForce, 12, Inch, -12);
/** The unit of a spring's rate. */
export type PoundForcePerInch<M = number> = Q.PoundForcePerInch<M>;
/** The unit of line loads on beams. */
export const PoundForcePerFoot: Unit<Q.PoundForcePerFoot> = /* @__PURE__ */ abbreviation(Stiffness, "plf", PoundForce, 12, Foot, -12);
/** The unit of line loads on beams. */
export type PoundForcePerFoot<M = number> = Q.PoundForcePerFoot<M>;
/** The unit weight of soil and concrete. */
export const PoundForcePerCubicFoot: Unit<Q.PoundForcePerCubicFoot> = /* @__PURE__ */ product(SpecificWeight, PoundForce, 12, Foot, -36);
/** The unit weight of soil and concrete. */
export type PoundForcePerCubicFoot<M = number> = Q.PoundForcePerCubicFoot<M>;
/** The customary unit of fracture toughness. */
export const KsiRootInch: Unit<Q.KsiRootInch> = /* @__PURE__ */ product(FractureToughness, Ksi, 12, Inch, 6);
/** The customary unit of fracture toughness. */
export type KsiRootInch<M = number> = Q.KsiRootInch<M>;
/** The customary unit of density. */
export const PoundPerCubicFoot: Unit<Q.PoundPerCubicFoot> = /* @__PURE__ */ product(Density, Pound, 12, Foot, -36);
/** The customary unit of density. */
export type PoundPerCubicFoot<M = number> = Q.PoundPerCubicFoot<M>;
/** The density of metals. */
export const PoundPerCubicInch: Unit<Q.PoundPerCubicInch> = /* @__PURE__ */ product(Density, Pound, 12, Inch, -36);
/** The density of metals. */
export type PoundPerCubicInch<M = number> = Q.PoundPerCubicInch<M>;
/** The proportions of a concrete mix. */
export const PoundPerCubicYard: Unit<Q.PoundPerCubicYard> = /* @__PURE__ */ product(Density, Pound, 12, Yard, -36);
/** The proportions of a concrete mix. */
export type PoundPerCubicYard<M = number> = Q.PoundPerCubicYard<M>;
/** The density of fuel and drilling mud. */
export const PoundPerGallon: Unit<Q.PoundPerGallon> = /* @__PURE__ */ abbreviation(Density, "ppg", Pound, 12, Gallon, -12);
/** The density of fuel and drilling mud. */
export type PoundPerGallon<M = number> = Q.PoundPerGallon<M>;
/** The density of air in aeronautics. */
export const SlugPerCubicFoot: Unit<Q.SlugPerCubicFoot> = /* @__PURE__ */ product(Density, Slug, 12, Foot, -36);
/** The density of air in aeronautics. */
export type SlugPerCubicFoot<M = number> = Q.SlugPerCubicFoot<M>;
/** The hardness of water. */
export const GrainPerGallon: Unit<Q.GrainPerGallon> = /* @__PURE__ */ abbreviation(Density, "gpg", Grain, 12, Gallon, -12);
/** The hardness of water. */
export type GrainPerGallon<M = number> = Q.GrainPerGallon<M>;
/** The weight of cloth. */
export const OuncePerSquareYard: Unit<Q.OuncePerSquareYard> = /* @__PURE__ */ product(AreaDensity, Ounce, 12, Yard, -24);
/** The weight of cloth. */
export type OuncePerSquareYard<M = number> = Q.OuncePerSquareYard<M>;
/** The weight of copper on a circuit board. */
export const OuncePerSquareFoot: Unit<Q.OuncePerSquareFoot> = /* @__PURE__ */ product(AreaDensity, Ounce, 12, Foot, -24);
/** The weight of copper on a circuit board. */
export type OuncePerSquareFoot<M = number> = Q.OuncePerSquareFoot<M>;
/** The rate at which seed or fertilizer is spread. */
export const PoundPerAcre: Unit<Q.PoundPerAcre> = /* @__PURE__ */ product(AreaDensity, Pound, 12, Acre, -12);
/** The rate at which seed or fertilizer is spread. */
export type PoundPerAcre<M = number> = Q.PoundPerAcre<M>;
/** The weight of pipe and steel sections. */
export const PoundPerFoot: Unit<Q.PoundPerFoot> = /* @__PURE__ */ product(LinearDensity, Pound, 12, Foot, -12);
/** The weight of pipe and steel sections. */
export type PoundPerFoot<M = number> = Q.PoundPerFoot<M>;
/** The weight of rail. */
export const PoundPerYard: Unit<Q.PoundPerYard> = /* @__PURE__ */ product(LinearDensity, Pound, 12, Yard, -12);
/** The weight of rail. */
export type PoundPerYard<M = number> = Q.PoundPerYard<M>;
/** The unit of US steam tables. */
export const CubicFootPerPound: Unit<Q.CubicFootPerPound> = /* @__PURE__ */ product(SpecificVolume, Foot, 36, Pound, -12);
/** The unit of US steam tables. */
export type CubicFootPerPound<M = number> = Q.CubicFootPerPound<M>;
/** Distance driven on a US gallon of fuel. */
export const MilePerGallon: Unit<Q.MilePerGallon> = /* @__PURE__ */ abbreviation(FuelEconomy, "mpg", Mile, 12, Gallon, -12);
/** Distance driven on a US gallon of fuel. */
export type MilePerGallon<M = number> = Q.MilePerGallon<M>;
/** Fuel used over a mile. */
export const GallonPerMile: Unit<Q.GallonPerMile> = /* @__PURE__ */ product(FuelConsumption, Gallon, 12, Mile, -12);
/** Fuel used over a mile. */
export type GallonPerMile<M = number> = Q.GallonPerMile<M>;
