// Numbers and other values as text, after Java's Formatter and DecimalFormat.
import { type DataType, DecimalType, IntegerType, StringType } from "@kindling/columns";
import { isIntegral, isNumeric } from "@kindling/columns/internal";
import type { Cell } from "../../engine/cells.js";
import { cellText } from "../casts/cell-text.js";
import { numberType } from "../coercion.js";
import { type Call, type Form, keepingLast, scalar, type ScalarFunction } from "../define.js";
import { fixedText, unscaled } from "../numbers/decimals.js";
import { bitsOf, type Whole } from "../numbers/integers.js";
import { checkedTextLength } from "./longest-text.js";

const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d+)?(?:\.(\d+))?([^]?)/g;
const MOST_PLACES = 10_000;

const isNegative = (x: Whole): boolean => x < 0 || Object.is(x, -0);
const magnitudeOf = (x: Whole): Whole => (isNegative(x) ? -x : x);

function grouped(digits: string, size = 3): string {
  return digits.replace(/^\d+/, (whole) =>
    whole.replace(new RegExp(`\\B(?=(\\d{${size}})+$)`, "g"), ","),
  );
}

function scientific(x: number, places: number): string {
  let exponent = Number(x.toExponential().split("e")[1]);
  if (String(unscaled(x, places - exponent)).length > places + 1) exponent++;
  const digits = String(unscaled(x, places - exponent)).padEnd(places + 1, "0");
  const power = String(Math.abs(exponent)).padStart(2, "0");
  return `${digits[0]}${places > 0 ? "." : ""}${digits.slice(1)}e${exponent < 0 ? "-" : "+"}${power}`;
}

/** The digits of a number that is not negative. */
function digitsOf(x: Whole, letter: string, places = 6): string {
  if (letter === "d" || !Number.isFinite(Number(x))) return String(x);
  if (letter === "f") return fixedText(x, places);
  if (letter === "e") return scientific(Number(x), places);
  const significant = Math.max(1, places);
  const text = scientific(Number(x), significant - 1);
  const exponent = Number(text.split("e")[1]);
  return exponent < -4 || exponent >= significant ? text : fixedText(x, significant - 1 - exponent);
}

interface Specifier {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  /** In lower case. */
  readonly letter: string;
}

function signedText(x: Whole, { flags, width, precision, letter }: Specifier): string {
  if (Number.isNaN(x)) return "NaN";
  const digits = digitsOf(magnitudeOf(x), letter, precision);
  const body = flags.includes(",") ? grouped(digits) : digits;
  const [before, after = ""] = isNegative(x)
    ? flags.includes("(")
      ? "()"
      : "-"
    : [/[+ ]/.exec(flags)?.[0] ?? ""];
  const room =
    flags.includes("0") && Number.isFinite(Number(x)) ? width - before.length - after.length : 0;
  return before + body.padStart(room, "0") + after;
}

/** One value as a specifier writes it, or `undefined` if the two do not go together. */
function converted(
  call: Call,
  cell: Cell,
  type: DataType,
  specifier: Specifier,
): string | undefined {
  const { flags, width, precision, letter } = specifier;
  if (letter === "b") return String(cell !== null && cell !== false).slice(0, precision);
  if (cell === null) return "null".slice(0, precision);
  // Java sees a date or a timestamp as the number that holds it.
  const isWhole = isIntegral(type) || /^(date|timestamp)/.test(type.typeName);
  if (letter === "s")
    return (isWhole ? String(cell) : cellText(cell, type, call.options)).slice(0, precision);
  if ("efg".includes(letter)) {
    if (precision !== undefined && precision > MOST_PLACES)
      throw call.error(
        "INVALID_FORMAT",
        `asks for ${precision} decimal places, but the limit is ${MOST_PLACES}.`,
      );
    return isNumeric(type) && !isWhole ? signedText(cell as number, specifier) : undefined;
  }
  if (!isWhole || precision !== undefined) return undefined;
  if (letter === "d") return signedText(cell as Whole, specifier);
  if (letter === "c")
    return Number(cell) >>> 0 <= 0x10ffff ? String.fromCodePoint(Number(cell)) : undefined;
  if (letter !== "x" && letter !== "o") return undefined;
  const prefix = flags.includes("#") ? (letter === "x" ? "0x" : "0") : "";
  const digits = BigInt.asUintN(bitsOf(type), BigInt(cell as Whole)).toString(
    letter === "x" ? 16 : 8,
  );
  return prefix + digits.padStart(flags.includes("0") ? width - prefix.length : 0, "0");
}

function formatted(call: Call, format: string, cells: Cell[]): string {
  let [next, index] = [0, -1];
  return format.replace(SPECIFIER, (whole, ...parts: string[]) => {
    const [position, flags, width = "0", precision, letter] = parts;
    if (letter === "%" || letter === "n") return letter === "n" ? "\n" : "%";
    if (!flags.includes("<")) index = position ? Number(position) - 1 : next++;
    const type = index >= 0 && letter ? call.args.at(index + 1)?.type : undefined;
    const specifier = {
      flags,
      width: checkedTextLength(call, Number(width)),
      precision: precision ? Number(precision) : undefined,
      letter: letter.toLowerCase(),
    };
    const text = type && converted(call, cells[index], type, specifier);
    if (text === undefined) {
      throw call.error(
        "INVALID_FORMAT",
        `has ${whole} in its format, which ${type ? `cannot write ${type.simpleString}` : "has no value to write"}.`,
      );
    }
    const cased = letter === specifier.letter ? text : text.toUpperCase();
    return flags.includes("-") ? cased.padEnd(specifier.width) : cased.padStart(specifier.width);
  });
}

const printf = (name: string): ScalarFunction =>
  scalar(`${name}(format, ...)`, "Values written into a format such as `%s: %.2f`.", (call) => ({
    takes: [StringType, undefined],
    returns: StringType,
    seesNulls: true,
    nullable: call.args[0].nullable,
    row: (format: string | null, ...cells: Cell[]) => format && formatted(call, format, cells),
  }));

/** Unlike `round`, this goes by a double's exact value, and only a true tie goes to the even digit. */
function exactlyRounded(x: Whole, places: number, type: DataType): string {
  const isBinary =
    typeof x === "number" && !(type instanceof DecimalType) && x < 1e15 && places < 100;
  const isTie = isBinary && (x * 2 ** (places + 1)) % 2 === 1;
  return isBinary && !isTie && unscaled(x, places + 1, "down") % 10n === 5n
    ? x.toFixed(places)
    : fixedText(x, places, "halfEven");
}

function numberWriter(call: Call, pattern: string): (x: Whole) => string {
  const syntax = /^([^#0,.]*)([#,]*[0,]*)(?:\.(0*)(#*))?([^#0,.;]*)$/;
  const [whole, prefix, integer, fixed = "", optional = "", suffix] =
    syntax.exec(pattern || "#,##0") ?? [];
  if (!whole)
    throw call.error(
      "INVALID_FORMAT",
      `has the pattern '${pattern}', which is not one such as #,##0.00.`,
    );
  const leastDigits = integer.replace(/[#,]/g, "").length || Number(!fixed && !!integer);
  const groupSize = integer.includes(",") ? integer.length - integer.lastIndexOf(",") - 1 : 0;
  const factor = (prefix + suffix).includes("%") ? 100 : 1;
  const digits = (x: Whole): string => {
    if (x === Infinity) return "∞";
    const [head, tail = ""] = exactlyRounded(
      x,
      fixed.length + optional.length,
      call.types[0],
    ).split(".");
    const fraction = tail.replace(/0+$/, "").padEnd(fixed.length, "0");
    const front = head
      .replace(/^0/, "")
      .padStart(fraction ? leastDigits : Math.max(1, leastDigits), "0");
    return (groupSize ? grouped(front, groupSize) : front) + (fraction && `.${fraction}`);
  };
  return (x) => {
    if (Number.isNaN(x)) return "NaN";
    const size = factor === 1 ? magnitudeOf(x) : Number(magnitudeOf(x)) * factor;
    return `${isNegative(x) ? "-" : ""}${prefix}${digits(size)}${suffix}`;
  };
}

function formatNumber(call: Call): Form {
  const writerOf = keepingLast((pattern) => numberWriter(call, pattern));
  const row = (x: Whole, format: number | string): Cell => {
    if (typeof format === "string") return writerOf(format)(x);
    return format < 0 ? null : writerOf(`#,##0.${"0".repeat(Math.min(format, 340))}`)(x);
  };
  return {
    takes: [numberType(call), call.types[1] === StringType ? StringType : IntegerType],
    returns: StringType,
    nullable: true,
    row,
  };
}

export const formatting = {
  format_string: printf("format_string"),
  printf: printf("printf"),
  format_number: scalar(
    "format_number(x, places)",
    "A number with commas and some decimal places, or by a pattern such as `#,##0.0`.",
    formatNumber,
  ),
};
