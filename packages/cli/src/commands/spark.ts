import { type Command, pairsOf } from "../command.js";
import { portOf, URL_FLAG } from "../listen.js";

const DEFAULT_PORT = 15_002;

export const spark: Command = {
  summary: "Start a Spark Connect server on this machine.",
  operands: [],
  flags: {
    port: { value: "N", description: `The port (default ${DEFAULT_PORT}; 0 takes any free one)` },
    master: {
      value: "URL",
      description: "local[*] by default; local-cluster[2,1,1024] has executors",
    },
    conf: { value: "KEY=VALUE", description: "One of Spark's settings. Repeat for more" },
    "spark-home": {
      value: "PATH",
      description: "Spark's folder (default SPARK_HOME, or pyspark's)",
    },
    verbose: { description: "Show Spark's log" },
    json: URL_FLAG,
  },
  example: "kindling spark --conf spark.driver.memory=4g",

  async run(call, terminal) {
    const port = portOf(call, DEFAULT_PORT);
    const conf = Object.fromEntries(pairsOf(call, "conf"));
    const { startLocalSpark } = await import("@kindling/connect/server");
    const starting = new AbortController();
    const stopped = terminal.stopRequested?.().then(() => starting.abort());
    const server = await startLocalSpark({
      port,
      master: call.value("master"),
      conf,
      sparkHome: call.value("spark-home"),
      onLog: call.has("verbose") ? (text) => terminal.report(text.trimEnd()) : undefined,
      signal: starting.signal,
    });
    try {
      terminal.report(`Spark is running. Use SPARK_REMOTE=${server.url}, and Ctrl-C to stop it.`);
      if (call.has("json")) await terminal.output(`${JSON.stringify({ url: server.url })}\n`);
      await Promise.race([stopped ?? server.ended, server.ended]);
    } finally {
      await server.stop();
    }
  },
};
