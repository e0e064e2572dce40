package dev.edgepair.demo.internal.cli;

import dev.edgepair.demo.internal.cli.ViewList.NamedShot;
import dev.edgepair.demo.internal.options.Exit;
import dev.edgepair.demo.internal.options.Numbers;
import dev.edgepair.demo.internal.options.Size;
import dev.edgepair.demo.internal.scene.BuiltInScene;
import dev.edgepair.image.AnimationWriter.Format;
import dev.edgepair.picture.Shot;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
            "  edgepair render harbour --photo -o photo.png",
            "  edgepair render castle.litematic --photo -o castle.png",
            "  edgepair render house.schem --pack faithful.zip --ortho --transparent -o icon.png",
            "  edgepair render house.schem --section 0,-1,0,6 -o ground-floor.png",
            "  edgepair render builds/*.schem --size 512x512 -o thumbnails",
            "  edgepair render ship.vox --photo --turntable 72 --size 480x480 -o ship.gif",
            "  edgepair render saves/Home --area -64,-64,63,63 --section 0,1,0,-56 --ortho -o base.png",
            "  edgepair render saves/Home --views cameras.txt --passes depth,normal,block -o data",
            "  edgepair render butterfly --inspect 640,200 -o explained.png"
        })
final class RenderCommand implements Callable<Integer> {
    @Parameters(paramLabel = "SOURCE", description = SceneOptions.SOURCE)
    private List<String> sources = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PATH",
            required = true,
            description =
                    "The PNG to write; a folder for several sources, a turntable or --views; - for standard output.")
    private String output = "";

    @Option(
            names = "--inspect",
            paramLabel = "x,y",
            converter = Pixel.Converter.class,
            description = "Explain one pixel, in words and over the picture.")
    private @Nullable Pixel inspected;

    @Mixin
    private SeriesOptions series;

    @Mixin
    private PictureOptions picture;

    @Override
    public Integer call() throws IOException {
        SceneOptions options = picture.scene;
        Shot shot = picture.shot();
        requireConsistent(options, shot);
        if (series.isSeries() && output.matches("(?i).*\\.(mp4|webm|mov|mkv|avi|webp)")) {
            options.terminal.warn(output + " will be a folder; for one animated file, end -o in .gif or .apng");
        }
        return isPiped() ? pipe(options, shot) : draw(options, shot, output);
    }

    private boolean isPiped() {
        return output.equals("-") || output.equals("/dev/stdout");
    }

    /** By way of a file, so that a failure sends nothing. */
    private int pipe(SceneOptions options, Shot shot) throws IOException {
        PrintStream out = options.terminal.takeOutput();
        Path file = Files.createTempFile(
                "edgepair", series.animation(output).equals(Optional.of(Format.GIF)) ? ".gif" : ".png");
        try {
            int exit = draw(options, shot, file.toString());
            Files.copy(file, out);
            if (out.checkError()) {
                throw new IOException("standard output was closed or is full");
            }
            return exit;
        } finally {
            Files.deleteIfExists(file);
        }
    }

    private int draw(SceneOptions options, Shot shot, String to) throws IOException {
        List<String> all = sources.isEmpty() ? List.of(BuiltInScene.TERRAIN.id()) : sources;
        List<NamedShot> views = series.views == null ? List.of() : ViewList.read(series.views, shot);
        var reader = new SourceReader(options, shot.camera().isPresent() || !views.isEmpty(), series.turntable > 0);
        Shot first = views.isEmpty() ? shot : views.get(0).shot();
        try (var ahead = new ReadAhead(reader, all, source -> source.prepare(first));
                var bench = new Workbench(options, picture.backend, reader)) {
            var batch = new RenderBatch(picture, series, bench, to, all, views);
            // A pack that cannot be used is no fault of one source.
            reader.packs();
            return batch.draw(ahead, inspected) ? Exit.DONE : Exit.BAD_INPUT;
        }
    }

    private void requireConsistent(SceneOptions options, Shot shot) {
        boolean animated = series.animation(output).isPresent();
        options.require(!output.isEmpty(), "-o needs a path");
        options.require(
                series.turntable == 0 || shot.camera().isEmpty(), "--turntable moves the camera; aim it with --angle");
        options.require(
                series.views == null
                        || (series.turntable == 0 && shot.camera().isEmpty() && !options.framing.hasAngle()),
                "--views gives the cameras, so it takes no --camera, --angle or --turntable");
        options.require(!animated || series.isSeries(), "--animate needs --turntable or --views");
        options.require(
                !animated || (series.passes.isEmpty() && inspected == null),
                "an animated file takes no --passes or --inspect");
        if (isPiped()) {
            options.require(
                    sources.size() <= 1 && series.passes.isEmpty() && (animated || !series.isSeries()),
                    "standard output takes one file: of one source, with no --passes, and with --animate for a series");
            options.require(
                    !options.terminal.wantsJson() && inspected == null,
                    "standard output takes the picture, and so no --json or --inspect");
        }
        if (inspected != null) {
            Size size = options.view.size();
            options.require(
                    inspected.x < size.width() && inspected.y < size.height(),
                    "--inspect " + inspected.x + "," + inspected.y + " is outside the " + size + " picture");
            options.require(shot.isOneFrame(), "--inspect needs a picture of at most 3840x2160, with no --supersample");
        }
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
}
