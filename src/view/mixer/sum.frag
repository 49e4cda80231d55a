// One tile as a weighted sum of the tiles of a sheet whose longer side has LEN, and whose
// rows have at most six.

uniform highp sampler2D Texture;
uniform vec2 tile_size;
// The weights, three at a time, to stay within the 16 uniform vectors that GLES2 guarantees.
uniform vec3 half_rows[2 * LEN];
uniform float packs;

varying vec2 within_part;

vec3 term(float weight, float column, float row) {
    if (column >= float(LEN) || weight == 0.0) {
        return vec3(0.0);
    }
    return weight * (texture2D(Texture, (vec2(column, row) + within_part) * tile_size).rgb - GREY);
}

vec3 terms(vec3 weights, float column, float row) {
    return term(weights.x, column, row)
        + term(weights.y, column + 1.0, row)
        + term(weights.z, column + 2.0, row);
}

void main() {
    vec3 sum = vec3(0.0);
    for (int row = 0; row < LEN; row++) {
        sum += terms(half_rows[2 * row], 0.0, float(row));
        sum += terms(half_rows[2 * row + 1], 3.0, float(row));
    }
    gl_FragColor = packs > 0.5 ? pack_colour(sum) : vec4(GREY + sum, 1.0);
}
