import {
  Becquerel,
  baseOf,
  Celsius,
  convert,
  createRegistry,
  DefinitionError,
  DimensionMismatchError,
  defineUnit,
  dimension,
  dimensionOf,
  dimensions,
  Hertz,
  Inch,
  Kilogram,
  KindMismatchError,
  Length,
  Mass,
  MeasurandError,
  Meter,
  Newton,
  ParseError,
  Pound,
  parse,
  ScaleError,
  UnknownUnitError,
  unit,
  unitsIn,
  Velocity,
} from "measurand";
import { describe, expect, test } from "vitest";

describe("looking up", () => {
  test("the dimension of a unit", () => {
    expect(dimensionOf("celsius").name).toBe("temperature");
    for (const of of ["ft", Inch, Inch(2)]) expect(dimensionOf(of)).toBe(Length);
  });

  test("dimensions by name and by expression", () => {
    expect(dimension("length / time")).toBe(Velocity);
    expect(dimension("(amount of substance) / time").exponents).toEqual({ "amount of substance": 1, time: -1 });
    expect(dimension("mass * length^2 per time squared").exponents).toEqual({ mass: 1, length: 2, time: -2 });
    expect(() => dimension("lenght")).toThrow('Did you mean "length"');
    expect(() => dimension("2 length")).toThrow(ParseError);
  });

  test("each listed dimension is found by its name, and has a base unit of size 1", () => {
    expect(dimensions()).toContain(Mass);
    for (const each of dimensions()) {
      expect(dimension(each.name).equals(each), each.name).toBe(true);
      const si = unit(each.signature.replace(/\^(\S+)/g, "^($1)").replace("[gain]", "dB"));
      expect(baseOf(each)(1).in(si), each.name).toBe(1);
    }
  });

  test("the units of a dimension", () => {
    expect(unitsIn("mass")).toEqual(expect.arrayContaining([Kilogram, Pound]));
    expect(unitsIn("mass")).not.toContain(Newton);
    expect(unitsIn("temperature")).toContain(Celsius);
    expect(unitsIn("frequency")).not.toContain(Becquerel);
    expect([baseOf("mass"), baseOf("force"), baseOf("frequency")]).toEqual([Kilogram, Newton, Hertz]);
  });
});

describe("a user's unit", () => {
  test("parses, prints, converts and is stored like any other", () => {
    const lab = createRegistry();
    expect(() => lab.convert("2 smoots")).toThrow(UnknownUnitError);
    const Smoot = lab.defineUnit("smoot", Inch(67));
    expect(String(Smoot(2))).toBe("2 smoot");
    expect(lab.parse("2 Smoots").in(Inch)).toBe(134);
    expect(lab.parse("1 smoot 3 in").in(Inch)).toBe(70);
    expect(lab.convert(1, "smoot/s").to("m/s").resolve()).toBe(1.7018);
    expect(lab.fromJSON(JSON.parse(JSON.stringify(Smoot(2)))).unit).toBe(Smoot);
    expect(lab.unitsIn("length")).toContain(Smoot);
    expect(() => lab.unit("smot")).toThrow('"smoot"');
  });

  test("takes names, aliases and prefixes", () => {
    const { defineUnit, parse } = createRegistry();
    defineUnit("cbt", Meter(0.45), { name: "cubitus", plural: "cubiti", aliases: ["Cbt"], prefixes: true });
    for (const text of ["2 kcbt", "2 kilocubiti", "2000 Cbt"]) expect(parse(text).in(Meter)).toBe(900);
  });

  test("keeps its kind", () => {
    expect(() => createRegistry().defineUnit("wobble", Hertz(3))(1).to(Becquerel)).toThrow(KindMismatchError);
  });

  test("replaces a guess at the case, even one that was made before", () => {
    const { convert, defineUnit, parse } = createRegistry();
    const readings = () => [parse("1 KM").in(Meter), convert(1, "KM").to("m").resolve()];
    expect(readings()).toEqual([1000, 1000]);
    defineUnit("KM", Meter(7));
    expect(readings()).toEqual([7, 7]);
  });

  test.each([
    ["m"],
    ["km"],
    ["feet"],
    ["Meters"],
    ["zork", { name: "mile" }],
    ["zork", { aliases: ["kg"] }],
    ["ol", { prefixes: true }],
    ["per"],
    ["a/b"],
    ["x2"],
    ["two words"],
    [""],
  ])("is refused as %j %j", (symbol, options = undefined) => {
    const lab = createRegistry();
    expect(() => lab.defineUnit(symbol, Inch(67), options)).toThrow(DefinitionError);
    expect(lab.unitsIn("length")).toEqual(createRegistry().unitsIn("length"));
  });

  test("needs a size above zero, on a scale with a true zero", () => {
    const { defineUnit } = createRegistry();
    for (const size of [0, -1, Number.NaN, 1 / 0])
      expect(() => defineUnit("zork", Meter(size))).toThrow(DefinitionError);
    expect(() => defineUnit("zork", Celsius(1))).toThrow(ScaleError);
  });

  test("may be defined again only as it was", () => {
    const { defineUnit } = createRegistry();
    expect(defineUnit("smoot", Inch(67))).toBe(defineUnit("smoot", Inch(67)));
    expect(() => defineUnit("smoot", Inch(68))).toThrow(DefinitionError);
  });

  test("stays in its registry", () => {
    const [a, b] = [createRegistry(), createRegistry()];
    a.defineUnit("span", Inch(9));
    expect(() => unit("span")).toThrow(UnknownUnitError);
    b.defineUnit("span", Inch(8));
    defineUnit("span", Inch(7));
    expect([a.parse, b.parse, parse].map((read) => read("1 span").in(Inch))).toEqual([9, 8, 7]);
    expect(convert(1, a.unit("span")).to("in").resolve()).toBe(9);
    expect(() => createRegistry().unit("span")).toThrow(UnknownUnitError);
  });
});

describe("a user's dimension", () => {
  test("is an axis of its own", () => {
    const shop = createRegistry();
    const { dimension: Money, unit: Dollar } = shop.defineDimension("money", "USD", { name: "dollar" });
    shop.defineUnit("¢", Dollar(0.01));
    const Price = shop.defineDimension("price", Dollar.div(Kilogram));
    expect(shop.parse("250 ¢", Money).in(Dollar)).toBe(2.5);
    expect(shop.parse("3 dollars per gram", Price).in(Dollar.div(Kilogram))).toBe(3000);
    expect(shop.dimension("money / mass").equals(Price)).toBe(true);
    expect(shop.baseOf("money")).toBe(Dollar);
    expect(() => Dollar(1).add(1)).toThrow(DimensionMismatchError);
    expect(() => dimension("money")).toThrow(UnknownUnitError);
  });

  test("is shared by two registries only if they agree on its unit", () => {
    const [dollar, same, euro] = ["USD", "USD", "EUR"].map(
      (symbol) => createRegistry().defineDimension("cash", symbol).unit,
    );
    expect(dollar(1).add(same(2)).mag).toBe(3);
    expect(() => dollar(1).add(euro(2))).toThrow(DimensionMismatchError);
  });

  test.each([
    ["length", "zork"],
    ["gain", "zork"],
    ["luck", "kg"],
    ["Luck!", "zork"],
    ["velocity", Kilogram],
  ])("is refused as %s in %s", (name, base) => {
    expect(() => createRegistry().defineDimension(name, base)).toThrow(DefinitionError);
  });

  test("cannot be given a second base unit", () => {
    const { defineDimension } = createRegistry();
    defineDimension("score", "pts");
    expect(() => defineDimension("score", "goal")).toThrow(MeasurandError);
  });
});
