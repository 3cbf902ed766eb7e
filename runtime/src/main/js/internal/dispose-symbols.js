// GraalJS lacks Symbol.dispose and Symbol.asyncDispose, by which Node's objects and many packages name their clean-up.
for (const name of ['dispose', 'asyncDispose']) {
  if (!(name in Symbol)) Object.defineProperty(Symbol, name, { value: Symbol(`Symbol.${name}`) });
}
