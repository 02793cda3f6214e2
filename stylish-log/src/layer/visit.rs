//! Takes in the values of spans and events.

use std::error::Error;
use std::fmt::Debug;

use tracing_core::Event;
use tracing_core::field::{Field as Key, Visit};

use crate::field::Fields;
use crate::{Field, Record};

/// A keyword used as a name keeps its `r#`.
fn add<'a>(fields: &'a mut Fields, key: &Key) -> &'a mut Field {
    fields.add(key.name().strip_prefix("r#").unwrap_or(key.name()))
}

pub(super) struct SpanFields<'a>(pub(super) &'a mut Fields);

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

pub(super) struct EventFields<'a> {
    pub(super) record: &'a mut Record,
    /// Whether `tracing-log` made the event, and put a record's metadata among its fields.
    pub(super) is_bridged: bool,
}

impl EventFields<'_> {
    fn is_message(&self, key: &Key) -> bool {
        key.name() == "message" && self.record.message().is_empty()
    }

    fn other(&mut self, key: &Key, visit: impl FnOnce(&mut SpanFields<'_>)) {
        if !(self.is_bridged && key.name().starts_with("log.")) {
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

/// The target of the `log` record that `tracing-log` made `event` from, if it did.
pub(super) fn bridged_target(event: &Event<'_>) -> Option<String> {
    struct Target(Option<String>);

    impl Visit for Target {
        fn record_debug(&mut self, _: &Key, _: &dyn Debug) {}

        fn record_str(&mut self, key: &Key, value: &str) {
            if key.name() == "log.target" {
                self.0 = Some(value.to_owned());
            }
        }
    }

    let mut target = Target(None);
    if event.metadata().target() == "log" {
        event.record(&mut target);
    }
    target.0
}
