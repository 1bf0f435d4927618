package org.drexplorer.targets.formula;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** Makes terms from terms. What does not vary from row to row is worked out once, however many rows there are. */
final class Terms {
    /** A number that is written out. */
    record Constant(double value) implements Term {
        @Override
        public double at(double[] point) {
            return value;
        }
    }

    /** The four operations, each with a loop of its own that the compiler can vectorise. */
    enum Arithmetic implements DoubleBinaryOperator {
        PLUS,
        MINUS,
        TIMES,
        OVER;

        @Override
        public double applyAsDouble(double a, double b) {
            return switch (this) {
                case PLUS -> a + b;
                case MINUS -> a - b;
                case TIMES -> a * b;
                case OVER -> a / b;
            };
        }

        void apply(double[] a, double[] b, int rows) {
            switch (this) {
                case PLUS -> {
                    for (int n = 0; n < rows; n++) a[n] += b[n];
                }
                case MINUS -> {
                    for (int n = 0; n < rows; n++) a[n] -= b[n];
                }
                case TIMES -> {
                    for (int n = 0; n < rows; n++) a[n] *= b[n];
                }
                case OVER -> {
                    for (int n = 0; n < rows; n++) a[n] /= b[n];
                }
            }
        }
    }

    /** Spare arrays, since making a new one costs more than the arithmetic on it. */
    private static final ThreadLocal<Deque<double[]>> SPARE = ThreadLocal.withInitial(ArrayDeque::new);

    private Terms() {}

    static Term column(double[] cells) {
        return (RowTerm) (point, values, rows) -> System.arraycopy(cells, 0, values, 0, rows);
    }

    static Term map(Term operand, DoubleUnaryOperator f) {
        if (!operand.varies()) return point -> f.applyAsDouble(operand.at(point));
        return (RowTerm) (point, values, rows) -> {
            operand.fill(point, values, rows);
            for (int n = 0; n < rows; n++) values[n] = f.applyAsDouble(values[n]);
        };
    }

    static Term power(Term base, Term exponent) {
        if (!base.varies() || !exponent.equals(new Constant(2)))
            return fold(List.of(base, exponent), List.of(Math::pow));
        return (RowTerm) (point, values, rows) -> {
            base.fill(point, values, rows);
            Arithmetic.TIMES.apply(values, values, rows);
        };
    }

    /** From left to right, in a loop, so that a long run of operators does not use the stack. */
    static Term fold(List<Term> terms, List<DoubleBinaryOperator> between) {
        if (terms.size() == 1) return terms.get(0);
        int steady = (int) terms.stream().takeWhile(term -> !term.varies()).count();
        if (steady == terms.size()) {
            Term[] operands = terms.toArray(Term[]::new);
            DoubleBinaryOperator[] operators = between.toArray(DoubleBinaryOperator[]::new);
            return point -> {
                double value = operands[0].at(point);
                for (int k = 1; k < operands.length; k++)
                    value = operators[k - 1].applyAsDouble(value, operands[k].at(point));
                return value;
            };
        }
        int first = Math.max(1, steady);
        return foldByRow(
                fold(terms.subList(0, first), between.subList(0, first - 1)),
                terms.subList(first, terms.size()).toArray(Term[]::new),
                between.subList(first - 1, between.size()).toArray(DoubleBinaryOperator[]::new));
    }

    private static RowTerm foldByRow(Term first, Term[] others, DoubleBinaryOperator[] operators) {
        return (point, values, rows) -> {
            first.fill(point, values, rows);
            double[] right = borrow(rows);
            for (int k = 0; k < others.length; k++) {
                others[k].fill(point, right, rows);
                if (operators[k] instanceof Arithmetic arithmetic) arithmetic.apply(values, right, rows);
                else for (int n = 0; n < rows; n++) values[n] = operators[k].applyAsDouble(values[n], right[n]);
            }
            giveBack(right);
        };
    }

    /** 1 if each comparison holds between its neighbours, and else 0. Each operand is worked out once. */
    static Term allHold(List<Term> operands, List<DoubleBinaryOperator> comparisons) {
        if (operands.stream().noneMatch(Term::varies))
            return point -> {
                double left = operands.get(0).at(point);
                double holds = 1;
                for (int k = 0; k < comparisons.size(); k++) {
                    double right = operands.get(k + 1).at(point);
                    holds *= compared(comparisons.get(k), left, right);
                    left = right;
                }
                return holds;
            };
        return (RowTerm) (point, values, rows) -> {
            double[] left = borrow(rows);
            double[] right = borrow(rows);
            operands.get(0).fill(point, left, rows);
            Arrays.fill(values, 0, rows, 1);
            for (int k = 0; k < comparisons.size(); k++) {
                operands.get(k + 1).fill(point, right, rows);
                for (int n = 0; n < rows; n++) values[n] *= compared(comparisons.get(k), left[n], right[n]);
                System.arraycopy(right, 0, left, 0, rows);
            }
            giveBack(right);
            giveBack(left);
        };
    }

    /** A comparison must not turn a NaN into a quiet 0. */
    private static double compared(DoubleBinaryOperator comparison, double left, double right) {
        return Double.isNaN(left) || Double.isNaN(right) ? Double.NaN : comparison.applyAsDouble(left, right);
    }

    /** A NaN in the condition gives NaN. The branch that is not taken has no effect. */
    static Term choice(Term condition, Term then, Term otherwise) {
        if (!condition.varies() && !then.varies() && !otherwise.varies())
            return point -> {
                double holds = condition.at(point);
                return Double.isNaN(holds) ? holds : (holds != 0 ? then : otherwise).at(point);
            };
        return (RowTerm) (point, values, rows) -> {
            double[] holds = borrow(rows);
            double[] others = borrow(rows);
            condition.fill(point, holds, rows);
            then.fill(point, values, rows);
            otherwise.fill(point, others, rows);
            for (int n = 0; n < rows; n++)
                values[n] = Double.isNaN(holds[n]) ? holds[n] : holds[n] != 0 ? values[n] : others[n];
            giveBack(others);
            giveBack(holds);
        };
    }

    static Term sum(Term each, int rows) {
        return point -> {
            double[] values = borrow(rows);
            each.fill(point, values, rows);
            double sum = 0;
            for (int n = 0; n < rows; n++) sum += values[n];
            giveBack(values);
            return sum;
        };
    }

    private static double[] borrow(int rows) {
        double[] spare = SPARE.get().poll();
        return spare != null && spare.length >= rows ? spare : new double[rows];
    }

    private static void giveBack(double[] array) {
        SPARE.get().push(array);
    }
}
