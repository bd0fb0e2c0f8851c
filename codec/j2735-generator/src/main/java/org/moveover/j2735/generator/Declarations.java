package org.moveover.j2735.generator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.moveover.j2735.generator.Annotations.Values;
import org.moveover.j2735.generator.Shape.Bounds;
import org.moveover.j2735.generator.Shape.Scalar;
import org.moveover.j2735.generator.Shape.Scalar.Kind;

/** Reads annotated records, sealed interfaces and enums into {@link Shape}s. */
final class Declarations {
    private static final String OCTETS = Annotations.PACKAGE + ".Octets";
    private static final Bounds UNBOUNDED = new Bounds(0, 0, false);

    private final Map<Symbol, Shape.Declared> shapes = new LinkedHashMap<>();

    private Declarations() {}

    /** The root and every type that it reaches, each after the types that it is made of. */
    static List<Shape.Declared> reachableFrom(TypeElement root) {
        var declarations = new Declarations();
        declarations.declared(root, Optional.empty());
        return List.copyOf(declarations.shapes.values());
    }

    /**
     * A record component, as the place where a type is used.
     *
     * @param outer the site whose cases and length apply here too, as the parameters of an ASN.1 type do
     */
    private record Site(Symbol symbol, RecordComponentElement component, Optional<Site> outer) {
        Annotations annotations() {
            return new Annotations(component);
        }

        Values length() {
            return annotations().has("Length") || outer.isEmpty()
                    ? annotations().require("Length")
                    : outer.get().length();
        }

        List<Values> cases() {
            return outer.map(Site::cases).orElseGet(annotations()::cases);
        }

        Optional<Site> ifParameterised() {
            return Optional.of(this)
                    .filter(site -> annotations().has("Length")
                            || !annotations().cases().isEmpty());
        }
    }

    private Shape shape(TypeMirror type, Site site) {
        Annotations annotations = site.annotations();
        if (annotations.has("Open")) {
            return open(element(type), site);
        }
        return switch (nameOf(type)) {
            case "boolean", "java.lang.Boolean" -> new Scalar(Kind.BOOLEAN, "Boolean", UNBOUNDED);
            case "int", "java.lang.Integer" ->
                new Scalar(Kind.INTEGER, "Integer", bounds(annotations.require("Range")));
            case "long", "java.lang.Long" -> new Scalar(Kind.INTEGER, "Long", bounds(annotations.require("Range")));
            case "double", "java.lang.Double" -> new Scalar(Kind.REAL, "Double", UNBOUNDED);
            case "java.lang.String" ->
                annotations
                        .find("ObjectIdentifier")
                        .map(oid ->
                                new Scalar(oid.flag("relative") ? Kind.RELATIVE_OID : Kind.OID, "String", UNBOUNDED))
                        .orElseGet(() -> new Scalar(Kind.TEXT, "String", length(site)));
            case OCTETS -> new Scalar(Kind.OCTETS, OCTETS, length(site));
            case "java.util.List" -> list(argument(type), site);
            case Annotations.PACKAGE + ".Extensible" -> enumerated(element(argument(type)));
            case Annotations.PACKAGE + ".Flags" ->
                bits(Kind.FLAGS, nameOf(type) + "<" + nameOf(argument(type)) + ">", element(argument(type)));
            default -> {
                if (!(type instanceof DeclaredType)) {
                    throw new DeclarationException(site.component(), "has a type that J2735 does not use");
                }
                if (implementsOurs(element(type), "Extensible")) {
                    throw new DeclarationException(
                            site.component(),
                            "must be an Extensible<" + element(type).getSimpleName() + ">");
                }
                yield declared(element(type), site.ifParameterised());
            }
        };
    }

    private Shape declared(TypeElement type, Optional<Site> parameters) {
        var annotations = new Annotations(type);
        Symbol symbol = parameters
                .map(site -> site.symbol().child(type.getSimpleName().toString()))
                .orElse(Symbol.of(type));
        Shape known = shapes.get(symbol);
        if (known != null) {
            return known;
        } else if (type.getKind() == ElementKind.ENUM) {
            return enumerated(type);
        } else if (annotations.has("BitString")) {
            return new Shape.Wrapper(
                    type.toString(), onlyComponent(type).getSimpleName().toString(), bits(Kind.BITS, "Integer", type));
        } else if (annotations.has("Choice")) {
            return choice(type, symbol, parameters);
        }
        annotations.require("Sequence");
        return sequence(type, symbol, parameters);
    }

    private Shape sequence(TypeElement type, Symbol symbol, Optional<Site> parameters) {
        var root = new ArrayList<Shape.Field>();
        var additions = new ArrayList<Shape.Field>();
        Optional<String> marker = Optional.empty();
        for (RecordComponentElement component : type.getRecordComponents()) {
            String name = component.getSimpleName().toString();
            if (nameOf(component.asType()).equals(Annotations.PACKAGE + ".Extensions")) {
                marker = Optional.of(name);
                continue;
            }
            Shape.Field field = field(new Site(symbol.child(name), component, parameters));
            if (marker.isPresent() && !field.optional()) {
                throw new DeclarationException(component, "is an addition, so it must be optional");
            }
            (marker.isPresent() ? additions : root).add(field);
        }
        boolean hasBuilder = ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                .anyMatch(method -> method.getSimpleName().contentEquals("builder"));
        return keep(new Shape.Sequence(
                symbol, type.toString(), new Annotations(type).name(), root, marker, additions, hasBuilder));
    }

    private Shape.Field field(Site site) {
        Annotations annotations = site.annotations();
        TypeMirror type = site.component().asType();
        boolean optional = annotations
                .find("Size")
                .map(size -> size.flag("optional"))
                .orElseGet(() -> type.getAnnotationMirrors().stream()
                        .anyMatch(mirror -> mirror.toString().endsWith(".Nullable")));
        List<String> formerNames = annotations
                .find("Formerly")
                .map(names -> names.list("value", String.class))
                .orElse(List.of());
        return new Shape.Field(
                site.component().getSimpleName().toString(),
                annotations.name(),
                formerNames,
                shape(type, site),
                optional);
    }

    private Shape choice(TypeElement type, Symbol symbol, Optional<Site> parameters) {
        var alternatives = new ArrayList<Shape.Alternative>();
        Optional<String> unknown = Optional.empty();
        for (TypeElement permitted : inWireOrder(type)) {
            if (implementsOurs(permitted, "UnknownAlternative")) {
                unknown = Optional.of(permitted.toString());
                continue;
            }
            var annotations = new Annotations(permitted);
            String javaName = permitted.getSimpleName().toString();
            String name = annotations
                    .find("Alternative")
                    .map(given -> given.text("value"))
                    .orElse(Character.toLowerCase(javaName.charAt(0)) + javaName.substring(1));
            Shape shape = annotations.has("Sequence")
                    ? declared(permitted, Optional.empty())
                    : wrapper(
                            permitted,
                            shape(
                                    onlyComponent(permitted).asType(),
                                    new Site(symbol.child(javaName), onlyComponent(permitted), parameters)));
            alternatives.add(new Shape.Alternative(name, shape));
        }
        String wrappedIn = new Annotations(type).require("Choice").text("wrappedIn");
        return keep(new Shape.Choice(symbol, type.toString(), wrappedIn, alternatives, unknown));
    }

    /**
     * The records of a choice, with a permitted interface standing for the members that implement it. Without a permits
     * clause, javac before 23 lists subtypes in no fixed order, so members are taken in the order of the source.
     */
    private static List<TypeElement> inWireOrder(TypeElement choice) {
        List<TypeElement> permitted = choice.getPermittedSubclasses().stream()
                .map(Declarations::element)
                .toList();
        List<TypeElement> members = ElementFilter.typesIn(choice.getEnclosedElements());
        Stream<TypeElement> ordered =
                members.containsAll(permitted) ? members.stream().filter(permitted::contains) : permitted.stream();
        return ordered.flatMap(type -> type.getKind() == ElementKind.RECORD
                        ? Stream.of(type)
                        : members.stream()
                                .filter(member -> member.getInterfaces().stream()
                                        .anyMatch(parent -> element(parent).equals(type))))
                .toList();
    }

    private Shape list(TypeMirror itemType, Site site) {
        Values size = site.annotations().require("Size");
        Shape item = shape(itemType, site);
        String itemName = size.text("item");
        if (itemName.isEmpty()) {
            itemName = switch (item) {
                case Shape.Sequence sequence
                when sequence.name().equals("Regional") ->
                    "Reg-" + ownerName(site.annotations().owner());
                case Shape.Sequence sequence -> sequence.name();
                case Shape.Choice choice when !choice.wrappedIn().isEmpty() -> "SEQUENCE";
                default ->
                    site.annotations().dataElement().map(Annotations::name).orElse("");
            };
        }
        return keep(new Shape.ListOf(site.symbol(), item, itemName, bounds(size)));
    }

    /** The standard's name for the sequence or choice that a component belongs to. */
    private static String ownerName(Annotations record) {
        return record.has("Sequence") ? record.name() : record.owner().name();
    }

    private Shape open(TypeElement type, Site site) {
        var cases = new ArrayList<Shape.Case>();
        for (Values declared : site.cases()) {
            var shape = (Shape.Declared) declared(declared.type("type"), Optional.empty());
            String typeName = new Annotations(declared.type("type")).name();
            long count = declared.number("count");
            for (int i = 0; i < count; i++) {
                String name = count == 1 ? typeName : String.format(Locale.ROOT, "%s%02d", typeName, i);
                cases.add(new Shape.Case((int) declared.number("id") + i, name, shape));
            }
        }
        TypeElement otherwise = site.annotations().require("Open").type("otherwise");
        Shape opaque = new Scalar(Kind.OPAQUE, OCTETS, UNBOUNDED);
        var siblings = ((TypeElement) site.annotations().owner().element()).getRecordComponents();
        String selector = siblings.get(siblings.indexOf(site.component()) - 1)
                .getSimpleName()
                .toString();
        return keep(new Shape.Open(
                site.symbol(),
                type.toString(),
                selector,
                cases,
                otherwise.toString().equals(OCTETS) ? opaque : wrapper(otherwise, opaque)));
    }

    private Shape enumerated(TypeElement type) {
        boolean hyphenated = new Annotations(type).has("Hyphenated");
        List<String> names = type.getEnclosedElements().stream()
                .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                .map(constant -> new Annotations(constant).nameOr(spell(constant, hyphenated)))
                .toList();
        return keep(new Shape.Enumerated(Symbol.of(type), type.toString(), names, implementsOurs(type, "Extensible")));
    }

    private static String spell(Element constant, boolean hyphenated) {
        String words = constant.getSimpleName().toString().toLowerCase(Locale.ROOT);
        return hyphenated
                ? words.replace('_', '-')
                : Pattern.compile("_(.)")
                        .matcher(words)
                        .replaceAll(initial -> initial.group(1).toUpperCase(Locale.ROOT));
    }

    private static Shape bits(Kind kind, String javaType, TypeElement declaration) {
        Values bits = new Annotations(declaration).require("BitString");
        return new Scalar(
                kind, javaType, new Bounds(bits.number("size"), bits.number("size"), bits.flag("extensible")));
    }

    private static Shape wrapper(TypeElement type, Shape content) {
        return new Shape.Wrapper(
                type.toString(), onlyComponent(type).getSimpleName().toString(), content);
    }

    private Shape keep(Shape.Declared shape) {
        shapes.putIfAbsent(shape.symbol(), shape);
        return shape;
    }

    private static RecordComponentElement onlyComponent(TypeElement type) {
        if (type.getRecordComponents().size() != 1) {
            throw new DeclarationException(type, "needs @Sequence, or exactly one component");
        }
        return type.getRecordComponents().getFirst();
    }

    private static Bounds bounds(Values values) {
        return new Bounds(values.number("min"), values.number("max"), values.flag("extensible"));
    }

    private static Bounds length(Site site) {
        return new Bounds(site.length().number("min"), site.length().number("max"), false);
    }

    private static boolean implementsOurs(TypeElement type, String name) {
        return type.getInterfaces().stream()
                .anyMatch(parent -> nameOf(parent).equals(Annotations.PACKAGE + "." + name));
    }

    private static String nameOf(TypeMirror type) {
        return type instanceof DeclaredType
                ? element(type).toString()
                : type.getKind().name().toLowerCase(Locale.ROOT);
    }

    private static TypeElement element(TypeMirror type) {
        return (TypeElement) ((DeclaredType) type).asElement();
    }

    private static TypeMirror argument(TypeMirror type) {
        return ((DeclaredType) type).getTypeArguments().getFirst();
    }
}
