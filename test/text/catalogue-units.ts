import * as all from "measurand";

/** Every unit that the package exports, by name. */
export const UNITS = Object.entries(all).filter(([, value]) => typeof value === "function" && "symbol" in value);

const PREFIXES =
  `quecto ronto yocto zepto atto femto pico nano micro milli centi deci deca hecto kilo mega giga tera peta
  exa zetta yotta ronna quetta kibi mebi gibi tebi pebi exbi zebi yobi`.split(/\s+/);

const EXPORTS = new Map(Object.entries(all));

/** The unit with each prefix that it takes. */
export function withPrefixes(unit) {
  return PREFIXES.flatMap((prefix) => {
    try {
      return [[prefix, EXPORTS.get(prefix)(unit)]];
    } catch (error) {
      if (error instanceof all.InvalidArgumentError) return [];
      throw error;
    }
  });
}
