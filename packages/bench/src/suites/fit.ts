import { generatedTable } from "../generated-table.js";
import { peer, program, python, type Result, resultsOf } from "../measure.js";
import { installPeers } from "../node-peers.js";

/** Four learners on a million rows of 50 features that are already in memory. */
export function fit(withSpark: boolean): Result[] {
  const table = generatedTable("binary");
  return [
    ...resultsOf(...program("fit"), table),
    ...resultsOf(python, peer("native.py"), table),
    ...(withSpark ? resultsOf(peer("spark-scala"), "Bench", table) : []),
  ];
}

/** Boosting beside the one JavaScript library that does the same, on a small table: it fails on 100,000 rows. */
export function javascript(): Result[] {
  installPeers("ml-xgboost@1.1.2");
  return resultsOf(...program("ml-xgboost"), generatedTable("binary", 20_000, 50));
}
