// WebHDFS's requests. They go through `node:http`, because a DataNode sends a "100 Continue" that
// nobody asked for, on which `fetch` fails.
import type { IncomingMessage } from "node:http";
import { answerOf, Fault, isFault, plainCode, statusFault } from "../fault.js";
import { bodyOf, type Requests, type Watchdog } from "../requests.js";
import type { Content } from "../store.js";

const http = process.getBuiltinModule("node:http");
const https = process.getBuiltinModule("node:https");
const { pipeline } = process.getBuiltinModule("node:stream/promises");

type Query = Readonly<Record<string, string | number | boolean | undefined>>;
type Method = "GET" | "PUT" | "DELETE";

const MOST_REDIRECTS = 4;
/** These come as 403, like a denial, but pass by themselves. */
const PASSING = /^(Standby|Retriable|SafeMode|RecoveryInProgress|AlreadyBeingCreated)Exception$/;

function exchange(
  url: URL,
  method: Method,
  { signal }: Watchdog,
  body?: Content,
): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    // A gateway that guards against forged requests, as Knox can, refuses a change without the first.
    const headers = {
      "x-xsrf-header": "kindling",
      ...(body && { "content-type": "application/octet-stream" }),
    };
    const client = url.protocol === "https:" ? https : http;
    const request = client.request(url, { method, headers, signal }, resolve).on("error", reject);
    if (body === undefined || body instanceof Uint8Array) request.end(body);
    else pipeline(body, request).catch(reject);
  });
}

/** The time that a source takes is not the server's silence, nor are its `failures` the server's. */
function watched(
  source: AsyncIterable<Uint8Array>,
  watchdog: Watchdog,
  failures: unknown[],
): AsyncIterable<Uint8Array> {
  const parts = source[Symbol.asyncIterator]();
  const next = async (): Promise<IteratorResult<Uint8Array>> => {
    watchdog.stop();
    const result = await parts.next().catch((error: unknown) => {
      failures.push(error);
      throw error;
    });
    watchdog.restart();
    return result;
  };
  return { [Symbol.asyncIterator]: () => ({ next, return: parts.return?.bind(parts) }) };
}

function faultOf({ statusCode: status = 0, headers }: IncomingMessage, body: Uint8Array): Fault {
  const code = plainCode(/"exception"\s*:\s*"(\w+)"/.exec(new TextDecoder().decode(body))?.[1]);
  const answer = answerOf(status, code);
  if (PASSING.test(code ?? "")) {
    return new Fault("CONNECTION_FAILED", `the NameNode is not ready (${answer})`, 0);
  }
  if (code?.includes("QuotaExceeded"))
    return new Fault("DISK_FULL", `its quota is used up (${answer})`);
  if (code === "FileNotFoundException") return new Fault("PATH_NOT_FOUND", "it does not exist");
  if (code === "ParentNotDirectoryException") {
    return new Fault("PATH_NOT_FOUND", "a part of it is a file, not a folder");
  }
  if (status === 401 && !code) {
    const advice = "Kindling has no Kerberos client, so set kindling.hdfs.delegationToken";
    return new Fault("MISSING_CREDENTIALS", `the cluster asks for a login (${answer}). ${advice}`);
  }
  if (
    /AccessControl|Security|Authorization|InvalidToken/.test(code ?? "") ||
    (status === 403 && !code)
  ) {
    const advice = "Check hadoop.user.name or the delegation token, and the folder's permissions";
    return new Fault("ACCESS_DENIED", `HDFS denied access (${answer}). ${advice}`);
  }
  if (status === 404) {
    return new Fault("IO_ERROR", "the server does not speak WebHDFS. Use the NameNode's HTTP port");
  }
  return statusFault(status, code, headers["retry-after"]);
}

export class WebHdfs {
  /**
   * @param nameNodes The addresses of the NameNodes, of which one is active.
   * @param login The query parameters that say who is asking.
   */
  constructor(
    private readonly nameNodes: string[],
    private readonly login: Query,
    private readonly requests: Requests,
  ) {}

  async json<T>(method: Method, key: string, query: Query): Promise<T | undefined> {
    const text = new TextDecoder().decode(await this.bytes(method, key, query));
    try {
      return text === "" ? undefined : (JSON.parse(text) as T);
    } catch {
      throw new Fault("IO_ERROR", "the server's answer is not WebHDFS's");
    }
  }

  bytes(method: Method, key: string, query: Query): Promise<Uint8Array> {
    return this.requests.send(async (watchdog) => {
      let answer = await this.askNameNode(method, key, query, watchdog);
      for (let hops = 0; answer instanceof URL; hops++) {
        if (hops === MOST_REDIRECTS) throw new Fault("IO_ERROR", "the server keeps redirecting");
        answer = await this.ask(answer, method, watchdog);
      }
      return answer;
    });
  }

  /** Writes a file: the NameNode names a DataNode, which takes the bytes. */
  async create(key: string, content: Content): Promise<void> {
    const dataNode = async (watchdog: Watchdog): Promise<URL> => {
      const answer = await this.askNameNode(
        "PUT",
        key,
        { op: "CREATE", overwrite: true },
        watchdog,
      );
      if (answer instanceof URL) return answer;
      throw new Fault("IO_ERROR", "the NameNode named no DataNode to write to");
    };
    const put = async (url: URL, body: Content, watchdog: Watchdog): Promise<void> => {
      if ((await this.ask(url, "PUT", watchdog, body)) instanceof URL) {
        throw new Fault("IO_ERROR", "the DataNode did not take it");
      }
    };
    if (content instanceof Uint8Array) {
      return this.requests.send(async (watchdog) =>
        put(await dataNode(watchdog), content, watchdog),
      );
    }
    const url = await this.requests.send(dataNode);
    const failures: unknown[] = [];
    await this.requests
      .once((watchdog) => put(url, watched(content, watchdog, failures), watchdog))
      .catch((error: unknown) => {
        throw failures.length > 0 ? failures[0] : error;
      });
  }

  /** Asks each NameNode in turn until one is active, and puts that one first. */
  private async askNameNode(
    method: Method,
    key: string,
    query: Query,
    watchdog: Watchdog,
  ): Promise<Uint8Array | URL> {
    const path = key.split("/").map(encodeURIComponent).join("/");
    const pairs = Object.entries({ ...query, ...this.login }).flatMap(([name, value]) =>
      value === undefined ? [] : `${name}=${encodeURIComponent(value)}`,
    );
    for (let left = this.nameNodes.length - 1; ; left--) {
      const [address] = this.nameNodes;
      try {
        const url = new URL(`${address}/webhdfs/v1/${path}?${pairs.join("&")}`);
        return await this.ask(url, method, watchdog);
      } catch (error) {
        if (error instanceof Fault && !isFault(error, "CONNECTION_FAILED")) throw error;
        if (this.nameNodes[0] === address) this.nameNodes.push(...this.nameNodes.splice(0, 1));
        if (left === 0 || watchdog.signal.aborted) throw error;
      }
    }
  }

  /** The body of the answer, or where it says to ask instead. */
  private async ask(
    url: URL,
    method: Method,
    watchdog: Watchdog,
    content?: Content,
  ): Promise<Uint8Array | URL> {
    const response = await exchange(url, method, watchdog, content);
    const { statusCode = 0, headers } = response;
    const length = headers["content-length"];
    const body = await bodyOf(response, length ? Number(length) : undefined, watchdog);
    if (statusCode < 300) return body;
    if (statusCode >= 400 || !headers.location) throw faultOf(response, body);
    const next = new URL(headers.location, url);
    if (next.protocol === "https:" || next.protocol === url.protocol) return next;
    throw new Fault("IO_ERROR", "the server redirects to an address that is not encrypted");
  }
}
