#version 100

attribute vec3 position;
attribute vec2 texcoord;
attribute vec4 normal;

// From 0 to 1 across the tile.
varying highp vec2 within_tile;
// The tile's place in its line, and -1 to that power.
varying highp vec2 place_and_sign;

void main() {
    gl_Position = vec4(position, 1.0);
    within_tile = texcoord;
    place_and_sign = normal.xy;
}
