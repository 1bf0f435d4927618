package org.drexplorer.figure;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.w3c.dom.NodeList;

/** PNG, with its resolution, and the scenario in an iTXt chunk. */
final class Png {
    private static final String FORMAT = "javax_imageio_png_1.0";

    private Png() {}

    static void write(Drawing drawing, Page page, OutputStream out) throws IOException {
        BufferedImage image = drawing.picture(page).image();
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadata metadata = writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
        String perMetre = Long.toString(Math.round(page.dpi() / 0.0254));
        IIOMetadataNode texts = node("iTXt");
        texts.appendChild(text("Title", drawing.title()));
        texts.appendChild(text("Software", "DR Explorer"));
        texts.appendChild(text("Description", drawing.provenance()));
        IIOMetadataNode root = node(FORMAT);
        root.appendChild(
                node("pHYs", "pixelsPerUnitXAxis", perMetre, "pixelsPerUnitYAxis", perMetre, "unitSpecifier", "meter"));
        root.appendChild(texts);
        metadata.mergeTree(FORMAT, root);
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(new IIOImage(image, null, metadata));
        } finally {
            writer.dispose();
        }
    }

    private static IIOMetadataNode text(String keyword, String text) {
        return node(
                "iTXtEntry",
                "keyword",
                keyword,
                "compressionFlag",
                "FALSE",
                "compressionMethod",
                "0",
                "languageTag",
                "",
                "translatedKeyword",
                "",
                "text",
                text);
    }

    /** A node with attributes, given as name, value, name, value. */
    static IIOMetadataNode node(String name, String... attributes) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        for (int i = 0; i < attributes.length; i += 2) node.setAttribute(attributes[i], attributes[i + 1]);
        return node;
    }

    static Optional<String> provenance(Path file) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            reader.setInput(in);
            NodeList texts =
                    ((IIOMetadataNode) reader.getImageMetadata(0).getAsTree(FORMAT)).getElementsByTagName("iTXtEntry");
            return IntStream.range(0, texts.getLength())
                    .mapToObj(k -> (IIOMetadataNode) texts.item(k))
                    .filter(entry -> entry.getAttribute("keyword").equals("Description"))
                    .map(entry -> entry.getAttribute("text"))
                    .findFirst();
        } finally {
            reader.dispose();
        }
    }
}
