package dev.edgepair.gl.internal.context;

import static org.lwjgl.system.MemoryUtil.NULL;

import org.lwjgl.PointerBuffer;
import org.lwjgl.opengl.CGL;
import org.lwjgl.system.MemoryStack;

/** A context on macOS. Unlike a hidden window, it does not need the process's first thread. */
record CglContext(long context) implements Context {
    // "3.2 core" asks for the newest core profile that there is.
    private static final int[] FORMAT = {
        CGL.kCGLPFAOpenGLProfile, CGL.kCGLOGLPVersion_3_2_Core, CGL.kCGLPFAAllowOfflineRenderers, 0
    };

    static CglContext create() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer format = stack.callocPointer(1);
            PointerBuffer context = stack.callocPointer(1);
            CGL.CGLChoosePixelFormat(stack.ints(FORMAT), format, stack.ints(0));
            if (format.get(0) != NULL) {
                CGL.CGLCreateContext(format.get(0), NULL, context);
                CGL.CGLDestroyPixelFormat(format.get(0));
            }
            if (context.get(0) == NULL) {
                throw new IllegalStateException("CGL offers no core profile");
            }
            CGL.CGLSetCurrentContext(context.get(0));
            return new CglContext(context.get(0));
        }
    }

    @Override
    public void close() {
        CGL.CGLSetCurrentContext(NULL);
        CGL.CGLDestroyContext(context);
    }
}
