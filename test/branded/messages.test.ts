import { beforeAll, describe, expect, test } from "vitest";
import { compileEach, VERSIONS, type Version } from "../support/compilers.js";
import { MISTAKES, PRELUDE, SOUND } from "./programs.js";

const results = new Map<Version, string[][]>();

beforeAll(async () => {
  const programs = [...SOUND, ...MISTAKES.map(([program]) => program)];
  await Promise.all(
    VERSIONS.map(async (version) => results.set(version, await compileEach(version, PRELUDE, programs))),
  );
});

describe.each(VERSIONS)("TypeScript %s", (version) => {
  test("sound programs compile without casts", () => {
    expect(SOUND.flatMap((program, i) => results.get(version)[i].map((error) => `${program} ${error}`))).toEqual([]);
  });

  test("each mistake is an error whose first line is short and says what is wrong", () => {
    const unclear = MISTAKES.flatMap(([program, words], i) => {
      const [message] = results.get(version)[SOUND.length + i];
      const isClear = message && message.length <= 200 && words.every((word) => message.includes(word));
      return isClear ? [] : [`${program} ${message}`];
    });
    expect(unclear).toEqual([]);
  });
});
