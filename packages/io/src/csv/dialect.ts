// How a CSV file is punctuated, as far as the user's options say.
import type { FormatRequest } from "../format.js";
import type { Options } from "../options.js";
import { lineSepOption } from "../text/lines.js";
import { Breaks, Strays } from "./layout.js";

/** A character that is not in use is the empty string. */
export interface Dialect {
  readonly separator: string;
  /** Empty where LF, CRLF and CR all end a line. */
  readonly lineEnd: string;
  readonly emptyValue: string;
  readonly nullValue: string;
  /** The header as it is written, once a file is known to have one. */
  readonly header?: string;
  readonly quote: string;
  readonly escape: string;
  /** Tried on a quoted value that is not well formed under `escape`. */
  readonly otherEscape: string;
  readonly escapeOfEscape: string;
  readonly comment: string;
  readonly breaks: (typeof Breaks)[keyof typeof Breaks];
  readonly strays: keyof typeof Strays | "RAISE_ERROR";
  readonly trimsStart: boolean;
  readonly trimsEnd: boolean;
  /** False for Spark's own reading and writing, with nothing detected or mended. */
  readonly isForgiving: boolean;
}

const DETECT_SETTING = "kindling.csv.detect";
const ESCAPES: Readonly<Record<string, string>> = {
  t: "\t",
  r: "\r",
  b: "\b",
  f: "\f",
  '"': '"',
  "'": "'",
  "\\": "\\",
};

/** The user's separator, in which `\t` may be spelt with a backslash. */
export function separatorOption(options: Options): string | undefined {
  const name = options.has("sep") ? "sep" : "delimiter";
  const separator = options.string(name)?.replace(/\\([^]?)/g, (_, letter: string) => {
    if (letter in ESCAPES) return ESCAPES[letter];
    throw options.invalid(
      name,
      String.raw`text in which a backslash starts one of \t, \r, \b, \f, \", \' and \\`,
    );
  });
  if (separator === "" || separator?.includes("\n"))
    throw options.invalid(name, "at least one character, and no line break");
  return separator;
}

function characterOption(options: Options, name: string): string | undefined {
  const text = options.string(name);
  if (text === undefined || /^[^\x80-\uffff]?$/.test(text)) return text === "\0" ? "" : text;
  throw options.invalid(name, "one ASCII character, or empty for none");
}

/** The options, with Spark's defaults for what detection may later change. */
export function dialectOf({ options, settings }: FormatRequest): Dialect {
  const isForgiving = settings(DETECT_SETTING)?.trim().toLowerCase() !== "false";
  const separator = separatorOption(options) ?? ",";
  const quote = characterOption(options, "quote") ?? '"';
  if (quote !== "" && separator.includes(quote)) {
    throw options.invalid(
      options.has("quote") ? "quote" : "sep",
      "such that the quote is no part of the separator",
    );
  }
  const escape = characterOption(options, "escape");
  const multiLine = options.boolean("multiLine");
  const handlings = [...(Object.keys(Strays) as (keyof typeof Strays)[]), "RAISE_ERROR" as const];
  return {
    separator,
    lineEnd: lineSepOption(options) ?? "",
    emptyValue: options.string("emptyValue") ?? "",
    nullValue: options.string("nullValue") ?? "",
    quote,
    escape: escape ?? "\\",
    otherEscape: isForgiving && escape === undefined ? quote : "",
    escapeOfEscape: characterOption(options, "charToEscapeQuoteEscaping") ?? "",
    comment: characterOption(options, "comment") ?? "",
    breaks: multiLine
      ? Breaks.all
      : isForgiving && multiLine === undefined
        ? Breaks.wellFormed
        : Breaks.none,
    strays: options.choice("unescapedQuoteHandling", handlings) ?? "STOP_AT_DELIMITER",
    trimsStart: options.boolean("ignoreLeadingWhiteSpace") ?? false,
    trimsEnd: options.boolean("ignoreTrailingWhiteSpace") ?? false,
    isForgiving,
  };
}
