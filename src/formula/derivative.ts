/** Symbolic differentiation. Names stand for values in coherent SI units, so no rule needs a conversion factor. */
import {
  add,
  divide,
  type Factor,
  isZero,
  monomialOf,
  multiply,
  negate,
  numberOf,
  productOf,
  requireModest,
  square,
  subtract,
  termsOf,
} from "./algebra.js";
import {
  countParts,
  type Expression,
  fractionOf,
  literal,
  type Operation,
  operandsOf,
  operation,
} from "./expression.js";

/** What divides the argument's derivative, for the functions whose own derivative is a reciprocal. */
function divisorOf(whole: Operation): Expression | undefined {
  const { operator, operands } = whole;
  const [x] = operandsOf(operands);
  const one = literal(1);
  switch (operator) {
    case "sqrt":
      return multiply(literal(2), whole);
    case "cbrt":
      return multiply(literal(3), square(whole));
    case "ln":
      return x;
    case "log10":
    case "log2":
      return multiply(x, operation("ln", literal(operator === "log2" ? 2 : 10)));
    case "tan":
      return square(operation("cos", x));
    case "tanh":
      return square(operation("cosh", x));
    case "asin":
      return operation("sqrt", subtract(one, square(x)));
    case "acos":
      return negate(operation("sqrt", subtract(one, square(x))));
    case "atan":
      return add(one, square(x));
    case "asinh":
      return operation("sqrt", add(square(x), one));
    case "acosh":
      return operation("sqrt", subtract(square(x), one));
    case "atanh":
      return subtract(one, square(x));
    default:
      return undefined;
  }
}

function ifLess(a: Expression, b: Expression, then: Expression, otherwise: Expression): Expression {
  if (isZero(then) && isZero(otherwise)) return then;
  const choice = operation("ifLess", a, b, then, otherwise);
  requireModest(choice.size);
  return choice;
}

/** The sum of terms that are made one by one, so that one too large is refused before the rest are made. */
function sumOver<T>(items: readonly T[], termFor: (item: T, index: number) => Expression): Expression {
  const terms: Expression[] = [];
  let parts = 0;
  for (const [index, item] of items.entries()) {
    const term = termFor(item, index);
    if (isZero(term)) continue;
    parts += countParts(term);
    requireModest(parts);
    terms.push(term);
  }
  return add(...terms);
}

function ofProduct(product: Expression, name: string): Expression {
  const { coefficient, factors } = monomialOf([[product, [1, 1]]]);
  const powers = [...factors.values()];
  return sumOver(powers, ([base, [n, d]], index) => {
    const inner = differentiate(base, name);
    if (isZero(inner)) return inner;
    const lowered = powers.map((power, at): Factor => (at === index ? [base, [n - d, d]] : power));
    return productOf([[numberOf(coefficient), [1, 1]], [numberOf([n, d]), [1, 1]], ...lowered, [inner, [1, 1]]]);
  });
}

/** The chain rule. `slopes` holds the derivative of each operand. */
function ofCall(whole: Operation, slopes: readonly Expression[]): Expression {
  const { operator, operands } = whole;
  const [x, y, z] = operandsOf(operands);
  const [dx, dy, dz, dw] = operandsOf(slopes);
  switch (operator) {
    case "^":
      return add(multiply(y, operation("^", x, subtract(y, literal(1))), dx), multiply(whole, operation("ln", x), dy));
    case "abs":
      return multiply(operation("sign", x), dx);
    case "exp":
      return multiply(dx, whole);
    case "sin":
      return multiply(dx, operation("cos", x));
    case "cos":
      return negate(multiply(dx, operation("sin", x)));
    case "sinh":
      return multiply(dx, operation("cosh", x));
    case "cosh":
      return multiply(dx, operation("sinh", x));
    case "atan2":
      return divide(subtract(multiply(y, dx), multiply(x, dy)), add(square(x), square(y)));
    case "hypot":
      return divide(
        sumOver(operands, (side, index) => multiply(side, slopes[index] as Expression)),
        whole,
      );
    case "min":
    case "max":
      // Where arguments tie, the first of them counts.
      return slopes.reduce((known, slope, index) => {
        const best = index > 1 ? operation(operator, ...operands.slice(0, index)) : x;
        const next = operands[index] as Expression;
        return operator === "min" ? ifLess(next, best, slope, known) : ifLess(best, next, slope, known);
      });
    case "clamp":
      return ifLess(x, y, dy, ifLess(z, x, dz, dx));
    case "ifLess":
      return ifLess(x, y, dz, dw);
    case "round":
    case "floor":
    case "ceil":
    case "trunc":
      // Flat between the jumps, but for the count of steps times the step's own slope.
      return operands.length > 1 ? divide(multiply(whole, dy), y) : literal(0);
    case "sign":
      return literal(0);
    case "dropRadians":
    case "addRadians":
      return dx;
    default:
      return divide(dx, divisorOf(whole) as Expression);
  }
}

export function differentiate(expression: Expression, name: string): Expression {
  if (expression.type !== "operation") return literal(expression.type === "name" && expression.name === name ? 1 : 0);
  const { operator, operands } = expression;
  if (operator === "+" || operator === "-" || operator === "negate") {
    return sumOver(termsOf(expression), ([term, sign]) => {
      const slope = differentiate(term, name);
      return sign < 0 && !isZero(slope) ? operation("negate", slope) : slope;
    });
  }
  const isFixedPower = operator === "^" && fractionOf(operandsOf(operands)[1]);
  if (operator === "*" || operator === "/" || isFixedPower) return ofProduct(expression, name);
  const slopes = operands.map((each) => differentiate(each, name));
  return slopes.every(isZero) ? literal(0) : ofCall(expression, slopes);
}
