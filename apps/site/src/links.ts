import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The links within a built site that lead to no file, or to no anchor in it. VitePress checks neither anchors nor menus. */
export function brokenLinks(folder: string, base: string): string[] {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) => path.replaceAll('\\', '/'));
  const pages = new Map(
    paths.filter((path) => path.endsWith('.html')).map((path) => [path, readFileSync(join(folder, path), 'utf8')]),
  );
  const origin = 'http://site';

  function leadsSomewhere({ pathname, hash }: URL): boolean {
    if (!pathname.startsWith(base)) return false;
    const path = decodeURIComponent(pathname.slice(base.length)).replace(/(^|\/)$/, '$1index.html');
    return hash === ''
      ? existsSync(join(folder, path))
      : (pages.get(path)?.includes(` id="${decodeURIComponent(hash.slice(1))}"`) ?? false);
  }

  return [...pages].flatMap(([path, html]) =>
    [...new Set([...html.matchAll(/<(?:a|img) [^>]*?(?:href|src)="([^"]+)"/g)].map(([, target = '']) => target))]
      .filter((target) => {
        const url = new URL(target, origin + base + path);
        return url.origin === origin && !leadsSomewhere(url);
      })
      .map((target) => `${path}: ${target}`),
  );
}
