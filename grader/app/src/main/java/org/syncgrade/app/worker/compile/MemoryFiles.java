package org.syncgrade.app.worker.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import javax.lang.model.SourceVersion;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.syncgrade.app.intake.SourceFile;

/** Keeps sources and class files in memory, and hides from students what is not theirs to use. */
final class MemoryFiles extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private final Map<String, ByteArrayOutputStream> written = new TreeMap<>();
  private final Map<URI, Input> inputs = new HashMap<>();
  private final Map<String, SourceFile> origins = new HashMap<>();
  private final Map<String, Supplier<JavaFileObject>> sourcePath = new TreeMap<>();
  private final Map<String, Supplier<JavaFileObject>> classPath = new TreeMap<>();

  private final IdentityHashMap<JavaFileObject, String> added = new IdentityHashMap<>();
  private final boolean forStudent;

  MemoryFiles(StandardJavaFileManager files, boolean forStudent) {
    super(files);
    this.forStudent = forStudent;
  }

  /** Returns a source for the compiler, which {@link #inputOf} will know again. */
  Input input(SourceFile source, String text) {
    Input input = new Input(source, text);
    inputs.put(input.toUri(), input);
    return input;
  }

  /** Returns the source behind a file that the compiler has wrapped. */
  Input inputOf(JavaFileObject file) {
    return requireNonNull(inputs.get(file.toUri()));
  }

  /** Puts the source of a class, given by its full name, on the source path. */
  void offer(String name, Supplier<JavaFileObject> source) {
    sourcePath.put(name, source);
  }

  /** Puts a class file, given by its internal name, on the class path. */
  void offer(String name, byte[] bytes) {
    classPath.put(
        name.replace('/', '.'),
        () ->
            new SimpleJavaFileObject(uri(name + ".class"), JavaFileObject.Kind.CLASS) {
              @Override
              public InputStream openInputStream() {
                return new ByteArrayInputStream(bytes);
              }
            });
  }

  /** Returns the bytes of each class by its internal name. */
  Map<String, byte[]> classes() {
    Map<String, byte[]> classes = new TreeMap<>();
    written.forEach((name, bytes) -> classes.put(name, bytes.toByteArray()));
    return classes;
  }

  /** Returns the source of each class by its internal name. */
  Map<String, SourceFile> origins() {
    return origins;
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    if (location == StandardLocation.SOURCE_PATH) {
      return offered(sourcePath, packageName);
    }
    if (!forStudent || location != StandardLocation.CLASS_PATH) {
      return super.list(location, packageName, kinds, recurse);
    }
    List<JavaFileObject> visible = new ArrayList<>();
    if (packageName.equals(Javac.API_PACKAGE) || LoggingCalls.isLogging(packageName + ".")) {
      super.list(location, packageName, kinds, recurse).forEach(visible::add);
    }
    if (packageName.equals(Javac.API_PACKAGE)) {
      for (JavaFileObject file : fileManager.getJavaFileObjectsFromPaths(ExtraClasses.api())) {
        added.put(file, packageName + "." + file.getName().replaceAll(".*[/\\\\]|\\.class$", ""));
        visible.add(file);
      }
    }
    visible.addAll(offered(classPath, packageName));
    return visible;
  }

  private List<JavaFileObject> offered(
      Map<String, Supplier<JavaFileObject>> files, String packageName) {
    List<JavaFileObject> found = new ArrayList<>();
    files.forEach(
        (name, maker) -> {
          if (name.substring(0, Math.max(0, name.lastIndexOf('.'))).equals(packageName)) {
            JavaFileObject file = maker.get();
            added.put(file, name);
            found.add(file);
          }
        });
    return found;
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    String name = added.get(file);
    return name == null ? super.inferBinaryName(location, file) : name;
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
    String name = className.replace('.', '/');
    if (sibling instanceof Input input) {
      origins.put(name, input.source);
    }
    return new SimpleJavaFileObject(uri(className), kind) {
      @Override
      public OutputStream openOutputStream() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        written.put(name, bytes);
        return bytes;
      }
    };
  }

  private static URI uri(String path) {
    // Encoded by hand, because a URI would leave a student's own % as it is.
    return URI.create("memory:/" + URLEncoder.encode(path, UTF_8).replace("+", "%20"));
  }

  /**
   * Returns the name of the class that a compact source file declares. That is the file's own name,
   * less what a platform has added to it, as in {@code Bank-1.java}.
   */
  static String implicitClass(SourceFile source) {
    String name = source.fileName().replaceFirst("(?s)\\P{javaJavaIdentifierPart}.*", "");
    return SourceVersion.isName(name) ? name : "Main";
  }

  /** A source. The compiler sees {@code text}, in which everything is at its original position. */
  static final class Input extends SimpleJavaFileObject {
    final SourceFile source;
    final String text;

    Input(SourceFile source) {
      this(source, source.text());
    }

    Input(SourceFile source, String text) {
      super(uri(pathOf(source)), Kind.SOURCE);
      this.source = source;
      this.text = text;
    }

    private static String pathOf(SourceFile source) {
      return NewerSyntax.isCompact(source)
          ? source.path() + "/" + implicitClass(source) + ".java"
          : source.path();
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind wanted) {
      return wanted == Kind.SOURCE && !simpleName.endsWith("-info");
    }
  }
}
