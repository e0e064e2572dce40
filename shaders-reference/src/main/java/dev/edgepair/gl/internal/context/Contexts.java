package dev.edgepair.gl.internal.context;

import dev.edgepair.render.BackendUnavailableException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.system.Configuration;

/** Tries each way that this platform has to make a context, and says what to install if none works. */
final class Contexts {
    private static final String SYSTEM = System.getProperty("os.name");

    private Contexts() {}

    /** Synchronized, because neither SDL's start-up nor LWJGL's may race. */
    static synchronized Context open() {
        avoidUnsafe();
        List<String> causes = new ArrayList<>();
        for (Supplier<Context> way : ways()) {
            try {
                return withFunctions(way.get());
            } catch (IllegalStateException | LinkageError e) {
                Throwable cause = e.getCause() == null ? e : e.getCause();
                causes.add(
                        String.valueOf(cause.getMessage()).lines().findFirst().orElse("no reason given"));
            }
        }
        throw new BackendUnavailableException(
                "OpenGL 3.3 is not available (" + String.join("; ", causes) + "): " + remedy());
    }

    /** Java 24 and later warn of LWJGL's usual way to memory. From 25 it has another, unless the application chose. */
    private static void avoidUnsafe() {
        if (Runtime.version().feature() >= 25 && Configuration.MEMORY_BACKEND.get() == null) {
            Configuration.MEMORY_BACKEND.set("ffm");
        }
    }

    /** LWJGL's bindings are huge classes, to link while the driver loads. Asking for a member runs none of their code. */
    @SuppressWarnings("ReturnValueIgnored")
    static void linkBindings() {
        for (Class<?> binding : List.of(GLCapabilities.class, GL33C.class, GL.class)) {
            binding.getDeclaredConstructors();
        }
    }

    static synchronized void pump(Context context) {
        context.pump();
    }

    static synchronized void close(Context context) {
        GL.setCapabilities(null);
        context.close();
    }

    private static List<Supplier<Context>> ways() {
        if (SYSTEM.startsWith("Mac")) {
            return List.of(CglContext::create);
        }
        if (SYSTEM.startsWith("Windows")) {
            return List.of(SdlContext::create);
        }
        boolean display = !System.getenv().getOrDefault("DISPLAY", "").isEmpty();
        return display ? List.of(EglContext::create, SdlContext::create) : List.of(EglContext::create);
    }

    private static Context withFunctions(Context context) {
        try {
            if (!GL.createCapabilities().OpenGL33) {
                throw new IllegalStateException("the driver's version is older");
            }
            return context;
        } catch (IllegalStateException | LinkageError e) {
            context.close();
            throw e;
        }
    }

    private static String remedy() {
        if (SYSTEM.startsWith("Mac")) {
            return "install macOS updates, or enable graphics acceleration in the virtual machine";
        }
        return SYSTEM.startsWith("Windows")
                ? "install your graphics card's driver, or Mesa for Windows"
                : "install Mesa (on Debian or Ubuntu: apt install libegl1 libgl1 libgl1-mesa-dri)";
    }
}
