let count = 0;

module.exports = { next: () => ++count, name: () => process.env.NAME };
