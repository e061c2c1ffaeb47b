/** Spellings of units that, in a table, often mean something else. */
import type { Topic } from "./topic-words.js";

export interface Meaning {
  /** A spelling that has no other meaning. With none, what is meant cannot be known. */
  readonly unit?: string;
  /** What speaks for it: a topic of the column's name, or a pattern of the name's words. */
  readonly when?: readonly (Topic | RegExp)[];
  /** Set if it is taken where nothing speaks for any. */
  readonly isUsual?: true;
}

const CELSIUS: Meaning = { unit: "°C", when: ["temperature"] };
const FAHRENHEIT: Meaning = { unit: "°F", when: ["temperature"] };
const POUND: Meaning[] = [
  { unit: "pound", isUsual: true },
  { unit: "lbf", when: ["force"] },
];
const TON: Meaning[] = [{ unit: "tonne" }, { unit: "short ton" }, { unit: "long ton" }];
const CALORIE: Meaning[] = [{ unit: "cal_th" }, { unit: "kcal" }];

export const MEANINGS: ReadonlyMap<string, readonly Meaning[]> = new Map<string, readonly Meaning[]>([
  ["C", [CELSIUS, { unit: "coulomb", when: ["charge", /\bcapacity\b/] }]],
  ["c", [CELSIUS]],
  ["F", [FAHRENHEIT, { unit: "farad", when: ["capacitance"] }]],
  ["f", [FAHRENHEIT]],
  ["m", [{ unit: "meter", isUsual: true }, { when: [/\b(?:time|duration|stay|call|video|session|sleep|wait)\b/] }]],
  [
    "g",
    [
      { unit: "gram", when: ["mass"], isUsual: true },
      { unit: "g_n", when: ["acceleration"] },
      { when: [/^[xyz](?: axis)?$/] },
    ],
  ],
  [
    "nm",
    [
      { unit: "nanometer", when: [/\b(?:wavelength|lambda)\b/], isUsual: true },
      { unit: "nmi", when: [/\b(?:visibility|h?vis|vsby)\b/] },
      { when: [/\b(?:dist|distance|range|leg|route|voyage|flight|offshore|log|dme|sailed|flown)\b/] },
    ],
  ],
  [
    "kt",
    [
      { unit: "knot", when: ["speed"] },
      { unit: "kilotonne", when: ["mass"] },
    ],
  ],
  [
    "oz",
    [
      { unit: "ounce", when: ["mass"], isUsual: true },
      { unit: "fl oz", when: ["volume"] },
      { when: [/\b(?:drink|beverage|liquid|fluid|water|milk|juice|coffee|beer|wine|bottle|cup|size|serving)s?\b/] },
      { when: [/\b(?:gold|silver|platinum|palladium|bullion)\b/] },
    ],
  ],
  ["lb", POUND],
  ["lbs", POUND],
  ["mb", [{ unit: "mbar", when: ["pressure"] }]],
  ["rad", [{ unit: "radian", isUsual: true }, { when: [/\b(?:dose|absorbed)\b/] }]],
  ["rads", [{ unit: "radian", when: ["angle"] }, { unit: "rad_dose" }]],
  ["Sv", [{ unit: "sievert", isUsual: true }, { when: [/\b(?:transport|flow|overturning|amoc|discharge)\b/] }]],
  [
    "fps",
    [
      { unit: "frame per second", when: [/\b(?:frames?|framerate|video)\b/] },
      { unit: "ft/s", when: [/\b(?:velocity|muzzle|wind)\b/] },
    ],
  ],
  ["ms-1", [{ unit: "m/s", when: ["speed"] }]],
  ["ms^-1", [{ unit: "m/s", when: ["speed"] }]],
  ["ms⁻¹", [{ unit: "m/s", when: ["speed"] }]],
  ["ms-2", [{ unit: "m/s²", when: ["acceleration"] }]],
  ["ms^-2", [{ unit: "m/s²", when: ["acceleration"] }]],
  ["ms⁻²", [{ unit: "m/s²", when: ["acceleration"] }]],
  ["ton", TON],
  ["tons", TON],
  ["cal", CALORIE],
  ["calories", CALORIE],
  ["MT", [{ unit: "tonne" }, { unit: "megatonne" }]],
  ["mt", [{ unit: "tonne" }, { unit: "meter" }]],
  ["gr", [{ unit: "gram" }, { unit: "grain" }]],
  ["mil", [{ unit: "thou", when: [/\bthickness\b/] }, { unit: "mil_NATO" }]],
  ["Ml", [{ unit: "milliliter" }, { unit: "megaliter" }]],
  ["Mg", [{ unit: "milligram" }, { unit: "megagram" }]],
  ["Mm", [{ unit: "millimeter" }, { unit: "megameter" }]],
  ["ML", [{ unit: "milliliter" }, { unit: "megaliter" }]],
]);

/** Compounds that hold a doubtful term: a pattern, and what must be true of the column's name for the doubt to stand. */
export const DOUBTFUL_TERMS: readonly (readonly [label: RegExp, words: RegExp, why: string])[] = [
  [
    /^(?!C\/(?:kg|mol|m[²³23^])|[FC][·/]m$)(?:.*[/·*.( -])?(?<![°º] |deg\.? |degs |degrees? )[CF](?![\p{L}_])/u,
    /^(?!.*\b(?:charge|capacitance)\b)/,
    "may be in degrees, and not in coulombs or farads",
  ],
  [/^(?:m?[Ll]|gal|ft|rev|m[3³])\/m$/, /^/, 'may have "m" for minute'],
  [
    /(?<![a-z])(?:lbs?|oz|kg)(?![a-z])/i,
    /\b(?:pressure|stress|torque|modulus|strength)\b/,
    "may have a mass for a force",
  ],
  [/(?<!\p{L})[NS]m\^?[3³]/u, /^/, "may be in normal or standard cubic meters, which depend on a reference state"],
  [/^M[gl]\/(?!ha\b)/, /^/, 'may have "M" for milli'],
  [/^k \p{L}/u, /^/, "may have a space after the prefix for kilo"],
  [/^(?:M|MM|B) /, /^/, "may count in millions"],
];

/** These are units only if the column's name speaks for them. So is a lone letter, and a pair of capitals. */
export const ALSO_WORDS =
  /^(?:a[mst]|pm|[rn]d|th|st|us|p[ct]|ct|bp|ac|mag|rev|grad|are|gross|quad|point|line|link|chain|rod|pole|hand|shot|drop|dash|pinch|stick|cord|span|pace|shake|spat|quadrant|stone|second|century|decade|fit|magnitude|[A-Z]\/[A-Z])$|^(?:point|line|link|hand|shot|drop)s$/;

/** The letters and pairs of capitals that need no such help. */
export const PLAIN_LETTERS = /^(?:[shVWJΩΩ]|[KMGT][WJ]|K[GMV]|CM|FT|LB|HZ|HP|VA|AU|[MT]B)$/;

/** Where nothing but a unit is written, as in a units row, nor do these. */
export const LETTERS_AMONG_UNITS = /^(?:[NKALlTSHdt]|GB|min)$/;

/** These are no units if the column's name speaks of something else, as in "Temperature (deg)". Nor is a letter. */
export const OFTEN_SHORT_FOR_MORE = /^(?:in|inch|inches|mm|ms|nm|lbs?|oz|min|°|deg|degrees?|pounds?)$/i;

/** What stands in brackets and was never meant as a unit. */
export const REMARKS =
  /^(?:(?:.* )?(?:code|flag|id|index|text|date|time|name|number)|no\.?|#|n|counts?|max|avg|mean|median|sum|total|net|raw|original|utc|gmt|[ecmp][sd]t|local|usd|eur|gbp|[$€£¥]|y\/n|yes\/no|[ymd]{1,4}(?:[-/.][ymd]{1,4}){2}.*|(?:yy)+(?:-?mm)?(?:dd)?|mm\/(?:dd|yy+)|dd\/mm|hhmm(?:ss)?|[hms]{1,2}(?::[hms]{2})+.*)$/i;
