import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.function.Cos;
import org.apache.commons.math3.analysis.function.Sinc;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.math3.analysis.integration.RombergIntegrator;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.apache.commons.math3.analysis.integration.TrapezoidIntegrator;
import org.apache.commons.math3.analysis.integration.UnivariateIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.interpolation.AkimaSplineInterpolator;
import org.apache.commons.math3.analysis.interpolation.DividedDifferenceInterpolator;
import org.apache.commons.math3.analysis.interpolation.LoessInterpolator;
import org.apache.commons.math3.analysis.interpolation.NevilleInterpolator;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.interpolation.UnivariateInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.apache.commons.math3.analysis.solvers.BracketingNthOrderBrentSolver;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.analysis.solvers.IllinoisSolver;
import org.apache.commons.math3.analysis.solvers.LaguerreSolver;
import org.apache.commons.math3.analysis.solvers.MullerSolver;
import org.apache.commons.math3.analysis.solvers.MullerSolver2;
import org.apache.commons.math3.analysis.solvers.NewtonRaphsonSolver;
import org.apache.commons.math3.analysis.solvers.PegasusSolver;
import org.apache.commons.math3.analysis.solvers.RiddersSolver;
import org.apache.commons.math3.analysis.solvers.SecantSolver;
import org.apache.commons.math3.analysis.solvers.UnivariateSolver;
import org.apache.commons.math3.fitting.GaussianCurveFitter;
import org.apache.commons.math3.fitting.HarmonicCurveFitter;
import org.apache.commons.math3.fitting.PolynomialCurveFitter;
import org.apache.commons.math3.fitting.WeightedObservedPoints;
import org.apache.commons.math3.ode.ContinuousOutputModel;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.FirstOrderIntegrator;
import org.apache.commons.math3.ode.events.Action;
import org.apache.commons.math3.ode.events.EventHandler;
import org.apache.commons.math3.ode.nonstiff.AdamsBashforthIntegrator;
import org.apache.commons.math3.ode.nonstiff.AdamsMoultonIntegrator;
import org.apache.commons.math3.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.apache.commons.math3.ode.nonstiff.DormandPrince54Integrator;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.ode.nonstiff.EulerIntegrator;
import org.apache.commons.math3.ode.nonstiff.GillIntegrator;
import org.apache.commons.math3.ode.nonstiff.GraggBulirschStoerIntegrator;
import org.apache.commons.math3.ode.nonstiff.HighamHall54Integrator;
import org.apache.commons.math3.ode.nonstiff.LutherIntegrator;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.OptimizationData;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.MultivariateOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunctionGradient;
import org.apache.commons.math3.optim.nonlinear.scalar.gradient.NonLinearConjugateGradientOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.MultiDirectionalSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.PowellOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.util.FastMath;

/** Solvers, integrators, interpolators, optimizers and differential equations in Commons Math. */
final class MathAnalysis {
    private static final UnivariateFunction CURVE = x -> FastMath.exp(-x) * FastMath.cos(x) - FastMath.pow(x, 1.5) / 7;
    private static final MultivariateFunction VALLEY =
            p -> 100 * FastMath.pow(p[1] - p[0] * p[0], 2) + FastMath.pow(1 - p[0], 2);

    private MathAnalysis() {}

    static void run() {
        solvers();
        fits();
        optimizers();
        equations();
    }

    private static void solvers() {
        UnivariateSolver[] solvers = {
            new BisectionSolver(),
            new BrentSolver(),
            new BracketingNthOrderBrentSolver(),
            new IllinoisSolver(),
            new MullerSolver(),
            new MullerSolver2(),
            new PegasusSolver(),
            new RiddersSolver(),
            new SecantSolver(),
        };
        for (UnivariateSolver each : solvers)
            Out.show(each.getClass().getSimpleName(), each.solve(200, CURVE, 0, 2), each.getEvaluations());
        Out.show("roots", (Object) new LaguerreSolver().solveAllComplex(new double[] {4, 0, 1, 4, 0, 1}, 0));
        Out.show(
                "newton",
                new NewtonRaphsonSolver().solve(50, new PolynomialFunction(new double[] {-2, 0, 0, 1}), 0, 3));
        Out.attempt("no bracket", () -> new BrentSolver().solve(100, CURVE, 3, 4));
        Out.attempt("too slow", () -> new BisectionSolver().solve(5, CURVE, 0, 2));
        UnivariateIntegrator[] integrators = {
            new RombergIntegrator(),
            new SimpsonIntegrator(),
            new TrapezoidIntegrator(),
            new IterativeLegendreGaussIntegrator(5, 1e-9, 1e-12)
        };
        for (UnivariateIntegrator each : integrators)
            Out.show(each.getClass().getSimpleName(), each.integrate(100000, CURVE, 0.5, 3), each.getEvaluations());
        Out.show(
                "gauss",
                new GaussIntegratorFactory().legendreHighPrecision(6, 0, 2).integrate(CURVE),
                new GaussIntegratorFactory().hermite(7).integrate(new Cos()));
    }

    private static void fits() {
        double[] x = new double[14];
        double[] y = new double[x.length];
        WeightedObservedPoints points = new WeightedObservedPoints();
        for (int i = 0; i < x.length; i++) {
            x[i] = i / 3.0;
            y[i] = 3 / (1 + (x[i] - 2) * (x[i] - 2));
            points.add(x[i], y[i]);
        }
        UnivariateInterpolator[] interpolators = {
            new SplineInterpolator(),
            new AkimaSplineInterpolator(),
            new LoessInterpolator(0.5, 2),
            new NevilleInterpolator(),
            new DividedDifferenceInterpolator(),
        };
        for (UnivariateInterpolator each : interpolators)
            Out.show(each.getClass().getSimpleName(), each.interpolate(x, y).value(1.234));
        Out.show(
                "fits",
                PolynomialCurveFitter.create(4).fit(points.toList()),
                GaussianCurveFitter.create().fit(points.toList()),
                HarmonicCurveFitter.create().fit(points.toList()));
    }

    private static void optimize(MultivariateOptimizer optimizer, OptimizationData... more) {
        List<OptimizationData> data = new ArrayList<>(List.of(
                new MaxEval(20000), new ObjectiveFunction(VALLEY), GoalType.MINIMIZE, new InitialGuess(new double[] {
                    -1.2, 1
                })));
        data.addAll(List.of(more));
        PointValuePair best = optimizer.optimize(data.toArray(new OptimizationData[0]));
        Out.show(optimizer.getClass().getSimpleName(), best.getPoint(), best.getValue(), optimizer.getEvaluations());
    }

    private static void optimizers() {
        optimize(new SimplexOptimizer(1e-10, 1e-12), new NelderMeadSimplex(2));
        optimize(new SimplexOptimizer(1e-4, 1e-4), new MultiDirectionalSimplex(2));
        optimize(new PowellOptimizer(1e-10, 1e-12));
        optimize(new BOBYQAOptimizer(5), SimpleBounds.unbounded(2));
        optimize(
                new CMAESOptimizer(300, 0, true, 0, 0, new MersenneTwister(5), false, null),
                SimpleBounds.unbounded(2),
                new CMAESOptimizer.PopulationSize(8),
                new CMAESOptimizer.Sigma(new double[] {0.5, 0.5}));
        optimize(
                new NonLinearConjugateGradientOptimizer(
                        NonLinearConjugateGradientOptimizer.Formula.POLAK_RIBIERE, new SimpleValueChecker(1e-9, 1e-9)),
                new ObjectiveFunctionGradient(p ->
                        new double[] {-400 * p[0] * (p[1] - p[0] * p[0]) - 2 * (1 - p[0]), 200 * (p[1] - p[0] * p[0])
                        }));
        Out.show(
                "brent",
                new BrentOptimizer(1e-10, 1e-14)
                        .optimize(
                                new MaxEval(200),
                                new UnivariateObjectiveFunction(new Sinc()),
                                GoalType.MINIMIZE,
                                new SearchInterval(3, 6))
                        .getPoint());
        LinearConstraintSet limits = new LinearConstraintSet(
                new LinearConstraint(new double[] {1, 2, 0.5}, Relationship.LEQ, 14.1),
                new LinearConstraint(new double[] {3, -1, 0}, Relationship.GEQ, 0.3),
                new LinearConstraint(new double[] {1, -1, 1}, Relationship.EQ, 2));
        Out.show(
                "linear",
                new SimplexSolver()
                        .optimize(
                                new LinearObjectiveFunction(new double[] {3, 4, 1}, 0),
                                limits,
                                GoalType.MAXIMIZE,
                                new NonNegativeConstraint(true))
                        .getPoint());
    }

    private static void equations() {
        FirstOrderDifferentialEquations lorenz = new FirstOrderDifferentialEquations() {
            @Override
            public int getDimension() {
                return 3;
            }

            @Override
            public void computeDerivatives(double t, double[] y, double[] slope) {
                slope[0] = 10 * (y[1] - y[0]);
                slope[1] = y[0] * (28 - y[2]) - y[1];
                slope[2] = y[0] * y[1] - 8 * y[2] / 3;
            }
        };
        FirstOrderIntegrator[] integrators = {
            new EulerIntegrator(0.002),
            new ClassicalRungeKuttaIntegrator(0.01),
            new GillIntegrator(0.01),
            new LutherIntegrator(0.01),
            new DormandPrince54Integrator(1e-9, 1, 1e-8, 1e-8),
            new DormandPrince853Integrator(1e-9, 1, 1e-8, 1e-8),
            new HighamHall54Integrator(1e-9, 1, 1e-8, 1e-8),
            new GraggBulirschStoerIntegrator(1e-9, 1, 1e-8, 1e-8),
            new AdamsBashforthIntegrator(4, 1e-9, 1, 1e-6, 1e-6),
            new AdamsMoultonIntegrator(4, 1e-9, 1, 1e-6, 1e-6),
        };
        for (FirstOrderIntegrator each : integrators) {
            ContinuousOutputModel path = new ContinuousOutputModel();
            Crossings crossings = new Crossings();
            each.addStepHandler(path);
            each.addEventHandler(crossings, 0.1, 1e-9, 100);
            double[] state = {1, 1, 1};
            each.integrate(lorenz, 0, state, 6, state);
            path.setInterpolatedTime(2.5);
            Out.show(each.getName(), state, path.getInterpolatedState(), each.getEvaluations(), crossings.times);
        }
    }

    private static final class Crossings implements EventHandler {
        final List<Double> times = new ArrayList<>();

        @Override
        public void init(double start, double[] y, double end) {
            times.clear();
        }

        @Override
        public double g(double t, double[] y) {
            return y[2] - 27;
        }

        @Override
        public Action eventOccurred(double t, double[] y, boolean isIncreasing) {
            times.add(t);
            return times.size() == 9 ? Action.STOP : Action.CONTINUE;
        }

        @Override
        public void resetState(double t, double[] y) {}
    }
}
