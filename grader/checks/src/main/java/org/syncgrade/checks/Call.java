package org.syncgrade.checks;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One call of a solution's method.
 *
 * @param <S> the solution's interface
 * @param name the method's name, by which a {@link Specification} knows the call
 * @param args its arguments, as the specification and the trace see them
 * @param instance which instance of the solution is called, where a scenario has several
 */
public record Call<S>(String name, List<Object> args, int instance, Body<S> body) {

  /** The name of the calls that {@link #endOfWork} describes. */
  public static final String END_OF_WORK = "end of work";

  /**
   * Makes the call and returns its result, or null for none. It must do nothing else, because the
   * engine runs it again each time that it resumes the thread.
   */
  @FunctionalInterface
  public interface Body<S> {
    /** Calls {@code solution}. {@code work} is the callback for a method that takes one. */
    @Nullable Object invoke(S solution, Runnable work) throws InterruptedException;
  }

  /** Calls a method that returns nothing, and does nothing else. */
  @FunctionalInterface
  public interface Action<S> {
    /** Calls {@code solution}. */
    void invoke(S solution) throws InterruptedException;
  }

  /** Calls a method that returns a value, and does nothing else. */
  @FunctionalInterface
  public interface Query<S> {
    /** Calls {@code solution}. */
    @Nullable Object invoke(S solution) throws InterruptedException;
  }

  /** Calls a method that takes a callback, and does nothing else. */
  @FunctionalInterface
  public interface Working<S> {
    /** Calls {@code solution}, and hands it {@code work}. */
    void invoke(S solution, Runnable work) throws InterruptedException;
  }

  private record Asking<S>(Query<S> query) implements Body<S> {
    @Override
    public @Nullable Object invoke(S solution, Runnable work) throws InterruptedException {
      return query.invoke(solution);
    }
  }

  /** Describes a call of a method that runs a callback. {@link Script#working} makes it. */
  public static <S> Call<S> withWork(String name, Working<S> method, Object... args) {
    Body<S> body =
        (solution, work) -> {
          method.invoke(solution, work);
          return null;
        };
    return new Call<>(name, List.of(args), 0, body);
  }

  /** Describes a call of a method that returns nothing. */
  public static <S> Call<S> of(String name, Action<S> action, Object... args) {
    Body<S> body =
        (solution, work) -> {
          action.invoke(solution);
          return null;
        };
    return new Call<>(name, List.of(args), 0, body);
  }

  /** Describes a call whose result the specification checks, by {@code equals}. */
  public static <S> Call<S> returning(String name, Query<S> query, Object... args) {
    return new Call<>(name, List.of(args), 0, new Asking<>(query));
  }

  /**
   * Describes the end of the {@code work} callback. In a script it follows a call that takes one:
   * that call counts as returned when the work starts, and the thread is inside until this step.
   */
  public static <S> Call<S> endOfWork(Object... args) {
    return new Call<>(END_OF_WORK, List.of(args), 0, (solution, work) -> null);
  }

  /** Returns the same call on another instance of the solution. */
  public Call<S> on(int otherInstance) {
    return new Call<>(name, args, otherInstance, body);
  }

  /** Tells whether this is a call of the method {@code method}. */
  public boolean is(String method) {
    return name.equals(method);
  }

  /** Tells whether it was made by {@link #returning}, so that even null is a result. */
  public boolean hasResult() {
    return body instanceof Asking<S>;
  }

  /** Returns an argument that is a number. */
  public int number(int index) {
    return (Integer) args.get(index);
  }

  /** Returns the call as source code would show it, such as {@code lock(0)}. */
  @Override
  public String toString() {
    return args.stream()
        .map(arg -> arg instanceof String text ? '"' + text + '"' : arg.toString())
        .collect(Collectors.joining(", ", name + "(", ")"));
  }
}
