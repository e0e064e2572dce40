package dev.edgepair.demo.internal.launch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.support.Jvms;
import dev.edgepair.support.Jvms.Ended;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The Unix launcher: from the zip, and in a checkout whose Maven is a stand-in. */
@EnabledOnOs(OS.LINUX)
class ScriptIT {
    private static final String VERSION = System.getProperty("edgepair.version");
    private static final String BANNER = "edgepair " + VERSION + "\n";

    @TempDir
    Path folder;

    @Test
    void theZipRunsThroughALinkFromAnyFolderAndLocale() throws Exception {
        Ended ended = shell("""
                set -e
                mkdir 'my apps' bin elsewhere
                (cd 'my apps' && unzip -q "$TARGET/edgepair-$VERSION.zip")
                test -f "my apps/edgepair-$VERSION/edgepair.cmd"
                ln -s "../my apps/edgepair-$VERSION/edgepair" bin/ep
                cd elsewhere
                name=$(printf 'h\\303\\244us *.png')
                LC_ALL=C JAVA_HOME=/absent JAVA_OPTS='-Xmx200m -Xss1m' ../bin/ep render bricks --size 8x8 -o "$name" >/dev/null
                test -s "$name"
                ../bin/ep --version
                """);
        assertThat(ended).isEqualTo(new Ended(0, BANNER, ""));
    }

    @Test
    void aCheckoutIsBuiltOnlyWhenItsJarIsMissingOrStale() throws Exception {
        checkout("echo building; mkdir -p demo-game/target; cp -p \"$TARGET/edgepair.jar\" demo-game/target");
        String launch = "'a checkout/edgepair' --version";
        Ended first = shell(launch);
        assertThat(first.out()).isEqualTo(BANNER);
        assertThat(first.err()).endsWith("building\n");
        assertThat(shell(launch)).isEqualTo(new Ended(0, BANNER, ""));
        assertThat(shell("touch 'a checkout/engine/src/main/New.java'; " + launch))
                .isEqualTo(first);
    }

    @Test
    void aFailedBuildRunsNothing() throws Exception {
        checkout("echo broken; exit 1");
        Ended ended = shell("'a checkout/edgepair' --version");
        assertThat(ended.exitCode()).isEqualTo(3);
        assertThat(ended.out()).isEmpty();
        assertThat(ended.err()).contains("broken", "the build failed");
    }

    private void checkout(String maven) throws IOException {
        Path checkout = folder.resolve("a checkout");
        Files.createDirectories(checkout.resolve("engine/src/main"));
        Files.createFile(checkout.resolve("pom.xml"));
        Files.copy(Path.of("../edgepair"), checkout.resolve("edgepair"), StandardCopyOption.COPY_ATTRIBUTES);
        Path mvn = Files.writeString(folder.resolve("mvn"), "#!/bin/sh\n" + maven + "\n");
        assertThat(mvn.toFile().setExecutable(true)).isTrue();
    }

    private Ended shell(String script) throws Exception {
        Map<String, String> environment = Map.of(
                "TARGET",
                Path.of("target").toAbsolutePath().toString(),
                "EDGEPAIR_CACHE",
                "off",
                "VERSION",
                VERSION,
                "PATH",
                folder + ":" + System.getenv("PATH"));
        return Jvms.run(new ProcessBuilder("sh", "-c", script).directory(folder.toFile()), environment);
    }
}
