// What packages ask about how "Node" was built.
const { defineLazy } = require('../lazy.js');

const { arch } = internalBinding('process');

exports.config = Object.freeze({
  target_defaults: Object.freeze({
    cflags: [],
    default_configuration: 'Release',
    defines: [],
    include_dirs: [],
    libraries: [],
  }),
  variables: Object.freeze({
    asan: 0,
    host_arch: arch,
    napi_build_version: '10',
    node_module_version: 0,
    node_shared: false,
    node_shared_libuv: true,
    node_use_openssl: false,
    target_arch: arch,
    v8_enable_i18n_support: 1,
    v8_enable_inspector: 0,
  }),
});

exports.features = {
  inspector: false,
  debug: false,
  uv: true,
  ipv6: true,
  tls_alpn: false,
  tls_sni: false,
  tls_ocsp: false,
  tls: false,
  openssl_is_boringssl: false,
  cached_builtins: false,
  require_module: true,
  quic: false,
  typescript: false,
};

defineLazy(exports, 'allowedNodeEnvironmentFlags', () => require('./environment-flags.js').allowedFlags);
