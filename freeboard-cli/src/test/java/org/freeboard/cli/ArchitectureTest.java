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
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freeboard.model.Diagnostic;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String ROOT = "org.freeboard.";
    private static final String[] CORE = Stream.of(
                    "distribution",
                    "model",
                    "formula",
                    "reliability",
                    "sensitivity",
                    "decision",
                    "calibration",
                    "internal")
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
                .layer("web")
                .definedBy("org.freeboard.web..")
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
                .whereLayer("web")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("report")
                .mayOnlyAccessLayers("core", "river", "flood", "study")
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.freeboard.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    /** The study's readers prepare what the models need, and the report reads what the study found. */
    @Test
    void fewInternalPackagesCrossAModule() {
        Map<String, String> shared = Map.of(
                "river", "internal|model\\.internal",
                "flood", "internal|model\\.internal",
                "study",
                        "internal|calibration\\.internal(\\.fit)?|(distribution|formula|model)\\.internal|river\\.internal\\.(network|hydraulics|description|model)|flood\\.internal(\\.(estimate|bulletin17c|design))?|sensitivity\\.internal",
                "report",
                        "internal|calibration\\.internal(\\.fit)?|distribution\\.internal\\.block|river\\.internal\\.(network|description|model)|flood\\.internal(\\.(bulletin17c|design))?|study\\.internal\\.(calibration|definition|fitted|permit|run|method|river|gauge|life|input)",
                "cli", "internal|study\\.internal\\.input|report\\.internal\\.document|web\\.internal");
        Set<String> crossings = new TreeSet<>();
        for (JavaClass type : PRODUCT) {
            type.getDirectDependenciesFromSelf().stream()
                    .map(use -> use.getTargetClass().getBaseComponentType())
                    .filter(target -> target.getName().startsWith(ROOT)
                            && isInternal(target)
                            && !module(target).equals(module(type)))
                    .map(target -> target.getPackageName().substring(ROOT.length()))
                    .filter(name -> !name.matches(shared.getOrDefault(module(type), "")))
                    .forEach(name -> crossings.add(type.getSimpleName() + " uses " + name));
        }
        assertThat(crossings).isEmpty();
    }

    private static String module(JavaClass type) {
        String top = type.getPackageName().substring(ROOT.length()).replaceFirst("\\..*", "");
        return List.of(CORE).contains(ROOT + top + "..") ? "core" : top;
    }

    @Test
    void packagesAreSmallAndNoNameIsUsedTwice() {
        List<JavaClass> files = PRODUCT.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .toList();
        assertThat(files).extracting(JavaClass::getSimpleName).doesNotHaveDuplicates();
        assertThat(files.stream().collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
                .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(27));
    }

    @Test
    void warningCodesAreDistinctAndTheirSentencesNameNoFlag() {
        List<Diagnostic.Kind> kinds = PRODUCT.stream()
                .filter(type -> type.isEnum() && type.isAssignableTo(Diagnostic.Kind.class))
                .flatMap(type -> Stream.of(type.reflect().getEnumConstants()))
                .map(Diagnostic.Kind.class::cast)
                .toList();
        assertThat(kinds).isNotEmpty().extracting(kind -> kind.with().code()).doesNotHaveDuplicates();
        for (Diagnostic.Kind kind : kinds) {
            Object[] arguments = IntStream.range(0, 12)
                    .mapToObj(k -> kind.template().contains("{" + k + ":list}") ? List.of("a") : k)
                    .toArray();
            assertThat(kind.with(arguments).message()).doesNotContain("{", "--");
        }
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
