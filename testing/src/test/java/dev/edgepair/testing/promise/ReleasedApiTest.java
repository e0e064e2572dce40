package dev.edgepair.testing.promise;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

/** A program compiled against a release still links and compiles. */
class ReleasedApiTest {
    private static final Path RELEASED = Path.of("src/test/resources/dev/edgepair/testing/promise/released-api.txt");

    @Test
    void everyReleasedSignatureIsStillThere() throws Exception {
        List<String> released = Files.readAllLines(RELEASED);
        Set<String> present = new TreeSet<>();
        for (String name :
                released.stream().map(line -> line.split(" ")[0]).distinct().toList()) {
            present.addAll(Signatures.of(Class.forName(name)));
        }
        assertThat(released).isNotEmpty();
        assertThat(released.stream().filter(line -> !present.contains(line))).isEmpty();
    }

    /** Prints the baseline of the jars named, which must be on the class path too. */
    public static void main(String[] jars) throws IOException, ReflectiveOperationException {
        Set<String> facts = new TreeSet<>();
        for (String path : jars) {
            try (var jar = new JarFile(path)) {
                for (JarEntry entry : Collections.list(jar.entries())) {
                    String file = entry.getName();
                    if (file.matches("dev/edgepair/.*\\.class") && !file.contains("/internal/")) {
                        facts.addAll(Signatures.of(
                                Class.forName(file.replace(".class", "").replace('/', '.'))));
                    }
                }
            }
        }
        facts.forEach(System.out::println);
    }
}
