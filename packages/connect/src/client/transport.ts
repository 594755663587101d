// gRPC over HTTP/2. Only this module needs Node and the gRPC libraries, and it loads on first use.
import { fromBinary } from "@bufbuild/protobuf";
import { type CallOptions, Code, ConnectError, createClient } from "@connectrpc/connect";
import * as grpc from "@connectrpc/connect-node";
import { KindlingError } from "@kindling/core";
import { messageOf } from "@kindling/core/internal";
import { descriptorOf, service } from "../protocol/descriptors.js";
import type { Message, MethodName, Request, Response } from "../protocol/messages.js";
import type { Address } from "./address.js";
import { Fault } from "./fault.js";

/** Spark refuses a client that pings much more often. */
const PING_MILLISECONDS = 300_000;
const TLS_FAULT = /CERT|SELF_SIGNED|^ERR_(SSL|TLS)|UNABLE_TO_(VERIFY|GET)|^EPROTO$/;
/** How a stream ends that is cut short: the code depends on where the cut falls. */
const BROKEN = [Code.Aborted, Code.Canceled];
const CUT = /protocol error|premature|http\/2|stream closed|session|ECONN|EPIPE|\bPING\b/i;

const detailOf = ({ details }: ConnectError, name: string): (typeof details)[number] | undefined =>
  details.find((item) => "type" in item && item.type === `google.rpc.${name}`);

function factsOf(error: ConnectError): Record<string, string | undefined> | undefined {
  const detail = detailOf(error, "ErrorInfo");
  if (!detail) return undefined;
  const info = fromBinary(descriptorOf("ErrorInfo"), detail.value as Uint8Array);
  const { facts = [] } = info as Message<"ErrorInfo">;
  return Object.fromEntries(facts.map(({ key = "", value }) => [key, value]));
}

function faultOf(thrown: unknown): Fault {
  const error = ConnectError.from(thrown);
  const { code, rawMessage } = error;
  const facts = factsOf(error);
  if (code === Code.Unauthenticated || code === Code.PermissionDenied)
    return new Fault("denied", rawMessage);
  // Spark's own clients try again on each of these. The last means that a newer stream took over.
  const isInvited =
    code === Code.Unavailable ||
    detailOf(error, "RetryInfo") !== undefined ||
    rawMessage.includes("INVALID_CURSOR.DISCONNECTED");
  if (facts && !isInvited) return new Fault("other", rawMessage, facts);
  for (let cause = error.cause; cause instanceof Error; cause = cause.cause)
    if (TLS_FAULT.test(String((cause as NodeJS.ErrnoException).code)))
      return new Fault("tls", cause.message.trim());
  return new Fault(
    isInvited || BROKEN.includes(code) || CUT.test(rawMessage) ? "lost" : "other",
    rawMessage,
  );
}

type Method = (request: unknown, options: CallOptions) => unknown;

/** One connection to a server, which is made again whenever it is found closed. */
export class Transport {
  readonly checksum: (bytes: Uint8Array) => number = process.getBuiltinModule("node:zlib").crc32;
  private readonly connection: grpc.Http2SessionManager;
  private readonly methods: Readonly<Record<string, Method>>;

  private constructor(
    private readonly address: Address,
    ca: Buffer | undefined,
  ) {
    const baseUrl = `${address.isSecure ? "https" : "http"}://${address.server}`;
    const pings = { pingIntervalMs: PING_MILLISECONDS, pingTimeoutMs: 60_000 };
    this.connection = new grpc.Http2SessionManager(baseUrl, pings, { ca });
    const transport = grpc.createGrpcTransport({ baseUrl, sessionManager: this.connection });
    this.methods = createClient(service, transport) as Record<string, Method>;
  }

  /** @param caFile The certificates to trust, in place of Node's. */
  static async open(address: Address, caFile?: string): Promise<Transport> {
    const { readFile } = process.getBuiltinModule("node:fs/promises");
    try {
      return new Transport(address, caFile ? await readFile(caFile) : undefined);
    } catch (cause) {
      const message = `Cannot read the certificates of kindling.connect.caFile: ${messageOf(cause)}`;
      throw new KindlingError("INVALID_CONF_VALUE", message, { cause });
    }
  }

  /** A call with one response. */
  async call<M extends MethodName>(
    method: M,
    request: Request<M>,
    options: Pick<CallOptions, "signal" | "timeoutMs">,
  ): Promise<Response<M>> {
    async function* alone(): AsyncGenerator<Request<M>> {
      yield request;
    }
    try {
      const input = method === "AddArtifacts" ? alone() : request;
      return (await this.invoke(method, input, options)) as Response<M>;
    } catch (error) {
      throw faultOf(error);
    }
  }

  /** A call with many. Aborting `signal` is how to leave it early. */
  async *stream<M extends MethodName>(
    method: M,
    request: Request<M>,
    signal: AbortSignal,
  ): AsyncGenerator<Response<M>> {
    try {
      yield* this.invoke(method, request, { signal }) as AsyncIterable<Response<M>>;
    } catch (error) {
      throw faultOf(error);
    }
  }

  close(): void {
    this.connection.abort();
  }

  private invoke(method: MethodName, input: unknown, options: CallOptions): unknown {
    const name = method[0].toLowerCase() + method.slice(1);
    return this.methods[name](input, { ...options, headers: this.address.headers });
  }
}
