/** Words in a column's name that say what it measures. */

export interface TopicWords {
  /** A unit of each dimension that such a column may be in. */
  readonly units: readonly string[];
  /** In lower case. Each matches a whole word or its plural; with a star, any word that starts so. */
  readonly words: string;
  /** The letters that physics writes it with. They speak for a unit, and never against one. */
  readonly symbols?: string;
}

export const TOPICS = {
  temperature: {
    units: ["K"],
    words:
      "temp temperat* tmp atmp wtmp airtemp tair tmin tmax tavg tmean tdew sst bulb drybulb wetbulb dew dewp* " +
      "chill windchill melting boiling freezing thermo* fever",
    symbols: "T Ta Td Ts Tw dT",
  },
  length: {
    units: ["m"],
    words:
      "length len width height hgt depth distance dist altitude alt elevation elev radius diameter thickness " +
      "wavelength lambda visibility vis hvis displacement position stature circumference girth rain rainfall " +
      "precip* snow snowfall",
    symbols: "x y z h d l L r",
  },
  area: { units: ["m²"], words: "area acreage" },
  volume: {
    units: ["m³"],
    words: "volume vol capacity displacement",
    symbols: "V",
  },
  mass: { units: ["kg"], words: "mass weight wt payload tonnage emission", symbols: "m M" },
  time: {
    units: ["s"],
    words:
      "time duration dur elapsed period interval delay latency runtime uptime downtime lifetime wait waiting " +
      "timeout timestamp age sleep stay call video session",
    symbols: "t dt",
  },
  speed: { units: ["m/s"], words: "speed velocity vel wind windspeed wspd spd gust gst airspeed sog", symbols: "v" },
  acceleration: {
    units: ["m/s²"],
    words: "acc accel* decel* accx accy accz ax ay az gx gy gz gforce gravity vibration shock",
    symbols: "a",
  },
  force: { units: ["N"], words: "force thrust tension drag lift friction", symbols: "F Fx Fy Fz" },
  weight: { units: ["N", "kg"], words: "weight load" },
  torque: { units: ["N m"], words: "torque moment" },
  pressure: { units: ["Pa"], words: "pressure press pres baro* slp mslp qnh stress vacuum", symbols: "p P" },
  energy: { units: ["J"], words: "energy work heat enthalpy", symbols: "E" },
  power: { units: ["W"], words: "power wattage load heat", symbols: "P" },
  voltage: { units: ["V"], words: "volt* potential emf", symbols: "U V" },
  current: { units: ["A"], words: "current amperage amp", symbols: "I" },
  charge: { units: ["C"], words: "charge", symbols: "Q q" },
  capacitance: { units: ["F"], words: "capacitance capacitor", symbols: "C" },
  inductance: { units: ["H"], words: "inductance" },
  conductance: { units: ["S"], words: "conductance admittance" },
  magnetism: { units: ["T"], words: "magnet*", symbols: "B Bx By Bz" },
  concentration: { units: ["mol/L"], words: "concentration conc molarity" },
  angle: {
    units: ["rad"],
    words:
      "angle direction dir wdir heading bearing course azimuth elevation altitude zenith latitude lat longitude lon " +
      "lng pitch roll yaw tilt slope phase inclination declination rotation",
  },
  information: { units: ["bit"], words: "memory ram disk storage file filesize download upload" },
  /** Counted in thousands and millions, or for each unit. */
  tally: {
    units: [],
    words:
      "price cost sale revenue profit income salary budget gdp debt fee usd eur gbp population people user " +
      "view visitor subscriber follower passenger count score win",
  },
  /** Names a thing, and measures none. */
  label: {
    units: [],
    words:
      "id code key sku serial name label seat gate room flat apartment floor zip postcode address sex gender option " +
      "answer question choice grade class group team type category model version rank place resolution date decade",
  },
} as const satisfies Record<string, TopicWords>;

export type Topic = keyof typeof TOPICS;

/** A temperature with such a name is a difference. These two are matched against the name's words, in lower case. */
export const DIFFERENCE =
  /[δ∆±]|\b(?:difference|anomaly|uncert\w*|std ?dev|stdev|sd|deviation|rmse|delta ?(?:t|temp\w*)|(?:t|temp\w*) (?:rise|delta|diff|std|increase))\b/;

/** With such a name it may be one. */
export const PERHAPS_DIFFERENCE =
  /\b(?:d ?t|delta|diff\w*|rise|std|sigma|se|sem|err|error|bias|offset|change|increase|decrease|increment|drop|range|spread|swing|amplitude|depression|drift|tolerance|accuracy|precision|resolution|residual|correction|gradient|variation|departure|anom\w*|warming|superheat|subcool\w*|hysteresis|margin|unc|dev|mae|iqr|minus|hdd|cdd|gdd|degree days?)\b/;

/** The parts of a date: how a column is named for one, and how it is then labelled. */
export const DATE_PARTS: readonly (readonly [name: RegExp, label: RegExp])[] = [
  [/\b(?:year|yr|yy|yyyy)\b/, /^(?:yrs?|years?|y|a|yy|yyyy)$/i],
  [/\b(?:month|mon|mo|mm)\b/, /^(?:mo|mon|months?|mm)$/i],
  [/\b(?:week|wk)\b/, /^(?:wk|weeks?)$/i],
  [/\b(?:day|dy|dd|doy)\b/, /^(?:dy|d|days?|dd)$/i],
  [/\b(?:hour|hr|hh)\b/, /^(?:hr|h|hours?|hh)$/i],
  [/\b(?:minute|mn|mm)\b|^min$/, /^(?:mn|min|minutes?)$/i],
  [/^(?:second|sec|ss)$/, /^(?:s|sec|seconds?|ss)$/i],
];
