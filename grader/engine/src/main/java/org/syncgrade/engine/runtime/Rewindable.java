package org.syncgrade.engine.runtime;

/** A model that calls student code, and reaches the same call again when its thread is rewound. */
public interface Rewindable {}
