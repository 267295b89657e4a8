import { existsSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../..', import.meta.url));

/** The repository's Markdown that the site shows, by its path from the root. */
export function pagePaths(): string[] {
  const docs = readdirSync(join(root, 'docs'), { recursive: true, encoding: 'utf8' });
  return [
    'README.md',
    'CONTRIBUTING.md',
    'SECURITY.md',
    'examples/README.md',
    'packages/bench/README.md',
    'packages/conformance/README.md',
    ...docs.filter((path) => path.endsWith('.md')).map((path) => `docs/${path.replaceAll('\\', '/')}`),
  ];
}

/** A README is its folder's page. */
export function sitePathOf(path: string): string {
  return path.replace(/README\.md$/, 'index.md');
}

export interface Relinked {
  readonly text: string;
  /** The pictures that the page shows, by their paths from the root. */
  readonly pictures: readonly string[];
}

/**
 * Makes a page's links work on the site. One to a file that is not a page goes to `sourceUrl`, and without that it is
 * left as text.
 */
export function relink(path: string, markdown: string, sourceUrl: string | undefined): Relinked {
  const pages = new Set(pagePaths());
  const pictures: string[] = [];
  const codeOrLink = /^```.*?^```$|`[^`\n]*`|(!?)\[((?:`[^`\n]*`|[^[\]`])*)\]\((?!\w+:|#)([^)#\s]+)(#[^)\s]*)?\)/gms;
  const text = markdown.replace(codeOrLink, (whole, picture?: string, label?: string, target?: string, anchor = '') => {
    if (target === undefined) return whole;
    const file = posix.join(path, '..', target);
    if (!existsSync(join(root, file))) throw new Error(`${path} links to ${target}, which does not exist.`);
    if (picture) {
      pictures.push(file);
      return `![${label}](./${target})`;
    }
    const page = [file, posix.join(file, 'README.md')].find((each) => pages.has(each));
    if (page) return `[${label}](/${sitePathOf(page)}${anchor})`;
    return sourceUrl ? `[${label}](${sourceUrl}/${file}${anchor})` : (label as string);
  });
  return { text, pictures };
}
