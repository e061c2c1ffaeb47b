import { describe, expect, test } from "vitest";
import { Reporter } from "../../../src/data/report.js";
import { textBatches } from "../../../src/data/text/index.js";
import { failure, read, readChunks } from "./read.js";

describe("lines that give no row", () => {
  test("are reported, but for the final newline", () => {
    const { lines, skipped, report } = read("a,b\n1,2\n\n,\n  \n# it's, \"late\na,b\n#off\n3,4\n");
    expect([lines, skipped, report.rowsIn]).toEqual([[2, 9], [3, 4, 5, 6, 7, 8], 2]);
  });

  test("a joined log repeats its title, header and units", () => {
    const log = '\ufeffLog\n"t","v"\ns,m\n1,2\n';
    expect(read(log + log)).toMatchObject({ labels: ["s", "m"], lines: [4, 8], skipped: [1, 5, 6, 7] });
    expect(read("#t v\n#s m\n1 2\n".repeat(2))).toMatchObject({ lines: [3, 6], skipped: [4, 5] });
  });

  test("a joined log may not change its units", () => {
    expect(failure("#t v\n#s m\n1 2\n#t v\n#s ft\n1 2")).toMatchObject({ line: 5 });
  });

  test.each([
    ["a,b\n-,-\n1,2\n-,-", [3, 4], [2]],
    ["a,b,c\n,-,\n1,2,3", [3], [2]],
    ["a    b\n---- ----\n1    2\n=========\n-3   4", [3, 5], [2, 4]],
    ["a b\nm s\n- -\n1 2", [4], [3]],
    ["a    b\n---- ----\nm    s\n1    2", [4], [2]],
    ["| a | b |\n|---|--:|\n| 1 | 2 |", [3], [2]],
    ["+---+---+\n| a | b |\n+---+---+\n| 1 | 2 |\n+---+---+", [4], [1, 3, 5]],
    ["a,b\n----,----\nnorth,error\nsouth,3", [3, 4], [2]],
    ["a\n-\n1", [2, 3], []],
  ])("a rule is no row, though dashes may be missing values: %j", (text, lines, skipped) => {
    expect(read(text)).toMatchObject({ lines, skipped, report: { warnings: [] } });
  });

  test("dashes below the header are data if there is said to be no row of units", () => {
    expect(read("a,b\n-,-\n1,2", { unitsRow: false }).lines).toEqual([2, 3]);
  });

  test.each(["day,x\n2024-01-01,2\nTOTAL,2", "name n x\nbob 1 2\nTotal: 2"])("%j ends with its totals", (text) => {
    expect(read(text)).toMatchObject({ lines: [2], skipped: [3] });
  });

  test.each(["Total,,2", '"Total",,2', ",Total,2"])("among names, %j is data until the option says not", (row) => {
    const text = `firm,site,x\nShell,north,2\n${row}`;
    const warnings = [expect.stringMatching(/^Line 3 .*"Total" as the option comment/)];
    expect(read(text)).toMatchObject({ lines: [2, 3], report: { warnings } });
    expect(read(text, { comment: "Total" })).toMatchObject({ lines: [2], skipped: [3] });
  });

  test("a cell may start with #", () => {
    expect(read('id,x\n#1,2\n"# 2",3\n#ff0000,4').lines).toEqual([2, 3, 4]);
    expect(read("x,y\n1,2\n#N/A,3\n#DIV/0!,\n#4,5")).toMatchObject({ lines: [2, 3, 4], skipped: [5] });
  });

  test("the option comment names the mark, or none", () => {
    expect(read("% made today\na,b\n%1,2\n3,4", { comment: "%" })).toMatchObject({ lines: [4], skipped: [1, 3] });
    expect(read("a,b\n# 1,2\n3,4", { comment: "" }).lines).toEqual([2, 3]);
  });
});

describe("ragged rows", () => {
  test("are refused where they go wrong", () => {
    expect(failure("a,b,c\n1,2,3\n4")).toMatchObject({ line: 3, column: "b" });
    expect(failure("a,b\n1,2\n3,4,5")).toMatchObject({ line: 3, column: "b", message: expect.stringContaining('"5"') });
  });

  test("may be dropped or padded", () => {
    const dropped = read("a,b\n1,2\n3\n4,5,6\n7,8", { onRagged: "drop" });
    expect(dropped).toMatchObject({ lines: [2, 5], report: { rowsIn: 4, counts: { ragged: 2 } } });
    const padded = read("a,b\n1,2\n3", { onRagged: "pad" });
    expect([padded.rows[1], padded.report.counts.ragged]).toEqual([["3", ""], 1]);
    expect(failure("a,b\n1,2\n3,4,5", { onRagged: "pad" }).line).toBe(3);
  });
});

describe("quotes", () => {
  test("hold delimiters, quotes and lines", () => {
    const { rows, lines } = read('a,"b\nc"\n"x,""y""\r\n\n# z" ,1\n5" pipe,2');
    expect(rows.flat()).toEqual(['x,"y"\n\n# z', "1", '5" pipe', "2"]);
    expect(lines).toEqual([3, 6]);
  });

  test.each([
    ['a,b\n1,2\n3,"4\n5,6\n', 3, "b"],
    ['a,b\n1,"2\n3,"4"\n', 2, "b"],
    ['a,b\n"1"x,2\n', 2, "a"],
    ['a,b\n"1\n2","3\n', 3, "b"],
    ['a,"b\n1,2\n', 1, "2"],
    ['a b\n1 2\n3 "4\n', 3, "b"],
  ])("%j is refused where the quote opens", (text, line, column) => {
    expect(failure(text)).toMatchObject({ line, column, message: expect.stringContaining("the quote") });
  });
});

describe("batches", () => {
  test("a header alone gives an empty one", () => expect(read("a,b\n").sizes).toEqual([0]));

  test("the first has a thousand rows, however long", () => {
    const { sizes, report } = read(`a,b\n${`${"x".repeat(1200)},1\n`.repeat(1100)}`);
    expect(sizes[0]).toBeGreaterThanOrEqual(1000);
    expect([sizes.length > 1, report.rowsIn]).toEqual([true, 1100]);
  });

  test("are read as they are asked for", () => {
    const reporter = new Reporter();
    const [first] = textBatches(`a,b\n${"1,2\n".repeat(100_000)}"`, {}, reporter);
    expect(reporter.rowsIn).toBe(first.size);
  });
});

describe("limits", () => {
  function* endless(start: string, piece: string) {
    yield `a,b\n${"1,2\n".repeat(1300)}${start}`;
    for (;;) yield piece;
  }

  test("a cell has up to 1,000,000 characters", () => {
    expect(read(`a,b\n1,"${"x".repeat(1_000_000)}"`).rows[0][1]).toHaveLength(1_000_000);
    expect(failure(`a,b\n1,${"x".repeat(1_000_001)}`)).toMatchObject({ line: 2, column: "b" });
  });

  test.each([
    ['3,"', "5,6\n", "not closed within 1,000,000"],
    ["3,", "xxxx", "a cell may have at most 1,000,000"],
  ])("an endless cell after %j is refused", async (start, piece, problem) => {
    const error = { line: 1302, column: "b", message: expect.stringContaining(problem) };
    await expect(readChunks(endless(start, piece.repeat(10_000)))).rejects.toMatchObject(error);
  });

  test("an endless row is refused", async () => {
    await expect(readChunks(endless("", `${"x".repeat(99_999)},`))).rejects.toThrow(/line 1302.*16,000,000/);
  });

  test("a file has up to 20,000 columns", () => {
    expect(failure(`${"a,".repeat(20_000)}a\n`)).toMatchObject({ line: 1, column: "20001" });
  });

  test("up to 1,000 lines come before the header", () => {
    expect(read(`${"# note\n".repeat(1000)}a,b\n1,2`).headerLine).toBe(1001);
    expect(failure(`${"# note\n".repeat(1500)}a,b\n1,2`).message).toContain("at most 1,000 lines");
  });
});
