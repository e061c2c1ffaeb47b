/** Turns slices of bytes into text. */
import type { Reporter } from "../report.js";
import { encodingOf } from "./file-kind.js";

export interface Decoded {
  readonly text: string;
  /** What is wrong with the bytes that follow `text`. */
  readonly problem?: string;
}

type Decode = (bytes: Uint8Array, isLast: boolean) => Decoded;

const REPLACEMENT = "\ufffd";

function invalid(encoding: string): string {
  return `it has bytes that are not ${encoding.toUpperCase()}, as the text above them is. Mend the line, or name the file's encoding with the option encoding`;
}

/** How many of the bytes there are before a UTF-8 sequence that is cut short. */
function wholeLength(bytes: Uint8Array): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** Where in `text` the first replacement character is that `bytes` do not spell out themselves, or -1. */
function firstInvalid(text: string, bytes: Uint8Array): number {
  let from = 0;
  let offset = 0;
  for (let at = text.indexOf(REPLACEMENT); at !== -1; at = text.indexOf(REPLACEMENT, at + 1)) {
    offset += new TextEncoder().encode(text.slice(from, at)).length;
    from = at;
    if (bytes[offset] !== 0xef || bytes[offset + 1] !== 0xbf || bytes[offset + 2] !== 0xbd) return at;
  }
  return -1;
}

/** Any encoding but UTF-8. The strict decoder says whether the bytes are valid, and the lenient one says where not. */
function decoderOf(encoding: string): Decode {
  const strict = new TextDecoder(encoding, { fatal: true });
  const lenient = new TextDecoder(encoding);
  return (bytes, isLast) => {
    // Always as a stream: otherwise some releases of Node read Windows-1252 as Latin-1, and lose "€" and "‰".
    const text = lenient.decode(bytes, { stream: true });
    try {
      strict.decode(bytes, { stream: true });
      if (isLast) strict.decode();
      return { text };
    } catch {
      return { text: text.split(REPLACEMENT, 1).join(""), problem: invalid(encoding) };
    }
  };
}

export class Decoder {
  #decode: Decode | undefined;
  /** True while nothing has declared an encoding, and every byte has been ASCII. */
  #isOpen = false;
  #cut = new Uint8Array(0);
  readonly #utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

  constructor(
    private readonly asked: string | undefined,
    private readonly reporter: Reporter,
  ) {}

  push(bytes: Uint8Array): Decoded {
    if (!this.#decode) {
      const encoding = encodingOf(bytes, this.asked);
      this.#isOpen = encoding === undefined;
      this.#decode = (encoding ?? "utf-8") === "utf-8" ? this.#decodeUtf8 : decoderOf(encoding as string);
    }
    return this.#decode(bytes, false);
  }

  end(): Decoded {
    return this.#decode?.(new Uint8Array(0), true) ?? { text: "" };
  }

  // Not as a stream, which in Node is several times slower. So a sequence that a slice cuts is carried over here.
  #decodeUtf8(slice: Uint8Array, isLast: boolean): Decoded {
    let bytes = slice;
    if (this.#cut.length > 0) {
      bytes = new Uint8Array(this.#cut.length + slice.length);
      bytes.set(this.#cut);
      bytes.set(slice, this.#cut.length);
    }
    const length = isLast ? bytes.length : wholeLength(bytes);
    this.#cut = bytes.slice(length);
    const text = this.#utf8.decode(bytes.subarray(0, length));
    const at = firstInvalid(text, bytes);
    if (at === -1) {
      if (text.length < length) this.#isOpen = false;
      return { text };
    }
    if (!this.#isOpen || bytes.subarray(0, at).some((byte) => byte >= 0x80)) {
      return { text: text.slice(0, at), problem: invalid("utf-8") };
    }
    this.reporter.warn(
      "The file is not UTF-8, so it was read as Windows-1252. If it is in another code page, name it with the option encoding",
    );
    this.#decode = decoderOf("windows-1252");
    return this.#decode(bytes, isLast);
  }
}
