package oracle;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The oracle's arguments. Its only caller is the {@code strictfp} command, which has checked them. */
final class Options {
    long seed = 1;
    /** Fresh random cases per member; negative for the counts that the suites give. */
    long cases = -1;
    /** The members take turns among {@code parts} shards, and this process records those of shard {@code part}. */
    int part = 0;
    int parts = 1;
    final List<String> only = new ArrayList<>();
    /** Where to write one file per class; null for one stream on standard output. */
    Path out;

    private int turn;

    Options(String[] arguments) {
        for (int i = 0; i < arguments.length; i += 2) {
            String value = arguments[i + 1];
            switch (arguments[i]) {
                case "--seed": seed = Long.parseLong(value); break;
                case "--cases": cases = Long.parseLong(value); break;
                case "--part": part = Integer.parseInt(value); break;
                case "--parts": parts = Integer.parseInt(value); break;
                case "--only": only.add(value); break;
                case "--out": out = Path.of(value); break;
                default: throw new IllegalArgumentException("Unknown option " + arguments[i]);
            }
        }
    }

    /** To be asked once for each recorded member, in order. */
    boolean takesTurn() {
        return turn++ % parts == part;
    }

    boolean selects(String key) {
        return only.isEmpty() || only.stream().anyMatch(key::contains);
    }
}
