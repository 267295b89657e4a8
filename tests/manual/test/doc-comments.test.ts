import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript-5';
import { expect, test } from 'vitest';
import { publicPackages } from '../../../scripts/public-packages.js';
import { programsOf, root } from './programs.js';

// An `@example` is a few lines out of some program. A scene declares the rest of that program, with real types, and each
// example is compiled with the names that it uses imported from its scene.

const scenes = [
  [/^conformance\//, 'conformance'],
  [/^adapter-typeorm\//, 'typeorm'],
  [/^adapter-kysely\//, 'kysely'],
  [/^adapter-knex\/|^core\/src\/schema\//, 'knex'],
  [/^core\/src\/(contract\/|drivers\/|introspect\/|ir\/|presenter\/pluck-map\.ts)/, 'adapter'],
  [/./, 'drizzle'],
] as const;
const scenePath = (name) => join(import.meta.dirname, `../scenes/${name}.ts`);

const examples = publicPackages.flatMap(({ folder }) =>
  readdirSync(join(root, 'packages', folder, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .flatMap((name) => {
      const path = `${folder}/src/${name.replaceAll('\\', '/')}`;
      const found = readFileSync(join(root, 'packages', path), 'utf8').matchAll(/\* @example\n(.*?)\n\s*\*\//gs);
      return [...found].map(([, lines], index) => ({
        file: `${path.slice(0, -3).replaceAll('/', '.')}.${index + 1}.ts`,
        scene: scenes.find(([pattern]) => pattern.test(path))[1],
        code: lines.replace(/^\s*\* ?/gm, '').replace(/^```.*/gm, ''),
      }));
    }),
);

function exportsOfScenes() {
  const options = { module: ts.ModuleKind.NodeNext, customConditions: ['@pluckmap/source'], noLib: true, types: [] };
  const program = ts.createProgram(
    scenes.map(([, name]) => scenePath(name)),
    options,
  );
  const checker = program.getTypeChecker();
  const namesIn = (scene) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(scenePath(scene))));
  return new Map(scenes.map(([, scene]) => [scene, namesIn(scene).map(({ name }) => name)]));
}

function withImports({ code, scene }, offered) {
  const declared = ts
    .createSourceFile('example.ts', code, ts.ScriptTarget.Latest)
    .statements.flatMap((statement) => statement.declarationList?.declarations ?? statement)
    .flatMap(({ name }) => name?.elements?.map((element) => element.name.text) ?? name?.text ?? []);
  const words = new Set(code.match(/[\w$]+/g));
  const used = offered.get(scene).filter((name) => words.has(name) && !declared.includes(name));
  return `import { ${used.join(', ')} } from '${scenePath(scene).replace(/ts$/, 'js')}';\n${code}\n`;
}

const programs = programsOf(
  () => {
    const offered = exportsOfScenes();
    return Object.fromEntries(examples.map((example) => [example.file, withImports(example, offered)]));
  },
  { verbatimModuleSyntax: false, noUnusedLocals: false, noUnusedParameters: false },
);

test('the example in every doc comment compiles', { timeout: 120_000 }, async () => {
  expect(examples.length).toBeGreaterThan(100);
  await programs.expectToCompile();
});
