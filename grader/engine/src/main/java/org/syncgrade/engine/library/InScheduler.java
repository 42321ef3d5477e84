package org.syncgrade.engine.library;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method that a step's condition calls. Like the library's lambdas it is not rewritten, and
 * so it may call no method that is.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface InScheduler {}
