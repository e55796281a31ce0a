// One triangle that covers the whole viewport. The program puts the #version line in front.

uniform mat3 clipToCell;
out vec2 cell;  // Cell (i, j) of the framebuffer spans [i, i + 1) × [j, j + 1), counted from `originCell`.

void main() {
    vec2 corner = vec2(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0);
    cell = (clipToCell * vec3(corner, 1.0)).xy;
    gl_Position = vec4(corner, 0.0, 1.0);
}
