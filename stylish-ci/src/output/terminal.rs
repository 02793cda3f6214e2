//! `Replay` and `Decoder` as one.

use std::io::{self, Write as _};

use stylish_core::io::{Annotation, Write};
use stylish_replay::{Decoder, Replay, Warning};

use crate::options::Options;

/// What parsers need of a [`Screen`], whatever its writer.
pub(crate) trait Terminal {
    fn write(&mut self, bytes: &[u8]) -> io::Result<()>;
    fn annotate(&mut self, annotation: Annotation) -> io::Result<()>;
    fn set_prefix(&mut self, prefix: &str);
    fn set_line_number(&mut self, line: u64);
    fn resize(&mut self, columns: Option<u16>, rows: Option<u16>);
}

pub(crate) enum Screen<W> {
    Replay(Box<Replay<W>>),
    EveryFrame(Box<Decoder<W>>),
}

/// Calls a method that both kinds of screen have.
macro_rules! either {
    ($screen:expr, $($call:tt)*) => {
        match $screen {
            Screen::Replay(replay) => replay.$($call)*,
            Screen::EveryFrame(decoder) => decoder.$($call)*,
        }
    };
}

impl<W: Write> Screen<W> {
    pub(crate) fn new(writer: W, options: Options) -> Self {
        if !options.replay {
            return Self::EveryFrame(Decoder::new(writer).into());
        }
        let replay = options.columns.into_iter().fold(Replay::new(writer), Replay::columns);
        Self::Replay(options.rows.into_iter().fold(replay, Replay::rows).into())
    }

    pub(crate) fn tick(&mut self) -> io::Result<()> {
        match self {
            Self::Replay(replay) => replay.tick(),
            Self::EveryFrame(decoder) => decoder.flush(),
        }
    }

    pub(crate) fn flush(&mut self) -> io::Result<()> {
        either!(self, flush())
    }

    pub(crate) fn warnings(&self) -> &[Warning] {
        either!(self, warnings())
    }

    pub(crate) fn get_ref(&self) -> &W {
        either!(self, get_ref())
    }

    pub(crate) fn get_mut(&mut self) -> &mut W {
        either!(self, get_mut())
    }

    pub(crate) fn finish(self) -> io::Result<(W, Vec<Warning>)> {
        either!(self, finish_with_warnings())
    }
}

impl<W: Write> Terminal for Screen<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        either!(self, write_all(bytes))
    }

    fn annotate(&mut self, annotation: Annotation) -> io::Result<()> {
        either!(self, annotate(annotation))
    }

    fn set_prefix(&mut self, prefix: &str) {
        either!(self, set_prefix(prefix));
    }

    fn set_line_number(&mut self, line: u64) {
        either!(self, set_line_number(line));
    }

    fn resize(&mut self, columns: Option<u16>, rows: Option<u16>) {
        if let Self::Replay(replay) = self {
            replay.resize(columns, rows);
        }
    }
}
