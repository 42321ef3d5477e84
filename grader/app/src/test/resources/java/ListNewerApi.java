import com.sun.source.util.JavacTask;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.ToolProvider;

/** Prints newer-api.txt, from the compiler's own record of each release. */
class ListNewerApi {
  static final int BASELINE = 17;
  static final int NEWEST = 25;

  public static void main(String[] args) {
    Map<Integer, Map<String, Boolean>> releases = new TreeMap<>();
    for (int release = BASELINE; release <= NEWEST; release++) {
      releases.put(release, api(release));
    }
    System.out.println("# What java.base gained after Java 17: release, owner, name and parameters.");
    System.out.println("# ListNewerApi writes this, and StudentJavaIT compares the two.");
    Map<String, String> since = new TreeMap<>();
    releases.get(NEWEST).forEach((entry, preview) -> {
      int first = NEWEST;
      while (first > BASELINE && Boolean.FALSE.equals(releases.get(first - 1).get(entry))) {
        first--;
      }
      since.put(entry, preview ? "preview" : String.valueOf(first));
    });
    since.forEach((entry, release) -> {
      String owner = entry.substring(0, entry.indexOf(' '));
      int dot = owner.lastIndexOf('.');
      String ofOwner = since.get(owner.substring(0, dot) + " " + owner.substring(dot + 1));
      boolean cameWithItsClass = ofOwner != null && (ofOwner.equals(release) || ofOwner.equals("preview"));
      if (!release.equals(String.valueOf(BASELINE)) && !cameWithItsClass) {
        System.out.println(release + " " + entry);
      }
    });
  }

  /** Tells of each class and member whether it is a preview. */
  static Map<String, Boolean> api(int release) {
    JavacTask task = (JavacTask) ToolProvider.getSystemJavaCompiler()
        .getTask(null, null, null, List.of("--release", "" + release), null, null);
    task.getElements().getTypeElement("java.lang.Object");
    ModuleElement base = task.getElements().getModuleElement("java.base");
    Map<String, Boolean> api = new TreeMap<>();
    for (ModuleElement.ExportsDirective export : ElementFilter.exportsIn(base.getDirectives())) {
      String name = export.getPackage().getQualifiedName().toString();
      if (name.matches("java\\.(io|lang|lang\\.(ref|invoke)|math|nio|nio\\.file|text|time.*|util.*)")) {
        add(task, export.getPackage(), false, api);
      }
    }
    return api;
  }

  static void add(JavacTask task, Element owner, boolean inPreview, Map<String, Boolean> api) {
    for (Element member : owner.getEnclosedElements()) {
      if (member.getModifiers().contains(Modifier.PUBLIC)
          || member.getModifiers().contains(Modifier.PROTECTED)) {
        boolean preview = inPreview || (((Symbol) member).flags() & Flags.PREVIEW_API) != 0;
        StringBuilder entry = new StringBuilder(owner + " " + member.getSimpleName());
        if (member instanceof ExecutableElement method) {
          method.getParameters().forEach(it -> entry.append(' ')
              .append(task.getTypes().erasure(it.asType()).toString().replace("...", "[]")));
        }
        api.put(entry.toString(), preview);
        if (member instanceof TypeElement) {
          add(task, member, preview, api);
        }
      }
    }
  }
}
