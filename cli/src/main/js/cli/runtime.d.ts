// The runtime's files share one resource root with these, and load as node:PATH.
declare module 'node:internal/errors' {
  const exported: typeof import('../../../../../runtime/src/main/js/internal/errors.js');
  export = exported;
}
declare module 'node:internal/options' {
  const exported: typeof import('../../../../../runtime/src/main/js/internal/options.js');
  export = exported;
}
declare module 'node:internal/parse-env' {
  const exported: typeof import('../../../../../runtime/src/main/js/internal/parse-env.js');
  export = exported;
}
declare module 'node:internal/system-errors' {
  const exported: typeof import('../../../../../runtime/src/main/js/internal/system-errors.js');
  export = exported;
}
declare module 'node:internal/validators' {
  const exported: typeof import('../../../../../runtime/src/main/js/internal/validators.js');
  export = exported;
}
declare module 'node:internal/modules/builtins' {
  const exported: typeof import('../../../../../runtime/src/main/js/internal/modules/builtins.js');
  export = exported;
}
declare module 'node:internal/modules/commonjs' {
  const exported: typeof import('../../../../../runtime/src/main/js/internal/modules/commonjs.js');
  export = exported;
}
declare module 'node:internal/modules/entry' {
  const exported: typeof import('../../../../../runtime/src/main/js/internal/modules/entry.js');
  export = exported;
}
declare module 'node:internal/modules/esm-main' {
  const exported: typeof import('../../../../../runtime/src/main/js/internal/modules/esm-main.js');
  export = exported;
}
declare module 'node:internal/modules/eval' {
  const exported: typeof import('../../../../../runtime/src/main/js/internal/modules/eval.js');
  export = exported;
}
declare module 'node:internal/process/lifecycle' {
  const exported: typeof import('../../../../../runtime/src/main/js/internal/process/lifecycle.js');
  export = exported;
}
declare module 'node:internal/test-runner/main' {
  const exported: typeof import('../../../../../runtime/src/main/js/internal/test-runner/main.js');
  export = exported;
}
declare module 'node:internal/lazy' {
  const exported: typeof import('../../../../../runtime/src/main/js/internal/lazy.js');
  export = exported;
}
declare module 'node:internal/modules/paths' {
  const exported: typeof import('../../../../../runtime/src/main/js/internal/modules/paths.js');
  export = exported;
}
declare module 'node:vendor/acorn' {
  const exported: typeof import('../../../../../runtime/src/main/js/vendor/acorn.js');
  export = exported;
}
