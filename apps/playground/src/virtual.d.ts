declare module 'virtual:generated-assets' {
  const urls: Readonly<Record<import('./assets.ts').AssetName, string>>;
  export default urls;
}

declare module 'knex/lib/dialects/*' {
  const Client: typeof import('knex').Knex.Client;
  export default Client;
}
