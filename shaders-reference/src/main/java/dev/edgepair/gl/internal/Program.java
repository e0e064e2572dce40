package dev.edgepair.gl.internal;

import dev.edgepair.render.BackendUnavailableException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lwjgl.opengl.GL33C;

/** Vertex and fragment shaders from the GLSL files beside this class, linked. */
final class Program {
    private final int name = GL33C.glCreateProgram();
    private final Map<String, Integer> locations = new HashMap<>();

    Program(List<String> files, List<String> defines) {
        for (String file : files) {
            attach(file.endsWith(".vert") ? GL33C.GL_VERTEX_SHADER : GL33C.GL_FRAGMENT_SHADER, file, defines);
        }
        GL33C.glLinkProgram(name);
        if (GL33C.glGetProgrami(name, GL33C.GL_LINK_STATUS) == GL33C.GL_FALSE) {
            throw refused(String.join(" with ", files), GL33C.glGetProgramInfoLog(name));
        }
    }

    private void attach(int type, String file, List<String> defines) {
        var source = new StringBuilder(read(file));
        // Nothing may come before the #version line.
        int secondLine = source.indexOf("\n") + 1;
        defines.forEach(define -> source.insert(secondLine, "#define " + define + "\n"));
        int shader = GL33C.glCreateShader(type);
        GL33C.glShaderSource(shader, source);
        GL33C.glCompileShader(shader);
        if (GL33C.glGetShaderi(shader, GL33C.GL_COMPILE_STATUS) == GL33C.GL_FALSE) {
            throw refused(file, GL33C.glGetShaderInfoLog(shader));
        }
        GL33C.glAttachShader(name, shader);
        GL33C.glDeleteShader(shader);
    }

    private static String read(String file) {
        try (InputStream in = Objects.requireNonNull(Program.class.getResourceAsStream(file), file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static BackendUnavailableException refused(String shader, String log) {
        return new BackendUnavailableException("the OpenGL driver refused shader " + shader + " ("
                + log.strip().replaceAll("\\s+", " ") + "): install a newer driver");
    }

    void use() {
        GL33C.glUseProgram(name);
    }

    /** A uniform's location, or −1, which OpenGL ignores, if this variant has no use for it. */
    int at(String uniform) {
        return locations.computeIfAbsent(uniform, unused -> GL33C.glGetUniformLocation(name, uniform));
    }
}
