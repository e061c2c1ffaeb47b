/** A power by an exponent that is written out: "2", "-0.5", "1e-3" or "3/2". */
import type { Unsupported } from "../exponent.js";
import type { Power } from "../signature.js";
import type { Digit } from "./tokens.js";

/** The zeros of each power of ten that an exponent in range could need. */
type Zeros = ["", "0", "00", "000", "0000", "00000", "000000", "0000000", "00000000", "000000000"];

/** A zero for each of the digits. */
type Places<Digits extends string, Done extends string = ""> = Digits extends `${Digit}${infer Rest}`
  ? Places<Rest, `${Done}0`>
  : Done;

type Unpadded<Digits extends string> = Digits extends `0${infer Rest extends `${Digit}${string}`}`
  ? Unpadded<Rest>
  : Digits;

/** An unsigned number as whole digits, and the zeros of the power of ten that divides them: "1.5" is 15 over 10. */
type Shifted = [digits: string, zeros: string];

type Mantissa<N extends string, Up extends string, Down extends string> = N extends `${infer Whole}.${infer Part}`
  ? [`${Whole}${Part}${Up}`, Places<Part, Down>]
  : [`${N}${Up}`, Down];

type ZerosOf<Count extends string> = Unpadded<Count> extends infer C extends Digit ? Zeros[C] : Unsupported;

type Shift<N extends string> = N extends `${infer M}e-${infer Count}`
  ? Mantissa<M, "", ZerosOf<Count>>
  : N extends `${infer M}e${infer Count}`
    ? Mantissa<M, ZerosOf<Count>, "">
    : Mantissa<N, "", "">;

/** Cancels tens, since `Power` takes only four digits. */
type PowerByRatio<Base extends string, Sign extends string, N extends string, D extends string> = [N, D] extends [
  `${infer Top}0`,
  `${infer Bottom}0`,
]
  ? "" extends Top | Bottom
    ? Power<Base, `${Sign}${Unpadded<N>}`, Unpadded<D>>
    : PowerByRatio<Base, Sign, Top, Bottom>
  : Power<Base, `${Sign}${Unpadded<N>}`, Unpadded<D>>;

type PowerByQuotient<Base extends string, Sign extends string, N, D> = [N, D] extends [
  infer Top extends Shifted,
  infer Bottom extends Shifted,
]
  ? PowerByRatio<Base, Sign, `${Top[0]}${Bottom[1]}`, `${Bottom[0]}${Top[1]}`>
  : never;

type Unsigned<Base extends string, Sign extends string, E extends string> = E extends `${infer N}/${infer D}`
  ? PowerByQuotient<Base, Sign, Shift<N>, Shift<D>>
  : PowerByQuotient<Base, Sign, Shift<E>, ["1", ""]>;

/** The signature of `Base` to the power `E`. */
export type LiteralPower<Base extends string, E extends string> = E extends `-${infer Size}`
  ? Unsigned<Base, "-", Size>
  : Unsigned<Base, "", E>;

/** The literal for −E; "" stands for what is no literal. */
export type NegatedLiteral<E extends string> = E extends "" ? E : E extends `-${infer Size}` ? Size : `-${E}`;

/** The literal for N / D, if both are single numbers. Its sign comes first. */
export type QuotientLiteral<N extends string, D extends string> = "" extends N | D
  ? ""
  : `${N}${D}` extends `${string}/${string}`
    ? ""
    : D extends `-${infer Size}`
      ? `${NegatedLiteral<N>}/${Size}`
      : `${N}/${D}`;
