import { rmSync } from "node:fs";
import { mkdtemp, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { KindlingError } from "@kindling/core";
import type { Transformer } from "@kindling/pipeline";
import type { DataFrame } from "@kindling/sql";
import type { Call, Command, Terminal } from "../command.js";
import { chosenOutputs, loadModel, OUTPUTS_FLAG, outputsOf } from "../scoring/model-flags.js";
import { scoreTable } from "../scoring/score-table.js";
import { INPUT_FLAGS, readTable, sessionFor } from "../table-input.js";
import { OUTPUT_FLAGS, tableOutput } from "../table-output.js";

function scored(model: Transformer, table: DataFrame, call: Call): DataFrame {
  try {
    return scoreTable(model, table, outputsOf(model, call));
  } catch (error) {
    if (!(error instanceof KindlingError) || error.condition !== "NOT_ROW_WISE") throw error;
    const [whole, outputs] = [model.transform(table), chosenOutputs(call)];
    return outputs ? whole.select(...outputs) : whole;
  }
}

/** Types are inferred in a pass of their own, so stdin goes to a file instead of into memory. */
async function withPath(
  path: string,
  terminal: Terminal,
  work: (path: string) => Promise<void>,
): Promise<void> {
  if (path !== "-" || !terminal.inputChunks) return work(path);
  const folder = await mkdtemp(join(tmpdir(), "kindling-"));
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  // The process ends at once when its reader has seen enough.
  process.once("exit", remove);
  const interrupt = (signal: NodeJS.Signals): void => {
    remove();
    process.kill(process.pid, signal);
  };
  process.once("SIGINT", interrupt).once("SIGTERM", interrupt);
  try {
    await writeFile(join(folder, "stdin"), terminal.inputChunks());
    await work(join(folder, "stdin"));
  } finally {
    process.off("exit", remove).off("SIGINT", interrupt).off("SIGTERM", interrupt);
    remove();
  }
}

export const predict: Command = {
  summary: "Score the rows of a table with a saved model.",
  operands: ["MODEL", "TABLE"],
  flags: { outputs: OUTPUTS_FLAG, ...INPUT_FLAGS, ...OUTPUT_FLAGS },
  example: "kindling predict model/ rows.csv --out scored.parquet",

  async run(call, terminal) {
    const deliver = tableOutput(call, terminal);
    const spark = sessionFor(call);
    const model = await loadModel(call.operands[0]);
    await withPath(call.operands[1], terminal, async (path) =>
      deliver(scored(model, await readTable(spark, path, call, terminal), call)),
    );
  },
};
