import static java.lang.Math.*;

/** A star and five planets, integrated by leapfrog. The argument scales the work. */
public class NBody {
    /** In astronomical units, years and solar masses. */
    static final double G = 4 * PI * PI;

    static class Body {
        final String name;
        final double mass;
        double x, y, z, vx, vy, vz;

        Body(String name, double mass) {
            this.name = name;
            this.mass = mass;
        }

        /** On a circular orbit around a unit mass at the origin. */
        Body(String name, double mass, double radius, double phase, double tilt) {
            this(name, mass);
            double speed = sqrt(G / radius);
            x = radius * cos(phase);
            y = radius * sin(phase) * cos(tilt);
            z = radius * sin(phase) * sin(tilt);
            vx = -speed * sin(phase);
            vy = speed * cos(phase) * cos(tilt);
            vz = speed * cos(phase) * sin(tilt);
        }

        void push(double dx, double dy, double dz, double factor) {
            vx += dx * factor;
            vy += dy * factor;
            vz += dz * factor;
        }

        @Override
        public String toString() {
            return name + " (" + x + ", " + y + ", " + z + ")";
        }
    }

    private final Body[] bodies;

    NBody(Body... bodies) {
        this.bodies = bodies;
        // The first body takes up the others' momentum, so that the whole stays in place.
        for (int i = 1; i < bodies.length; i++) {
            bodies[0].push(bodies[i].vx, bodies[i].vy, bodies[i].vz, -bodies[i].mass / bodies[0].mass);
        }
    }

    private void drift(double time) {
        for (Body body : bodies) {
            body.x += time * body.vx;
            body.y += time * body.vy;
            body.z += time * body.vz;
        }
    }

    void advance(double time) {
        drift(time / 2);
        for (int i = 0; i < bodies.length; ++i) {
            Body a = bodies[i];
            for (int j = 0; j < i; ++j) {
                Body b = bodies[j];
                double dx = b.x - a.x, dy = b.y - a.y, dz = b.z - a.z;
                double square = dx * dx + dy * dy + dz * dz;
                double pull = G * time / (square * sqrt(square));
                a.push(dx, dy, dz, pull * b.mass);
                b.push(dx, dy, dz, -pull * a.mass);
            }
        }
        drift(time / 2);
    }

    double energy() {
        double energy = 0;
        for (Body a : bodies) {
            energy += a.mass * (pow(a.vx, 2) + pow(a.vy, 2) + pow(a.vz, 2)) / 2;
            for (Body b : bodies) {
                if (a == b) break;
                energy -= G * a.mass * b.mass / hypot(hypot(a.x - b.x, a.y - b.y), a.z - b.z);
            }
        }
        return energy;
    }

    public static void main(String[] args) {
        int scale = args.length > 0 ? Integer.parseInt(args[0]) : 1;
        NBody system = new NBody(
                new Body("Sun", 1),
                new Body("Earth", 3.003e-6, 1, 1.75, 0),
                new Body("Jupiter", 9.546e-4, 5.203, 0.6, toRadians(1.3)),
                new Body("Saturn", 2.858e-4, 9.537, 0.87, toRadians(2.49)),
                new Body("Uranus", 4.366e-5, 19.19, 5.47, toRadians(0.77)),
                new Body("Neptune", 5.151e-5, 30.07, 5.32, toRadians(1.77)));
        for (int stage = 0; stage < 5; stage++) {
            System.out.println("energy " + system.energy());
            for (int step = 0; step < 2000 * scale; step++) system.advance(0.01);
        }
        for (Body body : system.bodies) System.out.println(body);
    }
}
