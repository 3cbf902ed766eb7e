import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ambient.AmbientModule;
import dev.gangway.NodeRuntime;
import esmonly.EsmOnlyModule;
import hostile.HostileModule;
import hostile.Keys;
import hostile.Text;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import shop.*;

/** Compiled with the generated code. Each method is a test. */
public final class Uses {
  private Uses() {}

  public static void passesOnlyWhatWasSet(NodeRuntime node) {
    ShopModule shop = ShopModule.load(node);
    assertEquals("{}", shop.show());
    assertEquals("{\"kind\":\"options\"}", shop.show(Options.builder().build()));
    Options options =
        Options.builder()
            .limit(2)
            .size(Size.EXTRA_LARGE)
            .level(Level.HIGH)
            .colour(Colour.BLUE)
            .maxAge("1d")
            .sizes(List.of(1, 2.5))
            .onItem(item -> Optional.of(item.title()))
            .build();
    assertEquals(
        "{'limit':3,'size':'extra-large','level':5,'colour':'BLUE','max-age':'1d','sizes':[1,2.5],'kind':'options','onItem':'hat'}",
        shop.show(options.toBuilder().limit(3).build()).replace('"', '\''));
  }

  public static void overloadsUnionsAndSharesBuffers(NodeRuntime node) {
    ShopModule shop = ShopModule.load(node);
    assertEquals("a,1,2", shop.showAll("a", 1, 2));
    assertEquals("4", shop.showAll(4));
    assertEquals("A", shop.showAll(new byte[] {65}));
    assertEquals("null", shop.showAll((String) null));
    assertEquals("string", shop.connect("host"));
    assertEquals("object", shop.connect(node.eval("({})")));
    ByteBuffer target = ByteBuffer.allocateDirect(1);
    shop.fill(target);
    assertEquals(7, target.get(0));
  }

  public static void readsResults(NodeRuntime node) {
    ShopModule shop = ShopModule.load(node);
    assertEquals(
        new Item(1.0, "cap", Size.EXTRA_LARGE),
        shop.patch(PartialOmitItem.builder().title("cap").build()));
    assertEquals(Level.HIGH, shop.raise(Level.LOW));
    assertThrows(IllegalArgumentException.class, () -> shop.raise(Level.HIGH));
    Event lost = shop.events().get(1);
    assertEquals(EventType.LOST, lost.type());
    assertEquals("here", lost.where());
    assertNull(lost.price());
    assertEquals(6, shop.boxed().get().length());
    assertEquals(1, shop.json().get("a").get(0).as(int.class));
    assertEquals(BigInteger.TWO, shop.maths().twice(BigInteger.ONE));
    assertTrue(shop.isToken(shop.token()));
  }

  public static void bindsClasses(NodeRuntime node) {
    ShopModule shop = ShopModule.load(node);
    assertEquals("nameless", shop.nameOf(shop.newStore()));
    Store store = ShopModule.loadStore(node).open("corner").join();
    try (store) {
      store.setLabel("old");
      assertEquals("old", store.label());
      assertEquals(Optional.empty(), store.note());
      store.setNote("shut on Sundays");
      assertEquals(Optional.of("shut on Sundays"), store.note());
      assertEquals("function", store.hook().typeOf());
      List<Object> seen = new ArrayList<>();
      store.watchSale(seen::add).watchTheft(seen::add);
      store.on("bell", values -> seen.add(values[0].toString()));
      store.toJsValue().invoke("emit", "bell", "ring");
      assertEquals(List.of(3.0, "theft", "ring"), seen);
    }
    assertFalse(store.isOpen());
  }

  public static void streams(NodeRuntime node) throws IOException {
    ShopModule shop = ShopModule.load(node);
    Shouter shouter = shop.newShouter();
    try (OutputStream in = shouter.toOutputStream()) {
      in.write('a');
    }
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    shop.copy(shouter.toInputStream(), copy).join();
    assertEquals("A", copy.toString());
    assertEquals(1.0, shop.count(2).next());
    assertEquals(3, shop.sum(List.of(1, 2)));
    assertEquals(6, shop.sum(shop.count(3)));
    assertEquals(5, shop.sum(List.of(2, 3).iterator()));
    assertEquals(1.5f, shop.halve(FloatBuffer.wrap(new float[] {3})).get(0));
  }

  public static void loadsEachKindOfModule(NodeRuntime node) {
    assertEquals("hello you", EsmOnlyModule.load(node).greet("you"));
    assertEquals("hello me", EsmOnlyModule.loadAsync(node).join().greet("me"));
    AmbientModule counters = AmbientModule.load(node);
    assertEquals(1 + counters.STEP_SIZE(), counters.newCounter(1).next());
  }

  public static void keepsOddTextAsItIs(NodeRuntime node) {
    HostileModule hostile = HostileModule.load(node);
    assertEquals(
        Stream.of(
                "\"); } //",
                "\\u0022",
                "*/",
                "$L",
                "a\nb\r\u2028",
                "\u00e9",
                "",
                "1st",
                "a-b",
                "a_b")
            .sorted()
            .toList(),
        Stream.of(Text.values()).map(hostile::echo).sorted().toList());
    assertEquals("A", hostile.cased("A"));
    Keys keys = Keys.builder().n("*/").class_("").hashCode_("").builder2("").aB("").aB2("").build();
    assertEquals("*/ \"\n$N|class|hashCode|builder|a-b|aB", hostile.keys(keys));
  }
}
