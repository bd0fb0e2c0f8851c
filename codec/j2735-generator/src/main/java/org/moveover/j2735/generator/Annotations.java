package org.moveover.j2735.generator;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;

/**
 * The annotations on one declaration, with those that stand on them in turn: {@code @Latitude} brings its
 * {@code @Range}. They are read by name, because the library that defines them is compiled after this processor.
 */
record Annotations(Element element) {
    static final String PACKAGE = "org.moveover.j2735.asn1";

    Optional<Values> find(String name) {
        return direct(name).or(() -> dataElement().flatMap(type -> type.direct(name)));
    }

    Values require(String name) {
        return find(name).orElseThrow(() -> new DeclarationException(element, "needs @" + name));
    }

    boolean has(String name) {
        return find(name).isPresent();
    }

    List<Values> cases() {
        return direct("Case.All")
                .map(all -> all.list("value", AnnotationMirror.class).stream()
                        .map(Values::new)
                        .toList())
                .orElseGet(() -> direct("Case").stream().toList());
    }

    /** The standard's name for the declaration, if that is not the given one. */
    String nameOr(String usual) {
        return direct("Name").map(name -> name.text("value")).orElse(usual);
    }

    /** The declaration that this one is a part of. */
    Annotations owner() {
        return new Annotations(requireNonNull(element.getEnclosingElement()));
    }

    String name() {
        return nameOr(element.getSimpleName().toString());
    }

    /** The annotation, such as {@code @Latitude}, that names a constrained integer or string. */
    Optional<Annotations> dataElement() {
        return element.getAnnotationMirrors().stream()
                .map(mirror -> new Annotations(mirror.getAnnotationType().asElement()))
                .filter(type -> type.direct("Range").isPresent()
                        || type.direct("Length").isPresent())
                .findFirst();
    }

    private Optional<Values> direct(String name) {
        return element.getAnnotationMirrors().stream()
                .filter(mirror -> mirror.getAnnotationType().toString().equals(PACKAGE + "." + name))
                .findFirst()
                .map(Values::new);
    }

    /** The members of one annotation, defaults included. */
    record Values(AnnotationMirror mirror) {
        long number(String member) {
            return ((Number) get(member)).longValue();
        }

        boolean flag(String member) {
            return (Boolean) get(member);
        }

        String text(String member) {
            return (String) get(member);
        }

        TypeElement type(String member) {
            return (TypeElement) ((DeclaredType) get(member)).asElement();
        }

        <T> List<T> list(String member, Class<T> type) {
            return ((List<?>) get(member))
                    .stream()
                            .map(item -> type.cast(((AnnotationValue) item).getValue()))
                            .toList();
        }

        private Object get(String member) {
            var method = ElementFilter.methodsIn(
                            mirror.getAnnotationType().asElement().getEnclosedElements())
                    .stream()
                    .filter(candidate -> candidate.getSimpleName().contentEquals(member))
                    .findFirst()
                    .orElseThrow();
            AnnotationValue given = mirror.getElementValues().get(method);
            return requireNonNull(given != null ? given : method.getDefaultValue())
                    .getValue();
        }
    }
}
