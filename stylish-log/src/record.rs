use std::fmt;
use std::sync::Arc;
use std::time::SystemTime;

use log::Level;

use crate::Field;
use crate::clock::Clock;
use crate::field::Fields;
use crate::text::{LineFeed, capture, capture_name};

/// What a layout is given: one `log` record or `tracing` event.
///
/// Its text is safe to write as it is. Control characters are already visible, and the only line
/// breaks, those of the message, are followed by an indent.
#[derive(Clone, Debug)]
pub struct Record {
    clock: Clock,
    level: Level,
    target: String,
    message: stylish::String,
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

    /// The message with its own styles. It may be empty.
    pub fn message(&self) -> &stylish::String {
        &self.message
    }

    /// Its other fields, in the order given.
    pub fn fields(&self) -> &[Field] {
        self.fields.as_slice()
    }

    /// The `tracing` spans around it, outermost first.
    pub fn spans(&self) -> impl DoubleEndedIterator<Item = &Span> + ExactSizeIterator + Clone {
        self.spans.iter().map(Arc::as_ref)
    }

    pub(crate) fn new() -> Self {
        Self {
            clock: Clock::new(),
            level: Level::Info,
            target: String::new(),
            message: stylish::String::new(),
            fields: Fields::default(),
            spans: Vec::new(),
        }
    }

    /// Makes this a new record, of the present moment.
    pub(crate) fn restart(&mut self, level: Level, target: &str) {
        self.clock.set(SystemTime::now());
        self.level = level;
        capture_name(&mut self.target, target);
        self.message.clear();
        self.fields.clear();
    }

    pub(crate) fn set_message(&mut self, message: fmt::Arguments<'_>) {
        capture(&mut self.message, message, LineFeed::Indented);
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
