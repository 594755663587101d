import { KindlingError } from "@kindling/core";
import type { Model } from "@kindling/pipeline";
import { ClassificationModel, CompositeModel, modelNames } from "@kindling/pipeline/internal";
import type { InternalNode, Node } from "@kindling/tree";
import type { Chart } from "../chart.js";
import { counted, formatNumber, shorten } from "../format.js";
import type { TreeOptions } from "../options.js";
import { textWidth } from "../render/text-width.js";
import { GRAY, INK, MUTED, PALETTE } from "../theme.js";
import { checkOptions, checkWhole, finish } from "./layout.js";

const FONT_SIZE = 12;
const LEVEL_HEIGHT = 78;
const BOX_HEIGHT = 40;
const GAP = 10;

type SingleTree = Model & { rootNode: Node; depth: number; numNodes: number };
type TreeModel = SingleTree | (Model & { trees: readonly SingleTree[] });

/** A node as it is drawn. `x` is its middle, from the left edge of its subtree. */
interface Box {
  readonly lines: readonly string[];
  readonly color: string;
  readonly tint: number;
  readonly width: number;
  readonly x: number;
  /** The width of the subtree. */
  readonly span: number;
  /** Each with the distance from this subtree's left edge to its own. */
  readonly children: readonly (readonly [Box, number])[];
}

type Look = Pick<Box, "lines" | "color" | "tint">;

interface Looks {
  question(node: InternalNode): Look;
  answer(node: Node): Look;
}

const isSplit = (node: Node): node is InternalNode => "split" in node;

const leavesUnder = (node: Node): Node[] =>
  isSplit(node) ? [...leavesUnder(node.leftChild), ...leavesUnder(node.rightChild)] : [node];

/** Ascending whole numbers, with each run of them as a range: `0, 2–5`. */
function runsOf(values: readonly number[]): string {
  const starts = values.filter((value, i) => values[i - 1] !== value - 1);
  const ends = values.filter((value, i) => values[i + 1] !== value + 1);
  return starts.map((start, i) => (start === ends[i] ? start : `${start}–${ends[i]}`)).join(", ");
}

function treeModelIn(model: Model): TreeModel {
  const last = model instanceof CompositeModel ? CompositeModel.lastPredictor(model) : model;
  if (typeof last === "object" && last && ("rootNode" in last || "trees" in last))
    return last as TreeModel;
  throw new KindlingError(
    "UNSUPPORTED_FEATURE",
    "plot.tree needs a fitted decision tree, forest or boosted trees of spark.ml, or a pipeline that ends in one.",
  );
}

/** The names of the categories in each column that a pipeline's StringIndexers made. */
function categoryNames(model: Model): [column: string, names: readonly string[]][] {
  const {
    bestModel,
    stages = [],
    labelsArray,
  } = model as { bestModel?: Model; stages?: readonly Model[]; labelsArray?: readonly string[][] };
  if (!labelsArray) return (bestModel ? [bestModel] : stages).flatMap(categoryNames);
  const columns = [
    model.getOrDefault<string | string[]>(model.isSet("outputCols") ? "outputCols" : "outputCol"),
  ].flat();
  return columns.map((column, index) => [column, labelsArray[index]]);
}

/** How the nodes of one tree look: a question at a split, and an answer at a leaf. */
function looks(
  model: TreeModel,
  tree: SingleTree,
  categories: ReadonlyMap<string, readonly string[]>,
  options: TreeOptions,
): Looks {
  const names = model[modelNames];
  const labels = options.labels ?? names?.labels;
  const predictions = leavesUnder(tree.rootNode).map(({ prediction }) => prediction);
  const [min, max] = [Math.min, Math.max].map((pick) => predictions.reduce((a, b) => pick(a, b)));
  const question = ({ split }: InternalNode): Look => {
    const index = split.featureIndex;
    const slot = names?.slot(index);
    const known = slot && categories.get(slot.name);
    const name =
      options.featureNames?.[index] ?? (known ? slot.source : slot?.name) ?? `feature ${index}`;
    const listed = (values: readonly number[]): string =>
      known ? values.map((value) => known[value] ?? "unknown").join(" or ") : runsOf(values);
    const test =
      "threshold" in split
        ? `≤ ${formatNumber(split.threshold)}`
        : `is ${shorten(listed(split.leftCategories), 24)}`;
    return { lines: [shorten(name, 24), test], color: GRAY, tint: 0 };
  };
  const answer = (node: Node): Look => {
    const { prediction } = node;
    const more = isSplit(node) ? [`${counted(leavesUnder(node).length, "leaf", "leaves")}`] : [];
    if (tree instanceof ClassificationModel) {
      const name = shorten(labels?.[prediction] ?? `class ${prediction}`, 20);
      return { lines: [name, ...more], color: PALETTE[prediction % PALETTE.length], tint: 0.25 };
    }
    const tint = 0.08 + 0.5 * (max > min ? (prediction - min) / (max - min) : 0);
    return { lines: [formatNumber(prediction), ...more], color: PALETTE[0], tint };
  };
  return { question, answer };
}

function layOut(node: Node, levels: number, look: Looks): Box {
  const isOpen = isSplit(node) && levels > 0;
  const own = isOpen ? look.question(node) : look.answer(node);
  const width = 20 + Math.max(30, ...own.lines.map((line) => textWidth(line, FONT_SIZE, true)));
  if (!isOpen) return { ...own, width, x: width / 2, span: width, children: [] };
  const [left, right] = [node.leftChild, node.rightChild].map((child) =>
    layOut(child, levels - 1, look),
  );
  const middle = (left.x + left.span + GAP + right.x) / 2;
  const shift = Math.max(0, width / 2 - middle);
  const span = shift + Math.max(left.span + GAP + right.span, middle + width / 2);
  const children = [[left, shift] as const, [right, shift + left.span + GAP] as const];
  return { ...own, width, x: shift + middle, span, children };
}

function layersOf(root: Box): object[] {
  const [boxes, edges, texts]: object[][] = [[], [], []];
  const place = (box: Box, offset: number, top: number): void => {
    const { lines, width, color, tint } = box;
    const [x, bottom] = [offset + box.x, top + BOX_HEIGHT];
    boxes.push({ x: x - width / 2, x2: x + width / 2, y: top, y2: bottom, color, tint });
    for (const [index, text] of lines.entries()) {
      const y = top + BOX_HEIGHT / 2 + 15 * (index - (lines.length - 1) / 2);
      texts.push({ x, y, text, isBold: index === 0, color: INK });
    }
    for (const [side, [child, shift]] of box.children.entries()) {
      const [x2, y2] = [offset + shift + child.x, top + LEVEL_HEIGHT];
      edges.push({ x, y: bottom, x2, y2 });
      const beside = (x + x2) / 2 + (side === 0 ? -16 : 14);
      if (box === root)
        texts.push({ x: beside, y: bottom + 11, text: side === 0 ? "yes" : "no", color: MUTED });
      place(child, offset + shift, y2);
    }
  };
  place(root, 0, 0);
  const raw = (field: string): object => ({ field, type: "quantitative", scale: null, axis: null });
  const point = { x: raw("x"), y: raw("y") };
  const span = { ...point, x2: { field: "x2" }, y2: { field: "y2" } };
  const color = { expr: "datum.color" };
  const frame = {
    fill: color,
    stroke: color,
    fillOpacity: { expr: "datum.tint" },
    cornerRadius: 6,
  };
  const font = { fontSize: FONT_SIZE, fontWeight: { expr: "datum.isBold ? 'bold' : 'normal'" } };
  return [
    { data: { values: edges }, mark: { type: "rule", color: GRAY, aria: false }, encoding: span },
    { data: { values: boxes }, mark: { type: "rect", ...frame, aria: false }, encoding: span },
    {
      data: { values: texts },
      mark: { type: "text", fill: color, ...font },
      encoding: { ...point, text: { field: "text" }, description: { field: "text" } },
    },
  ];
}

export function tree(fitted: Model, options: TreeOptions = {}): Promise<Chart> {
  checkOptions("tree", options, "index", "maxDepth", "featureNames", "labels");
  const model = treeModelIn(fitted);
  const trees = "trees" in model ? model.trees : [model];
  const { index = 0, maxDepth = 3 } = options;
  checkWhole("index", index, 0, trees.length - 1);
  checkWhole("maxDepth", maxDepth, 1, 8);
  const chosen = trees[index];
  const root = layOut(
    chosen.rootNode,
    maxDepth,
    looks(model, chosen, new Map(categoryNames(fitted)), options),
  );
  const size = counted(chosen.numNodes, "node");
  return Promise.resolve(
    finish({ layer: layersOf(root) }, options, {
      title: "trees" in model ? `Tree ${index + 1} of ${trees.length}` : "Decision tree",
      notes: [chosen.depth > maxDepth && `The top ${maxDepth} of ${chosen.depth} levels; ${size}`],
      width: Math.ceil(root.span),
      height: LEVEL_HEIGHT * Math.min(maxDepth, chosen.depth) + BOX_HEIGHT,
    }),
  );
}
