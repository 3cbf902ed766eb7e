// Reads functions.def and the C headers, and joins them.

/**
 * @typedef {{ type: string, name: string }} Parameter
 * @typedef {object} Declaration
 * @property {string} name
 * @property {string} stem the name without its prefix
 * @property {string} section
 * @property {Parameter[]} parameters those after the env
 * @property {string} envType
 * @property {string} since the Node-API version, or "experimental"
 * @property {boolean} bare
 * @property {boolean} internal
 * @property {boolean} inC
 * @property {string | undefined} topic
 * @property {Set<string>} attributes
 * @property {string[]} optional
 * @property {string} thrown
 */

const ATTRIBUTES = ['js', 'throw', 'disturbs', 'any-thread', 'keeps-error', 'unrecorded', 'optional', 'thrown'];

/**
 * @param {string} header
 * @returns {Map<string, { parameters: Parameter[], since: string }>}
 */
export function parsePrototypes(header) {
  const prototypes = new Map();
  /** @type {(string | undefined)[]} the version that each open #if asks for */
  const conditions = [];
  const code = header.replace(/\/\/.*|\/\*[^]*?\*\//g, '');
  const pattern = /^#\s*(if|endif)(.*)|^(?:NAPI_EXTERN|GW_UPCALL)\s[^;(]*?(\w+)\s*\(([^)]*)\)\s*;/gm;
  for (const [, directive, condition, name, list] of code.matchAll(pattern)) {
    if (directive === 'if') {
      conditions.push(/_EXPERIMENTAL/.test(condition) ? 'experimental' : /NAPI_VERSION >= (\d+)/.exec(condition)?.[1]);
    } else if (directive === 'endif') {
      conditions.pop();
    } else {
      const parameters = list.split(',').map((text) => {
        const [, type, parameter] = /^(.*?)\s*(\w+)$/.exec(text.trim().replace(/\s+/g, ' '));
        return { type, name: parameter };
      });
      prototypes.set(name, { parameters, since: conditions.findLast(Boolean) ?? '1' });
    }
  }
  return prototypes;
}

/**
 * @param {string} definitions the text of functions.def
 * @param {string} headers
 * @returns {Declaration[]}
 * @throws if the two disagree
 */
export function readDeclarations(definitions, headers) {
  const undeclared = parsePrototypes(headers);
  const declarations = [];
  let section = '';
  for (const line of definitions.split('\n').filter((text) => /^[^#\s]/.test(text))) {
    if (line.startsWith('[')) {
      section = line.slice(1, -1);
      continue;
    }
    const [name, where, ...words] = line.trim().split(/\s+/);
    const prototype = undeclared.get(name);
    if (!prototype) throw new Error(`functions.def declares ${name} twice, or no header has it`);
    undeclared.delete(name);

    const settings = new Map(words.map((word) => [word.split('=')[0], word.split('=')[1]]));
    const optional = settings.get('optional')?.split(',') ?? [];
    const unknown = [
      ...[...settings.keys()].filter((key) => !ATTRIBUTES.includes(key)),
      ...optional.filter((key) => !prototype.parameters.some((parameter) => parameter.name === key)),
    ];
    if (unknown.length > 0) throw new Error(`${name} has no attribute or parameter named ${unknown.join(', ')}`);

    const bare = where === 'bare';
    declarations.push({
      name,
      stem: name.replace(/^(napi|node_api|java)_/, ''),
      section,
      parameters: prototype.parameters.slice(1),
      envType: prototype.parameters[0].type,
      since: prototype.since,
      bare,
      internal: name.startsWith('java_'),
      inC: where.split('+').includes('c'),
      topic: /[A-Z]\w+/.exec(where)?.[0],
      attributes: new Set(settings.keys()),
      optional,
      thrown: settings.get('thrown') ?? 'pending_exception',
    });
  }
  if (undeclared.size > 0) throw new Error(`functions.def lacks ${[...undeclared.keys()].join(', ')}`);
  return declarations;
}

/** @type {Record<string, string>} */
const SCALARS = {
  bool: 'boolean',
  double: 'double',
  int: 'int',
  int32_t: 'int',
  uint32_t: 'int',
  napi_status: 'int',
  napi_typedarray_type: 'int',
  napi_key_collection_mode: 'int',
  napi_key_filter: 'int',
  napi_key_conversion: 'int',
  size_t: 'long',
  int64_t: 'long',
  uint64_t: 'long',
};

/** @param {Parameter} parameter */
export const isPointer = (parameter) => !(parameter.type in SCALARS);

/** @param {Parameter} parameter */
export const javaType = (parameter) => SCALARS[parameter.type] ?? 'long';
