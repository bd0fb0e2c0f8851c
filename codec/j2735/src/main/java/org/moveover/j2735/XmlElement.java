package org.moveover.j2735;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * An element of XER text.
 *
 * @param offset how much of its parent's text comes before it
 */
record XmlElement(String name, String text, List<XmlElement> children, int offset) {
    static XmlElement parse(String xml) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        if (xml.contains("<!DOCTYPE")) {
            throw new J2735Exception("XER has no DOCTYPE");
        }
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(xml));
            reader.nextTag();
            XmlElement root = read(reader, 0, 0);
            while (reader.hasNext()) {
                reader.next();
            }
            return root;
        } catch (XMLStreamException e) {
            throw new J2735Exception(
                    "not XML: " + String.valueOf(e.getMessage()).replaceAll("\\s+", " "));
        }
    }

    private static XmlElement read(XMLStreamReader reader, int offset, int depth) throws XMLStreamException {
        if (depth > TextReader.MAX_DEPTH) {
            throw new J2735Exception("the elements are nested deeper than in any message");
        }
        String name = reader.getLocalName();
        var text = new StringBuilder();
        var children = new ArrayList<XmlElement>();
        while (reader.next() != XMLStreamConstants.END_ELEMENT) {
            if (reader.isStartElement()) {
                children.add(read(reader, text.length(), depth + 1));
            } else if (reader.isCharacters()) {
                text.append(reader.getText());
            }
        }
        return new XmlElement(name, text.toString(), children, offset);
    }

    /** The children of an element that holds no text. */
    List<XmlElement> elements() {
        if (!text.isBlank()) {
            throw new J2735Exception("must hold elements, not the text " + AsnType.quoted(text.strip()));
        }
        return children;
    }

    XmlElement onlyElement() {
        if (elements().size() != 1) {
            throw new J2735Exception("must hold one element, not " + children.size());
        }
        return children.getFirst();
    }

    /** The text of an element that holds no children. */
    String onlyText() {
        if (!children.isEmpty()) {
            throw new J2735Exception("must hold text, not the element "
                    + AsnType.quoted(children.getFirst().name()));
        }
        return text.strip();
    }
}
