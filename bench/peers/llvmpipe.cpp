#define GL_GLEXT_PROTOTYPES
#include <GL/osmesa.h>

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>
#include <stdexcept>

#include "algorithms/shade/family.hpp"
#include "space.hpp"

namespace pixelstep {
namespace {

using namespace space;

constexpr const char* vertexShader = R"(#version 330 core
uniform mat4 toClip;
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
out vec3 P, N;
void main() { P = position; N = normal; gl_Position = toClip * vec4(position, 1); })";

constexpr const char* fragmentShader = R"(#version 330 core
uniform vec3 eye, L, clay;
uniform vec4 k;
in vec3 P, N;
out vec4 color;
void main() {
    vec3 n = normalize(N);
    float cosine = max(dot(n, L), 0.0);
    float highlight = cosine > 0.0 ? pow(max(dot(2.0 * cosine * n - L, normalize(eye - P)), 0.0), k.w) : 0.0;
    color = vec4((k.x + k.y * cosine) * clay + k.z * highlight, 1);
})";

void useProgram(const Input& input) {
    const GLuint program = glCreateProgram();
    for (const auto& [kind, source] :
         {std::pair(GL_VERTEX_SHADER, vertexShader), std::pair(GL_FRAGMENT_SHADER, fragmentShader)}) {
        const GLuint shader = glCreateShader(kind);
        glShaderSource(shader, 1, &source, nullptr);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
    glLinkProgram(program);
    glUseProgram(program);

    const OrbitCamera camera = cameraOf(input);
    const Lighting lighting = lightingOf(input);
    const glm::mat4 toClip =
        glm::perspective(glm::radians(OrbitCamera::fieldOfView), input.vec2("size").x / input.vec2("size").y,
                         camera.nearPlane, OrbitCamera::farPlane) *
        glm::lookAt(camera.eye(), Vec3(0), camera.up());
    const glm::vec4 material(lighting.ambient, lighting.diffuse, lighting.specular, lighting.shininess);
    const auto set = [&](const char* name, const glm::vec3& v) {
        glUniform3fv(glGetUniformLocation(program, name), 1, &v.x);
    };
    glUniformMatrix4fv(glGetUniformLocation(program, "toClip"), 1, GL_FALSE, &toClip[0].x);
    glUniform4fv(glGetUniformLocation(program, "k"), 1, &material.x);
    set("eye", camera.eye());
    set("L", lighting.lights.front());
    set("clay", input.asset<Mesh>("mesh").colorOf(0, 0));
}

template <class Element>
void upload(GLenum target, const std::vector<Element>& elements) {
    GLuint buffer = 0;
    glGenBuffers(1, &buffer);
    glBindBuffer(target, buffer);
    glBufferData(target, std::ssize(elements) * sizeof(Element), elements.data(), GL_STATIC_DRAW);
}

/// The mesh is smooth, so its corners can share their vertices.
void uploadMesh(const Mesh& mesh) {
    const std::vector<glm::vec3> positions(mesh.vertices.begin(), mesh.vertices.end());
    std::vector<glm::vec3> normals(positions.size());
    std::vector<GLuint> indices;
    for (const Mesh::Triangle& triangle : mesh.triangles) {
        for (const Mesh::Index corner : triangle.corners) {
            indices.push_back(mesh.cornerVertices[corner]);
            normals[indices.back()] = mesh.cornerNormals[corner];
        }
    }
    GLuint array = 0;
    glGenVertexArrays(1, &array);
    glBindVertexArray(array);
    upload(GL_ELEMENT_ARRAY_BUFFER, indices);
    for (const GLuint attribute : {0, 1}) {
        upload(GL_ARRAY_BUFFER, attribute == 0 ? positions : normals);
        glVertexAttribPointer(attribute, 3, GL_FLOAT, GL_FALSE, 0, nullptr);
        glEnableVertexAttribArray(attribute);
    }
}

}  // namespace

Entrant llvmpipeEntrant(const Input& input) {
    setenv("GALLIUM_DRIVER", "llvmpipe", 1);
    setenv("LP_NUM_THREADS", "0", 1);
    const auto [width, height] = xyCast<int>(input.point("size"));
    static std::vector<Color> pixels;  // OpenGL keeps hold of them.
    pixels.resize(static_cast<std::size_t>(width) * height);
    const std::array attributes{OSMESA_FORMAT,
                                OSMESA_RGBA,
                                OSMESA_DEPTH_BITS,
                                24,
                                OSMESA_PROFILE,
                                OSMESA_CORE_PROFILE,
                                OSMESA_CONTEXT_MAJOR_VERSION,
                                3,
                                OSMESA_CONTEXT_MINOR_VERSION,
                                3,
                                0};
    OSMesaContext context = OSMesaCreateContextAttribs(attributes.data(), nullptr);
    if (context == nullptr || OSMesaMakeCurrent(context, pixels.data(), GL_UNSIGNED_BYTE, width, height) == 0)
        throw std::runtime_error("OSMesa has no OpenGL 3.3 context to give.");

    useProgram(input);
    uploadMesh(input.asset<Mesh>("mesh"));
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_CULL_FACE);
    const auto render = [corners = 3 * input.asset<Mesh>("mesh").triangles.size()](std::size_t /*shapes*/) {
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(corners), GL_UNSIGNED_INT, nullptr);
        glFinish();
    };
    return {"llvmpipe", [] {}, render, [pitch = width](int x, int y) { return pixels[y * pitch + x]; }};
}

}  // namespace pixelstep
