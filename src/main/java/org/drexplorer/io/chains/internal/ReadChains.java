package org.drexplorer.io.chains.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.drexplorer.common.Numbers;
import org.drexplorer.study.Draws;

/**
 * Some files as one set of draws, with what their rows were taken to be.
 *
 * @param warnings those on the pooled draws first, and the statements of how each file was read last
 * @param rows as {@link ReadAs#rows} has it, for the first file
 * @param description the same in a few words, such as "8 walkers in turn"
 * @param columns the first file's columns as it has them, among which the weight can be chosen
 * @param undecided whether the first column could be a weight, and was taken as a parameter for want of any sign
 */
public record ReadChains(
        Draws draws, List<String> warnings, String rows, String description, List<String> columns, boolean undecided) {

    /** Reads the files, and leaves out the first {@code burnIn} rows of each chain, or its warm-up if that is longer. */
    public static ReadChains of(List<Path> paths, int burnIn, ReadAs reading) {
        ChainCompanions companions = new ChainCompanions(paths);
        List<String> warnings = new ArrayList<>();
        List<ChainFile> files = reconciled(
                companions.chains().stream()
                        .map(path -> ChainFile.read(path, companions, reading, warnings))
                        .toList(),
                warnings);
        ChainFile first = files.get(0);
        ChainPool pool = new ChainPool(first);
        for (ChainFile file : files)
            pool.add(file, file.kept(burnIn, reading.keepWarmUp(), text -> warnings.add(file.path() + ": " + text)));
        if (first.names().containsAll(List.of("count", "on_1", "frequency_1")))
            warnings.add(
                    "these columns are the slots of a run that counts binaries. Binaries swap slots, so a slot's mean and R-hat mean nothing. Give the run's folder to get the catalogue");
        List<String> pooled = new ArrayList<>();
        Draws draws = pool.draws(new WrappedAngles(first, companions, reading.angles()), pooled::add);
        warnings.addAll(0, pooled);
        for (ChainFile file : files)
            file.rows()
                    .statement(file.layout(), file.members().size())
                    .ifPresent(text -> warnings.add(file.path() + ": " + text));
        Rows rows = files.stream()
                .map(ChainFile::rows)
                .filter(each -> !each.areSteps())
                .findFirst()
                .orElse(first.rows());
        return new ReadChains(
                draws,
                merged(warnings, companions.chains()),
                rows.word(),
                description(files, rows),
                List.copyOf(first.table().columns().keySet()),
                files.stream().anyMatch(file -> file.layout().undecided()));
    }

    /** Whether the rows are the steps of chains, and so can have a burn-in. */
    public boolean areSteps() {
        return !rows.equals(ReadAs.SAMPLES);
    }

    /** Rows that merely look independent are a chain if those of another file are. */
    private static List<ChainFile> reconciled(List<ChainFile> files, List<String> warnings) {
        Optional<ChainFile> chain =
                files.stream().filter(file -> file.rows().areSteps()).findFirst();
        if (chain.isEmpty()) return files;
        Optional<ChainFile> samples = files.stream()
                .filter(file -> file.rows().kind() == Rows.Kind.SAMPLES)
                .findFirst();
        samples.ifPresent(file -> warnings.add(chain.get().path() + " holds a Markov chain, but " + file.path()
                + " does not, so they are pooled as samples and have no R-hat"));
        return samples.isPresent()
                ? files
                : files.stream().map(ChainFile::asChain).toList();
    }

    private static String description(List<ChainFile> files, Rows rows) {
        boolean weighted = files.stream()
                .anyMatch(
                        file -> file.layout().weights().filter(w -> !w.counts()).isPresent());
        if (!rows.areSteps()) return (weighted ? "weighted samples" : "samples of equal weight") + ", not a chain";
        int chains = files.stream().mapToInt(file -> file.members().size()).sum();
        String noun = files.stream().allMatch(file -> file.rows().walkers() > 1)
                ? Numbers.count(chains, "walker") + " in turn"
                : Numbers.count(chains, "Markov chain");
        return noun + (weighted ? ", reweighted" : "");
    }

    /** What is said of each of several files alike is said once. */
    private static List<String> merged(List<String> warnings, List<Path> files) {
        if (files.size() < 2) return warnings;
        List<String> merged = new ArrayList<>(warnings);
        String first = files.get(0) + ": ";
        for (String warning : warnings) {
            if (!warning.startsWith(first)) continue;
            String text = warning.substring(first.length());
            List<String> each = files.stream().map(file -> file + ": " + text).toList();
            if (!merged.containsAll(each)) continue;
            merged.set(merged.indexOf(warning), "each file: " + text);
            merged.removeAll(each);
        }
        return merged;
    }
}
