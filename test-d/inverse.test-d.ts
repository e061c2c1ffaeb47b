import type { Frequency, Hertz, Inverse, Ohm, One, Percent, Second, Siemens, Time, Velocity } from "measurand";
import { expectAssignable, expectNotAssignable, expectType } from "tsd";

declare function valueOfType<T>(): T;

expectType<Siemens>(valueOfType<Inverse<Ohm>>());
expectType<Time>(valueOfType<Inverse<Frequency>>());
expectType<Velocity>(valueOfType<Inverse<Inverse<Velocity>>>());
expectType<One>(valueOfType<Inverse<Percent>>());
expectAssignable<Hertz>(valueOfType<Inverse<Second>>());
expectNotAssignable<Time>(valueOfType<Inverse<Time>>());
