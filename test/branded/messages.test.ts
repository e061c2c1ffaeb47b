import { beforeAll, describe, expect, test } from "vitest";
import { compileEach, VERSIONS } from "../support/compilers.js";
import { MISTAKES, PRELUDE, SOUND } from "./programs.js";

describe.each(VERSIONS)("TypeScript %s", (version) => {
  let errors: string[][];
  beforeAll(async () => {
    errors = await compileEach(version, PRELUDE, [...SOUND, ...MISTAKES.map(([program]) => program)]);
  });

  test("sound programs compile without casts", () => {
    expect(SOUND.flatMap((program, i) => errors[i].map((error) => `${program} ${error}`))).toEqual([]);
  });

  test("each mistake is an error whose first line is short and says what is wrong", () => {
    const unclear = MISTAKES.flatMap(([program, words], i) => {
      const [message] = errors[SOUND.length + i];
      const isClear = message && message.length <= 200 && words.every((word) => message.includes(word));
      return isClear ? [] : [`${program} ${message}`];
    });
    expect(unclear).toEqual([]);
  });
});
