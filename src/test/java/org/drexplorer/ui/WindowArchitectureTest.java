package org.drexplorer.ui;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaConstructor;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.drexplorer.ui.view.Injector;
import org.drexplorer.ui.view.Shared;
import org.drexplorer.ui.view.Views;
import org.drexplorer.ui.window.MainWindow;
import org.drexplorer.ui.window.Session;
import org.junit.jupiter.api.Test;

class WindowArchitectureTest {
    private static final JavaClasses UI = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.drexplorer.ui");

    @Test
    void onlyTheCodeThatOpensAWindowHoldsAllItsModels() {
        noClasses()
                .that()
                .resideInAPackage("org.drexplorer.ui.*..")
                .and()
                .doNotBelongToAnyOf(MainWindow.class, Session.class, Views.class, Injector.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Session.class, Injector.class)
                .check(UI);
    }

    /** The injector would otherwise fail, or share what is not meant to be shared, only when the view is opened. */
    @Test
    void controllersAskOnlyForSharedObjects() {
        List<JavaClass> controllers = UI.stream()
                .filter(type -> type.getSimpleName().endsWith("Controller"))
                .toList();
        assertFalse(controllers.isEmpty());
        controllers.forEach(controller -> checkConstructor(controller, List.of()));
    }

    private static void checkConstructor(JavaClass type, List<JavaClass> neededBy) {
        assertFalse(neededBy.contains(type), type + " needs itself, through " + neededBy);
        assertEquals(1, type.getConstructors().size(), type + " must have one constructor");
        JavaConstructor constructor = type.getConstructors().iterator().next();
        for (JavaClass needed : constructor.getRawParameterTypes()) {
            assertTrue(needed.isAnnotatedWith(Shared.class), type + " asks for " + needed + ", which is not @Shared");
            if (!needed.isInterface() && !isMadeBySession(needed))
                checkConstructor(
                        needed,
                        Stream.concat(neededBy.stream(), Stream.of(type)).toList());
        }
    }

    private static boolean isMadeBySession(JavaClass type) {
        return type.getConstructorCallsToSelf().stream()
                .map(call -> call.getOriginOwner())
                .anyMatch(maker -> maker.isEquivalentTo(Session.class) || maker.isEquivalentTo(Injector.class));
    }

    /** A plain column would move its plot from under the pointer whenever a warning came. */
    @Test
    void everyColumnAroundAPlotIsSteady() throws Exception {
        int plots = 0;
        try (Stream<Path> files = Files.list(Path.of("resources/ui"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".fxml")).toList()) {
                var found = DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(file.toFile())
                        .getElementsByTagName("FigureView");
                for (int k = 0; k < found.getLength(); k++, plots++) {
                    for (var around = found.item(k); around != null; around = around.getParentNode())
                        assertFalse(around.getNodeName().matches("VBox|BorderPane"), file + " needs a SteadyBox");
                }
            }
        }
        assertTrue(plots > 30);
    }

    @Test
    void subpackagesDependOnEachOtherOneWay() {
        slices().matching("org.drexplorer.(**)").should().beFreeOfCycles().check(UI);
    }
}
