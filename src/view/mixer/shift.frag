// One tile of a shifted line of LEN tiles, mixed from the strip.

uniform highp sampler2D Texture;
uniform vec2 tile_size;
// How much comes from the tile that many places back.
uniform float weights[LEN];
uniform float twist;

varying vec2 within_tile;
varying vec2 place_and_sign;

vec3 tile(float place) {
    return unpack_colour(texture2D(Texture, (vec2(place, 0.0) + within_tile) * tile_size));
}

void main() {
    vec3 colour = vec3(GREY);
    for (int back = 0; back < LEN; back++) {
        float place = place_and_sign.x - float(back);
        colour += weights[back] * tile(place < -0.5 ? place + float(LEN) : place);
    }
#if LEN == 2 || LEN == 4 || LEN == 6
    colour -= twist * place_and_sign.y * tile(float(LEN));
#endif
    gl_FragColor = vec4(colour, 1.0);
}
