//! Styles as people write them in other programs' settings.

mod git;
mod sgr;
pub(crate) mod theme;
