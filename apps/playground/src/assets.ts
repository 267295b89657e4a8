import generated from 'virtual:generated-assets';
import type { Orm } from './choices.ts';

export type AssetName = `${Orm | 'common'}-types.json` | `${Orm | 'runner' | 'sqlite' | 'postgres'}.js`;

const downloads = new Map<string, Promise<Blob>>();

/** Fetches a file of this site, once. After a failure, the next call tries again. */
export function download(url: string): Promise<Blob> {
  let pending = downloads.get(url);
  if (!pending) {
    pending = fetchBlob(url);
    downloads.set(url, pending);
    pending.catch(() => downloads.delete(url));
  }
  return pending;
}

export async function assetText(name: AssetName): Promise<string> {
  return (await download(generated[name])).text();
}

async function fetchBlob(url: string): Promise<Blob> {
  const response = await fetch(url).catch(() => undefined);
  if (response?.ok) return response.blob();
  throw new Error(`${url.split('/').at(-1)} could not be loaded. Check your connection, and run again.`);
}
