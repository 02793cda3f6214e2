use std::error::Error;
use std::fmt;

use crate::text::{LineFeed, Text, capture_name};

/// More sources than this are taken for an error that is its own cause.
const MAX_SOURCES: usize = 32;

/// A key and its value, in a [`Record`](crate::Record) or a [`Span`](crate::Span).
///
/// None of its text has a line break or a control character other than the tab.
#[derive(Clone, Debug)]
pub struct Field {
    /// The key and an `=`, which the default layout then writes in one piece.
    pub(crate) label: String,
    value: Text,
    sources: Vec<stylish::String>,
    /// The sources that have escape sequences in them, each with its index.
    escaped_sources: Vec<(usize, Text)>,
}

impl Field {
    /// The name of the field.
    pub fn key(&self) -> &str {
        self.label.strip_suffix('=').unwrap_or(&self.label)
    }

    /// The value with its own styles. A string is quoted.
    pub fn value(&self) -> &stylish::String {
        self.value.get()
    }

    /// If the value is an error, its sources, nearest first.
    pub fn sources(&self) -> &[stylish::String] {
        &self.sources
    }

    pub(crate) fn set_formatted(&mut self, value: fmt::Arguments<'_>) {
        self.value.capture(value, LineFeed::Escaped);
    }

    pub(crate) fn set_str(&mut self, value: &str) {
        self.value.capture_quoted(value);
    }

    pub(crate) fn set_integer(&mut self, value: impl itoa::Integer) {
        self.value.capture_integer(value);
    }

    pub(crate) fn set_error(&mut self, error: &dyn Error) {
        self.set_formatted(format_args!("{error}"));
        let mut sources = std::iter::successors(error.source(), |&error| error.source());
        for source in sources.by_ref().take(MAX_SOURCES) {
            let mut text = Text::default();
            text.capture(format_args!("{source}"), LineFeed::Escaped);
            self.sources.push(text.get().clone());
            if text.has_escapes() {
                self.escaped_sources.push((self.sources.len() - 1, text));
            }
        }
        self.sources.extend(sources.next().map(|_| "…".into()));
    }
}

/// A list that keeps the memory of its fields when it is cleared.
#[derive(Clone, Default)]
pub(crate) struct Fields {
    slots: Vec<Field>,
    len: usize,
}

impl Fields {
    pub(crate) fn as_slice(&self) -> &[Field] {
        &self.slots[..self.len]
    }

    pub(crate) fn clear(&mut self) {
        self.len = 0;
    }

    /// Adds a field that has no value yet.
    pub(crate) fn add(&mut self, key: &str) -> &mut Field {
        if self.len == self.slots.len() {
            self.slots.push(Field {
                label: String::new(),
                value: Text::default(),
                sources: Vec::new(),
                escaped_sources: Vec::new(),
            });
        }
        let field = &mut self.slots[self.len];
        self.len += 1;
        capture_name(&mut field.label, key);
        field.label.push('=');
        field.value.clear();
        field.sources.clear();
        field.escaped_sources.clear();
        field
    }

    pub(crate) fn has_escapes(&self) -> bool {
        let has_escapes =
            |field: &Field| field.value.has_escapes() || !field.escaped_sources.is_empty();
        self.as_slice().iter().any(has_escapes)
    }

    pub(crate) fn apply_colors(&mut self) {
        for field in &mut self.slots[..self.len] {
            field.value.apply_colors();
            for (index, mut source) in field.escaped_sources.drain(..) {
                source.apply_colors();
                field.sources[index].clone_from(source.get());
            }
        }
    }

    /// Takes the fields of `newer`, each in place of one with its key.
    pub(crate) fn update(&mut self, mut newer: Self) {
        self.slots.truncate(self.len);
        for field in newer.slots.drain(..newer.len) {
            match self.slots.iter_mut().find(|old| old.label == field.label) {
                Some(old) => *old = field,
                None => self.slots.push(field),
            }
        }
        self.len = self.slots.len();
    }
}

impl fmt::Debug for Fields {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_slice().fmt(f)
    }
}
