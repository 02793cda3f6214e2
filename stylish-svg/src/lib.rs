//! The SVG back end of `stylish`: pictures of terminal output.
