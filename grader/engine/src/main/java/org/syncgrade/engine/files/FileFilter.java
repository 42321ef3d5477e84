package org.syncgrade.engine.files;

/** Stands for {@code java.io.FileFilter}. */
@FunctionalInterface
public interface FileFilter {
  boolean accept(File file);
}
