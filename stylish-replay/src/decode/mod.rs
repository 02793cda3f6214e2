//! Escapes to styles.
//!
//! Input passes through `tokenizer` and `interpreter` to a `Target`, which leaves styled
//! text in an `outbox`. `pipeline` drives those stages for both `Decoder` and `Replay`.

mod charset;
pub(crate) mod command;
mod common_sgr;
mod decoder;
mod frames;
pub(crate) mod interpreter;
mod links;
pub(crate) mod outbox;
pub(crate) mod pipeline;
pub(crate) mod runs;
mod scan;
mod tokenizer;
pub(crate) mod utf8;

pub use decoder::Decoder;
