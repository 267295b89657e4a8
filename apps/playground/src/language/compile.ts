import ts from 'typescript-5';
import { fileNames, type Sources } from '../choices.ts';
import type { Failure } from '../sandbox/protocol.ts';

export type Compiled = { readonly scripts: Sources; readonly maps: Sources } | { readonly failure: Failure };

export const syntaxOptions: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  moduleDetection: ts.ModuleDetectionKind.Force,
  experimentalDecorators: true,
  useDefineForClassFields: false,
  esModuleInterop: true,
};

/** Only a syntax error stops it: code with a type error still runs. */
export function compile(sources: Sources): Compiled {
  const compilerOptions = { ...syntaxOptions, module: ts.ModuleKind.CommonJS, sourceMap: true };
  const [scripts, maps] = [{ ...sources }, { ...sources }];
  for (const fileName of fileNames) {
    const result = ts.transpileModule(sources[fileName], { fileName, compilerOptions, reportDiagnostics: true });
    const [fault] = result.diagnostics ?? [];
    if (fault) {
      const { line = 0, character = 0 } = fault.file?.getLineAndCharacterOfPosition(fault.start ?? 0) ?? {};
      const message = ts.flattenDiagnosticMessageText(fault.messageText, '\n');
      return {
        failure: { name: 'SyntaxError', message, place: { file: fileName, line: line + 1, column: character } },
      };
    }
    scripts[fileName] = result.outputText;
    maps[fileName] = result.sourceMapText ?? '';
  }
  return { scripts, maps };
}
