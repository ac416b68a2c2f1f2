package oracle;

/** An input that is the very object that the case already holds. */
public final class Ref {
    /** What the case's first call returned, or constructed. */
    public static final Ref RESULT = new Ref(-1);
    public static final Ref RECEIVER = input(0);

    final int index;

    private Ref(int index) {
        this.index = index;
    }

    /** One of the first call's inputs, counted from 0 with the receiver first. */
    public static Ref input(int index) {
        return new Ref(index);
    }
}
