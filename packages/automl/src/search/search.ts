import { checkpoint } from "@kindling/core/internal";
import type { StopReason, Trial } from "../results.js";
import type { Clock } from "./clock.js";
import { FoldData } from "./fold-data.js";
import { History, shortfallOf } from "./history.js";
import { chooseMembers } from "./members.js";
import { Proposer } from "./proposer.js";
import { runTrial } from "./run-trial.js";
import type { Candidate, Setup } from "./setup.js";

export interface Limits {
  readonly clock: Clock;
  readonly maxTrials: number;
  readonly trialSeconds: number;
  readonly patience: number;
  readonly blends: boolean;
  readonly signal: AbortSignal | undefined;
}

// Shares of the time budget.
/** Where the final fits are planned to end. */
const PLANNED_END = 0.95;
const MOST_FOR_REFITS = 0.4;
const MOST_FOR_A_TRIAL = 0.3;

/** The fall in the shortfall that counts as an improvement. */
const LEAST_IMPROVEMENT = 0.001;

/** Runs trials until a limit is reached. With no time limit, nothing that it decides depends on the clock. */
export class Search {
  readonly history: History;
  private readonly proposer: Proposer;
  private data: FoldData;
  private sinceImprovement = 0;
  private lastImproved = Infinity;
  /** The seconds to keep for fitting the model that the trials so far would make. */
  private reserve = 0;

  constructor(
    private readonly setup: Setup,
    private readonly limits: Limits,
    private readonly report: (trial: Trial, best: Trial | undefined) => Promise<void>,
  ) {
    this.history = new History(setup);
    this.proposer = new Proposer(setup, this.history);
    this.data = this.dataAt(setup.shares[0]);
  }

  async run(): Promise<StopReason> {
    try {
      if (this.setup.shares.length > 1) await this.growSample();
      for (;;) {
        const reason = this.stopReason;
        if (reason) return reason;
        let wasShortOfTime = false;
        const candidate = this.proposer.next(this.data.rows, (next) => {
          const isAffordable = this.isAffordable(next, this.data.rows);
          wasShortOfTime ||= !isAffordable;
          return isAffordable;
        });
        if (!candidate) return wasShortOfTime ? "timeBudget" : "exhausted";
        await this.attempt(candidate);
      }
    } finally {
      this.data.close();
    }
  }

  private get stopReason(): StopReason | undefined {
    const { signal, maxTrials, patience } = this.limits;
    if (signal?.aborted) return "interrupted";
    if (this.history.attempts.length >= maxTrials) return "maxTrials";
    if (this.sinceImprovement >= patience) return "earlyStopping";
    return this.secondsLeft <= 0 ? "timeBudget" : undefined;
  }

  /** The time for trials. Until one has finished there is no model to give, so the budget does not bind. */
  private get secondsLeft(): number {
    return this.history.best ? this.limits.clock.until(PLANNED_END) - this.reserve : Infinity;
  }

  private get secondsForTrial(): number {
    const { clock, trialSeconds } = this.limits;
    if (trialSeconds < Infinity) return Math.min(trialSeconds, this.secondsLeft);
    return this.history.best
      ? Math.min(this.secondsLeft, MOST_FOR_A_TRIAL * clock.budget)
      : Infinity;
  }

  private isAffordable(candidate: Candidate, rows: number): boolean {
    const seconds = this.history.estimate(candidate, rows);
    // A trial is of use only if there is time to fit it once more.
    return (
      seconds <= this.secondsForTrial &&
      seconds * (1 + 1 / this.setup.folds.count) <= this.secondsLeft
    );
  }

  /** Tries every learner on a small sample, and then the best on ever more rows, while time allows. */
  private async growSample(): Promise<void> {
    for (const scout of this.proposer.scouts) {
      if (!this.stopReason) await this.attempt(scout);
    }
    for (const share of this.setup.shares.slice(1)) {
      const leader = this.history.best?.candidate;
      const larger = this.dataAt(share);
      if (this.stopReason || (leader && !this.isAffordable(leader, larger.rows))) return;
      this.data.close();
      this.data = larger;
      if (leader) await this.attempt(leader);
    }
  }

  private async attempt(candidate: Candidate): Promise<void> {
    const { history, data, setup } = this;
    const { clock, signal, blends } = this.limits;
    this.proposer.claim(candidate, data.rows);
    const attempt = await runTrial(setup, data, candidate, {
      trial: history.attempts.length + 1,
      seconds: this.secondsForTrial,
      softSeconds: Math.min(
        this.secondsForTrial,
        history.best ? Infinity : clock.until(PLANNED_END) / 2,
      ),
      signal,
      isHopeless: (standing) => history.isHopeless(candidate, data.rows, standing),
    });
    if (signal?.aborted && attempt.trial.status === "timedOut") return;
    history.add(attempt);
    const { best } = history;
    const hasImproved =
      best !== undefined && shortfallOf(best) < this.lastImproved * (1 - LEAST_IMPROVEMENT);
    if (hasImproved) this.lastImproved = shortfallOf(best);
    this.sinceImprovement = hasImproved ? 0 : this.sinceImprovement + 1;

    const shortlist = history.shortlist.slice(0, blends ? undefined : 1);
    if (clock.budget < Infinity && shortlist.includes(attempt)) {
      const most = MOST_FOR_REFITS * clock.budget;
      const members = [...chooseMembers(setup, history, shortlist, most).keys()];
      this.reserve = Math.min(
        most,
        members.reduce((sum, member) => sum + history.refitSeconds(member), 0),
      );
    }
    await this.report(attempt.trial, best?.trial);
    await checkpoint();
  }

  private dataAt(share: number): FoldData {
    const { folds, recipe, columns } = this.setup;
    return new FoldData(folds, recipe, columns, share);
  }
}
