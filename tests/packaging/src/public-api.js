// The public API, read from the declarations that the build gives.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript-5';
import { buildPackage } from '../../../scripts/build-package.js';
import { root } from '../../../scripts/public-packages.js';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

export function reportPathOf({ folder }) {
  return fileURLToPath(new URL(`../api/${folder}.md`, import.meta.url));
}

/** A package's own exports with their doc comments, and the text of its report. */
export async function readApi({ folder, manifest }) {
  const files = await buildPackage(join(root, 'packages', folder));
  const entries = Object.entries(manifest.exports)
    .filter(([, conditions]) => conditions.types)
    .map(([subpath, { types }]) => ({
      specifier: manifest.name + subpath.slice(1),
      path: (types.default ?? types).replace('./dist', ''),
    }));
  const program = programOf(files, entries);
  const checker = program.getTypeChecker();

  const modules = entries.map(({ specifier, path }) => {
    const file = program.getSourceFile(path);
    const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(file)).sort(byName);
    const reExports = file.statements.filter(
      (node) => ts.isExportDeclaration(node) && !node.exportClause && !node.moduleSpecifier?.text.startsWith('.'),
    );
    return {
      specifier,
      reExports,
      exports: symbols.map((symbol) => ({ symbol, nodes: statementsOf(checker, symbol) })),
    };
  });
  const exported = modules.flatMap(({ exports }) => exports.flatMap(({ nodes }) => nodes));

  return {
    exports: modules.flatMap(({ specifier, exports }) =>
      // What has no declaration here comes from core, which documents it.
      exports
        .filter(({ nodes }) => nodes.length > 0)
        .map(({ symbol, nodes }) => ({
          name: `${specifier}: ${symbol.name}`,
          comment: nodes
            .flatMap((node) => node.jsDoc ?? [])
            .map((doc) => doc.getText())
            .join('\n'),
        })),
    ),
    report: [
      `# ${manifest.name}\n\nWritten by \`npm run api\`. A change here is a change that users see.\n`,
      ...modules.map(({ specifier, reExports, exports }) =>
        section(`\`${specifier}\``, [...reExports.map(print), ...exports.flatMap(exportLines)]),
      ),
      section('Not exported, but part of the types above', reachedFrom(checker, exported).map(print)),
    ].join(''),
  };
}

/** Other packages are left unresolved, so that each report holds its own package alone. */
function programOf(files, entries) {
  const readFile = (path) => files.get(path.slice(1));
  const options = {
    noLib: true,
    types: [],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
  const host = {
    ...ts.createCompilerHost(options),
    readFile,
    fileExists: (path) => readFile(path) !== undefined,
    directoryExists: () => true,
    getSourceFile: (path, version) => ts.createSourceFile(path, readFile(path), version, true),
  };
  return ts.createProgram(
    entries.map(({ path }) => path),
    options,
    host,
  );
}

function statementsOf(checker, symbol) {
  const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return (target.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node) => node.parent && ts.isSourceFile(node.parent));
}

function reachedFrom(checker, exported) {
  const reached = new Set(exported);
  const visit = (node) => {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) for (const statement of statementsOf(checker, symbol)) reached.add(statement);
    node.forEachChild(visit);
  };
  for (const statement of reached) visit(statement);
  const nameOf = (node) => (node.name ?? node.declarationList.declarations[0].name).text;
  return [...reached].filter((node) => !exported.includes(node)).sort((a, b) => compare(nameOf(a), nameOf(b)));
}

/** An export may have another name than its declaration, or be declared in another package. */
function exportLines({ symbol, nodes }) {
  const [declaration] = symbol.declarations;
  const isIndirect = nodes.length === 0 || declaration.propertyName !== undefined;
  return [...(isIndirect ? [`export { ${declaration.getText()} };`] : []), ...nodes.map(print)];
}

function print(node) {
  const text = printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
  return ts.isExportDeclaration(node) ? text : text.replace(/^(export )?(declare )?/, '');
}

function section(title, lines) {
  return lines.length === 0 ? '' : `\n## ${title}\n\n\`\`\`ts\n${lines.join('\n')}\n\`\`\`\n`;
}

const compare = (a, b) => (a < b ? -1 : Number(a > b));
const byName = (a, b) => compare(a.name, b.name);
