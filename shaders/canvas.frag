// Magnifies the software framebuffer, and rules a grid between its pixels. It draws no shape of its own.

precision highp float;
precision highp int;

uniform sampler2D framebuffer;
uniform ivec2 originCell;  // Near the middle of the view, so that `cell` stays small enough for a float.
uniform bool isHexagonal;  // If so, `cell` is in the slanted coordinates u and v.
uniform float cellSize;    // In screen pixels.
uniform float gridWidth;   // In screen pixels.
uniform float gridStrength;
uniform vec3 paperColor;
uniform vec3 gridColor;

in vec2 cell;
out vec4 color;

// As `nearestHexCell` in src/core/hex_grid.hpp.
vec2 nearestHexCell(vec2 uv) {
    vec3 exact = vec3(uv, -uv.x - uv.y);
    vec3 whole = floor(exact + 0.5);
    vec3 moved = abs(whole - exact);
    if (moved.x > moved.y && moved.x > moved.z) return vec2(-whole.y - whole.z, whole.y);
    return moved.y > moved.z ? vec2(whole.x, -whole.x - whole.z) : whole.xy;
}

// How much of a screen pixel the line between two hexagons covers. It slants, so it is smoothed.
float onHexGrid(vec2 fromCenter) {
    vec3 towardsSides = abs(vec3(2.0 * fromCenter.x + fromCenter.y, fromCenter.x + 2.0 * fromCenter.y,
                                 fromCenter.y - fromCenter.x));
    float toSide = 0.5 * (1.0 - max(towardsSides.x, max(towardsSides.y, towardsSides.z))) * cellSize;
    return clamp(0.6 * gridWidth + 0.5 - toSide, 0.0, 1.0);
}

void main() {
    // A border that runs through the middle of a screen pixel must fall on the same side all along it.
    vec2 nudged = cell + 0.02 / cellSize;
    vec2 nearest = isHexagonal ? nearestHexCell(nudged - 0.5) : floor(nudged);
    ivec2 texel = originCell + ivec2(nearest);
    bool stored = all(greaterThanEqual(texel, ivec2(0))) && all(lessThan(texel, textureSize(framebuffer, 0)));
    vec4 pixel = stored ? texelFetch(framebuffer, texel, 0) : vec4(0.0);

    // The grid is grey on paper and paper-coloured on ink, so that neighbouring pixels stay countable.
    vec2 fromCorner = fract(nudged) * cellSize;
    float onGrid = min(fromCorner.x, fromCorner.y) < gridWidth ? gridStrength : 0.0;
    if (isHexagonal) onGrid = gridStrength * onHexGrid(nudged - 0.5 - nearest);
    vec3 inside = mix(paperColor, pixel.rgb, pixel.a);
    color = vec4(mix(inside, mix(gridColor, paperColor, pixel.a), onGrid), 1.0);
}
