//! Turns escapes that a tool has spelled out, such as `^[[31m`, back into escapes.

mod evidence;
mod notation;
mod step;

pub(crate) use step::Unescape;
