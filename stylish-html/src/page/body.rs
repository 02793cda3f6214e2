//! Styled bytes and annotations to the markup of the page's body.

use stylish_core::Style;
use stylish_core::io::{Annotation, Mark, Time};

use super::forms::{Finder, Message, Sequel};
use super::frame::{Frame, Role};
use super::index::excerpt;
use super::line::{Ending, Line};
use super::markup::Markup;
use super::overview::Overview;
use super::sections::Sections;
use super::tally::Tally;
use super::time::clock;
use crate::link::Href;
use crate::options::Styling;
use crate::theme::Theme;

/// What annotations have said of the line being written.
#[derive(Debug, Default)]
struct Notes {
    time: Option<Time>,
    mark: Option<Mark>,
    is_hidden: bool,
}

#[derive(Debug)]
pub(super) struct Body {
    pub(super) markup: Markup,
    pub(super) overview: Overview,
    line: Line,
    notes: Notes,
    /// Set once the markup of the line has started, which is early if the line is flushed or long.
    role: Option<Role>,
    frame: Frame,
    sections: Sections,
    finder: Finder,
}

impl Body {
    pub(super) fn new() -> Self {
        let mut markup = Markup::default();
        let options = &mut markup.encoder_mut().options;
        (options.styling, options.theme) = (Styling::Classes, Some(Theme::AUTO));
        Self {
            markup,
            overview: Overview::default(),
            line: Line::default(),
            notes: Notes::default(),
            role: None,
            frame: Frame::default(),
            sections: Sections::default(),
            finder: Finder::default(),
        }
    }

    /// Follows the head.
    pub(super) fn start(&mut self) {
        self.frame.start_pre(&mut self.markup);
    }

    /// Takes non-empty `text`, or enough of it to fill the buffer, and says how much.
    #[inline]
    pub(super) fn write(&mut self, text: &[u8], style: &Style) -> usize {
        let mut rest = text;
        loop {
            if self.line.room() == 0 && rest[0] != b'\n' {
                self.release(Ending::Cut);
            }
            let window = &rest[..rest.len().min(self.line.room())];
            let (piece, after) = rest.split_at(line_len(window));
            if !piece.is_empty() {
                self.line.push(piece, style);
            }
            rest = after;
            if let [b'\n', after @ ..] = rest {
                self.line.drop_return();
                self.end_line(true);
                rest = after;
            }
            if rest.is_empty() || self.markup.is_full() {
                return text.len() - rest.len();
            }
        }
    }

    pub(super) fn set_link(&mut self, url: Option<&str>) {
        let allow_file = self.markup.encoder_mut().options.file_links;
        self.line.set_link(url.filter(|url| Href::new(url, allow_file).is_some()));
    }

    pub(super) fn annotate(&mut self, annotation: Annotation) {
        match annotation {
            Annotation::Time(time) => self.notes.time = self.notes.time.or(Some(time)),
            Annotation::SectionStart(fold) => self.sections.start(fold),
            Annotation::SectionEnd(took) => self.sections.end(took),
            Annotation::Unfold => self.sections.unfold(),
            Annotation::Mark(_) if self.notes.mark == Some(Mark::Error) => {}
            Annotation::Mark(mark) => self.notes.mark = Some(mark),
            Annotation::Hidden => self.notes.is_hidden = true,
            _ => {}
        }
    }

    /// Turns what is held into markup, and ends the open span and link.
    pub(super) fn close(&mut self, ending: Ending) {
        if self.is_in_line() {
            self.release(ending);
        } else {
            self.write_section_ends();
        }
        self.markup.end_span();
        self.line.end_link();
    }

    pub(super) fn is_in_line(&self) -> bool {
        !self.line.is_empty()
    }

    /// Ends the document.
    pub(super) fn end(&mut self) {
        if self.is_in_line() {
            self.end_line(false);
        }
        self.sections.end_all();
        self.write_section_ends();
        self.frame.end_pre(&mut self.markup);
        writeln!(self.markup, "{}</body></html>", self.overview);
    }

    /// Turns the held text into markup, after the start of its line.
    fn release(&mut self, ending: Ending) -> Role {
        let role = self.role.unwrap_or_else(|| self.start_line());
        self.role = Some(role);
        self.line.release(&mut self.markup, ending);
        role
    }

    fn start_line(&mut self) -> Role {
        let is_title = self.sections.has_changes() && self.write_section_changes();
        let role = if is_title { Role::Title } else { Role::Text };
        let time = self.notes.time.and_then(clock);
        if time.is_some() {
            self.overview.time = self.notes.time;
        }
        self.frame.start_line(&mut self.markup, role, time);
        role
    }

    fn end_line(&mut self, has_line_feed: bool) {
        // Text is never hidden, whatever an annotation says.
        if self.notes.is_hidden && self.role.is_none() && self.line.is_blank() {
            self.change_sections_beside_line();
            self.frame.write_hidden_line(&mut self.markup);
        } else {
            let role = self.release(Ending::Complete);
            self.markup.end_span();
            let message = self.message(role);
            if let Some(class) = message.and_then(|message| class_of(message.mark)) {
                write!(self.markup, "<span class=\"{class}\"></span>");
            }
            self.frame.end_line(&mut self.markup, role, has_line_feed);
            if role == Role::Title {
                self.sections.start_content(&mut self.markup, excerpt(self.line.start()));
            }
            self.record(message);
            self.change_sections_beside_line();
        }
        self.line.clear();
        (self.notes, self.role) = (Notes::default(), None);
    }

    /// What the line reports: as the log marks it, or else by its form.
    fn message(&mut self, role: Role) -> Option<Message> {
        let found = self.finder.examine(self.line.start()).filter(|_| role == Role::Text);
        // A title that is marked is a command that failed, and its output says why.
        let usual = if role == Role::Title { Sequel::Next } else { Sequel::None };
        let sequel = found.map_or(usual, |message| message.sequel);
        self.notes.mark.map(|mark| Message { mark, sequel }).or(found)
    }

    /// Counts the line's message, and gives the line to the index.
    fn record(&mut self, message: Option<Message>) {
        let (index, number) = (&mut self.overview.index, self.frame.number());
        let Some(Message { mark, sequel }) = message else {
            return index.add_line(number, self.line.start());
        };
        if mark == Mark::Error {
            let is_marked = self.notes.mark.is_some();
            index.add_error(number, self.line.start(), sequel, is_marked, || self.sections.path());
        } else {
            index.add_line(number, self.line.start());
        }
        self.overview.tally += Tally::of(mark);
        if let Some(tally) = self.sections.tally() {
            *tally += Tally::of(mark);
            if self.notes.mark == Some(Mark::Error) {
                index.fail_step();
            }
        }
    }

    /// Ends and starts sections for a line that cannot be a title, as it is hidden or already out.
    fn change_sections_beside_line(&mut self) {
        if self.sections.has_changes() && self.write_section_changes() {
            self.sections.write_copied_title(&mut self.markup, &excerpt(self.line.start()));
        }
    }

    /// Ends and starts sections, and says whether one now waits for its title.
    #[cold]
    fn write_section_changes(&mut self) -> bool {
        self.write_section_ends();
        if self.sections.depth() == 0 {
            self.overview.index.end_step();
        }
        self.sections.write_starts(&mut self.markup, &mut self.frame, &excerpt(self.line.start()))
    }

    fn write_section_ends(&mut self) {
        let was_in_section = self.sections.depth() > 0;
        self.sections.write_ends(&mut self.markup, &mut self.frame);
        if was_in_section && self.sections.depth() == 0 {
            self.overview.index.end_step();
        }
    }
}

/// How much of `text` comes before a line feed.
#[inline]
fn line_len(text: &[u8]) -> usize {
    // Most runs are a few bytes, for which the call costs more than the search.
    let end = match text.len() {
        ..12 => text.iter().position(|&byte| byte == b'\n'),
        _ => memchr::memchr(b'\n', text),
    };
    end.unwrap_or(text.len())
}

/// The class by which `lines.css` draws `mark`.
fn class_of(mark: Mark) -> Option<&'static str> {
    match mark {
        Mark::Error => Some("error"),
        Mark::Warning => Some("warning"),
        Mark::Notice => Some("notice"),
        Mark::Debug => Some("debug"),
        Mark::Command => Some("command"),
        _ => None,
    }
}
