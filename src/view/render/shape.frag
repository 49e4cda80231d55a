#version 100
precision highp float;

varying highp vec2 uv;
varying highp vec4 box;
// The edge is an outline's width if it is positive, and a blur's if it is negative.
varying highp vec2 radius_and_edge;
varying lowp vec4 colour;

uniform sampler2D Texture;

void main() {
    vec2 past = abs(box.xy) - box.zw;
    float outside = length(max(past, 0.0)) + min(max(past.x, past.y), 0.0) - radius_and_edge.x;
    float edge = radius_and_edge.y;

    float coverage = clamp(0.5 - outside, 0.0, 1.0);
    if (edge > 0.05) {
        coverage *= clamp(0.5 + outside + edge, 0.0, 1.0);
    } else if (edge < -0.05) {
        coverage = 1.0 - smoothstep(edge, -edge, outside);
    }
    gl_FragColor = colour * texture2D(Texture, uv) * vec4(1.0, 1.0, 1.0, coverage);
}
