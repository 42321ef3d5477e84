package org.syncgrade.app.scoring.batch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.syncgrade.app.text.JavaToken;

/**
 * A source without its package and imports, and with a number for each name that the student chose.
 * The names of libraries stay, so {@code notify} differs from {@code notifyAll}.
 *
 * <p>Declarations are told by their neighbouring tokens, since only workers run the compiler, and
 * the source need not compile. One that is missed keeps its name.
 */
final class Nameless {
  private static final Set<String> TYPE_ENDS =
      Set.of("boolean", "byte", "char", "short", "int", "long", "float", "double", "void", "]");
  private static final Set<String> TYPE_KINDS = Set.of("class", "interface", "enum", "record");
  private static final Set<String> AFTER_VARIABLE = Set.of("=", ";", ",", ")", ":", "[", "(", "&");

  /** No list of type arguments or of a lambda's parameters is longer. */
  private static final int LONGEST_LIST = 40;

  /** No homework nests deeper, and a search for a name need not either. */
  private static final int DEEPEST = 100;

  private final List<JavaToken> tokens = new ArrayList<>();
  private final Set<String> members = new HashSet<>();

  /** The number of the local variable that a token means, by the token's position. */
  private final Map<Integer, Integer> locals = new HashMap<>();

  /** A pair of braces, and the statement that is being read in it. */
  private static final class Scope {
    final boolean isType;
    final Map<String, Integer> variables;

    /** Declared in parentheses, and so for the block that follows. */
    Map<String, Integer> parameters = new HashMap<>();

    int parentheses;
    boolean declaresType;
    boolean declaresVariables;

    Scope(boolean isType, Map<String, Integer> variables) {
      this.isType = isType;
      this.variables = variables;
    }

    void endStatement() {
      parameters = new HashMap<>();
      declaresType = false;
      declaresVariables = false;
    }
  }

  Nameless(String source) {
    boolean header = false;
    for (JavaToken token : JavaToken.of(source)) {
      header |= token.text().equals("import") || token.text().equals("package");
      if (!header) {
        tokens.add(token);
      }
      header &= !token.text().equals(";");
    }
    resolve();
  }

  boolean isEmpty() {
    return tokens.isEmpty();
  }

  /** Returns the names of its types, fields and methods. */
  Set<String> members() {
    return members;
  }

  /** Returns its tokens, with numbers also for the members of the student's other files. */
  String text(Set<String> others) {
    Map<String, Integer> numbers = new HashMap<>();
    StringJoiner text = new StringJoiner(" ");
    for (int i = 0; i < tokens.size(); i++) {
      String word = at(i);
      if (locals.containsKey(i)) {
        text.add("#local" + locals.get(i));
      } else if (members.contains(word) || others.contains(word)) {
        // A field and a method may share a name.
        String name = at(i + 1).equals("(") && !at(i - 1).equals("new") ? word + "(" : word;
        numbers.putIfAbsent(name, numbers.size());
        text.add("#" + numbers.get(name));
      } else {
        text.add(word);
      }
    }
    return text.toString();
  }

  private void resolve() {
    Deque<Scope> scopes = new ArrayDeque<>(List.of(new Scope(true, new HashMap<>())));
    for (int i = 0; i < tokens.size(); i++) {
      Scope scope = scopes.element();
      String word = at(i);
      if (word.equals("{")) {
        scopes.push(new Scope(scope.declaresType, new HashMap<>(scope.parameters)));
      } else if (word.equals("}") && scopes.size() > 1) {
        scopes.pop();
        if (scopes.element().parentheses == 0 && !Set.of(",", ";").contains(at(i + 1))) {
          scopes.element().endStatement();
        }
      } else if (word.equals("(") || word.equals(")")) {
        scope.parentheses = Math.max(0, scope.parentheses + (word.equals("(") ? 1 : -1));
      } else if (word.equals(";") && scope.parentheses == 0) {
        scope.endStatement();
      } else if (isName(i)) {
        declare(i, scope);
        bind(i, scopes);
      }
    }
  }

  private void declare(int i, Scope scope) {
    boolean listed = Set.of(",", "{").contains(at(i - 1)) && scope.parentheses == 0;
    if (TYPE_KINDS.contains(at(i - 1))) {
      scope.declaresType = true;
      members.add(at(i));
    } else if (isLambdaParameter(i)) {
      scope.parameters.put(at(i), locals.size());
    } else if ((endsType(i - 1) && AFTER_VARIABLE.contains(at(i + 1)))
        || (listed
            && (scope.isType || scope.declaresVariables)
            && Set.of("=", ",", ";", "}").contains(at(i + 1)))) {
      scope.declaresVariables = true;
      if (at(i + 1).equals("(") || (scope.parentheses == 0 ? scope.isType : scope.declaresType)) {
        members.add(at(i));
      } else {
        (scope.parentheses == 0 ? scope.variables : scope.parameters).put(at(i), locals.size());
      }
    }
  }

  private void bind(int i, Deque<Scope> scopes) {
    boolean selected = at(i - 1).equals(".") && !at(i - 2).equals(".");
    if (!selected && !at(i + 1).equals("(")) {
      scopes.stream()
          .limit(DEEPEST)
          .flatMap(scope -> Stream.of(scope.parameters, scope.variables))
          .flatMap(names -> Stream.ofNullable(names.get(at(i))))
          .findFirst()
          .ifPresent(number -> locals.put(i, number));
    }
  }

  private boolean endsType(int i) {
    if (!at(i).equals(">")) {
      return isName(i) || TYPE_ENDS.contains(at(i)) || (at(i).equals(".") && at(i - 1).equals("."));
    }
    int open = 0;
    for (int j = i;
        j > i - LONGEST_LIST
            && (isName(j)
                || TYPE_ENDS.contains(at(j))
                || at(j).matches("[<>,.?\\[]|extends|super"));
        j--) {
      open += at(j).equals(">") ? 1 : at(j).equals("<") ? -1 : 0;
      if (open == 0) {
        return true;
      }
    }
    return false;
  }

  private boolean isLambdaParameter(int i) {
    int last = i;
    while (last < i + LONGEST_LIST && at(last + 1).equals(",") && isName(last + 2)) {
      last += 2;
    }
    boolean enclosed = at(last + 1).equals(")");
    int arrow = enclosed ? last + 2 : i + 1;
    return at(arrow).equals("-") && at(arrow + 1).equals(">") && !at(i - 1).equals("case");
  }

  private boolean isName(int i) {
    return i >= 0 && i < tokens.size() && tokens.get(i).isName();
  }

  private String at(int i) {
    return i >= 0 && i < tokens.size() ? tokens.get(i).text() : "";
  }
}
