// Loads the packages through both `require` and `import`, and uses the helpers of one with the presenters of another.
const required = {
  core: require('@pluckmap/core'),
  knex: require('@pluckmap/adapter-knex'),
  drizzle: require('@pluckmap/adapter-drizzle'),
};

exports.main = async () => {
  const imported = {
    core: await import('@pluckmap/core'),
    knex: await import('@pluckmap/adapter-knex'),
    drizzle: await import('@pluckmap/adapter-drizzle'),
    typeorm: await import('@pluckmap/adapter-typeorm'),
  };
  const copies = [...Object.values(required), ...Object.values(imported)];
  const notShared = Object.keys(required.core).filter((name) =>
    copies.some((copy) => copy[name] !== required.core[name]),
  );

  const { schema } = require('./schema.js');
  const knex = require('knex')(JSON.parse(process.env.KNEX_CONFIG));
  const pm = imported.knex.pluckMap(knex, { schema });
  const title = pm.define('album', (album) => album.title);
  const titles = pm.define('artist', (artist) => required.drizzle.many(artist.albums, title));
  const text = await titles.render(imported.typeorm.json(), knex('artist').orderBy('id')).finally(() => knex.destroy());
  return { notShared, titles: JSON.parse(new TextDecoder().decode(text)) };
};
