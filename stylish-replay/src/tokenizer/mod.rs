//! Splits text into printable runs, controls and escape sequences, by the syntax of ECMA-48.
//!
//! It knows what no sequence means. The input may stop anywhere, and goes on in the next call.
//!
//! Tokens are a few bytes long, so calls would be a third of the instructions. The steps that nearly all
//! tokens take are therefore always inlined, here and in the interpreter's loop.

mod machine;
mod params;
mod scan;
mod token;

pub(crate) use machine::Tokenizer;
pub(crate) use scan::next_control;
pub(crate) use token::Token;
