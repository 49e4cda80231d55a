//! Easing curves. Each takes a time from 0 to 1, and holds still outside that range.

/// Starts fast and comes gently to rest.
pub fn ease_out(time: f32) -> f32 {
    1.0 - (1.0 - time.clamp(0.0, 1.0)).powi(3)
}

/// Starts and ends gently.
pub fn ease_in_out(time: f32) -> f32 {
    let time = time.clamp(0.0, 1.0);
    time * time * (3.0 - 2.0 * time)
}

/// Rises from 0 to 1 and falls back.
pub fn pulse(time: f32) -> f32 {
    ease_in_out(1.0 - (2.0 * time - 1.0).abs())
}

/// The time within the part of an animation that runs from `start` to `end`.
pub fn during(time: f32, start: f32, end: f32) -> f32 {
    ((time - start) / (end - start)).clamp(0.0, 1.0)
}
