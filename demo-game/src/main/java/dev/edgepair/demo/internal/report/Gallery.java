package dev.edgepair.demo.internal.report;

import dev.edgepair.diff.Comparison;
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

/** The {@code index.html} of {@code diff --all}: a row for each scene, and in it a card for each preset. */
public final class Gallery {
    private final Path root;
    private final Map<String, StringBuilder> cardsByScene = new LinkedHashMap<>();

    public Gallery(Path root) {
        this.root = root;
    }

    /** Adds the diff of {@code gl} and {@code soft} in a folder below the root. Only the figures are kept. */
    public void add(String scene, String preset, Path folder, Comparison comparison, boolean pass) {
        String card = Template.of(Gallery.class, "card.html")
                .text("folder", link(folder))
                .text("preset", preset)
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
        cardsByScene.forEach((scene, cards) -> scenes.append(Template.of(Gallery.class, "scene.html")
                .text("scene", scene)
                .markup("cards", cards.toString())
                .fill()));
        String page = Template.of(Gallery.class, "gallery.html")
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
