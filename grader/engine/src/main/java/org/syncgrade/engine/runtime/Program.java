package org.syncgrade.engine.runtime;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.syncgrade.engine.code.ClassSet;

/** A student's rewritten classes, loaded and ready for any number of executions. */
public final class Program {
  /** The added class whose {@code public static void reset()} renews all static fields. */
  public static final String STATICS = "syncgrade/generated/Statics";

  private final Symbols symbols;

  private final Loader loader;
  private final java.lang.reflect.Method reset;
  private final List<Field> statics = new ArrayList<>();
  private final IdentityHashMap<Class<?>, Layout> layouts = new IdentityHashMap<>();

  public Program(ClassSet classes, Symbols symbols, boolean assertions) {

    this.symbols = symbols;
    this.loader = new Loader(classes);
    loader.setDefaultAssertionStatus(assertions);
    try {
      reset = load(STATICS).getMethod("reset");
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(STATICS + " cannot reset anything", e);
    }
    for (String name : classes.files().keySet()) {
      for (Field field : Layout.declaredFields(load(name))) {

        int modifiers = field.getModifiers();
        // Rewriting leaves a static field final only if it can never change.
        if (Modifier.isStatic(modifiers) && !Modifier.isFinal(modifiers) && !field.isSynthetic()) {
          statics.add(field);
        }
      }
    }
  }

  /** Returns the class with this internal name. */
  public Class<?> load(String internalName) {
    try {
      return Class.forName(internalName.replace('/', '.'), false, loader);
    } catch (ClassNotFoundException e) {
      throw new IllegalArgumentException("the program has no class " + internalName, e);
    }
  }

  /** Returns the tables behind the program's hooks. */
  public Symbols symbols() {
    return symbols;
  }

  /** Returns the static fields that hold the program's state. */
  public List<Field> statics() {
    return statics;
  }

  /** Tells whether the student wrote this class, or the lambda that it stands for. */
  public boolean owns(Class<?> type) {
    return type.getClassLoader() == loader;
  }

  /** Tells whether the student wrote the class of this binary name. */
  public boolean declares(String name) {
    return loader.classes.files().containsKey(name.replace('.', '/'));
  }

  /** Returns where instances of a class keep their state. */
  public Layout layout(Class<?> type) {
    Layout layout = layouts.get(type);
    if (layout == null) {
      layout = new Layout(type, layouts.size(), this);
      layouts.put(type, layout);
    }
    return layout;
  }

  void resetStatics() throws ReflectiveOperationException {
    reset.invoke(null);
  }

  /** Prefers the student's classes, which may be named like anything on the class path. */
  private static final class Loader extends ClassLoader {
    private final ClassSet classes;

    Loader(ClassSet classes) {
      super(Program.class.getClassLoader());
      this.classes = classes;
      clearAssertionStatus();
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      byte[] file = classes.files().get(name.replace('.', '/'));
      if (file == null) {
        return super.loadClass(name, resolve);
      }
      synchronized (getClassLoadingLock(name)) {
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : defineClass(name, file, 0, file.length);
      }
    }
  }
}
