package dev.gangway.internal.maven.bundle;

/** The most that one package's archive may hold, once it is unpacked. */
public record Limits(long bytes, int entries) {}
