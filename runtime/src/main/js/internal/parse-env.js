// The .env format, for util.parseEnv, process.loadEnvFile and --env-file.

const QUOTES = ['"', "'", '`'];

/** @type {(text: string, from: number) => number} */
function endOfLine(text, from) {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

/** @type {(text: string, from: number) => { value: string, end: number }} reads what follows an equals sign */
function readValue(text, from) {
  const end = endOfLine(text, from);
  const rest = text.slice(from, end).trimStart();
  const quote = rest[0];
  if (!QUOTES.includes(quote)) return { value: rest.split('#', 1)[0].trimEnd(), end };
  const start = end - rest.length + 1;
  const closing = text.indexOf(quote, start);
  if (closing < 0) return { value: rest, end };
  const value = text.slice(start, closing);
  return { value: quote === '"' ? value.replaceAll('\\n', '\n') : value, end: endOfLine(text, closing) };
}

/** @type {(content: string) => Record<string, string>} with its names sorted; the last value of a name counts */
exports.parseEnv = (content) => {
  require('./validators.js').validateString(content, 'content');
  const text = content.replaceAll('\r', '');
  /** @type {Map<string, string>} */
  const variables = new Map();
  for (let start = 0, end; start < text.length; start = end + 1) {
    end = endOfLine(text, start);
    const equals = text.slice(start, end).indexOf('=');
    // trim() also takes off a byte-order mark.
    const name = equals < 0 ? '' : text.slice(start, start + equals).trim();
    if (name === '' || name.startsWith('#')) continue;
    const read = readValue(text, start + equals + 1);
    variables.set(name.startsWith('export ') ? name.slice('export '.length).trimStart() : name, read.value);
    end = read.end;
  }
  return Object.fromEntries([...variables].sort(([a], [b]) => (a < b ? -1 : 1)));
};

/**
 * @param {string} text
 * @param {string} [encodingFlaw] from reading the file
 * @returns {string | undefined} all that garbles an env file, worded to follow its name
 */
exports.flawOfEnvFile = (text, encodingFlaw) => {
  const at = text.search(/\r[^\r\n]/);
  if (at < 0) return encodingFlaw;
  const line = text.slice(0, at).split('\n').length;
  const flaw = `has a CR without an LF on line ${line}, which ends no line, so its variables run together. Save it with LF or CRLF line ends.`;
  return encodingFlaw ? `${encodingFlaw} It also ${flaw}` : flaw;
};
