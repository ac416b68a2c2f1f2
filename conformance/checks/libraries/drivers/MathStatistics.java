import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.CauchyDistribution;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.EnumeratedRealDistribution;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.GeometricDistribution;
import org.apache.commons.math3.distribution.GumbelDistribution;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.LaplaceDistribution;
import org.apache.commons.math3.distribution.LevyDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.LogisticDistribution;
import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.apache.commons.math3.distribution.NakagamiDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.ParetoDistribution;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.apache.commons.math3.distribution.UniformIntegerDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.apache.commons.math3.distribution.ZipfDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.ml.clustering.CentroidCluster;
import org.apache.commons.math3.ml.clustering.Cluster;
import org.apache.commons.math3.ml.clustering.DBSCANClusterer;
import org.apache.commons.math3.ml.clustering.DoublePoint;
import org.apache.commons.math3.ml.clustering.KMeansPlusPlusClusterer;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.random.HaltonSequenceGenerator;
import org.apache.commons.math3.random.ISAACRandom;
import org.apache.commons.math3.random.JDKRandomGenerator;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomAdaptor;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.UnitSphereRandomVectorGenerator;
import org.apache.commons.math3.random.Well1024a;
import org.apache.commons.math3.random.Well19937a;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.random.Well44497a;
import org.apache.commons.math3.random.Well44497b;
import org.apache.commons.math3.random.Well512a;
import org.apache.commons.math3.special.BesselJ;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.Frequency;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.descriptive.rank.PSquarePercentile;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.apache.commons.math3.stat.inference.MannWhitneyUTest;
import org.apache.commons.math3.stat.inference.OneWayAnova;
import org.apache.commons.math3.stat.inference.TTest;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Generators, distributions and statistics in Commons Math. */
final class MathStatistics {
    private MathStatistics() {}

    static void run() {
        generators();
        distributions(new MersenneTwister(2));
        RandomDataGenerator data = new RandomDataGenerator(new Well44497b(3));
        double[][] table = new double[40][];
        for (int i = 0; i < table.length; i++)
            table[i] = new double[] {data.nextGaussian(i, 9), data.nextUniform(0, i + 1), data.nextExponential(3)};
        Out.show(
                "data",
                data.nextPermutation(10, 6),
                data.nextHexString(12),
                data.nextLong(-5, 1L << 50),
                data.nextPoisson(80));
        statistics(MatrixUtils.createRealMatrix(table));
    }

    private static void generators() {
        RandomGenerator[] generators = {
            new MersenneTwister(1L << 40),
            new Well512a(1),
            new Well1024a(2),
            new Well19937a(3),
            new Well19937c(4),
            new Well44497a(5),
            new ISAACRandom(6),
            new JDKRandomGenerator(7),
            new RandomAdaptor(new Well512a(8)),
        };
        for (RandomGenerator each : generators) {
            byte[] bytes = new byte[7];
            for (int i = 0; i < 700; i++) each.nextBytes(bytes);
            Out.show(
                    each.getClass().getSimpleName(),
                    bytes,
                    each.nextInt(),
                    each.nextInt(1000),
                    each.nextLong(),
                    each.nextFloat(),
                    each.nextDouble(),
                    each.nextGaussian());
        }
        Out.show(
                "vectors",
                new HaltonSequenceGenerator(4).skipTo(99),
                new UnitSphereRandomVectorGenerator(3, generators[0]).nextVector());
    }

    private static void distributions(RandomGenerator r) {
        RealDistribution[] reals = {
            new NormalDistribution(r, 1, 2), new BetaDistribution(r, 2, 0.5), new CauchyDistribution(r, 0, 1),
                    new ChiSquaredDistribution(r, 3),
            new ExponentialDistribution(r, 2), new FDistribution(r, 5, 7), new GammaDistribution(r, 9, 0.3),
                    new GumbelDistribution(r, 1, 2),
            new LaplaceDistribution(r, 0, 1), new LevyDistribution(r, 0, 1), new LogNormalDistribution(r, 0, 1),
                    new LogisticDistribution(r, 1, 2),
            new NakagamiDistribution(r, 1, 2, 1e-9), new ParetoDistribution(r, 0.5, 3), new TDistribution(r, 4),
                    new TriangularDistribution(r, 0, 1, 3),
            new UniformRealDistribution(r, -1, 2), new WeibullDistribution(r, 1.5, 2),
                    new EnumeratedRealDistribution(r, new double[] {0.7, 2, 3}, new double[] {1, 2, 4}),
        };
        for (RealDistribution d : reals) {
            Out.show(
                    d.getClass().getSimpleName(),
                    d.density(0.7),
                    d.cumulativeProbability(0.7),
                    d.inverseCumulativeProbability(0.93),
                    d.getNumericalVariance(),
                    d.sample(5));
        }
        IntegerDistribution[] integers = {
            new BinomialDistribution(r, 40, 0.3),
            new GeometricDistribution(r, 0.2),
            new HypergeometricDistribution(r, 100, 30, 20),
            new PascalDistribution(r, 4, 0.4),
            new PoissonDistribution(r, 55, 1e-12, 10000),
            new UniformIntegerDistribution(r, -3, 90),
            new ZipfDistribution(r, 50, 1.1),
        };
        for (IntegerDistribution d : integers) {
            Out.show(
                    d.getClass().getSimpleName(),
                    d.probability(7),
                    d.cumulativeProbability(7),
                    d.inverseCumulativeProbability(0.93),
                    d.getNumericalMean(),
                    d.sample(5));
        }
        MultivariateNormalDistribution joint =
                new MultivariateNormalDistribution(r, new double[] {1, 2}, new double[][] {{2, 0.5}, {0.5, 1}});
        Out.show("joint", joint.density(joint.sample()));
        Out.show(
                "special",
                Gamma.digamma(0.3),
                Gamma.gamma(-2.5),
                Beta.logBeta(12, 0.4),
                Erf.erfInv(0.999),
                BesselJ.value(1.5, 20));
        Out.attempt("probability", () -> reals[0].inverseCumulativeProbability(1234.56789));
        Out.attempt("deviation", () -> new NormalDistribution(r, 0, -1e-3));
    }

    private static void statistics(RealMatrix table) {
        double[] x = table.getColumn(0);
        double[] y = table.getColumn(1);
        SummaryStatistics summary = new SummaryStatistics();
        PSquarePercentile running = new PSquarePercentile(75);
        SimpleRegression line = new SimpleRegression();
        Frequency frequency = new Frequency();
        List<DoublePoint> points = new ArrayList<>();
        for (int i = 0; i < x.length; i++) {
            summary.addValue(y[i]);
            running.increment(x[i]);
            line.addData(x[i], y[i]);
            frequency.addValue((int) (y[i] / 4));
            points.add(new DoublePoint(table.getRow(i)));
        }
        Out.show("summaries", new DescriptiveStatistics(x), summary, running.getResult(), frequency);
        for (Percentile.EstimationType type : Percentile.EstimationType.values())
            Out.show(type.name(), new Percentile(31).withEstimationType(type).evaluate(x));
        Out.show("line", line.getSlope(), line.getRSquare(), line.getSlopeConfidenceInterval());
        OLSMultipleLinearRegression plane = new OLSMultipleLinearRegression();
        plane.newSampleData(x, table.getSubMatrix(0, x.length - 1, 1, 2).getData());
        Out.show("plane", plane.estimateRegressionParameters(), plane.estimateRegressionParametersStandardErrors());
        Out.show(
                "correlation",
                new PearsonsCorrelation(table).getCorrelationPValues().getData(),
                new SpearmansCorrelation().correlation(x, y),
                new KendallsCorrelation().correlation(x, y));
        Out.show(
                "tests",
                new TTest().tTest(x, y),
                new MannWhitneyUTest().mannWhitneyUTest(x, y),
                new OneWayAnova().anovaPValue(List.of(x, y)));
        Out.show(
                "tests",
                new ChiSquareTest().chiSquareTest(new long[][] {{10, 22}, {17, 9}}),
                new KolmogorovSmirnovTest().kolmogorovSmirnovTest(new NormalDistribution(20, 15), x));
        for (CentroidCluster<DoublePoint> cluster : new KMeansPlusPlusClusterer<DoublePoint>(
                        3, 50, new EuclideanDistance(), new Well512a(9))
                .cluster(points)) {
            Out.show("k-means", cluster.getCenter(), cluster.getPoints().size());
        }
        for (Cluster<DoublePoint> cluster : new DBSCANClusterer<DoublePoint>(7, 2).cluster(points))
            Out.show("dbscan", cluster.getPoints());
    }
}
