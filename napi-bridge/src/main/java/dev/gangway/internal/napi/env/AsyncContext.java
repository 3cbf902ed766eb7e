package dev.gangway.internal.napi.env;

import org.jspecify.annotations.Nullable;

/** What the host captured, which is null when nothing tracks async context. */
public record AsyncContext(@Nullable Object resource) {}
