package org.crisol.galaxy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** An XML element that holds either children or text. Immutable. */
record Element(String name, Map<String, String> attributes, List<Element> children, String text) {
    private static final String INDENT = "    ";

    static Element of(String name) {
        return new Element(name, Map.of(), List.of(), "");
    }

    static Element expand(String macro) {
        return of("expand").set("macro", macro);
    }

    Element set(String attribute, Object value) {
        Map<String, String> more = new LinkedHashMap<>(attributes);
        more.put(attribute, value.toString());
        return new Element(name, more, children, text);
    }

    Element setIf(boolean condition, String attribute, Object value) {
        return condition ? set(attribute, value) : this;
    }

    Element add(Element... more) {
        return add(List.of(more));
    }

    Element add(List<Element> more) {
        return withChildren(Stream.concat(children.stream(), more.stream()).toList());
    }

    Element withChildren(List<Element> others) {
        return new Element(name, attributes, others, text);
    }

    /** Text of several lines is written as character data, exactly as given. */
    Element withText(String content) {
        return new Element(name, attributes, children, content);
    }

    @Override
    public String toString() {
        StringBuilder xml = new StringBuilder();
        write(xml, "");
        return xml.toString();
    }

    private void write(StringBuilder xml, String indent) {
        xml.append(indent).append('<').append(name);
        attributes.forEach(
                (key, value) -> xml.append(" " + key + "=\"" + escaped(value).replace("\"", "&quot;") + "\""));
        if (children.isEmpty() && text.isEmpty()) {
            xml.append("/>\n");
            return;
        }
        if (text.contains("\n")) {
            xml.append("><![CDATA[" + text.replace("]]>", "]]]]><![CDATA[>") + "]]>");
        } else if (children.isEmpty()) {
            xml.append('>').append(escaped(text));
        } else {
            xml.append(">\n");
            children.forEach(child -> child.write(xml, indent + INDENT));
            xml.append(indent);
        }
        xml.append("</").append(name).append(">\n");
    }

    private static String escaped(String value) {
        return value.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\t", "&#9;")
                .replace("\r", "&#13;")
                .replace("\n", "&#10;");
    }
}
