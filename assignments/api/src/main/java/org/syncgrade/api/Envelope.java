package org.syncgrade.api;

/** A message with the number of its sender. */
public record Envelope<T>(int from, T message) {}
