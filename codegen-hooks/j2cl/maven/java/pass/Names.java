package strictfpj2cl.pass;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;

/** J2CL refuses a field or a method with a name such as φ, so such names are spelled in ASCII. */
final class Names {
    private static final Pattern TOKEN = Pattern.compile(
            "//.*|/\\*(?s:.*?)\\*/|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]++|\\\\.)*+'|\\p{javaJavaIdentifierPart}++");

    private final Set<String> members = new HashSet<>();
    /** A program can see the names of classes and of enum constants, so those stay. */
    private final Set<String> kept = new HashSet<>();

    void note(Element element) {
        if (element == null) return;
        String name = element.getSimpleName().toString();
        if (name.chars().allMatch(c -> c < 128)) return;
        ElementKind kind = element.getKind();
        if (kind == ElementKind.FIELD || kind == ElementKind.METHOD) members.add(name);
        else if (kind.isClass() || kind.isInterface() || kind == ElementKind.ENUM_CONSTANT || kind == ElementKind.PACKAGE) kept.add(name);
    }

    String respell(String source) {
        members.removeAll(kept);
        if (members.isEmpty()) return source;
        return TOKEN.matcher(source).replaceAll(token -> Matcher.quoteReplacement(members.contains(token.group()) ? ascii(token.group()) : token.group()));
    }

    private static String ascii(String name) {
        return name.chars().mapToObj(c -> c < 128 ? Character.toString(c) : "$u" + Integer.toHexString(c) + "$").collect(Collectors.joining());
    }
}
