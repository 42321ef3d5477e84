package org.syncgrade.engine.runtime;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;

/** The tables behind the numbers that rewritten code passes to its hooks. */
public final class Symbols {
  private final ArrayList<Symbol> symbols = new ArrayList<>();
  private final Map<String, Symbol> symbolsByName = new HashMap<>();
  private final ArrayList<Site> sites = new ArrayList<>();
  private final Map<String, Integer> variables = new HashMap<>();

  /** Creates empty tables. */
  public Symbols() {}

  /** Returns the id of a symbol, which is the same each time that it is asked for. */
  public int symbol(String owner, String name, Access access) {
    String key = owner + '.' + name + ':' + access;
    Symbol symbol = symbolsByName.get(key);
    if (symbol == null) {
      symbol = new Symbol(symbols.size(), owner, name, access);
      symbols.add(symbol);
      symbolsByName.put(key, symbol);
    }
    return symbol.id();
  }

  /** Returns the symbol with this id. */
  public Symbol symbol(int id) {
    return symbols.get(id);
  }

  /** Adds a site and returns its id. */
  public int add(Site site) {
    sites.add(site);
    return sites.size() - 1;
  }

  /** Returns the site with this id. */
  public Site site(int id) {
    return sites.get(id);
  }

  /** Returns the number of the field or local variable that has this unique name. */
  public int variable(String name) {
    return variables.computeIfAbsent(name, unused -> variables.size());
  }
}
