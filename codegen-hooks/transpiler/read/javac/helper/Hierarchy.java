package reader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** What classes inherit, override and implement. */
final class Hierarchy {
    final Names names;
    final TypeElement object;

    private final Elements elements;
    private final Types types;
    private final Map<TypeElement, Set<TypeElement>> lineages = new HashMap<>();
    private final Map<TypeElement, Map<Name, List<ExecutableElement>>> virtualMethods = new HashMap<>();
    private final Map<ExecutableElement, List<ExecutableElement>> overridden = new HashMap<>();

    Hierarchy(Names names) {
        this.names = names;
        elements = names.elements;
        types = names.types;
        object = elements.getTypeElement(Names.OBJECT);
    }

    static boolean is(Element element, Modifier modifier) {
        return element.getModifiers().contains(modifier);
    }

    static TypeElement ownerOf(Element member) {
        return (TypeElement) member.getEnclosingElement();
    }

    static boolean isInnerMember(TypeElement type) {
        return type.getNestingKind() == NestingKind.MEMBER && !is(type, Modifier.STATIC);
    }

    static Element outermost(Element element) {
        Element around = element.getEnclosingElement();
        return around == null || around.getKind() == ElementKind.PACKAGE ? element : outermost(around);
    }

    TypeElement classOf(TypeMirror type) {
        return (TypeElement) types.asElement(types.erasure(type));
    }

    /** Null for `Object`, which is the superclass of an interface. */
    TypeElement superclass(TypeElement type) {
        if (type.getSuperclass().getKind() != TypeKind.NONE) return classOf(type.getSuperclass());
        return type.equals(object) ? null : object;
    }

    List<TypeElement> directSupertypes(TypeElement type) {
        List<TypeElement> found = new ArrayList<>();
        if (!type.equals(object)) found.add(superclass(type));
        for (TypeMirror each : type.getInterfaces()) found.add(classOf(each));
        return found;
    }

    /** The class itself, its superclasses from the nearest, and then its interfaces. */
    Set<TypeElement> lineage(TypeElement type) {
        Set<TypeElement> found = lineages.get(type);
        if (found != null) return found;
        found = new LinkedHashSet<>();
        lineages.put(type, found);
        for (TypeElement each = type; each != null; each = superclass(each)) found.add(each);
        for (TypeElement each : List.copyOf(found)) {
            for (TypeMirror face : each.getInterfaces()) found.addAll(lineage(classOf(face)));
        }
        return found;
    }

    boolean isSubclass(TypeElement type, TypeElement above) {
        return lineage(type).contains(above);
    }

    /** Whether the simple name of `member` finds it in `type`. */
    boolean hasMember(TypeElement type, Element member) {
        TypeElement owner = ownerOf(member);
        if (type.equals(owner)) return true;
        if (is(member, Modifier.PRIVATE) || !isSubclass(type, owner)) return false;
        boolean staysInPackage = !is(member, Modifier.PUBLIC) && !is(member, Modifier.PROTECTED);
        if (staysInPackage && !elements.getPackageOf(type).equals(elements.getPackageOf(owner))) return false;
        if (member.getKind().isField()) {
            for (Element field : ElementFilter.fieldsIn(type.getEnclosedElements())) {
                if (field.getSimpleName().equals(member.getSimpleName())) return false;
            }
        }
        return directSupertypes(type).stream().anyMatch(above -> hasMember(above, member));
    }

    private Map<Name, List<ExecutableElement>> virtualMethodsByName(TypeElement type) {
        return virtualMethods.computeIfAbsent(type, absent -> {
            Map<Name, List<ExecutableElement>> found = new LinkedHashMap<>();
            for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
                if (is(method, Modifier.STATIC) || is(method, Modifier.PRIVATE)) continue;
                found.computeIfAbsent(method.getSimpleName(), name -> new ArrayList<>())
                        .add(method);
            }
            return found;
        });
    }

    private List<ExecutableElement> virtualMethods(TypeElement type) {
        return virtualMethodsByName(type).values().stream()
                .flatMap(List::stream)
                .toList();
    }

    /** The instance methods of a name in a class and all above it, in the order of its lineage. */
    private List<ExecutableElement> methodsNamed(TypeElement type, Name name) {
        List<ExecutableElement> found = new ArrayList<>();
        for (TypeElement each : lineage(type))
            found.addAll(virtualMethodsByName(each).getOrDefault(name, List.of()));
        return found;
    }

    ExecutableElement methodWithoutParameters(TypeElement type, String name) {
        return methodsNamed(type, elements.getName(name)).stream()
                .filter(each -> each.getParameters().isEmpty())
                .findFirst()
                .orElseThrow();
    }

    List<ExecutableElement> overriddenBy(ExecutableElement method) {
        if (method.getKind() != ElementKind.METHOD || is(method, Modifier.STATIC) || is(method, Modifier.PRIVATE))
            return List.of();
        List<ExecutableElement> known = overridden.get(method);
        if (known != null) return known;
        TypeElement owner = ownerOf(method);
        List<ExecutableElement> found = new ArrayList<>();
        for (ExecutableElement above : methodsNamed(owner, method.getSimpleName())) {
            if (ownerOf(above).equals(owner)
                    || above.getParameters().size() != method.getParameters().size()) continue;
            // One that is out of reach, in another package, may still be overridden through one between the two.
            if (overrides(method, above)
                    || found.stream().anyMatch(between -> overriddenBy(between).contains(above))) found.add(above);
        }
        // javac writes no bridge for a method that the class does not inherit, so the JVM goes by its descriptor alone.
        Set<String> descriptors = new HashSet<>(List.of(names.descriptor(method)));
        for (ExecutableElement above : found) {
            if (hasMember(owner, above)) descriptors.add(names.descriptor(above));
        }
        List<ExecutableElement> direct = found.stream()
                .filter(above -> descriptors.contains(names.descriptor(above)))
                .toList();
        found.removeIf(above -> !direct.contains(above)
                && direct.stream().noneMatch(between -> overriddenBy(between).contains(above)));
        overridden.put(method, found);
        return found;
    }

    /** `Elements.overrides` would miss a method of this package that a class of another package stands before. */
    private boolean overrides(ExecutableElement method, ExecutableElement above) {
        TypeElement owner = ownerOf(method);
        boolean isInReach = is(above, Modifier.PUBLIC)
                || !owner.getKind().isInterface()
                        && (is(above, Modifier.PROTECTED)
                                || elements.getPackageOf(above).equals(elements.getPackageOf(owner)));
        return isInReach && matches(owner, method, above);
    }

    private boolean matches(TypeElement site, ExecutableElement method, ExecutableElement above) {
        return types.isSubsignature(typeIn(site.asType(), method), typeIn(site.asType(), above));
    }

    /** Pairs of an interface's method and the inherited method that implements it, but for those that the superclass has too. */
    List<List<String>> adoptions(TypeElement type) {
        List<List<String>> found = new ArrayList<>();
        if (type.getKind().isInterface()) return found;
        TypeElement parent = superclass(type);
        for (TypeElement face : lineage(type)) {
            if (!face.getKind().isInterface()) continue;
            for (ExecutableElement wanted : virtualMethods(face)) {
                ExecutableElement chosen = implementation(type, wanted);
                if (chosen == null || ownerOf(chosen).equals(type)) continue;
                // Type arguments can make a method implement another only from this class on.
                if (isSubclass(parent, face) && chosen.equals(implementation(parent, wanted))) continue;
                found.add(List.of(names.key(wanted), names.key(chosen)));
            }
        }
        return found;
    }

    /** Null if no class has one. */
    private ExecutableElement implementation(TypeElement type, ExecutableElement wanted) {
        for (ExecutableElement each : methodsNamed(type, wanted.getSimpleName())) {
            if (ownerOf(each).getKind().isClass() && is(each, Modifier.PUBLIC) && matches(type, each, wanted))
                return each;
        }
        return null;
    }

    /** The abstract methods of interfaces that nothing among them overrides, and that `Object` does not supply. */
    List<ExecutableElement> openMethods(List<TypeElement> faces) {
        Set<ExecutableElement> all = new LinkedHashSet<>();
        for (TypeElement face : faces) {
            for (TypeElement each : lineage(face)) all.addAll(virtualMethods(each));
        }
        for (ExecutableElement method : List.copyOf(all)) overriddenBy(method).forEach(all::remove);
        return all.stream()
                .filter(each -> is(each, Modifier.ABSTRACT)
                        && overriddenBy(each).stream()
                                .noneMatch(above -> ownerOf(above).equals(object)))
                .toList();
    }

    /** The classes and interfaces that a value of the type is known to be, through type variables and intersections. */
    List<TypeMirror> boundsOf(TypeMirror type) {
        if (type.getKind() == TypeKind.TYPEVAR) return boundsOf(((TypeVariable) type).getUpperBound());
        // The variable of a multi-catch has the type that its alternatives share, which may be a nameless intersection.
        if (type.getKind() == TypeKind.UNION
                && ((DeclaredType) type).asElement().getSimpleName().length() == 0) {
            return List.copyOf(types.directSupertypes(type));
        }
        if (type.getKind() != TypeKind.INTERSECTION) return List.of(type);
        return ((IntersectionType) type)
                .getBounds().stream().flatMap(bound -> boundsOf(bound).stream()).toList();
    }

    /** Null if no bound of the type is a subclass of `above`. */
    DeclaredType boundBelow(TypeMirror type, TypeElement above) {
        for (TypeMirror bound : boundsOf(type)) {
            boolean isClass = bound.getKind() == TypeKind.DECLARED || bound.getKind() == TypeKind.UNION;
            if (isClass && isSubclass(classOf(bound), above)) return (DeclaredType) bound;
        }
        return null;
    }

    /** A method's type once the type arguments of `site` are put in. */
    ExecutableType typeIn(TypeMirror site, ExecutableElement method) {
        DeclaredType bound = boundBelow(site, ownerOf(method));
        return (ExecutableType)
                (bound == null ? method.asType() : types.asMemberOf((DeclaredType) types.capture(bound), method));
    }
}
