package org.drexplorer.figure;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.text.AttributedCharacterIterator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.drexplorer.io.Exports;

/** A one-page PDF with real text in an embedded font, and the scenario as its subject. */
final class Pdf {
    private static final String CREATOR = "DR Explorer";

    private Pdf() {}

    static boolean isExport(Path file) {
        if (!Exports.head(file, 5).equals("%PDF-")) return false;
        try (PDDocument document = org.apache.pdfbox.Loader.loadPDF(file.toFile())) {
            return CREATOR.equals(document.getDocumentInformation().getCreator());
        } catch (IOException e) {
            return false;
        }
    }

    static void write(Drawing drawing, Page page, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument()) {
            Map<String, PDFont> fonts = new HashMap<>();
            PDRectangle box = new PDRectangle((float) page.width(), (float) page.height());
            PdfBoxGraphics2D g = new PdfBoxGraphics2D(document, box);
            g.setFontTextDrawer(new PdfBoxGraphics2DFontTextDrawer() {
                @Override
                public boolean canDrawText(AttributedCharacterIterator text, IFontTextDrawerEnv environment) {
                    return true;
                }

                @Override
                protected PDFont mapFont(Font font, IFontTextDrawerEnv environment) throws IOException {
                    if (!fonts.containsKey(font.getPSName())) {
                        try (InputStream file = Typeface.open(font)) {
                            fonts.put(font.getPSName(), PDType0Font.load(document, file));
                        }
                    }
                    return Objects.requireNonNull(fonts.get(font.getPSName()));
                }
            });
            drawing.paint(g, page);
            g.dispose();
            PDPage sheet = new PDPage(box);
            document.addPage(sheet);
            try (PDPageContentStream content = new PDPageContentStream(document, sheet)) {
                content.drawForm(g.getXFormObject());
            }
            PDDocumentInformation information = document.getDocumentInformation();
            information.setTitle(drawing.title());
            information.setCreator(CREATOR);
            information.setSubject(drawing.provenance());
            // Compressed objects would make it version 1.6, at which pdflatex warns.
            document.save(out, CompressParameters.NO_COMPRESSION);
        }
    }

    static Optional<String> provenance(Path file) throws IOException {
        try (PDDocument document = org.apache.pdfbox.Loader.loadPDF(file.toFile())) {
            return Optional.ofNullable(document.getDocumentInformation().getSubject());
        }
    }
}
