import type { AutoML, AutoMLModel } from "@kindling/automl";
import { KindlingError } from "@kindling/core";
import { displayPath, joinPath } from "@kindling/io/files";
import { ModelFolder } from "@kindling/pipeline/internal";
import type { DataFrame } from "@kindling/sql";
import { type ActiveRun, startRun } from "@kindling/tracking";
import type { Call, Command, Terminal } from "../command.js";
import { jsonOf } from "../scoring/json.js";
import { INPUT_FLAGS, readTable, sessionFor } from "../table-input.js";
import { trainingReport } from "../training/report.js";
import { resultText, TRIAL_HEADING, trialLine } from "../training/results.js";
import { automlFor, SETTING_FLAGS } from "../training/settings.js";

/** Finds out before the search whether its model could be saved. */
async function checkDestination(path: string, overwrites: boolean): Promise<void> {
  await ModelFolder.checkDestination(path, overwrites).catch((error: unknown) => {
    if (
      overwrites ||
      !(error instanceof KindlingError) ||
      error.condition !== "PATH_ALREADY_EXISTS"
    )
      throw error;
    throw new KindlingError(
      error.condition,
      error.message.replace(/To replace it.*/, "Add --overwrite to replace it."),
    );
  });
}

/** Ctrl-C ends the search, and the best model so far is kept. */
function search(automl: AutoML, table: DataFrame, terminal: Terminal): Promise<AutoMLModel> {
  const controller = new AbortController();
  void terminal.stopRequested?.().then(() => {
    terminal.report(
      "Stopping, and keeping the best model so far. Press Ctrl-C again to quit at once.",
    );
    controller.abort();
  });
  // The table may well have columns with the names of the model's own.
  const taken = new Set(table.columns.map((name) => name.toLowerCase()));
  for (const param of [automl.predictionCol, automl.probabilityCol, automl.rawPredictionCol]) {
    while (taken.has(automl.getOrDefault(param).toLowerCase()))
      automl.set(param, `model_${automl.getOrDefault(param)}`);
  }
  automl.setOnTrial((trial, best) => {
    if (trial.trial === 1) terminal.report(TRIAL_HEADING);
    terminal.report(trialLine(trial, best));
  });
  return automl.fit(table, { signal: controller.signal });
}

function resultJson(model: AutoMLModel, kept: object): string {
  const { summary, labels, leaderboard, featurization, warnings } = model;
  const importances = model.namedImportances().byColumn;
  return `${jsonOf({ ...summary, labels, leaderboard, featurization, importances, warnings, ...kept }, 2)}\n`;
}

async function run(call: Call, terminal: Terminal): Promise<void> {
  const [out, validation, experimentName, registeredModelName] = [
    "out",
    "validation",
    "experiment",
    "register",
  ].map((flag) => call.value(flag));
  const reportPath = call.value("report") ?? (out && joinPath(out, "report.html"));
  const automl = automlFor(call);
  const spark = sessionFor(call);
  if (out !== undefined) await checkDestination(out, call.has("overwrite"));
  const table = await readTable(spark, call.operands[0], call, terminal);
  if (validation !== undefined)
    automl.setValidationTable(await readTable(spark, validation, call, terminal));

  const train = async (active?: ActiveRun): Promise<void> => {
    const model = await search(automl, table, terminal);
    if (out !== undefined)
      await (call.has("overwrite") ? model.write.overwrite() : model.write).save(out);
    await active?.logMetric(model.summary.metric, model.summary.score);
    const logged = await active?.logModel(model, "model", { registeredModelName });
    if (reportPath || active) {
      const report = await trainingReport(model, automl.getLabelCol(), spark);
      if (reportPath) await report.save(reportPath);
      if (active) await active.logText(await report.toHTML(), "report.html");
    }
    const [savedTo, reportTo] = [out, reportPath].map((path) => path && displayPath(path));
    const kept = { model: savedTo, report: reportTo, runId: active?.runId, ...logged };
    await terminal.output(call.has("json") ? resultJson(model, kept) : resultText(model));
    if (savedTo) terminal.report(`Saved the model in ${savedTo}, and its report in ${reportTo}.`);
    if (logged)
      terminal.report(
        `Logged it as ${registeredModelName ? `models:/${registeredModelName}/${logged.registeredModelVersion}` : logged.modelUri}.`,
      );
    if (!savedTo && !logged) terminal.report("Add --out FOLDER to keep the model and a report.");
  };
  return (experimentName ?? registeredModelName) === undefined
    ? train()
    : startRun({ experimentName }, train);
}

export const train: Command = {
  summary: "Find a good model for a table's label column, with AutoML.",
  operands: ["TABLE"],
  flags: {
    ...SETTING_FLAGS,
    validation: { value: "TABLE", description: "Rows to judge trials on, in place of folds" },
    out: { value: "FOLDER", description: "Where to save the model, with report.html inside" },
    overwrite: { description: "Let --out replace a saved model" },
    report: { value: "FILE", description: "Write the HTML report here instead" },
    experiment: {
      value: "NAME",
      description: "Track the trials, the model and the report in this experiment",
    },
    register: { value: "NAME", description: "Register the model as the next version of this name" },
    json: { description: "Print the results as JSON" },
    ...INPUT_FLAGS,
  },
  example: "kindling train data.csv --label churn --budget 30 --out model/",
  run,
};
