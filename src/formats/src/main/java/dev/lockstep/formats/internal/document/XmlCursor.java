package dev.lockstep.formats.internal.document;

import dev.lockstep.core.BadInputException;
import dev.lockstep.formats.internal.io.Input;
import dev.lockstep.formats.internal.read.Nodes;
import java.util.List;
import java.util.MissingResourceException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Walks the elements of a document. No document type is read, so no entity is expanded and nothing is fetched. */
final class XmlCursor {
    private final Input input;
    private final DocumentText text;
    private final XMLStreamReader xml;
    private int depth;

    /** Moves into the root element, which must be that of the named format. */
    XmlCursor(Input input, String format) {
        this.input = input;
        this.text = DocumentText.xml(input);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Later JDKs count each &amp; against these, and have a limit on depth whose message is not ours.
        for (String limit : List.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit", "maxElementDepth")) {
            factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
        }
        try {
            this.xml = factory.createXMLStreamReader(text);
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
        if (!nextChild() || !name().equalsIgnoreCase(format)) {
            throw fault("the document is XML or HTML, but not " + format);
        }
        text.rootReached();
    }

    String name() {
        return xml.getLocalName();
    }

    @Nullable
    String attribute(String name) {
        return xml.getAttributeValue(null, name);
    }

    String required(String name) {
        String value = attribute(name);
        if (value == null) {
            throw fault("<" + name() + "> has no " + name);
        }
        return value;
    }

    /** Moves into the current element's next child, or returns false at its end. */
    boolean nextChild() {
        return nextChild(null);
    }

    void skip() {
        while (nextChild()) {
            skip();
        }
    }

    /** Passes the current element, and returns its text without that of its children. */
    String ownText() {
        StringBuilder own = new StringBuilder();
        while (nextChild(own)) {
            skip();
        }
        return own.toString();
    }

    long line() {
        return text.lineOf(xml.getLocation().getLineNumber());
    }

    BadInputException fault(String reason) {
        return input.fault(line(), reason);
    }

    private boolean nextChild(@Nullable StringBuilder passed) {
        try {
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    if (++depth > Nodes.MAX_NESTING) {
                        throw input.limit(line(), "elements nest beyond the limit of " + Nodes.MAX_NESTING);
                    }
                    return true;
                }
                if (event == XMLStreamConstants.END_ELEMENT) {
                    depth--;
                    return false;
                }
                if (event == XMLStreamConstants.ENTITY_REFERENCE
                        || (event == XMLStreamConstants.DTD && text.declaresEntities())) {
                    throw fault("the document declares or uses entities of its own, which are never expanded");
                }
                if (passed != null && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                    passed.append(xml.getText());
                }
            }
            return false;
        } catch (XMLStreamException e) {
            throw malformed(e);
        } catch (MissingResourceException e) {
            // The JDK's parser lacks the messages for some faults in a document type.
            throw new BadInputException(input.name(), text.lineOf(0), "malformed XML: " + e.getKey(), e);
        }
    }

    private BadInputException malformed(XMLStreamException e) {
        String message = String.valueOf(e.getMessage());
        String cause = message.substring(message.indexOf("Message: ") < 0 ? 0 : message.indexOf("Message: ") + 9);
        long line = text.lineOf(e.getLocation() == null ? 0 : e.getLocation().getLineNumber());
        return new BadInputException(
                input.name(), line, "malformed or truncated XML: " + cause.replaceAll("\\R|\\p{Cntrl}", " "), e);
    }
}
