//! Hints and solutions.
