package org.syncgrade.app.worker.compile;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;
import org.syncgrade.app.intake.SourceFile;

/** Makes the {@link Outline} of a source. */
final class OutlineReader {
  private static final String NAME = "[\\p{javaJavaIdentifierPart}.]+";
  private static final Pattern HEADER =
      Pattern.compile("\\b[cC]lass\\s+(" + NAME + ")([^{};｛]{0,200})");

  /** Those of the module {@code java.base} whose classes have names that students use too. */
  private static final List<String> BASE_PACKAGES =
      List.of(
          "java.io.*",
          "java.util.*",
          "java.util.concurrent.*",
          "java.util.concurrent.atomic.*",
          "java.util.concurrent.locks.*");

  private final Set<String> mentions = new TreeSet<>();
  private final List<Outline.Declaration> declarations = new ArrayList<>();

  private OutlineReader() {}

  static Outline read(Javac javac, SourceFile source) {
    Javac.Parsed parsed = javac.parse(source);
    OutlineReader reader = new OutlineReader();
    String packageName = "";
    List<String> imports = List.of();
    if (parsed.tree().isPresent()) {
      CompilationUnitTree unit = parsed.tree().get();
      packageName = unit.getPackageName() == null ? "" : written(unit.getPackageName());
      imports = unit.getImports().stream().map(Imports::nameOf).toList();
      reader.declare(unit.getTypeDecls(), "");
      reader.collectMentions(unit);
    }
    if (!parsed.wellFormed()) {
      reader.declareByText(source.text());
    }
    boolean compact = NewerSyntax.isCompact(source);
    if (compact && !parsed.wellFormed()) {
      reader.declareImplicit(MemoryFiles.implicitClass(source));
    }
    if (compact || imports.contains("java.base.*")) {
      imports = Stream.concat(imports.stream(), BASE_PACKAGES.stream()).toList();
    }
    return new Outline(
        source, parsed.wellFormed(), packageName, imports, reader.mentions, reader.declarations);
  }

  private void declare(List<? extends Tree> members, String outer) {
    for (Tree member : members) {
      if (member instanceof ClassTree type) {
        String path = outer + type.getSimpleName();
        declarations.add(declaration(path, type, outer.isEmpty()));
        declare(type.getMembers(), path + "$");
      }
    }
  }

  private static Outline.Declaration declaration(String path, ClassTree type, boolean topLevel) {
    List<String> supertypes =
        Stream.concat(
                Stream.ofNullable(type.getExtendsClause()), type.getImplementsClause().stream())
            .map(OutlineReader::written)
            .toList();
    Set<String> constructors = new TreeSet<>();
    Set<String> methods = new TreeSet<>();
    List<VariableTree> components = new ArrayList<>();
    for (Tree member : type.getMembers()) {
      if (member instanceof MethodTree method && method.getName().contentEquals("<init>")) {
        constructors.add(types(method.getParameters()));
      } else if (member instanceof MethodTree method) {
        methods.add(nameOf(method));
      } else if (member instanceof VariableTree field
          && !field.getModifiers().getFlags().contains(Modifier.STATIC)) {
        components.add(field);
      }
    }
    boolean record = type.getKind() == Tree.Kind.RECORD;
    if (record || constructors.isEmpty()) {
      constructors.add(record ? types(components) : "");
    }
    boolean concrete =
        (record || type.getKind() == Tree.Kind.CLASS)
            && !type.getModifiers().getFlags().contains(Modifier.ABSTRACT);
    if (concrete && canBeLaunched(type, constructors, topLevel)) {
      methods.add(Outline.Declaration.LAUNCHABLE);
    }
    return new Outline.Declaration(path, concrete, supertypes, constructors, methods);
  }

  private static String nameOf(MethodTree method) {
    String name = method.getName().toString();
    String parameters = types(method.getParameters());
    Set<Modifier> flags = method.getModifiers().getFlags();
    if (!name.equals("main")
        || !written(method.getReturnType()).equals("void")
        || !parameters.matches("((java\\.lang\\.)?String\\[])?")) {
      return name;
    } else if (flags.contains(Modifier.STATIC) && !parameters.isEmpty()) {
      return Outline.Declaration.ENTRY_POINT;
    } else if (flags.contains(Modifier.PRIVATE)) {
      return name;
    }
    return flags.contains(Modifier.STATIC)
        ? Outline.Declaration.LATER_ENTRY_POINT
        : Outline.Declaration.INSTANCE_MAIN;
  }

  /** An instance {@code main} is called on an object that is made with no arguments. */
  private static boolean canBeLaunched(ClassTree type, Set<String> constructors, boolean topLevel) {
    return constructors.contains("")
        && (topLevel || type.getModifiers().getFlags().contains(Modifier.STATIC))
        && type.getMembers().stream()
            .noneMatch(
                member ->
                    member instanceof MethodTree method
                        && method.getName().contentEquals("<init>")
                        && method.getParameters().isEmpty()
                        && method.getModifiers().getFlags().contains(Modifier.PRIVATE));
  }

  /** A compiler that is too old for a compact source file finds no class round its main. */
  private void declareImplicit(String name) {
    declarations.removeIf(it -> it.name().equals(name));
    declarations.add(
        new Outline.Declaration(
            name, true, List.of(), Set.of(), Set.of(Outline.Declaration.LATER_ENTRY_POINT)));
  }

  /** Returns a name or type without its type arguments. A tree's own text would escape Chinese. */
  static String written(@Nullable Tree tree) {
    if (tree instanceof IdentifierTree name) {
      return name.getName().toString();
    } else if (tree instanceof MemberSelectTree select) {
      return written(select.getExpression()) + "." + select.getIdentifier();
    } else if (tree instanceof ParameterizedTypeTree generic) {
      return written(generic.getType());
    }
    return String.valueOf(tree).replace("...", "[]");
  }

  private static String types(List<? extends VariableTree> variables) {
    return variables.stream()
        .map(variable -> written(variable.getType()))
        .collect(Collectors.joining(", "));
  }

  private void collectMentions(CompilationUnitTree unit) {
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitIdentifier(IdentifierTree name, @Nullable Void unused) {
        mentions.add(name.getName().toString());
        return null;
      }

      @Override
      public @Nullable Void visitMemberSelect(MemberSelectTree select, @Nullable Void unused) {
        Tree root = select;
        while (root instanceof MemberSelectTree inner) {
          root = inner.getExpression();
        }
        if (root instanceof IdentifierTree) {
          mentions.add(written(select));
        }
        return super.visitMemberSelect(select, null);
      }
    }.scan(unit, null);
  }

  /**
   * After a syntax error the tree may lack a class or its supertypes, so its header is read as
   * text.
   */
  private void declareByText(String text) {
    declarations.replaceAll(
        it ->
            new Outline.Declaration(
                it.path(), it.concrete(), it.supertypes(), Set.of(), it.methods()));
    Matcher header = HEADER.matcher(text.replaceAll("//.*|/\\*(?s:.*?)\\*/", " "));
    while (header.find()) {
      String name = header.group(1);
      List<String> words =
          Pattern.compile(NAME)
              .matcher(header.group(2))
              .results()
              .map(word -> word.group())
              .toList();
      if (declarations.stream()
          .noneMatch(it -> it.name().equals(name) && !it.supertypes().isEmpty())) {
        declarations.removeIf(it -> it.name().equals(name));
        declarations.add(new Outline.Declaration(name, true, words, Set.of(), Set.of()));
      }
    }
  }
}
