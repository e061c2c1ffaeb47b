import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { failure, read } from "./read.js";

const TEXT = "T (°C),d (µm)\n1,2\n";
const latin1 = (text: string) => Buffer.from(text, "latin1");
const utf16 = (text: string) => Buffer.from(text, "utf16le");

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
  ["UTF-8 with two marks", Buffer.from(`\ufeff\ufeff${TEXT}`)],
  ["a string with a mark", `\ufeff${TEXT}`],
  ["UTF-16LE", utf16(TEXT)],
  ["UTF-16LE with a mark", utf16(`\ufeff${TEXT}`)],
  ["UTF-16BE", utf16(TEXT).swap16()],
  ["UTF-16BE with a mark", utf16(`\ufeff${TEXT}`).swap16()],
  ["CRLF", TEXT.replaceAll("\n", "\r\n")],
  ["CR", TEXT.replaceAll("\n", "\r")],
  ["mixed line ends", TEXT.replace("\n", "\r")],
  ["Ctrl-Z", `${TEXT}\x1a`],
  ["Ctrl-Z on the last line", `${TEXT.trim()}\x1a`],
])("%s reads as the clean file does", (_, input) => {
  const expected = { names: ["T (°C)", "d (µm)"], rows: [["1", "2"]], skipped: [], report: { warnings: [] } };
  expect(read(input)).toMatchObject(expected);
});

test("bytes that are not UTF-8 are Windows-1252, with a warning", () => {
  const { names, report } = read(latin1("\xb0C,\x80,\x89\n1,2,3"));
  expect(names).toEqual(["°C", "€", "‰"]);
  expect(report.warnings).toEqual([expect.stringMatching(/Windows-1252.*the option encoding/)]);
});

test("even if the first of them is the file's last byte", () => {
  expect(read(latin1(`a,b\n${"1,x\n".repeat(10_000)}2,caf\xe9`)).rows.at(-1)).toEqual(["2", "café"]);
});

test("an encoding may be named", () => {
  expect(read(latin1("\xb3,b\n1,2"), { encoding: "windows-1250" }).names).toEqual(["ł", "b"]);
  expect(failure(latin1("a\n1\n\xb0"), { encoding: "utf-8" }).line).toBe(3);
});

test.each([0, 10_000])("UTF-8 that turns invalid after %i rows is refused at that line", (rows) => {
  const bytes = Buffer.concat([Buffer.from(`°,\ufffd\r\n${"1,2\r\n".repeat(rows)}`), latin1("3,\xb0\r\n")]);
  expect(failure(bytes)).toMatchObject({ line: rows + 2, message: expect.stringContaining("the option encoding") });
});

test.each([
  ["empty", ""],
  ["empty", Buffer.from("\ufeff\n \n")],
  ["only comments", "# nothing yet\n"],
  ["xlsx", latin1("PK\x03\x04\x14\0")],
  [".xls ", latin1("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1")],
  ["gzip", gzipSync(TEXT)],
  ["PDF", latin1("%PDF-1.7\n")],
  ["binary", latin1("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x01\0")],
  ["line 3: it has a NUL", "a,b\n1000,2000\n3000,4000\0"],
  ["UTF-32", latin1("\xff\xfe\0\0a\0\0\0")],
  ["UTF-32", latin1("\0\0\0a\0\0\0,\0\0\0b")],
  ["UTF-16LE", utf16("\ufeffa,b\n1,2").subarray(0, -1)],
  ["JSON", '[\n  {"a": 1}\n]'],
  ["JSON", '{"a": 1}\n{"a": 2}'],
  ["HTML", "<!DOCTYPE html>\n<html>"],
])("the error says %j", (problem, input) => expect(failure(input).message).toContain(problem));
