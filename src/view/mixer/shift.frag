// A run of tiles of a shifted line of LEN tiles, mixed from the strip.

uniform highp sampler2D Texture;
uniform vec2 tile_size;
// How much comes from the tile that many places back.
uniform float weights[LEN];
// The tiles across and down the run, of which one is 1.
uniform vec2 run;
// The first one's place in the line.
uniform float first;
// How much of the alternating sum a tile at an even place loses, and the others gain.
uniform float twist;

varying vec2 within_part;

vec3 tile(float at, vec2 within_tile) {
    return unpack_colour(texture2D(Texture, (vec2(at, 0.0) + within_tile) * tile_size));
}

void main() {
    vec2 before = floor(within_part * run);
    vec2 within_tile = within_part * run - before;
    float place = first + before.x + before.y;
    vec3 colour = vec3(GREY);
    for (int back = 0; back < LEN; back++) {
        float from = place - float(back);
        colour += weights[back] * tile(from < -0.5 ? from + float(LEN) : from, within_tile);
    }
#if LEN == 2 || LEN == 4 || LEN == 6
    float is_odd = step(0.5, fract(place * 0.5 + 0.25));
    colour -= twist * (1.0 - 2.0 * is_odd) * tile(float(LEN), within_tile);
#endif
    gl_FragColor = vec4(colour, 1.0);
}
