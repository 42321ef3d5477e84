package org.syncgrade.app.worker.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.syncgrade.app.intake.SourceFile;

/** Keeps class files in memory, and hides all of the class path but the student API. */
final class MemoryFiles extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private final Map<String, ByteArrayOutputStream> written = new TreeMap<>();

  private final IdentityHashMap<JavaFileObject, String> added = new IdentityHashMap<>();
  private final boolean forStudent;

  MemoryFiles(StandardJavaFileManager files) {
    this(files, true);
  }

  MemoryFiles(StandardJavaFileManager files, boolean forStudent) {
    super(files);
    this.forStudent = forStudent;
  }

  /** Returns the bytes of each class by its internal name. */
  Map<String, byte[]> classes() {
    Map<String, byte[]> classes = new TreeMap<>();
    written.forEach((name, bytes) -> classes.put(name.replace('.', '/'), bytes.toByteArray()));
    return classes;
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    if (!forStudent || location != StandardLocation.CLASS_PATH) {
      return super.list(location, packageName, kinds, recurse);
    }
    List<JavaFileObject> visible = new ArrayList<>();
    if (packageName.equals(Javac.API_PACKAGE)) {
      super.list(location, packageName, kinds, recurse).forEach(visible::add);
      for (JavaFileObject file : fileManager.getJavaFileObjectsFromPaths(ExtraClasses.api())) {
        added.put(file, packageName + "." + file.getName().replaceAll(".*[/\\\\]|\\.class$", ""));
        visible.add(file);
      }
    }
    return visible;
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    String name = added.get(file);
    return name == null ? super.inferBinaryName(location, file) : name;
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
    return new SimpleJavaFileObject(uri(className), kind) {
      @Override
      public OutputStream openOutputStream() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        written.put(className, bytes);
        return bytes;
      }
    };
  }

  private static URI uri(String path) {
    // Encoded by hand, because a URI would leave a student's own % as it is.
    return URI.create("memory:/" + URLEncoder.encode(path, UTF_8).replace("+", "%20"));
  }

  /** A source under the student's own name for it, which is the name that traces then show. */
  static final class Input extends SimpleJavaFileObject {
    final SourceFile source;

    Input(SourceFile source) {
      super(uri(source.path()), Kind.SOURCE);
      this.source = source;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return source.text();
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind wanted) {
      return wanted == Kind.SOURCE && !simpleName.endsWith("-info");
    }
  }
}
