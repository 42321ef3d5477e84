package org.syncgrade.judge.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.syncgrade.engine.code.ClassSet;
import org.syncgrade.judge.request.Solution;

/** Compiles a test submission, whose solution is the class that the file is named after. */
public final class SourceFiles {
  /** The folder of the test submissions. */
  public static final Path ROOT = Path.of("src", "test", "resources");

  private SourceFiles() {}

  /** Compiles the file at this path under {@link #ROOT}. */
  public static Solution compile(String path) {
    Path source = ROOT.resolve(path);
    Map<String, byte[]> classes = new HashMap<>();
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter errors = new StringWriter();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
      List<String> options = List.of("-g", "-proc:none", "-nowarn", "--release", "17");
      if (!javac
          .getTask(
              errors, into(classes, files), null, options, null, files.getJavaFileObjects(source))
          .call()) {
        throw new IllegalArgumentException(errors.toString());
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    String simple = source.getFileName().toString().replace(".java", "");
    String name =
        classes.keySet().stream()
            .filter(type -> ("/" + type).endsWith("/" + simple))
            .findFirst()
            .orElseThrow();
    return new Solution(ClassSet.of(classes), name);
  }

  private static JavaFileManager into(Map<String, byte[]> classes, JavaFileManager files) {
    return new ForwardingJavaFileManager<>(files) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:///class"), kind) {
          @Override
          public OutputStream openOutputStream() {
            return new ByteArrayOutputStream() {
              @Override
              public void close() {
                classes.put(name.replace('.', '/'), toByteArray());
              }
            };
          }
        };
      }
    };
  }
}
