package dev.edgepair.demo.internal.game;

import dev.edgepair.demo.internal.game.view.Backends;
import dev.edgepair.demo.internal.game.view.Side;
import dev.edgepair.demo.internal.game.view.ViewMode;
import dev.edgepair.demo.internal.options.Numbers;
import dev.edgepair.demo.internal.options.ShellCommand;
import dev.edgepair.demo.internal.options.Size;
import dev.edgepair.demo.internal.save.Preference;
import dev.edgepair.demo.internal.save.SafeFiles;
import dev.edgepair.demo.internal.scene.BuiltInScene;
import dev.edgepair.diff.DiffFolder;
import dev.edgepair.image.Image;
import dev.edgepair.image.Png;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Plane;
import dev.edgepair.world.SavedWorld;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** F2: keeps the picture without its HUD, or a whole diff folder, and prints the command that draws it again. */
final class Screenshots implements AutoCloseable {
    private static final DateTimeFormatter STAMP = DateTimeFormatter.ofPattern("yyyy-MM-dd_HH.mm.ss.SSS", Locale.ROOT);

    private interface PictureWriting {
        void run() throws IOException;
    }

    private final Session session;
    private final List<Path> packs;
    private final Consumer<String> out;
    private CompletableFuture<Void> pending = CompletableFuture.completedFuture(null);
    private boolean requested;

    Screenshots(Session session, List<Path> packs, Consumer<String> out) {
        this.session = session;
        this.packs = packs;
        this.out = out;
    }

    void request() {
        requested = true;
    }

    static String stamp() {
        return STAMP.format(LocalDateTime.now(ZoneId.systemDefault()));
    }

    boolean isDue() {
        return requested && pending.isDone();
    }

    /** Draws a frame with all loaded and nothing that is in the hand or in the air, and writes it on another thread. */
    void take(Image screen, double scale) {
        requested = false;
        SavedWorld world = session.level().snapshot();
        Whereabouts place = session.place();
        Frame frame = place.stillFrame(session.viewport.fit(screen, scale)).withPlanes(session.planes());
        session.viewport.draw(session.renderer.plan(frame, place.stillDraws(frame)), screen, false);
        String name = stamp();
        Path folder = session.level().folder().toAbsolutePath().resolve("screenshots");
        boolean single = session.viewport.mode() == ViewMode.SINGLE;
        Path target = folder.resolve(single ? name + ".png" : name);
        // The world goes on changing, so a picture of edits keeps a copy of them to be drawn from.
        Path worldCopy = folder.resolve(name + "-world");
        Optional<SavedWorld> edited = Optional.of(world)
                .filter(kept -> session.visited().isEmpty() && !kept.edits().isEmpty());
        String command = command(single ? "render" : "diff", edited.map(kept -> worldCopy), frame);
        PictureWriting pictures = single ? picture(target) : diff(target, command);
        pending = CompletableFuture.runAsync(() -> {
            try {
                Files.createDirectories(folder);
                if (edited.isPresent()) {
                    edited.get().write(Files.createDirectories(worldCopy));
                }
                pictures.run();
                out.accept("Saved " + target + System.lineSeparator() + "  " + command);
                session.notices.tell("Saved " + target);
            } catch (IOException e) {
                session.notices.alarm("The screenshot was not saved: " + SafeFiles.reason(e));
            }
        });
    }

    private PictureWriting picture(Path file) {
        Image picture = session.viewport.inUse().copyOfPicture();
        return () -> Png.write(picture, file);
    }

    private PictureWriting diff(Path folder, String command) {
        boolean referenceInUse = session.viewport.inUse().backend().equals(Backends.REFERENCE);
        Side reference = referenceInUse ? session.viewport.inUse() : session.viewport.other();
        Side test = referenceInUse ? session.viewport.other() : session.viewport.inUse();
        String referenceName = reference.backend();
        String testName = test.backend();
        Image referencePicture = reference.copyOfPicture();
        Image testPicture = test.copyOfPicture();
        return () -> DiffFolder.write(folder, referenceName, referencePicture, testName, testPicture, command);
    }

    private String command(String verb, Optional<Path> worldCopy, Frame frame) {
        var origin = session.level().origin();
        String source = session.visited()
                .map(BuiltInScene::id)
                .orElse(worldCopy.map(Path::toString).orElse(origin.source()));
        var command = new ShellCommand(verb, source);
        if (source.equals(BuiltInScene.TERRAIN.id())) {
            command.option("--seed", origin.seed());
        }
        packs.forEach(pack -> command.option("--pack", pack.toAbsolutePath()));
        command.camera(frame.camera())
                .option("--size", new Size(frame.width(), frame.height()))
                .option("--time", Numbers.spell(session.place().seconds()));
        if (session.visited().isEmpty() && session.level().distance() > 0) {
            command.option("--distance", session.level().distance());
        }
        if (session.visited().isEmpty() && session.preferences.isOn(Preference.CREATURES)) {
            command.word("--creatures");
        }
        if (session.visited().isEmpty() && session.preferences.isOn(Preference.SHADOWS)) {
            command.word("--shadows");
        }
        for (Plane plane : frame.planes()) {
            command.option("--section", Numbers.spell(plane.a(), plane.b(), plane.c(), plane.d()));
        }
        String backend = session.viewport.inUse().backend();
        boolean single = verb.equals("render");
        if (single && !backend.equals(Backends.SOFTWARE)) {
            command.option("--backend", backend);
        } else {
            session.techniques.toReproduce().forEach((name, value) -> command.option("--" + name, value));
        }
        return command.option("-o", single ? "screenshot.png" : "screenshot-diff")
                .toString();
    }

    /** Waits for the picture that is being written. */
    @Override
    public void close() {
        pending.join();
    }
}
