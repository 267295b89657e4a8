import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'vitepress';
import { siteConfig } from './config.js';
import { brokenLinks } from './links.js';
import { pagePaths, relink, root, sitePathOf } from './pages.js';
import { writeReference } from './reference.js';

const site = join(root, 'apps/site');
const playground = join(root, 'apps/playground');

const { values } = parseArgs({
  options: {
    out: { type: 'string', default: join(site, 'dist') },
    /** The path that the site is served under. */
    base: { type: 'string', default: '/' },
    /** Where the repository's files can be read, such as `https://github.com/owner/name/blob/main`. */
    source: { type: 'string' },
  },
});
const out = resolve(values.out);
const base = `/${values.base}/`.replace(/\/+/g, '/');
if (!/^[\w./-]+$/.test(base)) throw new Error('--base is a path, such as /pluckmap/.');

// The pages are gathered inside this package, where they find Vue.
mkdirSync(join(site, '.cache'), { recursive: true });
const pages = mkdtempSync(join(site, '.cache/pages-'));
process.once('exit', () => rmSync(pages, { recursive: true, force: true }));

for (const path of pagePaths()) {
  const { text, pictures } = relink(path, readFileSync(join(root, path), 'utf8'), values.source);
  write(sitePathOf(path), text);
  for (const picture of pictures) cpSync(join(root, picture), join(pages, picture));
}
cpSync(join(playground, 'src/logo.svg'), join(pages, 'public/logo.svg'));
cpSync(join(site, 'theme'), join(pages, '.vitepress/theme'), { recursive: true });
await writeReference(pages);

// VitePress reads its settings from a file, so the one that is written here hands these over.
Object.assign(globalThis, { siteConfig: siteConfig(pages, base) });
write('.vitepress/config.js', 'export default globalThis.siteConfig;');
await build(pages, { outDir: out });

const vite = join(playground, 'node_modules/vite/bin/vite.js');
execFileSync(process.execPath, [vite, 'build', '--outDir', join(out, 'playground'), '--logLevel', 'error'], {
  cwd: playground,
  stdio: 'inherit',
});

const broken = brokenLinks(out, base);
if (broken.length > 0) throw new Error(`Broken links:\n${broken.join('\n')}`);
console.log(`The site is in ${out}.`);

function write(path: string, text: string): void {
  mkdirSync(dirname(join(pages, path)), { recursive: true });
  writeFileSync(join(pages, path), text);
}
