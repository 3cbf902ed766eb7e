// The navigator global.
const process = require('../process.js');
const { codedError } = require('./errors.js');

class Navigator {
  constructor() {
    throw codedError(TypeError, 'ERR_ILLEGAL_CONSTRUCTOR', 'Illegal constructor');
  }

  /** @returns {number} */
  get hardwareConcurrency() {
    return require('../os.js').availableParallelism();
  }

  get language() {
    return new Intl.Collator().resolvedOptions().locale;
  }

  get languages() {
    return Object.freeze([this.language]);
  }

  get userAgent() {
    return `Node.js/${parseInt(process.versions.node, 10)}`;
  }

  get platform() {
    return `Linux ${process.arch === 'x64' ? 'x86_64' : process.arch}`;
  }
}

module.exports = { Navigator, navigator: /** @type {Navigator} */ (Object.create(Navigator.prototype)) };
