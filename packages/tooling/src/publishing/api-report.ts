// A package's public API as sorted lines, one for each export and member. A line that goes or
// changes may break a program; a new line cannot.
import { join } from "node:path";
import ts from "typescript";
import { isInternal } from "../../bin/declarations.mjs";
import { root } from "../workspace.js";

const FORMAT =
  ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
const HIDDEN = ts.ModifierFlags.NonPublicAccessibilityModifier;

const isPublic = (member: ts.Symbol): boolean =>
  !/^(#|__@|prototype$)/.test(member.name) &&
  !member.declarations?.some(
    (node) => ts.getCombinedModifierFlags(node) & HIDDEN || isInternal(node),
  );

const isOpen = ({ declaration }: ts.Signature): boolean => !declaration || !isInternal(declaration);

class Reporter {
  readonly lines = new Set<string>();

  constructor(private readonly checker: ts.TypeChecker) {}

  module(prefix: string, module: ts.Symbol): void {
    for (const exported of this.checker.getExportsOfModule(module)) {
      const isAlias = exported.flags & ts.SymbolFlags.Alias;
      const symbol = isAlias ? this.checker.getAliasedSymbol(exported) : exported;
      this.symbol(prefix + exported.name, symbol);
    }
  }

  private symbol(name: string, symbol: ts.Symbol): void {
    const { checker } = this;
    if (symbol.flags & ts.SymbolFlags.ValueModule) return this.module(`${name}.`, symbol);
    if (symbol.flags & ts.SymbolFlags.Value) this.value(name, checker.getTypeOfSymbol(symbol));
    if (symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))
      this.instance(name, checker.getDeclaredTypeOfSymbol(symbol));
    if (symbol.flags & ts.SymbolFlags.TypeAlias) {
      const type = checker.getDeclaredTypeOfSymbol(symbol);
      this.lines.add(`${name} = ${this.text(type, ts.TypeFormatFlags.InTypeAlias)}`);
    }
  }

  private value(name: string, type: ts.Type): void {
    const isTable = type.symbol?.flags & (ts.SymbolFlags.ObjectLiteral | ts.SymbolFlags.Class);
    if (!isTable) return this.member(name, type);
    this.lines.add(name);
    const [constructor] = type.getConstructSignatures();
    const isStage = constructor?.getReturnType().getProperty("explainParams");
    if (!isStage)
      for (const signature of type.getConstructSignatures().filter(isOpen))
        this.lines.add(`${name}.new${this.signature(signature)}`);
    for (const member of type.getProperties().filter(isPublic))
      if (!isStage || this.isOwn(member, type)) this.property(`${name}.`, member);
  }

  /** A param stands for its option, setter and getter; members of a stage's bases are in the bases' lines. */
  private instance(name: string, type: ts.Type): void {
    const isStage = type.getProperty("explainParams") !== undefined;
    for (const member of type.getProperties().filter(isPublic)) {
      const param = /^get([A-Z])(.*)/.exec(member.name);
      const isMapped = !member.valueDeclaration || ts.isPropertyAssignment(member.valueDeclaration);
      if (isStage && isMapped) {
        const [getter] = this.checker.getTypeOfSymbol(member).getCallSignatures();
        if (param && getter) {
          const key = param[1].toLowerCase() + param[2];
          this.lines.add(`${name} param ${key}: ${this.text(getter.getReturnType())}`);
        }
      } else if (!isStage || this.isOwn(member, type)) this.property(`${name}#`, member);
    }
  }

  /** Whether a member comes from the type's own package. */
  private isOwn(member: ts.Symbol, type: ts.Type): boolean {
    const packageOf = (symbol: ts.Symbol): string | undefined =>
      symbol.declarations?.[0].getSourceFile().fileName.replace(/\/src\/.*/, "");
    return packageOf(member) === packageOf(type.symbol);
  }

  private property(prefix: string, member: ts.Symbol): void {
    const mark = member.flags & ts.SymbolFlags.Optional ? "?" : "";
    this.member(prefix + member.name + mark, this.checker.getTypeOfSymbol(member));
  }

  private member(name: string, type: ts.Type): void {
    const signatures = type.getCallSignatures();
    if (signatures.length === 0) this.lines.add(`${name}: ${this.text(type)}`);
    for (const signature of signatures) this.lines.add(name + this.signature(signature));
  }

  private signature(signature: ts.Signature): string {
    return tidy(this.checker.signatureToString(signature, undefined, FORMAT));
  }

  private text(type: ts.Type, flags = ts.TypeFormatFlags.None): string {
    return tidy(this.checker.typeToString(type, undefined, FORMAT | flags));
  }
}

/** Drops paths, and sorts unions of literals, whose order follows the order of checking. */
const tidy = (text: string): string =>
  text
    .replace(/import\("[^"]*"(, \{.*?\} \})?\)\./g, "")
    .replace(
      /(?<=^|[(<] ?|[:=,>] )[\w"'.[\]-]+( \| [\w"'.[\]-]+)+(?=$|[),;>]| [}=]| \| \()/g,
      (union) => union.split(" | ").sort().join(" | "),
    );

/** The report on one entry point, given its file's path from the root. */
export function apiReport(program: ts.Program, file: string): string[] {
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(join(root, file));
  const module = source && checker.getSymbolAtLocation(source);
  if (!module) throw new Error(`${file} is not a module.`);
  const reporter = new Reporter(checker);
  reporter.module("", module);
  return [...reporter.lines].sort();
}
