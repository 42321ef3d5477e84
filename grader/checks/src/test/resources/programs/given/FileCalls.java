import static java.nio.charset.StandardCharsets.*;
import static java.nio.file.StandardOpenOption.*;

import java.io.*;
import java.nio.file.*;
import java.util.*;
import java.util.stream.*;

/** Seeded calls on files, whose transcript must be the same in memory as in a real folder. */
public class FileCalls {
  static final String[] NAMES = {"a.txt", "b.csv", "d", "d/a.txt", "d/e", "d/e/c.txt"};
  static final String[] SHAPES = {"", "/", "a", "a/b", "/a/b/", "a//b/c", "../a", "a/../b", "./a", "/.."};

  public static void main(String[] expected) throws Exception {
    for (int seed = 0; seed < expected.length; seed++) {
      String[] got = transcript(seed, Files.createTempDirectory("calls").toString()).split("\n");
      String[] wanted = expected[seed].split("\n");
      for (int i = 0; i < wanted.length; i++) {
        assert got[i].equals(wanted[i]) : seed + ": " + got[i] + " for " + wanted[i];
      }
    }
  }

  public static String transcript(int seed, String root) {
    Random random = new Random(seed);
    StringBuilder all = new StringBuilder();
    for (int i = 0; i < 60; i++) {
      String one = NAMES[random.nextInt(NAMES.length)];
      String two = NAMES[random.nextInt(NAMES.length)];
      int call = random.nextInt(38);
      Object result;
      try {
        result = call(call, new File(root, one), Paths.get(root, two), random.nextInt(12));
      } catch (IOException | UncheckedIOException e) {
        // Which exception tells of a file in a folder's place depends on the system.
        result = e instanceof FileNotFoundException || e instanceof EOFException ? e.getClass().getName() : "failed";
      }
      String line = call + " " + one + " " + two + " " + result;
      all.append(line.replace(root, "").replace("\n", "~")).append('\n');
      all.append(shapes(SHAPES[random.nextInt(SHAPES.length)], SHAPES[random.nextInt(SHAPES.length)]));
    }
    return all.toString();
  }

  static String shapes(String one, String two) {
    Path p = Path.of(one);
    Path q = Path.of(two);
    File f = new File(one);
    List<Object> all = new ArrayList<>(Arrays.asList(p, q, p.getParent(), p.getFileName(), p.getRoot(),
        p.getNameCount(), p.normalize(), p.resolve(q), p.resolveSibling(two), p.startsWith(q), p.endsWith(two),
        p.isAbsolute(), p.equals(q), Integer.signum(p.compareTo(q)), f, f.getName(), f.getParent(),
        f.hashCode(), new File(f, two + "x"), new File(one, two + "x"), f.toPath().toFile().equals(f)));
    p.forEach(all::add);
    try {
      all.add(p.relativize(q));
    } catch (IllegalArgumentException e) {
      all.add("no way");
    }
    return all + "\n";
  }

  static Object call(int call, File file, Path path, int n) throws IOException {
    String name = file.getPath();
    switch (call) {
      case 0: return file.createNewFile();
      case 1: return file.mkdir();
      case 2: return file.mkdirs();
      case 3: return file.delete();
      case 4: return List.of(file.exists(), file.isFile(), file.isDirectory(), file.isFile() ? file.length() : 0);
      case 5: return file.renameTo(path.toFile());
      case 6: return file.list() == null ? null : new TreeSet<>(List.of(file.list()));
      case 7:
        File[] texts = file.listFiles(it -> it.getName().endsWith(".txt"));
        return texts == null ? null : new TreeSet<>(List.of(texts));
      case 8: try (Writer out = new FileWriter(name, n % 2 == 0)) { out.write("第" + n + "\n"); } return "";
      case 9: try (PrintWriter out = new PrintWriter(file, "UTF-8")) { out.printf("%d x\r\n", n); } return "";
      case 10: try (PrintStream out = new PrintStream(name, UTF_8)) { out.print("é" + n); } return "";
      case 11: try (Formatter out = new Formatter(name)) { out.format("%03d", n); } return "";
      case 12: try (BufferedReader in = new BufferedReader(new FileReader(file))) { return in.readLine(); }
      case 13: try (Scanner in = new Scanner(file, "ISO-8859-1")) { return in.hasNext() ? in.next() : null; }
      case 14:
        try (InputStream in = new FileInputStream(name)) {
          return List.of(in.available(), in.skip(n / 4), in.read(), Arrays.toString(in.readNBytes(n)));
        }
      case 15:
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new FileOutputStream(file)))) {
          out.writeInt(n);
          out.writeUTF("n" + n);
          return out.size();
        }
      case 16: try (DataInputStream in = new DataInputStream(new FileInputStream(file))) { return in.readInt(); }
      case 17:
        try (RandomAccessFile any = new RandomAccessFile(file, "rw")) {
          any.seek(n);
          any.writeShort(n);
          any.writeBytes("\r\nz");
          any.seek(0);
          return Arrays.asList(any.readLine(), any.getFilePointer(), any.skipBytes(n), any.length());
        }
      case 18:
        try (RandomAccessFile any = new RandomAccessFile(name, n % 3 == 0 ? "r" : "rw")) {
          any.seek(5);
          any.setLength(n);
          return List.of(any.getFilePointer(), any.read(), any.length());
        }
      case 19: return Files.writeString(path, "s" + n);
      case 20: return Files.write(path, List.of("p", "q" + n), n % 2 == 0 ? APPEND : CREATE_NEW);
      case 21: return Files.write(path, new byte[] {(byte) n}, CREATE, n % 2 == 0 ? APPEND : WRITE);
      case 22: return Files.readAllLines(path, ISO_8859_1);
      case 23: return Arrays.toString(Files.readAllBytes(path));
      case 24: try (Stream<String> lines = Files.lines(path, UTF_8)) { return lines.count(); }
      case 25: return List.of(Files.exists(path), !Files.isDirectory(path.getParent()) || Files.notExists(path), Files.isDirectory(path), Files.isRegularFile(path));
      case 26: return Files.createDirectories(path);
      case 27: return Files.createFile(path);
      case 28: return Files.exists(path.getParent()) && Files.isDirectory(path.getParent()) && Files.deleteIfExists(path);
      case 29: return Files.copy(file.toPath(), path);
      case 30: return Files.isRegularFile(file.toPath()) ? Files.copy(file.toPath(), path, StandardCopyOption.REPLACE_EXISTING) : "";
      case 31: return Files.move(file.toPath(), path);
      case 32: try (Stream<Path> all = Files.walk(path)) { return all.sorted().collect(Collectors.toList()); }
      case 33: try (Stream<Path> all = Files.list(path)) { return all.map(Path::getFileName).sorted().toList(); }
      case 34:
        Set<Path> found = new TreeSet<>();
        try (DirectoryStream<Path> all = Files.newDirectoryStream(path.getParent(), "[a-b]*.{txt,cs?}")) {
          for (Path each : all) found.add(each);
        }
        return found;
      case 35: try (BufferedWriter out = Files.newBufferedWriter(path)) { out.write("w" + n); out.newLine(); } return Files.size(path);
      case 36: return Files.copy(new ByteArrayInputStream(new byte[n]), path);
      default:
        OutputStream closed = new FileOutputStream(file, true);
        closed.close();
        closed.write(n);
        return "";
    }
  }
}
