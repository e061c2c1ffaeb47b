import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { checkOptions } from "../../../src/core/index.js";
import { LAYOUT_CHECKS } from "../../../src/data/text/index.js";
import { hasShared } from "../../support/shared.js";
import { failure, read } from "./read.js";

/** The header and the rows, with "¦" between cells and " / " between rows. */
function table(...input: Parameters<typeof read>): string {
  const { names, rows } = read(...input);
  return [names, ...rows].map((row) => row.map((cell) => cell.trim()).join("¦")).join(" / ");
}

describe("the delimiter", () => {
  test.each([
    ["a,b\n1,2", "a¦b / 1¦2"],
    ["a|b\n1|2", "a¦b / 1¦2"],
    ["a;b\n1,5;2,5", "a¦b / 1,5¦2,5"],
    ["a\tb\n1,5\t2,5", "a¦b / 1,5¦2,5"],
    ["t, s;v, V\n1;2,5\n2;3,5", "t, s¦v, V / 1¦2,5 / 2¦3,5"],
    ["Run 4, June\nOslo, Norway\nt;v\n1;2,5\n2;3,5", "t¦v / 1¦2,5 / 2¦3,5"],
    ["name,tags\nx,a;b\ny,c;d", "name¦tags / x¦a;b / y¦c;d"],
    ["sep=;\na,b;c\n1,2;3", "a,b¦c / 1,2¦3"],
    ['"a";"b"\n"1,5";"2,5"', "a¦b / 1,5¦2,5"],
    ['a, "b, c"\n1, "2,000"', "a¦b, c / 1¦2,000"],
    ["date time,temp\n2020-01-01 10:00,5", "date time¦temp / 2020-01-01 10:00¦5"],
    ["a,b,\n1,2,\n3,4", "a¦b / 1¦2 / 3¦4"],
    ["a,b\n1,2,,\n3,4,", "a¦b / 1¦2 / 3¦4"],
    [",a,a,\n0,1,2,3", "¦a¦a¦ / 0¦1¦2¦3"],
    ["a,b", "a¦b"],
    ["  t   x\n  1 2.5\n 10\t3.5 ", "t¦x / 1¦2.5 / 10¦3.5"],
    ["t\xa0 x\n1\xa0 2\xa0500", "t¦x / 1¦2\xa0500"],
    ["t x\n1,5 2,5", "t¦x / 1,5¦2,5"],
    ["name x\nbob 2,5\nann 3,5", "name¦x / bob¦2,5 / ann¦3,5"],
    ["a\t\tb\n1\t2\n3\t4", "a¦b / 1¦2 / 3¦4"],
    ['site x\n"New ""York""" 1\n"" 2', 'site¦x / New "York"¦1 / ¦2'],
    ["speed (m/s)  t [s]\n1 2", "speed (m/s)¦t [s] / 1¦2"],
    ["T (deg C) t [s]\n1 2", "T (deg C)¦t [s] / 1¦2"],
    ["wind speed  air temp\n1  2", "wind speed¦air temp / 1¦2"],
    ["value unit\n12.5 lbs\n3 oz", "value¦unit / 12.5¦lbs / 3¦oz"],
    ["id name\n1 bob\n2 ann", "id¦name / 1¦bob / 2¦ann"],
    ["x (smoot)\n1\n2 smoot", "x (smoot) / 1 / 2 smoot"],
    ["x (m)\n1 000\n2 500", "x (m) / 1 000 / 2 500"],
    ["x [in]\n1 1/2\n2 1/4", "x [in] / 1 1/2 / 2 1/4"],
    ["x  (m)\n1  2", "x¦(m) / 1¦2"],
    ["weight\n1\n2", "weight / 1 / 2"],
    ["weight (kg)\n1,5\n2,5", "weight (kg) / 1,5 / 2,5"],
    ["weight\n1\n2\n3,5", "weight / 1 / 2 / 3,5"],
    ["weight\n1,234.5 lbs\n2,5 kg", "weight / 1,234.5 lbs / 2,5 kg"],
    ["net weight\n12.5 lbs\n3 oz", "net weight / 12.5 lbs / 3 oz"],
    ["net weight\n12.5\n3", "net weight / 12.5 / 3"],
    ["height\n5 ft 3 in\n6 ft", "height / 5 ft 3 in / 6 ft"],
    ["full name\nAda Byron\nMax Born", "full name / Ada Byron / Max Born"],
    ["note\nhello\nwell, then\nbye\nnow", "note / hello / well, then / bye / now"],
  ])("%j", (text, expected) => expect(table(text)).toBe(expected));

  test("is given with each batch", () => {
    expect(["a;b\n1;2", "a b\n1 2", "a\n1"].map((text) => read(text).delimiter)).toEqual([";", " ", ""]);
  });

  test("may be named", () => {
    expect(table("a:b\n1:2", { delimiter: ":" })).toBe("a¦b / 1¦2");
    expect(table("mass, kg\n1,5", { delimiter: "" })).toBe("mass, kg / 1,5");
    expect(table("id grade\n1 A", { delimiter: " " })).toBe("id¦grade / 1¦A");
  });

  test("a choice between one column and two names the option", () => {
    expect(read("id grade\n1 A").report.warnings).toEqual([expect.stringContaining("the option delimiter")]);
  });
});

describe("the header", () => {
  test.each([
    ["Report\n\na,b\n1,2", 3, "a¦b / 1¦2"],
    ["Report,,\n,,\na,b,c\n1,2,3", 3, "a¦b¦c / 1¦2¦3"],
    ["Report\n2020-01-01\nname,city\nbob,Oslo", 3, "name¦city / bob¦Oslo"],
    ["Station:,Oslo,\na,b,c\n1,2,3", 2, "a¦b¦c / 1¦2¦3"],
    ["Weather, Oslo, June, 2020\na,b\n1,2", 2, "a¦b / 1¦2"],
    ["Weather, June\nsite,temp\nnorth,2", 2, "site¦temp / north¦2"],
    ["Logger,HOBO\nSerial,1234\n\ntime,temp\n1,2", 4, "time¦temp / 1¦2"],
    ['7,"OSLO",59.9\na,b,c,d\n1,2,3,4', 2, "a¦b¦c¦d / 1¦2¦3¦4"],
    ['"Best" run\na,b\n1,2', 2, "a¦b / 1¦2"],
    ["Readings of 5 June 2020\nat the north gate\nx y\n1 2", 3, "x¦y / 1¦2"],
    ["Saved 2020-06-01\nsite rain\nnorth 2", 2, "site¦rain / north¦2"],
    ["Weather data\nday rain\n1 2", 2, "day¦rain / 1¦2"],
    ["Weights\n\nweight\n1\n2", 3, "weight / 1 / 2"],
    ["Weights\nweight (kg)\n1\n2", 2, "weight (kg) / 1 / 2"],
    ['# say, "hi\n# a,b\nx,y\n1,2', 3, "x¦y / 1¦2"],
    ["# made today\n# x y\n1 2", 2, "x¦y / 1¦2"],
    ["#name,mass\nbob,2", 1, "name¦mass / bob¦2"],
    ["#,mass\n1,2", 1, "#¦mass / 1¦2"],
    ["# of items,mass\n1,2", 1, "# of items¦mass / 1¦2"],
    ["country,2019,2020\nfr,1,2", 1, "country¦2019¦2020 / fr¦1¦2"],
    ["10m wind,2m temp\n1,2", 1, "10m wind¦2m temp / 1¦2"],
    ["site,temp\nnorth,error\nsouth,3", 1, "site¦temp / north¦error / south¦3"],
    ["name,w\nbob,3\n\ncid,unknown\ndan,5", 1, "name¦w / bob¦3 / cid¦unknown / dan¦5"],
  ])("%j", (text, headerLine, expected) => {
    expect(table(text)).toBe(expected);
    const above = Array.from({ length: headerLine - 1 }, (_, index) => index + 1);
    expect(read(text).skipped.filter((line) => line <= headerLine)).toEqual(above);
  });

  test.each([
    "1,2\n3,4",
    "1;2,5\n3;4,5",
    "1 2\n3 4",
    "1\n2",
    "Title\n1,2,3\n4,5,6",
    "2020-01-01,ok,1\n2020-01-02,ok,2",
  ])("%j has none", (text) => expect(failure(text).message).toMatch(/no header.*the option header/));

  test.each([
    ["a,b,c\n1,2\n3,4,5\n6,7,8", 2],
    ["a,b,c\n1\n3,4,5\n6,7,8", 2],
    ["a,b,c\nx\np,q,r\n6,7,8", 2],
    ["a,b,c\nx,y\n3,4,5", 2],
    ["a,b,c\n1,2\n3,4", 2],
    ["a,b\n1", 2],
    ["a,b\n1,2,3\n4,5,6", 2],
    ["a,b\n1,2\nx,y,z\n1,2,3\n4,5,6", 3],
    ["Title\na,b,c\n1,2\n3,4,5", 3],
    ["t;v\n1;2,5\n2,5\n3;4,5", 3],
    ["a b c\n1 2\n3 4 5", 2],
    ["a b c\n1\n3 ok NA", 2],
    ["a b c d\n1 2 east\n3 4 west 5", 2],
    ["a b c\n1\n3 4 5\n6 7 8", 2],
    ["a\tb\tc\n1\t2\n3\t4\t5", 2],
  ])("%j is ragged, and has no title", (text, line) => {
    expect(failure(text)).toMatchObject({ line, message: expect.stringContaining("but the header has") });
  });

  test("may be given by its line or its names", () => {
    expect(table("a,b\nc,d\n400,500\n1,2", { header: 3 })).toBe("400¦500 / 1¦2");
    expect(table("1,5;2\n3;4", { header: ["x", "y"] })).toBe("x¦y / 1,5¦2 / 3¦4");
    expect(table("1 2\n3 4", { header: ["x", "y"] })).toBe("x¦y / 1¦2 / 3¦4");
    expect(failure("a\n1\n", { header: 5 }).message).toContain("the file ends at line 2");
  });

  test("a title shaped like the table gives a warning", () => {
    const { warnings } = read("Logger,HOBO\nSerial,1234\ntime,temp\n1,2").report;
    expect(warnings).toEqual([expect.stringContaining("the option header")]);
    expect(read("Report\na,b\n1,2").report.warnings).toEqual([]);
  });
});

describe("the row of units", () => {
  test.each([
    ["t,v\ns,m/s\n1,2", ["s", "m/s"]],
    ["site,v,n\n,[m/s],(widgets)\nnorth,2,3", [undefined, "m/s", "widgets"]],
    ["time,T\nhh:mm,°C\n10:00,2", ["hh:mm", "°C"]],
    ["n,t\n-,s\n1,2", [undefined, "s"]],
    ["t,f\ns,1/s\n1,2", ["s", "1/s"]],
    ["T t\n(deg C) (s)\n1 2", ["deg C", "s"]],
    ["t x\nhh:mm (m)\n10:00 2", ["hh:mm", "m"]],
    ["t,v\n#s,m/s\n1,2", ["s", "m/s"]],
    ["#t v\n#s mm\n1 2", ["s", "mm"]],
    ["#t v\ns mm\n1 2", ["s", "mm"]],
    ["mass\nkg\n1", ["kg"]],
  ])("%j", (text, labels) => expect(read(text)).toMatchObject({ labels, headerLine: 1, lines: [3], skipped: [] }));

  test.each(["MM,MM\n1,2", "NA,N/A\n1,2", "foo,bar\n1,2", "A,M\nB,2", "M,M\n1,M", "m,s\nkg,g", "1 m,2 s\n3 m,4 s"])(
    "%j is data",
    (rows) => expect(read(`a,b\n${rows}`)).toMatchObject({ labels: [undefined, undefined], lines: [2, 3] }),
  );

  test("the option decides", () => {
    expect(read("a,b\nfoo,bar\n1,2", { unitsRow: true }).labels).toEqual(["foo", "bar"]);
    expect(read("a,b\nm,s\n1,2", { unitsRow: false }).lines).toEqual([2, 3]);
  });
});

test.each([
  { encoding: "klingon" },
  { delimiter: ",," },
  { delimiter: '"' },
  { header: 0 },
  { header: [] },
  { onRagged: "x" },
])("%j is refused", (options) => expect(() => checkOptions(options, LAYOUT_CHECKS)).toThrow(/^Cannot use the option/));

describe.skipIf(!hasShared)("real files", () => {
  const shared = (name: string) =>
    read(readFileSync(new URL(`../../../../shared/data/tables/${name}`, import.meta.url)));

  test("a buoy's names and units start with #", () => {
    const { names, labels, rows, skipped } = shared("ndbc-buoy-44013.txt");
    expect(names.slice(0, 7)).toEqual(["YY", "MM", "DD", "hh", "mm", "WDIR", "WSPD"]);
    expect(labels.slice(0, 7)).toEqual(["yr", "mo", "dy", "hr", "mn", "degT", "m/s"]);
    expect([names.length, rows.length, skipped]).toEqual([19, 300, []]);
  });

  test("a TMY3 file has its station above the header", () => {
    const { names, rows, skipped } = shared("tmy3-greensboro.csv");
    expect([names[0], names.length, rows.length, skipped]).toEqual(["Date (MM/DD/YYYY)", 71, 168, [1]]);
  });
});
