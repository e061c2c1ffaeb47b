/**
 * Reads a formula by the grammar of src/formula/parser.ts, and works out its dimension on the way.
 *
 * It is a shunting-yard, since recursive descent would meet tsc's limit on depth within a few brackets. Each step takes
 * one token and gives the next state, or else a sentence that says what is wrong.
 */
import type { Called, Computed, FunctionName, Operated, Value } from "./operations.js";
import type { Digit, NextToken, Punctuation, Quoted, Trimmed } from "./tokens.js";

type Binary = "+" | "-" | "*" | "/" | "^";

/** An operator that waits for its right operand. */
interface Waiting<Operator, Left extends Value, Below> {
  operator: Operator;
  left: Left;
  below: Below;
}

/** An open bracket: a call of `F` with its arguments so far, or a plain one if `F` is "". */
interface Open<F extends string, Arguments extends Value[], Below> {
  callee: F;
  arguments: Arguments;
  below: Below;
}

type Bottom = undefined;

/** `Current` is the operand just read, or `undefined` if one is due. `Used` is the declared names met so far. */
interface State<Text extends string, Current, Stack, Used> {
  text: Text;
  current: Current;
  stack: Stack;
  used: Used;
}

type AnyState = State<string, unknown, unknown, unknown>;

/** A formula that has been read to its end. */
export interface Parsed<D extends string, Used> {
  dimension: D;
  used: Used;
}

type Expected<
  What extends string,
  Text extends string,
> = `Syntax error: expected ${What}, found ${Trimmed<Text> extends "" ? "the end" : Quoted<Trimmed<Text>>}`;

type ReadCall<Name extends string, Inside extends string, Stack, Used, Scope> = Name extends keyof Scope | "pi"
  ? `${Quoted<Name>} is a value, not a function: write * to multiply`
  : Name extends FunctionName
    ? State<Inside, undefined, Open<Name, [], Stack>, Used>
    : Name extends "log"
      ? "log could have any base: write ln or log10"
      : `Unknown function ${Quoted<Name>}`;

type ReadName<Name extends string, Rest extends string, Stack, Used, Scope> =
  Trimmed<Rest> extends `(${infer Inside}`
    ? ReadCall<Name, Inside, Stack, Used, Scope>
    : Name extends keyof Scope
      ? State<Rest, Scope[Name], Stack, Used | Name>
      : Name extends "pi"
        ? State<Rest, Computed<"1">, Stack, Used>
        : `Undeclared name ${Quoted<Name>}: give it a unit or a value`;

type ReadOperand<Text extends string, Stack, Used, Scope> =
  NextToken<Text> extends [infer Token extends string, infer Rest extends string]
    ? Token extends "" | Punctuation
      ? Token extends "("
        ? State<Rest, undefined, Open<"", [], Stack>, Used>
        : Token extends "-"
          ? State<Rest, undefined, Waiting<"negate", Value, Stack>, Used>
          : Token extends "+"
            ? State<Rest, undefined, Stack, Used>
            : Expected<"a number, a name or '('", Text>
      : Token extends `${Digit}${string}`
        ? State<Rest, Value<"1", "none", Token>, Stack, Used>
        : ReadName<Token, Rest, Stack, Used, Scope>
    : never;

/** For each token that may follow an operand, the waiting operators that must be applied before it. */
interface AppliedBefore {
  "^": never;
  "*": "*" | "/" | "^" | "negate";
  "/": this["*"];
  "+": Binary | "negate";
  "-": this["+"];
  ",": this["+"];
  ")": this["+"];
  "": this["+"];
}

/** Acts on a token once no operator is left to apply before it. */
type Shift<Token, Rest extends string, Current extends Value, Stack, Used> = Token extends Binary
  ? State<Rest, undefined, Waiting<Token, Current, Stack>, Used>
  : Stack extends Open<infer F, infer Arguments, infer Below>
    ? Token extends ")"
      ? Closed<Rest, F extends "" ? Current : Called<F, [...Arguments, Current]>, Below, Used>
      : [Token, F] extends [",", FunctionName]
        ? State<Rest, undefined, Open<F, [...Arguments, Current], Below>, Used>
        : Expected<"')'", `${Token & string}${Rest}`>
    : Token extends ""
      ? Parsed<Current["dimension"], Used>
      : Expected<"an operator", `${Token & string}${Rest}`>;

type Closed<Rest extends string, Result, Stack, Used> = Result extends string
  ? Result
  : State<Rest, Result, Stack, Used>;

type Reduce<Token extends keyof AppliedBefore, Rest extends string, Current, Stack, Used> = Current extends Value
  ? Stack extends Waiting<infer Operator extends AppliedBefore[Token], infer Left, infer Below>
    ? Reduce<Token, Rest, Operated<Operator, Left, Current>, Below, Used>
    : Shift<Token, Rest, Current, Stack, Used>
  : Current;

type ReadOperator<Text extends string, Current, Stack, Used> =
  NextToken<Text> extends [infer Token extends keyof AppliedBefore, infer Rest extends string]
    ? Reduce<Token, Rest, Current, Stack, Used>
    : Expected<"an operator", Text>;

type Step<S, Scope> = S extends AnyState
  ? S["current"] extends undefined
    ? ReadOperand<S["text"], S["stack"], S["used"], Scope>
    : ReadOperator<S["text"], S["current"], S["stack"], S["used"]>
  : S;

// Several steps to a turn, since tsc stops a loop after a thousand turns.
type Run<S, Scope> = S extends AnyState ? Run<Step<Step<Step<Step<S, Scope>, Scope>, Scope>, Scope>, Scope> : S;

/** `Parsed`, or a sentence that says what is wrong. `Scope` has the `Value` of each declared name. */
export type Parse<Text extends string, Scope> = Run<State<Text, undefined, Bottom, never>, Scope>;
