package exact;

import org.jbox2d.collision.shapes.CircleShape;
import org.jbox2d.collision.shapes.PolygonShape;
import org.jbox2d.common.Vec2;
import org.jbox2d.dynamics.Body;
import org.jbox2d.dynamics.BodyDef;
import org.jbox2d.dynamics.BodyType;
import org.jbox2d.dynamics.World;

/** Drops 50 bodies into a box, and prints the bits of each after 1,000 steps of JBox2D. */
public final class Physics {
    private Physics() {}

    private static void wall(World world, float x, float y, float width, float height) {
        PolygonShape shape = new PolygonShape();
        shape.setAsBox(width, height, new Vec2(x, y), 0);
        world.createBody(new BodyDef()).createFixture(shape, 0);
    }

    private static Body drop(World world, int i) {
        BodyDef definition = new BodyDef();
        definition.type = BodyType.DYNAMIC;
        definition.position.set(i % 7 * 1.3f - 4 + i * 0.01f, 2 + i / 7 * 1.4f);
        definition.angle = i * 0.37f;
        Body body = world.createBody(definition);
        CircleShape circle = new CircleShape();
        circle.m_radius = 0.5f;
        PolygonShape box = new PolygonShape();
        box.setAsBox(0.45f, 0.3f);
        body.createFixture(i % 3 == 0 ? circle : box, 1).setRestitution(0.3f);
        return body;
    }

    public static void main(String[] args) {
        World world = new World(new Vec2(0, -9.81f));
        world.setAllowSleep(false);
        wall(world, 0, 0, 7, 0.5f);
        wall(world, -7, 10, 0.5f, 10);
        wall(world, 7, 10, 0.5f, 10);
        Body[] bodies = new Body[50];
        for (int i = 0; i < bodies.length; i++) bodies[i] = drop(world, i);
        for (int step = 0; step < 1000; step++) world.step(1f / 60, 8, 3);
        for (Body body : bodies) {
            float[] state = {body.getPosition().x, body.getPosition().y, body.getAngle(), body.getLinearVelocity().x, body.getAngularVelocity()};
            StringBuilder line = new StringBuilder();
            for (float value : state) line.append(Integer.toHexString(Float.floatToIntBits(value))).append(' ');
            System.out.println(line);
        }
    }
}
