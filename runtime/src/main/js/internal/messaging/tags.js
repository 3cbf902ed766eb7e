// The tags in a token list. A token that is not a number stands for itself; a tag says what follows it.
// The lists live only in memory, between instances of one Gangway.
module.exports = Object.freeze({
  /** the number */
  NUMBER: 0,
  /** the index of an earlier object; transferred ports come first */
  REFERENCE: 1,
  /** keys and values, then END */
  OBJECT: 2,
  /** the length, each element, then as OBJECT */
  DENSE_ARRAY: 3,
  /** the length, then as OBJECT */
  SPARSE_ARRAY: 4,
  /** keys and values, then END */
  MAP: 5,
  /** values, then END */
  SET: 6,
  /** the time */
  DATE: 7,
  /** the source and the flags */
  REGEXP: 8,
  /** the primitive */
  BOXED: 9,
  /** the ArrayBuffer or SharedArrayBuffer itself */
  BUFFER: 10,
  /** the class name, offset, length and buffer */
  VIEW: 11,
  /** the class name, then as OBJECT */
  ERROR: 12,
  /** the message, name and stack */
  DOM_EXCEPTION: 13,
  /** the type, a file's name and time, and the chunks */
  BLOB: 14,
  END: 15,
});
