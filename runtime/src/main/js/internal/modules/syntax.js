// What to do with source text that is not valid CommonJS.

/** @param {Error} error */
exports.rethrowUnlessModule = (error) => {
  throw error;
};
