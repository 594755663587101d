// Between text and bytes.
import { BinaryType, LongType, NullType, StringType } from "@kindling/columns";
import { isNumeric } from "@kindling/columns/internal";
import { constant, type Scalar } from "../../analyzer/scalar.js";
import type { Cell } from "../../engine/cells.js";
import { type Call, type Form, scalar, type ScalarFunction, simple, standIn } from "../define.js";
import { bytesOfLatin1, hexOf, latin1Of, textOf, utf8Of } from "./bytes.js";

function bytesOfHex(text: string): Uint8Array | null {
  if (!/^[\da-f]*$/i.test(text)) return null;
  return Uint8Array.from((text.length % 2 ? `0${text}` : text).match(/../g) ?? [], (pair) =>
    parseInt(pair, 16),
  );
}

function bytesOfBase64(text: string): Uint8Array | null {
  try {
    return bytesOfLatin1(atob(text));
  } catch {
    return null;
  }
}

const utf16Of = (text: string, isLittleEndian: boolean): Uint8Array =>
  Uint8Array.from(
    { length: 2 * text.length },
    (_, i) => text.charCodeAt(i >> 1) >> (i % 2 === Number(isLittleEndian) ? 8 : 0),
  );

function decoded(label: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(label, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Each direction gives `undefined` for what the character set cannot hold. */
interface Charset {
  readonly encode: (text: string) => Uint8Array | undefined;
  readonly decode: (bytes: Uint8Array) => string | undefined;
}

const singleByte = (outside: RegExp): Charset => ({
  encode: (text) => (outside.test(text) ? undefined : bytesOfLatin1(text)),
  decode: (bytes) => (outside.test(latin1Of(bytes)) ? undefined : latin1Of(bytes)),
});

const CHARSETS = new Map<string, Charset>([
  ["utf-8", { encode: utf8Of, decode: (bytes) => decoded("utf-8", bytes) }],
  ["us-ascii", singleByte(/[\x80-\uffff]/)],
  ["iso-8859-1", singleByte(/[\u0100-\uffff]/)],
  [
    "utf-16be",
    { encode: (text) => utf16Of(text, false), decode: (bytes) => decoded("utf-16be", bytes) },
  ],
  [
    "utf-16le",
    { encode: (text) => utf16Of(text, true), decode: (bytes) => decoded("utf-16le", bytes) },
  ],
  [
    "utf-16",
    {
      encode: (text) => utf16Of(text && `\ufeff${text}`, false),
      decode: (bytes) =>
        decoded(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-16be", bytes)?.replace(
          /^\ufeff/,
          "",
        ),
    },
  ],
]);

function coding(call: Call, direction: keyof Charset): Form {
  const row = (value: never, name: string): Cell => {
    const charset = CHARSETS.get(name.toLowerCase());
    if (!charset)
      throw call.error(
        "INVALID_PARAMETER_VALUE.CHARSET",
        `names ${name}, which is none of ${[...CHARSETS.keys()].join(", ")}.`,
      );
    const result = charset[direction](value);
    if (result === undefined)
      throw call.error("MALFORMED_CHARACTER_CODING", `has a value that is not valid in ${name}.`);
    return result;
  };
  const [from, returns] =
    direction === "encode" ? [StringType, BinaryType] : [BinaryType, StringType];
  return { takes: [from, StringType], returns, row };
}

/** With more than two arguments, `decode` is a CASE in which null matches null. */
function lookUp(call: Call): Scalar {
  const [subject, ...rest] = call.args;
  const branches = rest.map((arg, i) =>
    i % 2 === 0 && i < rest.length - 1 ? call.apply("<=>", subject, arg) : arg,
  );
  if (rest.length % 2 === 0) branches.push(constant(null, NullType));
  return standIn(call, call.apply("when", ...branches));
}

const toBinary = (name: string, doc: string): ScalarFunction =>
  scalar(`${name}(text, [format])`, doc, (call) => ({
    takes: [StringType],
    returns: BinaryType,
    nullable: true,
    row: (text: string, written = "hex") => {
      const format = written.toLowerCase();
      const isUtf8 = /^utf-?8$/.test(format);
      const bytes = isUtf8
        ? utf8Of(text)
        : format === "hex"
          ? bytesOfHex(text)
          : format === "base64"
            ? bytesOfBase64(text.replace(/\s/g, ""))
            : null;
      if (bytes || name.startsWith("try_")) return bytes;
      throw call.error(
        "CONVERSION_INVALID_INPUT",
        `cannot read '${text}' as ${format}. The formats are hex, base64 and utf-8.`,
      );
    },
  }));

const urlDecode = (name: string, doc: string): ScalarFunction =>
  scalar(`${name}(text)`, doc, (call) => ({
    takes: [StringType],
    returns: StringType,
    nullable: true,
    row: (text: string) => {
      if (!/%(?![\da-f]{2})/i.test(text))
        return text
          .replaceAll("+", " ")
          .replace(/(?:%..)+/g, (run) => textOf(bytesOfHex(run.replaceAll("%", "")) as Uint8Array));
      if (name.startsWith("try_")) return null;
      throw call.error(
        "CANNOT_DECODE_URL",
        `cannot decode '${text}': each % needs two hexadecimal digits.`,
      );
    },
  }));

// RFC 3986's parts, as they are written. `URL` will not do, since it normalizes them.
const URL_PARTS = new RegExp(
  String.raw`^(?:(?<PROTOCOL>[a-zA-Z][a-zA-Z\d+.-]*):)?` +
    String.raw`(?:\/\/(?<AUTHORITY>(?:(?<USERINFO>[^/?#@]*)@)?(?<HOST>\[[^\]]*\]|[^/?#:]*)[^/?#]*))?` +
    String.raw`(?<FILE>(?<PATH>[^?#]*)(?:\?(?<QUERY>[^#]*))?)(?:#(?<REF>[^#]*))?$`,
);

const parseUrl = (name: string, doc: string): ScalarFunction =>
  scalar(`${name}(url, part, [key])`, doc, (call) => ({
    takes: [StringType],
    returns: StringType,
    nullable: true,
    row: (url: string, part: string, key?: string) => {
      const parts = /[\s"<>\\^`{|}]|%(?![\da-f]{2})/i.test(url)
        ? undefined
        : URL_PARTS.exec(url)?.groups;
      if (!parts) return call.refuse("INVALID_URL", `cannot read '${url}' as a URL.`);
      if (part === "HOST" && !/^(?:\[.*|[a-z\d.-]+)$/i.test(parts.HOST ?? "")) return null;
      if (key === undefined) return parts[part] ?? null;
      const pairs = part === "QUERY" ? parts.QUERY?.split("&") : undefined;
      return pairs?.find((pair) => pair.startsWith(`${key}=`))?.slice(key.length + 1) ?? null;
    },
  }));

export const encodings = {
  encode: scalar("encode(text, charset)", "Text as bytes.", (call) => coding(call, "encode")),
  decode: scalar(
    "decode(value, charset, ...)",
    "Bytes as text or, given pairs, the result after the first match of the value.",
    (call) => (call.args.length > 2 ? lookUp(call) : coding(call, "decode")),
  ),
  hex: scalar(
    "hex(value)",
    "A long, text or bytes in hexadecimal digits.",
    ({ types: [type] }) => ({
      takes: [isNumeric(type) ? LongType : type === BinaryType ? type : StringType],
      returns: StringType,
      row: (value: bigint | string | Uint8Array) =>
        typeof value === "bigint"
          ? BigInt.asUintN(64, value).toString(16).toUpperCase()
          : hexOf(typeof value === "string" ? utf8Of(value) : value),
    }),
  ),
  unhex: scalar("unhex(text)", "The bytes that hexadecimal digits stand for, or null.", {
    takes: [StringType],
    returns: BinaryType,
    nullable: true,
    row: bytesOfHex,
  }),
  base64: simple(
    "base64(bytes)",
    "Bytes in Base64, in lines of 76 characters.",
    [BinaryType],
    StringType,
    (bytes: Uint8Array) => btoa(latin1Of(bytes)).replace(/.{76}(?=.)/g, "$&\r\n"),
  ),
  unbase64: scalar("unbase64(text)", "The bytes that Base64 stands for.", (call) => ({
    takes: [StringType],
    returns: BinaryType,
    row: (text: string) => {
      const bytes = bytesOfBase64(text.replace(/[^a-z\d+/=]/gi, ""));
      if (bytes) return bytes;
      throw call.error("CONVERSION_INVALID_INPUT", `cannot read '${text}' as Base64.`);
    },
  })),
  to_binary: toBinary("to_binary", "The bytes that text stands for in `hex`, `base64` or `utf-8`."),
  try_to_binary: toBinary("try_to_binary", "As `to_binary`, with null for bad text."),
  url_encode: simple(
    "url_encode(text)",
    "Text escaped for a URL's query.",
    [StringType],
    StringType,
    (text: string) =>
      text.replace(/[^\w.* -]+/g, (run) => `%${hexOf(utf8Of(run), "%")}`).replaceAll(" ", "+"),
  ),
  url_decode: urlDecode("url_decode", "The reverse of `url_encode`."),
  try_url_decode: urlDecode("try_url_decode", "As `url_decode`, with null for bad text."),
  parse_url: parseUrl(
    "parse_url",
    "A part of a URL, such as `HOST`, `PATH` or `QUERY`, or one key of its query.",
  ),
  try_parse_url: parseUrl("try_parse_url", "As `parse_url`, with null for a bad URL."),
};
