import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Writes THIRD-PARTY.txt: who owns each bundled work, its licence's text from the SPDX list, and every licence and
 * notice inside the jars on the class path. It fails if a jar is not listed. Arguments: the list, SPDX's jar, the result.
 */
public final class Licences {
    private Licences() {}

    public static void main(String[] args) throws IOException {
        StringBuilder out = new StringBuilder("Third-party work in DR Explorer\n\n");
        Set<String> licences = new TreeSet<>();
        List<String> prefixes = new ArrayList<>();
        for (String line : Files.readAllLines(Path.of(args[0]))) {
            if (line.startsWith("#")) continue;
            String[] cells = line.split(" \\| ", -1);
            out.append(cells[0] + ", copyright " + cells[2] + ": " + cells[1].replace(" ", " with ") + "\n");
            licences.addAll(List.of(cells[1].split(" ", -1)));
            prefixes.addAll(List.of(cells[3].split(" ", -1)));
        }
        Map<String, String> titlesByText = new LinkedHashMap<>();
        try (ZipFile spdx = new ZipFile(args[1])) {
            for (String licence : licences) titlesByText.put(standardText(spdx, licence), licence);
        }
        out.append("\nThe libraries are unmodified. Maven Central has the source of each, under these names:\n\n");
        for (File jar : Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(File::new)
                .filter(File::isFile)
                .sorted((a, b) -> a.getName().compareTo(b.getName()))
                .toList()) {
            if (prefixes.stream().noneMatch(jar.getName()::startsWith))
                throw new IllegalStateException(jar.getName() + " is bundled, but " + args[0] + " does not list it");
            out.append(jar.getName() + "\n");
            addOwnTexts(jar, titlesByText);
        }
        titlesByText.forEach((text, title) -> out.append("\n\n======== " + title + "\n\n" + text + "\n"));
        Files.createDirectories(Path.of(args[2]).getParent());
        Files.writeString(Path.of(args[2]), out);
    }

    private static String standardText(ZipFile spdx, String licence) throws IOException {
        ZipEntry entry = Objects.requireNonNull(spdx.getEntry("resources/stdlicenses/" + licence + ".json"), licence);
        try (JsonParser json = new JsonFactory().createParser(spdx.getInputStream(entry))) {
            while (json.nextToken() != null) {
                if (String.valueOf(json.currentName()).matches("license(Exception)?Text"))
                    return json.nextTextValue().strip();
            }
        }
        throw new IllegalStateException("SPDX has no text for " + licence);
    }

    private static void addOwnTexts(File jar, Map<String, String> titlesByText) throws IOException {
        try (ZipFile zip = new ZipFile(jar)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.getName().matches(".*(LICENSE|NOTICE)(\\.txt|\\.md)?")) continue;
                String text = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8).strip();
                titlesByText.merge(text, jar.getName() + ", " + entry.getName(), (a, b) -> a + "; " + b);
            }
        }
    }
}
