package org.syncgrade.engine.runtime;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.objectweb.asm.Type;
import org.syncgrade.engine.code.Member;
import org.syncgrade.engine.jdk.Footprint;

/** The tables behind the numbers that rewritten code passes to its hooks. */
public final class Symbols {
  /** The local variables that hold a stamp which the program goes on to validate. */
  public final BitSet stamps = new BitSet();

  /** Whether it also keeps such a stamp elsewhere, as in a field. */
  public boolean storesStamps;

  // Arrays, because every step looks into them.
  private Symbol[] symbols = new Symbol[16];
  private Site[] sites = new Site[16];
  private JdkCalls.Call[] calls = new JdkCalls.Call[16];
  private Influence[] influences = new Influence[16];
  private int siteCount;
  private int callCount;
  private final Map<String, Symbol> symbolsByName = new HashMap<>();

  private final Map<String, Integer> variables = new HashMap<>();

  /** Returns the id of a symbol, which is the same each time that it is asked for. */
  public int symbol(String owner, String name, Access access) {
    String key = owner + '.' + name + ':' + access;
    Symbol symbol = symbolsByName.get(key);
    if (symbol == null) {
      symbol = new Symbol(symbolsByName.size(), owner, name, access);
      symbols = with(symbols, symbol.id(), symbol);
      symbolsByName.put(key, symbol);
    }
    return symbol.id();
  }

  /** Returns the id of the symbol of a field, given its modifiers. */
  public int field(String owner, String name, int modifiers) {
    return symbol(owner, name, Modifier.isVolatile(modifiers) ? Access.ACQUIRE : Access.PLAIN_READ);
  }

  /** Returns the symbol with this id. */
  public Symbol symbol(int id) {
    return symbols[id];
  }

  /** Tells whether the program yields at a symbol of some kind. */
  public boolean anyMatch(Predicate<Symbol> kind) {
    return symbolsByName.values().stream().anyMatch(kind);
  }

  /** Adds a call of the JDK and returns its id. */
  public int call(Member method, Footprint footprint, boolean dispatches) {
    Symbol symbol = symbol(symbol(method.owner(), method.name(), Access.NONE));
    String signature = method.name() + '/' + Type.getArgumentCount(method.descriptor());
    calls = with(calls, callCount, new JdkCalls.Call(symbol, footprint, signature, dispatches));
    return callCount++;
  }

  JdkCalls.Call call(int id) {
    return calls[id];
  }

  /** Adds a site and returns its id. */
  public int add(Site site) {
    sites = with(sites, siteCount, site);
    return siteCount++;
  }

  /** Returns the site with this id. */
  public Site site(int id) {
    return sites[id];
  }

  /**
   * Returns the number of the local that has this unique name, or of the field {@code a/B.name}.
   */
  public int variable(String name, Influence influence) {
    int variable = variables.computeIfAbsent(name, unused -> variables.size());
    influences = with(influences, variable, influence);
    return variable;
  }

  int variable(Field field) {
    String owner = Type.getInternalName(field.getDeclaringClass());
    return variable(owner + '.' + field.getName(), influence(owner, field.getName()));
  }

  /** Returns what a field can affect, which is anything unless the data flow has shown less. */
  public Influence influence(String owner, String field) {
    Integer variable = variables.get(owner + '.' + field);
    return variable == null ? Influence.ALL : influences[variable];
  }

  Influence influence(int variable) {
    return influences[variable];
  }

  private static <T> T[] with(T[] table, int index, T entry) {
    T[] roomy = index < table.length ? table : Arrays.copyOf(table, 2 * index);
    roomy[index] = entry;
    return roomy;
  }
}
