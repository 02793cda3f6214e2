//! Where parsers write: terminal output and annotations, with markup kept, dropped or hidden.

mod sections;
mod terminal;

use std::io;
use std::time::{Duration, SystemTime};

use stylish_core::io::{Annotation, Fold, Mark, Time};
pub(crate) use terminal::{Screen, Terminal};

use self::sections::Sections;
use crate::options::{Markup, Options};
use crate::problems::{Damage, Warnings};
use crate::syntax::text::{before, is_blank};
use crate::syntax::time::{Calendar, Stamp};

/// An [`Output`] to any writer, so that parsers are compiled once.
pub(crate) type Out<'a> = Output<dyn Terminal + 'a>;

pub(crate) struct Output<T: ?Sized> {
    pub(crate) options: Options,
    /// The line of the file that is being read.
    pub(crate) line_number: u64,
    pub(crate) warnings: Warnings,
    /// The writer's first error. Nothing is written after it, so parsers need not check.
    error: Option<io::Error>,
    calendar: Calendar,
    sections: Sections,
    line: Line,
    pub(crate) terminal: T,
}

/// What is known of the line being written.
#[derive(Default)]
struct Line {
    time: Option<SystemTime>,
    has_text: bool,
    /// A stamp was set, and nothing has been written that would show it.
    has_only_stamp: bool,
    if_blank: IfBlank,
}

/// What becomes of a line that ends with no visible text.
#[derive(Default)]
enum IfBlank {
    #[default]
    Keep,
    /// It held only a marker.
    Hide,
    /// It was broken off another line, so the log does not have it.
    Drop,
    /// It starts a section, whose name is better than no title.
    Title(Vec<u8>),
}

impl<T> Output<T> {
    pub(crate) fn new(terminal: T, options: Options) -> Self {
        Self {
            options,
            line_number: 1,
            warnings: Warnings::default(),
            error: None,
            calendar: Calendar::default(),
            sections: Sections::default(),
            line: Line::default(),
            terminal,
        }
    }

    /// Gives the writer's error once, and one of its kind from then on.
    pub(crate) fn status(&mut self) -> io::Result<()> {
        let Some(error) = &mut self.error else { return Ok(()) };
        // `write_all` would repeat an interrupted call for ever.
        let kind = Some(error.kind()).filter(|&kind| kind != io::ErrorKind::Interrupted);
        Err(std::mem::replace(error, kind.unwrap_or(io::ErrorKind::Other).into()))
    }
}

/// # Text
impl Out<'_> {
    /// Writes any amount of terminal output that holds no markup.
    pub(crate) fn raw(&mut self, bytes: &[u8]) {
        if self.error.is_none() && !bytes.is_empty() {
            self.line.has_only_stamp = false;
            self.error = self.terminal.write(bytes).err();
        }
    }

    /// Writes terminal output that has a line feed only at its end, if at all.
    pub(crate) fn text(&mut self, text: &[u8]) {
        self.terminal.set_line_number(self.line_number);
        let Some(body) = text.strip_suffix(b"\n") else {
            self.line.has_text = self.line.has_text || !is_blank(text);
            return self.raw(text);
        };
        let line = std::mem::take(&mut self.line);
        if matches!(line.if_blank, IfBlank::Keep) || line.has_text || !is_blank(body) {
            return self.raw(text);
        }
        self.raw(body);
        match (line.if_blank, self.options.markup) {
            (IfBlank::Drop, _) | (IfBlank::Hide, Markup::Tidy) => return,
            (IfBlank::Hide, _) => self.annotate(Annotation::Hidden),
            (IfBlank::Title(name), _) => self.label(&name),
            (IfBlank::Keep, _) => {}
        }
        self.line = Line::default();
        self.raw(b"\n");
    }

    /// Ends the line, if it has begun.
    pub(crate) fn break_line(&mut self) {
        if self.line.has_text {
            self.text(b"\n");
        }
    }

    /// Follows the size that the log gives, on each side that the options leave open.
    pub(crate) fn resize(&mut self, columns: Option<u16>, rows: Option<u16>) {
        let follow = |size: Option<u16>, fixed: Option<u16>| size.filter(|_| fixed.is_none());
        self.terminal
            .resize(follow(columns, self.options.columns), follow(rows, self.options.rows));
    }

    pub(crate) fn damaged(&mut self, damage: Damage) {
        self.warnings.damaged(self.line_number, damage);
    }

    pub(crate) fn finish(&mut self) {
        let holds_markup =
            self.line.has_only_stamp || matches!(self.line.if_blank, IfBlank::Title(_));
        // A section ends before a line, so its own last line must be finished.
        let is_in_section = self.line.has_text && self.sections.innermost().is_some();
        if holds_markup || is_in_section && self.options.markup == Markup::Annotate {
            self.text(b"\n");
        }
        self.end_all_sections();
    }
}

/// # Markup
impl Out<'_> {
    pub(crate) fn keeps_markup(&self) -> bool {
        self.options.markup == Markup::Keep
    }

    /// The time of `stamp`, if that is needed.
    pub(crate) fn time_of(&mut self, stamp: Stamp<'_>) -> Option<SystemTime> {
        if self.keeps_markup() { None } else { self.calendar.time(stamp) }
    }

    /// Starts a line with the `visible` text of a stamp, which is no part of the terminal's row.
    pub(crate) fn stamp(&mut self, visible: &[u8], time: Option<SystemTime>) {
        if self.keeps_markup() && !visible.is_empty() {
            self.terminal.set_prefix(str::from_utf8(visible).unwrap_or_default());
            self.line.has_only_stamp = true;
        } else if let Some(time) = time {
            self.set_clock(time);
            self.annotate(Annotation::Time(Time::At(time)));
        }
    }

    /// Takes the `stamp` that starts `line`, of which `text` is the rest.
    pub(crate) fn stamped(&mut self, line: &[u8], stamp: Stamp<'_>, text: &[u8]) {
        let time = self.time_of(stamp);
        self.stamp(before(line, text), time);
    }

    pub(crate) fn elapsed(&mut self, time: Duration) {
        self.annotate(Annotation::Time(Time::Elapsed(time)));
    }

    /// Writes markup that introduces the text after it, such as `##[error]`.
    pub(crate) fn tag(&mut self, tag: &[u8]) {
        if self.keeps_markup() {
            self.text(tag);
        }
    }

    /// Writes markup that needs no line, such as `##[endgroup]`.
    pub(crate) fn marker(&mut self, marker: &[u8]) {
        if self.keeps_markup() {
            self.text(marker);
        } else if matches!(self.line.if_blank, IfBlank::Keep) {
            self.line.if_blank = IfBlank::Hide;
        }
    }

    /// Takes a marker that is followed by a return and an erase, so that a terminal does not show
    /// it. The erase would take the text before the marker too, so that is given its own line.
    pub(crate) fn erased_marker(&mut self, marker: &[u8]) {
        if self.line.has_text {
            self.split_line();
        }
        if self.options.replay || self.options.markup == Markup::Tidy {
            self.marker(b"");
        } else {
            // Every frame is shown, and the marker is one.
            self.line.if_blank = IfBlank::Keep;
            self.marker(marker);
            self.split_line();
        }
    }

    /// Writes what a marker says, in place of a marker that is not kept.
    pub(crate) fn label(&mut self, text: &[u8]) {
        let line_break: &[u8] = match self.options.markup {
            Markup::Keep => return,
            Markup::Tidy => b"\n",
            // The marker was one line, and later lines must keep their numbers.
            Markup::Annotate => b" ",
        };
        let lines = text.split(|byte| b"\r\n".contains(byte)).filter(|line| !line.is_empty());
        for (index, line) in lines.enumerate() {
            if index > 0 {
                self.text(line_break);
            }
            self.text(line);
        }
    }

    pub(crate) fn mark(&mut self, mark: Mark) {
        self.annotate(Annotation::Mark(mark));
    }

    fn split_line(&mut self) {
        self.text(b"\n");
        self.line.if_blank = IfBlank::Drop;
    }

    fn annotate(&mut self, annotation: Annotation) {
        if self.error.is_none() && !self.keeps_markup() {
            self.error = self.terminal.annotate(annotation).err();
        }
    }
}

/// # Sections
impl Out<'_> {
    /// Says when this line was written, for the durations of sections.
    pub(crate) fn set_clock(&mut self, time: SystemTime) {
        self.line.time = Some(time);
        self.sections.advance(time);
    }

    /// Says that the open sections were running at `time`, which is not that of this line.
    pub(crate) fn running_at(&mut self, time: SystemTime) {
        self.sections.advance(time);
    }

    /// Starts a section with this line as its title. The `name` is for ending it.
    pub(crate) fn start_section(&mut self, name: &[u8], fold: Fold) {
        if self.sections.start(name, self.line.time) {
            self.annotate(Annotation::SectionStart(fold));
        }
    }

    /// Gives a title to a section whose first line may hold nothing but markers.
    pub(crate) fn default_title(&mut self, title: &[u8]) {
        if matches!(self.line.if_blank, IfBlank::Hide) {
            self.line.if_blank = IfBlank::Title(title.to_vec());
        }
    }

    /// Parts a title that has no line in the log from the first line of its section.
    pub(crate) fn end_title(&mut self) {
        match self.options.markup {
            Markup::Keep => {}
            Markup::Tidy => self.text(b"\n"),
            Markup::Annotate => self.text(b": "),
        }
    }

    /// Ends the innermost section of this name before this line, and those inside it.
    pub(crate) fn end_section(&mut self, name: &[u8]) {
        for _ in 0..self.sections.depth_of(name) {
            self.end_innermost();
        }
    }

    pub(crate) fn end_all_sections(&mut self) {
        while self.sections.innermost().is_some() {
            self.end_innermost();
        }
    }

    /// Ends the innermost section, if it has this name.
    pub(crate) fn end_if_innermost(&mut self, name: &[u8]) {
        if self.innermost_section() == Some(name) {
            self.end_innermost();
        }
    }

    pub(crate) fn innermost_section(&self) -> Option<&[u8]> {
        self.sections.innermost()
    }

    pub(crate) fn unfold(&mut self) {
        if self.sections.innermost().is_some() {
            self.annotate(Annotation::Unfold);
        }
    }

    fn end_innermost(&mut self) {
        let duration = self.sections.end();
        self.annotate(Annotation::SectionEnd(duration));
    }
}
