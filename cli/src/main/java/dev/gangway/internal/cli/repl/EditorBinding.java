package dev.gangway.internal.cli.repl;

import dev.gangway.internal.declare.Binding;
import dev.gangway.internal.declare.Export;
import dev.gangway.internal.declare.Ts;
import dev.gangway.internal.engine.Values;
import dev.gangway.internal.instance.NodeInstance;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The line editor as cli/repl/terminal.js drives it. */
@Binding
public final class EditorBinding {
  private static final String LISTENER =
      "{ onInput(text: string): void, onCancel(text: string): void, onEnd(): void, onSignal(): void,"
          + " needsMoreLines(text: string): boolean, complete(line: string): [string[], string] }";

  private final NodeInstance instance;
  private final Interruption interruption;
  private @Nullable LineEditor editor;

  private EditorBinding(NodeInstance instance) {
    this.instance = instance;
    interruption = new Interruption(instance.js());
  }

  /** Returns the object for the script. */
  public static Object create(NodeInstance instance) {
    return EditorBindingGlue.exportsOf(instance.js(), new EditorBinding(instance));
  }

  /** Returns false if Ctrl+C stopped the function. */
  @Export
  boolean runUntilInterrupted(@Ts("() => void") Object action) {
    return interruption.run(action);
  }

  @Export
  void open(@Ts(LISTENER) Object listener, @Ts("string[]") Object[] history, int historySize) {
    editor = new LineEditor(new ScriptListener(instance, listener), interruption, historySize);
    for (Object entry : history) {
      editor.remember(Values.toJavaString(entry));
    }
    instance.hold();
  }

  @Export
  void read(String prompt, String continuation, boolean isEditing) {
    Objects.requireNonNull(editor, "the editor is not open").read(prompt, continuation, isEditing);
  }

  /** May be called twice, or before {@link #open}. */
  @Export
  void close() {
    if (editor != null) {
      editor.restoreTerminal();
    }
  }
}
