//! Styles as people write them in other programs' settings.

mod git;
mod sgr;
