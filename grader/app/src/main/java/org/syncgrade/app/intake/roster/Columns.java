package org.syncgrade.app.intake.roster;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.syncgrade.app.intake.table.Headings;
import org.syncgrade.app.intake.table.Row;

/**
 * Where a roster keeps what.
 *
 * @param ids the columns that identify a student, best first
 * @param names the columns that together make the name
 */
record Columns(List<Integer> ids, List<Integer> names) {
  private static final Headings IDS =
      Headings.of(
          "学号|学生学号|学号/工号|学工号|学籍号|學號|学生编号|学生ID|Student ID|Student Number|Student No|Student Num|Student ID Number"
              + "|SIS User ID|SIS ID|ID Number|SID|Matriculation Number|Roll Number|Roll No|OrgDefinedId|Org Defined ID|Roster Identifier|ID|Identifier|标识符|识别码"
              + "|User ID|Username|用户名|账号|SIS Login ID|Login|Login ID|NetID|GitHub Username|GitHub"
              + "|Email|Email Address|邮箱|电子邮件|电子邮箱|Email地址|电子邮件地址");
  private static final Headings NAME =
      Headings.of("姓名|学生姓名|全名|名字|Full Name|Student Name|Name|Student|学生");
  private static final Headings GIVEN = Headings.of("First Name|Given Name|First|名|名字");
  private static final Headings FAMILY = Headings.of("Last Name|Family Name|Surname|Last|姓|姓氏");
  private static final Pattern NUMBER = Pattern.compile("[A-Za-z]{0,3}\\d{4,}");

  /** Moodle's identifier: a translated word, then the participant's number. */
  static final Pattern PARTICIPANT = Pattern.compile("(?:[\\p{L} ]+ |\\p{IsHan}+)(\\d+)");

  static Columns of(Row header) {
    List<Integer> names;
    if (GIVEN.in(header) >= 0 && FAMILY.in(header) >= 0) {
      names = List.of(GIVEN.in(header), FAMILY.in(header));
    } else {
      names = NAME.allIn(header).stream().limit(1).toList();
    }
    List<Integer> ids = IDS.allIn(header);
    if (ids.isEmpty() && NAME.allIn(header).size() > 1) {
      // In "student,name" the first is the id.
      ids = Headings.of("Student|学生").allIn(header);
    }
    return new Columns(ids, names);
  }

  /** Reads the layout off a student's row, where there are no headings to go by. */
  static Columns guess(Row row) {
    List<Integer> all = IntStream.range(0, row.cells().size()).boxed().toList();
    List<Integer> ids =
        all.stream().filter(i -> NUMBER.matcher(row.id(i)).matches()).limit(1).toList();
    return new Columns(
        ids, all.stream().filter(i -> row.cell(i).matches("\\p{L}[^\\d@]*")).limit(1).toList());
  }

  int count() {
    return ids.size() + names.size();
  }

  String name(Row row) {
    List<String> parts = names.stream().map(row::cell).toList();
    return parts.size() == 2 && parts.stream().allMatch(part -> part.matches("\\p{IsHan}+"))
        ? parts.get(1) + parts.get(0)
        : String.join(" ", parts).strip();
  }
}
