import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { DefaultTheme } from 'vitepress';
import { root, sitePathOf } from './pages.js';

/** The sidebar is the manual's own table of contents: a group for each heading, and an item for each row's link. */
export function manualSidebar(): DefaultTheme.SidebarItem[] {
  const [, ...sections] = readFileSync(join(root, 'docs/README.md'), 'utf8').split(/^## /m);
  return sections.map((section) => ({
    text: section.slice(0, section.indexOf('\n')),
    items: [...section.matchAll(/^\| \[(.+?)\]\((.+?)\)/gm)].map(([, text = '', target = '']) => ({
      text: text.replaceAll('`', ''),
      link: `/${sitePathOf(posix.join('docs', target))}`,
    })),
  }));
}
