// The url module. Only URL and the conversions for files load with it.
const { defineLazyExports } = require('./internal/lazy.js');
const { fileURLToPath, fileURLToPathBuffer, pathToFileURL } = require('./internal/url/files.js');
const { URL } = require('./internal/url/url.js');

module.exports = { URL, pathToFileURL, fileURLToPath, fileURLToPathBuffer };
defineLazyExports(module.exports, ['URLSearchParams'], () => require('./internal/url/search-params.js'));
defineLazyExports(module.exports, ['Url', 'parse', 'resolve', 'resolveObject', 'format'], () =>
  require('./internal/url/legacy.js'),
);
defineLazyExports(module.exports, ['domainToASCII', 'domainToUnicode', 'urlToHttpOptions', 'URLPattern'], () =>
  require('./internal/url/conversions.js'),
);
