package org.drexplorer.io.chains.internal;

import java.util.Collection;
import java.util.regex.Pattern;

/** What samplers mean by the names of their columns. */
public final class ColumnNames {
    private static final Pattern UNNAMED = Pattern.compile("column_\\d+");
    private static final Pattern LIKELIHOOD = Pattern.compile(
            "(?i)(minus|neg|m|-2?)?2?_?\\*?(log|ln)[_ ]?\\(?(post\\w*|like\\w*|l|p|prob|lkl)\\)?|chi2|like|post|lp__");
    private static final Pattern BOOKKEEPING = Pattern.compile(
            "(?i).*__|minuslog.*|chi2(__.*)?|sampleLogFunc|(old_)?(log|ln)?[_ ]?(posterior|post|likelihood|prior|prob|like|l|pr|p)"
                    + "|(log|ln)_?(vol|z|z_?err|l_birth)|nlive|samples_(n|id|it|batch)");
    private static final Pattern LOG_WEIGHT = Pattern.compile(
            "(?i)\\.?((log|ln)[_ .-]?\\(?(importance[_ ]?)?(w|wts?|wgts?|weights?)\\)?|lw|weights?[_ ]log)_{0,2}");
    private static final Pattern WEIGHT =
            Pattern.compile("(?i)\\.?((importance|posterior|post)[_ ]?)?(weights?|wts?|wgts?)_{0,2}|multiplicity|mult");

    private ColumnNames() {}

    /** Whether a column is a density or another figure of the sampler's own, and so no parameter. */
    public static boolean isBookkeeping(String name) {
        return name.length() > 1 && BOOKKEEPING.matcher(name).matches();
    }

    /** Whether a column is a multiple of the log likelihood or of the log posterior. */
    static boolean isLikelihood(String name) {
        return LIKELIHOOD.matcher(name).matches();
    }

    static boolean isWeight(String name) {
        return WEIGHT.matcher(name).matches();
    }

    static boolean isLogWeight(String name) {
        return LOG_WEIGHT.matcher(name).matches();
    }

    /** Whether these are the names that the columns of a file without a header get. */
    static boolean areMissing(Collection<String> names) {
        return names.stream().allMatch(UNNAMED.asMatchPredicate());
    }
}
