import { load, type Params } from "@kindling/pipeline";
import { aligned, type Command, printable } from "../command.js";
import {
  describeModel,
  type InputDescription,
  type ModelDescription,
  type StageDescription,
} from "../scoring/description.js";
import { jsonOf } from "../scoring/json.js";
import { applySettings, CONF_FLAG } from "../table-input.js";

const SHOWN_CATEGORIES = 6;
const SHOWN_WEIGHTS = 15;
const SHOWN_WIDTH = 100;

const cut = (text: string): string =>
  text.length > SHOWN_WIDTH ? `${text.slice(0, SHOWN_WIDTH)}…` : text;
const settings = (values: Readonly<Record<string, unknown>>): string[] =>
  Object.entries(values).map(
    ([name, value]) =>
      `${name} = ${cut(typeof value === "object" ? jsonOf(value) : String(value))}`,
  );

function stageLines({ class: name, uid, params, sizes, stages = [] }: StageDescription): string[] {
  const facts = [uid, ...Object.entries(sizes).map(([size, count]) => `${size} ${count}`)];
  const below = [...settings(params), ...stages.flatMap(stageLines)];
  return [`${name} (${facts.join(", ")})`, ...below.map((line) => `  ${line}`)];
}

function inputRow({ name, types, categories = [] }: InputDescription): [string, string] {
  if (categories.length === 0) return [name, types.join(" or ")];
  const more = categories.length - SHOWN_CATEGORIES;
  const shown = categories.slice(0, SHOWN_CATEGORIES).map((category) => JSON.stringify(category));
  return [name, `category: ${shown.map(cut).join(", ")}${more > 0 ? ` and ${more} more` : ""}`];
}

function weightSection(title: string, weights: Readonly<Record<string, number>> = {}): string {
  const sorted = Object.entries(weights).sort(([, a], [, b]) => Math.abs(b) - Math.abs(a));
  const rows = sorted
    .slice(0, SHOWN_WEIGHTS)
    .map(([name, weight]) => [name, weight.toPrecision(4)] as const);
  const share =
    sorted.length > rows.length ? `, the largest ${rows.length} of ${sorted.length}` : "";
  return section(title + share, aligned(rows));
}

const section = (title: string, body: string): string => body && `\n${title}:\n${body}`;
const indented = (lines: readonly string[]): string => lines.map((line) => `  ${line}\n`).join("");

function report(model: ModelDescription): string {
  const text = [
    `${stageLines(model).join("\n")}\n`,
    section("Inputs", aligned(model.inputs?.map(inputRow) ?? [])),
    section("Outputs", indented(model.outputs ?? [])),
    section("Scoring", indented(model.notScorable ? [model.notScorable] : [])),
    section("Best params", indented(settings(model.bestParams ?? {}))),
    weightSection("Importances", model.importances),
    weightSection("Coefficients", model.coefficients),
  ];
  return printable(text.join(""));
}

export const inspect: Command = {
  summary: "Describe a saved model: its stages, inputs and outputs.",
  operands: ["MODEL"],
  flags: { json: { description: "Print all of it as JSON" }, conf: CONF_FLAG },
  example: "kindling inspect model/",

  async run(call, terminal) {
    applySettings(call);
    const model = describeModel(await load<Params>(call.operands[0]));
    await terminal.output(call.has("json") ? `${jsonOf(model, 2)}\n` : report(model));
  },
};
