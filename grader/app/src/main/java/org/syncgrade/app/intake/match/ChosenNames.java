package org.syncgrade.app.intake.match;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.syncgrade.app.intake.CourseWords;
import org.syncgrade.app.intake.roster.Student;

/**
 * Reads the evidence in names that people chose, such as {@code 20230017-张三} or {@code
 * lab3-ann-lee}. Every word must be accounted for: it is part of a whole id, name or team, or it is
 * about the work, or it is an objection. So {@code lab3-ann-lee} is not the login {@code ann}.
 */
final class ChosenNames {
  private static final Pattern TOKEN =
      Pattern.compile("\\p{IsHan}+|[\\p{L}\\p{M}\\p{N}&&\\P{IsHan}]+");
  private static final Pattern LONG_NUMBER = Pattern.compile("\\d{6,}");
  private static final Pattern DATE =
      Pattern.compile("20\\d\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])");
  private static final int MAX_SPAN = 8;

  /** In fewer entries than this, a word that all have may still be a part of their logins. */
  private static final int SURELY_A_PREFIX = 4;

  /**
   * The commonest Chinese family names, which tell a stranger's name from a word about the work.
   */
  private static final String FAMILY_NAMES =
      "王李张刘陈杨黄赵吴周徐孙马朱胡郭何高林罗郑梁谢宋唐许韩冯邓曹彭曾肖田董袁潘于蒋蔡余杜叶程苏魏吕丁任沈姚卢姜崔钟谭陆汪范金石廖贾夏韦付傅方白邹孟熊秦邱江尹薛闫段雷侯龙史陶黎贺顾毛郝龚邵万钱严覃武戴莫孔向汤常温康施文牛樊葛邢安齐易乔伍庞颜倪庄聂章鲁岳翟殷詹申欧耿关兰焦俞左柳甘祝包宁尚符舒阮柯纪梅童凌毕单季裴霍涂成苗谷盛曲翁冉骆蓝路游辛靳管柴蒙鲍华喻祁蒲房滕屈饶解牟艾尤阳时穆司上诸張劉陳楊黃趙吳孫馬羅鄭謝許";

  private final Directory directory;
  private final CourseWords courseWords;

  /** The words that most entries have, such as a term's code. */
  private final Set<String> shared = new HashSet<>();

  /** The words that most entries begin with, as the clones of one assignment do. */
  private final List<String> prefix = new ArrayList<>();

  /**
   * Whether most entries end in a login, so that one which spells a name is somebody's login too.
   */
  private final boolean byLogin;

  private record Token(String text, int start, int end) {
    String lower() {
      return text.toLowerCase(Locale.ROOT);
    }
  }

  /** The tokens from {@code from} up to {@code to}, which spell something on the roster. */
  private record Span(int from, int to, Evidence.Kind kind, String text, Set<Student> students) {
    boolean covers(int token) {
      return from <= token && token < to;
    }

    boolean liesInside(Span other) {
      return other.from <= from && to <= other.to && other.to - other.from > to - from;
    }

    /** A number or an address is not met by chance, as a short login or a name is. */
    boolean isDistinctive() {
      return kind == Evidence.Kind.ID
          && (text.matches("[A-Za-z]{0,3}\\d{4,}[A-Za-z]?") || text.contains("@"));
    }
  }

  /** Prepares to read these names, which are all that a download has. */
  ChosenNames(Directory directory, CourseWords courseWords, List<String> entries) {
    this.directory = directory;
    this.courseWords = courseWords;
    Map<String, Long> uses =
        entries.stream()
            .flatMap(
                entry -> tokens(CourseWords.normal(entry)).stream().map(Token::lower).distinct())
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    uses.forEach(
        (word, count) -> {
          boolean common =
              directory.withWord(word).isEmpty()
                  ? count > 1 && 2 * count > entries.size()
                  : count == entries.size() && count >= SURELY_A_PREFIX;
          if (common) {
            shared.add(word);
          }
        });
    findPrefix(entries.stream().map(entry -> tokens(CourseWords.normal(entry))).toList());
    byLogin =
        2 * entries.stream().map(CourseWords::normal).filter(this::endsInLogin).count()
            > entries.size();
  }

  private boolean endsInLogin(String entry) {
    List<Token> tokens = tokens(entry);
    String rest =
        tokens.size() > prefix.size() ? entry.substring(tokens.get(prefix.size()).start()) : "";
    return Evidence.isLogin(rest) && !directory.withId(rest).isEmpty();
  }

  /** Extends the prefix for as long as most entries agree on a word that is about the work. */
  private void findPrefix(List<List<Token>> entries) {
    List<List<Token>> having = entries;
    for (int at = 0; having.size() > 1 && 2 * having.size() > entries.size(); at++) {
      int place = at;
      if (at > 0) {
        prefix.add(having.get(0).get(at - 1).lower());
      }
      having =
          having.stream()
              .filter(tokens -> tokens.size() > place + 1 && aboutWork(tokens).get(place))
              .collect(
                  Collectors.groupingBy(
                      tokens -> tokens.get(place).lower(), TreeMap::new, Collectors.toList()))
              .values()
              .stream()
              .filter(
                  alike ->
                      place == 0
                          || !prefix.stream().anyMatch(word -> word.matches("\\D+\\d.*"))
                          || alike.size() == entries.size())
              .max(Comparator.comparingInt(List::size))
              .orElse(List.of());
    }
  }

  void read(String entry, boolean looseSource, Evidence evidence) {
    String text = CourseWords.normal(entry);
    List<Token> tokens = tokens(text);
    List<Span> all = spans(text, tokens);
    BitSet aboutWork = aboutWork(tokens);
    List<Span> telling =
        all.stream().filter(span -> aboutWork.nextClearBit(span.from()) < span.to()).toList();
    // A login may itself be such a word, as in lab3-code.
    List<Span> usable =
        !telling.isEmpty()
            ? telling
            : all.stream()
                .filter(
                    span ->
                        span.to() == tokens.size()
                            && (span.from() == 0 || !span.text().matches("\\d{1,3}")))
                .toList();
    boolean prefixed =
        !prefix.isEmpty()
            && tokens.stream().limit(prefix.size()).map(Token::lower).toList().equals(prefix);
    List<Span> afterPrefix =
        all.stream()
            .filter(span -> prefixed && span.from() == prefix.size() && span.to() == tokens.size())
            .toList();
    List<Span> asLogin =
        afterPrefix.stream().filter(span -> byLogin && span.kind() == Evidence.Kind.ID).toList();
    List<Span> spans =
        !asLogin.isEmpty()
            ? asLogin
            : !afterPrefix.isEmpty()
                ? afterPrefix
                : usable.stream()
                    .filter(span -> usable.stream().noneMatch(span::liesInside))
                    .toList();
    boolean distinctive = spans.stream().anyMatch(Span::isDistinctive);
    boolean login =
        !distinctive && spans.stream().anyMatch(span -> span.kind() != Evidence.Kind.NAME);
    if (prefixed && login) {
      // After the prefix even a word such as "lab" is a part of the login, unless most end in it.
      IntStream.range(prefix.size(), tokens.size())
          .filter(
              i ->
                  prefix.contains(tokens.get(i).lower()) || !shared.contains(tokens.get(i).lower()))
          .forEach(aboutWork::clear);
    }
    spans.forEach(span -> evidence.add(span.kind(), span.text(), span.students()));
    evidence.allowSeveral();
    if (byLogin
        && prefixed
        && !distinctive
        && asLogin.isEmpty()
        && spans.stream().noneMatch(span -> span.kind() == Evidence.Kind.TEAM)) {
      evidence.object(entry, student -> student.ids().stream().anyMatch(Evidence::isLogin));
    }
    List<Token> rest =
        IntStream.range(0, tokens.size())
            .filter(
                i ->
                    !aboutWork.get(i)
                        && spans.stream().noneMatch(span -> span.covers(i))
                        && ((prefixed && login) || !isPrefix(i, tokens, spans)))
            .mapToObj(tokens::get)
            .toList();
    if (spans.size() == 1 && spans.get(0).kind() == Evidence.Kind.ACCOUNT) {
      evidence.objectToOtherNumbers(text);
    } else if (distinctive) {
      boolean className =
          looseSource
              && rest.size() == 1
              && rest.get(0).end() == text.length()
              && rest.get(0).text().matches("[A-Z]\\w*")
              && directory.withWord(rest.get(0).text()).isEmpty();
      objectBesideAnId(className ? List.of() : rest, evidence);
    } else {
      for (Token token : rest) {
        objectBesideAName(token.text(), login, evidence);
      }
    }
  }

  /** Beside a student's number, only another's number or name speaks against them. */
  private void objectBesideAnId(List<Token> rest, Evidence evidence) {
    List<String> words = new ArrayList<>();
    for (Token token : rest) {
      String word = token.text();
      if (Evidence.isNumber(word)) {
        if (!DATE.matcher(word).matches()) {
          evidence.objectToOtherNumbers(word);
        }
      } else if (Names.isChinese(word)) {
        objectToChineseName(word, evidence);
      } else if (!courseWords.has(word) && word.matches("[\\p{L}\\p{M}]{2,}")) {
        words.add(word);
      }
    }
    if (!words.isEmpty()) {
      String name = String.join(" ", words).replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ");
      evidence.objectToOtherNames(name);
    }
  }

  /** Chinese has no spaces, so a name may run on into the title of the work. */
  private void objectToChineseName(String run, Evidence evidence) {
    for (int length = Math.min(run.length() - 1, 4); run.length() > 4 && length > 1; length--) {
      if (evidence.add(
          Evidence.Kind.NAME,
          run.substring(0, length),
          directory.withName(run.substring(0, length)))) {
        return;
      }
    }
    if (run.length() > 1 && run.length() <= 4 && FAMILY_NAMES.indexOf(run.charAt(0)) >= 0) {
      evidence.objectToOtherNames(run);
    }
  }

  /** Anything more could make it another login or name: ann-2, or Ann Lee Smith. */
  private void objectBesideAName(String word, boolean login, Evidence evidence) {
    if (!login && Names.isChinese(word) && word.length() > 1) {
      objectToChineseName(word, evidence);
    } else if (login || !(courseWords.has(word) || word.matches("\\d+"))) {
      evidence.object(word, student -> true);
    } else if (Evidence.isNumber(word) && !DATE.matcher(word).matches()) {
      evidence.objectToOtherNumbers(word);
    }
  }

  /** Whether a token comes before the task's name, which in turn comes before every clue. */
  private static boolean isPrefix(int token, List<Token> tokens, List<Span> spans) {
    int firstClue = spans.stream().mapToInt(Span::from).min().orElse(0);
    return spans.stream().noneMatch(Span::isDistinctive)
        && !tokens.get(token).text().matches("\\D*\\d{7,}\\D*")
        && IntStream.range(token + 1, firstClue)
            .anyMatch(i -> CourseWords.isTask(tokens.get(i).text()));
  }

  private BitSet aboutWork(List<Token> tokens) {
    BitSet about = new BitSet();
    for (int i = 0; i < tokens.size(); i++) {
      String word = tokens.get(i).text();
      boolean numberOfTask =
          i > 0
              && word.matches("\\d\\d?")
              && tokens.get(i - 1).text().matches("\\D+")
              && CourseWords.isTask(tokens.get(i - 1).text());
      about.set(
          i, numberOfTask || CourseWords.isTask(word) || shared.contains(tokens.get(i).lower()));
    }
    return about;
  }

  private List<Span> spans(String text, List<Token> tokens) {
    List<Span> spans = new ArrayList<>();
    for (int from = 0; from < tokens.size(); from++) {
      for (int to = from + 1; to <= Math.min(tokens.size(), from + MAX_SPAN); to++) {
        String part = text.substring(tokens.get(from).start(), tokens.get(to - 1).end());
        Set<Student> withId = directory.withId(part);
        spans.add(new Span(from, to, Evidence.Kind.ID, part, withId));
        if (withId.isEmpty() && tokens.size() == 1) {
          spans.add(
              new Span(from, to, Evidence.Kind.ACCOUNT, part, directory.withAnyAccount(part)));
        }
        spans.add(new Span(from, to, Evidence.Kind.NAME, part, directory.withName(part)));
        // A bare number beside a name is more often a seat or a version than a team.
        boolean bare = part.matches("\\d+|\\p{Alpha}") && to < tokens.size();
        spans.add(
            new Span(from, to, Evidence.Kind.TEAM, part, bare ? Set.of() : directory.inTeam(part)));
      }
    }
    spans.removeIf(span -> span.students().isEmpty());
    return spans;
  }

  /** A long number is a word of its own, unless it is part of somebody's id. */
  private List<Token> tokens(String text) {
    List<Token> tokens = new ArrayList<>();
    String masked = directory.withName(text).isEmpty() ? CourseWords.withoutChinese(text) : text;
    for (MatchResult word : TOKEN.matcher(masked).results().toList()) {
      Matcher number = LONG_NUMBER.matcher(word.group());
      boolean split =
          directory.withWord(word.group()).isEmpty()
              && !Evidence.isNumber(word.group())
              && number.find();
      int[] cuts =
          split
              ? new int[] {
                word.start(), word.start() + number.start(), word.start() + number.end(), word.end()
              }
              : new int[] {word.start(), word.end()};
      for (int i = 1; i < cuts.length; i++) {
        if (cuts[i - 1] < cuts[i]) {
          tokens.add(new Token(text.substring(cuts[i - 1], cuts[i]), cuts[i - 1], cuts[i]));
        }
      }
    }
    return tokens;
  }
}
