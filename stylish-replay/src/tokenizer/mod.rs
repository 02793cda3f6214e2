//! Splits text into printable runs, controls and escape sequences, by the syntax of ECMA-48.
//!
//! It knows nothing of what a sequence means. The input may stop anywhere, and go on in the next
//! call.
//!
//! Tokens are a few bytes long, so calls would be about a third of the instructions. The steps that
//! nearly all tokens take are therefore always inlined, from here to where their text is stored.

mod machine;
mod scan;
mod token;

pub(crate) use machine::Tokenizer;
pub(crate) use scan::next_control;
pub(crate) use token::Token;
