//! A writer with its filter, theme and layout: what a logger and a layer are made of.

use std::fmt;

use stylish::{Formatter, from_fn};

use crate::line::Line;
use crate::scratch::Scratch;
use crate::sink::Sink;
use crate::text::{FAILED, append};
use crate::{Filter, Record, Theme};

type Layout = dyn Fn(&Record, &Theme, &mut Formatter<'_>) -> fmt::Result + Send + Sync;

pub(crate) struct Destination {
    pub(crate) sink: Sink,
    pub(crate) filter: Filter,
    pub(crate) theme: Theme,
    pub(crate) layout: Option<Box<Layout>>,
}

impl Destination {
    pub(crate) fn new(sink: Sink) -> Self {
        Self { sink, filter: Filter::from_env(), theme: Theme::new(), layout: None }
    }

    /// Writes the record in `scratch`, whose level and `target` the filter allows. A user's layout
    /// runs before the sink is locked, so it may panic or log.
    pub(crate) fn write(&self, scratch: &mut Scratch, target: &str) {
        let Scratch { record, line } = scratch;
        if !self.filter.allows_message(record, target) {
            return;
        }
        let Some(layout) = &self.layout else {
            return self.sink.write(Line::Default(record, &self.theme));
        };
        line.clear();
        let laid_out = from_fn(|f| layout(record, &self.theme, f));
        if stylish::write!(line, "{laid_out:s}").is_err() {
            append(line, FAILED);
        }
        append(line, "\n");
        self.sink.write(Line::LaidOut(line));
    }
}

impl fmt::Debug for Destination {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Destination")
            .field("filter", &self.filter)
            .field("theme", &self.theme)
            .finish_non_exhaustive()
    }
}

/// Defines the methods that set up the [`Destination`] in `self.destination`.
macro_rules! setters {
    () => {
        /// Writes to standard error, in colour if it suits that stream.
        pub fn stderr() -> Self {
            Self::new(stylish::stderr())
        }

        /// Writes the records that `filter` allows, whatever `RUST_LOG` says. A
        /// [`Level`](crate::Level) will do as a filter.
        #[must_use]
        pub fn filter(mut self, filter: impl Into<$crate::Filter>) -> Self {
            self.destination.filter = filter.into();
            self
        }

        /// Sets the styles that the layout is given.
        #[must_use]
        pub fn theme(mut self, theme: $crate::Theme) -> Self {
            self.destination.theme = theme;
            self
        }

        /// Replaces [`default_layout`](crate::default_layout). A line feed is added to what
        /// `layout` writes.
        #[must_use]
        pub fn layout<F>(mut self, layout: F) -> Self
        where
            F: Fn(&$crate::Record, &$crate::Theme, &mut stylish::Formatter<'_>) -> stylish::Result,
            F: Send + Sync + 'static,
        {
            self.destination.layout = Some(Box::new(layout));
            self
        }
    };
}

pub(crate) use setters;
