package dev.edgepair.examples.minestom;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

class PhotoServerApiTest {
    @Test
    void nothingInternalIsUsed() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.edgepair..internal..")
                .check(new ClassFileImporter().importPackages("dev.edgepair.examples.minestom"));
    }
}
