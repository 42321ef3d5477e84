import java.io.*;
import java.nio.file.*;
import java.util.*;

/** Does what its first argument names, with the file that the second names. */
public class FileHabits {
  static volatile int turns;

  public static void main(String[] args) throws Exception {
    String name = args[1];
    switch (args[0]) {
      case "shows" -> throw new IllegalStateException(new Scanner(new File(name)).nextLine());
      case "carriesOn" -> {
        Scanner in = null;
        try {
          in = new Scanner(new File(name));
        } catch (FileNotFoundException e) {
          e.printStackTrace();
        }
        new Thread(() -> turns = 1).start();
        in.nextLine();
      }
      case "looksFirst" -> {
        if (new File(name).exists()) new Thread(() -> turns = 1).start();
      }
      case "hasDefaults" -> {
        try {
          new Properties().load(new FileReader(name));
        } catch (IOException e) {
          new Thread(() -> turns = 1).start();
        }
      }
      case "fills" -> {
        OutputStream out = new FileOutputStream(name);
        for (int i = 0; i < Integer.parseInt(args[2]); i++) out.write(new byte[1 << 20]);
      }
      case "seeksFar" -> new RandomAccessFile(name, "rw").setLength(Long.MAX_VALUE);
      case "holdsOpen" -> {
        RandomAccessFile file = new RandomAccessFile(name, "rw");
        assert file.read() == 0;
        file.seek(0);
        file.write(1);
        Thread other = new Thread(() -> turns++);
        other.start();
        turns++;
        other.join();
        file.close();
      }
      case "triesEveryDoor" -> {
        File file = new File(name);
        assert !file.exists() && !Files.exists(file.toPath().toAbsolutePath());
        file.getParentFile().mkdirs();
        new FileWriter(name).append("a").close();
        new PrintWriter(name).append("b").close();
        new PrintStream(name, "UTF-8") {}.append("c").close();
        new Formatter(file.getCanonicalFile()).format("d").close();
        Opener opener = PrintWriter::new;
        opener.open(name).append("e").close();
        Files.writeString(file.toPath().toRealPath(), "f", StandardOpenOption.APPEND);
        assert new Scanner(Paths.get(name)).next().equals("ef");
        assert file.getParentFile().list().length == 1;
        assert file.renameTo(new File(name + ".moved")) && new File(name + ".moved").delete();
        Files.createFile(Path.of(name + ".new")).toFile().deleteOnExit();
      }
      default -> throw new IllegalArgumentException(args[0]);
    }
  }

  interface Opener {
    PrintWriter open(String name) throws IOException;
  }
}
