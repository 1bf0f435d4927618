package org.drexplorer;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import com.tngtech.archunit.library.dependencies.SliceRule;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import org.drexplorer.study.Tuning;
import org.drexplorer.study.method.ExcursionRule;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LAYERS =
            List.of("mcmc", "common", "diagnostics", "tuning", "targets", "study", "io", "figure", "cli", "ui");
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.drexplorer");

    /**
     * A use of a later subpackage by an earlier one, which a released public signature forces. New code adds none.
     *
     * @param from a class, without the classes nested in it
     * @param to a class
     */
    private record BackEdge(String from, String to, String reason) {
        boolean covers(Dependency use) {
            return use.getOriginClass().getName().equals(ROOT + from)
                    && use.getTargetClass().getBaseComponentType().getName().equals(ROOT + to);
        }
    }

    private static final String ROOT = "org.drexplorer.";
    private static final List<BackEdge> BACK_EDGES = List.of(
            new BackEdge("targets.Model", "targets.outside.OutsideDensity", "Model.outside() returns it"),
            new BackEdge(
                    "targets.formula.DeclaredModel", "targets.outside.OutsideDensity", "it overrides Model.outside()"),
            new BackEdge(
                    "study.Tuning", "study.method.ExcursionRule", "Tuning.rule() returns it, and it takes a Tuning"),
            new BackEdge("study.Snapshot", "study.story.RecordedStep", "Snapshot.smallStep() returns it"),
            new BackEdge("study.Subject", "study.payoff.KnownModes", "Subject.modes() returns it"),
            new BackEdge("study.Subject", "study.payoff.PayoffMap", "Subject.payoffMap() returns it"),
            new BackEdge("study.Subject", "study.payoff.StageCurve", "Subject.stageCurve() returns it"),
            new BackEdge("study.Subject", "study.payoff.PayoffMeasurements", "it does the work of the two above"),
            new BackEdge("study.Subject", "study.race.Race", "Subject.race() returns it"));

    /** Puts each package and each subpackage in a slice of its own. An internal package is a part of the one around it. */
    private static final class EachPackage implements SliceAssignment {
        @Override
        public SliceIdentifier getIdentifierOf(JavaClass type) {
            String name = type.getPackageName().replaceFirst("\\.internal$", "");
            return name.startsWith(ROOT) ? SliceIdentifier.of(name) : SliceIdentifier.ignore();
        }

        @Override
        public String getDescription() {
            return "packages and subpackages";
        }
    }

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
    void noSubpackagesUseEachOther() {
        SliceRule rule = SlicesRuleDefinition.slices()
                .assignedFrom(new EachPackage())
                .should()
                .beFreeOfCycles()
                // Tuning.Method.rule() returns each method's rule, so that enum has to make them all.
                .ignoreDependency(equivalentTo(Tuning.Method.class), assignableTo(ExcursionRule.class));
        for (BackEdge edge : BACK_EDGES) rule = rule.ignoreDependency(ROOT + edge.from(), ROOT + edge.to());
        rule.check(SOURCE);
    }

    @Test
    void everyListedBackEdgeIsStillThere() {
        for (BackEdge edge : BACK_EDGES) {
            assertTrue(
                    SOURCE.get(ROOT + edge.from()).getDirectDependenciesFromSelf().stream()
                            .anyMatch(edge::covers),
                    () -> edge + " is gone, so take it off the list");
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
