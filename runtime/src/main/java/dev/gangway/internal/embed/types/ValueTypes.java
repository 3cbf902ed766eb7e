package dev.gangway.internal.embed.types;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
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
import java.util.Date;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The JDK's value types that cross as a string or as a Date. */
public final class ValueTypes {
  /** Past this, a decimal is written with an exponent, lest a few bytes become gigabytes. */
  private static final int PLAIN_SCALE = 1000;

  /** How far from 1970 a Date reaches. */
  private static final long DATE_SECONDS = 8_640_000_000_000L;

  private static final Set<Class<?>> MOMENTS =
      Set.of(OffsetDateTime.class, ZonedDateTime.class, Date.class);
  private static final Set<Class<?>> TEXTS =
      Set.of(
          UUID.class,
          BigDecimal.class,
          LocalDate.class,
          LocalTime.class,
          LocalDateTime.class,
          OffsetTime.class,
          Year.class,
          YearMonth.class,
          MonthDay.class,
          Duration.class,
          Period.class,
          ZoneId.class,
          ZoneOffset.class);

  private ValueTypes() {}

  static boolean includes(Class<?> type) {
    return TEXTS.contains(type) || MOMENTS.contains(type);
  }

  /**
   * Returns the String or the Instant that stands for a value, or null if it is of no such type.
   */
  @SuppressWarnings("JavaUtilDate") // The subclasses in java.sql refuse toInstant().
  public static @Nullable Object formOf(Object value) {
    return switch (value) {
      case BigDecimal decimal ->
          Math.abs((long) decimal.scale()) <= PLAIN_SCALE
              ? decimal.toPlainString()
              : decimal.toString();
      case OffsetDateTime moment -> withinDates(moment.toInstant());
      case ZonedDateTime moment -> withinDates(moment.toInstant());
      case Date date -> withinDates(Instant.ofEpochMilli(date.getTime()));
      case ZoneId zone -> zone.getId();
      default -> TEXTS.contains(value.getClass()) ? value.toString() : null;
    };
  }

  private static Instant withinDates(Instant instant) {
    if (Math.abs(instant.getEpochSecond()) >= DATE_SECONDS) {
      throw new IllegalArgumentException(
          "A JavaScript Date cannot hold " + instant + ". Pass it as a string.");
    }
    return instant;
  }

  /** Returns null unless the type is a moment in time. A Date has no zone, so that is UTC. */
  public static @Nullable Object fromInstant(Instant instant, Class<?> type) {
    if (type == OffsetDateTime.class) {
      return instant.atOffset(ZoneOffset.UTC);
    } else if (type == ZonedDateTime.class) {
      return instant.atZone(ZoneOffset.UTC);
    }
    return type == Date.class ? Date.from(instant) : null;
  }

  /** Returns null if the text is no value of the type. */
  public static @Nullable Object parse(String text, Class<?> type) {
    try {
      return switch (type.getSimpleName()) {
        case "UUID" -> uuid(text);
        case "BigDecimal" -> new BigDecimal(text);
        case "LocalDate" -> LocalDate.parse(text);
        case "LocalTime" -> LocalTime.parse(text);
        case "LocalDateTime" -> LocalDateTime.parse(text);
        case "OffsetTime" -> OffsetTime.parse(text);
        case "OffsetDateTime" -> OffsetDateTime.parse(text);
        case "ZonedDateTime" -> ZonedDateTime.parse(text);
        case "Year" -> Year.parse(text);
        case "YearMonth" -> YearMonth.parse(text);
        case "MonthDay" -> MonthDay.parse(text);
        case "Duration" -> Duration.parse(text);
        case "Period" -> Period.parse(text);
        case "ZoneId" -> ZoneId.of(text);
        case "ZoneOffset" -> ZoneOffset.of(text);
        default -> null;
      };
    } catch (DateTimeException | IllegalArgumentException malformed) {
      return null;
    }
  }

  /** {@link UUID#fromString} also takes "1-1-1-1-1", and cuts groups that are too long. */
  private static @Nullable UUID uuid(String text) {
    UUID id = UUID.fromString(text);
    return id.toString().equalsIgnoreCase(text) ? id : null;
  }
}
