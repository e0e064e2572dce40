package dev.edgepair.examples.loop;

import org.lwjgl.opengl.GL33C;

/** Compiles the application's own GLSL. */
final class Shaders {
    private Shaders() {}

    static int link(String vertexSource, String fragmentSource) {
        int program = GL33C.glCreateProgram();
        attach(program, GL33C.GL_VERTEX_SHADER, vertexSource);
        attach(program, GL33C.GL_FRAGMENT_SHADER, fragmentSource);
        GL33C.glLinkProgram(program);
        if (GL33C.glGetProgrami(program, GL33C.GL_LINK_STATUS) == GL33C.GL_FALSE) {
            throw new IllegalStateException(GL33C.glGetProgramInfoLog(program));
        }
        return program;
    }

    private static void attach(int program, int type, String source) {
        int shader = GL33C.glCreateShader(type);
        GL33C.glShaderSource(shader, source);
        GL33C.glCompileShader(shader);
        GL33C.glAttachShader(program, shader);
    }
}
