package dev.gangway.internal.cli.repl;

import java.util.List;
import org.jline.reader.CompletingParsedLine;

/** The candidates for the word before the cursor, in the form that JLine asks of a parser. */
record Completion(String line, int cursor, String word, List<String> candidates)
    implements CompletingParsedLine {

  @Override
  public CharSequence escape(CharSequence candidate, boolean complete) {
    return candidate;
  }

  @Override
  public int rawWordCursor() {
    return word.length();
  }

  @Override
  public int rawWordLength() {
    return word.length();
  }

  @Override
  public int wordCursor() {
    return word.length();
  }

  @Override
  public int wordIndex() {
    return 0;
  }

  @Override
  public List<String> words() {
    return List.of(word);
  }
}
