// What a command is. `main.ts` lists them, parses their arguments and writes their help.

/** Where a command's input comes from and its output goes. */
export interface Terminal {
  /** Whether a person reads stdout, rather than a pipe or a file. */
  readonly isInteractive: boolean;
  /** All of stdin. */
  input(): Promise<Uint8Array>;
  /** The same, piece by piece. */
  inputChunks?(): AsyncIterable<Uint8Array>;
  /** Resolves when the user or the system asks for an orderly end. A second request ends all at once. */
  stopRequested?(): Promise<void>;
  /** Writes a result to stdout, and waits while the reader is behind. */
  output(content: string | Uint8Array): Promise<void>;
  /** Writes a line to stderr. */
  report(line: string): void;
}

export interface Flag {
  readonly description: string;
  /** What help calls its value, such as `NAME=PATH`. Without one, the flag is a switch. */
  readonly value?: string;
}

/** A call whose flags are all known and whose operands are all there. */
export interface Call {
  readonly operands: readonly string[];
  /** Whether a switch was given. */
  has(flag: string): boolean;
  /** The value last given to a flag. */
  value(flag: string): string | undefined;
  /** The values given to a flag, in order. */
  values(flag: string): readonly string[];
}

export interface Command {
  readonly summary: string;
  /** What help calls each argument that is not a flag. All are required. */
  readonly operands: readonly string[];
  readonly flags: Readonly<Record<string, Flag>>;
  readonly example: string;
  run(call: Call, terminal: Terminal): Promise<void>;
}

/** The command was called wrongly, which ends with exit code 2. */
export class UsageError extends Error {}

/** The values of a flag that takes `KEY=VALUE`. */
export function pairsOf(call: Call, flag: string): [key: string, value: string][] {
  return call.values(flag).map((text) => {
    const at = text.indexOf("=");
    if (at > 0) return [text.slice(0, at), text.slice(at + 1)];
    throw new UsageError(`--${flag} takes a name, then =, then a value.`);
  });
}

export function wholeNumber(call: Call, flag: string, fallback: number, most: number): number {
  const text = call.value(flag) ?? String(fallback);
  if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
  throw new UsageError(`--${flag} takes a whole number up to ${most}, not "${text}".`);
}

/** Two columns of text, indented. */
export function aligned(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}\n`).join("");
}

/** Text with no control characters, so that a model's or a table's names cannot steer the terminal. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, "\ufffd");
