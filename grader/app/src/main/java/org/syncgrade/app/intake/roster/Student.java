package org.syncgrade.app.intake.roster;

import java.util.List;

/**
 * One student on a roster.
 *
 * @param name empty if the roster gives none
 * @param aliases other ids: a platform's number, a user name, an e-mail address
 * @param line where the student stands in the roster's file
 */
public record Student(String id, String name, List<String> aliases, int line) {}
