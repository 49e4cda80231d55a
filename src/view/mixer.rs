//! Mixing the tiles of a picture on the GPU.
