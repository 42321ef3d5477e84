package org.syncgrade.engine.code;

/** A method or a field, as bytecode names it. */
public record Member(String owner, String name, String descriptor) {
  public Member in(String otherOwner) {
    return new Member(otherOwner, name, descriptor);
  }
}
