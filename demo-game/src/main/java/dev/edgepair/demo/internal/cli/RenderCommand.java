package dev.edgepair.demo.internal.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.edgepair.demo.internal.options.Exit;
import dev.edgepair.demo.internal.options.Numbers;
import dev.edgepair.demo.internal.options.Progress;
import dev.edgepair.demo.internal.options.Size;
import dev.edgepair.demo.internal.scene.BuiltInScene;
import dev.edgepair.demo.internal.scene.Scene;
import dev.edgepair.demo.internal.text.InspectionOverlay;
import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import dev.edgepair.render.BackendUnavailableException;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Inspection;
import dev.edgepair.render.Renderer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "render",
        description = "Draw builds, worlds or scenes to PNG files, with no display.",
        footer = {
            "  edgepair render castle.litematic -o castle.png --supersample 3",
            "  edgepair render house.schem --pack faithful.zip --ortho --transparent -o icon.png",
            "  edgepair render house.schem --section 0,-1,0,6 -o ground-floor.png",
            "  edgepair render builds/*.schem --size 512x512 -o thumbnails",
            "  edgepair render ship.vox --turntable 36 -o frames",
            "  edgepair render butterfly --inspect 640,200 -o explained.png"
        })
final class RenderCommand implements Callable<Integer> {
    private static final List<String> COUNTERS =
            List.of("quads", "segments", "dots", "pixels", "channelTaps", "channelTapsUnskipped");

    @Parameters(paramLabel = "SOURCE", description = SceneOptions.SOURCE)
    private List<String> sources = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PATH",
            required = true,
            description = "The PNG to write; a folder for several sources or a turntable.")
    private String output = "";

    @Option(
            names = "--backend",
            paramLabel = "NAME",
            converter = BackendName.class,
            description = "soft (default) or gl.")
    private String backend = BackendName.SOFT;

    @Option(
            names = "--supersample",
            paramLabel = "N",
            converter = Exposure.Factor.class,
            description = Exposure.SUPERSAMPLE)
    private int supersample = 1;

    @Option(
            names = "--turntable",
            paramLabel = "FRAMES",
            converter = Frames.class,
            description = "Circle the source, and write NAME-000.png onward.")
    private int turntable;

    @Option(
            names = "--inspect",
            paramLabel = "x,y",
            converter = Pixel.Converter.class,
            description = "Explain one pixel, in words and over the picture.")
    private @Nullable Pixel inspected;

    @Mixin
    private SceneOptions options;

    private final JsonArray pictures = new JsonArray();
    private final JsonArray failures = new JsonArray();

    @Override
    public Integer call() throws IOException {
        requireConsistent();
        List<String> all = sources.isEmpty() ? List.of(BuiltInScene.TERRAIN.id()) : sources;
        var inputs = new Inputs(all, options.world.packs());
        var names = new PictureNames(output, all.size(), turntable);
        try (var studio = new Studio(options, backend)) {
            if (studio.renderer().switches().isEmpty()
                    && !options.techniques.given().isEmpty()) {
                options.terminal.warn("backend " + backend + " ignores the software renderer's options");
            }
            var exposure = new Exposure(studio.renderer(), supersample);
            for (String source : all) {
                try {
                    render(studio, exposure, source, names.next(source), inputs);
                } catch (IOException | RuntimeException | OutOfMemoryError e) {
                    if (all.size() == 1 || e instanceof BackendUnavailableException) {
                        throw e;
                    }
                    noteFailure(source, Failure.of(e).line());
                }
            }
            options.terminal.report(report(studio.renderer(), exposure.counters()));
        }
        return failures.isEmpty() ? Exit.DONE : Exit.BAD_INPUT;
    }

    private void requireConsistent() {
        Size size = options.view.size();
        options.require(!output.isEmpty(), "-o needs a path");
        options.require(
                turntable == 0 || options.view.camera().isEmpty(), "--turntable moves the camera; aim it with --angle");
        if (inspected != null) {
            options.require(
                    inspected.x < size.width() && inspected.y < size.height(),
                    "--inspect " + inspected.x + "," + inspected.y + " is outside the " + size + " picture");
            options.require(
                    supersample == 1 && Exposure.isOneTile(size.width(), size.height()),
                    "--inspect needs a picture of at most 3840x2160, with no --supersample");
        }
    }

    private void render(Studio studio, Exposure exposure, String source, List<Path> files, Inputs inputs)
            throws IOException {
        for (Path file : files) {
            inputs.requirePngApart(file);
        }
        studio.use(backend, studio.switches(source, studio.preset()));
        try (Scene scene = studio.open(source)) {
            Inputs.createFolderOf(files.get(0));
            List<Camera> cameras = turntable > 0 ? studio.turntable(scene, turntable) : List.of(studio.camera(scene));
            for (int i = 0; i < files.size(); i++) {
                Camera camera = cameras.get(i);
                studio.loadAround(scene, camera);
                JsonObject picture = describe(source, files.get(i), camera);
                if (inspected != null) {
                    Image image = exposure.take(scene, studio.frame(scene, camera, 1));
                    picture.add("inspection", explain(studio.renderer(), inspected, image));
                    Png.write(image, files.get(i));
                } else {
                    try (Progress progress = options.terminal.progress("Drawing")) {
                        exposure.write(scene, studio.frame(scene, camera, supersample), files.get(i), progress);
                    }
                }
                pictures.add(picture);
                options.terminal.say("Wrote " + files.get(i));
            }
        }
    }

    private JsonArray explain(Renderer renderer, Pixel pixel, Image image) {
        Optional<Inspection> found = renderer.inspect(pixel.x, pixel.y);
        options.require(
                found.isPresent() || backend.equals(BackendName.SOFT), "backend " + backend + " cannot --inspect");
        Inspection inspection = found.orElse(new Inspection(List.of("no quad covers this pixel"), List.of()));
        InspectionOverlay.draw(image, inspection);
        var lines = new JsonArray();
        inspection.lines().forEach(lines::add);
        inspection.lines().forEach(options.terminal::say);
        return lines;
    }

    private static JsonObject describe(String source, Path file, Camera camera) {
        var picture = new JsonObject();
        picture.addProperty("source", source);
        picture.addProperty("file", file.toString());
        picture.addProperty("camera", Numbers.spell(camera.x(), camera.y(), camera.z(), camera.yaw(), camera.pitch()));
        picture.addProperty(
                camera.isOrthographic() ? "span" : "fov",
                camera.isOrthographic() ? camera.orthoHeight() : camera.fov());
        return picture;
    }

    private void noteFailure(String source, String line) {
        options.terminal.complain(line.contains(source) ? line : source + ": " + line);
        var failure = new JsonObject();
        failure.addProperty("source", source);
        failure.addProperty("error", line);
        failures.add(failure);
    }

    private JsonObject report(Renderer renderer, Map<String, Long> counted) {
        var counters = new JsonObject();
        COUNTERS.forEach(name -> counters.addProperty(name, counted.get(name)));
        var report = new JsonObject();
        report.addProperty("backend", backend);
        report.addProperty("renderer", renderer.description());
        report.addProperty("simd", counted.getOrDefault("simd", 0L) > 0);
        report.add("counters", counters);
        report.add("pictures", pictures);
        report.add("failures", failures);
        return report;
    }

    record Pixel(int x, int y) {
        static final class Converter implements ITypeConverter<Pixel> {
            @Override
            public Pixel convert(String text) {
                double[] at = Numbers.list(text, "x,y");
                if (at[0] < 0 || at[1] < 0) {
                    throw Numbers.expected("x,y from the picture's top left corner", text);
                }
                return new Pixel((int) at[0], (int) at[1]);
            }
        }
    }

    static final class Frames implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return Numbers.whole(text, 1, 1000);
        }
    }
}
