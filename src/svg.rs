//! Styles as SVG: pictures of terminal output.
