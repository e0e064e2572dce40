package dev.edgepair.demo.internal.save;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.edgepair.support.Jvms;
import dev.edgepair.world.SavedWorld;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Real processes that do nothing but save, so that nearly every kill lands in the middle of a write. */
@Timeout(600)
class KillTest {
    private static final int KILLS = 20;

    /** Carries on from the saved world, and prints the number of each save once it is done. */
    static final class Saver {
        public static void main(String[] args) throws IOException {
            Path path = Path.of(args[0]);
            SaveFolder folder = SaveFolder.open(path, path, System.out::println);
            var autosaver = new Autosaver(folder);
            int number = folder.saved().map(SavedWorld::time).orElse(0.0).intValue();
            while (!System.out.checkError()) {
                number++;
                autosaver.save(
                        Saves.numbered(number), StoredSettings.STANDARD.with(Preference.DISTANCE, 2 + number % 9));
                System.out.println(autosaver.await().orElse(String.valueOf(number)));
            }
            autosaver.close();
        }
    }

    @Test
    void afterEachKillTheWorldHoldsEverySaveThatWasDone(@TempDir Path folder) throws Exception {
        var random = new Random(1);
        List<String> warnings = new ArrayList<>();
        List<String> flags = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");
        for (int kill = 0; kill < KILLS; kill++) {
            Process saver = Jvms.command(Jvms.thisJava(), flags, Saver.class, folder.toString())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String done;
            try {
                done = saver.inputReader().readLine();
                assertThatThrownBy(() -> SaveFolder.open(folder, folder, warnings::add))
                        .hasMessageContaining("open in another game");
                LockSupport.parkNanos(random.nextInt(30_000_000));
            } finally {
                // Through the handle, which unlike the process leaves what was printed to be read.
                saver.toHandle().destroyForcibly();
            }
            done = saver.inputReader().lines().reduce(done, (earlier, later) -> later);
            assertThat(saver.waitFor()).isNotZero();
            try (SaveFolder opened = SaveFolder.open(folder, folder, warnings::add)) {
                int last = Integer.parseInt(done);
                assertThat(Saves.numberOf(opened.saved().orElseThrow())).isBetween(last, last + 1);
                assertThat(opened.settings()).isPresent();
            }
        }
        assertThat(warnings).isEmpty();
    }
}
