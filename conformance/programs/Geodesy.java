import static java.lang.Math.asin;
import static java.lang.Math.atan;
import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static java.lang.Math.toRadians;

/** Distances on the sphere and on the WGS 84 ellipsoid, map tiles and geohashes. The argument scales the work. */
public class Geodesy {
    static final double EQUATORIAL = 6_378_137.0, FLATTENING = 1 / 298.257223563;
    static final double POLAR = EQUATORIAL * (1 - FLATTENING);

    static final class Place {
        final String name;
        final double φ, λ;

        Place(String name, double latitude, double longitude) {
            this.name = name;
            φ = toRadians(latitude);
            λ = toRadians(longitude);
        }

        String tile(int zoom) {
            double x = (λ / Math.PI + 1) / 2, y = (1 - Math.log(tan(φ) + 1 / cos(φ)) / Math.PI) / 2;
            return zoom + "/" + (int) Math.floor(x * (1 << zoom)) + "/" + (int) Math.floor(y * (1 << zoom));
        }

        String geohash() {
            long east = (long) ((λ / Math.PI + 1) * 0x1p29), north = (long) ((φ / Math.PI + .5) * 0x1p30), code = 0;
            for (int bit = 29; bit >= 0; bit--) code = code << 2 | (east >> bit & 1) << 1 | north >> bit & 1;
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < 12; i++, code >>= 5) {
                text.insert(0, "0123456789bcdefghjkmnpqrstuvwxyz".charAt((int) code & 31));
            }
            return text.toString();
        }
    }

    static double haversine(Place from, Place to) {
        double north = sin((to.φ - from.φ) / 2), east = sin((to.λ - from.λ) / 2);
        return 2 * 6_371_008.8 * asin(sqrt(north * north + cos(from.φ) * cos(to.φ) * east * east));
    }

    /** Vincenty's inverse method. It gives NaN for points so nearly opposite that it does not converge. */
    static double vincenty(Place from, Place to) {
        double u1 = atan((1 - FLATTENING) * tan(from.φ)), u2 = atan((1 - FLATTENING) * tan(to.φ));
        double sin1 = sin(u1), cos1 = cos(u1), sin2 = sin(u2), cos2 = cos(u2);
        double λ = to.λ - from.λ, previous, σ, sinσ, cosσ, cosSquaredα, middle;
        int attempts = 100;
        do {
            if (attempts-- == 0) return Double.NaN;
            sinσ = Math.hypot(cos2 * sin(λ), cos1 * sin2 - sin1 * cos2 * cos(λ));
            if (sinσ == 0) return 0;
            cosσ = sin1 * sin2 + cos1 * cos2 * cos(λ);
            σ = atan2(sinσ, cosσ);
            double sinα = cos1 * cos2 * sin(λ) / sinσ;
            cosSquaredα = 1 - sinα * sinα;
            middle = cosSquaredα == 0 ? 0 : cosσ - 2 * sin1 * sin2 / cosSquaredα;
            double c = FLATTENING / 16 * cosSquaredα * (4 + FLATTENING * (4 - 3 * cosSquaredα));
            previous = λ;
            λ = to.λ - from.λ
                    + (1 - c) * FLATTENING * sinα * (σ + c * sinσ * (middle + c * cosσ * (2 * middle * middle - 1)));
        } while (Math.abs(λ - previous) > 1e-12);

        double u = cosSquaredα * (EQUATORIAL * EQUATORIAL / (POLAR * POLAR) - 1);
        double a = 1 + u / 16384 * (4096 + u * (-768 + u * (320 - 175 * u)));
        double b = u / 1024 * (256 + u * (-128 + u * (74 - 47 * u)));
        double inner = cosσ * (2 * middle * middle - 1)
                - b / 6 * middle * (4 * sinσ * sinσ - 3) * (4 * middle * middle - 3);
        return POLAR * a * (σ - b * sinσ * (middle + b / 4 * inner));
    }

    public static void main(String[] args) {
        int scale = args.length > 0 ? Integer.parseInt(args[0]) : 1;
        Place[] places = {
            new Place("Zürich", 47.3769, 8.5417), new Place("São Paulo", -23.5505, -46.6333),
            new Place("東京", 35.6762, 139.6503), new Place("Tromsø", 69.6492, 18.9553),
            new Place("opposite Zürich", -47.3, -171.5),
        };
        for (Place place : places) {
            System.out.println(place.name + ": tile " + place.tile(15) + ", geohash " + place.geohash());
            System.out.println("  " + haversine(places[0], place) + " m or " + vincenty(places[0], place) + " m");
        }

        double sphere = 0, ellipsoid = 0;
        Place last = places[0];
        for (int i = 0; i < 1500 * scale; i++) {
            Place next = new Place(null, 70 * sin(i * 0.37), i * 17.3 % 360 - 180);
            sphere += haversine(last, next);
            ellipsoid += vincenty(last, next);
            last = next;
        }
        System.out.println("a tour to " + last.name + " of " + sphere + " m or " + ellipsoid + " m");
    }
}
