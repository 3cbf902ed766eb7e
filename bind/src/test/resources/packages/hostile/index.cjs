module.exports = { echo: String, cased: String, keys: (keys) => Object.keys(keys).join('|') };
