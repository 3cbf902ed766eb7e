// What the REPL must know of input that the engine refuses. The parser loads only then.
/** @type {typeof import('acorn')} */
const acorn = require('node:vendor/acorn');

/** @typedef {import('acorn').AnyNode} Node */

/** @type {(code: string, sourceType?: 'script' | 'module') => import('acorn').Program} */
const parse = (code, sourceType = 'script') =>
  acorn.parse(code, { ecmaVersion: 'latest', allowAwaitOutsideFunction: true, sourceType });

/** @type {(code: string, sourceType?: 'script' | 'module') => (SyntaxError & { pos: number, raisedAt: number }) | undefined} */
function errorIn(code, sourceType) {
  try {
    parse(code, sourceType);
    return undefined;
  } catch (error) {
    return error;
  }
}

/** @param {string} code */
const isValid = (code) => !errorIn(code) || !errorIn(`(${code}\n)`);

/** @param {string} code */
function endsEarly(code) {
  const error = errorIn(code);
  if (!error) return false;
  if (error.message.startsWith('Unterminated string')) return error.raisedAt >= code.length && /\\\r?\n$/.test(code);
  return /^Unterminated (?:template|comment)/.test(error.message) || error.pos >= code.length;
}

/** @type {(code: string) => boolean} whether more lines could make it valid */
const isIncomplete = (code) =>
  endsEarly(code) || (code.trimStart().startsWith('{') && !isValid(code) && endsEarly(`(${code}`));

/** @type {(code: string) => string | undefined} the import() that does what the code's import statement asks */
function dynamicImportFor(code) {
  const statement = errorIn(code, 'module')
    ? undefined
    : parse(code, 'module').body.find((node) => node.type === 'ImportDeclaration');
  if (!statement) return undefined;
  const call = `await import(${JSON.stringify(statement.source.value)});`;
  const whole = statement.specifiers.find((specifier) => specifier.type === 'ImportNamespaceSpecifier');
  if (whole) return `const ${whole.local.name} = ${call}`;
  const members = statement.specifiers.map((specifier) => {
    const imported =
      specifier.type === 'ImportSpecifier' ? code.slice(specifier.imported.start, specifier.imported.end) : 'default';
    return imported === specifier.local.name ? imported : `${imported}: ${specifier.local.name}`;
  });
  return members.length === 0 ? call : `const { ${members.join(', ')} } = ${call}`;
}

module.exports = { dynamicImportFor, errorIn, isIncomplete, isValid, parse };
