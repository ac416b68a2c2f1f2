import java.util.Arrays;
import java.util.Random;

/** Solves linear systems by elimination with partial pivoting. The argument scales the work. */
public class LuDecomposition {
    static class SingularException extends ArithmeticException {
        private static final long serialVersionUID = 1L;

        SingularException(int column) {
            super("no pivot in column " + column);
        }
    }

    private final double[][] lu;
    private final int[] rows;
    private boolean isOdd;

    LuDecomposition(double[][] matrix) {
        int n = matrix.length;
        lu = new double[n][];
        rows = new int[n];
        for (int i = 0; i < n; i++) lu[rows[i] = i] = Arrays.copyOf(matrix[i], n);

        for (int k = 0; k < n; k++) {
            int best = k;
            for (int i = k + 1; i < n; i++) if (Math.abs(lu[i][k]) > Math.abs(lu[best][k])) best = i;
            if (lu[best][k] == 0) throw new SingularException(k);
            double[] pivot = lu[best];
            lu[best] = lu[k];
            lu[k] = pivot;
            int row = rows[best];
            rows[best] = rows[k];
            rows[k] = row;
            isOdd ^= best != k;

            for (int i = k + 1; i < n; i++) {
                double factor = lu[i][k] /= pivot[k];
                for (int j = k + 1; j < n; j++) lu[i][j] -= factor * pivot[j];
            }
        }
    }

    double determinant() {
        double product = isOdd ? -1 : 1;
        for (int i = 0; i < lu.length; i++) product *= lu[i][i];
        return product;
    }

    double[] solve(double... b) {
        double[] x = new double[b.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = b[rows[i]];
            for (int j = 0; j < i; j++) x[i] -= lu[i][j] * x[j];
        }
        for (int i = x.length; i-- > 0; ) {
            for (int j = i + 1; j < x.length; j++) x[i] -= lu[i][j] * x[j];
            x[i] /= lu[i][i];
        }
        return x;
    }

    public static void main(String[] args) {
        int scale = args.length > 0 ? Integer.parseInt(args[0]) : 1;
        double[][][] examples = {
            {{2, 1, -1}, {-3, -1, 2}, {-2, 1, 2}},
            {{1, 1 / 2d, 1 / 3d}, {1 / 2d, 1 / 3d, 1 / 4d}, {1 / 3d, 1 / 4d, 1 / 5d}},
            {{1, 2, 3}, {2, 4, 6}, {1, 0, 1}},
            {{1, 0}, {0, 1e-310}},
        };
        for (double[][] example : examples) {
            try {
                LuDecomposition lu = new LuDecomposition(example);
                System.out.println("determinant " + lu.determinant());
                System.out.println(Arrays.toString(lu.solve(8, -11, -3)));
            } catch (ArithmeticException e) {
                System.out.println(e instanceof SingularException ? e.getMessage() : "unexpected");
            } catch (IndexOutOfBoundsException e) {
                System.out.println("the sizes differ");
            }
        }

        final int n = 60;
        Random random = new Random(7);
        for (int round = 1; round <= 4 * scale; round++) {
            double[][] matrix = new double[n][n];
            double[] sums = new double[n];
            for (int i = 0; i < n * n; i++) sums[i / n] += matrix[i / n][i % n] = random.nextDouble() - 0.5;
            LuDecomposition lu = new LuDecomposition(matrix);
            double error = 0;
            for (double x : lu.solve(sums)) error = Math.max(error, Math.abs(x - 1));
            if (round % scale == 0) System.out.println("determinant " + lu.determinant() + ", error " + error);
        }
    }
}
