/** The rewrite: it replaces each operator that may meet a quantity, and keeps all other text and every line break. */
import { findOperations, type Operation } from "./operations.js";
import { type Dialect, kept, type Part, type Piece, written } from "./piece.js";
import { descendantsOf, Fault, type Program, parseProgram, type Range, rangeOf } from "./syntax.js";

/** How many operators may stand inside one another. Each becomes a call, and engines limit how deep calls nest. */
export const MAX_DEPTH = 500;

const TAKES_SEMICOLON =
  /^(ExpressionStatement|VariableDeclaration|(Return|Throw)Statement|Class\w*Property|ExportDefaultDeclaration|TSExportAssignment)$/;

/** Where a statement ends with no semicolon. After `a + b++` the next line may start with a bracket; after a call, not. */
function openEnds(program: Program): Set<number> {
  const nodes = descendantsOf(program);
  const ends = new Set(nodes.filter(({ type }) => TAKES_SEMICOLON.test(type)).map((node) => rangeOf(node).end));
  for (const node of nodes) if (node.type === "ForStatement" && node.init) ends.delete(rangeOf(node.init).end);
  return ends;
}

function unusedName(source: string): string {
  let name = "$qts";
  for (let suffix = 0; source.includes(name); suffix++) name = `$qts${suffix}`;
  return name;
}

/** The index of the first operation that starts at or after `offset`. */
function firstFrom(operations: readonly Operation[], offset: number): number {
  let [low, high] = [0, operations.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (rangeOf((operations[middle] as Operation).node).start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

function assemble(source: string, dialect: Dialect): Piece[] {
  const program = parseProgram(source);
  const operations = findOperations(program).sort((a, b) => {
    const [first, second] = [rangeOf(a.node), rangeOf(b.node)];
    return first.start - second.start || second.end - first.end;
  });
  const name = unusedName(source);
  const unclosed = openEnds(program);
  const pieces: Piece[] = [];

  function copy(start: number, end: number, isRepeat: boolean): void {
    if (start < end) pieces.push({ text: source.slice(start, end), start, end, origin: "copied", isRepeat });
  }

  function emit(parts: readonly Part[], depth: number, isRepeat: boolean): void {
    for (const part of parts) {
      if ("source" in part) emitRange(part.source, depth, isRepeat || part.isRepeat === true);
      else pieces.push({ ...part, isRepeat });
    }
  }

  function emitRange({ start, end }: Range, depth: number, isRepeat: boolean): void {
    let done = start;
    let index = firstFrom(operations, start);
    for (let operation = operations[index]; operation; operation = operations[index]) {
      const range = rangeOf(operation.node);
      if (range.start >= end) break;
      // Passed over: one that holds this range, and an assignment in a repeat, which would double the text at each level.
      if (range.end > end || (isRepeat && operation.form === "assignment")) {
        index++;
        continue;
      }
      if (depth === MAX_DEPTH) {
        throw new Fault(`More than ${MAX_DEPTH} operators deep: split the expression`, range.start);
      }
      copy(done, range.start, isRepeat);
      const isLast = unclosed.delete(range.end);
      // As in `return-x`.
      if (/[\w$]/.test(source.charAt(range.start - 1))) pieces.push(written(" ", range.start));
      emit(dialect.spell(operation, name, source), depth + 1, isRepeat);
      if (isLast) pieces.push(written(";", range.end));
      done = range.end;
      index = firstFrom(operations, done);
    }
    copy(done, end, isRepeat);
  }

  const [first] = program.body;
  if (first && operations.length > 0) {
    const declaration = dialect.declare(name, operations, first, source);
    emit([kept(0, declaration.start), declaration, kept(declaration.start, source.length)], 0, false);
  } else copy(0, source.length, false);
  return pieces;
}

/** The pieces of the rewritten text, or what is wrong with the file. */
export function rewrite(source: string, dialect: Dialect): Piece[] | Fault {
  try {
    return assemble(source, dialect);
  } catch (error) {
    if (error instanceof Fault) return error;
    if (error instanceof RangeError) return new Fault("Nested too deeply to parse: split the longest expression", 0);
    throw error;
  }
}
