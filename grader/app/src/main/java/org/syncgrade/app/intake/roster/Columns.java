package org.syncgrade.app.intake.roster;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.syncgrade.app.intake.table.Headings;
import org.syncgrade.app.intake.table.Row;

/**
 * Where one block of a roster keeps what. A class list that is printed in two blocks side by side
 * has two.
 *
 * @param ids the columns that identify a student, best first
 * @param names the columns that together make the name
 * @param team the column of teams, or -1
 */
record Columns(List<Integer> ids, List<Integer> names, int team, Roster.Teams teams) {
  private static final Headings IDS =
      Headings.of(
          "学号|学生学号|学号/工号|学工号|学籍号|學號|学生编号|学生ID|Student ID|Student Number|Student No|Student Num|Student ID Number"
              + "|SIS User ID|SIS ID|ID Number|SID|Matriculation Number|Matrikelnummer|Roll Number|Roll No|OrgDefinedId|Org Defined ID|Roster Identifier|ID|Identifier|标识符|识别码"
              + "|User ID|Username|用户名|账号|SIS Login ID|Login|Login ID|NetID|GitHub Username|GitHub|GitHub Login"
              + "|Email|Email Address|邮箱|电子邮件|电子邮箱|Email地址|电子邮件地址");
  private static final Headings NAME =
      Headings.of(
          "姓名|学生姓名|全名|名字|Full Name|Student Name|Vollständiger Name|Nom complet|Nombre completo|Nome completo|Name|Student|学生");
  private static final Headings GIVEN = Headings.of("First Name|Given Name|First|名|名字");
  private static final Headings FAMILY = Headings.of("Last Name|Family Name|Surname|Last|姓|姓氏");
  private static final Headings TEAM =
      Headings.of(
          "Team|Team Name|Team ID|Team Number|Team No|Pair|Project Group|团队|队伍|队名|小组|小组名称|小组名|小组编号");
  private static final Headings GROUP =
      Headings.of(
          "Group|Group Name|Group Number|Group No|Group ID|Gruppe|Groupe|Grupo|Gruppo|Groep|Grupa|Группа|グループ|그룹|群組|组|分组|组别|组号|组名");

  static final Pattern NUMBER = Pattern.compile("[A-Za-z]{0,3}\\d{4,}[A-Za-z]?");
  private static final Pattern WORDS = Pattern.compile("\\p{L}[^\\d@]*");

  /** Takes a whole row of headings for one block. */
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
    boolean surely = TEAM.in(header) >= 0;
    return new Columns(
        ids,
        names,
        (surely ? TEAM : GROUP).in(header),
        surely ? Roster.Teams.SURELY : Roster.Teams.PERHAPS);
  }

  /** Splits a row of headings into its blocks. */
  static List<Columns> blocks(Row header) {
    List<Columns> blocks = new ArrayList<>();
    int from = 0;
    int end = header.cells().size();
    for (int cut = nextBlock(header, from); cut < end; cut = nextBlock(header, from)) {
      blocks.add(of(part(header, from, cut)));
      from = cut;
    }
    blocks.add(of(part(header, from, end)));
    return blocks;
  }

  /** Reads the layout off a student's row, where there are no headings to go by. */
  static List<Columns> guess(Row row) {
    List<Integer> ids =
        row.columns().stream().filter(i -> NUMBER.matcher(row.id(i)).matches()).toList();
    List<Integer> names =
        row.columns().stream().filter(i -> WORDS.matcher(row.cell(i)).matches()).toList();
    if (ids.isEmpty() || names.isEmpty()) {
      return List.of(
          new Columns(ids.stream().limit(1).toList(), List.of(), -1, Roster.Teams.PERHAPS));
    }
    // A further block has an id of the same length, with a name at the same distance.
    int apart = names.get(0) - ids.get(0);
    return ids.stream()
        .filter(
            id -> names.contains(id + apart) && row.id(id).length() == row.id(ids.get(0)).length())
        .map(id -> new Columns(List.of(id), List.of(id + apart), -1, Roster.Teams.PERHAPS))
        .toList();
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

  /** Returns the column where the block after the one at {@code from} begins, or the row's end. */
  private static int nextBlock(Row header, int from) {
    int end = header.cells().size();
    Columns whole = of(part(header, from, end));
    if (whole.ids.size() < 2
        || (!whole.names.isEmpty()
            && NAME.allIn(header).size() + FAMILY.allIn(header).size() < 2)) {
      return end;
    }
    List<Integer> cuts =
        IntStream.range(from + 1, end)
            .filter(
                cut -> {
                  Columns left = of(part(header, from, cut));
                  Columns right = of(part(header, cut, end));
                  if (left.ids.isEmpty() || right.ids.isEmpty()) {
                    return false;
                  }
                  boolean sameId =
                      same(header, left.ids.get(0), right.ids.get(0))
                          && same(header, left.ids.get(0), whole.ids.get(0));
                  return whole.names.isEmpty()
                      ? sameId
                      : !left.names.isEmpty()
                          && !right.names.isEmpty()
                          && (sameId
                              || header.cell(cut - 1).isEmpty()
                              || same(header, left.names.get(0), right.names.get(0)));
                })
            .boxed()
            .toList();
    // The next block begins as this one does; failing that, after a gap.
    int first =
        IntStream.range(from, end).filter(i -> !header.cell(i).isEmpty()).findFirst().orElse(from);
    return Stream.of(
            cuts.stream().filter(cut -> same(header, first, cut)),
            cuts.stream().filter(cut -> header.cell(cut - 1).isEmpty()),
            cuts.stream())
        .flatMap(Function.identity())
        .findFirst()
        .orElse(end);
  }

  private static boolean same(Row header, int one, int other) {
    return header
        .cell(one)
        .replaceAll("\\P{L}", "")
        .equalsIgnoreCase(header.cell(other).replaceAll("\\P{L}", ""));
  }

  /** Blanks the headings outside a range, so that the columns keep their numbers. */
  private static Row part(Row header, int from, int to) {
    return new Row(
        header.line(),
        0,
        IntStream.range(0, to).mapToObj(i -> i < from ? "" : header.cell(i)).toList());
  }
}
