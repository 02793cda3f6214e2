use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;
use std::thread::{self, ThreadId};
use std::time::SystemTime;

use log::Level;

use crate::clock::Clock;
use crate::field::{Field, Fields};
use crate::text::{LineFeed, Text, capture_name, safe_name};

/// The place in the program that made a record.
#[derive(Clone, Debug, Default)]
pub(crate) struct Location {
    pub(crate) file: Option<Cow<'static, str>>,
    pub(crate) line: Option<u32>,
    pub(crate) module_path: Option<Cow<'static, str>>,
}

/// What a layout is given: one `log` record or `tracing` event.
///
/// Its text is safe to write as it is. Control characters are already visible, and the only line
/// breaks, those of the message, are followed by an indent.
#[derive(Clone, Debug)]
pub struct Record {
    clock: Clock,
    level: Level,
    target: String,
    thread_id: ThreadId,
    thread_name: Option<Cow<'static, str>>,
    pub(crate) message: Text,
    pub(crate) location: Location,
    pub(crate) fields: Fields,
    pub(crate) spans: Vec<Arc<Span>>,
}

impl Record {
    /// When it was logged.
    pub fn time(&self) -> SystemTime {
        self.clock.time
    }

    /// That time in UTC, such as `2025-03-01T12:00:00.123Z`.
    pub fn timestamp(&self) -> &str {
        &self.clock.text
    }

    /// How severe it is.
    pub fn level(&self) -> Level {
        self.level
    }

    /// Where it comes from: a module path, unless the caller chose otherwise.
    pub fn target(&self) -> &str {
        &self.target
    }

    /// The source file that made it, as `file!` names it.
    pub fn file(&self) -> Option<&str> {
        self.location.file.as_deref()
    }

    /// The line in that file.
    pub fn line(&self) -> Option<u32> {
        self.location.line
    }

    /// The module that made it, whatever its target.
    pub fn module_path(&self) -> Option<&str> {
        self.location.module_path.as_deref()
    }

    /// The thread that made it.
    pub fn thread_id(&self) -> ThreadId {
        self.thread_id
    }

    /// The name of that thread, if it has one.
    pub fn thread_name(&self) -> Option<&str> {
        self.thread_name.as_deref()
    }

    /// The message with its own styles, and without line feeds at its end. It may be empty.
    pub fn message(&self) -> &stylish::String {
        self.message.get()
    }

    /// Its other fields, in the order given.
    pub fn fields(&self) -> &[Field] {
        self.fields.as_slice()
    }

    /// The `tracing` spans around it, outermost first.
    pub fn spans(&self) -> impl DoubleEndedIterator<Item = &Span> + ExactSizeIterator + Clone {
        self.spans.iter().map(Arc::as_ref)
    }

    /// An empty record, to be reused by this thread alone.
    pub(crate) fn new() -> Self {
        let thread = thread::current();
        Self {
            clock: Clock::new(),
            level: Level::Info,
            target: String::new(),
            thread_id: thread.id(),
            thread_name: thread.name().map(safe_name),
            message: Text::default(),
            location: Location::default(),
            fields: Fields::default(),
            spans: Vec::new(),
        }
    }

    /// Makes this a new record, of the present moment.
    pub(crate) fn restart(&mut self, level: Level, target: &str, location: Location) {
        self.clock.set(SystemTime::now());
        self.level = level;
        self.location = location;
        capture_name(&mut self.target, target);
        self.message.clear();
        self.fields.clear();
    }

    pub(crate) fn set_message(&mut self, message: fmt::Arguments<'_>) {
        self.message.capture(message, LineFeed::Indented);
    }

    /// A copy whose escape sequences have become styles, if there are any.
    pub(crate) fn with_colors(&self) -> Option<Self> {
        let in_spans = self.spans().any(|span| span.fields.has_escapes());
        (self.message.has_escapes() || self.fields.has_escapes() || in_spans).then(|| {
            let mut copy = self.clone();
            copy.message.apply_colors();
            copy.fields.apply_colors();
            copy.spans.iter_mut().for_each(|span| Arc::make_mut(span).fields.apply_colors());
            copy
        })
    }
}

/// A `tracing` span that a [`Record`] was made in.
#[derive(Clone, Debug)]
pub struct Span {
    pub(crate) name: &'static str,
    pub(crate) fields: Fields,
}

impl Span {
    /// The name of the span.
    pub fn name(&self) -> &str {
        self.name
    }

    /// The latest value of each field that has been recorded.
    pub fn fields(&self) -> &[Field] {
        self.fields.as_slice()
    }
}
