//! Pieces of syntax that several formats share.

pub(crate) mod controls;
pub(crate) mod json;
pub(crate) mod percent;
pub(crate) mod prefix;
pub(crate) mod text;
pub(crate) mod time;
