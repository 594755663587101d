// Finding a column's reading by striking out those that its cells contradict.
import { DecimalType } from "@kindling/columns";
import { describeValue, isNumeric } from "@kindling/columns/internal";
import type { Cells } from "./cells.js";
import { resemblesDate } from "./date-spellings.js";
import { Kind, SHAPE_EXAMPLES, State } from "./layout.js";
import { type Reading, type Readings, TEXT } from "./readings.js";

/** With more kinds of misfit than this, a column is plainly text. */
const MOST_MISFITS = 50;
/** The rows that settle the spelling of a declared type, unless they leave a doubt. */
const FEWEST_SAMPLED_ROWS = 500;
const MOST_SAMPLED_ROWS = 100_000;
const MOST_DECIMAL_DIGITS = 38;
/** Digits that a number would spoil: `012345`, or a phone number's `+49301234567`. */
const CODE = /^(?:-?0\d+|\+\d{8,})$/;

/** `$12.50`, `45%` or `12 kg`. */
const MEASURE = /^-?(?:\p{Sc} ?-?[\d.,]+|[\d.,]+(?: ?[\p{Sc}%]| \p{L}{1,3}))$/u;
/** `(12.50)` or `12.50-`, as accounts write a negative number. */
const DEBIT = /^(?:\(\d[\d.,]*\)|\d[\d.,]*-)$/;

/** A cell that fits none of the readings which the others allow. */
export interface Misfit {
  readonly text: string;
  /** Finds the number of its line. */
  readonly line: () => Promise<number>;
}

/** A column's reading, and why it is text if the user may have expected otherwise. */
export interface Verdict {
  readonly reading: Reading;
  readonly doubt?: () => string | Promise<string>;
}

const areRivals = (a: Reading, b: Reading): boolean =>
  a.style !== undefined && b.style !== undefined && a.style !== b.style;

export class ColumnGuess {
  /** How many cells so far are not null. */
  cells = 0;
  private rows = 0;
  private values = 0;
  private misfits = 0;
  private firstMisfit: Misfit | undefined;
  private areMisfitsMeasures = true;
  private areMisfitsDebits = true;
  private seenShapes = 0;
  private longestWhole = 0;
  private hasInexactWhole = false;
  private hasFraction = false;
  /** The first cell that needed a reading with a style, and the first that could hold thousands. */
  private styledExample: string | undefined;
  private hasDoubtfulPoint = false;

  /** @param isDeclared Whether the type is given, so that only its spelling is in question. */
  constructor(
    private survivors: readonly Reading[],
    private readonly readings: Readings,
    private readonly isDeclared: boolean,
  ) {}

  /** Whether more cells could change the verdict. */
  get isOpen(): boolean {
    if (this.isDeclared) {
      const mayChange = this.values === 0 || (this.hasDoubtfulPoint && this.allowsCommas);
      const isSampled = this.rows >= (mayChange ? MOST_SAMPLED_ROWS : FEWEST_SAMPLED_ROWS);
      return this.survivors.length > 1 && (this.isDoubtful || !isSampled);
    }
    return this.survivors.length > 0 && this.misfits === 0;
  }

  /** Whether every cell so far is null, or a word for it. */
  get isEmpty(): boolean {
    return this.values === 0 && this.isOpen;
  }

  /** Whether no cell that the kernel converts by the present reading could change the verdict. */
  get isSteady(): boolean {
    const { reading } = this.verdict(TEXT, false);
    if (reading.style) return false;
    if (reading.kind === Kind.double) return this.hasFraction && !this.allowsCommas;
    const isExact =
      reading.kind !== Kind.text && reading.kind !== Kind.long && reading.kind !== Kind.unparsed;
    return isExact && this.seenShapes !== 0 && !this.readings.hasPatterns;
  }

  /** Whether the cells prove that a comma is the decimal mark. */
  get hasDecimalCommas(): boolean {
    return this.misfits === 0 && this.survivors[0]?.style === "comma";
  }

  private get allowsCommas(): boolean {
    return this.survivors.some(({ style }) => style === "comma");
  }

  private get isDoubtful(): boolean {
    return this.survivors.some((reading) => areRivals(this.survivors[0], reading));
  }

  /** Takes account of one window's cells. */
  see(
    { states, nulls, left, shapes, texts }: Cells,
    lineOf: (row: number) => Misfit["line"],
  ): void {
    this.rows += states.length;
    this.cells += states.length - nulls;
    this.values += states.length - nulls - left;
    SHAPE_EXAMPLES.forEach((example, bit) => {
      const isNew = (shapes & ~this.seenShapes & (1 << bit)) !== 0;
      if (isNew && !this.narrow(example) && !this.isDeclared) this.survivors = [];
    });
    this.seenShapes |= shapes;
    if (!texts) return;
    const fits = new Map<number, boolean | null>();
    let kinds = 0;
    for (let row = 0; row < states.length && this.survivors.length > 0; row++) {
      if (states[row] !== State.left) continue;
      const code = texts.codes[row];
      let fit = fits.get(code);
      if (fit === undefined) {
        const text = this.readings.prepare(texts.dictionary.at(code));
        fits.set(code, (fit = text ? this.narrow(text) : null));
        if (text && !fit && !this.isDeclared) {
          this.firstMisfit ??= { text, line: lineOf(row) };
          this.areMisfitsMeasures &&= MEASURE.test(text);
          this.areMisfitsDebits &&= DEBIT.test(text);
          if (++kinds > MOST_MISFITS) this.survivors = [];
        }
      }
      if (fit) this.values++;
      else if (fit === false && !this.isDeclared) this.misfits++;
    }
  }

  /** @param amidDecimalCommas Whether other columns of the table have decimal commas. */
  verdict(plain: Reading, amidDecimalCommas: boolean): Verdict {
    const [first] = this.survivors;
    if (this.isDeclared) return { reading: this.isDoubtful ? plain : first };
    if (this.firstMisfit) return { reading: TEXT, doubt: this.misfitDoubt(this.firstMisfit) };
    if (!first || this.values === 0) return { reading: TEXT };
    const { isForgiving } = this.readings;
    if (isForgiving && this.hasInexactWhole && !this.hasFraction) return { reading: TEXT };
    const mayHoldThousands = amidDecimalCommas && this.hasDoubtfulPoint && this.allowsCommas;
    if (this.isDoubtful || (mayHoldThousands && first.style !== "comma")) {
      return { reading: TEXT, doubt: () => this.styleDoubt(first) };
    }
    if (first.type.typeName !== "decimal") return { reading: first };
    return {
      reading: this.readings.of(
        new DecimalType(Math.min(this.longestWhole, MOST_DECIMAL_DIGITS), 0),
      )[0],
    };
  }

  /** Keeps the readings that a cell allows. If there are none it keeps all, and gives false. */
  private narrow(text: string): boolean {
    const { readings, isDeclared } = this;
    const isWhole = /^[+-]?\d+$/.test(text);
    const allowed = this.survivors.filter((reading) => {
      if (isDeclared) return reading.parse(text) !== undefined;
      return readings.suggests(text, reading) && (isWhole || reading.type.typeName !== "decimal");
    });
    if (allowed.length === 0) return false;
    const isCode = readings.isForgiving && !isDeclared && CODE.test(text);
    this.survivors = isCode ? allowed.filter(({ type }) => !isNumeric(type)) : allowed;
    if (isWhole)
      this.longestWhole = Math.max(this.longestWhole, text.replace(/^[+-]?0*/, "").length);
    this.hasInexactWhole ||= isWhole && !Number.isSafeInteger(Number(text));
    this.hasFraction ||= !isWhole;
    this.hasDoubtfulPoint ||= /\d\.\d{3}$/.test(text);
    if (allowed[0].style) this.styledExample ??= text;
    return true;
  }

  private styleDoubt({ type }: Reading): string {
    if (isNumeric(type)) {
      return (
        `in numbers like ${this.styledExample ?? "1.234"} the mark could divide thousands ` +
        `or start the decimals. Set the \`locale\` option, such as en-US or de-DE`
      );
    }
    const pattern =
      type.typeName === "date"
        ? "`dateFormat` option"
        : "`timestampFormat` option (`dateFormat` is for dates alone)";
    return `in ${describeValue(this.styledExample)} either the day or the month could come first. Set the ${pattern}`;
  }

  private misfitDoubt({ text, line }: Misfit): Verdict["doubt"] {
    const [first] = this.survivors;
    if (!this.readings.isForgiving) return undefined;
    if (resemblesDate(text)) {
      return () =>
        `dates like ${describeValue(text)} leave their order or century open. Set the \`dateFormat\` or \`timestampFormat\` option`;
    }
    if (this.areMisfitsMeasures) {
      return () =>
        `its numbers have a unit, as in ${describeValue(text)}. Take that off with \`regexp_replace\`, then cast`;
    }
    if (this.areMisfitsDebits) {
      return () =>
        `values like ${describeValue(text)} may be negative numbers. If so, give them a minus in front with \`regexp_replace\`, then cast`;
    }
    if (!first || this.values < 2 * this.misfits) return undefined;
    const kind = isNumeric(first.type) ? "numbers" : `${first.type.simpleString}s`;
    return async () =>
      `line ${await line()} has ${describeValue(text)} among its ${kind}. Mend that, name it in the \`nullValue\` option, or declare a schema`;
  }
}
