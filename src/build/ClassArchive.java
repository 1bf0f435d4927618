import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;

/**
 * Finishes the application in a folder. It copies the other arguments in, and starts it once to record its classes in an
 * archive that later starts map into memory. Without a display, only the classes of a headless run are recorded.
 */
public final class ClassArchive {
    private ClassArchive() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Path image = Path.of(args[0]).toAbsolutePath();
        Path java = find(image, "java(\\.exe)?");
        Path jar = find(image, "dr-explorer\\.jar");
        Path scratch = Files.createTempDirectory(image.getParent(), "rehearsal");
        for (String file : Stream.of(args).skip(1).toList())
            Files.copy(
                    Path.of(file),
                    jar.resolveSibling(Path.of(file).getFileName()),
                    StandardCopyOption.REPLACE_EXISTING);
        run(scratch, java, "-Xshare:dump");
        run(
                scratch,
                java,
                "-XX:ArchiveClassesAtExit=" + jar.resolveSibling("classes.jsa"),
                "-Ddrexplorer.rehearsal=true",
                "-Djava.util.prefs.userRoot=" + scratch,
                "-cp",
                jar,
                "org.drexplorer.Main");
    }

    private static Path find(Path image, String name) throws IOException {
        try (Stream<Path> files = Files.walk(image)) {
            return files.filter(file -> Files.isRegularFile(file)
                            && file.getFileName().toString().matches(name))
                    .findFirst()
                    .orElseThrow();
        }
    }

    private static void run(Path scratch, Object... command) throws IOException, InterruptedException {
        Path log = scratch.resolve("log.txt");
        int status = new ProcessBuilder(Stream.of(command).map(Object::toString).toList())
                .directory(scratch.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        if (status != 0) System.err.println("The application works, but starts more slowly than it could: see " + log);
    }
}
