package org.sdpng.project;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.sdpng");
  private static final String[] MODEL = {
    "org.sdpng",
    "org.sdpng.model",
    "org.sdpng.internal",
    "org.sdpng.text",
    "org.sdpng.vocabulary",
    "org.sdpng.view..",
    "org.sdpng.xml"
  };
  private static final String[] BRIDGE = {
    "org.sdpng.sdp..", "org.sdpng.bridge..", "org.sdpng.input..", "org.sdpng.report.."
  };
  private static final String NEGOTIATION = "org.sdpng.negotiation..";
  private static final String PIPELINE = "org.sdpng.pipeline..";

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(ALL);
  }

  @Test
  void noTwoClassesHaveOneName() {
    Set<String> names = new HashSet<>();
    assertEquals(
        List.of(),
        ALL.stream()
            .filter(
                type ->
                    type.isTopLevelClass() && !type.getPackageName().startsWith("org.sdpng.jaxb"))
            .map(JavaClass::getSimpleName)
            .filter(name -> !name.equals("package-info") && !names.add(name))
            .toList());
  }

  @Test
  void theLibrariesKnowOnlyTheModel() {
    noClasses()
        .that()
        .resideInAnyPackage(MODEL)
        .or()
        .resideInAnyPackage(NEGOTIATION, PIPELINE)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(BRIDGE)
        .check(ALL);
    noClasses()
        .that()
        .resideOutsideOfPackages(
            NEGOTIATION, "org.sdpng.calls..", "org.sdpng.facade", "org.sdpng.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(NEGOTIATION)
        .check(ALL);
    noClasses()
        .that()
        .resideOutsideOfPackages(PIPELINE, "org.sdpng.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(PIPELINE)
        .check(ALL);
  }

  @Test
  void eachThirdPartyLibraryStaysInItsPackage() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.sdpng.xml", "org.sdpng.jaxb..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("jakarta.xml.bind..", "org.sdpng.jaxb..")
        .check(ALL);
    noClasses()
        .that()
        .resideOutsideOfPackage(PIPELINE)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("net.sf.saxon..")
        .check(ALL);
    noClasses()
        .that()
        .resideOutsideOfPackage("org.sdpng.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "com.fasterxml.jackson..")
        .check(ALL);
  }

  @Test
  void classicSdpNeedsNoXml() {
    noClasses()
        .that()
        .resideInAnyPackage("org.sdpng.sdp..", "org.sdpng.input")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.sdpng.xml", "org.sdpng.bridge..")
        .check(ALL);
  }

  @Test
  void theLibrariesOpenNoSocketsAndStartNoThreads() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.sdpng.cli..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.net\\.(\\w*Socket\\w*|Inet\\w*|URLConnection|http\\..*)|java\\.lang\\.Thread|java\\.util\\.concurrent\\.Executor\\w*")
        .check(ALL);
  }
}
