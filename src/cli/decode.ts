const CONTROL_CHARACTER = /(?![\t\n\f])\p{Cc}/u;
/** DOS tools end a file with this character. */
const END_OF_FILE = "\x1a";

function guessEncoding(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, UTF-16 shows by the zero byte in each ASCII character.
  const firstZero = bytes.indexOf(0);
  if (firstZero < 0) return "utf-8";
  return firstZero % 2 === 1 ? "utf-16le" : "utf-16be";
}

function decodeBytes(bytes: Uint8Array): string | null {
  const encoding = guessEncoding(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (encoding !== "utf-8") return null;
    // Unless it streams, Node 20 decodes this as Latin-1 and loses the dashes and quotes.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, with "\n" line ends; null if not text. */
export function decodeText(bytes: Uint8Array): string | null {
  const decoded = decodeBytes(bytes)?.replace(/\r\n?|[\x85\u2028\u2029]/g, "\n");
  if (decoded === undefined) return null;
  const text = decoded.endsWith(END_OF_FILE) ? decoded.slice(0, -1) : decoded;
  return CONTROL_CHARACTER.test(text) ? null : text;
}
