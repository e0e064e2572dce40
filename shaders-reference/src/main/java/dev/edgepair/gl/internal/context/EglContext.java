package dev.edgepair.gl.internal.context;

import static org.lwjgl.system.MemoryUtil.NULL;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.PointerBuffer;
import org.lwjgl.egl.EGL;
import org.lwjgl.egl.EGL15;
import org.lwjgl.egl.EXTDeviceEnumeration;
import org.lwjgl.egl.EXTPlatformDevice;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.linux.DynamicLinkLoader;

/** A context through EGL, which needs no display server. */
record EglContext(long display, long context) implements Context {
    private static final int PLATFORM_SURFACELESS_MESA = 0x31DD;
    private static final int MAX_DEVICES = 16;
    private static final int[] CONFIG = {
        EGL15.EGL_SURFACE_TYPE, EGL15.EGL_PBUFFER_BIT, EGL15.EGL_RENDERABLE_TYPE, EGL15.EGL_OPENGL_BIT, EGL15.EGL_NONE
    };
    private static final int[] CORE_3_3 = {
        EGL15.EGL_CONTEXT_MAJOR_VERSION,
        3,
        EGL15.EGL_CONTEXT_MINOR_VERSION,
        3,
        EGL15.EGL_CONTEXT_OPENGL_PROFILE_MASK,
        EGL15.EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
        EGL15.EGL_NONE
    };

    static EglContext create() {
        // LWJGL would print a paragraph about a missing library, so look first.
        String library = Configuration.EGL_LIBRARY_NAME.get("libEGL.so.1");
        if (DynamicLinkLoader.dlopen(library, DynamicLinkLoader.RTLD_LAZY) == NULL) {
            throw new IllegalStateException(library + " is missing");
        }
        silenceMesa();
        for (long display : displays()) {
            long context = makeCurrent(display);
            if (context != NULL) {
                return new EglContext(display, context);
            }
        }
        throw new IllegalStateException("no EGL driver offers it");
    }

    /** Mesa warns of each device that it tries in vain, unless its environment says otherwise. */
    private static void silenceMesa() {
        long setenv = DynamicLinkLoader.dlsym(
                DynamicLinkLoader.dlopen((CharSequence) null, DynamicLinkLoader.RTLD_LAZY), "setenv");
        try (MemoryStack stack = MemoryStack.stackPush()) {
            long name = MemoryUtil.memAddress(stack.ASCII("EGL_LOG_LEVEL"));
            int overwrite = 0;
            JNI.invokePPI(name, MemoryUtil.memAddress(stack.ASCII("fatal")), overwrite, setenv);
        }
    }

    /** The surfaceless platform picks the best device by itself; drivers that lack it list their devices. */
    private static List<Long> displays() {
        List<Long> displays = new ArrayList<>();
        long getDisplay = EGL.getFunctionProvider().getFunctionAddress("eglGetPlatformDisplayEXT");
        if (getDisplay == NULL) {
            return displays;
        }
        displays.add(JNI.callPPP(PLATFORM_SURFACELESS_MESA, NULL, NULL, getDisplay));
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer devices = stack.mallocPointer(MAX_DEVICES);
            IntBuffer count = stack.ints(0);
            if (EGL.getCapabilities().eglQueryDevicesEXT != NULL) {
                EXTDeviceEnumeration.eglQueryDevicesEXT(devices, count);
            }
            for (int i = 0; i < count.get(0); i++) {
                displays.add(JNI.callPPP(EXTPlatformDevice.EGL_PLATFORM_DEVICE_EXT, devices.get(i), NULL, getDisplay));
            }
        }
        return displays;
    }

    /** Returns the new context, or {@code NULL} if this display has none to give. */
    private static long makeCurrent(long display) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer config = stack.mallocPointer(1);
            int[] count = {0};
            if (display == NULL
                    || !EGL15.eglInitialize(display, new int[1], new int[1])
                    || !EGL15.eglBindAPI(EGL15.EGL_OPENGL_API)
                    || !EGL15.eglChooseConfig(display, CONFIG, config, count)
                    || count[0] == 0) {
                return NULL;
            }
            long context = EGL15.eglCreateContext(display, config.get(0), NULL, CORE_3_3);
            if (context != NULL && !EGL15.eglMakeCurrent(display, NULL, NULL, context)) {
                EGL15.eglDestroyContext(display, context);
                return NULL;
            }
            return context;
        }
    }

    /** Leaves the display initialised: the whole process shares it, and EGL does not count its users. */
    @Override
    public void close() {
        EGL15.eglMakeCurrent(display, NULL, NULL, NULL);
        EGL15.eglDestroyContext(display, context);
        EGL15.eglReleaseThread();
    }
}
