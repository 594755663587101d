import { KindlingError } from "@kindling/core";

/** What a connection string says. */
export interface Address {
  /** `host:port`, which is all of the string that a message may show. */
  readonly server: string;
  readonly isSecure: boolean;
  readonly userId?: string;
  readonly userAgent?: string;
  /** A session to join, in place of a new one. */
  readonly sessionId?: string;
  /** What goes with every call, the token included. */
  readonly headers: Readonly<Record<string, string>>;
}

const DEFAULT_PORT = 15002;
const FORM = /^sc:\/\/(\[[\da-f:.]+\]|[\w.-]+)(?::(\d{1,5}))?(?:\/(;.*)?)?$/is;
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/i;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
/** Parameters that other clients take, and that are not headers. */
const IGNORED = /^grpc_(max_message_size$|keepalive_)/;

const invalid = (reason: string): KindlingError =>
  new KindlingError("INVALID_CONNECT_URL", `The Spark Connect address ${reason}.`);

function parametersIn(text: string): Map<string, string> {
  const parameters = new Map<string, string>();
  for (const part of text.split(";").filter(Boolean)) {
    const [, name, value] = /^([\w.-]+)=(.*)$/s.exec(part) ?? [];
    if (name === undefined) throw invalid("has a parameter that is not of the form name=value");
    try {
      parameters.set(name.toLowerCase(), decodeURIComponent(value));
    } catch {
      throw invalid(`has a stray % in the value of ${name}. Write it as %25`);
    }
  }
  return parameters;
}

/**
 * Reads `sc://host:port/;name=value;…`.
 * @param standingToken The token to use if the string has none.
 */
export function parseAddress(url: string, standingToken?: string): Address {
  const [, host, port = DEFAULT_PORT, rest = ""] = FORM.exec(url.trim()) ?? [];
  if (host === undefined || Number(port) < 1 || Number(port) > 65535)
    throw invalid("must have the form sc://host:port or sc://host:port/;name=value;name=value");
  const parameters = parametersIn(rest);
  const take = (name: string): string | undefined => {
    const value = parameters.get(name);
    parameters.delete(name);
    return value;
  };
  const token = take("token") || standingToken;
  const ssl = take("use_ssl")?.toLowerCase();
  const [userId, userAgent, sessionId] = ["user_id", "user_agent", "session_id"].map(take);
  [...parameters.keys()].filter((name) => IGNORED.test(name)).forEach(take);
  if (ssl !== undefined && ssl !== "true" && ssl !== "false")
    throw invalid("must give use_ssl as true or false");
  if (sessionId !== undefined && !UUID.test(sessionId))
    throw invalid("must give session_id as a UUID");
  const exposesToken = Boolean(token) && !LOOPBACK.test(host);
  if (exposesToken && ssl === "false")
    throw invalid("turns off use_ssl, but a token goes to another machine only over TLS");
  if (token) parameters.set("authorization", `Bearer ${token}`);
  for (const [name, value] of parameters)
    if (/[^ -~]/.test(value)) throw invalid(`gives ${name} a character that a header cannot hold`);
  return {
    server: `${host}:${port}`,
    isSecure: ssl === "true" || exposesToken,
    userId,
    userAgent,
    sessionId,
    headers: Object.fromEntries(parameters),
  };
}
