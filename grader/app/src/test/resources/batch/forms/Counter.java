package org.syncgrade.api;

public interface Counter {
  void editedByTheStudent();
}
