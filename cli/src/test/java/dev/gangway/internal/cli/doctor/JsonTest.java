package dev.gangway.internal.cli.doctor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class JsonTest {
  private static String faultOf(String text) {
    return String.valueOf(
        assertThrows(IOException.class, () -> Json.parseObject(text, 2), text).getMessage());
  }

  @Test
  void refusesWhatJsonParseRefuses() {
    for (String text :
        List.of(
            "",
            "{",
            "{} {}",
            "{}x",
            "{\"a\":1,}",
            "{'a':1}",
            "{\"a\":01}",
            "{\"a\":NaN}",
            "{/**/}",
            "{\"a\":[[\"\t\"]]}",
            "{\"a\":[[\"\\x\"]]}",
            "[".repeat(1 << 20))) {
      assertEquals("not valid JSON", faultOf(text));
    }
    for (String text : List.of("null", "1", "\"a\"", "[{}]")) {
      assertEquals("not a JSON object", faultOf(text));
    }
  }

  @Test
  void keepsTheLastOfTwoNamesAndLeavesOutNullsAndDeepValues() throws IOException {
    String deep = "[".repeat(20_000) + "]".repeat(20_000);
    assertEquals(
        Map.of("a", "true", "c", List.of("x")),
        Json.parseObject(
            "{\"a\":1,\"a\":true,\"b\":1,\"b\":null,\"c\":[null,\"x\"," + deep + "]}", 2));
  }

  @Test
  void acceptsLongNamesAndNumbers() throws IOException {
    String name = "n".repeat(100_000);
    assertEquals(
        Map.of(name, "Infinity"),
        Json.parseObject("{\"" + name + "\":" + "9".repeat(5000) + "}", 1));
  }

  @Test
  void spellsNumbersAsJavaScriptDoes() throws IOException {
    assertEquals(
        Map.of("n", List.of("1", "0", "100", "0.000001", "1.5e-7", "1e+21", "-2.5")),
        Json.parseObject("{\"n\":[1.0,-0,1E2,1e-6,15e-8,1e21,-2.50]}", 2));
  }

  @Test
  void printsAsJsonStringifyDoes() {
    assertEquals(
        """
        {
          "all": [
            1,
            true,
            null,
            [],
            {},
            "\\"\\\\/\\n\\u001fé😀\\ud800"
          ]
        }
        """,
        Json.print(
            Map.of(
                "all",
                Arrays.asList(
                    1, true, null, List.of(), Map.of(), "\"\\/\n\037é😀" + (char) 0xd800))));
  }
}
