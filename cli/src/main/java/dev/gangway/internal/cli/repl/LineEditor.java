package dev.gangway.internal.cli.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.jline.keymap.KeyMap;
import org.jline.reader.Candidate;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReader.Option;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser.ParseContext;
import org.jline.reader.UserInterruptException;
import org.jline.reader.Widget;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.InfoCmp.Capability;

/** Edits the REPL's input with JLine, off the JavaScript thread. */
final class LineEditor {
  private static final String BRACKETED_PASTE_OFF = "\033[?2004l";

  private final ScriptListener listener;
  private final Terminal terminal;
  private final Attributes original;
  private final LineReader reader;

  private volatile boolean reading;

  /** In editor mode, Enter only starts a new line and Ctrl+D ends the input. */
  private volatile boolean editing;

  LineEditor(ScriptListener listener, Interruption interruption, int historySize) {
    this.listener = listener;
    terminal = openTerminal();
    original = terminal.getAttributes();
    terminal.handle(
        Terminal.Signal.INT,
        _ -> {
          if (!interruption.request()) {
            listener.tell("onSignal");
          }
        });
    reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .appName("gangway")
            .parser(this::parse)
            .completer((_, line, candidates) -> addCandidates(line, candidates))
            .variable(LineReader.HISTORY_SIZE, historySize)
            // These would treat "!", backslashes and spaces in JavaScript as a shell does.
            .option(Option.DISABLE_EVENT_EXPANSION, true)
            .option(Option.HISTORY_IGNORE_SPACE, false)
            .option(Option.HISTORY_REDUCE_BLANKS, false)
            .option(Option.AUTO_REMOVE_SLASH, false)
            .option(Option.COMPLETE_IN_WORD, true)
            .option(Option.AUTO_MENU, false)
            .option(Option.INSERT_TAB, true)
            .variable(LineReader.BLINK_MATCHING_PAREN, 0)
            .build();
    var keys = withPlainBackslash(Objects.requireNonNull(reader.getKeyMaps().get(LineReader.MAIN)));
    keys.bind((Widget) this::onCtrlD, KeyMap.ctrl('D'));
    reader.getKeyMaps().put(LineReader.MAIN, keys);
    reader.getWidgets().put(LineReader.CALLBACK_INIT, this::flush);
  }

  /** With an empty prompt, JLine would hold back the terminal's modes until the first key. */
  private boolean flush() {
    terminal.flush();
    return true;
  }

  /**
   * JLine 4.6 binds a mouse prefix without translating its escape, which delays a typed backslash
   * or drops it. Unbinding would leave the backslash a prefix.
   */
  private static <T> KeyMap<T> withPlainBackslash(KeyMap<T> keys) {
    KeyMap<T> copy = new KeyMap<>();
    copy.setUnicode(keys.getUnicode());
    copy.setNomatch(keys.getNomatch());
    copy.setAmbiguousTimeout(keys.getAmbiguousTimeout());
    keys.getBoundKeys()
        .forEach(
            (sequence, action) -> {
              if (sequence.length() == 1 || !sequence.startsWith("\\")) {
                copy.bind(action, sequence);
              }
            });
    return copy;
  }

  void remember(String entry) {
    reader.getHistory().add(entry);
  }

  private static Terminal openTerminal() {
    try {
      return TerminalBuilder.builder()
          .system(true)
          .provider(TerminalBuilder.PROP_PROVIDER_FFM)
          .encoding(UTF_8)
          // Asking the terminal would delay the first prompt, and swallow early typing.
          .graphemeCluster(false)
          .build();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void read(String prompt, String continuation, boolean isEditing) {
    // Even redrawing needs another thread: JLine's lock may be held while it waits for this one.
    Thread.Builder threads = Thread.ofPlatform().daemon().name("gangway-line-editor");
    if (reading) {
      threads.start(() -> reader.printAbove(""));
      return;
    }
    reading = true;
    editing = isEditing;
    reader.setVariable(LineReader.SECONDARY_PROMPT_PATTERN, continuation);
    threads.start(() -> readInput(prompt.replace("%", "%%")));
  }

  private void readInput(String prompt) {
    String event = "onInput";
    String text = "";
    try {
      text = reader.readLine(prompt);
    } catch (UserInterruptException cancelled) {
      event = "onCancel";
      text = cancelled.getPartialLine();
    } catch (EndOfFileException | IOError ended) {
      event = "onEnd";
    }
    reading = false;
    listener.tell(event, text);
  }

  private ParsedLine parse(String text, int cursor, ParseContext purpose) {
    if (purpose == ParseContext.COMPLETE) {
      return listener.complete(text, cursor);
    } else if (purpose == ParseContext.ACCEPT_LINE && (editing || listener.needsMoreLines(text))) {
      throw new EOFError(-1, -1, "The input is not complete");
    }
    return new Completion(text, cursor, "", List.of());
  }

  private static void addCandidates(ParsedLine line, List<Candidate> candidates) {
    if (line instanceof Completion completion) {
      for (String word : completion.candidates()) {
        candidates.add(new Candidate(word, word, null, null, null, null, false));
      }
    }
  }

  private boolean onCtrlD() {
    String widget = editing ? LineReader.ACCEPT_LINE : LineReader.DELETE_CHAR;
    editing = false;
    reader.callWidget(widget);
    return true;
  }

  /** Undoes what an unfinished read has set. The process ends next. */
  void restoreTerminal() {
    if (reading) {
      terminal.puts(Capability.keypad_local);
      terminal.writer().print(BRACKETED_PASTE_OFF);
      terminal.flush();
      terminal.setAttributes(original);
    }
  }
}
