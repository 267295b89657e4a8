import { join } from 'node:path';
import ts from 'typescript-5';

const settings = {
  target: 'es2022',
  lib: ['es2022'],
  types: ['node'],
  strict: true,
  esModuleInterop: true,
  // As in a new NestJS application.
  declaration: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
};

/**
 * Compiles `files` in place with TypeScript 5, and returns the errors in them and in the installed declarations.
 * Those of the ORMs are not ours, and lie outside `project`.
 */
export function compile(project: string, files: string[], overrides: object): string[] {
  const typeRoots = [join(project, 'node_modules/@types')];
  const { options, errors } = ts.convertCompilerOptionsFromJson({ ...settings, typeRoots, ...overrides }, project);
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  const program = ts.createProgram(files, options, host);
  const own = program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(project));
  return [
    ...errors,
    ...program.getOptionsDiagnostics(),
    ...own.flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]),
    // File by file: emitting the whole program would first check all the declarations of the ORMs.
    ...own.flatMap((file) => (file.isDeclarationFile ? [] : program.emit(file).diagnostics)),
  ].map((diagnostic) => ts.formatDiagnostic(diagnostic, host));
}
