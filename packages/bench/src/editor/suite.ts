import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { adaptersOf } from '../contestants/roster.js';
import { benchFolder, scratchFolder } from '../harness/bundle.js';
import { progress } from '../harness/progress.js';
import { interleave, summarise } from '../harness/statistics.js';
import type { Options } from '../options.js';
import { type AdapterName, adapters, adapterTitles } from '../orms/adapters.js';
import { installed } from '../report/environment.js';
import type { Report } from '../report/table.js';
import { plainType, presenterCount, presenters, schemas, tableCount } from './project.js';

export interface EditorResult {
  readonly adapter: AdapterName;
  readonly compiler: string;
  /** Seconds to check the project. */
  readonly schemaOnly: number;
  readonly withPresenters: number;
  readonly printedType: string;
}

const mostAddedSeconds = 3;
const packages = join(benchFolder, '..');

export async function measureEditor(options: Options): Promise<EditorResult[]> {
  progress('editor: writing declarations');
  const folder = scratchFolder();
  const paths = await writeDeclarations(folder);
  const results: EditorResult[] = [];

  for (const adapter of adaptersOf(options.contestants)) {
    writeFileSync(join(folder, 'schema.ts'), schemas[adapter]());
    writeFileSync(join(folder, 'presenters.ts'), presenters(adapter));
    const compilerOptions = { noEmit: true, experimentalDecorators: true, noErrorTruncation: true, paths };
    const projects = ['schema', 'presenters'].map((name) =>
      writeProject(folder, name, { compilerOptions, files: [`${name}.ts`] }),
    );
    for (const compiler of ['typescript', 'typescript-5']) {
      const { version } = installed(compiler);
      progress(`editor: ${adapter} with TypeScript ${version}`);
      const [before = [], after = []] = await interleave(projects, options.rounds ?? 1, (each) =>
        check(compiler, each),
      );
      const seconds = (checks: Check[]): number => summarise(checks.map((each) => each.seconds)).median;
      const errors = [...(before[0]?.errors ?? []), ...(after[0]?.errors ?? [])];
      const printedType = errors[0]?.match(/Type '(.*)' does not satisfy the expected type 'symbol'/)?.[1];
      if (!printedType || errors.length > 1)
        throw new Error(`The ${adapter} project has errors:\n${errors.slice(0, 10).join('\n')}`);
      const timing = { schemaOnly: seconds(before), withPresenters: seconds(after) };
      results.push({ adapter, compiler: version, ...timing, printedType });
    }
  }
  return results;
}

/** Users compile against declarations, and not against PluckMap's source. Gives the `paths` that lead to them. */
async function writeDeclarations(folder: string): Promise<Record<string, string[]>> {
  const names = ['core', ...adapters.map((adapter) => `adapter-${adapter}`)];
  const emit = { declaration: true, emitDeclarationOnly: true, noCheck: true, rootDir: packages, outDir: 'types' };
  const project = writeProject(folder, 'declarations', {
    compilerOptions: { ...emit, customConditions: ['@pluckmap/source'] },
    include: names.map((name) => join(packages, name, 'src')),
  });
  const { errors } = await check('typescript', project);
  if (errors.length > 0) throw new Error(`Cannot write PluckMap's declarations:\n${errors.join('\n')}`);
  const entries = names.map((name) => [`@pluckmap/${name}`, [`./types/${name}/src/index.d.ts`]]);
  return { ...Object.fromEntries(entries), '@pluckmap/core/adapter': ['./types/core/src/adapter.d.ts'] };
}

function writeProject(folder: string, name: string, config: object): string {
  const path = join(folder, `tsconfig.${name}.json`);
  writeFileSync(path, JSON.stringify({ extends: join(packages, '../tsconfig.base.json'), ...config }));
  return path;
}

interface Check {
  readonly seconds: number;
  readonly errors: string[];
}

function check(compiler: string, project: string): Promise<Check> {
  const command = [join(installed(compiler).folder, 'bin/tsc'), '--project', project, '--pretty', 'false'];
  const start = performance.now();
  return new Promise((resolve, reject) => {
    execFile(process.execPath, command, (error, stdout) => {
      const errors = stdout.split('\n').filter((line) => line.includes('error TS'));
      if (error && errors.length === 0) reject(error);
      else resolve({ seconds: (performance.now() - start) / 1000, errors });
    });
  });
}

export function editorReport(results: readonly EditorResult[]): Report {
  const seconds = (value: number): string => `${value.toFixed(2)} s`;
  return {
    verdicts: results.flatMap(({ adapter, compiler, schemaOnly, withPresenters, printedType }) => {
      const [added, isPlain] = [withPresenters - schemaOnly, printedType === plainType];
      const place = { column: adapterTitles[adapter], subject: compiler };
      const [time, hover] = [`presenters add under ${mostAddedSeconds} s`, 'a result prints as a plain object type'];
      return [
        { ...place, target: `TypeScript ${compiler}: ${time}`, figure: seconds(added), met: added < mostAddedSeconds },
        {
          ...place,
          target: `TypeScript ${compiler}: ${hover}`,
          figure: isPlain ? 'yes' : `\`${printedType}\``,
          met: isPlain,
        },
      ];
    }),
    tables: [
      {
        title: `Checking ${tableCount} tables and ${presenterCount} presenters`,
        header: ['adapter', 'TypeScript', 'schema only', 'with presenters'],
        rows: results.map(({ adapter, compiler, schemaOnly, withPresenters }) => [
          adapterTitles[adapter],
          compiler,
          ...[schemaOnly, withPresenters].map(seconds),
        ]),
      },
    ],
  };
}
