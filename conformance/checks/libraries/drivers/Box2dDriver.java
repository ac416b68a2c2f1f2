import org.jbox2d.callbacks.ContactImpulse;
import org.jbox2d.callbacks.ContactListener;
import org.jbox2d.collision.AABB;
import org.jbox2d.collision.Manifold;
import org.jbox2d.collision.shapes.ChainShape;
import org.jbox2d.collision.shapes.CircleShape;
import org.jbox2d.collision.shapes.EdgeShape;
import org.jbox2d.collision.shapes.PolygonShape;
import org.jbox2d.collision.shapes.Shape;
import org.jbox2d.common.Vec2;
import org.jbox2d.dynamics.Body;
import org.jbox2d.dynamics.BodyDef;
import org.jbox2d.dynamics.BodyType;
import org.jbox2d.dynamics.Fixture;
import org.jbox2d.dynamics.World;
import org.jbox2d.dynamics.contacts.Contact;
import org.jbox2d.dynamics.joints.ConstantVolumeJointDef;
import org.jbox2d.dynamics.joints.DistanceJointDef;
import org.jbox2d.dynamics.joints.FrictionJointDef;
import org.jbox2d.dynamics.joints.GearJointDef;
import org.jbox2d.dynamics.joints.Joint;
import org.jbox2d.dynamics.joints.MouseJoint;
import org.jbox2d.dynamics.joints.MouseJointDef;
import org.jbox2d.dynamics.joints.PrismaticJointDef;
import org.jbox2d.dynamics.joints.PulleyJointDef;
import org.jbox2d.dynamics.joints.RevoluteJointDef;
import org.jbox2d.dynamics.joints.RopeJointDef;
import org.jbox2d.dynamics.joints.WeldJointDef;
import org.jbox2d.dynamics.joints.WheelJointDef;

/** A pyramid, a bullet and one of each joint, over 1,000 steps. One wrong bit of a float soon moves every body. */
public final class Box2dDriver implements ContactListener {
    private final World world = new World(new Vec2(0, -10));
    private final Body ground = world.createBody(new BodyDef());
    private int begun;
    private int ended;
    private float impulses;

    private Box2dDriver() {}

    @Override
    public void beginContact(Contact contact) {
        begun++;
    }

    @Override
    public void endContact(Contact contact) {
        ended++;
    }

    @Override
    public void preSolve(Contact contact, Manifold old) {
        if (old.pointCount == 0) contact.setRestitution(0.1f);
    }

    @Override
    public void postSolve(Contact contact, ContactImpulse impulse) {
        impulses += impulse.normalImpulses[0];
    }

    private Body body(Shape shape, float x, float y) {
        BodyDef definition = new BodyDef();
        definition.type = BodyType.DYNAMIC;
        definition.position.set(x, y);
        Body body = world.createBody(definition);
        body.createFixture(shape, 2);
        return body;
    }

    private Body box(float x, float y) {
        PolygonShape shape = new PolygonShape();
        shape.setAsBox(0.5f, 0.5f);
        return body(shape, x, y);
    }

    private Body ball(float x, float y) {
        CircleShape shape = new CircleShape();
        shape.setRadius(0.4f);
        return body(shape, x, y);
    }

    private void buildScenery() {
        EdgeShape floor = new EdgeShape();
        floor.set(new Vec2(-40, 0), new Vec2(40, 0));
        ground.createFixture(floor, 0);
        ChainShape bowl = new ChainShape();
        bowl.createChain(
                new Vec2[] {new Vec2(-38, 30), new Vec2(-30, 1), new Vec2(0, -1), new Vec2(30, 1), new Vec2(38, 30)},
                5);
        ground.createFixture(bowl, 0);
        for (int row = 0; row < 6; row++) {
            for (int i = row; i < 6; i++) box(i * 1.125f - row * 0.5625f, 0.75f + row * 1.25f);
        }
        PolygonShape wedge = new PolygonShape();
        wedge.set(new Vec2[] {new Vec2(-1, 0), new Vec2(0, 2), new Vec2(1, 0), new Vec2(0.2f, -0.3f)}, 4);
        body(wedge, -28, 12).setAngularVelocity(3);
    }

    private void buildMachines() {
        Body previous = ground;
        for (int i = 0; i < 6; i++) {
            Body link = box(-12 + 1.2f * i, 9);
            RevoluteJointDef hinge = new RevoluteJointDef();
            hinge.initialize(previous, link, new Vec2(-12.6f + 1.2f * i, 9));
            hinge.enableLimit = i > 2;
            hinge.upperAngle = 0.5f;
            world.createJoint(hinge);
            previous = link;
        }
        RopeJointDef rope = new RopeJointDef();
        rope.bodyA = ground;
        rope.bodyB = previous;
        rope.localAnchorA.set(-8, 12);
        rope.maxLength = 7;
        world.createJoint(rope);

        RevoluteJointDef motor = new RevoluteJointDef();
        motor.initialize(ground, ball(12, 10), new Vec2(12, 10));
        motor.enableMotor = true;
        motor.motorSpeed = 2;
        motor.maxMotorTorque = 500;
        PrismaticJointDef slider = new PrismaticJointDef();
        slider.initialize(ground, box(14, 10), new Vec2(14, 10), new Vec2(0, 1));
        slider.enableLimit = true;
        slider.lowerTranslation = -4;
        slider.upperTranslation = 4;
        GearJointDef gear = new GearJointDef();
        gear.bodyA = motor.bodyB;
        gear.bodyB = slider.bodyB;
        gear.joint1 = world.createJoint(motor);
        gear.joint2 = world.createJoint(slider);
        gear.ratio = 3;
        world.createJoint(gear);

        PulleyJointDef pulley = new PulleyJointDef();
        pulley.initialize(
                box(18, 6), ball(21, 6), new Vec2(18, 14), new Vec2(21, 14), new Vec2(18, 6), new Vec2(21, 6), 1.5f);
        world.createJoint(pulley);
    }

    private void buildVehicle() {
        Body chassis = box(-22, 3);
        for (float x : new float[] {-23, -21}) {
            WheelJointDef wheel = new WheelJointDef();
            wheel.initialize(chassis, ball(x, 2), new Vec2(x, 2), new Vec2(0, 1));
            wheel.enableMotor = true;
            wheel.motorSpeed = -8;
            wheel.maxMotorTorque = 20;
            wheel.frequencyHz = 4;
            world.createJoint(wheel);
        }
        WeldJointDef weld = new WeldJointDef();
        weld.initialize(chassis, box(-22, 4.1f), new Vec2(-22, 3.5f));
        world.createJoint(weld);
        DistanceJointDef spring = new DistanceJointDef();
        spring.initialize(chassis, ball(-25, 3), chassis.getPosition(), new Vec2(-25, 3));
        spring.frequencyHz = 2;
        world.createJoint(spring);
        FrictionJointDef drag = new FrictionJointDef();
        drag.initialize(ground, box(8, 15), new Vec2(8, 15));
        drag.maxForce = 15;
        drag.maxTorque = 1;
        world.createJoint(drag);
        ConstantVolumeJointDef blob = new ConstantVolumeJointDef();
        for (int i = 0; i < 8; i++)
            blob.addBody(ball(26 + 2 * (float) Math.sin(i * Math.PI / 4), 12 + 2 * (float) Math.cos(i * Math.PI / 4)));
        blob.frequencyHz = 10;
        world.createJoint(blob);
    }

    private void report(int step) {
        Out.show(
                "step " + step,
                begun,
                ended,
                impulses,
                world.getContactCount(),
                world.getTreeHeight(),
                world.getTreeQuality());
        for (Body body = world.getBodyList(); body != null; body = body.getNext()) {
            Out.show("body", body.getPosition(), body.getAngle(), body.getLinearVelocity(), body.isAwake());
        }
        for (Joint joint = world.getJointList(); joint != null; joint = joint.getNext()) {
            Vec2 force = new Vec2();
            joint.getReactionForce(60, force);
            Out.show("joint", joint.getType(), force, joint.getReactionTorque(60));
        }
        world.raycast(
                (Fixture fixture, Vec2 point, Vec2 normal, float fraction) -> {
                    Out.show("ray", fixture.getType(), point, normal, fraction);
                    return 1;
                },
                new Vec2(-35, 0.7f),
                new Vec2(35, 0.4f));
        world.queryAABB(
                fixture -> {
                    Out.show("near", fixture.getBody().getWorldCenter(), fixture.testPoint(new Vec2(2, 0.5f)));
                    return true;
                },
                new AABB(new Vec2(0, 0), new Vec2(3, 2)));
    }

    private void run() {
        world.setContactListener(this);
        buildScenery();
        buildMachines();
        buildVehicle();
        MouseJointDef hand = new MouseJointDef();
        hand.bodyA = ground;
        hand.bodyB = box(0, 20);
        hand.target.set(0, 20);
        hand.maxForce = 1000;
        MouseJoint mouse = (MouseJoint) world.createJoint(hand);
        for (int step = 1; step <= 1000; step++) {
            if (step < 600) mouse.setTarget(new Vec2(step % 100 / 10f, 20 - step / 50f));
            if (step == 600) world.destroyBody(hand.bodyB);
            if (step % 250 == 100) {
                Body bullet = ball(-6, 2);
                bullet.setBullet(true);
                bullet.setLinearVelocity(new Vec2(150, -3));
            }
            world.step(1 / 60f, 8, 3);
            if (step % 50 == 0) report(step);
        }
    }

    public static void main(String[] args) {
        new Box2dDriver().run();
    }
}
