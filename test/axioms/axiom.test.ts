import {
  Celsius,
  CSSPixel,
  DeltaCelsius,
  DimensionMismatchError,
  DotPerInch,
  Foot,
  formula,
  fromJSON,
  Hertz,
  Inch,
  InvalidArgumentError,
  Kelvin,
  Kilogram,
  Kilometer,
  Kilopascal,
  Meter,
  MeterPerSecond,
  One,
  Percent,
  Point,
  Psi,
  PsiGauge,
  ScaleError,
  Second,
  ShapeError,
  Velocity,
} from "measurand";
import { axiom, DevicePixel, Em, gauge, Mach } from "measurand/axioms";
import { speedOfLight } from "measurand/constants";
import { mean } from "measurand/math";
import { describe, expect, test } from "vitest";

const Floor = axiom("fl", Meter)
  .context({ height: Meter(3) })
  .scale(({ height }) => height.mag);
/** Counts from 1, above a plinth: (x − 1)·height + plinth. */
const Storey = Floor.context({ plinth: Meter(10) })
  .shift(() => -1)
  .shift(({ plinth }) => plinth);
const viaJSON = (quantity: unknown) => fromJSON(JSON.parse(JSON.stringify(quantity)));

describe("a reading", () => {
  test("Mach 1 is the speed of sound of the standard atmosphere's tables", () => {
    expect(Mach(1).in(MeterPerSecond)).toBeCloseTo(340.294, 3);
    expect(Mach(1, { temperature: Celsius(-56.5) }).in(MeterPerSecond)).toBeCloseTo(295.069, 2);
  });

  test("keeps its number, symbol and context", () => {
    const q = Mach(2, { temperature: Celsius(-56.5) });
    expect([q.mag, `${q.exact}`, `${q}`, q.unit.symbol, q.in(q.unit), q.is(Velocity)]).toEqual([
      2,
      "2",
      "2 Ma",
      "Ma",
      2,
      true,
    ]);
    expect(q.unit(1).in(MeterPerSecond)).toBeCloseTo(295.069, 2);
  });

  test("is (x + c)·m + s in whatever order the steps come", () => {
    const Odd = axiom("odd", Meter)
      .shift(() => Kilometer(1))
      .scale(() => 2)
      .shift(() => 1)
      .scale(() => Percent(300))
      .shift(() => 2);
    expect(Odd(4).in(Meter)).toBe(1042);
    expect(Meter(1042).in(Odd)).toBe(4);
  });

  test("of an axiom on an axiom is read in the inner unit, whose context it takes over", () => {
    const Flight = axiom("flight", Storey)
      .scale(() => 2)
      .shift(() => Meter(100));
    expect(Flight(3, { height: Meter(4) }).in(Meter)).toBe((6 - 1) * 4 + 10 + 100);
    expect(Meter(125).in(Flight)).toBe(3);
  });

  test("on a point is a point", () => {
    const Reaumur = axiom("°Ré", Celsius).scale(() => 1.25);
    expect(Reaumur(80).in(Kelvin)).toBe(373.15);
    expect(Reaumur(80).sub(Reaumur(0)).in(DeltaCelsius)).toBe(100);
  });

  test("is exact if it is a string, and gives an exact partner its value", () => {
    expect(`${Floor("0.1").to(Meter).exact}`).toBe("0.3");
    expect(`${Meter("0.1").add(Floor(2)).exact}`).toBe("6.1");
  });

  test("calculates as the value that it stands for", () => {
    expect(`${Storey(2).add(Storey(2))}`).toBe("26 m");
    expect(`${Storey(2).mul(2)}`).toBe("26 m");
    expect(`${Meter(1).mul(Storey(2))}`).toBe("13 m²");
    expect(`${Floor(1).sub(Floor(1, { height: Meter(2) }))}`).toBe("1 m");
    expect(Floor(1).gt(Floor(2, { height: Meter(1) }))).toBe(true);
    expect(`${mean(Storey([1, 3]))}`).toBe("13 m");
  });

  test("is stored in the underlying unit", () => {
    expect(`${viaJSON(Storey(2))}`).toBe("13 m");
    expect(`${viaJSON(Storey([1, 2]))}`).toBe("[10, 13] m");
  });

  test("can be mapped over a list", () => expect([1, 2].map(Floor as never).join()).toBe("1 fl,2 fl"));
});

describe("the context", () => {
  test("arrives in the unit and form of its default", () => {
    const seen: unknown[] = [];
    const Probe = axiom("p", Meter)
      .context({ t: Kelvin(1), n: 1, r: Meter([1]) })
      .scale(({ t, n, r }) => seen.push(`${t}`, n, r.mag));
    Probe(1, { t: Celsius(0), n: Percent(50), r: Kilometer(2) });
    expect(seen).toEqual(["273.15 K", 0.5, Float64Array.of(2000)]);
  });

  test("refuses a wrong key, dimension or value", () => {
    expect(() => Floor(1, { hieght: Meter(1) } as never)).toThrow('Unknown option "hieght": expected height');
    expect(() => Floor(1, { height: Kilogram(1) } as never)).toThrow(
      "Cannot use height in the context: expected length (m), got mass (kg)",
    );
    expect(() => Floor(1, { height: "3 m" } as never)).toThrow(InvalidArgumentError);
    expect(() => Floor(1, Meter(3) as never)).toThrow(InvalidArgumentError);
    expect(() => Floor.context({ height: Meter(1) } as never)).toThrow("there already");
  });

  test("broadcasts with the reading", () => {
    const q = Floor([[1], [2]], { height: Meter([3, 4, 5]) });
    expect(`${q}`).toBe("[[1, 1, 1], [2, 2, 2]] fl");
    expect(`${q.to(Meter)}`).toBe("[[3, 4, 5], [6, 8, 10]] m");
    expect(q.at(1, -1).unit(1).in(Meter)).toBe(5);
    expect([...q].map((each) => `${each}=${each.in(Meter)}`).at(4)).toBe("2 fl=8");
    expect(() => Floor([1, 2], { height: Meter([3, 4, 5]) })).toThrow(ShapeError);
  });

  test("gives a callback written for scalars each element in turn", () => {
    const Stepped = axiom("st", Meter)
      .context({ t: Kelvin(1) })
      .scale(({ t }) => (t.gt(Kelvin(5)) ? Math.sqrt(t.mag) : 1));
    expect(`${Stepped(2, { t: Kelvin([4, 9]) }).to(Meter)}`).toBe("[2, 6] m");
  });

  test("gives a callback written for arrays the whole array, once", () => {
    let calls = 0;
    const Row = axiom("row", Meter)
      .context({ pitch: Meter([1]) })
      .scale(({ pitch }) => pitch.div(Meter(++calls)));
    expect(`${Row(2, { pitch: Meter([3, 4]) }).to(Meter)}`).toBe("[6, 8] m");
    expect(calls).toBe(1);
  });

  test("makes an array even if no callback reads it, and Float32 only from Float32", () => {
    expect(axiom("x", Meter).context({ unused: Second([1, 2]) })(5).mag).toEqual(Float64Array.of(5, 5));
    expect(Floor(2, { height: Meter(Float32Array.of(3)) }).in(Meter)).toEqual(Float32Array.of(6));
    expect(Floor(Float32Array.of(2), { height: Meter([3]) }).mag).toEqual(Float64Array.of(2));
  });

  test("is the only source of arrays", () => expect(() => Floor.scale(() => One([1, 2]))(1)).toThrow(ShapeError));
});

describe("converting into an axiom", () => {
  test("uses the defaults, or those of with", () => {
    expect(`${Meter(16).to(Storey)}`).toBe("3 fl");
    expect(Foot(30).in(Floor.with({ height: Foot(10) }))).toBeCloseTo(3, 14);
    expect(Floor(2, { height: Meter(6) }).in(Floor)).toBe(4);
    expect(Meter(12).in(Floor.with({ height: Meter([3, 4]) }))).toEqual(Float64Array.of(4, 3));
    expect(`${speedOfLight.to(axiom("half", MeterPerSecond).scale(() => 0.5))}`).toBe("599584916 half");
    expect(() => Second(1).to(Floor as never)).toThrow(DimensionMismatchError);
  });

  test("writes the readings to out", () => {
    const out = new Float64Array(2);
    expect(Meter([3, 6]).to(Floor, { out }).mag).toBe(out);
    expect([...out]).toEqual([1, 2]);
  });

  test("refuses a scale of zero, which is fine on the way out", () => {
    expect(Floor(5, { height: Meter(0) }).in(Meter)).toBe(0);
    expect(() => Meter(1).to(Floor.with({ height: Meter([1, 0]) }))).toThrow(
      "at [1]: expected a scale other than zero",
    );
  });

  test("refuses a scale that is not finite, unless a value was missing", () => {
    expect(() => Mach(1, { temperature: Kelvin(-1) })).toThrow(ScaleError);
    expect(() => Meter(1).to(Floor.with({ height: Meter(Infinity) }))).toThrow(ScaleError);
    expect(`${Floor(1, { height: Meter([Number.NaN, 2]) }).to(Meter)}`).toBe("[NaN, 2] m");
  });
});

describe("in place of an ordinary unit", () => {
  test("an axiom is the multiple that it stands for", () => {
    expect(viaJSON(Floor.div(Second)(2)).in(MeterPerSecond)).toBe(6);
    expect(formula("2*h", { h: Floor }).raw(5)).toBe(30);
    expect(
      axiom("kHz", Hertz)
        .scale(() => 1000)
        .equals(Hertz),
    ).toBe(false);
  });

  test("a shifted one is refused", () => expect(() => Storey.div(Second)).toThrow(ScaleError));
});

test("gauge pressure counts from the ambient", () => {
  expect(gauge(Kilopascal)(220, { ambient: Kilopascal(80) }).in(Kilopascal)).toBe(300);
  expect(gauge(Psi)(32).in(PsiGauge)).toBeCloseTo(32, 12);
  expect(() => gauge(Meter as never)).toThrow(DimensionMismatchError);
});

test("12 pt is 16 CSS pixels, and 600 dots at 300 dpi are 2 in", () => {
  expect(Em(1.5, { fontSize: Point(12) }).in(CSSPixel)).toBe(24);
  expect(DevicePixel(600, { density: DotPerInch(300) }).in(Inch)).toBe(2);
  expect(Em(1).in(DevicePixel.with({ density: DotPerInch(192) }))).toBeCloseTo(32, 13);
});
