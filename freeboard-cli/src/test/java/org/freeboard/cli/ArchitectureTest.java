package org.freeboard.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String[] CORE = Stream.of(
                    "distribution", "model", "formula", "reliability", "sensitivity", "decision", "internal")
            .map(name -> "org.freeboard." + name + "..")
            .toArray(String[]::new);
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.freeboard");

    @Test
    void dataFlowsOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("core")
                .definedBy(CORE)
                .layer("river")
                .definedBy("org.freeboard.river..")
                .layer("flood")
                .definedBy("org.freeboard.flood..")
                .layer("study")
                .definedBy("org.freeboard.study..")
                .layer("report")
                .definedBy("org.freeboard.report..")
                .layer("cli")
                .definedBy("org.freeboard.cli..")
                .whereLayer("core")
                .mayNotAccessAnyLayer()
                .whereLayer("river")
                .mayOnlyAccessLayers("core")
                .whereLayer("flood")
                .mayOnlyAccessLayers("core")
                .whereLayer("study")
                .mayOnlyAccessLayers("core", "river", "flood")
                .whereLayer("report")
                .mayOnlyAccessLayers("core", "river", "flood", "study")
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.freeboard.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void calculationsTouchNoFiles() {
        noClasses()
                .that()
                .resideInAnyPackage(CORE)
                .or()
                .resideInAnyPackage("org.freeboard.river..", "org.freeboard.flood..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.nio\\.file\\..*|java\\.io\\.(File|Print).*|java\\.net\\..*")
                .check(PRODUCT);
    }

    @Test
    void onlyTheCommandPrints() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.freeboard.cli..")
                .should(ACCESS_STANDARD_STREAMS)
                .check(PRODUCT);
    }

    @Test
    void nothingUsesAFunctionWhoseBitsDifferBetweenJavaVersions() {
        for (String function : List.of("cbrt", "tanh", "sinh")) {
            noClasses().should().callMethod(Math.class, function, double.class).check(PRODUCT);
        }
    }

    @Test
    void everyPackageIsNullMarked() {
        classes()
                .that()
                .haveSimpleName("package-info")
                .should()
                .beAnnotatedWith(NullMarked.class)
                .check(PRODUCT);
        assertThat(PRODUCT.stream()
                        .map(JavaClass::getPackageName)
                        .distinct()
                        .filter(name -> !PRODUCT.contain(name + ".package-info")))
                .isEmpty();
    }

    @Test
    void theApiShowsNoInternalType() {
        for (JavaClass type : PRODUCT) {
            if (isInternal(type)
                    || !type.getModifiers().contains(JavaModifier.PUBLIC)
                    || type.getPackageName().endsWith(".cli")) {
                continue;
            }
            type.getMembers().stream()
                    .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                    .forEach(member -> assertThat(member.getAllInvolvedRawTypes())
                            .as(member.getFullName())
                            .noneMatch(ArchitectureTest::isInternal));
        }
    }

    private static boolean isInternal(JavaClass type) {
        return type.getPackageName().contains(".internal");
    }
}
