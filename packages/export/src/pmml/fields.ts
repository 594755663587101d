// PMML has no vectors, so each element of a value becomes an expression or a field of its own.
import { Names } from "../program/names.js";
import { type Idiom, type Operator, upTo, type Value, type ValueOf } from "../program/values.js";
import type { Chain } from "./chain.js";
import { regressorOf } from "./models.js";
import { element, type XmlElement, xmlText } from "./xml.js";

const FUNCTIONS: Record<Exclude<Operator, "toNumber" | "if">, string> = {
  add: "+",
  subtract: "-",
  multiply: "*",
  divide: "/",
  power: "pow",
  exp: "exp",
  log: "ln",
  sqrt: "sqrt",
  abs: "abs",
  floor: "floor",
  normalCdf: "stdNormalCDF",
  equal: "equal",
  less: "lessThan",
  lessOrEqual: "lessOrEqual",
  isMissing: "isMissing",
  not: "not",
  and: "and",
  or: "or",
};
const COMPARISONS: readonly Operator[] = ["equal", "less", "lessOrEqual"];

export const call = (name: string, ...args: XmlElement[]): XmlElement =>
  element("Apply", { function: name }, args);
const reference = (field: string): XmlElement => element("FieldRef", { field });
const number = (value: number): XmlElement =>
  Number.isNaN(value)
    ? element("Constant", { dataType: "double", missing: true })
    : element("Constant", { dataType: "double" }, xmlText(value));

/** What a column's elements are called: the column's name, or with `_0`, `_1` and so on. */
export const slotName = (column: string, slot: number, isVector: boolean): string =>
  isVector ? `${column}_${slot}` : column;

/** Gives the elements of values, adding to a chain the fields and the models that they need. */
export class Fields {
  readonly names = new Names();
  private readonly fields = new Map<Value, string[]>();
  /** The values that have been written out in place once, and get a field if they are asked for again. */
  private readonly inlined = new Map<Value, Set<number>>();
  private readonly starts = new Map<Value, number[]>();

  constructor(
    private readonly chain: Chain,
    private readonly columns: ReadonlyMap<Value, string>,
  ) {}

  /** Records the fields that hold a value. */
  assign(value: Value, fields: string[]): void {
    this.fields.set(value, fields);
  }

  /** The name of a field that holds an element. */
  field(value: Value, slot: number, hint = this.columns.get(value) ?? hintOf(value)): string {
    const fields = this.fields.get(value) ?? [];
    this.fields.set(value, fields);
    if (fields[slot] !== undefined) return fields[slot];
    const name = (): string => this.names.claim(slotName(hint, slot, value.width > 1));
    if ((value.op === "linear" && !this.chain.isClosed) || value.op === "trees")
      return (fields[slot] = this.chain.addModel(regressorOf(value, slot, this), name()));
    const expression = this.write(value, slot);
    if (expression.name === "FieldRef") return (fields[slot] = String(expression.attributes.field));
    return (fields[slot] = this.chain.derive(name(), value.type, expression));
  }

  all(value: Value): string[] {
    return upTo(value.width).map((slot) => this.field(value, slot));
  }

  /** @param placing With "inPlace", a column gets no field of its own. */
  expression(value: Value, slot: number, placing?: "inPlace"): XmlElement {
    if (value.op === "constant") return number(value.values[slot]);
    const inlined = this.inlined.get(value) ?? new Set();
    this.inlined.set(value, inlined);
    const isField =
      ["input", "linear", "trees", "max"].includes(value.op) ||
      (this.columns.has(value) && !placing) ||
      inlined.has(slot) ||
      this.fields.get(value)?.[slot] !== undefined;
    inlined.add(slot);
    return isField ? reference(this.field(value, slot)) : this.write(value, slot);
  }

  private write(value: Value, slot: number): XmlElement {
    const [first] = value.args;
    switch (value.op) {
      case "input":
      case "trees":
        return reference(this.field(value, slot));
      case "linear":
        return this.all(first).reduce(
          (total, field, k) =>
            call("+", total, call("*", number(value.rows[slot][k]), reference(field))),
          number(value.biases[slot]),
        );
      case "constant":
        return number(value.values[slot]);
      case "checked":
        return this.expression(first, slot);
      case "slice":
        return this.expression(first, value.slots[slot]);
      case "concat":
        return this.part(value, slot);
      case "max":
        return first.width === 1
          ? this.expression(first, 0)
          : call("max", ...this.all(first).map(reference));
      case "argMax":
        return this.argMax(first);
      case "lookup":
        return mapValues(this.field(first, 0), value);
      case "idiom":
        return this.idiom(value.idiom, first, slot) ?? this.expression(value.definition, slot);
      case "apply":
        return applied(
          value.operator,
          value.args.map((arg) => this.expression(arg, arg.width === 1 ? 0 : slot)),
        );
    }
  }

  private part(value: Value, slot: number): XmlElement {
    let size = 0;
    const starts = this.starts.get(value) ?? value.args.map(({ width }) => (size += width) - width);
    this.starts.set(value, starts);
    const index = starts.findLastIndex((start) => start <= slot);
    return this.expression(value.args[index], slot - starts[index]);
  }

  private argMax(scores: Value): XmlElement {
    if (scores.width === 1) return number(0);
    const fields = this.all(scores).map(reference);
    const best = this.chain.derive(this.names.claim("best"), "double", call("max", ...fields));
    const places = fields.map((score, place) =>
      call("if", call("equal", score, reference(best)), number(place), number(scores.width - 1)),
    );
    return call("min", ...places);
  }

  private idiom(idiom: Idiom, source: Value, slot: number): XmlElement | undefined {
    if (idiom.name === "oneHot")
      return element("NormDiscrete", { field: this.field(source, 0), value: slot });
    if (idiom.name !== "bucket") return undefined;
    const bins = upTo(idiom.bounds.length + 1).map((bin) => {
      const interval = {
        closure: bin === 0 ? "openOpen" : "closedOpen",
        leftMargin: idiom.bounds[bin - 1],
        rightMargin: idiom.bounds[bin],
      };
      return element("DiscretizeBin", { binValue: bin }, [element("Interval", interval)]);
    });
    return element("Discretize", { field: this.field(source, 0), dataType: "double" }, bins);
  }
}

function hintOf(value: Value): string {
  if (value.op === "idiom") return value.idiom.name;
  return value.op === "apply" ? value.operator : value.op;
}

function applied(operator: Operator, args: XmlElement[]): XmlElement {
  if (operator === "toNumber") return call("if", args[0], number(1), number(0));
  if (operator === "if") return call("if", ...args);
  const mapMissingTo = COMPARISONS.includes(operator) ? false : undefined;
  return element("Apply", { function: FUNCTIONS[operator], mapMissingTo }, args);
}

function mapValues(
  field: string,
  { table, other, ofMissing = other, type }: ValueOf<"lookup">,
): XmlElement {
  const rows = [...table].map(([key, entry]) =>
    element("row", {}, [element("key", {}, xmlText(key)), element("entry", {}, xmlText(entry))]),
  );
  return element(
    "MapValues",
    { outputColumn: "entry", dataType: type, mapMissingTo: ofMissing, defaultValue: other },
    [element("FieldColumnPair", { field, column: "key" }), element("InlineTable", {}, rows)],
  );
}
