//! A texture that is drawn to one tile at a time.

use macroquad::camera::{Camera2D, set_camera, set_default_camera};
use macroquad::material::gl_use_default_material;
use macroquad::math::{Vec2, vec2, vec4};
use macroquad::models::{Mesh, Vertex, draw_mesh};
use macroquad::texture::{FilterMode, Texture2D, render_target};

use crate::gcs::Shape;
use crate::picture::Kernel;

/// A grid of square tiles on the GPU, which keep their pixels until they are drawn again.
pub struct Canvas {
    shape: Shape,
    camera: Camera2D,
    /// Weak, because a strong copy that outlived the target would delete its texture twice.
    texture: Texture2D,
}

impl Canvas {
    pub fn new(shape: Shape, tile_pixels: u32, filter: FilterMode) -> Self {
        let pixels = |tiles: usize| tiles as u32 * tile_pixels.max(1);
        let target = render_target(pixels(shape.cols), pixels(shape.rows));
        target.texture.set_filter(filter);
        let texture = target.texture.weak_clone();
        let camera = Camera2D { render_target: Some(target), ..Camera2D::default() };
        Self { shape, camera, texture }
    }

    pub fn texture(&self) -> &Texture2D {
        &self.texture
    }

    /// Sends what `fill_tiles` draws to this canvas, then goes back to the screen.
    pub fn draw(&self, fill_tiles: impl FnOnce()) {
        set_camera(&self.camera);
        fill_tiles();
        gl_use_default_material();
        set_default_camera();
    }

    /// Runs the current material over `cell`, reading `source`, as the tile at `place` in its line.
    pub fn fill(&self, cell: usize, source: &Texture2D, place: usize) {
        let (row, column) = self.shape.row_and_column(cell);
        let tiles = vec2(self.shape.cols as f32, self.shape.rows as f32);
        let vertex = |corner: Vec2| Vertex {
            position: ((vec2(column as f32, row as f32) + corner) / tiles * 2.0 - 1.0).extend(0.0),
            uv: corner,
            color: [255; 4],
            normal: vec4(place as f32, Kernel::sign(place), 0.0, 0.0),
        };
        draw_mesh(&Mesh {
            vertices: [Vec2::ZERO, Vec2::X, Vec2::ONE, Vec2::Y].map(vertex).into(),
            indices: vec![0, 1, 2, 0, 2, 3],
            texture: Some(source.weak_clone()),
        });
    }
}
