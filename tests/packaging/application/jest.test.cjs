// Jest has its own module loader, which takes only CommonJS, and runs each file in a realm of its own.
test.each(['drizzle', 'knex', 'typeorm'])('%s', async (orm) => {
  expect(await require(`./${orm}.js`).main()).toEqual(JSON.parse(process.env.EXPECTED));
});
