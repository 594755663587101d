/** Work for the calling thread that may be done ahead of need. */
export class Chore<T> {
  private outcome: { value: T } | { error: unknown } | undefined;

  constructor(private work: (() => T) | undefined) {}

  /** Does the work unless it is done or dropped. A failure waits for {@link result}. */
  run(): void {
    const { work } = this;
    if (!work) return;
    this.drop();
    try {
      this.outcome = { value: work() };
    } catch (error) {
      this.outcome = { error };
    }
  }

  /** What the work gives, which is done now if it has not been. */
  result(): T {
    this.run();
    const { outcome = { error: new Error("The chore was dropped.") } } = this;
    if ("error" in outcome) throw outcome.error;
    return outcome.value;
  }

  /** Makes sure that work not yet done never is. */
  drop(): void {
    this.work = undefined;
  }
}
