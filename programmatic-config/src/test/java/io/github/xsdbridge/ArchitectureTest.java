package io.github.xsdbridge;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.Marshaller;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.github.xsdbridge");

  @ParameterizedTest
  @CsvSource({
    "..xsdbridge.constraints.., org.hibernate..", "..xsdbridge.constraints.., jakarta.xml.bind..",
        "..xsdbridge.constraints.., ..xsdbridge.schema..",
    "..xsdbridge.schema.., org.hibernate..", "..schema.internal.rule.., ..schema.internal.derive..",
        "..schema.internal.bind.., ..schema.internal.rule..",
    "io.github.xsdbridge.., org.glassfish..", "io.github.xsdbridge.., org.eclipse.persistence..",
        "io.github.xsdbridge.., org.hibernate.validator.internal.."
  })
  void aStageKnowsNothingOf(String stage, String other) {
    noClasses()
        .that()
        .resideInAPackage(stage)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(other)
        .check(LIBRARY);
  }

  @Test
  void xmlSchemaStopsAtResolving() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..schema.internal.load..", "..schema.internal.resolve..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.ws..")
        .check(LIBRARY);
  }

  @Test
  void frameworksStayInTheirPackages() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..xsdbridge.spring..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.springframework..", "..xsdbridge.spring..")
        .check(LIBRARY);
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("jakarta.enterprise..", "jakarta.faces..")
        .check(LIBRARY);
  }

  @Test
  void nothingIsMarshalledToValidateIt() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javax.xml.validation..")
        .check(LIBRARY);
    noClasses()
        .that()
        .doNotHaveSimpleName("JaxbValidation")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(Marshaller.class)
        .check(LIBRARY);
    noClasses()
        .that()
        .resideOutsideOfPackage("..xsdbridge.jaxb..")
        .should()
        .dependOnClassesThat()
        .areAssignableTo(JAXBContext.class)
        .check(LIBRARY);
  }

  /** A type on this list can never be taken back. */
  @Test
  void thePublicTypesAreThese() {
    assertThat(
            LIBRARY.stream()
                .filter(
                    type ->
                        type.isTopLevelClass()
                            && type.getModifiers().contains(JavaModifier.PUBLIC)
                            && !type.getPackageName().contains(".internal"))
                .map(JavaClass::getSimpleName))
        .containsExactlyInAnyOrder(
            "XsdConstraints",
            "XsdConstraintsCustomizer",
            "XsdMappingContributor",
            "RuleReport",
            "XsdSetupException",
            "XsdLimit",
            "XsdDocument",
            "XsdPattern",
            "XsdLength",
            "XsdDigits",
            "XsdOccurs",
            "XsdChoice",
            "XsdValue",
            "XsdContent",
            "JdbcConstraints",
            "FitsColumn",
            "XsdConstraintsAutoConfiguration",
            "JaxbValidation",
            "OnDemandValidator",
            "ViolationEvent",
            "Unmarshalled",
            "Pruner",
            "Pruned");
  }
}
