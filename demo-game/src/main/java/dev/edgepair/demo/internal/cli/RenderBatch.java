package dev.edgepair.demo.internal.cli;

import dev.edgepair.BadInputException;
import dev.edgepair.demo.internal.cli.ViewList.NamedShot;
import dev.edgepair.demo.internal.options.Progress;
import dev.edgepair.demo.internal.scene.Scene;
import dev.edgepair.demo.internal.text.InspectionOverlay;
import dev.edgepair.image.AnimationWriter.Format;
import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import dev.edgepair.picture.Passes;
import dev.edgepair.picture.Shot;
import dev.edgepair.render.BackendUnavailableException;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Inspection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Draws render's sources in turn. While one is drawn, the next is being read and the last encoded. */
final class RenderBatch {
    private final SceneOptions options;
    private final PictureOptions picture;
    private final SeriesOptions series;
    private final Workbench bench;
    private final List<String> sources;
    private final List<NamedShot> views;
    private final Set<PassFiles> passes;
    private final Optional<Format> animation;
    private final Inputs inputs;
    private final PictureNames names;
    private final RenderReport report;

    RenderBatch(
            PictureOptions picture,
            SeriesOptions series,
            Workbench bench,
            String output,
            List<String> sources,
            List<NamedShot> views)
            throws IOException {
        this.options = picture.scene;
        this.picture = picture;
        this.series = series;
        this.bench = bench;
        this.sources = sources;
        this.views = views;
        passes = new LinkedHashSet<>(series.passes.values());
        animation = series.animation(output);
        inputs = new Inputs(sources, options.world.packs());
        if (series.views.isGiven()) {
            inputs.add(series.views.get());
        }
        names = new PictureNames(output, sources.size());
        report = new RenderReport(options.terminal, sources.size() > 1);
    }

    /** Returns whether every source was drawn. */
    boolean draw(ReadAhead ahead, RenderCommand.@Nullable Pixel inspected) throws IOException {
        if (!options.techniques.given().isEmpty() && bench.renderer().switches().isEmpty()) {
            options.terminal.warn("backend " + picture.backend() + " ignores the software renderer's options");
        }
        bench.use(picture.backend(), bench.switches(sources.get(0), bench.preset()));
        DryRun.perform(bench.renderer(), picture.shot(), ahead::isReady);
        for (String source : sources) {
            try {
                List<Path> files = filesOf(source, ahead);
                bench.use(picture.backend(), bench.switches(source, bench.preset()));
                try (Scene scene = ahead.take().stage(bench.renderer())) {
                    Inputs.createFolderOf(files.get(0));
                    draw(source, scene, files, inspected);
                    bench.noteLeftOut(source, scene);
                }
            } catch (IOException | RuntimeException | OutOfMemoryError e) {
                report.finishAll();
                if (sources.size() == 1 || e instanceof BackendUnavailableException) {
                    throw e;
                }
                report.addFailure(source, Failure.of(e).line());
            }
        }
        report.finishAll();
        if (options.terminal.wantsJson()) {
            options.terminal.report(report.json(
                    picture.backend(),
                    bench.renderer().description(),
                    bench.studio().counters()));
        }
        return !report.hasFailures();
    }

    /** Where the next source's pictures go. If they may not go there, the source is passed over. */
    private List<Path> filesOf(String source, ReadAhead ahead) throws IOException {
        try {
            if (animation.isPresent()) {
                Path file = names.animation(source, animation.get());
                inputs.requireApart(file);
                return List.of(file);
            }
            List<Path> files = series.isSeries() ? names.series(source, labels()) : List.of(names.single(source));
            for (Path file : files) {
                inputs.requirePngApart(file);
                if (!passes.isEmpty() && Files.exists(file) && !Files.isRegularFile(file)) {
                    throw new BadInputException(file, "is not a file, so --passes cannot be written beside it");
                }
                for (Path pass : passFiles(file)) {
                    inputs.requireApart(pass);
                }
            }
            return files;
        } catch (IOException | RuntimeException e) {
            ahead.skip();
            throw e;
        }
    }

    private List<String> labels() {
        return views.isEmpty()
                ? Collections.nCopies(series.turntable.get(), "")
                : views.stream().map(NamedShot::name).toList();
    }

    private List<Shot> shots(Scene scene) {
        if (series.turntable.isGiven()) {
            return scene.viewfinder().turntable(picture.shot(), series.turntable.get());
        }
        return views.isEmpty()
                ? List.of(picture.shot())
                : views.stream().map(NamedShot::shot).toList();
    }

    private List<Path> passFiles(Path file) {
        List<Path> files = new ArrayList<>();
        for (PassFiles pass : passes) {
            files.addAll(pass.beside(file));
        }
        return files;
    }

    private void draw(String source, Scene scene, List<Path> files, RenderCommand.@Nullable Pixel inspected)
            throws IOException {
        List<Shot> shots = shots(scene);
        for (int i = 0; i < files.size(); i++) {
            Shot shot = scene.viewfinder().aim(shots.get(i));
            Camera camera = shot.camera().orElseThrow();
            Path file = files.get(i);
            List<String> inspection = List.of();
            CompletableFuture<Void> written = CompletableFuture.completedFuture(null);
            try (Progress progress = options.terminal.progress("Drawing")) {
                bench.studio().onProgress(progress);
                if (animation.isPresent()) {
                    bench.studio().animate(scene, shots, file, animation.get(), series.loopSeconds());
                } else if (inspected != null) {
                    inspection = writeExplained(bench.studio().take(scene, shot), inspected, file);
                } else {
                    written = bench.studio().writeLater(scene, shot, file);
                }
                writePasses(scene, shot, file);
            }
            report.add(new RenderReport.Entry(source, file, camera, passFiles(file), inspection), written);
        }
    }

    private void writePasses(Scene scene, Shot shot, Path file) throws IOException {
        if (!passes.isEmpty()) {
            Passes all = bench.studio().passes(scene, shot);
            for (PassFiles pass : passes) {
                pass.write(all, file);
            }
        }
    }

    private List<String> writeExplained(Image image, RenderCommand.Pixel pixel, Path file) throws IOException {
        Optional<Inspection> found = bench.renderer().inspect(pixel.x(), pixel.y());
        options.require(
                found.isPresent() || picture.backend().equals(BackendName.SOFT),
                "backend " + picture.backend() + " cannot --inspect");
        Inspection inspection = found.orElse(new Inspection(List.of("no quad covers this pixel"), List.of()));
        InspectionOverlay.draw(image, inspection);
        Png.write(image, file);
        return inspection.lines();
    }
}
