package org.drexplorer.io.chains.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drexplorer.common.BadInput;
import org.drexplorer.common.Numbers;
import org.drexplorer.common.Range;
import org.drexplorer.io.table.CellReader;
import org.drexplorer.io.text.TextFile;
import org.jspecify.annotations.Nullable;

/** The files that go with chain files and hold no samples: GetDist's {@code .paramnames} and {@code .ranges}, and CODA's index. */
final class ChainCompanions {
    private static final Pattern INDEX_LINE =
            Pattern.compile("\\s*\"?([\\p{L}.][^\\s\"]*)\"?\\s+(\\d{1,9})\\s+(\\d{1,9})\\s*");
    private static final int MOST_MEGABYTES = 16;

    /** A parameter's name, and its label as mathematics; or else its name again. */
    record Name(String name, String label) {}

    /** The rows of a CODA chain that hold one variable, counted from 1. */
    record Block(String name, int first, int last) {}

    private final List<Path> chains = new ArrayList<>();
    private @Nullable Path names;
    private @Nullable Path ranges;
    private @Nullable Path index;

    /** Sorts the files that a user gave. */
    ChainCompanions(List<Path> given) {
        for (Path file : given) {
            if (file.toString().toLowerCase(Locale.ROOT).endsWith(".paramnames")) names = file;
            else if (file.toString().toLowerCase(Locale.ROOT).endsWith(".ranges")) ranges = file;
            else if (isIndex(file)) index = file;
            else chains.add(file);
        }
        if (chains.isEmpty())
            throw new BadInput(
                    given.get(0).toString(),
                    "only describes the parameters, and holds no samples; give the chain files that go with it too");
    }

    List<Path> chains() {
        return chains;
    }

    boolean namesWereGiven() {
        return names != null;
    }

    /** The file that was given, or else one beside the chain with the same root: {@code run_1.txt} has {@code run.paramnames}. */
    Optional<Path> namesFor(Path chain) {
        return Optional.ofNullable(names).or(() -> beside(chain, ".paramnames"));
    }

    Optional<Path> rangesFor(Path chain) {
        return Optional.ofNullable(ranges).or(() -> beside(chain, ".ranges"));
    }

    private static Optional<Path> beside(Path chain, String extension) {
        String stem = String.valueOf(chain.getFileName()).replaceFirst("\\.[^.]*$", "");
        return Stream.of("^$", "[_.]\\d+$", "__\\d+$", "post_equal_weights$", "[-_.]?(post_)?equal_weights$")
                .map(ending -> chain.resolveSibling(stem.replaceFirst(ending, "") + extension))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** The parameters that a fourth word marks as periodic, after their name and their limits. */
    static Map<String, Range> periodic(Path ranges) {
        Map<String, Range> periodic = new HashMap<>();
        for (String line : lines(ranges)) {
            String[] words = line.strip().split("\\s+", -1);
            if (words.length < 4 || !words[3].matches("(?i)periodic|t|true")) continue;
            Range range = new Range(
                    Numbers.typed(words[1]).orElse(Double.NaN),
                    Numbers.typed(words[2]).orElse(Double.NaN));
            if (!(range.width() > 0 && Double.isFinite(range.width())))
                throw new BadInput(ranges.toString(), "'" + words[0] + "' is periodic, so it needs two rising limits");
            periodic.put(words[0], range);
        }
        return periodic;
    }

    /** The same for an index: JAGS pairs {@code CODAchain1.txt} with {@code CODAindex.txt}, and BUGS {@code a.out} with {@code a.ind}. */
    Optional<Path> indexFor(Path chain) {
        String name = String.valueOf(chain.getFileName());
        return Optional.ofNullable(index)
                .or(() -> Stream.of(
                                name.replaceFirst("(?i)(chain)?[-_]?\\d*(\\.\\w+)$", "index$2"),
                                name.replaceFirst("(?i)(chain)?[-_]?\\d*(\\.\\w+)$", "Index$2"),
                                name.replaceFirst("\\.\\w+$", ".ind"),
                                name.replaceFirst("\\d*\\.\\w+$", ".ind"))
                        .map(chain::resolveSibling)
                        .filter(ChainCompanions::isIndex)
                        .findFirst());
    }

    private static boolean isIndex(Path file) {
        try {
            if (!Files.isRegularFile(file) || Files.size(file) > 1 << 20) return false;
            List<String> lines = lines(file);
            List<Block> blocks = lines.stream()
                    .map(INDEX_LINE::matcher)
                    .takeWhile(Matcher::matches)
                    .map(ChainCompanions::block)
                    .toList();
            return !blocks.isEmpty()
                    && blocks.size() == lines.size()
                    && IntStream.range(0, blocks.size())
                            .allMatch(k -> blocks.get(k).last() >= blocks.get(k).first()
                                    && blocks.get(k).first()
                                            == (k == 0 ? 1 : blocks.get(k - 1).last() + 1));
        } catch (IOException | BadInput unreadable) {
            // ReadAs it as a chain will say why.
            return false;
        }
    }

    private static List<String> lines(Path file) {
        return TextFile.read(file, MOST_MEGABYTES)
                .text()
                .lines()
                .filter(line -> !line.isBlank() && !CellReader.isComment(line))
                .toList();
    }

    private static Block block(Matcher line) {
        return new Block(line.group(1), Integer.parseInt(line.group(2)), Integer.parseInt(line.group(3)));
    }

    static List<Block> blocks(Path index) {
        return lines(index).stream()
                .map(INDEX_LINE::matcher)
                .filter(Matcher::matches)
                .map(ChainCompanions::block)
                .toList();
    }

    /** A star marks a derived parameter, an exclamation mark stands for a backslash, and # begins a comment. */
    static List<Name> names(Path file) {
        List<Name> names = lines(file).stream()
                .map(line -> line.replaceFirst("#.*", "").strip().split("\\s+", 2))
                .map(parts -> {
                    String name = parts[0].replaceFirst("\\*$", "");
                    String label = parts.length < 2 ? name : parts[1].replaceAll("(?<!\\\\)!", "\\\\");
                    return new Name(name, label.equals(name) || label.contains("$") ? label : "$" + label + "$");
                })
                .toList();
        if (names.stream().map(Name::name).distinct().count() < names.size())
            throw new BadInput(file.toString(), "gives two parameters the same name");
        return names;
    }
}
