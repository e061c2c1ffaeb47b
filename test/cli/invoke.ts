/** Runs the command in this process. */
import { run } from "../../src/cli/run.js";

export interface Outcome {
  status: number;
  stdout: string;
  stderr: string;
}

/** With no `input`, standard input is a keyboard. */
export async function invoke(args: string[], input?: string | Iterable<Uint8Array>): Promise<Outcome> {
  const outcome = { stdout: "", stderr: "" };
  const append = (stream: keyof typeof outcome) => async (text: string) => {
    outcome[stream] += text;
    return true;
  };
  const status = await run(args, {
    isInteractive: () => input === undefined,
    isScreen: () => false,
    async *input() {
      yield* typeof input === "string" ? [Buffer.from(input)] : (input ?? []);
    },
    print: append("stdout"),
    printError: append("stderr"),
  });
  return { status, ...outcome };
}

export function prints(text: string): Outcome {
  return { status: 0, stdout: `${text}\n`, stderr: "" };
}
