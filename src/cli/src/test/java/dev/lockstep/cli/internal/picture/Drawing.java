package dev.lockstep.cli.internal.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A picture that has been parsed, and so is well-formed. */
public record Drawing(Document document) {
    public static Drawing of(String svg) {
        assertThat(svg).doesNotContain("NaN", "Infinity");
        try {
            return new Drawing(DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8))));
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new AssertionError(e);
        }
    }

    public List<Element> elements(String tag) {
        NodeList found = document.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    public List<String> texts() {
        return contents("text");
    }

    public List<String> contents(String tag) {
        return elements(tag).stream().map(Element::getTextContent).toList();
    }

    /** Returns the colours of the lines that are not grey. */
    List<String> highlights() {
        return elements("line").stream()
                .map(line -> line.getAttribute("stroke"))
                .filter(colour -> !colour.equals(Svg.FAINT))
                .toList();
    }
}
