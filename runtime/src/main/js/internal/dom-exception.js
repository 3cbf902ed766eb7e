const { invalidThis } = require('./errors.js');

/** Each legacy constant and, where one still has its code, the error's name; in order of code from 1. */
const LEGACY_CODES = [
  ['INDEX_SIZE_ERR', 'IndexSizeError'],
  ['DOMSTRING_SIZE_ERR', 'DOMStringSizeError'],
  ['HIERARCHY_REQUEST_ERR', 'HierarchyRequestError'],
  ['WRONG_DOCUMENT_ERR', 'WrongDocumentError'],
  ['INVALID_CHARACTER_ERR', 'InvalidCharacterError'],
  ['NO_DATA_ALLOWED_ERR', 'NoDataAllowedError'],
  ['NO_MODIFICATION_ALLOWED_ERR', 'NoModificationAllowedError'],
  ['NOT_FOUND_ERR', 'NotFoundError'],
  ['NOT_SUPPORTED_ERR', 'NotSupportedError'],
  ['INUSE_ATTRIBUTE_ERR', 'InUseAttributeError'],
  ['INVALID_STATE_ERR', 'InvalidStateError'],
  ['SYNTAX_ERR', 'SyntaxError'],
  ['INVALID_MODIFICATION_ERR', 'InvalidModificationError'],
  ['NAMESPACE_ERR', 'NamespaceError'],
  ['INVALID_ACCESS_ERR', 'InvalidAccessError'],
  ['VALIDATION_ERR', 'ValidationError'],
  ['TYPE_MISMATCH_ERR', 'TypeMismatchError'],
  ['SECURITY_ERR', 'SecurityError'],
  ['NETWORK_ERR', 'NetworkError'],
  ['ABORT_ERR', 'AbortError'],
  ['URL_MISMATCH_ERR', 'URLMismatchError'],
  ['QUOTA_EXCEEDED_ERR', 'QuotaExceededError'],
  ['TIMEOUT_ERR', 'TimeoutError'],
  ['INVALID_NODE_TYPE_ERR', 'InvalidNodeTypeError'],
  ['DATA_CLONE_ERR', 'DataCloneError'],
];

class DOMException extends Error {
  #name;
  #message;

  /**
   * @param {string} [message]
   * @param {string | { name?: string, cause?: unknown }} [nameOrOptions]
   */
  constructor(message = '', nameOrOptions = 'Error') {
    const hasOptions = typeof nameOrOptions === 'object' && nameOrOptions !== null;
    super(undefined, hasOptions ? nameOrOptions : undefined);
    this.#message = `${message}`;
    this.#name = `${hasOptions ? (nameOrOptions.name ?? 'Error') : nameOrOptions}`;
    Error.captureStackTrace(this, new.target);
  }

  /** @type {(value: unknown) => DOMException} */
  static #checked(value) {
    if (typeof value !== 'object' || value === null || !(#name in value)) throw invalidThis('DOMException');
    return value;
  }

  get name() {
    return DOMException.#checked(this).#name;
  }

  get message() {
    return DOMException.#checked(this).#message;
  }

  get code() {
    const wanted = DOMException.#checked(this).#name;
    return LEGACY_CODES.findIndex(([, name]) => name === wanted) + 1;
  }
}

LEGACY_CODES.forEach(([constant], index) => {
  for (const holder of [DOMException, DOMException.prototype])
    Object.defineProperty(holder, constant, { value: index + 1, enumerable: true });
});
require('./web-interface.js').exposeAsInterface(DOMException);

module.exports = { DOMException };
