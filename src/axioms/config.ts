/** Settings that hold for the length of a call. */
type Topic = "bounds" | "guards";

const settings: Record<Topic, "throw" | "warn" | "off"> = { bounds: "throw", guards: "throw" };

/** Whether a violation would be reported, and so is worth looking for. */
export function isChecking(topic: Topic): boolean {
  return settings[topic] !== "off";
}

/** Throws the error, warns of it or does nothing, as the settings in force say. */
export function report(topic: Topic, error: Error): void {
  if (settings[topic] === "throw") throw error;
  if (settings[topic] === "warn") console.warn(`${error.name}: ${error.message}`);
}
