import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.analysis.function.Sinc;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexFormat;
import org.apache.commons.math3.dfp.DfpField;
import org.apache.commons.math3.dfp.DfpMath;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.fraction.BigFractionField;
import org.apache.commons.math3.fraction.Fraction;
import org.apache.commons.math3.fraction.FractionFormat;
import org.apache.commons.math3.fraction.ProperFractionFormat;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.RotationOrder;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.geometry.euclidean.twod.Euclidean2D;
import org.apache.commons.math3.geometry.euclidean.twod.PolygonsSet;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.geometry.partitioning.Region;
import org.apache.commons.math3.geometry.partitioning.RegionFactory;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.BlockRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.ConjugateGradient;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.DefaultRealMatrixChangingVisitor;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.OpenMapRealMatrix;
import org.apache.commons.math3.linear.OpenMapRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RRQRDecomposition;
import org.apache.commons.math3.linear.RealLinearOperator;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.linear.SymmLQ;
import org.apache.commons.math3.primes.Primes;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.transform.DctNormalization;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.DstNormalization;
import org.apache.commons.math3.transform.FastCosineTransformer;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.FastHadamardTransformer;
import org.apache.commons.math3.transform.FastSineTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.apache.commons.math3.util.CombinatoricsUtils;

/** Linear algebra, exact fields, geometry and transforms in Commons Math. */
final class MathAlgebra {
    private MathAlgebra() {}

    static void run() {
        RandomGenerator random = new Well19937c(1);
        RealMatrix a = new Array2DRowRealMatrix(7, 7);
        a.walkInRowOrder(new DefaultRealMatrixChangingVisitor() {
            @Override
            public double visit(int row, int column, double value) {
                return random.nextGaussian();
            }
        });
        decompositions(a, a.getColumnVector(2).mapAdd(1));
        fields();
        geometry();
        transforms(random);
    }

    private static void decompositions(RealMatrix a, RealVector b) {
        RealMatrix positive = a.transpose().multiply(a);
        DecompositionSolver[] solvers = {
            new LUDecomposition(a).getSolver(), new QRDecomposition(a).getSolver(),
                    new RRQRDecomposition(a).getSolver(),
            new SingularValueDecomposition(a).getSolver(), new CholeskyDecomposition(positive).getSolver(),
                    new EigenDecomposition(positive).getSolver(),
        };
        for (DecompositionSolver solver : solvers)
            Out.show("solve", solver.solve(b).toArray(), solver.getInverse().getData());
        EigenDecomposition eigen = new EigenDecomposition(a);
        Out.show(
                "eigen",
                eigen.getRealEigenvalues(),
                eigen.getImagEigenvalues(),
                eigen.getV().getData());
        Out.show(
                "norms",
                new LUDecomposition(a).getDeterminant(),
                a.getFrobeniusNorm(),
                a.power(5).getTrace(),
                new SingularValueDecomposition(a).getConditionNumber());
        Out.show("block", (Object)
                new BlockRealMatrix(a.getData()).multiply(positive).getData());
        OpenMapRealMatrix sparse = new OpenMapRealMatrix(7, 7);
        for (int i = 0; i < 7; i++) sparse.setEntry(i, i * 3 % 7, i + 0.5);
        Out.show("sparse", sparse.multiply(a).operate(b).toArray(), new OpenMapRealVector(b).getL1Norm());
        RealLinearOperator operator = new Array2DRowRealMatrix(positive.getData());
        Out.show(
                "iterative",
                new ConjugateGradient(100, 1e-10, true).solve(operator, b).toArray(),
                new SymmLQ(100, 1e-10, true).solve(operator, b).toArray());
        Out.show("text", a.getSubMatrix(0, 1, 0, 2), b);
        Out.attempt(
                "singular", () -> MatrixUtils.inverse(MatrixUtils.createRealMatrix(new double[][] {{1, 2}, {2, 4}})));
        Out.attempt("dimensions", () -> a.multiply(new Array2DRowRealMatrix(1200, 2)));
        Out.attempt("not symmetric", () -> new CholeskyDecomposition(a));
    }

    private static void fields() {
        FieldMatrix<BigFraction> hilbert = new Array2DRowFieldMatrix<>(BigFractionField.getInstance(), 5, 5);
        for (int i = 0; i < 25; i++) hilbert.setEntry(i / 5, i % 5, new BigFraction(1, i / 5 + i % 5 + 1));
        FieldLUDecomposition<BigFraction> exact = new FieldLUDecomposition<>(hilbert);
        Out.show("hilbert", exact.getDeterminant(), exact.getSolver().getInverse());
        Out.show(
                "fraction",
                new Fraction(Math.PI, 1e-6, 20),
                new ProperFractionFormat().format(new Fraction(22, 7)),
                new FractionFormat().parse("-3 / 12"));
        Complex z = new Complex(1.5, -0.25);
        Out.show("complex", z.sqrt(), z.pow(z), z.acos(), z.tanh(), z.nthRoot(3), new ComplexFormat().format(z.exp()));
        DfpField decimal = new DfpField(40);
        Out.show(
                "dfp",
                decimal.getPi().sqrt(),
                DfpMath.exp(decimal.newDfp("1.25")),
                DfpMath.sin(decimal.getOne()).toDouble());
        DerivativeStructure x = new DerivativeStructure(2, 3, 0, 0.7);
        Out.show(
                "derivatives",
                x.sin()
                        .multiply(new DerivativeStructure(2, 3, 1, 1.3).log())
                        .pow(x)
                        .getAllDerivatives());
        Out.show(
                "integers",
                Primes.primeFactors(2146654199),
                CombinatoricsUtils.stirlingS2(20, 7),
                CombinatoricsUtils.binomialCoefficient(60, 30),
                PolynomialsUtils.createLegendrePolynomial(6));
        Out.attempt("overflow", () -> ArithmeticUtils.addAndCheck(Long.MAX_VALUE, 1));
    }

    private static void geometry() {
        Rotation rotation = new Rotation(RotationOrder.ZXZ, RotationConvention.VECTOR_OPERATOR, 0.1, 0.7, -2);
        Out.show("rotation", rotation.getMatrix(), rotation.applyTo(Vector3D.PLUS_J), rotation.getAngle());
        Region<Euclidean2D> both = new RegionFactory<Euclidean2D>()
                .union(new PolygonsSet(0, 2, 0, 1, 1e-10), new PolygonsSet(1.5, 3, 0.25, 4, 1e-10));
        Out.show(
                "region",
                both.getSize(),
                both.getBoundarySize(),
                both.getBarycenter(),
                both.checkPoint(new Vector2D(2, 2)));
    }

    private static void transforms(RandomGenerator random) {
        double[] signal = new double[64];
        for (int i = 1; i < signal.length; i++) signal[i] = random.nextDouble();
        for (TransformType type : TransformType.values()) {
            Out.show("fourier", (Object) new FastFourierTransformer(DftNormalization.UNITARY).transform(signal, type));
            Out.show("sine", new FastSineTransformer(DstNormalization.STANDARD_DST_I).transform(signal, type));
            Out.show(
                    "cosine",
                    new FastCosineTransformer(DctNormalization.ORTHOGONAL_DCT_I).transform(new Sinc(), 0, 9, 33, type));
            Out.show("hadamard", new FastHadamardTransformer().transform(signal, type));
        }
        Out.attempt("not a power of 2", () -> new FastHadamardTransformer().transform(new int[12]));
    }
}
