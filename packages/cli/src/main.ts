import { parseArgs } from "node:util";
import { didYouMean, messageOf } from "@kindling/core/internal";
import manifest from "../package.json" with { type: "json" };
import { aligned, type Call, type Command, type Terminal, UsageError } from "./command.js";
import { exportModel } from "./commands/export.js";
import { inspect } from "./commands/inspect.js";
import { predict } from "./commands/predict.js";
import { serve } from "./commands/serve.js";
import { spark } from "./commands/spark.js";
import { sql } from "./commands/sql.js";
import { train } from "./commands/train.js";
import { ui } from "./commands/ui.js";

const COMMANDS = new Map<string, Command>([
  ["train", train],
  ["predict", predict],
  ["serve", serve],
  ["inspect", inspect],
  ["export", exportModel],
  ["sql", sql],
  ["ui", ui],
  ["spark", spark],
]);

function overview(): string {
  const commands = aligned([...COMMANDS].map(([name, { summary }]) => [name, summary]));
  return `Usage: kindling COMMAND [options]\n\n${commands}\nRun kindling COMMAND --help for its options, or kindling --version.\n`;
}

function helpFor(name: string, { summary, operands, flags, example }: Command): string {
  const rows = Object.entries(flags).map(
    ([flag, { value, description }]) => [`--${flag} ${value ?? ""}`, description] as const,
  );
  const usage = ["kindling", name, ...operands, "[options]"].join(" ");
  return `${summary}\n\nUsage: ${usage}\n\n${aligned(rows)}\nExample: ${example}\n`;
}

/** The call, or `undefined` if it asks for help. */
function parse({ operands, flags }: Command, args: readonly string[]): Call | undefined {
  const kinds = Object.entries(flags).map(([flag, { value }]) => [
    flag,
    { type: value ? "string" : "boolean" } as const,
  ]);
  const options = Object.fromEntries(kinds) as Record<string, { type: "string" | "boolean" }>;
  const { tokens, positionals } = parseArgs({
    args: [...args],
    options,
    strict: false,
    tokens: true,
  });
  const given = tokens.filter((token) => token.kind === "option");
  if (given.some(({ name }) => name === "help" || name === "h")) return undefined;
  for (const { name, rawName, value, inlineValue } of given) {
    if (!Object.hasOwn(flags, name)) {
      const known = Object.keys(flags).map((flag) => `--${flag}`);
      throw new UsageError(`There is no option ${rawName}.${didYouMean(rawName, known)}`);
    }
    // In `--out --json`, the first has no value.
    const isFlag =
      !inlineValue && value?.startsWith("--") && Object.hasOwn(flags, value.slice(2).split("=")[0]);
    if (isFlag || (value === undefined) !== (flags[name].value === undefined)) {
      throw new UsageError(`${rawName} takes ${flags[name].value ?? "no value"}.`);
    }
  }
  if (positionals.length < operands.length) {
    throw new UsageError(`${operands[positionals.length]} is missing.`);
  }
  if (positionals.length > operands.length) {
    throw new UsageError("There are too many arguments. Put quotes round one that has spaces.");
  }
  const values = (flag: string): string[] =>
    given.filter(({ name }) => name === flag).map(({ value }) => value ?? "");
  return {
    operands: positionals,
    has: (flag) => values(flag).length > 0,
    value: (flag) => values(flag).at(-1),
    values,
  };
}

async function dispatch([name, ...args]: readonly string[], terminal: Terminal): Promise<void> {
  if (name === undefined)
    throw new UsageError(`A command is missing: ${[...COMMANDS.keys()].join(", ")}.`);
  if (["help", "--help", "-h"].includes(name)) {
    return args.length > 0 ? dispatch([args[0], "--help"], terminal) : terminal.output(overview());
  }
  if (["--version", "-v"].includes(name)) return terminal.output(`${manifest.version}\n`);
  const command = COMMANDS.get(name);
  if (!command) {
    throw new UsageError(`There is no command \`${name}\`.${didYouMean(name, COMMANDS.keys())}`);
  }
  const call = parse(command, args);
  return call ? command.run(call, terminal) : terminal.output(helpFor(name, command));
}

/** Runs a command line, and gives its exit code: 0 for success, 1 for a refusal, 2 for a wrong call. */
export async function main(args: readonly string[], terminal: Terminal): Promise<number> {
  try {
    await dispatch(args, terminal);
    return 0;
  } catch (error) {
    terminal.report(`kindling: ${messageOf(error)}`);
    if (!(error instanceof UsageError)) return 1;
    terminal.report(`See kindling ${COMMANDS.has(args[0]) ? `${args[0]} ` : ""}--help.`);
    return 2;
  }
}
