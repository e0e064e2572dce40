package dev.edgepair.demo.internal.launch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.support.Jvms;
import dev.edgepair.support.Jvms.Ended;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The life of an installation's class-data archive. */
@EnabledOnOs(OS.LINUX)
class ClassArchiveIT {
    private static final String FROM_ARCHIVE = "RenderCommand source: shared objects file";

    @TempDir
    Path folder;

    @ParameterizedTest(name = "on the other JDK: {0}")
    @ValueSource(booleans = {false, true})
    @Timeout(240)
    void itIsMadeByItselfSharedAndNeverInTheWay(boolean other) throws Exception {
        Path home = (other ? Jvms.otherJava() : Jvms.thisJava()).getParent().getParent();
        Files.copy(Path.of("target/edgepair.jar"), folder.resolve("edgepair.jar"));
        Files.copy(Path.of("../edgepair"), folder.resolve("edgepair"), StandardCopyOption.COPY_ATTRIBUTES);
        Ended ended = Jvms.run(
                new ProcessBuilder("sh", "-ec", """
                        draw() {
                            JAVA_OPTS="-Xlog:class+load:file=$1.log" ./edgepair render bricks --size 32x32 -o "$1.png" >/dev/null
                        }
                        draw first & draw second
                        wait
                        until [ -f "$EDGEPAIR_CACHE"/*.stamp ]; do sleep 0.1; done
                        while [ -d "$EDGEPAIR_CACHE/edgepair-rehearsal" ]; do sleep 0.1; done
                        draw archived
                        if [ -f "$EDGEPAIR_CACHE/edgepair-25.jsa" ]; then
                            "$JAVA_HOME/bin/java" -XX:AOTCache="$EDGEPAIR_CACHE/edgepair-25.jsa" \\
                                -XX:+UnlockDiagnosticVMOptions -XX:+AOTPrintTrainingInfo \\
                                -jar "$PWD/edgepair.jar" --version >profiles
                            # Profiles from the rehearsal would keep the kernels from being optimised.
                            grep -q TrainingData profiles
                            [ "$(grep -c java/lang profiles)" = 0 ]
                        fi
                        touch edgepair.jar
                        # As in a folder that cannot be written, nothing replaces the stale archive.
                        rm "$EDGEPAIR_CACHE/edgepair.lock"
                        mkdir "$EDGEPAIR_CACHE/edgepair.lock"
                        draw stale
                        echo damaged >damaged
                        touch -r "$EDGEPAIR_CACHE"/*.jsa damaged
                        mv damaged "$EDGEPAIR_CACHE"/*.jsa
                        touch -r edgepair.jar "$EDGEPAIR_CACHE"/*.stamp
                        draw damaged
                        EDGEPAIR_CACHE=edgepair.jar/impossible draw nowhere
                        """).directory(folder.toFile()),
                Map.of("JAVA_HOME", home.toString(), "EDGEPAIR_CACHE", folder + "/my cache"));
        assertThat(ended).isEqualTo(new Ended(0, "", ""));
        assertThat(folder.resolve("archived.log")).content().contains(FROM_ARCHIVE);
        for (String launch : new String[] {"first", "stale", "damaged", "nowhere"}) {
            assertThat(folder.resolve(launch + ".log")).content().doesNotContain(FROM_ARCHIVE);
            assertThat(folder.resolve(launch + ".png")).hasSameBinaryContentAs(folder.resolve("archived.png"));
        }
    }
}
