// Magnifies the software framebuffer, and rules a grid between its pixels. It draws no shape of its own.

precision highp float;
precision highp int;

uniform sampler2D framebuffer;
uniform ivec2 originCell;  // Near the middle of the view, so that `cell` stays small enough for a float.
uniform float cellSize;    // In screen pixels.
uniform float gridWidth;   // In screen pixels.
uniform float gridStrength;
uniform vec3 paperColor;
uniform vec3 gridColor;

in vec2 cell;
out vec4 color;

void main() {
    // A border that runs through the middle of a screen pixel must fall on the same side all along it.
    vec2 nudged = cell + 0.02 / cellSize;
    ivec2 texel = originCell + ivec2(floor(nudged));
    bool stored = all(greaterThanEqual(texel, ivec2(0))) && all(lessThan(texel, textureSize(framebuffer, 0)));
    vec4 pixel = stored ? texelFetch(framebuffer, texel, 0) : vec4(0.0);

    // The grid is grey on paper and paper-coloured on ink, so that neighbouring pixels stay countable.
    vec2 fromCorner = fract(nudged) * cellSize;
    float onGrid = min(fromCorner.x, fromCorner.y) < gridWidth ? gridStrength : 0.0;
    vec3 inside = mix(paperColor, pixel.rgb, pixel.a);
    color = vec4(mix(inside, mix(gridColor, paperColor, pixel.a), onGrid), 1.0);
}
