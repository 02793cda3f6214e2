//! Pieces of syntax that several formats share.

pub(crate) mod json;
pub(crate) mod text;
pub(crate) mod time;
