/** What the command says on standard error. */

/** The command line itself is wrong, whatever the quantities in it. */
export class UsageError extends Error {}

/** Cuts text from outside to a length that suits a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

/** The text with every character escaped that a terminal would act on or hide. */
export function escaped(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (character) =>
    character.replace(/./gs, (half) => `\\u${half.charCodeAt(0).toString(16).padStart(4, "0")}`),
  );
}

export function errorLine(error: unknown, place = ""): string {
  const message = error instanceof Error ? error.message : String(error);
  const advice = error instanceof UsageError ? '. See "measurand --help"' : "";
  return `measurand: ${place}${escaped(message)}${advice}\n`;
}
