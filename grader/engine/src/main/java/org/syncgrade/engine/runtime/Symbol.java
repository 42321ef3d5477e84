package org.syncgrade.engine.runtime;

/**
 * A field, or a JDK method, at which rewritten code yields.
 *
 * @param owner the internal name of the class that declares it
 * @param access what a call does; for a field, what a read does
 */
public record Symbol(int id, String owner, String name, Access access) {}
