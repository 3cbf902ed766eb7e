/** The options that NODE_OPTIONS accepts, each with its name last. runtime/bundle.mjs makes this from options.txt. */
export const options: { spellings: string[]; needsValue: boolean; hasOpposite: boolean }[];
