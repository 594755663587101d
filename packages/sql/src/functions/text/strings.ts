import {
  ArrayType,
  BinaryType,
  BooleanType,
  IntegerType,
  LongType,
  StringType,
} from "@kindling/columns";
import { constant } from "../../analyzer/scalar.js";
import type { Cell } from "../../engine/cells.js";
import {
  type Call,
  type Form,
  keepingLast,
  scalar,
  type ScalarFunction,
  simple,
  standIn,
} from "../define.js";
import { utf8Of } from "./bytes.js";
import { lengthOf, sliceOf, textOrBytes } from "./characters.js";
import { checkedTextLength } from "./longest-text.js";
import {
  beforeDelimiter,
  editDistance,
  masked,
  occurrenceOf,
  type Side,
  soundexOf,
  substringOf,
  trimmed,
} from "./string-operations.js";

const TEXT = StringType;
const INT = IntegerType;
const MAX_INT = 2 ** 31 - 1;

const changing = (
  signature: string,
  doc: string,
  row: (...texts: string[]) => string,
): ScalarFunction => simple(signature, doc, [TEXT], TEXT, row);
const upper = (name: string): ScalarFunction =>
  changing(`${name}(text)`, "The text in capitals.", (text) => text.toUpperCase());
const lower = (name: string): ScalarFunction =>
  changing(`${name}(text)`, "The text in small letters.", (text) => text.toLowerCase());

const length = (name: string): ScalarFunction =>
  scalar(`${name}(text)`, "How many characters, or bytes of a binary value, there are.", (call) =>
    textOrBytes(call, { takes: [TEXT], returns: INT, row: lengthOf }),
  );

const size = (name: string, unit: string, perByte: number): ScalarFunction =>
  scalar(`${name}(text)`, `How many ${unit} the text takes in UTF-8.`, ({ types }) => ({
    takes: [types[0] === BinaryType ? BinaryType : TEXT],
    returns: INT,
    row: (text: string | Uint8Array) =>
      perByte * (typeof text === "string" ? utf8Of(text) : text).length,
  }));

const substring = (name: string): ScalarFunction =>
  scalar(
    `${name}(text, position, [length])`,
    "Part of the text. Positions count from 1, or back from -1.",
    (call) =>
      textOrBytes(call, {
        args: call.withDefaults(2, MAX_INT),
        takes: [TEXT, INT],
        returns: TEXT,
        row: substringOf,
      }),
  );

const trim = (name: string, where: string, side: Side): ScalarFunction =>
  scalar(
    `${name}([characters], text)`,
    `The text without spaces, or these characters, at ${where}.`,
    ({ args: [first, second] }) => ({
      takes: [TEXT],
      returns: TEXT,
      sql: second && `TRIM(${side} ${first.sql} FROM ${second.sql})`,
      row: second
        ? (unwanted: string, text: string) => trimmed(text, unwanted, side)
        : (text: string) => trimmed(text, " ", side),
    }),
  );

function repeated(call: Call, text: string, count: number): string {
  checkedTextLength(call, text.length * count);
  return text.repeat(Math.max(0, count));
}

const pad = (name: string, side: "left" | "right"): ScalarFunction =>
  scalar(
    `${name}(text, length, [padding])`,
    `The text cut, or padded on the ${side}, to a length.`,
    (call) => {
      const row = (text: string, wanted: number, padding: string): string => {
        const missing = wanted - lengthOf(text);
        if (missing <= 0 || padding === "") return sliceOf(text, 0, wanted);
        const filler = sliceOf(
          repeated(call, padding, Math.ceil(missing / lengthOf(padding))),
          0,
          missing,
        );
        return side === "left" ? filler + text : text + filler;
      };
      const isBinary = call.types[0] === BinaryType && call.types[2] !== TEXT;
      const args = call.withDefaults(
        2,
        isBinary ? constant(new Uint8Array(1), BinaryType, "X'00'") : " ",
      );
      const form = { args, takes: [TEXT, INT, TEXT], returns: TEXT, row };
      return isBinary ? textOrBytes(call, form) : form;
    },
  );

const test = (
  signature: string,
  doc: string,
  row: (text: string, part: string) => boolean,
): ScalarFunction =>
  scalar(signature, doc, (call) => {
    const form = { takes: [TEXT], returns: BooleanType, row };
    return call.types[1] === BinaryType ? textOrBytes(call, form) : form;
  });

const locate = (name: string): ScalarFunction =>
  scalar(
    `${name}(part, text, [start])`,
    "Where the part first occurs, counted from 1, or 0.",
    (call) => ({
      args: call.withDefaults(2, 1),
      takes: [TEXT, TEXT, INT],
      returns: INT,
      seesNulls: true,
      row: (part: string | null, text: string | null, start: number | null) => {
        if (start === null) return 0;
        return part === null || text === null ? null : occurrenceOf(text, part, Math.max(0, start));
      },
    }),
  );

function translation(): Form {
  const replacer = keepingLast((from) => {
    const characters = Array.from(from);
    return keepingLast((to) => {
      const others = Array.from(to);
      // The first mention of a character counts.
      return new Map(
        characters.map((character, i) => [character, others[i] ?? ""] as const).reverse(),
      );
    });
  });
  const row = (text: string, from: string, to: string): string => {
    const table = replacer(from)(to);
    return Array.from(text, (character) => table.get(character) ?? character).join("");
  };
  return { takes: [TEXT], returns: TEXT, row };
}

const character = (name: string): ScalarFunction =>
  simple(
    `${name}(code)`,
    "The character whose code is this number modulo 256.",
    [LongType],
    TEXT,
    (code: bigint) => (code < 0n ? "" : String.fromCharCode(Number(code % 256n))),
  );

export const strings = {
  upper: upper("upper"),
  ucase: upper("ucase"),
  lower: lower("lower"),
  lcase: lower("lcase"),
  initcap: changing(
    "initcap(text)",
    "The text with a capital after each space, and otherwise small letters.",
    (text) =>
      text.replace(/([^ ])([^ ]*)/gu, (word, first: string) => {
        const [capital, ...rest] = first.toUpperCase();
        return (
          capital +
          rest.join("").toLowerCase() +
          word.toLowerCase().slice(first.toLowerCase().length)
        );
      }),
  ),
  length: length("length"),
  len: length("len"),
  char_length: length("char_length"),
  character_length: length("character_length"),
  octet_length: size("octet_length", "bytes", 1),
  bit_length: size("bit_length", "bits", 8),
  substring: substring("substring"),
  substr: substring("substr"),
  left: scalar("left(text, length)", "The first characters.", (call) =>
    textOrBytes(call, {
      takes: [TEXT, INT],
      returns: TEXT,
      row: (text: string, count: number) => sliceOf(text, 0, count),
    }),
  ),
  right: simple(
    "right(text, length)",
    "The last characters.",
    [TEXT, INT],
    TEXT,
    (text: string, count: number) => sliceOf(text, lengthOf(text) - count),
  ),
  substring_index: simple(
    "substring_index(text, delimiter, count)",
    "What comes before the `count`th delimiter or, counting back, after it.",
    [TEXT, TEXT, INT],
    TEXT,
    beforeDelimiter,
  ),
  split_part: scalar(
    "split_part(text, delimiter, number)",
    "One of the parts between delimiters, from 1 or back from -1.",
    (call) => ({
      takes: [TEXT, TEXT, INT],
      returns: TEXT,
      row: (text: string, delimiter: string, number: number) => {
        if (number === 0)
          throw call.error("INVALID_INDEX_OF_ZERO", "asks for part 0, but they count from 1.");
        return (
          (delimiter === "" ? [text] : text.split(delimiter)).at(
            number > 0 ? number - 1 : number,
          ) ?? ""
        );
      },
    }),
  ),
  overlay: scalar(
    "overlay(text, replacement, position, [length])",
    "The text with part of it replaced.",
    (call) =>
      textOrBytes(call, {
        args: call.withDefaults(3, -1),
        takes: [TEXT, TEXT, INT],
        returns: TEXT,
        row: (text: string, other: string, at: number, count: number) =>
          sliceOf(text, 0, at - 1) +
          other +
          substringOf(text, at + (count < 0 ? lengthOf(other) : count), Infinity),
      }),
  ),
  trim: trim("trim", "its ends", "BOTH"),
  ltrim: trim("ltrim", "its start", "LEADING"),
  rtrim: trim("rtrim", "its end", "TRAILING"),
  btrim: scalar(
    "btrim(text, [characters])",
    "The text without spaces, or these characters, at its ends.",
    (call) => standIn(call, call.apply("trim", ...call.args.toReversed())),
  ),
  lpad: pad("lpad", "left"),
  rpad: pad("rpad", "right"),
  repeat: scalar("repeat(text, count)", "The text several times over.", (call) => ({
    takes: [TEXT, INT],
    returns: TEXT,
    row: (text: string, count: number) => repeated(call, text, count),
  })),
  space: scalar("space(count)", "So many spaces.", (call) => ({
    takes: [INT],
    returns: TEXT,
    row: (count: number) => repeated(call, " ", count),
  })),
  concat_ws: scalar(
    "concat_ws(separator, ...)",
    "Texts and arrays of text joined by a separator, leaving out nulls.",
    ({ args }) => ({
      takes: args.map(({ type }, i) =>
        i > 0 && type.typeName === "array" ? new ArrayType(TEXT) : TEXT,
      ),
      returns: TEXT,
      seesNulls: true,
      nullable: args[0].nullable,
      row: (separator: string | null, ...parts: (string | string[] | null)[]) =>
        separator === null
          ? null
          : parts
              .flat()
              .filter((part) => part !== null)
              .join(separator),
    }),
  ),
  elt: scalar("elt(number, text, ...)", "The text with this number, counted from 1.", (call) => ({
    takes: [INT, TEXT],
    returns: TEXT,
    seesNulls: true,
    nullable: true,
    row: (number: number | null, ...texts: Cell[]) =>
      number === null
        ? null
        : number >= 1 && number <= texts.length
          ? texts[number - 1]
          : call.refuse("INVALID_ARRAY_INDEX", `has no text number ${number}.`),
  })),
  contains: test("contains(text, part)", "Whether the text contains the part.", (text, part) =>
    text.includes(part),
  ),
  startswith: test(
    "startswith(text, part)",
    "Whether the text starts with the part.",
    (text, part) => text.startsWith(part),
  ),
  endswith: test("endswith(text, part)", "Whether the text ends with the part.", (text, part) =>
    text.endsWith(part),
  ),
  instr: scalar(
    "instr(text, part, [start], [occurrence])",
    "Where the part occurs, counted from 1, or 0.",
    (call) => ({
      args: call.args.length > 2 ? call.withDefaults(3, 1) : call.args,
      takes: [TEXT, TEXT, INT],
      returns: INT,
      row: (text: string, part: string, start?: number, occurrence = 1) => {
        if (occurrence > 0) return occurrenceOf(text, part, start, occurrence);
        throw call.error(
          "INVALID_PARAMETER_VALUE.OCCURRENCE",
          `asks for occurrence ${occurrence}, but they count from 1.`,
        );
      },
    }),
  ),
  locate: locate("locate"),
  position: locate("position"),
  find_in_set: simple(
    "find_in_set(text, list)",
    "The place of the text in a list with commas, counted from 1, or 0.",
    [TEXT],
    INT,
    (text: string, list: string) => list.split(",").indexOf(text) + 1,
  ),
  replace: scalar(
    "replace(text, part, [replacement])",
    "The text with every occurrence of a part replaced.",
    (call) => ({
      args: call.withDefaults(2, ""),
      takes: [TEXT],
      returns: TEXT,
      row: (text: string, part: string, other: string) =>
        part === "" ? text : text.split(part).join(other),
    }),
  ),
  translate: scalar(
    "translate(text, from, to)",
    "Replaces each character of `from` by its match in `to`, or drops it.",
    translation,
  ),
  mask: scalar(
    "mask(text, [capital], [small], [digit], [other])",
    "Hides each kind of character behind a mark; a null mark keeps it.",
    (call) => ({
      args: call.withDefaults(1, "X", "x", "n", constant(null, TEXT, "NULL")),
      takes: [TEXT],
      returns: TEXT,
      seesNulls: true,
      row: masked,
    }),
  ),
  quote: changing(
    "quote(text)",
    "The text as a SQL literal.",
    (text) => `'${text.replaceAll("'", "\\'")}'`,
  ),
  ascii: simple(
    "ascii(text)",
    "The code of the first character, or 0.",
    [TEXT],
    INT,
    (text: string) => text.codePointAt(0) ?? 0,
  ),
  char: character("char"),
  chr: character("chr"),
  levenshtein: simple(
    "levenshtein(a, b, [limit])",
    "How many edits turn one text into the other, or -1 if over the limit.",
    [TEXT, TEXT, INT],
    INT,
    editDistance,
  ),
  soundex: changing("soundex(text)", "A code for how an English word sounds.", soundexOf),
  luhn_check: test(
    "luhn_check(digits)",
    "Whether the digits pass the checksum of card numbers.",
    (text) => {
      const values = Array.from(text, Number)
        .reverse()
        .map((digit, i) => (i % 2 === 0 || digit === 9 ? digit : (2 * digit) % 9));
      return /^\d+$/.test(text) && values.reduce((sum, value) => sum + value) % 10 === 0;
    },
  ),
};
