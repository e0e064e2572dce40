package dev.edgepair.gl.internal.context;

import static org.assertj.core.api.Assertions.assertThat;

import dev.edgepair.gl.internal.Tiles;
import dev.edgepair.render.BackendUnavailableException;
import dev.edgepair.render.Camera;
import dev.edgepair.render.DrawList;
import dev.edgepair.render.Frame;
import dev.edgepair.render.Layer;
import dev.edgepair.render.Material;
import dev.edgepair.render.Mesh;
import dev.edgepair.render.Renderer;
import dev.edgepair.render.Sun;
import dev.edgepair.render.Texture;
import dev.edgepair.support.Jvms;
import dev.edgepair.support.OpenGl;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.sdl.SDLEvents;
import org.lwjgl.sdl.SDL_Event;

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

    /** Waits for an event to be taken from the hidden window's queue, and then for a signal to end it. */
    static final class Signalled {
        public static void main(String[] args) throws Exception {
            try (Renderer renderer = Renderer.open("gl")) {
                SDLEvents.SDL_PushEvent(SDL_Event.create().type(SDLEvents.SDL_EVENT_USER));
                for (int i = 0; i < 600 && SDLEvents.SDL_HasEvent(SDLEvents.SDL_EVENT_USER); i++) {
                    Thread.sleep(50);
                }
                System.out.println(
                        renderer.backend() + " left the event: " + SDLEvents.SDL_HasEvent(SDLEvents.SDL_EVENT_USER));
                new ProcessBuilder(
                                "sh",
                                "-c",
                                "kill -TERM " + ProcessHandle.current().pid())
                        .start()
                        .waitFor();
                Thread.sleep(30_000);
            }
        }
    }

    /** Uses the parts of the contract that need JOML, which has its own use of Unsafe. */
    static final class Posed {
        public static void main(String[] args) {
            try (Renderer renderer = Renderer.open("gl")) {
                Mesh mesh = renderer.upload(Tiles.quads(2, i -> Material.of(Texture.ofColor(ORANGE), Layer.SOLID)));
                Camera camera = Camera.lookingAt(new Vector3d(1, -1, 3), new Vector3d(1, -1, 0));
                renderer.render(
                        Frame.of(camera, 8, 8).withSun(Sun.at(180, 45)),
                        new DrawList().add(mesh, new Matrix4d().rotateY(0.1)));
                System.out.println(renderer.pick(4, 4).isPresent());
            }
        }
    }

    @Test
    void aNewerJavaWarnsOfNothing() throws Exception {
        OpenGl.open().close();
        assertThat(Jvms.run(Jvms.command(Jvms.otherJava(), List.of(), Posed.class), Map.of()))
                .isEqualTo(new Jvms.Ended(0, "true" + System.lineSeparator(), ""));
    }

    /** With -Xrs the JVM leaves signals at their defaults, which is when SDL takes them, as it always does on Windows. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void theHiddenWindowTakesItsEventsAndLeavesSignalsAlone() throws Exception {
        OpenGl.open().close();
        ProcessBuilder command = Jvms.command(Jvms.thisJava(), List.of(NO_EGL, "-Xrs"), Signalled.class);
        Jvms.Ended ended = Jvms.run(Jvms.underXvfb(command), Map.of());
        assertThat(ended.out()).startsWith("gl left the event: false");
        assertThat(ended.exitCode()).isEqualTo(128 + 15);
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
