package dev.gangway.internal.cli.options;

import dev.gangway.internal.cli.options.Option.Support;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every option. Parsing, NODE_OPTIONS, help and completion all read this table. */
final class OptionTable {
  private static final List<Option> OPTIONS = new ArrayList<>();
  private static final Map<String, Option> BY_SPELLING = new HashMap<>();

  /** Each only turns a language feature on, or an experimental feature off. */
  static final List<String> IGNORED_PREFIXES =
      List.of("--harmony", "--no-harmony", "--no-experimental-");

  static {
    commandLineOnly("-e --eval=SCRIPT", "Run SCRIPT");
    commandLineOnly("-p --print", "Like -e, and print the result");
    commandLineOnly("-c --check", "Check the syntax without running");
    commandLineOnly("-i --interactive", "Start the REPL even without a terminal");
    commandLineOnly("-v --version", "Print the version of Node that Gangway follows");
    commandLineOnly("--gangway-version", "Print Gangway's own version");
    commandLineOnly("-h --help", "Print this help");
    commandLineOnly("--completion-bash", "Print a completion script for bash");
    commandLineOnly("--env-file=FILE", "Set variables from FILE");
    commandLineOnly("--env-file-if-exists=FILE", "The same, if FILE exists");

    anywhere("-r --require=MODULE", "Load a CommonJS module first");
    anywhere("--import=MODULE", "Load an ES module first");
    anywhere("-C --conditions=NAME", "Add a condition for exports and imports");
    anywhere("--input-type=TYPE", "Read -e or stdin as module or commonjs");
    anywhere("--preserve-symlinks", "Keep symbolic links in modules' paths");
    anywhere("--preserve-symlinks-main", "The same for the main module");
    anywhere("--no-global-search-paths", "Search neither NODE_PATH nor the home folder");
    anywhere("--no-experimental-require-module --no-require-module", "Refuse require() of ESM");
    anywhere("--no-experimental-detect-module", "Do not recognise ES modules by their syntax");

    anywhere("--watch", "Restart when a loaded file changes");
    anywhere("--watch-path=PATH", "Restart when anything under PATH changes");
    anywhere("--watch-preserve-output", "Do not clear the screen on a restart");
    anywhere("--watch-kill-signal=SIGNAL", "Stop the program with SIGNAL to restart it");

    commandLineOnly("--test", "Run test files with node:test");
    commandLineOnly("--test-concurrency=N", "Run N test files at a time");
    commandLineOnly("--test-timeout=MS", "Fail a test that takes longer");
    commandLineOnly("--test-force-exit", "Exit once the tests have finished");
    anywhere("--test-name-pattern=PATTERN", "Run only tests whose name matches");
    anywhere("--test-skip-pattern=PATTERN", "Skip tests whose name matches");
    anywhere("--test-only", "Run only tests marked 'only'");
    anywhere("--test-reporter=NAME", "Choose the format of the report");
    anywhere("--test-reporter-destination=FILE", "Write the report to FILE, stdout or stderr");

    anywhere("--no-addons", "Refuse to load addons");
    anywhere("--check-napi", "Report misuse of Node-API");
    anywhere("--trace-napi[=FILE]", "Log Node-API calls; FILE.json is a Chrome trace");
    anywhere(
        "--force-node-api-uncaught-exceptions-policy",
        "Treat errors in addon callbacks as uncaught");
    anywhere("--inspect[=[HOST:]PORT]", "Listen for a debugger (127.0.0.1:9229)");
    anywhere("--inspect-wait[=[HOST:]PORT]", "The same, and wait for it");
    anywhere("--inspect-brk[=[HOST:]PORT]", "The same, and pause at the first statement");
    anywhere("--debug-port --inspect-port=[HOST:]PORT", "Set where --inspect listens");
    anywhere("--cpu-prof", "Write a CPU profile at exit");
    anywhere("--cpu-prof-name=NAME", "Name the profile");
    anywhere("--cpu-prof-dir=FOLDER", "Put the profile in FOLDER");
    anywhere("--cpu-prof-interval=MICROSECONDS", "Set the time between samples (1000)");

    anywhere("--no-warnings", "Print no process warnings");
    anywhere("--no-deprecation", "Print no deprecation warnings");
    anywhere("--disable-warning=CODE", "Print no warnings of this code or type");
    anywhere("--redirect-warnings=FILE", "Append warnings to FILE");
    anywhere("--trace-warnings", "Print the stack of each warning");
    anywhere("--trace-deprecation", "Print the stack of each deprecation");
    anywhere("--throw-deprecation", "Throw deprecations as errors");
    anywhere("--unhandled-rejections=MODE", "throw, strict, warn, warn-with-error-code or none");
    anywhere("--stack-trace-limit=N", "Set Error.stackTraceLimit");
    anywhere("--expose-gc", "Define gc()");
    anywhere("--title=TITLE", "Set process.title");
    anywhere("--dns-result-order=ORDER", "verbatim, ipv4first or ipv6first");
    anywhere("--max-http-header-size=BYTES", "Limit the size of HTTP headers (16384)");

    addEach(
        Support.IGNORED,
        true,
        """
        --max-old-space-size=N --max-old-space-size-percentage=N --max-semi-space-size=N \
        --max-heap-size=N --v8-pool-size=N --use-largepages=MODE --jitless \
        --enable-source-maps --pending-deprecation --trace-uncaught --trace-exit --trace-sigint \
        --no-extra-info-on-fatal-exception --no-force-async-hooks-checks --force-context-aware \
        --no-async-context-frame --no-network-family-autoselection \
        --network-family-autoselection-attempt-timeout=MS --no-strip-types --disable-sigusr1 \
        --disable-wasm-trap-handler --interpreted-frames-native-stack --no-node-snapshot \
        --napi-modules --openssl-legacy-provider --use-bundled-ca --use-openssl-ca \
        --use-system-ca --zero-fill-buffers --experimental-abortcontroller --experimental-fetch \
        --experimental-global-customevent --experimental-global-webcrypto \
        --experimental-import-meta-resolve --experimental-json-modules --experimental-modules \
        --experimental-addon-modules --experimental-print-required-tla --experimental-repl-await \
        --experimental-report --experimental-specifier-resolution=MODE --experimental-sqlite \
        --experimental-strip-types --experimental-top-level-await \
        --experimental-transform-types --experimental-vm-modules \
        --experimental-wasi-unstable-preview1 --experimental-wasm-modules \
        --experimental-websocket --experimental-worker\
        """);
    addEach(
        Support.IGNORED,
        false,
        """
        --stack-size=N --initial-old-space-size=N --initial-heap-size=N --min-semi-space-size=N \
        --gc-interval=N --gc-global --optimize-for-size --max-lazy --no-lazy --no-opt \
        --no-turbofan --no-maglev --no-sparkplug --always-sparkplug --always-turbofan \
        --single-threaded --single-threaded-gc --no-concurrent-recompilation \
        --no-concurrent-array-buffer-sweeping --no-incremental-marking --no-flush-bytecode \
        --no-compilation-cache --turbo-fast-api-calls --async-stack-traces\
        """);
    addEach(
        Support.REFUSED,
        true,
        """
        --permission --permission-audit --experimental-permission --allow-addons \
        --allow-child-process --allow-fs-read=PATH --allow-fs-write=PATH --allow-inspector \
        --allow-wasi --allow-worker --allow-openssl-store --frozen-intrinsics --disable-proto=MODE \
        --disallow-code-generation-from-strings --enable-fips --force-fips --secure-heap=N \
        --secure-heap-min=N --openssl-config=FILE --openssl-shared-config --use-env-proxy \
        --tls-cipher-list=LIST --tls-keylog=FILE --tls-min-v1.0 --tls-min-v1.1 --tls-min-v1.2 \
        --tls-min-v1.3 --tls-max-v1.2 --tls-max-v1.3 --insecure-http-parser \
        --abort-on-uncaught-exception --loader=MODULE --experimental-loader=MODULE --entry-url \
        --run=SCRIPT --experimental-config-file=FILE --experimental-default-config-file \
        --experimental-package-map=FILE --experimental-import-text --experimental-eventsource \
        --experimental-webstorage --localstorage-file=FILE --experimental-sea-config=FILE \
        --build-snapshot --build-snapshot-config=FILE --snapshot-blob=FILE --icu-data-dir=FOLDER \
        --allow-natives-syntax --expose-internals --v8-options --prof --prof-process --perf-prof \
        --perf-basic-prof --heap-prof --heap-prof-dir=FOLDER --heap-prof-name=NAME \
        --heap-prof-interval=N --heapsnapshot-signal=SIGNAL --heapsnapshot-near-heap-limit=N \
        --track-heap-objects --diagnostic-dir=FOLDER --inspect-publish-uid=LIST \
        --report-on-fatalerror --report-on-signal --report-uncaught-exception --report-compact \
        --report-dir=FOLDER --report-directory=FOLDER --report-filename=NAME \
        --report-signal=SIGNAL --report-exclude-env --report-exclude-network --trace-gc \
        --trace-opt --trace-deopt --trace-env --trace-promises --trace-sync-io --trace-tls \
        --trace-require-module=MODE --trace-events-enabled --trace-event-categories=LIST \
        --trace-event-file-pattern=PATTERN --experimental-test-coverage \
        --experimental-test-module-mocks --test-coverage-branches=N --test-coverage-functions=N \
        --test-coverage-lines=N --test-coverage-include=GLOB --test-coverage-exclude=GLOB \
        --test-global-setup=MODULE --test-isolation=MODE --experimental-test-isolation=MODE \
        --test-randomize --test-random-seed=N --test-rerun-failures=FILE --test-shard=SHARD \
        --test-update-snapshots\
        """);
  }

  private OptionTable() {}

  private static void commandLineOnly(String synopsis, String description) {
    add(Option.of(synopsis, Support.HONOURED, false, description));
  }

  private static void anywhere(String synopsis, String description) {
    add(Option.of(synopsis, Support.HONOURED, true, description));
  }

  private static void addEach(Support support, boolean inEnvironment, String synopses) {
    for (String synopsis : synopses.split(" ", -1)) {
      add(Option.of(synopsis, support, inEnvironment, ""));
    }
  }

  private static void add(Option option) {
    OPTIONS.add(option);
    BY_SPELLING.put(option.name(), option);
    for (String alias : option.aliases()) {
      BY_SPELLING.put(alias, option);
    }
  }

  static List<Option> with(Support support) {
    return OPTIONS.stream().filter(option -> option.support() == support).toList();
  }

  static @Nullable Option find(String spelling) {
    return BY_SPELLING.get(spelling);
  }

  /** Finds the option that a spelling undoes, as {@code --warnings} does {@code --no-warnings}. */
  static @Nullable Option findOpposite(String spelling) {
    if (!spelling.startsWith("--")) {
      return null;
    }
    boolean isNegative = spelling.startsWith("--no-");
    return find(isNegative ? "--" + spelling.substring(5) : "--no-" + spelling.substring(2));
  }

  static boolean hasIgnoredPrefix(String spelling) {
    for (String prefix : IGNORED_PREFIXES) {
      if (spelling.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }
}
