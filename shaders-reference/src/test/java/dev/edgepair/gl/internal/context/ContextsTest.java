package dev.edgepair.gl.internal.context;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.gl.internal.Tiles;
import dev.edgepair.render.BackendUnavailableException;
import dev.edgepair.render.Renderer;
import dev.edgepair.support.Jvms;
import dev.edgepair.support.OpenGl;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.opengl.GLCapabilities;

class ContextsTest {
    private static final int ORANGE = 0xFFFF8000;
    private static final String NO_EGL = "-Dorg.lwjgl.egl.libname=libAbsent.so";

    /** Prints a pixel, or why it could not be drawn. */
    static final class Probe {
        public static void main(String[] args) {
            try (Renderer renderer = Renderer.open("gl")) {
                System.out.println(Integer.toHexString(Tiles.drawn(renderer, ORANGE)));
            } catch (BackendUnavailableException e) {
                System.out.println(e.getMessage());
            }
        }
    }

    @Test
    void theApplicationsContextStaysCurrentAndUnchanged() {
        OpenGl.open().close();
        Context own = Contexts.open();
        try {
            GLCapabilities capabilities = GL.getCapabilities();
            int buffer = GL33C.glGenBuffers();
            GL33C.glBindBuffer(GL33C.GL_ARRAY_BUFFER, buffer);
            try (Renderer renderer = OpenGl.open()) {
                assertThat(Tiles.drawn(renderer, ORANGE)).isEqualTo(ORANGE);
                assertThat(GL33C.glIsEnabled(GL33C.GL_DEPTH_TEST)).isFalse();
            }
            assertThat(GL.getCapabilities()).isSameAs(capabilities);
            assertThat(GL33C.glGetInteger(GL33C.GL_ARRAY_BUFFER_BINDING)).isEqualTo(buffer);
        } finally {
            Contexts.close(own);
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoLibraryOrNoDriverOneLineSaysWhatToInstall() throws Exception {
        Map<String, String> noVendor = Map.of("__EGL_VENDOR_LIBRARY_FILENAMES", "/absent");
        for (Jvms.Ended ended : List.of(Jvms.run(probe(NO_EGL), Map.of()), Jvms.run(probe(), noVendor))) {
            assertThat(ended.out()).hasLineCount(1).contains("OpenGL 3.3 is not available", "apt install");
            assertThat(ended.err()).isEmpty();
            assertThat(ended.exitCode()).isZero();
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void mesaSaysNothingOfDriversThatItCannotLoad() throws Exception {
        Jvms.Ended ended = Jvms.run(probe(), Map.of("LIBGL_DRIVERS_PATH", "/absent"));
        assertThat(ended.out()).hasLineCount(1);
        assertThat(ended.err()).isEmpty();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoEglAHiddenWindowServes() throws Exception {
        OpenGl.open().close();
        ProcessBuilder command = Jvms.underXvfb(probe(NO_EGL));
        assertThat(Jvms.run(command, Map.of())).isEqualTo(new Jvms.Ended(0, "ffff8000\n", ""));
    }

    private static ProcessBuilder probe(String... flags) {
        return Jvms.command(Jvms.thisJava(), List.of(flags), Probe.class);
    }
}
