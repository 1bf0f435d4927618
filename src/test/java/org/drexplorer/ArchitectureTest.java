package org.drexplorer;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LAYERS =
            List.of("mcmc", "common", "diagnostics", "tuning", "targets", "study", "io", "figure", "cli", "ui");
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.drexplorer");

    private static String pattern(String layer) {
        return "org.drexplorer." + layer + "..";
    }

    @Test
    void eachPackageUsesOnlyThoseBeforeIt() {
        for (int i = 0; i < LAYERS.size() - 1; i++) {
            String[] later =
                    LAYERS.stream().skip(i + 1L).map(ArchitectureTest::pattern).toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(pattern(LAYERS.get(i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .allowEmptyShould(true)
                    .check(SOURCE);
        }
    }

    @Test
    void theTwoFacesDoNotKnowEachOther() {
        noClasses()
                .that()
                .resideInAPackage(pattern("ui"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(pattern("cli"))
                .allowEmptyShould(true)
                .check(SOURCE);
    }

    @Test
    void onlyTheWindowImportsJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage(pattern("ui"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "atlantafx..")
                .check(SOURCE);
    }

    @Test
    void theSamplerKnowsNothingOfFilesOrPictures() {
        noClasses()
                .that()
                .resideInAPackage(pattern("mcmc"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.awt..")
                .check(SOURCE);
    }
}
