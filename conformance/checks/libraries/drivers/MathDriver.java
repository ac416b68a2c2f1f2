/** Commons Math, area by area. */
public final class MathDriver {
    private MathDriver() {}

    public static void main(String[] args) {
        MathAlgebra.run();
        MathStatistics.run();
        MathAnalysis.run();
    }
}
