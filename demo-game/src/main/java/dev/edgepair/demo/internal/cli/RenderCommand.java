package dev.edgepair.demo.internal.cli;

import dev.edgepair.demo.internal.cli.ViewList.NamedShot;
import dev.edgepair.demo.internal.options.Exit;
import dev.edgepair.demo.internal.options.Numbers;
import dev.edgepair.demo.internal.options.Size;
import dev.edgepair.demo.internal.options.Terminal;
import dev.edgepair.demo.internal.scene.BuiltInScene;
import dev.edgepair.demo.internal.syntax.Command;
import dev.edgepair.demo.internal.syntax.Option;
import dev.edgepair.image.AnimationWriter.Format;
import dev.edgepair.picture.Shot;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

final class RenderCommand extends Command {
    private final Option<String> sources =
            operands("[SOURCE...]", TEXT, SceneOptions.SOURCE).repeatable();

    private final Option<String> output = option(
                    "--output",
                    "PATH",
                    TEXT,
                    "The PNG to write; a folder for several sources, a turntable or --views; - for standard output.")
            .alsoNamed("-o")
            .required();

    private final Option<Pixel> inspected =
            option("--inspect", "x,y", Pixel::parse, "Explain one pixel, in words and over the picture.");

    private final SeriesOptions series = include(new SeriesOptions());

    private final PictureOptions picture;

    RenderCommand(Terminal terminal) {
        super(
                "Draw builds, worlds or scenes to PNG files, with no display.",
                "  edgepair render harbour --photo -o photo.png",
                "  edgepair render castle.litematic --photo -o castle.png",
                "  edgepair render house.schem --pack faithful.zip --ortho --transparent -o icon.png",
                "  edgepair render house.schem --section 0,-1,0,6 -o ground-floor.png",
                "  edgepair render builds/*.schem --size 512x512 -o thumbnails",
                "  edgepair render ship.vox --photo --turntable 72 --size 480x480 -o ship.gif",
                "  edgepair render saves/Home --area -64,-64,63,63 --section 0,1,0,-56 --ortho -o base.png",
                "  edgepair render saves/Home --views cameras.txt --passes depth,normal,block -o data",
                "  edgepair render butterfly --inspect 640,200 -o explained.png");
        picture = include(new PictureOptions(terminal));
    }

    @Override
    public int run() throws IOException {
        SceneOptions options = picture.scene;
        Shot shot = picture.shot();
        requireConsistent(options, shot);
        if (series.isSeries() && output.get().matches("(?i).*\\.(mp4|webm|mov|mkv|avi|webp)")) {
            options.terminal.warn(output.get() + " will be a folder; for one animated file, end -o in .gif or .apng");
        }
        return isPiped() ? pipe(options, shot) : draw(options, shot, output.get());
    }

    private boolean isPiped() {
        return output.get().equals("-") || output.get().equals("/dev/stdout");
    }

    /** By way of a file, so that a failure sends nothing. */
    private int pipe(SceneOptions options, Shot shot) throws IOException {
        PrintStream out = options.terminal.takeOutput();
        Path file = Files.createTempFile(
                "edgepair", series.animation(output.get()).equals(Optional.of(Format.GIF)) ? ".gif" : ".png");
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
        List<String> all = sources.isGiven() ? sources.values() : List.of(BuiltInScene.TERRAIN.id());
        List<NamedShot> views = series.views.isGiven() ? ViewList.read(series.views.get(), shot) : List.of();
        var reader =
                new SourceReader(options, shot.camera().isPresent() || !views.isEmpty(), series.turntable.isGiven());
        Shot first = views.isEmpty() ? shot : views.get(0).shot();
        try (var ahead = new ReadAhead(reader, all, source -> source.prepare(first));
                var bench = new Workbench(options, picture.backend(), reader)) {
            var batch = new RenderBatch(picture, series, bench, to, all, views);
            // A pack that cannot be used is no fault of one source.
            reader.packs();
            return batch.draw(ahead, inspected.value().orElse(null)) ? Exit.DONE : Exit.BAD_INPUT;
        }
    }

    private void requireConsistent(SceneOptions options, Shot shot) {
        boolean animated = series.animation(output.get()).isPresent();
        require(!output.get().isEmpty(), "-o needs a path");
        require(
                !series.turntable.isGiven() || shot.camera().isEmpty(),
                "--turntable moves the camera; aim it with --angle");
        require(
                !series.views.isGiven()
                        || (!series.turntable.isGiven() && shot.camera().isEmpty() && !options.framing.hasAngle()),
                "--views gives the cameras, so it takes no --camera, --angle or --turntable");
        require(!animated || series.isSeries(), "--animate needs --turntable or --views");
        require(
                !animated || (!series.passes.isGiven() && !inspected.isGiven()),
                "an animated file takes no --passes or --inspect");
        if (isPiped()) {
            require(
                    sources.values().size() <= 1 && !series.passes.isGiven() && (animated || !series.isSeries()),
                    "standard output takes one file: of one source, with no --passes, and with --animate for a series");
            require(
                    !options.terminal.wantsJson() && !inspected.isGiven(),
                    "standard output takes the picture, and so no --json or --inspect");
        }
        if (inspected.isGiven()) {
            Pixel pixel = inspected.get();
            Size size = options.view.size();
            require(
                    pixel.x < size.width() && pixel.y < size.height(),
                    "--inspect " + pixel.x + "," + pixel.y + " is outside the " + size + " picture");
            require(shot.isOneFrame(), "--inspect needs a picture of at most 3840x2160, with no --supersample");
        }
    }

    record Pixel(int x, int y) {
        static Pixel parse(String text) {
            double[] at = Numbers.list(text, "x,y");
            if (at[0] < 0 || at[1] < 0) {
                throw Numbers.expected("x,y from the picture's top left corner", text);
            }
            return new Pixel((int) at[0], (int) at[1]);
        }
    }
}
