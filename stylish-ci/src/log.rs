//! Leads the text of a log to the parser of its format.

use crate::detect;
use crate::format::Format;
use crate::formats;
use crate::lines::{Lines, Piece};
use crate::output::Out;
use crate::parser::Parser;
use crate::stall;

pub(crate) struct Log {
    lines: Lines,
    stage: Stage,
}

enum Stage {
    /// No evidence yet, after this many bytes. Lines pass as they are in the meantime.
    Detecting(usize),
    Parsing(Box<dyn Parser>),
    /// Text passes in bulk.
    Raw,
}

impl Log {
    pub(crate) fn new(format: Format) -> Self {
        let stage = if format == Format::Auto { Stage::Detecting(0) } else { Stage::of(format) };
        Self { lines: Lines::default(), stage }
    }

    pub(crate) fn write(&mut self, mut text: &[u8], out: &mut Out<'_>) {
        while !matches!(self.stage, Stage::Raw) {
            let Some(piece) = self.lines.next(&mut text) else { return };
            self.stage.read(piece, out);
        }
        self.take(self.lines.held().len(), out);
        out.raw(text);
    }

    /// Passes on as much of an unfinished line as cannot be half of a stamp, marker or record.
    pub(crate) fn release(&mut self, out: &mut Out<'_>) {
        self.take(stall::safe_len(self.lines.held()), out);
    }

    pub(crate) fn tick(&mut self, out: &mut Out<'_>) {
        if let Stage::Parsing(parser) = &mut self.stage {
            parser.tick(out);
        }
    }

    pub(crate) fn finish(&mut self, out: &mut Out<'_>) {
        self.take(self.lines.held().len(), out);
        if let Stage::Parsing(parser) = &mut self.stage {
            parser.finish(out);
        }
        out.finish();
    }

    fn take(&mut self, len: usize, out: &mut Out<'_>) {
        if let Some(piece) = self.lines.take(len) {
            self.stage.read(piece, out);
        }
    }
}

impl Stage {
    fn of(format: Format) -> Self {
        formats::parser(format).map_or(Self::Raw, Self::Parsing)
    }

    fn read(&mut self, piece: Piece<'_>, out: &mut Out<'_>) {
        out.line_number = piece.line;
        match self {
            Self::Raw => out.raw(piece.text),
            Self::Parsing(parser) => {
                if piece.starts_line {
                    parser.line(piece.text, out);
                } else {
                    parser.rest(piece.text, out);
                }
                if parser.gave_up() {
                    *self = Self::Raw;
                }
            }
            Self::Detecting(seen) => {
                if let Some(format) = detect::evidence(piece) {
                    *self = Self::of(format);
                    return self.read(piece, out);
                }
                out.text(piece.text);
                *seen += piece.text.len();
                if *seen >= detect::WINDOW {
                    *self = Self::Raw;
                }
            }
        }
    }
}
