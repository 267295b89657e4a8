import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Application, Converter, ReflectionKind } from 'typedoc';
import { root } from './pages.js';

interface Manifest {
  readonly name: string;
  readonly private?: boolean;
  readonly exports: Record<string, { '@pluckmap/source'?: string }>;
}

/** The source file of each module that users import. Core comes first, so that the adapters' re-exports defer to it. */
export function publicModules(): Map<string, string> {
  const folders = readdirSync(join(root, 'packages')).sort((a, b) => Number(b === 'core') - Number(a === 'core'));
  return new Map(
    folders.flatMap((folder) => {
      const manifest: Manifest = JSON.parse(readFileSync(join(root, 'packages', folder, 'package.json'), 'utf8'));
      return Object.entries(manifest.private ? {} : manifest.exports).flatMap(([subpath, conditions]) => {
        const source = conditions['@pluckmap/source'];
        return source ? [[manifest.name + subpath.slice(1), join(root, 'packages', folder, source)] as const] : [];
      });
    }),
  );
}

/** Writes the API reference into `pages`, as Markdown, from the doc comments. */
export async function writeReference(pages: string): Promise<void> {
  const modules = publicModules();
  const tsconfig = join(pages, 'tsconfig.reference.json');
  const files = [...modules.values()];
  writeFileSync(tsconfig, JSON.stringify({ extends: join(root, 'tsconfig.json'), files, include: [] }));
  const markdownOptions = {
    docsRoot: pages,
    outputFileStrategy: 'modules',
    useCodeBlocks: true,
    parametersFormat: 'table',
    interfacePropertiesFormat: 'table',
    classPropertiesFormat: 'table',
    typeDeclarationFormat: 'table',
    hideBreadcrumbs: true,
    excludeScopesInPaths: true,
    tableColumnSettings: { hideSources: true, hideModifiers: true, hideInherited: true, hideOverrides: true },
    pageTitleTemplates: { index: 'API reference', module: '{name}' },
  };
  const app = await Application.bootstrapWithPlugins({
    ...markdownOptions,
    plugin: ['typedoc-plugin-markdown', 'typedoc-vitepress-theme'],
    entryPoints: files,
    tsconfig,
    out: join(pages, 'reference'),
    readme: 'none',
    disableSources: true,
    excludeExternals: true,
    // `npm run typecheck` does that, with the compiler that the source is written for.
    skipErrorChecking: true,
    validation: { notExported: false },
    groupOrder: ['Functions', 'Variables', 'Classes', '*'],
    logLevel: 'Warn',
  });

  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    const names = [...modules.keys()];
    for (const [index, module] of project.getReflectionsByKind(ReflectionKind.Module).entries()) {
      module.name = names[index] as string;
    }
    // Each adapter re-exports all of core, which would repeat its list on every page.
    for (const repeated of project.getReflectionsByKind(ReflectionKind.Reference)) project.removeReflection(repeated);
  });
  const project = await app.convert();
  if (project) await app.generateOutputs(project);
  if (!project || app.logger.hasErrors()) throw new Error('TypeDoc could not write the API reference.');
}
