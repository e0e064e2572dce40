package dev.edgepair.demo.internal.game;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.demo.internal.cli.Main;
import dev.edgepair.demo.internal.game.view.Side;
import dev.edgepair.demo.internal.save.Preference;
import dev.edgepair.demo.internal.scene.BuiltInScene;
import dev.edgepair.demo.internal.window.InputKey;
import dev.edgepair.demo.internal.window.InputListener;
import dev.edgepair.diff.Comparison;
import dev.edgepair.image.Image;
import dev.edgepair.render.Camera;
import dev.edgepair.render.Switch;
import dev.edgepair.support.Needs;
import dev.edgepair.support.OpenGl;
import dev.edgepair.support.Patience;
import dev.edgepair.world.Block;
import dev.edgepair.world.SavedWorld;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The game's loop, frame by frame, with no window. */
@Timeout(600)
class GameTest {
    @TempDir
    Path folder;

    private Rig rig;

    @BeforeEach
    void start() throws Exception {
        rig = new Rig(folder);
    }

    @AfterEach
    void stop() throws IOException {
        rig.close();
    }

    private void lookDown() {
        rig.send(listener -> listener.turned(1200, 240));
    }

    private int pixelsChanged(int[] before) {
        int[] now = rig.drawn();
        return (int)
                IntStream.range(0, now.length).filter(i -> now[i] != before[i]).count();
    }

    @Test
    void anEditShowsInTheSameFrameAndIsThereAfterReopening() throws Exception {
        lookDown();
        int[] untouched = rig.drawn();
        rig.tap(InputKey.DIGIT_5, InputKey.MOUSE_RIGHT);
        assertThat(pixelsChanged(untouched)).isGreaterThan(1000);
        int[] built = rig.drawn();
        rig.close();
        rig = new Rig(folder);
        assertThat(pixelsChanged(built)).isZero();
        rig.tap(InputKey.MOUSE_LEFT);
        assertThat(pixelsChanged(built)).isGreaterThan(1000);
    }

    @Test
    void theWipeShowsEachRendererOnItsSideOfASeamThatMoves() {
        OpenGl.open().close();
        rig.tap(InputKey.R);
        assertThat(rig.title).isEqualTo("edgepair - gl");
        int[] gl = rig.drawn();
        rig.send(listener -> rig.session.techniques.set("preset", "1986"));
        rig.tap(InputKey.R);
        assertThat(rig.title).isEqualTo("edgepair - soft 1986");
        int[] soft = rig.drawn();
        // A row clear of the HUD in which the two differ.
        int from = IntStream.range(60, 190)
                .map(row -> row * 480)
                .filter(at -> Arrays.mismatch(gl, at + 9, at + 200, soft, at + 9, at + 200) >= 0)
                .findFirst()
                .orElseThrow();
        int[] wiped = rig.tap(InputKey.V, InputKey.V).pixels();
        assertThat(Arrays.mismatch(wiped, from, from + 200, gl, from, from + 200))
                .isNegative();
        wiped = rig.send(listener -> {
                    listener.pressed(InputKey.TAB, 0);
                    listener.turned(-2000, 0);
                })
                .pixels();
        assertThat(Arrays.mismatch(wiped, from + 9, from + 200, soft, from + 9, from + 200))
                .isNegative();
    }

    @ParameterizedTest
    @CsvSource({"0, soft.png", "2, soft.png gl.png"})
    void theCommandThatF2PrintsDrawsTheSamePictures(int presses, String names, @TempDir Path again) throws Exception {
        if (presses > 0) {
            OpenGl.open().close();
        }
        lookDown();
        rig.tap(InputKey.MOUSE_RIGHT, InputKey.P);
        rig.session.techniques.set("filter", "nearest");
        rig.tap(Collections.nCopies(presses, InputKey.V).toArray(InputKey[]::new));
        rig.session.preferences.set(Preference.CREATURES, 1);
        assertDrawnAgain(rig, again, names.split(" "));
    }

    /** Presses F2, runs the command that it prints, and compares one picture, or those of a diff folder. */
    static void assertDrawnAgain(Rig rig, Path again, String... names) throws Exception {
        int known = rig.printed.size();
        rig.tap(InputKey.F2);
        Patience.until("the screenshot", () -> rig.game.frame(0) && rig.printed.size() > known);
        List<String> lines = rig.printed.get(known).lines().toList();
        Path saved = Path.of(lines.get(0).substring("Saved ".length()));
        boolean single = names.length == 1;
        String[] words = lines.get(1).strip().split(" ");
        words[words.length - 1] = (single ? again.resolve(names[0]) : again).toString();
        var said = new StringWriter();
        assertThat(Main.run(new PrintWriter(said), new PrintWriter(said), Arrays.copyOfRange(words, 1, words.length)))
                .as("%s: %s", lines.get(1), said)
                .isZero();
        for (String name : names) {
            assertThat(again.resolve(name))
                    .as(lines.get(1))
                    .hasSameBinaryContentAs(single ? saved : saved.resolve(name));
        }
    }

    @Test
    void aSwapIsReportedForAFewSecondsEvenAsTheScaleChanges() {
        OpenGl.open().close();
        rig.resize(160, 100);
        rig.tap();
        rig.session.preferences.set(Preference.RENDER_SCALE, 50);
        rig.tap(InputKey.R);
        FramePresenter.Swap swap = rig.game.presenter.swap().orElseThrow();
        assertThat(swap.before().name()).isEqualTo("Software (fine)");
        assertThat(swap.before().millis()).isPositive();
        assertThat(swap.differing()).isStrictlyBetween(0.0, 0.5);
        rig.pass(4);
        assertThat(rig.game.presenter.swap()).isPresent();
        rig.pass(1.5);
        assertThat(rig.game.presenter.swap()).isEmpty();
    }

    @Test
    void inPlayOpenGlIsReadBackAFrameLateButASwapTimesAWholeFrame() {
        OpenGl.open().close();
        rig.resize(64, 40);
        rig.tap(InputKey.R);
        rig.pass(6);
        Camera before = rig.session.level().camera();
        lookDown();
        assertThat(rig.session.viewport.inUse().frame().camera()).isEqualTo(before);
        rig.send(listener -> listener.turned(100, 0));
        Camera latest = rig.session.level().camera();
        assertThat(rig.session.viewport.inUse().frame().camera()).isNotIn(before, latest);
        Side gl = rig.session.viewport.inUse();
        assertThat(gl.isOverlapped()).isTrue();
        rig.tap(InputKey.R);
        assertThat(gl.isOverlapped()).as("the time on the card is a mere wait").isFalse();
        assertThat(gl.frame().camera()).isEqualTo(latest);
    }

    @Test
    void theTourIsOfferedOnceBlocksNoKeyAndLeavesTheWorldAlone() throws Exception {
        rig.resize(160, 100);
        rig.tap(InputKey.DIGIT_4, InputKey.P);
        assertThat(rig.session.preferences.isOn(Preference.TOUR_OFFERED)).isFalse();
        SavedWorld before = rig.session.level().snapshot();
        assertThat(before.player().slot()).isEqualTo(3);
        rig.tap();
        int[] home = rig.drawn();

        rig.tap(InputKey.G, InputKey.MOUSE_RIGHT, InputKey.DIGIT_1, InputKey.R);
        rig.send(listener -> listener.turned(300, 0));
        rig.pass(0.5);
        assertThat(rig.title).isEqualTo("edgepair - soft - tour");
        rig.tap(InputKey.ESCAPE);
        assertThat(rig.title).isEqualTo("edgepair - soft patent");

        rig.tap(InputKey.ESCAPE, InputKey.DOWN, InputKey.ENTER);
        rig.tap(Collections.nCopies(9, InputKey.RIGHT).toArray(InputKey[]::new));
        assertThat(rig.title).endsWith("tour");
        rig.tap(InputKey.RIGHT);
        assertThat(rig.title).isEqualTo("edgepair - soft patent");
        assertThat(pixelsChanged(home)).isZero();
        assertThat(rig.session.level().snapshot().player()).isEqualTo(before.player());
        rig.close();
        rig = new Rig(folder);
        assertThat(rig.session.preferences.isOn(Preference.TOUR_OFFERED)).isTrue();
    }

    @Test
    void aChangedPresetIsCalledCustomUntilItIsChangedBack() {
        rig.tap(InputKey.T, InputKey.DOWN, InputKey.RIGHT);
        assertThat(rig.title).isEqualTo("edgepair - soft custom - paused");
        rig.tap(InputKey.LEFT);
        assertThat(rig.title).isEqualTo("edgepair - soft fine - paused");
    }

    @Test
    void theHeldBlockSwingsAndABrokenOneLeavesChipsThatGo() {
        rig.session.preferences.set(Preference.CREATURES, 1);
        rig.resize(160, 100);
        rig.send(listener -> listener.turned(0, 600));
        int[] atRest = rig.drawn();
        rig.session.level().turn(0, -180);
        rig.tap(InputKey.MOUSE_LEFT);
        rig.session.level().turn(0, 180);
        rig.pass(0.1);
        assertThat(pixelsChanged(atRest)).as("the swing").isGreaterThan(500);

        rig.session.preferences.set(Preference.CREATURES, 0);
        rig.session.level().turn(0, -45);
        rig.tap(InputKey.MOUSE_LEFT);
        int withChips = quadsDrawn();
        rig.pass(1.5);
        assertThat(withChips).isGreaterThan(quadsDrawn() + 16);
    }

    private int quadsDrawn() {
        return rig.session.renderer.counters().get("quads").intValue();
    }

    @Test
    void theInspectorDrawsOverThePictureAndLeavesItAlone() {
        lookDown();
        Image plain = rig.tap();
        int[] drawn = rig.drawn();
        Image inspected = rig.tap(InputKey.I);
        assertThat(rig.session.viewport.inspectMiddle().orElseThrow().strokes()).isNotEmpty();
        assertThat(Comparison.of(plain, inspected).overShare()).isGreaterThan(0.05);
        assertThat(pixelsChanged(drawn)).isZero();
    }

    @Test
    void theMenuStepsEveryTechniqueAndVisitsEveryScene() {
        rig.resize(96, 60);
        int[] home = rig.tap().pixels();
        rig.tap(InputKey.T);
        Set<String> stepped = new TreeSet<>();
        for (int row = 0; row < rig.session.techniques.switches().size() + 2; row++) {
            List<Switch> before = rig.session.techniques.switches();
            rig.tap(InputKey.RIGHT);
            rig.session.techniques.switches().stream()
                    .filter(each -> !before.contains(each))
                    .forEach(each -> stepped.add(each.name()));
            rig.tap(InputKey.LEFT, InputKey.DOWN);
            assertThat(rig.session.techniques.switches()).isEqualTo(before);
        }
        assertThat(stepped).hasSameSizeAs(rig.session.techniques.switches());
        rig.tap(InputKey.TAB, InputKey.TAB);
        for (int row = 1; row < BuiltInScene.values().length; row++) {
            int[] before = rig.drawn();
            rig.tap(InputKey.DOWN, InputKey.ENTER);
            assertThat(rig.session.visited()).contains(BuiltInScene.values()[row]);
            assertThat(pixelsChanged(before)).isGreaterThan(home.length / 4);
        }
        rig.tap(InputKey.DOWN, InputKey.ENTER, InputKey.ESCAPE);
        assertThat(rig.session.visited()).isEmpty();
    }

    @Test
    void aSettingIsChangedWithTheMouseAndKept() throws Exception {
        rig.send(InputListener::lostFocus);
        assertThat(rig.captured).isFalse();
        rig.send(listener -> {
            listener.pointed(150, 158);
            listener.pressed(InputKey.MOUSE_LEFT, 0);
            listener.pointed(0, 0);
        });
        rig.close();
        rig = new Rig(folder);
        assertThat(rig.session.preferences.get(Preference.RENDER_SCALE)).isEqualTo(25);
        assertThat(rig.drawn()).hasSize(120 * 75);
        assertThat(rig.shown.width()).isEqualTo(480);
    }

    @Test
    void thePickerFillsASlotByArrowsOrBySearch() {
        rig.tap(InputKey.E, InputKey.DOWN, InputKey.RIGHT, InputKey.DIGIT_3, InputKey.E);
        assertThat(rig.session.level().player().hotbar().blocks().get(2)).isEqualTo(Block.of("mossy_cobblestone"));
        rig.tap(InputKey.E);
        rig.type("glass_bluex");
        rig.tap(InputKey.BACKSPACE, InputKey.ENTER, InputKey.ESCAPE);
        assertThat(rig.session.level().player().hotbar().held()).isEqualTo(Block.of("blue_stained_glass"));
        assertThat(rig.captured).isTrue();
    }

    @Test
    void aFullDiskIsShownAndStopsTheFirstQuit() throws Exception {
        Needs.that(Files.exists(Path.of("/dev/full")), "/dev/full");
        Patience.until("the first save", () -> Files.exists(folder.resolve("settings.json")));
        assertThat(showsAlarm(rig.tap())).isFalse();
        Files.createSymbolicLink(folder.resolve("world.json.gz.tmp"), Path.of("/dev/full"));
        assertThat(showsAlarm(rig.send(InputListener::closeRequested))).isTrue();
        assertThat(rig.session.isOver()).isFalse();
        assertThat(showsAlarm(rig.send(InputListener::closeRequested))).isFalse();
        assertThat(rig.session.isOver()).isTrue();
    }

    /** Whether a red band lies across the sky. */
    static boolean showsAlarm(Image screen) {
        return IntStream.range(0, screen.width())
                        .map(x -> screen.get(x, 46))
                        .filter(argb -> (argb >> 16 & 0xFF) > 2 * (argb & 0xFF))
                        .count()
                > screen.width() / 2;
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "3, 701", "641, 2", "333, 217"})
    void everyViewAndPanelSurvivesAnOddSize(int width, int height) {
        rig.resize(width, height);
        for (InputKey key : List.of(
                InputKey.F3,
                InputKey.I,
                InputKey.V,
                InputKey.E,
                InputKey.V,
                InputKey.E,
                InputKey.F1,
                InputKey.V,
                InputKey.T,
                InputKey.V)) {
            Image screen = rig.tap(key);
            assertThat(screen.pixels()).hasSize(width * height).doesNotContain(0);
        }
    }

    @Test
    void aDenseDisplayStartsWithNoMorePixelsToDrawThanAnOrdinaryOne() {
        rig.session.preferences.set(Preference.HOLD_FRAME_RATE, 1);
        rig.scale = 2;
        rig.resize(960, 800);
        assertThat(rig.tap().width()).isEqualTo(960);
        assertThat(rig.drawn()).hasSize(480 * 400);
    }

    @Test
    void aLargeWindowIsFilledAtItsPixelSizeAndTheHudGrowsWithIt() {
        Image single = rig.tap(InputKey.F1);
        rig.resize(960, 600);
        Image dense = rig.tap();
        assertThat(rig.drawn()).hasSize(960 * 600);
        int inked = 0;
        for (int y = 60; y < 200; y++) {
            for (int x = 0; x < 480; x++) {
                if (single.get(x, y) == 0xFFF0F4FA) {
                    inked++;
                    assertThat(dense.get(2 * x, 2 * y))
                            .isEqualTo(dense.get(2 * x + 1, 2 * y + 1))
                            .isEqualTo(0xFFF0F4FA);
                }
            }
        }
        assertThat(inked).isGreaterThan(500);
    }

    @Test
    void whileMinimisedItDrawsNothingAndRestsBetweenPolls() throws Exception {
        rig.resize(0, 0);
        rig.shown = new Image(1, 1);
        rig.polls.set(0);
        var stopper = CompletableFuture.runAsync(() -> {
            while (rig.polls.get() < 8) {
                LockSupport.parkNanos(1_000_000);
            }
            rig.session.interrupt();
        });
        long start = System.nanoTime();
        rig.game.run();
        stopper.join();
        // A slow machine only lengthens this.
        assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThan(Duration.ofMillis(45L * rig.polls.get()));
        assertThat(rig.shown.width()).isEqualTo(1);
        rig.resize(64, 48);
        assertThat(rig.tap().width()).isEqualTo(64);
    }
}
