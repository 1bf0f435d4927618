package org.drexplorer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class PublicApiTest {
    private static PublicApi listed;
    private static PublicApi built;

    @BeforeAll
    static void read() throws Exception {
        listed = PublicApi.parse(Files.readAllLines(PublicApi.LIST));
        built = PublicApi.built();
    }

    @Test
    void everythingListedIsStillThere() {
        assertEquals(
                "",
                String.join("\n", built.breaksOf(listed)),
                "programs rely on these: bring them back, and mark them @Deprecated if they are out of date");
    }

    @Test
    void nothingIsPublicByAccident() {
        assertEquals(
                "",
                String.join("\n", built.additionsTo(listed)),
                "make these package-private or move them to an internal package. If a user should call them,"
                        + " run 'mvn test-compile -Dtool=PublicApi', and they are promised for good");
    }

    @Test
    void noPublicSignatureNamesATypeThatMayChange() {
        assertEquals(
                List.of(),
                built.types().values().stream()
                        .flatMap(lines -> lines.stream().filter(PublicApi::isPrivate))
                        .toList());
    }

    public interface Shape extends Supplier<String> {
        double area();

        default int corners(int... sides) {
            return sides.length;
        }
    }

    private static List<String> breaksOfShapeOnce(String... lines) {
        String members = String.join("\n", lines).indent(4);
        return PublicApi.of(List.of(Shape.class))
                .breaksOf(PublicApi.parse(
                        ("PublicApiTest$Shape\n" + members).lines().toList()));
    }

    @Test
    void theComparisonSeesEachKindOfBreak() {
        String area = "abstract double area()";
        assertEquals(
                List.of(),
                breaksOfShapeOnce(
                        "is an interface",
                        "is a subtype of function.Supplier<String>",
                        "can be extended",
                        area,
                        "abstract int corners(int...)"));
        for (String lost : List.of(
                "double perimeter()",
                "int corners(int[])",
                "long corners(int...)",
                "double area()",
                "is a class",
                "is a subtype of Runnable"))
            assertEquals(List.of("gone from PublicApiTest$Shape: " + lost), breaksOfShapeOnce(lost));
        assertEquals(
                List.of("newly required of a subtype of PublicApiTest$Shape: " + area),
                breaksOfShapeOnce("can be extended"));
        assertEquals(
                List.of("gone from Circle: is a record"),
                built.breaksOf(PublicApi.parse(List.of("Circle", "    is a record"))));
    }
}
