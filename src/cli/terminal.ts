/** All that the command touches outside itself. */
export interface Terminal {
  /** Whether standard input is a keyboard. */
  isInteractive(): boolean;
  /** Whether standard output, or standard error, is a terminal. */
  isScreen(stream: "output" | "error"): boolean;
  input(): AsyncIterable<Uint8Array>;
  /** Settles once the text is on its way, so that a slow reader holds the command back. False if the reader has gone. */
  print(text: string): Promise<boolean>;
  printError(text: string): Promise<unknown>;
}

function write(stream: NodeJS.WriteStream, text: string): Promise<boolean> {
  return new Promise((resolve, reject) => {
    stream.write(text, (error?: NodeJS.ErrnoException | null) =>
      error && error.code !== "EPIPE" ? reject(error) : resolve(!error),
    );
  });
}

export function processTerminal(): Terminal {
  // A failed write reports to its callback. With no listener, Node would throw it as well.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  return {
    isInteractive: () => process.stdin.isTTY === true,
    isScreen: (stream) => (stream === "output" ? process.stdout : process.stderr).isTTY === true,
    input: () => process.stdin,
    print: (text) => write(process.stdout, text),
    printError: (text) => write(process.stderr, text).catch(() => false),
  };
}
