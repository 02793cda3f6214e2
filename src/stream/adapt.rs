//! The switch that fits escapes inside data to the standard streams.

use core::cell::Cell;
use core::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::io::{Result, Write};

use stylish_core::detect::Escapes;

use super::filter::Sequences;
use crate::Stream;

static IS_ON: AtomicBool = AtomicBool::new(false);

std::thread_local! {
    /// For each stream, where this thread's last write left off. A sequence may span two writes.
    static SEQUENCES: [Cell<Option<Sequences>>; 2] = const { [const { Cell::new(None) }; 2] };
}

/// Says whether the print macros and the standard streams fit escapes inside text to their
/// destination, as [`into_std`](crate::StandardStream::into_std) does. It is off by default.
///
/// Turn it on if styled values end up in std `String`s, as they do in `anyhow!("no {}", x.red())`.
/// Their escapes are then dropped from a redirected stream, and step down for a basic terminal.
/// It is for programs, not libraries.
///
/// ```
/// stylish::adapt_escapes(true);
/// let message = String::from("no \x1b[31mport\x1b[0m");
/// stylish::eprintln!("{message}"); // Red on a terminal, and plain in a file.
/// ```
pub fn adapt_escapes(enabled: bool) {
    IS_ON.store(enabled, Relaxed);
}

#[inline]
pub(super) fn is_on() -> bool {
    IS_ON.load(Relaxed)
}

/// Lends `work` what this thread has seen of the sequences on `stream`, which gets `escapes`.
pub(super) fn with_sequences<R>(
    stream: Stream,
    escapes: Option<Escapes>,
    work: impl FnOnce(&mut Sequences) -> R,
) -> R {
    let kept = SEQUENCES.try_with(|all| all[stream as usize].take()).ok().flatten();
    let mut sequences = kept.unwrap_or(Sequences::new(escapes));
    sequences.escapes = escapes;
    let result = work(&mut sequences);
    // This fails only while the thread ends.
    let _ = SEQUENCES.try_with(|all| all[stream as usize].set(Some(sequences)));
    result
}

/// Fits each write to `stream`. Given whole characters, it passes on whole characters.
pub(super) struct Adapted<'a> {
    pub(super) sink: &'a mut dyn Write,
    pub(super) stream: Stream,
    pub(super) escapes: Option<Escapes>,
}

impl Write for Adapted<'_> {
    fn write(&mut self, buf: &[u8]) -> Result<usize> {
        let fitted = with_sequences(self.stream, self.escapes, |sequences| sequences.fit(buf));
        self.sink.write_all(&fitted).map(|()| buf.len())
    }

    fn flush(&mut self) -> Result<()> {
        self.sink.flush()
    }
}
