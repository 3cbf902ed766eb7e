package dev.gangway.internal.engine.scripts;

import com.oracle.truffle.js.nodes.ScriptNode;
import com.oracle.truffle.js.runtime.JSRealm;
import com.oracle.truffle.js.runtime.objects.JSObject;
import dev.gangway.internal.engine.Js;
import dev.gangway.internal.engine.Values;

/** A global object with its own built-ins: the instance's main one, or a node:vm context. */
public final class ScriptRealm {
  private final JSRealm main;
  private final JSRealm realm;

  private ScriptRealm(JSRealm main, JSRealm realm) {
    this.main = main;
    this.realm = realm;
  }

  public static ScriptRealm main(Js js) {
    return new ScriptRealm(js.realm(), js.realm());
  }

  public static ScriptRealm create(Js js) {
    return new ScriptRealm(js.realm(), js.realm().createChildRealm());
  }

  public Object global() {
    return realm.getGlobalObject();
  }

  /** Makes global names resolve on another object, such as a proxy of the present one. */
  public void replaceGlobal(Object global) {
    realm.setGlobalObject((JSObject) global);
  }

  /** Returns a parsed script as an opaque value. Run it in one realm only: it adapts to it. */
  public static Object compileScript(Js js, Origin origin, String code) {
    return Values.opaque(ScriptCompiler.script(js.context(), origin, code));
  }

  public Object runScript(Object script) {
    return run(Values.unwrapOpaque(script, ScriptNode.class));
  }

  /**
   * Returns a function. With scopes, returns one to call on an array of that many objects; the
   * function that it returns sees their properties as variables.
   */
  public Object compileFunction(Origin origin, String body, String parameters, int scopes) {
    StringBuilder head = new StringBuilder();
    if (scopes > 0) {
      // The objects are read from "this", which no property can shadow.
      head.append("(function () {");
      for (int i = 0; i < scopes; i++) {
        head.append("with (this[").append(i).append("]) ");
      }
      head.append("return ");
    }
    return run(
        ScriptCompiler.function(realm.getContext(), origin, body, head.toString(), parameters));
  }

  private Object run(ScriptNode script) {
    JSRealm previous = main.enterRealm(null, realm);
    try {
      return script.run(realm);
    } finally {
      main.leaveRealm(null, previous);
    }
  }
}
