// Knex calls the module itself, so this one is CommonJS.
module.exports = (condition, message) => {
  if (!condition) throw new Error(message);
};
