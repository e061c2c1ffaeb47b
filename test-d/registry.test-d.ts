import {
  type BaseDimension,
  baseOf,
  Celsius,
  createRegistry,
  type Derived,
  type Dimension,
  defineDimension,
  defineUnit,
  dimension,
  dimensionOf,
  dimensions,
  Inch,
  Kilogram,
  type Length,
  type Mass,
  parse,
  quantity,
  type Registry,
  type Unit,
  type UnitOptions,
  unitsIn,
  type Velocity,
} from "measurand";
import { expectAssignable, expectType } from "tsd";

declare const text: string;

expectType<Velocity>(parse(text, dimension("length / time")));
expectType<Length>(parse(text, dimensionOf("ft")));
expectType<Length>(parse(text, dimensionOf(Inch(1))));
expectType<Dimension>(dimension(text));
expectType<Dimension[]>(dimensions());
expectType<Unit[]>(unitsIn("mass"));
expectType<Unit<Mass>>(baseOf("mass"));

expectAssignable<Length>(defineUnit("smoot", Inch(67))(1));
expectAssignable<UnitOptions>({ name: "smoot", aliases: ["smt"], prefixes: true });
// @ts-expect-error: a point has no multiples
defineUnit("warm", Celsius(30));

const money = defineDimension("money", "USD");
expectType<BaseDimension<"money">>(money);
expectType<Derived<"[money]">>(parse(text, money.dimension));
expectType<Derived<"kg^-1 [money]">>(parse(text, defineDimension("price", money.unit.div(Kilogram))));
// @ts-expect-error: money is no mass
money.unit(1).add(Kilogram(1));

declare module "measurand" {
  interface UserUnits {
    smoot: Length;
    USD: Derived<"[money]">;
  }
}
expectType<Velocity>(quantity(2, "smoots/s"));
expectType<Derived<"kg^-1 [money]">>(quantity(2, "USD/lb"));

const lab = createRegistry<{ span: Length }>();
expectType<Registry<{ span: Length }>>(lab);
expectType<Velocity>(lab.quantity(2, "span/s"));
// @ts-expect-error: the shared registry's
lab.unit("smoot");
// @ts-expect-error: the lab's
quantity(1, "span");
