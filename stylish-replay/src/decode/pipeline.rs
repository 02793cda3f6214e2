//! Joins the stages of decoding, and keeps the contract of `std::io::Write` over them.

use core::ops::Range;
use std::io::Result;

use stylish_core::__private::{Utf8Piece, Utf8Stream};
use stylish_core::io::Write;

use super::interpreter::{Interpreter, Target};
use super::scan;
use super::tokenizer::{Handler, Tokenizer};
use super::utf8::valid_prefix;

/// One `write` takes at most this much, which bounds what it can leave in the outbox.
const MAX_WRITE: usize = 256 << 10;

#[derive(Debug)]
pub(crate) struct Pipeline<T, W> {
    utf8: Utf8Stream,
    stages: Stages<T>,
    pub(crate) writer: W,
}

/// The stages that work on valid text.
#[derive(Debug)]
struct Stages<T> {
    tokenizer: Tokenizer,
    interpreter: Interpreter<T>,
}

impl<T: Target> Stages<T> {
    /// Reads the start of `text`, at least one character, and returns how much that was.
    #[inline(never)]
    fn feed(&mut self, text: &str) -> usize {
        self.tokenizer.feed(text, &mut self.interpreter)
    }

    /// Takes what it can of `text` by the target's short cut, and returns what is left to pass on.
    fn feed_bare(&mut self, text: &str) -> Range<usize> {
        if self.tokenizer.is_idle() && self.interpreter.is_plain() && scan::is_bare(text) {
            self.interpreter.target.print_bare(text)
        } else {
            0..0
        }
    }

    fn drain(&mut self, writer: &mut impl Write) -> Result<()> {
        self.interpreter.target.outbox_mut().drain(writer)
    }
}

impl<T: Target, W: Write> Pipeline<T, W> {
    pub(crate) fn new(target: T, writer: W) -> Self {
        let interpreter = Interpreter::new(target, writer.ignores_style());
        let stages = Stages { tokenizer: Tokenizer::new(), interpreter };
        Self { utf8: Utf8Stream::default(), stages, writer }
    }

    pub(crate) fn target(&mut self) -> &mut T {
        &mut self.stages.interpreter.target
    }

    /// An error of the writer is returned only when none of `input` has been taken. Otherwise the
    /// text waits in the outbox, and the next call tries again and reports what happens.
    pub(crate) fn write(&mut self, input: &[u8]) -> Result<usize> {
        let Self { utf8, stages, writer } = self;
        stages.drain(writer)?;
        stages.interpreter.ignores_style = writer.ignores_style();
        let input = &input[..input.len().min(MAX_WRITE)];
        let mut taken = 0;
        while taken < input.len() {
            let rest = &input[taken..];
            let valid = if utf8.is_idle() { valid_prefix(rest) } else { "" };
            let piece = match valid {
                "" => utf8.next(&rest[..rest.len().min(4)]),
                text => Utf8Piece::Text(text),
            };
            match piece {
                Utf8Piece::Text(text) => {
                    let finished = stages.feed_bare(text);
                    let mut read = finished.end;
                    let outbox = stages.interpreter.target.outbox_mut();
                    if !finished.is_empty() && outbox.pass(&text[finished], writer).is_err() {
                        return Ok(taken + read);
                    }
                    while read < text.len() {
                        read += stages.feed(&text[read..]);
                        if stages.interpreter.is_full() && stages.drain(writer).is_err() {
                            return Ok(taken + read);
                        }
                    }
                    taken += read;
                }
                Utf8Piece::Char(character, len) => {
                    stages.feed(character.encode_utf8(&mut [0; 4]));
                    taken += len;
                }
                Utf8Piece::Incomplete => taken = input.len(),
            }
            if taken > 0 && stages.interpreter.is_full() && stages.drain(writer).is_err() {
                return Ok(taken);
            }
        }
        let _ = stages.drain(writer);
        Ok(taken)
    }

    pub(crate) fn flush(&mut self) -> Result<()> {
        self.stages.interpreter.target.outbox_mut().drain_and(&mut self.writer, W::flush)
    }

    pub(crate) fn finish(mut self) -> Result<W> {
        if self.utf8.abandon() {
            self.stages.feed("\u{fffd}");
        }
        let Stages { tokenizer, interpreter } = &mut self.stages;
        tokenizer.finish(interpreter);
        interpreter.target.finish();
        interpreter.target.outbox_mut().drain_and(&mut self.writer, W::close_style)?;
        Ok(self.writer)
    }
}
