import { KindlingError } from "@kindling/core";
import { toONNX, toPMML } from "@kindling/export";
import { fileSystemFor } from "@kindling/io/files";
import { load, type Transformer } from "@kindling/pipeline";
import { type Command, UsageError } from "../command.js";
import { declaredSchema } from "../scoring/model-flags.js";
import { applySettings, CONF_FLAG } from "../table-input.js";

export const exportModel: Command = {
  summary: "Write a saved model as ONNX or PMML.",
  operands: ["MODEL"],
  flags: {
    to: { value: "FORMAT", description: "onnx or pmml; by default, the ending of --out" },
    out: { value: "FILE", description: "The file to write; without it, the export goes to stdout" },
    overwrite: { description: "Let --out replace a file" },
    schema: {
      value: "DDL",
      description: 'The types of input columns, such as "zip STRING, vip BOOLEAN"',
    },
    conf: CONF_FLAG,
  },
  example: "kindling export model/ --to onnx --out model.onnx",

  async run(call, terminal) {
    applySettings(call);
    const path = call.value("out");
    const format = (call.value("to") ?? path?.split(".").at(-1))?.toLowerCase();
    if (format !== "onnx" && format !== "pmml") throw new UsageError("--to takes onnx or pmml.");
    if (format === "onnx" && path === undefined && terminal.isInteractive)
      throw new UsageError("ONNX is not text. Name a file with --out.");

    const model = (await load(call.operands[0])) as Transformer;
    const options = { schema: declaredSchema(call) };
    const bytes =
      format === "onnx" ? toONNX(model, options) : new TextEncoder().encode(toPMML(model, options));
    if (path === undefined) return terminal.output(bytes);

    const system = await fileSystemFor(path);
    const existing = await system.status(path);
    if (existing && (existing.isDirectory || !call.has("overwrite"))) {
      const advice = existing.isDirectory
        ? "is a folder. Name a file"
        : "already exists. Add --overwrite to replace it";
      throw new KindlingError("PATH_ALREADY_EXISTS", `${path} ${advice}.`);
    }
    await system.replace(path, (temporary) => system.write(temporary, bytes));
  },
};
