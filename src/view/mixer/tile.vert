#version 100

// The viewport is the part to fill, and this runs from 0 to 1 across it.
attribute vec2 corner;

varying highp vec2 within_part;

void main() {
    gl_Position = vec4(2.0 * corner - 1.0, 0.0, 1.0);
    within_part = corner;
}
