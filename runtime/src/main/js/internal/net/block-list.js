// net.SocketAddress and net.BlockList.
const { codedError, invalidArgType, invalidArgValue } = require('../errors.js');
const { validateInt32, validateObject, validateString } = require('../validators.js');
const { checkedPort } = require('./errors.js');
const { formatIPv4, formatIPv6, parseIPv4, parseIPv6 } = require('./ip.js');

const INSPECT = Symbol.for('nodejs.util.inspect.custom');
const IPV4_IN_IPV6 = 0xffffn << 32n;

class SocketAddress {
  #fields;

  /** @param {{ address?: string, port?: number, family?: string, flowlabel?: number }} [options] */
  constructor(options = {}) {
    validateObject(options, 'options');
    const { family: givenFamily = 'ipv4', port = 0, flowlabel = 0 } = options;
    const family = typeof givenFamily === 'string' ? givenFamily.toLowerCase() : givenFamily;
    if (family !== 'ipv4' && family !== 'ipv6') throw invalidArgValue('options.family', options.family);
    const { address = family === 'ipv4' ? '127.0.0.1' : '::' } = options;
    validateString(address, 'options.address');
    validateInt32(flowlabel, 'options.flowlabel', 0, 0xfffff);
    const value = family === 'ipv4' ? parseIPv4(address) : parseIPv6(address);
    if (value === undefined) throw codedError(Error, 'ERR_INVALID_ADDRESS', 'Invalid socket address');
    this.#fields = {
      address: family === 'ipv4' ? formatIPv4(value) : formatIPv6(value),
      port: checkedPort(port, 'options.port'),
      family,
      flowlabel: family === 'ipv4' ? 0 : flowlabel,
    };
  }

  /** @param {unknown} value */
  static isSocketAddress(value) {
    return typeof value === 'object' && value !== null && #fields in value;
  }

  /** @param {string} input */
  static parse(input) {
    validateString(input, 'input');
    try {
      // URL drops the default port of a scheme, so a second scheme recovers port 80.
      const { hostname, port } = new URL(`http://${input}`);
      const isVersion6 = hostname.startsWith('[');
      const address = isVersion6 ? hostname.slice(1, -1) : hostname;
      return new SocketAddress({
        address,
        port: Number(port || new URL(`https://${input}`).port),
        family: isVersion6 ? 'ipv6' : 'ipv4',
      });
    } catch {
      return undefined;
    }
  }

  get address() {
    return this.#fields.address;
  }

  get port() {
    return this.#fields.port;
  }

  get family() {
    return this.#fields.family;
  }

  get flowlabel() {
    return this.#fields.flowlabel;
  }

  toJSON() {
    return { ...this.#fields };
  }

  /** @type {(depth: number, options: object, inspect: Function) => string} */
  [INSPECT](_depth, options, inspect) {
    return `SocketAddress ${inspect(this.#fields, options)}`;
  }
}

/** @type {(value: string | SocketAddress, family: string, name: string) => SocketAddress} */
function toAddress(value, family, name) {
  if (value instanceof SocketAddress) return value;
  validateString(value, name);
  validateString(family, 'family');
  return new SocketAddress({ address: value, family });
}

/** @type {(address: SocketAddress) => bigint} an IPv4 address counts as its mapped IPv6 one */
const numberOf = ({ address, family }) => (family === 'ipv4' ? IPV4_IN_IPV6 | parseIPv4(address) : parseIPv6(address));

/** @param {SocketAddress} address */
const label = ({ address, family }) => `${family === 'ipv4' ? 'IPv4' : 'IPv6'} ${address}`;

class BlockList {
  /** @type {{ first: bigint, last: bigint, text: string }[]} newest first */
  #rules = [];

  /** @param {unknown} value */
  static isBlockList(value) {
    return typeof value === 'object' && value !== null && #rules in value;
  }

  /** @param {string | SocketAddress} address */
  addAddress(address, family = 'ipv4') {
    const only = toAddress(address, family, 'address');
    this.#rules.unshift({ first: numberOf(only), last: numberOf(only), text: `Address: ${label(only)}` });
  }

  /**
   * @param {string | SocketAddress} start
   * @param {string | SocketAddress} end
   */
  addRange(start, end, family = 'ipv4') {
    const from = toAddress(start, family, 'start');
    const to = toAddress(end, family, 'end');
    if (numberOf(from) > numberOf(to)) throw invalidArgValue('start', from, 'must come before end');
    this.#rules.unshift({ first: numberOf(from), last: numberOf(to), text: `Range: ${label(from)}-${to.address}` });
  }

  /**
   * @param {string | SocketAddress} network
   * @param {number} prefix
   */
  addSubnet(network, prefix, family = 'ipv4') {
    const base = toAddress(network, family, 'network');
    const bits = base.family === 'ipv4' ? 32 : 128;
    validateInt32(prefix, 'prefix', 0, bits);
    const hostMask = (1n << BigInt(bits - prefix)) - 1n;
    this.#rules.unshift({
      first: numberOf(base) & ~hostMask,
      last: numberOf(base) | hostMask,
      text: `Subnet: ${label(base)}/${prefix}`,
    });
  }

  /** @param {string | SocketAddress} address */
  check(address, family = 'ipv4') {
    try {
      const value = numberOf(toAddress(address, family, 'address'));
      return this.#rules.some(({ first, last }) => first <= value && value <= last);
    } catch (error) {
      if (error.code === 'ERR_INVALID_ARG_TYPE') throw error;
      return false;
    }
  }

  get rules() {
    const texts = this.#rules.map((rule) => rule.text);
    return [
      ...texts.filter((text) => text.startsWith('Address')),
      ...texts.filter((text) => !text.startsWith('Address')),
    ];
  }

  toJSON() {
    return this.rules;
  }

  /** @param {string | string[]} data what toJSON gave, or the JSON text of it */
  fromJSON(data) {
    const rules = typeof data === 'string' ? JSON.parse(data) : data;
    if (!Array.isArray(rules) || rules.some((rule) => typeof rule !== 'string')) {
      throw invalidArgType('data', ['string', 'string[]'], data);
    }
    for (const rule of rules) {
      const [kind, family, first, second] = rule.split(/[ /-]/);
      if (kind === 'Address:') this.addAddress(first, family);
      if (kind === 'Range:') this.addRange(first, second, family);
      if (kind === 'Subnet:') this.addSubnet(first, Number(second), family);
    }
  }

  /** @type {(depth: number, options: object, inspect: Function) => string} */
  [INSPECT](_depth, options, inspect) {
    return `BlockList ${inspect({ rules: this.rules }, options)}`;
  }
}

module.exports = { BlockList, SocketAddress };
