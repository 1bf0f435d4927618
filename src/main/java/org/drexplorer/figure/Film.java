package org.drexplorer.figure;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.drexplorer.common.Progress;
import org.drexplorer.io.AtomicFile;
import org.drexplorer.io.Exports;

/** An animation: frames of one size, each shown for some hundredths of a second. */
public record Film(List<Drawing> frames, List<Integer> delays) {
    private static final String FORMAT = "javax_imageio_gif_image_1.0";

    /** Writes a GIF that loops for ever, with the scenario as its comment. */
    public void saveGif(Path file, Page page, Progress progress) {
        AtomicFile.write(file, out -> {
            ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
            try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
                writer.setOutput(stream);
                writer.prepareWriteSequence(null);
                for (int k = 0; k < frames.size(); k++) {
                    progress.reach((double) k / frames.size());
                    BufferedImage image = reduced(k, page);
                    // createFromRenderedImage would swap our palette for Java's default one.
                    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
                    metadata.mergeTree(FORMAT, tree(k));
                    writer.writeToSequence(new IIOImage(image, null, metadata), null);
                }
                writer.endWriteSequence();
            } finally {
                writer.dispose();
            }
        });
    }

    private BufferedImage reduced(int frame, Page page) {
        Edits edits = frames.get(frame).edits().opaque();
        Picture picture = frames.get(frame).edited(edits).picture(page);
        return new Print(edits, page.fontSize()).run(() -> Palette.reduce(picture, page.style()));
    }

    /** For a web page, as {@code data:} addresses: the first frame whole, and then what each frame lays over it. */
    public List<String> layers(Page page, Progress progress) {
        BufferedImage ground = reduced(0, page);
        return Stream.concat(
                        Stream.of(ground), IntStream.range(0, frames.size()).mapToObj(k -> {
                            progress.reach((double) k / frames.size());
                            return Palette.changes(ground, reduced(k, page));
                        }))
                .map(Svg::dataAddress)
                .toList();
    }

    private IIOMetadataNode tree(int frame) {
        IIOMetadataNode root = Png.node(FORMAT);
        root.appendChild(Png.node(
                "GraphicControlExtension",
                "disposalMethod",
                "none",
                "userInputFlag",
                "FALSE",
                "transparentColorFlag",
                "FALSE",
                "delayTime",
                delays.get(frame).toString(),
                "transparentColorIndex",
                "0"));
        if (frame == 0) {
            IIOMetadataNode loop =
                    Png.node("ApplicationExtension", "applicationID", "NETSCAPE", "authenticationCode", "2.0");
            loop.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(Png.node("ApplicationExtensions")).appendChild(loop);
            root.appendChild(Png.node("CommentExtensions"))
                    .appendChild(
                            Png.node("CommentExtension", "value", frames.get(0).provenance()));
        }
        return root;
    }

    /** Writes frame-001 and so on into a folder. They replace only earlier frames of ours, and leave none of those behind. */
    public void saveFrames(Path folder, Format format, Page page, Progress progress) {
        IntFunction<Path> name = k -> folder.resolve(String.format(Locale.ROOT, "frame-%03d", k + 1) + format.ending());
        IntStream.range(0, frames.size()).mapToObj(name).forEach(file -> Exports.checkDerived(file, format::isExport));
        for (int k = 0; k < frames.size(); k++) {
            progress.reach((double) k / frames.size());
            frames.get(k).save(name.apply(k), page);
        }
        IntStream.iterate(frames.size(), k -> k + 1)
                .mapToObj(name)
                .takeWhile(format::isExport)
                .forEach(file -> file.toFile().delete());
    }

    public Film edited(Edits edits) {
        return new Film(frames.stream().map(frame -> frame.edited(edits)).toList(), delays);
    }
}
