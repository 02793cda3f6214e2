//! Takes in the values of `tracing`'s spans and events.

use std::borrow::Cow;
use std::error::Error;
use std::fmt::Debug;

use log::Level;
use tracing_core::field::{Field as Key, Visit};
use tracing_core::{Event, Metadata};

use crate::field::{Field, Fields};
use crate::record::{Location, Record};
use crate::text::safe_name;

/// A keyword used as a name keeps its `r#`.
fn add<'a>(fields: &'a mut Fields, key: &Key) -> &'a mut Field {
    fields.add(key.name().strip_prefix("r#").unwrap_or(key.name()))
}

pub(crate) struct SpanFields<'a>(pub(crate) &'a mut Fields);

impl Visit for SpanFields<'_> {
    fn record_debug(&mut self, key: &Key, value: &dyn Debug) {
        add(self.0, key).set_formatted(format_args!("{value:?}"));
    }

    fn record_str(&mut self, key: &Key, value: &str) {
        add(self.0, key).set_str(value);
    }

    fn record_u64(&mut self, key: &Key, value: u64) {
        add(self.0, key).set_integer(value);
    }

    fn record_i64(&mut self, key: &Key, value: i64) {
        add(self.0, key).set_integer(value);
    }

    fn record_error(&mut self, key: &Key, error: &(dyn Error + 'static)) {
        add(self.0, key).set_error(error);
    }
}

struct EventFields<'a> {
    record: &'a mut Record,
    /// Whether `tracing-log` made the event, and put a record's metadata among its fields.
    is_from_log: bool,
}

impl EventFields<'_> {
    fn is_message(&self, key: &Key) -> bool {
        key.name() == "message" && self.record.message().is_empty()
    }

    fn other(&mut self, key: &Key, visit: impl FnOnce(&mut SpanFields<'_>)) {
        if !(self.is_from_log && key.name().starts_with("log.")) {
            visit(&mut SpanFields(&mut self.record.fields));
        }
    }
}

impl Visit for EventFields<'_> {
    fn record_debug(&mut self, key: &Key, value: &dyn Debug) {
        if self.is_message(key) {
            self.record.set_message(format_args!("{value:?}"));
        } else {
            self.other(key, |fields| fields.record_debug(key, value));
        }
    }

    fn record_str(&mut self, key: &Key, value: &str) {
        if self.is_message(key) {
            self.record.set_message(format_args!("{value}"));
        } else {
            self.other(key, |fields| fields.record_str(key, value));
        }
    }

    fn record_u64(&mut self, key: &Key, value: u64) {
        self.other(key, |fields| fields.record_u64(key, value));
    }

    fn record_i64(&mut self, key: &Key, value: i64) {
        self.other(key, |fields| fields.record_i64(key, value));
    }

    fn record_error(&mut self, key: &Key, error: &(dyn Error + 'static)) {
        self.other(key, |fields| fields.record_error(key, error));
    }
}

/// Where an event comes from. One that `tracing-log` made of a `log` record has this in its fields.
pub(crate) struct Origin {
    pub(crate) target: Cow<'static, str>,
    location: Location,
    is_from_log: bool,
}

impl Origin {
    pub(crate) fn of(event: &Event<'_>) -> Self {
        let metadata = event.metadata();
        let location = Location {
            file: metadata.file().map(Cow::Borrowed),
            line: metadata.line(),
            module_path: metadata.module_path().map(Cow::Borrowed),
        };
        let mut origin = Self { target: metadata.target().into(), location, is_from_log: false };
        if metadata.target() == "log" {
            event.record(&mut origin);
        }
        origin
    }
}

impl Visit for Origin {
    fn record_debug(&mut self, _: &Key, _: &dyn Debug) {}

    fn record_str(&mut self, key: &Key, value: &str) {
        match key.name() {
            "log.target" => (self.target, self.is_from_log) = (value.to_owned().into(), true),
            "log.file" => self.location.file = Some(safe_name(value)),
            "log.module_path" => self.location.module_path = Some(safe_name(value)),
            _ => {}
        }
    }

    fn record_u64(&mut self, key: &Key, value: u64) {
        if key.name() == "log.line" {
            self.location.line = value.try_into().ok();
        }
    }
}

/// Makes `record` what `event` says.
pub(crate) fn capture(record: &mut Record, event: &Event<'_>, origin: &Origin) {
    record.restart(level_of(event.metadata()), &origin.target, origin.location.clone());
    event.record(&mut EventFields { record, is_from_log: origin.is_from_log });
}

pub(crate) fn level_of(metadata: &Metadata<'_>) -> Level {
    match *metadata.level() {
        tracing_core::Level::ERROR => Level::Error,
        tracing_core::Level::WARN => Level::Warn,
        tracing_core::Level::INFO => Level::Info,
        tracing_core::Level::DEBUG => Level::Debug,
        tracing_core::Level::TRACE => Level::Trace,
    }
}
