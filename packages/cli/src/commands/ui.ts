import { TrackingClient } from "@kindling/tracking";
import type { Command } from "../command.js";
import { addressFlags, addressOf, listen, runUntilStopped, URL_FLAG } from "../listen.js";
import { applySettings, CONF_FLAG } from "../table-input.js";

const DEFAULT_PORT = 4040;

export const ui: Command = {
  summary: "Browse runs, leaderboards and registered models.",
  operands: [],
  flags: {
    "tracking-uri": {
      value: "URI",
      description: "A folder of runs or an MLflow server (default kindling-runs)",
    },
    ...addressFlags(DEFAULT_PORT),
    json: URL_FLAG,
    conf: CONF_FLAG,
  },
  example: "kindling ui --tracking-uri kindling-runs",

  async run(call, terminal) {
    applySettings(call);
    const { host, port } = addressOf(call, DEFAULT_PORT);
    const client = new TrackingClient(call.value("tracking-uri"));
    // A store that cannot be read is refused here, and not on every page.
    await client.searchExperiments();
    const server = (await import("../ui/server.js")).uiServer(client, host);
    const url = await listen(server, host, port, (line) => terminal.report(line));
    const notice = `Showing ${client.trackingUri} at ${url}. Press Ctrl-C to stop.`;
    await runUntilStopped(call, terminal, url, notice);
    server.close().closeAllConnections();
  },
};
