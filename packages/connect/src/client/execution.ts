import type { Message } from "../protocol/messages.js";
import type { Channel } from "./channel.js";
import { cancelled } from "./errors.js";
import { Fault } from "./fault.js";

const BY_OPERATION = 3;
const OPTIONS = [{ reattach: { on: true } }, { chunking: { on: true } }];
const NEVER_ARRIVED = /^INVALID_HANDLE\.(OPERATION|SESSION)_NOT_FOUND/;
const ARRIVED_LATE = "INVALID_HANDLE.OPERATION_ALREADY_EXISTS";

/**
 * The responses to a plan, each exactly once. The server keeps an operation running when its stream
 * breaks, and a new stream goes on after the last response that got here. Leaving early, by `outer`
 * or by `return`, stops the operation there.
 */
export async function* responsesTo(
  channel: Channel,
  plan: Message<"Plan">,
  outer?: AbortSignal,
): AsyncGenerator<Message<"ExecutePlanResponse">> {
  const operation = crypto.randomUUID();
  const patience = channel.patience();
  const { signal, end } = channel.lifetime(outer);
  let after: string | undefined;
  let isSent = false;
  let isComplete = false;
  try {
    const transport = await channel.transport();
    const request = channel.signed({ plan, operation, options: OPTIONS });
    while (!isComplete) {
      const isFirst = !isSent;
      isSent = true;
      const stream = isFirst
        ? transport.stream("ExecutePlan", request, signal)
        : transport.stream("ReattachExecute", channel.signed({ operation, after }), signal);
      try {
        // The server also ends a healthy stream every few minutes, and expects a new one.
        for await (const response of stream) {
          if (signal.aborted) throw cancelled(signal.reason);
          channel.heard(response);
          patience.renew();
          after = response.id;
          isComplete = response.complete !== undefined;
          yield response;
        }
        patience.renew();
      } catch (error) {
        if (isComplete) break;
        const { kind, facts = {} } = error instanceof Fault ? error : ({} as Partial<Fault>);
        // Sending the plan again is safe only if the server says that it never got it.
        const isMissing = !isFirst && !after && NEVER_ARRIVED.test(facts.errorClass ?? "");
        if (isMissing) isSent = false;
        const mayGoOn = isMissing || kind === "lost" || facts.errorClass === ARRIVED_LATE;
        if (!(mayGoOn && (await patience.wait(signal)))) throw await channel.explain(error, signal);
      }
    }
  } finally {
    end();
    if (isSent && !isComplete && channel.isKnown)
      await channel.courtesy("Interrupt", { scope: BY_OPERATION, operation });
    if (isSent && channel.isKnown) void channel.courtesy("ReleaseExecute", { operation, all: {} });
  }
}
