package org.moveover.j2735.generator;

import static java.util.Objects.requireNonNull;

import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * Where a type's generated members live. Each package of declarations is a group with one UPER class and one schema
 * class, so that a device loads few classes, and none for messages that it never meets.
 *
 * @param id unique within the group
 */
record Symbol(String javaPackage, String id) {
    static Symbol of(TypeElement type) {
        Element outer = requireNonNull(type.getEnclosingElement());
        String name = type.getSimpleName().toString();
        return outer instanceof TypeElement owner
                ? of(owner).child(name)
                : new Symbol(outer.toString().replaceFirst("^package ", ""), name);
    }

    Symbol child(String name) {
        return new Symbol(javaPackage, id + "_" + name);
    }

    String group() {
        String last = javaPackage.substring(javaPackage.lastIndexOf('.') + 1);
        return Character.toUpperCase(last.charAt(0)) + last.substring(1);
    }
}
