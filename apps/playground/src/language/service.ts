import ts from 'typescript-5';
import type { FileName } from '../choices.ts';
import { syntaxOptions } from './compile.ts';
import { printType } from './print-type.ts';

export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface TypeFault extends Span {
  readonly message: string;
}

export interface Description {
  readonly signature: string;
  readonly documentation: string;
}

export interface Suggestion {
  readonly label: string;
  /** The compiler's order: lower comes first. */
  readonly rank: number;
}

const files = new Map<string, string>([
  ['/result.ts', "export type Row = import('@pluckmap/core').Infer<typeof import('./presenter').presenter>;"],
  // The ORMs' types test for Buffer. Left undeclared it would be `any`, and every such test would pass.
  ['/node.d.ts', 'interface Buffer extends Uint8Array { readUInt8(offset?: number): number }'],
]);
const versions = new Map<string, number>();

const service = ts.createLanguageService({
  getCompilationSettings: () => ({
    ...syntaxOptions,
    lib: ['lib.es2023.d.ts', 'lib.esnext.disposable.d.ts', 'lib.webworker.d.ts'],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    allowImportingTsExtensions: true,
  }),
  getScriptFileNames: () => [...files.keys()].filter((path) => path.lastIndexOf('/') === 0),
  getScriptVersion: (path) => String(versions.get(path) ?? 0),
  getScriptSnapshot: (path) => (files.has(path) ? ts.ScriptSnapshot.fromString(files.get(path) ?? '') : undefined),
  getCurrentDirectory: () => '/',
  getDefaultLibFileName: () => '/lib/lib.es2023.d.ts',
  fileExists: (path) => files.has(path),
  readFile: (path) => files.get(path),
});

/** Leaves out long type arguments, innermost first: those of one Drizzle table would fill the screen. */
function abridged(parts: readonly ts.SymbolDisplayPart[]): string {
  const outer: string[] = [];
  let text = '';
  for (const part of parts) {
    if (part.text === '<') {
      outer.push(text);
      text = '';
    } else if (part.text === '>' && outer.length > 0) {
      text = `${outer.pop()}<${text.length > 300 || text.includes('...') ? '…' : text}>`;
    } else {
      text += part.text;
    }
  }
  return [...outer, text].join('<');
}

function describe(about: Pick<ts.QuickInfo, 'displayParts' | 'documentation'>): Description {
  return {
    signature: abridged(about.displayParts ?? []),
    documentation: ts.displayPartsToString(about.documentation),
  };
}

export const typeService = {
  write(texts: Readonly<Record<string, string>>): void {
    for (const [path, text] of Object.entries(texts)) {
      if (files.get(path) === text) continue;
      files.set(path, text);
      versions.set(path, (versions.get(path) ?? 0) + 1);
    }
  },

  errors(file: FileName): TypeFault[] {
    const found = [...service.getSyntacticDiagnostics(`/${file}`), ...service.getSemanticDiagnostics(`/${file}`)];
    return found.map(({ start = 0, length = 0, messageText }) => ({
      from: start,
      to: start + length,
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }));
  },

  suggestions(file: FileName, position: number): Suggestion[] {
    const { entries = [] } = service.getCompletionsAtPosition(`/${file}`, position, {}) ?? {};
    return entries.map(({ name, sortText }) => ({
      label: name,
      rank: Number.parseInt(sortText, 10) || 20,
    }));
  },

  suggestionDetails(file: FileName, position: number, name: string): Description | undefined {
    const details = service.getCompletionEntryDetails(`/${file}`, position, name, {}, undefined, {}, undefined);
    return details && describe(details);
  },

  hover(file: FileName, position: number): (Span & Description) | undefined {
    const info = service.getQuickInfoAtPosition(`/${file}`, position);
    return info && { from: info.textSpan.start, to: ts.textSpanEnd(info.textSpan), ...describe(info) };
  },

  /** The type of one result of the exported presenter. */
  resultType(): string {
    const program = service.getProgram() as ts.Program;
    const checker = program.getTypeChecker();
    const alias = program.getSourceFile('/result.ts')?.statements[0] as ts.TypeAliasDeclaration;
    return printType(checker.getTypeAtLocation(alias.type), checker);
  },
};
