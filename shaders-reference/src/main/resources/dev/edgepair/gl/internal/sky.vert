#version 330 core
// One triangle that covers the screen, behind everything.

uniform float farthest;

void main() {
    gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, farthest, 1.0);
}
