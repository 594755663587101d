// The errors of a cluster, as users get them.
import { KindlingError } from "@kindling/core";
import { has, type Message } from "../protocol/messages.js";
import type { Address } from "./address.js";
import type { Fault } from "./fault.js";

/** One exception of the server's JVM. */
export class JvmException extends Error {
  constructor(
    override readonly name: string,
    message: string,
    /** The classes on its stack, innermost first. */
    readonly frames: readonly string[],
    options?: ErrorOptions,
  ) {
    super(message, options);
    this.stack = `${name}: ${message}`;
  }
}

/** Conditions that say only that something else went wrong. */
const WRAPPERS = /^(FAILED_EXECUTE_UDF|TASK_WRITE_FAILED|_LEGACY_ERROR|USER_RAISED_EXCEPTION$)/;
const SESSION_GONE = /^INVALID_HANDLE\.SESSION_/;

/** A fatal error of the JVM, such as a stack overflow, comes with neither class nor message. */
const NO_REASON = "The server gave no reason for its failure.";

const ADVICE: readonly (readonly [RegExp, string])[] = [
  [
    /model cache offloading|saveToLocal/,
    "To allow it, set spark.connect.session.connectML.mlCache.memoryControl.enabled to " +
      "false, which lifts the server's limits on the size of this session's models.",
  ],
  [
    /^Vector values MUST NOT be Negative/,
    'Naive Bayes takes counts, which cannot be negative. Set modelType to "gaussian" for measurements.',
  ],
  [
    /^(The server gave no reason|Application error processing RPC)/,
    "One cause is a plan of hundreds of steps: add many columns in one select or withColumns.",
  ],
  [/^Path does not exist/, "A path is the cluster's, not this machine's."],
];

export const cancelled = (cause: unknown): KindlingError =>
  new KindlingError("OPERATION_CANCELED", "The work was cancelled.", { cause });

/** The exception that the server reported, and then its causes. */
function chainOf(details: Message<"FetchErrorDetailsResponse">): Message<"Thrown">[] {
  const { errors = [], root = 0 } = details;
  const chain: Message<"Thrown">[] = [];
  for (let next = errors.at(root); next && !chain.includes(next);) {
    chain.push(next);
    next = has(next, "cause") ? errors.at(next.cause ?? 0) : undefined;
  }
  return chain;
}

/** A message without its condition, SQL state, plan and the like. */
const plain = (message: string): string =>
  message
    .replace(/^(\[[\w.]+\] |requirement failed: )+/, "")
    .replace(/;\n'?[A-Z]\w+ .*$/s, "")
    .replace(/ ?SQLSTATE: \w{5}/, "")
    .trim();

/** An error that Spark raised, with the condition and the words of its real cause. */
export function sparkError(
  fault: Fault,
  details: Message<"FetchErrorDetailsResponse"> = {},
): KindlingError {
  const chain = chainOf(details);
  if (chain.length === 0)
    chain.push({ message: fault.message, spark: { name: fault.facts.errorClass } });
  const explained = chain.find(({ spark }) => spark?.name && !WRAPPERS.test(spark.name));
  const root = chain.findLast(({ message }) => message) ?? chain[0];
  const named = chain.findLast(({ spark }) => spark?.name && !spark.name.startsWith("_"));
  const isArgument = root.classes?.includes("java.lang.IllegalArgumentException");
  const condition =
    (explained ?? named)?.spark?.name ?? (isArgument ? "INVALID_ARGUMENT" : "SPARK_ERROR");
  const texts = [explained ?? root, root].map(({ message, classes }) =>
    plain(message || (classes?.[0] ?? NO_REASON)),
  );
  const text = texts[0].includes(texts[1]) ? texts[0] : `${texts[0]} The cause: ${texts[1]}`;
  const advice = SESSION_GONE.test(condition)
    ? "The server has restarted or ended the session: stop this one, and make a new one."
    : ADVICE.find(([pattern]) => pattern.test(text))?.[1];
  const cause = chain.reduceRight<JvmException | undefined>(
    (inner, { classes = [], message = "", stack = [] }) => {
      const frames = stack.map(({ className = "" }) => className);
      return new JvmException(
        classes[0] ?? "Exception",
        message,
        frames,
        inner && { cause: inner },
      );
    },
    undefined,
  );
  return new KindlingError(condition, advice ? `${text.replace(/\.?$/, ".")} ${advice}` : text, {
    cause,
  });
}

/** A failure of the connection itself. */
export function connectionError(fault: Fault, address: Address): KindlingError {
  const { server, isSecure, headers } = address;
  const secret = headers.authorization?.replace(/^Bearer /, "");
  const reason = (secret ? fault.message.replaceAll(secret, "…") : fault.message).replace(
    /\.$/,
    "",
  );
  if (fault.kind === "denied") {
    const advice = secret ? "Check the token." : "Add /;token=… to the address.";
    const message = `The Spark Connect server at ${server} refused this client: ${reason}. ${advice}`;
    return new KindlingError("UNAUTHENTICATED", message);
  }
  if (fault.kind === "tls") {
    const message = `TLS with ${server} failed: ${reason}. If its certificate is a private one, name the authority's file in kindling.connect.caFile.`;
    return new KindlingError("TLS_FAILED", message);
  }
  const tls = isSecure ? "" : ", and add /;use_ssl=true to the address if it speaks TLS";
  const message = `Cannot reach a Spark Connect server at ${server}: ${reason}. Check that it is running${tls}. \`kindling spark\` starts one on this machine.`;
  return new KindlingError("CONNECTION_FAILED", message);
}
