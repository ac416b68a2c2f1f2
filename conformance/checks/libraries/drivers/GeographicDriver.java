import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import net.sf.geographiclib.GeodesicLine;
import net.sf.geographiclib.GeodesicMask;
import net.sf.geographiclib.Gnomonic;
import net.sf.geographiclib.GnomonicData;
import net.sf.geographiclib.PolygonArea;
import net.sf.geographiclib.PolygonResult;

/** Routes and areas on the Earth, nearly antipodal ones among them. */
public final class GeographicDriver {
    private static final double[][] PLACES = {
        {40.64, -73.78},
        {1.36, 103.99},
        {-41.32, 174.81},
        {40.96, -5.5},
        {90, 0},
        {0, 0},
        {0, 179.5},
        {-0.5, 179.7},
        {-33.9, 18.4},
    };

    private GeographicDriver() {}

    private static void show(String label, GeodesicData g) {
        Out.show(label, g.lat1, g.lon1, g.azi1, g.lat2, g.lon2, g.azi2, g.s12, g.a12, g.m12, g.M12, g.M21, g.S12);
    }

    public static void main(String[] args) {
        for (Geodesic earth :
                new Geodesic[] {Geodesic.WGS84, new Geodesic(6.4e6, 0), new Geodesic(6.4e6, -1 / 150.0)}) {
            PolygonArea polygon = new PolygonArea(earth, false);
            for (double[] from : PLACES) {
                for (double[] to : PLACES) {
                    show("inverse", earth.Inverse(from[0], from[1], to[0], to[1], GeodesicMask.ALL));
                    GeodesicLine line = earth.InverseLine(from[0], from[1], to[0], to[1]);
                    show("midway", line.Position(line.Distance() / 2, GeodesicMask.ALL | GeodesicMask.LONG_UNROLL));
                    GnomonicData flat = new Gnomonic(earth).Forward(from[0], from[1], to[0], to[1]);
                    GnomonicData back = new Gnomonic(earth).Reverse(from[0], from[1], flat.x, flat.y);
                    Out.show("gnomonic", flat.x, flat.y, back.lat, back.lon, back.azi, back.rk);
                }
                polygon.AddPoint(from[0], from[1]);
                PolygonResult result = polygon.Compute();
                Out.show("polygon", result.num, result.perimeter, result.area);
            }
        }
    }
}
