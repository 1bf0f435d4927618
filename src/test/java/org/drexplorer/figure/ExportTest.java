package org.drexplorer.figure;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.text.PDFTextStripper;
import org.drexplorer.cli.Shell;
import org.drexplorer.common.Progress;
import org.drexplorer.common.Range;
import org.drexplorer.figure.catalogue.Catalogue;
import org.drexplorer.figure.chain.Traces;
import org.drexplorer.io.ScenarioFile;
import org.drexplorer.mcmc.State;
import org.drexplorer.mcmc.Step;
import org.drexplorer.mcmc.Streams;
import org.drexplorer.study.Run;
import org.drexplorer.study.SampleStore;
import org.drexplorer.study.Scenario;
import org.drexplorer.study.Snapshot;
import org.drexplorer.targets.Variable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class ExportTest {
    private static final Scenario LISA = ScenarioFile.open("lisa").withSeed(77).withSteps(3000);
    private static final Page PAGE = new Page(500, 300, 144, 9, Style.LIGHT);

    @TempDir
    Path folder;

    private Path saved(String name) {
        Snapshot run = Run.of(LISA, Progress.NONE).snapshot();
        Path file = folder.resolve(name);
        Drawing.of("Overview <&>", Catalogue.overview(run), Map.of(), run).save(file, PAGE);
        return file;
    }

    private void assertRemakes(String provenance) throws IOException {
        Scenario again = ScenarioFile.open(
                Files.writeString(folder.resolve("again.toml"), provenance).toString());
        assertEquals(77, again.seed());
        assertArrayEquals(
                Run.of(LISA, Progress.NONE).snapshot().point(),
                Run.of(again, Progress.NONE).snapshot().point());
    }

    private static Document parse(Path file) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile());
    }

    private static ImageReader reader(Path file) throws IOException {
        ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(Files.readAllBytes(file)));
        ImageReader reader = ImageIO.getImageReaders(in).next();
        reader.setInput(in);
        return reader;
    }

    private static IIOMetadataNode node(ImageReader reader, String name, int index) throws IOException {
        IIOMetadata metadata = reader.getImageMetadata(0);
        return (IIOMetadataNode) ((IIOMetadataNode) metadata.getAsTree(metadata.getNativeMetadataFormatName()))
                .getElementsByTagName(name)
                .item(index);
    }

    @Test
    void pngHasItsSizeAndItsScenario() throws IOException {
        ImageReader png = reader(saved("a.png"));
        assertEquals(
                List.of(1000, 600, "5669"),
                List.of(png.getWidth(0), png.getHeight(0), node(png, "pHYs", 0).getAttribute("pixelsPerUnitXAxis")));
        assertRemakes(node(png, "iTXtEntry", 2).getAttribute("text"));
    }

    @Test
    void svgHasTextPathsAndOneImageForEachHeatmap() throws Exception {
        Document svg = parse(saved("a.svg"));
        assertEquals("500pt", svg.getDocumentElement().getAttribute("width"));
        assertEquals("Overview <&>", svg.getElementsByTagName("title").item(0).getTextContent());
        assertTrue(svg.getDocumentElement().getTextContent().matches("(?s).*θ\\s*\\(rad\\).*"));
        assertEquals(3 + 1, svg.getElementsByTagName("image").getLength());
        assertTrue(svg.getElementsByTagName("path").getLength() > 10);
        assertRemakes(svg.getElementsByTagName("metadata").item(0).getTextContent());
    }

    @Test
    void pdfHasTextPathsAndOneImageForEachHeatmap() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(saved("a.pdf").toFile())) {
            assertEquals(500, pdf.getPage(0).getMediaBox().getWidth());
            assertTrue(new PDFTextStripper().getText(pdf).contains("θ (rad)"));
            PDResources resources = pdf.getPage(0).getResources();
            COSName name = resources.getXObjectNames().iterator().next();
            Map<String, Long> operators = new PDFStreamParser((PDFormXObject) resources.getXObject(name))
                    .parse().stream()
                            .filter(Operator.class::isInstance)
                            .collect(Collectors.groupingBy(
                                    token -> ((Operator) token).getName(), Collectors.counting()));
            assertEquals(3 + 1, operators.get("Do"));
            assertTrue(operators.get("l") > 1000);
            assertRemakes(pdf.getDocumentInformation().getSubject());
        }
    }

    @Tag("slow")
    @Test
    void tenMillionStepsKeepASingleSpikeAndTheirShadingInUnderAMegabyte() throws IOException {
        SampleStore store = new SampleStore(1);
        UniformRandomProvider random = Streams.of(1, 0);
        for (int row = 0; row < 10_000_000; row++)
            store.add(new Step(
                    new State(new double[] {row == 7_654_321 ? 9 : random.nextDouble()}, 0),
                    Step.Kind.SMALL_STEP,
                    1,
                    null));
        Scenario scenario = ScenarioFile.open("mountains");
        Drawing drawing = Drawing.of(
                "Trace", Traces.plot(scenario.model(), scenario.start(), List.of(store.view()), 0), Map.of(), scenario);
        for (Format format : Format.values()) {
            drawing.save(folder.resolve("trace" + format.ending()), PAGE);
            assertTrue(Files.size(folder.resolve("trace" + format.ending())) < 1_000_000);
        }
        Picture picture = drawing.picture(PAGE);
        Frame frame = picture.frames().get(0);
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("trace.pdf").toFile())) {
            for (BufferedImage image :
                    List.of(picture.image(), new org.apache.pdfbox.rendering.PDFRenderer(pdf).renderImage(0, 2))) {
                IntPredicate inked = step -> IntStream.rangeClosed(-2, 2)
                        .anyMatch(dx ->
                                (image.getRGB((int) (2 * frame.px(step)) + dx, (int) (2 * frame.py(8.5))) & 255) < 200);
                assertTrue(inked.test(7_654_321) && !inked.test(7_300_000));
                assertTrue(
                        IntStream.range(0, 40)
                                        .map(dx -> image.getRGB(
                                                        (int) (2 * frame.px(3_000_000)) + dx, (int) (2 * frame.py(0.5)))
                                                & 255)
                                        .average()
                                        .orElseThrow()
                                < 190,
                        "where the chain spends its time is darker than the faint band of its extremes");
            }
        }
    }

    @Tag("slow")
    @Test
    void fourChainsOfAMillionStepsAreLinesInUnderAMegabyte() throws Exception {
        Random random = new Random(1);
        double[][] chains = new double[4][1_000_000];
        for (double[] chain : chains)
            for (int row = 1; row < chain.length; row++)
                chain[row] = 0.995 * chain[row - 1] + 0.1 * random.nextGaussian();
        Variable variable = ScenarioFile.open("mountains").model().variables().get(0);
        Plot plot = Traces.plot(variable, chains);
        plot = new Plot("", plot.x(), plot.y().over(new Range(-5.5, 5.5)), plot.marks());
        Drawing drawing = Drawing.of("Traces", Matrix.stack(List.of(plot, plot, plot, plot)), Map.of(), "", false);
        for (String name : List.of("long.pdf", "long.svg")) {
            drawing.save(folder.resolve(name), PAGE);
            assertTrue(Files.size(folder.resolve(name)) < 1_000_000, name + ": " + Files.size(folder.resolve(name)));
        }
        assertEquals(
                0,
                parse(folder.resolve("long.svg")).getElementsByTagName("image").getLength());
    }

    @Tag("slow")
    @Test
    void theAnimationIsALoopingGifAndNumberedFrames() throws IOException {
        Shell.ok("figure", "excursion", "mountains", "--out", folder.resolve("a.gif"), "--dpi", 50);
        Shell.ok("figure", "excursion", "mountains", "--frames", "--out", folder.resolve("frames"), "--dpi", 50);
        ImageReader gif = reader(folder.resolve("a.gif"));
        int frames = gif.getNumImages(true);
        // Three cells of the first two stages, and then one frame for each of the other six.
        assertEquals(9, frames);
        Shell.ok("figure", "excursion", "mountains", "--out", folder.resolve("b.gif"), "--dpi", 50, "--seconds", 20);
        ImageReader slow = reader(folder.resolve("b.gif"));
        int hundredths = 0;
        for (int frame = 0; frame < frames; frame++) {
            IIOMetadataNode tree =
                    (IIOMetadataNode) slow.getImageMetadata(frame).getAsTree("javax_imageio_gif_image_1.0");
            hundredths += Integer.parseInt(((IIOMetadataNode)
                            tree.getElementsByTagName("GraphicControlExtension").item(0))
                    .getAttribute("delayTime"));
        }
        assertEquals(2000, hundredths, frames);
        Shell.refused("are for a .gif", "figure", "excursion", "--speed", 2, "--out", folder.resolve("a.png"));
        assertArrayEquals(new byte[] {1, 0, 0}, (byte[])
                node(gif, "ApplicationExtension", 0).getUserObject());
        assertTrue(node(gif, "CommentExtension", 0).getAttribute("value").contains("kind = \"mountains\""));
        for (int frame : new int[] {0, frames - 1}) {
            BufferedImage shown = gif.read(frame);
            BufferedImage drawn = reader(folder.resolve(String.format(Locale.ROOT, "frames/frame-%03d.png", frame + 1)))
                    .read(0);
            assertEquals(drawn.getWidth(), shown.getWidth());
            assertEquals(0xffffffff, shown.getRGB(0, 0), "the paper is white");
            assertTrue(meanDifference(shown, drawn) < 2, "256 colours keep a frame within 1% of its drawing");
        }
    }

    /** Over all pixels and the three colours, from 0 to 255. */
    private static double meanDifference(BufferedImage a, BufferedImage b) {
        double sum = 0;
        for (int y = 0; y < a.getHeight(); y++)
            for (int x = 0; x < a.getWidth(); x++)
                for (int shift = 0; shift < 24; shift += 8)
                    sum += Math.abs(((a.getRGB(x, y) >> shift) & 255) - ((b.getRGB(x, y) >> shift) & 255));
        return sum / (3.0 * a.getWidth() * a.getHeight());
    }

    @Test
    void theNaiveRetryIsLabelledInEverythingThatItExports() throws Exception {
        Shell.ok(
                "run",
                "mountains",
                "--steps",
                500,
                "--set",
                "delayed_rejection.method=naive",
                "--out",
                folder.resolve("run"));
        Shell.ok("tracer", folder.resolve("run"), "--out", folder.resolve("a.log"));
        for (String name : List.of("a.svg", "a.csv"))
            Shell.ok("figure", "traces", folder.resolve("run"), "--out", folder.resolve(name));
        for (String name : List.of("run/chain-1.csv", "run/scenario.toml", "a.log", "a.csv"))
            assertTrue(Files.readString(folder.resolve(name)).contains("# WRONG SAMPLER"), name);
        assertTrue(parse(folder.resolve("a.svg"))
                .getElementsByTagName("text")
                .item(0)
                .getTextContent()
                .startsWith("WRONG SAMPLER"));
        assertEquals(502, Files.readAllLines(folder.resolve("a.csv")).size());
    }

    @Test
    void badRequestsAreRefusedAtOnce() {
        assertTrue(Shell.ok("figure", "--list")
                .out()
                .lines()
                .toList()
                .containsAll(
                        IntStream.rangeClosed(1, 10).mapToObj(k -> "paper-" + k).toList()));
        Shell.refused("did you mean 'traces'?", "figure", "trace", "--out", folder.resolve("a.png"));
        Shell.refused("must end in .png, .svg or .pdf", "figure", "traces", "--out", folder.resolve("a.jpg"));
        Shell.refused(
                "megapixels; the limit is",
                "figure",
                "traces",
                "--dpi",
                2400,
                "--width",
                2000,
                "--out",
                folder.resolve("a.png"));
        Shell.refused(
                "needs an excursion",
                "figure",
                "excursion",
                "mountains",
                "--set",
                "delayed_rejection.probability=0",
                "--out",
                folder.resolve("a.png"));
    }
}
