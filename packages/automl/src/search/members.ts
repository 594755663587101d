import { blendWeights } from "./blend.js";
import type { History } from "./history.js";
import { findOutliers, hedgedWeights } from "./outliers.js";
import type { Attempt } from "./run-trial.js";
import type { Setup } from "./setup.js";

/** The trials that would make the model, with their weights. The best comes first. */
export function chooseMembers(
  setup: Setup,
  history: History,
  among: readonly Attempt[],
  allowance: number,
): Map<Attempt, number> {
  const candidates = among.flatMap((attempt) =>
    attempt.predictions
      ? [
          {
            predictions: attempt.predictions,
            cost: history.refitSeconds(attempt),
            learner: attempt.candidate.name,
          },
        ]
      : [],
  );
  let weights = [1];
  if (candidates.length > 1) {
    const isLuck = findOutliers(setup.metric, candidates[0].predictions);
    weights = isLuck
      ? hedgedWeights(candidates, allowance)
      : blendWeights(setup.metric, candidates, allowance);
  }
  return new Map(weights.flatMap((weight, i) => (weight > 0 ? [[among[i], weight]] : [])));
}
