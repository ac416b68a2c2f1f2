import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.algorithm.distance.DiscreteHausdorffDistance;
import org.locationtech.jts.algorithm.hull.ConcaveHull;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.io.WKTWriter;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.buffer.OffsetCurve;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.operation.relateng.RelateNG;
import org.locationtech.jts.operation.union.UnaryUnionOp;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.locationtech.jts.simplify.VWSimplifier;
import org.locationtech.jts.triangulate.ConformingDelaunayTriangulationBuilder;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.locationtech.jts.triangulate.VoronoiDiagramBuilder;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;

/** Text in and out, buffers, overlays, relations, simplification and triangulation. */
public final class JtsDriver {
    private static final GeometryFactory FACTORY = new GeometryFactory();
    private static final String[] SHAPES = {
        "POINT (3.1 4.7)",
        "LINESTRING (-2 -1, 4.25 3.5, 7 1e-3, 12.125 9.9)",
        "POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0), (2 2, 2 4.5, 4.5 4.4, 2 2))",
        "MULTIPOLYGON (((5 5, 15.3 6.1, 9.7 14.2, 5 5)), ((-5 -5, 1.1 -4, 0.7 1.3, -5 -5)))",
        "MULTILINESTRING ((0 5, 10 5), (5 -1, 5.000001 11))",
        "MULTIPOINT ((0 0), (10 5), (20 20))",
    };
    private static final String[] TEXTS = {
        "point z (1 2 3)", "POINT ZM (1e21 -2.5E-7 NaN 4)", "POLYGON EMPTY",
                "GEOMETRYCOLLECTION (POINT (0.1 0.30000000000000004), LINESTRING EMPTY)",
        "POINT (1 x)", "POLYGON ((0 0, 1 1, 1 0))", "CIRCLE (1 2)", "LINESTRING (1 2,",
    };

    private JtsDriver() {}

    private static Geometry read(String text) {
        try {
            return new WKTReader().read(text);
        } catch (ParseException e) {
            throw new IllegalArgumentException(e.toString());
        }
    }

    private static Geometry star(Random random, int corners) {
        Coordinate[] ring = new Coordinate[corners + 1];
        for (int i = 0; i < corners; i++) {
            double radius = 3 + 5 * random.nextDouble();
            ring[i] = new Coordinate(
                    5 + radius * Math.cos(2 * Math.PI * i / corners), 5 + radius * Math.sin(2 * Math.PI * i / corners));
        }
        ring[corners] = ring[0];
        return FACTORY.createPolygon(ring);
    }

    private static void alone(Geometry g) throws ParseException {
        String hex = WKBWriter.toHex(new WKBWriter().write(g));
        Out.show("binary", hex, new WKBReader().read(WKBReader.hexToBytes(hex)).equalsExact(g));
        Out.show(
                "measures",
                g.getArea(),
                g.getLength(),
                g.getCentroid(),
                g.getInteriorPoint(),
                g.getEnvelopeInternal(),
                g.isSimple(),
                g.isValid(),
                g.hashCode());
        Out.show("derived", g.getBoundary(), g.convexHull(), g.reverse(), g.norm(), Densifier.densify(g, 4));
        Out.show("bounds", new MinimumBoundingCircle(g).getRadius(), new MinimumDiameter(g).getMinimumRectangle());
        Out.show(
                "moved",
                AffineTransformation.rotationInstance(0.3, 1, 2).scale(2, 0.5).transform(g));
        Out.show("reduced", GeometryPrecisionReducer.reduce(g, new PrecisionModel(2)));
        Out.show("buffer", g.buffer(1.5), g.buffer(-0.4, 3), g.buffer(0.7, 2, BufferParameters.CAP_SQUARE));
        Out.show(
                "mitred",
                BufferOp.bufferOp(
                        g, 1, new BufferParameters(4, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 2)),
                OffsetCurve.getCurve(g, 0.5));
        Out.show(
                "simplified", DouglasPeuckerSimplifier.simplify(g, 1.5), TopologyPreservingSimplifier.simplify(g, 1.5));
        Out.attempt("by area", () -> VWSimplifier.simplify(g, 1.5));
        if (!(g instanceof Polygonal)) return;
        Out.show("triangles", PolygonTriangulator.triangulate(g), ConstrainedDelaunayTriangulator.triangulate(g));
        Out.show("inscribed", MaximumInscribedCircle.getRadiusLine(g, 0.01));
    }

    private static void together(Geometry a, Geometry b) {
        Out.show(
                "relate",
                a.relate(b),
                RelateNG.relate(a, b),
                a.intersects(b),
                a.touches(b),
                a.covers(b),
                PreparedGeometryFactory.prepare(a).contains(b),
                a.compareTo(b));
        Out.show("distance", a.distance(b), DistanceOp.nearestPoints(a, b), DiscreteHausdorffDistance.distance(a, b));
        Out.show("overlay", a.intersection(b), a.union(b), a.difference(b), a.symDifference(b));
        Out.show(
                "overlay ng",
                OverlayNGRobust.overlay(a, b, OverlayNG.INTERSECTION),
                OverlayNG.overlay(a, b, OverlayNG.UNION, new PrecisionModel(10)));
    }

    private static void cloud(Random random) {
        Coordinate[] sites = new Coordinate[60];
        List<Geometry> discs = new ArrayList<>();
        STRtree index = new STRtree(4);
        for (int i = 0; i < sites.length; i++) {
            sites[i] = new Coordinate(20 * random.nextDouble(), 20 * random.nextDouble());
            discs.add(FACTORY.createPoint(sites[i]).buffer(1.3, 3));
            index.insert(discs.get(i).getEnvelopeInternal(), i);
        }
        Geometry points = FACTORY.createMultiPointFromCoords(sites);
        DelaunayTriangulationBuilder delaunay = new DelaunayTriangulationBuilder();
        delaunay.setSites(points);
        Out.show("delaunay", delaunay.getTriangles(FACTORY), delaunay.getEdges(FACTORY));
        VoronoiDiagramBuilder voronoi = new VoronoiDiagramBuilder();
        voronoi.setSites(points);
        Out.show("voronoi", voronoi.getDiagram(FACTORY));
        ConformingDelaunayTriangulationBuilder conforming = new ConformingDelaunayTriangulationBuilder();
        conforming.setSites(points);
        conforming.setConstraints(read(SHAPES[1]));
        Out.show("conforming", conforming.getTriangles(FACTORY));
        Out.show("concave hull", ConcaveHull.concaveHullByLengthRatio(points, 0.3));
        Out.show("union", UnaryUnionOp.union(discs));
        Out.show("index", index.query(new Envelope(5, 12, 5, 12)));
    }

    private static void lines() {
        Geometry noded = read(SHAPES[4]).union(read(SHAPES[2]).getBoundary());
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.add(noded);
        LineMerger merger = new LineMerger();
        merger.add(noded);
        Out.show(
                "lines",
                polygonizer.getGeometry().norm(),
                merger.getMergedLineStrings(),
                new LengthIndexedLine(read(SHAPES[1])).extractLine(2, 11.5));
        Geometry bowTie = read("POLYGON ((0 0, 10 10, 10 0, 0 9, 0 0))");
        Out.show("invalid", new IsValidOp(bowTie).getValidationError(), GeometryFixer.fix(bowTie));
        Out.attempt("invalid overlay", () -> bowTie.intersection(read(SHAPES[2])));
    }

    public static void main(String[] args) throws ParseException {
        for (String text : TEXTS) Out.attempt("text", () -> new WKTWriter(4).writeFormatted(read(text)));
        Random random = new Random(14);
        List<Geometry> shapes = new ArrayList<>();
        for (String text : SHAPES) shapes.add(read(text));
        shapes.add(star(random, 17));
        shapes.add(star(random, 40));
        for (Geometry a : shapes) {
            alone(a);
            for (Geometry b : shapes) together(a, b);
        }
        cloud(random);
        lines();
    }
}
