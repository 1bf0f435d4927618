package org.drexplorer.study.payoff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drexplorer.common.Numbers;
import org.drexplorer.study.Tuning;

/** What a search found, in words. */
final class SearchVerdict {
    private static final int MOST_NAMED = 3;

    private SearchVerdict() {}

    static String oneMode(long evaluations) {
        return "The search found only one mode in " + Numbers.count(evaluations, "evaluation")
                + ", so jumps have nothing to gain and nothing was changed. It can miss a mode whose basin is small; if you know of one, start there.";
    }

    static String tooFew(KnownModes modes, long evaluations) {
        return "No setting gave enough " + modes.events() + " to measure in " + Numbers.count(evaluations, "evaluation")
                + ", so nothing was changed. Give the search more evaluations, or more settings to change.";
    }

    /** The last three are the best of their kinds, where the search tried them. */
    static String of(
            KnownModes modes,
            Payoff before,
            Payoff after,
            Optional<Payoff> plain,
            Optional<Payoff> staged,
            Optional<Payoff> climbing) {
        List<String> sentences = new ArrayList<>(List.of(gain(modes, "The payoff", before.all(), after.all())));
        if (after.tuning().method() == Tuning.Method.CLIMBING) {
            plain.ifPresent(
                    jump -> sentences.add("The climbing stage is the better choice here: the best plain jump gives "
                            + jump.all().finalText() + "."));
        } else {
            staged.filter(unused -> after.tuning().stages() == 1)
                    .ifPresent(blind -> sentences.add(plainJumps(after, blind)));
            climbing.ifPresent(climb ->
                    sentences.add("The climbing stage gives " + climb.all().finalText() + "."));
            if (before.tuning().method() != after.tuning().method())
                sentences.add("The method is changed to the paper's.");
        }
        sentences.add(modes.describe());
        return String.join(" ", sentences);
    }

    /** A warning that begins with a space, or nothing. */
    static String cutOff(KnownModes modes, List<Integer> unlinked) {
        if (unlinked.isEmpty()) return "";
        return " Take care: no jump was seen to link the main mode with "
                + (unlinked.size() == 1
                        ? "the mode at "
                        : unlinked.size()
                                + (unlinked.size() > MOST_NAMED ? " modes, such as those at " : " modes, at "))
                + unlinked.stream().limit(MOST_NAMED).map(modes::place).collect(Collectors.joining("; ")) + ".";
    }

    /** A remark that begins with a space. */
    static String hardestEscape(KnownModes modes, double[] jumpsToMain) {
        int worst = IntStream.range(0, jumpsToMain.length)
                .reduce((a, b) -> jumpsToMain[b] > jumpsToMain[a] ? b : a)
                .orElseThrow();
        if (jumpsToMain[worst] > 1e8)
            return " Take care: no way to the main mode was found from " + modes.place(worst) + ".";
        return " The widths were chosen to reach the main mode quickly, not for the highest payoff. The slowest escape, from "
                + modes.place(worst) + ", should take about "
                + Numbers.count(Math.round(Numbers.round(jumpsToMain[worst], 1)), "jump") + ".";
    }

    static String ofWeights(KnownModes modes, Payoff before, Payoff after) {
        return gain(modes, "The payoff of the stages after the first", before.later(), after.later())
                + " That of all stages goes from " + before.all().finalText() + " to "
                + after.all().finalText() + ". " + modes.describe();
    }

    private static String gain(KnownModes modes, String subject, Rate before, Rate after) {
        String change = subject + (before.evaluations() == 0 ? " is " : " goes from " + before.finalText() + " to ")
                + after.finalText() + " " + modes.events() + " per 1,000 evaluations";
        if (!before.isKnown() || !after.isKnown()) return change + ".";
        if (!differ(before, after)) return change + ", which is within the noise.";
        return change + ": " + Numbers.pretty(after.value() / before.value(), 2) + " times as much.";
    }

    private static boolean differ(Rate a, Rate b) {
        return Math.abs(a.value() - b.value())
                > 2 * Math.hypot(a.estimate().error(), b.estimate().error());
    }

    private static String plainJumps(Payoff plain, Payoff staged) {
        String found = "One stage is best, so plain jumps suit this target. The best setting with later stages, of "
                + staged.tuning().stages() + " in all, gives " + staged.all().finalText();
        if (!staged.all().isKnown()) return found + ".";
        if (!differ(plain.all(), staged.all())
                || staged.all().value() > plain.all().value())
            return found + ", so within the errors it costs no more.";
        return found + ", so it costs "
                + Numbers.pretty(plain.all().value() / staged.all().value(), 2)
                + " times the evaluations for the same gain.";
    }
}
