package dev.gangway.internal.napi.functions;

import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.Symbol;
import dev.gangway.internal.napi.abi.Out;
import dev.gangway.internal.napi.env.Env;

/** Symbols, comparison and coercion. */
final class ValuesApi {
  private ValuesApi() {}

  static void createSymbol(Env env, long description, long result) {
    Symbol symbol = Symbol.create(description == 0 ? null : StringsApi.string(env, description));
    env.js.context().unregisteredSymbolCreated(symbol);
    env.give(result, symbol);
  }

  static void symbolFor(Env env, long description, long length, long result) {
    TruffleString key = StringsApi.utf8(description, length);
    env.give(
        result,
        env.js.context().getSymbolRegistry().computeIfAbsent(key, Symbol::createRegistered));
  }

  static void strictEquals(Env env, long left, long right, long result) {
    Out.bool(result, JSRuntime.identical(env.value(left), env.value(right)));
  }

  static void coerceToBool(Env env, long value, long result) {
    env.give(result, JSRuntime.toBoolean(env.value(value)));
  }

  static void coerceToNumber(Env env, long value, long result) {
    env.give(result, JSRuntime.toNumber(env.value(value)));
  }

  static void coerceToObject(Env env, long value, long result) {
    env.give(result, env.object(value));
  }

  static void coerceToString(Env env, long value, long result) {
    env.give(result, JSRuntime.toString(env.value(value)));
  }
}
