package dev.gangway.internal.spi;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An application's rule by which a {@code type} crosses as another Java type, its {@code form}. */
public record Converter(
    Class<?> type,
    Class<?> form,
    Function<Object, @Nullable Object> toForm,
    Function<Object, @Nullable Object> fromForm) {}
