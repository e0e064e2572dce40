package dev.edgepair.demo.internal;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The rules that keep backends pluggable and the API small. */
class ArchitectureTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/dev/edgepair/support/"))
            .importPackages("dev.edgepair");

    private static final String SOFT = "dev.edgepair.soft..";
    private static final String GL = "dev.edgepair.gl..";
    private static final String[] CONTRACT = {"dev.edgepair", "dev.edgepair.render", "dev.edgepair.image"};
    private static final String[] API = {
        "dev.edgepair",
        "dev.edgepair.render",
        "dev.edgepair.image",
        "dev.edgepair.diff",
        "dev.edgepair.build",
        "dev.edgepair.world",
        "dev.edgepair.picture",
        "dev.edgepair.testing"
    };

    @Test
    void noPackagesDependOnEachOtherInACycle() {
        slices().matching("dev.(**)").should().beFreeOfCycles().check(ALL);
    }

    @Test
    void aBackendSeesOnlyTheContract() {
        for (String backend : List.of(SOFT, GL, "dev.edgepair.render")) {
            noClasses()
                    .that()
                    .resideInAPackage(backend)
                    .should()
                    .dependOnClassesThat(resideInAPackage("dev.edgepair..")
                            .and(not(resideInAPackage(backend)))
                            .and(not(resideInAnyPackage(CONTRACT))))
                    .check(ALL);
        }
    }

    @Test
    void backendsAreReachedOnlyAsServices() {
        noClasses()
                .that()
                .resideOutsideOfPackages(SOFT, GL)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(SOFT, GL)
                .check(ALL);
    }

    @Test
    void onlyTheReferenceAndTheWindowTouchNativeCode() {
        noClasses()
                .that()
                .resideOutsideOfPackages(GL, "dev.edgepair.demo.internal.window..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.lwjgl..", "java.awt..", "javax.imageio..")
                .check(ALL);
    }

    @Test
    void onlyTheSoftwareBackendUsesTheVectorApi() {
        noClasses()
                .that()
                .resideOutsideOfPackage(SOFT)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator..")
                .check(ALL);
    }

    @Test
    void allButTheApiIsInternal() {
        classes()
                .that()
                .resideOutsideOfPackages(API)
                .should()
                .resideInAPackage("..internal..")
                .check(ALL);
    }

    @Test
    void theDemoUsesThePublicApiAlone() {
        noClasses()
                .that()
                .resideInAPackage("dev.edgepair.demo..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.edgepair.internal..")
                .check(ALL);
    }

    @Test
    void noNameIsUsedTwice() {
        assertThat(ALL.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
                .filteredOn(name -> !name.equals("package-info"))
                .doesNotHaveDuplicates();
    }

    @Test
    void theApiShowsNoInternalTypeAndNoLibraryButJoml() {
        List<JavaMember> members = ALL.that(resideInAnyPackage(API)).stream()
                .filter(ArchitectureTest::isVisible)
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .toList();
        assertThat(members).isNotEmpty();
        for (JavaMember member : members) {
            assertThat(member.getAllInvolvedRawTypes())
                    .as(member.getFullName())
                    .allMatch(type -> type.isPrimitive()
                            || resideInAnyPackage("java..", "org.joml")
                                    .or(resideInAnyPackage(API))
                                    .test(type));
        }
    }

    private static boolean isVisible(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && type.getEnclosingClass().map(ArchitectureTest::isVisible).orElse(true);
    }
}
