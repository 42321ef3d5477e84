package org.syncgrade.app;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

/** Data moves one way: hand-in, sources, classes, verdicts, score, reports. */
class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.syncgrade");

  @Test
  void eachLayerKnowsNothingOfThoseAboveItAndTheGraderNothingOfAnyAssignment() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("engine")
        .definedBy("org.syncgrade.engine..")
        .layer("checks")
        .definedBy("org.syncgrade.checks..", "org.syncgrade.judge..")
        .layer("assignments")
        .definedBy("org.syncgrade.assignments..")
        .layer("app")
        .definedBy("org.syncgrade.app..")
        .whereLayer("app")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("assignments")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("checks")
        .mayOnlyBeAccessedByLayers("assignments", "app")
        .check(CODE);
  }

  @Test
  void theStudentApiNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAPackage("org.syncgrade.api")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.syncgrade.api", "java..", "org.jspecify..")
        .check(CODE);
  }

  @Test
  void onlyWorkersRunStudentCode() {
    noClasses()
        .that()
        .resideInAPackage("org.syncgrade.app..")
        .and()
        .resideOutsideOfPackage("..app.worker")
        .should()
        .dependOnClassesThat()
        .haveFullyQualifiedName("org.syncgrade.judge.Judge")
        .check(CODE);
  }

  @Test
  void compilingAndWorkersKnowNothingOfScoresOrReports() {
    noClasses()
        .that()
        .resideInAPackage("..app.worker..")
        .should()
        .dependOnClassesThat(
            resideInAPackage("..app.scoring..").or(resideInAPackage("..app.report..")))
        .orShould()
        .dependOnClassesThat()
        .haveSimpleName("ScoringRules")
        .check(CODE);
  }

  @Test
  void noModulesPackagesFormACycle() {
    slices().matching("org.syncgrade.app.(*)..").should().beFreeOfCycles().check(CODE);
    slices().matching("org.syncgrade.(**)").should().beFreeOfCycles().check(CODE);
  }
}
