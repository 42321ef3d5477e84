package org.syncgrade.engine.files;

/** Stands for {@code java.io.FilenameFilter}. */
@FunctionalInterface
public interface FilenameFilter {
  boolean accept(File folder, String name);
}
