// Requests to an MLflow server: its address, its login, retries and errors.
import { KindlingError } from "@kindling/core";
import { environment, type TrackingCredentials } from "../tracking-uri.js";

const ATTEMPTS = 5;
const FIRST_WAIT = 250;
const LONGEST_WAIT = 30_000;
const TIMEOUT_SECONDS = 120;
/** These say that the request was not acted on. */
const REFUSALS = [429, 503];
const MISHAPS = [408, 500, 502, 504];

type Query = Readonly<Record<string, string | number | undefined>>;

export interface Call {
  readonly method?: "GET" | "POST" | "PUT" | "DELETE";
  readonly query?: Query;
  readonly body?: object | Uint8Array;
  /** Set where doing it twice would make two of something. */
  readonly isOnce?: boolean;
}

interface Answer {
  readonly status: number;
  readonly bytes: Uint8Array;
  readonly retryAfter: number;
}

const unsupported = (message: string): KindlingError =>
  new KindlingError("UNSUPPORTED_TRACKING_URI", message);

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    throw unsupported("The login in the tracking URI has a stray %. Write it as %25.");
  }
}

/** The environment's credentials. As in MLflow's own client, a name and password come before a token. */
function standingLogin(isDatabricks: boolean): TrackingCredentials {
  if (isDatabricks) return { token: environment("DATABRICKS_TOKEN") };
  const username = environment("MLFLOW_TRACKING_USERNAME");
  const password = environment("MLFLOW_TRACKING_PASSWORD");
  const token = username && password ? undefined : environment("MLFLOW_TRACKING_TOKEN");
  return { token, username, password };
}

/** The server's address, and the credentials that the URI, the caller or the environment gives. */
export function serverOf(
  uri: string,
  given?: TrackingCredentials,
): [base: string, credentials: TrackingCredentials] {
  const isDatabricks = uri === "databricks";
  const address = isDatabricks
    ? environment("DATABRICKS_HOST")?.replace(/^(?!https?:)/, "https://")
    : uri.replace(/^azureml:/i, "https:");
  if (!address)
    throw unsupported("The tracking URI `databricks` needs the variable DATABRICKS_HOST.");
  // It is not shown, since there is no telling which part is a secret.
  if (!URL.canParse(address)) throw unsupported("The tracking URI is not a valid URL.");
  const { origin, pathname, username, password } = new URL(address);
  const inUri = username && { username: unescaped(username), password: unescaped(password) };
  return [origin + pathname.replace(/\/+$/, ""), given ?? (inUri || standingLogin(isDatabricks))];
}

export const hasCondition = (error: unknown, condition: string): boolean =>
  error instanceof KindlingError && error.condition === condition;

export class Rest {
  readonly #credentials: TrackingCredentials;
  readonly #workspace = environment("MLFLOW_WORKSPACE")?.trim();

  constructor(
    readonly base: string,
    credentials: TrackingCredentials,
  ) {
    this.#credentials = credentials;
  }

  /** Calls the API below `/api/2.0/`. */
  async json<T>(path: string, call: Call): Promise<T> {
    const text = new TextDecoder().decode(await this.bytes(path, call));
    try {
      return JSON.parse(text || "{}") as T;
    } catch {
      const message = `${this.base} does not answer as MLflow does. It may be a login page: check the address and the token.`;
      throw new KindlingError("IO_ERROR", message);
    }
  }

  /** Every item of a search, page by page. */
  async all<T>(path: string, field: string, method: "GET" | "POST", request: object): Promise<T[]> {
    const pages: T[][] = [];
    let token: string | undefined;
    do {
      const fields = { max_results: 1000, ...request, page_token: token };
      const call = method === "GET" ? { query: fields } : { method, body: fields };
      const page = await this.json<Record<string, T[] | undefined> & { next_page_token?: string }>(
        path,
        call,
      );
      pages.push(page[field] ?? []);
      token = page.next_page_token === token ? undefined : page.next_page_token;
    } while (token);
    return pages.flat();
  }

  async bytes(path: string, call: Call): Promise<Uint8Array> {
    for (let attempt = 1; ; attempt++) {
      const [authorization, secrets] = await this.login();
      let wait = FIRST_WAIT * 2 ** (attempt - 1) * (0.5 + Math.random() / 2);
      const answer = await this.exchange(path, call, authorization).catch((error: Error) => {
        // The error itself may quote a header, so only its code is passed on.
        const code = (error.cause as { code?: string } | undefined)?.code ?? error.name;
        if (attempt < ATTEMPTS && (!call.isOnce || code === "ECONNREFUSED")) return undefined;
        throw new KindlingError(
          "CONNECTION_FAILED",
          `Cannot reach the MLflow server at ${this.base} (${code}).`,
        );
      });
      if (answer) {
        const { status, bytes, retryAfter } = answer;
        if (status < 300) return bytes;
        const mayPass = REFUSALS.includes(status) || (!call.isOnce && MISHAPS.includes(status));
        if (!mayPass || attempt === ATTEMPTS) throw this.failure(answer, secrets);
        wait = Math.min(LONGEST_WAIT, Math.max(wait, retryAfter));
      }
      await new Promise((resolve) => setTimeout(resolve, wait));
    }
  }

  private async login(): Promise<[authorization: string | undefined, secrets: string[]]> {
    const { token, username, password = "" } = this.#credentials;
    const bearer = (typeof token === "function" ? await token() : token)?.trim();
    if (bearer) return [`Bearer ${bearer}`, [bearer]];
    if (!username) return [undefined, []];
    const basic = btoa(String.fromCharCode(...new TextEncoder().encode(`${username}:${password}`)));
    return [`Basic ${basic}`, [basic, password].filter(Boolean)];
  }

  private async exchange(
    path: string,
    { method, query = {}, body }: Call,
    authorization?: string,
  ): Promise<Answer> {
    const url = new URL(`${this.base}/api/2.0/${path}`);
    for (const [key, value] of Object.entries(query)) {
      if (value !== undefined) url.searchParams.set(key, String(value));
    }
    const isFile = body instanceof Uint8Array;
    const isTransfer = path.startsWith("mlflow-artifacts/artifacts/");
    const response = await fetch(url, {
      method,
      headers: {
        ...(authorization && { authorization }),
        ...(this.#workspace && { "x-mlflow-workspace": this.#workspace }),
        ...(body && { "content-type": isFile ? "application/octet-stream" : "application/json" }),
      },
      body: isFile ? (body as Uint8Array<ArrayBuffer>) : body && JSON.stringify(body),
      // A large file may take any time, and `fetch` ends a transfer that has gone silent.
      signal: isTransfer ? undefined : AbortSignal.timeout(TIMEOUT_SECONDS * 1000),
    });
    const retryAfter = Number(response.headers.get("retry-after")) * 1000 || 0;
    return {
      status: response.status,
      bytes: new Uint8Array(await response.arrayBuffer()),
      retryAfter,
    };
  }

  private failure({ status, bytes }: Answer, secrets: readonly string[]): KindlingError {
    const server = `The MLflow server at ${this.base}`;
    const text = new TextDecoder().decode(bytes);
    if (status === 403 && text.startsWith("Invalid Host header")) {
      const message = `${server} does not answer to that name. Add it to the server's --allowed-hosts.`;
      return new KindlingError("ACCESS_DENIED", message);
    }
    if (status === 401 || status === 403) {
      return secrets.length > 0
        ? new KindlingError(
            "ACCESS_DENIED",
            `${server} refused the login (${status}). Check that it is still valid, and allows this.`,
          )
        : new KindlingError(
            "MISSING_CREDENTIALS",
            `${server} asks for a login (${status}). Set MLFLOW_TRACKING_TOKEN, or give setTrackingUri a token.`,
          );
    }
    let said: { error_code?: unknown; message?: unknown } = {};
    try {
      said = { ...(JSON.parse(text) as object) };
    } catch {
      // A proxy's page says nothing that the status does not.
    }
    const condition = /^[A-Z_]{1,64}$/.test(String(said.error_code))
      ? String(said.error_code)
      : REFUSALS.includes(status)
        ? "THROTTLED"
        : "IO_ERROR";
    const detail =
      typeof said.message === "string"
        ? `: ${secrets.reduce((text, secret) => text.replaceAll(secret, "…"), said.message).slice(0, 1000)}`
        : ".";
    return new KindlingError(condition, `${server} answered ${status}${detail}`);
  }
}
