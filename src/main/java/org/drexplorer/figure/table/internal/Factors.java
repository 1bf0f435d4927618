package org.drexplorer.figure.table.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.drexplorer.common.Numbers;
import org.drexplorer.study.story.internal.Products;

/** The two products of a cell as a table of text: a column for each factor, with the forward and the backward value. */
public record Factors(
        List<Column> columns, String forwardPath, String backwardPath, String forwardProduct, String backwardProduct) {
    /**
     * One factor.
     *
     * @param inTable whether it is made of an α that the table shows
     */
    public record Column(String name, String symbol, Entry forward, Entry backward, boolean inTable) {}

    /** A factor's value, and the point that it is about or its cell's label. */
    public record Entry(String place, String value) {}

    /** Of a path with more tries than {@code most}, the middle ones are multiplied together. {@code most} is 2 or more. */
    public static Factors of(Products products, int most) {
        Products.Product forward = products.forward();
        Products.Product backward = products.backward();
        int count = forward.tries().size();
        int single = count <= most ? count - 1 : most - 2;
        List<Column> columns = new ArrayList<>();
        columns.add(column(
                products,
                "be at",
                "π",
                false,
                path -> new Entry("point " + path.from(), Chances.number(path.logDensity()))));
        for (int k = 0; k < single; k++) {
            int index = k;
            columns.add(proposal(products, k));
            columns.add(column(products, "reject", "1 − α_{" + (k + 1) + "}", true, path -> {
                Products.Try tried = path.tries().get(index);
                return new Entry(label(tried.start(), tried.point()), Chances.rejection(tried.logAlpha()));
            }));
        }
        if (single < count - 1) {
            columns.add(merged(products, single, "propose", "q", Products.Try::logProposal));
            columns.add(merged(products, single, "reject", "1 − α", Products.Try::logRejection));
        }
        columns.add(proposal(products, count - 1));
        return new Factors(
                columns,
                label(forward.from(), forward.to()),
                label(backward.from(), backward.to()),
                Chances.number(forward.log()),
                Chances.number(backward.log()));
    }

    /** A path's name, here and in its cell. */
    public static String label(int from, int to) {
        return from + "→" + to;
    }

    private static Column column(
            Products products, String name, String symbol, boolean inTable, Function<Products.Product, Entry> entry) {
        return new Column(name, symbol, entry.apply(products.forward()), entry.apply(products.backward()), inTable);
    }

    private static Column proposal(Products products, int k) {
        return column(
                products,
                "propose",
                "q_{" + (k + 1) + "}",
                false,
                path -> new Entry(
                        "point " + path.tries().get(k).point(),
                        Chances.number(path.tries().get(k).logProposal())));
    }

    /** After a certain acceptance the later α values are undefined, and the product is zero without them. */
    private static Column merged(
            Products products, int from, String name, String symbol, ToDoubleFunction<Products.Try> factor) {
        return column(
                products,
                name + " " + Numbers.count(products.forward().tries().size() - 1L - from),
                symbol,
                false,
                path -> {
                    List<Products.Try> tries =
                            path.tries().subList(from, path.tries().size() - 1);
                    double[] logs = tries.stream()
                            .mapToDouble(factor)
                            .filter(log -> !Double.isNaN(log))
                            .toArray();
                    return new Entry(
                            "more",
                            logs.length == 0
                                    ? Chances.NONE
                                    : Chances.number(Arrays.stream(logs).sum()));
                });
    }

    /** The last line of the working. */
    public String result(double logAlpha) {
        return Double.isNaN(logAlpha)
                ? "The forward product is 0, so this path never happens and needs no α."
                : "α(" + forwardPath + ") = min(1, backward / forward) = min(1, " + backwardProduct + " / "
                        + forwardProduct + ") = " + Chances.full(logAlpha);
    }
}
