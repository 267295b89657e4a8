import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { DefaultTheme, UserConfig } from 'vitepress';
import { manualSidebar } from './navigation.js';

/** The anchors that GitHub gives to headings, so that one link works there and here. */
export function slugOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}

export function siteConfig(pages: string, base: string): UserConfig<DefaultTheme.Config> {
  const reference = JSON.parse(readFileSync(join(pages, 'reference/typedoc-sidebar.json'), 'utf8'));
  return {
    title: 'PluckMap',
    description: 'Declare the shape of an output once; get objects, JSON or CSV from the query of your ORM.',
    base,
    head: [
      ['link', { rel: 'icon', href: `${base}logo.svg` }],
      // A playground link from when the playground was the whole site.
      ['script', {}, `if (/^#v\\d+=/.test(location.hash)) location.replace('${base}playground/' + location.hash)`],
    ],
    markdown: { anchor: { slugify: slugOf } },
    vite: { logLevel: 'error', build: { chunkSizeWarningLimit: 4000 } },
    themeConfig: {
      logo: '/logo.svg',
      search: { provider: 'local' },
      outline: [2, 3],
      nav: [
        { text: 'Manual', link: '/docs/', activeMatch: '^/docs/' },
        { text: 'Reference', link: '/reference/', activeMatch: '^/reference/' },
        // A target keeps the router from looking for a page of its own there.
        { text: 'Playground', link: '/playground/', target: '_self' },
      ],
      sidebar: { '/reference/': [{ text: 'API reference', items: reference }], '/': manualSidebar() },
    },
  };
}
