package org.syncgrade.api;

/**
 * What a thread asks of semaphore {@code id}: at least {@code threshold}, of which it takes {@code
 * amount}.
 */
public record Demand(int id, int threshold, int amount) {}
