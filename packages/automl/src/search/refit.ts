// From the trials to the model: choose a blend, and fit its members on all the rows.
import { messageOf, warn } from "@kindling/core/internal";
import type { Model } from "@kindling/pipeline";
import { withWorkspace } from "@kindling/pipeline/training";
import type { Dataset } from "@kindling/pipeline/internal";
import { Featurizer } from "../features/featurizer.js";
import type { View } from "../features/recipe.js";
import { weightedMean } from "./blend.js";
import { withDeadline } from "./clock.js";
import { type History, shortfallOf } from "./history.js";
import { chooseMembers } from "./members.js";
import { type Predictions, scoreOf, shortfall } from "./metrics.js";
import { findOutliers } from "./outliers.js";
import type { Attempt } from "./run-trial.js";
import type { Limits } from "./search.js";
import { estimatorFor, type Setup } from "./setup.js";

export interface Member {
  readonly attempt: Attempt;
  readonly model: Model;
  readonly view: View;
  readonly weight: number;
}

export interface Outcome {
  /** The best single trial comes first. */
  readonly members: readonly Member[];
  readonly featurizer: Featurizer;
  /** The rows that they learned from. */
  readonly rows: number;
  readonly score: number;
  /** What the trials behind the members said of their held-out rows, if that was read. */
  readonly predictions: Predictions | undefined;
}

/** The shares of the budget by which final fits should end, and at which they are given up. */
const [FITS_END, FITS_CUT] = [0.99, 1.03];
/** What an interrupted search may still spend. */
const GRACE_SECONDS = 2;

const viewOf = ({ candidate: { learner, settings } }: Attempt): View => learner.view(settings);

function meanOf(members: ReadonlyMap<Attempt, number>): Predictions | undefined {
  const all = [...members.keys()].flatMap(({ predictions }) => predictions ?? []);
  return all.length > 0 ? weightedMean(all, [...members.values()]) : undefined;
}

/** The blend of some trials, or the first alone if the blend scores worse and the score can be trusted. */
function settle(
  setup: Setup,
  history: History,
  among: readonly Attempt[],
  allowance: number,
): [Map<Attempt, number>, score: number] {
  const members = chooseMembers(setup, history, among, allowance);
  const predictions = members.size > 1 ? meanOf(members) : undefined;
  const score = predictions ? scoreOf(setup.metric, predictions) : NaN;
  const [best] = among;
  const isLuck = predictions && best.predictions && findOutliers(setup.metric, best.predictions);
  return isLuck || shortfall(setup.metric, score) <= shortfallOf(best)
    ? [members, score]
    : [new Map([[best, 1]]), best.trial.score];
}

/** Adds each member's model to `models`, until one cannot be fitted. */
async function fitMembers(
  setup: Setup,
  featurizer: Featurizer,
  [rows, count]: readonly [Dataset, number],
  attempts: readonly Attempt[],
  models: Map<Attempt, Model>,
  signal: AbortSignal,
): Promise<void> {
  for (const view of new Set(attempts.map(viewOf))) {
    await featurizer.fit(view, signal);
    const frame: Dataset = featurizer
      .transform(rows, view)
      .select(setup.recipe.featuresCol[view], setup.columns.labelCol)
      .cache();
    await withWorkspace(frame, async () => {
      for (const attempt of attempts.filter((other) => viewOf(other) === view)) {
        const candidate = { ...attempt.candidate, settings: attempt.trial.params };
        models.set(
          attempt,
          await estimatorFor(setup, candidate, { growth: count / attempt.trial.rows }).fit(frame, {
            signal,
          }),
        );
      }
    }).finally(() => frame.unpersist());
  }
}

/** If there is no time to fit the best trial again, the result is its model of the first fold. */
export async function refit(
  setup: Setup,
  history: History,
  best: Attempt,
  { clock, signal, blends }: Limits,
): Promise<Outcome> {
  const isInterrupted = signal?.aborted === true;
  const [allowance, deadline] = [FITS_END, FITS_CUT].map((end) =>
    Math.min(clock.until(end), isInterrupted ? GRACE_SECONDS : Infinity),
  );
  const share = Math.min(1, Math.max(0, allowance / history.refitSeconds(best)) ** (1 / 1.2));
  const count = Math.round(share * setup.problem.rows);
  const rows = setup.folds.rows.filter(setup.folds.final(share));
  const featurizer = new Featurizer(setup.recipe, rows);
  const models = new Map<Attempt, Model>();
  let [chosen, score] = settle(setup, history, blends ? history.shortlist : [best], allowance);
  if (count >= best.trial.rows) {
    await withDeadline(deadline, isInterrupted ? undefined : signal, (cut) =>
      fitMembers(setup, featurizer, [rows, count], [...chosen.keys()], models, cut).catch(
        (error: unknown) => {
          if (!cut.aborted)
            warn(
              `AutoML could not fit one of its trials on all the rows, and goes on without. ${messageOf(error)}`,
            );
        },
      ),
    );
  }
  const member = (attempt: Attempt, model: Model, weight: number): Member => ({
    attempt,
    model: attempt.candidate.learner.finish?.(model) ?? model,
    view: viewOf(attempt),
    weight,
  });
  if (best.firstFold && !models.has(best)) {
    const { model, featurizer: own } = best.firstFold;
    return {
      members: [member(best, model, 1)],
      featurizer: own,
      rows: best.trial.rows,
      score: best.trial.score,
      predictions: best.predictions,
    };
  }
  if (models.size < chosen.size)
    [chosen, score] = settle(setup, history, [...models.keys()], Infinity);
  const members = [...chosen].map(([attempt, weight]) =>
    member(attempt, models.get(attempt) as Model, weight),
  );
  return { members, featurizer, rows: count, score, predictions: meanOf(chosen) };
}
