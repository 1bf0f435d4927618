package org.drexplorer.figure;

import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.batik.svggen.DefaultImageHandler;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.drexplorer.common.Numbers;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** SVG with real text, embedded images, and the scenario in its metadata element. */
final class Svg {
    private static final String NAMESPACE = "http://www.w3.org/2000/svg";

    private Svg() {}

    static void write(Drawing drawing, Page page, OutputStream out) throws IOException {
        Document document = newDocument();
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
        context.setComment(null);
        context.setPrecision(4);
        context.setImageHandler(new DefaultImageHandler() {
            @Override
            protected void handleHREF(Image image, Element element, SVGGeneratorContext unused) {
                element.setAttributeNS(
                        "http://www.w3.org/1999/xlink", "xlink:href", dataAddress((BufferedImage) image));
            }
        });
        SVGGraphics2D g = new SVGGraphics2D(context, false);
        drawing.paint(g, page);
        Element root = g.getRoot();
        root.setAttribute("width", Numbers.plain(page.width(), 6) + "pt");
        root.setAttribute("height", Numbers.plain(page.height(), 6) + "pt");
        root.setAttribute("viewBox", "0 0 " + Numbers.plain(page.width(), 6) + " " + Numbers.plain(page.height(), 6));
        NodeList texts = root.getElementsByTagName("text");
        for (int k = 0, count = texts.getLength(); k < count; k++)
            ((Element) texts.item(k))
                    .setAttribute(
                            "font-family",
                            drawing.edits().face() == Edits.Face.SERIF
                                    ? "'DejaVu Serif', Georgia, serif"
                                    : "'DejaVu Sans', Verdana, sans-serif");
        root.insertBefore(element(document, "metadata", drawing.provenance()), root.getFirstChild());
        root.insertBefore(element(document, "title", drawing.title()), root.getFirstChild());
        // Batik adds a DOCTYPE that sends strict parsers to the network, and would escape each half of a surrogate
        // pair.
        StringWriter text = new StringWriter();
        g.stream(root, text, false, false);
        out.write(text.toString().replaceFirst("<!DOCTYPE[^>]*>\\s*", "").getBytes(StandardCharsets.UTF_8));
    }

    private static Element element(Document document, String name, String text) {
        Element element = document.createElementNS(NAMESPACE, name);
        element.setTextContent(text);
        return element;
    }

    private static Document newDocument() {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation()
                    .createDocument(NAMESPACE, "svg", null);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    static Optional<String> provenance(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
            factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            XMLStreamReader reader = factory.createXMLStreamReader(in);
            while (reader.hasNext()) {
                if (reader.next() == XMLStreamReader.START_ELEMENT
                        && reader.getLocalName().equals("metadata")) return Optional.of(reader.getElementText());
            }
            return Optional.empty();
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** An image as a PNG in a {@code data:} address, for embedding. */
    static String dataAddress(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(bytes.toByteArray());
    }
}
