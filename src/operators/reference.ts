/**
 * Lets a compound assignment name its target twice and evaluate it once: `a[i++] += x` is rewritten as
 * `hold(a, i++)[heldKey()] = add(heldObject()[heldKey()], x)`. None of the user's code runs between `hold` and the
 * last read, so one slot serves recursive and asynchronous code too.
 */
let object: unknown;
let key: unknown;

/** Keeps a target's object and key, and returns the object. */
export function hold(targetObject: unknown, targetKey?: unknown): unknown {
  object = targetObject;
  key = targetKey;
  return targetObject;
}

/** The object that was last held, which is then let go. */
export function heldObject(): unknown {
  const held = object;
  object = undefined;
  return held;
}

/** The key that was last held. */
export function heldKey(): unknown {
  return key;
}
