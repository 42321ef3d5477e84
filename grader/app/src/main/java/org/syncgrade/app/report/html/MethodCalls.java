package org.syncgrade.app.report.html;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.syncgrade.app.text.JavaToken;

/** The calls in each method of one source file, read from its tokens. Lambdas count as methods. */
final class MethodCalls {
  /**
   * A call, as {@code fork[i].release()} is one of {@code release} on {@code fork}.
   *
   * @param receiver empty for a method of the same object
   */
  record Call(String receiver, String method) {}

  private record Method(String name, int first, int last, Set<Call> calls) {}

  private final List<JavaToken> tokens;
  private final List<Method> methods = new ArrayList<>();

  MethodCalls(String source) {
    tokens = JavaToken.of(source);
    Deque<Integer> braces = new ArrayDeque<>();
    Deque<Set<Call>> open = new ArrayDeque<>();
    for (int at = 0; at < tokens.size(); at++) {
      if (is(at, "{")) {
        braces.push(at);
        if (!methodOpenedAt(at).isEmpty()) {
          open.push(new HashSet<>());
        }
      } else if (is(at, "}") && !braces.isEmpty()) {
        int start = braces.pop();
        String name = methodOpenedAt(start);
        if (!name.isEmpty()) {
          methods.add(
              new Method(name, tokens.get(start).line(), tokens.get(at).line(), open.pop()));
        }
      } else if (is(at + 1, "(") && tokens.get(at).isName() && !open.isEmpty()) {
        open.element().add(new Call(receiverOf(at), tokens.get(at).text()));
      }
    }
  }

  /**
   * Returns the calls of the method that has this line, and of the file's methods that it calls.
   */
  Set<Call> around(int line) {
    Set<Call> calls = new HashSet<>();
    // An inner method ends first, so it comes first.
    methods.stream()
        .filter(method -> method.first() <= line && line <= method.last())
        .findFirst()
        .ifPresent(method -> collect(method, calls));
    return calls;
  }

  private void collect(Method start, Set<Call> calls) {
    Deque<Call> next = new ArrayDeque<>(start.calls());
    while (!next.isEmpty()) {
      Call call = next.pop();
      if (calls.add(call) && call.receiver().isEmpty()) {
        methods.stream()
            .filter(method -> method.name().equals(call.method()))
            .forEach(method -> next.addAll(method.calls()));
      }
    }
  }

  /** Returns the name of the method whose body this brace opens, or an empty text. */
  private String methodOpenedAt(int brace) {
    if (is(brace - 1, ">") && is(brace - 2, "-")) {
      return "->";
    }
    int at = brace - 1;
    while (at >= 0 && (tokens.get(at).isName() || is(at, ".") || is(at, ","))) {
      at--;
    }
    at = is(at, "throws") ? at - 1 : brace - 1;
    return is(at, ")") ? nameAt(before(at, "(", ")")) : "";
  }

  private String receiverOf(int method) {
    if (!is(method - 1, ".") || is(method - 2, "this")) {
      return "";
    }
    int at = method - 2;
    while (is(at, "]")) {
      at = before(at, "[", "]");
    }
    return nameAt(at).isEmpty() ? "?" : nameAt(at);
  }

  /** Returns the place before the bracket that this one closes. */
  private int before(int closing, String opener, String closer) {
    int at = closing - 1;
    for (int depth = 1; depth > 0 && at >= 0; at--) {
      depth += is(at, closer) ? 1 : is(at, opener) ? -1 : 0;
    }
    return at;
  }

  private String nameAt(int at) {
    return at >= 0 && tokens.get(at).isName() ? tokens.get(at).text() : "";
  }

  private boolean is(int at, String text) {
    return at >= 0 && at < tokens.size() && tokens.get(at).text().equals(text);
  }
}
