// What the commands that start a server share.
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { KindlingError } from "@kindling/core";
import { type Call, type Flag, type Terminal, UsageError, wholeNumber } from "./command.js";

export const URL_FLAG: Flag = { description: "Print the URL on stdout, as JSON" };

export const addressFlags = (port: number): Readonly<Record<string, Flag>> => ({
  port: { value: "N", description: `The port (default ${port}; 0 takes any free one)` },
  host: { value: "ADDRESS", description: "Where to listen (default 127.0.0.1, this machine only)" },
});

export const portOf = (call: Call, fallback: number): number =>
  wholeNumber(call, "port", fallback, 65_535);

export function addressOf(call: Call, port: number): { host: string; port: number } {
  const host = call.value("host") ?? "127.0.0.1";
  // Node would take an empty one for every address.
  if (host === "") throw new UsageError("--host takes an address, such as 0.0.0.0 for all.");
  return { host, port: portOf(call, port) };
}

/** Starts a server, and gives its URL. */
export async function listen(
  server: Server,
  host: string,
  port: number,
  report: (line: string) => void,
): Promise<string> {
  await new Promise<void>((resolve, reject) => {
    server.once("error", reject).listen(port, host, resolve);
  }).catch((cause: NodeJS.ErrnoException) => {
    const reason =
      cause.code === "EADDRINUSE" ? "it is in use. Choose another with --port" : cause.message;
    throw new KindlingError("IO_ERROR", `Cannot listen on port ${port} of ${host}: ${reason}.`, {
      cause,
    });
  });
  server.on("error", (error) => report(`kindling: ${error.message}`));
  const { address, family, port: bound } = server.address() as AddressInfo;
  return `http://${family === "IPv6" ? `[${address}]` : address}:${bound}`;
}

/** Says where a server is, and resolves when it is to stop. */
export async function runUntilStopped(
  call: Call,
  terminal: Terminal,
  url: string,
  notice: string,
): Promise<void> {
  const stopped = terminal.stopRequested?.();
  terminal.report(notice);
  if (call.has("json")) await terminal.output(`${JSON.stringify({ url })}\n`);
  await (stopped ?? new Promise(() => undefined));
}
