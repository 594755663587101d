// Writes declarations, for the bundle and for each package. It is plain JavaScript because an install
// from a git URL has nothing that runs TypeScript.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import ts from "typescript";
import { root } from "./steps.mjs";

/** Imports, but not those in the examples of comments. */
const IMPORT = /(?<!^\s*\*.*)((?:from |import\(?|import )")([^"\n]+)"/gm;

const { compilerOptions } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile).config;

/**
 * The compiler's view of some files, set up to write declarations without what is marked internal.
 * @param {readonly string[]} files From the root.
 */
export function programOf(files) {
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, root);
  return ts.createProgram(
    files.map((file) => join(root, file)),
    {
      ...options,
      pathsBasePath: root,
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      stripInternal: true,
    },
  );
}

/** @type {(node: ts.Node) => boolean} Whether the declarations leave it out. */
export const isInternal = (node) =>
  ts.getJSDocTags(node).some(({ tagName }) => tagName.text === "internal");

/** @type {ts.TransformerFactory<ts.SourceFile | ts.Bundle>} A class that has lost its constructor must not get the default one. */
const closeConstructors = (context) => (file) => {
  const { factory } = context;
  /** @type {(node: ts.Node) => ts.Node} */
  const visit = (node) => {
    if (!ts.isClassDeclaration(node)) return node;
    const original = ts.getOriginalNode(node);
    const hadOne =
      ts.isClassDeclaration(original) && original.members.some(ts.isConstructorDeclaration);
    if (!hadOne || node.members.some(ts.isConstructorDeclaration)) return node;
    const closed = factory.createConstructorDeclaration(
      [factory.createModifier(ts.SyntaxKind.ProtectedKeyword)],
      [],
      undefined,
    );
    const { modifiers, name, typeParameters, heritageClauses, members } = node;
    return factory.updateClassDeclaration(node, modifiers, name, typeParameters, heritageClauses, [
      closed,
      ...members,
    ]);
  };
  return ts.visitEachChild(file, visit, context);
};

/** @type {(program: ts.Program, file: string) => string} */
function declarationsOf(program, file) {
  let text = "";
  const source = program.getSourceFile(join(root, file));
  if (!source) throw new Error(`There is no ${file}.`);
  const transformers = { afterDeclarations: [closeConstructors] };
  const [fault] = program.emit(
    source,
    (_, emitted) => (text = emitted),
    undefined,
    true,
    transformers,
  ).diagnostics;
  if (fault)
    throw new Error(`${file}: ${ts.flattenDiagnosticMessageText(fault.messageText, "\n")}`);
  return text;
}

/** @type {(file: string, specifier: string, isBundle: boolean) => string | undefined} The source file that an import names, if it goes along. */
function targetOf(file, specifier, isBundle) {
  if (specifier.startsWith(".")) return posix.join(file, "..", specifier.replace(/js$/, "ts"));
  if (!isBundle || !/^(@kindling\/|kindling$)/.test(specifier)) return undefined;
  return posix.normalize(
    compilerOptions.paths[specifier]?.[0] ?? `packages/${specifier.split("/")[1]}/src/index.ts`,
  );
}

/**
 * Fills a `dist` with a file for each source file that its entry points' types reach, for `import` and for `require`.
 * @param {ts.Program} program
 * @param {string} folder A package's, or `.` for the bundle, which takes the other packages in.
 * @param {Readonly<Record<string, string>>} entryPoints The source file of each, by its name in `dist`.
 */
export function writeDeclarations(program, folder, entryPoints) {
  const isBundle = folder === ".";
  const base = isBundle ? folder : `${folder}/src`;
  /** @type {(file: string) => string} */
  const stemOf = (file) => `types/${posix.relative(base, file).replace(/\.ts$/, "")}`;
  /** @type {(stem: string, textFor: (ending: string) => string) => void} */
  const writeBoth = (stem, textFor) => {
    const path = join(root, folder, "dist", stem);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.d.ts`, textFor("js"));
    writeFileSync(`${path}.d.cts`, textFor("cjs"));
  };

  const reached = new Set(Object.values(entryPoints));
  for (const file of reached) {
    const text = declarationsOf(program, file);
    writeBoth(stemOf(file), (ending) =>
      text.replace(IMPORT, (whole, start, specifier) => {
        const target = targetOf(file, specifier, isBundle);
        if (!target) return whole;
        if (!isBundle && !target.startsWith(`${base}/`))
          throw new Error(`A type in ${file} needs ${target}, which its package does not export.`);
        reached.add(target);
        return `${start}./${posix.relative(posix.dirname(file), target).replace(/ts$/, ending)}"`;
      }),
    );
  }
  for (const [name, file] of Object.entries(entryPoints))
    writeBoth(name, (ending) => `export * from "./${stemOf(file)}.${ending}";\n`);
}
