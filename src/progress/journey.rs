//! The levels, in chapters.
