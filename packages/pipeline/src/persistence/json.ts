// JSON as Spark's metadata needs it: doubles keep their decimal point, and longs all their digits.
import { formatDouble } from "@kindling/core/internal";

class Literal {
  constructor(readonly text: string) {}
}

/** Marks a number as a double, since Spark refuses `0` where it expects `0.0`. */
export function jsonDouble(value: number): unknown {
  return Number.isFinite(value) ? new Literal(formatDouble(value)) : String(value);
}

/** Reads the words that stand for NaN and the infinities. Anything else comes back as it is. */
export function numberFromJson(json: unknown): unknown {
  if (typeof json === "bigint") return Number(json);
  if (typeof json !== "string" || !/^(NaN|-?Inf(inity)?)$/.test(json)) return json;
  return Number(json.replace(/Inf$/, "Infinity"));
}

/** One line of JSON, which may hold bigints and {@link jsonDouble}s. */
export function toJson(value: unknown): string {
  if (value instanceof Literal) return value.text;
  if (typeof value === "bigint") return String(value);
  if (Array.isArray(value)) return `[${value.map(toJson).join(",")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value ?? null);
  const members = Object.entries(value).filter(([, member]) => member !== undefined);
  return `{${members.map(([key, member]) => `${JSON.stringify(key)}:${toJson(member)}`).join(",")}}`;
}

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*(?:"|$)|-?\d[\d.eE+-]*|NaN|-?Infinity|[[\]{}]/gs;
const MAX_NESTING = 200;
const LONG_MARK = "\u0000long:";
const WORD_MARK = "\u0000word:";

/** Whether a text surely has nothing to rewrite and too few brackets to nest too deep. */
const isOrdinary = (text: string): boolean =>
  !/NaN|Infinity|\d{16}/.test(text) && text.split(/[[{]/, MAX_NESTING).length < MAX_NESTING;

/** Replaces numbers and words. It stops early at brackets that nest too deep. */
function rewriteTokens(text: string, rewrite: (token: string) => string): string {
  let [result, copied, depth] = ["", 0, 0];
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    if (token === "]" || token === "}") depth--;
    else if (token === "[" || token === "{") depth++;
    else if (token[0] !== '"') {
      const replacement = rewrite(token);
      if (replacement !== token)
        [result, copied] = [result + text.slice(copied, index) + replacement, index + token.length];
    }
    if (depth > MAX_NESTING) throw new Error(`it nests past the limit of ${MAX_NESTING} levels`);
  }
  return result + text.slice(copied);
}

/**
 * Parses JSON, with integers past 2^53 as bigints.
 * @param readWord What Python's bare `NaN` and `Infinity` become. By default they are strings.
 */
export function fromJson(text: string, readWord: (word: string) => unknown = String): unknown {
  if (isOrdinary(text)) return JSON.parse(text);
  const marked = rewriteTokens(text, (token) => {
    if (/^-?[NI]/.test(token)) return JSON.stringify(WORD_MARK + token);
    const isLarge = /^-?\d{16,19}$/.test(token) && !Number.isSafeInteger(Number(token));
    return isLarge ? JSON.stringify(LONG_MARK + token) : token;
  });
  if (marked === text) return JSON.parse(text);
  return JSON.parse(marked, (_, value: unknown) => {
    if (typeof value !== "string") return value;
    if (value.startsWith(WORD_MARK)) return readWord(value.slice(WORD_MARK.length));
    return value.startsWith(LONG_MARK) ? BigInt(value.slice(LONG_MARK.length)) : value;
  });
}
