package org.drexplorer;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What other programs may rely on: for each public type, one line for each member, supertype and permission to extend it.
 * As a tool, it adds what is new to {@link #LIST}, and never takes a line out.
 */
public record PublicApi(SortedMap<String, SortedSet<String>> types) {
    static final Path LIST = Path.of("src/api/public-api.txt");

    private static final String ABSTRACT = "abstract ";
    private static final String EXTENSIBLE = "can be extended";
    private static final String INDENT = "    ";
    private static final String HEADING = """
            # The public API, without the prefixes org.drexplorer, java.lang and java.util. PublicApiTest holds the code to it.
            # A released line stays for good. To add lines, run: mvn test-compile -Dtool=PublicApi
            """;

    public static void main(String[] args) throws Exception {
        PublicApi listed = parse(Files.readAllLines(LIST));
        PublicApi built = built();
        List<String> breaks = built.breaksOf(listed);
        if (!breaks.isEmpty()) throw new IllegalStateException(String.join("\n", breaks));
        built.additionsTo(listed).forEach(System.out::println);
        Files.writeString(LIST, built.text());
        long nested =
                built.types.keySet().stream().filter(name -> name.contains("$")).count();
        System.out.println((built.types.size() - nested) + " public types, and " + nested + " nested in them");
    }

    /** That of the compiled source, outside {@code ui} and the {@code internal} packages. */
    static PublicApi built() throws IOException, URISyntaxException, ClassNotFoundException {
        Path classes = Path.of(
                Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        List<Class<?>> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.toList()) {
                String name = classes.relativize(file).toString().replace(File.separatorChar, '.');
                if (name.endsWith(".class") && !isPrivate(name))
                    found.add(Class.forName(name.replaceFirst("\\.class$", ""), false, Main.class.getClassLoader()));
            }
        }
        return of(found);
    }

    /** Whether a text names a type that is not API. */
    static boolean isPrivate(String text) {
        return text.matches("(.*\\W)?(ui|internal)\\..*");
    }

    static PublicApi of(List<Class<?>> classes) {
        SortedMap<String, SortedSet<String>> types = new TreeMap<>();
        classes.stream()
                .filter(type -> isVisible(type.getModifiers()))
                .forEach(type -> types.put(shortened(type.getName()), lines(type)));
        return new PublicApi(types);
    }

    static PublicApi parse(List<String> lines) {
        SortedMap<String, SortedSet<String>> types = new TreeMap<>();
        SortedSet<String> members = new TreeSet<>();
        for (String line : lines) {
            if (line.startsWith(INDENT)) members.add(line.strip());
            else if (!line.isBlank() && !line.startsWith("#"))
                members = types.computeIfAbsent(line, name -> new TreeSet<>());
        }
        return new PublicApi(types);
    }

    String text() {
        StringBuilder text = new StringBuilder(HEADING);
        types.forEach((type, lines) -> {
            text.append('\n').append(type).append('\n');
            lines.stream()
                    .sorted(Comparator.comparing(line -> !line.startsWith("is ") && !line.equals(EXTENSIBLE)))
                    .forEach(line -> text.append(INDENT).append(line).append('\n'));
        });
        return text.toString();
    }

    /** What would stop a program that was written against the earlier API. */
    List<String> breaksOf(PublicApi earlier) {
        List<String> breaks = new ArrayList<>();
        earlier.types.forEach((type, before) -> {
            SortedSet<String> now = linesOf(type);
            before.stream()
                    .filter(line -> !now.contains(line) && !now.contains(line.replaceFirst("^" + ABSTRACT, "")))
                    .forEach(line -> breaks.add("gone from " + type + ": " + line));
            now.stream()
                    .filter(line -> before.contains(EXTENSIBLE) && line.startsWith(ABSTRACT) && !before.contains(line))
                    .forEach(line -> breaks.add("newly required of a subtype of " + type + ": " + line));
        });
        return breaks;
    }

    List<String> additionsTo(PublicApi earlier) {
        return types.entrySet().stream()
                .flatMap(type -> type.getValue().stream()
                        .filter(line -> !earlier.linesOf(type.getKey()).contains(line))
                        .map(line -> "new in " + type.getKey() + ": " + line))
                .toList();
    }

    private SortedSet<String> linesOf(String type) {
        return types.getOrDefault(type, Collections.emptySortedSet());
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static SortedSet<String> lines(Class<?> type) {
        List<String> lines = new ArrayList<>();
        lines.add("is " + kind(type) + variables(type.getTypeParameters()).stripTrailing());
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> !parent.getTypeName().matches("java\\.lang\\.(Object|Record|Enum<.*)"))
                .forEach(parent -> lines.add("is a subtype of " + parent.getTypeName()));
        if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum()) lines.add(EXTENSIBLE);
        Stream.of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .map(Member.class::cast)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .map(member -> modifiers(member, lines.contains(EXTENSIBLE)) + signature(member))
                .filter(line -> !line.matches(
                        "(final )?(boolean equals\\(.*Object\\)|int hashCode\\(\\)|.*String toString\\(\\))"))
                .toList()
                .forEach(lines::add);
        return lines.stream().map(PublicApi::shortened).collect(Collectors.toCollection(TreeSet::new));
    }

    private static String kind(Class<?> type) {
        if (type.isInterface()) return "an interface";
        if (type.isEnum()) return "an enum";
        if (type.isRecord()) return "a record";
        return Modifier.isAbstract(type.getModifiers()) ? "an abstract class" : "a class";
    }

    /** A final method matters only to a subclass. */
    private static String modifiers(Member member, boolean extensible) {
        int kept = Modifier.ABSTRACT | Modifier.STATIC | (extensible || member instanceof Field ? Modifier.FINAL : 0);
        String words = Modifier.toString(member.getModifiers() & kept);
        return (words.isEmpty() ? "" : words + " ") + (Modifier.isProtected(member.getModifiers()) ? "protected " : "");
    }

    private static String signature(Member member) {
        if (member instanceof Field field) return field.getGenericType().getTypeName() + " " + field.getName();
        Executable code = (Executable) member;
        String parameters = names(code.getGenericParameterTypes(), ", ");
        return variables(code.getTypeParameters()).stripLeading()
                + (code instanceof Method method
                        ? method.getGenericReturnType().getTypeName() + " " + method.getName()
                        : "new")
                + "(" + (code.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")"
                + (code.getExceptionTypes().length == 0
                        ? ""
                        : " throws " + names(code.getGenericExceptionTypes(), ", "));
    }

    private static String variables(TypeVariable<?>[] variables) {
        if (variables.length == 0) return "";
        return Stream.of(variables)
                .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
                .map(variable -> variable.replaceFirst(" extends java\\.lang\\.Object$", ""))
                .collect(Collectors.joining(", ", " <", "> "));
    }

    private static String names(Type[] types, String separator) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(separator));
    }

    private static String shortened(String line) {
        return line.replaceAll("\\b(org\\.drexplorer|java\\.lang|java\\.util)\\.", "");
    }
}
