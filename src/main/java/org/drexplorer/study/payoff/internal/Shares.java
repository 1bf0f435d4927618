package org.drexplorer.study.payoff.internal;

import java.util.List;
import java.util.Optional;
import org.drexplorer.common.Estimate;
import org.drexplorer.common.Numbers;

/**
 * How the excursions of one setting end.
 *
 * @param parts the share of each {@link Outcome}, in its order; they add up to 1
 * @param changed the first two together
 * @param cost the mean evaluations of an excursion
 */
public record Shares(List<Estimate> parts, Estimate changed, double cost, int excursions) {
    public static final String NOT_NAIVE = "These excursions are decided by Eq. 4, and not by the naive retry.";

    public Estimate of(Outcome outcome) {
        return parts.get(outcome.index());
    }

    /** Evaluations for each change of mode; none while the changes cannot be told from zero. */
    public Optional<Estimate> price() {
        if (changed.value() <= 2 * changed.error()) return Optional.empty();
        double price = cost / changed.value();
        return Optional.of(new Estimate(price, price * changed.error() / changed.value()));
    }

    /** A share as a count in 100, with a decimal if it is small. */
    public static String inHundred(double share) {
        return Numbers.fixed(100 * share, share > 0.0005 && share < 0.0295 ? 1 : 0);
    }

    /** "21 ± 1", of 100. */
    public static String inHundred(Estimate share) {
        int decimals = share.error() < (share.value() < 0.0995 ? 0.0095 : 0.0075) ? 1 : 0;
        double least = Math.pow(10, -decimals);
        return Numbers.fixed(100 * share.value(), decimals) + " ± "
                + Numbers.fixed(Math.max(least, 100 * share.error()), decimals);
    }

    public String priceText() {
        return price().map(price -> (price.value() < 10
                                ? Numbers.pretty(price.value(), 2)
                                : Numbers.count(Math.round(Numbers.round(price.value(), 2))))
                        + (Numbers.round(price.value(), 2) == 1 ? " evaluation" : " evaluations") + " for each change")
                .orElse("too few changes to tell");
    }
}
