package org.descry.app;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.descry.api.Descry;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final String API = "org.descry.api";
    private static final String MODEL = "org.descry.model..";
    private static final String BRIDGE = "org.descry.bridge..";
    private static final String APP = "org.descry.app..";
    private static final String[] WITHOUT_JAVAFX = {
        "org.descry.app.examples", "org.descry.app.drawing", "org.descry.app.picture", "org.descry.app.cli.."
    };
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.descry");

    @Test
    void eachGroupOfTheModelUsesOnlyThoseBeforeIt() {
        assertOrder(
                "org.descry.model",
                "text",
                "d3d",
                "layout",
                "lang",
                "file",
                "state",
                "rules",
                "backend",
                "replay",
                "tools",
                "exchange");
    }

    @Test
    void theAppsFeaturesStandBetweenWhatTheyShareAndTheWindow() {
        assertOrder(
                "org.descry.app",
                "examples",
                "drawing",
                "picture",
                "cli",
                "ui",
                "code",
                "workspace",
                "grid",
                "calls",
                "lists",
                "find",
                "footprint",
                "form",
                "compare",
                "export",
                "port",
                "bindings",
                "editor",
                "explain",
                "importing",
                "backend",
                "help",
                "labs",
                "playground",
                "portability",
                "recovery",
                "sidebar",
                "slots",
                "table",
                "commands",
                "panes",
                "window");
    }

    @Test
    void noPackagesFormACycle() {
        // The facade ties the model to the types of the API, which the model uses.
        slices().matching("org.descry.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(belongToAnyOf(Descry.class), alwaysTrue())
                .check(PRODUCT);
    }

    @Test
    void theModelUsesOnlyJackson() {
        classes()
                .that()
                .resideInAnyPackage(API, MODEL)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(modelAnd("com.fasterxml.jackson.core..", "javax.xml.stream"))
                .check(PRODUCT);
    }

    @Test
    void theNativeBridgeUsesOnlyTheModelAndJna() {
        classes()
                .that()
                .resideInAPackage(BRIDGE)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(modelAnd(BRIDGE, "com.sun.jna.."))
                .allowEmptyShould(true)
                .check(PRODUCT);
    }

    @Test
    void theAppUsesOnlyTheModelAndItsInterfaceLibraries() {
        classes()
                .that()
                .resideInAPackage(APP)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(modelAnd(
                        APP,
                        "javafx..",
                        "org.controlsfx..",
                        "org.commonmark..",
                        "atlantafx..",
                        "org.fxmisc..",
                        "org.reactfx..",
                        "picocli.."))
                .check(PRODUCT);
    }

    @Test
    void theEmulatedBackendIsReachedOnlyThroughServiceLoader() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.descry.model.backend.emulated")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.descry.model.backend.emulated")
                .check(PRODUCT);
    }

    @Test
    void subcommandsCannotReachJavaFx() {
        classes()
                .that()
                .resideInAnyPackage(WITHOUT_JAVAFX)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(Stream.concat(Stream.of(modelAnd("picocli..")), Stream.of(WITHOUT_JAVAFX))
                        .toArray(String[]::new))
                .check(PRODUCT);
        noClasses()
                .that()
                .belongToAnyOf(Main.class)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(PRODUCT);
    }

    @Test
    void viewModelsSeeNoControls() {
        noClasses()
                .that()
                .haveNameMatching(".*ViewModel(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..")
                .allowEmptyShould(true)
                .check(PRODUCT);
    }

    @Test
    void thePublicApiExposesNothingInternal() {
        List<JavaClass> exposed = new ArrayList<>();
        for (JavaClass type : PRODUCT.that(resideInAPackage(API))) {
            if (isVisible(type)) {
                type.getSuperclass().ifPresent(parent -> exposed.addAll(parent.getAllInvolvedRawTypes()));
                type.getInterfaces().forEach(parent -> exposed.addAll(parent.getAllInvolvedRawTypes()));
                type.getMembers().stream()
                        .filter(ArchitectureTest::isVisible)
                        .forEach(member -> exposed.addAll(member.getAllInvolvedRawTypes()));
                type.getCodeUnits().stream()
                        .filter(ArchitectureTest::isVisible)
                        .forEach(unit -> exposed.addAll(unit.getExceptionTypes()));
            }
        }
        assertThat(exposed)
                .isNotEmpty()
                .allSatisfy(type -> assertThat(type.getPackageName()).matches("org\\.descry\\.api|java\\..*"));
    }

    /** Every package under the root must be in one of the groups, so a new one has to be given its place. */
    private static void assertOrder(String root, String... groups) {
        List<String> packages =
                Stream.of(groups).map(group -> root + "." + group + "..").toList();
        classes()
                .that()
                .resideInAPackage(root + ".*..")
                .should()
                .resideInAnyPackage(packages.toArray(String[]::new))
                .check(PRODUCT);
        for (int i = 0; i < packages.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(packages.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages.subList(i + 1, packages.size()).toArray(String[]::new))
                    .check(PRODUCT);
        }
    }

    private static boolean isVisible(HasModifiers element) {
        return !Collections.disjoint(element.getModifiers(), Set.of(JavaModifier.PUBLIC, JavaModifier.PROTECTED));
    }

    private static String[] modelAnd(String... more) {
        return Stream.concat(Stream.of("java..", "org.jspecify..", API, MODEL), Stream.of(more))
                .toArray(String[]::new);
    }
}
