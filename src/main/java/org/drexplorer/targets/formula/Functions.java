package org.drexplorer.targets.formula;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/** The functions that a formula may call. */
final class Functions {
    /** A function of {@code fewest} to {@code most} arguments, which makes an expression from theirs. */
    record Entry(int fewest, int most, Function<List<Term>, Term> apply) {}

    static final SortedMap<String, Entry> ALL = table();

    private Functions() {}

    private static SortedMap<String, Entry> table() {
        SortedMap<String, Entry> table = new TreeMap<>();
        BiConsumer<String, DoubleUnaryOperator> one =
                (name, f) -> table.put(name, new Entry(1, 1, args -> Terms.map(args.get(0), f)));
        one.accept("abs", Math::abs);
        one.accept("sign", Math::signum);
        one.accept("floor", Math::floor);
        one.accept("ceil", Math::ceil);
        one.accept("round", Math::rint);
        one.accept("sqrt", Math::sqrt);
        one.accept("exp", Math::exp);
        one.accept("expm1", Math::expm1);
        one.accept("log", Math::log);
        one.accept("ln", Math::log);
        one.accept("log1p", Math::log1p);
        one.accept("log2", x -> Math.log(x) / Math.log(2));
        one.accept("log10", Math::log10);
        one.accept("sin", Math::sin);
        one.accept("cos", Math::cos);
        one.accept("tan", Math::tan);
        one.accept("asin", Math::asin);
        one.accept("acos", Math::acos);
        one.accept("atan", Math::atan);
        one.accept("sinh", Math::sinh);
        one.accept("cosh", Math::cosh);
        one.accept("tanh", Math::tanh);
        one.accept("erf", Erf::erf);
        one.accept("lgamma", Gamma::logGamma);
        table.put("pow", folding(2, 2, Math::pow));
        table.put("atan2", folding(2, 2, Math::atan2));
        table.put("hypot", folding(2, 2, Math::hypot));
        table.put("mod", folding(2, 2, (a, b) -> a - b * Math.floor(a / b)));
        table.put("min", folding(1, Integer.MAX_VALUE, Math::min));
        table.put("max", folding(1, Integer.MAX_VALUE, Math::max));
        table.put("logsumexp", folding(1, Integer.MAX_VALUE, Functions::logAddExp));
        table.put("if", new Entry(3, 3, args -> Terms.choice(args.get(0), args.get(1), args.get(2))));
        return Collections.unmodifiableSortedMap(table);
    }

    private static Entry folding(int fewest, int most, DoubleBinaryOperator f) {
        return new Entry(fewest, most, args -> Terms.fold(args, Collections.nCopies(args.size() - 1, f)));
    }

    private static double logAddExp(double a, double b) {
        double larger = Math.max(a, b);
        return Double.isFinite(larger) ? larger + Math.log1p(Math.exp(-Math.abs(a - b))) : larger;
    }
}
