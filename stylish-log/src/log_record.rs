//! Takes in a record of the `log` crate.

use std::borrow::Cow;
use std::error::Error;

use log::kv::{self, VisitSource, VisitValue};

use crate::field::{Field, Fields};
use crate::record::{Location, Record};
use crate::text::safe_name;

/// Makes `record` what `given` says.
pub(crate) fn capture(record: &mut Record, given: &log::Record<'_>) {
    let name = |literal: Option<&'static str>, any: Option<&str>| {
        literal.map(Cow::Borrowed).or_else(|| any.map(safe_name))
    };
    let location = Location {
        file: name(given.file_static(), given.file()),
        line: given.line(),
        module_path: name(given.module_path_static(), given.module_path()),
    };
    record.restart(given.level(), given.target(), location);
    record.set_message(*given.args());
    // A source of fields that fails still leaves a record worth writing.
    let _ = given.key_values().visit(&mut Pairs(&mut record.fields));
}

struct Pairs<'a>(&'a mut Fields);

impl<'v> VisitSource<'v> for Pairs<'_> {
    fn visit_pair(&mut self, key: kv::Key<'v>, value: kv::Value<'v>) -> Result<(), kv::Error> {
        value.visit(Value(self.0.add(key.as_str())))
    }
}

struct Value<'a>(&'a mut Field);

impl VisitValue<'_> for Value<'_> {
    fn visit_any(&mut self, value: kv::Value<'_>) -> Result<(), kv::Error> {
        self.0.set_formatted(format_args!("{value}"));
        Ok(())
    }

    fn visit_u64(&mut self, value: u64) -> Result<(), kv::Error> {
        self.0.set_integer(value);
        Ok(())
    }

    fn visit_i64(&mut self, value: i64) -> Result<(), kv::Error> {
        self.0.set_integer(value);
        Ok(())
    }

    fn visit_str(&mut self, value: &str) -> Result<(), kv::Error> {
        self.0.set_str(value);
        Ok(())
    }

    fn visit_error(&mut self, error: &(dyn Error + 'static)) -> Result<(), kv::Error> {
        self.0.set_error(error);
        Ok(())
    }

    /// The default skips `visit_error`, and so would lose the sources.
    fn visit_borrowed_error(&mut self, error: &(dyn Error + 'static)) -> Result<(), kv::Error> {
        self.visit_error(error)
    }
}
