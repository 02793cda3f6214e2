use log::Level;
use stylish::{Display, Formatter, Result, Style};

use crate::field::Field;
use crate::record::Record;
use crate::text::CONTINUATION;
use crate::theme::Theme;

/// Writes a record as loggers do unless they are given another layout.
///
/// ```text
/// 2025-03-01T12:00:00.123Z ERROR request{id=7}: query: shop::db: lookup failed error=timed out
///     caused by: connection reset
/// ```
///
/// A layout of your own can call this, to add to it.
pub fn default_layout(record: &Record, theme: &Theme, f: &mut Formatter<'_>) -> Result {
    let f = &mut f.with(Style::new());
    let level = record.level();
    f.with(theme.time).write_str(record.timestamp())?;
    f.write_str(if matches!(level, Level::Warn | Level::Info) { "  " } else { " " })?;
    f.with(theme.level(level)).write_str(level.as_str())?;
    f.write_str(" ")?;

    for span in record.spans() {
        f.with(theme.span).write_str(span.name())?;
        for (index, field) in span.fields().iter().enumerate() {
            f.write_str(if index == 0 { "{" } else { " " })?;
            write_field(field, theme, f)?;
        }
        f.write_str(if span.fields().is_empty() { ": " } else { "}: " })?;
    }

    f.with(theme.target).write_str(record.target())?;
    if record.message().is_empty() {
        f.write_str(":")?;
    } else {
        f.write_str(": ")?;
        Display::fmt(record.message(), &mut f.with(theme.message))?;
    }
    if record.message.ends_line && !record.fields().is_empty() {
        f.write_str(CONTINUATION)?;
    }
    for field in record.fields() {
        f.write_str(" ")?;
        write_field(field, theme, f)?;
    }

    let of_spans = record.spans().rev().flat_map(|span| span.fields());
    for source in record.fields().iter().chain(of_spans).flat_map(Field::sources) {
        f.write_str(CONTINUATION)?;
        f.with(theme.error).write_str("caused by:")?;
        f.write_str(" ")?;
        Display::fmt(source, &mut f.with(theme.value))?;
    }
    Ok(())
}

fn write_field(field: &Field, theme: &Theme, f: &mut Formatter<'_>) -> Result {
    f.with(theme.key).write_str(&field.label)?;
    Display::fmt(field.value(), &mut f.with(theme.value))
}
