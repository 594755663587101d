// What `kindling train` says of a search: as it runs, at its end, and in its report.
import type { AutoMLModel, SearchSummary, Trial } from "@kindling/automl";
import { aligned, printable } from "../command.js";

const SHOWN_TRIALS = 10;
const SHOWN_COLUMNS = 8;

const ENDINGS: Readonly<Record<SearchSummary["stopReason"], string>> = {
  timeBudget: "until its time was up",
  maxTrials: "as many as asked",
  earlyStopping: "until it stopped improving",
  exhausted: "until nothing was left to try",
  interrupted: "until it was interrupted",
};

export const scoreText = (score: number): string =>
  Math.abs(score) >= 1000
    ? score.toFixed(0)
    : Math.abs(score) < 0.01
      ? score.toPrecision(3)
      : score.toFixed(4);
const outcomeOf = ({ status, score }: Trial): string =>
  status === "finished" ? scoreText(score) : status === "timedOut" ? "timed out" : status;

const settingsOf = ({ params, error }: Trial): string =>
  error ??
  Object.entries(params)
    .map(
      ([name, value]) =>
        `${name}=${typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(2)) : value}`,
    )
    .join(", ");

/** A line of the live leaderboard. */
export function trialLine(trial: Trial, best: Trial | undefined): string {
  const standing = best === trial ? "  *" : "";
  const cells = [
    trial.learner.padEnd(20),
    outcomeOf(trial).padStart(10),
    (best ? scoreText(best.score) : "").padStart(10),
    trial.seconds.toFixed(1).padStart(7),
  ];
  return `${String(trial.trial).padStart(5)}  ${cells.join("  ")}${standing}${trial.error ? `  ${trial.error}` : ""}`;
}

export const TRIAL_HEADING = `Trial  ${"Learner".padEnd(20)}  ${"Score".padStart(10)}  ${"Best".padStart(10)}  Seconds`;

export const leaderboardRows = ({
  leaderboard,
  summary,
}: AutoMLModel): Record<string, string | number>[] =>
  leaderboard.map((trial) => ({
    Trial: trial.trial,
    Learner: trial.learner,
    [summary.metric]: outcomeOf(trial),
    Seconds: trial.seconds.toFixed(1),
    Settings: settingsOf(trial),
  }));

export const trialCount = ({ leaderboard }: AutoMLModel): number =>
  leaderboard.filter(({ learner }) => learner !== "blend").length;

/** How the search went, in two sentences. */
export function story(model: AutoMLModel): string {
  const { task, metric, score, rows, fittedRows, folds, seconds, stopReason } = model.summary;
  const judged = folds > 1 ? `${folds}-fold cross-validation` : "held-out rows";
  const kind = task === "regression" ? task : `${task} classification`;
  return (
    `The search ran ${trialCount(model)} trials of ${kind} in ${seconds.toFixed(1)} s, ${ENDINGS[stopReason]}. ` +
    `The model learned from ${fittedRows < rows ? `${fittedRows} of the` : "all"} ${rows} rows, and its ${metric} by ${judged} is ${scoreText(score)}.`
  );
}

function table(rows: readonly Readonly<Record<string, string | number>>[]): string {
  const lines = [Object.keys(rows[0]), ...rows.map((row) => Object.values(row).map(String))];
  const widths = lines[0].map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  return lines
    .map(
      (line) =>
        `  ${line
          .map((cell, column) => cell.padEnd(widths[column]))
          .join("  ")
          .trimEnd()}\n`,
    )
    .join("");
}

export function resultText(model: AutoMLModel): string {
  const leaders = leaderboardRows(model).slice(0, SHOWN_TRIALS);
  const importances = Object.entries(model.namedImportances().byColumn)
    .sort(([, a], [, b]) => b - a)
    .slice(0, SHOWN_COLUMNS);
  const dropped = model.featurization.filter(({ role }) => role === "dropped");
  const sections = [
    `Leaderboard:\n${table(leaders.map(({ Settings: _, ...row }) => row))}`,
    `Importances:\n${aligned(importances.map(([name, share]) => [name, `${(100 * share).toFixed(1).padStart(5)}%`]))}`,
    ...(dropped.length > 0
      ? [
          `Columns:\n${aligned(dropped.slice(0, SHOWN_COLUMNS).map(({ column, treatment }) => [column, treatment]))}`,
        ]
      : []),
    `${story(model)}\n`,
  ];
  return printable(sections.join("\n"));
}
