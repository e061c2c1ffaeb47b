// Generated from catalogue/ by `npm run generate`. Do not edit.
import type { Dimension, Unit } from "../../../types/branded-unit.js";
import type * as B from "../../../types/generated/branded.js";
import type { BrandedTypes } from "../../../types/generated/branded-tables.js";
import { coherent, level, point, scaled } from "../define.js";

/** A pure number. */
export const Dimensionless: Dimension<B.Dimensionless> = { name: "dimensionless" };
/** A pure number. */
export type Dimensionless = B.Dimensionless;
/** Extent in space. */
export const Length: Dimension<B.Length> = { name: "length" };
/** Extent in space. */
export type Length = B.Length;
/** A body's resistance to acceleration. */
export const Mass: Dimension<B.Mass> = { name: "mass" };
/** A body's resistance to acceleration. */
export type Mass = B.Mass;
/** The span between two events. */
export const Time: Dimension<B.Time> = { name: "time" };
/** The span between two events. */
export type Time = B.Time;
/** Charge passing in a unit of time. */
export const Current: Dimension<B.Current> = { name: "current" };
/** Charge passing in a unit of time. */
export type Current = B.Current;
/** Hotness, counted from absolute zero. */
export const Temperature: Dimension<B.Temperature> = { name: "temperature" };
/** Hotness, counted from absolute zero. */
export type Temperature = B.Temperature;
/** A count of atoms, molecules or other entities. */
export const Amount: Dimension<B.Amount> = { name: "amount of substance" };
/** A count of atoms, molecules or other entities. */
export type Amount = B.Amount;
/** Visible light sent into a unit of solid angle. */
export const LuminousIntensity: Dimension<B.LuminousIntensity> = { name: "luminous intensity" };
/** Visible light sent into a unit of solid angle. */
export type LuminousIntensity = B.LuminousIntensity;
/** The turn between two directions. */
export const Angle: Dimension<B.Angle> = { name: "angle" };
/** The turn between two directions. */
export type Angle = B.Angle;
/** An amount of data. */
export const Information: Dimension<B.Information> = { name: "information" };
/** An amount of data. */
export type Information = B.Information;
/** The logarithm of a ratio of two like quantities. */
export const Gain: Dimension<B.Gain> = { name: "gain" };
/** The logarithm of a ratio of two like quantities. */
export type Gain = B.Gain;
/** Extent of a surface. */
export const Area: Dimension<B.Area> = { name: "area" };
/** Extent of a surface. */
export type Area = B.Area;
/** Extent of a solid. */
export const Volume: Dimension<B.Volume> = { name: "volume" };
/** Extent of a solid. */
export type Volume = B.Volume;
/** How a cross section's area is spread about an axis. */
export const SecondMomentOfArea: Dimension<B.SecondMomentOfArea> = { name: "second moment of area" };
/** How a cross section's area is spread about an axis. */
export type SecondMomentOfArea = B.SecondMomentOfArea;
/** Cycles or other counts in a unit of length. */
export const Wavenumber: Dimension<B.Wavenumber> = { name: "wavenumber" };
/** Cycles or other counts in a unit of length. */
export type Wavenumber = B.Wavenumber;
/** The reciprocal of a focal length. */
export const OpticalPower: Dimension<B.OpticalPower> = { name: "optical power" };
/** The reciprocal of a focal length. */
export type OpticalPower = B.OpticalPower;
/** A count in a unit of area. */
export const AreaNumberDensity: Dimension<B.AreaNumberDensity> = { name: "area number density" };
/** A count in a unit of area. */
export type AreaNumberDensity = B.AreaNumberDensity;
/** A count in a unit of volume. */
export const NumberDensity: Dimension<B.NumberDensity> = { name: "number density" };
/** A count in a unit of volume. */
export type NumberDensity = B.NumberDensity;
/** The opening of a cone of directions. */
export const SolidAngle: Dimension<B.SolidAngle> = { name: "solid angle" };
/** The opening of a cone of directions. */
export type SolidAngle = B.SolidAngle;
/** A count of anything in a unit of time. */
export const Rate: Dimension<B.Rate> = { name: "rate" };
/** A count of anything in a unit of time. */
export type Rate = B.Rate;
/** Cycles in a unit of time. */
export const Frequency: Dimension<B.Frequency> = { name: "frequency" };
/** Cycles in a unit of time. */
export type Frequency = B.Frequency;
/** Nuclear decays in a unit of time. */
export const Activity: Dimension<B.Activity> = { name: "activity" };
/** Nuclear decays in a unit of time. */
export type Activity = B.Activity;
/** Change of frequency in a unit of time. */
export const FrequencyDrift: Dimension<B.FrequencyDrift> = { name: "frequency drift" };
/** Change of frequency in a unit of time. */
export type FrequencyDrift = B.FrequencyDrift;
/** Distance covered in a unit of time. */
export const Velocity: Dimension<B.Velocity> = { name: "velocity" };
/** Distance covered in a unit of time. */
export type Velocity = B.Velocity;
/** Change of velocity in a unit of time. */
export const Acceleration: Dimension<B.Acceleration> = { name: "acceleration" };
/** Change of velocity in a unit of time. */
export type Acceleration = B.Acceleration;
/** Change of acceleration in a unit of time. */
export const Jerk: Dimension<B.Jerk> = { name: "jerk" };
/** Change of acceleration in a unit of time. */
export type Jerk = B.Jerk;
/** Time taken over a unit of distance. */
export const Pace: Dimension<B.Pace> = { name: "pace" };
/** Time taken over a unit of distance. */
export type Pace = B.Pace;
/** Angle turned in a unit of time. */
export const AngularVelocity: Dimension<B.AngularVelocity> = { name: "angular velocity" };
/** Angle turned in a unit of time. */
export type AngularVelocity = B.AngularVelocity;
/** Change of angular velocity in a unit of time. */
export const AngularAcceleration: Dimension<B.AngularAcceleration> = { name: "angular acceleration" };
/** Change of angular velocity in a unit of time. */
export type AngularAcceleration = B.AngularAcceleration;
/** Phase or direction gained in a unit of length. */
export const AngularWavenumber: Dimension<B.AngularWavenumber> = { name: "angular wavenumber" };
/** Phase or direction gained in a unit of length. */
export type AngularWavenumber = B.AngularWavenumber;
/** What changes a body's momentum. */
export const Force: Dimension<B.Force> = { name: "force" };
/** What changes a body's momentum. */
export type Force = B.Force;
/** The capacity to do work. */
export const Energy: Dimension<B.Energy> = { name: "energy" };
/** The capacity to do work. */
export type Energy = B.Energy;
/** The turning effect of a force about an axis. */
export const Torque: Dimension<B.Torque> = { name: "torque" };
/** The turning effect of a force about an axis. */
export type Torque = B.Torque;
/** Energy transferred in a unit of time. */
export const Power: Dimension<B.Power> = { name: "power" };
/** Energy transferred in a unit of time. */
export type Power = B.Power;
/** Force pressing on a unit of area. */
export const Pressure: Dimension<B.Pressure> = { name: "pressure" };
/** Force pressing on a unit of area. */
export type Pressure = B.Pressure;
/** Internal force across a unit of area of a material. */
export const Stress: Dimension<B.Stress> = { name: "stress" };
/** Internal force across a unit of area of a material. */
export type Stress = B.Stress;
/** Energy held in a unit of volume. */
export const EnergyDensity: Dimension<B.EnergyDensity> = { name: "energy density" };
/** Energy held in a unit of volume. */
export type EnergyDensity = B.EnergyDensity;
/** Mass in a unit of volume. */
export const Density: Dimension<B.Density> = { name: "density" };
/** Mass in a unit of volume. */
export type Density = B.Density;
/** Mass on a unit of area. */
export const AreaDensity: Dimension<B.AreaDensity> = { name: "area density" };
/** Mass on a unit of area. */
export type AreaDensity = B.AreaDensity;
/** Mass in a unit of length. */
export const LinearDensity: Dimension<B.LinearDensity> = { name: "linear density" };
/** Mass in a unit of length. */
export type LinearDensity = B.LinearDensity;
/** Volume taken up by a unit of mass. */
export const SpecificVolume: Dimension<B.SpecificVolume> = { name: "specific volume" };
/** Volume taken up by a unit of mass. */
export type SpecificVolume = B.SpecificVolume;
/** Surface or cross section for a unit of mass. */
export const SpecificArea: Dimension<B.SpecificArea> = { name: "specific area" };
/** Surface or cross section for a unit of mass. */
export type SpecificArea = B.SpecificArea;
/** Force on a unit of volume. */
export const SpecificWeight: Dimension<B.SpecificWeight> = { name: "specific weight" };
/** Force on a unit of volume. */
export type SpecificWeight = B.SpecificWeight;
/** Change of pressure in a unit of length. */
export const PressureGradient: Dimension<B.PressureGradient> = { name: "pressure gradient" };
/** Change of pressure in a unit of length. */
export type PressureGradient = B.PressureGradient;
/** Mass times velocity. */
export const Momentum: Dimension<B.Momentum> = { name: "momentum" };
/** Mass times velocity. */
export type Momentum = B.Momentum;
/** Force accumulated over time. */
export const Impulse: Dimension<B.Impulse> = { name: "impulse" };
/** Force accumulated over time. */
export type Impulse = B.Impulse;
/** The moment of momentum about an axis. */
export const AngularMomentum: Dimension<B.AngularMomentum> = { name: "angular momentum" };
/** The moment of momentum about an axis. */
export type AngularMomentum = B.AngularMomentum;
/** Energy accumulated over time. */
export const Action: Dimension<B.Action> = { name: "action" };
/** Energy accumulated over time. */
export type Action = B.Action;
/** A body's resistance to angular acceleration. */
export const MomentOfInertia: Dimension<B.MomentOfInertia> = { name: "moment of inertia" };
/** A body's resistance to angular acceleration. */
export type MomentOfInertia = B.MomentOfInertia;
/** Force needed for a unit of deflection. */
export const Stiffness: Dimension<B.Stiffness> = { name: "stiffness" };
/** Force needed for a unit of deflection. */
export type Stiffness = B.Stiffness;
/** Work needed to make a unit of new surface. */
export const SurfaceTension: Dimension<B.SurfaceTension> = { name: "surface tension" };
/** Work needed to make a unit of new surface. */
export type SurfaceTension = B.SurfaceTension;
/** Torque needed for a unit of twist. */
export const RotationalStiffness: Dimension<B.RotationalStiffness> = { name: "rotational stiffness" };
/** Torque needed for a unit of twist. */
export type RotationalStiffness = B.RotationalStiffness;
/** Fraction of volume lost for a unit of pressure. */
export const Compressibility: Dimension<B.Compressibility> = { name: "compressibility" };
/** Fraction of volume lost for a unit of pressure. */
export type Compressibility = B.Compressibility;
/** The strength of the stress field at the tip of a crack. */
export const FractureToughness: Dimension<B.FractureToughness> = { name: "fracture toughness" };
/** The strength of the stress field at the tip of a crack. */
export type FractureToughness = B.FractureToughness;
/** Energy in a unit of mass. */
export const SpecificEnergy: Dimension<B.SpecificEnergy> = { name: "specific energy" };
/** Energy in a unit of mass. */
export type SpecificEnergy = B.SpecificEnergy;
/** Power for a unit of mass. */
export const SpecificPower: Dimension<B.SpecificPower> = { name: "specific power" };
/** Power for a unit of mass. */
export type SpecificPower = B.SpecificPower;
/** Power in a unit of volume. */
export const PowerDensity: Dimension<B.PowerDensity> = { name: "power density" };
/** Power in a unit of volume. */
export type PowerDensity = B.PowerDensity;
/** A body's mass times the constant of gravitation. */
export const GravitationalParameter: Dimension<B.GravitationalParameter> = { name: "gravitational parameter" };
/** A body's mass times the constant of gravitation. */
export type GravitationalParameter = B.GravitationalParameter;
/** The dimension of the constant of gravitation. */
export const GravitationalCoupling: Dimension<B.GravitationalCoupling> = { name: "gravitational coupling" };
/** The dimension of the constant of gravitation. */
export type GravitationalCoupling = B.GravitationalCoupling;
/** Drift velocity for a unit of force. */
export const MechanicalMobility: Dimension<B.MechanicalMobility> = { name: "mechanical mobility" };
/** Drift velocity for a unit of force. */
export type MechanicalMobility = B.MechanicalMobility;
/** Distance covered on a unit volume of fuel. */
export const FuelEconomy: Dimension<B.FuelEconomy> = { name: "fuel economy" };
/** Distance covered on a unit volume of fuel. */
export type FuelEconomy = B.FuelEconomy;
/** Volume of fuel used over a unit of distance. */
export const FuelConsumption: Dimension<B.FuelConsumption> = { name: "fuel consumption" };
/** Volume of fuel used over a unit of distance. */
export type FuelConsumption = B.FuelConsumption;
/** Energy spent over a unit of distance. */
export const EnergyConsumption: Dimension<B.EnergyConsumption> = { name: "energy consumption" };
/** Energy spent over a unit of distance. */
export type EnergyConsumption = B.EnergyConsumption;
/** Volume passing in a unit of time. */
export const VolumeFlowRate: Dimension<B.VolumeFlowRate> = { name: "volume flow rate" };
/** Volume passing in a unit of time. */
export type VolumeFlowRate = B.VolumeFlowRate;
/** Mass passing in a unit of time. */
export const MassFlowRate: Dimension<B.MassFlowRate> = { name: "mass flow rate" };
/** Mass passing in a unit of time. */
export type MassFlowRate = B.MassFlowRate;
/** Resisting force for a unit of velocity. */
export const DampingCoefficient: Dimension<B.DampingCoefficient> = { name: "damping coefficient" };
/** Resisting force for a unit of velocity. */
export type DampingCoefficient = B.DampingCoefficient;
/** Mass crossing a unit of area in a unit of time. */
export const MassFlux: Dimension<B.MassFlux> = { name: "mass flux" };
/** Mass crossing a unit of area in a unit of time. */
export type MassFlux = B.MassFlux;
/** Sound pressure for a unit of particle velocity. */
export const AcousticImpedance: Dimension<B.AcousticImpedance> = { name: "specific acoustic impedance" };
/** Sound pressure for a unit of particle velocity. */
export type AcousticImpedance = B.AcousticImpedance;
/** Shear stress for a unit of shear rate. */
export const DynamicViscosity: Dimension<B.DynamicViscosity> = { name: "dynamic viscosity" };
/** Shear stress for a unit of shear rate. */
export type DynamicViscosity = B.DynamicViscosity;
/** Dynamic viscosity over density, or any other coefficient of diffusion. */
export const KinematicViscosity: Dimension<B.KinematicViscosity> = { name: "kinematic viscosity" };
/** Dynamic viscosity over density, or any other coefficient of diffusion. */
export type KinematicViscosity = B.KinematicViscosity;
/** The reciprocal of dynamic viscosity. */
export const Fluidity: Dimension<B.Fluidity> = { name: "fluidity" };
/** The reciprocal of dynamic viscosity. */
export type Fluidity = B.Fluidity;
/** Heat exchanged reversibly, over the temperature of the exchange. */
export const Entropy: Dimension<B.Entropy> = { name: "entropy" };
/** Heat exchanged reversibly, over the temperature of the exchange. */
export type Entropy = B.Entropy;
/** Heat needed for a unit rise in temperature. */
export const HeatCapacity: Dimension<B.HeatCapacity> = { name: "heat capacity" };
/** Heat needed for a unit rise in temperature. */
export type HeatCapacity = B.HeatCapacity;
/** Heat capacity of a unit of mass. */
export const SpecificHeatCapacity: Dimension<B.SpecificHeatCapacity> = { name: "specific heat capacity" };
/** Heat capacity of a unit of mass. */
export type SpecificHeatCapacity = B.SpecificHeatCapacity;
/** Heat capacity of a unit of volume. */
export const VolumetricHeatCapacity: Dimension<B.VolumetricHeatCapacity> = { name: "volumetric heat capacity" };
/** Heat capacity of a unit of volume. */
export type VolumetricHeatCapacity = B.VolumetricHeatCapacity;
/** Heat flux for a unit of temperature gradient. */
export const ThermalConductivity: Dimension<B.ThermalConductivity> = { name: "thermal conductivity" };
/** Heat flux for a unit of temperature gradient. */
export type ThermalConductivity = B.ThermalConductivity;
/** Heat flow for a unit of temperature difference. */
export const ThermalConductance: Dimension<B.ThermalConductance> = { name: "thermal conductance" };
/** Heat flow for a unit of temperature difference. */
export type ThermalConductance = B.ThermalConductance;
/** Temperature difference for a unit of heat flow. */
export const ThermalResistance: Dimension<B.ThermalResistance> = { name: "thermal resistance" };
/** Temperature difference for a unit of heat flow. */
export type ThermalResistance = B.ThermalResistance;
/** The reciprocal of thermal conductivity. */
export const ThermalResistivity: Dimension<B.ThermalResistivity> = { name: "thermal resistivity" };
/** The reciprocal of thermal conductivity. */
export type ThermalResistivity = B.ThermalResistivity;
/** Thermal conductance of a unit of area. */
export const HeatTransferCoefficient: Dimension<B.HeatTransferCoefficient> = { name: "heat transfer coefficient" };
/** Thermal conductance of a unit of area. */
export type HeatTransferCoefficient = B.HeatTransferCoefficient;
/** Temperature difference for a unit of heat flux: the R-value. */
export const ThermalInsulance: Dimension<B.ThermalInsulance> = { name: "thermal insulance" };
/** Temperature difference for a unit of heat flux: the R-value. */
export type ThermalInsulance = B.ThermalInsulance;
/** Fractional change for a unit rise in temperature. */
export const ThermalExpansion: Dimension<B.ThermalExpansion> = { name: "thermal expansion coefficient" };
/** Fractional change for a unit rise in temperature. */
export type ThermalExpansion = B.ThermalExpansion;
/** Change of temperature in a unit of length. */
export const TemperatureGradient: Dimension<B.TemperatureGradient> = { name: "temperature gradient" };
/** Change of temperature in a unit of length. */
export type TemperatureGradient = B.TemperatureGradient;
/** Heat radiated by a unit of area, over the fourth power of its temperature. */
export const RadiationCoefficient: Dimension<B.RadiationCoefficient> = { name: "radiation coefficient" };
/** Heat radiated by a unit of area, over the fourth power of its temperature. */
export type RadiationCoefficient = B.RadiationCoefficient;
/** Change of temperature in a unit of time. */
export const HeatingRate: Dimension<B.HeatingRate> = { name: "heating rate" };
/** Change of temperature in a unit of time. */
export type HeatingRate = B.HeatingRate;
/** An amount of electricity. */
export const Charge: Dimension<B.Charge> = { name: "charge" };
/** An amount of electricity. */
export type Charge = B.Charge;
/** Energy for a unit of charge. */
export const Voltage: Dimension<B.Voltage> = { name: "voltage" };
/** Energy for a unit of charge. */
export type Voltage = B.Voltage;
/** Voltage needed for a unit of current. */
export const Resistance: Dimension<B.Resistance> = { name: "resistance" };
/** Voltage needed for a unit of current. */
export type Resistance = B.Resistance;
/** Current driven by a unit of voltage. */
export const Conductance: Dimension<B.Conductance> = { name: "conductance" };
/** Current driven by a unit of voltage. */
export type Conductance = B.Conductance;
/** Charge stored for a unit of voltage. */
export const Capacitance: Dimension<B.Capacitance> = { name: "capacitance" };
/** Charge stored for a unit of voltage. */
export type Capacitance = B.Capacitance;
/** Flux density summed over a surface. */
export const MagneticFlux: Dimension<B.MagneticFlux> = { name: "magnetic flux" };
/** Flux density summed over a surface. */
export type MagneticFlux = B.MagneticFlux;
/** Magnetic flux linked by a unit of current. */
export const Inductance: Dimension<B.Inductance> = { name: "inductance" };
/** Magnetic flux linked by a unit of current. */
export type Inductance = B.Inductance;
/** A material's opposition to current. */
export const Resistivity: Dimension<B.Resistivity> = { name: "resistivity" };
/** A material's opposition to current. */
export type Resistivity = B.Resistivity;
/** The reciprocal of resistivity. */
export const Conductivity: Dimension<B.Conductivity> = { name: "conductivity" };
/** The reciprocal of resistivity. */
export type Conductivity = B.Conductivity;
/** Resistance of a unit length of conductor. */
export const LinearResistance: Dimension<B.LinearResistance> = { name: "linear resistance" };
/** Resistance of a unit length of conductor. */
export type LinearResistance = B.LinearResistance;
/** Force on a unit of charge. */
export const ElectricField: Dimension<B.ElectricField> = { name: "electric field" };
/** Force on a unit of charge. */
export type ElectricField = B.ElectricField;
/** Change of electric field in a unit of length. */
export const ElectricFieldGradient: Dimension<B.ElectricFieldGradient> = { name: "electric field gradient" };
/** Change of electric field in a unit of length. */
export type ElectricFieldGradient = B.ElectricFieldGradient;
/** Electric field summed over a surface. */
export const ElectricFlux: Dimension<B.ElectricFlux> = { name: "electric flux" };
/** Electric field summed over a surface. */
export type ElectricFlux = B.ElectricFlux;
/** Charge in a unit of length. */
export const LinearChargeDensity: Dimension<B.LinearChargeDensity> = { name: "linear charge density" };
/** Charge in a unit of length. */
export type LinearChargeDensity = B.LinearChargeDensity;
/** Charge on a unit of area. */
export const SurfaceChargeDensity: Dimension<B.SurfaceChargeDensity> = { name: "surface charge density" };
/** Charge on a unit of area. */
export type SurfaceChargeDensity = B.SurfaceChargeDensity;
/** Charge in a unit of volume. */
export const ChargeDensity: Dimension<B.ChargeDensity> = { name: "charge density" };
/** Charge in a unit of volume. */
export type ChargeDensity = B.ChargeDensity;
/** Current through a unit of area. */
export const CurrentDensity: Dimension<B.CurrentDensity> = { name: "current density" };
/** Current through a unit of area. */
export type CurrentDensity = B.CurrentDensity;
/** Charge times its separation from its opposite. */
export const ElectricDipoleMoment: Dimension<B.ElectricDipoleMoment> = { name: "electric dipole moment" };
/** Charge times its separation from its opposite. */
export type ElectricDipoleMoment = B.ElectricDipoleMoment;
/** The second moment of a distribution of charge. */
export const ElectricQuadrupoleMoment: Dimension<B.ElectricQuadrupoleMoment> = { name: "electric quadrupole moment" };
/** The second moment of a distribution of charge. */
export type ElectricQuadrupoleMoment = B.ElectricQuadrupoleMoment;
/** Dipole moment induced by a unit of electric field. */
export const Polarizability: Dimension<B.Polarizability> = { name: "polarizability" };
/** Dipole moment induced by a unit of electric field. */
export type Polarizability = B.Polarizability;
/** Electric displacement for a unit of electric field. */
export const Permittivity: Dimension<B.Permittivity> = { name: "permittivity" };
/** Electric displacement for a unit of electric field. */
export type Permittivity = B.Permittivity;
/** Flux density for a unit of magnetic field strength. */
export const Permeability: Dimension<B.Permeability> = { name: "permeability" };
/** Flux density for a unit of magnetic field strength. */
export type Permeability = B.Permeability;
/** Magnetic flux through a unit of area: the B field. */
export const MagneticFluxDensity: Dimension<B.MagneticFluxDensity> = { name: "magnetic flux density" };
/** Magnetic flux through a unit of area: the B field. */
export type MagneticFluxDensity = B.MagneticFluxDensity;
/** Magnetizing current around a unit of length: the H field. */
export const MagneticFieldStrength: Dimension<B.MagneticFieldStrength> = { name: "magnetic field strength" };
/** Magnetizing current around a unit of length: the H field. */
export type MagneticFieldStrength = B.MagneticFieldStrength;
/** The strength of a magnetic dipole. */
export const MagneticMoment: Dimension<B.MagneticMoment> = { name: "magnetic moment" };
/** The strength of a magnetic dipole. */
export type MagneticMoment = B.MagneticMoment;
/** The field whose curl is the flux density. */
export const MagneticVectorPotential: Dimension<B.MagneticVectorPotential> = { name: "magnetic vector potential" };
/** The field whose curl is the flux density. */
export type MagneticVectorPotential = B.MagneticVectorPotential;
/** Current linked by a magnetic circuit. */
export const MagnetomotiveForce: Dimension<B.MagnetomotiveForce> = { name: "magnetomotive force" };
/** Current linked by a magnetic circuit. */
export type MagnetomotiveForce = B.MagnetomotiveForce;
/** Magnetomotive force needed for a unit of flux. */
export const Reluctance: Dimension<B.Reluctance> = { name: "reluctance" };
/** Magnetomotive force needed for a unit of flux. */
export type Reluctance = B.Reluctance;
/** Magnetic moment induced by a unit of flux density. */
export const Magnetizability: Dimension<B.Magnetizability> = { name: "magnetizability" };
/** Magnetic moment induced by a unit of flux density. */
export type Magnetizability = B.Magnetizability;
/** Drift velocity for a unit of electric field. */
export const ElectricalMobility: Dimension<B.ElectricalMobility> = { name: "electrical mobility" };
/** Drift velocity for a unit of electric field. */
export type ElectricalMobility = B.ElectricalMobility;
/** Charge carried by, or freed in, a unit of mass. */
export const SpecificCharge: Dimension<B.SpecificCharge> = { name: "specific charge" };
/** Charge carried by, or freed in, a unit of mass. */
export type SpecificCharge = B.SpecificCharge;
/** Rate of precession for a unit of flux density. */
export const GyromagneticRatio: Dimension<B.GyromagneticRatio> = { name: "gyromagnetic ratio" };
/** Rate of precession for a unit of flux density. */
export type GyromagneticRatio = B.GyromagneticRatio;
/** Voltage raised by a unit of temperature difference. */
export const SeebeckCoefficient: Dimension<B.SeebeckCoefficient> = { name: "Seebeck coefficient" };
/** Voltage raised by a unit of temperature difference. */
export type SeebeckCoefficient = B.SeebeckCoefficient;
/** Change of voltage in a unit of time. */
export const SlewRate: Dimension<B.SlewRate> = { name: "slew rate" };
/** Change of voltage in a unit of time. */
export type SlewRate = B.SlewRate;
/** Noise voltage for the square root of a unit of bandwidth. */
export const VoltageNoiseDensity: Dimension<B.VoltageNoiseDensity> = { name: "voltage noise density" };
/** Noise voltage for the square root of a unit of bandwidth. */
export type VoltageNoiseDensity = B.VoltageNoiseDensity;
/** Noise current for the square root of a unit of bandwidth. */
export const CurrentNoiseDensity: Dimension<B.CurrentNoiseDensity> = { name: "current noise density" };
/** Noise current for the square root of a unit of bandwidth. */
export type CurrentNoiseDensity = B.CurrentNoiseDensity;
/** Noise in acceleration for the square root of a unit of bandwidth. */
export const AccelerationNoiseDensity: Dimension<B.AccelerationNoiseDensity> = { name: "acceleration noise density" };
/** Noise in acceleration for the square root of a unit of bandwidth. */
export type AccelerationNoiseDensity = B.AccelerationNoiseDensity;
/** Signal power that matches a detector's noise, for the square root of a unit of bandwidth. */
export const NoiseEquivalentPower: Dimension<B.NoiseEquivalentPower> = { name: "noise-equivalent power" };
/** Signal power that matches a detector's noise, for the square root of a unit of bandwidth. */
export type NoiseEquivalentPower = B.NoiseEquivalentPower;
/** A gyroscope's drift in the square root of a unit of time. */
export const AngleRandomWalk: Dimension<B.AngleRandomWalk> = { name: "angle random walk" };
/** A gyroscope's drift in the square root of a unit of time. */
export type AngleRandomWalk = B.AngleRandomWalk;
/** Gain or loss over a unit of length. */
export const Attenuation: Dimension<B.Attenuation> = { name: "attenuation" };
/** Gain or loss over a unit of length. */
export type Attenuation = B.Attenuation;
/** Information passing in a unit of time. */
export const DataRate: Dimension<B.DataRate> = { name: "data rate" };
/** Information passing in a unit of time. */
export type DataRate = B.DataRate;
/** Information stored on a unit of area. */
export const DataDensity: Dimension<B.DataDensity> = { name: "data density" };
/** Information stored on a unit of area. */
export type DataDensity = B.DataDensity;
/** Power crossing a unit of area. */
export const Irradiance: Dimension<B.Irradiance> = { name: "irradiance" };
/** Power crossing a unit of area. */
export type Irradiance = B.Irradiance;
/** Energy received by a unit of area. */
export const RadiantExposure: Dimension<B.RadiantExposure> = { name: "radiant exposure" };
/** Energy received by a unit of area. */
export type RadiantExposure = B.RadiantExposure;
/** Irradiance in a unit of bandwidth. */
export const SpectralFluxDensity: Dimension<B.SpectralFluxDensity> = { name: "spectral flux density" };
/** Irradiance in a unit of bandwidth. */
export type SpectralFluxDensity = B.SpectralFluxDensity;
/** Irradiance in a unit of wavelength. */
export const SpectralIrradiance: Dimension<B.SpectralIrradiance> = { name: "spectral irradiance" };
/** Irradiance in a unit of wavelength. */
export type SpectralIrradiance = B.SpectralIrradiance;
/** Power in a unit of length or of wavelength. */
export const LinearPowerDensity: Dimension<B.LinearPowerDensity> = { name: "linear power density" };
/** Power in a unit of length or of wavelength. */
export type LinearPowerDensity = B.LinearPowerDensity;
/** Power sent into a unit of solid angle. */
export const RadiantIntensity: Dimension<B.RadiantIntensity> = { name: "radiant intensity" };
/** Power sent into a unit of solid angle. */
export type RadiantIntensity = B.RadiantIntensity;
/** Radiant intensity of a unit of projected area. */
export const Radiance: Dimension<B.Radiance> = { name: "radiance" };
/** Radiant intensity of a unit of projected area. */
export type Radiance = B.Radiance;
/** Radiance in a unit of wavelength. */
export const SpectralRadiance: Dimension<B.SpectralRadiance> = { name: "spectral radiance" };
/** Radiance in a unit of wavelength. */
export type SpectralRadiance = B.SpectralRadiance;
/** Particles crossing a unit of area in a unit of time. */
export const ParticleFlux: Dimension<B.ParticleFlux> = { name: "particle flux" };
/** Particles crossing a unit of area in a unit of time. */
export type ParticleFlux = B.ParticleFlux;
/** Radiant power, weighted by the eye's response. */
export const LuminousFlux: Dimension<B.LuminousFlux> = { name: "luminous flux" };
/** Radiant power, weighted by the eye's response. */
export type LuminousFlux = B.LuminousFlux;
/** Luminous flux falling on a unit of area. */
export const Illuminance: Dimension<B.Illuminance> = { name: "illuminance" };
/** Luminous flux falling on a unit of area. */
export type Illuminance = B.Illuminance;
/** Luminous intensity of a unit of projected area. */
export const Luminance: Dimension<B.Luminance> = { name: "luminance" };
/** Luminous intensity of a unit of projected area. */
export type Luminance = B.Luminance;
/** Luminous flux accumulated over time. */
export const LuminousEnergy: Dimension<B.LuminousEnergy> = { name: "luminous energy" };
/** Luminous flux accumulated over time. */
export type LuminousEnergy = B.LuminousEnergy;
/** Illuminance accumulated over time. */
export const LuminousExposure: Dimension<B.LuminousExposure> = { name: "luminous exposure" };
/** Illuminance accumulated over time. */
export type LuminousExposure = B.LuminousExposure;
/** Luminous flux for a unit of power. */
export const LuminousEfficacy: Dimension<B.LuminousEfficacy> = { name: "luminous efficacy" };
/** Luminous flux for a unit of power. */
export type LuminousEfficacy = B.LuminousEfficacy;
/** Energy that ionizing radiation leaves in a unit of mass. */
export const AbsorbedDose: Dimension<B.AbsorbedDose> = { name: "absorbed dose" };
/** Energy that ionizing radiation leaves in a unit of mass. */
export type AbsorbedDose = B.AbsorbedDose;
/** Absorbed dose, weighted by its harm to tissue. */
export const EquivalentDose: Dimension<B.EquivalentDose> = { name: "equivalent dose" };
/** Absorbed dose, weighted by its harm to tissue. */
export type EquivalentDose = B.EquivalentDose;
/** Absorbed dose in a unit of time. */
export const AbsorbedDoseRate: Dimension<B.AbsorbedDoseRate> = { name: "absorbed dose rate" };
/** Absorbed dose in a unit of time. */
export type AbsorbedDoseRate = B.AbsorbedDoseRate;
/** Equivalent dose in a unit of time. */
export const EquivalentDoseRate: Dimension<B.EquivalentDoseRate> = { name: "equivalent dose rate" };
/** Equivalent dose in a unit of time. */
export type EquivalentDoseRate = B.EquivalentDoseRate;
/** Activity of a unit of mass. */
export const SpecificActivity: Dimension<B.SpecificActivity> = { name: "specific activity" };
/** Activity of a unit of mass. */
export type SpecificActivity = B.SpecificActivity;
/** Activity in a unit of volume. */
export const ActivityConcentration: Dimension<B.ActivityConcentration> = { name: "activity concentration" };
/** Activity in a unit of volume. */
export type ActivityConcentration = B.ActivityConcentration;
/** Amount of substance in a unit of volume. */
export const Concentration: Dimension<B.Concentration> = { name: "concentration" };
/** Amount of substance in a unit of volume. */
export type Concentration = B.Concentration;
/** Amount of solute in a unit mass of solvent. */
export const Molality: Dimension<B.Molality> = { name: "molality" };
/** Amount of solute in a unit mass of solvent. */
export type Molality = B.Molality;
/** Mass of a unit amount of substance. */
export const MolarMass: Dimension<B.MolarMass> = { name: "molar mass" };
/** Mass of a unit amount of substance. */
export type MolarMass = B.MolarMass;
/** Volume of a unit amount of substance. */
export const MolarVolume: Dimension<B.MolarVolume> = { name: "molar volume" };
/** Volume of a unit amount of substance. */
export type MolarVolume = B.MolarVolume;
/** Energy of a unit amount of substance. */
export const MolarEnergy: Dimension<B.MolarEnergy> = { name: "molar energy" };
/** Energy of a unit amount of substance. */
export type MolarEnergy = B.MolarEnergy;
/** Heat capacity of a unit amount of substance. */
export const MolarHeatCapacity: Dimension<B.MolarHeatCapacity> = { name: "molar heat capacity" };
/** Heat capacity of a unit amount of substance. */
export type MolarHeatCapacity = B.MolarHeatCapacity;
/** Charge of a unit amount of substance. */
export const MolarCharge: Dimension<B.MolarCharge> = { name: "molar charge" };
/** Charge of a unit amount of substance. */
export type MolarCharge = B.MolarCharge;
/** An electrolyte's conductivity for a unit of concentration. */
export const MolarConductivity: Dimension<B.MolarConductivity> = { name: "molar conductivity" };
/** An electrolyte's conductivity for a unit of concentration. */
export type MolarConductivity = B.MolarConductivity;
/** Absorbance for a unit of concentration and of path length. */
export const MolarAbsorptivity: Dimension<B.MolarAbsorptivity> = { name: "molar absorptivity" };
/** Absorbance for a unit of concentration and of path length. */
export type MolarAbsorptivity = B.MolarAbsorptivity;
/** A count in a unit amount of substance. */
export const ReciprocalAmount: Dimension<B.ReciprocalAmount> = { name: "reciprocal amount" };
/** A count in a unit amount of substance. */
export type ReciprocalAmount = B.ReciprocalAmount;
/** Amount of substance on, or above, a unit of area. */
export const AmountPerArea: Dimension<B.AmountPerArea> = { name: "amount per area" };
/** Amount of substance on, or above, a unit of area. */
export type AmountPerArea = B.AmountPerArea;
/** Amount of substance passing in a unit of time. */
export const MolarFlowRate: Dimension<B.MolarFlowRate> = { name: "molar flow rate" };
/** Amount of substance passing in a unit of time. */
export type MolarFlowRate = B.MolarFlowRate;
/** Amount that a catalyst converts in a unit of time. */
export const CatalyticActivity: Dimension<B.CatalyticActivity> = { name: "catalytic activity" };
/** Amount that a catalyst converts in a unit of time. */
export type CatalyticActivity = B.CatalyticActivity;
/** Amount of substance crossing a unit of area in a unit of time. */
export const MolarFlux: Dimension<B.MolarFlux> = { name: "molar flux" };
/** Amount of substance crossing a unit of area in a unit of time. */
export type MolarFlux = B.MolarFlux;
/** Change of concentration in a unit of time. */
export const ReactionRate: Dimension<B.ReactionRate> = { name: "reaction rate" };
/** Change of concentration in a unit of time. */
export type ReactionRate = B.ReactionRate;
/** An absolute temperature: the same type as `Temperature`. */
export const TemperaturePoint: Dimension<B.TemperaturePoint> = { name: "temperature point" };
/** An absolute temperature: the same type as `Temperature`. */
export type TemperaturePoint = B.TemperaturePoint;
/** A difference of temperature. */
export const TemperatureDifference: Dimension<B.TemperatureDifference> = { name: "temperature difference" };
/** A difference of temperature. */
export type TemperatureDifference = B.TemperatureDifference;
/** An absolute pressure: the same type as `Pressure`. */
export const PressurePoint: Dimension<B.PressurePoint> = { name: "pressure point" };
/** An absolute pressure: the same type as `Pressure`. */
export type PressurePoint = B.PressurePoint;
/** A difference of pressure. */
export const PressureDifference: Dimension<B.PressureDifference> = { name: "pressure difference" };
/** A difference of pressure. */
export type PressureDifference = B.PressureDifference;
/** The unit of a pure number. */
export const One: Unit<B.Dimensionless> = coherent;
/** The unit of a pure number. */
export type One = B.Dimensionless;
/** The SI unit of length. */
export const Meter: Unit<B.Length> = coherent;
/** The SI unit of length. */
export type Meter = B.Length;
/** The quectometer: 1e-30 meters. */
export const Quectometer: Unit<B.Length> = /* @__PURE__ */ scaled(1e-30);
/** The quectometer: 1e-30 meters. */
export type Quectometer = B.Length;
/** The rontometer: 1e-27 meters. */
export const Rontometer: Unit<B.Length> = /* @__PURE__ */ scaled(1e-27);
/** The rontometer: 1e-27 meters. */
export type Rontometer = B.Length;
/** The yoctometer: 1e-24 meters. */
export const Yoctometer: Unit<B.Length> = /* @__PURE__ */ scaled(1e-24);
/** The yoctometer: 1e-24 meters. */
export type Yoctometer = B.Length;
/** The zeptometer: 1e-21 meters. */
export const Zeptometer: Unit<B.Length> = /* @__PURE__ */ scaled(1, 1e+21);
/** The zeptometer: 1e-21 meters. */
export type Zeptometer = B.Length;
/** The attometer: 1e-18 meters. */
export const Attometer: Unit<B.Length> = /* @__PURE__ */ scaled(1, 1000000000000000000);
/** The attometer: 1e-18 meters. */
export type Attometer = B.Length;
/** The femtometer: 1e-15 meters. */
export const Femtometer: Unit<B.Length> = /* @__PURE__ */ scaled(1, 1000000000000000);
/** The femtometer: 1e-15 meters. */
export type Femtometer = B.Length;
/** The picometer: 1e-12 meters. */
export const Picometer: Unit<B.Length> = /* @__PURE__ */ scaled(1, 1000000000000);
/** The picometer: 1e-12 meters. */
export type Picometer = B.Length;
/** The nanometer: 1e-9 meters. */
export const Nanometer: Unit<B.Length> = /* @__PURE__ */ scaled(1, 1000000000);
/** The nanometer: 1e-9 meters. */
export type Nanometer = B.Length;
/** The micrometer: 1e-6 meters. */
export const Micrometer: Unit<B.Length> = /* @__PURE__ */ scaled(1, 1000000);
/** The micrometer: 1e-6 meters. */
export type Micrometer = B.Length;
/** The millimeter: 1e-3 meters. */
export const Millimeter: Unit<B.Length> = /* @__PURE__ */ scaled(1, 1000);
/** The millimeter: 1e-3 meters. */
export type Millimeter = B.Length;
/** The centimeter: 1e-2 meters. */
export const Centimeter: Unit<B.Length> = /* @__PURE__ */ scaled(1, 100);
/** The centimeter: 1e-2 meters. */
export type Centimeter = B.Length;
/** The decimeter: 1e-1 meters. */
export const Decimeter: Unit<B.Length> = /* @__PURE__ */ scaled(1, 10);
/** The decimeter: 1e-1 meters. */
export type Decimeter = B.Length;
/** The decameter: 1e1 meters. */
export const Decameter: Unit<B.Length> = /* @__PURE__ */ scaled(10);
/** The decameter: 1e1 meters. */
export type Decameter = B.Length;
/** The hectometer: 1e2 meters. */
export const Hectometer: Unit<B.Length> = /* @__PURE__ */ scaled(100);
/** The hectometer: 1e2 meters. */
export type Hectometer = B.Length;
/** The kilometer: 1e3 meters. */
export const Kilometer: Unit<B.Length> = /* @__PURE__ */ scaled(1000);
/** The kilometer: 1e3 meters. */
export type Kilometer = B.Length;
/** The megameter: 1e6 meters. */
export const Megameter: Unit<B.Length> = /* @__PURE__ */ scaled(1000000);
/** The megameter: 1e6 meters. */
export type Megameter = B.Length;
/** The gigameter: 1e9 meters. */
export const Gigameter: Unit<B.Length> = /* @__PURE__ */ scaled(1000000000);
/** The gigameter: 1e9 meters. */
export type Gigameter = B.Length;
/** The terameter: 1e12 meters. */
export const Terameter: Unit<B.Length> = /* @__PURE__ */ scaled(1000000000000);
/** The terameter: 1e12 meters. */
export type Terameter = B.Length;
/** The petameter: 1e15 meters. */
export const Petameter: Unit<B.Length> = /* @__PURE__ */ scaled(1000000000000000);
/** The petameter: 1e15 meters. */
export type Petameter = B.Length;
/** The exameter: 1e18 meters. */
export const Exameter: Unit<B.Length> = /* @__PURE__ */ scaled(1000000000000000000);
/** The exameter: 1e18 meters. */
export type Exameter = B.Length;
/** The zettameter: 1e21 meters. */
export const Zettameter: Unit<B.Length> = /* @__PURE__ */ scaled(1e+21);
/** The zettameter: 1e21 meters. */
export type Zettameter = B.Length;
/** The yottameter: 1e24 meters. */
export const Yottameter: Unit<B.Length> = /* @__PURE__ */ scaled(1e+24);
/** The yottameter: 1e24 meters. */
export type Yottameter = B.Length;
/** The ronnameter: 1e27 meters. */
export const Ronnameter: Unit<B.Length> = /* @__PURE__ */ scaled(1e+27);
/** The ronnameter: 1e27 meters. */
export type Ronnameter = B.Length;
/** The quettameter: 1e30 meters. */
export const Quettameter: Unit<B.Length> = /* @__PURE__ */ scaled(1e+30);
/** The quettameter: 1e30 meters. */
export type Quettameter = B.Length;
/** The SI unit of mass. */
export const Kilogram: Unit<B.Mass> = coherent;
/** The SI unit of mass. */
export type Kilogram = B.Mass;
/** A thousandth of a kilogram; the SI's prefixes for mass attach to it. */
export const Gram: Unit<B.Mass> = /* @__PURE__ */ scaled(1, 1000);
/** A thousandth of a kilogram; the SI's prefixes for mass attach to it. */
export type Gram = B.Mass;
/** The quectogram: 1e-30 grams. */
export const Quectogram: Unit<B.Mass> = /* @__PURE__ */ scaled(1e-33);
/** The quectogram: 1e-30 grams. */
export type Quectogram = B.Mass;
/** The rontogram: 1e-27 grams. */
export const Rontogram: Unit<B.Mass> = /* @__PURE__ */ scaled(1e-30);
/** The rontogram: 1e-27 grams. */
export type Rontogram = B.Mass;
/** The yoctogram: 1e-24 grams. */
export const Yoctogram: Unit<B.Mass> = /* @__PURE__ */ scaled(1e-27);
/** The yoctogram: 1e-24 grams. */
export type Yoctogram = B.Mass;
/** The zeptogram: 1e-21 grams. */
export const Zeptogram: Unit<B.Mass> = /* @__PURE__ */ scaled(1e-24);
/** The zeptogram: 1e-21 grams. */
export type Zeptogram = B.Mass;
/** The attogram: 1e-18 grams. */
export const Attogram: Unit<B.Mass> = /* @__PURE__ */ scaled(1, 1e+21);
/** The attogram: 1e-18 grams. */
export type Attogram = B.Mass;
/** The femtogram: 1e-15 grams. */
export const Femtogram: Unit<B.Mass> = /* @__PURE__ */ scaled(1, 1000000000000000000);
/** The femtogram: 1e-15 grams. */
export type Femtogram = B.Mass;
/** The picogram: 1e-12 grams. */
export const Picogram: Unit<B.Mass> = /* @__PURE__ */ scaled(1, 1000000000000000);
/** The picogram: 1e-12 grams. */
export type Picogram = B.Mass;
/** The nanogram: 1e-9 grams. */
export const Nanogram: Unit<B.Mass> = /* @__PURE__ */ scaled(1, 1000000000000);
/** The nanogram: 1e-9 grams. */
export type Nanogram = B.Mass;
/** The microgram: 1e-6 grams. */
export const Microgram: Unit<B.Mass> = /* @__PURE__ */ scaled(1, 1000000000);
/** The microgram: 1e-6 grams. */
export type Microgram = B.Mass;
/** The milligram: 1e-3 grams. */
export const Milligram: Unit<B.Mass> = /* @__PURE__ */ scaled(1, 1000000);
/** The milligram: 1e-3 grams. */
export type Milligram = B.Mass;
/** The centigram: 1e-2 grams. */
export const Centigram: Unit<B.Mass> = /* @__PURE__ */ scaled(1, 100000);
/** The centigram: 1e-2 grams. */
export type Centigram = B.Mass;
/** The decigram: 1e-1 grams. */
export const Decigram: Unit<B.Mass> = /* @__PURE__ */ scaled(1, 10000);
/** The decigram: 1e-1 grams. */
export type Decigram = B.Mass;
/** The decagram: 1e1 grams. */
export const Decagram: Unit<B.Mass> = /* @__PURE__ */ scaled(1, 100);
/** The decagram: 1e1 grams. */
export type Decagram = B.Mass;
/** The hectogram: 1e2 grams. */
export const Hectogram: Unit<B.Mass> = /* @__PURE__ */ scaled(1, 10);
/** The hectogram: 1e2 grams. */
export type Hectogram = B.Mass;
/** The megagram: 1e6 grams. */
export const Megagram: Unit<B.Mass> = /* @__PURE__ */ scaled(1000);
/** The megagram: 1e6 grams. */
export type Megagram = B.Mass;
/** The gigagram: 1e9 grams. */
export const Gigagram: Unit<B.Mass> = /* @__PURE__ */ scaled(1000000);
/** The gigagram: 1e9 grams. */
export type Gigagram = B.Mass;
/** The teragram: 1e12 grams. */
export const Teragram: Unit<B.Mass> = /* @__PURE__ */ scaled(1000000000);
/** The teragram: 1e12 grams. */
export type Teragram = B.Mass;
/** The petagram: 1e15 grams. */
export const Petagram: Unit<B.Mass> = /* @__PURE__ */ scaled(1000000000000);
/** The petagram: 1e15 grams. */
export type Petagram = B.Mass;
/** The exagram: 1e18 grams. */
export const Exagram: Unit<B.Mass> = /* @__PURE__ */ scaled(1000000000000000);
/** The exagram: 1e18 grams. */
export type Exagram = B.Mass;
/** The zettagram: 1e21 grams. */
export const Zettagram: Unit<B.Mass> = /* @__PURE__ */ scaled(1000000000000000000);
/** The zettagram: 1e21 grams. */
export type Zettagram = B.Mass;
/** The yottagram: 1e24 grams. */
export const Yottagram: Unit<B.Mass> = /* @__PURE__ */ scaled(1e+21);
/** The yottagram: 1e24 grams. */
export type Yottagram = B.Mass;
/** The ronnagram: 1e27 grams. */
export const Ronnagram: Unit<B.Mass> = /* @__PURE__ */ scaled(1e+24);
/** The ronnagram: 1e27 grams. */
export type Ronnagram = B.Mass;
/** The quettagram: 1e30 grams. */
export const Quettagram: Unit<B.Mass> = /* @__PURE__ */ scaled(1e+27);
/** The quettagram: 1e30 grams. */
export type Quettagram = B.Mass;
/** The SI unit of time. */
export const Second: Unit<B.Time> = coherent;
/** The SI unit of time. */
export type Second = B.Time;
/** The quectosecond: 1e-30 seconds. */
export const Quectosecond: Unit<B.Time> = /* @__PURE__ */ scaled(1e-30);
/** The quectosecond: 1e-30 seconds. */
export type Quectosecond = B.Time;
/** The rontosecond: 1e-27 seconds. */
export const Rontosecond: Unit<B.Time> = /* @__PURE__ */ scaled(1e-27);
/** The rontosecond: 1e-27 seconds. */
export type Rontosecond = B.Time;
/** The yoctosecond: 1e-24 seconds. */
export const Yoctosecond: Unit<B.Time> = /* @__PURE__ */ scaled(1e-24);
/** The yoctosecond: 1e-24 seconds. */
export type Yoctosecond = B.Time;
/** The zeptosecond: 1e-21 seconds. */
export const Zeptosecond: Unit<B.Time> = /* @__PURE__ */ scaled(1, 1e+21);
/** The zeptosecond: 1e-21 seconds. */
export type Zeptosecond = B.Time;
/** The attosecond: 1e-18 seconds. */
export const Attosecond: Unit<B.Time> = /* @__PURE__ */ scaled(1, 1000000000000000000);
/** The attosecond: 1e-18 seconds. */
export type Attosecond = B.Time;
/** The femtosecond: 1e-15 seconds. */
export const Femtosecond: Unit<B.Time> = /* @__PURE__ */ scaled(1, 1000000000000000);
/** The femtosecond: 1e-15 seconds. */
export type Femtosecond = B.Time;
/** The picosecond: 1e-12 seconds. */
export const Picosecond: Unit<B.Time> = /* @__PURE__ */ scaled(1, 1000000000000);
/** The picosecond: 1e-12 seconds. */
export type Picosecond = B.Time;
/** The nanosecond: 1e-9 seconds. */
export const Nanosecond: Unit<B.Time> = /* @__PURE__ */ scaled(1, 1000000000);
/** The nanosecond: 1e-9 seconds. */
export type Nanosecond = B.Time;
/** The microsecond: 1e-6 seconds. */
export const Microsecond: Unit<B.Time> = /* @__PURE__ */ scaled(1, 1000000);
/** The microsecond: 1e-6 seconds. */
export type Microsecond = B.Time;
/** The millisecond: 1e-3 seconds. */
export const Millisecond: Unit<B.Time> = /* @__PURE__ */ scaled(1, 1000);
/** The millisecond: 1e-3 seconds. */
export type Millisecond = B.Time;
/** The centisecond: 1e-2 seconds. */
export const Centisecond: Unit<B.Time> = /* @__PURE__ */ scaled(1, 100);
/** The centisecond: 1e-2 seconds. */
export type Centisecond = B.Time;
/** The decisecond: 1e-1 seconds. */
export const Decisecond: Unit<B.Time> = /* @__PURE__ */ scaled(1, 10);
/** The decisecond: 1e-1 seconds. */
export type Decisecond = B.Time;
/** The decasecond: 1e1 seconds. */
export const Decasecond: Unit<B.Time> = /* @__PURE__ */ scaled(10);
/** The decasecond: 1e1 seconds. */
export type Decasecond = B.Time;
/** The hectosecond: 1e2 seconds. */
export const Hectosecond: Unit<B.Time> = /* @__PURE__ */ scaled(100);
/** The hectosecond: 1e2 seconds. */
export type Hectosecond = B.Time;
/** The kilosecond: 1e3 seconds. */
export const Kilosecond: Unit<B.Time> = /* @__PURE__ */ scaled(1000);
/** The kilosecond: 1e3 seconds. */
export type Kilosecond = B.Time;
/** The megasecond: 1e6 seconds. */
export const Megasecond: Unit<B.Time> = /* @__PURE__ */ scaled(1000000);
/** The megasecond: 1e6 seconds. */
export type Megasecond = B.Time;
/** The gigasecond: 1e9 seconds. */
export const Gigasecond: Unit<B.Time> = /* @__PURE__ */ scaled(1000000000);
/** The gigasecond: 1e9 seconds. */
export type Gigasecond = B.Time;
/** The terasecond: 1e12 seconds. */
export const Terasecond: Unit<B.Time> = /* @__PURE__ */ scaled(1000000000000);
/** The terasecond: 1e12 seconds. */
export type Terasecond = B.Time;
/** The petasecond: 1e15 seconds. */
export const Petasecond: Unit<B.Time> = /* @__PURE__ */ scaled(1000000000000000);
/** The petasecond: 1e15 seconds. */
export type Petasecond = B.Time;
/** The exasecond: 1e18 seconds. */
export const Exasecond: Unit<B.Time> = /* @__PURE__ */ scaled(1000000000000000000);
/** The exasecond: 1e18 seconds. */
export type Exasecond = B.Time;
/** The zettasecond: 1e21 seconds. */
export const Zettasecond: Unit<B.Time> = /* @__PURE__ */ scaled(1e+21);
/** The zettasecond: 1e21 seconds. */
export type Zettasecond = B.Time;
/** The yottasecond: 1e24 seconds. */
export const Yottasecond: Unit<B.Time> = /* @__PURE__ */ scaled(1e+24);
/** The yottasecond: 1e24 seconds. */
export type Yottasecond = B.Time;
/** The ronnasecond: 1e27 seconds. */
export const Ronnasecond: Unit<B.Time> = /* @__PURE__ */ scaled(1e+27);
/** The ronnasecond: 1e27 seconds. */
export type Ronnasecond = B.Time;
/** The quettasecond: 1e30 seconds. */
export const Quettasecond: Unit<B.Time> = /* @__PURE__ */ scaled(1e+30);
/** The quettasecond: 1e30 seconds. */
export type Quettasecond = B.Time;
/** The SI unit of electric current. */
export const Ampere: Unit<B.Current> = coherent;
/** The SI unit of electric current. */
export type Ampere = B.Current;
/** The femtoampere: 1e-15 amperes. */
export const Femtoampere: Unit<B.Current> = /* @__PURE__ */ scaled(1, 1000000000000000);
/** The femtoampere: 1e-15 amperes. */
export type Femtoampere = B.Current;
/** The picoampere: 1e-12 amperes. */
export const Picoampere: Unit<B.Current> = /* @__PURE__ */ scaled(1, 1000000000000);
/** The picoampere: 1e-12 amperes. */
export type Picoampere = B.Current;
/** The nanoampere: 1e-9 amperes. */
export const Nanoampere: Unit<B.Current> = /* @__PURE__ */ scaled(1, 1000000000);
/** The nanoampere: 1e-9 amperes. */
export type Nanoampere = B.Current;
/** The microampere: 1e-6 amperes. */
export const Microampere: Unit<B.Current> = /* @__PURE__ */ scaled(1, 1000000);
/** The microampere: 1e-6 amperes. */
export type Microampere = B.Current;
/** The milliampere: 1e-3 amperes. */
export const Milliampere: Unit<B.Current> = /* @__PURE__ */ scaled(1, 1000);
/** The milliampere: 1e-3 amperes. */
export type Milliampere = B.Current;
/** The kiloampere: 1e3 amperes. */
export const Kiloampere: Unit<B.Current> = /* @__PURE__ */ scaled(1000);
/** The kiloampere: 1e3 amperes. */
export type Kiloampere = B.Current;
/** The megaampere: 1e6 amperes. */
export const Megaampere: Unit<B.Current> = /* @__PURE__ */ scaled(1000000);
/** The megaampere: 1e6 amperes. */
export type Megaampere = B.Current;
/** The SI unit of temperature; it serves as a point and as a difference. */
export const Kelvin: Unit<BrandedTypes["K"], B.Temperature> = coherent;
/** The SI unit of temperature; it serves as a point and as a difference. */
export type Kelvin = B.Temperature;
/** The nanokelvin: 1e-9 kelvins. */
export const Nanokelvin: Unit<BrandedTypes["K"], B.Temperature> = /* @__PURE__ */ scaled(1, 1000000000);
/** The nanokelvin: 1e-9 kelvins. */
export type Nanokelvin = B.Temperature;
/** The microkelvin: 1e-6 kelvins. */
export const Microkelvin: Unit<BrandedTypes["K"], B.Temperature> = /* @__PURE__ */ scaled(1, 1000000);
/** The microkelvin: 1e-6 kelvins. */
export type Microkelvin = B.Temperature;
/** The millikelvin: 1e-3 kelvins. */
export const Millikelvin: Unit<BrandedTypes["K"], B.Temperature> = /* @__PURE__ */ scaled(1, 1000);
/** The millikelvin: 1e-3 kelvins. */
export type Millikelvin = B.Temperature;
/** A difference of one degree on the Celsius scale. */
export const DeltaCelsius: Unit<B.TemperatureDifference> = coherent;
/** A difference of one degree on the Celsius scale. */
export type DeltaCelsius = B.TemperatureDifference;
/** A point on the Celsius scale, whose zero is 273.15 K. */
export const Celsius: Unit<B.Temperature> = /* @__PURE__ */ point(1, 1, 273.15, 0);
/** A point on the Celsius scale, whose zero is 273.15 K. */
export type Celsius = B.Temperature;
/** The SI unit of amount of substance. */
export const Mole: Unit<B.Amount> = coherent;
/** The SI unit of amount of substance. */
export type Mole = B.Amount;
/** The femtomole: 1e-15 moles. */
export const Femtomole: Unit<B.Amount> = /* @__PURE__ */ scaled(1, 1000000000000000);
/** The femtomole: 1e-15 moles. */
export type Femtomole = B.Amount;
/** The picomole: 1e-12 moles. */
export const Picomole: Unit<B.Amount> = /* @__PURE__ */ scaled(1, 1000000000000);
/** The picomole: 1e-12 moles. */
export type Picomole = B.Amount;
/** The nanomole: 1e-9 moles. */
export const Nanomole: Unit<B.Amount> = /* @__PURE__ */ scaled(1, 1000000000);
/** The nanomole: 1e-9 moles. */
export type Nanomole = B.Amount;
/** The micromole: 1e-6 moles. */
export const Micromole: Unit<B.Amount> = /* @__PURE__ */ scaled(1, 1000000);
/** The micromole: 1e-6 moles. */
export type Micromole = B.Amount;
/** The millimole: 1e-3 moles. */
export const Millimole: Unit<B.Amount> = /* @__PURE__ */ scaled(1, 1000);
/** The millimole: 1e-3 moles. */
export type Millimole = B.Amount;
/** The kilomole: 1e3 moles. */
export const Kilomole: Unit<B.Amount> = /* @__PURE__ */ scaled(1000);
/** The kilomole: 1e3 moles. */
export type Kilomole = B.Amount;
/** The SI unit of luminous intensity. */
export const Candela: Unit<B.LuminousIntensity> = coherent;
/** The SI unit of luminous intensity. */
export type Candela = B.LuminousIntensity;
/** The millicandela: 1e-3 candelas. */
export const Millicandela: Unit<B.LuminousIntensity> = /* @__PURE__ */ scaled(1, 1000);
/** The millicandela: 1e-3 candelas. */
export type Millicandela = B.LuminousIntensity;
/** The kilocandela: 1e3 candelas. */
export const Kilocandela: Unit<B.LuminousIntensity> = /* @__PURE__ */ scaled(1000);
/** The kilocandela: 1e3 candelas. */
export type Kilocandela = B.LuminousIntensity;
/** The SI unit of plane angle. */
export const Radian: Unit<B.Angle> = coherent;
/** The SI unit of plane angle. */
export type Radian = B.Angle;
/** The nanoradian: 1e-9 radians. */
export const Nanoradian: Unit<B.Angle> = /* @__PURE__ */ scaled(1, 1000000000);
/** The nanoradian: 1e-9 radians. */
export type Nanoradian = B.Angle;
/** The microradian: 1e-6 radians. */
export const Microradian: Unit<B.Angle> = /* @__PURE__ */ scaled(1, 1000000);
/** The microradian: 1e-6 radians. */
export type Microradian = B.Angle;
/** The milliradian: 1e-3 radians. */
export const Milliradian: Unit<B.Angle> = /* @__PURE__ */ scaled(1, 1000);
/** The milliradian: 1e-3 radians. */
export type Milliradian = B.Angle;
/** The SI unit of solid angle. */
export const Steradian: Unit<B.SolidAngle> = coherent;
/** The SI unit of solid angle. */
export type Steradian = B.SolidAngle;
/** The millisteradian: 1e-3 steradians. */
export const Millisteradian: Unit<B.SolidAngle> = /* @__PURE__ */ scaled(1, 1000);
/** The millisteradian: 1e-3 steradians. */
export type Millisteradian = B.SolidAngle;
/** The SI unit of frequency. */
export const Hertz: Unit<B.Frequency> = coherent;
/** The SI unit of frequency. */
export type Hertz = B.Frequency;
/** The nanohertz: 1e-9 hertz. */
export const Nanohertz: Unit<B.Frequency> = /* @__PURE__ */ scaled(1, 1000000000);
/** The nanohertz: 1e-9 hertz. */
export type Nanohertz = B.Frequency;
/** The microhertz: 1e-6 hertz. */
export const Microhertz: Unit<B.Frequency> = /* @__PURE__ */ scaled(1, 1000000);
/** The microhertz: 1e-6 hertz. */
export type Microhertz = B.Frequency;
/** The millihertz: 1e-3 hertz. */
export const Millihertz: Unit<B.Frequency> = /* @__PURE__ */ scaled(1, 1000);
/** The millihertz: 1e-3 hertz. */
export type Millihertz = B.Frequency;
/** The kilohertz: 1e3 hertz. */
export const Kilohertz: Unit<B.Frequency> = /* @__PURE__ */ scaled(1000);
/** The kilohertz: 1e3 hertz. */
export type Kilohertz = B.Frequency;
/** The megahertz: 1e6 hertz. */
export const Megahertz: Unit<B.Frequency> = /* @__PURE__ */ scaled(1000000);
/** The megahertz: 1e6 hertz. */
export type Megahertz = B.Frequency;
/** The gigahertz: 1e9 hertz. */
export const Gigahertz: Unit<B.Frequency> = /* @__PURE__ */ scaled(1000000000);
/** The gigahertz: 1e9 hertz. */
export type Gigahertz = B.Frequency;
/** The terahertz: 1e12 hertz. */
export const Terahertz: Unit<B.Frequency> = /* @__PURE__ */ scaled(1000000000000);
/** The terahertz: 1e12 hertz. */
export type Terahertz = B.Frequency;
/** The petahertz: 1e15 hertz. */
export const Petahertz: Unit<B.Frequency> = /* @__PURE__ */ scaled(1000000000000000);
/** The petahertz: 1e15 hertz. */
export type Petahertz = B.Frequency;
/** The SI unit of force. */
export const Newton: Unit<B.Force> = coherent;
/** The SI unit of force. */
export type Newton = B.Force;
/** The piconewton: 1e-12 newtons. */
export const Piconewton: Unit<B.Force> = /* @__PURE__ */ scaled(1, 1000000000000);
/** The piconewton: 1e-12 newtons. */
export type Piconewton = B.Force;
/** The nanonewton: 1e-9 newtons. */
export const Nanonewton: Unit<B.Force> = /* @__PURE__ */ scaled(1, 1000000000);
/** The nanonewton: 1e-9 newtons. */
export type Nanonewton = B.Force;
/** The micronewton: 1e-6 newtons. */
export const Micronewton: Unit<B.Force> = /* @__PURE__ */ scaled(1, 1000000);
/** The micronewton: 1e-6 newtons. */
export type Micronewton = B.Force;
/** The millinewton: 1e-3 newtons. */
export const Millinewton: Unit<B.Force> = /* @__PURE__ */ scaled(1, 1000);
/** The millinewton: 1e-3 newtons. */
export type Millinewton = B.Force;
/** The kilonewton: 1e3 newtons. */
export const Kilonewton: Unit<B.Force> = /* @__PURE__ */ scaled(1000);
/** The kilonewton: 1e3 newtons. */
export type Kilonewton = B.Force;
/** The meganewton: 1e6 newtons. */
export const Meganewton: Unit<B.Force> = /* @__PURE__ */ scaled(1000000);
/** The meganewton: 1e6 newtons. */
export type Meganewton = B.Force;
/** The giganewton: 1e9 newtons. */
export const Giganewton: Unit<B.Force> = /* @__PURE__ */ scaled(1000000000);
/** The giganewton: 1e9 newtons. */
export type Giganewton = B.Force;
/** The SI unit of pressure. */
export const Pascal: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = coherent;
/** The SI unit of pressure. */
export type Pascal = B.Pressure;
/** The nanopascal: 1e-9 pascals. */
export const Nanopascal: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(1, 1000000000);
/** The nanopascal: 1e-9 pascals. */
export type Nanopascal = B.Pressure;
/** The micropascal: 1e-6 pascals. */
export const Micropascal: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(1, 1000000);
/** The micropascal: 1e-6 pascals. */
export type Micropascal = B.Pressure;
/** The millipascal: 1e-3 pascals. */
export const Millipascal: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(1, 1000);
/** The millipascal: 1e-3 pascals. */
export type Millipascal = B.Pressure;
/** The hectopascal: 1e2 pascals. */
export const Hectopascal: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(100);
/** The hectopascal: 1e2 pascals. */
export type Hectopascal = B.Pressure;
/** The kilopascal: 1e3 pascals. */
export const Kilopascal: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(1000);
/** The kilopascal: 1e3 pascals. */
export type Kilopascal = B.Pressure;
/** The megapascal: 1e6 pascals. */
export const Megapascal: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(1000000);
/** The megapascal: 1e6 pascals. */
export type Megapascal = B.Pressure;
/** The gigapascal: 1e9 pascals. */
export const Gigapascal: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(1000000000);
/** The gigapascal: 1e9 pascals. */
export type Gigapascal = B.Pressure;
/** The terapascal: 1e12 pascals. */
export const Terapascal: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(1000000000000);
/** The terapascal: 1e12 pascals. */
export type Terapascal = B.Pressure;
/** The SI unit of energy. */
export const Joule: Unit<B.Energy> = coherent;
/** The SI unit of energy. */
export type Joule = B.Energy;
/** The femtojoule: 1e-15 joules. */
export const Femtojoule: Unit<B.Energy> = /* @__PURE__ */ scaled(1, 1000000000000000);
/** The femtojoule: 1e-15 joules. */
export type Femtojoule = B.Energy;
/** The picojoule: 1e-12 joules. */
export const Picojoule: Unit<B.Energy> = /* @__PURE__ */ scaled(1, 1000000000000);
/** The picojoule: 1e-12 joules. */
export type Picojoule = B.Energy;
/** The nanojoule: 1e-9 joules. */
export const Nanojoule: Unit<B.Energy> = /* @__PURE__ */ scaled(1, 1000000000);
/** The nanojoule: 1e-9 joules. */
export type Nanojoule = B.Energy;
/** The microjoule: 1e-6 joules. */
export const Microjoule: Unit<B.Energy> = /* @__PURE__ */ scaled(1, 1000000);
/** The microjoule: 1e-6 joules. */
export type Microjoule = B.Energy;
/** The millijoule: 1e-3 joules. */
export const Millijoule: Unit<B.Energy> = /* @__PURE__ */ scaled(1, 1000);
/** The millijoule: 1e-3 joules. */
export type Millijoule = B.Energy;
/** The kilojoule: 1e3 joules. */
export const Kilojoule: Unit<B.Energy> = /* @__PURE__ */ scaled(1000);
/** The kilojoule: 1e3 joules. */
export type Kilojoule = B.Energy;
/** The megajoule: 1e6 joules. */
export const Megajoule: Unit<B.Energy> = /* @__PURE__ */ scaled(1000000);
/** The megajoule: 1e6 joules. */
export type Megajoule = B.Energy;
/** The gigajoule: 1e9 joules. */
export const Gigajoule: Unit<B.Energy> = /* @__PURE__ */ scaled(1000000000);
/** The gigajoule: 1e9 joules. */
export type Gigajoule = B.Energy;
/** The terajoule: 1e12 joules. */
export const Terajoule: Unit<B.Energy> = /* @__PURE__ */ scaled(1000000000000);
/** The terajoule: 1e12 joules. */
export type Terajoule = B.Energy;
/** The petajoule: 1e15 joules. */
export const Petajoule: Unit<B.Energy> = /* @__PURE__ */ scaled(1000000000000000);
/** The petajoule: 1e15 joules. */
export type Petajoule = B.Energy;
/** The exajoule: 1e18 joules. */
export const Exajoule: Unit<B.Energy> = /* @__PURE__ */ scaled(1000000000000000000);
/** The exajoule: 1e18 joules. */
export type Exajoule = B.Energy;
/** The SI unit of power. */
export const Watt: Unit<B.Power> = coherent;
/** The SI unit of power. */
export type Watt = B.Power;
/** The femtowatt: 1e-15 watts. */
export const Femtowatt: Unit<B.Power> = /* @__PURE__ */ scaled(1, 1000000000000000);
/** The femtowatt: 1e-15 watts. */
export type Femtowatt = B.Power;
/** The picowatt: 1e-12 watts. */
export const Picowatt: Unit<B.Power> = /* @__PURE__ */ scaled(1, 1000000000000);
/** The picowatt: 1e-12 watts. */
export type Picowatt = B.Power;
/** The nanowatt: 1e-9 watts. */
export const Nanowatt: Unit<B.Power> = /* @__PURE__ */ scaled(1, 1000000000);
/** The nanowatt: 1e-9 watts. */
export type Nanowatt = B.Power;
/** The microwatt: 1e-6 watts. */
export const Microwatt: Unit<B.Power> = /* @__PURE__ */ scaled(1, 1000000);
/** The microwatt: 1e-6 watts. */
export type Microwatt = B.Power;
/** The milliwatt: 1e-3 watts. */
export const Milliwatt: Unit<B.Power> = /* @__PURE__ */ scaled(1, 1000);
/** The milliwatt: 1e-3 watts. */
export type Milliwatt = B.Power;
/** The kilowatt: 1e3 watts. */
export const Kilowatt: Unit<B.Power> = /* @__PURE__ */ scaled(1000);
/** The kilowatt: 1e3 watts. */
export type Kilowatt = B.Power;
/** The megawatt: 1e6 watts. */
export const Megawatt: Unit<B.Power> = /* @__PURE__ */ scaled(1000000);
/** The megawatt: 1e6 watts. */
export type Megawatt = B.Power;
/** The gigawatt: 1e9 watts. */
export const Gigawatt: Unit<B.Power> = /* @__PURE__ */ scaled(1000000000);
/** The gigawatt: 1e9 watts. */
export type Gigawatt = B.Power;
/** The terawatt: 1e12 watts. */
export const Terawatt: Unit<B.Power> = /* @__PURE__ */ scaled(1000000000000);
/** The terawatt: 1e12 watts. */
export type Terawatt = B.Power;
/** The petawatt: 1e15 watts. */
export const Petawatt: Unit<B.Power> = /* @__PURE__ */ scaled(1000000000000000);
/** The petawatt: 1e15 watts. */
export type Petawatt = B.Power;
/** The SI unit of electric charge. */
export const Coulomb: Unit<B.Charge> = coherent;
/** The SI unit of electric charge. */
export type Coulomb = B.Charge;
/** The femtocoulomb: 1e-15 coulombs. */
export const Femtocoulomb: Unit<B.Charge> = /* @__PURE__ */ scaled(1, 1000000000000000);
/** The femtocoulomb: 1e-15 coulombs. */
export type Femtocoulomb = B.Charge;
/** The picocoulomb: 1e-12 coulombs. */
export const Picocoulomb: Unit<B.Charge> = /* @__PURE__ */ scaled(1, 1000000000000);
/** The picocoulomb: 1e-12 coulombs. */
export type Picocoulomb = B.Charge;
/** The nanocoulomb: 1e-9 coulombs. */
export const Nanocoulomb: Unit<B.Charge> = /* @__PURE__ */ scaled(1, 1000000000);
/** The nanocoulomb: 1e-9 coulombs. */
export type Nanocoulomb = B.Charge;
/** The microcoulomb: 1e-6 coulombs. */
export const Microcoulomb: Unit<B.Charge> = /* @__PURE__ */ scaled(1, 1000000);
/** The microcoulomb: 1e-6 coulombs. */
export type Microcoulomb = B.Charge;
/** The millicoulomb: 1e-3 coulombs. */
export const Millicoulomb: Unit<B.Charge> = /* @__PURE__ */ scaled(1, 1000);
/** The millicoulomb: 1e-3 coulombs. */
export type Millicoulomb = B.Charge;
/** The kilocoulomb: 1e3 coulombs. */
export const Kilocoulomb: Unit<B.Charge> = /* @__PURE__ */ scaled(1000);
/** The kilocoulomb: 1e3 coulombs. */
export type Kilocoulomb = B.Charge;
/** The SI unit of electric potential. */
export const Volt: Unit<B.Voltage> = coherent;
/** The SI unit of electric potential. */
export type Volt = B.Voltage;
/** The picovolt: 1e-12 volts. */
export const Picovolt: Unit<B.Voltage> = /* @__PURE__ */ scaled(1, 1000000000000);
/** The picovolt: 1e-12 volts. */
export type Picovolt = B.Voltage;
/** The nanovolt: 1e-9 volts. */
export const Nanovolt: Unit<B.Voltage> = /* @__PURE__ */ scaled(1, 1000000000);
/** The nanovolt: 1e-9 volts. */
export type Nanovolt = B.Voltage;
/** The microvolt: 1e-6 volts. */
export const Microvolt: Unit<B.Voltage> = /* @__PURE__ */ scaled(1, 1000000);
/** The microvolt: 1e-6 volts. */
export type Microvolt = B.Voltage;
/** The millivolt: 1e-3 volts. */
export const Millivolt: Unit<B.Voltage> = /* @__PURE__ */ scaled(1, 1000);
/** The millivolt: 1e-3 volts. */
export type Millivolt = B.Voltage;
/** The kilovolt: 1e3 volts. */
export const Kilovolt: Unit<B.Voltage> = /* @__PURE__ */ scaled(1000);
/** The kilovolt: 1e3 volts. */
export type Kilovolt = B.Voltage;
/** The megavolt: 1e6 volts. */
export const Megavolt: Unit<B.Voltage> = /* @__PURE__ */ scaled(1000000);
/** The megavolt: 1e6 volts. */
export type Megavolt = B.Voltage;
/** The gigavolt: 1e9 volts. */
export const Gigavolt: Unit<B.Voltage> = /* @__PURE__ */ scaled(1000000000);
/** The gigavolt: 1e9 volts. */
export type Gigavolt = B.Voltage;
/** The SI unit of capacitance. */
export const Farad: Unit<B.Capacitance> = coherent;
/** The SI unit of capacitance. */
export type Farad = B.Capacitance;
/** The attofarad: 1e-18 farads. */
export const Attofarad: Unit<B.Capacitance> = /* @__PURE__ */ scaled(1, 1000000000000000000);
/** The attofarad: 1e-18 farads. */
export type Attofarad = B.Capacitance;
/** The femtofarad: 1e-15 farads. */
export const Femtofarad: Unit<B.Capacitance> = /* @__PURE__ */ scaled(1, 1000000000000000);
/** The femtofarad: 1e-15 farads. */
export type Femtofarad = B.Capacitance;
/** The picofarad: 1e-12 farads. */
export const Picofarad: Unit<B.Capacitance> = /* @__PURE__ */ scaled(1, 1000000000000);
/** The picofarad: 1e-12 farads. */
export type Picofarad = B.Capacitance;
/** The nanofarad: 1e-9 farads. */
export const Nanofarad: Unit<B.Capacitance> = /* @__PURE__ */ scaled(1, 1000000000);
/** The nanofarad: 1e-9 farads. */
export type Nanofarad = B.Capacitance;
/** The microfarad: 1e-6 farads. */
export const Microfarad: Unit<B.Capacitance> = /* @__PURE__ */ scaled(1, 1000000);
/** The microfarad: 1e-6 farads. */
export type Microfarad = B.Capacitance;
/** The millifarad: 1e-3 farads. */
export const Millifarad: Unit<B.Capacitance> = /* @__PURE__ */ scaled(1, 1000);
/** The millifarad: 1e-3 farads. */
export type Millifarad = B.Capacitance;
/** The SI unit of electric resistance. */
export const Ohm: Unit<B.Resistance> = coherent;
/** The SI unit of electric resistance. */
export type Ohm = B.Resistance;
/** The microohm: 1e-6 ohms. */
export const Microohm: Unit<B.Resistance> = /* @__PURE__ */ scaled(1, 1000000);
/** The microohm: 1e-6 ohms. */
export type Microohm = B.Resistance;
/** The milliohm: 1e-3 ohms. */
export const Milliohm: Unit<B.Resistance> = /* @__PURE__ */ scaled(1, 1000);
/** The milliohm: 1e-3 ohms. */
export type Milliohm = B.Resistance;
/** The kiloohm: 1e3 ohms. */
export const Kiloohm: Unit<B.Resistance> = /* @__PURE__ */ scaled(1000);
/** The kiloohm: 1e3 ohms. */
export type Kiloohm = B.Resistance;
/** The megaohm: 1e6 ohms. */
export const Megaohm: Unit<B.Resistance> = /* @__PURE__ */ scaled(1000000);
/** The megaohm: 1e6 ohms. */
export type Megaohm = B.Resistance;
/** The gigaohm: 1e9 ohms. */
export const Gigaohm: Unit<B.Resistance> = /* @__PURE__ */ scaled(1000000000);
/** The gigaohm: 1e9 ohms. */
export type Gigaohm = B.Resistance;
/** The teraohm: 1e12 ohms. */
export const Teraohm: Unit<B.Resistance> = /* @__PURE__ */ scaled(1000000000000);
/** The teraohm: 1e12 ohms. */
export type Teraohm = B.Resistance;
/** The SI unit of electric conductance. */
export const Siemens: Unit<B.Conductance> = coherent;
/** The SI unit of electric conductance. */
export type Siemens = B.Conductance;
/** The picosiemens: 1e-12 siemens. */
export const Picosiemens: Unit<B.Conductance> = /* @__PURE__ */ scaled(1, 1000000000000);
/** The picosiemens: 1e-12 siemens. */
export type Picosiemens = B.Conductance;
/** The nanosiemens: 1e-9 siemens. */
export const Nanosiemens: Unit<B.Conductance> = /* @__PURE__ */ scaled(1, 1000000000);
/** The nanosiemens: 1e-9 siemens. */
export type Nanosiemens = B.Conductance;
/** The microsiemens: 1e-6 siemens. */
export const Microsiemens: Unit<B.Conductance> = /* @__PURE__ */ scaled(1, 1000000);
/** The microsiemens: 1e-6 siemens. */
export type Microsiemens = B.Conductance;
/** The millisiemens: 1e-3 siemens. */
export const Millisiemens: Unit<B.Conductance> = /* @__PURE__ */ scaled(1, 1000);
/** The millisiemens: 1e-3 siemens. */
export type Millisiemens = B.Conductance;
/** The decisiemens: 1e-1 siemens. */
export const Decisiemens: Unit<B.Conductance> = /* @__PURE__ */ scaled(1, 10);
/** The decisiemens: 1e-1 siemens. */
export type Decisiemens = B.Conductance;
/** The SI unit of magnetic flux. */
export const Weber: Unit<B.MagneticFlux> = coherent;
/** The SI unit of magnetic flux. */
export type Weber = B.MagneticFlux;
/** The microweber: 1e-6 webers. */
export const Microweber: Unit<B.MagneticFlux> = /* @__PURE__ */ scaled(1, 1000000);
/** The microweber: 1e-6 webers. */
export type Microweber = B.MagneticFlux;
/** The milliweber: 1e-3 webers. */
export const Milliweber: Unit<B.MagneticFlux> = /* @__PURE__ */ scaled(1, 1000);
/** The milliweber: 1e-3 webers. */
export type Milliweber = B.MagneticFlux;
/** The SI unit of magnetic flux density. */
export const Tesla: Unit<B.MagneticFluxDensity> = coherent;
/** The SI unit of magnetic flux density. */
export type Tesla = B.MagneticFluxDensity;
/** The femtotesla: 1e-15 teslas. */
export const Femtotesla: Unit<B.MagneticFluxDensity> = /* @__PURE__ */ scaled(1, 1000000000000000);
/** The femtotesla: 1e-15 teslas. */
export type Femtotesla = B.MagneticFluxDensity;
/** The picotesla: 1e-12 teslas. */
export const Picotesla: Unit<B.MagneticFluxDensity> = /* @__PURE__ */ scaled(1, 1000000000000);
/** The picotesla: 1e-12 teslas. */
export type Picotesla = B.MagneticFluxDensity;
/** The nanotesla: 1e-9 teslas. */
export const Nanotesla: Unit<B.MagneticFluxDensity> = /* @__PURE__ */ scaled(1, 1000000000);
/** The nanotesla: 1e-9 teslas. */
export type Nanotesla = B.MagneticFluxDensity;
/** The microtesla: 1e-6 teslas. */
export const Microtesla: Unit<B.MagneticFluxDensity> = /* @__PURE__ */ scaled(1, 1000000);
/** The microtesla: 1e-6 teslas. */
export type Microtesla = B.MagneticFluxDensity;
/** The millitesla: 1e-3 teslas. */
export const Millitesla: Unit<B.MagneticFluxDensity> = /* @__PURE__ */ scaled(1, 1000);
/** The millitesla: 1e-3 teslas. */
export type Millitesla = B.MagneticFluxDensity;
/** The SI unit of inductance. */
export const Henry: Unit<B.Inductance> = coherent;
/** The SI unit of inductance. */
export type Henry = B.Inductance;
/** The nanohenry: 1e-9 henries. */
export const Nanohenry: Unit<B.Inductance> = /* @__PURE__ */ scaled(1, 1000000000);
/** The nanohenry: 1e-9 henries. */
export type Nanohenry = B.Inductance;
/** The microhenry: 1e-6 henries. */
export const Microhenry: Unit<B.Inductance> = /* @__PURE__ */ scaled(1, 1000000);
/** The microhenry: 1e-6 henries. */
export type Microhenry = B.Inductance;
/** The millihenry: 1e-3 henries. */
export const Millihenry: Unit<B.Inductance> = /* @__PURE__ */ scaled(1, 1000);
/** The millihenry: 1e-3 henries. */
export type Millihenry = B.Inductance;
/** The SI unit of luminous flux. */
export const Lumen: Unit<B.LuminousFlux> = coherent;
/** The SI unit of luminous flux. */
export type Lumen = B.LuminousFlux;
/** The kilolumen: 1e3 lumens. */
export const Kilolumen: Unit<B.LuminousFlux> = /* @__PURE__ */ scaled(1000);
/** The kilolumen: 1e3 lumens. */
export type Kilolumen = B.LuminousFlux;
/** The SI unit of illuminance. */
export const Lux: Unit<B.Illuminance> = coherent;
/** The SI unit of illuminance. */
export type Lux = B.Illuminance;
/** The millilux: 1e-3 lux. */
export const Millilux: Unit<B.Illuminance> = /* @__PURE__ */ scaled(1, 1000);
/** The millilux: 1e-3 lux. */
export type Millilux = B.Illuminance;
/** The kilolux: 1e3 lux. */
export const Kilolux: Unit<B.Illuminance> = /* @__PURE__ */ scaled(1000);
/** The kilolux: 1e3 lux. */
export type Kilolux = B.Illuminance;
/** The SI unit of radioactivity. */
export const Becquerel: Unit<B.Activity> = coherent;
/** The SI unit of radioactivity. */
export type Becquerel = B.Activity;
/** The millibecquerel: 1e-3 becquerels. */
export const Millibecquerel: Unit<B.Activity> = /* @__PURE__ */ scaled(1, 1000);
/** The millibecquerel: 1e-3 becquerels. */
export type Millibecquerel = B.Activity;
/** The kilobecquerel: 1e3 becquerels. */
export const Kilobecquerel: Unit<B.Activity> = /* @__PURE__ */ scaled(1000);
/** The kilobecquerel: 1e3 becquerels. */
export type Kilobecquerel = B.Activity;
/** The megabecquerel: 1e6 becquerels. */
export const Megabecquerel: Unit<B.Activity> = /* @__PURE__ */ scaled(1000000);
/** The megabecquerel: 1e6 becquerels. */
export type Megabecquerel = B.Activity;
/** The gigabecquerel: 1e9 becquerels. */
export const Gigabecquerel: Unit<B.Activity> = /* @__PURE__ */ scaled(1000000000);
/** The gigabecquerel: 1e9 becquerels. */
export type Gigabecquerel = B.Activity;
/** The terabecquerel: 1e12 becquerels. */
export const Terabecquerel: Unit<B.Activity> = /* @__PURE__ */ scaled(1000000000000);
/** The terabecquerel: 1e12 becquerels. */
export type Terabecquerel = B.Activity;
/** The petabecquerel: 1e15 becquerels. */
export const Petabecquerel: Unit<B.Activity> = /* @__PURE__ */ scaled(1000000000000000);
/** The petabecquerel: 1e15 becquerels. */
export type Petabecquerel = B.Activity;
/** The SI unit of absorbed dose. */
export const Gray: Unit<B.AbsorbedDose> = coherent;
/** The SI unit of absorbed dose. */
export type Gray = B.AbsorbedDose;
/** The microgray: 1e-6 grays. */
export const Microgray: Unit<B.AbsorbedDose> = /* @__PURE__ */ scaled(1, 1000000);
/** The microgray: 1e-6 grays. */
export type Microgray = B.AbsorbedDose;
/** The milligray: 1e-3 grays. */
export const Milligray: Unit<B.AbsorbedDose> = /* @__PURE__ */ scaled(1, 1000);
/** The milligray: 1e-3 grays. */
export type Milligray = B.AbsorbedDose;
/** The centigray: 1e-2 grays. */
export const Centigray: Unit<B.AbsorbedDose> = /* @__PURE__ */ scaled(1, 100);
/** The centigray: 1e-2 grays. */
export type Centigray = B.AbsorbedDose;
/** The kilogray: 1e3 grays. */
export const Kilogray: Unit<B.AbsorbedDose> = /* @__PURE__ */ scaled(1000);
/** The kilogray: 1e3 grays. */
export type Kilogray = B.AbsorbedDose;
/** The SI unit of equivalent dose. */
export const Sievert: Unit<B.EquivalentDose> = coherent;
/** The SI unit of equivalent dose. */
export type Sievert = B.EquivalentDose;
/** The nanosievert: 1e-9 sieverts. */
export const Nanosievert: Unit<B.EquivalentDose> = /* @__PURE__ */ scaled(1, 1000000000);
/** The nanosievert: 1e-9 sieverts. */
export type Nanosievert = B.EquivalentDose;
/** The microsievert: 1e-6 sieverts. */
export const Microsievert: Unit<B.EquivalentDose> = /* @__PURE__ */ scaled(1, 1000000);
/** The microsievert: 1e-6 sieverts. */
export type Microsievert = B.EquivalentDose;
/** The millisievert: 1e-3 sieverts. */
export const Millisievert: Unit<B.EquivalentDose> = /* @__PURE__ */ scaled(1, 1000);
/** The millisievert: 1e-3 sieverts. */
export type Millisievert = B.EquivalentDose;
/** The SI unit of catalytic activity. */
export const Katal: Unit<B.CatalyticActivity> = coherent;
/** The SI unit of catalytic activity. */
export type Katal = B.CatalyticActivity;
/** The nanokatal: 1e-9 katals. */
export const Nanokatal: Unit<B.CatalyticActivity> = /* @__PURE__ */ scaled(1, 1000000000);
/** The nanokatal: 1e-9 katals. */
export type Nanokatal = B.CatalyticActivity;
/** The microkatal: 1e-6 katals. */
export const Microkatal: Unit<B.CatalyticActivity> = /* @__PURE__ */ scaled(1, 1000000);
/** The microkatal: 1e-6 katals. */
export type Microkatal = B.CatalyticActivity;
/** One binary digit (IEC 80000-13). */
export const Bit: Unit<B.Information> = coherent;
/** One binary digit (IEC 80000-13). */
export type Bit = B.Information;
/** The kilobit: 1e3 bits. */
export const Kilobit: Unit<B.Information> = /* @__PURE__ */ scaled(1000);
/** The kilobit: 1e3 bits. */
export type Kilobit = B.Information;
/** The megabit: 1e6 bits. */
export const Megabit: Unit<B.Information> = /* @__PURE__ */ scaled(1000000);
/** The megabit: 1e6 bits. */
export type Megabit = B.Information;
/** The gigabit: 1e9 bits. */
export const Gigabit: Unit<B.Information> = /* @__PURE__ */ scaled(1000000000);
/** The gigabit: 1e9 bits. */
export type Gigabit = B.Information;
/** The terabit: 1e12 bits. */
export const Terabit: Unit<B.Information> = /* @__PURE__ */ scaled(1000000000000);
/** The terabit: 1e12 bits. */
export type Terabit = B.Information;
/** The petabit: 1e15 bits. */
export const Petabit: Unit<B.Information> = /* @__PURE__ */ scaled(1000000000000000);
/** The petabit: 1e15 bits. */
export type Petabit = B.Information;
/** The kibibit: 1024 bits. */
export const Kibibit: Unit<B.Information> = /* @__PURE__ */ scaled(1024);
/** The kibibit: 1024 bits. */
export type Kibibit = B.Information;
/** The mebibit: 1048576 bits. */
export const Mebibit: Unit<B.Information> = /* @__PURE__ */ scaled(1048576);
/** The mebibit: 1048576 bits. */
export type Mebibit = B.Information;
/** The gibibit: 1073741824 bits. */
export const Gibibit: Unit<B.Information> = /* @__PURE__ */ scaled(1073741824);
/** The gibibit: 1073741824 bits. */
export type Gibibit = B.Information;
/** The tebibit: 1099511627776 bits. */
export const Tebibit: Unit<B.Information> = /* @__PURE__ */ scaled(1099511627776);
/** The tebibit: 1099511627776 bits. */
export type Tebibit = B.Information;
/** A power ratio of 10^0.1 (ISO 80000-3). */
export const Decibel: Unit<B.Gain> = coherent;
/** A power ratio of 10^0.1 (ISO 80000-3). */
export type Decibel = B.Gain;
/** The SI unit of area. */
export const SquareMeter: Unit<B.Area> = coherent;
/** The SI unit of area. */
export type SquareMeter = B.Area;
/** The SI unit of volume. */
export const CubicMeter: Unit<B.Volume> = coherent;
/** The SI unit of volume. */
export type CubicMeter = B.Volume;
/** The SI unit of second moment of area. */
export const MeterToTheFourth: Unit<B.SecondMomentOfArea> = coherent;
/** The SI unit of second moment of area. */
export type MeterToTheFourth = B.SecondMomentOfArea;
/** The SI unit of wavenumber. */
export const PerMeter: Unit<B.Wavenumber> = coherent;
/** The SI unit of wavenumber. */
export type PerMeter = B.Wavenumber;
/** The SI unit of area number density. */
export const PerSquareMeter: Unit<B.AreaNumberDensity> = coherent;
/** The SI unit of area number density. */
export type PerSquareMeter = B.AreaNumberDensity;
/** The SI unit of number density. */
export const PerCubicMeter: Unit<B.NumberDensity> = coherent;
/** The SI unit of number density. */
export type PerCubicMeter = B.NumberDensity;
/** The SI unit of rate. */
export const PerSecond: Unit<B.Rate> = coherent;
/** The SI unit of rate. */
export type PerSecond = B.Rate;
/** The SI unit of frequency drift. */
export const HertzPerSecond: Unit<B.FrequencyDrift> = coherent;
/** The SI unit of frequency drift. */
export type HertzPerSecond = B.FrequencyDrift;
/** The SI unit of velocity. */
export const MeterPerSecond: Unit<B.Velocity> = coherent;
/** The SI unit of velocity. */
export type MeterPerSecond = B.Velocity;
/** The SI unit of acceleration. */
export const MeterPerSecondSquared: Unit<B.Acceleration> = coherent;
/** The SI unit of acceleration. */
export type MeterPerSecondSquared = B.Acceleration;
/** The SI unit of jerk. */
export const MeterPerSecondCubed: Unit<B.Jerk> = coherent;
/** The SI unit of jerk. */
export type MeterPerSecondCubed = B.Jerk;
/** The SI unit of pace. */
export const SecondPerMeter: Unit<B.Pace> = coherent;
/** The SI unit of pace. */
export type SecondPerMeter = B.Pace;
/** The SI unit of angular velocity. */
export const RadianPerSecond: Unit<B.AngularVelocity> = coherent;
/** The SI unit of angular velocity. */
export type RadianPerSecond = B.AngularVelocity;
/** The SI unit of angular acceleration. */
export const RadianPerSecondSquared: Unit<B.AngularAcceleration> = coherent;
/** The SI unit of angular acceleration. */
export type RadianPerSecondSquared = B.AngularAcceleration;
/** The SI unit of angular wavenumber. */
export const RadianPerMeter: Unit<B.AngularWavenumber> = coherent;
/** The SI unit of angular wavenumber. */
export type RadianPerMeter = B.AngularWavenumber;
/** The SI unit of torque. */
export const NewtonMeter: Unit<B.Torque> = coherent;
/** The SI unit of torque. */
export type NewtonMeter = B.Torque;
/** The SI unit of stress. */
export const NewtonPerSquareMeter: Unit<B.Stress> = coherent;
/** The SI unit of stress. */
export type NewtonPerSquareMeter = B.Stress;
/** The SI unit of energy density. */
export const JoulePerCubicMeter: Unit<B.EnergyDensity> = coherent;
/** The SI unit of energy density. */
export type JoulePerCubicMeter = B.EnergyDensity;
/** The SI unit of density. */
export const KilogramPerCubicMeter: Unit<B.Density> = coherent;
/** The SI unit of density. */
export type KilogramPerCubicMeter = B.Density;
/** The SI unit of area density. */
export const KilogramPerSquareMeter: Unit<B.AreaDensity> = coherent;
/** The SI unit of area density. */
export type KilogramPerSquareMeter = B.AreaDensity;
/** The SI unit of linear density. */
export const KilogramPerMeter: Unit<B.LinearDensity> = coherent;
/** The SI unit of linear density. */
export type KilogramPerMeter = B.LinearDensity;
/** The SI unit of specific volume. */
export const CubicMeterPerKilogram: Unit<B.SpecificVolume> = coherent;
/** The SI unit of specific volume. */
export type CubicMeterPerKilogram = B.SpecificVolume;
/** The SI unit of specific area. */
export const SquareMeterPerKilogram: Unit<B.SpecificArea> = coherent;
/** The SI unit of specific area. */
export type SquareMeterPerKilogram = B.SpecificArea;
/** The SI unit of specific weight. */
export const NewtonPerCubicMeter: Unit<B.SpecificWeight> = coherent;
/** The SI unit of specific weight. */
export type NewtonPerCubicMeter = B.SpecificWeight;
/** The SI unit of pressure gradient. */
export const PascalPerMeter: Unit<B.PressureGradient> = coherent;
/** The SI unit of pressure gradient. */
export type PascalPerMeter = B.PressureGradient;
/** The SI unit of momentum. */
export const KilogramMeterPerSecond: Unit<B.Momentum> = coherent;
/** The SI unit of momentum. */
export type KilogramMeterPerSecond = B.Momentum;
/** The SI unit of impulse. */
export const NewtonSecond: Unit<B.Impulse> = coherent;
/** The SI unit of impulse. */
export type NewtonSecond = B.Impulse;
/** The SI unit of angular momentum. */
export const KilogramSquareMeterPerSecond: Unit<B.AngularMomentum> = coherent;
/** The SI unit of angular momentum. */
export type KilogramSquareMeterPerSecond = B.AngularMomentum;
/** The SI unit of action. */
export const JouleSecond: Unit<B.Action> = coherent;
/** The SI unit of action. */
export type JouleSecond = B.Action;
/** The SI unit of moment of inertia. */
export const KilogramSquareMeter: Unit<B.MomentOfInertia> = coherent;
/** The SI unit of moment of inertia. */
export type KilogramSquareMeter = B.MomentOfInertia;
/** The SI unit of stiffness. */
export const NewtonPerMeter: Unit<B.Stiffness> = coherent;
/** The SI unit of stiffness. */
export type NewtonPerMeter = B.Stiffness;
/** The SI unit of surface tension. */
export const JoulePerSquareMeter: Unit<B.SurfaceTension> = coherent;
/** The SI unit of surface tension. */
export type JoulePerSquareMeter = B.SurfaceTension;
/** The SI unit of rotational stiffness. */
export const NewtonMeterPerRadian: Unit<B.RotationalStiffness> = coherent;
/** The SI unit of rotational stiffness. */
export type NewtonMeterPerRadian = B.RotationalStiffness;
/** The SI unit of compressibility. */
export const PerPascal: Unit<B.Compressibility> = coherent;
/** The SI unit of compressibility. */
export type PerPascal = B.Compressibility;
/** The SI unit of fracture toughness. */
export const PascalRootMeter: Unit<B.FractureToughness> = coherent;
/** The SI unit of fracture toughness. */
export type PascalRootMeter = B.FractureToughness;
/** The SI unit of specific energy. */
export const JoulePerKilogram: Unit<B.SpecificEnergy> = coherent;
/** The SI unit of specific energy. */
export type JoulePerKilogram = B.SpecificEnergy;
/** The SI unit of specific power. */
export const WattPerKilogram: Unit<B.SpecificPower> = coherent;
/** The SI unit of specific power. */
export type WattPerKilogram = B.SpecificPower;
/** The SI unit of power density. */
export const WattPerCubicMeter: Unit<B.PowerDensity> = coherent;
/** The SI unit of power density. */
export type WattPerCubicMeter = B.PowerDensity;
/** The SI unit of gravitational parameter. */
export const CubicMeterPerSecondSquared: Unit<B.GravitationalParameter> = coherent;
/** The SI unit of gravitational parameter. */
export type CubicMeterPerSecondSquared = B.GravitationalParameter;
/** The SI unit of gravitational coupling. */
export const CubicMeterPerKilogramSecondSquared: Unit<B.GravitationalCoupling> = coherent;
/** The SI unit of gravitational coupling. */
export type CubicMeterPerKilogramSecondSquared = B.GravitationalCoupling;
/** The SI unit of mechanical mobility. */
export const MeterPerNewtonSecond: Unit<B.MechanicalMobility> = coherent;
/** The SI unit of mechanical mobility. */
export type MeterPerNewtonSecond = B.MechanicalMobility;
/** The SI unit of fuel economy. */
export const MeterPerCubicMeter: Unit<B.FuelEconomy> = coherent;
/** The SI unit of fuel economy. */
export type MeterPerCubicMeter = B.FuelEconomy;
/** The SI unit of fuel consumption. */
export const CubicMeterPerMeter: Unit<B.FuelConsumption> = coherent;
/** The SI unit of fuel consumption. */
export type CubicMeterPerMeter = B.FuelConsumption;
/** The SI unit of energy consumption. */
export const JoulePerMeter: Unit<B.EnergyConsumption> = coherent;
/** The SI unit of energy consumption. */
export type JoulePerMeter = B.EnergyConsumption;
/** The SI unit of volume flow rate. */
export const CubicMeterPerSecond: Unit<B.VolumeFlowRate> = coherent;
/** The SI unit of volume flow rate. */
export type CubicMeterPerSecond = B.VolumeFlowRate;
/** The SI unit of mass flow rate. */
export const KilogramPerSecond: Unit<B.MassFlowRate> = coherent;
/** The SI unit of mass flow rate. */
export type KilogramPerSecond = B.MassFlowRate;
/** The SI unit of damping coefficient. */
export const NewtonSecondPerMeter: Unit<B.DampingCoefficient> = coherent;
/** The SI unit of damping coefficient. */
export type NewtonSecondPerMeter = B.DampingCoefficient;
/** The SI unit of mass flux. */
export const KilogramPerSquareMeterSecond: Unit<B.MassFlux> = coherent;
/** The SI unit of mass flux. */
export type KilogramPerSquareMeterSecond = B.MassFlux;
/** The SI unit of specific acoustic impedance. */
export const PascalSecondPerMeter: Unit<B.AcousticImpedance> = coherent;
/** The SI unit of specific acoustic impedance. */
export type PascalSecondPerMeter = B.AcousticImpedance;
/** The SI unit of dynamic viscosity. */
export const PascalSecond: Unit<B.DynamicViscosity> = coherent;
/** The SI unit of dynamic viscosity. */
export type PascalSecond = B.DynamicViscosity;
/** The SI unit of kinematic viscosity. */
export const SquareMeterPerSecond: Unit<B.KinematicViscosity> = coherent;
/** The SI unit of kinematic viscosity. */
export type SquareMeterPerSecond = B.KinematicViscosity;
/** The SI unit of fluidity. */
export const PerPascalSecond: Unit<B.Fluidity> = coherent;
/** The SI unit of fluidity. */
export type PerPascalSecond = B.Fluidity;
/** The SI unit of entropy. */
export const JoulePerKelvin: Unit<B.Entropy> = coherent;
/** The SI unit of entropy. */
export type JoulePerKelvin = B.Entropy;
/** The joule per kelvin, as calorimetry writes it. */
export const JoulePerCelsius: Unit<B.HeatCapacity> = coherent;
/** The joule per kelvin, as calorimetry writes it. */
export type JoulePerCelsius = B.HeatCapacity;
/** The SI unit of specific heat capacity. */
export const JoulePerKilogramKelvin: Unit<B.SpecificHeatCapacity> = coherent;
/** The SI unit of specific heat capacity. */
export type JoulePerKilogramKelvin = B.SpecificHeatCapacity;
/** The SI unit of volumetric heat capacity. */
export const JoulePerCubicMeterKelvin: Unit<B.VolumetricHeatCapacity> = coherent;
/** The SI unit of volumetric heat capacity. */
export type JoulePerCubicMeterKelvin = B.VolumetricHeatCapacity;
/** The SI unit of thermal conductivity. */
export const WattPerMeterKelvin: Unit<B.ThermalConductivity> = coherent;
/** The SI unit of thermal conductivity. */
export type WattPerMeterKelvin = B.ThermalConductivity;
/** The SI unit of thermal conductance. */
export const WattPerKelvin: Unit<B.ThermalConductance> = coherent;
/** The SI unit of thermal conductance. */
export type WattPerKelvin = B.ThermalConductance;
/** The SI unit of thermal resistance. */
export const KelvinPerWatt: Unit<B.ThermalResistance> = coherent;
/** The SI unit of thermal resistance. */
export type KelvinPerWatt = B.ThermalResistance;
/** The SI unit of thermal resistivity. */
export const MeterKelvinPerWatt: Unit<B.ThermalResistivity> = coherent;
/** The SI unit of thermal resistivity. */
export type MeterKelvinPerWatt = B.ThermalResistivity;
/** The SI unit of heat transfer coefficient. */
export const WattPerSquareMeterKelvin: Unit<B.HeatTransferCoefficient> = coherent;
/** The SI unit of heat transfer coefficient. */
export type WattPerSquareMeterKelvin = B.HeatTransferCoefficient;
/** The SI unit of thermal insulance. */
export const SquareMeterKelvinPerWatt: Unit<B.ThermalInsulance> = coherent;
/** The SI unit of thermal insulance. */
export type SquareMeterKelvinPerWatt = B.ThermalInsulance;
/** The SI unit of thermal expansion coefficient. */
export const PerKelvin: Unit<B.ThermalExpansion> = coherent;
/** The SI unit of thermal expansion coefficient. */
export type PerKelvin = B.ThermalExpansion;
/** The SI unit of temperature gradient. */
export const KelvinPerMeter: Unit<B.TemperatureGradient> = coherent;
/** The SI unit of temperature gradient. */
export type KelvinPerMeter = B.TemperatureGradient;
/** The unit of the Stefan–Boltzmann constant. */
export const WattPerSquareMeterKelvinToTheFourth: Unit<B.RadiationCoefficient> = coherent;
/** The unit of the Stefan–Boltzmann constant. */
export type WattPerSquareMeterKelvinToTheFourth = B.RadiationCoefficient;
/** The SI unit of heating rate. */
export const KelvinPerSecond: Unit<B.HeatingRate> = coherent;
/** The SI unit of heating rate. */
export type KelvinPerSecond = B.HeatingRate;
/** The SI unit of resistivity. */
export const OhmMeter: Unit<B.Resistivity> = coherent;
/** The SI unit of resistivity. */
export type OhmMeter = B.Resistivity;
/** The SI unit of conductivity. */
export const SiemensPerMeter: Unit<B.Conductivity> = coherent;
/** The SI unit of conductivity. */
export type SiemensPerMeter = B.Conductivity;
/** The SI unit of linear resistance. */
export const OhmPerMeter: Unit<B.LinearResistance> = coherent;
/** The SI unit of linear resistance. */
export type OhmPerMeter = B.LinearResistance;
/** The SI unit of electric field. */
export const VoltPerMeter: Unit<B.ElectricField> = coherent;
/** The SI unit of electric field. */
export type VoltPerMeter = B.ElectricField;
/** The SI unit of electric field gradient. */
export const VoltPerSquareMeter: Unit<B.ElectricFieldGradient> = coherent;
/** The SI unit of electric field gradient. */
export type VoltPerSquareMeter = B.ElectricFieldGradient;
/** The SI unit of electric flux. */
export const VoltMeter: Unit<B.ElectricFlux> = coherent;
/** The SI unit of electric flux. */
export type VoltMeter = B.ElectricFlux;
/** The SI unit of linear charge density. */
export const CoulombPerMeter: Unit<B.LinearChargeDensity> = coherent;
/** The SI unit of linear charge density. */
export type CoulombPerMeter = B.LinearChargeDensity;
/** The SI unit of surface charge density. */
export const CoulombPerSquareMeter: Unit<B.SurfaceChargeDensity> = coherent;
/** The SI unit of surface charge density. */
export type CoulombPerSquareMeter = B.SurfaceChargeDensity;
/** The SI unit of charge density. */
export const CoulombPerCubicMeter: Unit<B.ChargeDensity> = coherent;
/** The SI unit of charge density. */
export type CoulombPerCubicMeter = B.ChargeDensity;
/** The SI unit of current density. */
export const AmperePerSquareMeter: Unit<B.CurrentDensity> = coherent;
/** The SI unit of current density. */
export type AmperePerSquareMeter = B.CurrentDensity;
/** The SI unit of electric dipole moment. */
export const CoulombMeter: Unit<B.ElectricDipoleMoment> = coherent;
/** The SI unit of electric dipole moment. */
export type CoulombMeter = B.ElectricDipoleMoment;
/** The SI unit of electric quadrupole moment. */
export const CoulombSquareMeter: Unit<B.ElectricQuadrupoleMoment> = coherent;
/** The SI unit of electric quadrupole moment. */
export type CoulombSquareMeter = B.ElectricQuadrupoleMoment;
/** The SI unit of polarizability. */
export const CoulombSquareMeterPerVolt: Unit<B.Polarizability> = coherent;
/** The SI unit of polarizability. */
export type CoulombSquareMeterPerVolt = B.Polarizability;
/** The SI unit of permittivity. */
export const FaradPerMeter: Unit<B.Permittivity> = coherent;
/** The SI unit of permittivity. */
export type FaradPerMeter = B.Permittivity;
/** The SI unit of permeability. */
export const HenryPerMeter: Unit<B.Permeability> = coherent;
/** The SI unit of permeability. */
export type HenryPerMeter = B.Permeability;
/** The SI unit of magnetic field strength. */
export const AmperePerMeter: Unit<B.MagneticFieldStrength> = coherent;
/** The SI unit of magnetic field strength. */
export type AmperePerMeter = B.MagneticFieldStrength;
/** The SI unit of magnetic moment. */
export const AmpereSquareMeter: Unit<B.MagneticMoment> = coherent;
/** The SI unit of magnetic moment. */
export type AmpereSquareMeter = B.MagneticMoment;
/** The SI unit of magnetic vector potential. */
export const TeslaMeter: Unit<B.MagneticVectorPotential> = coherent;
/** The SI unit of magnetic vector potential. */
export type TeslaMeter = B.MagneticVectorPotential;
/** The SI unit of reluctance. */
export const PerHenry: Unit<B.Reluctance> = coherent;
/** The SI unit of reluctance. */
export type PerHenry = B.Reluctance;
/** The SI unit of magnetizability. */
export const JoulePerTeslaSquared: Unit<B.Magnetizability> = coherent;
/** The SI unit of magnetizability. */
export type JoulePerTeslaSquared = B.Magnetizability;
/** The SI unit of electrical mobility. */
export const SquareMeterPerVoltSecond: Unit<B.ElectricalMobility> = coherent;
/** The SI unit of electrical mobility. */
export type SquareMeterPerVoltSecond = B.ElectricalMobility;
/** The SI unit of specific charge. */
export const CoulombPerKilogram: Unit<B.SpecificCharge> = coherent;
/** The SI unit of specific charge. */
export type CoulombPerKilogram = B.SpecificCharge;
/** The SI unit of gyromagnetic ratio. */
export const RadianPerSecondTesla: Unit<B.GyromagneticRatio> = coherent;
/** The SI unit of gyromagnetic ratio. */
export type RadianPerSecondTesla = B.GyromagneticRatio;
/** The SI unit of Seebeck coefficient. */
export const VoltPerKelvin: Unit<B.SeebeckCoefficient> = coherent;
/** The SI unit of Seebeck coefficient. */
export type VoltPerKelvin = B.SeebeckCoefficient;
/** The SI unit of slew rate. */
export const VoltPerSecond: Unit<B.SlewRate> = coherent;
/** The SI unit of slew rate. */
export type VoltPerSecond = B.SlewRate;
/** The SI unit of voltage noise density. */
export const VoltPerRootHertz: Unit<B.VoltageNoiseDensity> = coherent;
/** The SI unit of voltage noise density. */
export type VoltPerRootHertz = B.VoltageNoiseDensity;
/** The SI unit of current noise density. */
export const AmperePerRootHertz: Unit<B.CurrentNoiseDensity> = coherent;
/** The SI unit of current noise density. */
export type AmperePerRootHertz = B.CurrentNoiseDensity;
/** The SI unit of acceleration noise density. */
export const MeterPerSecondSquaredPerRootHertz: Unit<B.AccelerationNoiseDensity> = coherent;
/** The SI unit of acceleration noise density. */
export type MeterPerSecondSquaredPerRootHertz = B.AccelerationNoiseDensity;
/** The SI unit of noise-equivalent power. */
export const WattPerRootHertz: Unit<B.NoiseEquivalentPower> = coherent;
/** The SI unit of noise-equivalent power. */
export type WattPerRootHertz = B.NoiseEquivalentPower;
/** The SI unit of angle random walk. */
export const RadianPerRootSecond: Unit<B.AngleRandomWalk> = coherent;
/** The SI unit of angle random walk. */
export type RadianPerRootSecond = B.AngleRandomWalk;
/** The coherent unit of attenuation. */
export const DecibelPerMeter: Unit<B.Attenuation> = coherent;
/** The coherent unit of attenuation. */
export type DecibelPerMeter = B.Attenuation;
/** The coherent unit of data density. */
export const BitPerSquareMeter: Unit<B.DataDensity> = coherent;
/** The coherent unit of data density. */
export type BitPerSquareMeter = B.DataDensity;
/** The SI unit of irradiance. */
export const WattPerSquareMeter: Unit<B.Irradiance> = coherent;
/** The SI unit of irradiance. */
export type WattPerSquareMeter = B.Irradiance;
/** The joule per square meter, as solar engineering writes it. */
export const WattSecondPerSquareMeter: Unit<B.RadiantExposure> = coherent;
/** The joule per square meter, as solar engineering writes it. */
export type WattSecondPerSquareMeter = B.RadiantExposure;
/** The SI unit of spectral flux density. */
export const WattPerSquareMeterHertz: Unit<B.SpectralFluxDensity> = coherent;
/** The SI unit of spectral flux density. */
export type WattPerSquareMeterHertz = B.SpectralFluxDensity;
/** The SI unit of linear power density. */
export const WattPerMeter: Unit<B.LinearPowerDensity> = coherent;
/** The SI unit of linear power density. */
export type WattPerMeter = B.LinearPowerDensity;
/** The SI unit of spectral irradiance. */
export const WattPerSquareMeterPerMeter: Unit<B.SpectralIrradiance> = coherent;
/** The SI unit of spectral irradiance. */
export type WattPerSquareMeterPerMeter = B.SpectralIrradiance;
/** The SI unit of radiant intensity. */
export const WattPerSteradian: Unit<B.RadiantIntensity> = coherent;
/** The SI unit of radiant intensity. */
export type WattPerSteradian = B.RadiantIntensity;
/** The SI unit of radiance. */
export const WattPerSquareMeterSteradian: Unit<B.Radiance> = coherent;
/** The SI unit of radiance. */
export type WattPerSquareMeterSteradian = B.Radiance;
/** The SI unit of spectral radiance. */
export const WattPerCubicMeterSteradian: Unit<B.SpectralRadiance> = coherent;
/** The SI unit of spectral radiance. */
export type WattPerCubicMeterSteradian = B.SpectralRadiance;
/** The SI unit of particle flux. */
export const PerSquareMeterSecond: Unit<B.ParticleFlux> = coherent;
/** The SI unit of particle flux. */
export type PerSquareMeterSecond = B.ParticleFlux;
/** The SI unit of luminance. */
export const CandelaPerSquareMeter: Unit<B.Luminance> = coherent;
/** The SI unit of luminance. */
export type CandelaPerSquareMeter = B.Luminance;
/** The SI unit of luminous energy. */
export const LumenSecond: Unit<B.LuminousEnergy> = coherent;
/** The SI unit of luminous energy. */
export type LumenSecond = B.LuminousEnergy;
/** The SI unit of luminous exposure. */
export const LuxSecond: Unit<B.LuminousExposure> = coherent;
/** The SI unit of luminous exposure. */
export type LuxSecond = B.LuminousExposure;
/** The SI unit of luminous efficacy. */
export const LumenPerWatt: Unit<B.LuminousEfficacy> = coherent;
/** The SI unit of luminous efficacy. */
export type LumenPerWatt = B.LuminousEfficacy;
/** The SI unit of absorbed dose rate. */
export const GrayPerSecond: Unit<B.AbsorbedDoseRate> = coherent;
/** The SI unit of absorbed dose rate. */
export type GrayPerSecond = B.AbsorbedDoseRate;
/** The SI unit of equivalent dose rate. */
export const SievertPerSecond: Unit<B.EquivalentDoseRate> = coherent;
/** The SI unit of equivalent dose rate. */
export type SievertPerSecond = B.EquivalentDoseRate;
/** The SI unit of specific activity. */
export const BecquerelPerKilogram: Unit<B.SpecificActivity> = coherent;
/** The SI unit of specific activity. */
export type BecquerelPerKilogram = B.SpecificActivity;
/** The SI unit of activity concentration. */
export const BecquerelPerCubicMeter: Unit<B.ActivityConcentration> = coherent;
/** The SI unit of activity concentration. */
export type BecquerelPerCubicMeter = B.ActivityConcentration;
/** The SI unit of concentration. */
export const MolePerCubicMeter: Unit<B.Concentration> = coherent;
/** The SI unit of concentration. */
export type MolePerCubicMeter = B.Concentration;
/** The SI unit of molality. */
export const MolePerKilogram: Unit<B.Molality> = coherent;
/** The SI unit of molality. */
export type MolePerKilogram = B.Molality;
/** The SI unit of molar mass. */
export const KilogramPerMole: Unit<B.MolarMass> = coherent;
/** The SI unit of molar mass. */
export type KilogramPerMole = B.MolarMass;
/** The SI unit of molar volume. */
export const CubicMeterPerMole: Unit<B.MolarVolume> = coherent;
/** The SI unit of molar volume. */
export type CubicMeterPerMole = B.MolarVolume;
/** The SI unit of molar energy. */
export const JoulePerMole: Unit<B.MolarEnergy> = coherent;
/** The SI unit of molar energy. */
export type JoulePerMole = B.MolarEnergy;
/** The SI unit of molar heat capacity. */
export const JoulePerMoleKelvin: Unit<B.MolarHeatCapacity> = coherent;
/** The SI unit of molar heat capacity. */
export type JoulePerMoleKelvin = B.MolarHeatCapacity;
/** The SI unit of molar charge. */
export const CoulombPerMole: Unit<B.MolarCharge> = coherent;
/** The SI unit of molar charge. */
export type CoulombPerMole = B.MolarCharge;
/** The SI unit of molar conductivity. */
export const SiemensSquareMeterPerMole: Unit<B.MolarConductivity> = coherent;
/** The SI unit of molar conductivity. */
export type SiemensSquareMeterPerMole = B.MolarConductivity;
/** The SI unit of molar absorptivity. */
export const SquareMeterPerMole: Unit<B.MolarAbsorptivity> = coherent;
/** The SI unit of molar absorptivity. */
export type SquareMeterPerMole = B.MolarAbsorptivity;
/** The SI unit of reciprocal amount. */
export const PerMole: Unit<B.ReciprocalAmount> = coherent;
/** The SI unit of reciprocal amount. */
export type PerMole = B.ReciprocalAmount;
/** The SI unit of amount per area. */
export const MolePerSquareMeter: Unit<B.AmountPerArea> = coherent;
/** The SI unit of amount per area. */
export type MolePerSquareMeter = B.AmountPerArea;
/** The SI unit of molar flow rate. */
export const MolePerSecond: Unit<B.MolarFlowRate> = coherent;
/** The SI unit of molar flow rate. */
export type MolePerSecond = B.MolarFlowRate;
/** The SI unit of molar flux. */
export const MolePerSquareMeterSecond: Unit<B.MolarFlux> = coherent;
/** The SI unit of molar flux. */
export type MolePerSquareMeterSecond = B.MolarFlux;
/** The SI unit of reaction rate. */
export const MolePerCubicMeterSecond: Unit<B.ReactionRate> = coherent;
/** The SI unit of reaction rate. */
export type MolePerCubicMeterSecond = B.ReactionRate;
/** The coherent unit of data rate. */
export const BitPerSecond: Unit<B.DataRate> = coherent;
/** The coherent unit of data rate. */
export type BitPerSecond = B.DataRate;
/** The power of a lens whose focal length is one meter. */
export const Diopter: Unit<B.OpticalPower> = coherent;
/** The power of a lens whose focal length is one meter. */
export type Diopter = B.OpticalPower;
/** One ampere flowing once around a magnetic circuit. */
export const AmpereTurn: Unit<B.MagnetomotiveForce> = coherent;
/** One ampere flowing once around a magnetic circuit. */
export type AmpereTurn = B.MagnetomotiveForce;
/** A full turn. */
export const Revolution: Unit<B.Angle> = /* @__PURE__ */ scaled(6.283185307179586);
/** A full turn. */
export type Revolution = B.Angle;
/** A 360th of a turn (SI Brochure). */
export const Degree: Unit<B.Angle> = /* @__PURE__ */ scaled(0.017453292519943295);
/** A 360th of a turn (SI Brochure). */
export type Degree = B.Angle;
/** A sixtieth of a degree (SI Brochure). */
export const Arcminute: Unit<B.Angle> = /* @__PURE__ */ scaled(0.0002908882086657216);
/** A sixtieth of a degree (SI Brochure). */
export type Arcminute = B.Angle;
/** A sixtieth of an arcminute (SI Brochure). */
export const Arcsecond: Unit<B.Angle> = /* @__PURE__ */ scaled(0.00000484813681109536);
/** A sixtieth of an arcminute (SI Brochure). */
export type Arcsecond = B.Angle;
/** A thousandth of an arcsecond. */
export const Milliarcsecond: Unit<B.Angle> = /* @__PURE__ */ scaled(4.84813681109536e-9);
/** A thousandth of an arcsecond. */
export type Milliarcsecond = B.Angle;
/** A millionth of an arcsecond. */
export const Microarcsecond: Unit<B.Angle> = /* @__PURE__ */ scaled(4.84813681109536e-12);
/** A millionth of an arcsecond. */
export type Microarcsecond = B.Angle;
/** A hundredth of a right angle (ISO 80000-3). */
export const Gradian: Unit<B.Angle> = /* @__PURE__ */ scaled(0.015707963267948967);
/** A hundredth of a right angle (ISO 80000-3). */
export type Gradian = B.Angle;
/** A quarter of a turn. */
export const Quadrant: Unit<B.Angle> = /* @__PURE__ */ scaled(1.5707963267948966);
/** A quarter of a turn. */
export type Quadrant = B.Angle;
/** Fifteen degrees, the unit of right ascension. */
export const HourAngle: Unit<B.Angle> = /* @__PURE__ */ scaled(0.26179938779914946);
/** Fifteen degrees, the unit of right ascension. */
export type HourAngle = B.Angle;
/** The step between the 32 points of the compass. */
export const CompassPoint: Unit<B.Angle> = /* @__PURE__ */ scaled(0.19634954084936207);
/** The step between the 32 points of the compass. */
export type CompassPoint = B.Angle;
/** A 6400th of a turn, close to a milliradian. */
export const NATOMil: Unit<B.Angle> = /* @__PURE__ */ scaled(0.0009817477042468104);
/** A 6400th of a turn, close to a milliradian. */
export type NATOMil = B.Angle;
/** A patch of sky one degree on a side. */
export const SquareDegree: Unit<B.SolidAngle> = /* @__PURE__ */ scaled(0.0003046174197867086);
/** A patch of sky one degree on a side. */
export type SquareDegree = B.SolidAngle;
/** A patch of sky one arcminute on a side. */
export const SquareArcminute: Unit<B.SolidAngle> = /* @__PURE__ */ scaled(8.461594994075239e-8);
/** A patch of sky one arcminute on a side. */
export type SquareArcminute = B.SolidAngle;
/** A patch of sky one arcsecond on a side. */
export const SquareArcsecond: Unit<B.SolidAngle> = /* @__PURE__ */ scaled(2.3504430539097885e-11);
/** A patch of sky one arcsecond on a side. */
export type SquareArcsecond = B.SolidAngle;
/** The whole sphere. */
export const Spat: Unit<B.SolidAngle> = /* @__PURE__ */ scaled(12.566370614359172);
/** The whole sphere. */
export type Spat = B.SolidAngle;
/** Sixty seconds (SI Brochure). */
export const Minute: Unit<B.Time> = /* @__PURE__ */ scaled(60);
/** Sixty seconds (SI Brochure). */
export type Minute = B.Time;
/** The unit of a shaft's speed. */
export const RevolutionPerMinute: Unit<B.AngularVelocity> = /* @__PURE__ */ scaled(0.10471975511965978);
/** The unit of a shaft's speed. */
export type RevolutionPerMinute = B.AngularVelocity;
/** One turn in a second. */
export const RevolutionPerSecond: Unit<B.AngularVelocity> = /* @__PURE__ */ scaled(6.283185307179586);
/** One turn in a second. */
export type RevolutionPerSecond = B.AngularVelocity;
/** The unit of a gyroscope's reading. */
export const DegreePerSecond: Unit<B.AngularVelocity> = /* @__PURE__ */ scaled(0.017453292519943295);
/** The unit of a gyroscope's reading. */
export type DegreePerSecond = B.AngularVelocity;
/** Sixty minutes (SI Brochure). */
export const Hour: Unit<B.Time> = /* @__PURE__ */ scaled(3600);
/** Sixty minutes (SI Brochure). */
export type Hour = B.Time;
/** The unit of a gyroscope's bias. */
export const DegreePerHour: Unit<B.AngularVelocity> = /* @__PURE__ */ scaled(0.00000484813681109536);
/** The unit of a gyroscope's bias. */
export type DegreePerHour = B.AngularVelocity;
/** Angular acceleration in degrees. */
export const DegreePerSecondSquared: Unit<B.AngularAcceleration> = /* @__PURE__ */ scaled(0.017453292519943295);
/** Angular acceleration in degrees. */
export type DegreePerSecondSquared = B.AngularAcceleration;
/** The unit of a gyroscope's noise (IEEE 952). */
export const DegreePerRootHour: Unit<B.AngleRandomWalk> = /* @__PURE__ */ scaled(0.0002908882086657216);
/** The unit of a gyroscope's noise (IEEE 952). */
export type DegreePerRootHour = B.AngleRandomWalk;
/** IAU 2012 Resolution B2. */
export const AstronomicalUnit: Unit<B.Length> = /* @__PURE__ */ scaled(149597870700);
/** IAU 2012 Resolution B2. */
export type AstronomicalUnit = B.Length;
/** IAU 2015 Resolution B2. */
export const Parsec: Unit<B.Length> = /* @__PURE__ */ scaled(30856775814913670);
/** IAU 2015 Resolution B2. */
export type Parsec = B.Length;
/** The kiloparsec: 1e3 parsecs. */
export const Kiloparsec: Unit<B.Length> = /* @__PURE__ */ scaled(30856775814913670000);
/** The kiloparsec: 1e3 parsecs. */
export type Kiloparsec = B.Length;
/** The megaparsec: 1e6 parsecs. */
export const Megaparsec: Unit<B.Length> = /* @__PURE__ */ scaled(3.085677581491367e+22);
/** The megaparsec: 1e6 parsecs. */
export type Megaparsec = B.Length;
/** The gigaparsec: 1e9 parsecs. */
export const Gigaparsec: Unit<B.Length> = /* @__PURE__ */ scaled(3.0856775814913673e+25);
/** The gigaparsec: 1e9 parsecs. */
export type Gigaparsec = B.Length;
/** The speed of light in vacuum, exact in the SI. */
export const SpeedOfLight: Unit<B.Velocity> = /* @__PURE__ */ scaled(299792458);
/** The speed of light in vacuum, exact in the SI. */
export type SpeedOfLight = B.Velocity;
/** Twenty-four hours (SI Brochure). */
export const Day: Unit<B.Time> = /* @__PURE__ */ scaled(86400);
/** Twenty-four hours (SI Brochure). */
export type Day = B.Time;
/** The Julian year (IAU). */
export const Year: Unit<B.Time> = /* @__PURE__ */ scaled(31557600);
/** The Julian year (IAU). */
export type Year = B.Time;
/** The distance that light covers in a Julian year. */
export const LightYear: Unit<B.Length> = /* @__PURE__ */ scaled(9460730472580800);
/** The distance that light covers in a Julian year. */
export type LightYear = B.Length;
/** The distance that light covers in a day. */
export const LightDay: Unit<B.Length> = /* @__PURE__ */ scaled(25902068371200);
/** The distance that light covers in a day. */
export type LightDay = B.Length;
/** The distance that light covers in an hour. */
export const LightHour: Unit<B.Length> = /* @__PURE__ */ scaled(1079252848800);
/** The distance that light covers in an hour. */
export type LightHour = B.Length;
/** The distance that light covers in a minute. */
export const LightMinute: Unit<B.Length> = /* @__PURE__ */ scaled(17987547480);
/** The distance that light covers in a minute. */
export type LightMinute = B.Length;
/** The distance that light covers in a second. */
export const LightSecond: Unit<B.Length> = /* @__PURE__ */ scaled(299792458);
/** The distance that light covers in a second. */
export type LightSecond = B.Length;
/** The Sun's nominal radius. */
export const SolarRadius: Unit<B.Length> = /* @__PURE__ */ scaled(695700000);
/** The Sun's nominal radius. */
export type SolarRadius = B.Length;
/** The Earth's nominal equatorial radius. */
export const EarthRadius: Unit<B.Length> = /* @__PURE__ */ scaled(6378100);
/** The Earth's nominal equatorial radius. */
export type EarthRadius = B.Length;
/** Jupiter's nominal equatorial radius. */
export const JupiterRadius: Unit<B.Length> = /* @__PURE__ */ scaled(71492000);
/** Jupiter's nominal equatorial radius. */
export type JupiterRadius = B.Length;
/** The semi-major axis of the Moon's orbit. */
export const LunarDistance: Unit<B.Length> = /* @__PURE__ */ scaled(384399000);
/** The semi-major axis of the Moon's orbit. */
export type LunarDistance = B.Length;
/** The unit of volume in star counts. */
export const CubicParsec: Unit<B.Volume> = /* @__PURE__ */ scaled(2.9379989460963475e+49);
/** The unit of volume in star counts. */
export type CubicParsec = B.Volume;
/** The unit of volume in galaxy surveys. */
export const CubicMegaparsec: Unit<B.Volume> = /* @__PURE__ */ scaled(2.937998946096347e+67);
/** The unit of volume in galaxy surveys. */
export type CubicMegaparsec = B.Volume;
/** The Sun's nominal GM. */
export const SolarMassParameter: Unit<B.GravitationalParameter> = /* @__PURE__ */ scaled(132712440000000000000);
/** The Sun's nominal GM. */
export type SolarMassParameter = B.GravitationalParameter;
/** The Earth's nominal GM. */
export const EarthMassParameter: Unit<B.GravitationalParameter> = /* @__PURE__ */ scaled(398600400000000);
/** The Earth's nominal GM. */
export type EarthMassParameter = B.GravitationalParameter;
/** Jupiter's nominal GM. */
export const JupiterMassParameter: Unit<B.GravitationalParameter> = /* @__PURE__ */ scaled(126686530000000000);
/** Jupiter's nominal GM. */
export type JupiterMassParameter = B.GravitationalParameter;
/** The unit of GM in astrodynamics. */
export const CubicKilometerPerSecondSquared: Unit<B.GravitationalParameter> = /* @__PURE__ */ scaled(1000000000);
/** The unit of GM in astrodynamics. */
export type CubicKilometerPerSecondSquared = B.GravitationalParameter;
/** The Sun's mass, from its nominal GM. */
export const SolarMass: Unit<B.Mass> = /* @__PURE__ */ scaled(1.9884098706980507e+30);
/** The Sun's mass, from its nominal GM. */
export type SolarMass = B.Mass;
/** The Earth's mass, from its nominal GM. */
export const EarthMass: Unit<B.Mass> = /* @__PURE__ */ scaled(5.972167867791379e+24);
/** The Earth's mass, from its nominal GM. */
export type EarthMass = B.Mass;
/** Jupiter's mass, from its nominal GM. */
export const JupiterMass: Unit<B.Mass> = /* @__PURE__ */ scaled(1.8981245973360502e+27);
/** Jupiter's mass, from its nominal GM. */
export type JupiterMass = B.Mass;
/** The density of matter in a galaxy. */
export const SolarMassPerCubicParsec: Unit<B.Density> = /* @__PURE__ */ scaled(6.767905323247328e-20);
/** The density of matter in a galaxy. */
export type SolarMassPerCubicParsec = B.Density;
/** The surface density of a galactic disk. */
export const SolarMassPerSquareParsec: Unit<B.AreaDensity> = /* @__PURE__ */ scaled(0.0020883573729600364);
/** The surface density of a galactic disk. */
export type SolarMassPerSquareParsec = B.AreaDensity;
/** The rate of star formation or of accretion. */
export const SolarMassPerYear: Unit<B.MassFlowRate> = /* @__PURE__ */ scaled(6.300890659296178e+22);
/** The rate of star formation or of accretion. */
export type SolarMassPerYear = B.MassFlowRate;
/** One turn of the Earth relative to the mean equinox, at J2000. */
export const SiderealDay: Unit<B.Time> = /* @__PURE__ */ scaled(86164.09053083288);
/** One turn of the Earth relative to the mean equinox, at J2000. */
export type SiderealDay = B.Time;
/** One orbit of the Earth relative to the stars, at J2000. */
export const SiderealYear: Unit<B.Time> = /* @__PURE__ */ scaled(31558149.7635456);
/** One orbit of the Earth relative to the stars, at J2000. */
export type SiderealYear = B.Time;
/** The mean cycle of the seasons, at J2000. */
export const TropicalYear: Unit<B.Time> = /* @__PURE__ */ scaled(3944615652, 125);
/** The mean cycle of the seasons, at J2000. */
export type TropicalYear = B.Time;
/** The mean time from one new moon to the next, at J2000. */
export const SynodicMonth: Unit<B.Time> = /* @__PURE__ */ scaled(2551442.8768992);
/** The mean time from one new moon to the next, at J2000. */
export type SynodicMonth = B.Time;
/** One orbit of the Moon relative to the stars, at J2000. */
export const SiderealMonth: Unit<B.Time> = /* @__PURE__ */ scaled(2360591.5576608);
/** One orbit of the Moon relative to the stars, at J2000. */
export type SiderealMonth = B.Time;
/** The unit of velocity in ephemerides. */
export const AstronomicalUnitPerDay: Unit<B.Velocity> = /* @__PURE__ */ scaled(498659569, 288);
/** The unit of velocity in ephemerides. */
export type AstronomicalUnitPerDay = B.Velocity;
/** The megayear: 1e6 years. */
export const Megayear: Unit<B.Time> = /* @__PURE__ */ scaled(31557600000000);
/** The megayear: 1e6 years. */
export type Megayear = B.Time;
/** The unit of velocity in galactic dynamics. */
export const KiloparsecPerMegayear: Unit<B.Velocity> = /* @__PURE__ */ scaled(977792.2216807891);
/** The unit of velocity in galactic dynamics. */
export type KiloparsecPerMegayear = B.Velocity;
/** The unit of the Hubble constant. */
export const KilometerPerSecondPerMegaparsec: Unit<B.Rate> = /* @__PURE__ */ scaled(3.240779289444365e-20);
/** The unit of the Hubble constant. */
export type KilometerPerSecondPerMegaparsec = B.Rate;
/** The unit of proper motion. */
export const MilliarcsecondPerYear: Unit<B.AngularVelocity> = /* @__PURE__ */ scaled(1.5362818500441604e-16);
/** The unit of proper motion. */
export type MilliarcsecondPerYear = B.AngularVelocity;
/** The unit of a pulsar's dispersion measure. */
export const ParsecPerCubicCentimeter: Unit<B.AreaNumberDensity> = /* @__PURE__ */ scaled(3.085677581491367e+22);
/** The unit of a pulsar's dispersion measure. */
export type ParsecPerCubicCentimeter = B.AreaNumberDensity;
/** The unit of the ionosphere's total electron content. */
export const TECUnit: Unit<B.AreaNumberDensity> = /* @__PURE__ */ scaled(10000000000000000);
/** The unit of the ionosphere's total electron content. */
export type TECUnit = B.AreaNumberDensity;
/** The Sun's nominal luminosity. */
export const SolarLuminosity: Unit<B.Power> = /* @__PURE__ */ scaled(3.828e+26);
/** The Sun's nominal luminosity. */
export type SolarLuminosity = B.Power;
/** The unit of gravimetry. */
export const Galileo: Unit<B.Acceleration> = /* @__PURE__ */ scaled(1, 100);
/** The unit of gravimetry. */
export type Galileo = B.Acceleration;
/** The CGS unit of force. */
export const Dyne: Unit<B.Force> = /* @__PURE__ */ scaled(1, 100000);
/** The CGS unit of force. */
export type Dyne = B.Force;
/** The CGS unit of energy. */
export const Erg: Unit<B.Energy> = /* @__PURE__ */ scaled(1, 10000000);
/** The CGS unit of energy. */
export type Erg = B.Energy;
/** About the kinetic energy of a supernova. */
export const Bethe: Unit<B.Energy> = /* @__PURE__ */ scaled(1e+44);
/** About the kinetic energy of a supernova. */
export type Bethe = B.Energy;
/** The flux density of radio astronomy (IAU, 1973). */
export const Jansky: Unit<B.SpectralFluxDensity> = /* @__PURE__ */ scaled(1e-26);
/** The flux density of radio astronomy (IAU, 1973). */
export type Jansky = B.SpectralFluxDensity;
/** The nanojansky: 1e-9 janskys. */
export const Nanojansky: Unit<B.SpectralFluxDensity> = /* @__PURE__ */ scaled(1e-35);
/** The nanojansky: 1e-9 janskys. */
export type Nanojansky = B.SpectralFluxDensity;
/** The microjansky: 1e-6 janskys. */
export const Microjansky: Unit<B.SpectralFluxDensity> = /* @__PURE__ */ scaled(1e-32);
/** The microjansky: 1e-6 janskys. */
export type Microjansky = B.SpectralFluxDensity;
/** The millijansky: 1e-3 janskys. */
export const Millijansky: Unit<B.SpectralFluxDensity> = /* @__PURE__ */ scaled(1e-29);
/** The millijansky: 1e-3 janskys. */
export type Millijansky = B.SpectralFluxDensity;
/** The megajansky: 1e6 janskys. */
export const Megajansky: Unit<B.SpectralFluxDensity> = /* @__PURE__ */ scaled(1, 100000000000000000000);
/** The megajansky: 1e6 janskys. */
export type Megajansky = B.SpectralFluxDensity;
/** The flux density of the Sun's radio emission. */
export const SolarFluxUnit: Unit<B.SpectralFluxDensity> = /* @__PURE__ */ scaled(1, 1e+22);
/** The flux density of the Sun's radio emission. */
export type SolarFluxUnit = B.SpectralFluxDensity;
/** A column's emission of photons, for airglow and aurora. */
export const Rayleigh: Unit<B.ParticleFlux> = /* @__PURE__ */ scaled(10000000000);
/** A column's emission of photons, for airglow and aurora. */
export type Rayleigh = B.ParticleFlux;
/** The flux of neutrons or photons, and a collider's luminosity. */
export const PerSquareCentimeterSecond: Unit<B.ParticleFlux> = /* @__PURE__ */ scaled(10000);
/** The flux of neutrons or photons, and a collider's luminosity. */
export type PerSquareCentimeterSecond = B.ParticleFlux;
/** The nuclear physicist's name for the femtometer. */
export const Fermi: Unit<B.Length> = /* @__PURE__ */ scaled(1, 1000000000000000);
/** The nuclear physicist's name for the femtometer. */
export type Fermi = B.Length;
/** The atomic unit of length. */
export const BohrRadius: Unit<B.Length> = /* @__PURE__ */ scaled(5.29177210544e-11);
/** The atomic unit of length. */
export type BohrRadius = B.Length;
/** The X-ray unit based on copper's Kα₁ line. */
export const CopperXUnit: Unit<B.Length> = /* @__PURE__ */ scaled(1.00207697e-13);
/** The X-ray unit based on copper's Kα₁ line. */
export type CopperXUnit = B.Length;
/** The X-ray unit based on molybdenum's Kα₁ line. */
export const MolybdenumXUnit: Unit<B.Length> = /* @__PURE__ */ scaled(1.00209952e-13);
/** The X-ray unit based on molybdenum's Kα₁ line. */
export type MolybdenumXUnit = B.Length;
/** The X-ray unit based on tungsten's Kα₁ line. */
export const AngstromStar: Unit<B.Length> = /* @__PURE__ */ scaled(1.00001495e-10);
/** The X-ray unit based on tungsten's Kα₁ line. */
export type AngstromStar = B.Length;
/** A tenth of a nanometer. */
export const Angstrom: Unit<B.Length> = /* @__PURE__ */ scaled(1, 10000000000);
/** A tenth of a nanometer. */
export type Angstrom = B.Length;
/** The unit of scattering vectors. */
export const PerAngstrom: Unit<B.Wavenumber> = /* @__PURE__ */ scaled(10000000000);
/** The unit of scattering vectors. */
export type PerAngstrom = B.Wavenumber;
/** The unit of nuclear cross sections. */
export const Barn: Unit<B.Area> = /* @__PURE__ */ scaled(1e-28);
/** The unit of nuclear cross sections. */
export type Barn = B.Area;
/** The femtobarn: 1e-15 barns. */
export const Femtobarn: Unit<B.Area> = /* @__PURE__ */ scaled(1e-43);
/** The femtobarn: 1e-15 barns. */
export type Femtobarn = B.Area;
/** The picobarn: 1e-12 barns. */
export const Picobarn: Unit<B.Area> = /* @__PURE__ */ scaled(1e-40);
/** The picobarn: 1e-12 barns. */
export type Picobarn = B.Area;
/** The nanobarn: 1e-9 barns. */
export const Nanobarn: Unit<B.Area> = /* @__PURE__ */ scaled(1e-37);
/** The nanobarn: 1e-9 barns. */
export type Nanobarn = B.Area;
/** The microbarn: 1e-6 barns. */
export const Microbarn: Unit<B.Area> = /* @__PURE__ */ scaled(1e-34);
/** The microbarn: 1e-6 barns. */
export type Microbarn = B.Area;
/** The millibarn: 1e-3 barns. */
export const Millibarn: Unit<B.Area> = /* @__PURE__ */ scaled(1e-31);
/** The millibarn: 1e-3 barns. */
export type Millibarn = B.Area;
/** The unit of molecular surfaces. */
export const SquareAngstrom: Unit<B.Area> = /* @__PURE__ */ scaled(1, 100000000000000000000);
/** The unit of molecular surfaces. */
export type SquareAngstrom = B.Area;
/** A collider's integrated luminosity. */
export const InverseFemtobarn: Unit<B.AreaNumberDensity> = /* @__PURE__ */ scaled(1e+43);
/** A collider's integrated luminosity. */
export type InverseFemtobarn = B.AreaNumberDensity;
/** The volume of a crystal's unit cell. */
export const CubicAngstrom: Unit<B.Volume> = /* @__PURE__ */ scaled(1e-30);
/** The volume of a crystal's unit cell. */
export type CubicAngstrom = B.Volume;
/** A twelfth of the mass of a carbon-12 atom. */
export const Dalton: Unit<B.Mass> = /* @__PURE__ */ scaled(1.66053906892e-27);
/** A twelfth of the mass of a carbon-12 atom. */
export type Dalton = B.Mass;
/** The kilodalton: 1e3 daltons. */
export const Kilodalton: Unit<B.Mass> = /* @__PURE__ */ scaled(1.66053906892e-24);
/** The kilodalton: 1e3 daltons. */
export type Kilodalton = B.Mass;
/** The megadalton: 1e6 daltons. */
export const Megadalton: Unit<B.Mass> = /* @__PURE__ */ scaled(1.66053906892e-21);
/** The megadalton: 1e6 daltons. */
export type Megadalton = B.Mass;
/** Another name for the dalton. */
export const AtomicMassUnit: Unit<B.Mass> = /* @__PURE__ */ scaled(1.66053906892e-27);
/** Another name for the dalton. */
export type AtomicMassUnit = B.Mass;
/** The atomic unit of mass. */
export const ElectronMass: Unit<B.Mass> = /* @__PURE__ */ scaled(9.1093837139e-31);
/** The atomic unit of mass. */
export type ElectronMass = B.Mass;
/** The mass of a proton at rest. */
export const ProtonMass: Unit<B.Mass> = /* @__PURE__ */ scaled(1.67262192595e-27);
/** The mass of a proton at rest. */
export type ProtonMass = B.Mass;
/** The mass of a neutron at rest. */
export const NeutronMass: Unit<B.Mass> = /* @__PURE__ */ scaled(1.67492750056e-27);
/** The mass of a neutron at rest. */
export type NeutronMass = B.Mass;
/** The proton's charge, exact in the SI. */
export const ElementaryCharge: Unit<B.Charge> = /* @__PURE__ */ scaled(1.602176634e-19);
/** The proton's charge, exact in the SI. */
export type ElementaryCharge = B.Charge;
/** The energy that an electron gains across one volt. */
export const ElectronVolt: Unit<B.Energy> = /* @__PURE__ */ scaled(1.602176634e-19);
/** The energy that an electron gains across one volt. */
export type ElectronVolt = B.Energy;
/** The mass whose rest energy is one electronvolt. */
export const ElectronVoltPerCSquared: Unit<B.Mass> = /* @__PURE__ */ scaled(1.782661921627898e-36);
/** The mass whose rest energy is one electronvolt. */
export type ElectronVoltPerCSquared = B.Mass;
/** The megaelectronvolt: 1e6 electronvolts. */
export const MegaelectronVolt: Unit<B.Energy> = /* @__PURE__ */ scaled(1.602176634e-13);
/** The megaelectronvolt: 1e6 electronvolts. */
export type MegaelectronVolt = B.Energy;
/** The mass whose rest energy is one MeV. */
export const MegaelectronVoltPerCSquared: Unit<B.Mass> = /* @__PURE__ */ scaled(1.7826619216278976e-30);
/** The mass whose rest energy is one MeV. */
export type MegaelectronVoltPerCSquared = B.Mass;
/** The gigaelectronvolt: 1e9 electronvolts. */
export const GigaelectronVolt: Unit<B.Energy> = /* @__PURE__ */ scaled(1.602176634e-10);
/** The gigaelectronvolt: 1e9 electronvolts. */
export type GigaelectronVolt = B.Energy;
/** The mass whose rest energy is one GeV. */
export const GigaelectronVoltPerCSquared: Unit<B.Mass> = /* @__PURE__ */ scaled(1.7826619216278976e-27);
/** The mass whose rest energy is one GeV. */
export type GigaelectronVoltPerCSquared = B.Mass;
/** The unit of momentum in nuclear physics. */
export const MegaelectronVoltPerC: Unit<B.Momentum> = /* @__PURE__ */ scaled(5.344285992678308e-22);
/** The unit of momentum in nuclear physics. */
export type MegaelectronVoltPerC = B.Momentum;
/** The unit of momentum in particle physics. */
export const GigaelectronVoltPerC: Unit<B.Momentum> = /* @__PURE__ */ scaled(5.344285992678308e-19);
/** The unit of momentum in particle physics. */
export type GigaelectronVoltPerC = B.Momentum;
/** The atomic and natural unit of action. */
export const ReducedPlanckConstant: Unit<B.Action> = /* @__PURE__ */ scaled(1.0545718176461565e-34);
/** The atomic and natural unit of action. */
export type ReducedPlanckConstant = B.Action;
/** ħ over the Bohr radius. */
export const AtomicUnitOfMomentum: Unit<B.Momentum> = /* @__PURE__ */ scaled(1.9928519154519993e-24);
/** ħ over the Bohr radius. */
export type AtomicUnitOfMomentum = B.Momentum;
/** About one generation of a fast chain reaction. */
export const Shake: Unit<B.Time> = /* @__PURE__ */ scaled(1, 100000000);
/** About one generation of a fast chain reaction. */
export type Shake = B.Time;
/** The atomic unit of energy. */
export const Hartree: Unit<B.Energy> = /* @__PURE__ */ scaled(4.359744722206e-18);
/** The atomic unit of energy. */
export type Hartree = B.Energy;
/** ħ over the hartree. */
export const AtomicUnitOfTime: Unit<B.Time> = /* @__PURE__ */ scaled(2.4188843265863293e-17);
/** ħ over the hartree. */
export type AtomicUnitOfTime = B.Time;
/** The electron's speed in the first Bohr orbit. */
export const AtomicUnitOfVelocity: Unit<B.Velocity> = /* @__PURE__ */ scaled(2187691.262156408);
/** The electron's speed in the first Bohr orbit. */
export type AtomicUnitOfVelocity = B.Velocity;
/** A hartree over the Bohr radius. */
export const AtomicUnitOfForce: Unit<B.Force> = /* @__PURE__ */ scaled(8.238723503841246e-8);
/** A hartree over the Bohr radius. */
export type AtomicUnitOfForce = B.Force;
/** The unit of force in atomistic simulation. */
export const ElectronVoltPerAngstrom: Unit<B.Force> = /* @__PURE__ */ scaled(1.602176634e-9);
/** The unit of force in atomistic simulation. */
export type ElectronVoltPerAngstrom = B.Force;
/** The microelectronvolt: 1e-6 electronvolts. */
export const MicroelectronVolt: Unit<B.Energy> = /* @__PURE__ */ scaled(1.602176634e-25);
/** The microelectronvolt: 1e-6 electronvolts. */
export type MicroelectronVolt = B.Energy;
/** The millielectronvolt: 1e-3 electronvolts. */
export const MillielectronVolt: Unit<B.Energy> = /* @__PURE__ */ scaled(1.602176634e-22);
/** The millielectronvolt: 1e-3 electronvolts. */
export type MillielectronVolt = B.Energy;
/** The kiloelectronvolt: 1e3 electronvolts. */
export const KiloelectronVolt: Unit<B.Energy> = /* @__PURE__ */ scaled(1.602176634e-16);
/** The kiloelectronvolt: 1e3 electronvolts. */
export type KiloelectronVolt = B.Energy;
/** The teraelectronvolt: 1e12 electronvolts. */
export const TeraelectronVolt: Unit<B.Energy> = /* @__PURE__ */ scaled(1.602176634e-7);
/** The teraelectronvolt: 1e12 electronvolts. */
export type TeraelectronVolt = B.Energy;
/** The petaelectronvolt: 1e15 electronvolts. */
export const PetaelectronVolt: Unit<B.Energy> = /* @__PURE__ */ scaled(0.0001602176634);
/** The petaelectronvolt: 1e15 electronvolts. */
export type PetaelectronVolt = B.Energy;
/** Half of the hartree. */
export const Rydberg: Unit<B.Energy> = /* @__PURE__ */ scaled(2.179872361103e-18);
/** Half of the hartree. */
export type Rydberg = B.Energy;
/** Action in electronvolts. */
export const ElectronVoltSecond: Unit<B.Action> = /* @__PURE__ */ scaled(1.602176634e-19);
/** Action in electronvolts. */
export type ElectronVoltSecond = B.Action;
/** The Boltzmann constant's unit in solid-state physics. */
export const ElectronVoltPerKelvin: Unit<B.Entropy> = /* @__PURE__ */ scaled(1.602176634e-19);
/** The Boltzmann constant's unit in solid-state physics. */
export type ElectronVoltPerKelvin = B.Entropy;
/** The unit of linear energy transfer. */
export const KiloelectronVoltPerMicrometer: Unit<B.EnergyConsumption> = /* @__PURE__ */ scaled(1.602176634e-10);
/** The unit of linear energy transfer. */
export type KiloelectronVoltPerMicrometer = B.EnergyConsumption;
/** An elementary charge in an atomic unit of time. */
export const AtomicUnitOfCurrent: Unit<B.Current> = /* @__PURE__ */ scaled(0.00662361823750822);
/** An elementary charge in an atomic unit of time. */
export type AtomicUnitOfCurrent = B.Current;
/** A hartree for an elementary charge. */
export const AtomicUnitOfPotential: Unit<B.Voltage> = /* @__PURE__ */ scaled(27.211386245981167);
/** A hartree for an elementary charge. */
export type AtomicUnitOfPotential = B.Voltage;
/** The proton's field at the Bohr radius. */
export const AtomicUnitOfElectricField: Unit<B.ElectricField> = /* @__PURE__ */ scaled(514220675111.98303);
/** The proton's field at the Bohr radius. */
export type AtomicUnitOfElectricField = B.ElectricField;
/** An elementary charge times the Bohr radius. */
export const AtomicUnitOfDipoleMoment: Unit<B.ElectricDipoleMoment> = /* @__PURE__ */ scaled(8.478353619788953e-30);
/** An elementary charge times the Bohr radius. */
export type AtomicUnitOfDipoleMoment = B.ElectricDipoleMoment;
/** The unit of polarizability in quantum chemistry. */
export const AtomicUnitOfPolarizability: Unit<B.Polarizability> = /* @__PURE__ */ scaled(1.648777272120107e-41);
/** The unit of polarizability in quantum chemistry. */
export type AtomicUnitOfPolarizability = B.Polarizability;
/** 2e²/h, exact in the SI. */
export const ConductanceQuantum: Unit<B.Conductance> = /* @__PURE__ */ scaled(0.0000774809172986365);
/** 2e²/h, exact in the SI. */
export type ConductanceQuantum = B.Conductance;
/** h/2e, exact in the SI. */
export const FluxQuantum: Unit<B.MagneticFlux> = /* @__PURE__ */ scaled(2.0678338484619295e-15);
/** h/2e, exact in the SI. */
export type FluxQuantum = B.MagneticFlux;
/** The ampere square meter, as CODATA writes it. */
export const JoulePerTesla: Unit<B.MagneticMoment> = coherent;
/** The ampere square meter, as CODATA writes it. */
export type JoulePerTesla = B.MagneticMoment;
/** The scale of an electron's magnetic moment. */
export const BohrMagneton: Unit<B.MagneticMoment> = /* @__PURE__ */ scaled(9.2740100657e-24);
/** The scale of an electron's magnetic moment. */
export type BohrMagneton = B.MagneticMoment;
/** The scale of a nucleus's magnetic moment. */
export const NuclearMagneton: Unit<B.MagneticMoment> = /* @__PURE__ */ scaled(5.0507837393e-27);
/** The scale of a nucleus's magnetic moment. */
export type NuclearMagneton = B.MagneticMoment;
/** √(ħG/c³). */
export const PlanckLength: Unit<B.Length> = /* @__PURE__ */ scaled(1.6162550244237053e-35);
/** √(ħG/c³). */
export type PlanckLength = B.Length;
/** √(ħG/c⁵). */
export const PlanckTime: Unit<B.Time> = /* @__PURE__ */ scaled(5.391246448313604e-44);
/** √(ħG/c⁵). */
export type PlanckTime = B.Time;
/** √(ħc/G). */
export const PlanckMass: Unit<B.Mass> = /* @__PURE__ */ scaled(2.1764343427178984e-8);
/** √(ħc/G). */
export type PlanckMass = B.Mass;
/** √(ħc⁵/G). */
export const PlanckEnergy: Unit<B.Energy> = /* @__PURE__ */ scaled(1956081636.6983728);
/** √(ħc⁵/G). */
export type PlanckEnergy = B.Energy;
/** The Planck energy over the Boltzmann constant. */
export const PlanckTemperature: Unit<BrandedTypes["K"], B.Temperature> = /* @__PURE__ */ scaled(1.4167841621573425e+32);
/** The Planck energy over the Boltzmann constant. */
export type PlanckTemperature = B.Temperature;
/** The microgalileo: 1e-6 galileos. */
export const Microgalileo: Unit<B.Acceleration> = /* @__PURE__ */ scaled(1, 100000000);
/** The microgalileo: 1e-6 galileos. */
export type Microgalileo = B.Acceleration;
/** The milligalileo: 1e-3 galileos. */
export const Milligalileo: Unit<B.Acceleration> = /* @__PURE__ */ scaled(1, 100000);
/** The milligalileo: 1e-3 galileos. */
export type Milligalileo = B.Acceleration;
/** The unit of gravity gradient. */
export const Eotvos: Unit<B.FrequencyDrift> = /* @__PURE__ */ scaled(1, 1000000000);
/** The unit of gravity gradient. */
export type Eotvos = B.FrequencyDrift;
/** The CGS unit of torque and of seismic moment. */
export const DyneCentimeter: Unit<B.Torque> = /* @__PURE__ */ scaled(1, 10000000);
/** The CGS unit of torque and of seismic moment. */
export type DyneCentimeter = B.Torque;
/** The CGS unit of power. */
export const ErgPerSecond: Unit<B.Power> = /* @__PURE__ */ scaled(1, 10000000);
/** The CGS unit of power. */
export type ErgPerSecond = B.Power;
/** The CGS unit of pressure. */
export const Barye: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(1, 10);
/** The CGS unit of pressure. */
export type Barye = B.Pressure;
/** The CGS unit of surface tension. */
export const DynePerCentimeter: Unit<B.SurfaceTension> = /* @__PURE__ */ scaled(1, 1000);
/** The CGS unit of surface tension. */
export type DynePerCentimeter = B.SurfaceTension;
/** The dyne per centimeter in SI terms. */
export const MillinewtonPerMeter: Unit<B.SurfaceTension> = /* @__PURE__ */ scaled(1, 1000);
/** The dyne per centimeter in SI terms. */
export type MillinewtonPerMeter = B.SurfaceTension;
/** The CGS unit of column mass and of shielding thickness. */
export const GramPerSquareCentimeter: Unit<B.AreaDensity> = /* @__PURE__ */ scaled(10);
/** The CGS unit of column mass and of shielding thickness. */
export type GramPerSquareCentimeter = B.AreaDensity;
/** The CGS unit of opacity. */
export const SquareCentimeterPerGram: Unit<B.SpecificArea> = /* @__PURE__ */ scaled(1, 10);
/** The CGS unit of opacity. */
export type SquareCentimeterPerGram = B.SpecificArea;
/** The CGS unit of moment of inertia. */
export const GramSquareCentimeter: Unit<B.MomentOfInertia> = /* @__PURE__ */ scaled(1, 10000000);
/** The CGS unit of moment of inertia. */
export type GramSquareCentimeter = B.MomentOfInertia;
/** The density of carriers or of particles in a plasma. */
export const PerCubicCentimeter: Unit<B.NumberDensity> = /* @__PURE__ */ scaled(1000000);
/** The density of carriers or of particles in a plasma. */
export type PerCubicCentimeter = B.NumberDensity;
/** The CGS unit of column density. */
export const PerSquareCentimeter: Unit<B.AreaNumberDensity> = /* @__PURE__ */ scaled(10000);
/** The CGS unit of column density. */
export type PerSquareCentimeter = B.AreaNumberDensity;
/** The CGS unit of energy flux. */
export const ErgPerSquareCentimeterSecond: Unit<B.Irradiance> = /* @__PURE__ */ scaled(1, 1000);
/** The CGS unit of energy flux. */
export type ErgPerSquareCentimeterSecond = B.Irradiance;
/** The wavenumber of spectroscopy. */
export const PerCentimeter: Unit<B.Wavenumber> = /* @__PURE__ */ scaled(100);
/** The wavenumber of spectroscopy. */
export type PerCentimeter = B.Wavenumber;
/** The CGS name for one wave in a centimeter. */
export const Kayser: Unit<B.Wavenumber> = /* @__PURE__ */ scaled(100);
/** The CGS name for one wave in a centimeter. */
export type Kayser = B.Wavenumber;
/** The CGS unit of dynamic viscosity. */
export const Poise: Unit<B.DynamicViscosity> = /* @__PURE__ */ scaled(1, 10);
/** The CGS unit of dynamic viscosity. */
export type Poise = B.DynamicViscosity;
/** About the viscosity of water at 20 °C. */
export const Centipoise: Unit<B.DynamicViscosity> = /* @__PURE__ */ scaled(1, 1000);
/** About the viscosity of water at 20 °C. */
export type Centipoise = B.DynamicViscosity;
/** The viscosity of gases. */
export const Micropoise: Unit<B.DynamicViscosity> = /* @__PURE__ */ scaled(1, 10000000);
/** The viscosity of gases. */
export type Micropoise = B.DynamicViscosity;
/** The CGS unit of kinematic viscosity. */
export const Stokes: Unit<B.KinematicViscosity> = /* @__PURE__ */ scaled(1, 10000);
/** The CGS unit of kinematic viscosity. */
export type Stokes = B.KinematicViscosity;
/** The viscosity of oils. */
export const Centistokes: Unit<B.KinematicViscosity> = /* @__PURE__ */ scaled(1, 1000000);
/** The viscosity of oils. */
export type Centistokes = B.KinematicViscosity;
/** The CGS unit of diffusivity. */
export const SquareCentimeterPerSecond: Unit<B.KinematicViscosity> = /* @__PURE__ */ scaled(1, 10000);
/** The CGS unit of diffusivity. */
export type SquareCentimeterPerSecond = B.KinematicViscosity;
/** The reciprocal poise. */
export const Rhe: Unit<B.Fluidity> = /* @__PURE__ */ scaled(10);
/** The reciprocal poise. */
export type Rhe = B.Fluidity;
/** The MKS rayl. */
export const Rayl: Unit<B.AcousticImpedance> = coherent;
/** The MKS rayl. */
export type Rayl = B.AcousticImpedance;
/** The megarayl: 1e6 rayls. */
export const Megarayl: Unit<B.AcousticImpedance> = /* @__PURE__ */ scaled(1000000);
/** The megarayl: 1e6 rayls. */
export type Megarayl = B.AcousticImpedance;
/** Ten MKS rayls. */
export const CGSRayl: Unit<B.AcousticImpedance> = /* @__PURE__ */ scaled(10);
/** Ten MKS rayls. */
export type CGSRayl = B.AcousticImpedance;
/** The electromagnetic unit of current. */
export const Abampere: Unit<B.Current> = /* @__PURE__ */ scaled(10);
/** The electromagnetic unit of current. */
export type Abampere = B.Current;
/** Another name for the abampere. */
export const Biot: Unit<B.Current> = /* @__PURE__ */ scaled(10);
/** Another name for the abampere. */
export type Biot = B.Current;
/** The electrostatic unit of charge. */
export const Statcoulomb: Unit<B.Charge> = /* @__PURE__ */ scaled(1, 2997924580);
/** The electrostatic unit of charge. */
export type Statcoulomb = B.Charge;
/** The electrostatic unit of current. */
export const Statampere: Unit<B.Current> = /* @__PURE__ */ scaled(1, 2997924580);
/** The electrostatic unit of current. */
export type Statampere = B.Current;
/** The electromagnetic unit of charge. */
export const Abcoulomb: Unit<B.Charge> = /* @__PURE__ */ scaled(10);
/** The electromagnetic unit of charge. */
export type Abcoulomb = B.Charge;
/** The electromagnetic unit of potential. */
export const Abvolt: Unit<B.Voltage> = /* @__PURE__ */ scaled(1, 100000000);
/** The electromagnetic unit of potential. */
export type Abvolt = B.Voltage;
/** The electrostatic unit of potential. */
export const Statvolt: Unit<B.Voltage> = /* @__PURE__ */ scaled(149896229, 500000);
/** The electrostatic unit of potential. */
export type Statvolt = B.Voltage;
/** The electrostatic unit of electric field. */
export const StatvoltPerCentimeter: Unit<B.ElectricField> = /* @__PURE__ */ scaled(149896229, 5000);
/** The electrostatic unit of electric field. */
export type StatvoltPerCentimeter = B.ElectricField;
/** The electromagnetic unit of resistance. */
export const Abohm: Unit<B.Resistance> = /* @__PURE__ */ scaled(1, 1000000000);
/** The electromagnetic unit of resistance. */
export type Abohm = B.Resistance;
/** The electrostatic unit of resistance. */
export const Statohm: Unit<B.Resistance> = /* @__PURE__ */ scaled(898755178736.8176);
/** The electrostatic unit of resistance. */
export type Statohm = B.Resistance;
/** The electromagnetic unit of conductance. */
export const Absiemens: Unit<B.Conductance> = /* @__PURE__ */ scaled(1000000000);
/** The electromagnetic unit of conductance. */
export type Absiemens = B.Conductance;
/** The electrostatic unit of conductance. */
export const Statsiemens: Unit<B.Conductance> = /* @__PURE__ */ scaled(1.1126500560536185e-12);
/** The electrostatic unit of conductance. */
export type Statsiemens = B.Conductance;
/** The electromagnetic unit of capacitance. */
export const Abfarad: Unit<B.Capacitance> = /* @__PURE__ */ scaled(1000000000);
/** The electromagnetic unit of capacitance. */
export type Abfarad = B.Capacitance;
/** The electrostatic unit of capacitance. */
export const Statfarad: Unit<B.Capacitance> = /* @__PURE__ */ scaled(1.1126500560536185e-12);
/** The electrostatic unit of capacitance. */
export type Statfarad = B.Capacitance;
/** The electromagnetic unit of inductance. */
export const Abhenry: Unit<B.Inductance> = /* @__PURE__ */ scaled(1, 1000000000);
/** The electromagnetic unit of inductance. */
export type Abhenry = B.Inductance;
/** The electrostatic unit of inductance. */
export const Stathenry: Unit<B.Inductance> = /* @__PURE__ */ scaled(898755178736.8176);
/** The electrostatic unit of inductance. */
export type Stathenry = B.Inductance;
/** The unit of molecular dipole moments. */
export const Debye: Unit<B.ElectricDipoleMoment> = /* @__PURE__ */ scaled(3.335640951981521e-30);
/** The unit of molecular dipole moments. */
export type Debye = B.ElectricDipoleMoment;
/** The unit of molecular quadrupole moments. */
export const Buckingham: Unit<B.ElectricQuadrupoleMoment> = /* @__PURE__ */ scaled(3.3356409519815206e-40);
/** The unit of molecular quadrupole moments. */
export type Buckingham = B.ElectricQuadrupoleMoment;
/** The electromagnetic unit of magnetic flux. */
export const Maxwell: Unit<B.MagneticFlux> = /* @__PURE__ */ scaled(1, 100000000);
/** The electromagnetic unit of magnetic flux. */
export type Maxwell = B.MagneticFlux;
/** The flux that leaves a magnetic pole of unit strength. */
export const UnitPole: Unit<B.MagneticFlux> = /* @__PURE__ */ scaled(1.2566370614359172e-7);
/** The flux that leaves a magnetic pole of unit strength. */
export type UnitPole = B.MagneticFlux;
/** The electromagnetic unit of flux density. */
export const Gauss: Unit<B.MagneticFluxDensity> = /* @__PURE__ */ scaled(1, 10000);
/** The electromagnetic unit of flux density. */
export type Gauss = B.MagneticFluxDensity;
/** A tenth of a tesla. */
export const Kilogauss: Unit<B.MagneticFluxDensity> = /* @__PURE__ */ scaled(1, 10);
/** A tenth of a tesla. */
export type Kilogauss = B.MagneticFluxDensity;
/** A thousandth of a gauss. */
export const Milligauss: Unit<B.MagneticFluxDensity> = /* @__PURE__ */ scaled(1, 10000000);
/** A thousandth of a gauss. */
export type Milligauss = B.MagneticFluxDensity;
/** The scale of the Galaxy's magnetic field. */
export const Microgauss: Unit<B.MagneticFluxDensity> = /* @__PURE__ */ scaled(1, 10000000000);
/** The scale of the Galaxy's magnetic field. */
export type Microgauss = B.MagneticFluxDensity;
/** The electromagnetic unit of magnetomotive force. */
export const Gilbert: Unit<B.MagnetomotiveForce> = /* @__PURE__ */ scaled(0.7957747154594766);
/** The electromagnetic unit of magnetomotive force. */
export type Gilbert = B.MagnetomotiveForce;
/** The electromagnetic unit of field strength. */
export const Oersted: Unit<B.MagneticFieldStrength> = /* @__PURE__ */ scaled(79.57747154594767);
/** The electromagnetic unit of field strength. */
export type Oersted = B.MagneticFieldStrength;
/** The kilooersted: 1e3 oersteds. */
export const Kilooersted: Unit<B.MagneticFieldStrength> = /* @__PURE__ */ scaled(79577.47154594767);
/** The kilooersted: 1e3 oersteds. */
export type Kilooersted = B.MagneticFieldStrength;
/** The electromagnetic unit of magnetic moment. */
export const ErgPerGauss: Unit<B.MagneticMoment> = /* @__PURE__ */ scaled(1, 1000);
/** The electromagnetic unit of magnetic moment. */
export type ErgPerGauss = B.MagneticMoment;
/** The CGS unit of energy density. */
export const ErgPerCubicCentimeter: Unit<B.EnergyDensity> = /* @__PURE__ */ scaled(1, 10);
/** The CGS unit of energy density. */
export type ErgPerCubicCentimeter = B.EnergyDensity;
/** The energy product of a permanent magnet. */
export const MegagaussOersted: Unit<B.EnergyDensity> = /* @__PURE__ */ scaled(7957.7471545947665);
/** The energy product of a permanent magnet. */
export type MegagaussOersted = B.EnergyDensity;
/** The international avoirdupois pound, 1959. */
export const Pound: Unit<B.Mass> = /* @__PURE__ */ scaled(45359237, 100000000);
/** The international avoirdupois pound, 1959. */
export type Pound = B.Mass;
/** The amount whose mass in pounds is its molar mass in grams per mole. */
export const PoundMole: Unit<B.Amount> = /* @__PURE__ */ scaled(45359237, 100000);
/** The amount whose mass in pounds is its molar mass in grams per mole. */
export type PoundMole = B.Amount;
/** A cubic decimeter (SI Brochure). */
export const Liter: Unit<B.Volume> = /* @__PURE__ */ scaled(1, 1000);
/** A cubic decimeter (SI Brochure). */
export type Liter = B.Volume;
/** A mole in a liter of solution. */
export const Molar: Unit<B.Concentration> = /* @__PURE__ */ scaled(1000);
/** A mole in a liter of solution. */
export type Molar = B.Concentration;
/** A millimole in a liter. */
export const Millimolar: Unit<B.Concentration> = coherent;
/** A millimole in a liter. */
export type Millimolar = B.Concentration;
/** A micromole in a liter. */
export const Micromolar: Unit<B.Concentration> = /* @__PURE__ */ scaled(1, 1000);
/** A micromole in a liter. */
export type Micromolar = B.Concentration;
/** A nanomole in a liter. */
export const Nanomolar: Unit<B.Concentration> = /* @__PURE__ */ scaled(1, 1000000);
/** A nanomole in a liter. */
export type Nanomolar = B.Concentration;
/** A picomole in a liter. */
export const Picomolar: Unit<B.Concentration> = /* @__PURE__ */ scaled(1, 1000000000);
/** A picomole in a liter. */
export type Picomolar = B.Concentration;
/** The molar, written out. */
export const MolePerLiter: Unit<B.Concentration> = /* @__PURE__ */ scaled(1000);
/** The molar, written out. */
export type MolePerLiter = B.Concentration;
/** The unit of blood glucose and electrolytes. */
export const MillimolePerLiter: Unit<B.Concentration> = coherent;
/** The unit of blood glucose and electrolytes. */
export type MillimolePerLiter = B.Concentration;
/** The unit of creatinine and bilirubin. */
export const MicromolePerLiter: Unit<B.Concentration> = /* @__PURE__ */ scaled(1, 1000);
/** The unit of creatinine and bilirubin. */
export type MicromolePerLiter = B.Concentration;
/** The unit of hormones and vitamins in blood. */
export const NanomolePerLiter: Unit<B.Concentration> = /* @__PURE__ */ scaled(1, 1000000);
/** The unit of hormones and vitamins in blood. */
export type NanomolePerLiter = B.Concentration;
/** The mass concentration of a solution. */
export const GramPerLiter: Unit<B.Density> = coherent;
/** The mass concentration of a solution. */
export type GramPerLiter = B.Density;
/** The deciliter: 1e-1 liters. */
export const Deciliter: Unit<B.Volume> = /* @__PURE__ */ scaled(1, 10000);
/** The deciliter: 1e-1 liters. */
export type Deciliter = B.Volume;
/** The unit of hemoglobin. */
export const GramPerDeciliter: Unit<B.Density> = /* @__PURE__ */ scaled(10);
/** The unit of hemoglobin. */
export type GramPerDeciliter = B.Density;
/** The US unit of blood glucose and cholesterol. */
export const MilligramPerDeciliter: Unit<B.Density> = /* @__PURE__ */ scaled(1, 100);
/** The US unit of blood glucose and cholesterol. */
export type MilligramPerDeciliter = B.Density;
/** The unit of solutes in water. */
export const MilligramPerLiter: Unit<B.Density> = /* @__PURE__ */ scaled(1, 1000);
/** The unit of solutes in water. */
export type MilligramPerLiter = B.Density;
/** The milliliter: 1e-3 liters. */
export const Milliliter: Unit<B.Volume> = /* @__PURE__ */ scaled(1, 1000000);
/** The milliliter: 1e-3 liters. */
export type Milliliter = B.Volume;
/** The strength of a liquid medicine. */
export const MilligramPerMilliliter: Unit<B.Density> = coherent;
/** The strength of a liquid medicine. */
export type MilligramPerMilliliter = B.Density;
/** The unit of trace solutes in water. */
export const MicrogramPerLiter: Unit<B.Density> = /* @__PURE__ */ scaled(1, 1000000);
/** The unit of trace solutes in water. */
export type MicrogramPerLiter = B.Density;
/** The unit of drugs and markers in blood. */
export const NanogramPerMilliliter: Unit<B.Density> = /* @__PURE__ */ scaled(1, 1000000);
/** The unit of drugs and markers in blood. */
export type NanogramPerMilliliter = B.Density;
/** The microliter: 1e-6 liters. */
export const Microliter: Unit<B.Volume> = /* @__PURE__ */ scaled(1, 1000000000);
/** The microliter: 1e-6 liters. */
export type Microliter = B.Volume;
/** The unit of blood cell counts. */
export const PerMicroliter: Unit<B.NumberDensity> = /* @__PURE__ */ scaled(1000000000);
/** The unit of blood cell counts. */
export type PerMicroliter = B.NumberDensity;
/** The standard atmosphere (10th CGPM, 1954). */
export const Atmosphere: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(101325);
/** The standard atmosphere (10th CGPM, 1954). */
export type Atmosphere = B.Pressure;
/** The number density of an ideal gas at 0 °C and one atmosphere. */
export const Amagat: Unit<B.NumberDensity> = /* @__PURE__ */ scaled(2.686780111798444e+25);
/** The number density of an ideal gas at 0 °C and one atmosphere. */
export type Amagat = B.NumberDensity;
/** A mole in a kilogram of solvent. */
export const Molal: Unit<B.Molality> = coherent;
/** A mole in a kilogram of solvent. */
export type Molal = B.Molality;
/** The unit of solutes in seawater. */
export const MillimolePerKilogram: Unit<B.Molality> = /* @__PURE__ */ scaled(1, 1000);
/** The unit of solutes in seawater. */
export type MillimolePerKilogram = B.Molality;
/** The usual unit of molar mass. */
export const GramPerMole: Unit<B.MolarMass> = /* @__PURE__ */ scaled(1, 1000);
/** The usual unit of molar mass. */
export type GramPerMole = B.MolarMass;
/** The gram per mole, as process engineers write it. */
export const KilogramPerKilomole: Unit<B.MolarMass> = /* @__PURE__ */ scaled(1, 1000);
/** The gram per mole, as process engineers write it. */
export type KilogramPerKilomole = B.MolarMass;
/** The molar volume of a gas. */
export const LiterPerMole: Unit<B.MolarVolume> = /* @__PURE__ */ scaled(1, 1000);
/** The molar volume of a gas. */
export type LiterPerMole = B.MolarVolume;
/** The molar volume of a liquid or a solid. */
export const CubicCentimeterPerMole: Unit<B.MolarVolume> = /* @__PURE__ */ scaled(1, 1000000);
/** The molar volume of a liquid or a solid. */
export type CubicCentimeterPerMole = B.MolarVolume;
/** The unit of bond and reaction energies. */
export const KilojoulePerMole: Unit<B.MolarEnergy> = /* @__PURE__ */ scaled(1000);
/** The unit of bond and reaction energies. */
export type KilojoulePerMole = B.MolarEnergy;
/** The thermochemical calorie. */
export const Calorie: Unit<B.Energy> = /* @__PURE__ */ scaled(523, 125);
/** The thermochemical calorie. */
export type Calorie = B.Energy;
/** The kilocalorie: 1e3 calories. */
export const Kilocalorie: Unit<B.Energy> = /* @__PURE__ */ scaled(4184);
/** The kilocalorie: 1e3 calories. */
export type Kilocalorie = B.Energy;
/** The unit of energy in computational chemistry. */
export const KilocaloriePerMole: Unit<B.MolarEnergy> = /* @__PURE__ */ scaled(4184);
/** The unit of energy in computational chemistry. */
export type KilocaloriePerMole = B.MolarEnergy;
/** The entropy unit of older tables. */
export const CaloriePerMoleKelvin: Unit<B.MolarHeatCapacity> = /* @__PURE__ */ scaled(523, 125);
/** The entropy unit of older tables. */
export type CaloriePerMoleKelvin = B.MolarHeatCapacity;
/** The usual unit of molar conductivity. */
export const SiemensSquareCentimeterPerMole: Unit<B.MolarConductivity> = /* @__PURE__ */ scaled(1, 10000);
/** The usual unit of molar conductivity. */
export type SiemensSquareCentimeterPerMole = B.MolarConductivity;
/** The usual unit of the Beer-Lambert coefficient. */
export const LiterPerMoleCentimeter: Unit<B.MolarAbsorptivity> = /* @__PURE__ */ scaled(1, 10);
/** The usual unit of the Beer-Lambert coefficient. */
export type LiterPerMoleCentimeter = B.MolarAbsorptivity;
/** The flow of a process stream. */
export const KilomolePerHour: Unit<B.MolarFlowRate> = /* @__PURE__ */ scaled(5, 18);
/** The flow of a process stream. */
export type KilomolePerHour = B.MolarFlowRate;
/** The enzyme that converts a micromole in a minute. */
export const EnzymeUnit: Unit<B.CatalyticActivity> = /* @__PURE__ */ scaled(1, 60000000);
/** The enzyme that converts a micromole in a minute. */
export type EnzymeUnit = B.CatalyticActivity;
/** The rate of a reaction in solution. */
export const MolarPerSecond: Unit<B.ReactionRate> = /* @__PURE__ */ scaled(1000);
/** The rate of a reaction in solution. */
export type MolarPerSecond = B.ReactionRate;
/** The activity of an enzyme in serum. */
export const EnzymeUnitPerLiter: Unit<B.ReactionRate> = /* @__PURE__ */ scaled(1, 60000);
/** The activity of an enzyme in serum. */
export type EnzymeUnitPerLiter = B.ReactionRate;
/** The ozone that would make a layer 10 µm deep at 0 °C and one atmosphere. */
export const DobsonUnit: Unit<B.AmountPerArea> = /* @__PURE__ */ scaled(0.00044615033405470315);
/** The ozone that would make a layer 10 µm deep at 0 °C and one atmosphere. */
export type DobsonUnit = B.AmountPerArea;
/** The charge of a mole of protons, exact in the SI. */
export const Faraday: Unit<B.Charge> = /* @__PURE__ */ scaled(96485.33212331001);
/** The charge of a mole of protons, exact in the SI. */
export type Faraday = B.Charge;
/** The unit of sedimentation coefficients. */
export const Svedberg: Unit<B.Time> = /* @__PURE__ */ scaled(1, 10000000000000);
/** The unit of sedimentation coefficients. */
export type Svedberg = B.Time;
/** A 760th of the standard atmosphere. */
export const Torr: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(20265, 152);
/** A 760th of the standard atmosphere. */
export type Torr = B.Pressure;
/** A surface's exposure to a gas: a pressure times a time. */
export const Langmuir: Unit<B.DynamicViscosity> = /* @__PURE__ */ scaled(4053, 30400000);
/** A surface's exposure to a gas: a pressure times a time. */
export type Langmuir = B.DynamicViscosity;
/** The international yard, 1959. */
export const Yard: Unit<B.Length> = /* @__PURE__ */ scaled(1143, 1250);
/** The international yard, 1959. */
export type Yard = B.Length;
/** A third of the international yard. */
export const Foot: Unit<B.Length> = /* @__PURE__ */ scaled(381, 1250);
/** A third of the international yard. */
export type Foot = B.Length;
/** A twelfth of the foot: 25.4 mm. */
export const Inch: Unit<B.Length> = /* @__PURE__ */ scaled(127, 5000);
/** A twelfth of the foot: 25.4 mm. */
export type Inch = B.Length;
/** The US liquid gallon. */
export const Gallon: Unit<B.Volume> = /* @__PURE__ */ scaled(0.003785411784);
/** The US liquid gallon. */
export type Gallon = B.Volume;
/** A quarter of the US gallon. */
export const Quart: Unit<B.Volume> = /* @__PURE__ */ scaled(0.000946352946);
/** A quarter of the US gallon. */
export type Quart = B.Volume;
/** Half of the US quart. */
export const Pint: Unit<B.Volume> = /* @__PURE__ */ scaled(0.000473176473);
/** Half of the US quart. */
export type Pint = B.Volume;
/** A sixteenth of the US pint. */
export const FluidOunce: Unit<B.Volume> = /* @__PURE__ */ scaled(0.0000295735295625);
/** A sixteenth of the US pint. */
export type FluidOunce = B.Volume;
/** Half of the US pint. */
export const Cup: Unit<B.Volume> = /* @__PURE__ */ scaled(0.0002365882365);
/** Half of the US pint. */
export type Cup = B.Volume;
/** Half of the US fluid ounce. */
export const Tablespoon: Unit<B.Volume> = /* @__PURE__ */ scaled(0.00001478676478125);
/** Half of the US fluid ounce. */
export type Tablespoon = B.Volume;
/** A third of the US tablespoon. */
export const Teaspoon: Unit<B.Volume> = /* @__PURE__ */ scaled(0.00000492892159375);
/** A third of the US tablespoon. */
export type Teaspoon = B.Volume;
/** One and a half US fluid ounces. */
export const Shot: Unit<B.Volume> = /* @__PURE__ */ scaled(0.00004436029434375);
/** One and a half US fluid ounces. */
export type Shot = B.Volume;
/** The cup of US nutrition labels (21 CFR 101.9). */
export const LegalCup: Unit<B.Volume> = /* @__PURE__ */ scaled(3, 12500);
/** The cup of US nutrition labels (21 CFR 101.9). */
export type LegalCup = B.Volume;
/** The cup of Australia, Canada and New Zealand. */
export const MetricCup: Unit<B.Volume> = /* @__PURE__ */ scaled(1, 4000);
/** The cup of Australia, Canada and New Zealand. */
export type MetricCup = B.Volume;
/** Three metric teaspoons. */
export const MetricTablespoon: Unit<B.Volume> = /* @__PURE__ */ scaled(3, 200000);
/** Three metric teaspoons. */
export type MetricTablespoon = B.Volume;
/** The teaspoon of metric recipes and of medicine. */
export const MetricTeaspoon: Unit<B.Volume> = /* @__PURE__ */ scaled(1, 200000);
/** The teaspoon of metric recipes and of medicine. */
export type MetricTeaspoon = B.Volume;
/** Four metric teaspoons. */
export const AustralianTablespoon: Unit<B.Volume> = /* @__PURE__ */ scaled(1, 50000);
/** Four metric teaspoons. */
export type AustralianTablespoon = B.Volume;
/** Two metric teaspoons. */
export const Dessertspoon: Unit<B.Volume> = /* @__PURE__ */ scaled(1, 100000);
/** Two metric teaspoons. */
export type Dessertspoon = B.Volume;
/** The pharmacist's metric drop. */
export const Drop: Unit<B.Volume> = /* @__PURE__ */ scaled(1, 20000000);
/** The pharmacist's metric drop. */
export type Drop = B.Volume;
/** The capacity of a battery. */
export const AmpereHour: Unit<B.Charge> = /* @__PURE__ */ scaled(3600);
/** The capacity of a battery. */
export type AmpereHour = B.Charge;
/** The milliampere-hour: 1e-3 ampere-hours. */
export const MilliampereHour: Unit<B.Charge> = /* @__PURE__ */ scaled(18, 5);
/** The milliampere-hour: 1e-3 ampere-hours. */
export type MilliampereHour = B.Charge;
/** The capacity of an electrode material. */
export const MilliampereHourPerGram: Unit<B.SpecificCharge> = /* @__PURE__ */ scaled(3600);
/** The capacity of an electrode material. */
export type MilliampereHourPerGram = B.SpecificCharge;
/** The unit of apparent power (IEC 80000-6). */
export const VoltAmpere: Unit<B.Power> = coherent;
/** The unit of apparent power (IEC 80000-6). */
export type VoltAmpere = B.Power;
/** The kilovolt-ampere: 1e3 volt-amperes. */
export const KilovoltAmpere: Unit<B.Power> = /* @__PURE__ */ scaled(1000);
/** The kilovolt-ampere: 1e3 volt-amperes. */
export type KilovoltAmpere = B.Power;
/** The megavolt-ampere: 1e6 volt-amperes. */
export const MegavoltAmpere: Unit<B.Power> = /* @__PURE__ */ scaled(1000000);
/** The megavolt-ampere: 1e6 volt-amperes. */
export type MegavoltAmpere = B.Power;
/** The unit of reactive power (IEC 80000-6). */
export const Var: Unit<B.Power> = coherent;
/** The unit of reactive power (IEC 80000-6). */
export type Var = B.Power;
/** The kilovar: 1e3 vars. */
export const Kilovar: Unit<B.Power> = /* @__PURE__ */ scaled(1000);
/** The kilovar: 1e3 vars. */
export type Kilovar = B.Power;
/** The megavar: 1e6 vars. */
export const Megavar: Unit<B.Power> = /* @__PURE__ */ scaled(1000000);
/** The megavar: 1e6 vars. */
export type Megavar = B.Power;
/** The field in electrophoresis and in semiconductors. */
export const VoltPerCentimeter: Unit<B.ElectricField> = /* @__PURE__ */ scaled(100);
/** The field in electrophoresis and in semiconductors. */
export type VoltPerCentimeter = B.ElectricField;
/** The field under a power line. */
export const KilovoltPerMeter: Unit<B.ElectricField> = /* @__PURE__ */ scaled(1000);
/** The field under a power line. */
export type KilovoltPerMeter = B.ElectricField;
/** The dielectric strength of an insulator. */
export const KilovoltPerMillimeter: Unit<B.ElectricField> = /* @__PURE__ */ scaled(1000000);
/** The dielectric strength of an insulator. */
export type KilovoltPerMillimeter = B.ElectricField;
/** The loading of a wire. */
export const AmperePerSquareMillimeter: Unit<B.CurrentDensity> = /* @__PURE__ */ scaled(1000000);
/** The loading of a wire. */
export type AmperePerSquareMillimeter = B.CurrentDensity;
/** The current of an electrode or a solar cell. */
export const MilliamperePerSquareCentimeter: Unit<B.CurrentDensity> = /* @__PURE__ */ scaled(10);
/** The current of an electrode or a solar cell. */
export type MilliamperePerSquareCentimeter = B.CurrentDensity;
/** The resistivity of a semiconductor. */
export const OhmCentimeter: Unit<B.Resistivity> = /* @__PURE__ */ scaled(1, 100);
/** The resistivity of a semiconductor. */
export type OhmCentimeter = B.Resistivity;
/** The resistivity of a metal. */
export const MicroohmCentimeter: Unit<B.Resistivity> = /* @__PURE__ */ scaled(1, 100000000);
/** The resistivity of a metal. */
export type MicroohmCentimeter = B.Resistivity;
/** The resistance of a cable. */
export const OhmPerKilometer: Unit<B.LinearResistance> = /* @__PURE__ */ scaled(1, 1000);
/** The resistance of a cable. */
export type OhmPerKilometer = B.LinearResistance;
/** The conductivity of an electrolyte. */
export const SiemensPerCentimeter: Unit<B.Conductivity> = /* @__PURE__ */ scaled(100);
/** The conductivity of an electrolyte. */
export type SiemensPerCentimeter = B.Conductivity;
/** The conductivity of seawater. */
export const MillisiemensPerCentimeter: Unit<B.Conductivity> = /* @__PURE__ */ scaled(1, 10);
/** The conductivity of seawater. */
export type MillisiemensPerCentimeter = B.Conductivity;
/** The conductivity of fresh water. */
export const MicrosiemensPerCentimeter: Unit<B.Conductivity> = /* @__PURE__ */ scaled(1, 10000);
/** The conductivity of fresh water. */
export type MicrosiemensPerCentimeter = B.Conductivity;
/** The capacitance of a cable. */
export const PicofaradPerMeter: Unit<B.Permittivity> = /* @__PURE__ */ scaled(1, 1000000000000);
/** The capacitance of a cable. */
export type PicofaradPerMeter = B.Permittivity;
/** The coercivity of a magnet. */
export const KiloamperePerMeter: Unit<B.MagneticFieldStrength> = /* @__PURE__ */ scaled(1000);
/** The coercivity of a magnet. */
export type KiloamperePerMeter = B.MagneticFieldStrength;
/** The mobility of carriers in a semiconductor. */
export const SquareCentimeterPerVoltSecond: Unit<B.ElectricalMobility> = /* @__PURE__ */ scaled(1, 10000);
/** The mobility of carriers in a semiconductor. */
export type SquareCentimeterPerVoltSecond = B.ElectricalMobility;
/** The sensitivity of a thermocouple. */
export const MicrovoltPerKelvin: Unit<B.SeebeckCoefficient> = /* @__PURE__ */ scaled(1, 1000000);
/** The sensitivity of a thermocouple. */
export type MicrovoltPerKelvin = B.SeebeckCoefficient;
/** The slew rate of an amplifier. */
export const VoltPerMicrosecond: Unit<B.SlewRate> = /* @__PURE__ */ scaled(1000000);
/** The slew rate of an amplifier. */
export type VoltPerMicrosecond = B.SlewRate;
/** An amplifier's voltage noise. */
export const NanovoltPerRootHertz: Unit<B.VoltageNoiseDensity> = /* @__PURE__ */ scaled(1, 1000000000);
/** An amplifier's voltage noise. */
export type NanovoltPerRootHertz = B.VoltageNoiseDensity;
/** An amplifier's current noise. */
export const PicoamperePerRootHertz: Unit<B.CurrentNoiseDensity> = /* @__PURE__ */ scaled(1, 1000000000000);
/** An amplifier's current noise. */
export type PicoamperePerRootHertz = B.CurrentNoiseDensity;
/** A watt for an hour. */
export const WattHour: Unit<B.Energy> = /* @__PURE__ */ scaled(3600);
/** A watt for an hour. */
export type WattHour = B.Energy;
/** The milliwatt-hour: 1e-3 watt-hours. */
export const MilliwattHour: Unit<B.Energy> = /* @__PURE__ */ scaled(18, 5);
/** The milliwatt-hour: 1e-3 watt-hours. */
export type MilliwattHour = B.Energy;
/** The kilowatt-hour: 1e3 watt-hours. */
export const KilowattHour: Unit<B.Energy> = /* @__PURE__ */ scaled(3600000);
/** The kilowatt-hour: 1e3 watt-hours. */
export type KilowattHour = B.Energy;
/** The megawatt-hour: 1e6 watt-hours. */
export const MegawattHour: Unit<B.Energy> = /* @__PURE__ */ scaled(3600000000);
/** The megawatt-hour: 1e6 watt-hours. */
export type MegawattHour = B.Energy;
/** The gigawatt-hour: 1e9 watt-hours. */
export const GigawattHour: Unit<B.Energy> = /* @__PURE__ */ scaled(3600000000000);
/** The gigawatt-hour: 1e9 watt-hours. */
export type GigawattHour = B.Energy;
/** The terawatt-hour: 1e12 watt-hours. */
export const TerawattHour: Unit<B.Energy> = /* @__PURE__ */ scaled(3600000000000000);
/** The terawatt-hour: 1e12 watt-hours. */
export type TerawattHour = B.Energy;
/** The joule, as flash lamps are rated. */
export const WattSecond: Unit<B.Energy> = coherent;
/** The joule, as flash lamps are rated. */
export type WattSecond = B.Energy;
/** The megacalorie: 1e6 calories. */
export const Megacalorie: Unit<B.Energy> = /* @__PURE__ */ scaled(4184000);
/** The megacalorie: 1e6 calories. */
export type Megacalorie = B.Energy;
/** The gigacalorie: 1e9 calories. */
export const Gigacalorie: Unit<B.Energy> = /* @__PURE__ */ scaled(4184000000);
/** The gigacalorie: 1e9 calories. */
export type Gigacalorie = B.Energy;
/** The calorie of the 1956 steam tables. */
export const InternationalCalorie: Unit<B.Energy> = /* @__PURE__ */ scaled(10467, 2500);
/** The calorie of the 1956 steam tables. */
export type InternationalCalorie = B.Energy;
/** The kilocalorie of food labels. */
export const FoodCalorie: Unit<B.Energy> = /* @__PURE__ */ scaled(4184);
/** The kilocalorie of food labels. */
export type FoodCalorie = B.Energy;
/** Fahrenheit degrees counted from absolute zero. */
export const Rankine: Unit<BrandedTypes["K"], B.Temperature> = /* @__PURE__ */ scaled(5, 9);
/** Fahrenheit degrees counted from absolute zero. */
export type Rankine = B.Temperature;
/** The International Table British thermal unit. */
export const Btu: Unit<B.Energy> = /* @__PURE__ */ scaled(1055.05585262);
/** The International Table British thermal unit. */
export type Btu = B.Energy;
/** The Btu that follows from the thermochemical calorie. */
export const ThermochemicalBtu: Unit<B.Energy> = /* @__PURE__ */ scaled(1054.3502644888888);
/** The Btu that follows from the thermochemical calorie. */
export type ThermochemicalBtu = B.Energy;
/** The unit of a building's energy use. */
export const ThousandBtu: Unit<B.Energy> = /* @__PURE__ */ scaled(1055055.85262);
/** The unit of a building's energy use. */
export type ThousandBtu = B.Energy;
/** The unit in which natural gas is priced. */
export const MillionBtu: Unit<B.Energy> = /* @__PURE__ */ scaled(1055055852.62);
/** The unit in which natural gas is priced. */
export type MillionBtu = B.Energy;
/** A hundred thousand International Table Btu. */
export const Therm: Unit<B.Energy> = /* @__PURE__ */ scaled(105505585.262);
/** A hundred thousand International Table Btu. */
export type Therm = B.Energy;
/** The therm of the US gas industry, based on the Btu at 59 °F. */
export const USTherm: Unit<B.Energy> = /* @__PURE__ */ scaled(105480400);
/** The therm of the US gas industry, based on the Btu at 59 °F. */
export type USTherm = B.Energy;
/** The unit of national energy statistics. */
export const Quad: Unit<B.Energy> = /* @__PURE__ */ scaled(1055055852620000000);
/** The unit of national energy statistics. */
export type Quad = B.Energy;
/** The conventional acceleration of free fall (3rd CGPM, 1901). */
export const StandardGravity: Unit<B.Acceleration> = /* @__PURE__ */ scaled(196133, 20000);
/** The conventional acceleration of free fall (3rd CGPM, 1901). */
export type StandardGravity = B.Acceleration;
/** The weight of a pound under standard gravity. */
export const PoundForce: Unit<B.Force> = /* @__PURE__ */ scaled(4.4482216152605);
/** The weight of a pound under standard gravity. */
export type PoundForce = B.Force;
/** 550 foot-pounds in a second. */
export const Horsepower: Unit<B.Power> = /* @__PURE__ */ scaled(745.6998715822702);
/** 550 foot-pounds in a second. */
export type Horsepower = B.Power;
/** A mechanical horsepower for an hour. */
export const HorsepowerHour: Unit<B.Energy> = /* @__PURE__ */ scaled(2684519.537696173);
/** A mechanical horsepower for an hour. */
export type HorsepowerHour = B.Energy;
/** The work of a gas that expands by a liter against one atmosphere. */
export const LiterAtmosphere: Unit<B.Energy> = /* @__PURE__ */ scaled(4053, 40);
/** The work of a gas that expands by a liter against one atmosphere. */
export type LiterAtmosphere = B.Energy;
/** The conventional yield of a metric ton of TNT. */
export const TonOfTNT: Unit<B.Energy> = /* @__PURE__ */ scaled(4184000000);
/** The conventional yield of a metric ton of TNT. */
export type TonOfTNT = B.Energy;
/** A thousand tons of TNT. */
export const KilotonOfTNT: Unit<B.Energy> = /* @__PURE__ */ scaled(4184000000000);
/** A thousand tons of TNT. */
export type KilotonOfTNT = B.Energy;
/** A million tons of TNT. */
export const MegatonOfTNT: Unit<B.Energy> = /* @__PURE__ */ scaled(4184000000000000);
/** A million tons of TNT. */
export type MegatonOfTNT = B.Energy;
/** 41.868 GJ, by the International Energy Agency's convention. */
export const TonOfOilEquivalent: Unit<B.Energy> = /* @__PURE__ */ scaled(41868000000);
/** 41.868 GJ, by the International Energy Agency's convention. */
export type TonOfOilEquivalent = B.Energy;
/** Seven tenths of a tonne of oil equivalent. */
export const TonOfCoalEquivalent: Unit<B.Energy> = /* @__PURE__ */ scaled(29307600000);
/** Seven tenths of a tonne of oil equivalent. */
export type TonOfCoalEquivalent = B.Energy;
/** 5.8 million Btu, by US convention. */
export const BarrelOfOilEquivalent: Unit<B.Energy> = /* @__PURE__ */ scaled(6119323945.196);
/** 5.8 million Btu, by US convention. */
export type BarrelOfOilEquivalent = B.Energy;
/** The rating of furnaces and air conditioners. */
export const BtuPerHour: Unit<B.Power> = /* @__PURE__ */ scaled(0.2930710701722222);
/** The rating of furnaces and air conditioners. */
export type BtuPerHour = B.Power;
/** About a kilowatt. */
export const BtuPerSecond: Unit<B.Power> = /* @__PURE__ */ scaled(1055.05585262);
/** About a kilowatt. */
export type BtuPerSecond = B.Power;
/** The older metric rating of heating plant. */
export const KilocaloriePerHour: Unit<B.Power> = /* @__PURE__ */ scaled(523, 450);
/** The older metric rating of heating plant. */
export type KilocaloriePerHour = B.Power;
/** The unit of metabolic rate. */
export const KilocaloriePerDay: Unit<B.Power> = /* @__PURE__ */ scaled(523, 10800);
/** The unit of metabolic rate. */
export type KilocaloriePerDay = B.Power;
/** About the cooling from a short ton of ice melting in a day. */
export const TonOfRefrigeration: Unit<B.Power> = /* @__PURE__ */ scaled(3516.8528420666667);
/** About the cooling from a short ton of ice melting in a day. */
export type TonOfRefrigeration = B.Power;
/** The rating of steam boilers. */
export const BoilerHorsepower: Unit<B.Power> = /* @__PURE__ */ scaled(19619, 2);
/** The rating of steam boilers. */
export type BoilerHorsepower = B.Power;
/** The unit of latent heat in calorimetry. */
export const JoulePerGram: Unit<B.SpecificEnergy> = /* @__PURE__ */ scaled(1000);
/** The unit of latent heat in calorimetry. */
export type JoulePerGram = B.SpecificEnergy;
/** The enthalpy in steam tables. */
export const KilojoulePerKilogram: Unit<B.SpecificEnergy> = /* @__PURE__ */ scaled(1000);
/** The enthalpy in steam tables. */
export type KilojoulePerKilogram = B.SpecificEnergy;
/** The heating value of a fuel. */
export const MegajoulePerKilogram: Unit<B.SpecificEnergy> = /* @__PURE__ */ scaled(1000000);
/** The heating value of a fuel. */
export type MegajoulePerKilogram = B.SpecificEnergy;
/** The older unit of latent heat. */
export const CaloriePerGram: Unit<B.SpecificEnergy> = /* @__PURE__ */ scaled(4184);
/** The older unit of latent heat. */
export type CaloriePerGram = B.SpecificEnergy;
/** A battery's energy for its mass. */
export const WattHourPerKilogram: Unit<B.SpecificEnergy> = /* @__PURE__ */ scaled(3600);
/** A battery's energy for its mass. */
export type WattHourPerKilogram = B.SpecificEnergy;
/** The enthalpy in US steam tables. */
export const BtuPerPound: Unit<B.SpecificEnergy> = /* @__PURE__ */ scaled(2326);
/** The enthalpy in US steam tables. */
export type BtuPerPound = B.SpecificEnergy;
/** A battery's energy for its volume. */
export const WattHourPerLiter: Unit<B.EnergyDensity> = /* @__PURE__ */ scaled(3600000);
/** A battery's energy for its volume. */
export type WattHourPerLiter = B.EnergyDensity;
/** The heating value of a gas. */
export const MegajoulePerCubicMeter: Unit<B.EnergyDensity> = /* @__PURE__ */ scaled(1000000);
/** The heating value of a gas. */
export type MegajoulePerCubicMeter = B.EnergyDensity;
/** The customary heating value of a gas. */
export const BtuPerCubicFoot: Unit<B.EnergyDensity> = /* @__PURE__ */ scaled(37258.94580783128);
/** The customary heating value of a gas. */
export type BtuPerCubicFoot = B.EnergyDensity;
/** An electric car's use of energy. */
export const WattHourPerKilometer: Unit<B.EnergyConsumption> = /* @__PURE__ */ scaled(18, 5);
/** An electric car's use of energy. */
export type WattHourPerKilometer = B.EnergyConsumption;
/** The international mile. */
export const Mile: Unit<B.Length> = /* @__PURE__ */ scaled(201168, 125);
/** The international mile. */
export type Mile = B.Length;
/** An electric car's use of energy over a mile. */
export const WattHourPerMile: Unit<B.EnergyConsumption> = /* @__PURE__ */ scaled(3125, 1397);
/** An electric car's use of energy over a mile. */
export type WattHourPerMile = B.EnergyConsumption;
/** An engine's power for its mass. */
export const KilowattPerKilogram: Unit<B.SpecificPower> = /* @__PURE__ */ scaled(1000);
/** An engine's power for its mass. */
export type KilowattPerKilogram = B.SpecificPower;
/** A difference of one degree on the Fahrenheit scale. */
export const DeltaFahrenheit: Unit<B.TemperatureDifference> = /* @__PURE__ */ scaled(5, 9);
/** A difference of one degree on the Fahrenheit scale. */
export type DeltaFahrenheit = B.TemperatureDifference;
/** The customary unit of heat capacity. */
export const BtuPerFahrenheit: Unit<B.HeatCapacity> = /* @__PURE__ */ scaled(1899.100534716);
/** The customary unit of heat capacity. */
export type BtuPerFahrenheit = B.HeatCapacity;
/** The specific heat in engineering tables. */
export const KilojoulePerKilogramKelvin: Unit<B.SpecificHeatCapacity> = /* @__PURE__ */ scaled(1000);
/** The specific heat in engineering tables. */
export type KilojoulePerKilogramKelvin = B.SpecificHeatCapacity;
/** The specific heat in chemistry tables. */
export const JoulePerGramKelvin: Unit<B.SpecificHeatCapacity> = /* @__PURE__ */ scaled(1000);
/** The specific heat in chemistry tables. */
export type JoulePerGramKelvin = B.SpecificHeatCapacity;
/** About the specific heat of water. */
export const CaloriePerGramCelsius: Unit<B.SpecificHeatCapacity> = /* @__PURE__ */ scaled(4184);
/** About the specific heat of water. */
export type CaloriePerGramCelsius = B.SpecificHeatCapacity;
/** The customary unit of specific heat. */
export const BtuPerPoundFahrenheit: Unit<B.SpecificHeatCapacity> = /* @__PURE__ */ scaled(20934, 5);
/** The customary unit of specific heat. */
export type BtuPerPoundFahrenheit = B.SpecificHeatCapacity;
/** The customary unit of thermal conductivity. */
export const BtuPerHourFootFahrenheit: Unit<B.ThermalConductivity> = /* @__PURE__ */ scaled(1.7307346663713912);
/** The customary unit of thermal conductivity. */
export type BtuPerHourFootFahrenheit = B.ThermalConductivity;
/** A square one foot on a side. */
export const SquareFoot: Unit<B.Area> = /* @__PURE__ */ scaled(145161, 1562500);
/** A square one foot on a side. */
export type SquareFoot = B.Area;
/** The k-factor of US insulation. */
export const BtuInchPerHourSquareFootFahrenheit: Unit<B.ThermalConductivity> = /* @__PURE__ */ scaled(0.1442278888642826);
/** The k-factor of US insulation. */
export type BtuInchPerHourSquareFootFahrenheit = B.ThermalConductivity;
/** The US U-factor. */
export const BtuPerHourSquareFootFahrenheit: Unit<B.HeatTransferCoefficient> = /* @__PURE__ */ scaled(5.678263341113488);
/** The US U-factor. */
export type BtuPerHourSquareFootFahrenheit = B.HeatTransferCoefficient;
/** The US R-value. */
export const SquareFootFahrenheitHourPerBtu: Unit<B.ThermalInsulance> = /* @__PURE__ */ scaled(0.17611018368230585);
/** The US R-value. */
export type SquareFootFahrenheitHourPerBtu = B.ThermalInsulance;
/** The insulation of clothing (ISO 9920). */
export const Clo: Unit<B.ThermalInsulance> = /* @__PURE__ */ scaled(31, 200);
/** The insulation of clothing (ISO 9920). */
export type Clo = B.ThermalInsulance;
/** The insulation of bedding. */
export const Tog: Unit<B.ThermalInsulance> = /* @__PURE__ */ scaled(1, 10);
/** The insulation of bedding. */
export type Tog = B.ThermalInsulance;
/** The rating of a heat sink. */
export const CelsiusPerWatt: Unit<B.ThermalResistance> = coherent;
/** The rating of a heat sink. */
export type CelsiusPerWatt = B.ThermalResistance;
/** The customary unit of heat flux. */
export const BtuPerHourSquareFoot: Unit<B.Irradiance> = /* @__PURE__ */ scaled(3.154590745063049);
/** The customary unit of heat flux. */
export type BtuPerHourSquareFoot = B.Irradiance;
/** A fractional change for each Celsius degree. */
export const PerCelsius: Unit<B.ThermalExpansion> = coherent;
/** A fractional change for each Celsius degree. */
export type PerCelsius = B.ThermalExpansion;
/** A fractional change for each Fahrenheit degree. */
export const PerFahrenheit: Unit<B.ThermalExpansion> = /* @__PURE__ */ scaled(9, 5);
/** A fractional change for each Fahrenheit degree. */
export type PerFahrenheit = B.ThermalExpansion;
/** The atmosphere's lapse rate and the geothermal gradient. */
export const KelvinPerKilometer: Unit<B.TemperatureGradient> = /* @__PURE__ */ scaled(1, 1000);
/** The atmosphere's lapse rate and the geothermal gradient. */
export type KelvinPerKilometer = B.TemperatureGradient;
/** The ramp of a furnace or a calorimeter. */
export const KelvinPerMinute: Unit<B.HeatingRate> = /* @__PURE__ */ scaled(1, 60);
/** The ramp of a furnace or a calorimeter. */
export type KelvinPerMinute = B.HeatingRate;
/** The flow in pipes and ventilation. */
export const LiterPerSecond: Unit<B.VolumeFlowRate> = /* @__PURE__ */ scaled(1, 1000);
/** The flow in pipes and ventilation. */
export type LiterPerSecond = B.VolumeFlowRate;
/** The flow of taps, pumps and medical gases. */
export const LiterPerMinute: Unit<B.VolumeFlowRate> = /* @__PURE__ */ scaled(1, 60000);
/** The flow of taps, pumps and medical gases. */
export type LiterPerMinute = B.VolumeFlowRate;
/** The flow of fuel and of drip irrigation. */
export const LiterPerHour: Unit<B.VolumeFlowRate> = /* @__PURE__ */ scaled(1, 3600000);
/** The flow of fuel and of drip irrigation. */
export type LiterPerHour = B.VolumeFlowRate;
/** A household's use of water. */
export const LiterPerDay: Unit<B.VolumeFlowRate> = /* @__PURE__ */ scaled(1, 86400000);
/** A household's use of water. */
export type LiterPerDay = B.VolumeFlowRate;
/** The flow in chromatography and through the kidneys. */
export const MilliliterPerMinute: Unit<B.VolumeFlowRate> = /* @__PURE__ */ scaled(1, 60000000);
/** The flow in chromatography and through the kidneys. */
export type MilliliterPerMinute = B.VolumeFlowRate;
/** The rate of an infusion. */
export const MilliliterPerHour: Unit<B.VolumeFlowRate> = /* @__PURE__ */ scaled(1, 3600000000);
/** The rate of an infusion. */
export type MilliliterPerHour = B.VolumeFlowRate;
/** The flow in microfluidics. */
export const MicroliterPerMinute: Unit<B.VolumeFlowRate> = /* @__PURE__ */ scaled(1, 60000000000);
/** The flow in microfluidics. */
export type MicroliterPerMinute = B.VolumeFlowRate;
/** The delivery of a compressor. */
export const CubicMeterPerMinute: Unit<B.VolumeFlowRate> = /* @__PURE__ */ scaled(1, 60);
/** The delivery of a compressor. */
export type CubicMeterPerMinute = B.VolumeFlowRate;
/** The rating of pumps and fans. */
export const CubicMeterPerHour: Unit<B.VolumeFlowRate> = /* @__PURE__ */ scaled(1, 3600);
/** The rating of pumps and fans. */
export type CubicMeterPerHour = B.VolumeFlowRate;
/** The output of a well or a treatment plant. */
export const CubicMeterPerDay: Unit<B.VolumeFlowRate> = /* @__PURE__ */ scaled(1, 86400);
/** The output of a well or a treatment plant. */
export type CubicMeterPerDay = B.VolumeFlowRate;
/** The flow of US rivers. */
export const CubicFootPerSecond: Unit<B.VolumeFlowRate> = /* @__PURE__ */ scaled(55306341, 1953125000);
/** The flow of US rivers. */
export type CubicFootPerSecond = B.VolumeFlowRate;
/** The flow of air in ducts. */
export const CubicFootPerMinute: Unit<B.VolumeFlowRate> = /* @__PURE__ */ scaled(0.0004719474432);
/** The flow of air in ducts. */
export type CubicFootPerMinute = B.VolumeFlowRate;
/** The flow of fuel gas. */
export const CubicFootPerHour: Unit<B.VolumeFlowRate> = /* @__PURE__ */ scaled(0.00000786579072);
/** The flow of fuel gas. */
export type CubicFootPerHour = B.VolumeFlowRate;
/** The rating of US pumps. */
export const GallonPerMinute: Unit<B.VolumeFlowRate> = /* @__PURE__ */ scaled(0.0000630901964);
/** The rating of US pumps. */
export type GallonPerMinute = B.VolumeFlowRate;
/** The fuel burn of boats and small aircraft. */
export const GallonPerHour: Unit<B.VolumeFlowRate> = /* @__PURE__ */ scaled(0.0000010515032733333334);
/** The fuel burn of boats and small aircraft. */
export type GallonPerHour = B.VolumeFlowRate;
/** A US household's use of water. */
export const GallonPerDay: Unit<B.VolumeFlowRate> = /* @__PURE__ */ scaled(4.3812636388888886e-8);
/** A US household's use of water. */
export type GallonPerDay = B.VolumeFlowRate;
/** The capacity of a US treatment plant. */
export const MillionGallonsPerDay: Unit<B.VolumeFlowRate> = /* @__PURE__ */ scaled(157725491, 3600000000);
/** The capacity of a US treatment plant. */
export type MillionGallonsPerDay = B.VolumeFlowRate;
/** The petroleum barrel. */
export const Barrel: Unit<B.Volume> = /* @__PURE__ */ scaled(0.158987294928);
/** The petroleum barrel. */
export type Barrel = B.Volume;
/** The output of an oil field. */
export const BarrelPerDay: Unit<B.VolumeFlowRate> = /* @__PURE__ */ scaled(0.0000018401307283333333);
/** The output of an oil field. */
export type BarrelPerDay = B.VolumeFlowRate;
/** The transport of an ocean current. */
export const Sverdrup: Unit<B.VolumeFlowRate> = /* @__PURE__ */ scaled(1000000);
/** The transport of an ocean current. */
export type Sverdrup = B.VolumeFlowRate;
/** The air flow into an engine. */
export const GramPerSecond: Unit<B.MassFlowRate> = /* @__PURE__ */ scaled(1, 1000);
/** The air flow into an engine. */
export type GramPerSecond = B.MassFlowRate;
/** The reading of a mass flow meter. */
export const KilogramPerMinute: Unit<B.MassFlowRate> = /* @__PURE__ */ scaled(1, 60);
/** The reading of a mass flow meter. */
export type KilogramPerMinute = B.MassFlowRate;
/** The flow of steam or fuel. */
export const KilogramPerHour: Unit<B.MassFlowRate> = /* @__PURE__ */ scaled(1, 3600);
/** The flow of steam or fuel. */
export type KilogramPerHour = B.MassFlowRate;
/** A thousand kilograms (SI Brochure). */
export const MetricTon: Unit<B.Mass> = /* @__PURE__ */ scaled(1000);
/** A thousand kilograms (SI Brochure). */
export type MetricTon = B.Mass;
/** The throughput of a conveyor or a boiler. */
export const MetricTonPerHour: Unit<B.MassFlowRate> = /* @__PURE__ */ scaled(5, 18);
/** The throughput of a conveyor or a boiler. */
export type MetricTonPerHour = B.MassFlowRate;
/** A plant's output or emissions. */
export const MetricTonPerYear: Unit<B.MassFlowRate> = /* @__PURE__ */ scaled(5, 157788);
/** A plant's output or emissions. */
export type MetricTonPerYear = B.MassFlowRate;
/** The flow through a jet or rocket engine. */
export const PoundPerSecond: Unit<B.MassFlowRate> = /* @__PURE__ */ scaled(45359237, 100000000);
/** The flow through a jet or rocket engine. */
export type PoundPerSecond = B.MassFlowRate;
/** The flow through a turbocharger. */
export const PoundPerMinute: Unit<B.MassFlowRate> = /* @__PURE__ */ scaled(0.007559872833333333);
/** The flow through a turbocharger. */
export type PoundPerMinute = B.MassFlowRate;
/** The customary flow of steam or fuel. */
export const PoundPerHour: Unit<B.MassFlowRate> = /* @__PURE__ */ scaled(0.00012599788055555556);
/** The customary flow of steam or fuel. */
export type PoundPerHour = B.MassFlowRate;
/** The centipoise in SI terms. */
export const MillipascalSecond: Unit<B.DynamicViscosity> = /* @__PURE__ */ scaled(1, 1000);
/** The centipoise in SI terms. */
export type MillipascalSecond = B.DynamicViscosity;
/** A pound-force on a square inch. */
export const Psi: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(6894.757293168362);
/** A pound-force on a square inch. */
export type Psi = B.Pressure;
/** The inch-pound-second unit of viscosity. */
export const Reyn: Unit<B.DynamicViscosity> = /* @__PURE__ */ scaled(6894.757293168362);
/** The inch-pound-second unit of viscosity. */
export type Reyn = B.DynamicViscosity;
/** The foot-pound-second unit of viscosity. */
export const PoundPerFootSecond: Unit<B.DynamicViscosity> = /* @__PURE__ */ scaled(45359237, 30480000);
/** The foot-pound-second unit of viscosity. */
export type PoundPerFootSecond = B.DynamicViscosity;
/** The slug per foot-second. */
export const PoundForceSecondPerSquareFoot: Unit<B.DynamicViscosity> = /* @__PURE__ */ scaled(47.880258980335846);
/** The slug per foot-second. */
export type PoundForceSecondPerSquareFoot = B.DynamicViscosity;
/** The centistokes in SI terms. */
export const SquareMillimeterPerSecond: Unit<B.KinematicViscosity> = /* @__PURE__ */ scaled(1, 1000000);
/** The centistokes in SI terms. */
export type SquareMillimeterPerSecond = B.KinematicViscosity;
/** The customary unit of kinematic viscosity. */
export const SquareFootPerSecond: Unit<B.KinematicViscosity> = /* @__PURE__ */ scaled(145161, 1562500);
/** The customary unit of kinematic viscosity. */
export type SquareFootPerSecond = B.KinematicViscosity;
/** The transmissivity of an aquifer. */
export const SquareMeterPerDay: Unit<B.KinematicViscosity> = /* @__PURE__ */ scaled(1, 86400);
/** The transmissivity of an aquifer. */
export type SquareMeterPerDay = B.KinematicViscosity;
/** The permeability of porous rock. */
export const Darcy: Unit<B.Area> = /* @__PURE__ */ scaled(1, 1013250000000);
/** The permeability of porous rock. */
export type Darcy = B.Area;
/** The permeability of reservoir rock. */
export const Millidarcy: Unit<B.Area> = /* @__PURE__ */ scaled(1, 1013250000000000);
/** The permeability of reservoir rock. */
export type Millidarcy = B.Area;
/** The imperial gallon. */
export const ImperialGallon: Unit<B.Volume> = /* @__PURE__ */ scaled(454609, 100000000);
/** The imperial gallon. */
export type ImperialGallon = B.Volume;
/** A quarter of the imperial gallon. */
export const ImperialQuart: Unit<B.Volume> = /* @__PURE__ */ scaled(454609, 400000000);
/** A quarter of the imperial gallon. */
export type ImperialQuart = B.Volume;
/** An eighth of the imperial gallon. */
export const ImperialPint: Unit<B.Volume> = /* @__PURE__ */ scaled(454609, 800000000);
/** An eighth of the imperial gallon. */
export type ImperialPint = B.Volume;
/** Half of the imperial pint. */
export const ImperialCup: Unit<B.Volume> = /* @__PURE__ */ scaled(454609, 1600000000);
/** Half of the imperial pint. */
export type ImperialCup = B.Volume;
/** A quarter of the imperial pint. */
export const ImperialGill: Unit<B.Volume> = /* @__PURE__ */ scaled(454609, 3200000000);
/** A quarter of the imperial pint. */
export type ImperialGill = B.Volume;
/** A twentieth of the imperial pint. */
export const ImperialFluidOunce: Unit<B.Volume> = /* @__PURE__ */ scaled(0.0000284130625);
/** A twentieth of the imperial pint. */
export type ImperialFluidOunce = B.Volume;
/** An eighth of the imperial fluid ounce. */
export const ImperialFluidDram: Unit<B.Volume> = /* @__PURE__ */ scaled(0.0000035516328125);
/** An eighth of the imperial fluid ounce. */
export type ImperialFluidDram = B.Volume;
/** Twenty imperial minims. */
export const ImperialFluidScruple: Unit<B.Volume> = /* @__PURE__ */ scaled(0.0000011838776041666667);
/** Twenty imperial minims. */
export type ImperialFluidScruple = B.Volume;
/** A sixtieth of the fluid drachm. */
export const ImperialMinim: Unit<B.Volume> = /* @__PURE__ */ scaled(5.9193880208333334e-8);
/** A sixtieth of the fluid drachm. */
export type ImperialMinim = B.Volume;
/** Two imperial gallons. */
export const ImperialPeck: Unit<B.Volume> = /* @__PURE__ */ scaled(454609, 50000000);
/** Two imperial gallons. */
export type ImperialPeck = B.Volume;
/** Eight imperial gallons. */
export const ImperialBushel: Unit<B.Volume> = /* @__PURE__ */ scaled(454609, 12500000);
/** Eight imperial gallons. */
export type ImperialBushel = B.Volume;
/** The usual cask of ale. */
export const Firkin: Unit<B.Volume> = /* @__PURE__ */ scaled(4091481, 100000000);
/** The usual cask of ale. */
export type Firkin = B.Volume;
/** Half of the imperial barrel. */
export const Kilderkin: Unit<B.Volume> = /* @__PURE__ */ scaled(4091481, 50000000);
/** Half of the imperial barrel. */
export type Kilderkin = B.Volume;
/** The British brewer's barrel. */
export const ImperialBarrel: Unit<B.Volume> = /* @__PURE__ */ scaled(4091481, 25000000);
/** The British brewer's barrel. */
export type ImperialBarrel = B.Volume;
/** Ten square chains. */
export const Acre: Unit<B.Area> = /* @__PURE__ */ scaled(316160658, 78125);
/** Ten square chains. */
export type Acre = B.Area;
/** A quarter of an acre. */
export const Rood: Unit<B.Area> = /* @__PURE__ */ scaled(158080329, 156250);
/** A quarter of an acre. */
export type Rood = B.Area;
/** Fourteen pounds, the British unit of body weight. */
export const Stone: Unit<B.Mass> = /* @__PURE__ */ scaled(317514659, 50000000);
/** Fourteen pounds, the British unit of body weight. */
export type Stone = B.Mass;
/** 112 pounds. */
export const LongHundredweight: Unit<B.Mass> = /* @__PURE__ */ scaled(317514659, 6250000);
/** 112 pounds. */
export type LongHundredweight = B.Mass;
/** 2240 pounds. */
export const LongTon: Unit<B.Mass> = /* @__PURE__ */ scaled(317514659, 312500);
/** 2240 pounds. */
export type LongTon = B.Mass;
/** The weight of a long ton under standard gravity. */
export const LongTonForce: Unit<B.Force> = /* @__PURE__ */ scaled(9964.01641818352);
/** The weight of a long ton under standard gravity. */
export type LongTonForce = B.Force;
/** Distance driven on an imperial gallon of fuel. */
export const MilePerImperialGallon: Unit<B.FuelEconomy> = /* @__PURE__ */ scaled(354006.1899346471);
/** Distance driven on an imperial gallon of fuel. */
export type MilePerImperialGallon = B.FuelEconomy;
/** Eight bits. */
export const Byte: Unit<B.Information> = /* @__PURE__ */ scaled(8);
/** Eight bits. */
export type Byte = B.Information;
/** The kilobyte: 1e3 bytes. */
export const Kilobyte: Unit<B.Information> = /* @__PURE__ */ scaled(8000);
/** The kilobyte: 1e3 bytes. */
export type Kilobyte = B.Information;
/** The megabyte: 1e6 bytes. */
export const Megabyte: Unit<B.Information> = /* @__PURE__ */ scaled(8000000);
/** The megabyte: 1e6 bytes. */
export type Megabyte = B.Information;
/** The gigabyte: 1e9 bytes. */
export const Gigabyte: Unit<B.Information> = /* @__PURE__ */ scaled(8000000000);
/** The gigabyte: 1e9 bytes. */
export type Gigabyte = B.Information;
/** The terabyte: 1e12 bytes. */
export const Terabyte: Unit<B.Information> = /* @__PURE__ */ scaled(8000000000000);
/** The terabyte: 1e12 bytes. */
export type Terabyte = B.Information;
/** The petabyte: 1e15 bytes. */
export const Petabyte: Unit<B.Information> = /* @__PURE__ */ scaled(8000000000000000);
/** The petabyte: 1e15 bytes. */
export type Petabyte = B.Information;
/** The exabyte: 1e18 bytes. */
export const Exabyte: Unit<B.Information> = /* @__PURE__ */ scaled(8000000000000000000);
/** The exabyte: 1e18 bytes. */
export type Exabyte = B.Information;
/** The zettabyte: 1e21 bytes. */
export const Zettabyte: Unit<B.Information> = /* @__PURE__ */ scaled(8e+21);
/** The zettabyte: 1e21 bytes. */
export type Zettabyte = B.Information;
/** The yottabyte: 1e24 bytes. */
export const Yottabyte: Unit<B.Information> = /* @__PURE__ */ scaled(8e+24);
/** The yottabyte: 1e24 bytes. */
export type Yottabyte = B.Information;
/** The ronnabyte: 1e27 bytes. */
export const Ronnabyte: Unit<B.Information> = /* @__PURE__ */ scaled(8e+27);
/** The ronnabyte: 1e27 bytes. */
export type Ronnabyte = B.Information;
/** The quettabyte: 1e30 bytes. */
export const Quettabyte: Unit<B.Information> = /* @__PURE__ */ scaled(8e+30);
/** The quettabyte: 1e30 bytes. */
export type Quettabyte = B.Information;
/** The kibibyte: 1024 bytes. */
export const Kibibyte: Unit<B.Information> = /* @__PURE__ */ scaled(8192);
/** The kibibyte: 1024 bytes. */
export type Kibibyte = B.Information;
/** The mebibyte: 1048576 bytes. */
export const Mebibyte: Unit<B.Information> = /* @__PURE__ */ scaled(8388608);
/** The mebibyte: 1048576 bytes. */
export type Mebibyte = B.Information;
/** The gibibyte: 1073741824 bytes. */
export const Gibibyte: Unit<B.Information> = /* @__PURE__ */ scaled(8589934592);
/** The gibibyte: 1073741824 bytes. */
export type Gibibyte = B.Information;
/** The tebibyte: 1099511627776 bytes. */
export const Tebibyte: Unit<B.Information> = /* @__PURE__ */ scaled(8796093022208);
/** The tebibyte: 1099511627776 bytes. */
export type Tebibyte = B.Information;
/** The pebibyte: 1125899906842624 bytes. */
export const Pebibyte: Unit<B.Information> = /* @__PURE__ */ scaled(9007199254740992);
/** The pebibyte: 1125899906842624 bytes. */
export type Pebibyte = B.Information;
/** The exbibyte: 1152921504606846976 bytes. */
export const Exbibyte: Unit<B.Information> = /* @__PURE__ */ scaled(9223372036854776000);
/** The exbibyte: 1152921504606846976 bytes. */
export type Exbibyte = B.Information;
/** The zebibyte: 1180591620717411303424 bytes. */
export const Zebibyte: Unit<B.Information> = /* @__PURE__ */ scaled(9.44473296573929e+21);
/** The zebibyte: 1180591620717411303424 bytes. */
export type Zebibyte = B.Information;
/** The yobibyte: 1208925819614629174706176 bytes. */
export const Yobibyte: Unit<B.Information> = /* @__PURE__ */ scaled(9.671406556917033e+24);
/** The yobibyte: 1208925819614629174706176 bytes. */
export type Yobibyte = B.Information;
/** Half of a byte. */
export const Nibble: Unit<B.Information> = /* @__PURE__ */ scaled(4);
/** Half of a byte. */
export type Nibble = B.Information;
/** The information in an event of probability 1/2. */
export const Shannon: Unit<B.Information> = coherent;
/** The information in an event of probability 1/2. */
export type Shannon = B.Information;
/** The information in an event of probability 1/e. */
export const Nat: Unit<B.Information> = /* @__PURE__ */ scaled(1.4426950408889634);
/** The information in an event of probability 1/e. */
export type Nat = B.Information;
/** The information in an event of probability 1/10. */
export const Hartley: Unit<B.Information> = /* @__PURE__ */ scaled(3.321928094887362);
/** The information in an event of probability 1/10. */
export type Hartley = B.Information;
/** The rate of compressed audio. */
export const KilobitPerSecond: Unit<B.DataRate> = /* @__PURE__ */ scaled(1000);
/** The rate of compressed audio. */
export type KilobitPerSecond = B.DataRate;
/** The rate of a home connection. */
export const MegabitPerSecond: Unit<B.DataRate> = /* @__PURE__ */ scaled(1000000);
/** The rate of a home connection. */
export type MegabitPerSecond = B.DataRate;
/** The rate of a local network. */
export const GigabitPerSecond: Unit<B.DataRate> = /* @__PURE__ */ scaled(1000000000);
/** The rate of a local network. */
export type GigabitPerSecond = B.DataRate;
/** The rate of a backbone link. */
export const TerabitPerSecond: Unit<B.DataRate> = /* @__PURE__ */ scaled(1000000000000);
/** The rate of a backbone link. */
export type TerabitPerSecond = B.DataRate;
/** Eight bits in a second. */
export const BytePerSecond: Unit<B.DataRate> = /* @__PURE__ */ scaled(8);
/** Eight bits in a second. */
export type BytePerSecond = B.DataRate;
/** A thousand bytes in a second. */
export const KilobytePerSecond: Unit<B.DataRate> = /* @__PURE__ */ scaled(8000);
/** A thousand bytes in a second. */
export type KilobytePerSecond = B.DataRate;
/** The throughput of a disk. */
export const MegabytePerSecond: Unit<B.DataRate> = /* @__PURE__ */ scaled(8000000);
/** The throughput of a disk. */
export type MegabytePerSecond = B.DataRate;
/** The bandwidth of memory. */
export const GigabytePerSecond: Unit<B.DataRate> = /* @__PURE__ */ scaled(8000000000);
/** The bandwidth of memory. */
export type GigabytePerSecond = B.DataRate;
/** A thousand gigabytes each second. */
export const TerabytePerSecond: Unit<B.DataRate> = /* @__PURE__ */ scaled(8000000000000);
/** A thousand gigabytes each second. */
export type TerabytePerSecond = B.DataRate;
/** 1024 bytes in a second. */
export const KibibytePerSecond: Unit<B.DataRate> = /* @__PURE__ */ scaled(8192);
/** 1024 bytes in a second. */
export type KibibytePerSecond = B.DataRate;
/** 2^20 bytes in a second. */
export const MebibytePerSecond: Unit<B.DataRate> = /* @__PURE__ */ scaled(8388608);
/** 2^20 bytes in a second. */
export type MebibytePerSecond = B.DataRate;
/** 2^30 bytes in a second. */
export const GibibytePerSecond: Unit<B.DataRate> = /* @__PURE__ */ scaled(8589934592);
/** 2^30 bytes in a second. */
export type GibibytePerSecond = B.DataRate;
/** The areal density of a disk. */
export const GigabitPerSquareInch: Unit<B.DataDensity> = /* @__PURE__ */ scaled(1550003100006.2);
/** The areal density of a disk. */
export type GigabitPerSquareInch = B.DataDensity;
/** One symbol in a second. */
export const Baud: Unit<B.Rate> = coherent;
/** One symbol in a second. */
export type Baud = B.Rate;
/** The kilobaud: 1e3 baud. */
export const Kilobaud: Unit<B.Rate> = /* @__PURE__ */ scaled(1000);
/** The kilobaud: 1e3 baud. */
export type Kilobaud = B.Rate;
/** The megabaud: 1e6 baud. */
export const Megabaud: Unit<B.Rate> = /* @__PURE__ */ scaled(1000000);
/** The megabaud: 1e6 baud. */
export type Megabaud = B.Rate;
/** The gigabaud: 1e9 baud. */
export const Gigabaud: Unit<B.Rate> = /* @__PURE__ */ scaled(1000000000);
/** The gigabaud: 1e9 baud. */
export type Gigabaud = B.Rate;
/** One floating-point operation in a second. */
export const Flops: Unit<B.Rate> = coherent;
/** One floating-point operation in a second. */
export type Flops = B.Rate;
/** The gigaflops: 1e9 flops. */
export const Gigaflops: Unit<B.Rate> = /* @__PURE__ */ scaled(1000000000);
/** The gigaflops: 1e9 flops. */
export type Gigaflops = B.Rate;
/** The teraflops: 1e12 flops. */
export const Teraflops: Unit<B.Rate> = /* @__PURE__ */ scaled(1000000000000);
/** The teraflops: 1e12 flops. */
export type Teraflops = B.Rate;
/** The petaflops: 1e15 flops. */
export const Petaflops: Unit<B.Rate> = /* @__PURE__ */ scaled(1000000000000000);
/** The petaflops: 1e15 flops. */
export type Petaflops = B.Rate;
/** A power ratio of ten (ISO 80000-3). */
export const Bel: Unit<B.Gain> = /* @__PURE__ */ scaled(10);
/** A power ratio of ten (ISO 80000-3). */
export type Bel = B.Gain;
/** An amplitude ratio of e (ISO 80000-3). */
export const Neper: Unit<B.Gain> = /* @__PURE__ */ scaled(8.685889638065037);
/** An amplitude ratio of e (ISO 80000-3). */
export type Neper = B.Gain;
/** Pogson's step: five magnitudes are a hundredfold fall in flux. */
export const StellarMagnitude: Unit<B.Gain> = /* @__PURE__ */ scaled(-4);
/** Pogson's step: five magnitudes are a hundredfold fall in flux. */
export type StellarMagnitude = B.Gain;
/** A thousandth of a magnitude. */
export const Millimagnitude: Unit<B.Gain> = /* @__PURE__ */ scaled(-1, 250);
/** A thousandth of a magnitude. */
export type Millimagnitude = B.Gain;
/** A tenfold fall in the concentration of hydrogen ions. */
export const DeltaPH: Unit<B.Gain> = /* @__PURE__ */ scaled(-10);
/** A tenfold fall in the concentration of hydrogen ions. */
export type DeltaPH = B.Gain;
/** The loss in an optical fiber. */
export const DecibelPerKilometer: Unit<B.Attenuation> = /* @__PURE__ */ scaled(1, 1000);
/** The loss in an optical fiber. */
export type DecibelPerKilometer = B.Attenuation;
/** The loss in a waveguide, or of ultrasound in tissue. */
export const DecibelPerCentimeter: Unit<B.Attenuation> = /* @__PURE__ */ scaled(100);
/** The loss in a waveguide, or of ultrasound in tissue. */
export type DecibelPerCentimeter = B.Attenuation;
/** The attenuation constant of a line. */
export const NeperPerMeter: Unit<B.Attenuation> = /* @__PURE__ */ scaled(8.685889638065037);
/** The attenuation constant of a line. */
export type NeperPerMeter = B.Attenuation;
/** Power relative to a milliwatt. */
export const DecibelMilliwatt: Unit<B.Power> = /* @__PURE__ */ level(1, 1000, 10);
/** Power relative to a milliwatt. */
export type DecibelMilliwatt = B.Power;
/** Power relative to a watt. */
export const DecibelWatt: Unit<B.Power> = /* @__PURE__ */ level(1, 1, 10);
/** Power relative to a watt. */
export type DecibelWatt = B.Power;
/** Power relative to a kilowatt. */
export const DecibelKilowatt: Unit<B.Power> = /* @__PURE__ */ level(1000, 1, 10);
/** Power relative to a kilowatt. */
export type DecibelKilowatt = B.Power;
/** Power relative to a femtowatt. */
export const DecibelFemtowatt: Unit<B.Power> = /* @__PURE__ */ level(1, 1000000000000000, 10);
/** Power relative to a femtowatt. */
export type DecibelFemtowatt = B.Power;
/** Sound power level (ISO 1683). */
export const DecibelSWL: Unit<B.Power> = /* @__PURE__ */ level(1, 1000000000000, 10);
/** Sound power level (ISO 1683). */
export type DecibelSWL = B.Power;
/** Luminosity on the scale of IAU 2015 Resolution B2. */
export const AbsoluteBolometricMagnitude: Unit<B.Power> = /* @__PURE__ */ level(3.0128e+28, 1, -2.5);
/** Luminosity on the scale of IAU 2015 Resolution B2. */
export type AbsoluteBolometricMagnitude = B.Power;
/** Voltage relative to a volt. */
export const DecibelVolt: Unit<B.Voltage> = /* @__PURE__ */ level(1, 1, 20);
/** Voltage relative to a volt. */
export type DecibelVolt = B.Voltage;
/** Voltage relative to a millivolt. */
export const DecibelMillivolt: Unit<B.Voltage> = /* @__PURE__ */ level(1, 1000, 20);
/** Voltage relative to a millivolt. */
export type DecibelMillivolt = B.Voltage;
/** Voltage relative to a microvolt. */
export const DecibelMicrovolt: Unit<B.Voltage> = /* @__PURE__ */ level(1, 1000000, 20);
/** Voltage relative to a microvolt. */
export type DecibelMicrovolt = B.Voltage;
/** Voltage relative to √0.6 V, which drives a milliwatt into 600 Ω. */
export const DecibelUnloaded: Unit<B.Voltage> = /* @__PURE__ */ level(0.7745966692414834, 1, 20);
/** Voltage relative to √0.6 V, which drives a milliwatt into 600 Ω. */
export type DecibelUnloaded = B.Voltage;
/** Current relative to a microampere. */
export const DecibelMicroampere: Unit<B.Current> = /* @__PURE__ */ level(1, 1000000, 20);
/** Current relative to a microampere. */
export type DecibelMicroampere = B.Current;
/** Field strength relative to a microvolt per meter. */
export const DecibelMicrovoltPerMeter: Unit<B.ElectricField> = /* @__PURE__ */ level(1, 1000000, 20);
/** Field strength relative to a microvolt per meter. */
export type DecibelMicrovoltPerMeter = B.ElectricField;
/** Sound pressure level in air (ISO 1683). */
export const DecibelSPL: Unit<B.Pressure> = /* @__PURE__ */ level(1, 50000, 20);
/** Sound pressure level in air (ISO 1683). */
export type DecibelSPL = B.Pressure;
/** Sound pressure level in water (ISO 1683). */
export const DecibelMicropascal: Unit<B.Pressure> = /* @__PURE__ */ level(1, 1000000, 20);
/** Sound pressure level in water (ISO 1683). */
export type DecibelMicropascal = B.Pressure;
/** Sound intensity level (ISO 1683). */
export const DecibelSIL: Unit<B.Irradiance> = /* @__PURE__ */ level(1, 1000000000000, 10);
/** Sound intensity level (ISO 1683). */
export type DecibelSIL = B.Irradiance;
/** Irradiance on the scale of IAU 2015 Resolution B2. */
export const ApparentBolometricMagnitude: Unit<B.Irradiance> = /* @__PURE__ */ level(2.5180210026334e-8, 1, -2.5);
/** Irradiance on the scale of IAU 2015 Resolution B2. */
export type ApparentBolometricMagnitude = B.Irradiance;
/** Oke and Gunn's scale, whose zero is 10^-19.44 erg/(s·cm²·Hz). */
export const ABMagnitude: Unit<B.SpectralFluxDensity> = /* @__PURE__ */ level(3.6307805477010135e-23, 1, -2.5);
/** Oke and Gunn's scale, whose zero is 10^-19.44 erg/(s·cm²·Hz). */
export type ABMagnitude = B.SpectralFluxDensity;
/** Bandwidth, or carrier power over noise density, relative to a hertz. */
export const DecibelHertz: Unit<B.Frequency> = /* @__PURE__ */ level(1, 1, 10);
/** Bandwidth, or carrier power over noise density, relative to a hertz. */
export type DecibelHertz = B.Frequency;
/** Radar cross section relative to a square meter. */
export const DecibelSquareMeter: Unit<B.Area> = /* @__PURE__ */ level(1, 1, 10);
/** Radar cross section relative to a square meter. */
export type DecibelSquareMeter = B.Area;
/** Acidity, taking the activity of hydrogen ions as their concentration. */
export const PH: Unit<B.Concentration> = /* @__PURE__ */ level(1000, 1, -1);
/** Acidity, taking the activity of hydrogen ions as their concentration. */
export type PH = B.Concentration;
/** The brightness of a display. */
export const Nit: Unit<B.Luminance> = coherent;
/** The brightness of a display. */
export type Nit = B.Luminance;
/** The CGS unit of luminance. */
export const Stilb: Unit<B.Luminance> = /* @__PURE__ */ scaled(10000);
/** The CGS unit of luminance. */
export type Stilb = B.Luminance;
/** The luminance of a perfect diffuser under one phot. */
export const Lambert: Unit<B.Luminance> = /* @__PURE__ */ scaled(3183.0988618379065);
/** The luminance of a perfect diffuser under one phot. */
export type Lambert = B.Luminance;
/** The luminance of a perfect diffuser under one lux. */
export const Apostilb: Unit<B.Luminance> = /* @__PURE__ */ scaled(0.3183098861837907);
/** The luminance of a perfect diffuser under one lux. */
export type Apostilb = B.Luminance;
/** The luminance of a perfect diffuser under one foot-candle. */
export const FootLambert: Unit<B.Luminance> = /* @__PURE__ */ scaled(3.4262590996353905);
/** The luminance of a perfect diffuser under one foot-candle. */
export type FootLambert = B.Luminance;
/** The customary unit of luminance. */
export const CandelaPerSquareFoot: Unit<B.Luminance> = /* @__PURE__ */ scaled(1562500, 145161);
/** The customary unit of luminance. */
export type CandelaPerSquareFoot = B.Luminance;
/** The CGS unit of illuminance. */
export const Phot: Unit<B.Illuminance> = /* @__PURE__ */ scaled(10000);
/** The CGS unit of illuminance. */
export type Phot = B.Illuminance;
/** A lumen on a square foot. */
export const FootCandle: Unit<B.Illuminance> = /* @__PURE__ */ scaled(1562500, 145161);
/** A lumen on a square foot. */
export type FootCandle = B.Illuminance;
/** A lamp's output over its life. */
export const LumenHour: Unit<B.LuminousEnergy> = /* @__PURE__ */ scaled(3600);
/** A lamp's output over its life. */
export type LumenHour = B.LuminousEnergy;
/** The exposure of museum objects to light. */
export const LuxHour: Unit<B.LuminousExposure> = /* @__PURE__ */ scaled(3600);
/** The exposure of museum objects to light. */
export type LuxHour = B.LuminousExposure;
/** About the irradiance of full sunlight. */
export const KilowattPerSquareMeter: Unit<B.Irradiance> = /* @__PURE__ */ scaled(1000);
/** About the irradiance of full sunlight. */
export type KilowattPerSquareMeter = B.Irradiance;
/** The intensity of a laser beam. */
export const WattPerSquareCentimeter: Unit<B.Irradiance> = /* @__PURE__ */ scaled(10000);
/** The intensity of a laser beam. */
export type WattPerSquareCentimeter = B.Irradiance;
/** The unit of limits on exposure to ultraviolet light and radio waves. */
export const MilliwattPerSquareCentimeter: Unit<B.Irradiance> = /* @__PURE__ */ scaled(10);
/** The unit of limits on exposure to ultraviolet light and radio waves. */
export type MilliwattPerSquareCentimeter = B.Irradiance;
/** A thermochemical calorie on a square centimeter. */
export const Langley: Unit<B.RadiantExposure> = /* @__PURE__ */ scaled(41840);
/** A thermochemical calorie on a square centimeter. */
export type Langley = B.RadiantExposure;
/** Hourly insolation. */
export const WattHourPerSquareMeter: Unit<B.RadiantExposure> = /* @__PURE__ */ scaled(3600);
/** Hourly insolation. */
export type WattHourPerSquareMeter = B.RadiantExposure;
/** Daily or yearly insolation. */
export const KilowattHourPerSquareMeter: Unit<B.RadiantExposure> = /* @__PURE__ */ scaled(3600000);
/** Daily or yearly insolation. */
export type KilowattHourPerSquareMeter = B.RadiantExposure;
/** Daily insolation in agronomy. */
export const MegajoulePerSquareMeter: Unit<B.RadiantExposure> = /* @__PURE__ */ scaled(1000000);
/** Daily insolation in agronomy. */
export type MegajoulePerSquareMeter = B.RadiantExposure;
/** The fluence of a laser pulse. */
export const JoulePerSquareCentimeter: Unit<B.RadiantExposure> = /* @__PURE__ */ scaled(10000);
/** The fluence of a laser pulse. */
export type JoulePerSquareCentimeter = B.RadiantExposure;
/** The unit of solar spectra. */
export const WattPerSquareMeterNanometer: Unit<B.SpectralIrradiance> = /* @__PURE__ */ scaled(1000000000);
/** The unit of solar spectra. */
export type WattPerSquareMeterNanometer = B.SpectralIrradiance;
/** The unit of stellar spectra. */
export const ErgPerSquareCentimeterSecondAngstrom: Unit<B.SpectralIrradiance> = /* @__PURE__ */ scaled(10000000);
/** The unit of stellar spectra. */
export type ErgPerSquareCentimeterSecondAngstrom = B.SpectralIrradiance;
/** The radiance that a satellite's imager reports. */
export const WattPerSquareMeterSteradianMicrometer: Unit<B.SpectralRadiance> = /* @__PURE__ */ scaled(1000000);
/** The radiance that a satellite's imager reports. */
export type WattPerSquareMeterSteradianMicrometer = B.SpectralRadiance;
/** The flux of photons that drive photosynthesis. */
export const MicromolePerSquareMeterSecond: Unit<B.MolarFlux> = /* @__PURE__ */ scaled(1, 1000000);
/** The flux of photons that drive photosynthesis. */
export type MicromolePerSquareMeterSecond = B.MolarFlux;
/** A million over a color temperature in kelvins. */
export const Mired: Unit<B.ThermalExpansion> = /* @__PURE__ */ scaled(1, 1000000);
/** A million over a color temperature in kelvins. */
export type Mired = B.ThermalExpansion;
/** The older name of the micrometer. */
export const Micron: Unit<B.Length> = /* @__PURE__ */ scaled(1, 1000000);
/** The older name of the micrometer. */
export type Micron = B.Length;
/** A square ten meters on a side. */
export const Are: Unit<B.Area> = /* @__PURE__ */ scaled(100);
/** A square ten meters on a side. */
export type Are = B.Area;
/** Ten ares; the metric dunam. */
export const Decare: Unit<B.Area> = /* @__PURE__ */ scaled(1000);
/** Ten ares; the metric dunam. */
export type Decare = B.Area;
/** A hundred ares (SI Brochure). */
export const Hectare: Unit<B.Area> = /* @__PURE__ */ scaled(10000);
/** A hundred ares (SI Brochure). */
export type Hectare = B.Area;
/** A square one kilometer on a side. */
export const SquareKilometer: Unit<B.Area> = /* @__PURE__ */ scaled(1000000);
/** A square one kilometer on a side. */
export type SquareKilometer = B.Area;
/** A square one decimeter on a side. */
export const SquareDecimeter: Unit<B.Area> = /* @__PURE__ */ scaled(1, 100);
/** A square one decimeter on a side. */
export type SquareDecimeter = B.Area;
/** A square one centimeter on a side. */
export const SquareCentimeter: Unit<B.Area> = /* @__PURE__ */ scaled(1, 10000);
/** A square one centimeter on a side. */
export type SquareCentimeter = B.Area;
/** A square one millimeter on a side. */
export const SquareMillimeter: Unit<B.Area> = /* @__PURE__ */ scaled(1, 1000000);
/** A square one millimeter on a side. */
export type SquareMillimeter = B.Area;
/** A square one micrometer on a side. */
export const SquareMicrometer: Unit<B.Area> = /* @__PURE__ */ scaled(1, 1000000000000);
/** A square one micrometer on a side. */
export type SquareMicrometer = B.Area;
/** A square one nanometer on a side. */
export const SquareNanometer: Unit<B.Area> = /* @__PURE__ */ scaled(1, 1000000000000000000);
/** A square one nanometer on a side. */
export type SquareNanometer = B.Area;
/** The femtoliter: 1e-15 liters. */
export const Femtoliter: Unit<B.Volume> = /* @__PURE__ */ scaled(1, 1000000000000000000);
/** The femtoliter: 1e-15 liters. */
export type Femtoliter = B.Volume;
/** The picoliter: 1e-12 liters. */
export const Picoliter: Unit<B.Volume> = /* @__PURE__ */ scaled(1, 1000000000000000);
/** The picoliter: 1e-12 liters. */
export type Picoliter = B.Volume;
/** The nanoliter: 1e-9 liters. */
export const Nanoliter: Unit<B.Volume> = /* @__PURE__ */ scaled(1, 1000000000000);
/** The nanoliter: 1e-9 liters. */
export type Nanoliter = B.Volume;
/** The centiliter: 1e-2 liters. */
export const Centiliter: Unit<B.Volume> = /* @__PURE__ */ scaled(1, 100000);
/** The centiliter: 1e-2 liters. */
export type Centiliter = B.Volume;
/** The hectoliter: 1e2 liters. */
export const Hectoliter: Unit<B.Volume> = /* @__PURE__ */ scaled(1, 10);
/** The hectoliter: 1e2 liters. */
export type Hectoliter = B.Volume;
/** The kiloliter: 1e3 liters. */
export const Kiloliter: Unit<B.Volume> = coherent;
/** The kiloliter: 1e3 liters. */
export type Kiloliter = B.Volume;
/** The megaliter: 1e6 liters. */
export const Megaliter: Unit<B.Volume> = /* @__PURE__ */ scaled(1000);
/** The megaliter: 1e6 liters. */
export type Megaliter = B.Volume;
/** The gigaliter: 1e9 liters. */
export const Gigaliter: Unit<B.Volume> = /* @__PURE__ */ scaled(1000000);
/** The gigaliter: 1e9 liters. */
export type Gigaliter = B.Volume;
/** A cubic meter of stacked wood. */
export const Stere: Unit<B.Volume> = coherent;
/** A cubic meter of stacked wood. */
export type Stere = B.Volume;
/** The laboratory's name for a microliter. */
export const Lambda: Unit<B.Volume> = /* @__PURE__ */ scaled(1, 1000000000);
/** The laboratory's name for a microliter. */
export type Lambda = B.Volume;
/** A cube one kilometer on a side. */
export const CubicKilometer: Unit<B.Volume> = /* @__PURE__ */ scaled(1000000000);
/** A cube one kilometer on a side. */
export type CubicKilometer = B.Volume;
/** A cube one decimeter on a side. */
export const CubicDecimeter: Unit<B.Volume> = /* @__PURE__ */ scaled(1, 1000);
/** A cube one decimeter on a side. */
export type CubicDecimeter = B.Volume;
/** A cube one centimeter on a side. */
export const CubicCentimeter: Unit<B.Volume> = /* @__PURE__ */ scaled(1, 1000000);
/** A cube one centimeter on a side. */
export type CubicCentimeter = B.Volume;
/** The cubic centimeter under its informal symbol. */
export const Cc: Unit<B.Volume> = /* @__PURE__ */ scaled(1, 1000000);
/** The cubic centimeter under its informal symbol. */
export type Cc = B.Volume;
/** A cube one millimeter on a side. */
export const CubicMillimeter: Unit<B.Volume> = /* @__PURE__ */ scaled(1, 1000000000);
/** A cube one millimeter on a side. */
export type CubicMillimeter = B.Volume;
/** The unit of European tables of steel sections. */
export const CentimeterToTheFourth: Unit<B.SecondMomentOfArea> = /* @__PURE__ */ scaled(1, 100000000);
/** The unit of European tables of steel sections. */
export type CentimeterToTheFourth = B.SecondMomentOfArea;
/** The second moment of area in millimeters. */
export const MillimeterToTheFourth: Unit<B.SecondMomentOfArea> = /* @__PURE__ */ scaled(1, 1000000000000);
/** The second moment of area in millimeters. */
export type MillimeterToTheFourth = B.SecondMomentOfArea;
/** A thousand metric tons. */
export const Kilotonne: Unit<B.Mass> = /* @__PURE__ */ scaled(1000000);
/** A thousand metric tons. */
export type Kilotonne = B.Mass;
/** A million metric tons. */
export const Megatonne: Unit<B.Mass> = /* @__PURE__ */ scaled(1000000000);
/** A million metric tons. */
export type Megatonne = B.Mass;
/** A billion metric tons. */
export const Gigatonne: Unit<B.Mass> = /* @__PURE__ */ scaled(1000000000000);
/** A billion metric tons. */
export type Gigatonne = B.Mass;
/** The metric quintal of the grain trade. */
export const Quintal: Unit<B.Mass> = /* @__PURE__ */ scaled(100);
/** The metric quintal of the grain trade. */
export type Quintal = B.Mass;
/** The metric carat, for gems (4th CGPM, 1907). */
export const Carat: Unit<B.Mass> = /* @__PURE__ */ scaled(1, 5000);
/** The metric carat, for gems (4th CGPM, 1907). */
export type Carat = B.Mass;
/** The unit of road speed in most countries. */
export const KilometerPerHour: Unit<B.Velocity> = /* @__PURE__ */ scaled(5, 18);
/** The unit of road speed in most countries. */
export type KilometerPerHour = B.Velocity;
/** The kilometer per hour under its informal symbol. */
export const Kph: Unit<B.Velocity> = /* @__PURE__ */ scaled(5, 18);
/** The kilometer per hour under its informal symbol. */
export type Kph = B.Velocity;
/** The unit of orbital and stellar speeds. */
export const KilometerPerSecond: Unit<B.Velocity> = /* @__PURE__ */ scaled(1000);
/** The unit of orbital and stellar speeds. */
export type KilometerPerSecond = B.Velocity;
/** The CGS unit of velocity. */
export const CentimeterPerSecond: Unit<B.Velocity> = /* @__PURE__ */ scaled(1, 100);
/** The CGS unit of velocity. */
export type CentimeterPerSecond = B.Velocity;
/** The unit of vibration velocity. */
export const MillimeterPerSecond: Unit<B.Velocity> = /* @__PURE__ */ scaled(1, 1000);
/** The unit of vibration velocity. */
export type MillimeterPerSecond = B.Velocity;
/** The unit of cutting and conveyor speeds. */
export const MeterPerMinute: Unit<B.Velocity> = /* @__PURE__ */ scaled(1, 60);
/** The unit of cutting and conveyor speeds. */
export type MeterPerMinute = B.Velocity;
/** The unit of a machine tool's feed rate. */
export const MillimeterPerMinute: Unit<B.Velocity> = /* @__PURE__ */ scaled(1, 60000);
/** The unit of a machine tool's feed rate. */
export type MillimeterPerMinute = B.Velocity;
/** The unit of rainfall intensity. */
export const MillimeterPerHour: Unit<B.Velocity> = /* @__PURE__ */ scaled(1, 3600000);
/** The unit of rainfall intensity. */
export type MillimeterPerHour = B.Velocity;
/** The unit of evaporation and daily rainfall. */
export const MillimeterPerDay: Unit<B.Velocity> = /* @__PURE__ */ scaled(1, 86400000);
/** The unit of evaporation and daily rainfall. */
export type MillimeterPerDay = B.Velocity;
/** The unit of corrosion, plate motion and sea level rise. */
export const MillimeterPerYear: Unit<B.Velocity> = /* @__PURE__ */ scaled(1, 31557600000);
/** The unit of corrosion, plate motion and sea level rise. */
export type MillimeterPerYear = B.Velocity;
/** A runner's pace over a kilometer. */
export const MinutePerKilometer: Unit<B.Pace> = /* @__PURE__ */ scaled(3, 50);
/** A runner's pace over a kilometer. */
export type MinutePerKilometer = B.Pace;
/** The unit of a train's acceleration. */
export const KilometerPerHourPerSecond: Unit<B.Acceleration> = /* @__PURE__ */ scaled(5, 18);
/** The unit of a train's acceleration. */
export type KilometerPerHourPerSecond = B.Acceleration;
/** The weight of a kilogram under standard gravity. */
export const KilogramForce: Unit<B.Force> = /* @__PURE__ */ scaled(196133, 20000);
/** The weight of a kilogram under standard gravity. */
export type KilogramForce = B.Force;
/** The weight of a gram under standard gravity. */
export const GramForce: Unit<B.Force> = /* @__PURE__ */ scaled(196133, 20000000);
/** The weight of a gram under standard gravity. */
export type GramForce = B.Force;
/** The weight of a metric ton under standard gravity. */
export const MetricTonForce: Unit<B.Force> = /* @__PURE__ */ scaled(196133, 20);
/** The weight of a metric ton under standard gravity. */
export type MetricTonForce = B.Force;
/** The unit of bending moments in structures. */
export const KilonewtonMeter: Unit<B.Torque> = /* @__PURE__ */ scaled(1000);
/** The unit of bending moments in structures. */
export type KilonewtonMeter = B.Torque;
/** The unit of a small motor's torque. */
export const NewtonCentimeter: Unit<B.Torque> = /* @__PURE__ */ scaled(1, 100);
/** The unit of a small motor's torque. */
export type NewtonCentimeter = B.Torque;
/** The unit of torque in machine design. */
export const NewtonMillimeter: Unit<B.Torque> = /* @__PURE__ */ scaled(1, 1000);
/** The unit of torque in machine design. */
export type NewtonMillimeter = B.Torque;
/** The gravitational metric unit of torque. */
export const KilogramForceMeter: Unit<B.Torque> = /* @__PURE__ */ scaled(196133, 20000);
/** The gravitational metric unit of torque. */
export type KilogramForceMeter = B.Torque;
/** The unit of a servo's torque. */
export const KilogramForceCentimeter: Unit<B.Torque> = /* @__PURE__ */ scaled(196133, 2000000);
/** The unit of a servo's torque. */
export type KilogramForceCentimeter = B.Torque;
/** The power that lifts 75 kg by a meter in a second. */
export const MetricHorsepower: Unit<B.Power> = /* @__PURE__ */ scaled(588399, 800);
/** The power that lifts 75 kg by a meter in a second. */
export type MetricHorsepower = B.Power;
/** The unit of a spring's rate. */
export const NewtonPerMillimeter: Unit<B.Stiffness> = /* @__PURE__ */ scaled(1000);
/** The unit of a spring's rate. */
export type NewtonPerMillimeter = B.Stiffness;
/** The unit of line loads on beams. */
export const KilonewtonPerMeter: Unit<B.Stiffness> = /* @__PURE__ */ scaled(1000);
/** The unit of line loads on beams. */
export type KilonewtonPerMeter = B.Stiffness;
/** The unit of a chassis's stiffness in twist. */
export const NewtonMeterPerDegree: Unit<B.RotationalStiffness> = /* @__PURE__ */ scaled(57.29577951308232);
/** The unit of a chassis's stiffness in twist. */
export type NewtonMeterPerDegree = B.RotationalStiffness;
/** The unit weight of soil and concrete. */
export const KilonewtonPerCubicMeter: Unit<B.SpecificWeight> = /* @__PURE__ */ scaled(1000);
/** The unit weight of soil and concrete. */
export type KilonewtonPerCubicMeter = B.SpecificWeight;
/** The usual unit of fracture toughness. */
export const MegapascalRootMeter: Unit<B.FractureToughness> = /* @__PURE__ */ scaled(1000000);
/** The usual unit of fracture toughness. */
export type MegapascalRootMeter = B.FractureToughness;
/** The CGS unit of density. */
export const GramPerCubicCentimeter: Unit<B.Density> = /* @__PURE__ */ scaled(1000);
/** The CGS unit of density. */
export type GramPerCubicCentimeter = B.Density;
/** The laboratory's unit for the density of liquids. */
export const GramPerMilliliter: Unit<B.Density> = /* @__PURE__ */ scaled(1000);
/** The laboratory's unit for the density of liquids. */
export type GramPerMilliliter = B.Density;
/** About the density of water. */
export const KilogramPerLiter: Unit<B.Density> = /* @__PURE__ */ scaled(1000);
/** About the density of water. */
export type KilogramPerLiter = B.Density;
/** The unit of bulk density. */
export const MetricTonPerCubicMeter: Unit<B.Density> = /* @__PURE__ */ scaled(1000);
/** The unit of bulk density. */
export type MetricTonPerCubicMeter = B.Density;
/** The unit of absolute humidity. */
export const GramPerCubicMeter: Unit<B.Density> = /* @__PURE__ */ scaled(1, 1000);
/** The unit of absolute humidity. */
export type GramPerCubicMeter = B.Density;
/** The unit of workplace exposure limits. */
export const MilligramPerCubicMeter: Unit<B.Density> = /* @__PURE__ */ scaled(1, 1000000);
/** The unit of workplace exposure limits. */
export type MilligramPerCubicMeter = B.Density;
/** The unit of pollutants in outdoor air. */
export const MicrogramPerCubicMeter: Unit<B.Density> = /* @__PURE__ */ scaled(1, 1000000000);
/** The unit of pollutants in outdoor air. */
export type MicrogramPerCubicMeter = B.Density;
/** The grammage of paper and cloth (ISO 536). */
export const GramPerSquareMeter: Unit<B.AreaDensity> = /* @__PURE__ */ scaled(1, 1000);
/** The grammage of paper and cloth (ISO 536). */
export type GramPerSquareMeter = B.AreaDensity;
/** The gram per square meter under its trade symbol. */
export const Gsm: Unit<B.AreaDensity> = /* @__PURE__ */ scaled(1, 1000);
/** The gram per square meter under its trade symbol. */
export type Gsm = B.AreaDensity;
/** The rate at which seed or fertilizer is spread. */
export const KilogramPerHectare: Unit<B.AreaDensity> = /* @__PURE__ */ scaled(1, 10000);
/** The rate at which seed or fertilizer is spread. */
export type KilogramPerHectare = B.AreaDensity;
/** The unit of crop yield. */
export const MetricTonPerHectare: Unit<B.AreaDensity> = /* @__PURE__ */ scaled(1, 10);
/** The unit of crop yield. */
export type MetricTonPerHectare = B.AreaDensity;
/** A gram in a kilometer of yarn (ISO 1144). */
export const Tex: Unit<B.LinearDensity> = /* @__PURE__ */ scaled(1, 1000000);
/** A gram in a kilometer of yarn (ISO 1144). */
export type Tex = B.LinearDensity;
/** The decitex: 1e-1 tex. */
export const Decitex: Unit<B.LinearDensity> = /* @__PURE__ */ scaled(1, 10000000);
/** The decitex: 1e-1 tex. */
export type Decitex = B.LinearDensity;
/** A gram in nine kilometers of yarn. */
export const Denier: Unit<B.LinearDensity> = /* @__PURE__ */ scaled(1, 9000000);
/** A gram in nine kilometers of yarn. */
export type Denier = B.LinearDensity;
/** The unit of a vehicle's emissions. */
export const GramPerKilometer: Unit<B.LinearDensity> = /* @__PURE__ */ scaled(1, 1000000);
/** The unit of a vehicle's emissions. */
export type GramPerKilometer = B.LinearDensity;
/** The surface area of a powder. */
export const SquareMeterPerGram: Unit<B.SpecificArea> = /* @__PURE__ */ scaled(1000);
/** The surface area of a powder. */
export type SquareMeterPerGram = B.SpecificArea;
/** Distance driven on a liter of fuel. */
export const KilometerPerLiter: Unit<B.FuelEconomy> = /* @__PURE__ */ scaled(1000000);
/** Distance driven on a liter of fuel. */
export type KilometerPerLiter = B.FuelEconomy;
/** Fuel used over a kilometer. */
export const LiterPerKilometer: Unit<B.FuelConsumption> = /* @__PURE__ */ scaled(1, 1000000);
/** Fuel used over a kilometer. */
export type LiterPerKilometer = B.FuelConsumption;
/** The usual metric rating of a car's fuel use. */
export const LiterPer100Kilometers: Unit<B.FuelConsumption> = /* @__PURE__ */ scaled(1, 100000000);
/** The usual metric rating of a car's fuel use. */
export type LiterPer100Kilometers = B.FuelConsumption;
/** The international nautical mile, 1929. */
export const NauticalMile: Unit<B.Length> = /* @__PURE__ */ scaled(1852);
/** The international nautical mile, 1929. */
export type NauticalMile = B.Length;
/** A tenth of the nautical mile. */
export const Cable: Unit<B.Length> = /* @__PURE__ */ scaled(926, 5);
/** A tenth of the nautical mile. */
export type Cable = B.Length;
/** Three nautical miles. */
export const NauticalLeague: Unit<B.Length> = /* @__PURE__ */ scaled(5556);
/** Three nautical miles. */
export type NauticalLeague = B.Length;
/** Six feet of depth. */
export const Fathom: Unit<B.Length> = /* @__PURE__ */ scaled(1143, 625);
/** Six feet of depth. */
export type Fathom = B.Length;
/** One length of anchor chain. */
export const Shackle: Unit<B.Length> = /* @__PURE__ */ scaled(3429, 125);
/** One length of anchor chain. */
export type Shackle = B.Length;
/** A nautical mile in an hour. */
export const Knot: Unit<B.Velocity> = /* @__PURE__ */ scaled(463, 900);
/** A nautical mile in an hour. */
export type Knot = B.Velocity;
/** The former unit of a ship's enclosed volume. */
export const RegisterTon: Unit<B.Volume> = /* @__PURE__ */ scaled(55306341, 19531250);
/** The former unit of a ship's enclosed volume. */
export type RegisterTon = B.Volume;
/** The unit of cargo charged by volume. */
export const MeasurementTon: Unit<B.Volume> = /* @__PURE__ */ scaled(55306341, 48828125);
/** The unit of cargo charged by volume. */
export type MeasurementTon = B.Volume;
/** A hundred kilopascals. */
export const Bar: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(100000);
/** A hundred kilopascals. */
export type Bar = B.Pressure;
/** The diver's unit of pressure, a tenth of a bar. */
export const MeterOfSeawater: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(10000);
/** The diver's unit of pressure, a tenth of a bar. */
export type MeterOfSeawater = B.Pressure;
/** The microbar: 1e-6 bars. */
export const Microbar: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(1, 10);
/** The microbar: 1e-6 bars. */
export type Microbar = B.Pressure;
/** The millibar: 1e-3 bars. */
export const Millibar: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(100);
/** The millibar: 1e-3 bars. */
export type Millibar = B.Pressure;
/** The decibar: 1e-1 bars. */
export const Decibar: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(10000);
/** The decibar: 1e-1 bars. */
export type Decibar = B.Pressure;
/** The kilobar: 1e3 bars. */
export const Kilobar: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(100000000);
/** The kilobar: 1e3 bars. */
export type Kilobar = B.Pressure;
/** The megabar: 1e6 bars. */
export const Megabar: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(100000000000);
/** The megabar: 1e6 bars. */
export type Megabar = B.Pressure;
/** A kilogram-force on a square centimeter. */
export const TechnicalAtmosphere: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(196133, 2);
/** A kilogram-force on a square centimeter. */
export type TechnicalAtmosphere = B.Pressure;
/** The millitorr: 1e-3 torr. */
export const Millitorr: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(4053, 30400);
/** The millitorr: 1e-3 torr. */
export type Millitorr = B.Pressure;
/** A column of mercury of density 13595.1 kg/m³ under standard gravity. */
export const MillimeterOfMercury: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(133.322387415);
/** A column of mercury of density 13595.1 kg/m³ under standard gravity. */
export type MillimeterOfMercury = B.Pressure;
/** Ten conventional millimeters of mercury. */
export const CentimeterOfMercury: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(1333.22387415);
/** Ten conventional millimeters of mercury. */
export type CentimeterOfMercury = B.Pressure;
/** The conventional inch of mercury, used in altimeters. */
export const InchOfMercury: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(3386.388640341);
/** The conventional inch of mercury, used in altimeters. */
export type InchOfMercury = B.Pressure;
/** A column of water of density 1000 kg/m³ under standard gravity. */
export const MeterOfWater: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(196133, 20);
/** A column of water of density 1000 kg/m³ under standard gravity. */
export type MeterOfWater = B.Pressure;
/** The conventional centimeter of water, used in ventilators. */
export const CentimeterOfWater: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(196133, 2000);
/** The conventional centimeter of water, used in ventilators. */
export type CentimeterOfWater = B.Pressure;
/** The conventional millimeter of water. */
export const MillimeterOfWater: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(196133, 20000);
/** The conventional millimeter of water. */
export type MillimeterOfWater = B.Pressure;
/** The conventional inch of water, used in ducts. */
export const InchOfWater: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(24908891, 100000);
/** The conventional inch of water, used in ducts. */
export type InchOfWater = B.Pressure;
/** The conventional foot of water, a pump's head. */
export const FootOfWater: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(74726673, 25000);
/** The conventional foot of water, a pump's head. */
export type FootOfWater = B.Pressure;
/** A pound-force on a square foot. */
export const Psf: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(47.880258980335846);
/** A pound-force on a square foot. */
export type Psf = B.Pressure;
/** The technical atmosphere, as older gauges mark it. */
export const KilogramForcePerSquareCentimeter: Unit<BrandedTypes["kg m^-1 s^-2"], B.Pressure> = /* @__PURE__ */ scaled(196133, 2);
/** The technical atmosphere, as older gauges mark it. */
export type KilogramForcePerSquareCentimeter = B.Pressure;
/** A difference of one psi. */
export const DeltaPsi: Unit<B.PressureDifference> = /* @__PURE__ */ scaled(6894.757293168362);
/** A difference of one psi. */
export type DeltaPsi = B.PressureDifference;
/** Psi above one standard atmosphere. */
export const PsiGauge: Unit<B.Pressure> = /* @__PURE__ */ point(6894.757293168362, 1, 101325, 0);
/** Psi above one standard atmosphere. */
export type PsiGauge = B.Pressure;
/** A difference of one bar. */
export const DeltaBar: Unit<B.PressureDifference> = /* @__PURE__ */ scaled(100000);
/** A difference of one bar. */
export type DeltaBar = B.PressureDifference;
/** Bars above one standard atmosphere. */
export const BarGauge: Unit<B.Pressure> = /* @__PURE__ */ point(100000, 1, 101325, 0);
/** Bars above one standard atmosphere. */
export type BarGauge = B.Pressure;
/** A difference of one millibar. */
export const DeltaMillibar: Unit<B.PressureDifference> = /* @__PURE__ */ scaled(100);
/** A difference of one millibar. */
export type DeltaMillibar = B.PressureDifference;
/** Millibars above one standard atmosphere. */
export const MillibarGauge: Unit<B.Pressure> = /* @__PURE__ */ point(100, 1, 101325, 0);
/** Millibars above one standard atmosphere. */
export type MillibarGauge = B.Pressure;
/** A difference of one pascal. */
export const DeltaPascal: Unit<B.PressureDifference> = coherent;
/** A difference of one pascal. */
export type DeltaPascal = B.PressureDifference;
/** Pascals above one standard atmosphere. */
export const PascalGauge: Unit<B.Pressure> = /* @__PURE__ */ point(1, 1, 101325, 0);
/** Pascals above one standard atmosphere. */
export type PascalGauge = B.Pressure;
/** A difference of one kilopascal. */
export const DeltaKilopascal: Unit<B.PressureDifference> = /* @__PURE__ */ scaled(1000);
/** A difference of one kilopascal. */
export type DeltaKilopascal = B.PressureDifference;
/** Kilopascals above one standard atmosphere. */
export const KilopascalGauge: Unit<B.Pressure> = /* @__PURE__ */ point(1000, 1, 101325, 0);
/** Kilopascals above one standard atmosphere. */
export type KilopascalGauge = B.Pressure;
/** A difference of one megapascal. */
export const DeltaMegapascal: Unit<B.PressureDifference> = /* @__PURE__ */ scaled(1000000);
/** A difference of one megapascal. */
export type DeltaMegapascal = B.PressureDifference;
/** Megapascals above one standard atmosphere. */
export const MegapascalGauge: Unit<B.Pressure> = /* @__PURE__ */ point(1000000, 1, 101325, 0);
/** Megapascals above one standard atmosphere. */
export type MegapascalGauge = B.Pressure;
/** A thousand pounds-force. */
export const Kip: Unit<B.Force> = /* @__PURE__ */ scaled(4448.2216152605);
/** A thousand pounds-force. */
export type Kip = B.Force;
/** A thousand psi. */
export const Ksi: Unit<B.Stress> = /* @__PURE__ */ scaled(6894757.293168361);
/** A thousand psi. */
export type Ksi = B.Stress;
/** A thousand psf, the unit of bearing pressure on soil. */
export const Ksf: Unit<B.Stress> = /* @__PURE__ */ scaled(47880.25898033584);
/** A thousand psf, the unit of bearing pressure on soil. */
export type Ksf = B.Stress;
/** The megapascal, as structural codes write it. */
export const NewtonPerSquareMillimeter: Unit<B.Stress> = /* @__PURE__ */ scaled(1000000);
/** The megapascal, as structural codes write it. */
export type NewtonPerSquareMillimeter = B.Stress;
/** The unit of floor loads. */
export const KilonewtonPerSquareMeter: Unit<B.Stress> = /* @__PURE__ */ scaled(1000);
/** The unit of floor loads. */
export type KilonewtonPerSquareMeter = B.Stress;
/** The pressure gradient in a well. */
export const PsiPerFoot: Unit<B.PressureGradient> = /* @__PURE__ */ scaled(22620.594793859455);
/** The pressure gradient in a well. */
export type PsiPerFoot = B.PressureGradient;
/** The compressibility of liquids. */
export const PerBar: Unit<B.Compressibility> = /* @__PURE__ */ scaled(1, 100000);
/** The compressibility of liquids. */
export type PerBar = B.Compressibility;
/** The compressibility of reservoir rock and fluids. */
export const PerPsi: Unit<B.Compressibility> = /* @__PURE__ */ scaled(0.0001450377377302092);
/** The compressibility of reservoir rock and fluids. */
export type PerPsi = B.Compressibility;
/** About the activity of a gram of radium-226. */
export const Curie: Unit<B.Activity> = /* @__PURE__ */ scaled(37000000000);
/** About the activity of a gram of radium-226. */
export type Curie = B.Activity;
/** The picocurie: 1e-12 curies. */
export const Picocurie: Unit<B.Activity> = /* @__PURE__ */ scaled(37, 1000);
/** The picocurie: 1e-12 curies. */
export type Picocurie = B.Activity;
/** The nanocurie: 1e-9 curies. */
export const Nanocurie: Unit<B.Activity> = /* @__PURE__ */ scaled(37);
/** The nanocurie: 1e-9 curies. */
export type Nanocurie = B.Activity;
/** The microcurie: 1e-6 curies. */
export const Microcurie: Unit<B.Activity> = /* @__PURE__ */ scaled(37000);
/** The microcurie: 1e-6 curies. */
export type Microcurie = B.Activity;
/** The millicurie: 1e-3 curies. */
export const Millicurie: Unit<B.Activity> = /* @__PURE__ */ scaled(37000000);
/** The millicurie: 1e-3 curies. */
export type Millicurie = B.Activity;
/** The kilocurie: 1e3 curies. */
export const Kilocurie: Unit<B.Activity> = /* @__PURE__ */ scaled(37000000000000);
/** The kilocurie: 1e3 curies. */
export type Kilocurie = B.Activity;
/** A million decays in a second. */
export const Rutherford: Unit<B.Activity> = /* @__PURE__ */ scaled(1000000);
/** A million decays in a second. */
export type Rutherford = B.Activity;
/** One decay in a minute. */
export const DisintegrationPerMinute: Unit<B.Activity> = /* @__PURE__ */ scaled(1, 60);
/** One decay in a minute. */
export type DisintegrationPerMinute = B.Activity;
/** A detector's count rate. */
export const CountPerSecond: Unit<B.Rate> = coherent;
/** A detector's count rate. */
export type CountPerSecond = B.Rate;
/** A survey meter's count rate. */
export const CountPerMinute: Unit<B.Rate> = /* @__PURE__ */ scaled(1, 60);
/** A survey meter's count rate. */
export type CountPerMinute = B.Rate;
/** A hundred ergs in a gram. The bare symbol is the radian unless a dose is expected. */
export const Rad: Unit<B.AbsorbedDose> = /* @__PURE__ */ scaled(1, 100);
/** A hundred ergs in a gram. The bare symbol is the radian unless a dose is expected. */
export type Rad = B.AbsorbedDose;
/** A hundredth of a sievert. */
export const Rem: Unit<B.EquivalentDose> = /* @__PURE__ */ scaled(1, 100);
/** A hundredth of a sievert. */
export type Rem = B.EquivalentDose;
/** The millirem: 1e-3 rems. */
export const Millirem: Unit<B.EquivalentDose> = /* @__PURE__ */ scaled(1, 100000);
/** The millirem: 1e-3 rems. */
export type Millirem = B.EquivalentDose;
/** The older unit of exposure to X-rays and gamma rays. */
export const Roentgen: Unit<B.SpecificCharge> = /* @__PURE__ */ scaled(129, 500000);
/** The older unit of exposure to X-rays and gamma rays. */
export type Roentgen = B.SpecificCharge;
/** The milliroentgen: 1e-3 roentgens. */
export const Milliroentgen: Unit<B.SpecificCharge> = /* @__PURE__ */ scaled(129, 500000000);
/** The milliroentgen: 1e-3 roentgens. */
export type Milliroentgen = B.SpecificCharge;
/** The dose rate of radiotherapy. */
export const GrayPerMinute: Unit<B.AbsorbedDoseRate> = /* @__PURE__ */ scaled(1, 60);
/** The dose rate of radiotherapy. */
export type GrayPerMinute = B.AbsorbedDoseRate;
/** The dose rate near a sealed source. */
export const GrayPerHour: Unit<B.AbsorbedDoseRate> = /* @__PURE__ */ scaled(1, 3600);
/** The dose rate near a sealed source. */
export type GrayPerHour = B.AbsorbedDoseRate;
/** The dose rate in an intense field. */
export const SievertPerHour: Unit<B.EquivalentDoseRate> = /* @__PURE__ */ scaled(1, 3600);
/** The dose rate in an intense field. */
export type SievertPerHour = B.EquivalentDoseRate;
/** The dose rate in a controlled area. */
export const MillisievertPerHour: Unit<B.EquivalentDoseRate> = /* @__PURE__ */ scaled(1, 3600000);
/** The dose rate in a controlled area. */
export type MillisievertPerHour = B.EquivalentDoseRate;
/** The reading of a survey meter. */
export const MicrosievertPerHour: Unit<B.EquivalentDoseRate> = /* @__PURE__ */ scaled(1, 3600000000);
/** The reading of a survey meter. */
export type MicrosievertPerHour = B.EquivalentDoseRate;
/** The unit of annual dose limits. */
export const MillisievertPerYear: Unit<B.EquivalentDoseRate> = /* @__PURE__ */ scaled(1, 31557600000);
/** The unit of annual dose limits. */
export type MillisievertPerYear = B.EquivalentDoseRate;
/** The reading of a US survey meter. */
export const MilliremPerHour: Unit<B.EquivalentDoseRate> = /* @__PURE__ */ scaled(1, 360000000);
/** The reading of a US survey meter. */
export type MilliremPerHour = B.EquivalentDoseRate;
/** The unit of clearance levels for materials. */
export const BecquerelPerGram: Unit<B.SpecificActivity> = /* @__PURE__ */ scaled(1000);
/** The unit of clearance levels for materials. */
export type BecquerelPerGram = B.SpecificActivity;
/** The specific activity of an isotope. */
export const CuriePerGram: Unit<B.SpecificActivity> = /* @__PURE__ */ scaled(37000000000000);
/** The specific activity of an isotope. */
export type CuriePerGram = B.SpecificActivity;
/** The activity of drinking water. */
export const BecquerelPerLiter: Unit<B.ActivityConcentration> = /* @__PURE__ */ scaled(1000);
/** The activity of drinking water. */
export type BecquerelPerLiter = B.ActivityConcentration;
/** The US unit of radon in air. */
export const PicocuriePerLiter: Unit<B.ActivityConcentration> = /* @__PURE__ */ scaled(37);
/** The US unit of radon in air. */
export type PicocuriePerLiter = B.ActivityConcentration;
/** One part in a hundred. */
export const Percent: Unit<B.Dimensionless> = /* @__PURE__ */ scaled(1, 100);
/** One part in a hundred. */
export type Percent = B.Dimensionless;
/** One part in a thousand. */
export const Permille: Unit<B.Dimensionless> = /* @__PURE__ */ scaled(1, 1000);
/** One part in a thousand. */
export type Permille = B.Dimensionless;
/** A hundredth of one percent. */
export const BasisPoint: Unit<B.Dimensionless> = /* @__PURE__ */ scaled(1, 10000);
/** A hundredth of one percent. */
export type BasisPoint = B.Dimensionless;
/** A thousandth of one percent, the unit of a reactor's reactivity. */
export const PercentMille: Unit<B.Dimensionless> = /* @__PURE__ */ scaled(1, 100000);
/** A thousandth of one percent, the unit of a reactor's reactivity. */
export type PercentMille = B.Dimensionless;
/** One part in 10^6. */
export const PartPerMillion: Unit<B.Dimensionless> = /* @__PURE__ */ scaled(1, 1000000);
/** One part in 10^6. */
export type PartPerMillion = B.Dimensionless;
/** One part in 10^9. */
export const PartPerBillion: Unit<B.Dimensionless> = /* @__PURE__ */ scaled(1, 1000000000);
/** One part in 10^9. */
export type PartPerBillion = B.Dimensionless;
/** One part in 10^12. */
export const PartPerTrillion: Unit<B.Dimensionless> = /* @__PURE__ */ scaled(1, 1000000000000);
/** One part in 10^12. */
export type PartPerTrillion = B.Dimensionless;
/** One part in 10^15. */
export const PartPerQuadrillion: Unit<B.Dimensionless> = /* @__PURE__ */ scaled(1, 1000000000000000);
/** One part in 10^15. */
export type PartPerQuadrillion = B.Dimensionless;
/** A stretch of one part in a million. */
export const Microstrain: Unit<B.Dimensionless> = /* @__PURE__ */ scaled(1, 1000000);
/** A stretch of one part in a million. */
export type Microstrain = B.Dimensionless;
/** One part of gold in 24 of alloy. */
export const Karat: Unit<B.Dimensionless> = /* @__PURE__ */ scaled(1, 24);
/** One part of gold in 24 of alloy. */
export type Karat = B.Dimensionless;
/** A tenth of the sky, in reports of cloud cover. */
export const Tenth: Unit<B.Dimensionless> = /* @__PURE__ */ scaled(1, 10);
/** A tenth of the sky, in reports of cloud cover. */
export type Tenth = B.Dimensionless;
/** An eighth of the sky under cloud (WMO). */
export const Okta: Unit<B.Dimensionless> = /* @__PURE__ */ scaled(1, 8);
/** An eighth of the sky under cloud (WMO). */
export type Okta = B.Dimensionless;
/** Twelve. */
export const Dozen: Unit<B.Dimensionless> = /* @__PURE__ */ scaled(12);
/** Twelve. */
export type Dozen = B.Dimensionless;
/** A dozen dozen. */
export const Gross: Unit<B.Dimensionless> = /* @__PURE__ */ scaled(144);
/** A dozen dozen. */
export type Gross = B.Dimensionless;
/** Gunter's chain. */
export const Chain: Unit<B.Length> = /* @__PURE__ */ scaled(12573, 625);
/** Gunter's chain. */
export type Chain = B.Length;
/** A hundredth of Gunter's chain. */
export const Link: Unit<B.Length> = /* @__PURE__ */ scaled(12573, 62500);
/** A hundredth of Gunter's chain. */
export type Link = B.Length;
/** Sixteen and a half feet. */
export const Rod: Unit<B.Length> = /* @__PURE__ */ scaled(12573, 2500);
/** Sixteen and a half feet. */
export type Rod = B.Length;
/** An eighth of a mile. */
export const Furlong: Unit<B.Length> = /* @__PURE__ */ scaled(25146, 125);
/** An eighth of a mile. */
export type Furlong = B.Length;
/** The foot of the Mendenhall Order, 1893. */
export const SurveyFoot: Unit<B.Length> = /* @__PURE__ */ scaled(1200, 3937);
/** The foot of the Mendenhall Order, 1893. */
export type SurveyFoot = B.Length;
/** Gunter's chain in survey feet. */
export const SurveyChain: Unit<B.Length> = /* @__PURE__ */ scaled(79200, 3937);
/** Gunter's chain in survey feet. */
export type SurveyChain = B.Length;
/** A hundredth of the survey chain. */
export const SurveyLink: Unit<B.Length> = /* @__PURE__ */ scaled(792, 3937);
/** A hundredth of the survey chain. */
export type SurveyLink = B.Length;
/** A quarter of the survey chain. */
export const SurveyRod: Unit<B.Length> = /* @__PURE__ */ scaled(19800, 3937);
/** A quarter of the survey chain. */
export type SurveyRod = B.Length;
/** The mile in survey feet. */
export const SurveyMile: Unit<B.Length> = /* @__PURE__ */ scaled(6336000, 3937);
/** The mile in survey feet. */
export type SurveyMile = B.Length;
/** A 160th of an acre. */
export const SquareRod: Unit<B.Area> = /* @__PURE__ */ scaled(158080329, 6250000);
/** A 160th of an acre. */
export type SquareRod = B.Area;
/** The acre in survey feet. */
export const SurveyAcre: Unit<B.Area> = /* @__PURE__ */ scaled(4046.872609874252);
/** The acre in survey feet. */
export type SurveyAcre = B.Area;
/** A square survey mile in the US Public Land Survey. */
export const Section: Unit<B.Area> = /* @__PURE__ */ scaled(2589998.470319521);
/** A square survey mile in the US Public Land Survey. */
export type Section = B.Area;
/** Thirty-six sections. */
export const Township: Unit<B.Area> = /* @__PURE__ */ scaled(93239944.93150276);
/** Thirty-six sections. */
export type Township = B.Area;
/** A point on the Fahrenheit scale, whose zero is 459.67 °R. */
export const Fahrenheit: Unit<B.Temperature> = /* @__PURE__ */ point(5, 9, 273.15, 32);
/** A point on the Fahrenheit scale, whose zero is 459.67 °R. */
export type Fahrenheit = B.Temperature;
/** Réaumur degrees counted from absolute zero. */
export const AbsoluteReaumur: Unit<BrandedTypes["K"], B.Temperature> = /* @__PURE__ */ scaled(5, 4);
/** Réaumur degrees counted from absolute zero. */
export type AbsoluteReaumur = B.Temperature;
/** A difference of one degree on the Réaumur scale. */
export const DeltaReaumur: Unit<B.TemperatureDifference> = /* @__PURE__ */ scaled(5, 4);
/** A difference of one degree on the Réaumur scale. */
export type DeltaReaumur = B.TemperatureDifference;
/** A point on the scale that runs from 0 at freezing to 80 at boiling. */
export const Reaumur: Unit<B.Temperature> = /* @__PURE__ */ point(5, 4, 273.15, 0);
/** A point on the scale that runs from 0 at freezing to 80 at boiling. */
export type Reaumur = B.Temperature;
/** Seven days. */
export const Week: Unit<B.Time> = /* @__PURE__ */ scaled(604800);
/** Seven days. */
export type Week = B.Time;
/** Two weeks. */
export const Fortnight: Unit<B.Time> = /* @__PURE__ */ scaled(1209600);
/** Two weeks. */
export type Fortnight = B.Time;
/** A twelfth of a Julian year, not a calendar month. */
export const Month: Unit<B.Time> = /* @__PURE__ */ scaled(2629800);
/** A twelfth of a Julian year, not a calendar month. */
export type Month = B.Time;
/** The kiloyear: 1e3 years. */
export const Kiloyear: Unit<B.Time> = /* @__PURE__ */ scaled(31557600000);
/** The kiloyear: 1e3 years. */
export type Kiloyear = B.Time;
/** The gigayear: 1e9 years. */
export const Gigayear: Unit<B.Time> = /* @__PURE__ */ scaled(31557600000000000);
/** The gigayear: 1e9 years. */
export type Gigayear = B.Time;
/** A calendar year without a leap day. */
export const CommonYear: Unit<B.Time> = /* @__PURE__ */ scaled(31536000);
/** A calendar year without a leap day. */
export type CommonYear = B.Time;
/** A calendar year with a leap day. */
export const LeapYear: Unit<B.Time> = /* @__PURE__ */ scaled(31622400);
/** A calendar year with a leap day. */
export type LeapYear = B.Time;
/** The mean year of the Gregorian calendar. */
export const GregorianYear: Unit<B.Time> = /* @__PURE__ */ scaled(31556952);
/** The mean year of the Gregorian calendar. */
export type GregorianYear = B.Time;
/** Ten Julian years. */
export const Decade: Unit<B.Time> = /* @__PURE__ */ scaled(315576000);
/** Ten Julian years. */
export type Decade = B.Time;
/** A hundred Julian years (IAU). */
export const Century: Unit<B.Time> = /* @__PURE__ */ scaled(3155760000);
/** A hundred Julian years (IAU). */
export type Century = B.Time;
/** A thousand Julian years. */
export const Millennium: Unit<B.Time> = /* @__PURE__ */ scaled(31557600000);
/** A thousand Julian years. */
export type Millennium = B.Time;
/** One event in a minute. */
export const PerMinute: Unit<B.Rate> = /* @__PURE__ */ scaled(1, 60);
/** One event in a minute. */
export type PerMinute = B.Rate;
/** One event in an hour. */
export const PerHour: Unit<B.Rate> = /* @__PURE__ */ scaled(1, 3600);
/** One event in an hour. */
export type PerHour = B.Rate;
/** One event in a day. */
export const PerDay: Unit<B.Rate> = /* @__PURE__ */ scaled(1, 86400);
/** One event in a day. */
export type PerDay = B.Rate;
/** One event in a Julian year. */
export const PerYear: Unit<B.Rate> = /* @__PURE__ */ scaled(1, 31557600);
/** One event in a Julian year. */
export type PerYear = B.Rate;
/** One failure in a billion hours of operation (JEDEC). */
export const FailureInTime: Unit<B.Rate> = /* @__PURE__ */ scaled(1, 3600000000000);
/** One failure in a billion hours of operation (JEDEC). */
export type FailureInTime = B.Rate;
/** The unit of pulse and of musical tempo. */
export const BeatPerMinute: Unit<B.Frequency> = /* @__PURE__ */ scaled(1, 60);
/** The unit of pulse and of musical tempo. */
export type BeatPerMinute = B.Frequency;
/** The rate of pictures in film and video. */
export const FramePerSecond: Unit<B.Frequency> = coherent;
/** The rate of pictures in film and video. */
export type FramePerSecond = B.Frequency;
/** A 7000th of the pound, shared with the troy and apothecaries' systems. */
export const Grain: Unit<B.Mass> = /* @__PURE__ */ scaled(0.00006479891);
/** A 7000th of the pound, shared with the troy and apothecaries' systems. */
export type Grain = B.Mass;
/** A twentieth of the troy ounce. */
export const Pennyweight: Unit<B.Mass> = /* @__PURE__ */ scaled(0.00155517384);
/** A twentieth of the troy ounce. */
export type Pennyweight = B.Mass;
/** The ounce of precious metals. */
export const TroyOunce: Unit<B.Mass> = /* @__PURE__ */ scaled(19439673, 625000000);
/** The ounce of precious metals. */
export type TroyOunce = B.Mass;
/** Twelve troy ounces. */
export const TroyPound: Unit<B.Mass> = /* @__PURE__ */ scaled(58319019, 156250000);
/** Twelve troy ounces. */
export type TroyPound = B.Mass;
/** The apothecaries' scruple. */
export const Scruple: Unit<B.Mass> = /* @__PURE__ */ scaled(0.0012959782);
/** The apothecaries' scruple. */
export type Scruple = B.Mass;
/** Sixty grains. */
export const ApothecaryDram: Unit<B.Mass> = /* @__PURE__ */ scaled(0.0038879346);
/** Sixty grains. */
export type ApothecaryDram = B.Mass;
/** The same mass as the troy ounce. */
export const ApothecaryOunce: Unit<B.Mass> = /* @__PURE__ */ scaled(19439673, 625000000);
/** The same mass as the troy ounce. */
export type ApothecaryOunce = B.Mass;
/** The same mass as the troy pound. */
export const ApothecaryPound: Unit<B.Mass> = /* @__PURE__ */ scaled(58319019, 156250000);
/** The same mass as the troy pound. */
export type ApothecaryPound = B.Mass;
/** The South Asian unit of gold. */
export const Tola: Unit<B.Mass> = /* @__PURE__ */ scaled(0.0116638038);
/** The South Asian unit of gold. */
export type Tola = B.Mass;
/** The point of PostScript, PDF and CSS. */
export const Point: Unit<B.Length> = /* @__PURE__ */ scaled(127, 360000);
/** The point of PostScript, PDF and CSS. */
export type Point = B.Length;
/** Twelve points. */
export const Pica: Unit<B.Length> = /* @__PURE__ */ scaled(127, 30000);
/** Twelve points. */
export type Pica = B.Length;
/** A twentieth of a point, used in word processors' files. */
export const Twip: Unit<B.Length> = /* @__PURE__ */ scaled(127, 7200000);
/** A twentieth of a point, used in word processors' files. */
export type Twip = B.Length;
/** The point of TeX. */
export const TeXPoint: Unit<B.Length> = /* @__PURE__ */ scaled(127, 361350);
/** The point of TeX. */
export type TeXPoint = B.Length;
/** Twelve TeX points. */
export const TeXPica: Unit<B.Length> = /* @__PURE__ */ scaled(254, 60225);
/** Twelve TeX points. */
export type TeXPica = B.Length;
/** The smallest length in TeX. */
export const ScaledPoint: Unit<B.Length> = /* @__PURE__ */ scaled(5.362851005776948e-9);
/** The smallest length in TeX. */
export type ScaledPoint = B.Length;
/** The continental point, as TeX defines it. */
export const DidotPoint: Unit<B.Length> = /* @__PURE__ */ scaled(78613, 209040975);
/** The continental point, as TeX defines it. */
export type DidotPoint = B.Length;
/** Twelve Didot points. */
export const Cicero: Unit<B.Length> = /* @__PURE__ */ scaled(314452, 69680325);
/** Twelve Didot points. */
export type Cicero = B.Length;
/** The reference pixel of CSS. */
export const CSSPixel: Unit<B.Length> = /* @__PURE__ */ scaled(127, 480000);
/** The reference pixel of CSS. */
export type CSSPixel = B.Length;
/** The Q of Japanese typesetting and of CSS. */
export const QuarterMillimeter: Unit<B.Length> = /* @__PURE__ */ scaled(1, 4000);
/** The Q of Japanese typesetting and of CSS. */
export type QuarterMillimeter = B.Length;
/** The unit of drawings in Office Open XML (ECMA-376). */
export const EnglishMetricUnit: Unit<B.Length> = /* @__PURE__ */ scaled(1, 36000000);
/** The unit of drawings in Office Open XML (ECMA-376). */
export type EnglishMetricUnit = B.Length;
/** The resolution of a printer or a screen. */
export const DotPerInch: Unit<B.Wavenumber> = /* @__PURE__ */ scaled(5000, 127);
/** The resolution of a printer or a screen. */
export type DotPerInch = B.Wavenumber;
/** The metric unit of resolution in CSS. */
export const DotPerCentimeter: Unit<B.Wavenumber> = /* @__PURE__ */ scaled(100);
/** The metric unit of resolution in CSS. */
export type DotPerCentimeter = B.Wavenumber;
/** A thousandth of an inch. */
export const Thou: Unit<B.Length> = /* @__PURE__ */ scaled(127, 5000000);
/** A thousandth of an inch. */
export type Thou = B.Length;
/** A millionth of an inch, the unit of surface roughness. */
export const Microinch: Unit<B.Length> = /* @__PURE__ */ scaled(2.54e-8);
/** A millionth of an inch, the unit of surface roughness. */
export type Microinch = B.Length;
/** Four inches, the unit of a horse's height. */
export const Hand: Unit<B.Length> = /* @__PURE__ */ scaled(127, 1250);
/** Four inches, the unit of a horse's height. */
export type Hand = B.Length;
/** Three miles. */
export const League: Unit<B.Length> = /* @__PURE__ */ scaled(603504, 125);
/** Three miles. */
export type League = B.Length;
/** The height of one slot in an equipment rack (EIA-310). */
export const RackUnit: Unit<B.Length> = /* @__PURE__ */ scaled(889, 20000);
/** The height of one slot in an equipment rack (EIA-310). */
export type RackUnit = B.Length;
/** A square one inch on a side. */
export const SquareInch: Unit<B.Area> = /* @__PURE__ */ scaled(16129, 25000000);
/** A square one inch on a side. */
export type SquareInch = B.Area;
/** A square one yard on a side. */
export const SquareYard: Unit<B.Area> = /* @__PURE__ */ scaled(1306449, 1562500);
/** A square one yard on a side. */
export type SquareYard = B.Area;
/** A square one mile on a side. */
export const SquareMile: Unit<B.Area> = /* @__PURE__ */ scaled(2589988.110336);
/** A square one mile on a side. */
export type SquareMile = B.Area;
/** The area of a circle one thou across. */
export const CircularMil: Unit<B.Area> = /* @__PURE__ */ scaled(5.067074790974977e-10);
/** The area of a circle one thou across. */
export type CircularMil = B.Area;
/** The unit of large wire sizes (National Electrical Code). */
export const Kcmil: Unit<B.Area> = /* @__PURE__ */ scaled(5.067074790974977e-7);
/** The unit of large wire sizes (National Electrical Code). */
export type Kcmil = B.Area;
/** The area of a circle one inch across. */
export const CircularInch: Unit<B.Area> = /* @__PURE__ */ scaled(0.0005067074790974978);
/** The area of a circle one inch across. */
export type CircularInch = B.Area;
/** A cube one inch on a side. */
export const CubicInch: Unit<B.Volume> = /* @__PURE__ */ scaled(0.000016387064);
/** A cube one inch on a side. */
export type CubicInch = B.Volume;
/** A cube one foot on a side. */
export const CubicFoot: Unit<B.Volume> = /* @__PURE__ */ scaled(55306341, 1953125000);
/** A cube one foot on a side. */
export type CubicFoot = B.Volume;
/** A cube one yard on a side. */
export const CubicYard: Unit<B.Volume> = /* @__PURE__ */ scaled(1493271207, 1953125000);
/** A cube one yard on a side. */
export type CubicYard = B.Volume;
/** A cube one mile on a side. */
export const CubicMile: Unit<B.Volume> = /* @__PURE__ */ scaled(4168181825.4405794);
/** A cube one mile on a side. */
export type CubicMile = B.Volume;
/** A quarter of the US pint. */
export const Gill: Unit<B.Volume> = /* @__PURE__ */ scaled(0.00011829411825);
/** A quarter of the US pint. */
export type Gill = B.Volume;
/** An eighth of the US fluid ounce. */
export const FluidDram: Unit<B.Volume> = /* @__PURE__ */ scaled(0.0000036966911953125);
/** An eighth of the US fluid ounce. */
export type FluidDram = B.Volume;
/** A sixtieth of the US fluid dram. */
export const Minim: Unit<B.Volume> = /* @__PURE__ */ scaled(6.1611519921875e-8);
/** A sixtieth of the US fluid dram. */
export type Minim = B.Volume;
/** A fifth of the US gallon, the former bottle of spirits. */
export const Fifth: Unit<B.Volume> = /* @__PURE__ */ scaled(0.0007570823568);
/** A fifth of the US gallon, the former bottle of spirits. */
export type Fifth = B.Volume;
/** Half a hogshead. */
export const LiquidBarrel: Unit<B.Volume> = /* @__PURE__ */ scaled(0.119240471196);
/** Half a hogshead. */
export type LiquidBarrel = B.Volume;
/** The barrel on which US beer is taxed. */
export const BeerBarrel: Unit<B.Volume> = /* @__PURE__ */ scaled(0.117347765304);
/** The barrel on which US beer is taxed. */
export type BeerBarrel = B.Volume;
/** The US wine hogshead. */
export const Hogshead: Unit<B.Volume> = /* @__PURE__ */ scaled(0.238480942392);
/** The US wine hogshead. */
export type Hogshead = B.Volume;
/** The Winchester bushel. */
export const Bushel: Unit<B.Volume> = /* @__PURE__ */ scaled(0.03523907016688);
/** The Winchester bushel. */
export type Bushel = B.Volume;
/** A quarter of the US bushel. */
export const Peck: Unit<B.Volume> = /* @__PURE__ */ scaled(0.00880976754172);
/** A quarter of the US bushel. */
export type Peck = B.Volume;
/** An eighth of the US bushel. */
export const DryGallon: Unit<B.Volume> = /* @__PURE__ */ scaled(0.00440488377086);
/** An eighth of the US bushel. */
export type DryGallon = B.Volume;
/** An eighth of the US peck. */
export const DryQuart: Unit<B.Volume> = /* @__PURE__ */ scaled(0.001101220942715);
/** An eighth of the US peck. */
export type DryQuart = B.Volume;
/** Half of the US dry quart. */
export const DryPint: Unit<B.Volume> = /* @__PURE__ */ scaled(0.0005506104713575);
/** Half of the US dry quart. */
export type DryPint = B.Volume;
/** The US barrel for fruit and vegetables. */
export const DryBarrel: Unit<B.Volume> = /* @__PURE__ */ scaled(0.115627123584);
/** The US barrel for fruit and vegetables. */
export type DryBarrel = B.Volume;
/** A square foot of lumber one inch thick. */
export const BoardFoot: Unit<B.Volume> = /* @__PURE__ */ scaled(0.002359737216);
/** A square foot of lumber one inch thick. */
export type BoardFoot = B.Volume;
/** A stack of firewood 4 by 4 by 8 feet. */
export const Cord: Unit<B.Volume> = /* @__PURE__ */ scaled(884901456, 244140625);
/** A stack of firewood 4 by 4 by 8 feet. */
export type Cord = B.Volume;
/** An acre of water one foot deep. */
export const AcreFoot: Unit<B.Volume> = /* @__PURE__ */ scaled(1233.48183754752);
/** An acre of water one foot deep. */
export type AcreFoot = B.Volume;
/** An acre of water one inch deep. */
export const AcreInch: Unit<B.Volume> = /* @__PURE__ */ scaled(102.79015312896);
/** An acre of water one inch deep. */
export type AcreInch = B.Volume;
/** The unit of US water and gas bills. */
export const HundredCubicFeet: Unit<B.Volume> = /* @__PURE__ */ scaled(55306341, 19531250);
/** The unit of US water and gas bills. */
export type HundredCubicFeet = B.Volume;
/** The unit of the US natural gas trade; its M is the Roman thousand. */
export const ThousandCubicFeet: Unit<B.Volume> = /* @__PURE__ */ scaled(55306341, 1953125);
/** The unit of the US natural gas trade; its M is the Roman thousand. */
export type ThousandCubicFeet = B.Volume;
/** The unit of US tables of steel sections. */
export const InchToTheFourth: Unit<B.SecondMomentOfArea> = /* @__PURE__ */ scaled(4.162314256e-7);
/** The unit of US tables of steel sections. */
export type InchToTheFourth = B.SecondMomentOfArea;
/** A sixteenth of the pound. */
export const Ounce: Unit<B.Mass> = /* @__PURE__ */ scaled(45359237, 1600000000);
/** A sixteenth of the pound. */
export type Ounce = B.Mass;
/** A sixteenth of the ounce. */
export const Dram: Unit<B.Mass> = /* @__PURE__ */ scaled(0.0017718451953125);
/** A sixteenth of the ounce. */
export type Dram = B.Mass;
/** The short hundredweight. */
export const Hundredweight: Unit<B.Mass> = /* @__PURE__ */ scaled(45359237, 1000000);
/** The short hundredweight. */
export type Hundredweight = B.Mass;
/** The short ton. */
export const Ton: Unit<B.Mass> = /* @__PURE__ */ scaled(45359237, 50000);
/** The short ton. */
export type Ton = B.Mass;
/** The mass that a pound-force accelerates at one foot per second squared. */
export const Slug: Unit<B.Mass> = /* @__PURE__ */ scaled(14.593902937206364);
/** The mass that a pound-force accelerates at one foot per second squared. */
export type Slug = B.Mass;
/** The mass that a pound-force accelerates at one inch per second squared. */
export const Slinch: Unit<B.Mass> = /* @__PURE__ */ scaled(175.1268352464764);
/** The mass that a pound-force accelerates at one inch per second squared. */
export type Slinch = B.Mass;
/** The unit of road speed in the US and the UK. */
export const MilePerHour: Unit<B.Velocity> = /* @__PURE__ */ scaled(1397, 3125);
/** The unit of road speed in the US and the UK. */
export type MilePerHour = B.Velocity;
/** A mile in a second. */
export const MilePerSecond: Unit<B.Velocity> = /* @__PURE__ */ scaled(201168, 125);
/** A mile in a second. */
export type MilePerSecond = B.Velocity;
/** The foot-pound-second unit of velocity. */
export const FootPerSecond: Unit<B.Velocity> = /* @__PURE__ */ scaled(381, 1250);
/** The foot-pound-second unit of velocity. */
export type FootPerSecond = B.Velocity;
/** The unit of climb rate and of air speed in ducts. */
export const FootPerMinute: Unit<B.Velocity> = /* @__PURE__ */ scaled(127, 25000);
/** The unit of climb rate and of air speed in ducts. */
export type FootPerMinute = B.Velocity;
/** The unit of tape speed and vibration velocity. */
export const InchPerSecond: Unit<B.Velocity> = /* @__PURE__ */ scaled(127, 5000);
/** The unit of tape speed and vibration velocity. */
export type InchPerSecond = B.Velocity;
/** The unit of a machine tool's feed rate. */
export const InchPerMinute: Unit<B.Velocity> = /* @__PURE__ */ scaled(127, 300000);
/** The unit of a machine tool's feed rate. */
export type InchPerMinute = B.Velocity;
/** The unit of rainfall intensity. */
export const InchPerHour: Unit<B.Velocity> = /* @__PURE__ */ scaled(127, 18000000);
/** The unit of rainfall intensity. */
export type InchPerHour = B.Velocity;
/** A runner's pace over a mile. */
export const MinutePerMile: Unit<B.Pace> = /* @__PURE__ */ scaled(625, 16764);
/** A runner's pace over a mile. */
export type MinutePerMile = B.Pace;
/** The slowness of sound in a well log. */
export const MicrosecondPerFoot: Unit<B.Pace> = /* @__PURE__ */ scaled(1, 304800);
/** The slowness of sound in a well log. */
export type MicrosecondPerFoot = B.Pace;
/** The foot-pound-second unit of acceleration. */
export const FootPerSecondSquared: Unit<B.Acceleration> = /* @__PURE__ */ scaled(381, 1250);
/** The foot-pound-second unit of acceleration. */
export type FootPerSecondSquared = B.Acceleration;
/** The inch-pound-second unit of acceleration. */
export const InchPerSecondSquared: Unit<B.Acceleration> = /* @__PURE__ */ scaled(127, 5000);
/** The inch-pound-second unit of acceleration. */
export type InchPerSecondSquared = B.Acceleration;
/** The unit of a vehicle's acceleration. */
export const MilePerHourPerSecond: Unit<B.Acceleration> = /* @__PURE__ */ scaled(1397, 3125);
/** The unit of a vehicle's acceleration. */
export type MilePerHourPerSecond = B.Acceleration;
/** The foot-pound-second unit of jerk. */
export const FootPerSecondCubed: Unit<B.Jerk> = /* @__PURE__ */ scaled(381, 1250);
/** The foot-pound-second unit of jerk. */
export type FootPerSecondCubed = B.Jerk;
/** The weight of an ounce under standard gravity. */
export const OunceForce: Unit<B.Force> = /* @__PURE__ */ scaled(0.2780138509537812);
/** The weight of an ounce under standard gravity. */
export type OunceForce = B.Force;
/** The weight of a short ton under standard gravity. */
export const TonForce: Unit<B.Force> = /* @__PURE__ */ scaled(8896.443230521);
/** The weight of a short ton under standard gravity. */
export type TonForce = B.Force;
/** The force that accelerates a pound at one foot per second squared. */
export const Poundal: Unit<B.Force> = /* @__PURE__ */ scaled(0.138254954376);
/** The force that accelerates a pound at one foot per second squared. */
export type Poundal = B.Force;
/** The work of a pound-force over a foot; the torque is PoundFoot. */
export const FootPound: Unit<B.Energy> = /* @__PURE__ */ scaled(1.3558179483314003);
/** The work of a pound-force over a foot; the torque is PoundFoot. */
export type FootPound = B.Energy;
/** The work of a poundal over a foot. */
export const FootPoundal: Unit<B.Energy> = /* @__PURE__ */ scaled(0.0421401100938048);
/** The work of a poundal over a foot. */
export type FootPoundal = B.Energy;
/** A pound-force on an arm of one foot; the energy is FootPound. */
export const PoundFoot: Unit<B.Torque> = /* @__PURE__ */ scaled(1.3558179483314003);
/** A pound-force on an arm of one foot; the energy is FootPound. */
export type PoundFoot = B.Torque;
/** A pound-force on an arm of one inch. */
export const PoundInch: Unit<B.Torque> = /* @__PURE__ */ scaled(0.1129848290276167);
/** A pound-force on an arm of one inch. */
export type PoundInch = B.Torque;
/** An ounce-force on an arm of one inch. */
export const OunceInch: Unit<B.Torque> = /* @__PURE__ */ scaled(0.0070615518142260435);
/** An ounce-force on an arm of one inch. */
export type OunceInch = B.Torque;
/** The unit of bending moments in structures. */
export const KipFoot: Unit<B.Torque> = /* @__PURE__ */ scaled(1355.8179483314004);
/** The unit of bending moments in structures. */
export type KipFoot = B.Torque;
/** The rating of electric motors. */
export const ElectricalHorsepower: Unit<B.Power> = /* @__PURE__ */ scaled(746);
/** The rating of electric motors. */
export type ElectricalHorsepower = B.Power;
/** The foot-pound-second unit of power. */
export const FootPoundPerSecond: Unit<B.Power> = /* @__PURE__ */ scaled(1.3558179483314003);
/** The foot-pound-second unit of power. */
export type FootPoundPerSecond = B.Power;
/** The total impulse of a rocket motor. */
export const PoundForceSecond: Unit<B.Impulse> = /* @__PURE__ */ scaled(4.4482216152605);
/** The total impulse of a rocket motor. */
export type PoundForceSecond = B.Impulse;
/** The inertia of a rotor. */
export const PoundSquareFoot: Unit<B.MomentOfInertia> = /* @__PURE__ */ scaled(0.0421401100938048);
/** The inertia of a rotor. */
export type PoundSquareFoot = B.MomentOfInertia;
/** The inertia of a small rotor. */
export const PoundSquareInch: Unit<B.MomentOfInertia> = /* @__PURE__ */ scaled(0.0002926396534292);
/** The inertia of a small rotor. */
export type PoundSquareInch = B.MomentOfInertia;
/** The inertia of an aircraft. */
export const SlugSquareFoot: Unit<B.MomentOfInertia> = /* @__PURE__ */ scaled(1.3558179483314003);
/** The inertia of an aircraft. */
export type SlugSquareFoot = B.MomentOfInertia;
/** The unit of a spring's rate. */
export const PoundForcePerInch: Unit<B.Stiffness> = /* @__PURE__ */ scaled(175.1268352464764);
/** The unit of a spring's rate. */
export type PoundForcePerInch = B.Stiffness;
/** The unit of line loads on beams. */
export const PoundForcePerFoot: Unit<B.Stiffness> = /* @__PURE__ */ scaled(14.593902937206364);
/** The unit of line loads on beams. */
export type PoundForcePerFoot = B.Stiffness;
/** The unit weight of soil and concrete. */
export const PoundForcePerCubicFoot: Unit<B.SpecificWeight> = /* @__PURE__ */ scaled(157.0874638462462);
/** The unit weight of soil and concrete. */
export type PoundForcePerCubicFoot = B.SpecificWeight;
/** The customary unit of fracture toughness. */
export const KsiRootInch: Unit<B.FractureToughness> = /* @__PURE__ */ scaled(1098843.494108755);
/** The customary unit of fracture toughness. */
export type KsiRootInch = B.FractureToughness;
/** The customary unit of density. */
export const PoundPerCubicFoot: Unit<B.Density> = /* @__PURE__ */ scaled(16.018463373960138);
/** The customary unit of density. */
export type PoundPerCubicFoot = B.Density;
/** The density of metals. */
export const PoundPerCubicInch: Unit<B.Density> = /* @__PURE__ */ scaled(27679.90471020312);
/** The density of metals. */
export type PoundPerCubicInch = B.Density;
/** The proportions of a concrete mix. */
export const PoundPerCubicYard: Unit<B.Density> = /* @__PURE__ */ scaled(0.5932764212577829);
/** The proportions of a concrete mix. */
export type PoundPerCubicYard = B.Density;
/** The density of fuel and drilling mud. */
export const PoundPerGallon: Unit<B.Density> = /* @__PURE__ */ scaled(736351250, 6145149);
/** The density of fuel and drilling mud. */
export type PoundPerGallon = B.Density;
/** The density of air in aeronautics. */
export const SlugPerCubicFoot: Unit<B.Density> = /* @__PURE__ */ scaled(515.3788183931962);
/** The density of air in aeronautics. */
export type SlugPerCubicFoot = B.Density;
/** The hardness of water. */
export const GrainPerGallon: Unit<B.Density> = /* @__PURE__ */ scaled(2945405, 172064172);
/** The hardness of water. */
export type GrainPerGallon = B.Density;
/** The weight of cloth. */
export const OuncePerSquareYard: Unit<B.AreaDensity> = /* @__PURE__ */ scaled(45359237, 1337803776);
/** The weight of cloth. */
export type OuncePerSquareYard = B.AreaDensity;
/** The weight of copper on a circuit board. */
export const OuncePerSquareFoot: Unit<B.AreaDensity> = /* @__PURE__ */ scaled(45359237, 148644864);
/** The weight of copper on a circuit board. */
export type OuncePerSquareFoot = B.AreaDensity;
/** The rate at which seed or fertilizer is spread. */
export const PoundPerAcre: Unit<B.AreaDensity> = /* @__PURE__ */ scaled(0.0001120851156194456);
/** The rate at which seed or fertilizer is spread. */
export type PoundPerAcre = B.AreaDensity;
/** The weight of pipe and steel sections. */
export const PoundPerFoot: Unit<B.LinearDensity> = /* @__PURE__ */ scaled(45359237, 30480000);
/** The weight of pipe and steel sections. */
export type PoundPerFoot = B.LinearDensity;
/** The weight of rail. */
export const PoundPerYard: Unit<B.LinearDensity> = /* @__PURE__ */ scaled(45359237, 91440000);
/** The weight of rail. */
export type PoundPerYard = B.LinearDensity;
/** The unit of US steam tables. */
export const CubicFootPerPound: Unit<B.SpecificVolume> = /* @__PURE__ */ scaled(0.06242796057614461);
/** The unit of US steam tables. */
export type CubicFootPerPound = B.SpecificVolume;
/** Distance driven on a US gallon of fuel. */
export const MilePerGallon: Unit<B.FuelEconomy> = /* @__PURE__ */ scaled(425143.707430272);
/** Distance driven on a US gallon of fuel. */
export type MilePerGallon = B.FuelEconomy;
/** Fuel used over a mile. */
export const GallonPerMile: Unit<B.FuelConsumption> = /* @__PURE__ */ scaled(0.0000023521458333333333);
/** Fuel used over a mile. */
export type GallonPerMile = B.FuelConsumption;
