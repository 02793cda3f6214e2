//! What tokens mean: text in a pen, line feeds and commands, for a [`Layout`] to carry out.

mod charset;
pub(crate) mod command;
mod control_string;
mod interpreter;
mod layout;
mod osc;
mod params;
mod repeat;
mod sgr_cache;

pub(crate) use interpreter::Interpreter;
pub(crate) use layout::Layout;
