package org.syncgrade.app.course.custom;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.syncgrade.app.intake.SourceFile;
import org.syncgrade.app.intake.encoding.FileNames;
import org.syncgrade.app.text.JavaToken;
import org.syncgrade.app.text.Sha256;
import org.syncgrade.app.text.UsageException;
import org.syncgrade.engine.code.Platform;

/** The jars in a course's {@code lib/} folders. They are read as data, and never loaded. */
public final class Libraries {
  /** The name of such a folder. */
  public static final String FOLDER = "lib";

  /** No jars. */
  public static final Libraries NONE = new Libraries();

  /** What one hand-in uses must fit a worker's heap several times, since it travels as text. */
  private static final int MAX_MEGABYTES = 16;

  /** Lombok works only inside the compiler, and its bare annotations would seem to do nothing. */
  private static final Pattern UNUSABLE =
      Pattern.compile("(META-INF|lombok|org/syncgrade)/.*|.*-info");

  private final List<Path> jars = new ArrayList<>();
  private final Map<String, Path> jarByClass = new TreeMap<>();
  private final Map<String, ClassFile> read = new HashMap<>();
  private final StringBuilder listing = new StringBuilder();

  private record ClassFile(String base64, Set<String> references) {}

  private Libraries() {}

  /**
   * Lists the jars in those of the folders that exist. Of two classes with one name the first wins.
   *
   * @throws UsageException if a jar cannot be read
   */
  public static Libraries in(List<Path> folders) throws IOException {
    Libraries found = new Libraries();
    for (Path folder : folders.stream().filter(Files::isDirectory).toList()) {
      try (Stream<Path> files = Files.list(folder)) {
        files.filter(Libraries::isJar).sorted().forEach(found::add);
      }
    }
    return found;
  }

  /** Tells whether there is no class to use. */
  public boolean isEmpty() {
    return jars.isEmpty();
  }

  /** Changes when a jar is added, removed or replaced. */
  public String hash() {
    return Sha256.hex(listing.toString());
  }

  /** Returns the jars by the paths that they have in a project, where they share one folder. */
  public SortedMap<String, byte[]> files() throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    for (Path jar : jars) {
      files.putIfAbsent(FOLDER + "/" + FileNames.of(jar), Files.readAllBytes(jar));
    }
    return files;
  }

  /**
   * Returns the classes that the sources may name, with all that those refer to.
   *
   * @throws UsageException if one is damaged, or they are too many
   */
  public synchronized Map<String, String> classesFor(List<SourceFile> sources) {
    if (isEmpty()) {
      return Map.of();
    }
    Set<String> words =
        sources.stream()
            .flatMap(source -> JavaToken.of(source.text()).stream())
            .map(JavaToken::text)
            .collect(Collectors.toSet());
    Queue<String> wanted = new ArrayDeque<>();
    jarByClass.keySet().stream()
        .filter(name -> words.containsAll(List.of(name.split("/", -1))))
        .forEach(wanted::add);
    try {
      return closure(wanted);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Map<String, String> closure(Queue<String> wanted) throws IOException {
    Map<String, String> classes = new TreeMap<>();
    Map<Path, FileSystem> open = new HashMap<>();
    long characters = 0;
    try {
      while (!wanted.isEmpty()) {
        String name = wanted.remove();
        Path jar = jarByClass.get(name);
        if (jar != null && !classes.containsKey(name)) {
          ClassFile file = read.computeIfAbsent(name, unused -> read(name, jar, open));
          classes.put(name, file.base64());
          wanted.addAll(file.references());
          characters += file.base64().length();
          if (characters / 4 * 3 > MAX_MEGABYTES << 20) {
            throw new UsageException("rubric.large-jar", jar, MAX_MEGABYTES);
          }
        }
      }
      return classes;
    } finally {
      for (FileSystem contents : open.values()) {
        contents.close();
      }
    }
  }

  private static ClassFile read(String name, Path jar, Map<Path, FileSystem> open) {
    Set<String> references = new HashSet<>();
    Remapper collector =
        new Remapper(Opcodes.ASM9) {
          @Override
          public String map(String other) {
            references.add(other);
            return other;
          }
        };
    FileSystem contents = open.computeIfAbsent(jar, Libraries::open);
    try (InputStream in = Files.newInputStream(contents.getPath(name + ".class"))) {
      byte[] bytes = in.readNBytes(MAX_MEGABYTES << 20);
      // The major version: an older compiler would refuse the file, and blame the student's line.
      bytes[7] = (byte) Math.min(bytes[7], Opcodes.V17);
      new ClassReader(bytes).accept(new ClassRemapper(new ClassNode(), collector), 0);
      return new ClassFile(Base64.getEncoder().encodeToString(bytes), references);
    } catch (IOException | RuntimeException e) {
      throw new UsageException("rubric.bad-jar", jar);
    }
  }

  private void add(Path jar) {
    int before = jarByClass.size();
    try (FileSystem contents = open(jar);
        Stream<Path> entries = Files.walk(contents.getPath("/"))) {
      for (Path entry : entries.filter(it -> it.toString().endsWith(".class")).sorted().toList()) {
        String name = entry.toString().replaceAll("^/|\\.class$", "");
        if (!UNUSABLE.matcher(name).matches()
            && !Platform.reserves(name)
            && jarByClass.putIfAbsent(name, jar) == null) {
          listing
              .append(name)
              .append(' ')
              .append(Files.getAttribute(entry, "zip:crc"))
              .append('\n');
        }
      }
    } catch (IOException e) {
      throw new UsageException("rubric.bad-jar", jar);
    }
    if (jarByClass.size() > before) {
      jars.add(jar);
    }
  }

  private static FileSystem open(Path jar) {
    try {
      return FileSystems.newFileSystem(jar);
    } catch (IOException | ProviderNotFoundException e) {
      throw new UsageException("rubric.bad-jar", jar);
    }
  }

  private static boolean isJar(Path file) {
    return FileNames.of(file).toLowerCase(Locale.ROOT).matches("[^.].*\\.jar")
        && Files.isRegularFile(file);
  }
}
