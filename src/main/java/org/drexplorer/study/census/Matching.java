package org.drexplorer.study.census;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drexplorer.common.Progress;
import org.drexplorer.targets.Population;
import org.drexplorer.targets.Slots;

/**
 * Finds which binaries of different samples are the same one, whatever their slots. The places where binaries gather are taken
 * one by one, the most crowded first, and each place takes at most one binary from a sample. Places that touch, and that
 * samples seldom hold both of, are two ends of one binary's long peak.
 */
final class Matching {
    /** The samples that are searched for places, which takes a time of their number squared. */
    private static final int SEARCHED = 200;

    private static final double LEAST_SHARE = 0.03;

    private final Population population;
    private final List<double[]> places = new ArrayList<>();

    /** For each binary, the indices of its places. */
    private final List<List<Integer>> binaries = new ArrayList<>();

    Matching(Population population, List<double[]> samples) {
        this.population = population;
        int count = Math.min(SEARCHED, samples.size());
        List<double[]> searched = IntStream.range(0, count)
                .mapToObj(k -> samples.get((int) ((k + 0.5) * samples.size() / count)))
                .toList();
        List<List<double[]>> left = searched.stream()
                .<List<double[]>>map(sample -> new ArrayList<>(Slots.binaries(sample)))
                .toList();
        List<double[]> all = left.stream().flatMap(List::stream).toList();
        IdentityHashMap<double[], Double> crowding = new IdentityHashMap<>();
        all.forEach(binary -> crowding.put(binary, crowding(binary, left)));
        // Taking binaries away only lowers a crowding, so few need to be worked out again.
        while (!crowding.isEmpty()) {
            Progress.checkCancelled();
            double[] top = all.stream()
                    .filter(crowding::containsKey)
                    .max(Comparator.comparingDouble(binary -> crowding.getOrDefault(binary, 0.0)))
                    .orElseThrow();
            double now = crowding(top, left);
            if (now < crowding.getOrDefault(top, 0.0)) {
                crowding.put(top, now);
                continue;
            }
            if (now < LEAST_SHARE * count) break;
            places.add(top);
            for (List<double[]> sample : left)
                nearest(top, sample).ifPresent(taken -> {
                    sample.remove(taken);
                    crowding.remove(taken);
                });
        }
        List<int[]> held = searched.stream().map(this::slotsByPlace).toList();
        for (int place = 0; place < places.size(); place++) {
            int later = place;
            binaries.stream()
                    .filter(binary -> areOne(binary.get(0), later, held))
                    .findFirst()
                    .ifPresentOrElse(binary -> binary.add(later), () -> binaries.add(new ArrayList<>(List.of(later))));
        }
    }

    private boolean areOne(int earlier, int later, List<int[]> held) {
        List<int[]> withLater = held.stream().filter(slots -> slots[later] >= 0).toList();
        return population.distance(places.get(earlier), places.get(later)) < 2
                && withLater.stream().filter(slots -> slots[earlier] >= 0).count() < 0.25 * withLater.size();
    }

    /** The samples that have a binary near this one, each counting less the farther that is. */
    private double crowding(double[] binary, List<List<double[]>> samples) {
        double sum = 0;
        for (List<double[]> sample : samples) {
            double least = 1;
            for (double[] other : sample) least = Math.min(least, population.distance(binary, other));
            sum += 1 - least * least;
        }
        return sum;
    }

    private Optional<double[]> nearest(double[] place, List<double[]> sample) {
        return sample.stream()
                .filter(binary -> population.distance(place, binary) < 1)
                .min(Comparator.comparingDouble(binary -> population.distance(place, binary)));
    }

    /** The most crowded place of each binary. */
    List<double[]> places() {
        return binaries.stream().map(binary -> places.get(binary.get(0))).toList();
    }

    /** For each binary, the slot of a point that holds it, or −1. */
    int[] slots(double[] point) {
        int[] byPlace = slotsByPlace(point);
        return binaries.stream()
                .mapToInt(binary -> binary.stream()
                        .mapToInt(place -> byPlace[place])
                        .filter(slot -> slot >= 0)
                        .findFirst()
                        .orElse(-1))
                .toArray();
    }

    /** For each place, the slot of a point that holds its binary, or −1. The closest pairs are matched first. */
    private int[] slotsByPlace(double[] point) {
        record Pair(int place, int slot, double distance) {}
        List<Pair> pairs = new ArrayList<>();
        for (int slot : Slots.where(point, true)) {
            double[] binary = Slots.binary(point, slot);
            for (int place = 0; place < places.size(); place++) {
                double distance = population.distance(places.get(place), binary);
                if (distance < 1) pairs.add(new Pair(place, slot, distance));
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::distance));
        int[] slots = new int[places.size()];
        Arrays.fill(slots, -1);
        boolean[] taken = new boolean[Slots.MOST];
        for (Pair pair : pairs) {
            if (slots[pair.place] >= 0 || taken[pair.slot]) continue;
            slots[pair.place] = pair.slot;
            taken[pair.slot] = true;
        }
        return slots;
    }
}
