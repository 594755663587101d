import { type Command, wholeNumber } from "../command.js";
import { addressFlags, addressOf, runUntilStopped, URL_FLAG } from "../listen.js";
import { declaredSchema, loadModel, OUTPUTS_FLAG, outputsOf } from "../scoring/model-flags.js";
import { routesFor } from "../scoring/routes.js";
import { ScoringServer } from "../scoring/server.js";
import { applySettings, CONF_FLAG } from "../table-input.js";

const DEFAULT_PORT = 8080;
const DEFAULT_MAX_BYTES = 8 * 2 ** 20;
/** A body becomes one string, and V8's end near 512 MiB. */
const MOST_BYTES = 256 * 2 ** 20;

export const serve: Command = {
  summary: "Score rows over HTTP with a saved model.",
  operands: ["MODEL"],
  flags: {
    ...addressFlags(DEFAULT_PORT),
    outputs: OUTPUTS_FLAG,
    schema: { value: "DDL", description: 'Types that inputs had in training, such as "age INT"' },
    "max-bytes": { value: "N", description: "The largest request body (default 8 MiB)" },
    json: URL_FLAG,
    conf: CONF_FLAG,
  },
  example: "kindling serve model/ --port 8080",

  async run(call, terminal) {
    applySettings(call);
    const { host, port } = addressOf(call, DEFAULT_PORT);
    const maxBytes = wholeNumber(call, "max-bytes", DEFAULT_MAX_BYTES, MOST_BYTES);
    const schema = declaredSchema(call);

    const model = await loadModel(call.operands[0]);
    const scorer = model.scorer({ schema, outputs: outputsOf(model, call, { schema }) });
    const routes = routesFor(model, scorer, call.values("outputs").length > 0);
    const server = new ScoringServer(routes, maxBytes, (line) => terminal.report(line));
    const url = await server.listen(host, port);
    const notice = `Serving at ${url}. POST rows to /score or /invocations; GET / describes them.`;
    await runUntilStopped(call, terminal, url, notice);
    await server.stop();
  },
};
