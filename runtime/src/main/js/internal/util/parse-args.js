const { codedError, invalidArgType, invalidArgValue } = require('../errors.js');
const { hasOption } = require('../options.js');
const { validateArray, validateBoolean, validateObject, validateString } = require('../validators.js');

/** @typedef {{ type: 'string' | 'boolean', short?: string, multiple?: boolean, default?: unknown }} Option */
/** @typedef {{ kind: string, name?: string, rawName?: string, index: number, value?: string, inlineValue?: boolean }} Token */

/** @type {(object: any, key: string) => any} so that a polluted prototype configures nothing */
const own = (object, key) => (Object.hasOwn(object, key) ? object[key] : undefined);

/** @type {(code: string, message: string) => Error} */
const usageError = (code, message) => codedError(TypeError, `ERR_PARSE_ARGS_${code}`, message);

/** @type {(name: string, given: unknown) => Option} */
function readOption(name, given) {
  const path = `options.${name}`;
  validateObject(given, path);
  const [type, short, multiple, fallback] = ['type', 'short', 'multiple', 'default'].map((key) => own(given, key));
  if (type !== 'string' && type !== 'boolean') throw invalidArgType(`${path}.type`, "('string|boolean')", type);
  if (Object.hasOwn(Object(given), 'short')) {
    validateString(short, `${path}.short`);
    if (short.length !== 1) throw invalidArgValue(`${path}.short`, short, 'must be a single character');
  }
  if (Object.hasOwn(Object(given), 'multiple')) validateBoolean(multiple, `${path}.multiple`);
  const validate = type === 'string' ? validateString : validateBoolean;
  if (fallback !== undefined && multiple) {
    validateArray(fallback, `${path}.default`);
    for (const [i, item] of fallback.entries()) validate(item, `${path}.default[${i}]`);
  } else if (fallback !== undefined) {
    validate(fallback, `${path}.default`);
  }
  return { type, short, multiple, default: fallback };
}

/** @type {(args: string[], options: Map<string, Option>) => Token[]} */
function tokenize(args, options) {
  /** @type {Token[]} */
  const tokens = [];
  let index = 0;
  /** @type {(name: string) => boolean} */
  const takesValue = (name) => options.get(name)?.type === 'string';

  /** @type {(name: string, rawName: string, inline?: string) => void} may take the next argument */
  function addOption(name, rawName, inline) {
    const token = {
      kind: 'option',
      name,
      rawName,
      index,
      value: inline,
      inlineValue: inline === undefined ? undefined : true,
    };
    if (inline === undefined && takesValue(name) && args[index + 1] != null)
      Object.assign(token, { value: args[++index], inlineValue: false });
    tokens.push(token);
  }

  /** @param {string} letters */
  function addShortOptions(letters) {
    for (let i = 0; i < letters.length; i++) {
      const name = [...options].find(([, { short }]) => short === letters[i])?.[0] ?? letters[i];
      const inline = takesValue(name) && i < letters.length - 1 ? letters.slice(i + 1) : undefined;
      addOption(name, `-${letters[i]}`, inline);
      if (inline !== undefined) return;
    }
  }

  for (let isPastOptions = false; index < args.length; index++) {
    const arg = args[index];
    if (isPastOptions || typeof arg !== 'string' || !looksLikeOption(arg)) {
      tokens.push({ kind: 'positional', index, value: arg });
    } else if (arg === '--') {
      tokens.push({ kind: 'option-terminator', index });
      isPastOptions = true;
    } else if (!arg.startsWith('--')) {
      addShortOptions(arg.slice(1));
    } else {
      const equals = arg.indexOf('=', 3);
      if (equals < 0) addOption(arg.slice(2), arg);
      else addOption(arg.slice(2, equals), arg.slice(0, equals), arg.slice(equals + 1));
    }
  }
  return tokens;
}

/** @type {(arg: string) => boolean} */
const looksLikeOption = (arg) => arg.length > 1 && arg[0] === '-';

/** @type {(token: Token, option: Option | undefined, allowsPositionals: boolean) => void} */
function checkUsage({ name, rawName, value, inlineValue }, option, allowsPositionals) {
  if (option === undefined) {
    const hint = `. To specify a positional argument starting with a '-', place it at the end of the command after '--', as in '-- ${JSON.stringify(rawName)}`;
    throw usageError('UNKNOWN_OPTION', `Unknown option '${rawName}'${allowsPositionals ? hint : ''}`);
  }
  const spelling = `${option.short ? `-${option.short}, ` : ''}--${name}`;
  if (option.type === 'boolean') {
    if (value !== undefined) throw usageError('INVALID_OPTION_VALUE', `Option '${spelling}' does not take an argument`);
  } else if (typeof value !== 'string') {
    throw usageError('INVALID_OPTION_VALUE', `Option '${spelling} <value>' argument missing`);
  } else if (!inlineValue && looksLikeOption(value)) {
    const example = `'--${name}=-XYZ'${rawName.startsWith('--') ? '' : ` or '${rawName}-XYZ'`}`;
    throw usageError(
      'INVALID_OPTION_VALUE',
      `Option '${rawName}' argument is ambiguous.\nDid you forget to specify the option argument for '${rawName}'?\n` +
        `To specify an option argument starting with a dash use ${example}.`,
    );
  }
}

function programArguments() {
  const spellings = ['-e', '--eval', '-p', '--print'];
  const hasNoScript =
    hasOption('--eval') || hasOption('--print') || spellings.some((flag) => process.execArgv.includes(flag));
  return process.argv.slice(hasNoScript ? 1 : 2);
}

/** @param {import('node:util').ParseArgsConfig} [config] */
exports.parseArgs = (config = {}) => {
  const args = own(config, 'args') ?? programArguments();
  const strict = own(config, 'strict') ?? true;
  const allowPositionals = own(config, 'allowPositionals') ?? !strict;
  const wantsTokens = own(config, 'tokens') ?? false;
  const allowNegative = own(config, 'allowNegative') ?? false;
  const declared = own(config, 'options') ?? {};
  validateArray(args, 'args');
  for (const [name, value] of Object.entries({ strict, allowPositionals, tokens: wantsTokens, allowNegative }))
    validateBoolean(value, name);
  validateObject(declared, 'options');
  const options = new Map(Object.entries(declared).map(([name, given]) => [name, readOption(name, given)]));

  const tokens = tokenize(args, options);
  /** @type {Record<string, any>} */
  const values = Object.create(null);
  const positionals = [];
  for (const token of tokens) {
    if (token.kind === 'positional') {
      if (!allowPositionals) {
        throw usageError(
          'UNEXPECTED_POSITIONAL',
          `Unexpected argument '${token.value}'. This command does not take positional arguments`,
        );
      }
      positionals.push(token.value);
    } else if (token.kind === 'option') {
      const isNegated = allowNegative && token.name.startsWith('no-') && token.value === undefined;
      const name = isNegated ? token.name.slice('no-'.length) : token.name;
      const isKnownFlag = isNegated && options.get(name)?.type === 'boolean';
      if (strict) checkUsage(token, options.get(isKnownFlag ? name : token.name), allowPositionals);
      token.name = name;
      if (name === '__proto__') continue;
      const value = token.value ?? !isNegated;
      if (options.get(name)?.multiple) (values[name] ??= []).push(value);
      else values[name] = value;
    }
  }
  for (const [name, option] of options)
    if (option.default !== undefined && name !== '__proto__') values[name] ??= option.default;
  return wantsTokens ? { values, positionals, tokens } : { values, positionals };
};
