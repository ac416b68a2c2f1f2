package oracle;

/** Says which classes to record, and with which inputs. Every class in {@code suites/} that implements it is run. */
public interface Suite {
    void define(Catalog catalog);
}
