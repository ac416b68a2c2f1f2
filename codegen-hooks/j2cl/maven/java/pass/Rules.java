package strictfpj2cl.pass;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;
import javax.lang.model.type.TypeKind;

/** What the manifest says of operators and conversions. rules.ts writes the table. */
public final class Rules {
    private final Properties table = new Properties();

    public Rules(InputStream source) throws IOException {
        table.load(source);
    }

    /** The type in which arithmetic on the two is done, or null if one is no number. */
    TypeKind promoted(TypeKind left, TypeKind right) {
        String name = table.getProperty("promoted." + left + "." + right);
        return name == null ? null : TypeKind.valueOf(name);
    }

    /** Whether JavaScript's operator gives more bits than the type has. */
    boolean roundsResult(TypeKind type, String operator) {
        return table.containsKey("rounds." + type + "." + operator);
    }

    boolean roundsConversion(TypeKind from, TypeKind to) {
        return table.containsKey("rounds." + from + "." + to);
    }

    /** Whether the type's text is its box's, and not what JavaScript prints. */
    boolean isPrintedByBox(TypeKind type) {
        return table.containsKey("printed." + type);
    }
}
