package dev.edgepair.diff;

import dev.edgepair.internal.html.Figures;
import dev.edgepair.internal.html.Template;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;

/** One {@code index.html} over many {@link DiffFolder}s: a row for each scene, and in it a card for each preset. Use it on one thread. */
public final class DiffGallery {
    private final Path root;
    private final String reference;
    private final String test;
    private final Map<String, StringBuilder> cardsByScene = new LinkedHashMap<>();

    /** The names are those that each folder was written with. */
    public DiffGallery(Path root, String referenceName, String testName) {
        this.root = root;
        reference = DiffFolder.referenceFile(referenceName, testName);
        test = DiffFolder.testFile(referenceName, testName);
    }

    /** Adds the diff in a folder below the root. Only the figures are kept. */
    public void add(String scene, String preset, Path folder, Comparison comparison, boolean pass) {
        String card = Template.of(DiffGallery.class, "card.html")
                .text("folder", link(folder))
                .text("preset", preset)
                .text("reference", reference)
                .text("test", test)
                .text(
                        "truth",
                        comparison
                                .truth()
                                .map(truth -> truth.verdict("OpenGL", preset))
                                .orElse(""))
                .text("verdict", pass ? "" : Figures.verdict(false))
                .text("psnr", Figures.psnr(comparison.psnr()))
                .text("flip", Figures.flip(comparison.flip()))
                .text("overShare", Figures.share(comparison.overShare()))
                .fill();
        cardsByScene.computeIfAbsent(scene, unused -> new StringBuilder()).append(card);
    }

    /** Writes the page, and returns where. */
    public Path write(String command) throws IOException {
        var scenes = new StringBuilder();
        cardsByScene.forEach((scene, cards) -> scenes.append(Template.of(DiffGallery.class, "scene.html")
                .text("scene", scene)
                .markup("cards", cards.toString())
                .fill()));
        String page = Template.of(DiffGallery.class, "gallery.html")
                .markup("style", Template.style())
                .markup("scenes", scenes.toString())
                .text("command", command)
                .fill();
        return Files.writeString(Files.createDirectories(root).resolve("index.html"), page);
    }

    private String link(Path folder) {
        var link = new StringJoiner("/");
        for (Path name : root.toAbsolutePath().relativize(folder.toAbsolutePath())) {
            link.add(URLEncoder.encode(name.toString(), StandardCharsets.UTF_8).replace("+", "%20"));
        }
        return link.toString();
    }
}
