package org.firedamp.formats.instrument;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.firedamp.formats.content.LimitExceededException;
import org.firedamp.formats.content.Limits;

/** A cursor over XML that loads nothing from outside, and refuses whatever would make the parser hold much in memory. */
final class BoundedXml {
    private static final int MAX_DEPTH = 50;
    private static final int MAX_TEXT_LENGTH = 100;

    private final Limits limits;
    private final XMLStreamReader xml;
    /** The parser keeps every name that it meets. */
    private final Set<String> names = new HashSet<>();

    private long charsSinceEvent;
    private int depth;

    BoundedXml(Reader text, Limits limits) throws XMLStreamException {
        this.limits = limits;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Loggers often use a prefix that they never declare.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        this.xml = factory.createXMLStreamReader(new Counted(text));
    }

    /** Moves to the next start of an element; false once the element at that depth, or the document, has ended. */
    boolean nextElementBelow(int outerDepth) throws XMLStreamException {
        while (depth >= outerDepth && xml.hasNext()) {
            if (next() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** Without its prefix. */
    String name() {
        return xml.getLocalName().substring(xml.getLocalName().indexOf(':') + 1);
    }

    long line() {
        return xml.getLocation().getLineNumber();
    }

    /** Empty if it is absent. */
    String attribute(String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? "" : value.strip();
    }

    /** Reads to the end of the current element, and gives the short texts of the wanted elements directly in it. */
    Map<String, String> children(Set<String> wanted) throws XMLStreamException {
        Map<String, String> texts = new HashMap<>();
        int parent = depth;
        while (nextElementBelow(parent)) {
            String name = name();
            if (depth == parent + 1 && wanted.contains(name)) {
                StringBuilder text = new StringBuilder();
                while (depth > parent) {
                    int event = next();
                    if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
                            && text.length() < MAX_TEXT_LENGTH) {
                        text.append(xml.getText().strip());
                    }
                }
                texts.put(name, text.toString());
            }
        }
        return texts;
    }

    private int next() throws XMLStreamException {
        charsSinceEvent = 0;
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
            depth++;
            names.add(xml.getLocalName());
            for (int i = 0; i < xml.getAttributeCount(); i++) {
                names.add(xml.getAttributeName(i).getPrefix() + ":" + xml.getAttributeLocalName(i));
            }
        } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
            names.add(xml.getPITarget());
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        }
        if (depth > MAX_DEPTH || names.size() > limits.columns()) {
            throw new LimitExceededException("The XML is past the limit of " + MAX_DEPTH + " levels or "
                    + limits.columns() + " different names. Export only the track.");
        }
        return event;
    }

    private final class Counted extends FilterReader {
        Counted(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, length);
            charsSinceEvent += Math.max(0, count);
            if (charsSinceEvent > limits.lineBytes()) {
                throw new LimitExceededException("A tag or comment is longer than the limit of " + limits.lineBytes()
                        + " bytes. Export only the track.");
            }
            return count;
        }
    }
}
