package org.syncgrade.engine.audit;

/** A method or a field, as bytecode names it. */
record Member(String owner, String name, String descriptor) {
  Member in(String otherOwner) {
    return new Member(otherOwner, name, descriptor);
  }
}
