// The ES modules. Node takes about as long to open a file as to parse 50 KB, and a page should fetch
// only what it runs, so the code goes into a few chunks, cut by who needs them.
import { defineConfig, type Plugin } from "rolldown";

/** Matches source files by their paths below `packages`, with `src` left out. */
const sources = (...patterns: string[]): RegExp => {
  const paths = patterns.map((pattern) => pattern.replace("/", "/src/").replaceAll("*", ".*"));
  return new RegExp(`packages/(${paths.join("|")})\\.ts$`.replaceAll("/", "[\\\\/]"));
};

/** Each chunk takes its files, and all that they import and that no chunk before it has taken. */
const chunks = {
  scoring: sources(
    "*/stages",
    "pipeline/internal",
    "pipeline/persistence/read-number-table",
    "core/sum",
    "linalg/vectors",
    "io/parquet/small/*",
    "feature/(string-indexer|one-hot-encoder|imputer|vector-indexer)/model",
    "feature/(vector-assembler/transformer|scalers/models|bucketizer|index-to-string)",
  ),
  packed: sources("pipeline/persistence/(packed-model|web-folder)", "io/files/http"),
  trees: sources("tree/models/(decision-tree-*|gbt-*|random-forest-regression)-model"),
  summaries: sources("evaluation/internal"),
  "other-trees": sources("tree/models/*"),
  "linear-models": sources(
    "(classification|regression)/(logistic-regression|linear-*|naive-bayes)/model",
  ),
  "other-models": sources(
    "(classification|regression)/*model",
    "automl/(model/*|features/column-deriver)",
  ),
  "stop-words": sources("feature/text/stop-words-remover"),
  text: sources("feature/(text/*|(idf|count-vectorizer|word2vec)/model)"),
  features: sources("feature/(*models?|*transformer|vectors/*|binarizer|r-formula/tidying)"),
  clusters: sources("(clustering|recommendation|fpm)/*model"),
  engine: sources("sql/index"),
  library: sources("(?!cli)[a-z-]+/index"),
};

/** Rolldown gives its few lines of helpers a file, which every start would have to wait for. */
const inlineHelpers: Plugin = {
  name: "inline-helpers",
  generateBundle(_, bundle) {
    const all = Object.values(bundle).filter((file) => file.type === "chunk");
    const helpers = all.find(({ name }) => name === "rolldown-runtime");
    if (!helpers) return;
    const source = helpers.code.slice(0, helpers.code.lastIndexOf("export {"));
    const statement = new RegExp(
      `^import \\{ \\w+ as __exportAll \\} from "./${helpers.fileName}";\n`,
      "m",
    );
    for (const chunk of all) chunk.code = chunk.code.replace(statement, () => source);
    if (!all.some(({ code }) => code.includes(helpers.fileName)))
      Reflect.deleteProperty(bundle, helpers.fileName);
  },
};

export default defineConfig({
  input: { index: "src/index.ts", score: "src/score.ts", cli: "src/cli.ts" },
  platform: "neutral",
  plugins: [inlineHelpers],
  tsconfig: "tsconfig.json",
  external: (id) => /^(?!@kindling\/|src\/)[@\w][\w-]*(\/|$)|^node:/.test(id),
  transform: { target: "node20" },
  // So that importing one name from these does not bring along all that their entry points list.
  treeshake: { moduleSideEffects: (id) => !sources("(core|columns|linalg)/*").test(id) },
  preserveEntrySignatures: "allow-extension",
  // Stages are imported both at once, by the library, and on demand, by `load`.
  checks: { ineffectiveDynamicImport: false },
  output: {
    dir: "dist",
    comments: { jsdoc: false },
    // One other character would make Node hold a whole chunk in two bytes a character.
    charset: "ascii",
    codeSplitting: {
      groups: Object.entries(chunks).map(([name, test], index) => ({
        name,
        test,
        priority: 100 - index,
      })),
    },
  },
});
