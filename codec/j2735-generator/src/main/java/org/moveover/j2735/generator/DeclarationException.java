package org.moveover.j2735.generator;

import javax.lang.model.element.Element;

/** A declaration that does not say how it is sent. It becomes a compiler error at that place. */
final class DeclarationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Element element;

    DeclarationException(Element element, String problem) {
        super(element.getSimpleName() + " " + problem);
        this.element = element;
    }

    Element element() {
        return element;
    }
}
