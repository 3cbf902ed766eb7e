package dev.gangway;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.io.Closeable;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Beans and the JDK's value types. */
class DataTypesTest extends SharedRuntime {
  interface Named {
    String getName();
  }

  static class Entity<K> {
    private K id;

    public K getId() {
      return id;
    }

    public void setId(K id) {
      this.id = id;
    }
  }

  public static class User extends Entity<UUID> implements Named, Comparable<User> {
    private String name = "ada";

    @JsName("is-admin")
    private boolean admin;

    public List<User> friends;

    @Override
    public String getName() {
      return name;
    }

    public User setName(String name) {
      this.name = Optional.ofNullable(name).filter(text -> !text.isEmpty()).orElseThrow();
      return this;
    }

    public boolean isAdmin() {
      return admin;
    }

    public void setAdmin(boolean admin) {
      this.admin = admin;
    }

    @JsName("size")
    public int getLength() {
      return name.length();
    }

    @Override
    public int compareTo(User other) {
      return name.compareTo(other.name);
    }
  }

  public static class Broken {
    public int getValue() {
      throw new IllegalStateException("detached");
    }
  }

  interface Api {
    Entity<Long> entity();

    String named(Named value);

    String comparable(Comparable<?> value);

    String closeable(Closeable value);
  }

  public static final class Overloaded {
    public String basic(Object value) {
      return "object";
    }

    public String basic(UUID value) {
      return "uuid";
    }

    public String basic(User value) {
      return "user";
    }

    public String basic(Iterator<Object> value) {
      return "iterator";
    }

    public String typed() {
      return "nothing";
    }

    public String typed(UUID value) {
      return "uuid";
    }

    public String typed(LocalDate value) {
      return "date";
    }

    public String typed(Path value) {
      return "path";
    }

    public String typed(User value) {
      return "user";
    }

    public String typed(FloatBuffer value) {
      return "floats";
    }

    public String typed(IntBuffer value) {
      return "ints";
    }

    public String typed(InputStream value) {
      return "input";
    }
  }

  private static final UUID ID = new UUID(1, 2);

  private static Api api() {
    return node.eval(
        "({ entity: { id: 5 }, named: v => typeof v, comparable: v => typeof v, closeable: v => typeof v })",
        Api.class);
  }

  @Test
  void aBeanIsCopiedWithItsInheritedAndNestedProperties() {
    User user = new User();
    user.setId(ID);
    User friend = new User().setName("bo");
    user.friends = List.of(friend, friend);
    String inner = "{ name: 'bo', 'is-admin': false, size: 2 }";
    assertEquals(
        "{ id: '"
            + ID
            + "', name: 'ada', 'is-admin': false, friends: [ "
            + inner
            + ", "
            + inner
            + " ], size: 3 }",
        shown(user));
    user.setAdmin(true);
    User copy = roundTrip(user, User.class);
    assertEquals(
        List.of(ID, true, "bo"),
        List.of(copy.getId(), copy.isAdmin(), copy.friends.getLast().getName()));
    assertEquals("ada", node.eval("({ name: undefined, other: 1 })", User.class).getName());
    assertEquals(5L, api().entity().getId());
  }

  @Test
  void aBeanThatCannotBeCopiedSaysWhy() {
    User user = new User();
    user.friends = List.of(user);
    assertFails(
        IllegalArgumentException.class, "cyclic: a " + User.class.getName(), () -> shown(user));
    assertFails(
        ClassCastException.class,
        "cyclic",
        () -> node.eval("{ const u = {}; u.friends = [u]; u }", User.class));
    assertFails(
        ClassCastException.class,
        "User.id: Cannot convert the number 1 to UUID",
        () -> node.eval("({ id: 1 })", User.class));
    assertInstanceOf(
        NoSuchElementException.class,
        assertFails(
                ClassCastException.class,
                "User.name: Its setter threw",
                () -> node.eval("({ name: '' })", User.class))
            .getCause());
    assertFails(IllegalArgumentException.class, "Broken.value threw", () -> shown(new Broken()));
  }

  @Test
  void aDeclaredInterfaceStillDecidesButForValueTypes() {
    assertEquals("function", api().named(new User()));
    assertEquals("function", api().comparable(new User()));
    assertEquals("function", api().closeable(InputStream.nullInputStream()));
    assertEquals("string", api().comparable(ID));
    assertEquals(Map.of("name", "a"), node.eval("({ name: 'a' })", Object.class));
    assertInstanceOf(JsValue.class, node.eval("Readable.from([])", Object.class));
  }

  @Test
  void valueTypesCrossAsTextWithoutLoss() {
    for (Object value :
        List.of(
            ID,
            new BigDecimal("123456789012345678901234567890.10"),
            new BigDecimal("1E+1000000000"),
            LocalDate.of(2020, 1, 2),
            LocalTime.of(3, 4, 5, 6),
            LocalDateTime.of(2020, 1, 2, 3, 4),
            OffsetTime.parse("03:04+05:00"),
            Year.of(999),
            YearMonth.of(2020, 1),
            MonthDay.of(2, 29),
            Duration.ofNanos(1),
            Period.ofDays(3),
            ZoneOffset.ofHours(2))) {
      assertEquals("'" + value + "'", shown(value));
      assertEquals(value, roundTrip(value, value.getClass()));
    }
    assertEquals(ZoneId.of("Europe/Paris"), roundTrip(ZoneId.of("Europe/Paris"), ZoneId.class));
    assertEquals("'0.00000001'", shown(new BigDecimal("1E-8")));
    assertEquals(new BigDecimal("0.1"), node.eval("0.1", BigDecimal.class));
    assertEquals(BigDecimal.TEN.pow(30), node.eval("10n ** 30n", BigDecimal.class));
    Map.of(
            "NaN",
            BigDecimal.class,
            "'1-1-1-1-1'",
            UUID.class,
            "'2021-02-29'",
            LocalDate.class,
            "new Date(0)",
            LocalDate.class,
            "new Date(NaN)",
            ZonedDateTime.class,
            "'a\\0'",
            Path.class)
        .forEach(
            (code, type) ->
                assertFails(
                    ClassCastException.class,
                    "to " + type.getSimpleName(),
                    () -> node.eval(code, type)));
  }

  @Test
  void momentsCrossAsDatesAndPathsStartFromTheScriptsFolder() {
    OffsetDateTime moment = OffsetDateTime.parse("2020-01-02T03:04:05+01:00");
    assertEquals("2020-01-02T02:04:05.000Z", shown(moment));
    assertEquals(
        moment.atZoneSameInstant(ZoneOffset.UTC),
        roundTrip(moment.toZonedDateTime(), ZonedDateTime.class));
    assertEquals(moment, roundTrip(moment.toString(), OffsetDateTime.class));
    assertFails(
        IllegalArgumentException.class, "Date cannot hold", () -> shown(OffsetDateTime.MAX));
    assertEquals(Path.of("/usr/lib"), node.eval("process.chdir('/usr'); 'lib'", Path.class));
  }

  @Test
  void aLinkedBeanShowsItsMethodsAndBasicOverloadsComeFirst() {
    try (NodeRuntime linked =
        NodeRuntime.builder().link("user", new User()).link("api", new Overloaded()).build()) {
      assertEquals("ada", linked.eval("require('user').getName()", String.class));
      linked.eval("var api = require('api'), id = '" + ID + "'");
      assertEquals(
          "object,object,object",
          linked.eval(
              "[id, { name: 'a' }, [].values()].map(v => api.basic(v)).join()", String.class));
      assertEquals(
          "uuid,date,path,user,floats,ints,input",
          linked.eval(
              "[id, '2020-01-02', 'a', { name: 'a' }, new Float32Array(1), new Int32Array(1), new (require('stream').PassThrough)()].map(v => api.typed(v)).join()",
              String.class));
    }
  }
}
